// Whole sentences that show a conflict. They share a context in which each of two rules can be right.

package analysis

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/internal/graph"
)

// A Witness is two sentences that are alike up to the conflict's token, and use different rules there.
type Witness struct {
	Rules     [2]int
	Sentences [2][]grammar.Symbol
	Read      int // how many tokens come before the choice
}

// IsAmbiguity reports whether the two are one sentence, which then has two trees.
func (w Witness) IsAmbiguity() bool { return slices.Equal(w.Sentences[0], w.Sentences[1]) }

// A fork is the input read, and the parser's stack after each of two choices.
type fork struct {
	read   []grammar.Symbol
	stacks [2][]grammar.Symbol
}

func (c Conflict) forkOf(rules [2]int) (f fork, ok bool) {
	t, g := c.Table, c.Table.Grammar
	key := contextKey{whole: true}
	if !t.Starts(g.Rule(rules[0]).Body, c.Terminal) || !t.Starts(g.Rule(rules[1]).Body, c.Terminal) {
		key.follower = c.Terminal
	}
	before, after, ok := t.context(c.Nonterminal, key)
	if !ok {
		return f, false
	}
	for side, i := range rules {
		f.stacks[side] = slices.Concat(g.Rule(i).Body, after)
	}
	f.read, ok = t.shortest().String(before...)
	return f, ok
}

// pairs lists a few pairs of the cell's rules, in order.
func (c Conflict) pairs() (pairs [][2]int) {
	const most = 6
	rules := c.Rules()
	rules = rules[:min(len(rules), most)]
	for k, i := range rules {
		for _, j := range rules[k+1:] {
			pairs = append(pairs, [2]int{i, j})
		}
	}
	return pairs
}

// Witness gives short sentences for two of the rules. There are none if only useless rules make the conflict.
func (c Conflict) Witness() (Witness, bool) {
	for _, rules := range c.pairs() {
		if w, ok := c.WitnessOf(rules); ok {
			return w, true
		}
	}
	return Witness{}, false
}

// WitnessOf is Witness for two given rules of the cell.
func (c Conflict) WitnessOf(rules [2]int) (Witness, bool) {
	f, ok := c.forkOf(rules)
	if !ok {
		return Witness{}, false
	}
	w, starts := Witness{Rules: rules, Read: len(f.read)}, c.Table.findStarts(c.Terminal)
	for side, stack := range f.stacks {
		rest, ok := starts.complete(stack)
		if !ok {
			return Witness{}, false
		}
		w.Sentences[side] = slices.Concat(f.read, rest)
	}
	return w, true
}

// starts knows for each nonterminal a shortest string that starts with one terminal.
type starts struct {
	*LL1
	terminal grammar.Symbol
	cost     []int
	via      []Place // of the symbol that gives the terminal; those before it vanish
}

func (t *LL1) findStarts(terminal grammar.Symbol) starts {
	g := t.Grammar
	frontier := graph.NewFrontier(g.NumNonterminals())
	s := starts{t, terminal, frontier.Cost, make([]Place, g.NumNonterminals())}
	offer := func(p Place, cost int) {
		r := g.Rule(p.Rule)
		if t.Nullable.All(r.Body[:p.At]) && frontier.Offer(int(r.Head), graph.Sum(cost, t.shortest().Length(r.Body[p.At+1:]...))) {
			s.via[r.Head] = p
		}
	}
	for i, r := range g.Rules() {
		if at := slices.Index(r.Body, terminal); at >= 0 {
			offer(Place{i, at}, 1)
		}
	}
	for a := range frontier.Nearest {
		for _, p := range t.places()[a] {
			offer(p, s.cost[a])
		}
	}
	return s
}

// complete gives a shortest string that a stack derives with the terminal next.
func (s starts) complete(stack []grammar.Symbol) ([]grammar.Symbol, bool) {
	if s.terminal == s.Grammar.End() && !s.Grammar.OwnsEnd() {
		return nil, s.Nullable.All(stack)
	}
	best, least := -1, graph.Far
	for at, x := range s.Nullable.leading(stack) {
		cost := graph.Far
		if x == s.terminal {
			cost = 1
		} else if !x.IsTerminal() {
			cost = s.cost[x]
		}
		cost = graph.Sum(cost, s.shortest().Length(stack[at+1:]...))
		if cost < least {
			best, least = at, cost
		}
	}
	if best < 0 {
		return nil, false
	}
	form := stack[best:]
	for !form[0].IsTerminal() {
		p := s.via[form[0]]
		form = slices.Concat(s.Grammar.Rule(p.Rule).Body[p.At:], form[1:])
	}
	return s.shortest().String(form...)
}

// Ambiguity looks for one sentence that two of the rules can both lead to. Finding none proves nothing.
func (c Conflict) Ambiguity() (Witness, bool) {
	if w, ok := c.Witness(); ok && w.IsAmbiguity() {
		return w, true
	}
	for _, rules := range c.pairs() {
		f, ok := c.forkOf(rules)
		if !ok {
			continue
		}
		if common, ok := c.Table.commonString(f.stacks); ok {
			sentence := slices.Concat(f.read, common)
			return Witness{rules, [2][]grammar.Symbol{sentence, sentence}, len(f.read)}, true
		}
	}
	return Witness{}, false
}

// commonString runs two parsers side by side, breadth first, until their stacks are alike.
func (t *LL1) commonString(stacks [2][]grammar.Symbol) ([]grammar.Symbol, bool) {
	const mostStates = 4000
	type state struct{ done, x, y []grammar.Symbol }
	g, height := t.Grammar, t.corners().Of
	seen := map[uint64]bool{}
	for queue := []state{{nil, stacks[0], stacks[1]}}; len(queue) > 0 && len(seen) < mostStates; queue = queue[1:] {
		s := queue[0]
		alike := grammar.CommonPrefix(s.x, s.y)
		done, x, y := slices.Concat(s.done, alike), s.x[len(alike):], s.y[len(alike):]
		if t.Nullable.All(x) && t.Nullable.All(y) {
			return t.shortest().String(done...)
		}
		key := grammar.Hash(0, x) ^ grammar.Hash(1, y)<<1
		if seen[key] || !t.canStartAlike(x, y) {
			continue
		}
		seen[key] = true
		// Expand the top symbol that stands higher, as it may lead down to the other.
		if x[0].IsTerminal() || !y[0].IsTerminal() && height[y[0]] > height[x[0]] {
			x, y = y, x
		}
		for _, i := range g.RulesOf(x[0]) {
			queue = append(queue, state{done, slices.Concat(g.Rule(i).Body, x[1:]), y})
		}
	}
	return nil, false
}

func (t *LL1) canStartAlike(x, y []grammar.Symbol) bool {
	first, second := t.NewSet(), t.NewSet()
	t.AddFirst(first, x)
	t.AddFirst(second, y)
	return first.Meets(second)
}
