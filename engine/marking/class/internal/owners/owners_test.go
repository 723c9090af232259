package owners

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"grepl/engine/marking/class/internal/handin"
	"grepl/engine/marking/class/internal/parts"
)

// shared lists each owner as name/ID:files. A file is its name, and after a > what it holds.
func shared(files string, onRoster ...string) string {
	var all []handin.File
	for file := range strings.SplitSeq(files, " | ") {
		name, text, _ := strings.Cut(file, ">")
		all = append(all, handin.File{Name: name, Read: func() ([]byte, error) { return []byte(text), nil }})
	}
	hints := Hints{IsZip: true, IsQuestion: parts.NamesQuestion, BeforeQuestion: parts.BeforeQuestion}
	if onRoster != nil {
		hints.IsStudent = func(name string) bool { return slices.Contains(onRoster, name) }
	}
	found, unused := Find(all, hints)
	var listed []string
	for _, o := range found {
		var own []string
		for _, w := range o.Files {
			own = append(own, w.Own)
		}
		listed = append(listed, fmt.Sprintf("%s/%s:%s", o.Name, o.ID, strings.Join(own, ",")))
	}
	for _, u := range unused {
		listed = append(listed, "unused:"+u.Name)
	}
	return strings.Join(listed, " | ")
}

func TestEveryLayoutGivesTheRightStudents(t *testing.T) {
	const when, later = "_attempt_2026-03-01-10-15-00", "_attempt_2026-03-02-10-15-00"
	const metadata = "---\nsubmission_1:\n  :submitters:\n  - :name: Jane Doe\n    :sid: '7'\n  - :name: \"Bo Li\"\n    :sid:\n  :history:\n  - :submitters:\n    - :name: Gone\n"
	for files, want := range map[string]string{
		"Sheet 3_jane_doe" + when + "_hw.txt | Sheet 3_john_doe" + later + "_hw.txt":     "jane_doe/jane_doe:hw.txt | john_doe/john_doe:hw.txt",
		"HW_3_jane_doe" + when + "_a | HW_3_jane_roe" + when + "_a":                      "jane_doe/jane_doe:a | jane_roe/jane_roe:a",
		"cfg_intro_jd" + when + ".txt>Name: J D (jd)\n | cfg_intro_b_li" + when + "_a":   "jd/jd:typed text | b_li/b_li:a",
		"S_jd" + when + "_a | S_jd" + later + "_b":                                       "jd/jd:b | unused:S_jd" + when + "_a",
		"anon_Xk3p9_77001_hw.txt | LATE_anon_12345_77002_hw.txt | anon_Xk3p9_text.html":  "anon_Xk3p9/Xk3p9:hw.txt,text.html | anon_12345/12345:hw.txt",
		"group_a_1044_77003_q1.txt | team_1_1042_77001_hw.txt | team_2_1043_77002_h":     "group_a/1044:q1.txt | team_1/1042:hw.txt | team_2/1043:h",
		"doejo_LATE_42_77001_2026_03.txt | x/libo_1043_77002_a.zip/q1.txt":               "doejo/42:2026_03.txt | libo/1043:a.zip/q1.txt",
		"doe_jane1042_question_551_77001_hw.txt | doe_jane1042_question_552_77002_b.txt": "doe_jane/1042:hw.txt,b.txt",
		"hw3_1001_2026_ann.txt":                   "hw3_1001_2026_ann/:hw3_1001_2026_ann.txt",
		"cs_101_555_ann.txt | cs_101_555_bob.txt": "cs_101_555_ann/:cs_101_555_ann.txt | cs_101_555_bob/:cs_101_555_bob.txt",
		"Default group_assignsubmission_file/a | Team A-Jane Doe_311_assignsubmission_file_/b": "Default group/:a | Team A-Jane Doe/311:b",
		"all/Jo_3_assignsubmission_file/a | all/Bo_4_assignsubmission_file/":                   "Jo/3:a | Bo/4:",
		"e/submission_1/hw.txt | e/submission_metadata.yml>" + metadata:                        "Jane Doe/7:hw.txt | Bo Li/1:hw.txt",
		"submission_1/hw.txt | submission_2/hw.txt":                                            "submission_1/:hw.txt | submission_2/:hw.txt",
		"Section A/ann.txt | Section A/bo/q1.txt | Section B/cy.txt":                           "ann/:ann.txt | bo/:q1.txt | cy/:cy.txt",
		"Section A/ann.txt | Section B/ann.txt":                                                "ann/Section A:ann.txt | ann/Section B:ann.txt",
		"q1/ann.txt | q1/bo.txt | q3/ann.txt":                                                  "ann/:q1/ann.txt,q3/ann.txt | bo/:q1/bo.txt",
		"ann_q1.txt | ann_q2b.md | ann.txt | bo_ex3.txt | hw_q1.txt | hw_q2.txt":               "ann/:ann_q1.txt,ann_q2b.md,ann.txt | bo_ex3/:bo_ex3.txt | hw_q1/:hw_q1.txt | hw_q2/:hw_q2.txt",
		"hw3/q1/ann.txt | hw3/q3/ann.txt":                                                      "ann/:q1/ann.txt,q3/ann.txt",
		"cs101/ann.txt | cs101/bo.zip/hw.txt":                                                  "ann/:ann.txt | bo/:hw.txt",
		"Group 1/report.txt | Group 1/photo.jpg | Group 2/hw.txt":                              "Group 1/:report.txt,photo.jpg | Group 2/:hw.txt",
		"jane.doe/hw.txt | jane.doe/photo.jpg":                                                 "jane.doe/:hw.txt,photo.jpg",
		"Jose\u0301/q1.txt | Jos\u00e9/q2.txt | bo/":                                           "José/:q1.txt,q2.txt | bo/:",
		"ann.txt | Section B/ | notes/":                                                        "ann/:ann.txt",
		"submission_1.pdf | submission_metadata.yml>submission_1.pdf:\n\n  :submitters:\n  - :name: 'Pat O''Neil'\n    :email: p@x.org\n": "Pat O'Neil/1:submission_1.pdf",
		"Group 1/main/hw.txt | bo.txt":                                   "Group 1/:main/hw.txt | bo/:bo.txt",
		"work/Section A/ann.txt":                                         "ann/:ann.txt",
		"hw3/main.txt | hw3/photo.jpg":                                   "hw3/:main.txt,photo.jpg",
		"jane/proofs.txt | jane/hw.txt":                                  "jane/:proofs.txt,hw.txt",
		"jane/foo.txt | jane/bar.txt | jane/q1.txt":                      "jane/:foo.txt,bar.txt,q1.txt",
		"q10b/ann.txt | q10b/bo.txt | q1/ann.txt":                        "ann/:q10b/ann.txt,q1/ann.txt | bo/:q10b/bo.txt",
		"doejo_1042_77001_a.zip/hw.txt | doejo_1042_77001_a.zip/foo.txt": "doejo/1042:a.zip/hw.txt,a.zip/foo.txt",
		"Smith/x/ann.txt | Smith/x/bo.txt | Jones/cy.txt":                "Smith/:x/ann.txt,x/bo.txt | Jones/:cy.txt",
		"cs101/ann_q1.txt | cs101/bo_q1.txt":                             "ann_q1/:ann_q1.txt | bo_q1/:bo_q1.txt",
		"doejo_100_77001_5_2222_hw.txt | team_1_100_77002_hw.txt":        "doejo/100:5_2222_hw.txt | team_1/100:hw.txt",
		"doejo_1042_77001_hw.txt | all/ann.txt | all/bo.txt":             "doejo/1042:hw.txt | all/:ann.txt,bo.txt",
		"Sheet_3_jd" + when + "_a | Sheet_4_bl" + when + "_a":            "3_jd/3_jd:a | 4_bl/4_bl:a",
		"Sheet_JD" + when + "_a":                                         "JD/JD:a",
		"ann.marie-smith | .ann":                                         "ann.marie-smith/:ann.marie-smith | .ann/:.ann",
		"Section A/ann_q1.txt | Section A/ann_q2.txt | Section A/bo.txt | Monday/cy_q1.txt | Monday/cy_q2.txt": "ann/:ann_q1.txt,ann_q2.txt | bo/:bo.txt | cy/:cy_q1.txt,cy_q2.txt",
		"jane/jane_q1.txt | jane/jane_q2.txt": "jane/:jane_q1.txt,jane_q2.txt",
		"1001.txt | 1002.txt":                 "1001/:1001.txt | 1002/:1002.txt",
		"hw/20261.txt | hw/20262.txt":         "20261/:20261.txt | 20262/:20262.txt",
		"J. Doe | B. Li.ipynb":                "J. Doe/:J. Doe | B. Li/:B. Li.ipynb",
		"M\x81ller.txt | M\x94ller.txt":       "M%81ller/:M%81ller.txt | M%94ller/:M%94ller.txt",
	} {
		if got := shared(files); got != want {
			t.Errorf("%q\n got %q\nwant %q", files, got, want)
		}
	}
}

func TestARosterTellsASectionFromAStudent(t *testing.T) {
	const files = "Smith/ann.txt | Smith/bo.txt | Monday/cy.txt | Monday/di.txt"
	if got, want := shared(files, "ann", "Monday"), "ann/:ann.txt | bo/:bo.txt | Monday/:cy.txt,di.txt"; got != want {
		t.Errorf("got %q", got)
	}
	if got, want := shared("Smith/x/ann.txt | Smith/x/bo.txt | Jones/y/cy.txt", "ann"), "ann/:ann.txt | bo/:bo.txt | Jones/:y/cy.txt"; got != want {
		t.Errorf("two folders deep, got %q", got)
	}
}

func TestOnlyTheTypedFieldOfAReceiptIsWork(t *testing.T) {
	for _, after := range []string{"", "\r\nComments:\r\nSorry", "\r\nFiles:\r\nhw.txt"} {
		if got := Typed("Name: J D (jd)\r\nSubmission Field:\r\nS -> a\r\nS -> b\r\n" + after); got != "S -> a\nS -> b" {
			t.Errorf("before %q, got %q", after, got)
		}
	}
}

func TestGradescopesNamesAreListedIfTheyCannotBeRead(t *testing.T) {
	locked := func() ([]byte, error) { return nil, errors.New("locked") }
	files := []handin.File{{Name: "submission_metadata.yml", Read: locked}, {Name: "ann.txt"}}
	_, unused := Find(files, Hints{IsQuestion: parts.NamesQuestion, BeforeQuestion: parts.BeforeQuestion})
	if want := []Unused{{"submission_metadata.yml", "its names could not be read: locked"}}; !slices.Equal(unused, want) {
		t.Errorf("got %v", unused)
	}
	if files[0].Name != "submission_metadata.yml" {
		t.Error("the caller's list was changed")
	}
}

// Each file holds the name of its writer, who is the independent witness.
func TestNoLayoutMergesPeopleOrLosesAFile(t *testing.T) {
	layouts := []string{
		"{name}_{id}_assignsubmission_file/{file}", "Team A-{name}_{id}_assignsubmission_file_/{file}",
		"{login}_{id}_77{n}_{file}", "{login}_LATE_{id}_77{n}_{file}", "{login}{id}_question_551_77{n}_{file}", "anon_Xk{id}_77{n}_{file}",
		"Sheet 3_{login}_attempt_2026-03-01-10-15-00_{file}", "{login}/{file}", "Section {section}/{login}/{file}", "{login}.zip/{file}",
	}
	names := []string{"Jane Doe", "John Doe", "Jane Roe", "Doe Jane", "Li Wei", "José Núñez", "Ann"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		layout := []string{"", "work/"}[random.IntN(2)] + layouts[random.IntN(len(layouts))]
		people := random.Perm(len(names))[:2+random.IntN(4)]
		var files []handin.File
		for _, p := range people {
			for _, file := range []string{"hw.txt", "q2.md", "IMG_2041.jpg"}[:1+random.IntN(3)] {
				name := strings.NewReplacer("{name}", names[p], "{login}", strings.ToLower(strings.ReplaceAll(names[p], " ", "_")), "{id}", fmt.Sprint(100+p),
					"{n}", fmt.Sprint(100+len(files)), "{section}", "AB"[p%2:][:1], "{file}", file).Replace(layout)
				files = append(files, handin.File{Name: name, Read: func() ([]byte, error) { return []byte(names[p]), nil }})
			}
		}
		found, _ := Find(files, Hints{IsZip: true, IsQuestion: parts.NamesQuestion, BeforeQuestion: parts.BeforeQuestion})
		used := 0
		for _, o := range found {
			writers := map[string]bool{}
			for _, w := range o.Files {
				writer, _ := w.Read()
				writers[string(writer)] = true
			}
			if used += len(o.Files); len(writers) != 1 {
				t.Fatalf("%s gives %s the files of %v", layout, o.Name, writers)
			}
		}
		if len(found) != len(people) || used != len(files) {
			t.Fatalf("%s gives %d of %d people, and %d of %d files", layout, len(found), len(people), used, len(files))
		}
	}
}

func TestWhatANameSaysBesideItsOwner(t *testing.T) {
	const when = "_attempt_2026-03-01-10-15-00"
	for name, want := range map[string]string{
		"Team A-Jane Doe_3_assignsubmission_file/a": "aliases [Jane Doe], folder Team A-Jane Doe_3",
		"Section A/M\x81ller.txt":                   "aliases [Mller]",
		"S_jane_doe" + when + ".txt":                "aliases [jane_doe], receipt",
		"Unit_Two_jd" + when + "_a":                 "aliases [Two_jd jd]",
		"anon_Xk3p9_text.html":                      "titled",
		"anon_Xk3p9_77001_hw.txt":                   "",
		"doejo_42_text.html":                        "titled",
		"jane_q1.txt":                               "a part",
		"jane/q1.txt":                               "",
		"smith/ann_q1.txt":                          "writer ann",
		"smith/answer_q1.txt":                       "",
		"smith/ann.txt":                             "writer ann",
		"smith/Smith_part2.txt":                     "",
	} {
		found, _ := Find([]handin.File{{Name: name, Read: func() ([]byte, error) { return nil, nil }}}, Hints{IsQuestion: parts.NamesQuestion, BeforeQuestion: parts.BeforeQuestion})
		o, w := found[0], found[0].Files[0]
		var said []string
		for _, fact := range []struct {
			holds bool
			text  string
		}{
			{o.Aliases != nil, fmt.Sprint("aliases ", o.Aliases)}, {o.Folder != "", "folder " + o.Folder}, {o.IsPart, "a part"},
			{w.Wrapper == Receipt, "receipt"}, {w.Wrapper == Titled, "titled"}, {w.Writer != "", "writer " + w.Writer},
		} {
			if fact.holds {
				said = append(said, fact.text)
			}
		}
		if got := strings.Join(said, ", "); got != want {
			t.Errorf("%q gives %q, want %q", name, got, want)
		}
	}
}

func TestAllOfTheFilesAreOneStudents(t *testing.T) {
	owner, _ := AllOf([]handin.File{{Name: "doejo_1042_77001_q1.txt"}, {Name: "e\u0301.txt"}, {Name: "empty/"}}, "Jo")
	if len(owner.Files) != 2 || owner.Files[0].Own != "q1.txt" || owner.Files[1].Own != "é.txt" {
		t.Errorf("got %+v", owner.Files)
	}
}
