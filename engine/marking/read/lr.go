package read

// ACTION and GOTO tables, whole or in panels, and lines such as ACTION[0, a] = s3.

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
)

// A panel is some cells of an LR table, with the blank ones too.
type panel struct {
	cells     []answer.LRCell
	from, to  int // among the lines of the page
	kind      string
	isHeaded  bool // a label gives its kind, and no sentence that may name one in passing
	leftovers []Leftover
}

func (p *page) lrTables() ([]Attempt, error) {
	var panels []panel
	for _, g := range p.grids(layout{namesRow: p.isStateName, namesColumn: func(cell string) bool { return p.columnName(cell) != "" }}) {
		panels = append(panels, p.panelOf(g)...)
	}
	tables := p.joinPanels(panels)
	if len(tables) == 0 {
		tables = p.joinPanels(p.lrLines())
	}
	if len(tables) == 0 {
		return nil, p.missing("no table with a row for each state and a column for each symbol")
	}
	for _, t := range tables {
		p.take(t.from, t.to)
	}
	// Where one table is labelled for the task, those of other kinds count as its working.
	hasLabel := slices.ContainsFunc(tables, func(t panel) bool { return t.kind == p.Topic })
	isWorking := func(t panel) bool {
		return hasLabel && t.kind != "" && t.kind != p.Topic && (t.isHeaded || !p.isAnnounced(t.from, ""))
	}
	own := slices.DeleteFunc(slices.Clone(tables), isWorking)
	tables = append(slices.DeleteFunc(tables, func(t panel) bool { return !isWorking(t) || t.isHeaded }), own...)
	numberings, others := p.numberings(), p.accountForRules()
	var attempts []Attempt
	for _, t := range lastFew(tables, mostAttempts) {
		a := p.lrAttempt(t, numberings)
		a.Start, a.Announced = p.lines[t.from].Excerpt, p.isAnnounced(t.from, "")
		a.IsPiece = isWorking(t) || 2*len(t.cells) < len(tables[len(tables)-1].cells)
		if a.Readings[0].Value.(answer.LRTable).Key == nil {
			a.leave(others...)
		}
		for _, l := range p.leftovers(t.from, t.to, nil) {
			if l.Names == nil { // a sentence that names a symbol does not name a cell
				a.leave(l)
			}
		}
		a.leave(p.looseEntries(t)...)
		attempts = append(attempts, a)
	}
	return latestFirst(attempts), nil
}

var looseEntry = pattern(`(?i)\b(?:[sr]\d+|acc|action\s*[\[(]|goto\s*\[)`)

// looseEntries finds the lines after a table that may be more of it.
func (p *page) looseEntries(t panel) (found []Leftover) {
	for i := t.to; i < len(p.lines) && !startsPart(p.lines[i]); i++ {
		if text := p.lines[i].Text; !p.taken[i] && p.lines[i].kind != extract.Table && looseEntry().MatchString(text) {
			l := p.guess(i, answer.Place{}, quote(text)+" may be part of its table")
			l.Spoils = adds(text)
			found = append(found, l)
		}
	}
	return found
}

// isStateName knows 4, I4, 3,6 and a letter that is no symbol.
func (p *page) isStateName(text string) bool {
	const longest = 24
	text = strings.TrimRight(strings.TrimSpace(text), ":.")
	isLetter := len(text) == 1 && unicode.IsUpper(rune(text[0])) && p.columnName(text) == ""
	return isLetter || len(text) <= longest && strings.ContainsFunc(text, unicode.IsDigit) && !symbols.HasRuleArrow(text) && len(wordsOf(text)) < 2
}

// columnName gives the problem's name for the symbol that heads a column, or "".
func (p *page) columnName(heading string) string {
	heading = lastLine(heading)
	if title, name, ok := strings.Cut(heading, ":"); ok && isTitle(title) {
		heading = name
	}
	if name := p.words.nonterminal(heading); name != "" {
		return name
	}
	return p.words.lookahead(heading)
}

func isActionTitle(cell string) bool {
	return hasStem(cell, "action aktion acción ação azione 动作 действ")
}

func isTitle(cell string) bool {
	return isActionTitle(cell) || hasStem(strings.ReplaceAll(cell, " ", ""), "goto")
}

// panelOf reads a grid whose cells are mostly entries. Some books give an LR(0) state's one action in the first column.
func (p *page) panelOf(g grid) []panel {
	found, entries, others := panel{from: g.from, to: g.to}, 0, 0
	for _, row := range g.rows {
		state := strings.TrimRight(row.name, ":.")
		for x := range max(len(g.head), len(row.cells)) {
			heading, text := "", row.cell(x)
			if x < len(g.head) {
				heading = g.head[x]
			}
			if isArrow(text) || p.hasItemDot(text) {
				return nil // it only lines up rules or items
			}
			if isAmong(strings.ToLower(text), "action goto") {
				continue
			}
			if looksLikeEntry(text) {
				entries++
			} else if !isBlank(text) {
				others++
			}
			switch name := p.columnName(heading); {
			case name != "":
				found.cells = append(found.cells, answer.LRCell{State: state, Symbol: name, Text: text})
			case x == 0 && isActionTitle(heading):
				action := strings.Trim(bareShift().ReplaceAllString(text, ""), " /,;\n")
				for _, t := range p.Grammar.Lookaheads() {
					found.cells = append(found.cells, answer.LRCell{State: state, Symbol: p.Grammar.LookaheadName(t), Text: action})
				}
			case looksLikeEntry(text) && !isTitle(heading):
				found.leftovers = append(found.leftovers, p.rival(row.line, answer.Place{}, quote(text)+" stands in a column of its table that no symbol names"))
			}
		}
	}
	if g.guessed {
		found.leftovers = append(found.leftovers, p.guess(g.from, answer.Place{}, "the columns of its table do not line up"))
	}
	if entries <= others || found.cells == nil {
		return nil
	}
	return []panel{found}
}

// joinPanels makes one table of panels that fill different cells, as ACTION and GOTO do.
func (p *page) joinPanels(panels []panel) (tables []panel) {
	var covered map[answer.Place]bool
	end := 0
	for _, next := range panels {
		repeats := slices.ContainsFunc(next.cells, func(c answer.LRCell) bool { return covered[answer.Cell(digitsOrAll(c.State), c.Symbol)] })
		if len(tables) == 0 || repeats {
			kind, isHeaded := kindNamedLast(p.lines[min(end, next.from):next.from])
			tables = append(tables, panel{from: next.from, kind: kind, isHeaded: isHeaded})
			covered = map[answer.Place]bool{}
		}
		t := &tables[len(tables)-1]
		for _, c := range next.cells {
			covered[answer.Cell(digitsOrAll(c.State), c.Symbol)] = true
		}
		t.cells = append(t.cells, next.cells...)
		t.leftovers = append(t.leftovers, next.leftovers...)
		t.to, end = next.to, next.to
	}
	// The automaton's own table of transitions has no reduction.
	return slices.DeleteFunc(tables, func(t panel) bool {
		return !slices.ContainsFunc(t.cells, func(c answer.LRCell) bool { return hasAction(c.Text) })
	})
}

// kindNamedLast gives the kind of table that the last label among some lines names, or else the sentence that ends them.
func kindNamedLast(lines []line) (kind string, isLabel bool) {
	for _, l := range slices.Backward(lines) {
		if l.kind == extract.Heading || len(strings.Fields(l.Text)) < shortLine {
			if kind := kindOfTable(l.Text); kind != "" {
				return kind, true
			}
		}
	}
	if len(lines) == 0 {
		return "", false
	}
	return kindOfTable(lines[len(lines)-1].Text), false
}

func kindOfTable(text string) string {
	text = strings.NewReplacer(" ", "", "(", "", ")", "").Replace(strings.ToLower(text))
	for _, name := range [][2]string{{"lalr", "lalr"}, {"slr", "slr"}, {"lr1", "lr1"}, {"clr", "lr1"}, {"canonicallr", "lr1"}, {"lr0", "lr0"}} {
		if strings.Contains(text, name[0]) {
			return name[1]
		}
	}
	return ""
}

var lrCellName = pattern(`(?i)\b(action|goto)\s*[\[(]\s*([^\s,]{1,24})\s*,\s*(\S{1,80}?)\s*[\])]\s*[=:]`)

// lrLines reads ACTION[0, a] = s3 and GOTO[0, S] = 1, on a page that has no grid.
func (p *page) lrLines() []panel {
	found := panel{from: len(p.lines)}
	lines := 0
	for i, l := range p.lines {
		matches, before := lrCellName().FindAllStringSubmatchIndex(l.Text, widestGrid), len(found.cells)
		for k, at := range matches {
			end := len(l.Text)
			if k+1 < len(matches) {
				end = matches[k+1][0]
			}
			text := l.Text[at[1]:end]
			text = strings.Trim(text[strings.LastIndexByte(text, '=')+1:], " ,;.")
			c := answer.LRCell{State: digitsOrAll(l.Text[at[4]:at[5]]), Symbol: p.columnName(l.Text[at[6]:at[7]]), Text: text}
			isGoto := strings.EqualFold(l.Text[at[2]:at[3]], "goto")
			if c.Symbol != "" && looksLikeEntry(text) && isGoto == p.words.is(c.Symbol, nonterminal) {
				found.cells = append(found.cells, c)
			}
		}
		if len(found.cells) > before {
			found.from, found.to, lines = min(found.from, i), i+1, lines+1
		}
	}
	if lines == 0 {
		return nil
	}
	if lines < len(p.lines)-1 {
		found.leftovers = append(found.leftovers, p.guess(found.from, answer.Place{}, "it gives its table a cell at a time, among its working"))
	}
	return []panel{found}
}

// lrAttempt gives a reading for each numbering of the rules that may be meant.
func (p *page) lrAttempt(t panel, numberings []numbering) Attempt {
	table, guesses := p.lrTableOf(t.cells, t.from)
	a := Attempt{Leftovers: slices.Concat(t.leftovers, guesses)}
	withKey := func(key answer.Key, doubt string) {
		keyed := table
		keyed.Key = key
		a.Readings = append(a.Readings, Reading{Value: keyed, Doubt: doubt})
	}
	const misnumbered = "its table is right only if the rules are not numbered as it seems to say"
	near, far := nearestFirst(numberings, t.from)
	if table.Key != nil || near == nil {
		withKey(table.Key, "")
	} else {
		for _, n := range near {
			withKey(n.key, "")
			if n.inText {
				withKey(nil, misnumbered)
			}
		}
		for _, n := range far {
			withKey(n.key, misnumbered)
		}
	}
	if zero := slices.IndexFunc(table.States, func(name string) bool { return digitsOrAll(name) == "0" }); zero > 0 {
		fromZero := a.Readings[0].Value.(answer.LRTable)
		fromZero.States = slices.Concat(table.States[zero:zero+1], table.States[:zero], table.States[zero+1:])
		note := "state " + table.States[zero] + " is taken as the start, though its row is not the first"
		a.Readings = append(a.Readings, Reading{Value: fromZero, Notes: []string{note}})
	}
	return a
}

func (p *page) lrTableOfData(data answer.Data) (Attempt, error) {
	entries, ok := withRowsSpread(data).(answer.Entries)
	if !ok || len(entries) == 0 || slices.ContainsFunc(entries, func(e answer.Entry) bool { return len(e.Key) != 2 }) {
		return Attempt{}, errors.New("it should be text, a dict of rows, or a dict from (state, symbol) to an entry")
	}
	var cells []answer.LRCell
	for _, e := range entries {
		texts, err := textsIn(e.Value)
		if err != nil {
			return Attempt{}, err
		}
		c := answer.LRCell{State: e.Key[0], Symbol: p.columnName(p.words.tidy(e.Key[1])), Text: p.words.tidy(strings.Join(texts, "/"))}
		if c.Symbol == "" {
			c.Symbol = e.Key[1]
		}
		cells = append(cells, c)
	}
	table, _ := p.lrTableOf(cells, 0)
	return attemptOf(table), nil
}
