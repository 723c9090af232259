package class

// Which text of a file answers which question.

import (
	"context"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/marking"
	"grepl/engine/marking/class/roster"
)

// pointsOf gives the first student's points for each question, with a blank for one that waits.
func pointsOf(r *Result) string { return strings.Join(r.row(r.Students[0])[5:], ",") }

func TestAFilesNameGivesWayToItsLabels(t *testing.T) {
	for _, c := range [][3]string{
		{"jane/q1.txt", bothRight, "2,2"},
		{"jane/q2.txt", bothRight, "2,2"},
		{"jane/q1.txt", "1. First the tail:\n\n" + right1 + "\n2. That is all.", "2,"},
		{"jane/q2.txt", "1. First the tail:\n\n" + right2 + "\n2. That is all.", ",2"},
		{"jane_q1.txt", right1, "2,"},
		{"jane_q2.txt", right2, ",2"},
		{"jane_ex2.txt", "1.\n" + right1 + "\n2.\n" + right2, "2,2"},
		{"jane.txt", right1, ","},
		{"jane.txt", "1.\n\n1. Find the tail.\n2. Write it.\n\n" + right1 + "\n2.\n" + right2, "2,2"},
		{"jane.txt", "1.\n" + wrong1 + "\n2.\n" + right2, "0,2"},
		{"jane_1042_text.html", "<h1>Question 2: Jane</h1><p>1.</p><pre>" + right1 + "</pre><p>2.</p><pre>" + right2 + "</pre>", "2,2"},
		{"jane_1042_text.html", "<p>Question 1</p><pre>" + right1 + "</pre>", "2,"},
		{"jane_1042_text.html", "<h1>Question 2</h1><pre>" + right2 + "</pre>", ","},
		{"jane_ex1.txt", right1, "2,"},
		{"jane.txt", "1.\n\n1. Find the tail.\n2. Write it.\n\n" + right1, "2,"},
		{"jane.html", "<h1>Question 1</h1><pre>" + right1 + "</pre>", "2,"},
		{"jane_1042_text.html", "<!-- nothing -->", ","},
	} {
		if got := pointsOf(graded(t, usualSheet(t), "", c[0], c[1])); got != c[2] {
			t.Errorf("%s with %q gets %s, not %s", c[0], c[1], got, c[2])
		}
	}
}

func TestTextElsewhereMattersOnlyIfItChangesTheMark(t *testing.T) {
	const problem1, problem2 = "L -> L a | c\n\nbecomes\n\n", "K -> K b | d\n\nbecomes\n\n"
	for _, c := range []struct{ first, second, points, shown string }{
		{right1, right2 + "\nQuestion 1 was harder.", "2,2", ""},
		{wrong1, right2 + "\nI found question 1 harder.", "0,2", ""},
		{"As in question 2, I add a tail.\n\n" + right1, right2, "2,2", ""},
		{wrong1, right2 + "\nFor question 1 please use this:\n\n" + right1, ",2", "For question 1 please use this"},
		{"no idea", right2 + "\nI could not do question 1.", ",2", "I could not do question 1."},
		{"Like question 2, this needs a tail.\n\n" + wrong1, right2, "0,2", ""},
		{wrong1 + "\nFor question 2:\n\nR -> a R | ε\n", right2, ",", "K -> d M"},
		{problem2 + right1, right2, "2,2", ""},
		{problem2 + wrong1, right2, ",2", "K -> d M"},
		{right1, problem1 + "K -> d M\nM -> b M\n", "2,", "L -> c R"},
		{wrong1, "K -> d M\nM -> b M\n\nThat is all.", "0,0", ""},
	} {
		r := graded(t, usualSheet(t), "", "jane.txt", "Question 1\n"+c.first+"\nQuestion 2\n"+c.second)
		if got := pointsOf(r); got != c.points {
			t.Errorf("%q and %q get %s, not %s", c.first, c.second, got, c.points)
		} else if c.shown != "" && !strings.Contains(render.Plain(r.Cases()[0].Doc()), c.shown) {
			t.Errorf("review does not show %q:\n%s", c.shown, render.Plain(r.Cases()[0].Doc()))
		}
	}
}

func TestAPostscriptThatMendsAnEarlierAnswerGoesToReview(t *testing.T) {
	sheet := sheetOf(questionOn(t, "left_recursion", "L -> L a | c", 1), questionOn(t, "nullable", "K -> b | ε", 2))
	for second, want := range map[string]string{
		"Nullable: K\n\nPlease take this one\n\n" + right1: ",2",
		"Nullable: K\n\nPlease take this one\n\n" + wrong1: "0,2",
	} {
		if got := pointsOf(graded(t, sheet, "", "jane.txt", "Question 1\n"+wrong1+"\nQuestion 2\n"+second)); got != want {
			t.Errorf("%q gets %s, not %s", second, got, want)
		}
	}
}

func TestALoneHandInFileNamesItsStudentUnlessTheTeacherDoes(t *testing.T) {
	path := folderOf(t, "work.json", `{"grepl": 1, "student": "Jane Doe", "answers": {}}`) + "/work.json"
	list, _ := roster.Read([]byte("Jane Doe"))
	for want, class := range map[string]Class{"Jane Doe": {Path: path}, "Bo": {Path: path, Student: "Bo"}, "": {Path: path, Roster: list}} {
		r, err := usualSheet(t).Grade(t.Context(), class)
		if err != nil {
			t.Fatal(err)
		}
		r.Close()
		if r.Sole != want {
			t.Errorf("the work is %q's, not %q's", r.Sole, want)
		}
	}
}

func TestOnlyAWrongAnswerWithNoRosterIsDoubtedForItsSymbols(t *testing.T) {
	own, usual := questionOn(t, "left_recursion", "L -> L a | c", 1), questionOn(t, "left_recursion", "K -> K b | d", 1)
	sheet := func(_ context.Context, student string) ([]marking.Question, error) {
		if student == "sample" {
			return []marking.Question{usual}, nil
		}
		return []marking.Question{own}, nil
	}
	const otherSymbols = "L -> c R\nR -> x R | ε\n"
	for _, c := range [][3]string{{"", otherSymbols, ""}, {"jane", otherSymbols, "0"}, {"", wrong1, "0"}, {"", right1, "2"}} {
		r := graded(t, sheet, c[0], "jane.txt", c[1])
		if got := pointsOf(r); got != c[2] || got == "" && r.Cases()[0].Suggestion != nil {
			t.Errorf("%q gets %q, with cases %v", c, got, r.Cases())
		}
	}
	if got := pointsOf(graded(t, sheetOf(own), "", "jane.txt", otherSymbols)); got != "0" {
		t.Errorf("on a sheet that is the same for all, it gets %q", got)
	}
}

func TestAPassBySearchTellsTheReviewerWhyItWaits(t *testing.T) {
	m := score{verdict: &marking.Verdict{Status: marking.Right}}
	if got := render.Plain(m.forReview()); !strings.HasPrefix(got, "A search found no fault, but that is no proof") {
		t.Errorf("got %q", got)
	}
}

func TestTheLastQuestionsOwnWorkingIsNoPostscript(t *testing.T) {
	sheet := sheetOf(questionOn(t, "left_recursion", "L -> L a | c", 1), questionOn(t, "left_factor", "L -> L a | c", 2))
	for second, want := range map[string]string{
		"It becomes\n\n" + right1:                             "0,2",
		"L -> c | c R\nR -> a R | a\n\nand then\n\n" + right1: "0,2",
	} {
		if got := pointsOf(graded(t, sheet, "", "jane.txt", "Question 1\n"+wrong1+"\nQuestion 2\n"+second)); got != want {
			t.Errorf("%q gets %s, not %s", second, got, want)
		}
	}
}

func TestALabelWithNothingUnderItIsStillThePart(t *testing.T) {
	r := graded(t, usualSheet(t), "", "jane.txt", "Question 1\n\nQuestion 2\n"+right2)
	wantSaid(t, r, "In jane.txt, nothing follows the question's label.")
}
