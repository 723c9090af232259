package task

// Half marks for a grammar.

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/marking/answer"
)

// IsNear reports whether a wrong grammar has the task's form, uses all the problem's terminals, and is one edit from right.
func (t *Task) IsNear(ctx context.Context, p Problem, g *grammar.Grammar) (bool, error) {
	p.Brief = true
	asItIs, err := t.Judge(ctx, p, answer.Only(g))
	if err != nil || asItIs.OK() || asItIs.Unfinished || !usesAll(g, p.Grammar) {
		return false, err
	}
	if t.Options.Levels {
		if isNear, err := t.isOneSwapAway(ctx, p, g); isNear || err != nil {
			return isNear, unlessLimit(err)
		}
	}
	c, err := t.against(ctx, p, g)
	if err != nil {
		return false, unlessLimit(err)
	}
	mend, err := c.Mend(ctx)
	if mend == nil {
		return false, unlessLimit(err)
	}
	mended, err := t.Judge(ctx, p, answer.Only(mend.Grammar))
	return err == nil && mended.OK(), unlessLimit(err)
}

// isOneSwapAway tries each operation the other way round. That keeps the language, so no comparison would find it.
func (t *Task) isOneSwapAway(ctx context.Context, p Problem, g *grammar.Grammar) (bool, error) {
	for i, r := range g.Rules() {
		if len(r.Body) != 3 || (r.Body[0] == r.Head) == (r.Body[2] == r.Head) {
			continue
		}
		spec := g.Spec()
		spec.Rules = slices.Clone(spec.Rules)
		spec.Rules[i].Body = []grammar.Symbol{r.Body[2], r.Body[1], r.Body[0]}
		if swapped, err := t.Judge(ctx, p, answer.Only(spec.Build())); err != nil || swapped.OK() {
			return err == nil, err
		}
	}
	return false, nil
}

// usesAll leaves out the terminals that are in no sentence, as a right answer may.
func usesAll(g, problem *grammar.Grammar) bool {
	if reduced, _ := analysis.Reduced(problem); len(reduced.Rules()) > 0 {
		problem = reduced
	}
	return !slices.ContainsFunc(problem.Terminals(), func(t grammar.Symbol) bool {
		_, has := g.LookupTerminal(problem.Bare(t))
		return !has
	})
}

// against compares a grammar, as the side to be mended, with the language that it should have.
func (t *Task) against(ctx context.Context, p Problem, g *grammar.Grammar) (*language.Comparison, error) {
	if p.Language != nil {
		return p.Language.Judge(ctx, g)
	}
	if t.Options.Levels {
		model, err := p.layered(ctx)
		if err != nil {
			return nil, err
		}
		p.Grammar = model.Grammar
	}
	want, err := p.wanted(ctx, g)
	if err != nil {
		return nil, err
	}
	return language.Compare(ctx, g, want, language.Unbounded)
}
