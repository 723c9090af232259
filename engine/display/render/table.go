package render

// How every format measures a table, and makes a wide one fit.

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

const columnGap = 2

func allRows(t display.Table) [][]display.Line {
	if t.Head == nil {
		return t.Rows
	}
	return append([][]display.Line{t.Head}, t.Rows...)
}

// measure returns the greatest value of width in each column.
func measure(t display.Table, width func(display.Line) int) []int {
	var widths []int
	for _, row := range allRows(t) {
		for x, cell := range row {
			if x == len(widths) {
				widths = append(widths, 0)
			}
			widths[x] = max(widths[x], width(cell))
		}
	}
	return widths
}

func columnWidths(t display.Table) []int { return measure(t, monospace.LineWidth) }

func tableWidth(columns []int) int { return sum(columns) + columnGap*(len(columns)-1) }

// widestCells gives the widest cell of each column.
func widestCells(rows [][]display.Line) []display.Line {
	var cells []display.Line
	for _, row := range rows {
		for x, cell := range row {
			if x == len(cells) {
				cells = append(cells, cell)
			} else if monospace.LineWidth(cell) > monospace.LineWidth(cells[x]) {
				cells[x] = cell
			}
		}
	}
	return cells
}

// withColumns gives a table of the keys and a range of the other columns.
func withColumns(t display.Table, from, to int) display.Table {
	cut := func(row []display.Line) []display.Line { return slices.Concat(row[:t.Keys], row[from:to]) }
	part := display.Table{Keys: t.Keys, Panels: true}
	if t.Head != nil {
		part.Head = cut(t.Head)
	}
	for _, row := range t.Rows {
		part.Rows = append(part.Rows, cut(row))
	}
	return part
}

// panels cuts a table between columns into tables that fit, each with the key
// columns, and without the rows that have nothing in it.
func panels(t display.Table, width int) []display.Table {
	widths := columnWidths(t)
	if !t.Panels || tableWidth(widths) <= width {
		return []display.Table{t}
	}
	var out []display.Table
	for from := t.Keys; from < len(widths); {
		to, used := from+1, sum(widths[:t.Keys])+columnGap*t.Keys+widths[from]
		for ; to < len(widths) && used+columnGap+widths[to] <= width; to++ {
			used += columnGap + widths[to]
		}
		panel := withColumns(t, from, to)
		panel.Rows = slices.DeleteFunc(panel.Rows, func(row []display.Line) bool { return widest(row[t.Keys:]) == 0 })
		out, from = append(out, panel), to
	}
	return out
}

// fit narrows the widest columns until the table fits, or until every column is
// down to its longest word.
func fit(t display.Table, width int) []int {
	widths := columnWidths(t)
	excess := tableWidth(widths) - width
	if excess <= 0 {
		return widths
	}
	least := measure(t, func(cell display.Line) int { return widest(words(cell)) })
	for ; excess > 0; excess-- {
		pick := -1
		for x, w := range widths {
			if w > least[x] && (pick < 0 || w >= widths[pick]) {
				pick = x
			}
		}
		if pick < 0 {
			return withShortColumnsWhole(t, widths)
		}
		widths[pick]--
	}
	return widths
}

// withShortColumnsWhole is for a table that is too wide in any case, where to break "by 1:" would gain nothing.
func withShortColumnsWhole(t display.Table, widths []int) []int {
	const short = 8
	for x, natural := range columnWidths(t) {
		if natural <= short {
			widths[x] = natural
		}
	}
	return widths
}
