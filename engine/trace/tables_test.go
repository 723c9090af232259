package trace

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
	"grepl/engine/parse"
)

// rowsOf gives the head and rows of a run's table, with semicolons between the cells.
func rowsOf(run *Trace) (rows []string) {
	for _, block := range run.Doc() {
		if table, ok := block.(display.Table); ok {
			for _, row := range append([][]display.Line{table.Head}, table.Rows...) {
				rows = append(rows, strings.TrimSpace(display.Join(row, display.Text("; ")).String()))
			}
		}
	}
	return rows
}

func wantLines(t *testing.T, lines []string, want string) {
	t.Helper()
	if got := strings.Join(lines, "\n"); got != strings.TrimPrefix(want, "\n") {
		t.Errorf("got\n%s\nwant%s", got, want)
	}
}

func wantTable(t *testing.T, run *Trace, want string) {
	t.Helper()
	wantLines(t, rowsOf(run), want)
}

func sayings(f *display.Film) (lines []string) {
	for _, shot := range f.Shots {
		lines = append(lines, shot.Says.String())
	}
	return lines
}

func TestTheMachinesTableShowsTheStateAfterEachMove(t *testing.T) {
	wantTable(t, runOf(t, "S -> id c | id T; T -> ε", "x", Options{Parser: ParserBacktrack}), `
Move; Form; Focus; Token; Rest; Stack
; S; S; x; ;
rule 1; id c; id; x; ; c
match; ; c; $; ;
undo 1; S; S; x; ;
rule 2; id T; id; x; ; T
match; ; T; $; ;
rule 3; id; ; $; ;`)
	wantTable(t, runOf(t, "S -> ε", "", Options{Parser: ParserOracle}), "Move; Form; Focus; Token; Rest; Stack\n; S; S; $; ;\nrule 1; ε; ; $; ;")
}

func TestDescentReturnsFromEachCallWhenItsBodyIsMatched(t *testing.T) {
	wantTable(t, runOf(t, "S -> A b; A -> a", "a a", Options{Parser: ParserDescent}), `
Call; Sees; Does
S(); a; S -> A b
│ A(); a; A -> a
│ │ match(a); a;
│ return from A; ;
│ error; a; b does not match a`)
	rows, deepest := rowsOf(runOf(t, "S -> a S | b", strings.Repeat("a", 16)+"b", Options{Parser: ParserDescent})), strings.Repeat("│ ", 16)
	wantLines(t, rows[33:35], deepest+"S(); b; S -> b\n"+deepest+"… match(b); b;")
}

func TestRecoverySkipsWhatIsExtraAndPopsWhatIsMissing(t *testing.T) {
	const rules = "S -> ( A ) z; A -> a"
	for input, want := range map[string]string{
		"( ) z":       "A needs a; pop A",
		"( z z a ) z": "A needs a; skip z / skip z",
		"( a z":       ") does not match z; pop )",
		"( a a ) z":   ") does not match a; skip a",
		"( a ? z":     ") does not match ?; skip ? / pop )",
		"(":           "A needs a; pop A / pop ) / pop z",
		"( a ) z a":   "the form is complete, but a is left over; skip a",
		"( a ) z ( a": "the form is complete, but ( is left over; start again with S / nothing is left to match ); pop ) / pop z",
	} {
		run := runOf(t, rules, input, Options{Parser: ParserLL1, Recover: true})
		var errors []string
		for _, s := range run.Steps {
			if s.Action == Fail {
				errors = append(errors, s.detail.line(run).String())
			}
		}
		if got := strings.Join(errors, " / "); got != want || run.Tree != nil {
			t.Errorf("%s: got %s, want %s", input, got, want)
		}
	}
	run := runOf(t, rules, "( ) a z", Options{Parser: ParserLL1, Recover: true})
	if text := render.Plain(run.Doc()); !strings.HasSuffix(text, "Rejected, with 2 errors:\n  "+strings.Join(run.Errors, "\n  ")) {
		t.Errorf("got\n%s", text)
	}
}

func TestLLkShowsWhatItSeesAndWhichRowItUses(t *testing.T) {
	wantTable(t, runOf(t, "S -> a A a a | b A b a; A -> b | ε", "b b a", Options{Parser: ParserLL, K: 2}), `
Matched; Stack; Input; Sees; Action
; S $; b b a $; b b; S -> b A b a
; b A b a $; b b a $; ; match b
b; A b a $; b a $; b a; A -> ε, in the row of A followed by { b a }
b; b a $; b a $; ; match b
b b; a $; a $; ; match a
b b a; $; $; ; accept`)
}

func TestAGrammarsOwnEndMarkerIsShownOnce(t *testing.T) {
	wantTable(t, runOf(t, "S -> a $", "a", Options{Parser: ParserLL, K: 3}), `
Matched; Stack; Input; Sees; Action
; S; a $; a $; S -> a $
; a $; a $; ; match a
a; $; $; ; match $
a $; $; $; ; accept`)
	if film := filmOf(runOf(t, "S -> a $", "a", Options{Parser: ParserLL1})); len(film.Input) != 2 {
		t.Errorf("the film's input is %v", film.Input)
	}
}

func TestAnLRRunNumbersTheNodesInTheOrderOfItsReductions(t *testing.T) {
	wantLines(t, []string{render.Plain(runOf(t, "S -> A b; A -> ε", "b", Options{Parser: ParserSLR}).Doc())}, `
States  Symbols  Input  Action
──────  ───────  ─────  ───────────────
0                b $    reduce A -> ε
0 2     A        b $    shift b
0 2 3   A b      $      reduce S -> A b
0 1     S        $      accept

The tree grows from its leaves, a node for each reduction, in this order:

   S(2)
 ┌──┴──┐
A(1)   b
 │
 ε

Accepted.`)
	for input, want := range map[string]bool{"c": false, "ac": true, strings.Repeat("a", 98) + "b": true, strings.Repeat("a", 99) + "b": false} {
		ending := runOf(t, "S -> a S | b", input, Options{Parser: ParserSLR}).Doc()[1].(display.Ending)
		if got := len(ending) > 1; got != want {
			t.Errorf("%s has trees: %t", input, got)
		}
	}
}

func TestACellShowsTwelveSymbolsAtMost(t *testing.T) {
	a := strings.Repeat("a ", 12)
	rows := rowsOf(runOf(t, "S -> "+a+"b c", a+"b c", Options{Parser: ParserLL1}))
	wantLines(t, []string{rows[2], rows[4], rows[14], rows[15]}, ""+
		"; "+a+"… $; "+a+"…; match a\n"+
		"a a; "+a[4:]+"b c $; "+a[4:]+"b c …; match a\n"+
		a[:23]+"; b c $; b c $; match b\n"+
		"… "+a[2:]+"b; c $; c $; match c")
	for k, want := range map[int]string{12: a[:23], 13: a + "…"} {
		if got := runOf(t, "S -> "+a+"b", a+"b", Options{Parser: ParserLL, K: k}).showView(0, k).String(); got != want {
			t.Errorf("with k = %d it sees %s", k, got)
		}
	}
}

func TestCYKFillsItsTriangleFromTheShortestSpans(t *testing.T) {
	run := runOf(t, "S -> A B | A C; A -> id; B -> b; C -> b", "x b", Options{Parser: ParserCYK})
	wantTable(t, run, "Length; x; b\n2; S;\n1; A; B, C")
	var steps []string
	for i := range run.Steps {
		steps = append(steps, render.Plain(run.StepDoc(i)))
	}
	wantLines(t, steps, `
fill by rule 3: tokens 1 to 1; input x b $
fill by rule 4: tokens 2 to 2; input b $
fill by rule 5: tokens 2 to 2; input b $
fill by rule 1: tokens 1 to 2; input x b $
accept; input $`)
	wantTable(t, runOf(t, "S -> A A; A -> a", "a b", Options{Parser: ParserCYK}), "Length; a; b\n2; -;\n1; A; -")
	for tokens, want := range map[int]int{0: 0, 40: 41, 41: 0} {
		if rows := rowsOf(runOf(t, "S -> a", strings.Repeat("a", tokens), Options{Parser: ParserCYK})); len(rows) != want {
			t.Errorf("%d tokens have %d rows", tokens, len(rows))
		}
	}
	converted := runOf(t, "S -> c U | a b; U -> U", "a b", Options{Parser: ParserCYK})
	if text := render.Plain(converted.Doc()); converted.Outcome != Accepted || len(converted.Notes) != 1 || !strings.HasPrefix(text, "In Chomsky normal form:") {
		t.Errorf("got %q and\n%s", converted.Notes, text)
	}
}

func TestEarleyNamesEachSetOnItsFirstItem(t *testing.T) {
	wantTable(t, runOf(t, "S -> A A a; A -> ε", "a", Options{Parser: ParserEarley}), `
Set; Item; From; By
0; S -> • A A a; 0; predict
; A -> •; 0; predict
; S -> A • A a; 0; complete
; S -> A A • a; 0; complete
1, after a; S -> A A a •; 0; scan`)
}

func TestEveryParserGivesTheSameTreeWithItsTexts(t *testing.T) {
	for _, parser := range Parsers {
		run := runOf(t, "S -> A B; A -> id; B -> b | num", "x 7", Options{Parser: parser})
		want := []int{0, 1, 3}
		if run.bottomUp {
			want = []int{1, 3, 0}
		}
		drawn := trees.Tree{Grammar: run.Grammar, Node: run.Tree}.Doc()[0].(*display.Tree).Line().String()
		if drawn != "[S [A [id 'x']] [B [num '7']]]" || !slices.Equal(run.Rules, want) {
			t.Errorf("%s gives %s by %v", parser, drawn, run.Rules)
		}
	}
	if run := runOf(t, "S -> a b | a c", "a a", Options{Parser: ParserBacktrack}); run.Tree != nil || run.Rules != nil || len(run.Errors) != 1 {
		t.Errorf("when every alternative fails, %v stand, with the errors %q", run.Rules, run.Errors)
	}
}

func TestHowEachRunEnds(t *testing.T) {
	with := func(parser string) Options { return Options{Parser: parser} }
	choosing := func(choices ...int) Options { return Options{Parser: ParserOracle, Choices: choices} }
	const nest, first, second = "S -> a S b | c", "at token 1", "at token 2"
	for _, c := range []struct {
		rules, input string
		options      Options
		want         string
	}{
		{nest, "a c b", choosing(0), "The choices have run out. The focus is S, which has rules 1 and 2."},
		{nest, "a c b", choosing(1), "Rejected " + first + " (a): c does not match a. Other choices may do better."},
		{"S -> A; A -> a", "a", choosing(1), "Rejected " + first + " (a): rule 2 is A -> a, but the focus is S, which has only rule 1. Other choices may do better."},
		{nest, "c", choosing(1, 0), "Accepted. [the input was accepted with 1 choice left over]"},
		{nest, "c", choosing(1), "Accepted."},
		{"S -> x | a b | a c", "a a", with(ParserBacktrack), "Rejected: every alternative fails. The furthest try stopped " + second + " (a): b does not match a."},
		{"S -> a B; B -> ∅", "a a", with(ParserBacktrack), "Rejected: every alternative fails. The furthest try stopped " + second + " (a): B has no rule."},
		{"S -> A a | c; A -> S b", "c", with(ParserBacktrack), "Loops: S comes back into focus with no token read (S => A … => S …), so the form would grow for ever. " +
			"That is left recursion; removing left recursion mends it."},
		{nest, "a b", with(ParserLL1), "Rejected " + second + " (b): S needs a or c."},
		{"S -> S a", "a", with(ParserLL1), "Rejected " + first + " (a): S derives nothing."},
		{"S -> a $", "", with(ParserLL1), "Rejected at the end of the input: S needs a."},
		{"S -> a b $", "a", with(ParserLL1), "Rejected at the end of the input: nothing is left to match b."},
		{"S -> S a | b\n%prefer S -> S a", "b", with(ParserLL1), "Conflict " + first + " (b): the preferred rules loop at M[S, b]."},
		{"S -> a b | a c", "a a", Options{Parser: ParserLL, K: 2}, "Rejected " + second + " (a): S sees a a, but needs a b or a c."},
		{"S -> a b | a c", "a ?", Options{Parser: ParserLL, K: 2}, "Rejected " + second + " (?): S sees a ?, but needs a b or a c."},
		{"S -> a b | a c", "a b", with(ParserLL), "Conflict " + first + " (a): M[S, a] holds rules 1 and 2."},
		{"S -> S a", "a", with(ParserLL), "Rejected " + first + " (a): S derives nothing."},
		{nest, "a b", with(ParserSLR), "Rejected " + second + " (b): state 2 needs a or c."},
		{"S -> S a", "a", with(ParserSLR), "Rejected " + first + " (a): state 0 has no action."},
		{"S -> a | a b", "a b", with(ParserLR0), "Conflict " + second + " (b): state 2 holds shift and reduce by S -> a. The grammar is not LR(0)."},
		{"S -> a", "a", with(ParserCYK), "Accepted: S is in the top cell."},
		{"S -> a", "a a", with(ParserCYK), "Rejected: S is not in the top cell."},
		{"S -> A; A -> a", "a", with(ParserEarley), "Accepted: the last set has S -> A • from 0."},
		{nest, "a c", with(ParserEarley), "Rejected at the end of the input: the last set has no finished S from 0."},
		{nest, "a b", with(ParserEarley), "Rejected " + second + " (b): no item of set 1 can scan it."},
	} {
		run := runOf(t, c.rules, c.input, c.options)
		got := run.verdict.line(run).String()
		if run.Notes != nil {
			got += fmt.Sprint(" ", run.Notes)
		}
		if got != c.want {
			t.Errorf("%s on %q:\n got %s\nwant %s", c.rules, c.input, got, c.want)
		}
	}
}

func TestLeftRecursionGoesRoundThreeTimesOrAsOftenAsTheInputCouldNeed(t *testing.T) {
	if run := runOf(t, "S -> S a | b", "b a a a a a", Options{Parser: ParserBacktrack}); run.Outcome != Loops || len(run.Steps) != 3 {
		t.Errorf("it %s after %d steps", run.Outcome, len(run.Steps))
	}
	if run := runOf(t, "S -> b | S a", "b a a a a a", Options{Parser: ParserBacktrack}); run.Outcome != Accepted {
		t.Errorf("with the way out first, it %s", run.Outcome)
	}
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

func TestARunThatMeetsTheLimitShowsOnlyItsStart(t *testing.T) {
	usual := limit.TraceSteps.Max
	defer func() { limit.TraceSteps.Max = usual }()
	limit.TraceSteps.Max = 50
	run := runOf(t, "S -> a S | b", strings.Repeat("a", 30), Options{Parser: ParserLL1})
	says := sayings(filmOf(run))
	if text := render.Plain(run.Doc()); run.Outcome != AtLimit || says[40] != "And so on." || !strings.Contains(text, "Shown: 40 of 50 steps") {
		t.Errorf("it ends with %q, and shows\n%s", says[len(says)-1], text)
	}
}

func TestOptionsThatAParserCannotFollowAreRefused(t *testing.T) {
	g := runOf(t, "S -> a", "", Options{Parser: ParserLL1, K: 1}).Grammar
	for want, o := range map[string]Options{
		"did you mean lalr?": {Parser: "lalr1"}, "makes its own choices": {Parser: ParserLL1, Choices: []int{}},
		"cannot recover": {Parser: ParserLL, Recover: true}, "takes no k": {Parser: ParserLL1, K: 2},
	} {
		if _, err := Run(ctx, g, parse.Input{}, o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v", o, err)
		}
	}
}
