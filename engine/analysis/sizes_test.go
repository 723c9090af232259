package analysis_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/limit"
)

// numbered writes a piece so many times, with its number for each #.
func numbered(n int, piece, between string) string {
	var pieces []string
	for i := range n {
		pieces = append(pieces, strings.ReplaceAll(piece, "#", strconv.Itoa(i)))
	}
	return strings.Join(pieces, between)
}

func onOneLine(d display.Doc) string { return strings.Join(strings.Fields(render.Plain(d)), " ") }

func limitPrintedRows(t *testing.T, most int) {
	old := limit.PrintedRows.Max
	limit.PrintedRows.Max = most
	t.Cleanup(func() { limit.PrintedRows.Max = old })
}

func TestWhatIsLongIsShortenedJustPastItsBound(t *testing.T) {
	choice := func(n int) string { return "S -> " + numbered(n, "t#", " | ") }
	table := func(text string) display.Doc { return tableOf(t, text).Doc() }
	clashes := func(n int) string { return "S -> " + numbered(n, "t# | t# t#", " | ") }
	for _, c := range []struct {
		bound int
		doc   func(n int) display.Doc
		sign  string
	}{
		{399, func(n int) display.Doc { return table(choice(n)) }, "Is in its row under"},
		{20, func(n int) display.Doc { return table(clashes(n)) }, "Shown: "},
		{20, func(n int) display.Doc { return analysis.PredictTable{Sets: setsOf(t, clashes(n))}.Doc() }, "There are more."},
		{8, func(n int) display.Doc { return table("S -> " + numbered(n, "a t#", " | ")) }, " more"},
		{120, func(n int) display.Doc { return analysis.SetTable{Sets: setsOf(t, choice(n))}.Doc() }, " more"},
		{200, func(n int) display.Doc {
			return display.Doc{setsOf(t, numbered(n, "A# -> ε", "\n")).Nullable.Rounds("is nullable")}
		}, " more"},
		// With a word of n letters, the table is n + 11 wide, and a page is 80.
		{69, func(n int) display.Doc { return table("S -> '" + strings.Repeat("x", n) + "'") }, "1. S -> x"},
		// The rule and its reason take 2n + 24, and there is room for 70.
		{23, func(n int) display.Doc { return table("S -> a | a " + strings.Repeat("x", n)) }, "since a is in FIRST"},
		{99, func(n int) display.Doc {
			wide := "S -> " + numbered(n, "A#", " ") + "\n" + numbered(n, "A# -> t#", "\n")
			return display.Notation{Cells: display.NumberCells}.Apply(table(wide))
		}, "so it is given as a list"},
	} {
		if said := onOneLine(c.doc(c.bound)); strings.Contains(said, c.sign) {
			t.Errorf("at %d there is %q in %.300s", c.bound, c.sign, said)
		}
		if said := onOneLine(c.doc(c.bound + 1)); !strings.Contains(said, c.sign) {
			t.Errorf("past %d there is no %q in %.300s", c.bound, c.sign, said)
		}
	}
}

func TestALargeTableListsTheLookaheadsOfEachRule(t *testing.T) {
	padding := "; U -> " + numbered(140, "t#", " ")
	for text, want := range map[string]string{
		danglingElse:                        "1. S -> i S X i 2. S -> a a 3. X -> e S e 4. X -> ε e $ 5.",
		"%prefer X -> e S\n" + danglingElse: "1. S -> i S X i 2. S -> a a 3. X -> e S e 4. X -> ε $ 5.",
	} {
		if said := onOneLine(tableOf(t, text+padding).Doc()); !strings.Contains(said, want) || strings.Contains(said, "Shown") {
			t.Errorf("%s: %s", text, said)
		}
	}
}

func TestThePrintedRowsAreLimited(t *testing.T) {
	limitPrintedRows(t, 8)
	chain := func(n int) string { return numbered(n, "A# -> t#", "\n") }
	wide := func(n int) string { return chain(n) + " " + numbered(60, "u#", " ") }
	for _, c := range []struct {
		bound int
		doc   func(n int) display.Doc
		sign  string
	}{
		{8, func(n int) display.Doc { return analysis.SetTable{Sets: setsOf(t, chain(n))}.Doc() }, "Shown: 8 of 9 nonterminals"},
		{8, func(n int) display.Doc { return analysis.PredictTable{Sets: setsOf(t, chain(n))}.Doc() }, "Shown: 8 of 9 rules"},
		{8, func(n int) display.Doc { return tableOf(t, wide(n)).Doc() }, "Shown: 8 of 9 rules"},
		{2, func(n int) display.Doc { return tableOf(t, chain(n)).Explain() }, "Shown: 2 of 3 rules"},
	} {
		if said := onOneLine(c.doc(c.bound)); strings.Contains(said, "Shown") {
			t.Errorf("at %d it is cut: %s", c.bound, said)
		}
		if said := onOneLine(c.doc(c.bound + 1)); !strings.Contains(said, c.sign) {
			t.Errorf("past %d there is no %q in %s", c.bound, c.sign, said)
		}
	}
}

func TestTheWorkingOfTheSetsStopsAtTheLimit(t *testing.T) {
	limitPrintedRows(t, 8)
	// Each rule is a gain for FIRST, and the end marker is one for FOLLOW.
	for _, c := range []struct {
		rules, gains int
		only         string
		isCut        bool
	}{
		{6, 6, analysis.FirstSets, false},
		{7, 7, analysis.FirstSets, true},
		{12, 8, analysis.FirstSets, true},
		{12, 0, analysis.NullableSet, false},
	} {
		steps, err := analysis.SetTable{Sets: setsOf(t, numbered(c.rules, "A# -> t#", "\n")), Only: c.only}.Working(t.Context())
		said := fmt.Sprint(steps)
		if err != nil || strings.Count(said, " gains ") != c.gains || strings.Contains(said, "is cut here") != c.isCut {
			t.Errorf("%+v: %s, %v", c, said, err)
		}
	}
}

func TestOnlyTheFirstConflictsAreGrouped(t *testing.T) {
	groups := tableOf(t, "S -> A | A A; A -> "+numbered(2001, "t#", " | ")).Groups()
	if len(groups) != 1 || len(groups[0]) != 2000 {
		t.Errorf("%d groups, the first of %d", len(groups), len(groups[0]))
	}
}
