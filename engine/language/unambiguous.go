package language

// The proofs that a grammar is unambiguous. Each is given it reduced, and with no precedence.

import (
	"context"
	"fmt"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/analysis/llk"
	"grepl/engine/analysis/lr"
	"grepl/engine/grammar"
	"grepl/engine/language/internal/overlap"
	"grepl/engine/limit"
)

// A method is the kind of proof that a grammar is unambiguous.
type method int

const (
	byLL method = iota
	byLR
	byReversedLR
	byOverlaps
	byListing
)

// mostLookahead is the largest k for which LR(k) is tried.
const mostLookahead = 3

func withoutPrecedence(g *grammar.Grammar) *grammar.Grammar {
	spec := g.Spec()
	spec.Levels = nil
	return spec.Build()
}

// reversed writes each body backwards, which mirrors each tree.
func reversed(g *grammar.Grammar) *grammar.Grammar {
	spec := g.Spec()
	spec.Rules = slices.Clone(spec.Rules)
	for i, r := range spec.Rules {
		spec.Rules[i].Body = slices.Clone(r.Body)
		slices.Reverse(spec.Rules[i].Body)
	}
	return spec.Build()
}

// ProvesUnambiguous tries the proofs of FindAmbiguity, and none of its searches.
func ProvesUnambiguous(ctx context.Context, g *grammar.Grammar) bool {
	reduced, _ := analysis.Reduced(g)
	reduced = withoutPrecedence(reduced)
	var a Ambiguity
	if _, err := a.proveQuickly(ctx, reduced); err == nil && a.Reason == "" {
		a.proveSlowly(ctx, reduced)
	}
	return a.Reason != ""
}

// proveQuickly sets the reason if g is LL(1) or LR(1). Otherwise it returns a table with conflicts, if one is quick to make.
func (a *Ambiguity) proveQuickly(ctx context.Context, g *grammar.Grammar) (*lr.Table, error) {
	sets, err := analysis.FindSets(g)
	if err != nil {
		return nil, err
	}
	if analysis.NewLL1(sets).OK() {
		a.method, a.Reason = byLL, "it is LL(1)"
		return nil, nil
	}
	table, err := bottomUp(ctx, g)
	if table != nil && table.OK() {
		a.method, a.Reason = byLR, "it is "+lr.ClassName(table.Kind)
	}
	return table, err
}

// bottomUp gives the LALR(1) table, or the LR(1) one where that may do better, or nil if neither is quick to make.
func bottomUp(ctx context.Context, g *grammar.Grammar) (*lr.Table, error) {
	table, err := lr.BuildWithin(ctx, g, lr.LALR, QuickTable)
	if limit.Met(err) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	// Merging states makes no shift/reduce conflict, so with one of those LR(1) is no better.
	if table.ShiftReduce == 0 && table.ReduceReduce > 0 {
		if canonical, err := lr.BuildWithin(ctx, g, lr.LR1, QuickTable/4); err == nil {
			table = canonical
		}
	}
	return table, nil
}

// proveSlowly tries what only a small grammar can afford, and sets the reason if one works.
func (a *Ambiguity) proveSlowly(ctx context.Context, g *grammar.Grammar) {
	if g.Size() > small {
		return
	}
	a.method, a.Reason = lookingFurther(ctx, g, 2)
	if a.Reason != "" {
		return
	}
	reasonBelow := func(start grammar.Symbol) string {
		sub, _ := analysis.Reduced(g.WithStart(start))
		if len(sub.Rules()) == len(g.Rules()) && start == g.Start() {
			return "" // this is g itself, which has just been tried
		}
		_, reason := lookingFurther(ctx, sub, 1)
		return reason
	}
	a.overlaps = overlap.Prove(ctx, g, reasonBelow)
	if a.overlaps != nil {
		a.method, a.Reason = byOverlaps, "no two alternatives share a word, and no word of a body can be cut in two ways"
	}
}

// lookingFurther gives a reason if g is LR(k) for a small k of at least `from`, or is so when read from the right.
func lookingFurther(ctx context.Context, g *grammar.Grammar, from int) (method, string) {
	backwards := reversed(g)
	for k := 1; k <= mostLookahead; k++ {
		if k >= from && llk.IsLR(ctx, g, k) {
			return byLR, fmt.Sprintf("it is LR(%d)", k)
		}
		if llk.IsLR(ctx, backwards, k) {
			return byReversedLR, fmt.Sprintf("read from the right, it is LR(%d)", k)
		}
	}
	return byLR, ""
}
