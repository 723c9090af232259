package render

// A film on slides: the tree on the left, and beside it all that the parser looks at.

import (
	"slices"

	"grepl/engine/display"
)

// The body of a frame, in the pixels of a picture.
const bodyWidth, bodyHeight = 784, 384

// planFilm gives an overlay for each shot, or nil if the table has no film that could be read.
func planFilm(steps display.Table) (overlays []overlay) {
	film := filmOf(steps)
	if film == nil || len(film.Shots) == 0 {
		return nil
	}
	s := newStage(film)
	if s.width > widestTree*2/3 || s.levels > tallestTree {
		return nil
	}
	grid := excerptOf(film)
	set := arrange(s, steps, len(grid.rows))
	for i, shot := range film.Shots {
		o := overlay{
			{area: set.tree, stage: s, shot: i},
			{area: set.says, doc: display.Doc{display.Para(shot.Says)}},
			{area: set.input, doc: display.Doc{tapeOf(film, shot)}},
		}
		if len(shot.Stack) > 0 {
			stack := display.Table{Rows: [][]display.Line{{display.Dim("Stack"), shot.Stack}}}
			o = append(o, pane{area: set.stack, doc: display.Doc{stack}})
		}
		o = append(o, pane{area: set.rows, doc: display.Doc{latestRows(steps, shot.Rows, set.rowsShown)}})
		if film.Table != nil {
			o = append(o, pane{area: set.grid, doc: display.Doc{grid.at(shot, set.gridRowsShown)}})
		}
		overlays = append(overlays, o)
	}
	return overlays
}

// An arrangement is where each part of a film stands, in all of its shots.
type arrangement struct {
	tree, says, input, stack, grid, rows area
	rowsShown, gridRowsShown             int
}

// arrange gives the tree the width that it needs. The latest rows go wherever they take least from the rest.
func arrange(s *stage, steps display.Table, gridRows int) arrangement {
	const shortGrid, tallGrid, rowHeight = 5, 8, 7
	width, height := s.size()
	shrunkWidth := width * min(height, bodyHeight) / height
	share := min(max(100*shrunkWidth/bodyWidth, 24), 50) // the tree's, in hundredths of the frame's width
	rowsShare := 100 * sum(columnWidths(steps)) / frameColumns
	if gridRows >= tallGrid {
		share = 50
	}
	beside := func(top, height int) area { return area{share + 3, top, 97 - share, height} }
	a := arrangement{
		tree: area{0, 0, share, 78}, says: beside(0, 15), input: beside(16, 8), stack: beside(24, 8),
		grid: beside(34, 43), rows: area{0, 79, 100, 21}, rowsShown: 2, gridRowsShown: tallGrid - 1,
	}
	switch isNarrow := rowsShare < 110-share; {
	case isNarrow && gridRows == 0:
		a.tree.height, a.rows, a.rowsShown = 100, beside(34, 66), 8
	case isNarrow && gridRows >= tallGrid:
		a.grid.height, a.rows.width, a.gridRowsShown = 66, share, excerptRows
	case isNarrow:
		spare := max(shortGrid-gridRows, 0) // rows that the grid leaves to the steps
		a.grid.height -= spare * rowHeight
		a.tree.height, a.rows, a.rowsShown = 100, beside(79-spare*rowHeight, 21+spare*rowHeight), 2+spare
	}
	return a
}

// tapeOf gives the input round the token in hand, a token to a cell.
func tapeOf(film *display.Film, shot display.Shot) display.Table {
	const most = 16
	from := max(min(shot.Cursor-most/2, len(film.Input)-most), 0)
	to := min(from+most, len(film.Input))
	row := []display.Line{display.Dim("Input")}
	if from > 0 {
		row = append(row, display.Mark("…"))
	}
	for i := from; i < to; i++ {
		switch token := film.Input[i]; {
		case i == shot.Cursor:
			row = append(row, cued(litCue, token))
		case (i < shot.Cursor) != film.FromRight:
			row = append(row, cued(spentCue, token))
		default:
			row = append(row, token)
		}
	}
	if to < len(film.Input) {
		row = append(row, display.Mark("…"))
	}
	return display.Table{Rows: [][]display.Line{row}}
}

// upToRow marks a row as the one in hand, and hides those after it.
func upToRow(t display.Table, current int) display.Table {
	t.Rows = slices.Clone(t.Rows)
	for y := max(current, 0); y < len(t.Rows); y++ {
		if y == current {
			t.Rows[y] = cuedRow(currentCue, t.Rows[y])
		} else {
			t.Rows[y] = cuedRow(unseenCue, t.Rows[y])
		}
	}
	return t
}

// latestRows gives the last few of the rows that stand. A flat row of the widest cells keeps the columns still.
func latestRows(t display.Table, standing, most int) display.Table {
	widest := widestCells(t.Rows)
	from := max(standing-most, 0)
	t.Rows, t.Film = t.Rows[from:min(from+most, len(t.Rows))], nil
	t = upToRow(t, standing-from-1)
	t.Rows = append(t.Rows, cuedRow(spacerCue, widest))
	return t
}
