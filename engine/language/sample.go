package language

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/graph"
	"grepl/engine/limit"
)

// A sampler draws strings of an exact length. At each choice it picks evenly
// among the ways that can still reach that length. It uses no floating point,
// so a seed gives the same on every machine.
type sampler struct {
	*shape
	random  *rand.Rand
	can     [][]bool // by part and length
	lengths [][]int
	room    int
}

func newSampler(s *shape, seed int64, work int) *sampler {
	return &sampler{shape: s, random: rand.New(rand.NewPCG(uint64(seed), 0)), can: slices.Repeat([][]bool{{false}}, len(s.parts)), lengths: make([][]int, len(s.parts)), room: work}
}

// reach works out which parts derive each length up to n, and reports whether the work sufficed.
func (s *sampler) reach(ctx context.Context, n int) bool {
	for length := len(s.can[0]); length <= n; length++ {
		if s.room -= len(s.parts); s.room < 0 || ctx.Err() != nil {
			return false
		}
		for i, p := range s.parts {
			can := length == 1 && p.terminals != nil || slices.ContainsFunc(p.includes, func(other int) bool { return s.can[other][length] }) ||
				slices.ContainsFunc(p.joins, func(pair [2]int) bool { return len(s.cuts(pair, length, 1)) > 0 })
			if length == 1 {
				s.can[i] = []bool{false}
			}
			if s.can[i] = append(s.can[i], can); can {
				s.lengths[i] = append(s.lengths[i], length)
			}
		}
	}
	return true
}

// cuts lists up to most lengths for the left of two parts that together make the length.
func (s *sampler) cuts(pair [2]int, length, most int) []int {
	var cuts []int
	side := 0
	if len(s.lengths[pair[1]]) < len(s.lengths[pair[0]]) {
		side = 1
	}
	for k, own := range s.lengths[pair[side]] {
		if s.room -= k % 8 / 7; own >= length || len(cuts) == most {
			break
		}
		if s.can[pair[1-side]][length-own] {
			cuts = append(cuts, []int{own, length - own}[side])
		}
	}
	return cuts
}

// draw appends a string of that length, which the part must be able to derive.
func (s *sampler) draw(out Sentence, part, length int) Sentence {
	for todo := [][2]int{{part, length}}; len(todo) > 0; s.room-- {
		p, n := s.parts[todo[len(todo)-1][0]], todo[len(todo)-1][1]
		todo = todo[:len(todo)-1]
		if p.terminals != nil {
			out = append(out, p.terminals[0])
			continue
		}
		var ways []int
		for k, other := range p.includes {
			if s.can[other][n] {
				ways = append(ways, k)
			}
		}
		for k, pair := range p.joins {
			if len(s.cuts(pair, n, 1)) > 0 {
				ways = append(ways, ^k)
			}
		}
		if way := ways[s.random.IntN(len(ways))]; way >= 0 {
			todo = append(todo, [2]int{p.includes[way], n})
		} else {
			pair := p.joins[^way]
			cuts := s.cuts(pair, n, n)
			cut := cuts[s.random.IntN(len(cuts))]
			todo = append(todo, [2]int{pair[1], n - cut}, [2]int{pair[0], cut})
		}
	}
	return out
}

// Sample draws count sentences of a length: different ones, as far as it finds
// them. It gives none if the language has none of that length.
func Sample(ctx context.Context, g *grammar.Grammar, count, length int, seed int64) ([]Sentence, error) {
	for _, err := range []error{limit.SentenceLength.Check(length), limit.Sentences.Check(count), limit.SentenceWork.Check(count * length)} {
		if err != nil {
			return nil, err
		}
	}
	s, start := newSampler(newShape(g), seed, 5*limit.SentenceWork.Max), 0
	if start = s.of(g.Start()); length == 0 && s.hasEmpty {
		return make([]Sentence, count), nil
	}
	var sentences []Sentence
	seen, patience := map[string]bool{}, 50
	for ok := s.reach(ctx, length); ok && s.can[start][length] && len(sentences) < count && s.room >= 0 && ctx.Err() == nil; {
		sentence := s.draw(nil, start, length)
		if key := fmt.Sprint(sentence); patience == 0 {
			sentences = append(sentences, sentence)
		} else if patience--; !seen[key] {
			seen[key], sentences, patience = true, append(sentences, sentence), 50
		}
	}
	if s.room < 0 {
		return nil, limit.SentenceWork.Err()
	}
	return sentences, ctx.Err()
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
			seen[key], found = true, append(found, sentence)
		}
	}
	through := func(rule, round int) {
		r := g.Rule(rule)
		if before, after, ok := contexts.Around(r.Head); ok && shortest.Length(r.Body...) < graph.Far && ctx.Err() == nil {
			left, okLeft := vary(before, round%8/7)
			middle, okMiddle := vary(r.Body, min(round, 3))
			if right, okRight := vary(after, round%8/7); okLeft && okMiddle && okRight {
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
