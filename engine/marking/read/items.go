package read

// LR items, and sets of them.

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
)

// itemIn reads "A -> α . β", perhaps in square brackets, and with lookaheads after a comma or in braces.
// A dot, a comma or a brace may be a terminal too, so it tries each, and prefers a rule of the problem.
func (p *page) itemIn(text string) (best answer.Item, found bool) {
	text = strings.TrimSpace(text)
	if strings.HasPrefix(text, "[") && strings.HasSuffix(text, "]") {
		text = text[1 : len(text)-1]
	}
	head, body, ok := p.headOf(text)
	if !ok || len(body) > longestName*4 {
		return best, false
	}
	tokens, bestScore := p.words.cut(body), -1
	isSign := func(t token, signs string) bool { return strings.Contains(signs, body[t.from:t.to]) }
	ends := []int{len(body)}
	for _, t := range tokens {
		if isSign(t, ",{") {
			ends = append(ends, t.from)
		}
	}
	for _, dot := range tokens {
		for _, end := range ends {
			if end < dot.to || !isSign(dot, symbols.ItemDots+".") {
				continue
			}
			it, ok := p.itemOf(head, body[:dot.from], body[dot.to:end], body[end:])
			if score := p.likelihood(it, body[:end], body[end:]); ok && score > bestScore {
				best, bestScore = it, score
			}
			if bestScore == isRuleScore+isSpacedScore {
				return best, true
			}
		}
	}
	return best, bestScore >= 0
}

func (p *page) itemOf(head, before, after, lookaheads string) (it answer.Item, ok bool) {
	read, ok := p.halfOfItem(head, before)
	rest, restOK := p.halfOfItem(head, after)
	it = answer.Item{Rule: answer.Rule{Head: head, Body: slices.Concat(read, rest)}, Dot: len(read)}
	if lookaheads == "" {
		return it, ok && restOK
	}
	it.Lookaheads = p.lookaheadsIn(lookaheads)
	return it, ok && restOK && it.Lookaheads != nil
}

// halfOfItem reads the symbols on one side of the dot. They may end with the $ of the S' -> S $ that some books add.
func (p *page) halfOfItem(head, text string) ([]string, bool) {
	names, ok := p.namesIn(text)
	start, endsWithMarker := strings.CutSuffix(strings.TrimSpace(text), grammar.EndMarker)
	if ok || !endsWithMarker || p.words.nonterminal(head) != "" {
		return names, ok
	}
	names, ok = p.namesIn(start)
	return append(names, grammar.EndMarker), ok
}

const isRuleScore, isKnownScore, isSpacedScore = 4, 2, 1

// likelihood ranks the ways to cut one item. The comma before lookaheads has no space before it, and their brace has two.
func (p *page) likelihood(it answer.Item, body, lookaheads string) (score int) {
	isUnknown := func(name string) bool {
		_, known := p.Grammar.Lookup(name)
		return !known && name != grammar.EndMarker
	}
	if it.Index(p.Grammar) >= 0 {
		score += isRuleScore
	} else if !slices.ContainsFunc(it.Body, isUnknown) {
		score += isKnownScore
	}
	if strings.HasPrefix(lookaheads, ",") && !strings.HasSuffix(body, " ") || strings.HasPrefix(lookaheads, "{") && followsGap(body) {
		score += isSpacedScore
	}
	return score
}

// lookaheadsIn reads ", a/b", ", a, b" or "{ a, b }". It gives nil for anything else.
func (p *page) lookaheadsIn(text string) []string {
	text = strings.TrimSpace(strings.TrimPrefix(text, ","))
	if inner, ok := strings.CutPrefix(text, "{"); ok && strings.HasSuffix(inner, "}") {
		text = strings.TrimSuffix(inner, "}")
	} else if text == "" {
		return nil
	}
	names, isDue := []string{}, true
	for _, t := range p.words.cut(text) {
		spelling := text[t.from:t.to]
		if !isDue && strings.Contains(",/|", spelling) {
			isDue = true
			continue
		}
		name := p.words.lookahead(spelling)
		if name == "" {
			return nil
		}
		names, isDue = append(names, name), false
	}
	return names
}

func (p *page) itemSetsOfData(data answer.Data) (answer.Value, error) {
	errShape := errors.New(`it should be a list of sets, each a list of items such as "S -> a . S b"`)
	lists, ok := data.(answer.List)
	if !ok {
		return nil, errShape
	}
	sets := answer.ItemSets{}
	for _, list := range lists {
		texts, err := textsIn(list)
		if err != nil {
			return nil, errShape
		}
		var set answer.ItemSet
		for _, text := range texts {
			it, ok := p.itemIn(text)
			if !ok {
				return nil, fmt.Errorf(`%s is no item, such as "S -> a . S b"`, quote(text))
			}
			set.Items = append(set.Items, it)
		}
		sets = append(sets, set)
	}
	return sets, nil
}

var stateTitle = pattern(`^\s*((?:State |I_?)\d+)(?::(?: on .*)?)?\s*$`)

// itemSets reads a line such as "State 2:" or "I2:", with an item on each line under it.
func (p *page) itemSets() (answer.Value, error) {
	var sets answer.ItemSets
	for i, l := range p.lines {
		if title := stateTitle().FindStringSubmatch(l.Text); title != nil {
			sets = append(sets, answer.ItemSet{Name: title[1]})
			p.take(i, i+1)
			continue
		}
		if sets == nil {
			continue
		}
		last := &sets[len(sets)-1]
		if it, ok := p.itemIn(l.Text); ok {
			last.Items = append(last.Items, it)
			p.take(i, i+1)
		} else if last.Items == nil && p.taken[i-1] && movesOfState().MatchString(l.Text) {
			p.take(i, i+1) // the rest of a long title
		} else if strings.HasPrefix(l.Text, "ACTION and GOTO") {
			p.take(i, len(p.lines)) // grepl's table, and its conflicts
			break
		}
	}
	if sets == nil || sets[0].Items == nil {
		return nil, p.missing(`no item sets, each under a line such as "State 0:"`)
	}
	return sets, nil
}

var movesOfState = pattern(`\bto \d+;?\s*$|^\s*\d+\s*$`)
