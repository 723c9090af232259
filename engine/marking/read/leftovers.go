package read

import (
	"slices"
	"strings"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
)

// A Leftover is text that was not understood, or was read only by a guess.
type Leftover struct {
	Excerpt
	Why    string
	Mends  bool         // it could put a fault right
	Spoils bool         // it could make a right answer wrong
	At     answer.Place // the one place that it bears on, or the whole
	Names  []string     // the symbols that it names, if it can bear only on those
}

// Touches reports whether the text could be about a finding.
func (l Leftover) Touches(f answer.Finding) bool {
	whole := answer.Place{}
	if l.At != whole && f.Place != whole && l.At != f.Place && l.At != answer.Set(f.Place.Row) {
		return false
	}
	return l.Names == nil || f.Symbols == nil || slices.ContainsFunc(l.Names, func(name string) bool { return slices.Contains(f.Symbols, name) })
}

func (a *Attempt) leave(leftovers ...Leftover) { a.Leftovers = append(a.Leftovers, leftovers...) }

// guess is a piece of the answer that a fault may only seem to be in.
func (p *page) guess(i int, at answer.Place, why string) Leftover {
	l := Leftover{Why: why, Mends: true, At: at}
	if i < len(p.lines) {
		l.Excerpt = p.lines[i].Excerpt
	}
	return l
}

// rival is text that could change the answer either way.
func (p *page) rival(i int, at answer.Place, why string) Leftover {
	l := p.guess(i, at, why)
	l.Spoils = true
	return l
}

// leftovers goes through the lines that no reader took, for an answer that stands from one index up to another.
// What stands before it is earlier working, and what stands in the next part is that part's. The function
// says whether a line has something that the answer lacks.
func (p *page) leftovers(from, to int, addsTo func(text string, names []string) bool) (found []Leftover) {
	whole, inOwnPart := answer.Place{}, true
	for i, l := range p.lines {
		inOwnPart = inOwnPart && !(i >= to && startsPart(l))
		switch {
		case strings.Contains(l.Text, extract.Hole) && inOwnPart:
			hole := p.guess(i, whole, "it holds something that cannot be read, such as an equation or a drawing")
			hole.Spoils = from-1 <= i && i <= to
			found = append(found, hole)
		case p.taken[i]:
		case offersChoice(l.Text) && from-2 <= i && i <= to+1:
			found = append(found, p.rival(i, whole, "it offers more than one answer"))
		case l.kind == extract.Picture && i == from-1:
			found = append(found, p.guess(i, whole, "a picture stands just before the answer, and may hold the start of it"))
		case i < from:
		case l.kind == extract.Picture && i < to:
			found = append(found, p.rival(i, whole, "a picture stands inside the answer"))
		case l.kind == extract.Picture && inOwnPart:
			found = append(found, p.guess(i, whole, "a picture follows the answer, and may hold the rest"))
		case Corrects(l.Text) && i >= to:
			found = append(found, p.rival(i, whole, quote(l.Text)+" may correct the answer"))
		case inOwnPart && !p.answersOtherTask(l):
			found = append(found, p.remark(i, l.Text, addsTo)...)
		}
	}
	return found
}

// remark weighs words in or after the answer. They matter if they name a symbol, or look like more of the answer.
func (p *page) remark(i int, text string, addsTo func(text string, names []string) bool) []Leftover {
	names := p.words.named(text)
	l := p.guess(i, answer.Place{}, notUnderstood(text))
	takesBack := retracts(text) && (len(names) > 0 || len(wordsOf(text)) < shortLine)
	l.Spoils = takesBack || addsTo != nil && addsTo(text, names)
	isNotation := len(wordsOf(text)) == 0 && (strings.Contains(text, "|") || symbols.HasRuleArrow(text))
	switch {
	case l.Spoils || isNotation:
	case len(names) > 0:
		l.Names = names
	default:
		return nil
	}
	return []Leftover{l}
}

func notUnderstood(text string) string {
	return quote(text) + " was not understood, and may be part of the answer"
}

// shortLine is the number of words below which a line is a label or an aside, and no explanation.
const shortLine = 8

// answersOtherTask knows the lines of the shapes that were not asked for.
func (p *page) answersOtherTask(l line) bool {
	isSets := p.Shape == answer.SetsShape || p.Shape == answer.NamesShape
	isTable := p.Shape == answer.TableShape || p.Shape == answer.LRShape
	const wide = 3 // columns
	switch {
	case strings.ContainsAny(l.Text, symbols.ItemDots) && symbols.HasRuleArrow(l.Text):
		return true
	case l.kind == extract.Table:
		rows := p.blocks[l.block].Rows
		return !isTable && len(rows) > 1 && len(rows[0]) > wide
	case p.Shape != answer.FormsShape && len(symbols.StepArrows(l.Text, symbols.DoubleStep)) > 1:
		return true
	}
	return !isSets && p.opensWithSet(l.Text)
}
