// Package induction searches for a proof that two grammars have one language.
//
// A type is a symbol of either grammar, or a run of symbols within a body (union.go, types.go).
//
//  1. Guess every lemma "X ⊆ Z" and "X Y ⊆ Z" that holds of some sample words (guess.go).
//  2. Keep a lemma if, for every alternative of one nonterminal on its left, the resulting form
//     parses to Z. Any guess may be used on a proper part of the form, whose word is shorter.
//     Drop the others, and repeat until none is dropped (sift.go).
//  3. If each start symbol is still within the other, write down the few lemmas that this
//     needs, with their cases, as a certificate (certify.go).
//
// The cost is about the square of the number of types, and is bounded by counting work.
// Nothing here has to be right for a proof to be: package proof checks the certificate.
package induction

import (
	"context"
	"iter"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/proof"
)

// An Effort says how hard to search.
type Effort int

const (
	// Quick unfolds one nonterminal for each lemma. That is enough for nearly all coursework.
	Quick Effort = iota
	// Usual is the same, with work enough for a programming language's statements.
	Usual
	// Hard unfolds two, and also takes as types the bodies written with the other grammar's names.
	Hard
)

// The work allowed. A million takes about a hundredth of a second.
const (
	quickWork   = 4_000_000
	usualWork   = 60_000_000
	hardWork    = 20_000_000
	shortenWork = 25_000_000
)

// What the steps cost, against one operation on a set.
const (
	lookup       = 6
	pairsPerStep = 2
)

// A meter counts work down.
type meter struct {
	ctx       context.Context
	left      int
	nextCheck int
}

func (m *meter) spend(work int) { m.left -= work }

// spent reports whether the search must stop.
func (m *meter) spent() bool {
	const between = 1_000_000 // the work between two looks at the context
	if m.left < m.nextCheck || m.nextCheck == 0 {
		m.nextCheck = m.left - between
		if m.ctx.Err() != nil {
			m.left = -1
		}
	}
	return m.left < 0
}

type prover struct {
	*union
	types    *typeList
	variants [][]form // by type
	unfolded [][]form // by symbol: its alternatives
	rules    *facts
	goals    [2]lemma
	depth    int // how many nonterminals may be unfolded, one after another
	work     *meter
}

func newProver(u *union, bodies []form, depth int, work *meter) (*prover, bool) {
	types, ok := u.listTypes(bodies)
	if !ok {
		return nil, false
	}
	p := &prover{union: u, types: types, rules: ruleFacts(u, types), depth: depth, work: work}
	for _, f := range types.forms {
		p.variants = append(p.variants, u.variants(f))
	}
	for x := range u.symbols {
		p.unfolded = append(p.unfolded, u.alternatives(byte(x)))
	}
	for side, start := range u.start {
		p.goals[side] = lemma{int(start), typ(u.start[1-side])}
	}
	return p, true
}

// formsOf yields the cases of a left side, each with the number of symbols that come from its first part.
func (p *prover) formsOf(l left) iter.Seq2[form, int] {
	return func(yield func(form, int) bool) {
		seconds := []form{""}
		if l.y != alone {
			seconds = p.variants[l.y]
		}
		for _, first := range p.variants[l.x] {
			for _, second := range seconds {
				p.work.spend(lookup)
				if !yield(first+second, len(first)) {
					return
				}
			}
		}
	}
}

// Prove gives a certificate that g and h have one language, or nil if it finds none.
func Prove(ctx context.Context, g, h *grammar.Grammar, effort Effort) *proof.Equality {
	p, b := search(ctx, g, h, effort)
	if b == nil {
		return nil
	}
	certificate, _ := p.certify(b)
	return certificate
}

// ProveBriefly is Prove, with more work spent on making the proof short.
func ProveBriefly(ctx context.Context, g, h *grammar.Grammar, effort Effort) *proof.Equality {
	p, b := search(ctx, g, h, effort)
	if b == nil {
		return nil
	}
	return p.shorten(b)
}

func search(ctx context.Context, g, h *grammar.Grammar, effort Effort) (*prover, *basis) {
	const largest = 4000 // symbols in a grammar that has a chance of few enough types
	if g.Size() > largest || h.Size() > largest {
		return nil, nil
	}
	u, ok := unite(reduced(g), reduced(h))
	if !ok || u.nullable[u.start[0]] != u.nullable[u.start[1]] {
		return nil, nil
	}
	work := &meter{ctx: ctx, left: [...]int{Quick: quickWork, Usual: usualWork, Hard: hardWork}[effort]}
	bodies := slices.Concat(u.bodies...)
	p, ok := newProver(u, bodies, 1, work)
	if ok && effort == Hard {
		p, ok = newProver(u, append(bodies, p.withOtherNames(p.guess())...), 2, work)
	}
	if !ok {
		return nil, nil
	}
	return p, p.sift(p.guess())
}

// withOtherNames rewrites each body with the other grammar's names for nonterminals that seem to be the same.
func (p *prover) withOtherNames(guesses *facts) []form {
	twin := make([]byte, len(p.symbols))
	for a, own := range p.symbols {
		twin[a] = byte(a)
		for b, other := range p.symbols {
			opposite := own.Owner <= proof.Second && other.Owner == proof.Second-own.Owner
			if opposite && guesses.holds(lemma{a, typ(b)}) && guesses.holds(lemma{b, typ(a)}) {
				twin[a] = byte(b)
				break
			}
		}
	}
	var bodies []form
	for _, body := range slices.Concat(p.bodies...) {
		renamed := []byte(body)
		for i, x := range renamed {
			renamed[i] = twin[x]
		}
		if p.countNullable(form(renamed)) <= mostNullable {
			bodies = append(bodies, form(renamed))
		}
	}
	return bodies
}
