package analysis

import (
	"strconv"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
	"grepl/engine/grammar"
)

// A CellWriter writes the rules of one cell of a predictive table.
type CellWriter func(rules []int) display.Line

// Grid shows a predictive table with what the notation wants in its cells. If that is left
// open, they hold rules where those fit across a page, and otherwise numbers, under a key.
func Grid(g *grammar.Grammar, layOut func(CellWriter) display.Table) display.Varying {
	return func(n display.Notation) display.Doc {
		if n.Cells != display.NumberCells {
			d := n.Apply(display.Doc{layOut(markConflicts(WriteCells(g, n.Cells), n))})
			if n.Cells != "" || fitsPage(d[0].(display.Table)) {
				return d
			}
		}
		numbered := layOut(markConflicts(WriteCells(g, display.NumberCells), n))
		return n.Apply(display.Doc{g.Key(func(int) bool { return true }), numbered})
	}
}

// WriteCells gives the writer for a style of cell.
func WriteCells(g *grammar.Grammar, style display.Cells) CellWriter {
	show := g.Show()
	return func(rules []int) display.Line {
		bodies := display.Each(rules, func(i int) display.Line { return show.Form(g.Rule(i).Body) })
		choice := display.Join(bodies, display.F(" %s ", display.Mark("|")))
		switch {
		case len(rules) == 0:
			return nil
		case style == display.NumberCells:
			return display.Join(display.Each(rules, func(i int) display.Line { return display.Text(strconv.Itoa(i + 1)) }), display.Text("/"))
		case style == display.BodyCells:
			return choice
		}
		return display.F("%s %s %s", show.Symbol(g.Rule(rules[0]).Head), display.Mark(display.Arrow), choice)
	}
}

// markConflicts respells a cell before it marks it, as a marked cell has no symbols left to respell.
func markConflicts(write CellWriter, n display.Notation) CellWriter {
	return func(rules []int) display.Line {
		if len(rules) > 1 {
			return display.Bad(n.Line(write(rules)).String())
		}
		return write(rules)
	}
}

func fitsPage(table display.Table) bool {
	const gap = 2
	width := -gap
	for x, head := range table.Head {
		column := monospace.LineWidth(head)
		for _, row := range table.Rows {
			column = max(column, monospace.LineWidth(row[x]))
		}
		width += column + gap
	}
	return width <= monospace.PageWidth
}

// RuleLabel writes a rule's number in the margin of a table.
func RuleLabel(rule int) display.Line { return display.Dim(strconv.Itoa(rule+1) + ".") }
