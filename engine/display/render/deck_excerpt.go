package render

// A parser's table is often too large for a slide, so each shot shows the part round its cell.

import (
	"slices"

	"grepl/engine/display"
)

// An excerpt is those rows and columns of a parser's table that are worth the room.
type excerpt struct {
	table         *display.Table
	rows, columns []int // the columns are those after the keys
}

// What a pane can show of a parser's table.
const excerptRows, excerptWidth = 12, 90

// excerptOf keeps a small table whole, and of a large one the rows or columns that the film uses.
func excerptOf(film *display.Film) excerpt {
	e := excerpt{table: film.Table}
	if film.Table == nil {
		return e
	}
	usedRows, usedColumns := map[int]bool{}, map[int]bool{}
	for _, shot := range film.Shots {
		usedRows[shot.Row], usedColumns[shot.Column] = true, true
	}
	widths := columnWidths(*film.Table)
	isShort, isNarrow := len(film.Table.Rows) <= excerptRows, tableWidth(widths)+columnGap <= excerptWidth
	for y := range film.Table.Rows {
		if isShort || usedRows[y] {
			e.rows = append(e.rows, y)
		}
	}
	for x := film.Table.Keys; x < len(widths); x++ {
		if isNarrow || usedColumns[x] {
			e.columns = append(e.columns, x)
		}
	}
	return e
}

// at gives at most so many rows of the excerpt, with a shot's cell lit among them.
func (e excerpt) at(shot display.Shot, most int) display.Table {
	first := max(slices.Index(e.rows, shot.Row), 0) / most * most
	first = max(min(first, len(e.rows)-most), 0) // the last part is as tall as the others
	keys := e.table.Keys
	pick := func(row []display.Line) []display.Line {
		return append(row[:keys:keys], display.Each(e.columns, func(x int) display.Line { return row[x] })...)
	}
	part := display.Table{Head: pick(e.table.Head), Keys: keys, Panels: true}
	for _, y := range e.rows[first:min(first+most, len(e.rows))] {
		row := slices.Clone(e.table.Rows[y])
		if y == shot.Row && shot.Column != display.Nowhere {
			cue := litCue
			if shot.Stuck {
				cue = stuckCue
			}
			row[shot.Column] = cued(cue, row[shot.Column])
		}
		part.Rows = append(part.Rows, pick(row))
	}
	return columnsRound(part, keys+max(slices.Index(e.columns, shot.Column), 0))
}

// columnsRound keeps a table's keys, and as many columns as fit with the given one among them.
func columnsRound(t display.Table, column int) display.Table {
	widths := columnWidths(t)
	from, to, used := t.Keys, t.Keys, 0
	for ; to < len(widths); to++ {
		used += widths[to] + columnGap
		if used > excerptWidth && to > column {
			break
		} else if used > excerptWidth {
			from, used = to, widths[to]+columnGap
		}
	}
	return withColumns(t, from, to)
}
