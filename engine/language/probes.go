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

// probes returns longer sentences on which to try a claim, shortest first: some
// for each rule, above all for the favoured ones, and some at random.
func probes(ctx context.Context, sh *shape, favoured []int, beyond, count int) []Sentence {
	const stretch = 12 // how much longer than need be a piece may get
	g, s := sh.g, newSampler(sh, 0, 3_000_000)
	shortest := analysis.FindShortest(g)
	contexts := shortest.Contexts()
	s.reach(ctx, beyond+2*stretch)
	vary := func(symbols []grammar.Symbol, odds int) (out Sentence, ok bool) {
		for _, x := range symbols {
			if lengths := s.lengths[s.of(x)]; s.random.IntN(4) < odds && len(lengths) > 0 {
				out = s.draw(out, s.of(x), lengths[s.random.IntN(1+s.random.IntN(min(len(lengths), stretch)))])
			} else if least, ok := shortest.String(x); ok {
				out = append(out, least...)
			} else {
				return nil, false
			}
		}
		return out, true
	}
	var found []Sentence
	seen := map[uint64]bool{}
	keep := func(sentence Sentence) {
		if key := grammar.Hash(0, sentence); len(sentence) > beyond && !seen[key] {
			seen[key] = true
			found = append(found, sentence)
		}
	}
	through := func(rule, round int) {
		r := g.Rule(rule)
		if before, after, ok := contexts.Around(r.Head); ok && shortest.Length(r.Body...) < graph.Far && ctx.Err() == nil {
			left, okLeft := vary(before, contextOdds(round))
			middle, okMiddle := vary(r.Body, min(round, 3))
			right, okRight := vary(after, contextOdds(round))
			if okLeft && okMiddle && okRight {
				keep(slices.Concat(left, middle, right))
			}
		}
	}
	for k := 0; k < min(count/2, 40*len(favoured)); k++ {
		through(favoured[k%len(favoured)], k/len(favoured))
	}
	for k, rules := 0, len(g.Rules()); k < min(count, 8*rules); k++ {
		through(k*max(rules/count, 1)%rules, k/rules)
	}
	start := s.of(g.Start())
	longer := slices.DeleteFunc(slices.Clone(s.lengths[start]), func(n int) bool { return n <= beyond })
	for k := 0; k < min(count/3, 20*len(longer)); k++ {
		keep(s.draw(nil, start, longer[k%len(longer)]))
	}
	slices.SortStableFunc(found, func(a, b Sentence) int { return len(a) - len(b) })
	return found
}
