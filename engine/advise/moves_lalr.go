// The moves towards LALR(1). Each mends one group of conflicts. Operators and the dangling else have
// their own, as new rules or as the lines of moves_lines.go. For any other cause, search_lalr.go looks for a few of those in rewrites.go.

package advise

import (
	"context"
	"slices"

	"grepl/engine/analysis/lr"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/limit/advice"
	"grepl/engine/transform"
)

func quickLALR(ctx context.Context, g *grammar.Grammar) (*lr.Table, error) {
	return lr.BuildWithin(ctx, g, lr.LALR, language.QuickTable)
}

func movesToLALR(ctx context.Context, g *grammar.Grammar) ([]Move, error) {
	table, err := quickLALR(ctx, g)
	if err != nil {
		return nil, unlessLimit(err)
	}
	return NewCauses(table).allMoves(ctx), nil
}

func (cs *Causes) allMoves(ctx context.Context) []Move {
	var moves []Move
	for _, group := range cs.groupsToMend(ctx) {
		moves = append(moves, cs.mend(ctx, group)...)
	}
	if len(moves) == 0 {
		return cs.rebuildMove(ctx)
	}
	return ranked(moves)
}

// mend gives a group's moves, best first. Lines leave a yacc file's rules and actions as they are,
// so they come first there. In a grammar with no such lines they are the last resort.
func (cs *Causes) mend(ctx context.Context, group *causeGroup) []Move {
	if group.hasTried {
		return group.moves
	}
	g := cs.table.Grammar()
	var searched, lines []Move
	textbook := cs.helpful(constructMove(ctx, g, group))
	if len(textbook) == 0 {
		searched = cs.searchMove(ctx, group)
	}
	if len(textbook) == 0 || GoalOf(g) == LALR || len(g.Levels()) > 0 {
		lines = cs.linesMove(ctx, group)
	}
	if len(textbook) > 0 && len(lines) > 0 {
		lines[0].keepsRules = grammar.Equal(lines[0].Grammar(), g) && lines[0].Conflicts <= cs.conflictsWithout(group)
	}
	group.moves, group.hasTried = ranked(slices.Concat(searched, lines, textbook)), ctx.Err() == nil
	return group.moves
}

// helpful keeps the moves that leave fewer conflicts.
func (cs *Causes) helpful(moves []Move) []Move {
	return slices.DeleteFunc(moves, func(m Move) bool { return m.Conflicts >= len(cs.table.Conflicts) })
}

// constructMove rewrites a well-known construct in the textbook's way.
func constructMove(ctx context.Context, g *grammar.Grammar, group *causeGroup) []Move {
	switch group.construct {
	case operators:
		tiers, names, isDeclared := transform.UsualTiersForLR(ctx, g)
		return try(ctx, g).layer(tiers, names).move(LALR, whyLayers(g, tiers, isDeclared))
	case danglingElse:
		a := try(ctx, g).call(advice.ResolveDanglingElse.String(), transform.ResolveDanglingElse)
		return a.dropStranded(g).move(LALR, whyMatched)
	case repeatedRule:
		rule := group.Parses[0].Action.Target
		return try(ctx, g).removeRedundant(rule, nil).move(LALR, whyRepeat(g, rule))
	}
	return nil
}

// rebuildMove is the last resort. The way to LL(1) unfolds rules until a token decides, which serves LALR(1) too.
// It changes most rules and may not follow precedence lines, so it is only for a small grammar that has none.
func (cs *Causes) rebuildMove(ctx context.Context) []Move {
	const largest, mostGrowth = 60, 3
	g := cs.table.Grammar()
	if cs.hasTriedRebuild || cs.table.OK() || g.Size() > largest || len(g.Levels()) > 0 {
		return cs.rebuilt
	}
	a := try(ctx, g).call(advice.ToLL1.String(), func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return ToLL1(ctx, g, transform.LL1Options{})
	})
	moves := a.move(LALR, nil)
	if len(moves) > 0 && moves[0].Conflicts == 0 && a.g.Size() <= mostGrowth*g.Size() {
		moves[0].Why = whyRebuilt(ctx, cs.groups(ctx), a.g)
		cs.rebuilt = moves
	}
	cs.hasTriedRebuild = ctx.Err() == nil
	return cs.rebuilt
}

// ToLALR mends one group after another, until no conflict is left or none can be mended.
func ToLALR(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
	var parts []*transform.Result
	var notes []string
	unmended := map[string]bool{}
	for h := g; ; {
		table, err := quickLALR(ctx, h)
		if err != nil {
			return nil, err
		}
		cs := NewCauses(table)
		move, choosesTrees, found := cs.nextMove(ctx, unmended)
		if !found {
			if !table.OK() {
				notes = append(notes, cs.leftNote(ctx))
			}
			return transform.Chain(ctx, g, "Towards LALR(1)", parts, notes)
		}
		for _, c := range move.Calls {
			parts = append(parts, c.Result)
		}
		if choosesTrees {
			notes = append(notes, asNote(move.Why))
		}
		if len(move.Grammar().Levels()) < len(h.Levels()) {
			notes = append(notes, levelsDropped)
		}
		h = move.Grammar()
	}
}

// nextMove puts off the groups whose keys are marked as unmended, and adds to those. They get another try at the end,
// since the moves that were made meanwhile may have cleared the way.
func (cs *Causes) nextMove(ctx context.Context, unmended map[string]bool) (move Move, choosesTrees, found bool) {
	groups := cs.groupsToMend(ctx)
	for _, isRetry := range []bool{false, true} {
		for _, group := range groups {
			if unmended[group.key] != isRetry {
				continue
			}
			if moves := cs.mend(ctx, group); len(moves) > 0 {
				return moves[0], group.Cause == lr.Ambiguity, true
			}
			unmended[group.key] = true
		}
	}
	if moves := cs.rebuildMove(ctx); len(moves) > 0 {
		return moves[0], true, true
	}
	return Move{}, false, false
}
