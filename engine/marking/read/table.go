package read

// The LL(1) table: grids, and lines such as M[A, a] = A -> a.

import (
	"maps"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
)

// A written is what stands in one cell.
type written struct {
	text string
	line int
}

// A draftTable is a table as far as it has been written.
type draftTable struct {
	cells     map[answer.Place]written // the blank ones too
	inLines   map[answer.Place]bool    // those that lines have named since the last grid
	from, to  int
	notes     []string
	leftovers []Leftover
}

// A tableReader makes one table of panels that fill different cells. What changes a cell starts another attempt.
type tableReader struct {
	*page
	drafts []*draftTable
}

func (p *page) tables() ([]Attempt, error) {
	r := &tableReader{page: p}
	grids := p.grids(layout{
		namesRow:    func(cell string) bool { return p.rowName(cell) != "" },
		namesColumn: func(cell string) bool { return p.lookaheadsOf(cell) != nil },
	})
	title := p.answerTitle()
	for i := range p.lines {
		if i == title && slices.ContainsFunc(p.lines[i:], headsRuleRows) {
			r.drafts = nil // the columns of the working are no panel of it
		}
		r.readRuleRows(i)
		if len(grids) > 0 && grids[0].from == i {
			if !p.taken[i] {
				r.readGrid(grids[0])
			}
			grids = grids[1:]
		}
		if !p.taken[i] {
			r.readLine(i)
		}
	}
	if r.drafts == nil {
		return nil, p.missing("no table with a row for each nonterminal and a column for each terminal")
	}
	numberings, others := p.numberings(), p.accountForRules()
	var attempts []Attempt
	for _, d := range lastFew(r.drafts, mostAttempts) {
		a := p.tableAttempt(d, numberings)
		a.Start, a.Announced = p.lines[d.from].Excerpt, p.isAnnounced(d.from, "")
		a.leave(others...)
		a.leave(p.leftovers(d.from, d.to, addsEntry)...)
		attempts = append(attempts, a)
	}
	return latestFirst(attempts), nil
}

// addsEntry knows a sentence that puts a rule into one more cell.
func addsEntry(text string, names []string) bool {
	return adds(text) && len(names) > 1 && !isNegated(text) && len(wordsOf(text)) < 2*shortLine
}

// lookaheadsOf gives the terminals that a column is for, or nil.
func (p *page) lookaheadsOf(heading string) []string {
	if name := p.words.lookahead(heading); name != "" {
		return []string{name}
	}
	return p.words.inRange(heading)
}

// draftFor gives the table that some cells belong to: the last one, or a new copy of it if they change it.
func (r *tableReader) draftFor(cells map[answer.Place]written, from, to int) *draftTable {
	d := &draftTable{cells: map[answer.Place]written{}, inLines: map[answer.Place]bool{}, from: from, to: to}
	if len(r.drafts) > 0 {
		last := r.drafts[len(r.drafts)-1]
		if !last.isChangedBy(cells, to == from+1) {
			last.to = to
			return last
		}
		maps.Copy(d.cells, last.cells)
	}
	r.drafts = append(lastFew(r.drafts, mostAttempts), d)
	return d
}

// isChangedBy lets one line add to a cell that another line has named, as a conflict is entered a rule at a time.
func (d *draftTable) isChangedBy(cells map[answer.Place]written, isOneLine bool) bool {
	for at, cell := range cells {
		old, had := d.cells[at]
		if d.inLines[at] && !isOneLine || had && !d.inLines[at] && old.text != cell.text {
			return true
		}
	}
	return false
}

func (r *tableReader) readGrid(g grid) {
	columns, known := make([][]string, len(g.head)), 0
	for x, heading := range g.head {
		columns[x] = r.lookaheadsOf(lastLine(heading))
		known += min(len(columns[x]), 1)
	}
	headings := slices.DeleteFunc(slices.Clone(g.head), func(heading string) bool { return heading == "" || kindOf(heading) != "" })
	if 2*known <= len(headings) || r.isTicks(g) {
		return
	}
	cells, filler := map[answer.Place]written{}, r.fillerOf(g)
	var leftovers []Leftover
	for _, row := range g.rows {
		for x := range max(len(row.cells), len(columns)) {
			name, text := r.rowName(row.name), row.cell(x)
			if text == filler || isBlank(text) && r.rulesIn(name, text) == nil {
				text = ""
			}
			switch {
			case x < len(columns) && columns[x] != nil && name != "":
				r.fill(cells, name, columns[x], written{text, row.line})
			case text != "" && (x >= len(columns) || kindOf(g.head[x]) == ""):
				leftovers = append(leftovers, r.rival(row.line, answer.Place{}, quote(text)+" stands in a row or a column that no symbol of the problem names"))
			}
		}
	}
	d := r.draftFor(cells, g.from, g.to)
	maps.Copy(d.cells, cells)
	d.leftovers = append(d.leftovers, leftovers...)
	if g.guessed {
		d.leftovers = append(d.leftovers, r.guess(g.from, answer.Place{}, "the columns of its table do not line up"))
	}
	next := g.to
	isJoined := next < len(r.lines) && r.lines[next].block == r.lines[next-1].block
	if isJoined && len(r.separated(r.lines[next].Text, '|')) > len(g.head) {
		d.leftovers = append(d.leftovers, r.guess(next, answer.Place{}, quote(r.lines[next].Text)+" may be one more row of its table"))
	}
	if filler != "" {
		d.notes = append(d.notes, filler+" is read as a blank cell")
	}
	r.take(g.from, g.to)
}

// fill writes a cell under each terminal of its column. In a column such as 0-9, that range stands for each terminal's own rule.
func (r *tableReader) fill(cells map[answer.Place]written, row string, terminals []string, cell written) {
	_, body := r.headAt(cell.text)
	isRange := len(terminals) > 1 && slices.Equal(r.words.inRange(strings.TrimSpace(body)), terminals)
	for _, name := range terminals {
		at, text := answer.Cell(row, name), cell.text
		if isRange {
			text = name
		}
		cells[at] = written{strings.TrimSpace(cells[at].text + "\n" + text), cell.line}
	}
}

// isTicks knows a grid of sets, which has a tick for each member.
func (r *tableReader) isTicks(g grid) bool {
	texts := map[string]bool{}
	for _, row := range g.rows {
		for x := range row.cells {
			if !isBlank(row.cell(x)) {
				texts[row.cell(x)] = true
			}
		}
	}
	for text := range texts {
		if ticked, _ := truthOf(text); ticked || text == "x" {
			return len(texts) == 1 && len(g.rows) > 1
		}
	}
	return false
}

// fillerOf gives the sign or word that a table with no blank cell has in a third of them, if that could be no entry.
func (r *tableReader) fillerOf(g grid) string {
	counts, cells := map[string]int{}, 0
	for _, row := range g.rows {
		for x := range row.cells {
			counts[row.cell(x)]++
			cells++
		}
	}
	texts := slices.Sorted(maps.Keys(counts))
	if slices.ContainsFunc(texts, isBlank) {
		return ""
	}
	for _, text := range texts {
		mayBeEpsilon, _ := r.words.meansEmpty(text)
		isEpsilon := mayBeEpsilon && !slices.ContainsFunc(texts, func(other string) bool { return other != text && r.showsEpsilonRule(other) })
		mayBeRule := r.words.covers(text) || numbersIn(text) != nil || strings.Contains(text, " ") || symbols.HasRuleArrow(text)
		if 3*counts[text] > cells && !isEpsilon && !mayBeRule {
			return text
		}
	}
	return ""
}

// showsEpsilonRule reports whether a cell is an ε-rule, or a number that may be one's.
func (r *tableReader) showsEpsilonRule(cell string) bool {
	return numbersIn(cell) != nil || slices.Contains(r.words.named(cell), grammar.Epsilon)
}

var cellName = pattern(`(?:\b\pL+\s*)?[\[(]\s*(<[^>]{1,80}>|[^\s,\[(]{1,80})\s*(?:,|\]\s*\[)\s*(\S{1,80}?)\s*[\])]\s*[=:]`)

func (r *tableReader) readLine(i int) {
	text := r.lines[i].Text
	if !strings.ContainsAny(text, "=:") {
		return
	}
	found := cellName().FindAllStringSubmatchIndex(text, widestGrid)
	if found == nil || isNegated(text[:found[0][0]]) {
		return
	}
	cells, entry, end := map[answer.Place]written{}, "", len(text)
	for _, at := range slices.Backward(found) {
		if own := strings.TrimSpace(text[at[1]:end]); own != "" { // or else M[A, a] = M[A, b] = …
			entry = own
		}
		if end < len(text) {
			entry = strings.TrimRight(entry, ",;")
		}
		end = at[0]
		row, column := r.rowName(text[at[2]:at[3]]), r.lookaheadOf(text[at[4]:at[5]])
		if row != "" {
			cells[answer.Cell(row, column)] = written{entry, i}
		}
	}
	if len(cells) == 0 {
		return
	}
	r.take(i, i+1)
	if len(r.drafts) > 0 && r.repeats(cells, r.drafts[len(r.drafts)-1]) {
		return
	}
	d := r.draftFor(cells, i, i+1)
	for at, cell := range cells {
		if d.inLines[at] && len(d.cells[at].text) < longestCell { // a conflict is entered a rule at a time
			cell.text = d.cells[at].text + "\n" + cell.text
		}
		d.cells[at], d.inLines[at] = cell, true
	}
}

// repeats reports whether some cells only give rules that a table has there already.
func (r *tableReader) repeats(cells map[answer.Place]written, d *draftTable) bool {
	for at, cell := range cells {
		old, rules := r.rulesIn(at.Row, d.cells[at].text), r.rulesIn(at.Row, cell.text)
		if rules == nil || slices.ContainsFunc(rules, func(i int) bool { return !slices.Contains(old, i) }) {
			return false
		}
	}
	return true
}
