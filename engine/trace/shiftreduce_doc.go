package trace

import (
	"slices"
	"strconv"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
)

func (n noAction) line(t *Trace) display.Line {
	expected := slices.DeleteFunc(t.Grammar.Lookaheads(), func(x grammar.Symbol) bool { return len(n.table.Actions(n.state, x)) == 0 })
	if len(expected) == 0 {
		return display.F("state %s has no action", display.Int(n.state))
	}
	return display.F("state %s needs %s", display.Int(n.state), display.Or(display.Each(expected, t.Grammar.ShowLookahead)))
}

func (m manyActions) line(t *Trace) display.Line {
	actions := display.Each(m.actions, func(a lr.Action) display.Line {
		if a.Move == lr.Reduce {
			return display.F("reduce by %s", t.Grammar.ShowRule(a.Target))
		}
		return display.Text(string(a.Move))
	})
	return display.F("state %s holds %s", display.Int(m.state), display.And(actions))
}

func (n notInClass) line(t *Trace) display.Line {
	return display.F("%s The grammar is not %s.", n.verdict.line(t), display.Text(lr.ClassName(n.kind)))
}

func (pastEndMarker) line(*Trace) display.Line {
	return display.Text("the input goes on after its end marker")
}

func (e endlessReductions) line(*Trace) display.Line {
	return display.F("%s: state %s comes back with no token read, so the reductions would never end. The grammar has a cycle, or hidden left recursion.",
		display.Bad("Loops"), display.Int(e.state))
}

// states writes the states on the stack from the bottom up, perhaps each after the symbol that led to it.
func (t *Trace) states(top *cell, withSymbols bool) display.Line {
	var parts []display.Line
	for count := 0; top != nil && count < shown; count++ {
		parts = append(parts, display.Text(strconv.Itoa(int(top.level))))
		if withSymbols {
			parts = append(parts, t.symbol(top.symbol))
		}
		top = top.below
	}
	if top == nil {
		parts = append(parts, display.Text("0"))
	} else {
		parts = append(parts, display.Mark("…"))
	}
	slices.Reverse(parts)
	return spaced(parts)
}

// bottomUpTable shows the moves, and then the trees that stand on the stack.
func (t *Trace) bottomUpTable(found []trees.Node) display.Doc {
	d := t.table([]string{"States", "Symbols", "Input", "Action"}, nil, func(i int, _ Step) []display.Line {
		s := t.Steps[i]
		return []display.Line{t.states(s.stack, false), t.stack(s.stack), t.unread(s.Position, true), t.row(i)}
	})
	const small = 200 // steps, past which the trees would not fit a page
	if len(found) == 0 || len(t.Steps) > small {
		return d
	}
	// Each inner node carries the number of the reduction that made it.
	count := 0
	var draw func(n *trees.Node) *display.Tree
	draw = func(n *trees.Node) *display.Tree {
		if n.Rule == trees.NoRule {
			return trees.Tree{Grammar: t.Grammar, Node: n}.Doc()[0].(*display.Tree)
		}
		out := &display.Tree{}
		for i := range n.Children {
			out.Children = append(out.Children, draw(&n.Children[i]))
		}
		count++
		if len(n.Children) == 0 {
			out.Children = []*display.Tree{{Label: display.Mark(grammar.Epsilon)}}
		}
		out.Label = display.F("%s%s", t.Grammar.Show().Symbol(n.Symbol), display.Dim("("+strconv.Itoa(count)+")"))
		return out
	}
	var columns display.Columns
	for i := range found {
		columns = append(columns, display.Doc{draw(&found[i])})
	}
	return append(d, display.Say("The tree grows from its leaves, a node for each reduction, in this order:"), columns)
}

// An lrChooser shows the cells of an ACTION table.
type lrChooser struct{ *lr.Table }

func (c lrChooser) grid() *display.Table {
	if g := c.Grammar(); c.NumStates()*(g.NumTerminals()+g.NumNonterminals()) > largestGrid {
		return nil
	}
	return new(c.Grid())
}

func (c lrChooser) cell(s Step, next grammar.Symbol) (row, column int, name display.Line) {
	if s.stack != nil {
		row = int(s.stack.level)
	}
	name = display.F("ACTION[%s, %s]", display.Text(strconv.Itoa(row)), c.Grammar().ShowLookahead(next))
	return row, 1 + slices.Index(c.Grammar().Lookaheads(), next), name
}
