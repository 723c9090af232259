// Package pairs compares two large grammars a pair of nonterminals at a time, so that the
// work goes with how much they differ.
//
//  1. Remove left recursion from both. Pair the nonterminals by name, and the rest by likeness (likeness.go).
//  2. For each pair that the start symbols need, show that both derive the same strings of terminals
//     and pairs, reading a pair as one more terminal (walk.go, or else part.go).
//  3. Where that fails, it gives strings that only one derives. Put in their shortest contexts,
//     those are likely to tell the whole grammars apart (suspects.go).
//  4. If they do not, undo the pairs that failed, and go back to those that relied on them.
//
// Why step 2 is a proof, though the pairs rely on one another in circles: take a tree of one member
// of a pair. Cut it at the nodes that were read as terminals, none of which is its root. The other
// member derives the string along the cut. The trees below the cut are smaller, so by induction
// their partners derive their words too.
package pairs

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/transform"
)

type symbol = grammar.Symbol

// A pair is a nonterminal of each grammar.
type pair [2]symbol

// The work allowed, in forms looked at. A million takes about a tenth of a second.
const (
	usualWork                     = 400_000  // for a programming language's grammar
	mostPerSymbol, leastPerSymbol = 1000, 50 // for one that is much smaller, or much larger
	walksAllowed                  = 10       // how many walks that never end it takes to use up the work
	workPerToken                  = 3        // of a word that is parsed
	largest                       = 30_000   // symbols in a grammar
)

// Helpers are what a comparison takes from its caller.
type Helpers struct {
	// TellApart is given sentences of each grammar, shortest first, as the names of their
	// terminals. It reports whether the languages are now known to differ.
	TellApart func(suspects [2][][]string) bool
	// Prove reports whether it can prove that two small grammars have one language.
	Prove transform.Prover
}

// A Proof lists the pairs that were shown to be equal, the start symbols first.
type Proof struct {
	Names                [][2]string
	ByPart               []bool // the pair needed Helpers.Prove
	RemovedLeftRecursion bool
}

// An outcome is what an attempt on one pair found.
type outcome struct {
	holds    bool
	differs  bool // the two are known to have different languages
	method   method
	reliesOn []pair
	strays   [2][][]symbol // forms that one member derives, and the other seems not to
}

// A method is a way to prove a pair. They are tried in this order.
type method int

const (
	byWalk         method = iota // reads as a terminal any pair that leads on both sides
	byLookingAhead               // but not if different terminals can come after it
	byCarefulWalk                // nor if it may start as something else does
	byPart                       // hands the pair to Helpers.Prove
)

type comparison struct {
	ctx               context.Context
	help              Helpers
	sides             [2]*side
	outcomes          map[pair]*outcome
	rejected          map[pair]bool
	work, workPerWalk int

	removedLeftRecursion bool
}

// Prove gives a proof that two grammars have one language, or nil.
func Prove(ctx context.Context, g, h *grammar.Grammar, help Helpers) *Proof {
	c := newComparison(ctx, g, h, help)
	if c == nil {
		return nil
	}
	return c.prove()
}

// newComparison gives nil if a grammar is empty or too large.
func newComparison(ctx context.Context, g, h *grammar.Grammar, help Helpers) *comparison {
	c := &comparison{ctx: ctx, help: help, outcomes: map[pair]*outcome{}, rejected: map[pair]bool{}}
	size := g.Size() + h.Size()
	c.work = min(usualWork, mostPerSymbol*size) + leastPerSymbol*size
	c.workPerWalk = c.work / walksAllowed
	for i, own := range []*grammar.Grammar{g, h} {
		ready, changed := prepared(ctx, own)
		if ready == nil {
			return nil
		}
		c.sides[i] = newSide(ready)
		c.removedLeftRecursion = c.removedLeftRecursion || changed
	}
	c.pairByName()
	return c
}

func (c *comparison) prove() *Proof {
	for c.work > 0 && c.ctx.Err() == nil {
		c.pairByLikeness()
		needed, failed := c.attemptAll()
		if len(failed) == 0 {
			return c.proof(needed)
		}
		if c.help.TellApart(c.suspects(failed)) || !c.goOn(failed) {
			break
		}
	}
	return nil
}

// prepared gives a grammar without useless symbols or left recursion, or nil if it is empty or too large.
func prepared(ctx context.Context, g *grammar.Grammar) (ready *grammar.Grammar, changed bool) {
	g, _ = analysis.Reduced(g)
	if len(g.Rules()) == 0 || g.Size() > largest {
		return nil, false
	}
	r, err := transform.RemoveLeftRecursion(ctx, g, transform.Removal{Method: transform.LeftCorner, Suffix: "_rest"})
	if err != nil || r.Grammar.Size() > largest {
		return nil, false
	}
	ready, _ = analysis.Reduced(r.Grammar)
	return ready, len(r.Steps) > 0
}

func (c *comparison) starts() pair { return pair{c.sides[0].g.Start(), c.sides[1].g.Start()} }

// attemptAll walks the start symbols, and each pair that is relied on and has no outcome yet.
func (c *comparison) attemptAll() (needed, failed []pair) {
	needed = []pair{c.starts()}
	isNeeded := map[pair]bool{c.starts(): true}
	for i := 0; i < len(needed); i++ {
		p := needed[i]
		if c.outcomes[p] == nil {
			c.outcomes[p] = c.walk(p, byWalk)
		}
		if !c.outcomes[p].holds {
			failed = append(failed, p)
		}
		for _, q := range c.outcomes[p].reliesOn {
			if !isNeeded[q] {
				isNeeded[q], needed = true, append(needed, q)
			}
		}
	}
	return needed, failed
}

// goOn takes the cheapest step that may help the pairs that failed, and reports whether there was one.
func (c *comparison) goOn(failed []pair) bool {
	for _, p := range failed {
		c.outcomes[p].differs = c.outcomes[p].differs || c.differs(p)
		c.outcomes[p].strays = [2][][]symbol{} // they have been tried
	}
	differs := func(p pair) bool { return c.outcomes[p].differs }
	if c.unpair(failed, differs) {
		return true
	}
	for _, next := range []method{byLookingAhead, byCarefulWalk, byPart} {
		tried := false
		for _, p := range failed {
			if c.outcomes[p].method >= next || differs(p) {
				continue
			}
			tried = true
			if next == byPart {
				c.outcomes[p] = c.provePart(p)
			} else {
				c.outcomes[p] = c.walk(p, next)
			}
		}
		if tried {
			return true
		}
	}
	// A pair may have failed only for relying on another that did, so the others go first.
	failsAlone := func(p pair) bool {
		return !slices.ContainsFunc(c.outcomes[p].reliesOn, func(q pair) bool { return q != p && !c.outcomes[q].holds })
	}
	return c.unpair(failed, failsAlone) || c.unpair(failed, func(pair) bool { return true })
}

// unpair undoes each chosen pair for good, and forgets the outcomes that relied on it. It reports whether it undid any.
func (c *comparison) unpair(pairs []pair, chosen func(pair) bool) bool {
	pairs = slices.DeleteFunc(slices.Clone(pairs), func(p pair) bool {
		partner, paired := c.sides[0].partner[p[0]]
		return !paired || partner != p[1] || !chosen(p)
	})
	for _, p := range pairs {
		delete(c.sides[0].partner, p[0])
		delete(c.sides[1].partner, p[1])
		c.rejected[p] = true
	}
	for p, o := range c.outcomes {
		if slices.ContainsFunc(o.reliesOn, func(q pair) bool { return c.rejected[q] }) {
			delete(c.outcomes, p)
		}
	}
	return len(pairs) > 0
}

func (c *comparison) proof(needed []pair) *Proof {
	proof := &Proof{RemovedLeftRecursion: c.removedLeftRecursion}
	for _, p := range needed {
		proof.Names = append(proof.Names, [2]string{c.sides[0].g.Name(p[0]), c.sides[1].g.Name(p[1])})
		proof.ByPart = append(proof.ByPart, c.outcomes[p].method == byPart)
	}
	return proof
}
