// Package settled keeps the marks that a person has given, in a file that they may also write in
// a spreadsheet. docs/classes.md describes its format. A change leaves the rest of the file as it was.
package settled

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"grepl/engine/extract/decode"
	"grepl/engine/marking/class/internal/spreadsheet"
)

// A Decision is one row.
type Decision struct {
	Student, ID, Question string
	Points                float64
	HasPoints             bool // else it is only a comment
	Comment               string
	Work                  string // a digest of what was judged; "" holds for any work
	Line                  int
}

// A File is all the decisions on one class's work.
type File struct {
	Decisions []Decision
	rows      []*spreadsheet.Row // one for each of them
	table     *spreadsheet.File
	head      *spreadsheet.Row
}

var headings = []string{"student", "question", "points", "comment", "id", "work"}

// Read takes the bytes of a settled file. With none, there are no decisions yet.
func Read(data []byte) (*File, error) {
	table, err := spreadsheet.Read(data)
	if errors.Is(err, decode.ErrEmpty) {
		table = spreadsheet.New(headings...)
	} else if err != nil {
		return nil, err
	}
	at := slices.IndexFunc(table.Rows, func(row *spreadsheet.Row) bool {
		return row.Find("student") >= 0 && row.Find("question") >= 0 && row.Find("points") >= 0
	})
	if at < 0 {
		return nil, errors.New("no row has the headings student, question and points")
	}
	f := &File{table: table, head: table.Rows[at]}
	for _, row := range table.Rows[at+1:] {
		if row.IsEmpty() || slices.Equal(row.Cells(), f.head.Cells()) {
			continue
		}
		d, err := f.read(row)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", row.Line, err)
		}
		f.Decisions, f.rows = append(f.Decisions, d), append(f.rows, row)
	}
	return f, nil
}

func (f *File) read(row *spreadsheet.Row) (Decision, error) {
	cell := func(heading string) string { return spreadsheet.FromText(row.Cell(f.head.Find(heading))) }
	d := Decision{Student: cell("student"), ID: cell("id"), Question: cell("question"), Comment: cell("comment"), Work: cell("work"), Line: row.Line}
	d.Points, d.HasPoints = Points(cell("points"))
	_, isCommentNumber := spreadsheet.Number(d.Comment)
	switch {
	case row.HasTextFrom(f.head.Width()):
		return d, errors.New("it has more cells than there are headings; put quotes round a name, a number or a comment with a comma in it")
	case isCommentNumber && d.HasPoints && d.Work == "" && strings.Contains(row.Raw(), cell("points")+","+d.Comment):
		return d, fmt.Errorf("%[1]s,%[2]s could be one number or a mark and a comment; write %[1]s.%[2]s", cell("points"), d.Comment)
	case d.Student == "" && d.ID == "":
		return d, errors.New("it names no student")
	case d.Question == "":
		return d, errors.New("it names no question")
	case !d.HasPoints && cell("points") != "":
		return d, fmt.Errorf("the points should be a number that is not negative, and are %q", cell("points"))
	}
	return d, nil
}

// Points reads a number that is not negative, with a decimal point or comma.
func Points(text string) (float64, bool) { return spreadsheet.Number(text) }

// Record adds a decision, or replaces the one on the same work.
func (f *File) Record(d Decision) {
	// A spreadsheet would turn the label 1.10 into a number or a date.
	if strings.ContainsAny(d.Question, ".-") {
		d.Question = "q" + d.Question
	}
	last := -1
	for i, old := range f.Decisions {
		if old.Student == d.Student && old.ID == d.ID && old.Question == d.Question {
			last = i
		}
	}
	if last < 0 || f.Decisions[last].Work != d.Work {
		last = len(f.rows)
		f.Decisions, f.rows = append(f.Decisions, d), append(f.rows, f.table.Add())
	}
	f.Decisions[last] = d
	points := ""
	if d.HasPoints {
		points = spreadsheet.Decimal(d.Points, f.table.UsesSemicolons())
	}
	for i, text := range []string{d.Student, d.Question, points, d.Comment, d.ID, d.Work} {
		if f.head.Find(headings[i]) < 0 {
			f.head.Set(f.head.Width(), headings[i])
		}
		f.rows[last].Set(f.head.Find(headings[i]), spreadsheet.AsText(text))
	}
}

// Bytes gives the file as it should be saved. Every row has a cell under each heading.
func (f *File) Bytes() ([]byte, error) {
	for _, row := range f.rows {
		if row.Width() < f.head.Width() {
			row.Set(f.head.Width()-1, "")
		}
	}
	return f.table.Bytes()
}
