package class

// Marking a whole sheet for each student of a class.

import (
	"context"
	"fmt"
	"slices"

	"grepl/engine/marking"
	"grepl/engine/marking/class/internal/handin"
	"grepl/engine/marking/class/internal/owners"
	"grepl/engine/marking/class/roster"
)

// A Sheet gives the questions that a student was set. It is called from several goroutines.
type Sheet func(ctx context.Context, student string) ([]marking.Question, error)

// A Result is a class, marked. Close it once its files are no longer needed.
type Result struct {
	Students []Marks
	Sole     string   // whose work it all is, if the teacher or a lone hand-in file says so
	labels   []string // of every question that anyone was set
	unused   []owners.Unused
	notes    []string
	roster   *roster.Roster
	work     *handin.Class
}

// Marks are one student's, for a whole sheet.
type Marks struct {
	Student
	scores  []score
	unread  []source // the files that could not be read
	idle    []string // the names of those that were read, and answer nothing
	failure string   // why there are no marks at all
}

// A score is the mark for one question.
type score struct {
	marking.Question
	verdict    *marking.Verdict // nil if the student is absent
	sources    []source         // what a person would judge it by
	suggestion *float64         // nil if there is none
	work       string           // a digest of the problem and the sources
	settled    settlement
	isMissing  bool // no part was found for it, so its sources are all the files
}

// points gives nil for a question that has no mark yet.
func (m score) points() *float64 {
	if m.settled.points != nil || m.verdict == nil {
		return m.settled.points
	}
	return m.verdict.Points
}

// isAbsent reports whether there is no work, and no mark for any that came some other way.
func (marks Marks) isAbsent() bool {
	return marks.files == nil && !slices.ContainsFunc(marks.scores, func(m score) bool { return m.points() != nil })
}

// Grade marks every student, on all cores.
func (s Sheet) Grade(ctx context.Context, class Class) (*Result, error) {
	work, err := class.open()
	if err != nil {
		return nil, err
	}
	class.Student = class.studentOfWork(ctx, work)
	r := &Result{Sole: class.Student, roster: class.Roster, work: work}
	if err := r.mark(ctx, s, class); err != nil {
		r.Close()
		return nil, err
	}
	return r, nil
}

// Close lets go of the work.
func (r *Result) Close() { r.work.Close() }

// Notes are what the teacher should know beside the marks.
func (r *Result) Notes() []string { return slices.Concat(r.studentNotes(), r.notes) }

func (r *Result) mark(ctx context.Context, sheet Sheet, class Class) error {
	var students []Student
	students, r.unused = class.students(r.work)
	if len(r.work.Files) == 0 && class.Roster == nil || len(students) == 0 {
		return fmt.Errorf("%s holds no work", class.Path)
	}
	m := newMarker(ctx, class, sheet, students)
	r.Students = make([]Marks, len(students))
	failures := make([]error, len(students))
	class.each(ctx, len(students), func(i int) { r.Students[i], failures[i] = m.markStudent(students[i]) })
	if err := ctx.Err(); err != nil {
		return err
	}
	if !slices.Contains(failures, nil) {
		return failures[0] // it is the sheet that is wrong
	}
	for _, marks := range r.Students {
		for _, m := range marks.scores {
			if !slices.Contains(r.labels, m.Name()) {
				r.labels = append(r.labels, m.Name())
			}
		}
	}
	if class.Roster == nil && !class.IsOneStudent() && r.hasDocuments() && m.hasIndividualProblems() {
		r.notes = append(r.notes, fmt.Sprintf("each student has their own problems, here set for names such as %q; if the papers had other names, give --roster", students[0].Name))
	}
	return nil
}

// hasDocuments reports whether some work is not a hand-in file, which would say whom its paper was set for.
func (r *Result) hasDocuments() bool {
	return slices.ContainsFunc(r.work.Files, func(f handin.File) bool { return !isJSON(f) })
}
