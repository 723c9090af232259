package extract

import (
	"slices"
	"strings"
)

// widestSpan keeps one cell from claiming a million columns.
const widestSpan = 64

// A grid is a table that is being read.
type grid struct {
	rows    [][]string
	numbers []int // the source line of each row
	row     []string
	covered []int // for each column, the rows that a tall cell above still takes
}

// openTable starts a table. One inside a cell only breaks that cell's lines.
func (p *page) openTable() {
	p.block(Prose)
	if p.grid != nil {
		p.inner++
		return
	}
	p.grid = &grid{}
}

// endCell ends a cell that is some columns wide and some rows tall.
func (p *page) endCell(wide, tall int) {
	g := p.grid
	if g == nil || p.inner > 0 {
		p.gap()
		return
	}
	for len(g.row) < len(g.covered) && g.covered[len(g.row)] > 0 {
		g.row = append(g.row, "")
	}
	var lines []string
	for line := range strings.Lines(string(p.text)) {
		line = strings.TrimSpace(line)
		if line != "" {
			lines = append(lines, line)
		}
	}
	p.text = p.text[:0]
	text := strings.Join(lines, "\n")
	for range min(max(wide, 1), widestSpan) {
		g.row, text = append(g.row, text), ""
		if column := len(g.row) - 1; tall > 1 && column < widestSpan {
			for len(g.covered) <= column {
				g.covered = append(g.covered, 0)
			}
			g.covered[column] = tall
		}
	}
}

// endRow ends a row whose last cell has been ended.
func (p *page) endRow() {
	g := p.grid
	if g == nil || p.inner > 0 {
		p.newline()
		return
	}
	if slices.ContainsFunc(g.row, func(cell string) bool { return cell != "" }) {
		g.rows, g.numbers = append(g.rows, g.row), append(g.numbers, p.source)
	}
	g.row = nil
	for column := range g.covered {
		g.covered[column]--
	}
}

// dropRow forgets the row in hand, or outside a table, the line.
func (p *page) dropRow() {
	if p.inner > 0 {
		return // the line in hand is a whole cell of the outer table
	}
	p.text = p.text[:0]
	if p.grid != nil {
		p.grid.row = nil
	}
}

func (p *page) closeTable() {
	g := p.grid
	if g == nil {
		return
	}
	if p.inner > 0 {
		p.inner--
		p.newline()
		return
	}
	p.endCell(1, 1)
	if last := len(g.row) - 1; g.row[last] == "" {
		g.row = g.row[:last]
	}
	p.endRow()
	p.grid = nil
	if len(g.rows) > 0 {
		p.blocks = append(p.blocks, Block{Kind: Table, Lines: g.lines(), Rows: g.rows})
	}
	p.block(Prose)
}

// lines gives the rows as running text. Cells of several lines are given one after another.
func (g *grid) lines() []Line {
	var lines []Line
	for y, row := range g.rows {
		cells := slices.DeleteFunc(slices.Clone(row), func(cell string) bool { return cell == "" })
		separator := "  "
		if slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, "\n") }) {
			separator = "\n"
		}
		for text := range strings.SplitSeq(strings.Join(cells, separator), "\n") {
			lines = append(lines, Line{g.numbers[y], text})
		}
	}
	return lines
}
