package automaton

import (
	"fmt"
	"testing"

	"grepl/engine/limit"
	"grepl/engine/notation"
)

func converted(t *testing.T, text string) (*NFA, bool) {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return FromGrammar(g, []string{"a", "b"})
}

func TestOnlyRecursionOnOneSideIsConverted(t *testing.T) {
	for text, want := range map[string]string{
		"S -> a S | b b":             "[1 1]",
		"S -> T a; T -> S | T b | b": "[1 0]",
		"S -> a b | a S U; U -> U U": "[0 1]",
		"S -> a S | S b | a":         "not converted",
		"S -> a S b | a | a S":       "not converted",
	} {
		got := "not converted"
		if n, ok := converted(t, text); ok {
			shortest, _ := n.Minimal(limit.SetWork.Meter(t.Context()), 0, 1, 2).Shortest()
			got = fmt.Sprint(shortest)
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestTheSubsetConstructionKeepsToItsBudget(t *testing.T) {
	// To know the last letter but one takes four states.
	n, _ := converted(t, "S -> a S | b S | a a | a b")
	states := len(n.Determinise(0, 1, 2, Budget{States: 100, Work: new(1000)}).Next)
	for _, c := range []struct {
		states, work int
		fits         bool
	}{{states, 1000, true}, {states - 1, 1000, false}, {states, n.States(), false}} {
		if fits := n.Determinise(0, 1, 2, Budget{c.states, &c.work}) != nil; fits != c.fits || states < 4 {
			t.Errorf("%d states fit in %+v: %v", states, c, fits)
		}
	}
}
