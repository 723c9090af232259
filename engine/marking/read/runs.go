package read

// The actions of a parser.

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
	"grepl/engine/notation/listing"
)

// actionIn reads one action. A state after "shift" is the student's own, and is not marked. On a page, any number there may be one.
func (p *page) actionIn(text string) (answer.Action, bool) {
	text = strings.TrimSpace(text)
	if r, ok := p.ruleIn(text); ok {
		return answer.Action{Verb: answer.Expand, Rule: r}, true
	}
	verb, rest, _ := strings.Cut(text, " ")
	rest = strings.TrimSpace(rest)
	switch a := (answer.Action{Verb: answer.Verb(strings.ToLower(verb))}); a.Verb {
	case answer.Match, answer.Shift:
		_, isTerminal := p.Grammar.Lookup(p.nameIn(rest))
		_, err := strconv.Atoi(rest)
		mayBeState := a.Verb == answer.Shift && err == nil && (len(p.lines) > 0 || !isTerminal)
		if rest == "" || mayBeState {
			return a, true
		}
		a.Token = p.nameIn(rest)
		if !isTerminal {
			a.Token = p.lookaheadOf(rest) // which may be an end marker
		}
		return a, isTerminal || a.Token == grammar.EndMarker || len(p.lines) == 0
	case answer.Reduce:
		r, ok := p.ruleIn(strings.TrimPrefix(rest, "by "))
		if head, body, isRule := p.headOf(rest); !ok && isRule && p.nameIn(body) == p.Grammar.Name(p.Grammar.Start()) {
			r, ok = answer.Rule{Head: head, Body: []string{p.nameIn(body)}}, true // the added rule, whose head is new
		}
		return answer.Action{Verb: answer.Reduce, Rule: r}, ok
	case answer.Expand, "output", "rule":
		r, ok := p.citedRuleIn(rest)
		return answer.Action{Verb: answer.Expand, Rule: r}, ok
	case answer.Backtrack, "undo":
		_, isRule := p.citedRuleIn(rest)
		return answer.Action{Verb: answer.Backtrack}, rest == "" || isRule
	case answer.Accept, answer.Fail:
		return a, rest == ""
	case "error:":
		return answer.Action{Verb: answer.Fail}, true
	}
	return answer.Action{}, false
}

func (p *page) actionsOfData(data answer.Data) (answer.Value, error) {
	texts, err := textsIn(data)
	if err != nil {
		return nil, errors.New(`it should be a list of actions, such as "shift" and "match a"`)
	}
	p.learnTokens()
	run := answer.Actions{}
	for _, text := range texts {
		a, ok := p.actionIn(text)
		if !ok {
			return nil, fmt.Errorf("%s is no action", quote(text))
		}
		run = append(run, a)
	}
	return run, nil
}

// actions reads an action a line, or a table whose last column is Action or whose first is Move.
func (p *page) actions() (answer.Value, error) {
	p.learnTokens()
	var run answer.Actions
	for _, r := range p.rowsOfRun() {
		if len(run) > 0 && !isOver(run) && printedEnd(r.text) != "" {
			r.text = printedEnd(r.text)
		}
		a, ok := p.actionIn(r.text)
		if !ok {
			a, ok = p.actionIn(listing.WithoutMargin(r.text))
		}
		if ok {
			run = append(run, a)
			p.take(r.from, r.to)
		}
	}
	if run == nil {
		return nil, p.missing(`no actions, such as "shift" or "match a", one to a line`)
	}
	return run, nil
}

// A runRow is the text that may be an action, and the lines that its row takes.
type runRow struct {
	text     string
	from, to int
}

func (p *page) rowsOfRun() (rows []runRow) {
	pick := func(i int, _ []string) string { return p.lines[i].Text }
	for i := p.afterRestatedRules(); i < len(p.lines); i++ {
		cells := p.cellsOfLine(i)
		if len(cells) == 0 {
			continue
		}
		isFirst, isLast := cells[0] == "Move", strings.EqualFold(cells[len(cells)-1], "Action")
		switch {
		case len(cells) == 1 || !isFirst && !isLast:
			rows = append(rows, runRow{pick(i, cells), i, i + 1})
		case i+1 < len(p.lines) && strings.HasPrefix(strings.TrimSpace(p.lines[i+1].Text), "─"):
			var printed []runRow
			printed, i = p.printedRows(i, isFirst)
			rows = append(rows, printed...)
		case isFirst:
			pick = func(_ int, cells []string) string { return cells[0] }
		default:
			pick = func(_ int, cells []string) string { return cells[len(cells)-1] }
		}
	}
	return rows
}

// printedRows reads one column of grepl's table, whose cells may run over several lines. It also gives the table's last line.
func (p *page) printedRows(heading int, isFirst bool) (rows []runRow, last int) {
	columns := fieldsOf(p.lines[heading+1].Text, 2)
	column := columns[len(columns)-1]
	if isFirst {
		column = columns[0]
	}
	for last = heading + 1; last+1 < len(p.lines) && p.lines[last+1].block == p.lines[heading].block; last++ {
		i, text := last+1, ""
		for _, f := range fieldsOf(p.lines[i].Text, 2) {
			if f.from == column.from {
				text = f.text
			}
		}
		if len(rows) > 0 && p.continues(rows[len(rows)-1].text, text) {
			row := &rows[len(rows)-1]
			row.text, row.to = strings.TrimSpace(row.text+" "+text), i+1
		} else {
			rows = append(rows, runRow{text, i, i + 1})
		}
	}
	return rows, last
}

// continues reports whether a cell is blank, or holds the rest of the action above it.
func (p *page) continues(above, text string) bool {
	if joined, ok := p.actionIn(above + " " + text); text == "" || ok && joined.Rule.Index(p.Grammar) >= 0 {
		return true
	}
	_, isWhole := p.actionIn(text)
	isBegun := strings.HasPrefix(text, string(answer.Reduce)) || p.words.nonterminal(text) != ""
	return !isWhole && !isBegun
}

func isOver(run answer.Actions) bool {
	last := run[len(run)-1].Verb
	return last == answer.Accept || last == answer.Fail
}

// printedEnd gives the action that grepl's verdict on a run stands for, or "".
func printedEnd(text string) string {
	switch {
	case text == "Accepted.":
		return string(answer.Accept)
	case strings.HasPrefix(text, "Rejected"):
		return string(answer.Fail)
	}
	return ""
}

// afterRestatedRules gives the line after a block that lists just the problem's rules in order, or 0.
// Those lines could be taken for the actions of a top-down parser.
func (p *page) afterRestatedRules() int {
	for _, block := range p.blocks[:max(len(p.blocks)-1, 0)] {
		var rules []int
		for _, l := range block.Lines {
			rules = append(rules, p.rulesIn("", l.Text)...)
		}
		if len(rules) == len(p.Grammar.Rules()) && slices.IsSorted(rules) && p.rulesIn("", block.Lines[len(block.Lines)-1].Text) != nil {
			return block.Lines[len(block.Lines)-1].Number + 1
		}
	}
	return 0
}

// cellsOfLine gives the cells of a table's row, or the parts of a line that gaps divide. None is blank.
func (p *page) cellsOfLine(i int) []string {
	l := p.lines[i]
	if block := p.blocks[l.block]; l.kind == extract.Table && len(block.Rows) == len(block.Lines) {
		return slices.DeleteFunc(slices.Clone(block.Rows[i-block.Lines[0].Number]), func(cell string) bool { return strings.TrimSpace(cell) == "" })
	}
	return textsOf(fieldsOf(l.Text, 2))
}
