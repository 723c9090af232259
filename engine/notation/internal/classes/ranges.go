package classes

import (
	"slices"
	"strings"
	"unicode/utf8"

	"grepl/engine/grammar/symbols"
	"grepl/engine/internal/charset"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/strict"
)

// widestList is how many characters of a range become alternatives; a wider range is one class.
const widestList = 64

type filler struct {
	d    *draft.Draft
	text string
}

// FillRanges puts in the characters that a range leaves out. An ellipsis that it
// cannot fill stays a terminal.
func FillRanges(text string, d *draft.Draft) {
	hasSign := func(r strict.Rule) bool {
		return slices.ContainsFunc(r.Body, func(x strict.Symbol) bool { return isDots(x) || isBare(x) && x.Name == "-" })
	}
	if slices.ContainsFunc(d.Options.Terminals, symbols.IsEllipsis) || !slices.ContainsFunc(d.Rules, hasSign) {
		return
	}
	f := filler{d, text}
	var rules []strict.Rule
	for i, r := range d.Rules {
		if filled := f.alternatives(i, joinDots(r.Body)); filled != nil {
			rules = append(rules, filled...)
			continue
		}
		r.Body = f.withClasses(r.Body)
		rules = append(rules, r)
	}
	d.Rules = rules
}

func isBare(x strict.Symbol) bool { return x.Role == strict.Unquoted }

func isDots(x strict.Symbol) bool { return isBare(x) && (x.Name == "." || symbols.IsEllipsis(x.Name)) }

// joinDots makes one ellipsis of . . . and of the pieces of ...., which were cut as operators.
func joinDots(body []strict.Symbol) []strict.Symbol {
	const shortest = 3 // two dots apart are two terminals
	for from := range body {
		to, dots := from, ""
		for ; to < len(body) && isDots(body[to]); to++ {
			dots += body[to].Name
		}
		others := len(body) - (to - from) // a range has only its two ends
		if to > from+1 && len(dots) >= shortest && others <= 2 {
			return slices.Concat(body[:from], []strict.Symbol{{Name: dots, Role: strict.Unquoted}}, body[to:])
		}
		if to > from {
			break
		}
	}
	return body
}

// characterOf gives the character of a terminal that is one.
func characterOf(x strict.Symbol) (rune, bool) {
	r, size := utf8.DecodeRuneInString(x.Name)
	return r, size == len(x.Name) && x.Role != strict.Nonterminal
}

// neighbour gives the body of another alternative of the same head, or nil.
func (f filler) neighbour(rule, offset int) []strict.Symbol {
	if i := rule + offset; i >= 0 && i < len(f.d.Rules) && f.d.Rules[i].Head == f.d.Rules[rule].Head {
		return f.d.Rules[i].Body
	}
	return nil
}

// ends reads three symbols as a range.
func (f filler) ends(three []strict.Symbol) (charset.Range, bool) {
	if len(three) != 3 || !isBare(three[1]) {
		return charset.Range{}, false
	}
	first, sign, last := three[0], three[1], three[2]
	from, isFirst := characterOf(first)
	to, isLast := characterOf(last)
	if !isFirst || !isLast || from >= to {
		return charset.Range{}, false
	}
	quoted := !isBare(first) && !isBare(last)
	if symbols.IsEllipsis(sign.Name) {
		// A printed grammar, whose arrow is ->, may have any two signs in quotes around a terminal of dots.
		return charset.Range{Low: from, High: to}, areAlike(from, to) || quoted && !strings.Contains(f.text, " -> ")
	}
	// Of the ranges with a hyphen, only the usual ones cannot be subtractions.
	written := first.Name + "-" + last.Name
	isUsual := slices.Contains([]string{"a-z", "A-Z", "0-9", "1-9", "a-f", "A-F", "0-7"}, written)
	return charset.Range{Low: from, High: to}, sign.Name == "-" && isUsual && (quoted || strings.Contains(f.text, written))
}

// alternatives fills a body that is a range. Either end may be the next alternative, as in a | … | z.
func (f filler) alternatives(rule int, body []strict.Symbol) []strict.Rule {
	if len(body) == 0 || len(body) > 3 {
		return nil
	}
	opens, closes := isDots(body[0]), isDots(body[len(body)-1])
	before, after := f.neighbour(rule, -1), f.neighbour(rule, 1)
	if opens {
		body = slices.Concat(before, body)
		before = f.neighbour(rule, -2)
	}
	if closes {
		body = slices.Concat(body, after)
	}
	if filled := f.bothCases(rule, body); filled != nil && opens && closes {
		return filled
	}
	s, ok := f.ends(body)
	if !ok || s.High-s.Low >= widestList || (opens || closes) && kindOf(s.Low) != kindOf(s.High) || skips(before, s.Low) {
		return nil
	}
	if opens && closes && strings.Contains(f.text, " -> ") {
		// A grammar that grepl printed may have a terminal of dots just so.
		f.d.Decide(dotsAsRange, f.d.Rules[rule].Line, body[1].Name)
	}
	if opens {
		s.Low++
	}
	if closes {
		s.High--
	}
	return f.each(rule, s)
}

var dotsAsRange = &draft.Kind{One: "%s is read as the characters between its neighbours", Other: "quote it if it is a terminal", Harmless: true}

// each gives a rule for every character of a range.
func (f filler) each(rule int, s charset.Range) []strict.Rule {
	filled := []strict.Rule{}
	for r := s.Low; r <= s.High; r++ {
		one := f.d.Rules[rule]
		one.Body = []strict.Symbol{{Name: string(r), Role: strict.Terminal}}
		filled = append(filled, one)
	}
	return filled
}

// bothCases fills the dots of a | b | … | Y | Z, which run through one case and then the other.
func (f filler) bothCases(rule int, body []strict.Symbol) []strict.Rule {
	if len(body) != 3 {
		return nil
	}
	from, isFirst := characterOf(body[0])
	to, isLast := characterOf(body[2])
	switch {
	case !isFirst || !isLast:
		return nil
	case 'a' <= from && from <= 'c' && 'X' <= to && to <= 'Z':
		return slices.Concat(f.each(rule, charset.Range{Low: from + 1, High: 'z'}), f.each(rule, charset.Range{Low: 'A', High: to - 1}))
	case 'A' <= from && from <= 'C' && 'x' <= to && to <= 'z':
		return slices.Concat(f.each(rule, charset.Range{Low: from + 1, High: 'Z'}), f.each(rule, charset.Range{Low: 'a', High: to - 1}))
	}
	return nil
}

// skips reports whether a list goes in steps of two, as 0 | 2 | … | 8 does.
func skips(before []strict.Symbol, from rune) bool {
	if len(before) != 1 {
		return false
	}
	r, ok := characterOf(before[0])
	return ok && r == from-2 && kindOf(r) == kindOf(from)
}

// withClasses makes a class of each range of quoted characters within a body.
func (f filler) withClasses(body []strict.Symbol) []strict.Symbol {
	out := make([]strict.Symbol, 0, len(body))
	for i := 0; i < len(body); i++ {
		if s, ok := f.ends(body[i:min(i+3, len(body))]); ok && !isBare(body[i]) {
			out = append(out, Terminal(nameOf(charset.Set{s}), charset.Set{s}, f.d))
			i += 2
		} else {
			out = append(out, body[i])
		}
	}
	return out
}
