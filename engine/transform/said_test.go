package transform_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/transform"
)

// ofSymbol makes a call of a move that takes one nonterminal.
func ofSymbol(move func(context.Context, *grammar.Grammar, grammar.Symbol) (*transform.Result, error), name string) call {
	return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return move(ctx, g, symbolsNamed(g, name)[0])
	}
}

func extracting(run, name string) call {
	return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.Extract(ctx, g, symbolsNamed(g, run), name)
	}
}

func absorbing(a, name string) call {
	return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.Absorb(ctx, g, symbolsNamed(g, a)[0], name)
	}
}

func dropping(rule int) call {
	return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.RemoveRedundant(ctx, g, rule, language.Prover(ctx))
	}
}

func narrowing(rule int, body string) call {
	return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.Narrow(ctx, g, rule, symbolsNamed(g, body), language.Prover(ctx))
	}
}

func preferring(rules ...int) call {
	return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.Prefer(ctx, g, rules)
	}
}

func namingLevels(names ...string) call {
	return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		tiers := []transform.Tier{{Kind: transform.LeftTier, Operators: symbolsNamed(g, "+")}, {Kind: transform.LeftTier, Operators: symbolsNamed(g, "*")}}
		return transform.WithPrecedence(ctx, g, tiers, names)
	}
}

func TestEachMoveSaysWhatItDidOrWhyItCannot(t *testing.T) {
	const sums, layered = "E -> E + E | E * E | n", "E -> E + E | T; T -> n | ( E )"
	const dangling = "S -> i S X | a; X -> e S | ε"
	for _, c := range []struct {
		call       call
		from, want string
	}{
		{ofSymbol(transform.Inline, "A"), "S -> s; A -> a", "No rule uses A, so it just goes."},
		{ofSymbol(transform.Inline, "A"), "S -> A s; A -> a | b", "in its place, A is needed no more"},
		{ofSymbol(transform.Inline, "S"), "S -> s", "S is the start symbol, so it must stay"},
		{ofSymbol(transform.Inline, "A"), "S -> A; A -> a A | a", "A stands in its own rules"},
		{extracting("a b", "N"), "S -> a b c", "Write N for a b N derives just a b"},
		{extracting("", "N"), "S -> a b c", "there is no symbol to extract"},
		{extracting("a c", "N"), "S -> a b c", "no body holds a c"},
		{extracting("a b", ""), "S -> a b c", "needs a name"},
		{extracting("a b", "c"), "S -> a b c", "the name c is taken"},
		{absorbing("A", "N"), "S -> A a; A -> a | ε", "Absorb a into the A before it Let N stand for A a"},
		{absorbing("A", "S"), "S -> A a; A -> a | ε", "is taken"},
		{absorbing("A", ""), "S -> a A; A -> a A | ε", "nothing to absorb; it ends S, so try"},
		{absorbing("A", ""), "S -> A a | x A b; A -> a | ε", "S -> A' | x A b"},
		{absorbing("A", ""), "S -> A b | x A c; A -> a | ε", "Absorb c into the A before it"},
		{absorbing("opt", ""), "stmt -> opt ','\nopt -> ',' | ε", "opt_then_comma"},
		{absorbing("opt", ""), "stmt -> opt '?'\nopt -> '?' | ε", "opt_then_sign"},
		{absorbing("opt", ""), "stmt -> opt end_2\nopt -> end_2 | ε", "opt_then_end_2"},
		{toLL1, "stmt -> if exp stmt | if exp stmt else stmt | other", "else_part"},
		{toLL1, "stmt -> id call | id assign exp", "stmt_after_id"},
		{toLL1, "S -> A a b; A -> a | ε", "With a next, the parser cannot tell whether A goes on or has ended."},
		{toLL1, "S -> A x | B y; A -> T; B -> T; T -> a | b | c | d | e", "With a, b, c or 2 more next, the parser cannot choose among S -> A x | B y."},
		{toLL1, "E -> E + E | E * E | n", "their usual levels, loosest first: +, then *;"},
		{toLL1, "E -> E + E | E - E | n", "their usual levels, loosest first: + -;"},
		{ofSymbol(transform.SplitByContext, "A"), "S -> A x | y A; A -> a", "S -> A x | y A'"},
		{absorbing("S", ""), "S -> a S | ε", "no symbol stands after S in any body"},
		{ofSymbol(transform.TurnList, "L"), "L -> a L | a", "Make L left-recursive L derives the same lists, built from the front."},
		{ofSymbol(transform.TurnList, "L"), "L -> L a | a", "Make L right-recursive L derives the same lists, built from the back."},
		{ofSymbol(transform.SplitByContext, "A"), "S -> A x; A -> a A | a", "A is not used in two places outside its own rules"},
		{dropping(1), "S -> a S | a a S | ε", "The other rules derive the same:"},
		{dropping(1), "S -> a S | S a | ε", "It is proved that S derives the same strings without it."},
		{dropping(1), "S -> a S | S b | ε", "the rule S -> S b is not known to be redundant"},
		{dropping(2), "S -> x A; A -> a A | A a | ε", "It is proved that A derives the same strings without it."},
		{dropping(2), "S -> a | A; A -> a; A -> b", "the rule A -> a is not known to be redundant"},
		{dropping(2), "S -> A " + strings.Repeat("z ", 90) + "; A -> a A | A a | ε", "It is proved that A derives"},
		{narrowing(0, "E + T"), "E -> E + E | T; T -> n | ( A ); A -> E | A , E", "Narrow E -> E + E to E + T"},
		{absorbing("A", ""), "S -> A A b | A b; A -> a | b", "Absorb b into the A before it"},
		{narrowing(0, "E + T"), "E -> E + E | T; T -> n | A; A -> " + strings.Repeat("z ", 90), "Narrow E -> E + E to E + T"},
		{absorbing("A", ""), "S -> A b | x A a; A -> a | ε", "S -> A b | x A'"},
		{ofSymbol(transform.SplitByContext, "A"), "S -> x A y A; A -> a", "S -> x A y A'"},
		{substituting("S A", false), "S -> A x | y; A -> ∅", "With A -> ∅: S -> A x derives nothing, and goes"},
		{transform.RemoveUseless, "S -> a", "Every nonterminal terminates."},
		{transform.RemoveUseless, "S -> a", "Every nonterminal is reachable."},
		{transform.RemoveUnits, "S -> S | a", "Replace the unit rules of S S -> S adds nothing, and goes."},
		{toLL1, "S -> A x | A y; A -> a | b | c | d", "With a, b, c or d next,"},
		{transform.ResolveDanglingElse, "S -> A S N | a; A -> i; N -> n | ε", "no rule has a dangling else"},
		{transform.ResolveDanglingElse, "S -> i c N | a; N -> n | ε", "no rule has a dangling else"},
		{transform.ResolveDanglingElse, "S -> i S | i S e S | ε", "S_matched -> i S_matched e S_matched | ε"},
		{dropping(0), "%token a b\n%%\nS: a | b | a;", "more than once, and once is enough"},
		{narrowing(0, "E + T"), layered, "Narrow E -> E + E to E + T"},
		{narrowing(0, "E +"), layered, "as many symbols as that of E -> E + E"},
		{narrowing(0, "E + +"), layered, "+ cannot stand for E"},
		{narrowing(0, "T + T"), layered, "no proof was found that the grammar keeps every sentence with E -> T + T"},
		{preferring(2), dangling, "Prefer X -> e S Where a cell"},
		{preferring(2, 1), dangling, "Prefer 2 rules Where a cell of the LL(1) table holds a preferred rule, the parser takes it. The rules stay as they are. X -> e S S -> a"},
		{preferring(2), dangling, "The rules stay as they are. S ->"},
		{preferring(1), dangling, "S -> a is in no LL(1) conflict"},
		{preferring(3), dangling, "a e a, which is a sentence of the grammar"},
		{preferring(0), "S -> S a | b", "the parser loops"},
		{namingLevels("T", "F"), sums, "T -> T * F | F"},
		{namingLevels("T", "T"), sums, `the name "T" is taken`},
		{namingLevels("T", ""), sums, `the name "" is taken or empty`},
		{namingLevels("T", "F", "G"), sums, "3 names given, but the levels need 2 new nonterminals"},
		{withLevels("left +"), "E -> E + E | V = E | n; V -> x", "the rule E -> V = E does not fit: no level has =;"},
		{withLevels("left +"), "E -> E + E | E O E | n; O -> * | /", "no level has any of the operators that O stands for"},
		{withLevels("left +"), "E -> E + E | U E | n; U -> ! | ?", "no level has any of the operators that U stands for"},
	} {
		got := ""
		if r, err := c.call(t.Context(), grammarOf(t, c.from)); err != nil {
			got = err.Error()
		} else {
			got = strings.Join(slices.Concat(strings.Fields(render.Plain(r.Explain())), r.Grammar.Notes()), " ")
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s: %s\nwant %s", c.from, got, c.want)
		}
	}
}

func TestPrecedenceLinesOutlastTheMovesForLR(t *testing.T) {
	const lines = "%left +\n%right NEG\n"
	const sums = "; E -> E + E | - E %prec NEG | n"
	for _, c := range []struct {
		call call
		from string
	}{
		{ofSymbol(transform.TurnList, "L"), "L -> E , L | E" + sums},
		{ofSymbol(transform.SplitByContext, "A"), "S -> A E | y A; A -> a" + sums},
		{narrowing(0, "L , E"), "L -> L , L | E" + sums},
		{transform.ResolveDanglingElse, "S -> i S | i S e S | E" + sums},
		{ofSymbol(transform.Inline, "A"), "S -> A E; A -> a" + sums},
	} {
		g := c.call.on(t, lines+c.from).Grammar
		if len(g.Levels()) != 2 || !slices.ContainsFunc(g.Rules(), func(r grammar.Rule) bool { return r.Prec == "NEG" }) {
			t.Errorf("%s loses its lines: %v", c.from, g.Levels())
		}
	}
}

func TestAChainExplainsEachOfItsParts(t *testing.T) {
	g := grammarOf(t, "S -> A B; A -> a; B -> b")
	first, _ := ofSymbol(transform.Inline, "A")(t.Context(), g)
	second, _ := ofSymbol(transform.Inline, "B")(t.Context(), first.Grammar)
	whole, err := transform.Chain(t.Context(), g, "Inlining both", []*transform.Result{first, second}, []string{"that is all"})
	if err != nil || onOneLine(whole.Grammar) != "S -> a b" || len(whole.Steps) != 2 {
		t.Fatalf("%v, %v", whole, err)
	}
	got := render.Plain(whole.Explain())
	for _, want := range []string{"Step 1. Inline A", "Step 1. Inline B", "Note: that is all."} {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in\n%s", want, got)
		}
	}
}

func TestAChoiceThatIsUsualGetsNoNote(t *testing.T) {
	for _, c := range []struct {
		call call
		from string
	}{
		{preferring(2), "S -> i S X | a; X -> e S | ε"},
		{toLL1, "E -> E + E | n"},
		{toLL1, "%left +\n%left *\nE -> E + E | E * E | n"},
	} {
		for _, note := range c.call.on(t, c.from).Grammar.Notes() {
			if strings.Contains(note, "usual levels") || strings.Contains(note, "prefer") {
				t.Errorf("%s: %s", c.from, note)
			}
		}
	}
}

// To drop a repeat is to drop an action of the yacc file, so only the move that says so may do it.
func TestARepeatedRuleStaysUntilItIsRemoved(t *testing.T) {
	const text = "%%\ns : k | 'r' | 'r' | 'q' | 'q' ;\nk : 'x' | 'x' ;"
	declaring := func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return transform.Declare(ctx, g, transform.Declarations{})
	}
	for _, c := range []struct {
		call call
		want string
	}{
		{declaring, "[s -> r s -> q k -> x]"},
		{transform.RemoveUseless, "[s -> r s -> q k -> x]"},
		{ofSymbol(transform.Inline, "k"), "[s -> r s -> q]"},
		{dropping(1), "[s -> q k -> x]"},
	} {
		h := c.call.on(t, text).Grammar
		if got := fmt.Sprint(display.Each(h.Repeated(), h.ShowRule)); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}
