package transform

import (
	"strings"
	"testing"
)

// tiersOnOneLine writes each tier as its kind and its operators, with _ for juxtaposition.
func tiersOnOneLine(g cfg, tiers []Tier) string {
	var lines []string
	for _, tier := range tiers {
		line := tier.Kind
		for _, name := range tier.Names(g) {
			if name == "" {
				name = "_"
			}
			line += " " + name
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "; ")
}

func TestOperatorsGetTheirUsualTiers(t *testing.T) {
	for text, want := range map[string]string{
		"E -> E + T | T; T -> n":                     "",
		"E -> E ^ E | E * E | E - E | E + E | n":     "left - +; left *; right ^",
		"E -> E ! | - E | E + E | not E | n":         "left +; prefix - not; postfix !",
		"E -> E + E | if E then E | n":               "greedy if; left +",
		"E -> E + E | V := E | n; V -> x":            "greedy :=; left +",
		"E -> E + E | E . x := E | n":                "greedy :=; left +",
		"E -> E @ E | E + E | E < E | n":             "left <; left @; left +",
		"E -> E = E | E and E | n":                   "left and; left =",
		"E -> E = E | E == E | E and E | n":          "right =; left and; left ==",
		"e -> e tok_times e | e op_plus e | n":       "left op_plus; left tok_times",
		"E -> E A E | E M E | n; A -> + | -; M -> *": "left + -; left *",
		"E -> E + E | x = E | n":                     "greedy =; left +",
		"E -> E + E | ! x E | n":                     "left +; prefix !",
		"E -> E + E | E ? E : E | n":                 "right ?; left +",
		"E -> E + E | E . = E | n":                   "left .; left +",
		"E -> E + E | E E E | n":                     "",
		"E -> E = E | E , E | n":                     "left ,; left =",
		"E -> E + E | E , E | n":                     "left ,; left +",
		"E -> S | U | n; S -> E + E; U -> - E":       "left +; prefix -",
		"E -> E + E | n; L -> L | L , x | x":         "left +",
		"E -> E + E | n; L -> L | x , L | x":         "left +",
		"E -> E + E | E E | n":                       "left +; left _",
		"%left *\n%right +\nE -> E + E | E * E | n":  "declared left *; right +",
		"%nonassoc <\n%left q\nE -> E < E | n | q":   "declared left <",
		"%right *\nE -> E * E | E + E | n":           "left +; left *",
	} {
		g := grammarOf(t, text)
		tiers, _, isDeclared := UsualTiersForLR(t.Context(), g)
		got := tiersOnOneLine(g, tiers)
		if isDeclared {
			got = "declared " + got
		}
		if got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestLevelsAreNamedInTheStyleOfTheGrammar(t *testing.T) {
	for text, want := range map[string]string{
		"E -> E + E | E * E | n":                                    "",
		"expr -> expr + expr | expr * expr | - expr | expr ! | num": "expr_term expr_unary expr_postfix expr_primary",
	} {
		if _, names, _ := UsualTiers(t.Context(), grammarOf(t, text)); strings.Join(names, " ") != want {
			t.Errorf("%s: got %q", text, names)
		}
	}
}
