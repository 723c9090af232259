package transform_test

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/transform"
)

func TestASearchIsRetoldAsCalls(t *testing.T) {
	kinds := map[transform.ActionKind]string{
		transform.Expanding: "expand", transform.Inlining: "inline", transform.FactoringOut: "factor", transform.Absorbing: "absorb",
	}
	for _, c := range []struct{ text, row, calls, copied string }{
		{"S -> A x | a y | b A; A -> a | c", "S", "expand S A; factor S S'", "A"},
		{"S -> A x | a y; A -> a | c", "S", "inline A; factor S S'", "A"},
		{"S -> A x | a y; A -> a A | c", "S", "expand S A; factor S S'", "A"},
		{"S -> A a b; A -> a c | ε", "A", "absorb A A''; factor A'' A'", "A"},
		{"S -> x a | x b | y a | y b", "S", "factor S S'", ""},
	} {
		r := towardsLL1(transform.LL1Options{}, c.row).on(t, c.text)
		var calls []string
		for _, a := range r.Actions() {
			calls = append(calls, strings.Join(strings.Fields(kinds[a.Kind]+" "+a.Head+" "+a.Other+" "+a.Name), " "))
		}
		copied := slices.DeleteFunc([]string{"S", "A"}, func(name string) bool { return !r.Copies(name) })
		if got := strings.Join(calls, "; "); got != c.calls || strings.Join(copied, " ") != c.copied {
			t.Errorf("%s: %s, which copies %s", c.text, got, copied)
		}
	}
	if r := extracting("A b", "N").on(t, "S -> A b; A -> a"); r.Actions() != nil || r.Copies("A") {
		t.Errorf("naming a run only tidies, but gives %v", r.Actions())
	}
}

func TestWhatFollowsAPrefixIsNamedForIt(t *testing.T) {
	for text, want := range map[string]string{
		"S -> a b | a c":                         "S'",
		"E1 -> a b | a c; rest -> r":             "E1'",
		"stmt -> id = x | id ( )":                "stmt_after_id",
		"stmt -> id = x | id = y":                "stmt_after_equals",
		"stmt -> id @ x | id @ y":                "stmt_after_sign",
		"stmt -> 'end-if' x | 'end-if' y":        "stmt_after_end-if",
		"stmt -> id2 x | id2 y":                  "stmt_after_id2",
		"stmt -> if c | if c else x":             "else_part",
		"stmt -> if c | if c else":               "stmt_after_c",
		"stmt -> if c | if c , x":                "stmt_after_c",
		"stmt -> if c | if c else x | if c or y": "stmt_after_c",
		"stmt -> if c or y | if c else x":        "stmt_after_c",
		"stmt -> if c | if c rest x; rest -> r":  "stmt_after_c",
		"list_tail -> id x | id y":               "list_after_id",
		"_tail -> id x | id y":                   "_tail_after_id",
		"stmt -> id x | id y | stmt_after_id":    "stmt_after_id_2",
	} {
		g := grammarOf(t, text)
		if action, ok := transform.FirstFactoring(t.Context(), g, g.Start()); !ok || action.Name != want {
			t.Errorf("%s: %q", text, action.Name)
		}
	}
}
