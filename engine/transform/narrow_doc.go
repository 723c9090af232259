package transform

import (
	"fmt"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

var narrowTitle = titled("Narrowing a rule")

func (s narrowStep) title(show speller) display.Line {
	return display.F("Narrow %s to %s", show.Rule(s.rule), show.Form(s.narrower))
}

func (s narrowStep) explain(speller) display.Doc {
	return say("Each new symbol derives a part of what the old one did. It is proved that the grammar loses no sentence by that, only trees.")
}

func otherLength(g *grammar.Grammar, rule int) error {
	return fmt.Errorf("the new body must have as many symbols as that of %s", g.ShowRule(rule))
}

func notNarrower(g *grammar.Grammar, old, narrower symbol) error {
	return fmt.Errorf("%s cannot stand for %s, which does not derive it by unit rules", g.Show().Symbol(narrower), g.Show().Symbol(old))
}

func notProvedNarrow(g *grammar.Grammar, rule int, narrower body) error {
	return fmt.Errorf("no proof was found that the grammar keeps every sentence with %s in place of %s", g.Show().Alternatives(g.Rule(rule).Head, narrower), g.ShowRule(rule))
}
