// The transforms that an attempt can call, each with the words by which a user would call it.

package advise

import (
	"context"

	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/limit/advice"
	"grepl/engine/transform"
)

// layer fails if there are no tiers.
func (a *attempt) layer(tiers []transform.Tier, names []string) *attempt {
	return a.call(precedenceWords(a.g, tiers, names), func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.WithPrecedence(ctx, g, tiers, names)
	})
}

// removeRecursion uses the textbook's plain call where that changes no more.
func (a *attempt) removeRecursion(method, suffix string) {
	by := func(method string) func(context.Context, *grammar.Grammar) (*transform.Result, error) {
		return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
			return transform.RemoveLeftRecursion(ctx, g, transform.Removal{Method: method, Suffix: suffix})
		}
	}
	plain := a.branch()
	a.call(removalWords(method, suffix), by(method))
	if method == transform.Minimal && suffix == transform.DefaultSuffix && plain.g.Size() <= smallGrammar {
		plain.call(advice.RemoveLeftRecursion.String(), by(transform.Textbook))
		if !plain.failed && grammar.Equal(plain.g, a.g) {
			*a = *plain
		}
	}
}

func (a *attempt) act(action transform.Action) {
	switch action.Kind {
	case transform.Expanding:
		a.substitute(action.Head, action.Other)
	case transform.Inlining:
		a.callOn(action.Other, advice.Inline.With(action.Other), transform.Inline)
	case transform.FactoringOut:
		a.factor(action.Head, action.Name)
	case transform.Absorbing:
		a.callOn(action.Other, advice.AbsorbAs.With(action.Other, action.Name), func(ctx context.Context, g *grammar.Grammar, x grammar.Symbol) (*transform.Result, error) {
			return transform.Absorb(ctx, g, x, action.Name)
		})
	}
}

// factor takes out one prefix, since there is a name for one. It says so only where there are more.
func (a *attempt) factor(head, name string) {
	words := advice.FactorAs
	if x, err := a.g.Nonterminal(head); err == nil && transform.NumSharedPrefixes(a.ctx, a.g, x) > 1 {
		words = advice.FactorOnceAs
	}
	a.callOn(head, words.With(head, name), func(ctx context.Context, g *grammar.Grammar, x grammar.Symbol) (*transform.Result, error) {
		return transform.LeftFactor(ctx, g, transform.Factoring{Only: []grammar.Symbol{x}, Name: name, Once: true})
	})
}

func (a *attempt) substitute(head, other string) {
	a.callOn(head, advice.Substitute.With(head, other), func(ctx context.Context, g *grammar.Grammar, x grammar.Symbol) (*transform.Result, error) {
		y, err := g.Nonterminal(other)
		if err != nil {
			return nil, err
		}
		return transform.Substitute(ctx, g, x, y, false)
	})
}

// settleDanglingElse adds the preference, if a dangling else is all that is left.
func (a *attempt) settleDanglingElse() *attempt {
	table, err := predictive(a.g)
	if err != nil {
		return a
	}
	for c := range table.Conflicts(table.Conflicted()...) {
		if !c.IsDanglingElse() {
			return a
		}
	}
	if len(transform.NearestRules(table)) > 0 {
		a.alsoWhy = whyAlsoNearest
	}
	return a.preferNearest()
}

func (a *attempt) preferNearest() *attempt {
	table, err := predictive(a.g)
	if err != nil {
		return a
	}
	rules := transform.NearestRules(table)
	if len(rules) == 0 {
		return a
	}
	return a.call(preferWords(a.g, rules), func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.Prefer(ctx, g, rules)
	})
}

func (a *attempt) narrow(rule int, body []grammar.Symbol) {
	words := advice.Narrow.With(ruleWords(a.g, rule), listed(a.g.Names(body)))
	a.call(words, func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.Narrow(ctx, g, rule, body, language.Prover(ctx))
	})
}

func (a *attempt) removeRedundant(rule int, proves transform.Prover) *attempt {
	return a.call(advice.RemoveRedundant.With(ruleWords(a.g, rule)), func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.RemoveRedundant(ctx, g, rule, proves)
	})
}
