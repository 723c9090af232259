package transform

import (
	"slices"
	"strings"

	"grepl/engine/display"
)

func (r orderRemark) explain(show speller) display.Doc {
	names := show.Each(r.order[:min(len(r.order), shownBodies)])
	if len(r.order) > shownBodies {
		names = append(names, display.Mark("…"))
	}
	return say("Order: %s. At turn i, each earlier nonterminal j that starts a rule is replaced by its alternatives; then the direct recursion is removed.", display.Commas(names))
}

// name writes "i = 2 (A), j = 1 (S)".
func (t loopPlace) name(show speller) display.Line {
	line := display.F("i = %s (%s)", display.Int(t.i+1), show.Symbol(t.order[t.i]))
	if t.j < t.i {
		line = display.F("%s, j = %s (%s)", line, display.Int(t.j+1), show.Symbol(t.order[t.j]))
	}
	return line
}

// before puts the turn, if there is one, before a step's title.
func (t loopPlace) before(show speller, title display.Line) display.Line {
	if t.order == nil {
		return title
	}
	title[0].Text = strings.ToLower(title[0].Text)
	return display.F("%s: %s", t.name(show), title)
}

func (r nothingDirect) explain(show speller) display.Doc {
	return display.Doc{display.Lines{display.F("%s: no direct left recursion; nothing to do.", r.turn.name(show))}}
}

func (r idleTurns) explain(show speller) display.Doc {
	const mostListed = 4
	t := r.turn
	if r.end-t.j > mostListed {
		outer := loopPlace{t.order, t.i, t.i}
		return display.Doc{display.Lines{display.F("%s, j = %s to %s: nothing to do.", outer.name(show), display.Int(t.j+1), display.Int(r.end))}}
	}
	var lines display.Lines
	for ; t.j < r.end; t.j++ {
		ai, aj := show.Symbol(t.order[t.i]), show.Symbol(t.order[t.j])
		reason := display.F("no rule of %s starts with %s", ai, aj)
		if slices.ContainsFunc(r.alts, startsWith(t.order[t.j])) {
			reason = display.F("%s does not lead back to %s", aj, ai)
		}
		lines = append(lines, display.F("%s: %s; nothing to do.", t.name(show), reason))
	}
	return display.Doc{lines}
}

// An idleRun stands for all the remarks of turns in which there was nothing to do.
type idleRun struct{ first, last loopPlace }

func asIdleRun(r remark) (run idleRun, ok bool) {
	switch r := r.(type) {
	case nothingDirect:
		return idleRun{r.turn, r.turn}, true
	case idleTurns:
		whole := loopPlace{r.turn.order, r.turn.i, r.turn.i}
		return idleRun{whole, whole}, true
	}
	return idleRun{}, false
}

// explain says nothing of a short run: the titles of the steps show that no turn is missing.
func (r idleRun) explain(show speller) display.Doc {
	if r.last.i-r.first.i < 2 {
		return nil
	}
	return display.Doc{display.Lines{display.F("Nothing more to do from %s until %s.", r.first.name(show), r.last.name(show))}}
}
