package class

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/limit"
	"grepl/engine/marking"
	"grepl/engine/marking/class/roster"
	"grepl/engine/marking/task"
	"grepl/engine/notation"
)

// Answers to the two questions of usualSheet.
const (
	right1, wrong1 = "L -> c R\nR -> a R | ε\n", "L -> c R\nR -> a R\n"
	right2         = "K -> d M\nM -> b M | ε\n"
	bothRight      = "Question 1\n" + right1 + "\nQuestion 2\n" + right2
	photo          = "\x89PNG\r\n"
)

func questionOn(t *testing.T, taskName, rules string, number int) marking.Question {
	t.Helper()
	g, err := notation.Read(rules, notation.Options{})
	asked, errToo := task.Named(taskName)
	if err := errors.Join(err, errToo); err != nil {
		t.Error(err)
	}
	return marking.Question{Problem: marking.Problem{Task: asked, Problem: task.Problem{Grammar: g}}, Number: number, Points: 2}
}

// usualSheet has two questions of two points. It fails for Nemo, and sets Solo only the first.
func usualSheet(t *testing.T) Sheet {
	questions := []marking.Question{questionOn(t, "left_recursion", "L -> L a | c", 1), questionOn(t, "left_recursion", "K -> K b | d", 2)}
	return func(_ context.Context, student string) ([]marking.Question, error) {
		switch student {
		case "Nemo":
			return nil, errors.New("no such\nname")
		case "Solo":
			return questions[:1], nil
		}
		return questions, nil
	}
}

func folderOf(t *testing.T, namesAndTexts ...string) string {
	t.Helper()
	folder := t.TempDir()
	for file := range slices.Chunk(namesAndTexts, 2) {
		path := filepath.Join(folder, file[0])
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(file[1]), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

// graded marks some files, with a roster unless that is "".
func graded(t *testing.T, sheet Sheet, names string, namesAndTexts ...string) *Result {
	t.Helper()
	class := Class{Path: folderOf(t, namesAndTexts...)}
	var err error
	if names != "" {
		if class.Roster, err = roster.Read([]byte(names)); err != nil {
			t.Fatal(err)
		}
	}
	r, err := sheet.Grade(t.Context(), class)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(r.Close)
	return r
}

// rowsOf gives the marks file without its headings.
func rowsOf(t *testing.T, r *Result) string {
	t.Helper()
	var b strings.Builder
	if err := r.WriteMarks(&b, false); err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Split(strings.TrimSpace(b.String()), "\n")[1:], " / ")
}

// allSaid gives the notes and every page, with single spaces.
func allSaid(r *Result) string {
	texts := r.Notes()
	for _, page := range r.Pages() {
		texts = append(texts, render.Plain(page.doc()))
	}
	return strings.Join(strings.Fields(strings.Join(texts, " ")), " ")
}

func wantSaid(t *testing.T, r *Result, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if said := allSaid(r); !strings.Contains(said, part) {
			t.Errorf("%q is not said in\n%s", part, said)
		}
	}
}

func TestAMarkIsGivenOnlyIfNoOtherFileCouldChangeIt(t *testing.T) {
	const first, again = "jane/q1.txt", "jane/q1 again.txt"
	for _, c := range []struct {
		files        []string
		points, says string // for the first question
	}{
		{[]string{first, right1, again, right1}, "2", ""},
		{[]string{first, wrong1, again, wrong1}, "0", ""},
		{[]string{first, right1, again, wrong1}, "", "would get different marks"},
		{[]string{first, right1, again, "see the other file"}, "2", ""},
		{[]string{first, "see the other file", again, right1}, "2", ""},
		{[]string{first, wrong1, again, "see the other file"}, "", "one of them was not understood"},
		{[]string{first, "see the other file", again, wrong1}, "", "one of them was not understood"},
		{[]string{first, right1, again, "![tree](tree.png)"}, "", "one of them was not understood"},
		{[]string{first, wrong1, "jane/photo.png", photo}, "", "photo.png was not read, and may hold a better answer"},
		{[]string{first, wrong1, "jane/q1.png", photo}, "", "q1.png was not read: it is a picture (.png)"},
		{[]string{first, wrong1, "jane/q2.png", photo}, "0", ""},
		{[]string{first, right1, "jane/photo.png", photo}, "2", ""},
		{[]string{first, wrong1, "jane/notes.md", "<!-- nothing -->"}, "0", "the file is empty"},
		{[]string{first, wrong1, "jane/scan.pdf", "%PDF-1.4"}, "", "this is a PDF"},
		{[]string{first, strings.Repeat("x", limit.AnswerSize.Max+1)}, "", "q1.txt was not read"},
		{[]string{"jane/hw.txt", "Question 1\nK -> K b | d\n\nbecomes\n\n" + wrong1 + "\nQuestion 2\n" + right2}, "", "restates the grammar of question 2"},
		{[]string{first, strings.Repeat("and so on\n", 151)}, "", "(the file has more)"},
		{[]string{first, strings.Repeat("la", 501)}, "", "la…"},
	} {
		r := graded(t, usualSheet(t), "jane", c.files...)
		if got := r.row(r.Students[0])[5]; got != c.points {
			t.Errorf("%.60q gets %q, not %q", c.files, got, c.points)
		}
		wantSaid(t, r, c.says)
	}
}

func TestASheetThatFailsForOneStudentMarksTheOthers(t *testing.T) {
	r := graded(t, usualSheet(t), "Jane\nNemo\nSolo\nGone", "Jane.txt", bothRight, "Nemo.txt", bothRight, "Solo.txt", wrong1, "Stray.txt", bothRight)
	if got, want := rowsOf(t, r), "Jane,,4,4,,2,2 / Nemo,,,0,1 2,, / Solo,,0,2,,0, / Gone,,,4,,, / Stray,,4,4,,2,2"; got != want {
		t.Errorf("got %s", got)
	}
	wantSaid(t, r, "the sheet failed for Nemo (no such name)", "Nothing was marked", "The sheet failed: no such name", "Stray, not on the roster",
		"Marked 4 students, with 2 answers for a person to review. No work was found for 1 more.")
	if strings.Contains(allSaid(r), "Jane, not on the roster") {
		t.Error("Jane is on the roster")
	}
}

func TestAClassWithNoWorkIsAnError(t *testing.T) {
	folder := folderOf(t, ".DS_Store", "x")
	if _, err := usualSheet(t).Grade(t.Context(), Class{Path: folder}); err == nil || !strings.Contains(err.Error(), "holds no work") {
		t.Errorf("an empty folder gives %v", err)
	}
	if _, err := (Class{Path: folder + "x"}).Grade(t.Context(), problem(t)); err == nil || !strings.Contains(err.Error(), "there is no file or folder") {
		t.Errorf("a missing folder gives %v", err)
	}
	r := graded(t, usualSheet(t), "Jane")
	wantSaid(t, r, "Marked 0 students. No work was found for 1 more.")
}

func TestBlackboardsReceiptIsWorkOnlyIfSomethingWasTyped(t *testing.T) {
	const when, receipt = "_attempt_2026-03-01-10-15-00", "Name: J D (%s)\n\nSubmission Field:\n%s\n\nComments:\nnone\n"
	r := graded(t, usualSheet(t), "",
		"S_ann"+when+".txt", fmt.Sprintf(receipt, "ann", bothRight),
		"S_bob"+when+".txt", fmt.Sprintf(receipt, "bob", "There is no student submission text data for this assignment."),
		"S_bob"+when+"_hw.txt", bothRight)
	if got := rowsOf(t, r); got != "ann,ann,4,4,,2,2 / bob,bob,4,4,,2,2" || strings.Contains(allSaid(r), "no answer was found") {
		t.Errorf("got %s\n%s", got, allSaid(r))
	}
}

func TestAHandInFileMustBeTheStudentsOwn(t *testing.T) {
	const answers = `"answers": {"1": "L -> c R\nR -> a R | ε"}}`
	for _, c := range [][3]string{
		{`"student": "Jane Doe"`, "2", ""},
		{`"student": "Doe, Jane"`, "2", ""},
		{`"student": "", "name": "Janie"`, "2", ""},
		{`"student": "", "name": "Bo Li"`, "", `is signed "Bo Li"`},
		{`"student": "Bo Li"`, "", `was made for "Bo Li"`},
		{`"student": "Li, Bo"`, "", `was made for "Li, Bo"`},
		{`"student": "Nobody"`, "", `was made for "Nobody"`},
		{`"student": "", "questions": {"1": "old"}`, "", "was made for another sheet"},
	} {
		r := graded(t, usualSheet(t), "Jane Doe\nBo Li", "Jane Doe.json", `{"grepl": 1, `+c[0]+", "+answers)
		if got := r.row(r.Students[0])[5]; got != c[1] {
			t.Errorf("%s gets %q, not %q", c[0], got, c[1])
		}
		wantSaid(t, r, c[2])
	}
	r := graded(t, individualSheet(problem(t).Task), "Jane Doe\nBo Li", "Jane Doe.json", `{"grepl": 1, "questions": {"1": "old"}, `+answers)
	wantSaid(t, r, "was made for nobody by name")
}

func TestLongListsInNotesAreCut(t *testing.T) {
	for list, want := range map[string]string{"a b c d e": "a; b; c; d; e", "a b c d e f g": "a; b; c; d; e; and 2 more"} {
		if got := firstFew(strings.Fields(list)); got != want {
			t.Errorf("got %q, not %q", got, want)
		}
	}
}

func sheetOf(questions ...marking.Question) Sheet {
	return func(context.Context, string) ([]marking.Question, error) { return questions, nil }
}

// pageOf gives a page with single spaces. The class's is the last.
func pageOf(r *Result, i int) string {
	return strings.Join(strings.Fields(render.Plain(r.Pages()[i].doc())), " ")
}
