package overlap

import (
	"slices"
	"testing"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

func TestALengthIsSaidToBeLackingOnlyIfNoWordHasIt(t *testing.T) {
	g := grammarOf(t, "S -> a | a a | a a a | a a a a | P; P -> a a P | a a")
	p, _ := g.Lookup("P")
	even := testerOf(g, mostWork).levels[0][p]
	for rule, want := range []bool{true, false, true, false, false} {
		body := g.Rule(rule).Body
		if n, ok := lengthLacking(body, even); ok != want || ok && n != len(body) {
			t.Errorf("%s gives %d, %v", g.ShowRule(rule), n, ok)
		}
	}
}

func TestNothingBelowAnExemptionIsAskedAbout(t *testing.T) {
	g := grammarOf(t, "S -> E ';' | F; E -> E + E | T; F -> F F | f; T -> T T | t")
	var asked []string
	p := Prove(t.Context(), g, func(a grammar.Symbol) string {
		asked = append(asked, g.Bare(a))
		return "it is given"
	})
	if p == nil || !slices.Equal(asked, []string{"E", "F"}) {
		t.Errorf("it asked about %v", asked)
	}
}

func TestEachBoundThatSaysSomethingIsStatedOnce(t *testing.T) {
	g := grammarOf(t, "S -> a b")
	start := []grammar.Symbol{g.Start()}
	bounds := []bound{{start, []int64{4, -2}, 2}, {start, []int64{0, 0}, 0}, {start, []int64{2, -1}, 1}, {start, []int64{-1, 0}, -3}}
	const want = "every word of S has 2#a ≥ #b + 1 and every word of S has 3 ≥ #a; no word can meet that"
	if got := (&Proof{g: g}).counted(bounds, display.Text("no word")).String(); got != want {
		t.Errorf("got %s", got)
	}
}
