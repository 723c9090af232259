package analysis

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
)

// Cause says why the rules clash.
func (c Conflict) Cause() display.Line {
	t, g, show := c.Table, c.Table.Grammar, c.Table.Grammar.Show()
	a, next := show.Symbol(c.Nonterminal), g.ShowLookahead(c.Terminal)
	rules, nullable := c.Rules(), 0
	if slices.ContainsFunc(rules, func(i int) bool { return t.corners().recursiveRule(g.Rule(i)) }) {
		return display.F("%s is left-recursive", a)
	}
	firsts := map[grammar.Symbol][]grammar.Symbol{}
	for _, i := range rules {
		body := g.Rule(i).Body
		if t.Nullable.All(body) {
			nullable++
		}
		if len(body) == 0 {
			continue
		}
		if other, ok := firsts[body[0]]; ok {
			return display.F("the common prefix %s", show.Form(grammar.CommonPrefix(other, body)))
		}
		firsts[body[0]] = body
	}
	switch {
	case nullable > 1:
		return display.F("%s derives ε in more than one way", a)
	case c.Kind() == FirstFirst:
		return display.F("two alternatives start with %s once their nonterminals are expanded", next)
	case c.IsDanglingElse():
		return display.F("a dangling %s, which can belong to an inner construct or to an outer one", next)
	}
	return display.F("%s can be empty, and %s can both start it and follow it", a, next)
}

// Preference is the advice to take the rule that starts with the token.
func (c Conflict) Preference() display.Line {
	return display.Code(advice.Prefer.With(c.Table.Grammar.ShowRule(c.Starting()[0]).String()))
}
