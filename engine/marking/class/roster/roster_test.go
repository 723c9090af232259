package roster

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

const (
	moodle = "\ufeffIdentifier,\"Full name\",\"Email address\",Group,Status,Grade,\"Maximum grade\",\"Last modified (grade)\",\"Feedback comments\"\r\n" +
		"\"Participant 311\",\"Jane Doe\",jd@example.org,Team_A,Submitted,,6.00,-,\"<p>two\nlines</p>\"\r\n" +
		"\"Participant 7\",\"Bo Li\",bl@example.org,Team B,None,2.00,6.00,-,\r\n" +
		"\"Participant 9\",\"Cy Young\",cy@example.org,Team_A,None,,6.00,-,\r\n"
	finnish = "Tunniste;Koko nimi;Tila;Arvosana;Maksimi;Muokattu\nOsallistuja311;Jane Doe;x;;6,00;-\nOsallistuja7;Bo Li;x;;6,00;-"
	canvas  = "Student,ID,SIS User ID,SIS Login ID,Section,Sheet 3 (4711),Current Score\n,,,,,Manual Posting,\n    Points Possible,,,,,6,(read only)\n" +
		"\"Doe, Jane\",1042,,jd,A,,\n\"Li, Bo\",1043,,bl,A,2,\n"
	blackboard = "\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Total [Total Pts: up to 6 Score] |1\"\t\"Sheet 3 [Total Pts: 6 Score] |409581\"\n" +
		"\"Doe\"\t\"Jane\"\t\"jane_doe\"\t\"\"\t\"\"\n\"Li\"\t\"Bo\"\t\"doe\"\t\"\"\t\"2\"\n"
)

func read(t *testing.T, text string) *Roster {
	t.Helper()
	r, err := Read([]byte(text))
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return r
}

func wide(text string) string {
	text, _ = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	return text
}

func TestARosterIsReadAsItIsSaved(t *testing.T) {
	for text, want := range map[string]string{
		moodle:                                "Moodle: Jane Doe/311 Bo Li/7 Cy Young/9",
		finnish:                               "Moodle: Jane Doe/311 Bo Li/7",
		canvas:                                "Canvas: Doe, Jane/1042 Li, Bo/1043",
		wide(blackboard):                      "Blackboard: Jane Doe/jane_doe Bo Li/doe",
		"Jane  Doe\r\n\r\nJose\u0301\rLi, Bo": ": Jane Doe/ José/ Li, Bo/",
		"Full name,Grade,Identifier\nJane Doe,,Participant 3": "Moodle: Jane Doe/3",
		"ID,Student\n,Points\u00a0Possible\n5,Jo":             ": Jo/5",
		"Student,Name\n17,Jane Doe":                           ": Jane Doe/",
		"Student,Full name,Name\n17,Jane Doe,JD":              ": Jane Doe/",
		"Surname,Name\nDoe,Jane":                              ": Jane Doe/",
		"Name,Username\n,jd\nName,Username\nBo,bl":            ": jd/jd Bo/bl",
		"ID,Student,Section\n5,Jo,A":                          ": Jo/5",
		"Student,Section,ID\nJo,A,5":                          ": Jo/5",
		"Student,Section\nJo,A":                               ": Jo/",
		"Name,Student\nJane Doe,17":                           ": Jane Doe/",
		"First name,Surname\nJane,Doe":                        ": Jane Doe/",
		"Surname,First name,Name\nDoe,Jane,JD":                ": Jane Doe/",
		"Username,Name,Sheet 3 |41\njd,Jo,":                   "Blackboard: Jo/jd",
		"Name\nJo\nStudent\nBo":                               ": Jo/ Student/ Bo/",
		"Doe, Jane, Jr.\nBo":                                  ": Doe, Jane, Jr./ Bo/",
		"Name\n'Ali":                                          ": 'Ali/",
		"Name,ID\n \"Doe, Jane\", 7":                          ": Doe, Jane/7",
		"Name\n'=Jo":                                          ": =Jo/",
		"Code,Name,A,B,C,D\nStudent 1,Jo,x,x,x,x":             ": Jo/",
		"Tunniste;Tila;Arvosana;Maksimi;A;B\nOsallistuja 1;x;;6;-;-\nOsallistuja 2;x;;6;-;-": "Moodle: Osallistuja 1/1 Osallistuja 2/2",
		"\xfe\xff\x00J\x00o":                                ": Jo/",
		"Doe, Jane\nLi, Bo\n":                               ": Doe, Jane/ Li, Bo/",
		"Name\nDoe, Jane\n\"Li, Bo\"\n":                     ": Doe, Jane/ Li, Bo/",
		"Students;;\n;;\nNr;Name;ID\n1;A, B;7":              ": A, B/7",
		"CS 301\n\nName\nJane\nBo\n":                        ": Jane/ Bo/",
		"sep=;\nVorname;Name\nJane;Doe\n;\n":                ": Jane Doe/",
		"ID,Name\ns123,Jane\ns124,Jane\n":                   ": Jane/s123 Jane/s124",
		"LastName,FirstName,ID,Section,A (1)\nDoe,Jane,5,,": "Canvas: Doe, Jane/5",
	} {
		r := read(t, text)
		got := string(r.Platform) + ":"
		for _, p := range r.People {
			got += " " + p.Name + "/" + p.ID
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestARosterIsRefusedWithItsCause(t *testing.T) {
	for text, want := range map[string]string{
		"PK\x03\x04":                 "workbook",
		"Jane\nJos\xe9\n":            "line 2 is not UTF-8",
		"":                           "empty",
		"Name,Group\n,A":             "line 2 has no name",
		"J\x00o\x00":                 "not UTF-8 text",
		"Jane;Doe\n":                 "no column is headed",
		"Doe, Jane, A, B\n":          "no column is headed",
		"Name\n":                     "names no student",
		"Jane Doe,1042\n":            "no column is headed",
		"Name,ID\nDoe, Jane,7\n":     "line 2 has more cells",
		"Name,ID\n\"Jane,7\nBo,8":    "line 2 opens a quote",
		"Name,Note\nJo,\"a\nb\"\n,c": "line 4 has no name",
		"Jane Doe\nBo\nJane Doe\n":   "lines 1 and 3",
	} {
		if _, err := Read([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}

func TestWorkIsMatchedButNeverOnAGuess(t *testing.T) {
	const list = "Jane Doe\nJosé Núñez\nLi Wei\nWei Li\n"
	const twoDoes = "Identifier,Full name,Group\nParticipant 1,Jane Doe,Team 1.1\nParticipant 2,John Doe,Team 1/1\n"
	for _, c := range []struct {
		roster string
		claims []Claim
		want   string
	}{
		{list, []Claim{{Name: "doejane", ID: "1", Platform: Canvas}, {Name: "nezjos"}, {Name: "wei_li"}, {Name: "Li Wei"}}, "[[0] [1] [3] [2]]"},
		{list, []Claim{{Name: "hw3_jane_doe"}, {Name: "Jose Nunez"}, {Name: "jane"}}, "[[0] [1] [] []]"},
		{list, []Claim{{Name: "Jane Doe", ID: "1", Platform: Moodle}, {Name: "Jane Doe", ID: "2", Platform: Moodle}}, "[[] [] [] []]"},
		{list, []Claim{{Name: "jane_doe_q1", IsPart: true}, {Name: "jane_doe_q2", IsPart: true}}, "[[0 1] [] [] []]"},
		{"Name,ID\nJane Doe,1\nJane Doe,2\n", []Claim{{Name: "Jane Doe"}, {Name: "doejane", ID: "2", Platform: Canvas}}, "[[] [1]]"},
		{moodle, []Claim{{Name: "Team A", ID: "7", Platform: Moodle}}, "[[0] [] [0]]"},
		{moodle, []Claim{{Name: "Team C", ID: "7", Platform: Moodle}, {Name: "Team A-Jane Doe", ID: "311", Platform: Moodle}}, "[[1] [] []]"},
		{moodle, []Claim{{Name: "Bo Young", ID: "7", Platform: Moodle}, {Name: "Cy Young", ID: "311", Platform: Moodle}}, "[[] [0] []]"},
		{twoDoes, []Claim{{Name: "Jane Doe", ID: "2", Platform: Moodle}, {Name: "Team 1.1", ID: "9", Platform: Moodle}}, "[[1] []]"},
		{twoDoes, []Claim{{Name: "Team 11", ID: "9", Platform: Moodle}}, "[[] [0]]"},
		{"Name,ID\nJane Doe,1\nBo Li,2", []Claim{{Name: "smith", ID: "1", Platform: Canvas}, {Name: "Cy", ID: "2", Platform: Moodle}}, "[[0] []]"},
		{"Name,ID\nJane Doe,1", []Claim{{Name: "smith", ID: "1"}}, "[[]]"},
		{canvas, []Claim{{Name: "smith", ID: "1042", Platform: Gradescope}}, "[[] []]"},
		{"Name,Email\nPat O'Neil,pon@x.org\nBo Li,bl@x.org", []Claim{{Name: "hw_pon"}, {Name: "hw_bl"}}, "[[0] []]"},
		{moodle, []Claim{{Name: "Participant", ID: "7", Platform: Moodle}, {Name: "%8A%9B", ID: "9", Platform: Moodle}}, "[[] [0] [1]]"},
		{list, []Claim{{Name: "jane_doe"}, {Name: "Jane-Doe"}}, "[[] [] [] []]"},
		{list, []Claim{{Name: "jane_doe_q1", ID: "A", IsPart: true}, {Name: "jane_doe_q1", ID: "B", IsPart: true}}, "[[] [] [] []]"},
		{list, []Claim{{Name: "?"}}, "[[] [] [] []]"},
		{list, []Claim{{Name: "Ｊａｎｅ Doe"}}, "[[0] [] [] []]"},
		{canvas, []Claim{{Name: "doejane", ID: "99", Platform: Canvas}, {Name: "team_1", ID: "1043", Platform: Canvas}}, "[[] [1]]"},
		{blackboard, []Claim{{Name: "doe", ID: "doe", Platform: Blackboard, Aliases: []string{"jane_doe", "doe"}}}, "[[0] []]"},
	} {
		if got := fmt.Sprint(read(t, c.roster).Match(c.claims)); got != c.want {
			t.Errorf("%v gives %s, want %s", c.claims, got, c.want)
		}
	}
}

func TestFillingChangesOnlyTheMarks(t *testing.T) {
	marks := []Mark{{5.5, 6, true}, {3, 6, false}, {}}
	for text, want := range map[string]string{
		moodle:  strings.Replace(moodle, "Submitted,,", "Submitted,5.5,", 1),
		finnish: strings.Replace(finnish, "x;;", "x;5,5;", 1),
		canvas:  strings.Replace(canvas, "A,,\n\"Li, Bo\",1043,,bl,A,2,\n", "A,5.5,\n", 1),
		"Student,ID,Section,Sheet 3,Final Score\nJo,1,A,,\n":                   "Student,ID,Section,Sheet 3,Final Score\nJo,1,A,5.5,\n",
		"Identifier;Full name;Grade;Maximum grade\nParticipant 1;Jo;;6":        "Identifier;Full name;Grade;Maximum grade\nParticipant 1;Jo;5,5;6",
		"Identifier;Full name;Grade;Maximum grade\nParticipant 1;Jo;;6.00":     "Identifier;Full name;Grade;Maximum grade\nParticipant 1;Jo;5.5;6.00",
		"Identifier,Full name,Grade,Maximum grade\nParticipant 1,Jo,,\"6,00\"": "Identifier,Full name,Grade,Maximum grade\nParticipant 1,Jo,\"5,5\",\"6,00\"",
		"Grade,Identifier,Full name,Maximum grade\n,Participant 1,Jo,6":        "Grade,Identifier,Full name,Maximum grade\n5.5,Participant 1,Jo,6",
		"Student,ID,Section,Notes (),Sheet 3 (1),Quiz (2\nJo,1,A,,,\n":         "Student,ID,Section,Notes (),Sheet 3 (1),Quiz (2\nJo,1,A,,5.5,\n",
		wide(blackboard): wide(strings.Replace(blackboard, "\"\"\n", "\"5.5\"\n", 1)),
	} {
		r := read(t, text)
		column, err := r.Column("")
		if err != nil {
			t.Fatal(err)
		}
		if got, _, err := r.Fill(column, marks); string(got) != want || err != nil {
			t.Errorf("got %q, %v\nwant %q", got, err, want)
		}
	}
}

func TestTheColumnIsNamedWhereItIsInDoubt(t *testing.T) {
	r := read(t, strings.Replace(strings.Replace(canvas, "Current Score", "Sheet 4 (4712)", 1), "(read only)", "10", 1))
	for heading, want := range map[string]string{"": "name one with --column", "Sheet 5": "no column is headed", "ID": "says who the students are"} {
		if _, err := r.Column(heading); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v", heading, err)
		}
	}
	column, err := r.Column("sheet 4")
	_, notes, _ := r.Fill(column, []Mark{{5, 6, true}, {}})
	if column != 6 || err != nil || !strings.Contains(fmt.Sprint(notes), "out of 6, but Canvas has the assignment out of 10") {
		t.Errorf("got %d, %v, %q", column, err, notes)
	}
}

func TestALockedGradeIsNoted(t *testing.T) {
	r := read(t, "Identifier,Full name,Grade,Maximum grade,Grade can be changed\nParticipant 1,Jo,,6,No\nParticipant 2,Bo,,6,Yes\nParticipant 3,Cy,,6,No\n")
	if _, notes, _ := r.Fill(2, []Mark{{5, 6, true}, {5, 6, true}, {}}); !strings.Contains(fmt.Sprint(notes), "skip 1 student whose grade is locked") {
		t.Errorf("got %q", notes)
	}
}

func TestARosterThatCannotTakeMarksSaysWhy(t *testing.T) {
	for text, want := range map[string]string{
		"Jane\nBo":         "only a list of names",
		"Name,Mark\nJane,": "there is no telling",
		"Identifier,Full name,Grade,Scale\nParticipant 1,Jo,,good": "a scale of words",
	} {
		if _, err := read(t, text).Column(""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

func TestChangedMarksAndZerosAreNoted(t *testing.T) {
	const changes, zero = "changes 1 mark that", "look at the 1 student with that mark"
	for _, c := range []struct {
		old    string
		points float64
		want   string
	}{{"", 2, ""}, {"2.00", 2, ""}, {"3", 2, changes}, {"EX", 2, changes}, {"", 0, zero}} {
		_, notes, _ := read(t, "Identifier,Full name,Grade,Maximum grade\nParticipant 1,Jo,"+c.old+",6").Fill(2, []Mark{{c.points, 6, true}})
		notes = slices.DeleteFunc(notes, func(note string) bool { return strings.HasPrefix(note, "for a second upload") })
		if (len(notes) == 0) != (c.want == "") || !strings.Contains(fmt.Sprint(notes), c.want) {
			t.Errorf("%v gives %q", c, notes)
		}
	}
}

func TestNamesThatCouldBeOnePersons(t *testing.T) {
	for _, c := range []struct {
		a, b string
		want bool
	}{
		{"doejane", "Jane Doe", true}, {"nezjos", "José Núñez", true}, {"hw3_jane_doe", "Jane Doe", true}, {"Jane Doe", "Jane Q. Doe", true},
		{"Jane Doe", "John Doe", false}, {"?", "Jane Doe", false}, {"?", "!", false},
	} {
		if IsAlike(c.a, c.b) != c.want {
			t.Errorf("%v", c)
		}
	}
	r := read(t, "Name,ID,Email\nMary Ann Lee,7,mal@x.org\n\"Li, Bo\",,\n,s9,")
	for i, want := range []string{"Lee, Mary Ann/7", "Bo Li", ""} {
		if got := strings.Join(r.People[i].OtherNames(), "/"); got != want {
			t.Errorf("%s is also %q, not %q", r.People[i].Name, got, want)
		}
	}
	if knows := r.Knows(); !knows("mal") || !knows("bo_li") || knows("bo") {
		t.Error("a login and a name in either order are known, and half a name is not")
	}
	if got := r.People[0].Unexplained("mal_lee_7_smith"); got != "smith" {
		t.Errorf("%q is unexplained", got)
	}
}

func TestThePlatformsOwnCellsAreHeeded(t *testing.T) {
	if _, err := read(t, moodle).Column("Identifier"); err == nil {
		t.Error("the identifiers would be written over")
	}
	if _, notes, _ := read(t, blackboard).Fill(4, []Mark{{5, 8, true}, {}}); !strings.Contains(fmt.Sprint(notes), "Blackboard has the assignment out of 6") {
		t.Errorf("got %q", notes)
	}
}
