package parts

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/notation"
)

// divided gives the words of each part in the likeliest division, with a bar between parts.
func divided(t *testing.T, text, name string) string {
	t.Helper()
	var problems []*grammar.Grammar
	for _, rules := range []string{"S -> S a | b", "E -> x E | ε", "T -> t"} {
		g, err := notation.Read(rules, notation.Options{})
		if err != nil {
			t.Fatal(err)
		}
		problems = append(problems, g)
	}
	d, err := extract.Parse(text, name)
	if err != nil {
		t.Fatal(err)
	}
	divisions := Divide(d, problems)
	if len(divisions) == 0 {
		return "none"
	}
	var parts []string
	for _, part := range divisions[0] {
		parts = append(parts, strings.Join(strings.Fields(part.String()), " "))
	}
	return strings.Join(parts, "/")
}

func TestPartsAreFoundAsPeopleHeadThem(t *testing.T) {
	for _, c := range [][3]string{
		{"a.txt", "Q1\none\nQ2: two\nq3) three", "one/two/three"},
		{"a.md", "# Exercise 3\n## Problem 1\none\n## Problem 3\nthree", "one//three"},
		{"a.md", "# Exercise 3\n\n1. one\n2. two\n", "one/two/"},
		{"a.txt", "Question 2\n1. first\n2. second\nQuestion 1\none", "one/1. first 2. second/"},
		{"a.txt", "1. one\n1. x\n2. y\n2. two\n3. three", "one 1. x 2. y/two/three"},
		{"a.txt", "1. one\n  1. x\n  2. y\n3. three", "one 1. x 2. y//three"},
		{"a.txt", "1) one\nStep 2: more\n2) two", "one Step 2: more/two/"},
		{"a.txt", "Q1\nPart 1\nPart 2\nQ2\ntwo", "Part 1 Part 2/two/"},
		{"a.txt", "2. two\n1. one", "one/two/"},
		{"a.txt", "Q1\none\nQ7\nbonus\nQ2\nQ1 -> a\n1.5 is no label", "one/Q1 -> a 1.5 is no label/"},
		{"a.tex", `\begin{document}\section{Exercise 1} one \section*{Exercise 2 (sets)} two\end{document}`, "one/(sets) two/"},
		{"a.tex", `\begin{document}\begin{problem} one\end{problem}\begin{problem}{3} three\end{problem}\end{document}`, "one//three"},
		{"a.html", "<ol><li>one<ol><li>x</li><li>y</li></ol></li><li>two</li></ol>", "one x y/two/"},
		{"a.txt", "Aufgabe 1\neins\n第2题\n二", "eins/二/"},
		{"a.txt", "E → xE | λ\ntwo\n\nS -> Sa\n  | b\none", "S -> Sa | b one/E → xE | λ two/"},
		{"a.txt", "Q1\none\nT -> t\nthree", "one//T -> t three"},
		{"a.txt", "1. S -> S a\n2. S -> b\n\none", "1. S -> S a 2. S -> b one//"},
		{"a.md", "# Sets\n\nT -> t\n\nthree", "//Sets T -> t three"},
		{"a.md", "Sets\n\nT -> t\n\nthree", "//T -> t three"},
		{"a.txt", "Q1\none\nP2 a b\nQ3\nthree", "one P2 a b//three"},
		{"a.txt", "Q0\nname\nQ1\none", "one//"},
		{"a.txt", "1. one\n1. again", "none"},
		{"a.md", "## 1\n\n1. x\n2. y\n\n## 2 Sets\n\ntwo", "1. x 2. y/Sets two/"},
		{"a.txt", "1. one\n2.0 x\n2.9 y\n2) z\n3.three", "one 2.0 x 2.9 y 2) z//three"},
		{"a.txt", "Q1: 0 x\nQ2: 9 y", "0 x/9 y/"},
		{"a.txt", "Exercise 3\nPart 1\none\nPart 2\ntwo", "one/two/"},
		{"a.txt", "Exercise 2\nsheet\nQ1\none", "one//"},
		{"a.txt", "Question 3\nthree", "//three"},
		{"a.txt", "Q1\none\nQ2\ntwo\nQ1\nmore", "one more/two/"},
		{"a.txt", "Q1\none\nQ3\nthree\n\nS -> S a | b", "one//three S -> S a | b"},
		{"a.txt", "1. a\n2. b\n3. c\n4. d", "none"},
		{"a.txt", "Q1\none\n\nT -> t", "one//T -> t"},
		{"a.txt", "3. three\n1. one", "one//three"},
		{"a.md", "1. read\n2. write\n3. check\n\n## 1.\n\none\n\n## 2.\n\ntwo", "one/two/"},
		{"a.md", "## P1 Sets\n\none\n\nP2\n\ntwo", "Sets one/two/"},
		{"a.txt", "Exercise 1\nsheet\nQ1\none", "one//"},
		{"a.txt", "1. one\n1. x\n2. y\n1. z\n2. w\n2. two", "one 1. x 2. y 1. z 2. w/two/"},
		{"a.txt", "1) one\n\n1. S -> S a\n2. S -> b\n2) two", "one 1. S -> S a 2. S -> b/two/"},
		{"a.txt", "1. one\n\n2. T -> t\n\n3. three", "one/T -> t/three"},
		{"a.txt", "S -> b R\nR -> a R | ε", "none"},
	} {
		if got := divided(t, c[1], c[0]); got != c[2] {
			t.Errorf("%q: got %q, want %q", c[1], got, c[2])
		}
	}
}

func TestNumberedStepsAreNeverQuestions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		heading := []string{"Q%d\n", "## Problem %d\n", "%d)\n", "## %d\n"}[random.IntN(4)]
		var text strings.Builder
		var want []string
		for q := 1; q <= 3; q++ {
			part := fmt.Sprintf("text%d\n", q)
			for step := range random.IntN(5) {
				part += fmt.Sprintf("%d. step\n", step+1)
			}
			fmt.Fprintf(&text, heading+"\n%s\n", q, part)
			want = append(want, strings.Join(strings.Fields(part), " "))
		}
		if got := divided(t, text.String(), "a.md"); got != strings.Join(want, "/") {
			t.Fatalf("%q: got %q", text.String(), got)
		}
	}
}

func TestAFileIsNamedForAQuestionOnlyByAQuestionsWord(t *testing.T) {
	for name, want := range map[string]int{"q2.txt": 2, "Problem 3.docx": 3, "hw1_q2.md": 2, "q2/answer.txt": 2, "2.txt": 2, "q2-1.txt": 2, "hw3.md": 0, "sheet2.tex": 0, "alex3.txt": 0, "12345.txt": 0} {
		if got := OfFile(name); got != want {
			t.Errorf("%s: got %d, want %d", name, got, want)
		}
	}
}

func TestAFileIsHeadedByTwoOfTheSheetsQuestions(t *testing.T) {
	for text, want := range map[string]bool{
		"Question 1\n\na\n\nQuestion 3\n\nb": true, "Question 1\n\na\n\nQuestion 4\n\nb": false, "Question 2\n\na": false, "1. a\n\n2. b": false,
	} {
		if d, err := extract.Parse(text, ""); err != nil || IsHeaded(d, 3) != want {
			t.Errorf("%q should give %t (%v)", text, want, err)
		}
	}
}

func TestQuestionsOnOneGrammarShareOrTakeItsRestatements(t *testing.T) {
	g, _ := notation.Read("T -> t", notation.Options{})
	for text, want := range map[string]string{
		"T -> t\n\nboth":                 "T -> t both/T -> t both",
		"T -> t\n\none\n\nT -> t\n\ntwo": "T -> t one/T -> t two",
	} {
		d, _ := extract.Parse(text, "")
		parts := Divide(d, []*grammar.Grammar{g, g})[0]
		if got := wordsOf(parts[0]) + "/" + wordsOf(parts[1]); got != want {
			t.Errorf("%q gives %s", text, got)
		}
	}
}

func wordsOf(d extract.Document) string { return strings.Join(strings.Fields(d.String()), " ") }
