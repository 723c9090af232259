package language

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/limit"
)

func TestASamplerPaysForEachEighthCutThatItTries(t *testing.T) {
	s := &sampler{lengths: make([][]int, 1), can: [][]bool{make([]bool, 20)}}
	for length := 1; length <= 17; length++ {
		s.lengths[0] = append(s.lengths[0], length)
	}
	if cuts := s.cuts([2]int{0, 0}, 19, 1); cuts != nil || s.room != -2 {
		t.Errorf("it found %v, for %d", cuts, -s.room)
	}
}

func TestAFiniteLanguageIsListedWholeOnlyBelowTheLongestSentence(t *testing.T) {
	usual, _ := bounds(Unbounded)
	most := limit.SentenceLength.Max
	for longest, want := range map[int]int{most - 1: most - 1, most: min(usual, most)} {
		g := rulesFrom(t, "S -> "+strings.Repeat("a ", longest))
		if c := newComparer(ctx, g, g, Unbounded); c.length != want {
			t.Errorf("a sentence of %d is searched up to %d", longest, c.length)
		}
	}
}

func TestOnlySmallGrammarsAreShownTransformed(t *testing.T) {
	const optional = " | N N N N N N N; N -> n | ε" // beyond the induction
	short := rulesFrom(t, "S -> ( S )"+optional)
	padded := func(symbols int) *grammar.Grammar {
		return rulesFrom(t, fmt.Sprintf("T -> ( T ) | U; U -> ( T )%s; Unused -> %s", optional, strings.Repeat("u ", symbols)))
	}
	for size, want := range map[int]bool{small: true, small + 1: false} {
		long := padded(size - padded(1).Size() + 1)
		for _, pair := range [][2]*grammar.Grammar{{short, long}, {long, short}} {
			reason, _ := alikeAfterTransforms(ctx, pair[0], pair[1])
			d, err := (&Comparison{Verdict: Equal, Reason: reason, grammars: pair}).Explain(ctx)
			if got := render.Plain(d); err != nil || reason == "" || strings.Contains(got, "Those transforms") != want {
				t.Errorf("a size of %d gives %s, %v", long.Size(), got, err)
			}
		}
	}
}
