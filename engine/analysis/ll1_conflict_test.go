package analysis_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis"
)

func firstConflict(t *testing.T, text string) analysis.Conflict {
	t.Helper()
	table := tableOf(t, text)
	return slices.Collect(table.Conflicts(table.Conflicted()...))[0]
}

func TestEachConflictHasItsCause(t *testing.T) {
	for text, want := range map[string]string{
		"S -> S a | b":                         "S is left-recursive",
		"S -> a b c | a b d":                   "the common prefix a b",
		"S -> A | B; A -> ε; B -> ε":           "S derives ε in more than one way",
		"S -> A | ε; A -> ε":                   "S derives ε in more than one way",
		"S -> A | a; A -> a":                   "two alternatives start with a once their nonterminals are expanded",
		"S -> A | a; A -> a | ε":               "two alternatives start with a once their nonterminals are expanded",
		danglingElse:                           "a dangling e, which can belong to an inner construct or to an outer one",
		"S -> A a; A -> a | ε":                 "A can be empty, and a can both start it and follow it",
		"E -> n A; A -> + E A | ε":             "A can be empty, and + can both start it and follow it",
		"S -> x A A; A -> a | ε":               "A can be empty, and a can both start it and follow it",
		"S -> i c S X | a; X -> e S | ε":       "a dangling e, which can belong to an inner construct or to an outer one",
		"S -> i S X | j k X | a; X -> e S | ε": "X can be empty, and e can both start it and follow it",
	} {
		if got := firstConflict(t, text).Cause().String(); got != want {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestWhyARuleIsInACellOrNot(t *testing.T) {
	table := tableOf(t, "S -> A b | c; A -> B; B -> a | ε")
	for _, c := range []struct {
		rule        int
		token, want string
	}{
		{0, "b", "b is in FIRST(A b)"},
		{0, "c", "c is not in FIRST(A b), and A b is not nullable"},
		{2, "b", "B is nullable, and b is in FOLLOW(A)"},
		{2, "c", "c is in neither FIRST(B) nor FOLLOW(A)"},
		{4, "b", "b is in FOLLOW(B)"},
		{4, "a", "a is not in FOLLOW(B)"},
	} {
		token, _ := table.Grammar.LookupTerminal(c.token)
		if got := table.Why(c.rule, token).String(); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestTheInputsThatShowAConflictAreShortest(t *testing.T) {
	for _, c := range []struct{ text, example, sentences string }{
		// The way with the least before it is not that of the shortest sentence.
		{"S -> A z z z | x A; A -> a | a b", "a", "x • a / x • a b"},
		{"S -> x x x A | y A; A -> a | a b", "y a", "y • a / y • a b"},
		{"S -> L A | y y A; L -> x x x; A -> a | a b", "y y a", "y y • a / y y • a b"},
		{"S -> A | x A a; A -> a | ε", "a", "x • a a / x • a"},
		{"S -> A | x A a; A -> B | ε; B -> ε", "x a", "x • a / x • a"},
		{"S -> x A; A -> B | ε; B -> ε", "x", "x • / x •"},
		{"S -> N M | a y; N -> a z z | ε; M -> a | m", "a", "• a / • a y"},
		{"S -> N M | a y; N -> a | ε; M -> a z z z | m m", "a", "• a m m / • a y"},
		{"S -> N M t t | a y; N -> a | ε; M -> a | m m m", "a", "• a t t / • a y"},
		// No sentence uses the first rule of the cell.
		{"S -> a U | a b | a c; U -> U u", "a", "• a b / • a c"},
	} {
		conflict := firstConflict(t, c.text)
		g := conflict.Table.Grammar
		example, _ := conflict.Example()
		w, ok := conflict.Witness()
		if !ok {
			t.Fatalf("%s has no witness", c.text)
		}
		sentences := w.Dotted(g, 0).String() + " / " + w.Dotted(g, 1).String()
		if got := strings.Join(g.Names(example), " "); got != c.example || sentences != c.sentences {
			t.Errorf("%s: the example is %q, and the sentences %q", c.text, got, sentences)
		}
	}
}

func TestAConflictThatIsAnAmbiguityIsShownAsOne(t *testing.T) {
	for text, want := range map[string]string{
		"S -> A | B; A -> a A b | x; B -> a B b | a a x b b | y":   "1 2 • a a x b b",
		"S -> a | a b | A; A -> a b":                               "2 3 • a b",
		"S -> x T; T -> a U | a c c; U -> d | c c":                 "2 3 x • a c c",
		"S -> A c | B; A -> a | a b b; B -> C c; C -> a d | a b b": "1 2 • a b b c",
		"S -> A | B; A -> a A b | x; B -> a B c | y":               "none",
		"S -> s; U -> u | u V; V -> ε":                             "none",
	} {
		c, got := firstConflict(t, text), "none"
		if w, ok := c.Ambiguity(); ok {
			got = fmt.Sprint(w.Rules[0]+1, " ", w.Rules[1]+1, " ", w.Dotted(c.Table.Grammar, 0))
		}
		if got != want {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestTheNearestChoiceIsSafeBeforeWhatItDerivesAlone(t *testing.T) {
	for text, want := range map[string]bool{
		"S -> A B; A -> B | ε; B -> b | ε":             true,
		"S -> A C; A -> B | x; B -> C; C -> c | ε":     true,
		"S -> A C; A -> B B; B -> C; C -> c | ε":       true,
		"S -> A C; A -> N | ε; N -> c; C -> N | ε":     true,
		"S -> A C; A -> C x | ε; C -> c | ε":           false,
		"S -> A C; A -> c | ε; C -> c d | ε":           false,
		"S -> A L; A -> a | ε; L -> a L | ε":           true,
		"S -> A L; A -> a b | ε; L -> a b L | a L | ε": false,
	} {
		table := tableOf(t, text)
		conflicts := slices.Collect(table.Conflicts(table.Conflicted()...))
		at := slices.IndexFunc(conflicts, func(c analysis.Conflict) bool { return len(c.Starting()) == 1 })
		if got := conflicts[at].NearestIsSafe(); got != want {
			t.Errorf("%s: %s is safe: %v", text, conflicts[at].Name(), got)
		}
	}
}
