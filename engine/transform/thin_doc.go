package transform

import "grepl/engine/display"

func (s dropStep) title(show speller) display.Line {
	rule := show.rules(s.head, s.from)
	if s.at == wholeAlternative {
		return display.F("Drop the alternative %s", rule)
	}
	return display.F("Drop %s, in place %s, from %s", show.Symbol(s.from[s.at]), display.Int(s.at+1), rule)
}

func (s dropStep) explain(speller) display.Doc {
	return say("The other rules derive all that this adds. " +
		"That takes away trees but no sentence: the two grammars were compared, and proved to have the same language.")
}
