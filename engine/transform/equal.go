// Merging the new nonterminals that have the same rules as another, by partition refinement.

package transform

import "slices"

// An equalStep writes one nonterminal for each group that has the same rules.
type equalStep struct {
	leader map[symbol]symbol
	merged []symbol
	before [][]body
}

// mergeEqual writes its leader for each new nonterminal that has one.
func (e *editor) mergeEqual() {
	order := slices.Sorted(slices.Values(e.order())) // so that the oldest of a group leads it
	step := equalStep{leader: e.leadersOf(order), before: slices.Clone(e.alts)}
	replacement := map[symbol]symbol{}
	for _, a := range order {
		if step.leader[a] != a && e.isNew(a) {
			replacement[a] = step.leader[a]
			step.merged = append(step.merged, a)
			e.drop(a)
		}
	}
	if step.merged == nil {
		return
	}
	for _, a := range e.order() {
		e.set(a, renamed(e.alts[a], replacement))
	}
	e.record(step)
}

// leadersOf gives each nonterminal the first that is equal to it. As in minimising an automaton,
// it supposes that all are equal, and parts those whose rules differ until no more can be parted.
func (e *editor) leadersOf(order []symbol) map[symbol]symbol {
	leader := map[symbol]symbol{}
	for _, a := range order {
		leader[a] = order[0]
	}
	for groups := 0; ; {
		first, next := map[string]symbol{}, map[symbol]symbol{}
		for _, a := range order {
			key := keyOf(body{leader[a]}) + keyOf(distinct(renamed(e.alts[a], leader))...)
			if _, ok := first[key]; !ok {
				first[key] = a
			}
			next[a] = first[key]
		}
		if len(first) == groups || !e.charge(e.size/copiesPerWrite) {
			return next
		}
		leader, groups = next, len(first)
	}
}

// undo walks down from the root, and gives each node a rule of its old symbol that is like the one it has.
func (s equalStep) undo(t *workTree, _ []change) {
	for todo := []*node{t.root}; len(todo) > 0; {
		n := todo[len(todo)-1]
		todo = append(todo[:len(todo)-1], n.children...)
		if n.symbol.IsTerminal() || holds(s.before[n.symbol], n.body()) {
			continue
		}
		want := renamed([]body{n.body()}, s.leader)[0]
		at := indexOf(renamed(s.before[n.symbol], s.leader), want)
		for i, x := range s.before[n.symbol][at] {
			if child := n.children[i]; child.symbol != x {
				child.symbol, t.nodes[x] = x, append(t.nodes[x], child)
			}
		}
	}
}
