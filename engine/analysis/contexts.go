// What stands around a nonterminal in a sentential form, by Dijkstra's search down from the start symbol.

package analysis

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/internal/graph"
)

// Contexts knows a cheapest way down from the start symbol to each nonterminal.
type Contexts struct {
	g    *grammar.Grammar
	cost []int
	via  []Place
}

// findContexts charges each step down what prices says for that place in the body.
func findContexts(g *grammar.Grammar, prices func(body []grammar.Symbol) func(at int) int) Contexts {
	frontier := graph.NewFrontier(g.NumNonterminals())
	c := Contexts{g, frontier.Cost, make([]Place, g.NumNonterminals())}
	frontier.Offer(int(g.Start()), 0)
	for a := range frontier.Nearest {
		for _, i := range g.RulesOf(grammar.Symbol(a)) {
			price := prices(g.Rule(i).Body)
			for at, x := range g.Rule(i).Body {
				if p := price(at); !x.IsTerminal() && frontier.Offer(int(x), graph.Sum(c.cost[a], p)) {
					c.via[x] = Place{i, at}
				}
			}
		}
	}
	return c
}

// Contexts finds for each nonterminal the shortest sentence that uses it.
func (s Shortest) Contexts() Contexts {
	return findContexts(s.g, func(body []grammar.Symbol) func(int) int {
		whole := s.of(body...)
		return func(at int) int {
			if whole >= graph.Far-1 {
				return whole
			}
			return whole - s.of(body[at])
		}
	})
}

// path lists the places on the way from the start symbol down to a.
func (c Contexts) path(a grammar.Symbol) []Place {
	var places []Place
	for ; a != c.g.Start(); a = c.g.Rule(c.via[a].Rule).Head {
		places = append(places, c.via[a])
	}
	slices.Reverse(places)
	return places
}

// Around returns the symbols on either side of a in its context, if it has one.
func (c Contexts) Around(a grammar.Symbol) (before, after []grammar.Symbol, ok bool) {
	if c.cost[a] == graph.Far {
		return nil, nil, false
	}
	path := c.path(a)
	for i, p := range path {
		inner := path[len(path)-1-i]
		before = append(before, c.g.Rule(p.Rule).Body[:p.At]...)
		after = append(after, c.g.Rule(inner.Rule).Body[inner.At+1:]...)
	}
	return before, after, true
}
