// Precedence lines leave the rules alone, and settle conflicts in the table. They keep the language of the
// grammar, but its LR parser may then reject a sentence, so each choice is put to the proof in package lr.

package transform

import (
	"context"
	"slices"

	"grepl/engine/grammar"
)

// Declarations are all the precedence lines of a grammar, and the %prec of some of its rules.
type Declarations struct {
	Levels []grammar.Level
	Precs  map[int]string // by the rule's index
}

// Declare gives g those declarations in place of its own lines.
func Declare(ctx context.Context, g *grammar.Grammar, d Declarations) (*Result, error) {
	if err := checkDeclarations(g, d); err != nil {
		return nil, err
	}
	e := edit(ctx, g)
	e.declared = &d
	e.touch(g.Start())
	e.record(declareStep{g, d})
	result, err := e.finish(declareTitle)
	if err != nil {
		return nil, err
	}
	h := result.Grammar
	if risky, found := RiskyChoice(ctx, g, h); found {
		result.Grammar = h.WithNotes(append(slices.Clip(h.Notes()), riskNote(h, risky)))
	}
	return result, ctx.Err()
}

// A declareStep changes no rule, and so no tree.
type declareStep struct {
	before *grammar.Grammar
	Declarations
}

func (declareStep) undo(*workTree, []change) {}

// applyTo needs the rules of g, in any order and with the same numbers for their symbols.
func (d Declarations) applyTo(spec *grammar.Spec, g *grammar.Grammar) {
	spec.Levels = d.Levels
	for i, r := range spec.Rules {
		if prec, ok := d.Precs[g.Find(g, r)]; ok {
			spec.Rules[i].Prec = prec
		}
	}
}
