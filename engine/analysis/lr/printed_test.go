package lr_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/display/recorded"
	"grepl/engine/display/render"
	"grepl/engine/notation"
)

func tableOf(t *testing.T, text, kind string) *lr.Table {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	table, err := lr.Build(t.Context(), g, kind)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func working(t *testing.T, table *lr.Table) display.Doc {
	t.Helper()
	d, err := table.Explain(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func onOneLine(d display.Doc) string { return strings.Join(strings.Fields(render.Plain(d)), " ") }

func TestTablesAndTheirWorkingAreAsRecorded(t *testing.T) {
	var out recorded.Outputs
	for _, c := range []struct{ text, kind string }{
		{"S -> a S | ε", lr.LR0},
		{"S -> S' | S; S' -> a", lr.SLR},
		{"%left +\nE -> E + E | E ! | n", lr.LALR},
		{"S -> A b | U; A -> a; U -> U u", lr.LR1},
	} {
		out.Add(c.kind+" table of "+c.text, tableOf(t, c.text, c.kind).Doc())
	}
	for _, c := range []struct{ text, kind string }{
		{"S -> a", lr.LR0},
		{"S -> A b; A -> ε", lr.SLR},
		{"S -> ( S ) | x", lr.LALR},
	} {
		out.Add(c.kind+" working of "+c.text, working(t, tableOf(t, c.text, c.kind)))
	}
	out.Add("lalr automaton of S -> a", tableOf(t, "S -> a", lr.LALR).ExplainItemSets(t.Context()))
	out.Add("slr automaton of S -> a", tableOf(t, "S -> a", lr.SLR).ExplainItemSets(t.Context()))
	out.Check(t, "testdata/tables.txt")
}

func TestWhatPrecedenceDidIsSaid(t *testing.T) {
	for text, want := range map[string]string{
		"%left +\nE -> E + E | n":           "The LALR(1) table has 5 states, and no conflict left. Precedence settled 1 conflict.",
		"%left +\nE -> E + E | E ! | n":     "State Next Had Keeps ───── ──── ───── ───── 5 + s3/r1 r1 ACTION",
		"%left +\nE -> E + E | ( E ) | n":   "I1 J1 E' -> E • { $ } E -> E • + E { +, $ } I2",
		"%right +\nE -> E + E | n":          "4 + s3/r1 s3 ACTION",
		"%left a\nS -> A a | a a b; A -> a": "That leaves 2 states out of reach, so the table numbers the rest again.",
	} {
		if said := onOneLine(working(t, tableOf(t, text, lr.LALR))); !strings.Contains(said, want) {
			t.Errorf("%s: no %q in %s", text, want, said)
		}
	}
}

// stateAfter gives the state that some symbols lead to.
func stateAfter(table *lr.Table, names string) lr.State {
	state := 0
	for name := range strings.FieldsSeq(names) {
		x, _ := table.Grammar().Lookup(name)
		state = table.Goto(state, x)
	}
	return lr.State{Table: table, Number: state}
}

func TestEachCellHasItsReason(t *testing.T) {
	const list, sums = "S -> a | a S | b", "%left +\nE -> E + E | n"
	for _, c := range []struct{ text, kind, after, symbol, want string }{
		{list, lr.SLR, "", "a", "S -> • a has • before a"},
		{list, lr.SLR, "", "S", "S' -> • S has • before S"},
		{list, lr.SLR, "", "$", "no item of its state, which has S' -> • S, has • before $"},
		{list, lr.SLR, "S", "$", "S' -> S • accepts on $"},
		{"S -> a '$' b", lr.SLR, "a", "$", "S -> a • $ b has • before '$'"},
		{list, lr.SLR, "S", "a", "no item of its state, which has S' -> S •, has • before a"},
		{list, lr.SLR, "a", "b", "S -> • b has • before b"},
		{list, lr.SLR, "a", "$", "S -> a • reduces on FOLLOW(S) = { $ }"},
		{list, lr.SLR, "b", "a", "S -> b • reduces on FOLLOW(S) = { $ }"},
		{list, lr.SLR, "b", "S", "no item of its state, which has S -> b •, has • before S"},
		{list, lr.LALR, "b", "$", "S -> b • reduces on its lookaheads { $ }"},
		{list, lr.LR0, "a", "b", "S -> • b has • before b; S -> a • reduces on every terminal"},
		{"S -> A x | a y; A -> a", lr.SLR, "a", "x", "A -> a • reduces on FOLLOW(A) = { x }"},
		{"S -> A x | a y; A -> a", lr.SLR, "a", "$", "A -> a • reduces on FOLLOW(A) = { x }"},
		{"S -> A x | a y; A -> a", lr.SLR, "a", "a", "no item of its state, which has S -> a • y and A -> a •, has • before a; A -> a • reduces on FOLLOW(A) = { x }"},
		{sums, lr.LALR, "E + E", "+", "E -> E • + E has • before +, but precedence takes that shift away; E -> E + E • reduces on { +, $ }, once precedence is applied"},
	} {
		table := tableOf(t, c.text, c.kind)
		x, ok := table.Grammar().Lookup(c.symbol)
		if !ok {
			x = table.Grammar().End()
		}
		if got := stateAfter(table, c.after).Settles(x).String(); got != c.want {
			t.Errorf("%s, after %q on %s:\n got %s\nwant %s", c.text, c.after, c.symbol, got, c.want)
		}
	}
}

func TestThePictureHasEachGotoAndMarksConflicts(t *testing.T) {
	var got []string
	for _, block := range tableOf(t, "S -> a | a S", lr.LR0).Doc() {
		graph, ok := block.(display.Graph)
		if !ok {
			continue
		}
		nodes, edges := graph()
		for _, n := range nodes {
			got = append(got, fmt.Sprint(n.Lines[0], " of ", len(n.Lines)-1, " ", n.Marked))
		}
		for _, e := range edges {
			got = append(got, fmt.Sprint(e.From, " ", e.Label, " ", e.To))
		}
	}
	const want = "State 0 of 3 false; State 1 of 1 false; State 2 of 4 true; State 3 of 1 false; 0 S 1; 0 a 2; 2 S 3; 2 a 2"
	if strings.Join(got, "; ") != want {
		t.Errorf("got %q", got)
	}
}

func TestOnlyACellWithSeveralActionsIsMarked(t *testing.T) {
	var marked []string
	for _, row := range tableOf(t, "E -> E + E | n", lr.SLR).Grid().Rows {
		for _, cell := range row {
			if len(cell) > 0 && slices.Equal(cell, display.Bad(cell.String())) {
				marked = append(marked, cell.String())
			}
		}
	}
	if !slices.Equal(marked, []string{"s3/r1"}) {
		t.Errorf("got %q", marked)
	}
}
