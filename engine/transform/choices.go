// Comparing the choices that precedence lines make in the LALR(1) tables of two grammars.
// A new choice may make the parser reject a sentence, unless package lr proves that it cannot.

package transform

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"grepl/engine/analysis/lr"
	"grepl/engine/grammar"
)

// settlementItems bounds the tables that are built to judge declarations.
const settlementItems = 1_500_000

// NewChoices lists the choices that precedence makes in h and did not make in g.
func NewChoices(ctx context.Context, g, h *grammar.Grammar) ([]lr.Settlement, error) {
	before, errBefore := lr.Settlements(ctx, g, settlementItems)
	after, errAfter := lr.Settlements(ctx, h, settlementItems)
	known := settlementKeys(g, before)
	return slices.DeleteFunc(after, func(s lr.Settlement) bool { return known[settlementKey(h, s)] }), cmp.Or(errBefore, errAfter)
}

// RiskyChoice finds a new choice that is not proved to keep every sentence.
// If the tables are too large to tell, it reports one with no rule.
func RiskyChoice(ctx context.Context, g, h *grammar.Grammar) (lr.Settlement, bool) {
	choices, err := NewChoices(ctx, g, h)
	if err != nil {
		return lr.Settlement{Rule: -1}, true
	}
	for _, s := range choices {
		if !s.IsSafe() {
			return s, true
		}
	}
	return lr.Settlement{}, false
}

// KeepsChoices reports whether h's precedence makes every choice that g's does. They have the same rules.
func KeepsChoices(ctx context.Context, g, h *grammar.Grammar) bool {
	before, errBefore := lr.Settlements(ctx, g, settlementItems)
	after, errAfter := lr.Settlements(ctx, h, settlementItems)
	made := settlementKeys(h, after)
	return errBefore == nil && errAfter == nil && !slices.ContainsFunc(before, func(s lr.Settlement) bool { return !made[settlementKey(g, s)] })
}

func settlementKeys(g *grammar.Grammar, all []lr.Settlement) map[string]bool {
	keys := map[string]bool{}
	for _, s := range all {
		keys[settlementKey(g, s)] = true
	}
	return keys
}

// settlementKey is the same for the same choice in two grammars.
func settlementKey(g *grammar.Grammar, s lr.Settlement) string {
	item := func(rule, read int) string {
		r := g.Rule(rule)
		return fmt.Sprint(g.Name(r.Head), g.Names(r.Body), read)
	}
	var shifts []string
	for _, shift := range s.Shifts {
		shifts = append(shifts, item(shift.Rule, shift.Dot))
	}
	slices.Sort(shifts)
	return fmt.Sprint(item(s.Rule, 0), s.Assoc, shifts)
}

// withOldLevels gives new rules the old declarations, if no %prec is lost and they make no risky choice.
func (e *editor) withOldLevels(spec grammar.Spec) grammar.Spec {
	kept := spec
	kept.Levels, kept.Rules = e.from.Levels(), slices.Clone(spec.Rules)
	for _, old := range e.from.Rules() {
		if old.Prec == "" {
			continue
		}
		at := findRule(kept.Rules, old)
		if at < 0 {
			return spec
		}
		kept.Rules[at].Prec = old.Prec
	}
	if _, isRisky := RiskyChoice(e.ctx, e.from, kept.Build()); isRisky {
		return spec
	}
	return kept
}
