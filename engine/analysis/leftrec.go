// Left recursion and cycles, found as the strongly connected components of a
// graph over the nonterminals (Tarjan, 1972), in linear time.

package analysis

import (
	"slices"
	"sync"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/internal/graph"
)

// A Kind is one way of being left-recursive.
type Kind string

// The kinds of left recursion. A nonterminal can have several.
const (
	Direct   Kind = "direct"   // A -> A α
	Indirect Kind = "indirect" // through other nonterminals, each first in its body
	Hidden   Kind = "hidden"   // behind symbols that derive ε
)

// Corners is the graph that links a head to each nonterminal that can come
// first in one of its bodies. Left recursion is a cycle in it.
type Corners struct {
	graph.Components
	g        *grammar.Grammar
	nullable Marking
	direct   []bool
	visible  graph.Components // of the edges that pass no nullable symbol
	hidden   []bool           // by component: whether it holds an edge that does
	local    []int            // each nonterminal's place in its component
	erasures func() cheapest
}

// FindCorners takes linear time.
func FindCorners(g *grammar.Grammar) *Corners {
	n := g.NumNonterminals()
	c := &Corners{g: g, nullable: Nullable(g), direct: make([]bool, n), local: make([]int, n)}
	c.erasures = sync.OnceValue(func() cheapest { return findErasures(g) })
	all, visible := make(graph.Edges, n), make(graph.Edges, n)
	for _, r := range g.Rules() {
		for at, x := range c.nullable.leading(r.Body) {
			if x.IsTerminal() {
				continue
			}
			all.Add(int(r.Head), int(x))
			if at == 0 {
				visible.Add(int(r.Head), int(x))
				c.direct[x] = c.direct[x] || x == r.Head
			}
		}
	}
	c.Components, c.visible = all.Components(), visible.Components()
	c.hidden = make([]bool, len(c.Members))
	for _, r := range g.Rules() {
		for at, x := range c.nullable.leading(r.Body) {
			if at > 0 && c.Together(r.Head, x) {
				c.hidden[c.Of[x]] = true
			}
		}
	}
	for _, members := range c.Members {
		for i, a := range members {
			c.local[a] = i
		}
	}
	return c
}

// Together reports whether x is a nonterminal in the same component as a.
func (c *Corners) Together(a, x grammar.Symbol) bool { return !x.IsTerminal() && c.Of[a] == c.Of[x] }

// Recursive reports whether a is left-recursive.
func (c *Corners) Recursive(a grammar.Symbol) bool {
	return c.direct[a] || c.hidden[c.Of[a]] || len(c.Members[c.Of[a]]) > 1
}

// HasIndirect reports whether several nonterminals are left-recursive through each other.
func (c *Corners) HasIndirect() bool {
	return slices.ContainsFunc(c.Members, func(members []int32) bool { return len(members) > 1 })
}

// recursiveRule reports whether a rule can bring its own head back to the left.
func (c *Corners) recursiveRule(r grammar.Rule) bool {
	return slices.ContainsFunc(c.nullable.leading(r.Body), func(x grammar.Symbol) bool { return c.Together(r.Head, x) })
}

// A Recursion is one left-recursive nonterminal.
type Recursion struct {
	Nonterminal grammar.Symbol
	Kinds       []Kind
	corners     *Corners
}

// LeftRecursion lists the left-recursive nonterminals in the grammar's order.
func LeftRecursion(g *grammar.Grammar) []Recursion { return FindCorners(g).recursions() }

// recursions is LeftRecursion for a graph that is already at hand.
func (c *Corners) recursions() []Recursion {
	var found []Recursion
	for _, a := range c.g.Nonterminals() {
		r := Recursion{Nonterminal: a, corners: c}
		if c.direct[a] {
			r.Kinds = append(r.Kinds, Direct)
		}
		if len(c.visible.Members[c.visible.Of[a]]) > 1 {
			r.Kinds = append(r.Kinds, Indirect)
		}
		if c.hidden[c.Of[a]] {
			r.Kinds = append(r.Kinds, Hidden)
		}
		if r.Kinds != nil {
			found = append(found, r)
		}
	}
	return found
}

// kindOfStep classes the step from a head down to x, at that place in its body.
func kindOfStep(head, x grammar.Symbol, at int) Kind {
	switch {
	case at > 0:
		return Hidden
	case x == head:
		return Direct
	}
	return Indirect
}

// Derivation returns a shortest derivation A => … => A α of one of r's kinds.
func (r Recursion) Derivation(kind Kind) (*trees.Derivation, error) {
	c, a := r.corners, r.Nonterminal
	g, erase, members := c.g, c.erasures(), c.Members[c.Of[a]]
	// A node is a member, twice over: before and after a step that shows the kind.
	type arrival struct {
		from int
		Place
	}
	frontier, via := graph.NewFrontier(2*len(members)), make([]arrival, 2*len(members))
	origin, goal := 2*c.local[a], 2*c.local[a]+1
	frontier.Offer(origin, 0)
	for node := range frontier.Nearest {
		if node == goal {
			break
		}
		head := grammar.Symbol(members[node/2])
		for _, i := range g.RulesOf(head) {
			cost := graph.Sum(frontier.Cost[node], 1)
			for at, x := range c.nullable.leading(g.Rule(i).Body) {
				shows := kind == kindOfStep(head, x, at)
				if c.Together(a, x) && (shows || kind == Hidden) {
					next := 2*c.local[x] + node%2
					if shows {
						next |= 1
					}
					if frontier.Offer(next, cost) {
						via[next] = arrival{node, Place{i, at}}
					}
				}
				cost = graph.Sum(cost, erase.of(x))
			}
		}
	}
	return witness(g, a, frontier.Cost[goal], func(n *trees.Node) {
		var path []Place
		for node := goal; node != origin; node = via[node].from {
			path = append(path, via[node].Place)
		}
		for _, p := range slices.Backward(path) {
			n.Expand(g, p.Rule)
			erase.grow(n.Children[:p.At])
			n = &n.Children[p.At]
		}
	})
}

// Cycles lists the groups of nonterminals that derive each other alone, as in
// A => B => A, each in the grammar's order.
func Cycles(g *grammar.Grammar) [][]grammar.Symbol {
	nullable := Nullable(g)
	alone, loops := make(graph.Edges, g.NumNonterminals()), make([]bool, g.NumNonterminals())
	for _, r := range g.Rules() {
		candidates := r.Body
		if at := slices.IndexFunc(r.Body, func(x grammar.Symbol) bool { return !nullable.Has(x) }); at >= 0 {
			candidates = r.Body[at : at+1]
			if r.Body[at].IsTerminal() || !nullable.All(r.Body[at+1:]) {
				continue
			}
		}
		for _, x := range candidates {
			alone.Add(int(r.Head), int(x))
			loops[x] = loops[x] || x == r.Head
		}
	}
	return Groups(alone.Components(), func(a grammar.Symbol) bool { return loops[a] })
}

// Groups lists, in the grammar's order, the components that hold a cycle: those
// of several nonterminals, or of one that loops.
func Groups(c graph.Components, loops func(grammar.Symbol) bool) [][]grammar.Symbol {
	var groups [][]grammar.Symbol
	for _, members := range c.Members {
		if len(members) == 1 && !loops(grammar.Symbol(members[0])) {
			continue
		}
		group := make([]grammar.Symbol, len(members))
		for i, a := range members {
			group[i] = grammar.Symbol(a)
		}
		slices.Sort(group)
		groups = append(groups, group)
	}
	slices.SortStableFunc(groups, slices.Compare)
	return groups
}
