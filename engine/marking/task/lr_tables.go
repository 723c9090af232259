package task

// A student's LR table and the true one, put into one form so that they can be paired.

import (
	"slices"
	"strconv"

	"grepl/engine/analysis/lr"
	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/task/internal/pairing"
)

// lrTables holds the two, with a column for each lookahead and then each nonterminal.
type lrTables struct {
	model        *lr.Table
	columns      []grammar.Symbol
	truth, given pairing.Table
	names        []string          // of the student's states
	written      map[[2]int]string // their cells, by row and column
	unreadable   map[[2]int]bool   // those that hold something that is no entry, or lead to no row
	strays       []answer.LRCell   // in columns that are no symbol's
	ownStart     bool              // the problem's first rule serves as S' -> S
}

func newLRTables(g *grammar.Grammar, table *lr.Table, found answer.LRTable) *lrTables {
	t := &lrTables{model: table, columns: append(g.Lookaheads(), g.Nonterminals()...), names: found.States, written: map[[2]int]string{}, unreadable: map[[2]int]bool{}}
	t.take(g, found)
	start := slices.Index(t.columns, g.Start())
	t.ownStart = isAugmented(g) && t.given[0][start].IsEmpty()
	for n := range table.NumStates() {
		row := make([]pairing.Cell, len(t.columns))
		for column, x := range t.columns {
			row[column] = t.trueCell(n, x)
		}
		t.truth = append(t.truth, row)
	}
	return t
}

// isAugmented reports whether a grammar has its own S' -> S, or S' -> α $.
func isAugmented(g *grammar.Grammar) bool {
	rules := g.RulesOf(g.Start())
	if len(rules) != 1 || slices.ContainsFunc(g.Rules(), func(r grammar.Rule) bool { return slices.Contains(r.Body, g.Start()) }) {
		return false
	}
	body := g.Rule(rules[0]).Body
	return len(body) == 1 && !body[0].IsTerminal() || len(body) > 1 && g.OwnsEnd() && body[len(body)-1] == g.End()
}

func (t *lrTables) trueCell(n int, x grammar.Symbol) (cell pairing.Cell) {
	g := t.model.Grammar()
	if !x.IsTerminal() {
		if to := t.model.Goto(n, x); to >= 0 && !(t.ownStart && x == g.Start()) {
			cell.To = []int{to}
		}
		return cell
	}
	for _, a := range t.model.Actions(n, x) {
		switch {
		case a.Move == lr.Accept, a.Move == lr.Shift && t.ownStart && x == g.End():
			cell.Accepts = true
		case a.Move == lr.Shift:
			cell.To = []int{a.Target}
		case t.ownStart && g.Rule(a.Target).Head == g.Start():
			cell.Accepts = x == g.End()
		default:
			cell.Reduces = append(cell.Reduces, a.Target)
		}
	}
	return cell
}

// take lays the student's cells out in the columns.
func (t *lrTables) take(g *grammar.Grammar, found answer.LRTable) {
	rows := map[string]int{}
	for i, name := range found.States {
		rows[name] = i
		t.given = append(t.given, make([]pairing.Cell, len(t.columns)))
	}
	for _, c := range found.Cells {
		x, err := g.Nonterminal(c.Symbol)
		if err != nil {
			x, err = g.Lookahead(c.Symbol)
		}
		if err != nil {
			t.strays = append(t.strays, c)
			continue
		}
		at := [2]int{rows[c.State], slices.Index(t.columns, x)}
		cell := &t.given[at[0]][at[1]]
		if t.written[at] != "" {
			c.Text = t.written[at] + "/" + c.Text
		}
		t.written[at] = c.Text[:min(len(c.Text), longestQuote)]
		t.unreadable[at] = t.unreadable[at] || c.Entries == nil
		for _, e := range c.Entries {
			to, isRow := rows[e.To]
			number, _ := strconv.Atoi(e.Rule)
			switch {
			case e.Rule != "" && !slices.Contains(cell.Reduces, number) && len(cell.Reduces) < answer.MostSaid:
				cell.Reduces = append(cell.Reduces, number)
			case e.To == "":
				cell.Accepts = cell.Accepts || e.Rule == ""
			case !isRow:
				t.unreadable[at] = true
			case !slices.Contains(cell.To, to) && len(cell.To) < 2:
				cell.To = append(cell.To, to)
			}
		}
	}
}

// longestQuote is the most of a cell that a fault repeats, in bytes.
const longestQuote = 60

// spreadLoneReductions reads the merged cells of an LR(0) table, whose text is all in their first column.
// No other kind of table could be meant, as those reduce on $. One such row alone may be a slip.
func (t *lrTables) spreadLoneReductions() bool {
	g := t.model.Grammar()
	column, rows := pairing.None, 0
	for _, row := range t.given {
		for x, cell := range row {
			if cell.Reduces != nil && column != pairing.None && column != x {
				return false
			} else if cell.Reduces != nil {
				column, rows = x, rows+1
			}
		}
	}
	if t.model.Kind != lr.LR0 || rows < 2 || t.columns[column] == g.End() || !t.columns[column].IsTerminal() {
		return false
	}
	for _, row := range t.given {
		for x := range g.Lookaheads() {
			row[x].Reduces, row[x].Accepts = slices.Clone(row[column].Reduces), row[x].Accepts || row[column].Accepts
		}
	}
	return true
}

// settleAcceptance writes acceptance in one way. Books also shift $ into a last state, reduce
// by the added rule, or in LR(0) accept right across a row. It lists the rows that such a shift leads to.
func (t *lrTables) settleAcceptance(key answer.Key) (acceptingRows map[int]bool) {
	g := t.model.Grammar()
	end := slices.Index(t.columns, g.End())
	saysAccept := slices.ContainsFunc(t.given, func(row []pairing.Cell) bool { return row[end].Accepts })
	isAdded := func(number int) bool {
		rule, known := key[strconv.Itoa(number)]
		if !known {
			return number == 0 && !saysAccept
		}
		return rule == answer.AddedRule || t.ownStart && g.Rule(rule).Head == g.Start()
	}
	for _, row := range t.given {
		for x := range row {
			if slices.ContainsFunc(row[x].Reduces, isAdded) {
				row[x].Reduces, row[x].Accepts = slices.DeleteFunc(row[x].Reduces, isAdded), true
			}
		}
	}
	acceptingRows = map[int]bool{}
	for _, row := range t.given {
		actions := row[:len(g.Lookaheads())]
		if t.model.Kind == lr.LR0 && row[end].Accepts && !slices.ContainsFunc(actions, func(c pairing.Cell) bool { return !c.Accepts && c.To == nil }) {
			for x := range actions {
				actions[x].Accepts = x == end
			}
		}
	}
	for _, row := range t.given {
		onlyAccepts := func(n int) bool {
			return !slices.ContainsFunc(t.given[n], func(c pairing.Cell) bool { return len(c.To)+len(c.Reduces) > 0 }) && t.given[n][end].Accepts
		}
		if to := row[end].To; len(to) == 1 && onlyAccepts(to[0]) && (t.ownStart || !g.OwnsEnd()) {
			acceptingRows[to[0]] = true
			row[end].To, row[end].Accepts = nil, true
		}
	}
	return acceptingRows
}
