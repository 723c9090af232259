package transform

import (
	"grepl/engine/analysis"
	"grepl/engine/display"
)

// A causeRemark opens the work on one cause.
type causeRemark struct {
	head      symbol
	tokens    []display.Line
	bodies    []body
	canVanish bool
}

func (e *editor) causeRemark(s *survey, cause []analysis.Conflict) causeRemark {
	c := cause[0]
	tokens := display.Each(cause, func(c analysis.Conflict) display.Line { return s.Grammar.ShowLookahead(c.Terminal) })
	return causeRemark{c.Nonterminal, tokens, e.bodies(s, c.Rules()...), c.Kind() == analysis.FirstFollow}
}

func (r causeRemark) explain(show speller) display.Doc {
	const mostTokens = 4
	tokens := r.tokens
	if len(tokens) > mostTokens {
		tokens = append(tokens[:mostTokens-1:mostTokens-1], display.F("%s more", display.Int(len(tokens)-mostTokens+1)))
	}
	if r.canVanish {
		return say("With %s next, the parser cannot tell whether %s goes on or has ended.", display.Or(tokens), show.Symbol(r.head))
	}
	return say("With %s next, the parser cannot choose among %s.", display.Or(tokens), show.rules(r.head, r.bodies...))
}

func (s coveredStep) title(show speller) display.Line {
	return display.F("Drop the alternative %s", show.rules(s.head, s.covered))
}

func (s coveredStep) explain(show speller) display.Doc {
	return say("%s derives all that it does, since %s can vanish.", show.rules(s.head, s.by), show.Form(s.by[len(s.covered):]))
}
