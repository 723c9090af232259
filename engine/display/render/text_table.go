package render

import (
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

func layOutTable(t display.Table, width int) []display.Line {
	var out []display.Line
	for _, panel := range panels(t, width) {
		if len(out) > 0 {
			out = append(out, nil)
		}
		out = append(out, layOutPanel(panel, width)...)
		if overflowed(out) {
			break
		}
	}
	return out
}

func layOutPanel(t display.Table, width int) []display.Line {
	widths := fit(t, width)
	var out []display.Line
	headLines := 0
	for y, row := range allRows(t) {
		if t.Stepped && isFull(out[headLines:]) {
			return append(out, overflow)
		}
		isHead := y == 0 && t.Head != nil
		cells := make([][]display.Line, len(row))
		for x, cell := range row {
			if isHead {
				cell = emphasise(cell)
			}
			cells[x] = wrap(cell, widths[x], 0)
		}
		lines := abreast(cells, widths, columnGap)
		if t.Stepped && len(out) > headLines {
			lines[0] = append(display.Line{pauseSpan}, lines[0]...)
		}
		out = append(out, lines...)
		if isHead {
			var rule display.Line
			for _, w := range widths {
				rule = append(append(rule, display.Dim(strings.Repeat("─", w))...), monospace.Spaces(columnGap)...)
			}
			out = append(out, rule)
			headLines = len(out)
		}
	}
	return out
}
