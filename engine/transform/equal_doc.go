package transform

import "grepl/engine/display"

func (s equalStep) title(speller) display.Line { return display.Text("Merge equal nonterminals") }

func (s equalStep) explain(show speller) display.Doc {
	return display.Doc{display.Lines(display.Each(s.merged, func(a symbol) display.Line {
		return display.F("%s has the same rules as %s, which takes its place.", show.Symbol(a), show.Symbol(s.leader[a]))
	}))}
}
