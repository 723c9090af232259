package language

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"grepl/engine/internal/naive"
)

// This has the real parser and the real induction, which the test in package pairs leaves out.
func TestVerdictsByPairsAgreeWithEnumeration(t *testing.T) {
	const longest = 6
	proved, toldApart := 0, 0
	for seed := range 300 {
		g := naive.Random(seed)
		h := naive.Mutant(g, rand.New(rand.NewPCG(uint64(seed), 1)))
		c := newComparer(t.Context(), g, h, Unbounded)
		words := [2][]string{naive.Sentences(g, longest), naive.Sentences(h, longest)}
		if c.pairProof() != "" {
			if proved++; !slices.Equal(words[0], words[1]) {
				t.Fatalf("seed %d: a false proof for\n%s\nand\n%s", seed, naive.Text(g), naive.Text(h))
			}
		}
		for side, w := range c.Only {
			if w == nil || len(w.Sentence) > longest {
				continue
			}
			word := strings.Join(w.Word(), "")
			if toldApart++; !slices.Contains(words[side], word) || slices.Contains(words[1-side], word) {
				t.Fatalf("seed %d: %q does not tell apart\n%s\nand\n%s", seed, word, naive.Text(g), naive.Text(h))
			}
		}
	}
	if proved < 50 || toldApart < 50 {
		t.Errorf("only %d were proved, and %d told apart", proved, toldApart)
	}
}
