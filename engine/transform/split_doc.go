package transform

import (
	"fmt"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

func splitTitle(g *grammar.Grammar, a symbol) heading {
	return heading(display.F("Splitting %s by context", g.Show().Symbol(a)))
}

func (s splitStep) title(show speller) display.Line {
	return display.F("Copy %s for each place that uses it", show.Symbol(s.original))
}

func (s splitStep) explain(show speller) display.Doc {
	return say("%s can stand for %s, as the rules are the same. But the items differ, so LALR(1) does not merge their states or mix their lookaheads.", show.list(s.copies), show.Symbol(s.original))
}

func nothingToSplit(g *grammar.Grammar, a symbol) error {
	return fmt.Errorf("%s is not used in two places outside its own rules, so there is nothing to split", g.Name(a))
}
