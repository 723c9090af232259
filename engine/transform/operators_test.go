package transform

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
)

// tiersOf reads "right =; left + -".
func tiersOf(g cfg, text string) (tiers []Tier) {
	for level := range strings.SplitSeq(text, ";") {
		words := strings.Fields(level)
		tier := Tier{Kind: words[0]}
		for _, name := range words[1:] {
			x, _ := g.Lookup(name)
			tier.Operators = append(tier.Operators, x)
		}
		tiers = append(tiers, tier)
	}
	return tiers
}

func TestEachFormOfOperatorGroupsByItsLevel(t *testing.T) {
	const sums = "E -> E + E | n | "
	for _, c := range []struct{ text, tiers, sentence, tree string }{
		{sums + "V = E; V -> x", "right =; left +", "x=n+n", "[E [V x] = [E [E n] + [E n]]]"},
		{sums + "V = E; V -> x", "left +; right =", "x=n+n", "[E [E [V x] = [E n]] + [E n]]"},
		{sums + "V A E; V -> x; A -> = | !", "right = !; left +", "x!n+n", "[E [V x] [A !] [E [E n] + [E n]]]"},
		{sums + "E . x = E | E . x", "right =; left +; postfix .", "n+n.x=n+n", "[E [E n] + [E [E n] . x = [E [E n] + [E n]]]]"},
		{sums + "E . x = E | E . x", "right =; postfix .; left +", "n+n.x=n", "[E [E [E n] + [E n]] . x = [E n]]"},
		{sums + "E . x = E", "right =; left +", "n+n.x=n", "[E [E n] + [E [E n] . x = [E n]]]"},
		{sums + "E ? E : E", "right ?; left +", "n?n:n+n", "[E [E n] ? [E n] : [E [E n] + [E n]]]"},
		{sums + "U E; U -> - | !", "left +; prefix - !", "-n+n", "[E [E [U -] [E n]] + [E n]]"},
		{sums + "- x E", "left +; prefix -", "-xn+n", "[E [E - x [E n]] + [E n]]"},
		{sums + "A x; A -> - E", "left +", "-n+nx", "[E [A - [E [E n] + [E n]]] x]"},
		{"E -> B | U | n; B -> E + E; U -> - E", "left +; prefix -", "-n+n", "[E [B [E [U - [E n]]] + [E n]]]"},
		{"E -> B | L | n; B -> E + E; L -> V = E; V -> x", "right =; left +", "x=n+n", "[E [L [V x] = [E [B [E n] + [E n]]]]]"},
		{"E -> E A E | E M E | n; A -> + | -; M -> *", "left + -; left *", "n-n*n", "[E [E n] [A -] [E [E n] [M *] [E n]]]"},
		{"E -> E O E | n; O -> A | *; A -> +", "left +; left *", "n*n+n", "[E [E [E n] [O *] [E n]] [O [A +]] [E n]]"},
		{"L -> L + ! | E; E -> E + E | n", "left +", "n+n+!", "[L [L [E [E n] + [E n]]] + !]"},
		{"E -> E ! | - E | n", "postfix !; prefix -", "-n!", "[E [E - [E n]] !]"},
	} {
		g := read(t, c.text)
		r, err := WithPrecedence(t.Context(), g, tiersOf(g, c.tiers), nil)
		if err != nil {
			t.Errorf("%s: %v", c.text, err)
			continue
		}
		if tree, _ := bracketsBack(t, r.Grammar, c.sentence); tree != c.tree || len(treesOf(t, r.Grammar, c.sentence, 2)) != 1 {
			t.Errorf("%s with %s gives %s in\n%s", c.text, c.tiers, tree, naive.Text(r.Grammar))
		}
	}
}

func TestOnlyWhatHoldsOperatorsIsRewritten(t *testing.T) {
	for _, c := range []struct{ text, tiers string }{
		{"E -> E + E | A; A -> n | ( E ) | ! n", "left +"},
		{"E -> E + E | A; A -> n | + n", "left +"},
		{"E -> E + E | A; A -> n | f E", "left +"},
		{"E -> E + E | - E | A x; A -> n | - E", "left +; prefix -"},
		{"E -> E + E | E ! | n; T -> T ! | t", "left +; postfix !"},
		{"E -> E + E | n; L -> M | x; M -> L y", "left +"},
	} {
		g := read(t, c.text)
		r, err := WithPrecedence(t.Context(), g, tiersOf(g, c.tiers), nil)
		if err != nil {
			t.Fatal(c.text, err)
		}
		for _, i := range grammar.Missing(g, r.Grammar) {
			if head := g.Name(g.Rule(i).Head); head != "E" {
				t.Errorf("%s: %s is gone", c.text, g.ShowRule(i))
			}
		}
	}
}

func TestARuleThatNoLevelAccountsForIsNamed(t *testing.T) {
	for rule, want := range map[string]string{
		"E":         "it has no operator",
		"E E E":     "it has no operator",
		"E * E":     "no level has * as a binary operator",
		"E . x = E": "no level has . as a binary operator",
		"- E":       "no level has - as a prefix operator",
		"E !":       "no level has ! as a postfix operator",
	} {
		g := read(t, "E -> E + E | n | "+rule)
		_, err := WithPrecedence(t.Context(), g, tiersOf(g, "left +"), nil)
		if !strings.Contains(fmt.Sprint(err), "the rule E -> "+rule+" does not fit: "+want) {
			t.Errorf("%s: %v", rule, err)
		}
	}
}

func TestEachLevelIsAStepOnlyWhereTheyAreAChain(t *testing.T) {
	for _, c := range []struct{ text, tiers, first string }{
		{"E -> E + E | E * E | - E | n", "left +; left *; prefix -", "E -> E + E' | E'; E' -> E' * E' | - E' | n"},
		{"E -> E + E | E ! | n", "left +; postfix !", "E -> E + E' | E'; E' -> E' ! | n"},
		{"E -> E + E | E ! | n", "postfix !; left +", "E -> E ! | E + E' | E'; E' -> n"},
	} {
		g := read(t, c.text)
		r, err := WithPrecedence(t.Context(), g, tiersOf(g, c.tiers), nil)
		if err != nil || !grammar.Equal(r.Steps[0].Grammar(), read(t, c.first)) {
			t.Errorf("%s with %s: %v\n%s", c.text, c.tiers, err, naive.Text(r.Steps[0].Grammar()))
		}
	}
}
