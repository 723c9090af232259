// Package invariants sets out the proof that a grammar has a bounded language, as a lecturer would.
//
// It claims a set for each nonterminal, and has package bounded check just those sets that it
// prints. sound.go then says why each rule keeps to the claims, and complete.go which rule gives each word.
package invariants

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/describe"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/language/internal/presburger"
)

// A Proof is a certificate that has been checked, with its steps.
type Proof struct {
	bounded.Certificate
	in       meaning.Interpreter
	language *formula.Expr
	claims   []*formula.Expr // by nonterminal
	parts    [][]part        // likewise
	sound    []yield
	complete []coverage
}

// A part is one set of a claim, or one word.
type part struct {
	set    *formula.Expr
	names  []string // of its variables
	powers []bounded.Power
	region presburger.Formula // where the variables may lie
}

// Prove gives the proof that a grammar has a language, or nil if there is none or the meter stops.
func Prove(in meaning.Interpreter, g *grammar.Grammar, language *formula.Expr, set bounded.Set) *Proof {
	derived := in.Derive(g)
	if derived == nil {
		return nil
	}
	g = derived.Grammar
	p := &Proof{Certificate: bounded.Certificate{Grammar: g}, in: in, language: language}
	for _, a := range g.Nonterminals() {
		claim := language
		parts, isPlain := partsOf(in, claim)
		if a != g.Start() || !isPlain {
			claim = describe.Patterns(in, derived.Patterns[a])
			if claim == nil {
				return nil
			}
			parts, _ = partsOf(in, claim)
		}
		words, _ := in.Bounded(claim)
		p.claims, p.parts, p.Claims = append(p.claims, claim), append(p.parts, parts), append(p.Claims, words)
	}
	if in.Check(p.Certificate) != nil || !in.Equal(p.Claims[g.Start()], set) {
		return nil
	}
	for rule := range g.Rules() {
		p.sound = append(p.sound, p.yields(rule)...)
	}
	for _, a := range g.Nonterminals() {
		p.complete = append(p.complete, p.coverages(a)...)
	}
	if in.Err() != nil {
		return nil
	}
	return p
}

// partsOf reports false unless a claim is a union of words, and of sets with one row of powers each.
func partsOf(in meaning.Interpreter, claim *formula.Expr) (parts []part, isPlain bool) {
	sets := []*formula.Expr{claim}
	if claim.Op == formula.Union {
		sets = claim.Parts
	}
	for _, set := range sets {
		if set.Op != formula.Builder {
			set = formula.SetOf(set)
		}
		isPower := func(e *formula.Expr) bool {
			if e.Op == formula.Power && !e.Times.Has(formula.Absolute) && !e.Times.Has(formula.Modulo) {
				e = e.Part()
			}
			_, isWord := e.Spelling()
			return isWord
		}
		pieces, ok := in.Bounded(set)
		if !ok || len(pieces) == 0 || slices.ContainsFunc(set.Part().Items(), func(e *formula.Expr) bool { return !isPower(e) }) {
			return nil, false
		}
		each := part{set: set, names: meaning.Numbers(set), powers: pieces[0].Powers}
		for _, piece := range pieces {
			each.region = append(each.region, in.All(piece.Merged().Where...)...)
		}
		each.region = in.Simplify(nil, each.region)
		parts = append(parts, each)
	}
	return parts, true
}

// runs cuts a body into its nonterminals, and the runs of terminals between them.
func runs(body []grammar.Symbol) (all [][]grammar.Symbol) {
	for at, x := range body {
		if at > 0 && x.IsTerminal() && body[at-1].IsTerminal() {
			all[len(all)-1] = append(all[len(all)-1], x)
		} else {
			all = append(all, []grammar.Symbol{x})
		}
	}
	return all
}

// partsOfRun gives the parts of a nonterminal's claim, or the one word of some terminals.
func (p *Proof) partsOfRun(run []grammar.Symbol) []part {
	if !run[0].IsTerminal() {
		return p.parts[run[0]]
	}
	var word []string
	for _, t := range run {
		word = append(word, p.Grammar.Bare(t))
	}
	return []part{{set: formula.SetOf(formula.Word(word...)), powers: bounded.Word(word...).Powers, region: presburger.Truth(true)}}
}

// merged joins each power with the neighbours that repeat its word, and drops those that are empty.
func merged(powers []bounded.Power) []bounded.Power {
	powers = slices.DeleteFunc(slices.Clone(powers), func(p bounded.Power) bool { return p.Times.IsConstant() && p.Times.Constant == 0 })
	spells := func(from int, word []string) bool {
		return from >= 0 && from+len(word) <= len(powers) && slices.EqualFunc(powers[from:from+len(word)], word, func(p bounded.Power, letter string) bool {
			return len(p.Word) == 1 && p.Word[0] == letter && p.Times.IsConstant() && p.Times.Constant == 1
		})
	}
	for i := 0; i < len(powers); i++ {
		word := powers[i].Word
		for len(word) > 1 && spells(i+1, word) {
			powers[i].Times = powers[i].Times.Add(1)
			powers = slices.Delete(powers, i+1, i+1+len(word))
		}
		for len(word) > 1 && spells(i-len(word), word) {
			powers[i].Times = powers[i].Times.Add(1)
			powers, i = slices.Delete(powers, i-len(word), i), i-len(word)
		}
	}
	return bounded.Piece{Powers: powers}.Merged().Powers
}

// written gives some powers as a pattern.
func written(powers []bounded.Power, names []string) *formula.Expr {
	var items []*formula.Expr
	for _, power := range powers {
		items = append(items, describe.Power(power.Word, describe.Named(names).Term(power.Times)))
	}
	return formula.Make(formula.Concat, items...)
}
