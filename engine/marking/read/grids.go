package read

// Rows and columns, whether they are marked up, parted by a sign or only lined up.

import (
	"slices"
	"strings"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/listing"
)

// A layout says what names the rows of some kind of table, and its columns. It may be turned the other way round.
type layout struct{ namesRow, namesColumn func(cell string) bool }

func (l layout) turned() layout { return layout{l.namesColumn, l.namesRow} }

type grid struct {
	head     []string // the heading of each column, however many rows it took
	rows     []gridRow
	from, to int  // among the lines of the page
	guessed  bool // only spaces part its columns, and they do not line up
}

type gridRow struct {
	name  string // as written
	cells []string
	line  int
}

func (r gridRow) cell(x int) string {
	if x >= len(r.cells) {
		return ""
	}
	return strings.TrimSpace(r.cells[x])
}

func lastLine(text string) string {
	return strings.TrimSpace(text[strings.LastIndexByte(text, '\n')+1:])
}

func isRuling(text string) bool { return strings.Trim(text, "-─━═=+|┼_: \t") == "" }

// grids finds the tables of a page that have a layout, in order.
func (p *page) grids(l layout) (grids []grid) {
	for i := 0; i < len(p.lines); {
		found := p.cellsAt(i, l)
		if found.cells == nil {
			found = p.cellsAt(i, l.turned())
		}
		g, score := gridOf(found.cells, l)
		turned, turnedScore := gridOf(transposed(found.cells), l)
		if turnedScore > score {
			g, score = turned, turnedScore
		}
		if score > 0 {
			g.from, g.to, g.guessed = i, found.to, found.guessed
			for y := range g.rows {
				g.rows[y].line = min(i+g.rows[y].line, found.to-1)
			}
			grids = append(grids, g)
		}
		i = max(found.to, i+1)
	}
	return grids
}

// gridOf finds the column that names the rows, which may follow one of numbers. The score counts the names that fit.
func gridOf(cells [][]string, l layout) (best grid, bestScore int) {
	for column := range 2 {
		isNamed := func(row []string) bool { return column < len(row) && l.namesRow(row[column]) }
		top := slices.IndexFunc(cells, isNamed)
		if top == 0 && slices.ContainsFunc(cells[0][column+1:], l.namesColumn) && len(cells) > 1 && !symbols.HasRuleArrow(cells[0][column]) {
			top = 1 // the corner says A or X for any nonterminal
		}
		if top <= 0 {
			continue
		}
		g, score := grid{head: headOf(cells[:top], column)}, 0
		for y, row := range cells[top:] {
			switch {
			case column >= len(row):
			case strings.TrimSpace(row[column]) == "" && len(g.rows) > 0: // it goes on with the row above
				above := &g.rows[len(g.rows)-1]
				for x, cell := range row[column+1 : min(len(row), column+1+len(above.cells))] {
					above.cells[x] = strings.TrimSpace(above.cells[x] + "\n" + cell)
				}
			default:
				g.rows = append(g.rows, gridRow{strings.TrimSpace(row[column]), slices.Clone(row[column+1:]), top + y})
			}
			if isNamed(row) {
				score++
			}
		}
		for _, heading := range g.head {
			if l.namesColumn(lastLine(heading)) {
				score++
			}
		}
		if score > bestScore {
			best, bestScore = g, score
		}
	}
	return best, bestScore
}

func headOf(rows [][]string, keyColumn int) (head []string) {
	for _, row := range rows {
		for x, cell := range row[min(keyColumn+1, len(row)):] {
			if x == len(head) {
				head = append(head, "")
			}
			if len(head[x]) < longestName && strings.TrimSpace(cell) != "" {
				head[x] = strings.TrimSpace(head[x] + "\n" + cell)
			}
		}
	}
	return head
}

func transposed(rows [][]string) (turned [][]string) {
	rows = rows[:min(len(rows), widestGrid)]
	for y, row := range rows {
		for x, cell := range row[:min(len(row), widestGrid)] {
			if x == len(turned) {
				turned = append(turned, make([]string, len(rows)))
			}
			turned[x][y] = cell
		}
	}
	return turned
}

// A cellBlock is the cells of some lines, with the index after those.
type cellBlock struct {
	cells   [][]string
	to      int
	guessed bool
}

// cellsAt gives the table that starts on the i-th line, if one does.
func (p *page) cellsAt(i int, l layout) cellBlock {
	if block := p.blocks[p.lines[i].block]; block.Kind == extract.Table {
		return cellBlock{cells: withCorner(block.Rows, l), to: i + len(block.Lines)}
	}
	if i+1 == len(p.lines) || isRuling(p.lines[i].Text) {
		return cellBlock{}
	}
	for _, separator := range "|\t,;" {
		if found := p.separatedAt(i, separator, l); len(found.cells) > 1 {
			return found
		}
	}
	return p.alignedAt(i, l)
}

// withCorner mends a heading such as "FIRST | FOLLOW", which has no cell over the names of the rows.
func withCorner(rows [][]string, l layout) [][]string {
	if len(rows) < 2 || len(rows[0]) == 0 || !l.namesColumn(rows[0][0]) {
		return rows
	}
	head := slices.DeleteFunc(slices.Clone(rows[0]), func(cell string) bool { return cell == "" })
	if len(head) != len(rows[1])-1 {
		return rows
	}
	return append([][]string{append([]string{""}, head...)}, rows[1:]...)
}

// isHeading reports whether most of some cells name columns.
func (l layout) isHeading(cells []string) bool {
	named, others := 0, 0
	for _, cell := range cells[:min(len(cells), widestGrid)] {
		if l.namesColumn(cell) {
			named++
		} else if cell != "" {
			others++
		}
	}
	return named > others && len(cells) <= widestGrid
}

// separatedAt reads a table whose cells a sign parts, as in CSV.
func (p *page) separatedAt(i int, separator rune, l layout) (found cellBlock) {
	head := p.separated(p.lines[i].Text, separator)
	if len(head) < 2 || !l.isHeading(head[1:]) || separator == '\t' && slices.Contains(head[1:len(head)-1], "") {
		return cellBlock{}
	}
	found.cells = [][]string{head}
	for end := i + 1; end < len(p.lines) && p.lines[end].kind != extract.Table; end++ {
		if isRuling(p.lines[end].Text) {
			continue
		}
		row := p.separated(p.lines[end].Text, separator)
		if !l.namesRow(row[0]) || len(row) < 2 && separator != '\t' {
			break
		}
		found.cells, found.to = append(found.cells, row), end+1
	}
	found.cells = withCorner(found.cells, l)
	isTooWide := func(row []string) bool { return strings.Join(row[min(len(row), len(found.cells[0])):], "") != "" }
	if slices.ContainsFunc(found.cells, isTooWide) {
		return cellBlock{} // there is no telling its cells apart
	}
	return found
}

// separated cuts a line at each separator that is neither in quotes nor in the braces of a set.
func (p *page) separated(text string, separator rune) (cells []string) {
	quoted, braced, from := false, false, 0
	for at, c := range text + string(separator) {
		switch {
		case c == separator && (!quoted && !braced || at == len(text)):
			cell := strings.TrimSpace(text[from:at])
			if len(cell) > 1 && cell[0] == '"' && strings.HasSuffix(cell, `"`) {
				cell = cell[1 : len(cell)-1]
			}
			cells, from = append(cells, cell), at+1
		case c == '"':
			quoted = !quoted
		case (c == '{' || c == '}') && !p.words.is("{", terminal):
			braced = c == '{'
		}
	}
	return cells
}

// alignedAt reads a table that is only lined up, if its heading is the i-th line.
func (p *page) alignedAt(i int, l layout) (found cellBlock) {
	head := l.headingOf(p.lines[i].Text)
	if head == nil {
		return cellBlock{}
	}
	for end := i + 1; end < len(p.lines) && p.lines[end].kind != extract.Table; end++ {
		text := p.lines[end].Text
		if isRuling(text) {
			continue
		}
		first := fieldsOf(text, 1)[0]
		if found.cells == nil && head[0].from >= first.to {
			head = slices.Insert(head, 0, field{}) // it has no corner
		}
		if len(head) < 2 {
			break
		}
		isRow := first.from < head[1].from && l.namesRow(first.text) && startsRow(text, first, head[1])
		isWrapped := found.cells != nil && first.from >= head[1].from-1 && p.lines[end].block == p.lines[end-1].block
		if !isRow && !isWrapped {
			break
		}
		if found.cells == nil {
			found.cells = [][]string{textsOf(head)}
		}
		row, sure := place(text, head, isRow)
		found.cells, found.to, found.guessed = append(found.cells, row), end+1, found.guessed || !sure
	}
	return found
}

// headingOf cuts a line at its gaps, or at each space if every word names a column. It gives nil for a line that is no heading.
func (l layout) headingOf(text string) []field {
	for _, spaces := range []int{1, 2} {
		head := fieldsOf(text, spaces)
		names := textsOf(head)
		if len(head) > 1 && !l.namesColumn(names[0]) {
			names = names[1:]
		}
		isOther := func(name string) bool { return !l.namesColumn(name) || len(name) > 1 && strings.HasSuffix(name, ":") }
		if l.isHeading(names) && (spaces > 1 || !slices.ContainsFunc(names, isOther) && !l.namesRow(head[0].text)) {
			return head
		}
	}
	return nil
}

// startsRow tells a row from a rule or a sentence that opens with the same name: a gap follows it, or the next column.
func startsRow(text string, name, next field) bool {
	words := fieldsOf(text, 1)
	return len(words) == 1 || words[1].text != "=" && (words[1].from > name.to+1 || words[1].from == next.from)
}

func textsOf(fields []field) (texts []string) {
	for _, f := range fields {
		texts = append(texts, f.text)
	}
	return texts
}

// place puts each field of a line into the column whose heading is nearest, and reports whether that was beyond doubt.
func place(text string, head []field, named bool) (row []string, sure bool) {
	row = make([]string, len(head))
	if named {
		name := fieldsOf(text, 1)[0]
		row[0], text = name.text, strings.Replace(text, name.text, strings.Repeat(" ", name.to-name.from), 1)
	}
	fields := fieldsOf(text, 2)
	if named && len(fields) == len(head)-1 {
		copy(row[1:], textsOf(fields))
		return row, true
	}
	sure = true
	for _, f := range fields[:min(len(fields), widestGrid)] {
		distance := func(h field) int { return min(abs(h.from-f.from), abs(h.from+h.to-f.from-f.to)/2, 2*abs(h.to-f.to)) }
		best := 1
		for x := 2; x < len(head); x++ {
			if distance(head[x]) < distance(head[best]) {
				best = x
			}
		}
		sure = sure && distance(head[best]) <= 1 && (best+1 == len(head) || f.to <= head[best+1].from)
		row[best] = strings.TrimSpace(row[best] + " " + f.text)
	}
	return row, sure
}

func abs(n int) int { return max(n, -n) }

// rowName reads the cell that names a row: A, or the rules of A.
func (p *page) rowName(cell string) string {
	cell = strings.TrimSuffix(strings.TrimSpace(cell), ":")
	if head, _, isRule := symbols.CutRule(cell); isRule {
		cell = head
	}
	if name := p.words.nonterminal(cell); name != "" {
		return name
	}
	return p.words.nonterminal(listing.WithoutMargin(cell))
}
