package pairs

import (
	"context"
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/language/internal/induction"
	"grepl/engine/notation"
)

func grammarOf(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// comparisonOf has the real induction for parts. No suspect ever ends it, so it tries all that it can.
func comparisonOf(t *testing.T, first, second string) *comparison {
	return newComparison(t.Context(), grammarOf(t, first), grammarOf(t, second), Helpers{
		TellApart: func([2][][]string) bool { return false },
		Prove: func(g, h *grammar.Grammar) bool {
			certificate := induction.Prove(t.Context(), g, h, induction.Quick)
			return certificate != nil && certificate.Check(g, h) == nil
		},
	})
}

// summary lists the pairs of a proof, each with its method unless that is the plain walk.
func summary(c *comparison) string {
	proof := c.prove()
	if proof == nil {
		return "no proof"
	}
	notes := map[method]string{byLookingAhead: " (ahead)", byCarefulWalk: " (careful)"}
	needed, _ := c.attemptAll()
	var all []string
	if proof.RemovedLeftRecursion {
		all = append(all, "no left recursion")
	}
	for i, names := range proof.Names {
		note := notes[c.outcomes[needed[i]].method]
		if proof.ByPart[i] {
			note = " (part)"
		}
		all = append(all, names[0]+"="+names[1]+note)
	}
	return strings.Join(all, ", ")
}

func TestEachPairIsProvedByTheCheapestMethodThatCan(t *testing.T) {
	const nested, dangling = "; N -> ( N ) | n", "; M -> i M e M | N; U -> i S | i M e U"
	for _, c := range [][3]string{
		{"S -> a N | b" + nested, "S -> b | a N" + nested, "S=S, N=N"},
		// Other names, and names that mislead.
		{"S -> a N | b" + nested, "T -> b | a M; M -> n | ( M )", "S=T, N=M"},
		{"S -> A B; A -> a A b | c; B -> b B a | d", "S -> B A; B -> a B b | c; A -> b A a | d", "S=S, A=B, B=A"},
		{"S -> A B; A -> a A b | c; B -> a B b | c", "S -> X Y; X -> a X b | c; Y -> a Y b | c", "S=S, A=X, B=Y"},
		{"S -> A b; A -> a | c", "S -> a A | c b; A -> b", "S=S"},
		// A pair leads on one side only, and the higher one is unfolded first.
		{"S -> A x | q A; A -> N z" + nested, "S -> N z x | q A; A -> N z" + nested, "S=S, N=N, A=A"},
		{"S -> N z x | q A; A -> N z" + nested, "S -> A x | q A; A -> N z" + nested, "S=S, N=N, A=A"},
		{"S -> A x | q A; A -> B z; B -> b b", "S -> B z x | q A; A -> B z; B -> b b", "S=S, B=B, A=A"},
		{"S -> B z x | q A; A -> B z; B -> b b", "S -> A x | q A; A -> B z; B -> b b", "S=S, B=B, A=A"},
		// Left recursion goes first, unless it is in a useless rule.
		{"S -> S a | b", "S -> b T; T -> a T | ε", "no left recursion, S=S, S_rest=T"},
		{"S -> b T; T -> a T | ε", "S -> S a | b", "no left recursion, S=S, T=S_rest"},
		{"S -> a; U -> U u | u", "S -> a", "S=S"},
		// A list twice over.
		{"S -> L L x; L -> N L | ε" + nested, "S -> L x; L -> N L | ε" + nested, "S=S, L=L, N=N"},
		// What follows a pair differs, so it must be unfolded.
		{"S -> L a x; L -> a L | ε", "S -> L x; L -> a L | a", "S=S"},
		{"S -> L a x; L -> a L | ε", "S -> a L x; L -> a L | ε", "S=S (ahead)"},
		{"S -> x L a; L -> a L | ε", "S -> x a L; L -> a L | ε", "S=S (ahead)"},
		{"S -> L a | L; L -> a L | ε", "S -> L; L -> a L | ε", "S=S (ahead)"},
		{"S -> L O x; L -> a L | ε; O -> a | ε", "S -> L x; L -> a L | ε", "S=S (ahead)"},
		{"S -> L a x | y B Q; L -> a L | ε; B -> b b; Q -> O c d; O -> o | ε", "S -> a L x | y B c d | y B o c d; L -> a L | ε; B -> b b", "S=S (ahead), B=B"},
		{"S -> L a | L; L -> a L | ε", "S -> L a | ε; L -> a L | ε", "S=S (ahead)"},
		{"S -> L a x | y B O c; L -> a L | ε; B -> b b; O -> o | ε", "S -> a L x | y B c | y B o c; L -> a L | ε; B -> b b", "S=S (ahead), B=B"},
		{"S -> A x | a x y; A -> a | b", "S -> A x | a x y | b x; A -> a | b", "S=S (careful)"},
		{"S -> A x | a x | q A; A -> a | N" + nested, "S -> A x | q A; A -> a | N" + nested, "S=S (careful), N=N, A=A"},
		{"S -> A x | a x | B y | c; A -> a | d; B -> b b", "S -> A x | B y | c; A -> a | d; B -> b b", "S=S (careful), B=B"},
		{"S -> A x | x; A -> a | ε", "S -> A x; A -> a | ε", "S=S (careful)"},
		{"S -> i S | i S e S | N" + nested, "S -> M | U" + dangling + nested, "S=S (part), N=N"},
		{"S -> i S | i S e S | N | x K; K -> k" + nested, "S -> M | U; M -> i M e M | N | x k; U -> i S | i M e U" + nested, "S=S (part), N=N"},
	} {
		if got := summary(comparisonOf(t, c[0], c[1])); got != c[2] {
			t.Errorf("%s against %s: got %s, want %s", c[0], c[1], got, c[2])
		}
	}
}

// Each of these differs in just what one step of the proof must not overlook.
func TestANearMissIsNeverProvedHoweverLittleWorkIsLeft(t *testing.T) {
	const nested, dangling = "; N -> ( N ) | n", "; U -> i S | i M e U"
	for _, c := range [][2]string{
		{"S -> a a", "S -> a"},
		{"S -> L L; L -> a L | a", "S -> L; L -> a L | a"},
		{"S -> L L; L -> a | ε", "S -> L; L -> a | ε"},
		{"S -> L L; L -> a L | b | ε", "S -> L; L -> a L | b | ε"},
		{"S -> L L; L -> a L b | ε", "S -> L; L -> a L b | ε"},
		{"S -> K L; K -> a K | ε; L -> b L | ε", "S -> L; L -> b L | ε"},
		{"S -> a S | ε", "S -> a S | a"},
		{"S -> a x | b x | b y", "S -> a x | a y | b x"},
		{"S -> x y z A; A -> a B; B -> b", "S -> x y z A; A -> a B; B -> b | c"},
		{"S -> A | B; A -> a B | c; B -> b A | d", "S -> A | B; A -> a A | c; B -> b B | d"},
		{"S -> a N" + nested, "S -> a N; N -> ( N ) | n | ( ( ( n ) )"},
		{"S -> i S | i S e S | N" + nested, "S -> M | U; M -> i M e M | N; N -> ( N ) | n | ( ( n )" + dangling},
		{"S -> i S | i S e S | N | x K; K -> k K | k" + nested, "S -> M | U; M -> i M e M | K | x N; K -> k K | k" + dangling + nested},
	} {
		if slices.Equal(naive.Sentences(grammarOf(t, c[0]), 7), naive.Sentences(grammarOf(t, c[1]), 7)) {
			t.Fatalf("%s and %s do not differ", c[0], c[1])
		}
		for _, sides := range [][2]string{c, {c[1], c[0]}} {
			if comparisonOf(t, sides[0], sides[1]).prove() != nil {
				t.Errorf("%s is proved equal to %s", sides[0], sides[1])
			}
		}
		for work := 0; work < 30; work += 2 {
			short := comparisonOf(t, c[0], c[1])
			short.workPerWalk = work
			if _, failed := short.attemptAll(); len(failed) == 0 {
				t.Errorf("with %d work, %s is proved equal to %s", work, c[0], c[1])
			}
		}
	}
}

// B is used on one side only, so it is taken into the part.
func TestAPartHasOtherPairsAsTerminals(t *testing.T) {
	const shared = "; A -> a; B -> b; C -> c"
	c := comparisonOf(t, "S -> A A X B | S' ; X -> x X | C; S' -> y S"+shared, "S -> A Y C | b; Y -> x Y | A"+shared+"; Z -> B")
	var got []int
	c.help.Prove = func(g, h *grammar.Grammar) bool {
		got = []int{g.NumNonterminals(), g.NumTerminals(), h.NumNonterminals(), h.NumTerminals()}
		return true
	}
	// The first has S, X, B and S' over A, C, x, y and b. The second has S and Y over A, C, x and b.
	if o := c.provePart(c.starts()); !o.holds || len(o.reliesOn) != 2 || !slices.Equal(got, []int{4, 5, 2, 4}) {
		t.Errorf("got %+v, with grammars of %v symbols", o, got)
	}
	c.work = 0
	if c.provePart(c.starts()).holds {
		t.Error("a part is proved with no work")
	}
}

func TestTheSuspectsShowTheFaultInItsShortestContext(t *testing.T) {
	for _, c := range []struct {
		first, second string
		want          [2]string
	}{
		{"S -> x A y; A -> a | b", "S -> x A y; A -> a", [2]string{"xby", ""}},
		{"S -> x A y; A -> a b", "S -> x A y; A -> a | a b", [2]string{"", "xay"}},
		{"S -> p q c d d d | p q c e", "S -> p q f", [2]string{"pqce", "pqf"}},
		{"S -> a B | c; B -> b b | d | e e e", "S -> c", [2]string{"ad abb", ""}},
	} {
		var got [2]string
		calls := 0
		Prove(t.Context(), grammarOf(t, c.first), grammarOf(t, c.second), Helpers{TellApart: func(suspects [2][][]string) bool {
			calls++
			for side, own := range suspects {
				var words []string
				for _, word := range own {
					words = append(words, strings.Join(word, ""))
				}
				got[side] = strings.Join(slices.Compact(words), " ")
			}
			return true
		}})
		if got != c.want || calls != 1 {
			t.Errorf("%s against %s: got %q in %d calls", c.first, c.second, got, calls)
		}
	}
}

func TestLikenessDependsOnlyOnTheLanguage(t *testing.T) {
	likeness := func(text string) uint64 {
		g := grammarOf(t, text)
		return newSide(g).likeness(g.Start())
	}
	for _, c := range []struct {
		first, second string
		isAlike       bool
	}{
		{"S -> a S | b", "T -> A b; A -> ε | A a", true},
		{"S -> A B; A -> a | ε; B -> b", "S -> b | a b", true},
		{"S -> a b", "S -> b a", false},
		{"S -> a | b c", "S -> a | b c c", false},
		{"S -> a | ε", "S -> a", false},
		{"S -> a", "S -> b", false},
		{"S -> x a | x b b", "S -> x b | x a a", false},
	} {
		if (likeness(c.first) == likeness(c.second)) != c.isAlike {
			t.Errorf("%s and %s are alike: %v", c.first, c.second, !c.isAlike)
		}
	}
}

func TestAPairIsGivenUpOnlyOnceItIsSeenToDiffer(t *testing.T) {
	for _, c := range []struct {
		first, second string
		differs       bool
	}{
		{"S -> a", "S -> b", true},
		{"S -> a | a a", "S -> a | a a a", true},
		{"S -> a", "S -> a | a a a", true},
		{"S -> A x | a x; A -> a | b", "S -> A x; A -> a | b", false},
	} {
		found := comparisonOf(t, c.first, c.second)
		if _, failed := found.attemptAll(); len(failed) != 1 || found.differs(failed[0]) != c.differs {
			t.Errorf("%s against %s: %v failed, and should differ: %v", c.first, c.second, failed, c.differs)
		}
	}
}

func TestThereIsNoProofOfAnEmptyLanguageOrAfterAnInterruption(t *testing.T) {
	g, empty := grammarOf(t, "S -> a S | b"), grammarOf(t, "S -> a S")
	stopped, stop := context.WithCancel(t.Context())
	c := newComparison(stopped, g, g, Helpers{})
	stop()
	if c.prove() != nil || Prove(t.Context(), empty, empty, Helpers{}) != nil {
		t.Error("got a proof")
	}
}

// A state that was taken for one already seen would never be walked.
func TestStatesDifferIfAFormChangesSides(t *testing.T) {
	key := func(first, second []form) string { return (&state{forms: [2][]form{first, second}}).key() }
	if key([]form{1}, []form{2, 3}) == key([]form{1, 2}, []form{3}) || key([]form{1, 2}, nil) != key([]form{2, 1}, nil) {
		t.Error("the key is not that of two sets")
	}
}

func TestWalksThatNeverEndUseUpTheWork(t *testing.T) {
	// The two nest at different places, so their forms grow for ever.
	c := comparisonOf(t, "S -> a S b b | c", "T -> a U b | c; U -> a U b b | c b")
	c.help.Prove = func(_, _ *grammar.Grammar) bool { return false }
	before := c.work
	if o := c.walk(c.starts(), byWalk); o.holds || before-c.work < c.workPerWalk {
		t.Errorf("got %+v for %d work", o, before-c.work)
	}
	if c.prove() != nil {
		t.Error("got a proof")
	}
}
