// The machine that the top-down parsers share. It has a focus, which is the top
// of its stack, and a token to match. The parsers of oracle.go, backtrack.go and
// predictive.go differ only in how they choose a rule.

package trace

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
)

// What keeps the machine from matching.
type (
	leftOver struct{ position int } // the stack is empty, but the input is not
	mismatch struct {
		wanted   grammar.Symbol
		position int
	}
)

func (t *Trace) startTopDown() {
	t.end.stack = &cell{symbol: t.Grammar.Start()}
	t.topDown = true
	t.focusApart = true
	t.layout = t.machineTable
}

// needsRule reports whether the focus is a nonterminal.
func (t *Trace) needsRule() bool { return t.end.stack != nil && !t.end.stack.symbol.IsTerminal() }

// expand pops the focus, and pushes the body of a rule with its first symbol on top.
func (t *Trace) expand(rule int, parent *frame) {
	t.record(Expand, rule, nil)
	t.Rules = append(t.Rules, rule)
	focus, body := t.end.stack, t.Grammar.Rule(rule).Body
	t.end.stack = focus.below
	cells := make([]cell, len(body))
	for i, x := range slices.Backward(body) {
		cells[i] = cell{x, focus.level + 1, t.end.stack, parent}
		t.end.stack = &cells[i]
	}
}

// match pops the terminal in focus, and reads the token.
func (t *Trace) match() {
	t.record(Match, trees.NoRule, nil)
	t.end.stack = t.end.stack.below
	t.end.Position++
}

// matchOrAccept makes the move that needs no rule, or gives the problem.
func (t *Trace) matchOrAccept() (problem fact) {
	switch focus := t.end.stack; {
	case focus == nil && t.allRead():
		t.accept()
	case focus == nil:
		return leftOver{t.end.Position}
	case !t.allRead() && focus.symbol == t.next():
		t.match()
	default:
		return mismatch{focus.symbol, t.end.Position}
	}
	return nil
}

// growTree builds as much of the tree as the rules give, with the texts that were matched.
func (t *Trace) growTree() {
	d, _ := trees.Apply(t.Grammar, t.Rules, false) // each was applied to the leftmost nonterminal
	for i, leaf := range d.Frontier() {
		if i < t.end.Position {
			leaf.Text = t.Input.Tokens[i].Text
		}
	}
	t.Tree = d.Node
}

// TreeBefore gives the tree that a top-down parser has built before a step, or nil for any
// other parser. A nonterminal that is not yet expanded is a leaf.
func (t *Trace) TreeBefore(s Step) *trees.Node {
	if !t.topDown {
		return nil
	}
	var root *trees.Node
	nodes := map[*cell]*trees.Node{}
	nodeOf := func(c *cell) *trees.Node {
		if nodes[c] == nil { // at the start, and where recovery starts again
			root = new(trees.Leaf(c.symbol))
			nodes[c] = root
		}
		return nodes[c]
	}
	nodeOf(t.Steps[0].stack)
	for _, i := range t.standingAt(s) {
		switch step := t.Steps[i]; step.Action {
		case Match:
			nodeOf(step.stack).Text = t.Input.Tokens[step.Position].Text
		case Expand:
			n, pushed := nodeOf(step.stack), t.after(i).stack
			n.Expand(t.Grammar, step.Rule)
			for k := range n.Children {
				nodes[pushed] = &n.Children[k]
				pushed = pushed.below
			}
		}
	}
	if s.stack != nil {
		nodeOf(s.stack)
	}
	return root
}
