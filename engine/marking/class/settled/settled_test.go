package settled

import (
	"strings"
	"testing"
)

func TestADecisionIsAddedInTheFilesOwnStyle(t *testing.T) {
	f, err := Read([]byte("\ufeffSheet 3;;\r\nStudent;Question;Points\r\n;;\r\nJane Doe;2b;1,5"))
	if err != nil || len(f.Decisions) != 1 || f.Decisions[0] != (Decision{Student: "Jane Doe", Question: "2b", Points: 1.5, HasPoints: true, Line: 4}) {
		t.Fatalf("got %+v, %v", f, err)
	}
	d := Decision{Student: "=Bo", Question: "1.10", Points: 1, HasPoints: true, Work: "w1"}
	f.Record(d)
	d.Points, d.Comment = 0.5, "-a; b"
	f.Record(d)
	data, _ := f.Bytes()
	if want := "\ufeffSheet 3;;\r\nStudent;Question;Points;comment;id;work\r\n;;\r\nJane Doe;2b;1,5;;;\r\n'=Bo;q1.10;0,5;\"'-a; b\";;w1\r\n"; string(data) != want {
		t.Errorf("got %q", data)
	}
	if f, err = Read(data); err != nil || f.Decisions[1].Student != d.Student || f.Decisions[1].Comment != d.Comment {
		t.Errorf("it reads back as %+v, %v", f, err)
	}
}

func TestAFileIsRefusedWithItsCause(t *testing.T) {
	const head = "student,question,points,comment\n"
	for text, want := range map[string]string{
		"name,mark\nJane,1":       "no row has the headings",
		head + "Jane,1,two,":      `line 2: the points should be a number`,
		head + "Jane,1,-1,":       "not negative",
		head + "Jane,1,1e3,":      "should be a number",
		head + "Jane,1,1,5":       "write 1.5",
		head + "Doe, Jane,1,1,ok": "more cells",
		head + ",1,1,":            "names no student",
		"PK\x03\x04":              "workbook",
		head + "Jane,,1,":         "names no question",
	} {
		if _, err := Read([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}

func TestOnlyADecisionOnTheSameWorkIsReplaced(t *testing.T) {
	f, _ := Read(nil)
	for _, d := range []Decision{
		{Student: "Jo", ID: "1", Question: "1", Comment: "old", Work: "w1"},
		{Student: "Jo", ID: "2", Question: "1", Comment: "namesake", Work: "w1"},
		{Student: "Bo", ID: "1", Question: "1", Comment: "other", Work: "w1"},
		{Student: "Jo", ID: "1", Question: "1", Comment: "new", Work: "w1"},
		{Student: "Jo", ID: "1", Question: "1", Comment: "later", Work: "w2"},
	} {
		f.Record(d)
	}
	var comments []string
	for _, d := range f.Decisions {
		comments = append(comments, d.Comment)
	}
	if got := strings.Join(comments, " "); got != "new namesake other later" {
		t.Errorf("got %s", got)
	}
}

func TestTheHeadingsAreTheRowThatHasAllThree(t *testing.T) {
	for _, text := range []string{"points,,\nquestion,points,student\n1,2,Jo", "student,points,\npoints,question,student\n2,1,Jo"} {
		f, err := Read([]byte(text))
		if want := (Decision{Student: "Jo", Question: "1", Points: 2, HasPoints: true, Line: 3}); err != nil || f.Decisions[0] != want {
			t.Errorf("%q gives %v, %v", text, f, err)
		}
	}
}
