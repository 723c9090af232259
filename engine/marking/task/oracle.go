package task

// The run of a parser that always chooses a right rule. Where several are right, it follows the answer.

import (
	"context"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
	"grepl/engine/trace"
)

// oracleLike gives the run that keeps to the answer's choices for as long as the input can still be derived.
func (p Problem) oracleLike(ctx context.Context, given answer.Actions) (*trace.Trace, error) {
	g := p.Grammar
	var choices []int
	for _, a := range given {
		if a.Verb == answer.Expand {
			choices = append(choices, a.Rule.Index(g))
		}
	}
	// A choice that is right makes all before it right, so the first wrong one is found by halving.
	best, err := p.completed(ctx, nil)
	for right, wrong := 0, len(choices)+1; err == nil && right+1 < wrong; {
		middle := (right + wrong) / 2
		var rules []int
		if rules, err = p.completed(ctx, choices[:middle]); rules == nil {
			wrong = middle
		} else {
			right, best = middle, rules
		}
	}
	if err != nil {
		return nil, err
	}
	return trace.Run(ctx, g, *p.Input, trace.Options{Parser: trace.ParserOracle, Choices: best})
}

// completed gives the rules of a leftmost derivation of the input that starts with some choices, or nil.
func (p Problem) completed(ctx context.Context, choices []int) ([]int, error) {
	g := p.Grammar
	form := []grammar.Symbol{g.Start()}
	for _, rule := range choices {
		at := slices.IndexFunc(form, func(x grammar.Symbol) bool { return !x.IsTerminal() })
		if rule < 0 || at < 0 || form[at] != g.Rule(rule).Head {
			return nil, nil
		}
		form = slices.Replace(form, at, at+1, g.Rule(rule).Body...)
	}
	// The rules keep their numbers, and a last one leads from a new start symbol to the form.
	spec := g.Spec()
	spec.Start = grammar.Symbol(len(spec.Nonterminals))
	spec.Nonterminals = append(slices.Clip(spec.Nonterminals), "the form so far")
	spec.Rules = append(slices.Clip(spec.Rules), grammar.Rule{Head: spec.Start, Body: form})
	fromForm := spec.Build()
	found, err := treesOf(ctx, fromForm, InputFor(fromForm, g, *p.Input), 1)
	if len(found) == 0 {
		return nil, err
	}
	return slices.Concat(choices, found[0].Rules(false)[1:]), nil
}
