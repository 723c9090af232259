package language

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"grepl/engine/grammar"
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
	return &sampler{
		shape:   s,
		random:  rand.New(rand.NewPCG(uint64(seed), 0)),
		can:     slices.Repeat([][]bool{{false}}, len(s.parts)),
		lengths: make([][]int, len(s.parts)),
		room:    work,
	}
}

// reach works out which parts derive each length up to n, and reports whether the work sufficed.
func (s *sampler) reach(ctx context.Context, n int) bool {
	for length := len(s.can[0]); length <= n; length++ {
		s.room -= len(s.parts)
		if s.room < 0 || ctx.Err() != nil {
			return false
		}
		for i, p := range s.parts {
			can := s.derives(p, length)
			if length == 1 {
				s.can[i] = []bool{false}
			}
			s.can[i] = append(s.can[i], can)
			if can {
				s.lengths[i] = append(s.lengths[i], length)
			}
		}
	}
	return true
}

// derives reports whether a part has a string of a length, given the shorter
// lengths of all parts and this length of those that it includes.
func (s *sampler) derives(p part, length int) bool {
	if length == 1 && p.terminals != nil {
		return true
	}
	for _, other := range p.includes {
		if s.can[other][length] {
			return true
		}
	}
	for _, pair := range p.joins {
		if len(s.cuts(pair, length, 1)) > 0 {
			return true
		}
	}
	return false
}

// cuts lists up to most lengths for the left of two parts that together make the length.
func (s *sampler) cuts(pair [2]int, length, most int) []int {
	const triesPerStep = 8 // a try is one look-up, far cheaper than other units of work
	// Go through the lengths of the part that has fewer.
	fewer, other := pair[0], pair[1]
	fromRight := len(s.lengths[other]) < len(s.lengths[fewer])
	if fromRight {
		fewer, other = other, fewer
	}
	var cuts []int
	for k, own := range s.lengths[fewer] {
		if (k+1)%triesPerStep == 0 {
			s.room--
		}
		if own >= length || len(cuts) == most {
			break
		}
		if !s.can[other][length-own] {
			continue
		}
		if fromRight {
			cuts = append(cuts, length-own)
		} else {
			cuts = append(cuts, own)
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
	s := newSampler(newShape(g), seed, 5*limit.SentenceWork.Max)
	start := s.of(g.Start())
	if length == 0 && s.hasEmpty {
		return make([]Sentence, count), nil
	}
	var sentences []Sentence
	if s.reach(ctx, length) && s.can[start][length] {
		sentences = s.drawMany(ctx, start, length, count)
	}
	if s.room < 0 {
		return nil, limit.SentenceWork.Err()
	}
	return sentences, ctx.Err()
}

// drawMany draws different strings for as long as it finds them, and then any.
func (s *sampler) drawMany(ctx context.Context, part, length, count int) []Sentence {
	const patience = 50 // repeats in a row, after which there are probably no others
	var sentences []Sentence
	seen, repeats := map[string]bool{}, 0
	for len(sentences) < count && s.room >= 0 && ctx.Err() == nil {
		sentence := s.draw(nil, part, length)
		switch key := fmt.Sprint(sentence); {
		case repeats == patience:
			sentences = append(sentences, sentence)
		case seen[key]:
			repeats++
		default:
			seen[key] = true
			repeats = 0
			sentences = append(sentences, sentence)
		}
	}
	return sentences
}
