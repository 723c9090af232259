package transform

import (
	"fmt"
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
)

func inlineTitle(g *grammar.Grammar, a symbol) heading {
	return heading(display.F("Inlining %s", g.Show().Symbol(a)))
}

func (s inlineStep) title(show speller) display.Line {
	return display.F("Inline %s", show.Symbol(s.inlined))
}

func (s inlineStep) explain(show speller) display.Doc {
	if len(s.users) == 0 {
		return say("No rule uses %s, so it just goes.", show.Symbol(s.inlined))
	}
	var w rewriting
	for _, user := range s.users {
		user.rewrite(show, &w)
	}
	return append(say("With %s in its place, %s is needed no more:", show.choice(s.bodies), show.Symbol(s.inlined)), w.block())
}

func (e *editor) checkInline(a symbol) error {
	switch name := e.from.Name(a); {
	case a == e.start:
		return fmt.Errorf("%s is the start symbol, so it must stay; %s expands it in one nonterminal's rules", name, advice.Substitution)
	case slices.ContainsFunc(e.alts[a], mentions(a)):
		return fmt.Errorf("%s stands in its own rules, so inlining it would never end; %s expands it once", name, advice.Substitution)
	}
	return nil
}
