package lr_test

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/limit"
)

func TestItemSetsHaveTheLookaheadsOfTheirKind(t *testing.T) {
	for kind, want := range map[string]string{
		lr.SLR:  "2.1 [] 2.0 [] 3.0 []",
		lr.LALR: "2.1 [c d $] 2.0 [c d $] 3.0 [c d $]",
		lr.LR1:  "2.1 [c d] 2.0 [c d] 3.0 [c d]",
	} {
		table := tableOf(t, "S -> C C; C -> c C | d", kind)
		sets, err := table.ItemSets(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		state := stateAfter(table, "c").Number
		var got []string
		for _, item := range sets[state].Items {
			lookaheads := display.Each(sets[state].Lookaheads[item], table.Grammar().ShowLookahead)
			got = append(got, fmt.Sprintf("%d.%d %s", item.Rule+1, item.Dot, lookaheads))
		}
		if strings.Join(got, " ") != want || sets[0].Items[0] != (lr.Item{Rule: lr.AddedRule}) || len(table.Prefix(state)) != 1 {
			t.Errorf("%s: %s", kind, got)
		}
	}
}

// kernelLookaheads lists those of the first item of each state.
func kernelLookaheads(t *testing.T, table *lr.Table) string {
	t.Helper()
	sets, err := table.ItemSets(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var all [][]display.Line
	for _, set := range sets {
		all = append(all, display.Each(set.Lookaheads[set.Items[0]], table.Grammar().ShowLookahead))
	}
	return fmt.Sprint(all)
}

func TestAWholeTableHasTheItemsOfRulesThatNeverFinish(t *testing.T) {
	g := tableOf(t, "S -> A U | A b; A -> a; U -> u U", lr.LALR).Grammar()
	whole, err := lr.BuildWhole(t.Context(), g, lr.LALR)
	if err != nil {
		t.Fatal(err)
	}
	// The states are those after nothing, S, A, a, A U, A b, A u and A u U.
	if got := kernelLookaheads(t, whole); got != "[[$] [$] [$] [b u] [$] [$] [$] [$]]" {
		t.Errorf("got %s", got)
	}
	if said := onOneLine(working(t, whole)); !strings.Contains(said, "I3 J3 A -> a • { b, u }") {
		t.Errorf("the working leaves them out: %s", said)
	}
}

func TestStatesThatPrecedenceCutsOffAreDropped(t *testing.T) {
	table := tableOf(t, "%left a\nS -> a a b | A a c; A -> a", lr.LALR)
	// The states are those after nothing, S, a, A, A a and A a c.
	if got := kernelLookaheads(t, table); got != "[[$] [$] [$] [$] [$] [$]]" {
		t.Errorf("got %s", got)
	}
	if last := stateAfter(table, "A a c"); last.Number != 5 || last.Kernel().String() != "S -> A a c •  { $ }" {
		t.Errorf("A a c leads to state %d", last.Number)
	}
}

func TestALookaheadIsPassedOnThroughRulesInAnyOrder(t *testing.T) {
	table := tableOf(t, "S -> C x | B y | A z; C -> c; B -> C; A -> B", lr.LR1)
	if got := stateAfter(table, "c").Items()[0].String(); got != "C -> c •  { x, y, z }" {
		t.Errorf("got %s", got)
	}
}

func TestATableStopsAtItsLimits(t *testing.T) {
	g := tableOf(t, "S -> a S | b", lr.LALR).Grammar() // its closures have 3, 1, 3, 1 and 1 items
	for items, fits := range map[int]bool{9: true, 8: false} {
		if _, err := lr.BuildWithin(t.Context(), g, lr.LALR, items); limit.Met(err) == fits {
			t.Errorf("with %d items: %v", items, err)
		}
	}
}
