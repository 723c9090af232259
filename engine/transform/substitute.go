package transform

import (
	"context"
	"slices"

	"grepl/engine/grammar"
)

// Substitute expands b in the rules of a: where it stands first, or everywhere.
func Substitute(ctx context.Context, g *grammar.Grammar, a, b symbol, everywhere bool) (*Result, error) {
	e := edit(ctx, g)
	if !e.substitute(a, b, everywhere, outsideLoop) {
		e.noteNothingToSubstitute(a, b, everywhere)
	}
	return e.finish(substitutionTitle(g, a, b))
}

// A substitutionStep replaces each A -> α B γ by A -> α δ γ, for every B -> δ.
type substitutionStep struct {
	head, expanded symbol
	before, deltas []body // the alternatives of A, or those to be changed, and the alternatives of B
	everywhere     bool   // or else only where α is empty
	turn           loopPlace
}

// substitute reports whether anything changed.
func (e *editor) substitute(a, b symbol, everywhere bool, t loopPlace) bool {
	s := substitutionStep{a, b, e.alts[a], e.alts[b], everywhere, t}
	e.expand(s)
	return e.record(s)
}

// expand makes the change of a step, in just the alternatives that it lists.
func (e *editor) expand(s substitutionStep) {
	if !e.fitsSubstitution(s.before, s.deltas, s.places) {
		return
	}
	var alts []body
	isAll := len(s.before) == len(e.alts[s.head])
	for _, alt := range e.alts[s.head] {
		if isAll || holds(s.before, alt) {
			alts = append(alts, s.expand(alt)...)
		} else {
			alts = append(alts, alt)
		}
	}
	e.set(s.head, alts)
}

// places lists where in an alternative B is to be expanded.
func (s substitutionStep) places(alt body) (places []int) {
	if !s.everywhere {
		alt = alt[:min(len(alt), 1)]
	}
	for at, x := range alt {
		if x == s.expanded {
			places = append(places, at)
		}
	}
	return places
}

// expand gives an alternative with every choice of a δ for each place. It works from the
// right, so that the places still to come do not move.
func (s substitutionStep) expand(alt body) []body {
	forms := []body{alt}
	for _, at := range slices.Backward(s.places(alt)) {
		longer := make([]body, 0, len(forms)*len(s.deltas))
		for _, delta := range s.deltas {
			for _, form := range forms {
				longer = append(longer, slices.Concat(form[:at], delta, form[at+1:]))
			}
		}
		forms = longer
	}
	return forms
}
