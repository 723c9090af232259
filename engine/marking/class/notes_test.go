package class

// What the teacher is told beside the marks, and which answers are reviewed together.

import (
	"strings"
	"testing"

	"grepl/engine/marking/class/roster"
)

func TestEachNoteComesOnlyWithItsCause(t *testing.T) {
	const moodle = "Identifier,Full name\nParticipant 1,Jo Li"
	const handIn = `{"grepl": 1, "student": "jo", "answers": {}}`
	usual, individual := usualSheet(t), individualSheet(problem(t).Task)
	for _, c := range []struct {
		sheet             Sheet
		names, file, text string
		want              string // the end of the only note
	}{
		{usual, "", "jo.txt", "x", ""},
		{individual, "", "jo.txt", "x", `such as "jo"; if the papers had other names, give --roster`},
		{individual, "jo", "jo.txt", "x", ""},
		{individual, "", "jo.json", handIn, ""},
		{usual, moodle, "Bo_2_assignsubmission_file/a.txt", "x", "Bo (2). Download the roster afresh, and for this assignment"},
		{usual, moodle, "bo_1042_77001_a.txt", "x", "bo (1042). Name the files as the roster names their owners"},
		{usual, "Jo Li", "bo.txt", "x", "bo. Name the files as the roster names their owners"},
		{usual, "Ann Lee", "mary_ann_lee.txt", "x", "check that the work is theirs: mary_ann_lee for Ann Lee"},
	} {
		notes := graded(t, c.sheet, c.names, c.file, c.text).Notes()
		if len(notes) != min(len(c.want), 1) || !strings.HasSuffix(strings.Join(notes, ""), c.want) {
			t.Errorf("%s gives %q", c.file, notes)
		}
	}
}

func TestWhoGetsARow(t *testing.T) {
	for _, c := range []struct {
		names string
		files []string
		want  string
	}{
		{"", []string{"jo/q1.txt", right1, "jo/notes.txt", "x"}, "jo,,2,4,2,2,"},
		{"", []string{"smith/ann.txt", bothRight, "smith/bo.txt", bothRight, "cy.txt", bothRight}, "cy,,4,4,,2,2 / smith,,0,4,1 2,,"},
		{"", []string{"smith/ann.txt", bothRight, "smith/hw.txt", bothRight, "cy.txt", bothRight}, "cy,,4,4,,2,2 / smith,,4,4,,2,2"},
		{"ann\nbo", []string{"smith/ann.txt", bothRight, "smith/bo.txt", bothRight}, "ann,,4,4,,2,2 / bo,,4,4,,2,2"},
		{"Name,ID\nJo,2", []string{"2.txt", right2}, "Jo,2,0,4,1 2,,"},
		{"", []string{"jo/q1.txt", right1, "jo/q2.txt", "K -> d M\nM -> b M", "jo/q1.png", photo}, "jo,,2,4,,2,0"},
	} {
		if got := rowsOf(t, graded(t, usualSheet(t), c.names, c.files...)); got != c.want {
			t.Errorf("%.20q gives %s", c.files, got)
		}
	}
}

func TestOneStudentsWorkGetsOneRowWhateverTheRoster(t *testing.T) {
	list, _ := roster.Read([]byte("Ann\nBo"))
	r, err := usualSheet(t).Grade(t.Context(), Class{Path: folderOf(t, "hw.txt", bothRight), Roster: list, Student: "Bo"})
	if err != nil {
		t.Fatal(err)
	}
	defer r.Close()
	if got := rowsOf(t, r); got != "Bo,,4,4,,2,2" {
		t.Errorf("got %s", got)
	}
}

func TestOfTwoFilesTheReviewerSeesBothAndTheBetterReading(t *testing.T) {
	const unsure = right1 + "\nor maybe not"
	for _, c := range []struct{ one, other, points, says string }{
		{unsure, right1, "2", ""},
		{right1, unsure, "2", ""},
		{"see the other file", wrong1, "", "Suggested: 0 of 2."},
		{wrong1, "see the other file", "", "From q1 a.txt: L -> c R R -> a R From q1 b.txt: see the other file Read as the answer:"},
		{"no idea", "![tree](tree.png)", "", "From q1 b.txt: [a picture or an equation] The answer"},
	} {
		r := graded(t, usualSheet(t), "Solo", "Solo/q1 a.txt", c.one, "Solo/q1 b.txt", c.other)
		if got := pointsOf(r); got != c.points {
			t.Errorf("%q gets %q", c, got)
		}
		wantSaid(t, r, c.says)
	}
	wantSaid(t, graded(t, usualSheet(t), "Solo", "Solo/photo.png", photo), "The answer may be in a file that grepl could not read.")
}

func TestAnswersAreReviewedTogetherOnlyIfAPersonWouldSeeTheSame(t *testing.T) {
	for _, c := range []struct {
		file, one, other string
		cases            int
	}{
		{"q1.txt", "no  idea\n\n\nsorry", "no idea\nsorry", 1},
		{"q1.txt", "no idea", "no clue", 2},
		{"q1.png", photo + "1", photo + "1", 1},
		{"q1.png", photo + "1", photo + "2", 2},
		{"q1.md", "![tree](one.png)", "![tree](two.png)", 2},
	} {
		sheet := sheetOf(questionOn(t, "left_recursion", "L -> L a | c", 1))
		if got := len(graded(t, sheet, "", "ann/"+c.file, c.one, "bo/"+c.file, c.other).Cases()); got != c.cases {
			t.Errorf("%q and %q make %d cases", c.one, c.other, got)
		}
	}
}

func TestEachStudentsFollowUpIsSetOnTheirOwnAnswer(t *testing.T) {
	first := questionOn(t, "left_recursion", "L -> L a | c", 1)
	later, err := first.FollowUp(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	later.Task, later.Number, later.Points = questionOn(t, "nullable", "S -> a", 2).Task, 2, 2
	r := graded(t, sheetOf(first, later), "",
		"ann/hw.txt", "Q1\n"+right1+"Q2\nNullable: R", "ann/notes.txt", "Thanks.",
		"bo/q2.txt", "Nullable: R",
		"cy.txt", "Q1\nL -> c L'\nL' -> a L' | ε\nQ2\nNullable: L'")
	if got := rowsOf(t, r); got != "ann,,4,4,,2,2 / bo,,0,4,1 2,, / cy,,4,4,,2,2" || len(r.Students[0].idle) != 1 {
		t.Errorf("got %s, and %q answer nothing", got, r.Students[0].idle)
	}
}
