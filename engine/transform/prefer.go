package transform

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
)

// Prefer marks rules as those that a predictive parser takes where they are in conflict.
func Prefer(ctx context.Context, g *grammar.Grammar, rules []int) (*Result, error) {
	sets, err := analysis.FindSets(g)
	if err != nil {
		return nil, err
	}
	e := edit(ctx, g)
	table := analysis.NewLL1(sets)
	var chosen []grammar.Rule
	for _, i := range rules {
		isInConflict := false
		for c := range table.Conflicts(g.Rule(i).Head) {
			isInConflict = isInConflict || slices.Contains(c.Rules(), i)
		}
		if !isInConflict {
			e.note("%s is in no LL(1) conflict, so preferring it changes nothing", g.ShowRule(i))
		}
		chosen = append(chosen, g.Rule(i))
	}
	e.prefer(chosen)
	return e.finish(preferTitle)
}

// A preferStep changes no rule, and so no tree.
type preferStep struct{ rules []grammar.Rule }

func (preferStep) undo(*workTree, []change) {}

func (e *editor) prefer(rules []grammar.Rule) {
	for _, r := range rules {
		if !e.isPreferred(r.Head, r.Body) {
			e.preferred = append(slices.Clip(e.preferred), r)
			e.touch(r.Head)
		}
	}
	e.record(preferStep{rules})
}

func (s state) isPreferred(a symbol, b body) bool {
	return findRule(s.preferred, grammar.Rule{Head: a, Body: b}) >= 0
}
