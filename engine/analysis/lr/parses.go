// From the steps of a search to whole trees.

package lr

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/internal/graph"
)

// A Parse is a tree whose parser meets a conflict, and takes one of its actions.
// Nonterminals that do not matter are left as leaves.
type Parse struct {
	Action Action
	Tree   trees.Tree
	// Read and Rest are a shortest sentence of the tree, cut before the conflict's token.
	// They keep their nonterminals if that is absurdly long.
	Read, Rest []grammar.Symbol
}

// Difference gives the smallest subtrees of an ambiguity's two trees, outside which they are the same.
// One is a bare leaf if the other derives just that symbol again.
func Difference(parses []Parse) [2]trees.Tree {
	first, second := parses[0].Tree, parses[1].Tree
	for first.Rule == second.Rule {
		var differing []int
		for i := range first.Children {
			if !isSameTree(first.Children[i], second.Children[i]) {
				differing = append(differing, i)
			}
		}
		if len(differing) != 1 {
			break
		}
		first, second = first.Child(differing[0]), second.Child(differing[0])
	}
	return [2]trees.Tree{first, second}
}

// isSameTree tells a leaf from a node whose rule is empty.
func isSameTree(x, y trees.Node) bool {
	return x.Symbol == y.Symbol && x.Rule == y.Rule && slices.EqualFunc(x.Children, y.Children, isSameTree)
}

func (s *forkSearch) parses(f *fork, actions [2]Action) []Parse {
	return []Parse{s.parse(f, 0, actions[0]), s.parse(f, 1, actions[1])}
}

// parse does again what one parser of a fork did, and then finishes its sentence.
func (s *forkSearch) parse(f *fork, side int, action Action) Parse {
	var steps []step
	for at := f; at.before != nil; at = at.before {
		if at.step.side == side || at.step.side == bothSides {
			steps = append(steps, at.step)
		}
	}
	slices.Reverse(steps)
	var nodes []trees.Node
	for _, state := range s.fromStart(f.shared)[1:] {
		nodes = append(nodes, trees.Leaf(s.entry(state)))
	}
	read := len(nodes)
	for _, step := range append(steps, s.finish(s.fromStart(f.stacks[side]))...) {
		if step.rule == noRule {
			nodes = append(nodes, trees.Leaf(step.symbol))
			continue
		}
		r := s.g.Rule(step.rule)
		cut := len(nodes) - len(r.Body)
		nodes = append(nodes[:cut:cut], trees.Node{Symbol: r.Head, Rule: int32(step.rule), Children: nodes[cut:]})
	}
	tree := trees.Tree{Grammar: s.g, Node: &nodes[0]}
	var leaves []grammar.Symbol
	for _, leaf := range tree.Frontier() {
		leaves = append(leaves, leaf.Symbol)
	}
	rest := leaves[read:]
	for len(rest) > 0 && !rest[0].IsTerminal() {
		rest = slices.Concat(s.g.Rule(s.leads[rest[0]]).Body, rest[1:])
	}
	return Parse{action, tree, s.shortestOf(leaves[:read]), s.shortestOf(rest)}
}

// shortestOf gives a shortest sentence of a form, or the form itself if that is too long.
func (t *Table) shortestOf(form []grammar.Symbol) []grammar.Symbol {
	if sentence, ok := t.shortest().String(form...); ok {
		return sentence
	}
	return form
}

// An ending is a way to finish some of the rules that are open on a stack. It leaves a state on the lowest ones.
type ending struct {
	height int
	top    int32
	length int // of the input that it needs
	steps  []step
}

// finish gives the steps that lead from a stack to acceptance on the least input, by Dijkstra's search.
func (t *Table) finish(stack []int32) []step {
	done := map[[2]int]bool{}
	for open := []ending{{height: len(stack) - 1, top: stack[len(stack)-1]}}; ; {
		best := 0
		for i, e := range open {
			if e.length < open[best].length {
				best = i
			}
		}
		e := open[best]
		open = slices.Delete(open, best, best+1)
		if e.top == acceptState {
			return e.steps
		}
		if done[[2]int{e.height, int(e.top)}] {
			continue
		}
		done[[2]int{e.height, int(e.top)}] = true
		for _, item := range t.states[e.top].kernel {
			rule, rest, height := int(t.dots[item].rule), t.rest(item), e.height-t.read(item)+1
			steps := slices.Clone(e.steps)
			for _, x := range rest {
				steps = append(steps, step{rule: noRule, symbol: x})
			}
			top := int32(t.Goto(int(stack[height-1]), t.g.Rule(rule).Head))
			open = append(open, ending{height, top, graph.Sum(e.length, t.shortest().Length(rest...)), append(steps, step{rule: rule})})
		}
	}
}
