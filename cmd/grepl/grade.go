package main

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"

	"grepl/engine/doc"
	"grepl/engine/parse"
	"grepl/engine/worksheet"
	"grepl/script"
)

// quiet is a host that passes on notes, but no output.
type quiet struct{ script.Host }

func (quiet) Show(context.Context, script.Output) error { return nil }

func (v *invocation) problem() (p worksheet.Problem, err error) {
	if err := (worksheet.Problem{Task: v.args[1]}).Validate(); err != nil {
		return p, usageError{err}
	}
	session := script.New(quiet{v.Console}, nil)
	entries, err := script.Open(v.args[0])
	if err == nil {
		err = v.Run(session, entries...)
	}
	if err == nil {
		p.Grammar, err = session.Grammar("g")
	}
	if err != nil {
		return p, err
	}
	if p.Task = v.args[1]; v.flags.Changed("input") {
		p.Input = new(parse.NewLexer(p.Grammar).Text(v.input))
	}
	for _, name := range strings.Fields(strings.ReplaceAll(v.order, ",", " ")) {
		a, err := p.Grammar.Nonterminal(name)
		if err != nil {
			return p, usageError{err}
		}
		p.Order = append(p.Order, a)
	}
	if err := p.Validate(); err != nil {
		return p, usageError{err}
	}
	return p, nil
}

func (v *invocation) grade() error {
	problem, err := v.problem()
	if err != nil {
		return err
	}
	var rows []worksheet.Row
	err = v.Work(nil, func(ctx context.Context) (err error) {
		rows, err = problem.Grade(ctx, v.args[2], v.output, func(done, total int) { v.Status(fmt.Sprintf("Marked %d of %d.", done, total)) })
		return err
	})
	if err != nil {
		return err
	}
	if err := v.writeMarks(rows); err != nil {
		return err
	}
	right := len(slices.DeleteFunc(slices.Clone(rows), func(r worksheet.Row) bool { return !r.OK }))
	v.Note(fmt.Sprintf("Marked %s: %d right, %d not.", doc.Count(len(rows), "answer"), right, len(rows)-right))
	return nil
}

// writeMarks gives a file the byte-order mark that a spreadsheet needs, but spares a pipe.
func (v *invocation) writeMarks(rows []worksheet.Row) error {
	if v.output == "" {
		isFile := false
		if file, ok := v.out.(*os.File); ok {
			info, err := file.Stat()
			isFile = err == nil && info.Mode().IsRegular()
		}
		return worksheet.WriteCSV(v.out, rows, isFile)
	}
	var csv strings.Builder
	if err := worksheet.WriteCSV(&csv, rows, true); err != nil {
		return err
	}
	return script.WriteFile(v.output, csv.String())
}
