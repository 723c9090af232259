package lr

import (
	"slices"
	"strconv"

	"grepl/engine/display"
	"grepl/engine/limit/advice"
)

// Past these sizes nobody reads every closure, a picture, or one more conflict.
const (
	printedStates    = 80
	drawnStates      = 1000
	printedConflicts = 12
)

// Doc shows the item sets, the ACTION and GOTO table, and the conflicts.
func (t *Table) Doc() display.Doc {
	if len(t.states) > printedStates {
		return t.largeDoc()
	}
	d := display.Doc{t.g.Key(func(int) bool { return true })}
	for n := range t.states {
		d = append(d, State{t, n}.Doc()...)
	}
	d = append(d, t.drawing()...)
	d = append(d, gridHeading, t.Grid())
	return append(d, t.conclusion()...)
}

var gridHeading = display.Heading{{Text: "ACTION and GOTO (s4: shift to state 4; r2: reduce by rule 2)"}}

func (t *Table) drawing() display.Doc {
	if len(t.states) > drawnStates {
		return nil
	}
	return display.Doc{display.Graph(t.picture)}
}

// conclusion gives the verdict and the conflicts.
func (t *Table) conclusion() display.Doc {
	d := display.Doc{display.Para(t.verdict())}
	for i, c := range t.Conflicts {
		if i == printedConflicts {
			return append(d, display.Cut(i, len(t.Conflicts), "conflict", advice.Conflicts.String()))
		}
		d = append(d, c.Doc()...)
	}
	return d
}

func (t *Table) verdict() display.Line {
	class, states := display.Text(ClassName(t.Kind)), display.Count(len(t.states), "state")
	var line display.Line
	switch {
	case !t.OK():
		line = display.F("The grammar is %s: %s, with %s shift/reduce and %s reduce/reduce conflicts.", display.Bad("not "+class.String()), states, display.Int(t.ShiftReduce), display.Int(t.ReduceReduce))
	case t.Resolved == 0:
		line = display.F("The grammar is %s: %s, and no conflict.", class, states)
	default:
		line = display.F("The %s table has %s, and no conflict left.", class, states)
	}
	if t.Resolved > 0 {
		line = display.F("%s Precedence settled %s.", line, display.Count(t.Resolved, "conflict"))
	}
	if left := t.LeftOut(); left != nil {
		line = display.F("%s Rules that can never finish are left out, though a textbook would keep them: %s.", line, display.And(display.Each(left, t.g.ShowRule)))
	}
	return line
}

// String writes an action as the table does.
func (a Action) String() string {
	switch a.Move {
	case Shift:
		return "s" + strconv.Itoa(a.Target)
	case Reduce:
		return "r" + strconv.Itoa(a.Target+1)
	}
	return "acc"
}

func showActions(actions []Action) display.Line {
	return display.Join(display.Each(actions, func(a Action) display.Line { return display.Text(a.String()) }), display.Text("/"))
}

// Grid gives ACTION and GOTO: a row for each state, and a column for each lookahead and then each nonterminal.
func (t *Table) Grid() display.Table { return t.gridOf(len(t.states)) }

// gridOf has the rows of the first so many states.
func (t *Table) gridOf(states int) display.Table {
	g := t.g
	table := display.Table{Keys: 1, Panels: true, Head: slices.Concat(display.Headings("State"), display.Each(g.Lookaheads(), g.ShowLookahead), g.Show().Each(g.Nonterminals()))}
	for n := range states {
		row := []display.Line{display.Text(strconv.Itoa(n))}
		for _, x := range g.Lookaheads() {
			actions := t.Actions(n, x)
			cell := showActions(actions)
			if len(actions) > 1 {
				cell = display.Bad(cell.String())
			}
			row = append(row, cell)
		}
		for _, a := range g.Nonterminals() {
			var cell display.Line
			if to := t.Goto(n, a); to >= 0 {
				cell = display.Text(strconv.Itoa(to))
			}
			row = append(row, cell)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (t *Table) picture() (nodes []display.Node, edges []display.Edge) {
	for n, s := range t.states {
		nodes = append(nodes, display.Node{Lines: append([]display.Line{State{t, n}.title()}, State{t, n}.Items()...)})
		for _, tr := range s.transitions {
			edges = append(edges, display.Edge{From: n, To: int(tr.to), Label: t.g.Show().Symbol(tr.symbol)})
		}
	}
	for _, c := range t.Conflicts {
		nodes[c.State].Marked = true
	}
	return nodes, edges
}
