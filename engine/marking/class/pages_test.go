package class

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"

	"grepl/engine/marking"
	"grepl/engine/marking/class/settled"
	"grepl/engine/marking/task"
)

func TestEachPageHasAFileOfItsOwn(t *testing.T) {
	var namer Namer
	for _, c := range [][3]string{
		{"Jane Doe", "311", "Jane-Doe-311"}, {"jane/doe", "311", "jane-doe-311-2"}, {"jd", "jd", "jd"},
		{"Index", "", "Index-2"}, {"Con", "", "studentCon"}, {"?", "", "student"},
	} {
		if got := namer.Name(c[0], c[1]); got != c[2] {
			t.Errorf("%q gives %q", c, got)
		}
	}
}

func TestFeedbackIsZippedAsItsPlatformTakesIt(t *testing.T) {
	const team, group = "Team A_7_assignsubmission_file/", "Identifier,Full name,Group\nParticipant 1,Jo,Team A\nParticipant 2,Bo,Team A\nParticipant 3,Cy,"
	for _, c := range [][3]string{
		{"", "jane.txt", "jane.html, index.html"},
		{"", team + "hw.txt", team + "feedback.html"},
		{group, team + "hw.txt", team + "feedback-Jo-1.html, " + team + "feedback-Bo-2.html"},
	} {
		var b bytes.Buffer
		if err := graded(t, usualSheet(t), c[0], c[1], bothRight).WriteZip(&b); err != nil {
			t.Fatal(err)
		}
		archive, err := zip.NewReader(bytes.NewReader(b.Bytes()), int64(b.Len()))
		if err != nil {
			t.Fatal(err)
		}
		var names []string
		for _, file := range archive.File {
			names = append(names, file.Name)
		}
		if got := strings.Join(names, ", "); got != c[2] || !IsFeedbackZip(b.Bytes()) {
			t.Errorf("%s gives %s", c[1], got)
		}
	}
}

func TestFeedbackQuotesAnAnswerThatAPersonMarks(t *testing.T) {
	why := marking.Question{Problem: marking.Problem{Task: task.ByHand}, Number: 2, Points: 3, Text: "Why does it loop?"}
	sheet := sheetOf(questionOn(t, "left_recursion", "L -> L a | c", 1), why)
	r := graded(t, sheet, "", "jane.txt", "Question 1\n"+right1+"\nQuestion 2\nIt calls itself first.\n")
	const asked = "Why does it loop? From jane.txt: It calls itself first. "
	if page := pageOf(r, 0); !strings.HasSuffix(page, asked+"Not marked: a person must look at it. - A person marks this question.") {
		t.Errorf("before review, the page is %s", page)
	}
	if err := r.Settle([]settled.Decision{{Student: "jane", Question: "2", Points: 3, HasPoints: true}}); err != nil {
		t.Fatal(err)
	}
	if page := pageOf(r, 0); !strings.HasSuffix(page, asked+"Marked by a person.") || strings.Count(page, "From jane.txt") != 1 {
		t.Errorf("after review, the page is %s", page)
	}
}
