package transform

import (
	"context"
	"slices"

	"grepl/engine/grammar"
)

// Inline puts the bodies of a in each place where it is used, and drops it.
func Inline(ctx context.Context, g *grammar.Grammar, a symbol) (*Result, error) {
	e := edit(ctx, g)
	if err := e.checkInline(a); err != nil {
		return nil, err
	}
	e.keepsLevels = true
	e.inline(a)
	return e.finish(inlineTitle(g, a))
}

// An inlineStep is a substitution in each nonterminal that uses another.
type inlineStep struct {
	inlined symbol
	bodies  []body
	users   []substitutionStep
}

// inline needs an a that is not in its own bodies.
func (e *editor) inline(a symbol) {
	step := inlineStep{inlined: a, bodies: e.alts[a]}
	for _, user := range e.users(a) {
		s := substitutionStep{head: user, expanded: a, before: e.alts[user], deltas: step.bodies, everywhere: true}
		e.expand(s)
		step.users = append(step.users, s)
	}
	e.drop(a)
	e.record(step)
}

func (s inlineStep) repairFor(t *workTree, c change, b body) repair {
	at := slices.IndexFunc(s.users, func(user substitutionStep) bool { return user.head == c.head })
	return s.users[at].repairFor(t, c, b)
}
