package class

// A sheet's marks as a table, and as a platform's own file.

import (
	"io"
	"math"
	"slices"
	"strings"

	"grepl/engine/marking"
	"grepl/engine/marking/class/roster"
)

func rounded(points float64) float64 { return math.Round(points*100) / 100 }

// total adds the points as they are printed, so that a row adds up.
func (marks Marks) total() (earned, outOf float64) {
	for _, m := range marks.scores {
		if points := m.points(); points != nil {
			earned += rounded(*points)
		}
		outOf += m.Points
	}
	return rounded(earned), rounded(outOf)
}

// score gives nil if the student was set no question with that label.
func (marks *Marks) score(label string) *score {
	if i := slices.IndexFunc(marks.scores, func(m score) bool { return m.Name() == label }); i >= 0 {
		return &marks.scores[i]
	}
	return nil
}

// open lists the labels of the questions that wait for a person.
func (marks Marks) open() (labels []string) {
	for _, m := range marks.scores {
		if m.points() == nil && !marks.isAbsent() {
			labels = append(labels, m.Name())
		}
	}
	return labels
}

func (marks Marks) hasTotal() bool { return !marks.isAbsent() && marks.failure == "" }

func (marks Marks) isFinal() bool { return marks.hasTotal() && marks.open() == nil }

// WriteMarks is WriteCSV for a sheet: a row for each student.
func (r *Result) WriteMarks(w io.Writer, mark bool) error {
	head := []string{"student", "id", "total", "out_of", "review"}
	for _, label := range r.labels {
		head = append(head, "q"+label)
	}
	records := [][]string{head}
	for _, marks := range r.Students {
		records = append(records, r.row(marks))
	}
	return writeRecords(w, records, mark)
}

func (r *Result) row(marks Marks) []string {
	earned, outOf := marks.total()
	total, open := "", marks.open()
	if marks.hasTotal() {
		total = marking.FormatPoints(earned)
	}
	if marks.failure != "" {
		open = r.labels
	}
	row := []string{cell(marks.Name), cell(marks.ID), total, marking.FormatPoints(outOf), strings.Join(open, " ")}
	for _, label := range r.labels {
		points := ""
		if m := marks.score(label); m != nil && m.points() != nil {
			points = marking.FormatPoints(*m.points())
		}
		row = append(row, points)
	}
	return row
}

// Upload fills each total that is final into a column of the roster. It gives that file, and what the teacher should know of it.
func (r *Result) Upload(column int) (data []byte, notes []string, err error) {
	totals := map[*roster.Person]roster.Mark{}
	var waiting []string
	for _, marks := range r.Students {
		earned, outOf := marks.total()
		totals[marks.person] = roster.Mark{Points: earned, OutOf: outOf, IsFinal: marks.isFinal()}
		if marks.person != nil && !marks.isFinal() && !marks.isAbsent() {
			waiting = append(waiting, marks.String())
		}
	}
	var inOrder []roster.Mark
	for i := range r.roster.People {
		inOrder = append(inOrder, totals[&r.roster.People[i]])
	}
	data, notes, err = r.roster.Fill(column, inOrder)
	if waiting != nil {
		notes = append(notes, "the upload has no mark yet for those who wait for review: "+firstFew(waiting))
	}
	return data, notes, err
}
