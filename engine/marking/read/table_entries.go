package read

// What the cells of an LL(1) table mean: rules, or their numbers.

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
)

// tableAttempt reads what was written, as rules where it can, and else as their numbers.
func (p *page) tableAttempt(d *draftTable, numberings []numbering) Attempt {
	places := slices.SortedFunc(maps.Keys(d.cells), func(a, b answer.Place) int {
		return strings.Compare(p.sortKey(a), p.sortKey(b))
	})
	places = slices.DeleteFunc(places, func(at answer.Place) bool { return d.cells[at].text == "" })
	// Where digits are terminals, a table of numbers may have cells that are bodies too.
	byNumber := !slices.ContainsFunc(places, func(at answer.Place) bool { return numbersIn(d.cells[at].text) == nil }) &&
		slices.ContainsFunc(places, func(at answer.Place) bool { return p.rulesIn(at.Row, d.cells[at].text) == nil })
	key, notes, guesses := p.keyOfTable(d, numberings)
	a, table := Attempt{Leftovers: slices.Concat(d.leftovers, guesses)}, answer.Table{}
	for _, at := range places {
		cell := d.cells[at]
		c := answer.TableCell{Row: at.Row, Column: at.Column}
		if !byNumber {
			c.Rules = p.rulesIn(at.Row, cell.text)
		}
		if c.Rules == nil {
			c.Rules = numbered(numbersIn(cell.text), key)
		}
		if c.Rules == nil && isBlank(cell.text) {
			continue
		}
		if c.Rules == nil {
			c.Other = strings.Join(strings.Fields(cell.text), " ")
			a.leave(p.guessesInCell(at, cell)...)
		}
		table = append(table, c)
	}
	a.Readings = []Reading{{Value: table, Notes: slices.Concat(d.notes, notes)}}
	return a
}

// sortKey orders cells as the problem orders its symbols.
func (p *page) sortKey(at answer.Place) string {
	row, _ := p.Grammar.Lookup(at.Row)
	column, _ := p.Grammar.Lookahead(at.Column)
	return string([]rune{rune(row.Index()), rune(column.Index())}) + at.Row + at.Column
}

// guessesInCell doubts a cell that is no rule, unless it is plainly made of the problem's symbols.
func (p *page) guessesInCell(at answer.Place, cell written) []Leftover {
	_, body := p.headAt(cell.text)
	hasEpsilonInBody := strings.Contains(body, grammar.Epsilon)
	if len(p.lines) == 0 || numbersIn(cell.text) != nil || p.words.covers(body) && !hasEpsilonInBody {
		return nil
	}
	return []Leftover{p.guess(cell.line, at, quote(cell.text)+", in a cell of its table, was not understood")}
}

func numbered(numbers []string, key answer.Key) (rules []int) {
	for _, number := range numbers {
		rule, known := key[number]
		if !known || rule == answer.AddedRule {
			return nil
		}
		rules = append(rules, rule)
	}
	return rules
}

// keyOfTable gives the student's own numbers for the rules, or else the problem's, from 1 or from 0.
func (p *page) keyOfTable(d *draftTable, numberings []numbering) (key answer.Key, notes []string, guesses []Leftover) {
	fitsRows := func(key answer.Key) bool {
		for at, cell := range d.cells {
			numbers := numbersIn(cell.text)
			rules := numbered(numbers, key)
			if numbers != nil && p.rulesIn(at.Row, cell.text) == nil && (rules == nil || p.Grammar.Bare(p.Grammar.Rule(rules[0]).Head) != at.Row) {
				return false
			}
		}
		return true
	}
	near, _ := nearestFirst(numberings, d.from)
	isNumber := func(c written) bool { return numbersIn(c.text) != nil }
	switch {
	case near != nil:
		return near[0].key, nil, nil
	case p.numbersSomeRules() && slices.ContainsFunc(slices.Collect(maps.Values(d.cells)), isNumber):
		guesses = append(guesses, p.guess(d.from, answer.Place{}, "its numbers for the rules were not understood"))
	case fitsRows(p.numbersFrom(1)) || len(p.lines) == 0:
	case fitsRows(p.numbersFrom(0)):
		return p.numbersFrom(0), []string{"the problem's rules are taken as numbered from 0"}, nil
	case len(p.lines) > d.to-d.from:
		guesses = append(guesses, p.guess(d.from, answer.Place{}, "its table may number the rules in a way of its own"))
	}
	return p.numbersFrom(1), nil, guesses
}

func (p *page) tableOfData(data answer.Data) (Attempt, error) {
	entries, ok := withRowsSpread(data).(answer.Entries)
	if !ok || slices.ContainsFunc(entries, func(e answer.Entry) bool { return len(e.Key) != 2 }) {
		return Attempt{}, errors.New("it should be text, a dict of rows, or a dict from (nonterminal, terminal) to rules")
	}
	table := answer.Table{}
	for _, e := range entries {
		texts, err := textsIn(e.Value)
		if err != nil {
			return Attempt{}, err
		}
		row, column := p.keyName(e.Key[0]), p.lookaheadOf(e.Key[1])
		for _, text := range texts {
			// A script gives a rule by its number, so a number is one even where it could be a body.
			c := answer.TableCell{Row: row, Column: column, Rules: numbered(numbersIn(text), p.numbersFrom(1))}
			if c.Rules == nil {
				c.Rules = p.rulesIn(row, p.words.tidy(text))
			}
			if c.Rules == nil && !isBlank(text) {
				c.Other = text
			}
			if c.Rules != nil || c.Other != "" {
				table = append(table, c)
			}
		}
	}
	return attemptOf(table), nil
}
