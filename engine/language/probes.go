package language

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/internal/graph"
)

// Random sentences, too long to list, that go through each rule.

// contextOdds is the chance, in quarters, that a probe varies a symbol around its
// rule. Most rounds keep the shortest context, so that a witness stays short.
func contextOdds(round int) int {
	const every = 8
	if (round+1)%every == 0 {
		return 1
	}
	return 0
}

// stretch is how much longer than need be the word of one symbol may get.
const stretch = 12

// A ruleSampler draws sentences that use a given rule.
type ruleSampler struct {
	*sampler
	shortest analysis.Shortest
	contexts analysis.Contexts
}

// probes returns sentences of more than `beyond` terminals on which to try a claim, shortest
// first: some for each rule, above all for the favoured ones, and some at random.
func probes(ctx context.Context, sh *shape, favoured []int, beyond, count int) []Sentence {
	const work = 3_000_000
	shortest := analysis.FindShortest(sh.g)
	s := ruleSampler{newSampler(sh, 0, work), shortest, shortest.Contexts()}
	s.reach(ctx, beyond+2*stretch)

	var drawn []Sentence
	for k := 0; k < min(count/2, 40*len(favoured)) && ctx.Err() == nil; k++ {
		drawn = append(drawn, s.through(favoured[k%len(favoured)], k/len(favoured)))
	}
	rules := len(sh.g.Rules())
	stride := max(rules/count, 1) // a large grammar has more rules than probes
	for k := 0; k < min(count, 8*rules) && ctx.Err() == nil; k++ {
		drawn = append(drawn, s.through(k*stride%rules, k/rules))
	}
	start := s.of(sh.g.Start())
	longer := slices.DeleteFunc(slices.Clone(s.lengths[start]), func(n int) bool { return n <= beyond })
	for k := range min(count/3, 20*len(longer)) {
		drawn = append(drawn, s.draw(nil, start, longer[k%len(longer)]))
	}

	seen := map[uint64]bool{}
	drawn = slices.DeleteFunc(drawn, func(sentence Sentence) bool {
		key := grammar.Hash(0, sentence)
		isRepeat := seen[key]
		seen[key] = true
		return isRepeat || len(sentence) <= max(beyond, 0)
	})
	slices.SortStableFunc(drawn, func(a, b Sentence) int { return len(a) - len(b) })
	return drawn
}

// through draws a sentence that uses a rule, or gives nil. Later rounds vary more of the body.
func (s ruleSampler) through(rule, round int) Sentence {
	r := s.g.Rule(rule)
	before, after, ok := s.contexts.Around(r.Head)
	if !ok || s.shortest.Length(r.Body...) >= graph.Far {
		return nil
	}
	left, okLeft := s.vary(before, contextOdds(round))
	middle, okMiddle := s.vary(r.Body, min(round, 3))
	right, okRight := s.vary(after, contextOdds(round))
	if !okLeft || !okMiddle || !okRight {
		return nil
	}
	return slices.Concat(left, middle, right)
}

// vary gives each symbol its shortest word or, with a chance of so many quarters, a random short one.
// It reports false if a shortest word is too long to write.
func (s ruleSampler) vary(symbols []grammar.Symbol, odds int) (word Sentence, ok bool) {
	for _, x := range symbols {
		lengths := s.lengths[s.of(x)]
		if s.random.IntN(4) < odds && len(lengths) > 0 {
			among := 1 + s.random.IntN(min(len(lengths), stretch)) // drawing twice favours the shorter
			word = s.draw(word, s.of(x), lengths[s.random.IntN(among)])
			continue
		}
		least, ok := s.shortest.String(x)
		if !ok {
			return nil, false
		}
		word = append(word, least...)
	}
	return word, true
}
