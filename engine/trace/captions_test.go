package trace

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
)

func TestWhatAFilmSaysLast(t *testing.T) {
	const nest = "S -> a S b | c"
	for _, c := range []struct {
		rules, input string
		options      Options
		want         string
	}{
		{nest, "acb", Options{Parser: ParserOracle}, "Accept."},
		{nest, "acb", Options{Parser: ParserOracle, Choices: []int{0}}, "The choices have run out."},
		{nest, "ac", Options{Parser: ParserLL1}, "Error: nothing is left to match b."},
		{nest, "acc", Options{Parser: ParserLL1}, "Error: b does not match c."},
		{nest, "ac", Options{Parser: ParserLL1, Recover: true}, "The run ends here."},
		{"S -> S a | b", "b", Options{Parser: "backtrack"}, "never read another token."},
	} {
		shots := filmOf(runOf(t, c.rules, c.input, c.options)).Shots
		if got := shots[len(shots)-1].Says.String(); !strings.HasSuffix(got, c.want) {
			t.Errorf("%s on %s ends with %q, not %q", c.rules, c.input, got, c.want)
		}
	}
}

func TestAFilmMarksDeadEndsAndSecondTries(t *testing.T) {
	want := []struct {
		says  string
		stuck bool
	}{{"Expand S by rule 1", false}, {"Dead end: a does not match b", true}, {"Back at S", false}, {"b matches", false}, {"The tree is whole", false}}
	shots := filmOf(runOf(t, "S -> a | b", "b", Options{Parser: "backtrack"})).Shots
	if len(shots) != len(want) {
		t.Fatalf("there are %d shots", len(shots))
	}
	for i, shot := range shots {
		if !strings.HasPrefix(shot.Says.String(), want[i].says) || shot.Stuck != want[i].stuck {
			t.Errorf("shot %d says %q, and is stuck: %v", i, shot.Says, shot.Stuck)
		}
	}
}

func TestAFilmCutsADeepStack(t *testing.T) {
	shots := filmOf(runOf(t, "S -> a S | b", strings.Repeat("a", shown+1)+"b", Options{Parser: "lr0"})).Shots
	kept := strings.Repeat(" a 2", shown)
	if whole, cut := shots[shown].Stack.String(), shots[shown+1].Stack.String(); whole != "0"+kept || cut != "…"+kept {
		t.Errorf("the stacks are %q and %q", whole, cut)
	}
}

func sayings(f *display.Film) (lines []string) {
	for _, shot := range f.Shots {
		lines = append(lines, shot.Says.String())
	}
	return lines
}

func TestAFilmSaysWhichCellItLooksUp(t *testing.T) {
	predictive := filmOf(runOf(t, "S -> a", "a", Options{Parser: ParserLL1}))
	wantLines(t, sayings(predictive)[:2], "Look up M[S, a]. Expand S by rule 1: S -> a.\na matches the token in hand, a. Read it.")
	if got := predictive.TableOf(display.NumberCells).Rows[0][1].String(); got != "1" {
		t.Errorf("by number, the cell holds %s", got)
	}
	wantLines(t, sayings(filmOf(runOf(t, "S -> a", "a", Options{Parser: ParserSLR}))), `
Look up ACTION[0, a]. Shift a.
Look up ACTION[2, $]. Reduce by rule 1: S -> a.
Look up ACTION[1, $]. The tree is whole, and all the input is read. Accept.`)
	wantLines(t, sayings(filmOf(runOf(t, "S -> a", "?", Options{Parser: ParserLL1}))), "Error: S needs a.")
}

func TestEachShotStandsWithItsRows(t *testing.T) {
	for _, parser := range []string{ParserOracle, ParserLL1, ParserDescent} {
		var got []int
		for _, shot := range filmOf(runOf(t, "S -> a", "a", Options{Parser: parser})).Shots {
			got = append(got, shot.Rows)
		}
		if !slices.Equal(got, []int{1, 2, 3}) {
			t.Errorf("%s has the rows %v", parser, got)
		}
	}
}

func TestOnlyAShortRunThatGrowsATreeHasAFilm(t *testing.T) {
	if filmOf(runOf(t, "S -> a", "a", Options{Parser: ParserEarley})) != nil || filmOf(runOf(t, "S -> a S | ε", strings.Repeat("a", 299), Options{Parser: ParserLL1})) != nil {
		t.Error("there is a film")
	}
}
