package symbols

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// IsIndex reports whether a character belongs to the letter before it.
func IsIndex(r rune) bool {
	return r == '\'' || unicode.IsMark(r) || unicode.Is(unicode.No, r) || unicode.Is(unicode.Lm, r)
}

// UnitAt gives the first character with its primes and subscripts.
func UnitAt(text string) string {
	_, n := utf8.DecodeRuneInString(text)
	for n < len(text) {
		r, size := utf8.DecodeRuneInString(text[n:])
		if (r == '_' || r == '^') && n+1 < len(text) {
			size += indexLength(text[n+1:])
		} else if !IsIndex(r) {
			break
		}
		n += size
	}
	return text[:n]
}

// indexLength measures what follows the _ or ^ of an index: some digits, or else one character.
func indexLength(text string) int {
	digits := len(text) - len(strings.TrimLeft(text, "0123456789"))
	_, first := utf8.DecodeRuneInString(text)
	return max(digits, first)
}

// Units cuts a text into characters, each with its primes and subscripts.
func Units(text string) []string {
	var all []string
	for text != "" {
		unit := UnitAt(text)
		all, text = append(all, unit), text[len(unit):]
	}
	return all
}

// IsShort reports whether a name is one capital, with any primes and index.
func IsShort(name string) bool {
	inIndex := func(r rune) bool { return unicode.IsDigit(r) || IsIndex(r) }
	return unicode.IsUpper(First(name)) && strings.TrimFunc(name[len(UnitAt(name)):], inIndex) == ""
}

// FromAlphabet reports whether the letters are those that courses use for terminals.
func FromAlphabet(text string) bool {
	return slices.ContainsFunc([]string{"abcdefgh", "abcdxyz012", "uvwxyz", "pqrs", "αβγδ"}, func(letters string) bool { return strings.Trim(text, letters) == "" })
}

// SoundsLikeWord tells "let" and "Sam" from "abc" and "aSb".
func SoundsLikeWord(text string) bool {
	letters, vowel := 0, false
	for i, r := range text {
		if !unicode.IsLetter(r) || i > 0 && unicode.IsUpper(r) {
			return false
		}
		letters, vowel = letters+1, vowel || r >= utf8.RuneSelf || strings.ContainsRune("aeiouyAEIOU", r)
		if unicode.Is(unicode.Lo, r) {
			letters++ // a script without case says more with each character
		}
	}
	_, first := utf8.DecodeRuneInString(text)
	return letters >= 3 && vowel && !FromAlphabet(text) && !(unicode.IsUpper(First(text)) && FromAlphabet(text[first:]))
}

// Operators are the runs of signs that stay together.
var Operators = strings.Fields("%empty ::= <=> <-> ... === !== <<= >>= <= >= == != <> := && || ++ -- -> => << >> ** .. :: += -= *= /= %= &= ^= // <-")

// LooksLikeBar reports whether a character is an upright stroke that is seldom anything but a bar.
func LooksLikeBar(r rune) bool {
	return strings.ContainsRune("︳︱︲︴丨⼁ㅣ￨❙❚⎸⎹⎜⎟⎢⎥⎪⏽╎╏┆┇┊┋╽╿▏▕׀।ᛁꞁ⍿⸽", r)
}

// IsEllipsis reports whether a name is dots that stand for something left out.
func IsEllipsis(name string) bool {
	return name != "" && name != "." && name != "·" && strings.Trim(name, ".…⋯‥·") == ""
}

// IsPrime reports whether a character is one that people type for a prime.
func IsPrime(r rune) bool { return strings.ContainsRune("'’`‘", r) }
