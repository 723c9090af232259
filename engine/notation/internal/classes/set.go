// Package classes reads classes and ranges of characters.
//
//	set.go       how [a-z_] is read and written
//	ranges.go    0 | 1 | … | 9 and "a".."z", filled in
//	separate.go  classes that overlap, parted so that a character is one terminal
package classes

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/grammar/symbols"
	"grepl/engine/internal/charset"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/strict"
)

// Parse reads what stands between the brackets of a class, with the escapes of the W3C
// and of regular expressions. It fails if a range runs backwards or nothing is left.
func Parse(inner string) (charset.Set, bool) {
	text, negated := strings.CutPrefix(inner, "^")
	var spans []charset.Range
	for text != "" {
		if named := namedSet(text); named != nil {
			spans = append(spans, named...)
			text = text[len(`\d`):]
			continue
		}
		var s charset.Range
		s.Low, text = character(text)
		s.High = s.Low
		if len(text) > 1 && text[0] == '-' {
			s.High, text = character(text[1:])
		}
		if s.High < s.Low {
			return nil, false
		}
		spans = append(spans, s)
	}
	set := charset.NewSet(spans...)
	if negated && len(set) > 0 {
		set = set.Complement()
	}
	return set, len(set) > 0
}

func namedSet(text string) charset.Set {
	switch text[:min(len(text), 2)] {
	case `\d`:
		return charset.Set{{Low: '0', High: '9'}}
	case `\s`:
		return charset.Set{{Low: '\t', High: '\r'}, {Low: ' ', High: ' '}}
	case `\w`:
		return charset.Set{{Low: '0', High: '9'}, {Low: 'A', High: 'Z'}, {Low: '_', High: '_'}, {Low: 'a', High: 'z'}}
	}
	return nil
}

// character reads one character, which may be written #x41, \x41, \n or \-.
func character(text string) (r rune, rest string) {
	if digits, ok := strings.CutPrefix(text, "#x"); ok {
		rest = strings.TrimLeft(digits, "0123456789abcdefABCDEF")
		if code, err := strconv.ParseUint(digits[:len(digits)-len(rest)], 16, 32); err == nil && code <= unicode.MaxRune {
			return rune(code), rest
		}
	}
	if len(text) > 1 && text[0] == '\\' {
		if strings.IndexByte(`-[]^.+*/`, text[1]) >= 0 {
			return rune(text[1]), text[2:]
		}
		if r, _, rest, err := strconv.UnquoteChar(text, 0); err == nil {
			return r, rest
		}
	}
	r, size := utf8.DecodeRuneInString(text)
	return r, text[size:]
}

// Pattern writes the set as a regular expression.
func Pattern(set charset.Set) string {
	return written(set, func(r rune) string {
		if kindOf(r) != other {
			return string(r)
		}
		return fmt.Sprintf(`\x{%X}`, r)
	})
}

// nameOf writes the set so that Parse reads it back.
func nameOf(set charset.Set) string {
	escaped := false // a hexadecimal digit after #x20 would be taken for a part of it
	return written(set, func(r rune) string {
		isPlain := unicode.IsGraphic(r) && !unicode.IsSpace(r) && !strings.ContainsRune(`[]^-\#`, r)
		escaped = !isPlain || escaped && unicode.Is(unicode.ASCII_Hex_Digit, r)
		if escaped {
			return fmt.Sprintf("#x%X", r)
		}
		return string(r)
	})
}

func written(set charset.Set, spell func(rune) string) string {
	var b strings.Builder
	b.WriteByte('[')
	if others := set.Complement(); len(others) > 0 && set.Has(unicode.MaxRune) {
		b.WriteByte('^')
		set = others
	}
	for _, s := range set {
		b.WriteString(spell(s.Low))
		if s.High > s.Low+1 {
			b.WriteByte('-')
		}
		if s.High > s.Low {
			b.WriteString(spell(s.High))
		}
	}
	return b.String() + "]"
}

// A kind is a run of characters within which people write ranges.
type kind int

const (
	other kind = iota
	digit
	lower
	upper
)

func kindOf(r rune) kind {
	switch {
	case '0' <= r && r <= '9':
		return digit
	case unicode.IsLower(r):
		return lower
	case unicode.IsUpper(r):
		return upper
	}
	return other
}

// areAlike reports whether two characters could be the ends of a range that people write.
func areAlike(low, high rune) bool { return kindOf(low) != other && kindOf(low) == kindOf(high) }

// At gives what stands between the [ that starts a text and the next ], if that is near enough for a class.
func At(text string) (inner string, ok bool) {
	const longest = 80
	inner, _, ok = strings.Cut(text[1:min(len(text), longest)], "]")
	return inner, ok && !strings.Contains(inner, "\n")
}

// IsPlainly reports whether the text between two brackets can only be a class, and not
// an option or a subscript: it has a range such as a-z or 1-9, or starts with ^.
func IsPlainly(inner string) bool {
	if _, ok := Parse(inner); !ok {
		return false
	}
	if strings.HasPrefix(inner, "^") {
		// [^ \t] is a class, but [^ factor] is an option.
		rest, hasSpace := strings.CutPrefix(inner, "^ ")
		return !hasSpace || !strings.Contains(rest, " ") && !unicode.IsLetter(symbols.First(rest))
	}
	if strings.Contains(inner, " ") && (strings.Contains(inner, "[") || HasQuotation(inner)) {
		return false // an option, with symbols in it
	}
	ranges := 0
	for runes := []rune(inner); len(runes) > 0; runes = runes[1:] {
		if len(runes) >= len("a-z") && runes[1] == '-' && areAlike(runes[0], runes[2]) {
			if kindOf(runes[0]) == upper && runes[0] != 'A' {
				return false // [E-T]
			}
			ranges++
			runes = runes[2:]
		} else if len(runes) > 1 && unicode.IsLetter(runes[0]) && unicode.IsLetter(runes[1]) && ranges == 0 {
			return false // [else-part]
		}
	}
	return ranges > 0 && !strings.ContainsAny(inner[:1], `'"`)
}

// HasQuotation reports whether the text between two brackets has a pair of quotes, as an option may.
func HasQuotation(inner string) bool {
	return strings.Count(inner, "'") > 1 || strings.Count(inner, `"`) > 1
}

// IsPerhaps reports whether a text that has other classes would mean this for one: [+-], [01], [eE].
func IsPerhaps(inner string) bool {
	if _, ok := Parse(inner); !ok || len(inner) < 2 {
		return false
	}
	if len(inner) == 2 && inner[0] != inner[1] && strings.EqualFold(inner[:1], inner[1:]) {
		return true
	}
	isQuotation := len(inner) > 2 && HasQuotation(inner)
	unescaped := strings.NewReplacer(`\t`, "", `\n`, "", `\r`, "").Replace(inner)
	hasBareSpace := unescaped == inner && strings.Contains(inner, " ")
	return !isQuotation && !hasBareSpace && !strings.ContainsFunc(unescaped, unicode.IsLetter) && !strings.Contains(inner, "[")
}

// Terminal gives the terminal for a class, which is named as it was written.
func Terminal(name string, set charset.Set, d *draft.Draft) strict.Symbol {
	if !slices.Contains(d.Classes, name) {
		d.Classes = append(d.Classes, name)
		d.AddPattern(name, Pattern(set))
	}
	return strict.Symbol{Name: name, Role: strict.Terminal}
}
