package advise

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/display/spell"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/notation"
	"grepl/engine/transform"
)

// A Goal is the kind of table that should have no conflict.
type Goal string

// The goals.
const (
	LL1  Goal = "ll1"
	LALR Goal = "lalr"
)

// GoalNamed checks a user's word for a goal.
func GoalNamed(name string) (Goal, error) {
	if goal := Goal(name); goal == LL1 || goal == LALR {
		return goal, nil
	}
	return "", fmt.Errorf("there is no goal %q%s", name, spell.Hint(name, []string{string(LL1), string(LALR)}))
}

// GoalOf is LALR for a grammar that comes from a yacc file, and otherwise LL1.
func GoalOf(g *grammar.Grammar) Goal {
	if earlier := g.Earlier(); len(earlier) > 0 {
		g = earlier[len(earlier)-1]
	}
	if source := g.Source(); source != nil && source.Format == notation.FormatYacc {
		return LALR
	}
	return LL1
}

// A Move is a few transforms that mend one cause. It has been tried, so its result is known.
type Move struct {
	Calls     []Call
	Why       display.Line
	Goal      Goal
	Conflicts int // that it leaves

	keepsRules bool // it mends by precedence lines alone what another move mends by new rules
}

// A Call is one transform, in the words of package advice, with its result.
type Call struct {
	Words  string
	Result *transform.Result
}

// Grammar is the result of the last call.
func (m Move) Grammar() *grammar.Grammar { return m.Calls[len(m.Calls)-1].Result.Grammar }

// Moves gives the moves that help, best first.
func Moves(ctx context.Context, g *grammar.Grammar, goal Goal) ([]Move, error) {
	find := movesToLL1
	if goal == LALR {
		find = movesToLALR
	}
	moves, err := find(ctx, g)
	return ranked(moves), cmp.Or(err, ctx.Err())
}

// ranked puts first the move that leaves the fewest conflicts, and then the smallest grammar.
// Before all those come the moves that keep the rules, and so the actions of a yacc file.
func ranked(moves []Move) []Move {
	slices.SortStableFunc(moves, func(x, y Move) int {
		switch {
		case x.keepsRules && !y.keepsRules:
			return -1
		case y.keepsRules && !x.keepsRules:
			return 1
		}
		return cmp.Or(x.Conflicts-y.Conflicts, x.Grammar().Size()-y.Grammar().Size())
	})
	return slices.CompactFunc(moves, func(x, y Move) bool {
		// Two moves may differ in their precedence lines alone.
		return grammar.Equal(x.Grammar(), y.Grammar()) && (x.Goal == LL1 || x.Words() == y.Words())
	})
}

// Conflicts counts those of the goal's table.
func Conflicts(ctx context.Context, g *grammar.Grammar, goal Goal) (int, error) {
	if goal == LALR {
		t, err := quickLALR(ctx, g)
		if err != nil {
			return 0, err
		}
		return len(t.Conflicts), nil
	}
	t, err := predictive(g)
	if err != nil {
		return 0, err
	}
	return t.NumConflicts(), nil
}

func predictive(g *grammar.Grammar) (*analysis.LL1, error) {
	sets, err := analysis.FindSets(g)
	if err != nil {
		return nil, err
	}
	return analysis.NewPredictive(sets), nil
}

// unlessLimit passes on any error but that of a limit, which only means that no move is known.
func unlessLimit(err error) error {
	if limit.Met(err) {
		return nil
	}
	return err
}

func (goal Goal) String() string {
	if goal == LALR {
		return "LALR(1)"
	}
	return "LL(1)"
}
