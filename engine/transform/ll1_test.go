package transform_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/display/recorded"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/transform"
)

// outline gives the titles of a result's steps, its rules and its notes.
func outline(r *transform.Result) display.Doc {
	var lines display.Lines
	for _, step := range r.Steps {
		lines = append(lines, display.Text(step.Title()))
	}
	d := display.Doc{lines, display.Indent{r.Grammar.Show().Grammar(r.Grammar)}}
	for _, note := range r.Grammar.Notes() {
		d = append(d, display.Say("Note: %s.", display.Text(note)))
	}
	return d
}

func towardsLL1(o transform.LL1Options, rows string) call {
	return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		o.Only = symbolsNamed(g, rows)
		return transform.ToLL1(ctx, g, o)
	}
}

func TestTheWaysToLL1AreThoseRecorded(t *testing.T) {
	var out recorded.Outputs
	add := func(how string, c call, texts ...string) {
		for _, text := range texts {
			out.Add(how+text, outline(c.on(t, text)))
		}
	}
	add("", toLL1,
		"S -> a S | b; U -> u",
		"S -> a | a b | U; U -> U u; V -> v",
		"S -> A x | B y | a z; A -> a | c; B -> A b",
		"S -> a | a N; N -> n | ε",
		"S -> A | B; A -> a | ε; B -> b | ε",
		"S -> L; L -> L x | ε",
		"S -> L | y; L -> L x | ε",
		"L -> L x | ε | y",
		"S -> A x | B y; A -> A a | a; B -> B a | a",
		"S -> A a | b; A -> S d | c",
		"S -> N S x | y; N -> ε",
		"S -> x a b | x a c | y a b | y a c",
		"S -> A B; A -> a A | ε; B -> a b | c",
		"S -> A | B; A -> a A b | x; B -> a B c | y | d e | d f",
		"S -> i S | i S e S | w S | w S f S | a",
		"E -> E + E | E * E | n",
		"E -> E + E | E - E | n",
		"E -> E + E | n",
		"%left *\n%left +\nE -> E + E | E * E | n",
		"stmt -> if c stmt | if c stmt else stmt | id = num | id ( )",
		"list -> items | items ,\nitems -> items , id | id",
		"block -> decls stmts; decls -> decls id id | ε; stmts -> id = num stmts | ε",
		"stmt -> id = sum | sum; sum -> sum + term | term; term -> term * pow | pow; pow -> atom ^ pow | atom; atom -> id | num | ( sum )",
		"S -> x = E | x ( E ) | x ! | E; E -> E o T | T; T -> T a U | U; U -> U r V | V; V -> V p F | F; F -> x | x ( E ) | x . x | n",
	)
	const tails = "; T -> t | ε; U -> u | ε; V -> v | ε"
	add("with repeated runs: ", toLL1,
		// Naming T U V saves 2 symbols at each use and costs 4, so it pays enough from the fifth use on.
		"S -> A T U V ! | a ?; A -> a | b | c | d"+tails,
		"S -> A T U V ! | a ?; A -> a | b | c | d | e"+tails,
		"S -> a T U V | b T U V | c T U V | d T U V | e T U V | x | x y"+tails,
	)
	add("with the suffix 1: ", towardsLL1(transform.LL1Options{Suffix: "1"}, ""), "list -> list item | item | item x")
	add("apart: ", towardsLL1(transform.LL1Options{Apart: true}, ""),
		"S -> x a | x b | y a | y b",
		"S -> A T U V ! | a ?; A -> a | b | c | d | e"+tails,
		"S -> a | a N; N -> n | ε",
		"S -> A a | b; A -> S d | c",
	)
	add("the row of A: ", towardsLL1(transform.LL1Options{}, "A"), "S -> A | B; A -> a | a x; B -> b | b x; U -> u")
	add("with proofs: ", toLL1Proving,
		"S -> A A; A -> a A | ε",
		"S -> S S | ( S ) | ε",
		"S -> a S | S a | a",
		"S -> i S | i S e S | a",
		"S -> a S | a S b | ε",
	)
	out.Check(t, "testdata/ll1.txt")
}

func TestSearchesThatNeedARareMoveReachLL1(t *testing.T) {
	for _, c := range []struct {
		call       call
		from, move string
	}{
		{toLL1, "S -> A a | a; A -> S a a | a", "has come up again"},
		{toLL1, "S -> a | c A | A b; A -> S | A", "Turn the left corners"},
		{toLL1, "S -> A A | S A | a b; A -> S | a c", "Turn the left corners"},
		{toLL1, "S -> A a | B a b b | a B; A -> ε; B -> S | a", "Factor"}, // a conflict that was given up is mended at the second try
		{toLL1Proving, "S -> c | B S; B -> ε | S c", "proved to have the same language"},
		{toLL1Proving, "S -> A S | b a b; A -> S a | b c", "proved to have the same language"},
		{toLL1, "S -> V = E | C; E -> V | C | ( E ); V -> n | E . n; C -> E !", "Factor"},
	} {
		g := grammarOf(t, c.from)
		r := c.call.on(t, c.from)
		said := strings.Join(strings.Fields(render.Plain(r.Explain())), " ")
		sets, err := analysis.FindSets(r.Grammar)
		if err != nil || !analysis.NewPredictive(sets).OK() || !strings.Contains(said, c.move) {
			t.Errorf("%s: %v\n%s", c.from, err, render.Plain(outline(r)))
		}
		if !slices.Equal(naive.Sentences(r.Grammar, 6), naive.Sentences(g, 6)) {
			t.Errorf("%s lost its language", c.from)
		}
	}
}

func TestARuleIsPreferredOnlyIfThatIsSafeInEachOfItsCells(t *testing.T) {
	for text, want := range map[string]string{
		"S -> i S X | a; X -> W S | ε; W -> e | f":           "[X -> W S]",
		"Z -> S f; S -> i S X | a; X -> W S | ε; W -> e | f": "[]",
		"Z -> S f; S -> i S X | a; X -> e S | f S | ε":       "[X -> e S]",
	} {
		g := grammarOf(t, text)
		sets, _ := analysis.FindSets(g)
		if got := fmt.Sprint(display.Each(transform.NearestRules(analysis.NewLL1(sets)), g.ShowRule)); got != want {
			t.Errorf("%s: %s", text, got)
		}
	}
}
