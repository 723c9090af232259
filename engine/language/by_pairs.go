package language

import "grepl/engine/language/internal/pairs"

// large is the size from which two grammars are compared pair by pair before anything else,
// as the sentences that can be listed no longer reach all of their rules.
const large = 120

const inPairs = "their nonterminals pair off, and the two of each pair derive the same strings of terminals and pairs"

// pairProof compares the grammars a pair of nonterminals at a time. It may find a difference instead.
func (c *comparer) pairProof() string {
	var err error
	tellApart := func(suspects [2][][]string) bool {
		for side, g := range c.grammars {
			if c.Only[side] != nil || len(suspects[side]) == 0 || err != nil {
				continue
			}
			probes := make([]probe, len(suspects[side]))
			for i, names := range suspects[side] {
				probes[i].sentence = SentenceOf(g, names)
			}
			err = c.tryProbes(side, probes, probeWork/20)
		}
		return c.differ() || err != nil // the searches that follow meet the same error, and report it
	}
	c.pairs = pairs.Prove(c.ctx, c.grammars[0], c.grammars[1], pairs.Helpers{TellApart: tellApart, Prove: partProver(c.ctx)})
	if c.pairs == nil {
		return ""
	}
	return inPairs
}
