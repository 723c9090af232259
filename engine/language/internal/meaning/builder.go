package meaning

import (
	"maps"
	"slices"

	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/presburger"
)

// A pattern is a set-builder in which each word's variable has been given one piece of a bounded range.
// The variables of those pieces come first, then the builder's numbers, and then those of the sets in its pattern.
type pattern struct {
	translator
	in     Interpreter
	words  map[string]bounded.Piece
	given  bounded.Piece // has what is known of the variables, and no word
	failed bool          // the builder says something that arithmetic cannot
}

// built gives the pieces of a set-builder. If it has no word's variable, those of each piece start with its [Numbers].
func (in Interpreter) built(e *formula.Expr) (bounded.Set, bool) {
	return in.builtWith(e, e.Part().Free().Words, map[string]bounded.Piece{}, bounded.Piece{})
}

// Numbers lists the numbers of a set-builder, in the order in which its pieces have them.
func Numbers(e *formula.Expr) []string {
	names := e.Part().Free().Numbers
	for _, name := range e.Where.Free().Numbers {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// builtWith tries each piece of the range of each variable that is left.
func (in Interpreter) builtWith(e *formula.Expr, left []string, words map[string]bounded.Piece, given bounded.Piece) (bounded.Set, bool) {
	var all bounded.Set
	if len(left) == 0 {
		b := in.newPattern(e, words, given)
		where := b.condition(e.Where, true)
		for _, p := range b.extend(bounded.Set{b.given}, e.Part().Flat()) {
			all = append(all, narrowed(p, where)...)
		}
		return all, !b.failed
	}
	choices, ok := in.boundedRange(e.Where, left[0])
	for _, p := range choices {
		chosen := maps.Clone(words)
		chosen[left[0]] = p.Shift(given.Variables)
		set, ok := in.builtWith(e, left[1:], chosen, given.Then(p))
		if !ok || !in.Spend(100) {
			return nil, false
		}
		all = append(all, set...)
	}
	return all, ok
}

func (in Interpreter) boundedRange(where *formula.Condition, name string) (bounded.Set, bool) {
	for _, clause := range where.Clauses() {
		if language := clause.Range(name); language != nil {
			if set, ok := in.Bounded(language); ok {
				return set, true
			}
		}
	}
	return nil, false
}

func (in Interpreter) newPattern(e *formula.Expr, words map[string]bounded.Piece, given bounded.Piece) *pattern {
	b := &pattern{in: in, words: words}
	b.translator = translator{Solver: in.Solver, first: given.Variables, numbers: Numbers(e), measure: b.measured, related: b.relation}
	b.given = bounded.Piece{Where: given.Merged().Where, Variables: given.Variables + len(b.numbers)}
	return b
}

// extend puts the words of a part of the pattern after those of some pieces.
func (b *pattern) extend(before bounded.Set, e *formula.Expr) (after bounded.Set) {
	if !b.Spend(10 * (1 + len(before))) {
		return nil
	}
	then := func(powers []bounded.Power, where ...presburger.Constraint) {
		for _, p := range before {
			after = append(after, bounded.Piece{Powers: slices.Concat(p.Powers, powers), Where: p.Where.With(where...), Variables: p.Variables})
		}
	}
	name, isReversed := e.Bare()
	switch {
	case isReversed:
		then(b.words[name].Reverse().Powers)
	case name != "":
		then(b.words[name].Powers)
	case e.Free().None():
		set, ok := b.in.Bounded(e)
		b.failed = b.failed || !ok
		return b.in.Concat(before, set)
	case e.Op == formula.Union:
		for _, part := range e.Parts {
			after = append(after, b.extend(before, part)...)
		}
	case e.Op == formula.Concat:
		for _, part := range e.Parts {
			before = b.extend(before, part)
		}
		return before
	case e.Op == formula.Power && e.Part().Free().None():
		word, ok := b.in.Spelling(e.Part())
		b.failed = b.failed || !ok || len(word) == 0
		for _, times := range b.values(e.Times) {
			then([]bounded.Power{{Word: word, Times: times.Term}}, times.where.With(presburger.Constraint{Term: times.Term})...)
		}
	case e.Op == formula.Power && e.Times.Operation == formula.Number && e.Times.Value >= 0:
		for range e.Times.Value {
			before = b.extend(before, e.Part())
		}
		return before
	default:
		b.failed = true
	}
	if b.failed {
		return nil
	}
	return after
}

// piece gives the one word that a condition names.
func (b *pattern) piece(word *formula.Expr) bounded.Piece {
	if set := b.extend(bounded.Set{b.given}, word.Flat()); len(set) == 1 {
		return set[0]
	}
	b.failed = true
	return b.given
}

func (b *pattern) measured(term *formula.Term) presburger.Term {
	if term.Operation == formula.Length {
		return b.piece(term.Word).Length()
	}
	b.failed = b.failed || len(term.Of) > 1
	return b.piece(term.Word).Count(func(letter string) bool { return letter == term.Of[0] })
}

func (b *pattern) relation(c *formula.Condition, holds bool) presburger.Formula {
	p := b.piece(c.Word)
	var f presburger.Formula
	if c.Relation == formula.Member {
		within, ok := b.in.within(p, c.Other)
		f, b.failed = within, b.failed || !ok
	} else if c.Relation == formula.Same {
		f = b.in.Same(p, b.piece(c.Other))
	} else if d := b.in.related(c); d != nil {
		f = b.in.accepted(p, d)
	} else {
		b.failed = true
	}
	return b.in.holdsOrFails(p, f, holds)
}
