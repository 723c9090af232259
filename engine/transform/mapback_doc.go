package transform

import (
	"errors"
	"fmt"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit/advice"
)

const editsEndTheChain = "changing the start symbol begins a new chain"

var (
	errNoEarlierGrammar = errors.New("no transform made this tree's grammar, so there is no earlier one to map back to; " + editsEndTheChain)
	errNotUndone        = errors.New("a step could not be undone on this tree, which is a bug in grepl; parse the input with the earlier grammar instead")
)

func noEarlierGrammar(g *grammar.Grammar) error {
	if g.Origin() != nil {
		return fmt.Errorf("this tree's grammar was edited by hand, which may have changed its language; %s crosses the edit", advice.MapBackTo)
	}
	return errNoEarlierGrammar
}

func notInChain(own, to *grammar.Grammar) error {
	if slices.ContainsFunc(to.Earlier(), func(g *grammar.Grammar) bool { return grammar.Equal(g, own) }) {
		return errors.New("that grammar was made from this tree's, and a tree maps only backwards; parse the input with it instead")
	}
	if own.Origin() == nil {
		return errNoEarlierGrammar
	}
	return errors.New("that grammar is not in the chain of transforms that made this tree's grammar; " + editsEndTheChain)
}

func unfinishedTree(g *grammar.Grammar, a symbol) error {
	return fmt.Errorf("only a finished tree can be mapped back, and this one has not expanded %s", g.Name(a))
}

func newRoot(tree trees.Tree) error {
	return fmt.Errorf("the earlier grammar has no %s, so this part has no tree there; map the whole tree back", tree.Grammar.Name(tree.Symbol))
}

func notDerived(g *grammar.Grammar, a symbol) error {
	if a == g.Start() {
		return errors.New("the earlier grammar does not derive this input, so it has no tree there")
	}
	return fmt.Errorf("in the earlier grammar %s does not derive this part of the input; map the whole tree back", g.Name(a))
}
