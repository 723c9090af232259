package class

// Marking one student: each of their files, and then the one mark that those give each question.

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"grepl/engine/display"
	"grepl/engine/marking"
)

// A marker marks the students of one class.
type marker struct {
	ctx      context.Context
	class    Class
	sheet    Sheet
	students []Student
	// individual gives the labels of the questions that depend on the name.
	individual func() map[string]bool
}

func newMarker(ctx context.Context, class Class, sheet Sheet, students []Student) marker {
	k := marker{ctx: ctx, class: class, sheet: sheet, students: students}
	k.individual = sync.OnceValue(k.individualQuestions)
	return k
}

// markStudent lets nothing that is wrong with one student's work stop the others.
func (k marker) markStudent(student Student) (Marks, error) {
	marks := Marks{Student: student}
	questions, err := k.questionsOf(student)
	if err != nil {
		marks.failure = marking.Harmless(strings.Join(strings.Fields(err.Error()), " "))
		return marks, err
	}
	questions = slices.Clone(questions) // as students may share a sheet
	wholes := k.markFiles(&marks, questions)
	if student.files == nil {
		return marks, nil
	}
	// A follow-up waits for the mark of its earlier question, which may be in any of the files.
	for depth := 1; marks.setFollowUps(k.ctx, questions, depth); depth++ {
		wholes = k.markFiles(&marks, questions)
	}
	k.doubtTheName(&marks)
	marks.doubtTheFolder()
	for i := range marks.scores {
		marks.scores[i].finish(i, wholes, marks.unread)
	}
	return marks, nil
}

// markFiles gives each question its mark afresh, and returns the files that were read.
func (k marker) markFiles(marks *Marks, questions []marking.Question) (wholes []source) {
	marks.scores, marks.unread, marks.idle = nil, nil, nil
	for _, q := range questions {
		marks.scores = append(marks.scores, score{Question: q})
	}
	for _, file := range marks.files {
		whole, found := k.markFile(marks.Student, questions, file)
		if whole.problem != "" {
			marks.unread = append(marks.unread, whole)
		} else if whole.blocks != nil {
			wholes = append(wholes, whole)
			if !slices.ContainsFunc(found, func(m score) bool { return m.verdict != nil }) {
				marks.idle = append(marks.idle, whole.name)
			}
		}
		for i, m := range found {
			marks.scores[i] = merged(marks.scores[i], m)
		}
	}
	return wholes
}

// setFollowUps sets the questions at some depth on the student's own answers, and reports whether there are any.
func (marks Marks) setFollowUps(ctx context.Context, questions []marking.Question, depth int) (found bool) {
	verdictOn := func(source marking.Question) *marking.Verdict { return marks.scores[source.Number-1].verdict }
	for i, q := range questions {
		if q.Depth() == depth {
			questions[i], found = q.Given(ctx, verdictOn), true
		}
	}
	return found
}

// finish weighs the files that no answer was taken from.
func (m *score) finish(question int, wholes, unread []source) {
	mayAnswer := slices.DeleteFunc(slices.Clone(unread), func(s source) bool { return s.isEmpty || s.question >= 0 && s.question != question })
	if m.verdict == nil && areHandIns(wholes) {
		m.verdict, m.sources = m.Unanswered(), []source{wholes[0].part(nil)}
	} else if m.verdict == nil {
		m.verdict, m.sources = notFound(m.Question, len(mayAnswer) > 0), wholes
		m.isMissing = true
	}
	m.suggestion = m.Suggest(m.verdict)
	if m.verdict.Status == marking.Wrong && len(mayAnswer) > 0 {
		m.verdict.Doubt(fmt.Sprintf("%s was not read, and may hold a better answer", mayAnswer[0].name))
	}
	if !m.verdict.OK() {
		m.sources = slices.Concat(m.sources, mayAnswer)
	}
	m.work = digest(m.Question, m.sources)
	// A large class would otherwise keep all its text, and every grammar in it.
	m.verdict.Answer = nil
	if m.verdict.Points != nil {
		for i := range m.sources {
			m.sources[i].blocks = nil
		}
	}
}

func notFound(q marking.Question, hasUnread bool) *marking.Verdict {
	why := display.F("No part of the work was found for it: nothing is headed “Question %s” or the like.", display.Text(q.Name()))
	if hasUnread {
		why = display.Text("The answer may be in a file that grepl could not read.")
	}
	return &marking.Verdict{Status: marking.Unread, Faults: []display.Line{why}}
}

// merged gives the mark for a question that two files may answer.
func merged(old, new score) score {
	switch {
	case new.verdict == nil:
		return old
	case old.verdict == nil:
		return new
	}
	both := slices.Concat(old.sources, new.sources)
	isNoAnswer := func(m score) bool {
		return m.verdict.Suggested == "" && len(m.sources) == 1 && !m.sources[0].hasPicture()
	}
	switch a, b := old.Suggest(old.verdict), new.Suggest(new.verdict); {
	case a != nil && b != nil && *a != *b:
		old.verdict = marking.NotRead(fmt.Sprintf("%s and %s both answer it, and would get different marks", old.sources[0].name, new.sources[0].name))
	case a != nil && b != nil:
		if old.points() == nil {
			old.verdict = new.verdict
		}
	case isNoAnswer(old) && new.verdict.OK():
		return new
	case isNoAnswer(new) && old.verdict.OK():
		return old
	case a != nil || b != nil:
		if a == nil {
			old.verdict = new.verdict
		}
		old.verdict.Doubt(fmt.Sprintf("%s and %s both answer it, and one of them was not understood", old.sources[0].name, new.sources[0].name))
	}
	old.sources = both
	return old
}

// doubtTheFolder gives no marks to a folder that may be a section's: one whose answers are in files with two people's names.
func (marks *Marks) doubtTheFolder() {
	var sources []source
	for _, m := range marks.scores {
		sources = append(sources, m.sources...)
	}
	writers := writersOf(sources)
	for _, m := range marks.scores {
		if len(writers) > 1 && m.verdict != nil {
			m.verdict.Doubt(fmt.Sprintf("%s and %s may be two people, and %s their section; a roster would tell", writers[0], writers[1], marks.Name))
		}
	}
}

func writersOf(sources []source) (writers []string) {
	for _, s := range sources {
		if s.file.Writer != "" && !slices.Contains(writers, s.file.Writer) {
			writers = append(writers, s.file.Writer)
		}
	}
	return writers
}
