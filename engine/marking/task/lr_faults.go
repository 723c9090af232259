package task

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/task/internal/pairing"
)

// compareLR marks a table under its key. If it has none, any numbering will do that it keeps to.
func compareLR(p Problem, truth *lr.Table, given answer.LRTable) answer.Judgement {
	c := &lrComparison{judge: judge{Problem: p}, lrTables: newLRTables(p.Grammar, truth, given)}
	if !given.IsGrid && c.spreadLoneReductions() {
		c.Notes = append(c.Notes, "its reductions all stand in one column, and each is taken to span its row")
	}
	c.acceptingRows = c.settleAcceptance(given.Key)
	c.Pairing = pairing.States(c.truth, c.given)
	c.chooseNumbers(given.Key)
	c.findFaults()
	return c.Judgement
}

type lrComparison struct {
	judge
	*lrTables
	pairing.Pairing
	acceptingRows map[int]bool // the student's rows that only accept after a shift of $, and so need no pair
	rules         map[int]int  // by the student's numbers
}

// chooseNumbers takes the student's key; or else the problem's numbers, unless others fit better.
func (c *lrComparison) chooseNumbers(key answer.Key) {
	c.rules = map[int]int{}
	for number, rule := range key {
		if n, err := strconv.Atoi(number); err == nil {
			c.rules[n] = rule
		}
	}
	if key != nil {
		return
	}
	for i := range c.Grammar.Rules() {
		c.rules[i+1] = i
	}
	own, wrong := c.rules, c.wrongCells()
	c.rules = c.Numbers(c.truth, c.given)
	if c.wrongCells() >= wrong {
		c.rules = own
		return
	}
	meanings := display.Each(slices.Sorted(maps.Keys(c.rules)), func(n int) display.Line {
		return display.F("r%s for %s", display.Text(strconv.Itoa(n)), c.Grammar.ShowRule(c.rules[n]))
	})
	c.Notes = append(c.Notes, display.F("it does not list its rules with their numbers, which are taken as %s", display.And(meanings)).String())
}

func (c *lrComparison) wrongCells() (n int) {
	for ours, theirs := range c.Theirs {
		for column := range c.columns {
			if theirs != pairing.None && !c.isRight(ours, column) {
				n++
			}
		}
	}
	return n
}

func (c *lrComparison) isRight(ours, column int) bool {
	want, got := c.truth[ours][column], c.given[c.Theirs[ours]][column]
	if c.unreadable[[2]int{c.Theirs[ours], column}] || want.Accepts != got.Accepts || len(want.Reduces) != len(got.Reduces) {
		return false
	}
	for _, rule := range want.Reduces {
		if !slices.ContainsFunc(got.Reduces, func(number int) bool { meant, known := c.rules[number]; return known && meant == rule }) {
			return false
		}
	}
	return slices.EqualFunc(want.To, got.To, func(ours, theirs int) bool { return c.Theirs[ours] == theirs })
}

// findFaults names each wrong cell, in the student's order, and then each row that has no pair.
func (c *lrComparison) findFaults() {
	for theirs, ours := range c.Ours {
		for column := range c.columns {
			switch {
			case ours == pairing.None:
			case !c.isRight(ours, column):
				c.Entries++
				c.Add(inCell(c.names[theirs], c.columnName(column)), func() display.Line { return c.wrongCell(ours, column) })
			case !c.truth[ours][column].IsEmpty():
				c.Entries++
			}
		}
		if ours == pairing.None && !c.acceptingRows[theirs] {
			c.spareRow(theirs)
		}
	}
	for _, stray := range c.strays {
		c.Entries++
		c.fault(inCell(stray.State, stray.Symbol), "Row %s has an entry under %s, which is no symbol of the grammar.", display.Text(stray.State), display.Text(stray.Symbol))
	}
	for ours, theirs := range c.Theirs {
		if theirs == pairing.None && !(c.ownStart && c.isNeedless(ours)) {
			c.Absent += len(slices.DeleteFunc(slices.Clone(c.truth[ours]), pairing.Cell.IsEmpty))
		}
	}
	if c.OK() {
		c.Basis = append(c.Basis, display.F("Its states pair off with those of the %s automaton, and every cell agrees.", display.Text(lr.ClassName(c.model.Kind))))
	}
	if c.OK() && c.ownStart {
		c.Basis = append(c.Basis, display.F("It takes %s as the added rule, which accepts at the end of the input.", c.Grammar.ShowRule(c.Grammar.RulesOf(c.Grammar.Start())[0])))
	}
}

// isNeedless reports whether a true state exists only for the rule that grepl adds, or after a last $.
func (c *lrComparison) isNeedless(ours int) bool {
	return !slices.ContainsFunc(c.truth, func(row []pairing.Cell) bool {
		return slices.ContainsFunc(row, func(cell pairing.Cell) bool { return slices.Contains(cell.To, ours) })
	})
}

// spareRow names a row that has no pair, unless a wrong cell that leads to it has been named for it.
func (c *lrComparison) spareRow(theirs int) {
	for from, row := range c.given {
		if from != theirs && c.Ours[from] != pairing.None && slices.ContainsFunc(row, func(cell pairing.Cell) bool { return slices.Contains(cell.To, theirs) }) {
			return
		}
	}
	c.Entries++
	c.fault(about(c.names[theirs]), "State %s answers to no state of the %s automaton.", display.Text(c.names[theirs]), display.Text(lr.ClassName(c.model.Kind)))
}

func (c *lrComparison) columnName(column int) string {
	x := c.columns[column]
	if x.IsTerminal() {
		return c.Grammar.LookaheadName(x)
	}
	return c.Grammar.Name(x)
}

func (c *lrComparison) wrongCell(ours, column int) display.Line {
	x, theirs := c.columns[column], c.Theirs[ours]
	cell := display.F("GOTO[%s, %s]", display.Text(c.names[theirs]), c.Grammar.Show().Symbol(x))
	if x.IsTerminal() {
		cell = display.F("ACTION[%s, %s]", display.Text(c.names[theirs]), c.Grammar.ShowLookahead(x))
	}
	has := "empty"
	if text := c.written[[2]int{theirs, column}]; text != "" {
		has = strings.ToValidUTF8(strings.Join(strings.Fields(text), " "), "")
	}
	reason := lr.State{Table: c.model, Number: ours}.Settles(x)
	if to := c.truth[ours][column].To; len(to) > 0 && !slices.Contains(c.given[theirs][column].To, c.Theirs[to[0]]) {
		reason = display.F("%s. The next state has %s", reason, lr.State{Table: c.model, Number: to[0]}.Kernel())
	}
	return display.F("%s is %s, but should %s: %s.", cell, display.Text(has), c.wanted(ours, column), reason)
}

// wanted says what a cell should hold, in the student's own names and numbers.
func (c *lrComparison) wanted(ours, column int) display.Line {
	want := c.truth[ours][column]
	var parts []display.Line
	for _, to := range want.To {
		verb, state := "go to", display.Text("a state that the table lacks")
		if c.columns[column].IsTerminal() {
			verb = "shift to"
		}
		if theirs := c.Theirs[to]; theirs != pairing.None {
			state = display.Text(c.names[theirs])
		}
		parts = append(parts, display.F("%s %s", display.Text(verb), state))
	}
	for _, rule := range want.Reduces {
		part := display.F("reduce by %s", c.Grammar.ShowRule(rule))
		for _, number := range slices.Sorted(maps.Keys(c.rules)) {
			if c.rules[number] == rule {
				part = display.F("%s (r%s)", part, display.Text(strconv.Itoa(number)))
			}
		}
		parts = append(parts, part)
	}
	if want.Accepts {
		parts = append(parts, display.Text("accept"))
	}
	switch len(parts) {
	case 0:
		return display.Text("be empty")
	case 1:
		return parts[0]
	}
	return display.F("show the conflict, and %s", display.And(parts))
}
