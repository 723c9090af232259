package class

import (
	"errors"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/marking"
	"grepl/engine/marking/class/settled"
	"grepl/engine/marking/task"
)

func TestDecisionsFindTheirAnswers(t *testing.T) {
	const names = "Name,ID\nJane Doe,007\nAl Wu,1\nAl Wu,2\nNemo,3"
	for _, c := range []struct{ rows, points, says string }{ // WORK is the digest of Jane's first answer
		{"Jane Doe,1,1,,,", "1", "Marked by a person."},
		{"7,Q1,2,,,", "2", ""},
		{`"doe, jane",question 1,1,,,`, "1", ""},
		{",1,1,,7,", "1", ""},
		{"Jane Doe,1,,See me,,", "0", "Comment: See me"},
		{"Jane Doe,1,0,,,", "0", "Marked by a person. - The sentence c is lost"},
		{"Jane Doe,1,1,,,\nJane Doe,1,1,,,", "1", ""},
		{"Jane Doe,1,1,typed,,\nJane Doe,1,2,reviewed,,WORK", "1", "Comment: reviewed typed"},
		{"Jane Doe,1,2,,,WORK\nJane Doe,1,1,,,", "1", ""},
		{"Jane Roe,1,2,,007,WORK", "2", ""},
		{"Jane Doe,1,2,,,wold", "0", "has changed since 1 decision of yours"},
		{"Gone,1,2,,,wold", "0", "1 decision on students or questions that are not here"},
		{"Al Wu,1,1,,2,\nNemo,1,1,,,", "0", ""},
		{"Jane Doe,1,2,,1,WORK", "2", ""},
		{"Al Wu,1,1,,,", "error", `line 2: "Al Wu" could be Al Wu (1) or Al Wu (2)`},
		{"Jane Doe,1,1,,1,", "error", `the ID of Jane Doe (007) is not "1"`},
		{"Jane Roe,1,1,,007,", "error", `there is no student "Jane Roe"`},
		{"Jane Doe,3,1,,,", "error", `there is no question "3"; the sheet has 1, 2`},
		{"Jane Doe,1,2.5,,,", "error", "question 1 is out of 2"},
		{"Jane Doe,1,1,,,\nJane Doe,1,2,,,", "error", "line 3: line 2 gives other points"},
	} {
		r := graded(t, usualSheet(t), names, "Jane Doe/q1.txt", wrong1)
		file, err := settled.Read([]byte("student,question,points,comment,id,work\n" + strings.ReplaceAll(c.rows, "WORK", r.Students[0].scores[0].work)))
		if err != nil {
			t.Fatal(err)
		}
		got, said := "", ""
		if err := r.Settle(file.Decisions); err != nil {
			got, said = "error", err.Error()
		} else {
			got, said = r.row(r.Students[0])[5], strings.ReplaceAll(allSaid(r), "•", "-")
		}
		if got != c.points || !strings.Contains(said, c.says) {
			t.Errorf("%s\ngives %q, not %q with %q:\n%s", c.rows, got, c.points, c.says, said)
		}
	}
}

func TestADecisionGoesToTheStudentWhoseOwnNameItIs(t *testing.T) {
	r := graded(t, usualSheet(t), "Name,ID\nJo,7\n7,8", "Jo.txt", bothRight)
	if err := r.Settle([]settled.Decision{{Student: "7", Question: "1", Points: 1, HasPoints: true}}); err != nil || rowsOf(t, r) != "Jo,7,4,4,,2,2 / 7,8,1,4,2,1," {
		t.Errorf("got %s (%v)", rowsOf(t, r), err)
	}
}

func TestADecisionTakesEffectOnceItIsSaved(t *testing.T) {
	r := graded(t, usualSheet(t), "", "Solo.txt", "no idea")
	c, full := r.Cases()[0], errors.New("the disk is full")
	if err := c.Decide(new(1.0), "hm", func([]settled.Decision) error { return full }); !errors.Is(err, full) || c.Points() != nil || c.Comment() != "" {
		t.Errorf("a decision that was not saved gives %v, %v, %q", err, c.Points(), c.Comment())
	}
	if err := c.Decide(new(4.0/3), "hm", func([]settled.Decision) error { return nil }); err != nil || rowsOf(t, r) != "Solo,,1.33,2,,1.33" {
		t.Errorf("got %v, %s", err, rowsOf(t, r))
	}
}

func TestADecisionIsReopenedIfTheQuestionAsksForMore(t *testing.T) {
	seen := map[string]bool{}
	for _, options := range []task.Problem{{}, {Order: []grammar.Symbol{0}}, {Form: "ll1"}, {DropEmpty: true}} {
		work := digest(marking.Question{Problem: marking.Problem{Task: new(task.Task), Problem: options}}, nil)
		if seen[work] {
			t.Errorf("%+v leaves the digest as it was", options)
		}
		seen[work] = true
	}
}
