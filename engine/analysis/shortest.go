package analysis

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/internal/graph"
	"grepl/engine/limit"
)

// cheapest holds each nonterminal's cheapest complete tree.
type cheapest struct {
	g        *grammar.Grammar
	terminal int // what a leaf costs
	cost     []int
	rule     []int
}

// findCheapest is Knuth's generalisation of Dijkstra's algorithm (1977).
func findCheapest(g *grammar.Grammar, ruleCost, terminalCost int) cheapest {
	frontier := graph.NewFrontier(g.NumNonterminals())
	c := cheapest{g, terminalCost, frontier.Cost, make([]int, g.NumNonterminals())}
	offer := func(i int) {
		if r := g.Rule(i); frontier.Offer(int(r.Head), graph.Sum(ruleCost, c.of(r.Body...))) {
			c.rule[r.Head] = i
		}
	}
	in, waits := occurrences(g), make([]int, len(g.Rules()))
	for _, rules := range in {
		for _, i := range rules {
			waits[i]++
		}
	}
	for i, n := range waits {
		if n == 0 {
			offer(i)
		}
	}
	for a := range frontier.Nearest {
		for _, i := range in[a] {
			waits[i]--
			if waits[i] == 0 {
				offer(int(i))
			}
		}
	}
	return c
}

func (c cheapest) of(symbols ...grammar.Symbol) int {
	total := 0
	for _, x := range symbols {
		if x.IsTerminal() {
			total = graph.Sum(total, c.terminal)
		} else {
			total = graph.Sum(total, c.cost[x])
		}
	}
	return total
}

// grow gives each of the nodes its cheapest tree.
func (c cheapest) grow(nodes []trees.Node) {
	for i := range nodes {
		nodes[i].Walk(false, func(n *trees.Node) {
			if !n.Symbol.IsTerminal() {
				n.Expand(c.g, c.rule[n.Symbol])
			}
		})
	}
}

// findErasures prices a nonterminal by the steps in which it derives ε.
func findErasures(g *grammar.Grammar) cheapest { return findCheapest(g, 1, graph.Far) }

// Shortest knows a shortest string of terminals for each nonterminal.
type Shortest struct{ cheapest }

// FindShortest takes time n log n in the size of g.
func FindShortest(g *grammar.Grammar) Shortest { return Shortest{findCheapest(g, 0, 1)} }

// Length is that of the shortest string that the symbols derive, or graph.Far.
func (s Shortest) Length(symbols ...grammar.Symbol) int { return s.of(symbols...) }

// String returns that string. It fails if there is none, or if it is absurdly long.
func (s Shortest) String(symbols ...grammar.Symbol) ([]grammar.Symbol, bool) {
	if s.of(symbols...) > limit.SentenceLength.Max {
		return nil, false
	}
	out, todo := []grammar.Symbol{}, slices.Clone(symbols)
	for len(todo) > 0 {
		x := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if x.IsTerminal() {
			out = append(out, x)
		} else if s.cost[x] > 0 {
			todo = append(todo, s.g.Rule(s.rule[x]).Body...)
		}
	}
	slices.Reverse(out)
	return out, true
}
