package meaning

import (
	"slices"

	"grepl/engine/language/internal/automaton"
	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/presburger"
)

// Bounded gives a language as pieces such as { aⁿ bᵐ | n ≤ m }, or false if it is not plainly bounded.
func (in Interpreter) Bounded(e *formula.Expr) (bounded.Set, bool) {
	if !in.Spend(10) {
		return nil, false
	}
	switch e.Op {
	case formula.Letter:
		return bounded.Set{bounded.Word(e.Name)}, true
	case formula.Concat, formula.Union:
		return in.joined(e.Op, e.Parts)
	case formula.Intersection:
		if set, ok := in.filtered(e.Parts[0], e.Parts[1], true); ok {
			return set, true
		}
		return in.filtered(e.Parts[1], e.Parts[0], true)
	case formula.Difference:
		return in.filtered(e.Parts[0], e.Parts[1], false)
	case formula.Star, formula.Plus, formula.Power:
		return in.repeated(e)
	case formula.Reverse:
		set, ok := in.Bounded(e.Part())
		var mirrored bounded.Set
		for _, p := range set {
			mirrored = append(mirrored, p.Reverse())
		}
		return mirrored, ok
	case formula.Builder:
		return in.built(e)
	case formula.Derived:
		if derived := in.Derive(e.Grammar); derived != nil {
			return derived.Claims[derived.Grammar.Start()], true
		}
	}
	return nil, false
}

func (in Interpreter) joined(op formula.Op, parts []*formula.Expr) (bounded.Set, bool) {
	var all bounded.Set
	if op == formula.Concat {
		all = bounded.Set{bounded.Word()}
	}
	for _, part := range parts {
		set, ok := in.Bounded(part)
		if !ok {
			return nil, false
		}
		if op == formula.Concat {
			all = in.Concat(all, set)
		} else {
			all = append(all, set...)
		}
	}
	return all, true
}

// Spelling gives the letters of a language that is plainly one word.
func (in Interpreter) Spelling(e *formula.Expr) ([]string, bool) {
	if !e.IsWord() || !e.Free().None() {
		return nil, false
	}
	return in.spell(e, binding{}), true
}

func (in Interpreter) repeated(e *formula.Expr) (bounded.Set, bool) {
	word, isWord := in.Spelling(e.Part())
	p := bounded.Piece{Variables: 1}
	times := presburger.Variable(0)
	switch e.Op {
	case formula.Plus:
		times = times.Add(1)
	case formula.Power:
		p.Variables, times = 0, presburger.Number(in.constant(e.Times))
		if times.Constant < 0 {
			return nil, true
		}
		if !isWord && times.Constant <= mostFactors {
			return in.joined(formula.Concat, slices.Repeat(e.Parts, times.Constant))
		}
	}
	if len(word) > 0 {
		p.Powers = []bounded.Power{{Word: word, Times: times}}
	}
	return bounded.Set{p}, isWord
}

// mostFactors is the largest power of a set that is multiplied out.
const mostFactors = 3

// filtered gives the words of a bounded language that another has, or those that it lacks.
func (in Interpreter) filtered(e, other *formula.Expr, has bool) (bounded.Set, bool) {
	set, ok := in.Bounded(e)
	if !ok {
		return nil, false
	}
	var kept bounded.Set
	for _, p := range set {
		within, ok := in.within(p, other)
		if !ok {
			return nil, false
		}
		kept = append(kept, narrowed(p, in.holdsOrFails(p, within, has))...)
	}
	return kept, true
}

// holdsOrFails gives a short formula for where f holds of a piece's variables, or for where it fails.
func (in Interpreter) holdsOrFails(p bounded.Piece, f presburger.Formula, holds bool) presburger.Formula {
	given := p.Merged().Where
	f = in.Simplify(given, f)
	if holds {
		return f
	}
	return in.Simplify(given, in.Without(given, f))
}

func narrowed(p bounded.Piece, f presburger.Formula) bounded.Set {
	var set bounded.Set
	for _, c := range f {
		set = append(set, bounded.Piece{Powers: p.Powers, Where: p.Where.With(c...), Variables: p.Variables})
	}
	return set
}

// within says for which values of a piece's variables a language has its word.
func (in Interpreter) within(p bounded.Piece, e *formula.Expr) (presburger.Formula, bool) {
	if d := in.Automaton(e); d != nil {
		return in.accepted(p, d), true
	}
	if set, ok := in.Bounded(e); ok {
		return in.Within(p, set), true
	}
	if e.Op == formula.Builder && e.Part().Op == formula.Variable {
		b := in.newPattern(e, map[string]bounded.Piece{e.Part().Name: p}, p)
		var f presburger.Formula
		for _, c := range b.condition(e.Where, true) {
			f = append(f, in.Project(c, p.Variables)...)
		}
		return f, !b.failed
	}
	return nil, false
}

// accepted says for which values an automaton accepts the piece's word.
func (in Interpreter) accepted(p bounded.Piece, d *automaton.DFA) presburger.Formula {
	return in.Ending(p, namedDFA{d, in.Letters}, func(state int) bool { return d.Accepts[state] })
}

// namedDFA is an automaton that knows its letters by name.
type namedDFA struct {
	*automaton.DFA
	letters []string
}

func (s namedDFA) Next(state int, letter string) int {
	if i := slices.Index(s.letters, letter); i >= 0 {
		return int(s.DFA.Next[state][i])
	}
	return automaton.Stuck
}

// Frame gives a regular expression such as a* b* that has every word of a set.
func Frame(set bounded.Set) *formula.Expr {
	var frames []*formula.Expr
	seen := map[string]bool{}
	for _, p := range set {
		var blocks []*formula.Expr
		for _, power := range p.Merged().Powers {
			block := formula.Word(power.Word...)
			if !power.Times.IsConstant() || power.Times.Constant != 1 {
				block = formula.Make(formula.Star, block)
			}
			blocks = append(blocks, block)
		}
		if frame := formula.Make(formula.Concat, blocks...); !seen[frame.String()] {
			seen[frame.String()] = true
			frames = append(frames, frame)
		}
	}
	return formula.Make(formula.Union, frames...)
}

// AllWithin reports whether a language is found to have every word of a set.
func (in Interpreter) AllWithin(set bounded.Set, e *formula.Expr) bool {
	for _, p := range set {
		if within, ok := in.within(p, e); !ok || !in.Implies(p.Merged().Where, within) {
			return false
		}
	}
	return true
}
