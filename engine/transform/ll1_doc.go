package transform

import (
	"fmt"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
)

var ll1Title = titled("Making the grammar LL(1)")

func rowsTitle(g *grammar.Grammar, rows []symbol) heading {
	return heading(display.F("Mending the LL(1) conflicts of %s", display.And(g.Show().Each(rows))))
}

func recursionFirst() error {
	return fmt.Errorf("the grammar is left-recursive, so expanding its symbols might never end; use %s first", advice.RemoveLeftRecursion)
}

const (
	alreadyLL1    sentence = "The grammar is LL(1) already."
	nearestRemark sentence = "In what is left, a token can go with an inner construct or with an outer one, as an else can. " +
		"Giving it to the inner one loses no sentence, since the inner one can take all that the outer one could."
)

func (e *editor) noteNearest(rules []grammar.Rule) {
	what := e.show().Rule(rules[0])
	if len(rules) > 1 {
		what = display.F("%s and %s more", what, display.Int(len(rules)-1))
	}
	e.note("the rules alone are not LL(1); the parser prefers %s, so the nearest construct takes the token, and no sentence is lost", what)
}
