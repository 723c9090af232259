package class

// One problem, with a row for each file.

import (
	"context"
	"fmt"
	"strings"

	"grepl/engine/display"
	"grepl/engine/extract"
	"grepl/engine/marking"
	"grepl/engine/marking/class/internal/handin"
	"grepl/engine/marking/read"
)

// A Row is the mark for one file.
type Row struct {
	file    string // below the folder, with forward slashes
	OK      bool
	Status  marking.Status
	proved  bool
	remarks string // the faults, and then the guesses made in reading
	answer  string
}

// Grade marks every file, on all cores. A file is only ever read as text.
func (c Class) Grade(ctx context.Context, p marking.Problem) ([]Row, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	work, err := handin.Open(c.Path, c.Except...)
	if err != nil {
		return nil, err
	}
	defer work.Close()
	rows := make([]Row, len(work.Files))
	c.each(ctx, len(rows), func(i int) { rows[i] = rowOf(work.Files[i].Name, c.markFile(ctx, p, work.Files[i])) })
	return rows, ctx.Err()
}

// markFile lets nothing that is wrong with one file stop the others.
func (c Class) markFile(ctx context.Context, p marking.Problem, file handin.File) (verdict *marking.Verdict) {
	defer func() {
		if fault := recover(); fault != nil {
			verdict = marking.NotRead(fmt.Sprintf("grepl failed on it, so mark it by hand (%v)", fault))
		}
	}()
	text, isPDF, err := c.textOf(ctx, file)
	if err != nil {
		return marking.NotRead(err.Error())
	}
	blocks, err := extract.Parse(text, file.Name)
	if err == nil {
		verdict, err = p.CheckDocument(ctx, read.Document{Blocks: blocks, Source: text, FromPDF: isPDF})
	}
	if err != nil {
		return marking.NotRead(err.Error())
	}
	return verdict
}

func rowOf(file string, v *marking.Verdict) Row {
	var remarks []string
	for _, fault := range v.Faults {
		remarks = append(remarks, fault.String())
	}
	if suggestion := v.Suggestion(); suggestion != nil {
		remarks = append(remarks, suggestion.String())
	}
	for _, note := range v.Notes {
		remarks = append(remarks, "Note: "+note+".")
	}
	answer := display.Join(v.Reading, display.Text("; ")).String()
	return Row{file: file, OK: v.OK(), Status: v.Status, proved: v.Proved(), remarks: strings.Join(remarks, " "), answer: answer}
}
