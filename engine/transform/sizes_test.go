package transform_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/transform"
)

// repeated joins n pieces, in each of which # is its number and @ the next.
func repeated(n int, piece, between string) string {
	var pieces []string
	for i := range n {
		pieces = append(pieces, strings.NewReplacer("#", fmt.Sprint(i), "@", fmt.Sprint(i+1)).Replace(piece))
	}
	return strings.Join(pieces, between)
}

func TestALongWorkingIsShortenedJustPastEachBound(t *testing.T) {
	heads := func(n int) string {
		return "S -> S a | H0; " + repeated(n-2, "H# -> x H@", "; ") + fmt.Sprintf("; H%d -> z", n-2)
	}
	bodies := func(n int) string { return "S -> " + repeated(n-1, "S t#", " | ") + " | b" }
	nullables := func(n int) string { return "S -> s" + strings.Repeat(" N", n) + "; N -> n | ε" }
	for _, c := range []struct {
		call         call
		within, past string
		sign         string // which only the longer working has
	}{
		{removing(byTextbook, ""), heads(40), heads(41), "H38, …"},
		{removingDirect(transform.Direct{Suffix: "'"}, ""), heads(13), heads(12), "H0 -> x H1"},
		{removingEpsilon(true), nullables(10), nullables(11), "Split long bodies"},
		{substituting("S A", true), "S -> " + repeated(40, "A t#", " | ") + "; A -> a", "S -> " + repeated(41, "A t#", " | ") + "; A -> a", "…"},
		{removingDirect(transform.Direct{Suffix: "'"}, ""), bodies(2), bodies(200), "…"},
	} {
		for from, want := range map[string]bool{c.within: false, c.past: true} {
			if got := strings.Join(strings.Fields(render.Plain(c.call.on(t, from).Working())), " "); strings.Contains(got, c.sign) != want {
				t.Errorf("%q should be there: %v\n%s", c.sign, want, got)
			}
		}
	}
}

func TestALargeGrammarShowsEachChangedHeadOnceAndNoOther(t *testing.T) {
	from := "S -> U | N H0; U -> U u; N -> ε; " + repeated(30, "H# -> x H@", "; ") + "; H30 -> z"
	for _, c := range []call{transform.RemoveUseless, removingEpsilon(true)} {
		got := render.Plain(c.on(t, from).Explain())
		if strings.Contains(got, "\n    H5 ") || strings.Contains(got, "* U") || strings.Contains(got, "\n\n\n") || !strings.Contains(got, "* S") {
			t.Errorf("got\n%s", got)
		}
	}
}

func TestAWorkingOfThousandsOfStepsIsCut(t *testing.T) {
	r := removingDirect(transform.Direct{Suffix: "'"}, "").on(t, repeated(600, "A# -> A# x | y", "; "))
	got := render.Plain(r.Explain())
	// Of 5,000 rows, a step is reckoned to take 12.
	if !strings.Contains(got, "Step 417.") || strings.Contains(got, "Step 418.") || len(r.Steps) != 600 {
		t.Errorf("of %d steps it ends:\n%s", len(r.Steps), got[len(got)-400:])
	}
}

func TestOnlyThreeRecursiveTailsAreNoted(t *testing.T) {
	r := removingDirect(transform.Direct{Suffix: "'"}, "").on(t, repeated(5, "A# -> A# N | y", "; ")+"; N -> ε | n")
	if got := strings.Count(strings.Join(r.Grammar.Notes(), "\n"), "left-recursive itself"); got != 3 {
		t.Errorf("the notes are %q", r.Grammar.Notes())
	}
}

func TestASmallerWayIsAdvisedOnlyAfterMuchGrowth(t *testing.T) {
	for from, want := range map[string]string{
		"A0 -> a | b; " + repeated(7, "A@ -> A# a | A# b", "; ") + "; Z -> Z z | z": "from 42 to 3,600 symbols; the best-ranked order gives at most 44, the minimal method gives",
		"S -> S A | ε; A -> B C b | ε; C -> C | S S | A; B -> A a | ε | S S":        "the grammar grew",
		"S -> A a | b; A -> A c | S d | e":                                          "",
	} {
		notes := strings.Join(removing(byTextbook, "").on(t, from).Grammar.Notes(), "; ")
		if !strings.Contains(notes, want) || want == "" && notes != "" {
			t.Errorf("%s has the notes %q", from, notes)
		}
	}
}

func TestAStepHasPrecedenceOnlyUntilARuleIsAdded(t *testing.T) {
	r := removing(byTextbook, "").on(t, "%left +\nE -> E + n | n")
	if got := r.Steps[0].Grammar().Levels(); len(got) != 0 {
		t.Errorf("new rules have the old levels %v", got)
	}
	r = call(transform.RemoveUseless).on(t, "%left +\nE -> E + E | n | U; U -> U u")
	if got := r.Steps[0].Grammar().Levels(); len(got) != 1 {
		t.Errorf("the levels are %v", got)
	}
}

func TestTheSearchForAnOrderKeepsToItsBest(t *testing.T) {
	g := grammarOf(t, "A -> B r | x; B -> H r | y; C -> y; D -> B q | x; E -> E r | H p | y; F -> I q | x; G -> y; H -> A r | x; I -> D q | I p | x | y | z; J -> x | y | z")
	ranking, err := transform.Orders(t.Context(), g, 1)
	if err != nil {
		t.Fatal(err)
	}
	best := ranking.Orders[0]
	r, err := removing(byTextbook, strings.Join(g.Names(best.Nonterminals), " "))(t.Context(), g)
	if err != nil || ranking.Exhaustive || ranking.Tried != 5 || best.Size != 61 || r.Grammar.Size() != best.Size {
		t.Errorf("%d orders give %v, of size %d: %v", ranking.Tried, g.Names(best.Nonterminals), best.Size, err)
	}
}

func TestALongListOfRewritesEndsInOneMark(t *testing.T) {
	for rules, marks := range map[int]int{40: 0, 41: 1, 43: 1} {
		r := substituting("S A", false).on(t, "S -> "+repeated(rules, "A t#", " | ")+"; A -> a")
		lines := strings.Split(render.Plain(r.Steps[0].Doc()), "\n")
		got := len(slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return strings.TrimSpace(line) != "…" }))
		if shown := strings.Count(strings.Join(lines, ""), "becomes"); got != marks || shown != 40 {
			t.Errorf("%d rules: %d are shown, with %d marks", rules, shown, got)
		}
	}
}

func TestTheIdleTurnsOfALargeGrammarAreToldInOneLine(t *testing.T) {
	for _, c := range []struct {
		heads, recursive int
		want             string
	}{
		{12, 3, "i = 1 (A0): no direct left recursion; nothing to do."},
		{13, 1, "is removed. Step 1."},
		{13, 2, "Nothing more to do from i = 1 (A0) until i = 3 (A2). Step 1."},
	} {
		text := repeated(c.heads, "A# -> a", "\n") + fmt.Sprintf("\nA%d -> A%[1]d b", c.recursive)
		said := strings.Join(strings.Fields(render.Plain(removing(byTextbook, "").on(t, text).Explain())), " ")
		if !strings.Contains(said, c.want) {
			t.Errorf("%+v: %s", c, said)
		}
	}
}
