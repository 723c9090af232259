package lr_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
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

// withStates gives a table that has just so many.
func withStates(t *testing.T, n int, kind string) *lr.Table {
	return tableOf(t, "S -> "+strings.Repeat("a ", n-2), kind)
}

func TestALargeTableIsShortenedJustPastEachBound(t *testing.T) {
	for _, c := range []struct {
		bound int
		doc   func(n int) display.Doc
		sign  string
	}{
		{80, func(n int) display.Doc { return withStates(t, n, lr.SLR).Doc() }, "Each state shows its kernel"},
		{80, func(n int) display.Doc { return working(t, withStates(t, n, lr.LR0)) }, "Shown: 12 of"},
		{80, func(n int) display.Doc { return withStates(t, n, lr.LR0).ExplainItemSets(t.Context()) }, "Shown: 12 of"},
		// A grammar of many rules has them listed only if its states are few.
		{78, func(n int) display.Doc {
			return tableOf(t, "S -> "+numbered(n, "t#", " | "), lr.LR0).ExplainItemSets(t.Context())
		}, "0. S' -> S A state is"},
		// LR(1) has two states for each place in the body of A.
		{37, func(n int) display.Doc {
			return tableOf(t, "S -> a A a | A; A -> "+strings.Repeat("x ", n), lr.LALR).ExplainItemSets(t.Context())
		}, "too many to print and merge"},
		{12, func(n int) display.Doc {
			return tableOf(t, "S -> "+numbered(n, "A t# | a t#", " | ")+"; A -> a", lr.SLR).Doc()
		}, "Shown: 12 of 13 conflicts"},
		{9, func(n int) display.Doc {
			return tableOf(t, "S -> A b | "+numbered(n, "a b t#", " | ")+"; A -> a", lr.SLR).Conflicts[0].Doc()
		}, " more"},
	} {
		if said := onOneLine(c.doc(c.bound)); strings.Contains(said, c.sign) {
			t.Errorf("at %d there is %q", c.bound, c.sign)
		}
		if said := onOneLine(c.doc(c.bound + 1)); !strings.Contains(said, c.sign) {
			t.Errorf("past %d there is no %q in %.300s", c.bound, c.sign, said)
		}
	}
}

func TestALargeTableShowsKernelsAndEmptyRules(t *testing.T) {
	said := onOneLine(tableOf(t, "S -> A "+strings.Repeat("b ", 80)+"; A -> a | ε", lr.LALR).Doc())
	if !strings.Contains(said, "State 0 S' -> • S A -> • { b } State 1 S' -> S • State 2") || strings.Contains(said, "stop after") {
		t.Errorf("%.2000s", said)
	}
}

func TestAHugeTableStopsAtTheLimitAndHasNoPicture(t *testing.T) {
	old := limit.PrintedRows.Max
	limit.PrintedRows.Max = 5
	defer func() { limit.PrintedRows.Max = old }()
	isPicture := func(b display.Block) bool { _, ok := b.(display.Graph); return ok }
	for states, isDrawn := range map[int]bool{1000: true, 1001: false} {
		d := withStates(t, states, lr.LR0).Doc()
		said := onOneLine(d)
		if slices.ContainsFunc(d, isPicture) != isDrawn || !strings.Contains(said, "stop after 5 of the") || strings.Count(said, "•") != 5 {
			t.Errorf("%d states: %.300s", states, said)
		}
	}
}
