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

// Declare gives g those declarations in place of its own lines. A %prec goes when its line does.
func Declare(ctx context.Context, g *grammar.Grammar, d Declarations) (*Result, error) {
	if err := checkDeclarations(g, d); err != nil {
		return nil, err
	}
	e := edit(ctx, g)
	e.declared = &d
	e.touch(g.Start())
	e.record(declareStep{g, d})
	e.noteLostPrecs(d.lostPrecs(g))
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
		spec.Rules[i].Prec = d.precOf(g, g.Find(g, r))
	}
}

// precOf gives the %prec that a rule of g has under the new lines. One that named no level before
// stays, since that is how a yacc file says that a rule has no precedence.
func (d Declarations) precOf(g *grammar.Grammar, rule int) string {
	if given, ok := d.Precs[rule]; ok {
		return given
	}
	old := g.Rule(rule).Prec
	if levelOf(g.Levels(), old) >= 0 && levelOf(d.Levels, old) < 0 {
		return ""
	}
	return old
}

// lostPrecs lists the rules of g whose %prec goes.
func (d Declarations) lostPrecs(g *grammar.Grammar) (rules []int) {
	for i, r := range g.Rules() {
		if r.Prec != "" && d.precOf(g, i) == "" {
			rules = append(rules, i)
		}
	}
	return rules
}
