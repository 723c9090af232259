// Package overlap proves a grammar unambiguous by the test of Brabrand, Giegerich and Møller (2007).
//
// A reduced grammar is unambiguous just if no two alternatives of a nonterminal share a word, and
// no word of a body can be cut among its symbols in two ways. Each such overlap is ruled out on
// regular supersets of the languages (superset.go, suspects.go) or, failing that, by counting
// letters (lengths.go, counts.go). The test can fail on an unambiguous grammar, and its work is bounded.
package overlap

import (
	"context"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/automaton"
)

const (
	mostWork    = 30_000_000 // about a tenth of a second
	sharpenings = 2
)

// A Proof rules out each overlap of a grammar.
type Proof struct {
	g        *grammar.Grammar
	findings []finding
	exempt   []exemption
}

// A question is whether two alternatives share a word, or whether a body, as first and second, has two cuts.
type question struct {
	head          grammar.Symbol
	isCut         bool
	first, second []grammar.Symbol
}

// A finding is the answer "no" to a question.
type finding struct {
	question
	first, second *automaton.DFA // the supersets that showed it
	modulus       int            // if lengths showed it instead
	bounds        []bound        // if letters had to be counted
}

// An exemption is a nonterminal that is unambiguous for a reason of its own.
type exemption struct {
	head   grammar.Symbol
	reason string
}

type tester struct {
	g       *grammar.Grammar
	letters int
	levels  []supersets // each closer than the last
	work    int
}

// Prove gives a proof that the reduced grammar g is unambiguous, or nil. Where the test fails for a
// nonterminal, it asks `otherwise` for a reason that the grammar with that start is unambiguous.
func Prove(ctx context.Context, g *grammar.Grammar, otherwise func(grammar.Symbol) string) *Proof {
	t := &tester{g: g, letters: g.NumTerminals(), work: mostWork}
	t.levels = []supersets{t.approximate()}
	p := &Proof{g: g}
	settled := make([]bool, g.NumNonterminals())
	for _, a := range g.Nonterminals() {
		if settled[a] {
			continue
		}
		if findings, ok := t.ruleOutAll(a); ok {
			p.findings = append(p.findings, findings...)
			continue
		}
		reason := otherwise(a)
		if reason == "" || ctx.Err() != nil {
			return nil
		}
		p.exempt = append(p.exempt, exemption{a, reason})
		for b, below := range g.Uses().Reach(int32(a)) {
			settled[b] = settled[b] || below
		}
	}
	return p
}

func (t *tester) ruleOutAll(a grammar.Symbol) ([]finding, bool) {
	var findings []finding
	for _, q := range t.questions(a) {
		f, ok := t.ruleOut(q)
		if !ok {
			return nil, false
		}
		findings = append(findings, f)
	}
	return findings, true
}

// questions leaves out a cut with only terminals on one side, which has a fixed place.
func (t *tester) questions(a grammar.Symbol) []question {
	var all []question
	rules := t.g.RulesOf(a)
	for k, i := range rules {
		for _, j := range rules[k+1:] {
			all = append(all, question{a, false, t.g.Rule(i).Body, t.g.Rule(j).Body})
		}
	}
	for _, i := range rules {
		body := t.g.Rule(i).Body
		for at := 1; at < len(body); at++ {
			// After a terminal, the cut moves only with the one before it.
			if !body[at-1].IsTerminal() && hasNonterminal(body[at:]) {
				all = append(all, question{a, true, body[:at], body[at:]})
			}
		}
	}
	return all
}

func hasNonterminal(symbols []grammar.Symbol) bool {
	for _, x := range symbols {
		if !x.IsTerminal() {
			return true
		}
	}
	return false
}

// ruleOut tries the supersets, then lengths and letter counts, and then the same with closer supersets.
func (t *tester) ruleOut(q question) (finding, bool) {
	for level := 0; level <= sharpenings && t.work >= 0; level++ {
		if level == len(t.levels) {
			t.levels = append(t.levels, t.sharpen(t.levels[level-1]))
		}
		f := finding{question: q, first: t.superset(t.levels[level], q.first), second: t.superset(t.levels[level], q.second)}
		s, demands := t.suspectsOf(f)
		if s == nil {
			break
		}
		if s.none() {
			return f, true
		}
		if !q.isCut && level == 0 {
			f.modulus = t.modulusApart(q)
			if f.modulus > 0 {
				return f, true
			}
		}
		if bounds, ok := t.refuteByCounts(s, demands); ok {
			f.bounds = bounds
			return f, true
		}
	}
	return finding{}, false
}

func (t *tester) suspectsOf(f finding) (*suspects, []demand) {
	q := f.question
	if !q.isCut {
		return t.shared(f.first, f.second), []demand{{q.first, [pieces]bool{pieceX: true}}, {q.second, [pieces]bool{pieceX: true}}}
	}
	return t.twiceCut(f.first, f.second), []demand{
		{q.first, [pieces]bool{pieceX: true}},
		{q.first, [pieces]bool{pieceX: true, pieceV: true}},
		{q.second, [pieces]bool{pieceV: true, pieceY: true}},
		{q.second, [pieces]bool{pieceY: true}},
	}
}
