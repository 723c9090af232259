package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"grepl/engine/marking"
	"grepl/engine/marking/class"
	"grepl/engine/marking/class/roster"
	"grepl/engine/marking/task"
	"grepl/script"
)

// once is a quiet host that gives each note once, though the sheet runs for every student.
type once struct {
	quiet
	noted map[string]bool
}

func (v *invocation) newOnce() once { return once{quiet{v.Console}, map[string]bool{}} }

func (o once) Note(text string) {
	if !o.noted[text] {
		o.noted[text] = true
		o.quiet.Note(text)
	}
}

// sheet runs the script afresh for each student, one at a time, and adds the files that it reads to a set.
func (v *invocation) sheet(read *script.FileSet) class.Sheet {
	var turn sync.Mutex
	host := v.newOnce()
	return func(ctx context.Context, student string) ([]marking.Question, error) {
		turn.Lock()
		defer turn.Unlock()
		entries, err := v.scriptOrExample()
		if err != nil {
			return nil, err
		}
		questions, err := script.Questions(ctx, entries, student, host)
		for _, path := range script.FilesRead(entries) {
			read.Add(path)
		}
		return questions, err
	}
}

func (v *invocation) class(people *roster.Roster) class.Class {
	except := slices.Concat([]string{v.args[0], v.output, v.upload, v.roster, v.settledPath()}, copiesOf(v.output), copiesOf(v.upload))
	return class.Class{Path: v.work(), Except: except, Roster: people, Student: v.student, PDF: pdfText, Progress: v.progress}
}

// markClass marks the work, and applies what a person has settled.
func (v *invocation) markClass(everyone class.Class, read *script.FileSet) (result *class.Result, err error) {
	decisions, err := v.readSettled()
	if err != nil {
		return nil, err
	}
	err = v.Work(nil, func(ctx context.Context) (err error) {
		result, err = v.sheet(read).Grade(ctx, everyone)
		return err
	})
	if err != nil {
		return nil, err
	}
	if err := result.Settle(decisions.Decisions); err != nil {
		result.Close()
		return nil, fmt.Errorf("%s: %w", v.settledPath(), err)
	}
	return result, nil
}

func (v *invocation) gradeSheet() error {
	if err := v.checkSheetArguments(); err != nil {
		return err
	}
	var read script.FileSet
	err := v.markAndWrite(&read)
	if _, isMisuse := err.(usageError); err == nil || isMisuse {
		return err
	}
	if v.isForGradescope() && v.checkUnread(v.output, read.Paths()...) == nil {
		// Without this file, a student would see only that the autograder has crashed.
		err = cmp.Or(v.writeMarks(func(w io.Writer, _ bool) error { return class.WriteGradescopeFailure(w, err) }), err)
	}
	return err
}

func (v *invocation) markAndWrite(read *script.FileSet) error {
	people, err := v.readRoster()
	if err != nil {
		return err
	}
	column := 0
	if v.upload != "" {
		if column, err = people.Column(v.column); err != nil {
			return fmt.Errorf("%s: %w", v.roster, err)
		}
	}
	everyone := v.class(people)
	result, err := v.markClass(everyone, read)
	if err != nil {
		return err
	}
	defer result.Close()
	if n := len(result.Students); v.isForGradescope() && n > 1 {
		return misuse("a .json file is for one student, and %s has %d; give --student NAME if it is all one person's work", v.work(), n)
	}
	if err := v.checkOutputsUnread(read.Paths()...); err != nil {
		return err
	}
	// Standard output comes last, as the program ends there if nobody is reading it.
	if err := v.writeFeedback(result, everyone.IsOneStudent(), read); err != nil {
		return err
	}
	notes, err := v.writeUpload(result, column)
	if err != nil {
		return err
	}
	if err := v.writeSheetMarks(result, everyone.IsOneStudent()); err != nil {
		return err
	}
	v.reportOn(result, everyone.IsOneStudent(), notes)
	return nil
}

func (v *invocation) writeSheetMarks(result *class.Result, isOne bool) error {
	switch {
	case v.isForGradescope():
		return v.writeMarks(func(w io.Writer, _ bool) error { return result.Students[0].WriteGradescope(w) })
	case isOne && v.output == "" && len(result.Students) == 1:
		return v.Print(result.Students[0].Doc())
	}
	return v.writeMarks(result.WriteMarks)
}

func (v *invocation) writeUpload(result *class.Result, column int) (notes []string, err error) {
	if v.upload == "" {
		return nil, nil
	}
	data, notes, err := result.Upload(column)
	if err != nil {
		return nil, err
	}
	return notes, v.writeTable(v.upload, string(data))
}

func (v *invocation) reportOn(result *class.Result, isOne bool, notes []string) {
	first := result.Students[0]
	isNamedByFile := isOne && result.Sole == "" && v.roster == "" && first.ID == ""
	if isNamedByFile {
		v.Note(fmt.Sprintf("note: the sheet was set for %q, after the file's name; if each student has their own, give --student NAME", first.Name))
	}
	if _, err := os.Stat(v.settled); v.settled != "" && err != nil {
		v.Note("note: there is no file " + v.settled + ", so nothing is settled")
	}
	for _, note := range slices.Concat(result.Notes(), notes) {
		v.Note("note: " + note)
	}
	if !isOne || v.output != "" {
		v.Note(result.Tally().String())
	}
	if !isOne && len(result.Cases()) > 0 {
		v.Note("To settle them:\n  " + v.again("review"))
	}
}

func hasEnding(path, ending string) bool { return strings.EqualFold(filepath.Ext(path), ending) }

func (v *invocation) isForGradescope() bool { return len(v.args) == 2 && hasEnding(v.output, ".json") }

func (v *invocation) checkSheetArguments() error {
	_, missing := os.Stat(v.work())
	switch {
	case missing != nil && slices.Contains(task.Names(), v.work()):
		return misuse("grepl grade needs FOLDER after the task")
	case v.flags.Changed("input") || v.flags.Changed("order") || v.flags.Changed("parser"):
		return misuse("on a sheet, each question(…) takes its own input=, order= and parser=")
	case v.feedback != "" && isWithin(v.feedback, v.work()):
		return misuse("%s is among the work that was handed in; give --feedback another place", v.feedback)
	case v.upload != "" && v.roster == "":
		return misuse("--upload fills in the file that you downloaded from the platform; give that with --roster")
	case v.upload == "" && v.column != "":
		return misuse("--column goes with --upload")
	case v.upload != "" && !isForText(v.upload) && !hasEnding(v.upload, filepath.Ext(v.roster)):
		return misuse("%s is filled in as it is, so give --upload a file with the same ending", v.roster)
	}
	isOwnUpload := func([]byte) bool {
		_, err := os.Stat(digestFile(v.upload))
		return err == nil
	}
	return cmp.Or(v.checkOutputsUnread(v.args[0], v.roster, v.settledPath()), checkDistinct(v.output, v.upload, v.feedback, v.settledPath()),
		v.checkOutput(), v.checkOwn(v.upload, isOwnUpload), v.checkOwn(v.feedback, class.IsFeedbackZip))
}

func (v *invocation) checkOutputsUnread(read ...string) error {
	return cmp.Or(v.checkUnread(v.output, read...), v.checkUnread(v.upload, read...), v.checkUnread(v.feedback, read...))
}
