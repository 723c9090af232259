// Mapping a tree back undoes the steps of each transform on it, the last first. A step looks
// only at the nodes of the heads that it changed, so for one grammar the time is linear in the tree.

package transform

import (
	"cmp"
	"context"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/parse"
)

// A reversible step turns a tree of the grammar after it into one of the grammar before it.
// If a transform took any other step, the sentence is parsed again instead.
type reversible interface {
	undo(t *workTree, changes []change)
}

// MapBack gives the tree of the same sentence in a grammar from which transforms made the
// tree's own. If to is nil, that is the last that was written by hand. Leaves keep their text.
func MapBack(ctx context.Context, tree trees.Tree, to *grammar.Grammar) (trees.Tree, error) {
	chain := append([]*grammar.Grammar{tree.Grammar}, tree.Grammar.Earlier()...)
	if to == nil {
		first := slices.IndexFunc(chain, isWrittenByHand)
		if first == 0 {
			return trees.Tree{}, noEarlierGrammar(tree.Grammar)
		}
		to = chain[first]
	}
	links := slices.Index(chain, to)
	if links < 0 {
		links = slices.IndexFunc(chain, func(g *grammar.Grammar) bool { return grammar.Equal(g, to) })
	}
	if links < 0 {
		return trees.Tree{}, notInChain(tree.Grammar, to)
	}
	if err := checkFinished(tree); err != nil {
		return trees.Tree{}, err
	}
	tree = trees.Tree{Grammar: tree.Grammar, Node: tree.Node}
	for range links {
		var err error
		switch origin := tree.Grammar.Origin().(type) {
		case grammar.Copy:
			tree.Grammar = origin.Of
		case grammar.Edit:
			var ok bool
			tree, ok = crossEdit(ctx, tree, origin.Of)
			if !ok {
				return parseAgain(ctx, tree, to)
			}
		case Step:
			tree, err = origin.mapBack(ctx, tree)
		default:
			tree, err = parseAgain(ctx, tree, origin.Source())
		}
		if err != nil {
			return trees.Tree{}, err
		}
	}
	if tree.Grammar == to {
		return tree, nil
	}
	// An equal grammar may number its rules otherwise.
	return newWorkTree(ctx, tree, to.Spec()).finish(to)
}

func isWrittenByHand(g *grammar.Grammar) bool {
	_, isEdit := g.Origin().(grammar.Edit)
	return isEdit || g.Origin() == nil
}

// crossEdit keeps a tree whose rules were all there before the edit, and otherwise parses it again.
// It gives the tree as it was if that grammar does not derive it.
func crossEdit(ctx context.Context, tree trees.Tree, before *grammar.Grammar) (trees.Tree, bool) {
	isOld := make([]bool, len(tree.Grammar.Rules()))
	for i, r := range tree.Grammar.Rules() {
		isOld[i] = before.Find(tree.Grammar, r) >= 0
	}
	if used := tree.Rules(false); len(used) > 0 && !slices.ContainsFunc(used, func(i int) bool { return !isOld[i] }) {
		if same, err := newWorkTree(ctx, tree, before.Spec()).finish(before); err == nil {
			return same, true
		}
	}
	if parsed, err := parseAgain(ctx, tree, before); err == nil {
		return parsed, true
	}
	return tree, false
}

func checkFinished(tree trees.Tree) (err error) {
	tree.Walk(false, func(n *trees.Node) {
		if err == nil && n.Rule == trees.NoRule && !n.Symbol.IsTerminal() {
			err = unfinishedTree(tree.Grammar, n.Symbol)
		}
	})
	return err
}

// mapBack takes a tree of the grammar after the step to the grammar before the whole transform.
func (s Step) mapBack(ctx context.Context, tree trees.Tree) (trees.Tree, error) {
	steps, source := s.result.Steps[:s.number], s.Source()
	if _, ok := rootIn(source, tree); !ok {
		return trees.Tree{}, newRoot(tree)
	}
	t := newWorkTree(ctx, tree, s.result.editor.names)
	t.listLocalChanges(s.result.editor.log[:s.entry+1])
	for _, step := range slices.Backward(steps) {
		t.undoing, t.now, t.err = step.entry, step.entry, cmp.Or(t.err, ctx.Err())
		switch entry := step.logEntry(); kind := entry.step.(type) {
		case localStep:
			t.rewindAll(step.entry, entry.changes)
		case reversible:
			kind.undo(t, entry.changes)
		default:
			return parseAgain(ctx, tree, source)
		}
	}
	return t.finish(source)
}

// rootIn finds the symbol of an earlier grammar that stands for a tree's root.
func rootIn(g *grammar.Grammar, tree trees.Tree) (symbol, bool) {
	name := tree.Grammar.Bare(tree.Symbol)
	if tree.Symbol.IsTerminal() {
		return g.LookupTerminal(name)
	}
	if tree.Symbol == tree.Grammar.Start() {
		return g.Start(), true
	}
	at := slices.IndexFunc(g.Nonterminals(), func(a symbol) bool { return g.Bare(a) == name })
	return symbol(at), at >= 0
}

// parseAgain parses a tree's leaves with another grammar. It costs what the general parser does.
func parseAgain(ctx context.Context, tree trees.Tree, g *grammar.Grammar) (trees.Tree, error) {
	root, ok := rootIn(g, tree)
	if !ok {
		return trees.Tree{}, newRoot(tree)
	}
	if root.IsTerminal() {
		return trees.Tree{Grammar: g, Node: &trees.Node{Symbol: root, Rule: trees.NoRule, Text: tree.Text}}, nil
	}
	var input parse.Input
	for _, leaf := range tree.Frontier() {
		terminal, ok := g.LookupTerminal(tree.Grammar.Bare(leaf.Symbol))
		if !ok {
			return trees.Tree{}, notDerived(g, root)
		}
		input.Tokens = append(input.Tokens, parse.Token{Text: leaf.Text, Symbol: terminal})
	}
	parser, err := parse.New(g.WithStart(root))
	if err != nil {
		return trees.Tree{}, err
	}
	forest, err := parser.Run(ctx, input)
	if err != nil {
		return trees.Tree{}, err
	}
	if !forest.Accepted() {
		return trees.Tree{}, notDerived(g, root)
	}
	parsed, err := forest.Tree(ctx)
	return trees.Tree{Grammar: g, Node: parsed.Node}, err
}
