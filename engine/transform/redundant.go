package transform

import (
	"cmp"
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/parse"
)

// RemoveRedundant drops a rule whose body its head also derives by the other rules, or without which its
// head is proved to derive the same. The prover may be nil. Of a rule that a yacc file has twice, it drops the repeat.
func RemoveRedundant(ctx context.Context, g *grammar.Grammar, rule int, proves Prover) (*Result, error) {
	e := edit(ctx, g)
	r := g.Rule(rule)
	if slices.Contains(g.Repeated(), rule) {
		e.repeated = slices.DeleteFunc(slices.Clone(e.repeated), func(i int) bool { return i == rule })
		e.touch(r.Head)
		e.record(redundantStep{rule: r, isRepeat: true})
		return e.finish(redundantTitle)
	}
	others := g.Remove([]int{rule})
	head, err := others.Nonterminal(g.Name(r.Head))
	if err != nil {
		return nil, notRedundant(g, rule)
	}
	others = others.WithStart(head)
	step := redundantStep{rule: r}
	tree, err := parse.NewLexer(others).FormList(g.Names(r.Body)).Tree(ctx)
	if err == nil && hasLeaves(tree, g, r.Body) {
		step.otherWay = tree
	} else if !isProvedSame(g.WithStart(r.Head), others, proves) {
		return nil, cmp.Or(ctx.Err(), notRedundant(g, rule))
	}
	kept := e.roots()
	e.set(r.Head, missing(e.alts[r.Head], []body{r.Body}))
	e.record(step)
	e.dropStranded(kept)
	return e.finish(redundantTitle)
}

// isProvedSame asks the prover only about a small part of a grammar.
func isProvedSame(g, h *grammar.Grammar, proves Prover) bool {
	const largest = 80
	g, _ = analysis.Reduced(g)
	h, _ = analysis.Reduced(h)
	return proves != nil && g.Size() <= largest && proves(g, h)
}

// hasLeaves guards against a lexer that takes one terminal's name for the text of another.
func hasLeaves(tree trees.Tree, g *grammar.Grammar, b body) bool {
	return slices.EqualFunc(tree.Frontier(), b, func(leaf *trees.Node, x symbol) bool {
		return leaf.Symbol.IsTerminal() == x.IsTerminal() && tree.Grammar.Bare(leaf.Symbol) == g.Bare(x)
	})
}

// A redundantStep only drops a rule, so every tree stays as it is.
type redundantStep struct {
	rule     grammar.Rule
	otherWay trees.Tree // none for a repeat, or if it took a proof
	isRepeat bool
}

func (redundantStep) undo(*workTree, []change) {}
