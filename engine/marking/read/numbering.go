package read

// Which rule each number of a table stands for.

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
	"grepl/engine/notation/listing"
)

// A numbering is a key that the page shows, with the index of the line after it.
type numbering struct {
	key    answer.Key
	end    int
	inText bool // it was gathered from sentences
}

// numberings finds the last few lists that give most of the problem's rules a number. Failing those, it looks in running text.
func (p *page) numberings() (found []numbering) {
	const most = 3
	reader := p.copy()
	for _, s := range reader.listings() {
		key := answer.Key{}
		for _, row := range s.Rows {
			head, number := reader.words.nonterminal(row.Head), norm.NFKC.String(row.Number)
			_, isOwn := p.Grammar.Lookup(head)
			if rules := p.rulesIn(head, row.Body); number != "" && len(rules) == 1 {
				key[number] = rules[0]
			} else if number != "" && !isOwn {
				key[number] = answer.AddedRule
			}
		}
		if s.Setting <= listing.Labelled && p.hasAllRules(key) {
			found = append(found, numbering{key: key, end: s.to})
		}
	}
	if key := p.keyInText(); found == nil && p.hasAllRules(key) {
		return []numbering{{key: key, inText: true}}
	}
	return lastFew(found, most)
}

// numbersSomeRules reports whether the page has a numbered list of rules, whole or not.
func (p *page) numbersSomeRules() bool {
	return slices.ContainsFunc(p.copy().listings(), func(s *shown) bool { return len(s.Rows) > 1 && s.Rows[0].Number != "" && s.Rows[1].Number != "" })
}

// hasAllRules reports whether a key has every rule. The start symbol's only one may be left out, as it means acc.
func (p *page) hasAllRules(key answer.Key) bool {
	numbered := map[int]bool{}
	for _, rule := range key {
		numbered[rule] = true
	}
	if rules := p.Grammar.RulesOf(p.Grammar.Start()); len(rules) == 1 && len(key) > 1 {
		numbered[rules[0]] = true
	}
	delete(numbered, answer.AddedRule)
	return len(numbered) == len(p.Grammar.Rules())
}

var (
	numberBefore = pattern(`(?i)(?:^|[\s(\[#])r?(\d{1,4})[)\]]?\s*(?:[.:=]|\pL{2,5}\s)?\s*$`)
	numberAfter  = pattern(`(?i)^\s*[(\[]r?(\d{1,4})[)\]]\s*\|?`)
)

// keyInText gathers "Rule 1: A -> a", "r1 is A -> a" and "A -> a (1) | b (2)".
func (p *page) keyInText() answer.Key {
	const reach = 20 // bytes before a rule in which its number may stand
	key := answer.Key{}
	for _, l := range p.lines {
		if len(l.Text) > longestCell || !symbols.HasRuleArrow(l.Text) || p.blocks[l.block].Rows != nil || strings.ContainsAny(l.Text, symbols.ItemDots) {
			continue
		}
		for at := range l.Text {
			head, rest := p.headAt(l.Text[at:])
			if head == "" {
				continue
			}
			before := numberBefore().FindStringSubmatch(l.Text[max(at-reach, 0):at])
			rule, rest := p.longestBody(head, rest)
			if before != nil && rule >= 0 && !strings.HasPrefix(rest, " .") {
				key[before[1]] = rule
			}
			for after := numberAfter().FindStringSubmatch(rest); rule >= 0 && after != nil; after = numberAfter().FindStringSubmatch(rest) {
				key[after[1]] = rule
				rule, rest = p.longestBody(head, rest[len(after[0]):])
			}
		}
	}
	return key
}

// longestBody finds the rule of a head whose body opens a text, or gives -1.
func (p *page) longestBody(head, text string) (rule int, rest string) {
	rule, rest = -1, text
	a, _ := p.Grammar.Lookup(head)
	for _, i := range p.Grammar.RulesOf(a) {
		if after, ok := p.afterBody(text, i); ok && len(after) < len(rest) {
			rule, rest = i, after
		}
	}
	return rule, rest
}

// nearestFirst orders numberings for a table that starts on a line: the last above it, the first below, and then the others.
func nearestFirst(all []numbering, line int) (near, far []numbering) {
	above := len(slices.DeleteFunc(slices.Clone(all), func(n numbering) bool { return n.end > line }))
	for i, n := range all {
		if i == above-1 || i == above {
			near = append(near, n)
		} else {
			far = append(far, n)
		}
	}
	return near, far
}

// numbersFrom numbers the problem's rules in order.
func (p *page) numbersFrom(first int) answer.Key {
	key := answer.Key{}
	for i := range p.Grammar.Rules() {
		key[strconv.Itoa(first+i)] = i
	}
	return key
}
