package lr

import (
	"fmt"
	"testing"
)

// forksNeeded counts those that the search has made when it finds two trees.
func forksNeeded(t *testing.T, text string) int {
	t.Helper()
	c := firstConflict(t, text)
	s := c.searchForks([2]Action(c.Actions()))
	if s.run(t.Context(), mostForks) == nil {
		t.Fatalf("no ambiguity was found in %s", text)
	}
	return s.made
}

// A table with a thousand conflicts gives each only the quick search, so the usual ambiguities must show early.
func TestTheUsualAmbiguitiesShowInAShortSearch(t *testing.T) {
	const expression = "; E -> E + T | E - T | T; T -> T * F | T / F | F; F -> n | v | - F | ( E ) | v ( E ) | v '[' E ']'"
	for _, text := range []string{
		"S -> if E then S | if E then S else S | while E do S | v = E" + expression,
		"S -> A ( E , E , E ) | B ( E , E , E ); A -> a; B -> a" + expression,
		"S -> A x L y | B x L y; A -> a; B -> a; L -> ε | N L z; N -> ε | n",
	} {
		if forks := forksNeeded(t, text); forks > quickForks/8 {
			t.Errorf("%s needs %d forks", text, forks)
		}
	}
}

func TestAnAmbiguityBeyondTheQuickSearchIsStillFound(t *testing.T) {
	// Both rules of S take any four letters, and only then a y.
	text := "S -> A x L | B x R0; A -> s; B -> s; L -> y; R4 -> y"
	for _, letter := range "abcde" {
		text += fmt.Sprintf("; L -> %c L", letter)
		for i := range 4 {
			text += fmt.Sprintf("; R%d -> %c R%d", i, letter, i+1)
		}
	}
	if forks := forksNeeded(t, text); forks <= quickForks {
		t.Fatalf("the quick search is enough, with %d forks", forks)
	}
	if d := firstConflict(t, text).Diagnose(t.Context()); d.Cause != Ambiguity {
		t.Errorf("the cause is given as %s", d.Cause)
	}
}

func TestASearchWithFewForksEnds(t *testing.T) {
	// The parser can reduce by N -> M and M -> N for ever, but that makes no new fork.
	c := firstConflict(t, "S -> A x N y | B x z; A -> a; B -> a; N -> M | ε; M -> N")
	s := c.searchForks([2]Action(c.Actions()))
	if s.run(t.Context(), quickForks) != nil || !s.isExhausted() {
		t.Errorf("after %d forks it is not at an end", s.made)
	}
}
