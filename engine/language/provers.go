package language

import (
	"context"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/induction"
	"grepl/engine/transform"
)

// Tests of equality for callers that must ask many times, and so cannot afford a whole comparison.

// Prover gives a test that tries only the quick proofs, for a search that must ask many times.
// After so many inductions it proves nothing more, which bounds the work of that search.
func Prover(ctx context.Context) transform.Prover {
	const mostInductions, costOfFailure = 40, 5
	left := mostInductions
	return func(g, h *grammar.Grammar) bool {
		if left <= 0 {
			return false
		}
		c := newComparer(ctx, g, h, Unbounded)
		c.enumerate(glanceWork / 2)
		proved := c.proveBy(c.finiteProof, c.induction(induction.Quick))
		if proved {
			left--
		} else if !c.differ() {
			left -= costOfFailure
		}
		return proved
	}
}

// partProver tries induction on the small grammars that stand for one pair. Each failure
// costs its whole allowance, so it tries less hard after the first, and soon not at all.
func partProver(ctx context.Context) transform.Prover {
	efforts := []induction.Effort{induction.Usual, induction.Quick, induction.Quick}
	return func(g, h *grammar.Grammar) bool {
		if len(efforts) == 0 {
			return false
		}
		part := newComparer(ctx, g, h, Unbounded)
		part.enumerate(glanceWork)
		proved := part.proveBy(part.finiteProof, part.induction(efforts[0]))
		if !proved && !part.differ() {
			efforts = efforts[1:]
		}
		return proved
	}
}
