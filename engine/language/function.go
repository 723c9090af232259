package language

import (
	"context"
	"math/rand/v2"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/parse"
)

// A Description says whether a string of terminals ought to be a sentence.
type Description func(Sentence) (bool, error)

// CompareWith checks that g is sound (it derives only what is described) and
// complete (it derives all of that), on every string over its terminals up to
// some length, and then on longer sentences and near misses of them.
func CompareWith(ctx context.Context, g *grammar.Grammar, described Description, maxLength int) (*Comparison, error) {
	result := &Comparison{Verdict: Unknown, Checked: -1, grammars: [2]*grammar.Grammar{g}, described: described}
	c := &functionComparer{Comparison: result, ctx: ctx, g: g, shape: newShape(g)}
	err := c.tryEveryString(maxLength)
	if err == nil && !c.differ() {
		err = c.tryLongerStrings()
	}
	if err != nil {
		return nil, err
	}
	return result, result.conclude(ctx)
}

// A functionComparer is a comparison of a grammar with a function, under way.
type functionComparer struct {
	*Comparison
	ctx   context.Context
	g     *grammar.Grammar
	shape *shape
}

// try takes a string as the witness if the function disagrees with the grammar about it.
func (c *functionComparer) try(sentence Sentence, isDerived, isShortest bool) error {
	isWanted, err := c.described(sentence)
	if err == nil && isWanted != isDerived {
		c.Only[sideWith(isDerived)] = &Witness{c.g, slices.Clone(sentence), isShortest}
	}
	return err
}

// tryEveryString goes a length at a time, and starts no length that it cannot afford to finish.
func (c *functionComparer) tryEveryString(maxLength int) error {
	const workPerCall = 10
	length, work := bounds(maxLength)
	calls := work / workPerCall
	list := newEnumerator(c.shape, newAlphabet(c.g), work, work)
	for count := 1; c.Checked < length && count <= calls; count *= c.g.NumTerminals() {
		derived, ok := list.next(c.ctx)
		if !ok {
			break
		}
		calls -= count * (1 + c.Checked/lettersPerStep)
		c.Checked++
		// The strings come in the order of the derived ones, so one pass over those will do.
		sentence, next := make(Sentence, c.Checked), 0
		for n := range count {
			spellInBase(sentence, n, c.g.NumTerminals())
			isDerived := next < derived.count && slices.Equal(list.alphabet.decode(c.g, derived.at(next)), sentence)
			if isDerived {
				next++
			}
			if err := c.try(sentence, isDerived, true); err != nil || c.differ() {
				return err
			}
		}
	}
	return nil
}

// spellInBase fills a sentence with the digits of n, each as the terminal of that number.
func spellInBase(sentence Sentence, n, base int) {
	for i := len(sentence) - 1; i >= 0; i-- {
		sentence[i] = grammar.Terminal(n % base)
		n /= base
	}
}

// tryLongerStrings tries some sentences that are too long to list, and near misses of each.
func (c *functionComparer) tryLongerStrings() error {
	p, err := parse.New(c.g)
	if err != nil {
		return err
	}
	samples := probes(c.ctx, c.shape, nil, c.Checked, probeCount/3)
	for _, deep := range spread(deepProbes(c.ctx, c.shape, c.Checked, 0), probeCount/3) {
		samples = append(samples, deep.sentence)
	}
	random := rand.New(rand.NewPCG(0, 0))
	for _, sample := range samples {
		for _, sentence := range withNearMisses(sample, c.g.NumTerminals(), random) {
			forest, err := p.Run(c.ctx, parse.Sentence(c.g, sentence))
			if limit.Met(err) || p.Work > probeWork {
				return nil
			}
			if err != nil {
				return err
			}
			c.probed++
			if err := c.try(sentence, forest.Accepted(), false); err != nil || c.differ() {
				return err
			}
		}
	}
	return nil
}

// withNearMisses gives a sentence as it is, with two terminals swapped, with one deleted, and with one inserted.
func withNearMisses(sentence Sentence, terminals int, random *rand.Rand) []Sentence {
	at, middle := random.IntN(len(sentence)), len(sentence)/2
	swapped := slices.Clone(sentence)
	swapped[at], swapped[middle] = swapped[middle], swapped[at]
	deleted := slices.Delete(slices.Clone(sentence), at, at+1)
	inserted := slices.Insert(slices.Clone(sentence), at, grammar.Terminal(random.IntN(terminals)))
	return []Sentence{sentence, swapped, deleted, inserted}
}
