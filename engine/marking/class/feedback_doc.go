package class

// A student's feedback.

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/marking"
)

const feedbackTitle = "Feedback for "

// Doc gives for each question what was read, the mark, and each fault.
func (marks Marks) Doc() display.Doc {
	d := append(display.Doc{display.Title(feedbackTitle + marks.Name)}, marks.summary()...)
	if marks.isAbsent() {
		return d
	}
	for _, m := range marks.scores {
		d = append(d, display.Section(m.heading()))
		d = append(d, m.Notation.Apply(slices.Concat(m.Statement(), m.workByHand(), m.doc()))...)
	}
	return d
}

func (marks Marks) summary() display.Doc {
	if marks.failure != "" {
		return display.Doc{display.Say("Nothing was marked, as the sheet could not be made for this name.")}
	}
	if marks.isAbsent() {
		return display.Doc{display.Say("No work was found.")}
	}
	earned, outOf := marks.total()
	line := display.F("%s of %s", display.Bold(marking.FormatPoints(earned)), marking.PointsLine(outOf))
	switch open := display.Headings(marks.open()...); len(open) {
	case 0:
		line = display.F("%s.", line)
	case 1:
		line = display.F("%s so far. A person must review question %s.", line, open[0])
	default:
		line = display.F("%s so far. A person must review questions %s.", line, display.And(open))
	}
	d := display.Doc{display.Para(line)}
	if len(marks.unread) > 0 {
		d = append(d, display.Say("Not read by grepl:"), display.Indent{display.Items(display.Each(marks.unread, source.problemLine))})
	}
	if len(marks.idle) > 0 {
		d = append(d, display.Say("grepl found no question's answer in %s.", display.Or(display.Each(marks.idle, display.Code))))
	}
	return d
}

func (s source) problemLine() display.Line {
	return display.F("%s: %s.", display.Code(s.name), display.Text(s.problem))
}

func (m score) heading() display.Line {
	standing := display.F("not marked yet (%s)", marking.PointsLine(m.Points))
	if points := m.points(); points != nil {
		standing = display.F("%s of %s", display.Text(marking.FormatPoints(*points)), marking.PointsLine(m.Points))
	}
	return display.F("Question %s: %s", display.Text(m.Name()), standing)
}

// workByHand quotes the answer to a question that a person marks, as grepl has no reading of it to show.
func (m score) workByHand() (d display.Doc) {
	if !m.IsByHand() || m.isMissing {
		return nil
	}
	for _, s := range m.sources {
		if len(s.blocks) > 0 {
			d = append(d, s.doc()...)
		}
	}
	return d
}

func (m score) doc() (d display.Doc) {
	switch {
	case m.settled.points != nil:
		d = m.settledDoc()
	case m.verdict != nil:
		verdict := *m.verdict
		verdict.ShowsReading = true // what was read is always shown
		d = verdict.Doc()
		if len(m.sources) == 1 && len(verdict.Reading) > 0 {
			d = append(d, display.Say("This part was taken from %s.", display.Code(m.sources[0].name)))
		}
	}
	if comment := m.settled.comment(); comment != "" {
		d = append(d, display.Say("%s %s", display.Bold("Comment:"), display.Text(comment)))
	}
	return d
}

// settledDoc names grepl's faults only if the person has given the points that follow from them.
func (m score) settledDoc() display.Doc {
	d := display.Doc{display.Say("Marked by a person.")}
	if m.verdict == nil || m.suggestion == nil || rounded(*m.suggestion) != *m.settled.points {
		return d
	}
	if faults := m.suggestedFaults(); faults != nil {
		d = append(d, display.Indent{display.Items(faults), display.Say("Read as the answer:"), display.Indent{m.verdict.ReadingLines()}})
	}
	return d
}
