package lr

import (
	"context"
	"testing"

	"grepl/engine/notation"
)

func firstConflict(t *testing.T, text string) Conflict {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return build(t, g, LALR).Conflicts[0]
}

// The search mostly finds an ambiguity before the proof is tried, so here the proof stands alone.
func TestTheProofHoldsOnlyWhereThereIsNoAmbiguity(t *testing.T) {
	const either = "S -> A L | B R; A -> a; B -> a; "
	for text, isApart := range map[string]bool{
		"E -> E + E | n":                                      false,
		"S -> A | B; A -> a; B -> a":                          false,
		"S -> i S | i S e S | x":                              false,
		either + "L -> x; R -> x":                             false,
		either + "L -> N x; R -> N x; N -> ε":                 false,
		either + "L -> X y; R -> x Y; X -> x; Y -> y":         false,
		either + "L -> x L | y; R -> x x y":                   false,
		either + "L -> x y; R -> x z":                         true,
		either + "L -> x; R -> x z":                           true,
		either + "L -> x z; R -> x":                           true,
		either + "L -> x L | y; R -> x R | z":                 true,
		either + "L -> ( E ) y; R -> ( E ) z; E -> ( E ) | n": true,
	} {
		c := firstConflict(t, text)
		if c.staysApart(t.Context(), [2]Action(c.Actions()), proofSteps) != isApart {
			t.Errorf("%s is proved: %v", text, !isApart)
		}
	}
}

func TestAProofThatIsCutShortProvesNothing(t *testing.T) {
	c := firstConflict(t, "S -> A L | B R; A -> a; B -> a; L -> x L | y; R -> x R | z")
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if actions := [2]Action(c.Actions()); c.staysApart(t.Context(), actions, 1) || c.staysApart(stopped, actions, proofSteps) {
		t.Error("it is proved with no work, or after a stop")
	}
}
