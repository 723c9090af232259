package parts

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/notation"
)

func sheetOf(labels string) Sheet {
	s := Sheet{Labels: strings.Fields(labels)}
	s.Problems = make([]*grammar.Grammar, len(s.Labels))
	return s
}

func TestASheetsOwnLabelsDivideTheWork(t *testing.T) {
	for _, c := range []struct{ labels, text, want string }{
		{"1 2a 2b", "Question 1\nx\nQuestion 2a\ny\nQ2(b): z", "x/y/z"},
		{"1 2a 2b", "1. x\n2. intro\n(a) y\nb) z", "x/y/z"},
		{"1 2a 2b", "## Problem 2\n\n### Part b\n\nz\n\n## Problem 1\n\nx", "x//z"},
		{"1 2a 2b", "Question 2\nboth", "//"},
		{"1 2a 2b 3", "1. x\n2a.\n1. s\n2. t\n3. u\n2 (b) z\n3. w", "x/1. s 2. t 3. u/z/w"},
		{"1 2a 2b", "Q1\nx\nQ2a\n2. a B\nQ2c\nstray", "x/2. a B/"},
		{"1 2a 2b", "1) x\n2) a) y\nb) z", "x/y/z"},
		{"1 2a 2b", "1\nx\n2. a. y\nb:\nz", "x/y/z"},
		{"1 2a 2b", "# 1\nx\n# 2\n## a\ny\n## b\nz", "x/y/z"},
		{"1 2a 2b", "Q1\nx\nProblem 2, part a:\ny\nQ2-b\nz", "x/y/z"},
		{"1 2a 2b 3", "Exercise 3\n\n1. x\n2a. y\n2b. z\n3. w", "x/y/z/w"},
		{"1 2a 2b", "Q1\nx\nPart 7\ny", "x Part 7 y//"},
		{"2a 2b 3", "Part 3\nw", "//w"},
		{"1 2a 2b", "1. x\n2 steps\n2a. y", "x 2 steps/y/"},
		{"1 2a 2b", "2a. y\nQuestion 1\nx\n2. more", "x 2. more/y/"},
		{"A bonus", "Question A\nA\nbonus points\nbonus\ny", "A bonus points/y"},
		{"Q1 Q2", "Q1\nx\nQ2\ny", "x/y"},
		{"1.1 1.2 1.10", "1.1 x\n1.10) z\nExercise 1.2\ny\n1.5 is a number", "x/y 1.5 is a number/z"},
		{"4 7", "Question 7\ny\nQuestion 4\nx\nQuestion 1\nstray", "x/y"},
		{"1a 1b", "# 1\n## a\nx\n## b\ny", "x/y"},
		{"1a 1b", "1.\n(a) x\n(b) y", "x/y"},
		{"4 5 5a", "4. x\n5. y\n(a) z", "x/y/z"},
		{"1 2 2a", "1. x\n2. y\n1. s\n(a) z", "x/y 1. s/z"},
		{"2a 2b 3a 3b", "Q2\n(a) x\n1. s\n2. t\n3. u\n(b) y\nQ3\n(a) z\n(b) w", "x 1. s 2. t 3. u/y/z/w"},
		{"1a 1b 2a", "1.\n(a) x\n1. s\n(b) y\n2.\n(a) z", "x 1. s/y/z"},
		{"1 1a 2", "1. x\n(a) y\n2. z", "x/y/z"},
		{"1a 2 3", "1a. x\n1. s\nQuestion 1a\n2. y", "x 1. s/y/"},
		{"4 7", "Part 4\nx\nPart 7\ny", "x/y"},
		{"4 7", "4. x\n4. more\n7. y", "x 4. more/y"},
		{"1 2a 2b", "1. x\n2a. y\n2. more\n9. still\n2b. z", "x/y 2. more 9. still/z"},
		{"4 7", "Exercise 4\nQuestion 4\nx\nQuestion 7\ny", "x/y"},
		{"A bonus", "Question A\nA -> a\nBonus: y", "A -> a/y"},
	} {
		d, err := extract.Parse(c.text, "")
		if err != nil {
			t.Fatal(err)
		}
		s := sheetOf(c.labels)
		got := make([]string, len(s.Labels))
		for _, division := range s.Divide(d) {
			for i, part := range division {
				got[i] = strings.Join(strings.Fields(part.String()), " ")
			}
		}
		if strings.Join(got, "/") != c.want {
			t.Errorf("%q gives %q, want %q", c.text, got, c.want)
		}
	}
}

func TestAFileIsNamedForALabel(t *testing.T) {
	s := sheetOf("1.1 2a 2b 3 bonus")
	for name, want := range map[string]int{"q1.1.txt": 0, "q1_1/x.md": 0, "2a.txt": 1, "jane_Q2b.pdf": 2, "q2(b).txt": 2, "q3 again.txt": 3, "bonus.txt": 4, "q2.txt": -1, "hw3.txt": -1} {
		if got := s.OfFile(name); got != want {
			t.Errorf("%s is for %d, want %d", name, got, want)
		}
	}
}

func TestAFileMayBeNamedForTheFirstLabel(t *testing.T) {
	if got := sheetOf("warmup 2a").OfFile("warmup.txt"); got != 0 {
		t.Errorf("got %d", got)
	}
}

func TestAFormInBracketsIsNoLabel(t *testing.T) {
	s := sheetOf("2a 2b 2c")
	s.Problems[1], _ = notation.Read("S -> ( S ) | a", notation.Options{})
	d, _ := extract.Parse("Q2\n(a) x\n(b)\nS\n(S)\n(a)\n(c) z", "")
	if got := strings.Fields(s.Divide(d)[0][1].String()); strings.Join(got, " ") != "S (S) (a)" {
		t.Errorf("got %q", got)
	}
}

func TestAFormInBracketsIsNoLabelInTheFirstQuestion(t *testing.T) {
	s := sheetOf("1a 1b")
	s.Problems[0], _ = notation.Read("S -> ( S ) | b", notation.Options{})
	d, _ := extract.Parse("Q1a\nS\n(S)\n(b)\nQ1b\nz", "")
	if got := wordsOf(s.Divide(d)[0][0]); got != "S (S) (b)" {
		t.Errorf("got %q", got)
	}
}

func TestAFileIsHeadedByTwoOfTheSheetsLabels(t *testing.T) {
	for text, want := range map[string]bool{"Q1\nx\nQ2a\ny": true, "Q1\nx\nQ7\ny": false, "1. x\n2a. y": false} {
		if d, err := extract.Parse(text, ""); err != nil || sheetOf("1 2a 2b").IsHeaded(d) != want {
			t.Errorf("%q should give %t (%v)", text, want, err)
		}
	}
	for name, want := range map[string]int{"q2.txt": 1, "q3.txt": -1, "hw.txt": -1} {
		if got := sheetOf("1 2").OfFile(name); got != want {
			t.Errorf("%s is for %d, want %d", name, got, want)
		}
	}
}

func TestAMentionNamesALabelOrItsNumber(t *testing.T) {
	for text, want := range map[string][]int{"see question 2(b)": {2}, "for Q1b and Q2a": {0, 1}, "Q1b": {0}, "in question 7": nil, "Q1": {0}} {
		if got := sheetOf("1 2a 2b").questionsNamed(text); !slices.Equal(got, want) {
			t.Errorf("%q names %v, want %v", text, got, want)
		}
	}
}
