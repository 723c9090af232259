package bindings

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"go.starlark.net/starlark"

	"grepl/engine/display/spell"
	"grepl/engine/grammar"
	"grepl/engine/notation"
)

// The ways in which an argument can name rules.

// asRules reads rule numbers, or rules, as indexes.
func asRules(g *grammar.Grammar, v starlark.Value) []int {
	var items []starlark.Value
	switch v := v.(type) {
	case starlark.String:
		for _, word := range strings.FieldsFunc(string(v), func(r rune) bool { return r == ',' || unicode.IsSpace(r) }) {
			n, err := strconv.Atoi(word)
			if err != nil {
				refuse("%q is no rule number", word)
			}
			items = append(items, number(n))
		}
	case starlark.Int, *object[rule]:
		items = append(items, v)
	default:
		items = itemsOf(v, "a list of rule numbers")
	}
	indexes := []int{}
	for _, item := range items {
		if r, ok := item.(*object[rule]); ok {
			indexes = append(indexes, findRule(g, r.of().grammar, r.of().index))
		} else if n, err := starlark.AsInt32(item); err == nil {
			indexes = append(indexes, must(g.RuleIndex(n)))
		} else {
			refuse("%s is no rule number", Summary(item))
		}
	}
	return indexes
}

func findRule(g, from *grammar.Grammar, index int) int {
	found := g.Find(from, from.Rule(index))
	if found < 0 {
		refuse("the grammar has no rule %s", from.ShowRule(index))
	}
	return found
}

// rules gives nil for None.
func (c *call) rules(g *cachedGrammar, name string) []int {
	if !c.given(name) {
		return nil
	}
	return convert(c, name, func(v starlark.Value) []int { return asRules(g.Grammar, v) })
}

// rulesIn reads an argument as rules that use g's symbols.
func (c *call) rulesIn(g *cachedGrammar, name string) *grammar.Grammar {
	if h, ok := c.arg(name).(*grammarValue); ok {
		return h.of().WithNotes(nil)
	}
	return c.readText(c.text(name), "", notation.Options{Known: g.Grammar})
}

// ownRules reads an argument as rules of g, given as text or by number.
func (c *call) ownRules(g *cachedGrammar, name string) []int {
	if _, isText := c.arg(name).(starlark.String); !isText {
		return convert(c, name, func(v starlark.Value) []int { return asRules(g.Grammar, v) })
	}
	named := c.rulesIn(g, name)
	return convert(c, name, func(starlark.Value) (indexes []int) {
		for i := range named.Rules() {
			indexes = append(indexes, findRule(g.Grammar, named, i))
		}
		return indexes
	})
}

// keyedRules reads a rule, its number or its text. Text may hold several alternatives.
func (c *call) keyedRules(g *grammar.Grammar, key starlark.Value, whose string) (indexes []int) {
	written, isText := key.(starlark.String)
	if !isText {
		return asRules(g, starlark.Tuple{key})
	}
	rules, err := ReadRules(c.ctx, string(written), notation.Options{Known: g})
	check(c.ctx.Err())
	if err != nil || len(rules.Rules()) == 0 {
		refuse("the key %s is no rule%s", abbreviate(key), ruleHint(g, string(written)))
	}
	for i, r := range rules.Rules() {
		found := g.Find(rules, r)
		if found >= 0 {
			indexes = append(indexes, found)
			continue
		}
		hint := ruleHint(g, rules.ShowRule(i).String())
		if slices.ContainsFunc(g.Earlier(), func(earlier *grammar.Grammar) bool { return earlier.Find(rules, r) >= 0 }) {
			hint = "; an earlier grammar has it, so call map_back() first"
		}
		refuse("%s has no rule %s%s", whose, rules.ShowRule(i), hint)
	}
	return indexes
}

func ruleHint(g *grammar.Grammar, written string) string {
	rules := make([]string, len(g.Rules()))
	for i := range rules {
		rules[i] = g.ShowRule(i).String()
	}
	if near := spell.Nearest(written, rules); near != "" {
		return "; did you mean " + near + "?"
	}
	if len(rules) == 0 {
		return ""
	}
	return fmt.Sprintf("; write a rule in full, as in %q, or give its number", rules[0])
}
