package language

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/internal/graph"
	"grepl/engine/internal/naive"
	"grepl/engine/notation"
	"grepl/engine/transform"
)

var ctx = context.Background()

func spelt(g *grammar.Grammar, s Sentence) string { return strings.Join(g.Names(s), "") }

func TestSentencesAndSamples(t *testing.T) {
	for seed := range 600 {
		g := naive.Random(seed)
		want := naive.Sentences(g, 5)
		all, err := Sentences(ctx, g, 5, Unbounded)
		var got []string
		for _, s := range all {
			got = append(got, spelt(g, s))
		}
		if err != nil || !slices.IsSortedFunc(got, func(a, b string) int { return len(a) - len(b) }) || !slices.Equal(slices.Sorted(slices.Values(got)), want) {
			t.Fatalf("seed %d: got %q, want %q; %v\n%s", seed, got, want, err, naive.Text(g))
		}
		if few, _ := Sentences(ctx, g, 5, 3); !slices.EqualFunc(few, all[:min(3, len(all))], slices.Equal) {
			t.Fatalf("seed %d: the first three are %v, of %v", seed, few, all)
		}
		if longest := newShape(g).longest(); longest < 5 && (len(got) > 0 && len(got[len(got)-1]) != longest || len(naive.Sentences(g, 7)) > len(want)) ||
			longest >= 5 && longest < graph.Far && !slices.ContainsFunc(naive.Sentences(g, min(longest, 9)), func(s string) bool { return len(s) >= 5 }) && longest <= 9 {
			t.Fatalf("seed %d: the longest sentence is said to have length %d\n%s", seed, longest, naive.Text(g))
		}
		length := seed % 6
		drawn, err := Sample(ctx, g, 4, length, int64(seed))
		exists := slices.ContainsFunc(want, func(s string) bool { return len(s) == length })
		if err != nil || (len(drawn) == 4) != exists || slices.ContainsFunc(drawn, func(s Sentence) bool { return len(s) != length || !slices.Contains(want, spelt(g, s)) }) {
			t.Fatalf("seed %d: sample %v, %v\n%s", seed, drawn, err, naive.Text(g))
		}
	}
}

func TestCompareNeverMisleads(t *testing.T) {
	verdicts := map[Verdict]int{}
	for seed := range 300 {
		g := naive.Random(seed)
		r, _ := transform.ToCNF(ctx, g)
		h := r.Grammar.Spec().Build() // with no memory of where it came from
		if seed%2 == 0 && len(h.Rules()) > 0 {
			h = h.Remove([]int{seed % len(h.Rules())})
		}
		if seed == 1 { // random grammars are all decided
			g, _ = notation.Read("S -> X X S | ε; X -> a | b", notation.Options{})
			h, _ = notation.Read("S -> P | N; P -> a P a | b P b | ε; N -> a N a | b N b | a T b | b T a; T -> a U | b U | ε; U -> a T | b T", notation.Options{})
		}
		c, err := Compare(ctx, g, h, []int{2, 5}[seed/2%2])
		if err != nil {
			t.Fatal(err)
		}
		verdicts[c.Verdict]++
		agree := func(n int) bool { return slices.Equal(naive.Sentences(g, n), naive.Sentences(h, n)) }
		switch w := c.Only[c.Side()]; c.Verdict {
		case Equal, Unknown:
			if !agree(map[Verdict]int{Equal: 6, Unknown: c.Checked}[c.Verdict]) {
				t.Fatalf("seed %d: %s (%s)\n%s\n%s", seed, c.Verdict, c.Reason, naive.Text(g), naive.Text(h))
			}
		case Different:
			word, n := spelt(w.Grammar, w.Sentence), len(w.Sentence)
			if seed%2 == 1 || n <= 7 && (slices.Contains(naive.Sentences(h, n), word) || !slices.Contains(naive.Sentences(g, n), word) || w.shortest && n > 0 && !agree(n-1)) {
				t.Fatalf("seed %d: %q is no shortest difference\n%s\n%s", seed, word, naive.Text(g), naive.Text(h))
			}
		}
	}
	if len(verdicts) < 3 {
		t.Errorf("not every verdict was tried: %v", verdicts)
	}
}

func TestRegularProofAgreesWithEnumeration(t *testing.T) {
	decided := 0
	for seed := range 3000 {
		g, h := naive.Random(seed%60), naive.Random(60+seed/60)
		if _, word, ok := compareRegular(g, h, newAlphabet(g, h)); ok {
			decided++
			same := func(n int) bool { return n < 0 || slices.Equal(naive.Sentences(g, n), naive.Sentences(h, n)) }
			if side, _, _ := compareRegular(g, h, newAlphabet(g, h)); side < 0 && !same(5) || side >= 0 && (same(len(word)) || !same(len(word)-1)) {
				t.Fatalf("side %d, length %d:\n%s\n%s", side, len(word), naive.Text(g), naive.Text(h))
			}
		}
	}
	if decided < 100 {
		t.Errorf("only %d pairs were regular", decided)
	}
}

func TestCompareWithAFunction(t *testing.T) {
	for seed := range 100 {
		g := naive.Random(seed)
		if g.NumTerminals() == 0 {
			continue
		}
		odd, sentences := strings.Repeat(g.Bare(grammar.Terminal(0)), seed%4), naive.Sentences(g, 3)
		c, err := CompareWith(ctx, g, func(s Sentence) (bool, error) {
			return slices.Contains(sentences, spelt(g, s)) != (spelt(g, s) == odd), nil
		}, 3)
		if err != nil || c.Verdict != Different || spelt(g, c.Only[c.Side()].Sentence) != odd || (c.Side() == 0) != slices.Contains(sentences, odd) {
			t.Fatalf("seed %d: %+v, %v", seed, c, err)
		}
	}
}

func TestAmbiguityAgreesWithCountingTrees(t *testing.T) {
	for seed := range 300 {
		g := naive.Random(seed)
		shortest := 5
		for _, s := range naive.Sentences(g, 4) {
			if naive.Trees(g, s, 30, 2) > 1 {
				shortest = min(shortest, len(s))
			}
		}
		a, err := FindAmbiguity(ctx, g, 4)
		if err != nil {
			t.Fatal(err)
		}
		if a.Verdict == Ambiguous && (min(len(a.Witness.Sentence), 5) != shortest || naive.Trees(g, spelt(g, a.Witness.Sentence), 40, 2) < 2) || a.Verdict != Ambiguous && shortest < 5 {
			t.Fatalf("seed %d: %s, want length %d\n%s", seed, a.Line(), shortest, naive.Text(g))
		}
	}
}

func TestMoreTerminalsThanAByteHolds(t *testing.T) {
	const letters = 300
	var rules []string
	for i := range letters {
		rules = append(rules, fmt.Sprintf("A -> 't%d'", i))
	}
	g, err := notation.Read("S -> A A\n"+strings.Join(rules, "\n"), notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	all, err := Sentences(ctx, g, 2, Unbounded)
	if err != nil || len(all) != letters*letters {
		t.Fatalf("got %d sentences; %v", len(all), err)
	}
	for k, s := range all {
		if got, want := strings.Join(g.Names(s), " "), fmt.Sprintf("t%d t%d", k/letters, k%letters); got != want {
			t.Fatalf("sentence %d is %s, want %s", k, got, want)
		}
	}
	c, err := Compare(ctx, g, g.Remove([]int{280}), Unbounded)
	if err != nil || c.Only[0] == nil || !slices.Equal(g.Names(c.Only[0].Sentence), []string{"t0", "t279"}) {
		t.Errorf("got %+v; %v", c, err)
	}
}
