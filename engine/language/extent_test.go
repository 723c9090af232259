package language

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/internal/graph"
	"grepl/engine/internal/naive"
	"grepl/engine/language/internal/automaton"
	"grepl/engine/limit"
	"grepl/engine/notation"
)

func rulesFrom(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// Proofs about finite languages rest on this length.
func TestTheLongestSentence(t *testing.T) {
	for text, want := range map[string]int{
		"S -> S a":                       -1,
		"S -> ε":                         0,
		"S -> S S | ε":                   0,
		"S -> S | a":                     1,
		"S -> S N | a b; N -> N N | ε":   2,
		"S -> A A b | c; A -> a a | ε":   5,
		"S -> a | U S; U -> U u":         1,
		"S -> a; U -> u U | u":           1,
		"S -> S S | a":                   graph.Far,
		"S -> A b; A -> N A | a; N -> n": graph.Far,
	} {
		if got := newShape(rulesFrom(t, text)).longest(); got != want {
			t.Errorf("%s: got %d, want %d", text, got, want)
		}
	}
}

func TestProbesAreNewLongerSentencesShortestFirst(t *testing.T) {
	const beyond, most = 2, 6
	checked := 0
	for seed := range 100 {
		g := naive.Random(seed)
		sentences, seen, last := naive.Sentences(g, most), map[string]bool{}, beyond+1
		for _, s := range probes(ctx, newShape(g), nil, beyond, 60) {
			word := spelt(g, s)
			if len(s) < last || seen[word] || len(s) <= most && !slices.Contains(sentences, word) {
				t.Fatalf("seed %d: %q\n%s", seed, word, naive.Text(g))
			}
			seen[word], last = true, len(s)
			checked++
		}
	}
	if checked < 100 {
		t.Errorf("only %d probes were made", checked)
	}
}

func TestSamplesDifferWhileTheyCan(t *testing.T) {
	for _, text := range []string{"S -> a S | b S | ε", "S -> S a | S b | ε", "S -> S S | a | b"} {
		g := rulesFrom(t, text)
		drawn, err := Sample(ctx, g, 10, 3, 1)
		if err != nil || len(drawn) != 10 {
			t.Fatal(drawn, err)
		}
		seen := map[string]bool{}
		for _, s := range drawn[:8] {
			seen[spelt(g, s)] = true
		}
		if len(seen) != 8 {
			t.Errorf("%s: the first eight are %v", text, seen)
		}
	}
}

func TestTooMuchIsRefusedByItsOwnLimit(t *testing.T) {
	g := rulesFrom(t, "S -> a S | a")
	for _, c := range []struct {
		count, length int
		want          limit.Limit
	}{
		{1, limit.SentenceLength.Max + 1, limit.SentenceLength},
		{limit.Sentences.Max + 1, 1, limit.Sentences},
		{limit.Sentences.Max, limit.SentenceLength.Max, limit.SentenceWork},
	} {
		if _, err := Sample(ctx, g, c.count, c.length, 0); err == nil || !strings.Contains(err.Error(), c.want.Name) {
			t.Errorf("%d of length %d: %v", c.count, c.length, err)
		}
	}
	if _, err := Sentences(ctx, rulesFrom(t, "S -> a S | b S | ε"), 30, Unbounded); !limit.Met(err) {
		t.Errorf("got %v", err)
	}
}

func TestAnEnumeratorThatRunsOutSaysSo(t *testing.T) {
	g := rulesFrom(t, "S -> a S | b S | ε")
	for _, work := range []int{0, 10, 100, 1000, 10_000} {
		list := newEnumerator(newShape(g), newAlphabet(g), 1<<20, work)
		listed := 0
		for length := 0; ; length++ {
			words, ok := list.next(ctx)
			if !ok {
				break
			}
			if length > 0 {
				listed += words.count
			}
			if words.count != 1<<length || listed > work {
				t.Fatalf("with %d of work, %d words of length %d", work, words.count, length)
			}
		}
		if listed < work/10-1 {
			t.Errorf("%d of work lists only %d words", work, listed)
		}
	}
}

func TestAFunctionIsAskedOfLongerStringsAndNearMisses(t *testing.T) {
	g := rulesFrom(t, "S -> a S b | ε")
	nested := func(s string) bool { return s == strings.Repeat("a", len(s)/2)+strings.Repeat("b", len(s)/2) }
	for name, c := range map[string]struct {
		holds   func(string) bool
		verdict Verdict
		side    int
	}{
		"the same":        {nested, Unknown, 1},
		"no long ones":    {func(s string) bool { return nested(s) && len(s) < 8 }, Different, 0},
		"long odd ones":   {func(s string) bool { return nested(s) || len(s) > 6 && len(s)%2 == 1 }, Different, 1},
		"long mixed ones": {func(s string) bool { return nested(s) || len(s) > 6 && len(s) == 2*strings.Count(s, "a") }, Different, 1},
	} {
		calls := 0
		got, err := CompareWith(ctx, g, func(s Sentence) (bool, error) { calls++; return c.holds(spelt(g, s)), nil }, 3)
		if err != nil {
			t.Fatal(err)
		}
		const short = 1 + 2 + 4 + 8
		if got.Verdict != c.verdict || got.Side() != c.side || got.Checked != 3 || got.probed != calls-short {
			t.Errorf("%s: %+v after %d calls", name, got, calls)
		}
		if (got.evidence != nil) != (c.side == 0) {
			t.Errorf("%s: only what the grammar derives has a derivation", name)
		}
	}
	got, err := CompareWith(ctx, g, func(s Sentence) (bool, error) { return len(s) == 0, nil }, 3)
	if err != nil || got.Checked != 2 {
		t.Errorf("a b differs, and yet: %+v, %v", got, err)
	}
	broken := errors.New("broken")
	for _, from := range []int{0, 6} {
		_, err := CompareWith(ctx, g, func(s Sentence) (bool, error) {
			if len(s) >= from {
				return false, broken
			}
			return nested(spelt(g, s)), nil
		}, 3)
		if err != broken {
			t.Errorf("a failure at length %d gives %v", from, err)
		}
	}
}

func TestAnOpenSearchGoesToTheEndOfAFiniteLanguage(t *testing.T) {
	long := strings.Repeat("x ", 2*openLength)
	a, err := FindAmbiguity(ctx, rulesFrom(t, "S -> A "+long+"y | B "+long+"z\nA -> a\nB -> a"), Unbounded)
	if err != nil || a.Verdict != Unambiguous || a.Checked != 2*openLength+2 {
		t.Errorf("got %+v, %v", a, err)
	}
	c, err := Compare(ctx, rulesFrom(t, "S -> "+long+"a"), rulesFrom(t, "S -> X a\nX -> "+long), Unbounded)
	if err != nil || !strings.Contains(c.Reason, "finite, and") || c.Checked != 2*openLength+1 {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestAutomataThatGrowTooLargeDecideNothing(t *testing.T) {
	for _, text := range []string{
		"S -> " + strings.Repeat("a ", automaton.MostStates+9),
		"S -> a S | b S | a" + strings.Repeat(" X", 20) + "\nX -> a | b",
	} {
		g := rulesFrom(t, text)
		if _, _, decided := compareRegular(g, g, newAlphabet(g)); decided {
			t.Errorf("%.30s… was decided", text)
		}
	}
}

func TestEveryPartAndJoinIsCharged(t *testing.T) {
	const work = 1000
	g := rulesFrom(t, "S -> a b")
	list := newEnumerator(newShape(g), newAlphabet(g), work, work)
	for range 3 {
		list.next(ctx)
	}
	const parts, lengths, join, word = 4, 2, 1, 1
	if spent, want := work-list.room, parts*lengths+2*join+word; spent > want || spent < parts*lengths+join+word {
		t.Errorf("it cost %d", spent)
	}
	s := newSampler(newShape(g), 0, parts*lengths)
	if !s.reach(ctx, lengths) || s.reach(ctx, lengths+1) {
		t.Errorf("the sampler has %d left", s.room)
	}
}

func TestAStoppedSearchGivesNoAnswer(t *testing.T) {
	stopped, stop := context.WithCancel(ctx)
	stop()
	g, h := rulesFrom(t, "S -> a S a | b S b | ε"), rulesFrom(t, "S -> a S a | b S b | a a | ε")
	_, listing := Sentences(stopped, g, 9, Unbounded)
	_, sampling := Sample(stopped, g, 1, 8, 0)
	_, comparing := Compare(stopped, g, h, 9)
	_, searching := FindAmbiguity(stopped, g, 9)
	for i, err := range []error{listing, sampling, comparing, searching} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("search %d ends with %v", i+1, err)
		}
	}
}

func TestAUnitRuleKeepsARightRecursionRegular(t *testing.T) {
	g, h := rulesFrom(t, "S -> a T | b\nT -> S"), rulesFrom(t, "S -> a S | b")
	if side, _, decided := compareRegular(g, h, newAlphabet(g, h)); !decided || side >= 0 {
		t.Errorf("side %d, decided: %t", side, decided)
	}
}
