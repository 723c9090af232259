package language_test

import (
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/notation"
	"grepl/engine/transform"
)

// mirroredOrNot derives each word of even length, as a palindrome or as none. No method here shows that.
const mirroredOrNot = "S -> P | N; P -> a P a | b P b | ε; N -> a N a | b N b | a T b | b T a; T -> a U | b U | ε; U -> a T | b T"

func grammarOf(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func compared(t *testing.T, g, h *grammar.Grammar, maxLength int) *language.Comparison {
	t.Helper()
	c, err := language.Compare(t.Context(), g, h, maxLength)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// said gives a result's text with its lines joined.
func said(c *language.Comparison) string {
	return strings.Join(strings.Fields(render.Plain(c.Doc())), " ")
}

func TestEachComparisonGivesItsGround(t *testing.T) {
	const nested = "S -> a S b | ε"
	for _, c := range []struct {
		first, second string
		verdict       language.Verdict
		says          string
	}{
		{nested, "S -> ε | a S b", language.Equal, "they have the same rules."},
		{nested, "T -> a T b | ε; U -> u", language.Equal, "same rules up to renaming"},
		{"S -> A b; A -> a | c", "S -> a b | c b", language.Equal, "both languages are finite"},
		{"S -> S a | a", "S -> a S | a", language.Equal, "both are regular"},
		{"S -> S a b | a", "S -> a T; T -> a b T | ε", language.Equal, "both are regular"},
		{"S -> S + n | ( S )| n", "S -> ( S ) R | n R; R -> + n R | ε", language.Equal, "after removing left recursion,"},
		{"S -> a S b | a c", "S -> a R; R -> S b | c", language.Equal, "after left factoring,"},
		{nested, "T -> S | ε; S -> a S b | a b", language.Equal, "after removing ε-rules,"},
		{"S -> A; A -> a A b | c", "S -> a S b | c", language.Equal, "after removing unit rules,"},
		{nested, "S -> a a S b b | a b | ε", language.Equal, "induction on the length"},
		{"S -> X X S | ε; X -> a | b", mirroredOrNot, language.Unknown, "no difference up to length 4, nor in"},
		{nested, "S -> a S b | a b", language.Different, "Only the first grammar derives ε. No shorter"},
		{nested, "S -> a S b | ε | b b b b", language.Different, "Only the second grammar derives b b b b. No shorter"},
		{nested, "S -> a S b | ε | b b b b b", language.Different, "Only the second grammar derives b b b b b. No shorter"},
		{nested, "S -> a S b | ε | c c c c c c c", language.Different, "c c c c c c c. They agree up to length 4."},
		{"S -> a S | ε", "S -> ε | a | a a | a a a | a a a a | a a a a a", language.Different, "Only the first grammar derives a a a a a a. No shorter"},
		{"S -> a a a a a a", "S -> a a a a a a | a a a a a a a", language.Different, "Only the second"},
		{"S -> S a | b b b b", "S -> a S | b b b b", language.Different, "No shorter"},
		{"S -> a S", "S -> ε", language.Different, "Only the second grammar derives ε."},
	} {
		got := compared(t, grammarOf(t, c.first), grammarOf(t, c.second), 4)
		if got.Verdict != c.verdict || !strings.Contains(said(got), c.says) {
			t.Errorf("%s against %s: %s\nwant %s", c.first, c.second, said(got), c.says)
		}
	}
}

func TestBothSidesGetAWitnessAndTheShorterIsShown(t *testing.T) {
	g, h := grammarOf(t, "S -> a | b b b"), grammarOf(t, "S -> a | c c")
	c, err := language.CompareBothSides(t.Context(), g, h, language.Unbounded)
	if err != nil || c.Only[0] == nil || c.Only[1] == nil {
		t.Fatal(c, err)
	}
	if c.Only[0].Line().String() != "b b b" || c.Only[1].Line().String() != "c c" || c.Side() != 1 {
		t.Errorf("got %s and %s, and side %d", c.Only[0].Line(), c.Only[1].Line(), c.Side())
	}
}

func TestAPastProvesOnlyWhatItKept(t *testing.T) {
	made := func(r *transform.Result, err error) *grammar.Grammar {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return r.Grammar
	}
	nested, chain := grammarOf(t, "S -> a S b | ε"), grammarOf(t, "E -> E = E | n")
	equals, _ := chain.Lookup("=")
	nonassoc := []transform.Tier{{Kind: "nonassoc", Operators: []grammar.Symbol{equals}}}
	chomsky := made(transform.ToCNF(t.Context(), nested))
	nonempty := made(transform.RemoveEpsilon(t.Context(), nested, false))
	for _, c := range []struct {
		g, h *grammar.Grammar
		says string
	}{
		{nested, chomsky, "one came from the other"},
		{chomsky, nested, "one came from the other"},
		{chomsky, made(transform.ToGNF(t.Context(), nested)), "both came from one grammar"},
		{nested, nonempty, "Only the first grammar derives ε."},
		{chomsky, made(transform.ToCNF(t.Context(), nonempty)), "Only the first grammar derives ε."},
		{chain, made(transform.WithPrecedence(t.Context(), chain, nonassoc, nil)), "Only the first grammar derives n = n = n."},
		{chomsky, chomsky.Remove([]int{0}), "Only the first"},
	} {
		if got := said(compared(t, c.g, c.h, 6)); !strings.Contains(got, c.says) {
			t.Errorf("got %s\nwant %s", got, c.says)
		}
	}
}

func TestAlikeAllowsOnlyRenamingAndCopies(t *testing.T) {
	const original = "S -> a A | B; A -> b S | c; B -> d"
	for text, want := range map[string]bool{
		"T -> Y | a X; Y -> d; X -> c | b T":                         true,
		"S -> a A | B | C; A -> b S | c; B -> d; C -> d":             true,
		"S -> a A | B | U; A -> b S | c; B -> d; U -> U u":           true,
		"S -> a B | A; A -> b S | c; B -> d":                         false,
		"S -> a A | B; A -> b A | c; B -> d":                         false,
		"S -> a A | B; A -> b S | c; B -> e":                         false,
		"A -> b S | c; S -> a A | B; B -> d":                         false,
		"S -> a A | B; A -> b T | c; T -> a A | C; B -> d; C -> d d": false,
	} {
		if language.Alike(grammarOf(t, original), grammarOf(t, text), nil) != want {
			t.Errorf("%s should give %t", text, want)
		}
	}
	renamed := grammarOf(t, "S -> a X | B; X -> b S | c; B -> d")
	for fixed, want := range map[string]bool{"A": false, "B": true} {
		if language.Alike(grammarOf(t, original), renamed, func(name string) bool { return name == fixed }) != want {
			t.Errorf("with %s fixed, it should give %t", fixed, want)
		}
	}
}

func TestEachVerdictOnAmbiguityGivesItsGround(t *testing.T) {
	for _, c := range []struct {
		text    string
		verdict language.Verdict
		says    string
	}{
		{"S -> a S | b", language.Unambiguous, "by proof: it is LL(1)."},
		{"S -> S a | b", language.Unambiguous, "by proof: it is LALR(1)."},
		{"S -> a A d | b B d | a B e | b A e; A -> c; B -> c", language.Unambiguous, "by proof: it is LR(1)."},
		{"S -> a | U; U -> U U", language.Unambiguous, "without its useless rules, it is LL(1)"},
		{"S -> A x y | B x z; A -> a; B -> a", language.Unambiguous, "its language is finite"},
		{"S -> a S a | b S b | ε", language.Unambiguous, "no two alternatives share a word"},
		{mirroredOrNot, language.Unknown, "no sentence up to length 4 has two trees"},
		{"S -> A x x x x | B x x x x; A -> a; B -> a", language.Ambiguous, "a x x x x has more than one parse tree. No shorter"},
		{"S -> if c then S | if c then S else S | go", language.Ambiguous, "None up to length 4 has."},
		{"S -> A | B; A -> ε; B -> ε", language.Ambiguous, "ε has more than one"},
		{"S -> S | a", language.Ambiguous, "a has more than one"},
		// Declarations choose between the trees, and both are still there.
		{"%left '+'\n%%\ne: e '+' e | 'n';", language.Ambiguous, "n + n + n has more than one"},
	} {
		a, err := language.FindAmbiguity(t.Context(), grammarOf(t, c.text), 4)
		if err != nil {
			t.Fatal(err)
		}
		got := strings.Join(strings.Fields(render.Plain(a.Doc())), " ")
		if a.Verdict != c.verdict || !strings.Contains(got, c.says) {
			t.Errorf("%s: %s\nwant %s", c.text, got, c.says)
		}
		if a.Verdict == language.Ambiguous && (len(a.Trees) != 2 || a.Trees[0].Equal(a.Trees[1])) {
			t.Errorf("%s: two different trees are wanted", c.text)
		}
	}
}
