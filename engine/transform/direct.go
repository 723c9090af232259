package transform

import (
	"cmp"
	"context"
	"slices"

	"grepl/engine/grammar"
)

// Direct holds the choices for RemoveDirectLeftRecursion.
type Direct struct {
	Only      []symbol // nil for every nonterminal
	Name      string   // of the new nonterminal, if there is one
	Suffix    string   // that makes a new name from an old one, such as DefaultSuffix
	NoEpsilon bool     // give the form that has no ε-rule
}

// RemoveDirectLeftRecursion turns A -> A α | β into A -> β A' and A' -> α A' | ε
// (Dragon Book, section 4.3.3).
func RemoveDirectLeftRecursion(ctx context.Context, g *grammar.Grammar, o Direct) (*Result, error) {
	e := edit(ctx, g)
	if err := e.useSuffix(o.Suffix); err != nil {
		return nil, err
	}
	asked := o.Only
	if asked == nil {
		asked = g.Nonterminals()
	}
	recursive := slices.DeleteFunc(slices.Clone(asked), func(a symbol) bool { return !e.isDirectlyRecursive(a) })
	if err := e.checkName(o.Name, recursive); err != nil {
		return nil, err
	}
	for _, a := range recursive {
		e.removeDirect(a, o.Name, o.NoEpsilon, outsideLoop)
	}
	if len(recursive) == 0 {
		e.noteNoDirectRecursion(asked)
	}
	e.noteRecursiveTails()
	return e.finish(directTitle)
}

func (e *editor) isDirectlyRecursive(a symbol) bool {
	return slices.ContainsFunc(e.alts[a], startsWith(a))
}

// A directStep removes the direct left recursion of A -> A α | β.
type directStep struct {
	head, tail    symbol // A and A'; there is an A' only if there are both an α and a β
	alphas, betas []body
	hadLoop       bool // A -> A, which is dropped
	noEpsilon     bool
	turn          loopPlace
}

// removeDirect names the new nonterminal after a, unless it is given a name.
func (e *editor) removeDirect(a symbol, name string, noEpsilon bool, t loopPlace) {
	recursive, betas := filter(e.alts[a], startsWith(a))
	loops, alphas := filter(after(recursive, 1), isEmpty)
	tail := a
	switch {
	case len(betas) == 0: // no derivation from A can ever end
		e.set(a, nil)
		e.noteNoBeta(a)
	case len(alphas) == 0:
		e.set(a, betas)
	case noEpsilon: // A -> β | β A'    A' -> α | α A'
		tail = e.fresh(a, cmp.Or(name, e.name(a)))
		e.set(a, slices.Concat(betas, followedBy(betas, tail)))
		e.set(tail, slices.Concat(alphas, followedBy(alphas, tail)))
	default: // A -> β A'    A' -> α A' | ε
		tail = e.fresh(a, cmp.Or(name, e.name(a)))
		e.set(a, followedBy(betas, tail))
		e.set(tail, append(followedBy(alphas, tail), empty))
	}
	e.record(directStep{head: a, tail: tail, alphas: alphas, betas: betas, hadLoop: len(loops) > 0, noEpsilon: noEpsilon, turn: t})
}
