// The moves towards LL(1) come in stages. Ambiguous operators go first, since removing their left recursion
// would hide them. Left recursion is next, as nothing can be expanded while there is some.
// Preferences come last: a later change of the rules could make one unsafe.

package advise

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
	"grepl/engine/transform"
)

const (
	mostCalls    = 4      // in a move that is spelt out
	smallGrammar = 60     // symbols, up to which the textbook's method is cheap to try
	mostRows     = 40     // for which a mend is tried
	mostRowWork  = 40_000 // symbols of the grammar, times those rows
)

func movesToLL1(ctx context.Context, g *grammar.Grammar) ([]Move, error) {
	table, err := predictive(g)
	if err != nil || table.OK() && !table.IsLeftRecursive() || !analysis.Terminating(g).Has(g.Start()) {
		return nil, err
	}
	if moves := uselessMove(ctx, table); len(moves) > 0 {
		return moves, nil
	}
	if moves := precedenceMove(ctx, g); len(moves) > 0 {
		return moves, nil
	}
	if table.IsLeftRecursive() {
		return recursionMoves(ctx, g), nil
	}
	if moves := rowMoves(ctx, table); len(moves) > 0 {
		return moves, nil
	}
	return try(ctx, g).preferNearest().move(LL1, whyNearest(table)), nil
}

// rowMoves puts off a mend that would copy the conflicts of another row, if that row has a mend of its own.
func rowMoves(ctx context.Context, table *analysis.LL1) []Move {
	g := table.Grammar
	var mendable []string
	byRow := map[string][]Move{}
	rows := openRows(table)
	for _, a := range rows[:min(len(rows), mostRows, 1+mostRowWork/g.Size())] {
		if moves := rowMove(ctx, table, a); len(moves) > 0 {
			mendable, byRow[g.Name(a)] = append(mendable, g.Name(a)), moves
		}
	}
	var now, later []Move
	for _, row := range mendable {
		move := byRow[row][0]
		if slices.ContainsFunc(mendable, func(other string) bool { return other != row && move.copies(other) }) {
			later = append(later, move)
		} else {
			now = append(now, move)
		}
	}
	if len(now) == 0 {
		return later
	}
	return now
}

func openRows(table *analysis.LL1) []grammar.Symbol {
	var rows []grammar.Symbol
	for _, c := range openConflicts(table) {
		rows = append(rows, c.Nonterminal)
	}
	return slices.Compact(rows)
}

// copies reports whether the move writes the bodies of a nonterminal out in other rules.
func (m Move) copies(nonterminal string) bool {
	return slices.ContainsFunc(m.Calls, func(c Call) bool { return c.Result.Copies(nonterminal) })
}

// uselessMove drops the useless rules, if that takes away a conflict or some left recursion.
func uselessMove(ctx context.Context, table *analysis.LL1) []Move {
	g := table.Grammar
	moves := try(ctx, g).call(advice.RemoveUseless.String(), transform.RemoveUseless).move(LL1, whyUseless)
	return slices.DeleteFunc(moves, func(m Move) bool {
		return m.Conflicts >= table.NumConflicts() && len(analysis.LeftRecursion(m.Grammar())) >= len(analysis.LeftRecursion(g))
	})
}

func precedenceMove(ctx context.Context, g *grammar.Grammar) []Move {
	tiers, names, isDeclared := transform.UsualTiers(ctx, g)
	return try(ctx, g).layer(tiers, names).move(LL1, whyPrecedence(isDeclared))
}

// recursionMoves uses the methods that change only what is recursive.
func recursionMoves(ctx context.Context, g *grammar.Grammar) []Move {
	var moves []Move
	methods := []string{transform.Minimal}
	if analysis.FindCorners(g).HasIndirect() { // only then do they differ
		methods = append(methods, transform.LeftCorner)
	}
	for _, method := range methods {
		a := try(ctx, g)
		for range mostCalls - 1 {
			if head, nullable, found := transform.HiddenRecursion(a.g); found {
				a.substitute(a.g.Name(head), a.g.Name(nullable))
			}
		}
		a.removeRecursion(method, transform.TailSuffix(g))
		a.dropStranded(g)
		moves = append(moves, a.move(LL1, whyRecursion(g))...)
	}
	return moves
}

// rowMove searches for a mend of a row. If a few plain transforms do as well, the move is those.
func rowMove(ctx context.Context, table *analysis.LL1, row grammar.Symbol) []Move {
	g := table.Grammar
	if moves := prefixMove(ctx, table, row); len(moves) > 0 {
		return moves
	}
	searched := try(ctx, g).call(advice.MendRow.With(g.Name(row)), func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.ToLL1(ctx, g, transform.LL1Options{Only: []grammar.Symbol{row}})
	})
	if searched.failed || len(searched.calls) == 0 {
		return nil
	}
	actions := searched.calls[0].Result.Actions()
	why := whyRow(table, row, actions)
	moves := searched.settleDanglingElse().move(LL1, why)
	if len(moves) == 0 || len(actions) > mostCalls {
		return moves
	}
	byHand := try(ctx, g)
	for _, action := range actions {
		byHand.act(action)
	}
	plain := byHand.settleDanglingElse().move(LL1, why)
	if len(plain) > 0 && plain[0].Conflicts <= moves[0].Conflicts && isAsGood(byHand.g, searched.g) {
		return plain
	}
	return moves
}

func isAsGood(g, searched *grammar.Grammar) bool {
	return g.NumNonterminals() <= searched.NumNonterminals() && g.Size() <= searched.Size()+mostCalls &&
		numOpenConflicts(g) <= numOpenConflicts(searched)
}

// prefixMove factors out what is in plain view, if that alone helps. In a grammar of words it takes one prefix, and names the rest.
func prefixMove(ctx context.Context, table *analysis.LL1, row grammar.Symbol) []Move {
	action, ok := transform.FirstFactoring(ctx, table.Grammar, row)
	if !ok {
		return nil
	}
	a := try(ctx, table.Grammar)
	if transform.TailSuffix(a.g) == transform.DefaultSuffix {
		a.callOn(action.Head, advice.FactorRow.With(action.Head), func(ctx context.Context, g *grammar.Grammar, x grammar.Symbol) (*transform.Result, error) {
			return transform.LeftFactor(ctx, g, transform.Factoring{Only: []grammar.Symbol{x}})
		})
	} else {
		a.act(action)
	}
	if a.failed || numOpenConflicts(a.g) >= len(openConflicts(table)) {
		return nil
	}
	return a.settleDanglingElse().move(LL1, whyPrefix(table.Grammar, row))
}

func numOpenConflicts(g *grammar.Grammar) int {
	table, err := predictive(g)
	if err != nil {
		return 0
	}
	return len(openConflicts(table))
}

// openConflicts lists those that no preference can safely settle.
func openConflicts(table *analysis.LL1) []analysis.Conflict {
	return slices.DeleteFunc(slices.Collect(table.Conflicts(table.Conflicted()...)), analysis.Conflict.NearestIsSafe)
}
