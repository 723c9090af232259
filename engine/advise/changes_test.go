package advise

import (
	"strings"
	"testing"

	"grepl/engine/display/render"
)

func TestTheSummaryOfAChange(t *testing.T) {
	const four = "S -> A B C D\nA -> a\nB -> b\nC -> c\nD -> d"
	for _, c := range []struct {
		from, to string
		goal     Goal
		byHand   bool
		want     string
	}{
		{"S -> a\nS -> a b", "S -> a", LL1, true, "- S -> a b The language changed: it has lost a b No LL(1) conflict left, down from 1."},
		{"S -> a", "S -> a | a b", LL1, true, "+ S -> a b The language changed: it has gained a b 1 LL(1) conflict, up from 0."},
		{"S -> a", "S -> a | a b", LALR, false, "+ S -> a b No LALR(1) conflict, as before."},
		{"S -> a", "S -> T; T -> a", LL1, true, "- S -> a + S -> T + T -> a The language is the same, which is proved. No LL(1) conflict, as before."},
		{"S -> a", "S -> a", LL1, true, "No LL(1) conflict, as before."},
		{"S -> T; T -> a", "%start T\nS -> T; T -> a", LL1, true, "The start symbol was S, and is T. The language is the same, which is proved. No LL(1) conflict, as before."},
		{"E -> E + E | n", "%left +\nE -> E + E | n", LALR, true, "+ %left + No LALR(1) conflict left, down from 1."},
		{"%left +\n%left *\nE -> E + E | E * E | n", "%left *\n%left +\nE -> E + E | E * E | n", LALR, true,
			"- %left + - %left * + %left * + %left + No LALR(1) conflict, as before."},
		{"%left +\n%left *\nE -> E + E | E * E | n", "%right +\n%left *\nE -> E + E | E * E | n", LALR, true, "- %left + + %right + No LALR(1) conflict, as before."},
		{"%left -\n%right NEG\nE -> E - E | - E %prec NEG | n", "%left -\nE -> E - E | - E | n", LALR, true,
			"- %right NEG - E -> - E %prec NEG (line 3) No LALR(1) conflict, as before."},
		{"S -> a; A -> a; B -> a; C -> a; D -> a; E -> a; F -> a; G -> a; H -> a; I -> a", "S -> a", LL1, false,
			"- A -> a - B -> a - C -> a - D -> a - E -> a - F -> a … in all, 9 rules removed and 0 added. No LL(1) conflict, as before."},
		{four, "S -> A B C D\nA -> w\nB -> x\nC -> y\nD -> z", LL1, false,
			"- A -> a + A -> w - B -> b + B -> x - C -> c + C -> y - D -> d + D -> z No LL(1) conflict, as before."},
		{four, "S -> A B C D\nA -> w\nB -> x\nC -> y\nD -> z E\nE -> e", LL1, false,
			"+ A -> w + B -> x + C -> y + D -> z E + E -> e … in all, 4 rules removed and 5 added. No LL(1) conflict, as before."},
	} {
		summary := NewDiff(read(t, c.from), read(t, c.to)).Summary(t.Context(), c.goal, c.byHand)
		if got := strings.Join(strings.Fields(render.Plain(summary)), " "); got != c.want {
			t.Errorf("from %q to %q:\n got %s\nwant %s", c.from, c.to, got, c.want)
		}
	}
}

func TestAnEditKeepsMostRules(t *testing.T) {
	from := read(t, "S -> a T | b; T -> c | d")
	for _, c := range []struct {
		to, line string
		isEdit   bool
	}{
		{"S -> b | a T; T -> c | d", "an edit that kept the rules", true},
		{"S -> a T | b; T -> c | e", "an edit of T", true},
		{"S -> a T; T -> c", "an edit of S and T", false},
		{"S -> a T | b | w | x | y | z; T -> c | d", "an edit of S", false},
	} {
		if d := NewDiff(from, read(t, c.to)); d.IsEdit() != c.isEdit || d.Line().String() != c.line {
			t.Errorf("%s is %q, and an edit: %v", c.to, d.Line(), d.IsEdit())
		}
	}
}

func TestADiffShowsTheStartTheRulesAndTheLines(t *testing.T) {
	for _, c := range []struct{ from, to, want string }{
		{"S -> T; T -> a", "S -> T; T -> a", "The rules are the same."},
		{"S -> T; T -> a", "%start T\nS -> T; T -> a", "The start symbol was S, and is T. The rules are the same."},
		{"S -> a | b", "S -> a", "- S -> b"},
		{"S -> a\nS -> b", "S -> a | c", "line 2 - S -> b + S -> c"},
		{"E -> - E | n", "%right N\nE -> - E %prec N | n", "The rules are the same. + %right N + E -> - E %prec N"},
	} {
		if got := said(NewDiff(read(t, c.from), read(t, c.to))); got != c.want {
			t.Errorf("from %q to %q:\n got %s\nwant %s", c.from, c.to, got, c.want)
		}
	}
}
