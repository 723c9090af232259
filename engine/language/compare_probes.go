package language

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/parse"
)

// The search for a difference among sentences that are too long to list.

// probeBothSides tries the longer sentences, first the samples and then the deep ones.
func (c *comparer) probeBothSides() error {
	for _, search := range []func(side int) error{c.probe, c.probeDeep} {
		for side := range c.sides {
			if !c.worthProbing(side) {
				continue
			}
			if err := search(side); err != nil {
				return err
			}
		}
	}
	return nil
}

// worthProbing reports whether a side may yet have a witness that is wanted.
func (c *comparer) worthProbing(side int) bool {
	other := c.Only[1-side]
	return c.Only[side] == nil && c.Checked < c.longest && (c.bothSides || other == nil || !other.shortest)
}

// probe parses longer sentences of one side with the other's grammar.
func (c *comparer) probe(side int) error {
	own, other := c.grammars[side], c.grammars[1-side]
	var samples []probe
	for _, sentence := range probes(c.ctx, c.sides[side], grammar.Missing(own, other), c.Checked, min(probeCount, 100+own.Size())) {
		samples = append(samples, probe{sentence: sentence})
	}
	return c.tryProbes(side, samples, min(probeWork, 5000*other.Size()))
}

// probeDeep does so with nested and pumped sentences. A grammar that counts up to n has about n symbols.
func (c *comparer) probeDeep(side int) error {
	work := deepWork
	if c.differ() {
		work /= 40 // the verdict is in, and a second witness is only a help
	}
	return c.tryProbes(side, deepProbes(c.ctx, c.sides[side], c.Checked, c.grammars[1-side].Size()), work)
}

// tryProbes takes as the side's witness the first probe that the other grammar lacks.
func (c *comparer) tryProbes(side int, probes []probe, work int) error {
	own, other := c.grammars[side], c.grammars[1-side]
	p, err := parse.New(other)
	if err != nil {
		return err
	}
	lacks := func(sentence Sentence) bool {
		translated := slices.Clone(sentence)
		for i, t := range sentence {
			translated[i], _ = other.LookupTerminal(own.Bare(t))
		}
		var forest parse.Forest
		forest, err = p.Run(c.ctx, parse.Sentence(other, translated))
		return err == nil && !forest.Accepted()
	}
	for _, each := range probes {
		if lacks(each.sentence) {
			sentence := each.leastSuch(lacks)
			c.Only[side] = &Witness{own, sentence, len(sentence) == c.Checked+1}
			c.probed++
			return nil
		}
		if limit.Met(err) || p.Work > work {
			return nil
		}
		if err != nil {
			return err
		}
		c.probed++
	}
	return nil
}
