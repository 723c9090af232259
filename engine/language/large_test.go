package language_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/language"
	"grepl/engine/parse"
	"grepl/engine/transform"
)

// projectText gives one of the benchmark's grammars of 100 rules.
func projectText(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("../../cmd/grepl/bench/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// retyped gives a grammar with no past, its rules shuffled, and other names for the nonterminals that are not kept.
func retyped(g *grammar.Grammar, kept func(name string) bool, random *rand.Rand) *grammar.Grammar {
	var b grammar.Builder
	retype := func(x grammar.Symbol) grammar.Symbol {
		if x.IsTerminal() || kept(g.Bare(x)) {
			return b.Import(g, x)
		}
		return b.Nonterminal(fmt.Sprint("N", int(x)))
	}
	b.Declare(retype(g.Start()))
	for _, i := range random.Perm(len(g.Rules())) {
		r := grammar.Rule{Head: retype(g.Rule(i).Head)}
		for _, x := range g.Rule(i).Body {
			r.Body = append(r.Body, retype(x))
		}
		b.Add(r)
	}
	return b.Build()
}

func derives(t *testing.T, g *grammar.Grammar, w *language.Witness) bool {
	t.Helper()
	p, err := parse.New(g)
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, x := range w.Sentence {
		names = append(names, w.Grammar.Bare(x))
	}
	forest, err := p.Run(t.Context(), parse.NewLexer(g).List(names))
	return err == nil && forest.Accepted()
}

func TestLargeAnswersAreProvedAndTheirMutantsSettled(t *testing.T) {
	g, random := grammarOf(t, projectText(t, "project.txt")), rand.New(rand.NewPCG(1, 0))
	removed, err := transform.RemoveLeftRecursion(t.Context(), g, transform.Removal{Method: transform.Minimal, Suffix: transform.DefaultSuffix})
	if err != nil {
		t.Fatal(err)
	}
	factored, err := transform.LeftFactor(t.Context(), g, transform.Factoring{})
	if err != nil {
		t.Fatal(err)
	}
	isOld := func(name string) bool { _, ok := g.Lookup(name); return ok }
	for n, answer := range []*grammar.Grammar{removed.Grammar, factored.Grammar, grammarOf(t, projectText(t, "project_ll1.txt"))} {
		h := retyped(answer, isOld, random)
		for _, right := range []*grammar.Grammar{h, retyped(answer, func(string) bool { return false }, random)} {
			if c := compared(t, g, right, language.Unbounded); c.Verdict != language.Equal {
				t.Errorf("answer %d: %s", n, said(c))
			}
		}
		for range 40 {
			sides := [2]*grammar.Grammar{g, naive.Mutant(h, random)}
			c := compared(t, sides[0], sides[1], language.Unbounded)
			if side := c.Side(); c.Verdict == language.Unknown || c.Verdict == language.Different && (!derives(t, sides[side], c.Only[side]) || derives(t, sides[1-side], c.Only[side])) {
				t.Fatalf("%s\n%s", said(c), naive.Text(sides[1]))
			}
		}
	}
}

func TestHandEditsOfALargeGrammar(t *testing.T) {
	text := projectText(t, "project.txt")
	for _, c := range []struct {
		old, new string
		want     language.Verdict
	}{
		{"ArgList , Expr | Expr", "Expr , ArgList | Expr", language.Equal},
		{"SumExpr AddOp Term | Term", "SumExpr AddOp SumExpr | Term", language.Equal},
		{"Term MulOp Unary | Unary", "Unary | Unary MulOp Term", language.Equal},
		{"return ; | return Expr ;", "return OptExpr ;", language.Equal},
		{"- Unary | Factor", "- Term | Factor", language.Equal}, // a product can always be cut after its first factor
		{"- Unary | Factor", "- Factor | Factor", language.Different},
		{"Var [ Expr ]", "Var [ OrExpr ]", language.Different},
		{"Stmt else Stmt", "Block else Stmt", language.Different},
		{"SumExpr RelOp SumExpr", "RelExpr RelOp SumExpr", language.Different},
	} {
		if got := compared(t, grammarOf(t, text), grammarOf(t, strings.Replace(text, c.old, c.new, 1)), language.Unbounded); got.Verdict != c.want {
			t.Errorf("%s for %s: %s", c.new, c.old, said(got))
		}
	}
}

func TestAProofByPairsNamesThem(t *testing.T) {
	got := joined(explained(t, projectText(t, "project.txt"), projectText(t, "project_ll1.txt")))
	for _, want := range []string{"Left recursion is first removed", "same symbols: Program, ", "by induction on the size of a tree"} {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in %s", want, got)
		}
	}
}

func TestAProofByPairsSaysHowEachPairWasShown(t *testing.T) {
	rest := "; H70 -> z"
	for i := range 70 {
		rest += fmt.Sprintf("; H%d -> x H%d y", i, i+1)
	}
	for _, c := range []saying{
		{"L -> a b L | a c", "L -> a T; T -> b L | c", []string{"Read each pair as one more terminal", "unfolded from the left", "not: Left recursion", "not: For these, induction"}},
		{"L -> a A; A -> ( A ) | b", "L -> a B; B -> ( B ) | C; C -> b", []string{"A with B"}},
		{"L -> i L | i L e L | a", "L -> M | U; M -> i M e M | a; U -> i L | i M e U", []string{"induction on the length of a word shows the same: L."}},
	} {
		got := joined(explained(t, "S -> L s H0; "+c.first+rest, "S -> L s H0; "+c.second+rest))
		if wrong := unsaid(got, c.phrases); wrong != nil {
			t.Errorf("%s against %s should say %q:\n%s", c.first, c.second, wrong, got)
		}
	}
}
