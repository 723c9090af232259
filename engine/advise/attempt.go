package advise

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
	"grepl/engine/transform"
)

// An attempt is a move in the making. After a call that fails, such as one that meets a limit, it gives no move.
type attempt struct {
	ctx     context.Context
	g       *grammar.Grammar // as it stands
	calls   []Call
	failed  bool
	alsoWhy display.Line // the reason for a last call that is not the move's own
}

func try(ctx context.Context, g *grammar.Grammar) *attempt { return &attempt{ctx: ctx, g: g} }

// branch gives a copy, on which other calls can be tried.
func (a *attempt) branch() *attempt {
	other := *a
	other.calls = slices.Clip(a.calls)
	return &other
}

// call leaves out a transform that changes nothing.
func (a *attempt) call(words string, run func(context.Context, *grammar.Grammar) (*transform.Result, error)) *attempt {
	if a.failed {
		return a
	}
	result, err := run(a.ctx, a.g)
	if err != nil {
		a.failed = true
	} else if len(result.Steps) > 0 {
		a.g, a.calls = result.Grammar, append(a.calls, Call{words, result})
	}
	return a
}

// callOn is call for a transform of one nonterminal.
func (a *attempt) callOn(name, words string, run func(context.Context, *grammar.Grammar, grammar.Symbol) (*transform.Result, error)) {
	a.call(words, func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		x, err := g.Nonterminal(name)
		if err != nil {
			return nil, err
		}
		return run(ctx, g, x)
	})
}

// dropStranded removes what cannot be reached, if there is more of that than in the grammar before.
func (a *attempt) dropStranded(before *grammar.Grammar) *attempt {
	if len(analysis.Reachable(a.g).Others()) > len(analysis.Reachable(before).Others()) {
		a.call(advice.RemoveUnreachable.String(), transform.RemoveUnreachable)
	}
	return a
}

// move gives the attempt as a list of one move, or of none.
func (a *attempt) move(goal Goal, why display.Line) []Move {
	if a.failed || len(a.calls) == 0 {
		return nil
	}
	conflicts, err := Conflicts(a.ctx, a.g, goal)
	if err != nil {
		return nil
	}
	if a.alsoWhy != nil {
		why = display.F("%s %s", why, a.alsoWhy)
	}
	return []Move{{Calls: a.calls, Why: why, Goal: goal, Conflicts: conflicts}}
}
