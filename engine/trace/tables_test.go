package trace

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar/trees"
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

func TestAStepKnowsItsFocusStackAndTree(t *testing.T) {
	const rules = "S -> A c; A -> id b"
	down, up := runOf(t, rules, "x b c", Options{Parser: ParserLL}), runOf(t, rules, "x b c", Options{Parser: ParserSLR})
	g, step := down.Grammar, down.Steps[3]
	focus, _ := down.Focus(step)
	tree := trees.Tree{Grammar: g, Node: down.TreeBefore(step)}.Doc()[0].(*display.Tree).Line()
	got := fmt.Sprintf("%s %s %s %s", g.Name(focus), g.Names(down.Stack(step)), tree, filmOf(down).Shots[3].Stack)
	if got != "b [c] [S [A [id 'x'] b] c] b c" {
		t.Errorf("got %s", got)
	}
	wantLines(t, []string{render.Plain(down.StepDoc(3))}, "match b; input b c $; stack b c")
	_, hasFocusAtEnd := down.Focus(down.Steps[5])
	_, hasFocusBottomUp := up.Focus(up.Steps[2])
	if stack := up.Grammar.Names(up.Stack(up.Steps[2])); hasFocusAtEnd || hasFocusBottomUp || !slices.Equal(stack, []string{"b", "id"}) {
		t.Errorf("the LR stack is %v", stack)
	}
}

func TestTheKeyOfALargeGrammarHasTheRulesThatTheRunUses(t *testing.T) {
	rules := "S -> " + strings.Join(strings.Split("abcdefghijklmnopqrstuvwxy", ""), " | ")
	wantLines(t, []string{render.Plain(runOf(t, rules, "c", Options{Parser: ParserOracle}).Doc()[:1])}, "3. S -> c")
}
