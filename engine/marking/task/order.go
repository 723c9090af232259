package task

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/transform"
)

// followsOrder holds an answer to what the textbook algorithm gives, with ε-rules or without.
func (j *judge) followsOrder(g *grammar.Grammar) error {
	var want *grammar.Grammar
	for _, noEpsilon := range []bool{true, false} {
		removal := transform.Removal{Order: j.Order, Method: transform.Textbook, Suffix: transform.DefaultSuffix, NoEpsilon: noEpsilon}
		r, err := transform.RemoveLeftRecursion(j.ctx, j.Grammar, removal)
		if err != nil {
			return err
		}
		want = r.Grammar
		if language.Alike(want, g, j.isOld) {
			return nil
		}
	}
	// Name the first nonterminal whose rules differ in more than new names.
	outline := func(g *grammar.Grammar, a grammar.Symbol) []string {
		var bodies []string
		for _, i := range g.RulesOf(a) {
			body := ""
			for _, x := range g.Rule(i).Body {
				body += "\x00"
				if x.IsTerminal() || j.isOld(g.Bare(x)) {
					body += g.Name(x)
				}
			}
			bodies = append(bodies, body)
		}
		return slices.Sorted(slices.Values(bodies))
	}
	where := display.Text("the rules of a new nonterminal differ")
	for _, old := range slices.Concat(j.Order, j.Grammar.Nonterminals()) {
		a, inWant := want.Lookup(j.Grammar.Name(old))
		b, inAnswer := g.Lookup(j.Grammar.Name(old))
		if inWant && inAnswer && !b.IsTerminal() && !slices.Equal(outline(want, a), outline(g, b)) {
			where = display.F("the rules of %s are the first to differ", want.Show().Symbol(a))
			break
		}
	}
	j.fault(anywhere, "The language is right and the recursion is gone, but this is not what the textbook algorithm gives in the order %s: %s.",
		display.Commas(j.Grammar.Show().Each(j.Order)), where)
	return nil
}
