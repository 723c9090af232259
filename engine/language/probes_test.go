package language

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/internal/naive"
)

func TestProbesGoRoundACycleAsFarAsIsAsked(t *testing.T) {
	g := rulesFrom(t, "S -> x A y; A -> a A b | c")
	for _, c := range []struct {
		beyond, reach int
		nestings      []int
	}{
		{0, 0, []int{0, 1, 2, 3, 4, 5, 6, 8, 9, 13, 14, 20, 21}},
		{29, 20, []int{14, 20, 21}},
		{45, 21, []int{40, 41}},
		{200, 1000, []int{160, 161, 320, 321}},
	} {
		var got []int
		for _, each := range deepProbes(ctx, newShape(g), c.beyond, c.reach) {
			word := spelt(g, each.sentence)
			n := strings.Count(word, "a")
			if word != "x"+strings.Repeat("a", n)+"c"+strings.Repeat("b", n)+"y" {
				t.Fatalf("%s is no sentence", word)
			}
			got = append(got, n)
		}
		if !slices.Equal(got, c.nestings) {
			t.Errorf("beyond %d, to %d: got %v", c.beyond, c.reach, got)
		}
	}
}

func TestAProbeIsCutBackToTheLeastThatShowsAFault(t *testing.T) {
	g := rulesFrom(t, "S -> a S b | c")
	round := newProber(ctx, newShape(g)).pumps()[0]
	for least := 1; least <= 13; least++ {
		got := probe{round.times(13), &round, 13}.leastSuch(func(s Sentence) bool { return len(s) > 2*least })
		if len(got) != 2*least+1 {
			t.Errorf("got %s for %d rounds", spelt(g, got), least)
		}
	}
}

func TestACycleBesideEmptySymbolsStillGrows(t *testing.T) {
	g := rulesFrom(t, "S -> S S | a | ε")
	probes := deepProbes(ctx, newShape(g), 0, 0)
	if len(probes) == 0 || len(probes[len(probes)-1].sentence) < 20 {
		t.Errorf("the probes are %v", probes)
	}
}

func TestAContextIsTheShortestAndALongListIsThinnedEvenly(t *testing.T) {
	g := rulesFrom(t, "S -> x x x A | y B; B -> A z; A -> a")
	a, _ := g.Lookup("A")
	if f := newProber(ctx, newShape(g)).outer[a]; spelt(g, f.before) != "y" || spelt(g, f.after) != "z" {
		t.Errorf("the context is %v", f)
	}
	if got := spread([]int{0, 1, 2, 3, 4, 5, 6, 7, 8}, 3); !slices.Equal(got, []int{0, 3, 6}) {
		t.Errorf("kept %v", got)
	}
	if p := (&prober{work: 5}); !p.spend(2) || !p.spend(3) || p.spend(1) {
		t.Error("want just the work that there is to be spent")
	}
}

func TestWhatWasSearchedIsSaidOfAGrammarAndOfAFunction(t *testing.T) {
	for against, want := range map[bool]string{true: "A function can only be tried.", false: "No proof by induction was found"} {
		c := &Comparison{Verdict: Unknown, Checked: 7, probed: 30}
		if against {
			c.described = func(Sentence) (bool, error) { return true, nil }
		}
		d, err := c.Explain(ctx)
		got := strings.Join(strings.Fields(render.Plain(d)), " ")
		if err != nil || !strings.Contains(got, want) || !strings.Contains(got, "up to 7 terminals") || !strings.Contains(got, "30 longer strings") {
			t.Errorf("got %s, %v", got, err)
		}
	}
}

func TestNestedProbesPutEachRuleUnderEachPlace(t *testing.T) {
	g := rulesFrom(t, "S -> A x | y A; A -> B | a B; B -> C | b C; C -> c | d d")
	var got []string
	for _, each := range newProber(ctx, newShape(g)).nested() {
		got = append(got, spelt(g, each.sentence))
	}
	if got, want := slices.Compact(slices.Sorted(slices.Values(got))), naive.Sentences(g, 5); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAFunctionIsAlsoAskedOfPumpedSentences(t *testing.T) {
	g := rulesFrom(t, "S -> a a a a a a a a a a S | b")
	c, err := CompareWith(ctx, g, func(s Sentence) (bool, error) {
		word := spelt(g, s)
		return len(s)%10 == 1 && len(s) < 150 && strings.TrimLeft(word, "a") == "b", nil
	}, 2)
	if err != nil || c.Verdict != Different || c.Side() != 0 {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestNoProbeIsLongerThanTheLimit(t *testing.T) {
	doubling := "; D40 -> d"
	for i := range 40 {
		doubling += fmt.Sprintf("; D%d -> D%d D%d", i, i+1, i+1)
	}
	g := rulesFrom(t, "S -> b A; A -> D0 | c | "+strings.Repeat("a ", longestProbe-1)+" | "+strings.Repeat("e ", longestProbe)+doubling)
	var lengths []int
	for _, each := range deepProbes(ctx, newShape(g), 0, 0) {
		lengths = append(lengths, len(each.sentence))
	}
	if !slices.Equal(lengths, []int{2, longestProbe}) {
		t.Errorf("got the lengths %v", lengths)
	}
}

func TestACycleThatAddsNothingIsNotPumped(t *testing.T) {
	if pumps := newProber(ctx, newShape(rulesFrom(t, "S -> A | a; A -> S"))).pumps(); len(pumps) > 0 {
		t.Errorf("got %v", pumps)
	}
}

func TestSamplesFindAWitnessOnEachSideThatIsWanted(t *testing.T) {
	g, h := rulesFrom(t, "S -> a | b b b"), rulesFrom(t, "S -> a | c c c c")
	c := newComparer(ctx, g, h, 0)
	if err := c.probeBothSides(); err != nil || c.Only[0] == nil || c.Only[1] == nil {
		t.Errorf("got %v, %v", c.Only, err)
	}
	// A witness that is known to be shortest ends the search, unless both are wanted.
	for _, bothSides := range []bool{false, true} {
		c := newComparer(ctx, g, h, 0)
		c.Checked, c.bothSides = 2, bothSides
		if err := c.probeBothSides(); err != nil || c.Only[0] == nil || (c.Only[1] != nil) != bothSides {
			t.Errorf("with both sides %v: %v, %v", bothSides, c.Only, err)
		}
	}
}

func TestTheProofByPairsEndsOnceItsSuspectsTellTheGrammarsApart(t *testing.T) {
	fewer, more := rulesFrom(t, "S -> x A; A -> a"), rulesFrom(t, "S -> x A; A -> a | b")
	for side, c := range []*comparer{newComparer(ctx, more, fewer, 0), newComparer(ctx, fewer, more, 0)} {
		if c.pairProof() != "" || c.Only[side] == nil || spelt(more, c.Only[side].Sentence) != "xb" || c.probed != 1 {
			t.Errorf("got %v after %d probes", c.Only, c.probed)
		}
	}
}
