// The single rewrites that the search of search_lalr.go can make, and which of them a conflict suggests.

package advise

import (
	"context"
	"slices"

	"grepl/engine/analysis/lr"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/language"
	"grepl/engine/limit/advice"
	"grepl/engine/transform"
)

// A rewrite is one call of a transform.
type rewrite struct {
	kind   advice.Kind
	g      *grammar.Grammar // whose symbol and rule these are
	symbol grammar.Symbol
	rule   int // that is dropped or narrowed
	place  int // in the narrowed rule, at which the symbol is written
}

// rewritesOfAmbiguity drops the top rule of either tree, or brings the rules below it up into view.
func rewritesOfAmbiguity(both [2]trees.Tree) []rewrite {
	g := both[0].Grammar
	var rewrites []rewrite
	for _, tree := range slices.Backward(both[:]) { // the first is yacc's choice, and so is likelier to be meant
		if tree.Rule != trees.NoRule {
			rewrites = appendNew(rewrites, rewrite{kind: advice.RemoveRedundant, g: g, symbol: tree.Symbol, rule: int(tree.Rule)})
		}
	}
	for _, tree := range both {
		for _, child := range tree.Children {
			if child.Rule != trees.NoRule {
				rewrites = appendNew(rewrites, rewrite{kind: advice.Inline, g: g, symbol: child.Symbol})
			}
		}
	}
	return rewrites
}

// narrowings offers tighter operands for each rule of the trees that has a loose one at an end, as Factor -> - Expr does.
func narrowings(both [2]trees.Tree) []rewrite {
	g := both[0].Grammar
	var rewrites []rewrite
	for _, rule := range slices.Concat(both[0].Rules(false), both[1].Rules(false)) {
		last := len(g.Rule(rule).Body) - 1
		if last < 1 {
			continue
		}
		for _, place := range []int{0, last} {
			for _, tighter := range transform.TighterOperands(g, rule, place) {
				rewrites = appendNew(rewrites, rewrite{kind: advice.Narrow, g: g, symbol: tighter, rule: rule, place: place})
			}
		}
	}
	return rewrites
}

// rewritesOfChoice puts off each reduction of a conflict, and turns the lists around it.
func rewritesOfChoice(c lr.Conflict, isMerged bool) []rewrite {
	g := c.Table.Grammar()
	reduced := headsOf(g, c.Rules())
	near := slices.Clone(reduced)
	for _, item := range slices.Concat(c.Shifts(), c.Kernel()) {
		near = appendNew(near, g.Rule(item.Rule).Head)
	}
	for _, a := range reduced {
		near = appendNew(near, headsOf(g, g.RulesWith(a))...)
	}
	var rewrites []rewrite
	add := func(kind advice.Kind, symbols []grammar.Symbol) {
		for _, a := range symbols {
			rewrites = append(rewrites, rewrite{kind: kind, g: g, symbol: a})
		}
	}
	if isMerged {
		add(advice.Split, reduced)
	}
	add(advice.Inline, reduced)
	add(advice.Turn, near)
	add(advice.Absorb, reduced)
	return rewrites
}

func (a *attempt) rewrite(r rewrite) {
	name := r.g.Name(r.symbol)
	switch r.kind {
	case advice.RemoveRedundant:
		var proves transform.Prover
		if len(a.calls) == 0 { // a proof costs as much as many trials
			proves = language.Prover(a.ctx)
		}
		a.removeRedundant(r.rule, proves)
	case advice.Narrow:
		a.narrow(r.rule, r.narrowedBody())
	case advice.Inline:
		a.callOn(name, r.kind.With(name), transform.Inline)
	case advice.Turn:
		a.callOn(name, r.kind.With(name), transform.TurnList)
	case advice.Split:
		a.callOn(name, r.kind.With(name), transform.SplitByContext)
	case advice.Absorb:
		a.callOn(name, r.kind.With(name), func(ctx context.Context, g *grammar.Grammar, x grammar.Symbol) (*transform.Result, error) {
			return transform.Absorb(ctx, g, x, "")
		})
	}
}

func (r rewrite) narrowedBody() []grammar.Symbol {
	body := slices.Clone(r.g.Rule(r.rule).Body)
	body[r.place] = r.symbol
	return body
}
