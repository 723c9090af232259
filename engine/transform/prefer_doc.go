package transform

import (
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
)

var preferTitle = titled("Preferring a rule")

func (s preferStep) title(show speller) display.Line {
	if len(s.rules) == 1 {
		return display.F("Prefer %s", show.Rule(s.rules[0]))
	}
	return display.F("Prefer %s", display.Count(len(s.rules), "rule"))
}

func (s preferStep) explain(show speller) display.Doc {
	d := say("Where a cell of the LL(1) table holds a preferred rule, the parser takes it. The rules stay as they are.")
	if len(s.rules) > 1 {
		d = append(d, display.Indent{display.Lines(display.Each(s.rules, show.Rule))})
	}
	return d
}

// notePreferences says which preferences a transform has lost, and what harm those that are left can do in its result.
func (e *editor) notePreferences(g *grammar.Grammar) {
	for _, r := range e.preferred {
		if !holds(e.alts[r.Head], r.Body) {
			e.note("the preference for %s is dropped, as that rule is gone", e.show().Rule(r))
		}
	}
	e.notes = slices.Concat(e.notes, PreferenceNotes(g))
}

// PreferenceNotes says if the rules that g prefers make its predictive parser loop or reject a sentence, or might.
func PreferenceNotes(g *grammar.Grammar) []string {
	if g.Preferred() == nil {
		return nil
	}
	sets, err := analysis.FindSets(g)
	if err != nil {
		return nil // a grammar too large for its sets has no table either
	}
	if harm := preferenceHarm(analysis.NewPredictive(sets)); harm != nil {
		return []string{harm.String()}
	}
	return nil
}

// preferenceHarm names the worst that is known, or gives nil.
func preferenceHarm(table *analysis.LL1) display.Line {
	if c, loops := table.FindLoop(); loops {
		return display.F("with this preference the parser loops at %s, since it expands a left-recursive rule without reading", c.Name())
	}
	if sentence, found := table.FindRejected(); found {
		return display.F("with this preference the parser rejects %s, which is a sentence of the grammar", table.Grammar.Show().Form(sentence))
	}
	if unproved := table.Unproved(); len(unproved) > 0 {
		return display.F("the preference at %s may make the parser reject some sentence, though none was found", unproved[0].Name())
	}
	return nil
}
