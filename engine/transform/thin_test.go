package transform_test

import (
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/transform"
)

// unmendable gives a grammar with so many conflicts that no move mends, and so many more symbols.
func unmendable(conflicts, padding int) string {
	return "S -> " + repeated(conflicts, "k# P#", " | ") + " | " + strings.Repeat("z ", padding) + "\n" +
		repeated(conflicts, "P# -> A# | B#; A# -> a A# b | x; B# -> a B# c | y", "\n")
}

// symbolsOffered counts what the search gives to a prover that proves nothing.
func symbolsOffered(t *testing.T, text string, o transform.LL1Options) (symbols int) {
	o.Proves = func(_, h *grammar.Grammar) bool {
		symbols += h.Size()
		return false
	}
	towardsLL1(o, "").on(t, text)
	return symbols
}

func TestProofsAreTriedOnlyOnAnExerciseOrAGrammarThatIsNearlyThere(t *testing.T) {
	const elsePart = "\nS -> i S X; X -> e S | ε"
	for _, c := range []struct {
		name, text string
		isTried    bool
	}{
		{"4 conflicts in 80 symbols", unmendable(4, 19), true},
		{"4 conflicts in 81 symbols", unmendable(4, 20), false},
		{"3 conflicts in 96 symbols", unmendable(3, 50), true},
		{"1 conflict in 300 symbols", unmendable(1, 284), true},
		{"1 conflict in 301 symbols", unmendable(1, 285), false},
		{"a conflict and an else in a large grammar", unmendable(1, 80) + elsePart, false},
		{"no conflict left in a large grammar", "S -> a | a " + strings.Repeat("z ", 80), false},
		{"only an else", "S -> a" + elsePart, false},
	} {
		if got := symbolsOffered(t, c.text, transform.LL1Options{}) > 0; got != c.isTried {
			t.Errorf("%s: proofs were tried: %v", c.name, got)
		}
	}
	if symbolsOffered(t, unmendable(1, 1), transform.LL1Options{Apart: true}) > 0 {
		t.Error("proofs were tried, though a scheme could not follow their steps")
	}
}

func TestTheWorkOfProofsIsBounded(t *testing.T) {
	const bound, largest = 12_000, 300
	text := unmendable(1, 1) + "\nS -> " + repeated(90, "t# z", " | ")
	if symbols := symbolsOffered(t, text, transform.LL1Options{}); symbols < bound-largest || symbols > bound+largest {
		t.Errorf("the prover was given %d symbols", symbols)
	}
}
