package analysis

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/limit/advice"
)

// Past these sizes nobody reads a grid, or one more conflict.
const (
	gridCells        = 400
	askedGridCells   = 10_000 // where the notation says what the cells hold
	printedConflicts = 20
)

// Doc gives the answer first. A small table comes before its conflicts, and a large one after them.
func (t *LL1) Doc() display.Doc {
	g, verdict := t.Grammar, t.verdict()
	if g.NumNonterminals()*len(g.Lookaheads()) > gridCells {
		return append(verdict, display.Varying(t.largeTable))
	}
	return slices.Concat(verdict[:1], display.Doc{Grid(g, t.gridOf)}, verdict[1:])
}

func (t *LL1) verdict() display.Doc {
	settled := t.Settled()
	switch {
	case t.OK() && len(settled) == 0:
		return display.Doc{display.Say("No cell holds two rules: the grammar is LL(1).")}
	case t.OK():
		return display.Doc{display.Say("No cell holds two rules, since a preference settles %s. The rules alone are not LL(1).", display.Count(len(settled), "conflict"))}
	}
	d := display.Doc{display.Say("The grammar is %s: %s.", display.Bad("not LL(1)"), display.Count(t.count, "conflict"))}
	groups, shown := t.Groups(), 0
	for _, group := range groups[:min(len(groups), printedConflicts)] {
		d, shown = append(d, group.Doc()...), shown+len(group)
	}
	if shown < t.count {
		d = append(d, display.Cut(shown, t.count, "conflict", advice.Conflicts.String()))
	}
	return append(d, display.Say("%s lists the mends.", display.Code(advice.Moves.String())))
}

// largeTable is a list, unless the notation asks for cells.
func (t *LL1) largeTable(n display.Notation) display.Doc {
	g := t.Grammar
	switch {
	case n.Cells == "":
		return n.Apply(t.list())
	case g.NumNonterminals()*len(g.Lookaheads()) > askedGridCells:
		why := display.Say("The table has over %s, so it is given as a list.", display.Count(askedGridCells, "cell"))
		return n.Apply(append(display.Doc{why}, t.list()...))
	}
	return Grid(g, t.gridOf)(n)
}

// list writes a large table without its empty cells: each rule, with the lookaheads that choose it.
func (t *LL1) list() display.Doc {
	g := t.Grammar
	prefers := t.obeys && g.Preferred() != nil // otherwise each cell holds its rule, and need not be worked out
	table := display.Table{Head: display.Headings("", "Rule", "Is in its row under"), Keys: 1}
	for i, r := range g.Rules()[:min(len(g.Rules()), limit.PrintedRows.Max)] {
		var columns []display.Line
		for _, next := range t.List(t.Predict(i)) {
			if t.clashes[r.Head] != nil && t.clashes[r.Head].Has(next.Index()) {
				columns = append(columns, display.Bad(g.ShowLookahead(next).String()))
			} else if !prefers || slices.Contains(t.Cell(r.Head, next), i) {
				columns = append(columns, g.ShowLookahead(next))
			}
		}
		table.Rows = append(table.Rows, []display.Line{RuleLabel(i), g.ShowRule(i), display.Join(columns, display.Text(" "))})
	}
	if len(table.Rows) < len(g.Rules()) {
		return display.Doc{table, display.Cut(len(table.Rows), len(g.Rules()), "rule", advice.LL1Cell.String())}
	}
	return display.Doc{table}
}

// Explain shows how each rule comes into its cells.
func (t *LL1) Explain() display.Doc {
	g := t.Grammar
	lookaheads := func(set Set) display.Line { return display.Set(display.Each(t.List(set), g.ShowLookahead)) }
	steps := display.Steps{{display.Heading(display.Text("Filling in the LL(1) table")),
		display.Say("A rule goes into its head's row under each terminal that its body can start with. If the body can vanish, it also goes under each that can follow the head.")}}
	for i, r := range g.Rules()[:min(len(g.Rules()), limit.PrintedRows.Max/4)] {
		set, body, head := t.NewSet(), g.Show().Form(r.Body), g.Show().Symbol(r.Head)
		nullable := t.AddFirst(set, r.Body)
		var lines display.Lines
		if len(r.Body) > 0 {
			lines = append(lines, display.F("%s can start with %s.", body, lookaheads(set)))
		}
		if nullable {
			lines = append(lines, display.F("The body can vanish, and FOLLOW(%s) = %s.", head, lookaheads(t.Follow[r.Head])))
		}
		t.predict(set, i)
		cells := display.Each(t.List(set), func(next grammar.Symbol) display.Line { return Conflict{t, r.Head, next}.Name() })
		if len(cells) == 0 {
			cells = []display.Line{display.Text("no cell")}
		}
		lines = append(lines, display.F("So it goes into %s.", display.And(cells)))
		steps = append(steps, display.Doc{display.Lines{display.F("%s. %s", display.Int(i+1), g.ShowRule(i))}, display.Indent{lines}})
	}
	if shown := len(steps) - 1; shown < len(g.Rules()) {
		return display.Doc{steps, display.Cut(shown, len(g.Rules()), "rule", advice.LL1Cell.String())}
	}
	return display.Doc{append(steps, t.Doc())}
}

func (t *LL1) gridOf(write CellWriter) display.Table {
	g := t.Grammar
	table := display.Table{Head: append([]display.Line{nil}, display.Each(g.Lookaheads(), g.ShowLookahead)...), Keys: 1, Panels: true}
	for _, a := range g.Nonterminals() {
		row := []display.Line{g.Show().Symbol(a)}
		for _, next := range g.Lookaheads() {
			row = append(row, write(t.Cell(a, next)))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// Name writes the cell as M[A, a].
func (c Conflict) Name() display.Line {
	g := c.Table.Grammar
	return display.F("M[%s, %s]", g.Show().Symbol(c.Nonterminal), g.ShowLookahead(c.Terminal))
}

// Why says what puts a rule of the cell's row into it, or keeps it out.
func (t *LL1) Why(rule int, next grammar.Symbol) display.Line {
	g, r := t.Grammar, t.Grammar.Rule(rule)
	a, body, head := g.ShowLookahead(next), g.Show().Form(r.Body), g.Show().Symbol(r.Head)
	follows := t.Follow[r.Head].Has(next.Index())
	switch {
	case t.Starts(r.Body, next):
		return display.F("%s is in FIRST(%s)", a, body)
	case len(r.Body) == 0 && follows:
		return display.F("%s is in FOLLOW(%s)", a, head)
	case len(r.Body) == 0:
		return display.F("%s is not in FOLLOW(%s)", a, head)
	case !t.Nullable.All(r.Body):
		return display.F("%s is not in FIRST(%s), and %s is not nullable", a, body, body)
	case follows:
		return display.F("%s is nullable, and %s is in FOLLOW(%s)", body, a, head)
	}
	return display.F("%s is in neither FIRST(%s) nor FOLLOW(%s)", a, body, head)
}
