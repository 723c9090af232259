package transform

import (
	"context"
	"slices"

	"grepl/engine/grammar"
)

// An Action is a step of a search, as the transform that a person would call for it.
type Action struct {
	Kind ActionKind
	Head string // the nonterminal whose rules change
	// Other is the nonterminal that is expanded or absorbed, and Name is that of the new one.
	Other, Name string
}

// An ActionKind is the transform of an Action.
type ActionKind int

// Expanding is Inlining if the nonterminal is gone from the result.
const (
	Expanding ActionKind = iota
	Inlining
	FactoringOut
	Absorbing
)

// Actions lists the steps that mend a conflict, without those that only tidy. Calling them need not give
// the same result, since a search also uses its own nonterminals again.
func (r *Result) Actions() []Action {
	var actions []Action
	e := r.editor
	for _, step := range r.Steps {
		var a Action
		switch s := step.logEntry().step.(type) {
		case substitutionStep:
			a = Action{Kind: Expanding, Head: e.name(s.head), Other: e.name(s.expanded)}
			if !e.alive[s.expanded] && !slices.ContainsFunc(s.deltas, mentions(s.expanded)) {
				a.Kind, a.Head = Inlining, ""
			}
		case factorStep:
			a = Action{Kind: FactoringOut, Head: e.name(s.head), Name: e.name(s.tail)}
		case foldStep:
			if !s.absorbed {
				continue
			}
			a = Action{Kind: Absorbing, Other: e.name(s.run[0]), Name: e.name(s.made)}
		default:
			continue
		}
		if !slices.Contains(actions, a) {
			actions = append(actions, a)
		}
	}
	return actions
}

// FirstFactoring is the one step that LeftFactor takes on a when told to stop after it, with a name for what it makes.
func FirstFactoring(ctx context.Context, g *grammar.Grammar, a symbol) (action Action, ok bool) {
	e := edit(ctx, g)
	e.suffix = e.usualSuffix()
	for alpha := range e.sharedPrefixes(a) {
		tail := e.tailAfter(a, alpha)
		return Action{Kind: FactoringOut, Head: e.name(a), Name: e.name(tail)}, true
	}
	return Action{}, false
}

// NumSharedPrefixes is how many steps LeftFactor takes on a.
func NumSharedPrefixes(ctx context.Context, g *grammar.Grammar, a symbol) int {
	return len(slices.Collect(edit(ctx, g).sharedPrefixes(a)))
}

// Copies reports whether a step wrote the bodies of a nonterminal out in other rules.
func (r *Result) Copies(nonterminal string) bool {
	return slices.ContainsFunc(r.Steps, func(step Step) bool {
		switch s := step.logEntry().step.(type) {
		case substitutionStep:
			return r.editor.name(s.expanded) == nonterminal
		case foldStep:
			return s.absorbed && r.editor.name(s.run[0]) == nonterminal
		}
		return false
	})
}
