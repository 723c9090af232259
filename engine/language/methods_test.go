package language

import (
	"math"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/internal/naive"
	"grepl/engine/limit"
)

// Each method of proof or search by itself, where a whole comparison would let another cover for it.

func TestTheLeastLookaheadIsNamed(t *testing.T) {
	for _, c := range []struct {
		rules string
		from  int
		want  string
	}{
		{"S -> a S b | ε", 1, "it is LR(1)"},
		{"S -> a S b | ε", 2, "read from the right, it is LR(1)"},
		{"S -> A x y | B x z | y x A | z x B; A -> a; B -> a", 1, "it is LR(2)"},
		{"S -> A x x y | B x x z | y x x A | z x x B; A -> a; B -> a", 1, "it is LR(3)"},
		{"S -> A x x y | B x x z | y x A | z x B; A -> a; B -> a", 1, "read from the right, it is LR(2)"},
		{"S -> A x x x y | B x x x z | y x x x A | z x x x B; A -> a; B -> a", 1, ""},
	} {
		g := rulesFrom(t, c.rules)
		before := naive.Text(g)
		if _, got := lookingFurther(ctx, g, c.from); got != c.want || naive.Text(g) != before {
			t.Errorf("%s gives %q, and is left as %s", c.rules, got, naive.Text(g))
		}
	}
}

func TestTheProofsAloneDoNotTakePrecedenceForUnambiguity(t *testing.T) {
	for rules, want := range map[string]bool{
		"S -> a S | b":                       true,
		"S -> a S a | b S b | ε":             true,
		"S -> a; U -> U U | u":               true,
		"S -> S S | a":                       false,
		"%left '+'\n%%\ne : e '+' e | 'n' ;": false,
	} {
		if got := ProvesUnambiguous(ctx, rulesFrom(t, rules)); got != want {
			t.Errorf("%s is proved: %v", rules, got)
		}
	}
}

func TestOnlyTheTransformsThatChangedSomethingAreNamed(t *testing.T) {
	for _, c := range [][3]string{
		{"S -> S a | b", "S -> b T; T -> a T | ε", "removing left recursion"},
		{"S -> S a | b", "S -> b | b T; T -> a | a T", "removing left recursion"},
		{"S -> S a | b c | b d", "S -> b X; X -> c T | d T; T -> a T | ε", "removing left recursion and left factoring"},
		{"S -> a b | a c", "S -> a T; T -> b | c", "left factoring"},
		{"S -> x A; A -> a | ε", "S -> x A | x; A -> a", "removing ε-rules"},
		{"S -> A | b; A -> a", "S -> a | b", "removing unit rules"},
	} {
		want := "after " + c[2] + ", they have the same rules up to renaming"
		if got, _ := alikeAfterTransforms(ctx, rulesFrom(t, c[0]), rulesFrom(t, c[1])); got != want {
			t.Errorf("%s against %s: %s", c[0], c[1], got)
		}
	}
	if got, _ := alikeAfterTransforms(ctx, rulesFrom(t, "S -> a S | b"), rulesFrom(t, "S -> a S | c")); got != "" {
		t.Errorf("different languages are equal %s", got)
	}
}

func TestUselessRulesOnEitherSideDoNotMakeGrammarsUnlike(t *testing.T) {
	plain, cluttered := rulesFrom(t, "S -> a"), rulesFrom(t, "S -> a | U; U -> u U")
	if !Alike(plain, cluttered, nil) || !Alike(cluttered, plain, nil) {
		t.Error("they are unlike")
	}
}

func TestAutomataFindAShortestWitnessOnEitherSide(t *testing.T) {
	all, fewer := rulesFrom(t, "S -> a S | ε"), rulesFrom(t, "S -> ε | a | a a | a a a a T; T -> a T | ε")
	for side, c := range []*comparer{newComparer(ctx, all, fewer, 0), newComparer(ctx, fewer, all, 0)} {
		if reason := c.slowProof(); reason != "" || c.Only[side] == nil || spelt(all, c.Only[side].Sentence) != "aaa" || !c.Only[side].shortest {
			t.Errorf("got %q and %v", reason, c.Only)
		}
	}
}

func TestListingFindsTheFirstWordThatOneSideLacks(t *testing.T) {
	for _, c := range [][3]string{
		{"S -> a | b", "S -> a | c", "b"},
		{"S -> a | ε", "S -> a", ""},
		{"S -> a a | a b | b a", "S -> a a | b a | b b", "ab"},
	} {
		found := newComparer(ctx, rulesFrom(t, c[0]), rulesFrom(t, c[1]), Unbounded)
		found.enumerate(glanceWork)
		if w := found.Only[0]; w == nil || strings.Join(w.Word(), "") != c[2] || found.Checked != len(c[2]) || found.Side() != 0 {
			t.Errorf("%s against %s: %v, checked to %d", c[0], c[1], found.Only, found.Checked)
		}
	}
}

func TestListingStopsAtTheLengthAskedForOrWhereEitherSideRunsOut(t *testing.T) {
	finite := rulesFrom(t, "S -> a | a a a a")
	for maxLength, want := range map[int]int{2: 2, 9: 4, Unbounded: 4} {
		if c := newComparer(ctx, finite, finite, maxLength); c.length != want {
			t.Errorf("asked for %d, it goes to %d", maxLength, c.length)
		}
	}
	if list, err := Sentences(ctx, finite, 10*limit.SentenceLength.Max, Unbounded); err != nil || len(list) != 2 {
		t.Errorf("got %v, %v", list, err)
	}
	g := rulesFrom(t, "S -> a S | b S | ε")
	for side := range 2 {
		c := newComparer(ctx, g, g, Unbounded)
		c.lists[side].room = 100
		c.enumerate(math.MaxInt)
		if c.differ() || c.Checked < 1 || c.Checked > 6 || c.length != c.Checked {
			t.Errorf("with side %d short of work: %v, checked to %d of %d", side, c.Only, c.Checked, c.length)
		}
	}
}

func TestAProbeIsCountedAndIsShortestOnlyAtTheNextLength(t *testing.T) {
	g, h := rulesFrom(t, "S -> a S | ε"), rulesFrom(t, "S -> ε | a | a a")
	var list []probe
	for _, word := range []string{"a", "aa", "aaa", "aaaa"} {
		list = append(list, probe{sentence: SentenceOf(g, strings.Split(word, ""))})
	}
	for checked, isShortest := range map[int]bool{1: false, 2: true} {
		c := newComparer(ctx, g, h, Unbounded)
		c.Checked = checked
		if err := c.tryProbes(0, list, probeWork); err != nil || c.probed != 3 || c.Only[0].shortest != isShortest {
			t.Errorf("checked to %d: %d probes gave %+v, %v", checked, c.probed, c.Only[0], err)
		}
	}
	c := newComparer(ctx, g, h, Unbounded)
	if err := c.tryProbes(0, list, 0); err != nil || c.differ() {
		t.Errorf("with no work: %v, %v", c.Only, err)
	}
}

func TestSamplesGoThroughEachRuleInItsShortestContext(t *testing.T) {
	g := rulesFrom(t, "S -> x A y | z; A -> a | b b b B; B -> c | d d")
	var got []string
	for _, sentence := range probes(ctx, newShape(g), nil, 3, 6) {
		got = append(got, spelt(g, sentence))
	}
	if !slices.Equal(got, []string{"xbbbcy", "xbbbddy"}) {
		t.Errorf("got %q", got)
	}
	for round, want := range []int{0, 0, 0, 0, 0, 0, 0, 1, 0} {
		if contextOdds(round) != want {
			t.Errorf("round %d varies the context: %d", round, contextOdds(round))
		}
	}
}

func TestAFunctionIsAskedNoMoreOnceItDisagrees(t *testing.T) {
	g, asked := rulesFrom(t, "S -> a S | ε"), 0
	c, err := CompareWith(ctx, g, func(s Sentence) (bool, error) { asked++; return len(s) < 2, nil }, Unbounded)
	const want = "Different. The grammar is not sound: it derives a a, which the function rejects. No shorter sentence tells them apart."
	if got := display.Line(c.difference()).String(); err != nil || got != want || asked != 3 {
		t.Errorf("%s, after %d calls: %v", got, asked, err)
	}
}

func TestAVerdictCountsSamplesOnlyIfThereWereAny(t *testing.T) {
	for probed, want := range []string{"no difference up to length 3", "no difference up to length 3, nor in 1 longer sample"} {
		if got := (&Comparison{Checked: 3, probed: probed}).Extent().String(); got != want {
			t.Errorf("got %s", got)
		}
	}
}

func TestAVerdictShowsADerivationOfTwelveStepsAtMost(t *testing.T) {
	g := rulesFrom(t, "S -> a S | a")
	for steps, isShown := range map[int]bool{12: true, 13: false} {
		c, err := CompareWith(ctx, g, func(s Sentence) (bool, error) { return len(s) > 0 && len(s) != steps, nil }, Unbounded)
		if got := render.Plain(c.Doc()); err != nil || strings.Contains(got, "=>") != isShown {
			t.Errorf("%s, %v", got, err)
		}
	}
}

func TestAPartProverTriesLessAfterEachFailure(t *testing.T) {
	left, right := rulesFrom(t, "S -> S a | a"), rulesFrom(t, "S -> a S | a")
	hard := rulesFrom(t, "S -> ( S ) | N N N N N N N; N -> n | ε") // beyond the induction
	proves := partProver(ctx)
	for failures := range 4 {
		proves(left, hard) // a difference costs nothing
		if got := proves(left, right); got != (failures < 3) {
			t.Errorf("after %d failures, it proves: %v", failures, got)
		}
		proves(hard, hard)
	}
}
