// The classes of a grammar beyond LL(1), for the report's first lines.

package advise

import (
	"context"

	"grepl/engine/analysis"
	"grepl/engine/analysis/llk"
	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/limit"
	"grepl/engine/limit/advice"
)

// moreLookahead gives the table for the least k that a small grammar needs, if that is 2 or 3.
func moreLookahead(ctx context.Context, g *grammar.Grammar) *llk.Table {
	const (
		mostTokens   = 3
		largeGrammar = 300     // in symbols
		quickWork    = 100_000 // steps, which take some milliseconds
	)
	if g.Size() > largeGrammar {
		return nil
	}
	if reduced, _ := analysis.Reduced(g); len(analysis.LeftRecursion(reduced)) > 0 {
		return nil
	}
	for k := 1; k <= mostTokens; k++ {
		t, err := llk.NewTableWithin(ctx, g, k, quickWork)
		if err != nil || t.OK() && k == 1 { // with one token, the conflicts come only from useless rules
			return nil
		}
		if t.OK() {
			return t
		}
	}
	return nil
}

// lrClasses names the weakest kind of LR table that has no conflict.
func lrClasses(ctx context.Context, g *grammar.Grammar) (display.Line, error) {
	table, err := quickLALR(ctx, g)
	switch {
	case limit.Met(err):
		return display.F("too large to classify quickly; %s builds the table", display.Code(advice.LRTable.String())), nil
	case err != nil:
		return nil, err
	case !table.OK():
		return classAboveLALR(ctx, table), ctx.Err()
	case table.Resolved > 0:
		return display.Text("LALR(1) with the help of its precedence declarations"), nil
	}
	return classBelowLALR(ctx, g), ctx.Err()
}

// classBelowLALR is for a grammar that is LALR(1).
func classBelowLALR(ctx context.Context, g *grammar.Grammar) display.Line {
	isOfKind := func(kind string) bool {
		t, err := lr.BuildWithin(ctx, g, kind, language.QuickTable)
		return err == nil && t.OK() && t.Resolved == 0
	}
	switch {
	case !isOfKind(lr.SLR):
		return display.Text("LALR(1), but not SLR(1)")
	case !isOfKind(lr.LR0):
		return display.Text("SLR(1), and so LALR(1) and LR(1); not LR(0)")
	}
	return display.Text("LR(0), and so SLR(1), LALR(1) and LR(1)")
}

// classAboveLALR is for an LALR(1) table with conflicts. Merging states makes no shift/reduce conflict, so with one the grammar is not LR(1).
func classAboveLALR(ctx context.Context, table *lr.Table) display.Line {
	counts := display.F("LALR(1) has %s shift/reduce and %s reduce/reduce conflicts", display.Int(table.ShiftReduce), display.Int(table.ReduceReduce))
	if table.ShiftReduce > 0 {
		return display.F("not LR(1); %s", counts)
	}
	canonical, err := lr.BuildWithin(ctx, table.Grammar(), lr.LR1, language.QuickTable/4)
	switch {
	case err != nil:
		return counts
	case !canonical.OK():
		return display.F("not LR(1); %s", counts)
	case canonical.Resolved > 0:
		return display.F("LR(1) with the help of its precedence declarations, but %s", counts)
	}
	return display.F("LR(1), but %s", counts)
}
