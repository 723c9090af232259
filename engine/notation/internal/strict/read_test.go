package strict

import (
	"strings"
	"testing"
)

func TestNoWordIsSplit(t *testing.T) {
	g, err := Read("S -> aSb <a b> 'S'\n  | ε\n<a b> -> ∅")
	if err != nil {
		t.Fatal(err)
	}
	body := g.Rule(0).Body
	if len(g.Rules()) != 2 || len(body) != 3 || g.Bare(body[0]) != "aSb" || body[1].IsTerminal() || !body[2].IsTerminal() {
		t.Errorf("the first of %d rules is %s", len(g.Rules()), g.ShowRule(0))
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"":                 "line 1, column 1: there is no rule",
		"S → a":            "line 1, column 1: this line is neither",
		"S T -> a":         "line 1, column 1: this line is neither",
		"left a\nS -> a":   "line 1, column 1: this line is neither",
		"start S\nS -> a":  "line 1, column 1: this line is neither",
		"S -> %prec a":     "line 1, column 6: %prec cannot stand here",
		"S -> a\n| a ∅":    "line 2, column 5: ∅ cannot stand here",
		"| a":              "line 1, column 1: this line is neither",
		"%left\nS -> a":    "line 1, column 1: this line is neither",
		"'S' -> a":         "line 1, column 1: a terminal cannot",
		"S -> a |":         "line 1, column 8: a body must follow",
		"S -> a\n  | b ε":  "line 2, column 7: ε cannot stand here",
		"S -> a T -> b":    "line 1, column 10: -> cannot stand here",
		"S -> 'a":          "line 1, column 6: a quotation",
		"S -> ''":          "line 1, column 6: a quotation",
		"S -> 'a'b":        "line 1, column 6: a quotation",
		"%start T\nS -> a": "line 1, column 8: the start symbol T has no rule",
	} {
		if _, err := Read(text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestOnlyANameBetweenBothAngleBracketsLosesThem(t *testing.T) {
	for head, want := range map[string]string{"<a>": "a", "<>": "<>", "<ab": "<ab", "ab>": "ab>"} {
		if g, err := Read(head + " -> x"); err != nil || g.Bare(g.Start()) != want {
			t.Errorf("%s is not read as %s; %v", head, want, err)
		}
	}
}
