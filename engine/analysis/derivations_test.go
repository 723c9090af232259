package analysis_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
)

func TestTheDerivationsThatShowASetAreShortest(t *testing.T) {
	const slow = "; N -> M; M -> O; O -> ε"
	for _, c := range []struct{ text, set, a, token, want string }{
		{"S -> N a | A; A -> a" + slow, "first", "S", "a", "S => A => a"},
		{"S -> A N b | B b; B -> A; A -> a" + slow, "follow", "A", "b", "S => B b => A b"},
		{"S -> A N b | A E b; E -> ε; A -> a" + slow, "follow", "A", "b", "S => A E b => A b"},
		{"S -> B b; B -> x A E; A -> a; E -> ε", "follow", "A", "b", "S => B b => x A E b => x A b"},
		{"S -> B A b; B -> A; A -> a | ε", "follow", "A", "b", "S => B A b"},
		{"S -> T; T -> U; U -> A b; A -> a; V -> A b", "follow", "A", "b", "S => T => U => A b"},
		{"S -> A; A -> a; V -> A b", "follow", "A", "b", "V => A b"},
		{"S -> T | A B; T -> U; U -> A b; B -> b; A -> a", "follow", "A", "b", "S => A B => A b"},
		{"S -> N S a | E E S b | c; E -> ε" + slow, "hidden", "S", "", "S => E E S b => E S b => S b"},
	} {
		sets := setsOf(t, c.text)
		a, _ := sets.Grammar.Lookup(c.a)
		token, _ := sets.Grammar.Lookup(c.token)
		var d *trees.Derivation
		var err error
		switch c.set {
		case "first":
			d, err = sets.WhyFirst(a, token)
		case "follow":
			d, err = sets.WhyFollow(a, token)
		default:
			d, err = analysis.LeftRecursion(sets.Grammar)[0].Derivation(analysis.Hidden)
		}
		if err != nil || d.Line().String() != c.want {
			t.Errorf("%s: %s, %v", c.text, d.Line(), err)
		}
	}
}

func TestACycleNeedsAllElseToVanish(t *testing.T) {
	for text, want := range map[string]string{
		"S -> N S | a; N -> ε":           "[[S]]",
		"S -> A | a; A -> N S N; N -> ε": "[[S A]]",
		"S -> S A | ε; A -> a":           "[]",
		"S -> S a | b":                   "[]",
		"S -> S S | ε":                   "[[S]]",
	} {
		g := setsOf(t, text).Grammar
		var cycles [][]string
		for _, cycle := range analysis.Cycles(g) {
			cycles = append(cycles, g.Names(cycle))
		}
		if got := fmt.Sprint(cycles); got != want {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestAContextIsThatOfAShortestSentence(t *testing.T) {
	for text, want := range map[string]string{
		"S -> x x A | p B q; B -> A r; A -> a":         "x x • ",
		"S -> x x x x A | p B q; B -> o A r; A -> a":   "x x x x • ",
		"S -> x x x x x A | p B q; B -> o A r; A -> a": "p o • r q",
		"S -> A U | x A; U -> U u; A -> a":             "x • ",
		"S -> s; A -> a":                               "none",
	} {
		g, got := setsOf(t, text).Grammar, "none"
		a, _ := g.Lookup("A")
		if before, after, ok := analysis.FindShortest(g).Contexts().Around(a); ok {
			got = strings.Join(g.Names(before), " ") + " • " + strings.Join(g.Names(after), " ")
		}
		if got != want {
			t.Errorf("%s: %q", text, got)
		}
	}
}

func TestTheWidestStartReachesTheMost(t *testing.T) {
	for text, want := range map[string]string{
		"A -> a; B -> A A; C -> B | C c": "C 3",
		"A -> a; B -> b":                 "A 1",
		"A -> a; B -> C; C -> B A":       "B 3",
		"S -> " + numbered(30, "A#", " ") + "\n" + numbered(30, "A# -> a S", "\n"): "S 31",
		numbered(30, "A# -> a", "\n") + "\nS -> S s | " + numbered(30, "A#", " "):  "S 31",
	} {
		g := setsOf(t, "%start "+strings.Fields(text)[0]+"\n"+text).Grammar
		if a, reached := analysis.WidestStart(g); fmt.Sprint(g.Name(a), " ", reached) != want {
			t.Errorf("%s: %s reaches %d", text, g.Name(a), reached)
		}
	}
}

func TestLaterSetsFollowFromWhatIsSupposed(t *testing.T) {
	sets := setsOf(t, "S -> A B c; A -> a; B -> b | ε")
	const a, b = 1, 2
	for want, given := range map[string]analysis.Supposition{
		"S no { a } { $ } A no { a } { c, b } B yes { b } { c }":        {},
		"S no { c, a, b } { $ } A yes { a } { c, b } B yes { b } { c }": {Nullable: map[grammar.Symbol]bool{a: true}},
		"S no { a } { $ } A no { a } { b } B no { b } { c }":            {Nullable: map[grammar.Symbol]bool{b: false}},
		"S no { a } { $ } A no { a } { c, a } B yes { a } { c }":        {First: map[grammar.Symbol]analysis.Set{b: sets.First[a]}},
		"S no { a } { $ } A no { a } { c, b } B yes { b } { a }":        {Follow: map[grammar.Symbol]analysis.Set{b: sets.First[a]}},
	} {
		if got := onOneLine(analysis.SetTable{Sets: sets.Supposing(given)}.Doc()); !strings.HasSuffix(got, want) {
			t.Errorf("got %s\nwant %s", got, want)
		}
	}
	if sets.Nullable.Has(a) || !sets.Nullable.Has(b) {
		t.Error("the true sets have changed")
	}
}

func TestReducingKeepsTheNumbersOfTheOldRules(t *testing.T) {
	g := setsOf(t, "S -> U | A; U -> U u; V -> v; A -> a").Grammar
	if _, old := analysis.Reduced(g); !slices.Equal(old, []int{1, 4}) {
		t.Errorf("got %v", old)
	}
	said := onOneLine(display.Doc{analysis.Reachable(g).Rounds("is reachable")})
	if said != "Round 1: S is reachable, as the start symbol Round 2: U is reachable, by S -> U A is reachable, by S -> A Round 3: nothing new" {
		t.Errorf("got %s", said)
	}
}
