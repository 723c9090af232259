package language_test

import (
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/language"
	"grepl/engine/notation"
)

func mendOf(t *testing.T, c *language.Comparison) string {
	m, err := c.Mend(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if m == nil {
		return "none"
	}
	rules := strings.Join(strings.Fields(strings.ReplaceAll(strings.TrimSpace(render.Plain(notation.Print(m.Grammar))), "\n", "; ")), " ")
	if !m.IsProved {
		return rules + ", unproved"
	}
	return rules
}

func TestEachKindOfEditMends(t *testing.T) {
	const nested = "{ a^n b^n | n >= 1 }"
	for _, c := range [][3]string{
		{"S -> a S b b | a b", nested, "S -> a S b | a b"},
		{"S -> a S a | a b", nested, "S -> a S b | a b"},
		{"S -> a S b | b a", nested, "S -> a S b | a b"},
		{"S -> a S | a b", nested, "S -> a S b | a b"},
		{"S -> a S b | a b | b b a a", nested, "S -> a S b | a b"},
		{"S -> a b", nested, "S -> a b | a S b"},
		{"S -> a S a | ε", "{ a^n b^n }", "S -> a S b | ε"},
		{"S -> A c | d; A -> a A | b", "a* b c | d | ε", "S -> A c | d | ε; A -> a A | b"},
		{"S -> a b c d", "abcd | abdc", "S -> a b c d | a b d c"},
		{"S -> a b c d", "abcd | abcdd", "S -> a b c d | a b c d d"},
		{"S -> b S a | b a", nested, "none"},
		{"S -> a S b | a b", nested, "none"},
		{"S -> a S b | b", "T -> a T b | a b", "S -> a S b | a b"},
		{"S -> S + n | n n", "E -> n + E | n", "S -> S + n | n"},
		{"S -> a", "S -> a | b", "S -> a | b"},
		{"S -> A | b; A -> a c", "ac | b | ba", "S -> A | b | b a; A -> a c"},
		{"S -> x A | y B; A -> a; B -> b", "xa | yb | ya", "S -> x A | y B; A -> a; B -> b | a"},
		// So many symbols that can vanish are beyond the quick proofs, and only the full comparison proves this.
		{"S -> ( S | N N N N N N N; N -> n | ε", "T -> ( T ) | U; U -> M M M M M M M; M -> n | ε", "S -> ( S ) | N N N N N N N; N -> n | ε"},
		{"a*", "a^+", "none"},
	} {
		found, err := language.CompareSets(t.Context(), sideFrom(t, c[0]), sideFrom(t, c[1]), language.Unbounded)
		if err != nil {
			t.Fatal(err)
		}
		if got := mendOf(t, found); got != c[2] {
			t.Errorf("%s against %s: got %s, not %s", c[0], c[1], got, c[2])
		}
		if hinted := strings.Contains(said(found), "To see how"); hinted != (found.Mended() != nil) {
			t.Errorf("%s against %s: %s", c[0], c[1], said(found))
		}
	}
}

func TestAMendTowardsAFunctionIsNotCalledProved(t *testing.T) {
	g := grammarOf(t, "S -> a S a | a a a")
	c, err := language.CompareWith(t.Context(), g, func(s language.Sentence) (bool, error) { return len(s) > 0 && len(s)%2 == 0, nil }, 6)
	if err != nil {
		t.Fatal(err)
	}
	if got := mendOf(t, c); got != "S -> a S a | a a, unproved" {
		t.Errorf("got %s", got)
	}
}

// The edit takes away the first terminal, and the function still knows the others by their old numbers.
func TestAMendTowardsAFunctionMayDropATerminal(t *testing.T) {
	g := grammarOf(t, "S -> c | a S b")
	c, err := language.CompareWith(t.Context(), g, func(s language.Sentence) (bool, error) {
		return isNested(strings.Join(g.Names(s), "")), nil
	}, 3)
	if err != nil {
		t.Fatal(err)
	}
	if got := mendOf(t, c); got != "S -> ε | a S b, unproved" {
		t.Errorf("got %s", got)
	}
}
