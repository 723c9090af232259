package transform

import (
	"fmt"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

var redundantTitle = titled("Removing a redundant rule")

func (s redundantStep) title(show speller) display.Line {
	return display.F("Drop %s", show.Rule(s.rule))
}

func (s redundantStep) explain(show speller) display.Doc {
	if s.isRepeat {
		return say("The file has this rule more than once, and once is enough.")
	}
	if s.otherWay.Node == nil {
		return say("It is proved that %s derives the same strings without it.", show.Symbol(s.rule.Head))
	}
	return append(say("The other rules derive the same:"), display.Indent(s.otherWay.Doc()))
}

func notRedundant(g *grammar.Grammar, rule int) error {
	r := g.Rule(rule)
	return fmt.Errorf("the rule %s is not known to be redundant: without it, %s does not derive %s, and no proof was found that it loses no string", g.ShowRule(rule), g.Name(r.Head), g.Show().Form(r.Body))
}
