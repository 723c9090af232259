package marking

import (
	"strings"
	"testing"

	"grepl/engine/marking/answer"
)

// Each question is out of 12, which halves, thirds and quarters divide.
func TestPartialPointsOnParsersAndNearGrammars(t *testing.T) {
	const lone, pair, start = "S -> a", "S -> A B; A -> a; B -> b", `[["S' -> . S", "S -> . a"], ["S' -> S ."]`
	const levels, cells = "%left +\n%left *\nE -> E + E | E * E | n", `{"0": {"a": "s2", "S": "1"}, "1": {"$": "acc"}`
	for _, c := range []struct {
		task, grammar, options, answer string
		want                           float64
	}{
		{"items", lone, "", start + `]`, 8},
		{"items", lone, "", start + `, ["S -> a ."], ["S -> a ."]]`, 9},
		{"items", lone, "parser=lr1", `[["S' -> . S", "S -> . a, $"], ["S' -> S ."], ["S -> a ., a"]]`, 8},
		{"cyk_table", pair, "input=a b", `[[["A"], ["B"]], [[]]]`, 8},
		{"cyk_table", pair, "input=a b", `[[["A"], ["B"]], [["S"], ["S"]]]`, 9},
		{"predict", "S -> a S | ε", "", `{"S -> a S": ["a"], "S -> ε": ["$"], "S -> a": ["a"]}`, 8},
		{"slr_table", lone, "", cells + `, "2": {}}`, 9},
		{"slr_table", lone, "", cells + `, "2": {"z": "r1"}}`, 7.2},
		{"left_recursion", "S -> S a | b | U; U -> c U", "", "S -> b R; R -> a R", 6},
		{"left_recursion", "S -> S a | b", "", "S -> S a", 0},
		{"left_recursion", "S -> S a | b", "", "S -> b", 0},
		{"precedence", levels, "", "E -> T + E | T; T -> T * n | n", 6},
		{"precedence", levels, "", "E -> E + T | T; T -> T * n", 6},
		{"precedence", levels, "", "E -> T + E | T; T -> n * T | n", 0},
		{"design", "{ a^n b^n | n ≥ 1 }", "", "S -> a S b | a b | ε", 6},
		{"design", "{ a^n b^n | n ≥ 1 }", "form=gnf", "S -> a S b | a B; B -> b", 0},
		{"left_recursion", "S -> S a | b", "", "S -> b R; R -> R a | a R", 0},
		{"left_recursion", "S -> S a | b | c", "", "S -> b R; R -> a R | ε", 0},
		{"units", "S -> A | b; A -> a", "", "S -> a | b | A; A -> a", 0},
		{"left_factor", "S -> a b | a a", "", "S -> a b", 0},
		{"precedence", levels, "", "E -> E + T | T; T -> n * T | n", 6},
		{"precedence", "%nonassoc <\nE -> E < E | n", "", "E -> n < n", 6},
	} {
		data, err := answer.ParseJSON(c.answer)
		if err != nil {
			data = asData(grammarOf(t, c.answer))
		}
		v, err := Question{Problem: posed(t, c.task, c.grammar, c.options), Points: 12, Partial: true}.Check(ctx, data)
		if err != nil || v.Points == nil {
			t.Fatalf("%s: %s has no points: %v, %v", c.task, c.answer, v, err)
		}
		if *v.Points != c.want {
			t.Errorf("%s: %s earns %v, not %v", c.task, c.answer, *v.Points, c.want)
		}
	}
}

func TestAPassSaysWhatItRestsOn(t *testing.T) {
	for _, c := range [][5]string{
		{"cyk_table", "S -> A A; A -> a", "input=a a", `[[["S"]], [["A"], ["A"]]]`, "the rows are taken from the last up"},
		{"precedence", "%left +\n" + sumsOfN, "", "E -> E P n | n\nP -> +", "It groups as the levels say, by proof"},
		{"design", "{ a^n b^n | n ≥ 1 }", "", "S -> a S b | a b", "The language is the same, by proof"},
		{"design", "{ a^n b^n | n ≥ 1 }", "", "A -> a\nT -> A T b | A b", "T is taken as the start symbol"},
		{"first", "S -> X a", "", "FIRST(S) = {X}", "what has no rule in the problem is read as a terminal: X"},
	} {
		v := mark(t, posed(t, c[0], c[1], c[2]), Text(c[3]))
		said := strings.Join(v.Notes, " ")
		for _, line := range v.Basis {
			said += line.String()
		}
		if !v.OK() || !strings.Contains(said, c[4]) {
			t.Errorf("%s: %s is %s with %q", c[0], c[3], outcome(v), said)
		}
	}
}
