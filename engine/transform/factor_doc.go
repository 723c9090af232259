package transform

import (
	"slices"

	"grepl/engine/display"
)

var factoringTitle = titled("Left factoring")

const nothingToFactor sentence = "No two alternatives start with the same symbol."

func (s factorStep) title(show speller) display.Line {
	return display.F("Factor %s out of %s", show.Form(s.prefix), show.Symbol(s.head))
}

func (s factorStep) explain(show speller) display.Doc {
	var w rewriting
	w.add(show.rules(s.head, s.sharing...), "becomes", show.rules(s.head, slices.Concat(s.prefix, body{s.tail})))
	rest := display.F("%s takes what follows it.", show.Symbol(s.tail))
	if s.isReused {
		rest = display.F("What follows it is just what %s derives.", show.Symbol(s.tail))
	}
	return append(say("%s start with %s. %s", display.Count(len(s.sharing), "alternative"), show.Form(s.prefix), rest), w.block())
}
