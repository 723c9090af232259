// The few lines that follow each change at the prompt.

package advise

import (
	"context"
	"slices"

	"grepl/engine/display"
	"grepl/engine/language"
)

// Summary says in a few lines what has changed, and how many of the goal's conflicts are left.
// If the change was made by hand, it also says whether the language is the same.
func (d Diff) Summary(ctx context.Context, goal Goal, byHand bool) display.Doc {
	const mostRows = 6
	var doc display.Doc
	var lines display.Lines
	rows := d.rows(false)
	if len(rows) > mostRows+2 { // as many lines as the cut and its notice would take
		rows = slices.DeleteFunc(rows, func(r display.RuleRow) bool { return !r.Changed && len(d.Added) > 0 })
		rows = rows[:min(len(rows), mostRows)]
		lines = append(lines, display.F("… in all, %s removed and %s added.", display.Count(len(d.Removed), "rule"), display.Int(len(d.Added))))
	}
	if len(rows) > 0 {
		doc = append(doc, rows)
	} else {
		lines = d.declarations()
	}
	start := d.startLine()
	if start != nil {
		lines = append(lines, start)
	}
	if byHand && (len(rows) > 0 || start != nil) {
		lines = append(lines, d.languageLine(ctx))
	}
	before, errBefore := Conflicts(ctx, d.From, goal)
	after, errAfter := Conflicts(ctx, d.To, goal)
	if errBefore == nil && errAfter == nil {
		lines = append(lines, conflictsLine(goal, before, after))
	}
	return append(doc, lines)
}

func conflictsLine(goal Goal, before, after int) display.Line {
	left := display.Count(after, goal.String()+" conflict")
	if after == 0 {
		left = display.Text("No " + goal.String() + " conflict")
	}
	switch {
	case before == after:
		return display.F("%s, as before.", left)
	case after > before:
		return display.F("%s, up from %s.", left, display.Int(before))
	}
	return display.F("%s left, down from %s.", left, display.Int(before))
}

func (d Diff) languageLine(ctx context.Context) display.Line {
	c, err := language.Compare(ctx, d.From, d.To, language.Unbounded)
	switch {
	case err != nil:
		return display.F("The languages could not be compared: %s.", display.Text(err.Error()))
	case c.Only[0] != nil:
		return display.F("%s: it has lost %s", display.Bad("The language changed"), d.From.Show().Form(c.Only[0].Sentence))
	case c.Only[1] != nil:
		return display.F("%s: it has gained %s", display.Bad("The language changed"), d.To.Show().Form(c.Only[1].Sentence))
	case c.Verdict == language.Equal:
		return display.Text("The language is the same, which is proved.")
	}
	return display.Text("A search found no sentence gained or lost, but that is no proof.")
}
