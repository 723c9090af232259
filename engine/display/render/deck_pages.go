package render

// What is too long for one frame is cut into pages, by the lines that it would take as text.

import (
	"math"
	"slices"
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

const (
	frameColumns = 84
	frameLines   = 18 // at full size
	crowdedLines = 24 // which are better shrunk than cut

	// A picture is not drawn if it would be too small to read.
	widestTree, tallestTree   = 220, 22 // columns and levels
	widestGraph, tallestGraph = 2400, 1200
)

// flatten takes blocks out of those that only hold them, wherever a page may have to end between them.
func flatten(d display.Doc) (flat display.Doc) {
	for _, block := range d {
		switch b := block.(type) {
		case display.Steps:
			if len(b) > 0 {
				flat = append(flat, b)
			}
		case display.Columns:
			if fitsAbreast(b) {
				flat = append(flat, b)
			} else {
				flat = append(flat, flatten(slices.Concat(b...))...)
			}
		case display.Indent:
			for _, inner := range flatten(display.Doc(b)) {
				if hasSteps(inner) || heightOf(display.Doc{inner}, frameColumns) > frameLines {
					flat = append(flat, inner)
				} else {
					flat = append(flat, display.Indent{inner})
				}
			}
		case *display.Tree:
			if isLegible(b) {
				flat = append(flat, b)
			} else {
				flat = append(flat, display.Output(Plain(display.Doc{b})))
			}
		case display.Graph:
			if a := layOutGraph(b, handoutStates); a != nil && a.Width <= widestGraph && a.Height <= tallestGraph {
				flat = append(flat, b)
			}
		default:
			if parts := partsOf(block); parts != nil {
				flat = append(flat, flatten(slices.Concat(parts...))...)
			} else {
				flat = append(flat, block)
			}
		}
	}
	return flat
}

func isLegible(t *display.Tree) bool {
	p := place(t)
	_, width := p.extent()
	return width <= widestTree && len(p.left) <= tallestTree
}

func fitsAbreast(columns display.Columns) bool {
	if len(columns) < 2 {
		return false
	}
	for _, column := range columns {
		if len(column) == 1 {
			if tree, ok := column[0].(*display.Tree); ok && isLegible(tree) {
				continue
			}
		}
		lines := layOut(column, frameColumns)
		if len(lines) > crowdedLines-4 || widest(lines)*len(columns) > frameColumns || len(blocksIn[display.Graph](column)) > 0 {
			return false
		}
	}
	return true
}

// heightOf estimates the lines that a document takes, with the space between its blocks.
func heightOf(d display.Doc, width int) (height int) {
	for i, block := range d {
		if _, isIndent := block.(display.Indent); i > 0 && !isIndent {
			height++
		}
		switch b := block.(type) {
		case display.Graph:
			height += crowdedLines
		case *display.Tree:
			height += 2*len(place(b).left) - 1
		case display.Columns:
			height += len(layOutBlock(b, math.MaxInt32))
		case display.Source, display.Output:
			for _, line := range layOutBlock(b, width) {
				height += foldedRows(line, width)
			}
		default:
			height += len(layOutBlock(b, width))
		}
	}
	return height
}

// paginate fills each page in turn. A heading or a statement stays with what follows it.
func paginate(d display.Doc) (pages []display.Doc) {
	most := frameLines
	if heightOf(d, frameColumns) <= crowdedLines {
		most = crowdedLines
	}
	var page display.Doc
	for _, block := range d {
		for i, piece := range cutToPages(block) {
			page = append(page, piece)
			if i == 0 && heightOf(page, frameColumns) <= most {
				continue
			}
			from := len(page) - 1
			for from > 0 && belongTogether(page[from-1], page[from]) && heightOf(page[from-1:], frameColumns) <= crowdedLines+2 {
				from--
			}
			if from > 0 {
				pages, page = append(pages, page[:from:from]), page[from:]
			}
		}
	}
	if page != nil {
		pages = append(pages, page)
	}
	return pages
}

func belongTogether(first, second display.Block) bool {
	_, isIndent := second.(display.Indent)
	words, isPara := first.(display.Para)
	_, isStatement := second.(display.Source)
	introduces := isPara && (isStatement || strings.HasSuffix(display.Line(words).String(), ":"))
	return leadsIn(first) || isIndent || introduces
}

// cutToPages cuts a block into blocks of its kind that each fit on a page.
func cutToPages(block display.Block) (pieces display.Doc) {
	switch b := block.(type) {
	case display.Para:
		for _, line := range cutLongLines([]display.Line{display.Line(b)}) {
			pieces = append(pieces, display.Para(line))
		}
		return pieces
	case display.Lines:
		return cutEvenly(cutLongLines(b), func(part []display.Line) display.Block { return display.Lines(part) })
	case display.Items:
		return cutEvenly(cutLongLines(b), func(part []display.Line) display.Block { return display.Items(part) })
	case display.Source:
		return cutEvenly(typedLines(string(b)), func(part []string) display.Block { return display.Source(strings.Join(part, "\n")) })
	case display.Output:
		return cutEvenly(typedLines(string(b)), func(part []string) display.Block { return display.Output(strings.Join(part, "\n")) })
	case display.Rules:
		return cutEvenly(cutLongRows(b), func(part []display.RuleRow) display.Block { return display.Rules(part) })
	case display.Table:
		for _, panel := range panels(b, frameColumns) {
			panel.Film = nil
			panel.Stepped = b.Stepped && len(b.Rows) < display.LongestFilm
			pieces = append(pieces, cutEvenly(panel.Rows, func(rows [][]display.Line) display.Block {
				panel.Rows = rows
				return panel
			})...)
		}
		return pieces
	}
	return display.Doc{block}
}

// cutEvenly makes as few blocks of the items as fit, and about as tall as each other.
func cutEvenly[T any](items []T, blockOf func([]T) display.Block) (pieces display.Doc) {
	height := func(items []T) int { return heightOf(display.Doc{blockOf(items)}, frameColumns) }
	if len(items) == 0 {
		return nil
	}
	total := height(items)
	if total <= crowdedLines-2 {
		return display.Doc{blockOf(items)}
	}
	head := 0
	if table, ok := blockOf(nil).(display.Table); ok && table.Head != nil {
		head = 2
	}
	pages := (total - head + frameLines - head - 1) / (frameLines - head)
	each := head + (total-head+pages-1)/pages
	for len(items) > 0 {
		n := 1
		for n < len(items) && height(items[:n+1]) <= each {
			n++
		}
		if len(items) <= n+2 && height(items) <= crowdedLines-2 { // too few for a page of their own
			n = len(items)
		}
		pieces, items = append(pieces, blockOf(items[:n])), items[n:]
	}
	return pieces
}

// longestLine is the characters that fill most of a page.
const longestLine = frameColumns * (frameLines - 4)

func cutLongLines(lines []display.Line) (cut []display.Line) {
	for _, line := range lines {
		if monospace.LineWidth(line) <= longestLine {
			cut = append(cut, line)
		} else {
			cut = append(cut, wrap(line, longestLine, 0)...)
		}
	}
	return cut
}

func typedLines(text string) (lines []string) {
	for line := range strings.SplitSeq(text, "\n") {
		if line == "" {
			lines = append(lines, "")
		}
		for part := range slices.Chunk([]rune(line), longestLine) {
			lines = append(lines, string(part))
		}
	}
	return lines
}

// cutLongRows writes a head again for those of its alternatives that would not fit on a page.
func cutLongRows(rows display.Rules) (cut display.Rules) {
	for _, row := range rows {
		if heightOf(display.Doc{display.Rules{row}}, frameColumns) <= frameLines {
			cut = append(cut, row)
			continue
		}
		for _, part := range cutEvenly(row.Bodies, func(bodies []display.Line) display.Block {
			row.Bodies = bodies
			return display.Rules{row}
		}) {
			cut = append(cut, part.(display.Rules)...)
		}
	}
	return cut
}
