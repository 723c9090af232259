// Guessing which nonterminals are equal. A wrong guess costs time, and is never believed.

package pairs

import (
	"fmt"
	"hash/fnv"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/internal/bitset"
	"grepl/engine/internal/graph"
)

// A side is one of the two grammars, with what is known of it.
type side struct {
	g          *grammar.Grammar
	partner    map[symbol]symbol // in the other grammar, of a terminal or a paired nonterminal
	shortest   analysis.Shortest
	corners    []bitset.Set // by nonterminal: the symbols that can come first in it, by their places
	likenesses []uint64
}

func newSide(g *grammar.Grammar) *side {
	s := &side{g: g, partner: map[symbol]symbol{}, shortest: analysis.FindShortest(g)}
	s.corners = bitset.Many(g.NumNonterminals(), g.NumNonterminals()+g.NumTerminals())
	leads := make(graph.Edges, g.NumNonterminals())
	for _, r := range g.Rules() {
		for _, x := range r.Body {
			s.corners[r.Head].Add(s.place(x))
			if !x.IsTerminal() {
				leads.Add(int(r.Head), int(x))
			}
			if s.shortest.Length(x) > 0 {
				break
			}
		}
	}
	leads.Close(s.corners)
	s.findLikenesses()
	return s
}

// place numbers the nonterminals, and then the terminals.
func (s *side) place(x symbol) int {
	if x.IsTerminal() {
		return s.g.NumNonterminals() + x.Index()
	}
	return int(x)
}

// startsWith reports whether x is y, or can have it first.
func (s *side) startsWith(x, y symbol) bool {
	return x == y || !x.IsTerminal() && s.corners[x].Has(s.place(y))
}

// isList reports whether a symbol is a star: its rules are X -> ε, and others that end in X.
func (s *side) isList(x symbol) bool {
	if s.shortest.Length(x) > 0 {
		return false
	}
	return !slices.ContainsFunc(s.g.RulesOf(x), func(rule int) bool {
		body := s.g.Rule(rule).Body
		return len(body) > 0 && body[len(body)-1] != x
	})
}

// likeness is a number that depends only on a nonterminal's language.
func (s *side) likeness(a symbol) uint64 { return s.likenesses[a] }

// findLikenesses hashes the length of the shortest word, and for each terminal, whether it can come
// first and the length of the shortest word that has it. That tells even a sum from a product.
func (s *side) findLikenesses() {
	type use struct {
		head   symbol
		beside int // the length of the rest of the body
	}
	g := s.g
	uses := make([][]use, g.NumNonterminals()+g.NumTerminals())
	for _, r := range g.Rules() {
		whole := s.shortest.Length(r.Body...)
		for _, x := range r.Body {
			uses[s.place(x)] = append(uses[s.place(x)], use{r.Head, whole - s.shortest.Length(x)})
		}
	}
	mix := func(hash uint64, n int) uint64 {
		return grammar.Hash(symbol(n), []symbol{symbol(hash), symbol(hash >> 32)})
	}
	s.likenesses = make([]uint64, g.NumNonterminals())
	for _, a := range g.Nonterminals() {
		s.likenesses[a] = mix(0, s.shortest.Length(a))
	}
	for _, t := range g.Terminals() {
		name := fnv.New64()
		fmt.Fprint(name, g.Bare(t))
		// The cost of a nonterminal is the number of other terminals in its shortest word that has t.
		frontier := graph.NewFrontier(len(uses))
		frontier.Offer(s.place(t), 0)
		for x := range frontier.Nearest {
			if x < g.NumNonterminals() {
				s.likenesses[x] += mix(name.Sum64(), frontier.Cost[x])
				if s.startsWith(symbol(x), t) {
					s.likenesses[x] += name.Sum64()
				}
			}
			for _, u := range uses[x] {
				frontier.Offer(int(u.head), graph.Sum(frontier.Cost[x], u.beside))
			}
		}
	}
}

func (c *comparison) join(x, y symbol) { c.sides[0].partner[x], c.sides[1].partner[y] = y, x }

func (c *comparison) pairByName() {
	g, h := c.sides[0].g, c.sides[1].g
	for _, t := range g.Terminals() {
		if u, ok := h.LookupTerminal(g.Bare(t)); ok {
			c.join(t, u)
		}
	}
	named := map[string]symbol{}
	for _, b := range h.Nonterminals() {
		named[h.Bare(b)] = b
	}
	for _, a := range g.Nonterminals() {
		if b, ok := named[g.Bare(a)]; ok {
			c.join(a, b)
		}
	}
}

// pairByLikeness pairs what has no partner, but never two that have been tried and rejected.
func (c *comparison) pairByLikeness() {
	ours, theirs := c.sides[0], c.sides[1]
	alike := map[uint64][]symbol{}
	for _, b := range theirs.g.Nonterminals() {
		alike[theirs.likeness(b)] = append(alike[theirs.likeness(b)], b)
	}
	for _, a := range ours.g.Nonterminals() {
		for _, b := range alike[ours.likeness(a)] {
			c.work--
			if ours.isPaired(a) {
				break
			}
			if !theirs.isPaired(b) && !c.rejected[pair{a, b}] {
				c.join(a, b)
			}
		}
	}
}

func (s *side) isPaired(x symbol) bool {
	_, paired := s.partner[x]
	return paired
}
