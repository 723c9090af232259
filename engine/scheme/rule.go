package scheme

import (
	"slices"

	"grepl/engine/grammar"
)

// A rule is a rule with its actions.
type rule struct {
	head    grammar.Symbol
	body    []grammar.Symbol
	actions []Statement
}

func (s *Scheme) rule(i int) rule {
	r := s.Grammar.Rule(i)
	return rule{r.Head, r.Body, s.actions[i]}
}

// symbol gives the head, or a symbol of the body.
func (r rule) symbol(owner int) grammar.Symbol {
	if owner == head {
		return r.head
	}
	return r.body[owner-1]
}

func (r rule) mentions(test func(Ref) bool) bool {
	return slices.ContainsFunc(r.actions, func(s Statement) bool { return s.mentions(test) })
}

// before gives the statements that run before the symbol at a place.
func (r rule) before(at int) []Statement {
	n := 0
	for n < len(r.actions) && r.actions[n].After < at {
		n++
	}
	return r.actions[:n:n]
}

func hasActions(r rule) bool { return len(r.actions) > 0 }

func withBody(rules []rule, body []symbol) []rule {
	return slices.DeleteFunc(slices.Clone(rules), func(r rule) bool { return !slices.Equal(r.body, body) })
}
