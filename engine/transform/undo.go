// How each step is undone on a tree. Functions here recurse over rules at most, never over the tree.

package transform

import (
	"slices"

	"grepl/engine/grammar"
)

// Steps that only drop rules leave every tree as it is.

func (terminatingStep) undo(*workTree, []change) {}
func (reachableStep) undo(*workTree, []change)   {}
func (emptiedStep) undo(*workTree, []change)     {}

func (s startStep) undo(t *workTree, _ []change) {
	if t.root.symbol == s.start {
		t.root = t.root.children[0]
	}
}

// Steps that name parts of bodies are undone by putting each part in the place of its name.

func (s factorStep) repairFor(t *workTree, _ change, _ body) repair {
	return func(n *node) {
		last := len(n.children) - 1
		n.children = slices.Concat(n.children[:last], t.open(n.children[last], s.since))
	}
}

func (s groupStep) undo(t *workTree, changes []change) { t.spliceFrom(s.groups[0], changes) }
func (s wrapStep) undo(t *workTree, changes []change)  { t.spliceFrom(s.wrappers[0], changes) }
func (s pairStep) undo(t *workTree, changes []change)  { t.spliceFrom(s.links[0], changes) }

// spliceFrom splices out a step's first new nonterminal, and those that it numbered after it.
func (t *workTree) spliceFrom(first symbol, changes []change) {
	var splice func(out, children []*node) []*node
	splice = func(out, children []*node) []*node {
		for _, child := range children {
			if child.symbol >= first {
				out = splice(out, child.children)
			} else {
				out = append(out, child)
			}
		}
		return out
	}
	t.repairAll(changes, func(symbol, body) repair {
		return func(n *node) { n.children = splice(nil, n.children) }
	})
}

// Steps that split a nonterminal into kinds are undone by forgetting the kinds.

func (s tierStep) undo(t *workTree, changes []change) {
	t.removeAddedUnits(changes)
	t.relabel(s.next, s.here)
}

func (s statementStep) undo(t *workTree, changes []change) {
	t.removeAddedUnits(changes)
	for _, a := range s.statements {
		t.relabel(s.matched[a], a)
		t.relabel(s.open[a], a)
	}
}

func (s layersStep) undo(t *workTree, _ []change) {
	for _, a := range s.layers {
		for _, n := range t.nodes[a] {
			for n.symbol == a && len(n.children) == 1 && slices.Contains(s.layers, n.children[0].symbol) {
				n.skipOnlyChild()
			}
		}
	}
	for _, a := range s.layers[1:] {
		t.relabel(a, s.layers[0])
	}
}

// removeAddedUnits takes out the unit rules that a step added.
func (t *workTree) removeAddedUnits(changes []change) {
	t.repairAll(changes, func(_ symbol, b body) repair {
		if isUnit(b) {
			return (*node).skipOnlyChild
		}
		return nil
	})
}

// Steps that remove left recursion are undone by turning each chain of tails over.

func (s directStep) undo(t *workTree, changes []change) {
	t.turnOver([]cornerTails{{s.head, map[symbol]symbol{s.head: s.tail}}}, changes)
}
func (s cornerStep) undo(t *workTree, changes []change)     { t.turnOver(s.tails, changes) }
func (s allCornersStep) undo(t *workTree, changes []change) { t.turnOver(s.tails, changes) }

// turnOver reads A -> β A_X, A_X -> γ A_Y, … as X -> β, Y -> X γ, … up to A.
func (t *workTree) turnOver(all []cornerTails, changes []change) {
	seen := map[symbol]symbol{} // the X of each A_X
	for _, tails := range all {
		for x, tail := range tails.of {
			seen[tail] = x
		}
	}
	cutTail := func(children []*node) (rest []*node, tail *node) {
		if last := len(children) - 1; last >= 0 {
			if _, isTail := seen[children[last].symbol]; isTail {
				return children[:last], children[last]
			}
		}
		return children, nil
	}
	turn := func(n *node) {
		children, tail := cutTail(n.children)
		for tail != nil {
			x := seen[tail.symbol]
			if x == n.symbol && len(tail.children) == 0 { // A_A -> ε
				break
			}
			var gamma []*node
			gamma, tail = cutTail(tail.children)
			children = slices.Concat([]*node{t.add(x, children...)}, gamma)
		}
		n.children = children
	}
	t.repairAll(changes, func(symbol, body) repair { return turn })
}

// repairFor gathers each δ under a B again.
func (s substitutionStep) repairFor(t *workTree, _ change, b body) repair {
	for _, alt := range s.before {
		places := s.places(alt)
		lengths, ok := s.match(alt, places, 0, b)
		if !ok {
			continue
		}
		return func(n *node) {
			children := slices.Clone(n.children)
			for i, at := range places {
				end := at + lengths[i]
				gathered := t.add(s.expanded, slices.Clone(children[at:end])...)
				children = slices.Replace(children, at, end, gathered)
			}
			n.children = children
		}
	}
	return nil
}

// match finds the length of a δ for each place, such that alt[from:] expands to b.
func (s substitutionStep) match(alt body, places []int, from int, b body) (lengths []int, ok bool) {
	if len(places) == 0 {
		return nil, slices.Equal(alt[from:], b)
	}
	between := alt[from:places[0]]
	if !hasPrefix(between)(b) {
		return nil, false
	}
	b = b[len(between):]
	for _, delta := range s.deltas {
		if !hasPrefix(delta)(b) {
			continue
		}
		if later, ok := s.match(alt, places[1:], places[0]+1, b[len(delta):]); ok {
			return append([]int{len(delta)}, later...), true
		}
	}
	return nil, false
}

// undo puts a tree of ε in for each symbol that was left out.
func (s epsilonStep) undo(t *workTree, changes []change) {
	rules := slices.Concat(s.before...) // as the marking numbers them
	var emptyTree func(a symbol) *node
	emptyTree = func(a symbol) *node {
		n := t.add(a)
		// The rule that marked it cannot lead in a circle.
		for _, x := range rules[s.nullable.Rule(a)] {
			if t.err == nil {
				n.children = append(n.children, emptyTree(x))
			}
		}
		return n
	}
	t.repairAll(changes, func(head symbol, b body) repair {
		for _, alt := range s.before[head] {
			places, ok := s.leftOut(alt, b)
			if !ok {
				continue
			}
			return func(n *node) {
				children := append(make([]*node, 0, len(alt)), n.children...)
				for _, at := range places {
					children = slices.Insert(children, at, emptyTree(alt[at]))
				}
				n.children = children
			}
		}
		return nil
	})
}

// leftOut finds places of nullable symbols without which alt is the version. Keeping
// each symbol that fits is safe, as a later one like it could go in its stead.
func (s epsilonStep) leftOut(alt, version body) (places []int, ok bool) {
	for at, x := range alt {
		switch {
		case startsWith(x)(version):
			version = version[1:]
		case s.nullable.Has(x):
			places = append(places, at)
		default:
			return nil, false
		}
	}
	return places, len(version) == 0
}

// undo has nothing to do for a dropped alternative, as no node has that rule.
func (s dropStep) undo(t *workTree, changes []change) { s.leftOut.undo(t, changes) }

// undo puts back the unit rules that led to a rule's owner.
func (s unitStep) undo(t *workTree, changes []change) {
	t.repairAll(changes, func(head symbol, b body) repair {
		path := unitPath(s.before, head, func(a symbol) bool { return holds(s.before[a], b) })
		return func(n *node) { n.children = t.under(path[1:], n.children) }
	})
}

// unitPath finds a shortest chain of unit rules to a goal, and lists it with both its ends.
// If there is none, it lists only the start.
func unitPath(rules [][]body, from symbol, isGoal func(symbol) bool) []symbol {
	parent := map[symbol]symbol{from: from}
	for queue := []symbol{from}; len(queue) > 0; queue = queue[1:] {
		a := queue[0]
		if isGoal(a) {
			path := []symbol{a}
			for a != from {
				a = parent[a]
				path = append(path, a)
			}
			slices.Reverse(path)
			return path
		}
		for _, b := range rules[a] {
			if !isUnit(b) {
				continue
			}
			if _, seen := parent[b[0]]; !seen {
				parent[b[0]] = a
				queue = append(queue, b[0])
			}
		}
	}
	return []symbol{from}
}

// under hangs children from a chain of nodes, and gives its top as the children of another.
func (t *workTree) under(chain []symbol, children []*node) []*node {
	for _, a := range slices.Backward(chain) {
		children = []*node{t.add(a, children...)}
	}
	return children
}

// undo goes round the cycles: from a leader to the member that had the rule, and
// from each member that the rule named to its leader.
func (s mergeStep) undo(t *workTree, changes []change) {
	leader, members := map[symbol]symbol{}, map[symbol][]symbol{}
	for _, cycle := range s.cycles {
		members[cycle[0]] = cycle
		for _, a := range cycle {
			leader[a] = cycle[0]
		}
	}
	path := func(from, to symbol) []symbol {
		return unitPath(s.before, from, func(a symbol) bool { return a == to })
	}
	var detours []*node
	t.repairAll(changes, func(head symbol, b body) repair {
		old := s.original(append([]symbol{head}, members[head]...), b, leader)
		toOwner, toLeaders := path(head, old.Head)[1:], make([][]symbol, len(b))
		for i, x := range old.Body {
			if x != b[i] {
				chain := path(x, b[i])
				toLeaders[i] = chain[:len(chain)-1]
			}
		}
		return func(n *node) {
			for i, chain := range toLeaders {
				if chain != nil {
					n.children[i] = t.under(chain, []*node{n.children[i]})[0]
					detours = append(detours, n.children[i])
				}
			}
			n.children = t.under(toOwner, n.children)
		}
	})
	for _, n := range detours {
		n.cutCircles()
	}
}

// original finds a rule of one of the heads whose body becomes b when leaders stand for their cycles.
func (s mergeStep) original(heads []symbol, b body, leader map[symbol]symbol) grammar.Rule {
	for _, a := range heads {
		if at := indexOf(renamed(s.before[a], leader), b); at >= 0 {
			return grammar.Rule{Head: a, Body: s.before[a][at]}
		}
	}
	return grammar.Rule{Head: heads[0], Body: b}
}

// cutCircles shortens the chain of unit rules under n until no symbol comes twice.
func (n *node) cutCircles() {
	for ; n.symbol != discarded && len(n.children) == 1; n = n.children[0] {
		depth, repeat := 0, 0
		for below := n; len(below.children) == 1; {
			below = below.children[0]
			depth++
			if below.symbol == n.symbol {
				repeat = depth
			}
		}
		for range repeat {
			n.skipOnlyChild()
		}
		if len(n.children) != 1 {
			return
		}
	}
}
