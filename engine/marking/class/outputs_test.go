package class

// All that one small class gives its teacher and its students, word for word.

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/marking"
	"grepl/engine/marking/class/settled"
	"grepl/engine/marking/task"
)

var update = flag.Bool("update", false, "record in testdata what the class gives now")

func wantRecorded(t *testing.T, name, got string) {
	t.Helper()
	path := filepath.Join("testdata", name)
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || got != string(want) {
		t.Errorf("%s differs (%v):\n%s", path, err, got)
	}
}

// smallClass has right, wrong, doubtful, unreadable and missing work, on a sheet with partial points and a question for a person.
func smallClass(t *testing.T) *Result {
	first := questionOn(t, "first", "S -> A b; A -> a | ε", 1)
	first.Partial = true
	why := marking.Question{Problem: marking.Problem{Task: task.ByHand}, Number: 2, Points: 1, Text: "Why?"}
	const firstOfA = "\nFIRST(A) = {a, ε}\n"
	return graded(t, sheetOf(first, why), "Name,ID\nAnn,1\nBo,2\nCy,3\nDi,4\nEd,5\nFlo,6\nGus,7",
		"Ann/hw.txt", "Q1\nFIRST(S) = {a, b}"+firstOfA+"Q2\nIt\tvanishes.",
		"Bo/q1.txt", "FIRST(S) = {a, b, ε}"+firstOfA,
		"Bo/q2.txt", "It\tvanishes.",
		"Bo/notes.txt", "Thank you.",
		"Cy/q1.txt", "FIRST(S) = {}"+firstOfA,
		"Di/q1.txt", "FIRST(S) = {a}"+firstOfA+"add b to FIRST(S)",
		"Di/q1.png", photo,
		"Ed.json", `{"grepl": 1, "student": "5", "answers": {"1": {"S": ["a"], "A": ["a", "ε"]}, "2": "No idea.\nSorry."}}`,
		"Flo/q1.txt", "FIRST(S) = {a, b}"+firstOfA,
		"Flo/q1 again.txt", "FIRST(S) = {b, a}"+firstOfA,
		"Flo/Thumbs.db", "x")
}

func TestThePagesOfASmallClass(t *testing.T) {
	r := smallClass(t)
	var b strings.Builder
	if err := r.WriteMarks(&b, true); err != nil {
		t.Fatal(err)
	}
	b.WriteString(strings.Join(r.Notes(), "\n") + "\n")
	for _, page := range r.Pages() {
		b.WriteString("\n=== " + page.Name + "\n" + render.Plain(page.doc()))
	}
	wantRecorded(t, "pages.txt", b.String())
}

func TestReviewShowsTheProblemAndOpensWhatWasNotReadFirst(t *testing.T) {
	c := smallClass(t).Cases()[0]
	wantRecorded(t, "review.txt", render.Plain(c.Doc()))
	if files := c.Files(); len(files) != 2 || files[0].Name != "q1.png" || files[1].Name != "q1.txt" {
		t.Errorf("the files are %v", files)
	}
	for text, isTaken := range map[string]bool{"0": true, " 1,5 ": true, "2": true, "2.01": false, "-1": false, "all": false} {
		if _, err := c.ReadPoints(text); (err == nil) != isTaken {
			t.Errorf("%q gives %v", text, err)
		}
	}
	var saved []settled.Decision
	if err := c.Decide(new(2.0/3), "", func(d []settled.Decision) error { saved = d; return nil }); err != nil || saved[0].Points != 0.67 {
		t.Errorf("two thirds of a point are saved as %v (%v)", saved, err)
	}
}

func TestGradescopeHidesFaultsAndComments(t *testing.T) {
	r := smallClass(t)
	err := r.Settle([]settled.Decision{
		{Student: "Bo", Question: "2", Points: 1, HasPoints: true},
		{Student: "Ann", Question: "2", Points: 0.5, HasPoints: true, Comment: "Say more."},
	})
	if err != nil || len(r.Notes()) != 1 {
		t.Fatal(err, r.Notes())
	}
	var b strings.Builder
	for _, marks := range r.Students[:3] {
		if err := marks.WriteGradescope(&b); err != nil {
			t.Fatal(err)
		}
	}
	wantRecorded(t, "gradescope.txt", b.String())
	for text, want := range map[string]bool{
		`{"output_format": "text", "tests": []}`: true, `{"output_format": "text"}`: false, `{"tests": []}`: false,
		`{"output_format": "text", "tests": [], "score": "A"}`: false,
	} {
		if IsGradescope([]byte(text)) != want {
			t.Errorf("%s should give %t", text, want)
		}
	}
}

func TestOneTasksRowHasTheSuggestionAndTheGuesses(t *testing.T) {
	folder := folderOf(t, "a.txt", "FIRST(S) = {a, e}", "b.txt", "FIRST(S) = {a, ε}\nor maybe not")
	rows, err := Class{Path: folder}.Grade(t.Context(), questionOn(t, "first", "S -> a | ε", 1).Problem)
	var b strings.Builder
	if err == nil {
		err = WriteCSV(&b, rows, false)
	}
	if err != nil {
		t.Fatal(err)
	}
	wantRecorded(t, "one_task.csv", b.String())
}
