// Indexes of where the nonterminals stand in the rules.

package analysis

import (
	"grepl/engine/grammar"
	"grepl/engine/internal/graph"
)

// placesOf lists where each nonterminal stands.
func placesOf(g *grammar.Grammar) [][]Place {
	places := make([][]Place, g.NumNonterminals())
	for i, r := range g.Rules() {
		for at, x := range r.Body {
			if !x.IsTerminal() {
				places[x] = append(places[x], Place{i, at})
			}
		}
	}
	return places
}

// EndsWith links each nonterminal to those that end its bodies.
func EndsWith(g *grammar.Grammar) graph.Edges {
	edges := make(graph.Edges, g.NumNonterminals())
	for _, r := range g.Rules() {
		if n := len(r.Body); n > 0 && !r.Body[n-1].IsTerminal() {
			edges.Add(int(r.Head), int(r.Body[n-1]))
		}
	}
	return edges
}

// A Place is one symbol of one rule's body.
type Place struct{ Rule, At int }

// occurrences lists, for each nonterminal, the rules that it stands in, once a place.
func occurrences(g *grammar.Grammar) [][]int32 {
	in := make([][]int32, g.NumNonterminals())
	for i, r := range g.Rules() {
		for _, x := range r.Body {
			if !x.IsTerminal() {
				in[x] = append(in[x], int32(i))
			}
		}
	}
	return in
}
