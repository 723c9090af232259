package transform_test

import (
	"context"
	"strings"
	"testing"

	"grepl/engine/display/recorded"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/transform"
)

func toLL1Proving(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
	return transform.ToLL1(ctx, g, transform.LL1Options{Proves: language.Prover(ctx)})
}

// A student copies the working, so its words and its choices are held as well as its result.
func TestWorkedSolutionsAreThoseRecorded(t *testing.T) {
	var out recorded.Outputs
	for _, c := range []struct {
		call call
		from string
	}{
		{removing(byMinimal, ""), throughTwo + "; B -> S x"},
		{removing(byTextbook, ""), "S -> O S x | y | U; O -> o | ε; U -> U u"},
		{removing(byTextbook, ""), "S -> A | s; A -> S | A a"},
		{removingDirect(transform.Direct{Suffix: "'", NoEpsilon: true}, ""), "S -> S | S a | b"},
		{removing(byLeftCorner, ""), "S -> A a | b; A -> S d | c"},
		{removing(byLeftCorner, ""), "S -> S x a | S x b | S y | S z | S w | p | q | r | s"},
		{substituting("S A", true), "S -> A x A | y; A -> a | ε"},
		{removingEpsilon(false), "S -> a S N | ε; N -> ε"},
		{transform.RemoveUnits, "S -> A | s; A -> B; B -> b"},
		{transform.RemoveUseless, "S -> A B | a; A -> b; B -> B c"},
		{transform.ToCNF, "S -> a S b | ε"},
		{transform.ToGNF, "S -> A c; A -> a | b"},
		{toLL1, "S -> A x | B y; A -> B z; B -> b"},
		{toLL1, "S -> A a b; A -> a | ε"},
		{withLevels("nonassoc =", "left +", "prefix -", "right ^", "postfix !"), "E -> E = E | E + E | - E | E ^ E | E ! | n"},
		{transform.ResolveDanglingElse, "S -> I | a; I -> i S | i S e S"},
		{transform.ResolveDanglingElse, "S -> b | b S a | b S"},
		{removingEpsilon(true), "S -> ε | a; U -> V"},
		{removingEpsilon(true), "S -> ε | A x A y A; A -> a | ε"},
		{removing(byLeftCorner, ""), "S -> s; A -> A | a"},
		{removing(byTextbook, ""), "A -> a; B -> b; C -> c; D -> d; E -> e; F -> A x | F y"},
		{removing(byTextbook, ""), "A -> a; B -> b; C -> c; D -> d; E -> e; F -> f; G -> A x | G y"},
		{removingDirect(transform.Direct{Suffix: "'"}, ""), "S -> A A A | S S S A | S a; A -> c c S c"},
		{factoringOf("", "'", false), "S -> B S | A A | B c; A -> S A | S c B | S; B -> ε | A"},
		{toLL1, "A -> A | B b; B -> ε | A | b"},
		{toLL1Proving, "S -> b b | b | S a S"},
		{toLL1Proving, "S -> b | b S | ε"},
		{toLL1Proving, "S -> A S | b A b | a A; A -> a | S"},
		{toLL1Proving, "S -> a | S S | c S"},
		{toLL1Proving, "S -> c a | ε | S S"},
	} {
		out.Add(c.from, c.call.on(t, c.from).Explain())
	}
	out.Check(t, "testdata/solutions.txt")
}

func TestEachKindOfStepIsExplainedAsRecorded(t *testing.T) {
	noEpsilon := transform.Removal{Method: transform.LeftCorner, Suffix: "'", NoEpsilon: true}
	var out recorded.Outputs
	for _, c := range []struct {
		call call
		from string
	}{
		{removing(noEpsilon, ""), "S -> A a | S s | b; A -> S d | c"},
		{removing(byLeftCorner, ""), "S -> A a | b; A -> S d | A | x S A"},
		{removing(byLeftCorner, "S"), "S -> a S | b"},
		{removing(byLeftCorner, ""), "S -> A a | A b b | A c c c | p | q | r | s | ( S A ); A -> S d | ε"},
		{removingDirect(withPrime, ""), "S -> S | A; A -> A a"},
		{toLL1, "S -> a S | b"},
		{toLL1, "S -> x a | x b | y a | y b"},
		{toLL1, "S -> L; L -> L x | ε"},
		{toLL1, "S -> A x | A y | B | B N; A -> a | b | c | d | e; B -> q; N -> n | ε"},
		{toLL1, "S -> L x y; L -> x z L | ε"},
		{toLL1, "S -> i S X | w S Y | a; X -> e S | ε; Y -> f S | ε"},
		{ofSymbol(transform.TurnList, "L"), "L -> a | a L"},
		{ofSymbol(transform.SplitByContext, "item"), "list -> item , item; item -> x | x item"},
		{dropping(1), "L -> ε | x | L x"},
		{narrowing(2, "- T"), "E -> E + T | T; T -> - E | x"},
		{withLevels("prefix !", "left +"), "E -> E + E | ! E | n"},
		{transform.ToCNF, "S -> a + b c | A @ '%'; A -> ( b c"},
	} {
		out.Add(c.from, c.call.on(t, c.from).Explain())
	}
	out.Check(t, "testdata/steps.txt")
}

func TestWhatIsSaidFitsTheCase(t *testing.T) {
	for _, c := range []struct {
		call       call
		from, want string
	}{
		{transform.RemoveCycles, "S -> S | a", "S -> S adds nothing"},
		{transform.RemoveCycles, "S -> A | s; A -> S", "S and A derive each other, so they derive the same strings: S stands"},
		{transform.RemoveCycles, "S -> S N | a; N -> ε", "S derives itself with the help of ε-rules"},
		{withLevels("left +"), "E -> E + E | n; L -> L E | L E E | E", "L -> L E | L E E | E"},
		{removing(unprepared, ""), "S -> O S x | T; T -> O T y | z; O -> ε", ", and in 1 more;"},
		{withLevels("left +", "postfix n"), "E -> E + E | n", "the rule E -> n does not fit: a postfix operator needs a rule of the shape E -> E n"},
		{withLevels("left +"), "E -> E + E | n; L -> L , L | L n | x", "E -> E + E'"},
		{withLevels("left +"), "E -> E + E | n; L -> x E", "L -> x E"},
		{withLevels("left +"), "E -> E + E | n; L -> L E n | x", "L -> L E n | x"},
		{withLevels("left +"), "E -> E + E | n; L -> ( L ) | x", "L -> ( L ) | x"},
		{withLevels("prefix x"), "E -> ( E x ) | n", "the rule E -> ( E x ) does not fit"},
		{withLevels("left *", "left +"), "E -> E + E | n; T -> T * T | m", "E -> E + E' | E'"},
		{transform.ResolveDanglingElse, "S -> i S | i S e S | w S N | a; N -> n | ε", "in S for N"},
		{transform.ResolveDanglingElse, "S -> i S N | a; N -> e | ε", "the else must be written out"},
		{transform.RemoveCycles, "%start B\nA -> B | a; B -> A | b", "B stands"},
		{withLevels("left +"), "E -> E + E | n; L -> ( E ) | ε", "L -> ( E ) | ε"},
	} {
		r, err := c.call(t.Context(), grammarOf(t, c.from))
		got := ""
		if err != nil {
			got = err.Error()
		} else {
			got = strings.Join(strings.Fields(render.Plain(r.Explain())), " ")
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s: %s\nwant %s", c.from, got, c.want)
		}
	}
}
