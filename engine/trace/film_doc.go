package trace

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/parse"
)

// A chooser is the table in which a parser looks up its moves.
type chooser interface {
	grid() *display.Table // nil if it is too large to show
	cell(s Step, next grammar.Symbol) (row, column int, name display.Line)
}

// largestGrid bounds the cells of the table beside a tree. Each medium shows as much of it as fits.
const largestGrid = 4000

// A camera films a run. It knows the node of the tree that each cell of a stack stands for.
type camera struct {
	*Trace
	*display.Film
	nodes map[*cell]int
}

// film has a shot before each of the steps that have rows, and one after the last if that is no ending.
func (t *Trace) film(rows []int, allRows int) *display.Film {
	c := camera{t, &display.Film{}, map[*cell]int{}}
	for i := range t.Input.Tokens {
		c.Film.Input = append(c.Film.Input, t.token(i))
	}
	if !t.Grammar.OwnsEnd() {
		c.Film.Input = append(c.Film.Input, t.Grammar.ShowEnd())
	}
	if t.chooser != nil {
		c.Table = t.chooser.grid()
	}
	if predictive, ok := t.chooser.(ll1Chooser); ok {
		c.TableOf = predictive.gridOf
	}
	for i, count := range rows {
		c.shoot(t.Steps[i], count)
		c.describe(i)
		c.change(i)
		c.perform(i)
	}
	if len(rows) < len(t.Steps) {
		c.shoot(t.Steps[len(rows)], allRows).Says = display.Text("And so on.")
	} else if !t.endsInVerdict() {
		c.shoot(t.end, allRows).Says = c.lastWords()
	}
	c.Shots[len(c.Shots)-1].Rows = allRows
	return c.Film
}

// endsInVerdict reports whether the last step says how the run ends. An error that was recovered from does not.
func (t *Trace) endsInVerdict() bool {
	if _, wentOn := t.verdict.(recovered); wentOn || len(t.Steps) == 0 {
		return false
	}
	last := t.Steps[len(t.Steps)-1].Action
	return last == Accept || last == Fail
}

func (c camera) lastWords() display.Line {
	switch c.Outcome {
	case Loops:
		return display.F("%s: it would go on like this for ever, and never read another token.", display.Bad("Loops"))
	case Incomplete:
		return display.Text("The choices have run out.")
	}
	return display.Text("The run ends here.")
}

// shoot adds a shot of the state before a step.
func (c camera) shoot(s Step, rows int) *display.Shot {
	shot := display.Shot{Cursor: s.Position, Stack: c.stack(s.stack), Row: display.Nowhere, Rows: rows}
	if _, isPredictive := c.chooser.(ll1Chooser); isPredictive {
		shot.Stack = c.stackOnEnd(s.stack)
	}
	if c.topDown && s.stack != nil {
		if _, known := c.nodes[s.stack]; !known { // at the start, and where recovery starts again
			c.nodes[s.stack] = c.Add(c.symbol(s.stack.symbol), display.Nowhere, len(c.Shots))
		}
		shot.Focus = []int{c.nodes[s.stack]}
		if c.focusApart {
			shot.Stack = c.stack(s.stack.below)
		}
	}
	if c.bottomUp {
		shot.Stack = c.states(s.stack, true)
	}
	if s.Action == Reduce {
		shot.Focus = c.topNodes(s.stack, len(c.Grammar.Rule(s.Rule).Body))
	}
	c.Shots = append(c.Shots, shot)
	return &c.Shots[len(c.Shots)-1]
}

// topNodes gives the nodes of the top n cells of a stack, top first.
func (c camera) topNodes(top *cell, n int) (nodes []int) {
	for ; len(nodes) < n; top = top.below {
		nodes = append(nodes, c.nodes[top])
	}
	return nodes
}

// describe says in the i-th shot what its step will do, and why.
func (c camera) describe(i int) {
	s, shot := c.Steps[i], &c.Shots[i]
	shot.Says = c.says(i)
	shot.Stuck = s.Action == Fail || s.Action == Backtrack
	next := c.Grammar.End()
	if s.Position < len(c.Trace.Input.Tokens) {
		next = c.Trace.Input.Tokens[s.Position].Symbol
	}
	if c.chooser == nil || next == parse.Unknown {
		return
	}
	var name display.Line
	shot.Row, shot.Column, name = c.chooser.cell(s, next)
	if name != nil {
		shot.Says = display.F("Look up %s. %s", name, shot.Says)
	}
}

func (c camera) says(i int) display.Line {
	s := c.Steps[i]
	rule := func() display.Line { return display.F("rule %s: %s", number(s.Rule), c.Grammar.ShowRule(s.Rule)) }
	switch s.Action {
	case Expand:
		if i > 0 && c.Steps[i-1].Action == Backtrack {
			return display.F("Back at %s, with the input as it was then. Try %s.", c.symbol(s.stack.symbol), rule())
		}
		return display.F("Expand %s by %s.", c.symbol(s.stack.symbol), rule())
	case Match:
		return display.F("%s matches the token in hand, %s. Read it.", c.symbol(s.stack.symbol), c.token(s.Position))
	case Backtrack:
		return display.F("%s: %s. Undo the latest choice that has another alternative, %s.", display.Bad("Dead end"), s.detail.line(c.Trace), rule())
	case Shift:
		return display.F("Shift %s.", c.token(s.Position))
	case Reduce:
		return display.F("Reduce by %s.", rule())
	case Accept:
		return display.Text("The tree is whole, and all the input is read. Accept.")
	}
	return display.F("%s: %s.", display.Bad("Error"), s.detail.line(c.Trace))
}

// change makes the nodes that the i-th step adds, and ends those that it takes away.
func (c camera) change(i int) {
	s, top := c.Steps[i], c.after(i).stack
	switch s.Action {
	case Expand:
		body := c.Grammar.Rule(s.Rule).Body
		for _, x := range body {
			c.nodes[top] = c.Add(c.symbol(x), c.nodes[s.stack], i+1)
			top = top.below
		}
		if len(body) == 0 {
			c.Add(display.Mark(grammar.Epsilon), c.nodes[s.stack], i+1)
		}
	case Backtrack:
		for n, node := range slices.Backward(c.Nodes) {
			if node.From <= c.after(i).standing {
				break
			}
			c.Nodes[n].Until = min(node.Until, i+1)
		}
	case Shift:
		c.nodes[top] = c.Add(c.symbol(top.symbol), display.Nowhere, i+1)
	case Reduce:
		c.nodes[top] = c.Add(c.symbol(top.symbol), display.Nowhere, i+1)
		for _, child := range c.Shots[i].Focus {
			c.Nodes[child].Parent = c.nodes[top]
		}
		if len(c.Shots[i].Focus) == 0 {
			c.Add(display.Mark(grammar.Epsilon), c.nodes[top], i+1)
		}
	}
}
