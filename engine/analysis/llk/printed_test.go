package llk

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"grepl/engine/display/recorded"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
)

func tableOf(t *testing.T, text string, k int) *Table {
	t.Helper()
	table, err := NewTable(t.Context(), read(t, text), k)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

const needsFullTable = "S -> a A a a | b A b a; A -> b | ε"

func TestTablesAreAsRecorded(t *testing.T) {
	var out recorded.Outputs
	for _, c := range []struct {
		text string
		k    int
	}{
		{"S -> a S | b", 1},
		{"S -> a | a b", 2},
		{needsFullTable, 2},
		{needsFullTable + "; S -> c c | c c c", 2},
		{"S -> B A x; B -> b b; A -> a | a x", 2},
		{"S -> S a | b", 2},
		{"S -> a S", 2},
	} {
		out.Add(fmt.Sprintf("k = %d for %s", c.k, c.text), tableOf(t, c.text, c.k).Doc())
	}
	out.Check(t, "testdata/tables.txt")
}

// numbered writes a piece so many times, with its number for each #.
func numbered(n int, piece, between string) string {
	var pieces []string
	for i := range n {
		pieces = append(pieces, strings.ReplaceAll(piece, "#", strconv.Itoa(i)))
	}
	return strings.Join(pieces, between)
}

func TestALargeTableIsShortenedJustPastEachBound(t *testing.T) {
	for _, c := range []struct {
		bound int
		text  func(n int) string
		sign  string
	}{
		{10, func(n int) string { return "S -> " + numbered(n, "t# | t# x", " | ") }, "The other 1 are in"},
		{8, func(n int) string { return "S -> " + numbered(n, "a t#", " | ") }, "and 1 more"},
		{39, func(n int) string { return "S -> " + strings.Repeat("x ", n-1) + "A y; A -> a | a b" }, "where A is followed by { y }"},
		{100, func(n int) string { return "S -> " + numbered(n, "t#", " | ") + "; " + numbered(49, "U# -> t0", "; ") }, "too many to print"},
	} {
		for n, want := range map[int]bool{c.bound: false, c.bound + 1: true} {
			said := strings.Join(strings.Fields(render.Plain(tableOf(t, c.text(n), 1).Doc())), " ")
			if strings.Contains(said, c.sign) != want {
				t.Errorf("at %d, is there %q in %.300s", n, c.sign, said)
			}
		}
	}
}

func TestARowKnowsWhatMayComeNext(t *testing.T) {
	table := tableOf(t, needsFullTable, 2)
	g := table.Grammar
	a, _ := g.LookupTerminal("a")
	b, _ := g.LookupTerminal("b")
	start := table.Start()
	if !start.Allows(NewWord(g, a)) || !start.Allows(NewWord(g, b, b)) || start.Allows(NewWord(g, b, a)) {
		t.Error("a sentence starts with a or with b b, and never with b a")
	}
	if start.Allows(NewWord(g, g.End())) || table.Split(g.Start()) || !table.Split(1) {
		t.Error("no sentence is empty, and only A has two rows")
	}
	for most, want := range map[int]string{2: "[a a a b …]", 3: "[a a a b b b]"} {
		if got := fmt.Sprint(ShowSome(g, start.Lookaheads(), most)); got != want {
			t.Errorf("the first %d are %s", most, got)
		}
	}
}

func TestTheEmptyWordAndTheEndMarkerComeLast(t *testing.T) {
	g := read(t, "Z -> S $ | x S y $; S -> a | ε")
	first, errFirst := First(t.Context(), g, 2, []grammar.Symbol{1})
	follow, errFollow := Follow(t.Context(), g, 2, 1)
	if got := fmt.Sprint(ShowEach(g, first), ShowEach(g, follow), errFirst, errFollow); got != "[a ε] [y $ $] <nil> <nil>" {
		t.Errorf("got %s", got)
	}
}
