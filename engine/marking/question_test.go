package marking

// A question's points and its model answer, and a verdict as it is printed.

import (
	"math"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/marking/read"
)

func oneLine(d display.Doc) string { return strings.Join(strings.Fields(render.Plain(d)), " ") }

func TestAModelAnswerIsShownAsTheTeacherGaveItUnlessItIsOnlyTheAnswer(t *testing.T) {
	q := Question{Problem: posed(t, "left_recursion", "L -> L a | c", "")}
	for _, c := range []struct {
		model     Answer
		shown     string
		isChecked bool
	}{
		{Text("L → cR\nR → aR | λ"), "L -> c R R -> a R | ε", true},
		{Text("Add a tail.\n\nL -> cR\nR -> aR | ε"), "Add a tail. L -> cR R -> aR | ε", true},
		{Text("Add a tail."), "Add a tail.", false},
		{asData(grammarOf(t, "L -> c R; R -> a R | ε")), "L -> c R R -> a R | ε", true},
	} {
		given, isChecked, err := q.WithModel(ctx, c.model)
		if err != nil {
			t.Fatal(err)
		}
		if s, _ := given.Solve(ctx); oneLine(s.Doc()) != c.shown || isChecked != c.isChecked {
			t.Errorf("%v is shown as %s, and checked: %t", c.model, oneLine(s.Doc()), isChecked)
		}
	}
}

func TestPointsAreAFiniteNumber(t *testing.T) {
	for _, points := range []float64{-1, math.NaN(), math.Inf(1)} {
		if err := (Question{Problem: posed(t, "first", "S -> a", ""), Points: points}).Validate(); err == nil {
			t.Errorf("%v points are taken", points)
		}
	}
}

func TestAQuestionNamesAStartSymbolWhoseRulesAreNotFirst(t *testing.T) {
	g := grammarOf(t, "A -> a; S -> A")
	start, _ := g.Lookup("S")
	for problem, want := range map[*grammar.Grammar]string{g.WithStart(g.Rule(0).Head): "S -> A", g.WithStart(start): "The start symbol is S."} {
		if got := oneLine(Question{Problem: setOn(problem, "first")}.Statement()); !strings.HasSuffix(got, want) {
			t.Errorf("got %s", got)
		}
	}
}

func TestASuggestionIsWhatTheLikeliestReadingWouldEarn(t *testing.T) {
	const doubt = "\nor maybe not a"
	for _, c := range []struct {
		task, text string
		isPartial  bool
		want       float64
	}{
		{"first", "FIRST(S) = {a}\nFIRST(A) = {a}" + doubt, false, 4},
		{"first", "FIRST(S) = {a}\nFIRST(A) = {}" + doubt, false, 0},
		{"first", "FIRST(S) = {a}\nFIRST(A) = {}" + doubt, true, 2},
		{"units", "S -> A | a a\nA -> a" + doubt, true, 0},
	} {
		q := Question{Problem: posed(t, c.task, "S -> A; A -> a", ""), Points: 4, Partial: c.isPartial}
		if v := marked(t, q, c.text); v.Points != nil || *q.Suggest(v) != c.want {
			t.Errorf("%q gets %s, with %v suggested", c.text, standing(v), *q.Suggest(v))
		}
	}
}

func TestAShareOfPointsWaitsIfAnyEntryCouldChange(t *testing.T) {
	q := Question{Problem: posed(t, "first", "S -> a A; A -> b", ""), Points: 4, Partial: true}
	for _, c := range []struct {
		text  string
		isPDF bool
		want  string
	}{
		{"FIRST(S) = {}\nFIRST(A) = {b} since it starts so", false, "2"},
		{"FIRST(S) = {}\nFIRST(A) = {b} and a", false, `"and a" stands after FIRST(A), and was not understood.`},
		{"FIRST(S) = {}\nFIRST(A) = {b}", true, "2"},
		{"FIRST(S) = {}\nFIRST(A) = {a, b}", false, "0"},
		{"FIRST(S) = {}\nFIRST(A) = {a, b}", true, "A PDF's text has lost its strikes and spacing, and its points may rest on that."},
	} {
		blocks, _ := extract.Parse(c.text, "")
		v, err := q.CheckDocument(ctx, read.Document{Blocks: blocks, FromPDF: c.isPDF})
		if err != nil || standing(v) != c.want {
			t.Errorf("%q gets %s (%v)", c.text, standing(v), err)
		}
	}
}

func TestAVerdictAsItIsPrinted(t *testing.T) {
	long := strings.Repeat("a", 194)
	for _, c := range [][4]string{
		{"first", "S -> a | ε", "FIRST(S) = {a, e}", "Right. In reading the answer: e is read as ε."},
		{"first", "S -> S a", "FIRST(S) = {}", "Right. The problem's own language is empty, as S derives no sentence."},
		{"first", "S -> a", "Hello.", "Not marked: a person must look at it. - The answer cannot be read: it shows no FIRST sets, such as FIRST(A) = { a, b }."},
		{"nullable", "S -> a", "Nullable: S", "Not right yet. - S is not nullable: each of its bodies holds a terminal, or a nonterminal that is not nullable. Entries right: 0 of 1."},
		{"first", "S -> a", "FIRST(S) = {a}\nwrong " + long, `Not marked: a person must look at it. - "wrong ` + long[:33] + `…" was not understood, and may be part of the answer. ` +
			"In doubt: line 2: wrong " + long + " Suggested: right, as it was read. Read as the answer: FIRST(S) = { a }"},
	} {
		q := Question{Problem: posed(t, c[0], c[1], ""), Partial: true}
		if got := oneLine(marked(t, q, c[2]).Doc()); got != c[3] {
			t.Errorf("%q prints\n%s", c[:3], got)
		}
	}
}

func TestAVerdictSaysWhyItEarnsHalfOrWaitsForProof(t *testing.T) {
	const half = "so it earns half the points"
	q := Question{Problem: posed(t, "left_recursion", "L -> L a | c", ""), Points: 2, Partial: true}
	v := marked(t, q, "L -> c R; R -> a R")
	if got := oneLine(v.Doc()); !strings.Contains(got, half) || strings.Contains(got, "Entries") {
		t.Errorf("a near grammar prints %s", got)
	}
	v.Doubt("it is unsigned")
	v.Doubt("it is late")
	if got := oneLine(v.Doc()); strings.Contains(got, half) || faults(v) != "The mark is in doubt: it is late. The mark is in doubt: it is unsigned." {
		t.Errorf("in doubt, it prints %s", got)
	}
	searched := &Verdict{Status: Right, searched: true}
	q.score(searched)
	if got := oneLine(searched.Doc()); got != "No fault found. "+onlySearched || searched.Proved() {
		t.Errorf("a pass by search prints %s", got)
	}
}

func TestAVerdictShowsOnlySoMuch(t *testing.T) {
	v := mark(t, posed(t, "first", "S -> a", ""), Text("FIRST(S) = {a}\nwrong "+strings.Repeat("a", 300)+"\nwrong 2\nwrong 3\nwrong 4\nwrong 5\nwrong 6"))
	if first := []rune(v.DoubtLines()[0].String()); len(v.Faults) != 5 || len(v.InDoubt) != 5 || len(first) != len("line 2: ")+201 {
		t.Errorf("got %s", outcome(v))
	}
	for lines, want := range map[int]int{40: 40, 50: 41} {
		if got := len((&Verdict{Reading: make([]display.Line, lines)}).ReadingLines()); got != want {
			t.Errorf("of %d lines, %d are shown", lines, got)
		}
	}
}

func TestNoControlCharacterOfAnAnswerIsPrinted(t *testing.T) {
	v := mark(t, posed(t, "nullable", "S -> a", ""), listOf("X\x1b"))
	if said := outcome(v) + v.Findings[0].Says.String(); strings.Contains(said, "\x1b") || !strings.Contains(said, "X\ufffd") {
		t.Errorf("got %q", said)
	}
	if got := Harmless("a\u202eb"); got != "a\ufffdb" {
		t.Errorf("a sign that turns text round gives %q", got)
	}
}

// Feedback and follow-ups hand a verdict's answer on as data, so it must get the same mark again.
func TestAnAnswerAsMarkedGetsTheSameMarkAgain(t *testing.T) {
	for _, c := range [][3]string{
		{"members", "S -> a S | b", "in: b, ab, aa\nout: a, ba, ε"},
		{"ll1_table", "S -> a S | b", "M[S, a] = S -> a S\nM[S, b] = S -> b b"},
		{"slr_table", "S -> a", ",a,$,S\n0,shift  2,,1\n1,,acc,\n2,r1,r1,"},
	} {
		p := posed(t, c[0], c[1], "")
		v := mark(t, p, Text(c[2]))
		if again := mark(t, p, v.Answer); v.Status != Wrong || outcome(again) != outcome(v) || strings.Contains(outcome(v), "  ") {
			t.Errorf("%s became %s", outcome(v), outcome(again))
		}
	}
}

func TestTheInputOfAQuestionThatIsGivenNone(t *testing.T) {
	for _, c := range [][4]string{
		{"tree", "S -> a S | b", "", "a a a b"},
		{"trace", "S -> a | b c d e f g h", "", "a"},
		{"trace", "S -> a | b c d e f g", "", "b c d e f g"},
		{"trace", "S -> ε | b c d e f g h", "", "b c d e f g h"},
		{"tree", "S -> a S | b", "input=b", "b"},
		{"leftmost", "S -> a", "", ""},
	} {
		p := posed(t, c[0], c[1], c[2])
		given, err := p.Task.WithInput(ctx, p.Problem)
		got := ""
		if given.Input != nil {
			got = strings.Join(given.Input.Texts(0, len(given.Input.Tokens)), " ")
		}
		if err != nil || got != c[3] {
			t.Errorf("%q gets %q (%v)", c, got, err)
		}
	}
}
