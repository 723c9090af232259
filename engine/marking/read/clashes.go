package read

// The two rules or items that make a conflict.

import (
	"errors"
	"fmt"
	"strings"

	"grepl/engine/marking/answer"
)

func (p *page) clashOfData(data answer.Data) (answer.Value, error) {
	errShape := errors.New(`it should be "none", or a dict with a lookahead for "on" and two rules or items for "between"`)
	fields, ok := fieldsOfDict(data, "on", "between")
	if !ok {
		return nil, errShape
	}
	on, isText := fields[0].(answer.Text)
	texts, err := textsIn(fields[1])
	if !isText || err != nil || len(texts) != 2 {
		return nil, errShape
	}
	c := answer.Clash{On: p.lookaheadOf(string(on))}
	for _, text := range texts {
		it, ok := p.ruleOrItemIn(text)
		if !ok {
			return nil, fmt.Errorf("%s is no rule or item", quote(text))
		}
		c.Between = append(c.Between, it)
	}
	return c, nil
}

func (p *page) ruleOrItemIn(text string) (answer.Item, bool) {
	r, isRule := p.ruleIn(text)
	it, isItem := p.itemIn(text)
	if isItem && (!isRule || r.Index(p.Grammar) < 0) {
		return it, true
	}
	return answer.Item{Rule: r, Dot: answer.NoDot}, isRule
}

var clashTitle = pattern(`(?i)^\s*on (.+):\s*$`)

// clash reads "none", or a line such as "on a:" with a rule or an item on each of the next two, or a conflict as grepl prints it.
func (p *page) clash() (answer.Value, error) {
	var found []answer.Clash
	for i, l := range p.lines {
		if strings.EqualFold(strings.Trim(l.Text, ` ."`), answer.NoClash) {
			found = append(found, answer.Clash{})
			p.take(i, i+1)
		}
		if c, end := p.printedClashAt(i); end > i {
			found = append(found, c)
			p.take(i, end)
		}
		title := clashTitle().FindStringSubmatch(l.Text)
		if title == nil || p.words.lookahead(title[1]) == "" || i+2 >= len(p.lines) {
			continue
		}
		first, isFirst := p.ruleOrItemIn(p.lines[i+1].Text)
		second, isSecond := p.ruleOrItemIn(p.lines[i+2].Text)
		if isFirst && isSecond {
			found = append(found, answer.Clash{On: p.lookaheadOf(title[1]), Between: []answer.Item{first, second}})
			p.take(i, i+3)
		}
	}
	return onlyOne(found, p.missing(`neither "none", nor a line such as "on a:" with two rules or items under it`))
}

var (
	printedClashTitle = pattern(`^\s*(?:M\[\S+, (.+)\] has a \S+ conflict|State \d+ has a \S+ conflict on (.+)):\s*$`)
	printedClashRow   = pattern(`^\s*(?:\d+\.|shift|accept|reduce by \d+)\s{2,}(.+)$`)
)

// printedClashAt reads grepl's title and the indented lines under it, and gives the line after them.
// Of more than two rules or items it takes two, of which one reduces.
func (p *page) printedClashAt(i int) (c answer.Clash, end int) {
	title := printedClashTitle().FindStringSubmatch(p.lines[i].Text)
	if title == nil {
		return c, i
	}
	var rows, complete []answer.Item
	for end = i + 1; end < len(p.lines) && strings.HasPrefix(p.lines[end].Text, " "); end++ {
		row := printedClashRow().FindStringSubmatch(p.lines[end].Text)
		if row == nil {
			continue
		}
		it, ok := p.ruleOrItemIn(fieldsOf(row[1], 2)[0].text)
		if ok && it.Dot == len(it.Body) {
			complete = append(complete, it)
		} else if ok {
			rows = append(rows, it)
		}
	}
	rows = append(rows, complete...)
	if len(rows) < 2 {
		return c, i
	}
	return answer.Clash{On: p.lookaheadOf(title[1] + title[2]), Between: []answer.Item{rows[0], rows[len(rows)-1]}}, end
}
