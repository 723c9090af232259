package transform

import "grepl/engine/display"

func (s strandedStep) title(show speller) display.Line {
	return display.F("Drop %s", show.list(s.dropped))
}

func (s strandedStep) explain(speller) display.Doc {
	if len(s.dropped) > 1 {
		return say("Nothing leads to them any more.")
	}
	return say("Nothing leads to it any more.")
}
