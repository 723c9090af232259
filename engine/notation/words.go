package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/lexicon"
)

// isIndex reports whether a character belongs to the letter before it.
func isIndex(r rune) bool {
	return r == '\'' || unicode.IsMark(r) || unicode.Is(unicode.No, r) || unicode.Is(unicode.Lm, r)
}

// unitAt gives the first character with its primes and subscripts.
func unitAt(text string) string {
	_, n := utf8.DecodeRuneInString(text)
	for n < len(text) {
		r, size := utf8.DecodeRuneInString(text[n:])
		if (r == '_' || r == '^') && n+1 < len(text) {
			if size = len(text[n+1:]) - len(strings.TrimLeft(text[n+1:], "0123456789")) + 1; size == 1 {
				size += utf8.RuneLen(firstRune(text[n+1:]))
			}
		} else if !isIndex(r) {
			break
		}
		n += size
	}
	return text[:min(n, len(text))]
}

func units(text string) []string {
	var all []string
	for text != "" {
		unit := unitAt(text)
		all, text = append(all, unit), text[len(unit):]
	}
	return all
}

// isShortName reports whether a name is one capital, with any primes and index.
func isShortName(name string) bool {
	return unicode.IsUpper(firstRune(name)) && strings.TrimFunc(name[len(unitAt(name)):], func(r rune) bool { return unicode.IsDigit(r) || isIndex(r) }) == ""
}

// fromAlphabet reports whether the letters are those that courses use for terminals.
func fromAlphabet(text string) bool {
	return slices.ContainsFunc([]string{"abcdefgh", "abcdxyz012", "uvwxyz", "pqrs", "αβγδ"}, func(letters string) bool { return strings.Trim(text, letters) == "" })
}

// soundsLikeWord tells "let" and "Sam" from "abc" and "aSb".
func soundsLikeWord(text string) bool {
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
	return letters >= 3 && vowel && !fromAlphabet(text) && !(unicode.IsUpper(firstRune(text)) && fromAlphabet(text[first:]))
}

func isKeyword(name string) bool { return lexicon.IsWord(name) }

func standsForText(name string) bool {
	return lexicon.IsIdentifier(name) || lexicon.IsNumber(name)
}

// isWord reports whether text is known to be one terminal.
func (s *splitter) isWord(text string) bool {
	if s.declared[text] || s.hinted[text] || clearlyEmpty(text) {
		return true
	}
	if s.d.options.Style == "compact" {
		return standsForText(text) && len(s.d.options.Terminals) == 0
	}
	return len(text) <= 12 && (isKeyword(text) || slices.Contains(perhapsEmpty, text))
}

// A piece is a head, a capital with no rule, or the run of text between two of those.
type piece struct {
	text          string
	head, capital bool
}

func (s *splitter) pieces(w string) []piece {
	var pieces []piece
	from := 0
	for at := 0; at < len(w); {
		p := s.pieceAt(w[at:])
		if !p.head && !p.capital && !s.declared[p.text] {
			at += len(p.text)
			continue
		}
		if from < at {
			pieces = append(pieces, piece{text: w[from:at]})
		}
		pieces, at = append(pieces, p), at+len(p.text)
		from = at
	}
	if from < len(w) {
		pieces = append(pieces, piece{text: w[from:]})
	}
	return pieces
}

func (s *splitter) pieceAt(text string) piece {
	unit := unitAt(text)
	name := s.nameAt(text)
	if len(name) >= len(unit) && !isIndex(firstRune(text[len(name):])) && (s.heads[name] || len(name) > len(unit)) {
		return piece{text: name, head: s.heads[name]}
	}
	if !s.letters || !unicode.IsUpper(firstRune(text)) {
		return piece{text: unit}
	}
	for _, class := range []string{"NUM", "ID"} {
		if strings.HasPrefix(text, class) {
			return piece{text: class}
		}
	}
	if digit := firstRune(text[len(unit):]); unicode.IsDigit(digit) && (s.heads[unit+"0"] || s.heads[unit+"1"] || s.heads[unit+"2"]) {
		unit += string(digit)
	}
	return piece{text: unit, capital: true}
}

// A shape says how sure it is that a word is several symbols.
type shape int

const (
	oneRun       shape = iota // ab, foo: there is no name in it
	plainlyGlued              // aSb, TE', idF'
	titled                    // Sam
	shouted                   // ABC, FOO
	mixed                     // fooS, aTail
)

func (s *splitter) shapeOf(w string, pieces []piece) shape {
	heads, long, small := 0, 0, true
	for _, p := range pieces {
		if p.head {
			heads++
		}
		if p.head && !isShortName(p.text) {
			long++
		}
		small = small && (p.head || p.capital || s.isWord(p.text) || len(units(p.text)) == 1 || fromAlphabet(p.text) || len(p.text) == 2 && s.letters)
	}
	switch {
	case len(pieces) == 1:
		return oneRun
	case heads == len(pieces) && (long == 0 || strings.Contains(w, "'")):
		return plainlyGlued
	case soundsLikeWord(w) && !s.isWord(pieces[len(pieces)-1].text):
		return titled
	case long > 0 || !small || strings.Contains(w, "_") && len(w) > 4*len(pieces):
		return mixed
	case !strings.ContainsFunc(w, func(r rune) bool { return unicode.IsLower(r) || unicode.IsDigit(r) || isIndex(r) }) && !slices.ContainsFunc(pieces, func(p piece) bool { return len(p.text) > 1 && s.isWord(p.text) }):
		return shouted
	}
	return plainlyGlued
}

// word splits a run of letters and digits, or keeps it whole.
func (s *splitter) word(w string) {
	if s.heads[w] || s.declared[w] || s.hinted[w] {
		s.emit(w)
		return
	}
	pieces := s.pieces(w)
	heads := 0
	for _, p := range pieces {
		if p.head {
			heads++
		}
	}
	// ID is a token and As is A s, unless the heads or the spacing say otherwise.
	if s.isWord(w) && (s.inSpaced || heads < len(pieces) && !(len(w) == 2 && pieces[0].head && unicode.IsLower(lastRune(w)) && w != "Id")) {
		s.emit(w)
		return
	}
	split, sure := false, false
	switch shape := s.shapeOf(w, pieces); {
	case shape == oneRun && !pieces[0].capital:
		s.run(w, false)
		return
	case shape == oneRun:
		sure = true
	case s.d.options.Style == "compact":
		split, sure = true, true
	case shape == plainlyGlued:
		split, sure = true, heads > 0 && (!s.inSpaced || heads == len(pieces) || strings.Contains(w, "'")) || s.letters && !s.spaced
	case shape == titled:
		split = s.letters && s.glued && !s.inSpaced && pieces[0].head && s.allSingle(pieces[1].text)
		sure = !s.letters || s.spaced && !s.glued
	case shape == shouted:
		split = s.letters && (len(pieces) == 2 && (heads > 0 || !s.inSpaced) || !s.inSpaced && (2*heads >= len(pieces) && !(s.spaced && len(pieces) > 3) || len(pieces) == 3 && (heads > 0 || strings.Contains("ABCDEFGH PQRS UVWXYZ", w))))
		sure = !s.letters || !split && s.spaced || split && heads > 0
	default:
		apart := !slices.ContainsFunc(pieces, func(p piece) bool {
			return p.head && !unicode.IsUpper(firstRune(p.text)) || !p.head && !s.isWord(p.text) && len(units(p.text)) > 1 && !fromAlphabet(p.text)
		})
		split = !s.inSpaced && (apart && (s.letters || !s.spaced) || s.letters && !s.spaced && heads > 0 && pieces[len(pieces)-1].head)
		sure = !split && !(s.letters && !s.spaced)
	}
	if !split {
		if s.emit(w); !sure {
			s.kept = append(s.kept, w)
		}
		return
	}
	if !sure {
		s.cut = append(s.cut, w)
	}
	for _, p := range pieces {
		if p.head || p.capital {
			s.emit(p.text)
		} else {
			s.run(p.text, true)
		}
	}
}

func (s *splitter) allSingle(text string) bool {
	return !slices.ContainsFunc(units(text), func(unit string) bool { return !s.single[unit] && !s.declared[unit] })
}

// run splits text that holds no nonterminal. It is inner if it stood beside one.
func (s *splitter) run(text string, inner bool) {
	parts, compact := units(text), s.d.options.Style == "compact"
	if len(parts) == 1 || s.isWord(text) || !s.letters && !inner && !compact && !(fromAlphabet(text) && s.allSingle(text) && !s.spaced) {
		s.emit(text)
		return
	}
	for cut := 1; cut < min(len(text), 12) && !compact && !s.inSpaced; cut++ {
		known := func(part string) bool { return standsForText(part) || len(part) == 1 && s.single[part] }
		if known(text[:cut]) && known(text[cut:]) && len(text) > 2 {
			s.emit(text[:cut], text[cut:])
			s.cut = append(s.cut, text)
			return
		}
	}
	seen, usual := s.allSingle(text), fromAlphabet(text)
	indexed := unicode.IsLetter(firstRune(text)) && unicode.IsDigit(lastRune(text)) && !seen
	switch {
	case compact, inner && (!soundsLikeWord(text) || seen):
		s.emit(parts...)
	case soundsLikeWord(text) && !seen || strings.Contains(text, "_") && len(parts) > 2 || indexed && !(s.glued && usual):
		if s.emit(text); !s.spaced {
			s.kept = append(s.kept, text)
		}
	case seen || !s.inSpaced && (s.glued || !s.spaced || usual) || s.glued && usual:
		if s.emit(parts...); !s.glued || s.inSpaced || !seen && !usual {
			s.cut = append(s.cut, text)
		}
	default:
		if s.emit(text); usual {
			s.kept = append(s.kept, text)
		}
	}
}
