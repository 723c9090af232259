package transform

import (
	"errors"
	"fmt"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
)

var danglingTitle = titled("Resolving the dangling else")

func (s statementStep) title(show speller) display.Line {
	return display.F("Split %s into matched and open", show.list(s.statements))
}

func (s statementStep) explain(show speller) display.Doc {
	c := s.example
	word := show.Symbol(c.endings[0][0])
	return display.Doc{display.Lines{
		display.F("A statement is open if it ends in %s, which a following %s would continue. Otherwise it is matched.", show.Form(c.short), word),
		display.F("A rule that ends in a statement is as open as that statement, so it is written twice."),
		display.F("Only a matched statement may stand before %s, so each %s goes with the nearest %s.", word, word, show.Symbol(c.short[0])),
	}}
}

// checkStatements refuses the rules with which the split would lose sentences or stay ambiguous.
func checkStatements(g *grammar.Grammar, statements []symbol, ifs []conditional, isStatement func(symbol) bool) error {
	show, nullable := g.Show(), analysis.Nullable(g)
	for _, c := range ifs[1:] {
		if len(missing(c.endings, ifs[0].endings))+len(missing(ifs[0].endings, c.endings)) > 0 {
			return fmt.Errorf("the rule %s does not fit: it can be continued in another way than %s, and only one kind of else can be resolved",
				show.Alternatives(c.head, c.short), show.Alternatives(ifs[0].head, ifs[0].short))
		}
	}
	for _, a := range statements {
		for _, i := range g.RulesOf(a) {
			b := g.Rule(i).Body
			for at, x := range b[:max(len(b)-1, 0)] {
				switch {
				case !isStatement(x):
				case at == 0 && (x == a || isStatement(b[len(b)-1])):
					return fmt.Errorf("the rule %s does not fit: it starts with a statement, so an if before it could end in two places; give such lists a nonterminal of their own", g.ShowRule(i))
				case nullable.All(b[at+1:]):
					return fmt.Errorf("the rule %s does not fit: it ends in a statement only when %s is empty; expand that first, with %s",
						g.ShowRule(i), show.Form(b[at+1:]), advice.SubstituteEverywhere.With(g.Name(a), g.Name(b[at+1])))
				}
			}
		}
	}
	return nil
}

func noDanglingElse(g *grammar.Grammar) error {
	const shape = "S -> if c then S and S -> if c then S else S"
	nullable := analysis.Nullable(g)
	for i, r := range g.Rules() {
		n := len(r.Body)
		if n < 3 || !r.Body[0].IsTerminal() || r.Body[n-2].IsTerminal() {
			continue
		}
		if last := r.Body[n-1]; nullable.Has(last) && last != r.Head { // S -> if c then S else_part
			return fmt.Errorf("the rule %s does not fit: the else must be written out, as in %s; try %s first",
				g.ShowRule(i), shape, advice.SubstituteEverywhere.With(g.Name(r.Head), g.Name(last)))
		}
	}
	if t, ok := g.LookupTerminal("else"); ok {
		at := slices.IndexFunc(g.Rules(), func(r grammar.Rule) bool { return slices.Contains(r.Body, t) })
		return fmt.Errorf("the rule %s does not fit: a dangling else needs a pair of rules such as %s", g.ShowRule(at), shape)
	}
	return errors.New("no rule has a dangling else: that takes a pair such as " + shape)
}
