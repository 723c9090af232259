package transform

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/limit"
	"grepl/engine/limit/advice"
)

// Doc shows what the step does, and the grammar after it.
func (s Step) Doc() display.Doc { return s.doc(s.result.replay(s.entry + 1)) }

// A grammar that started small is shown whole after each step, until it has grown threefold.
const (
	smallGrammar = 12
	mostHeads    = 72 // that one step shows
)

func (s Step) doc(now state) display.Doc {
	entry, show := s.logEntry(), s.result.editor.show()
	d := display.Doc{display.Heading(display.F("Step %s. %s", display.Int(s.number), entry.step.title(show)))}
	d = append(d, entry.step.explain(show)...)
	if a := s.Annotation(); a != nil {
		d = append(d, a.Remark(s.number)...)
	}
	if rows := s.result.rows(now, s.number, entry.changes); len(rows) > 0 {
		d = append(d, display.Columns{{display.Indent{rows}}})
	}
	if changed := len(changedHeads(now, entry.changes)); changed > mostHeads {
		d = append(d, display.Say("These are the first %s of the %s that this step changed.", display.Int(mostHeads), display.Count(changed, "nonterminal")))
	}
	return d
}

// changedHeads lists those that are still in the grammar, each once.
func changedHeads(s state, changes []change) (heads []symbol) {
	seen := map[symbol]bool{}
	for _, c := range changes {
		if !seen[c.head] && s.alive[c.head] {
			seen[c.head], heads = true, append(heads, c.head)
		}
	}
	return heads
}

func (r *Result) isSmall(s state) bool {
	return r.previous.NumNonterminals() <= smallGrammar && len(s.alts) <= 3*smallGrammar
}

// rows shows a small grammar whole, and of a large one only the changed heads.
func (r *Result) rows(s state, steps int, changes []change) display.Rules {
	e, show := r.editor, r.editor.show()
	changed := changedHeads(s, changes)
	heads := changed
	if r.isSmall(s) {
		heads = s.order(e.origin, r.previous.NumNonterminals())
	}
	var rows display.Rules
	for _, a := range heads[:min(len(heads), mostHeads)] {
		row := display.RuleRow{Margin: " ", Head: show.Symbol(a), Bodies: show.forms(s.alts[a]), Changed: slices.Contains(changed, a)}
		if r.annotation != nil {
			row.Bodies = r.annotation.Bodies(steps, a)
		}
		if row.Changed {
			row.Margin = "*"
		}
		rows = append(rows, row)
	}
	return rows.Spread()
}

// Explain is the worked solution. It ends with the result, unless the last step has shown all of that.
func (r *Result) Explain() display.Doc {
	working, g := r.Working(), r.Grammar
	_, isCut := working[len(working)-1].(display.Omission)
	isShown := !isCut && r.lastStepIsWhole()
	if isShown || r.annotation != nil || len(g.Rules()) > limit.PrintedRows.Max {
		return working
	}
	return append(working, display.Ending{display.Say("Result:"), display.Indent{g.Show().Grammar(g)}})
}

func (r *Result) lastStepIsWhole() bool {
	if len(r.Steps) == 0 {
		return false
	}
	last := r.Steps[len(r.Steps)-1]
	return last.result.isSmall(last.result.replay(last.entry + 1))
}

// Working is the steps alone, for a document that gives the result itself.
func (r *Result) Working() display.Doc {
	const rowsOfRemark, rowsOfStep = 2, 8 // about what each prints, beside its grammar
	if r.parts != nil {
		return r.explainParts()
	}
	now := r.replay(0)
	opening := display.Doc{display.Heading(r.title)}
	if rows := r.rows(now, 0, nil); len(rows) > 0 {
		opening = append(opening, display.Indent{rows})
	}
	steps, shown, room := display.Steps{opening}, 0, limit.PrintedRows.Max
	var remarks display.Doc
	for _, entry := range r.logToExplain() {
		if room <= 0 {
			return display.Doc{steps, display.Cut(shown, len(r.Steps), "step", advice.Steps.String())}
		}
		room -= rowsOfRemark
		if entry.step == nil {
			remarks = joinLines(remarks, entry.remark.explain(r.editor.show()))
			continue
		}
		now.apply(entry)
		steps, remarks = append(steps, append(remarks, r.Steps[shown].doc(now)...)), nil
		shown++
		room -= rowsOfStep + len(r.rows(now, shown, entry.changes))
	}
	closing := display.Say("The grammar is unchanged.")
	if shown > 0 {
		closing = display.Say("Done in %s, from %s to %s. A %s marks what each step changed.",
			display.Count(shown, "step"), display.Count(len(r.previous.Rules()), "rule"), display.Int(len(r.Grammar.Rules())), display.Line{display.ChangeMark})
	}
	remarks = append(remarks, closing)
	if r.annotation == nil { // attributes keep the grouping
		remarks = append(remarks, r.regrouping()...)
	}
	for _, note := range r.Grammar.Notes() {
		remarks = append(remarks, display.Say("Note: %s.", display.Text(note)))
	}
	return display.Doc{append(steps, remarks)}
}

// logToExplain shortens the log of a large grammar: each run of turns with nothing to do becomes one remark.
func (r *Result) logToExplain() []entry {
	if r.previous.NumNonterminals() <= smallGrammar {
		return r.editor.log
	}
	var log []entry
	var open *idleRun // the run that ends the log so far
	for _, next := range r.editor.log {
		run, isIdle := asIdleRun(next.remark)
		switch {
		case !isIdle:
			log, open = append(log, next), nil
		case open == nil:
			open = &run
			log = append(log, entry{remark: open})
		default:
			open.last = run.last
		}
	}
	return log
}

// joinLines appends blocks, keeping a run of short remarks together.
func joinLines(d, more display.Doc) display.Doc {
	for _, block := range more {
		if lines, ok := block.(display.Lines); ok && len(d) > 0 {
			if earlier, ok := d[len(d)-1].(display.Lines); ok {
				d[len(d)-1] = append(earlier, lines...)
				continue
			}
		}
		d = append(d, block)
	}
	return d
}

// A heading is the title of a whole transform.
type heading display.Line

func titled(text string) heading { return heading(display.Text(text)) }

const precedenceDropped = "the precedence declarations are dropped, as they were written for the old rules"

// explainParts gives the workings of the parts as one run of steps.
func (r *Result) explainParts() display.Doc {
	var steps display.Steps
	var cuts display.Doc
	for _, part := range r.parts {
		working := part.Working()
		steps, cuts = append(steps, working[0].(display.Steps)...), append(cuts, working[1:]...)
	}
	for _, note := range r.Grammar.Notes() {
		steps[len(steps)-1] = append(steps[len(steps)-1], display.Say("Note: %s.", display.Text(note)))
	}
	return append(display.Doc{steps}, cuts...)
}
