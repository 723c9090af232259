package language_test

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/limit"
)

const balanced = "S -> a S b S | b S a S | ε"

func hasAsManyOfEach(g *grammar.Grammar) language.Description {
	return func(s language.Sentence) (bool, error) {
		return 2*strings.Count(strings.Join(g.Names(s), ""), "a") == len(s), nil
	}
}

// A search says how far it went, and work is counted so that this is the same everywhere.
func TestASearchSaysHowFarItWent(t *testing.T) {
	t.Parallel()
	g := grammarOf(t, balanced)
	described, err := language.CompareWith(t.Context(), g, hasAsManyOfEach(g), language.Unbounded)
	if err != nil {
		t.Fatal(err)
	}
	const twiceAsMany = "S -> a a S b S | a b S a S | b S a S a S | ε"
	for want, c := range map[string]*language.Comparison{
		"no difference up to length 14, nor in 636 longer samples":  described,
		"no difference up to length 4, nor in 1,114 longer samples": compared(t, grammarOf(t, twiceAsMany), grammarOf(t, strings.Replace(twiceAsMany, "ε", "S S | ε", 1)), 4),
		"no difference up to length 17, nor in 128 longer samples":  compared(t, g, grammarOf(t, balanced+" | "+strings.Repeat("a ", 33)), language.Unbounded),
	} {
		if got := c.Extent().String(); got != want {
			t.Errorf("got %s, not %s (%v)", got, want, c.Verdict)
		}
	}
}

func TestASecondWitnessIsSoughtOnlyIfItIsWanted(t *testing.T) {
	g, h := grammarOf(t, "S -> a | c | d d d"), grammarOf(t, "S -> c | b b | b b b b")
	for _, both := range []bool{false, true} {
		compare := language.Compare
		if both {
			compare = language.CompareBothSides
		}
		for side, pair := range [][2]*grammar.Grammar{{g, h}, {h, g}} {
			c, err := compare(t.Context(), pair[0], pair[1], language.Unbounded)
			if err != nil || c.Only[side] == nil || (c.Only[1-side] != nil) != both {
				t.Fatalf("both=%v gives %+v, %v", both, c, err)
			}
			if want := map[bool]int{false: 1, true: 2}[both]; c.Checked != want {
				t.Errorf("both=%v went on to length %d", both, c.Checked)
			}
		}
	}
}

func TestAProverStopsAfterFortyProofsOrEightFailures(t *testing.T) {
	left, right := grammarOf(t, "S -> S a | a"), grammarOf(t, "S -> a S | a")
	hard, other := grammarOf(t, "S -> ( S ) | N N N N N N N; N -> n | ε"), grammarOf(t, "T -> ( T ) | M M M M M M M; M -> n | ε")
	for _, c := range []struct {
		g, h  *grammar.Grammar
		times int
	}{{left, right, 40}, {hard, other, 8}} {
		proves := language.Prover(t.Context())
		for range c.times - 1 {
			proves(c.g, c.h)
			proves(left, hard) // a difference costs nothing
		}
		last := language.Prover(t.Context())
		for range c.times {
			last(c.g, c.h)
		}
		if !proves(left, right) || last(left, right) {
			t.Errorf("it does not stop just after %d", c.times)
		}
	}
}

func TestTheSearchForAmbiguityKeepsToALengthThatIsGiven(t *testing.T) {
	g := grammarOf(t, "S -> P P; P -> a P a | b P b | a | b | c c")
	finite := grammarOf(t, "S -> X Y; X -> a a a | a a a a; Y -> a a a | a a a a")
	for _, c := range []struct {
		g      *grammar.Grammar
		length int
		want   string
	}{{g, 0, "a a a a has more than one parse tree. None up to length 0 has."}, {finite, 3, "None up to length 3 has."}, {finite, language.Unbounded, "No shorter sentence does."}} {
		a, err := language.FindAmbiguity(t.Context(), c.g, c.length)
		if err != nil || !strings.Contains(joined(a.Explain()), c.want) {
			t.Errorf("up to %d: %s, %v", c.length, joined(a.Explain()), err)
		}
	}
}

func TestALargerGrammarIsStillProvedUnambiguous(t *testing.T) {
	text := "S -> a S a | b S b | H0; H60 -> z"
	for i := range 60 {
		text += fmt.Sprintf("; H%d -> x H%d y", i, i+1)
	}
	a, err := language.FindAmbiguity(t.Context(), grammarOf(t, strings.Replace(text, "H0;", "H0 | ε;", 1)), 6)
	if err != nil || a.Verdict != language.Unambiguous {
		t.Errorf("got %s, %v", joined(a.Doc()), err)
	}
}

func TestOnlyASentenceThatIsNotDerivedIsTracedToWhereItFails(t *testing.T) {
	for text, want := range map[string]bool{"S -> a S b | ε": true, balanced + " | a": false} {
		g := grammarOf(t, text)
		c, err := language.CompareWith(t.Context(), g, hasAsManyOfEach(g), language.Unbounded)
		if err != nil {
			t.Fatal(err)
		}
		d, err := c.Explain(t.Context())
		if err != nil || (len(joined(d)) > len(joined(c.Doc()))) != want {
			t.Errorf("%s gives %s, %v", text, joined(d), err)
		}
	}
}

func TestSentencesAreLimitedByAllTheirSymbols(t *testing.T) {
	defer func(most int) { limit.SentenceWork.Max = most }(limit.SentenceWork.Max)
	limit.SentenceWork.Max = 5000
	g := grammarOf(t, "S -> a S | a")
	if list, err := language.Sentences(t.Context(), g, 90, language.Unbounded); err != nil || len(list) != 90 {
		t.Errorf("got %d sentences, %v", len(list), err)
	}
	if _, err := language.Sentences(t.Context(), g, 110, language.Unbounded); !limit.Met(err) {
		t.Errorf("6,105 symbols give %v", err)
	}
}
