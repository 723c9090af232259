package language

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
)

func searchOf(t *testing.T, text string) *ambiguitySearch {
	t.Helper()
	g := rulesFrom(t, text)
	reduced, _ := analysis.Reduced(g)
	s, err := newAmbiguitySearch(ctx, &Ambiguity{Verdict: Unknown, Checked: -1, reduced: reduced}, g, Unbounded)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestSuspectsLeadIntoTheConflictsInTheGrammarsOwnTerminals(t *testing.T) {
	// The useless rule takes the first terminal, so the reduced grammar numbers the others differently.
	s := searchOf(t, "S -> u U | i S | i S e S | x; U -> u U")
	table, err := bottomUp(ctx, s.reduced)
	if err != nil {
		t.Fatal(err)
	}
	known, ok := s.firstAmbiguous(s.suspects(table))
	if !ok || spelt(s.g, known) != "iixex" || s.suspects(nil) != nil {
		t.Errorf("got %s, %v", spelt(s.g, known), ok)
	}
}

func TestTheFirstAmbiguousSuspectIsFoundAtNoCostToTheSearch(t *testing.T) {
	s := searchOf(t, "S -> S S | a")
	var suspects []Sentence
	for length := 1; length <= 4; length++ {
		suspects = append(suspects, slices.Repeat(Sentence{grammar.Terminal(0)}, length))
	}
	if known, ok := s.firstAmbiguous(suspects); !ok || len(known) != 3 || s.parser.Work != 0 {
		t.Errorf("got %v, %v, for %d work", known, ok, s.parser.Work)
	}
	if _, ok := s.firstAmbiguous(suspects[:2]); ok {
		t.Error("a or a a is ambiguous")
	}
}

// Listing every sentence up to the witness is slow for a large grammar, so there it is done only on asking.
func TestAWitnessIsShownToBeShortestWhereThatIsWithinReach(t *testing.T) {
	padding := "; H30 -> z"
	for i := range 30 {
		padding += fmt.Sprintf("; H%d -> p H%d q", i, i+1)
	}
	for _, c := range []struct {
		length     int
		isLarge    bool
		maxLength  int
		isShortest bool
	}{{11, false, Unbounded, true}, {11, true, Unbounded, false}, {11, true, 11, true}, {10, true, Unbounded, true}} {
		text := "S -> a S | b S | z | A | B | H0; A -> W; B -> W; W -> " + strings.Repeat("w ", c.length)
		if c.isLarge {
			text += padding
		}
		a, err := FindAmbiguity(ctx, rulesFrom(t, text), c.maxLength)
		if err != nil || a.Verdict != Ambiguous || len(a.Witness.Sentence) != c.length || a.Witness.shortest != c.isShortest {
			t.Errorf("%+v: %s, checked to %d: %v", c, a.Line(), a.Checked, err)
		}
	}
}

func TestALengthThatIsNotFinishedIsNotCounted(t *testing.T) {
	s := searchOf(t, "S -> a S | b S | ε")
	s.work = 2000
	s.enumerate(math.MaxInt)
	if s.Witness != nil || s.Checked < 1 || s.Checked > 5 || s.length != s.Checked {
		t.Errorf("checked to %d of %d", s.Checked, s.length)
	}
}

// Only a sentence with seven a's or more has two trees, and each rule has a shorter one.
func TestAPumpedAmbiguityIsCutBackToTheLeast(t *testing.T) {
	s := searchOf(t, "S -> A | X X X X X X X A; A -> a A | c; X -> b | a")
	s.probeDeep()
	if s.Verdict != Ambiguous || spelt(s.g, s.Witness.Sentence) != "aaaaaaac" {
		t.Errorf("got %s", s.Line())
	}
}

// The two lists first meet at a¹⁴, which no rule gives until its cycle has been gone round.
func TestADeepProbeFindsAnAmbiguity(t *testing.T) {
	s := searchOf(t, "S -> A | B; A -> a a A | a a; B -> a a a a a a a B | a a a a a a a")
	s.parser.Work = deepWork // spent by the searches before
	s.probeDeep()
	if s.Verdict != Ambiguous || len(s.Witness.Sentence) != 14 || s.probed == 0 {
		t.Errorf("got %s after %d probes", s.Line(), s.probed)
	}
}

func TestTheSearchForAmbiguitySaysHowLittleItCouldTry(t *testing.T) {
	for checked, want := range map[int]string{-1: "even the shortest sentence", 0: "Every sentence of up to 0 terminals"} {
		if got := render.Plain((&Ambiguity{Verdict: Unknown, Checked: checked}).Explain()); !strings.Contains(got, want) {
			t.Errorf("got %s", got)
		}
	}
}
