package lr_test

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
)

// dotted writes the sentence of a parse and its action.
func dotted(p lr.Parse) string {
	g := p.Tree.Grammar
	return strings.Join(slices.Concat(g.Names(p.Read), []string{"•"}, g.Names(p.Rest)), " ") + " " + string(p.Action.Move)
}

func TestAConflictIsShownOnTheShortestSentences(t *testing.T) {
	for _, c := range []struct{ text, kind, want string }{
		{"E -> E + E | n", lr.LALR, "ambiguity: n + n • + n shift, n + n • + n reduce"},
		{"S -> i S | i S e S | x", lr.LALR, "ambiguity: i i x • e x shift, i i x • e x reduce"},
		{"S -> A | B; A -> a; B -> a", lr.LALR, "ambiguity: a • reduce, a • reduce"},
		{"S -> S | a", lr.LALR, "ambiguity: a • accept, a • reduce"},
		{"S -> A A; A -> a | ε", lr.LALR, "ambiguity: • a shift, • a reduce"},
		{"S -> x x x E | y E; E -> E E | n", lr.LALR, "ambiguity: y n n • n shift, y n n • n reduce"},
		{"S -> ( E ) ; | ( E ) , , ,; E -> E + E | n", lr.LALR, "ambiguity: ( n + n • + n ) ; shift, ( n + n • + n ) ; reduce"},
		{"S -> A N x | B x; A -> a; B -> a; N -> ε", lr.LALR, "ambiguity: a • x reduce, a • x reduce"},
		{"S -> A x N y | B x y; A -> a; B -> a; N -> n | ε", lr.LALR, "ambiguity: a • x y reduce, a • x y reduce"},
		{"S -> A T | B T; A -> a; B -> a; T -> U t; U -> u u u | u", lr.LALR, "ambiguity: a • u t reduce, a • u t reduce"},
		// The rule that finishes soonest is not the first.
		{"S -> x E , , , | x E .; E -> E + E | n", lr.LALR, "ambiguity: x n + n • + n . shift, x n + n • + n . reduce"},
		{"S -> L .; L -> L , E | E; E -> E + E | n", lr.LALR, "ambiguity: n + n • + n . shift, n + n • + n . reduce"},
		// The trees meet only after many reductions of ε, or far to the right.
		{"S -> A x N N N y | B x M M y; A -> a; B -> a; N -> ε; M -> ε", lr.LALR, "ambiguity: a • x y reduce, a • x y reduce"},
		{"S -> A L | B R; A -> a; B -> a; L -> x L | y; R -> x x x x y", lr.LALR, "ambiguity: a • x x x x y reduce, a • x x x x y reduce"},
		{"S -> A ( E ) | B ( E ); A -> a; B -> a; E -> E + T | T; T -> n | ( E )", lr.LALR, "ambiguity: a • ( n ) reduce, a • ( n ) reduce"},
		// After the token, one parser reduces before a symbol that can vanish.
		{"S -> A X N y | B x N y; A -> a; B -> a; X -> x; N -> ε", lr.LALR, "ambiguity: a • x y reduce, a • x y reduce"},
		// The stacks outgrow the search, and the proof takes over.
		{"S -> A L y | B R z; A -> a; B -> a; L -> x L | x; R -> x R | x", lr.LALR, "lookahead: a • x y reduce, a • x z reduce"},
		{"S -> K x y | k x z; K -> k", lr.LALR, "lookahead: k • x z shift, k • x y reduce"},
		{"S -> A x y | B x z | C x y; A -> a; B -> a; C -> a", lr.LALR, "ambiguity: a • x y reduce, a • x y reduce"},
		{"S -> A x y | B x z | C x w; A -> a; B -> a; C -> a", lr.LALR, "lookahead: a • x y reduce, a • x z reduce"},
		{"S -> a A d | b B d | a B e | b A e; A -> c; B -> c", lr.LALR, "table lr1: a c • d reduce, b c • d reduce"},
		{"S -> L = R | R; L -> * R | id; R -> L", lr.SLR, "table lalr: id • = id shift"},
		{"S -> a | a b", lr.LR0, "table slr: a • b shift"},
		{"S -> " + numbered(6, "A# x t#", " | ") + "; " + numbered(6, "A# -> a", "; "), lr.LALR, "lookahead: a • x t0 reduce, a • x t1 reduce"},
		{"S -> " + numbered(7, "A# x t#", " | ") + "; " + numbered(7, "A# -> a", "; "), lr.LALR, "unknown: a • x t0 reduce, a • x t1 reduce"},
	} {
		d := tableOf(t, c.text, c.kind).Conflicts[0].Diagnose(t.Context())
		var parses []string
		for _, p := range d.Parses {
			parses = append(parses, dotted(p))
		}
		if got := strings.TrimSpace(string(d.Cause)+" "+d.Stronger) + ": " + strings.Join(parses, ", "); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

// A search that was cut short has proved nothing.
func TestAnAmbiguityBeyondTheSearchIsNotCalledLookahead(t *testing.T) {
	// The two rules of S share only the sentences with a multiple of 35 x's.
	const text = "S -> A L | B R; A -> a; B -> a; L -> x x x x x L | x x x x x; R -> x x x x x x x R | x x x x x x x"
	if cause := tableOf(t, text, lr.LALR).Conflicts[0].Diagnose(t.Context()).Cause; cause != lr.Unknown && cause != lr.Ambiguity {
		t.Errorf("the cause is given as %s", cause)
	}
}

func TestConflictsAreAlikeOnlyInStateAndToken(t *testing.T) {
	const text = "E -> E + E | E * E | n"
	for i, c := range tableOf(t, text, lr.SLR).Conflicts {
		for j, other := range tableOf(t, text, lr.LALR).Conflicts {
			if c.IsLike(other) != (i == j) {
				t.Errorf("conflicts %d and %d are alike: %v", i, j, i != j)
			}
		}
	}
}

func TestTwoTreesAreCutDownToWhereTheyDiffer(t *testing.T) {
	for text, want := range map[string]string{
		"S -> ( E ); E -> E + E | n":             "[E E + [E E + E]] [E [E E + E] + E]",
		"S -> x A A; A -> a | ε":                 "[S x A [A ε]] [S x [A ε] A]",
		"S -> A B | C B; A -> a; C -> a; B -> b": "[S [A a] B] [S [C a] B]",
		"S -> x T y; T -> A | B; A -> a; B -> a": "[T [A a]] [T [B a]]",
	} {
		var got []string
		for _, tree := range lr.Difference(tableOf(t, text, lr.LALR).Conflicts[0].QuickAmbiguity(t.Context())) {
			got = append(got, tree.Doc()[0].(*display.Tree).Line().String())
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: %s", text, got)
		}
	}
	if parses := tableOf(t, "S -> K x y | k x z; K -> k", lr.LALR).Conflicts[0].QuickAmbiguity(t.Context()); parses != nil {
		t.Errorf("an unambiguous grammar has the trees %v", parses)
	}
}

func TestTheInputThatReachesAConflictIsShortest(t *testing.T) {
	for text, want := range map[string]string{
		"S -> L E | y y E; L -> x x x; E -> E + E | n": "y y n + n +",
		"S -> x A | x B; A -> a; B -> a":               "x a",
	} {
		table := tableOf(t, text, lr.LALR)
		if input, ok := table.Conflicts[0].Example(); !ok || strings.Join(table.Grammar().Names(input), " ") != want {
			t.Errorf("%s: %s", text, table.Grammar().Names(input))
		}
	}
}

func TestASuspectMakesEachReductionWithItsLookahead(t *testing.T) {
	for text, want := range map[string]string{
		"S -> P U | y P q; P -> A | B; A -> a; B -> a; U -> U u": "yaq yaq",
		"E -> E + E | n":                                               "n+n+n",
		"S -> i S | i S e S | x":                                       "iixex",
		"S -> A | B; A -> a; B -> a":                                   "a a",
		"S -> A T | B T; A -> a; B -> a; T -> t | u u":                 "at at auu auu",
		"S -> x x x P q | y P q; P -> A N | B; A -> a; B -> a; N -> ε": "yaq yaq",
		"S -> A N z | a n; A -> a; N -> n n | ε":                       "annz",
	} {
		table := tableOf(t, text, lr.LALR)
		var got []string
		for _, sentence := range table.Suspects(t.Context(), 100_000) {
			got = append(got, strings.Join(table.Grammar().Names(sentence), ""))
		}
		if strings.Join(got, " ") != want || table.Suspects(t.Context(), 0) != nil {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestTheSearchForSuspectsStopsWhenItsWorkIsDone(t *testing.T) {
	table := tableOf(t, "E -> E + E | E * E | E - E | n", lr.LALR)
	all, some := table.Suspects(t.Context(), 100_000), table.Suspects(t.Context(), 60)
	if len(all) != 9 || len(some) == 0 || len(some) > 3 {
		t.Errorf("%d in all, and %d with little work", len(all), len(some))
	}
}

func TestWhichChoicesAreProvedSafe(t *testing.T) {
	for text, want := range map[string]string{
		"%left +\nE -> E + E | n":                                         "left safe",
		"%right +\nE -> E + E | n":                                        "right safe",
		"%nonassoc +\nE -> E + E | n":                                     "nonassoc risky",
		"%left !\n%left -\nE -> - E | E ! | n":                            "left safe",
		"%left -\n%left !\nE -> - E | E ! | n":                            "right safe",
		"%right i e\nS -> i S | i S e S | x":                              "right safe",
		"%left i e\nS -> i S | i S e S | x":                               "left risky",
		"%left a\nS -> A a | a a b; A -> a":                               "left risky",
		"%right a\nS -> A a | a a b; A -> a":                              "right risky",
		"%right a\nS -> A a; A -> ε %prec a | a":                          "right risky",
		"%left - !\nS -> A ! | B; A -> - E; B -> - F; F -> E ! !; E -> n": "left risky",
		"%left +\nE -> E + E | n | A; A -> n %prec +":                     "left safe",
		"%left -\nE -> E - E | E - E - x | n":                             "left risky",
		"%right a\nS -> A a | a a b; A -> a | A b":                        "right risky",
		"%right - !\nS -> E ! x | E; E -> - E | E ! | n":                  "right risky",
		"%left +\nS -> E | T + x; E -> E + E | n; T -> E + E":             "left risky left risky left safe",
		"%right i e\nS -> i S | i S X | x; X -> e S":                      "right safe",
		"%left -\nE -> - E | F | n; F -> E - x":                           "left risky",
	} {
		settlements, err := lr.Settlements(t.Context(), tableOf(t, text, lr.LALR).Grammar(), 10_000)
		var got []string
		for _, s := range settlements {
			got = append(got, string(s.Assoc), map[bool]string{true: "safe", false: "risky"}[s.IsSafe()])
		}
		if err != nil || strings.Join(got, " ") != want {
			t.Errorf("%s: %s, %v", text, got, err)
		}
	}
}
