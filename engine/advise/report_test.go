package advise

import (
	"context"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/internal/naive"
	"grepl/engine/notation"
)

func TestAReportFitsAScreenAndAgreesWithTheNaiveAnswers(t *testing.T) {
	for seed := range 150 {
		g := naive.Random(seed)
		d, err := Report(context.Background(), g, LL1)
		if err != nil {
			t.Fatal(err)
		}
		text := render.Plain(d)
		if says := strings.Contains(text, "Left recursion"); says != (len(naive.LeftRecursive(g)) > 0) {
			t.Errorf("wrong about left recursion in\n%s\n%s", naive.Text(g), text)
		}
		for _, sentence := range naive.Sentences(g, 3) {
			if naive.Trees(g, sentence, 8, 2) > 1 && !strings.Contains(text, "Ambiguous") {
				t.Errorf("%q has two trees in\n%s\n%s", sentence, naive.Text(g), text)
			}
		}
		if lines := strings.Count(text, "\n") + 1; lines > 24 {
			t.Errorf("%d lines:\n%s", lines, text)
		}
	}
}

func TestAReportNamesTheLeastLookahead(t *testing.T) {
	for source, want := range map[string]string{
		"S -> a b | a c":                     "It is LL(2), and strong LL(2).",
		"S -> a A a a | b A b a; A -> b | ε": "It is LL(2), but not strong LL(2).",
		"S -> a a b | a a c":                 "It is LL(3), and strong LL(3).",
		"S -> a a a b | a a a c":             "not LL(1), with 1 conflict.\n",
	} {
		g, err := notation.Read(source, notation.Options{})
		if err != nil {
			t.Fatal(err)
		}
		d, err := Report(context.Background(), g, LL1)
		if text := render.Plain(d); err != nil || !strings.Contains(text, want) {
			t.Errorf("%s: got %v and no %q in\n%s", source, err, want, text)
		}
	}
}

func TestTheWeakestClassOfLRIsNamed(t *testing.T) {
	const merged = "S -> a A d | b B d | a B e | b A e; A -> c; B -> c"
	const twoClashes = "LALR(1) has 0 shift/reduce and 2 reduce/reduce conflicts"
	for text, want := range map[string]string{
		"S -> ( S ) | x":                        "LR(0), and so SLR(1), LALR(1) and LR(1)",
		"S -> a S | a":                          "SLR(1), and so LALR(1) and LR(1); not LR(0)",
		"%right a\nS -> a S | a":                "SLR(1), and so LALR(1) and LR(1); not LR(0)",
		"S -> L = R | R; L -> * R | id; R -> L": "LALR(1), but not SLR(1)",
		"%right = *\nS -> L = R | R; L -> * R | id; R -> L %prec *": "LALR(1), but not SLR(1)",
		"%left +\nE -> E + E | n":                                   "LALR(1) with the help of its precedence declarations",
		merged:                                                      "LR(1), but " + twoClashes,
		"%left +\n" + merged + "; S -> S + S":                       "LR(1) with the help of its precedence declarations, but " + twoClashes,
		"S -> A | B; A -> c; B -> c":                                "not LR(1); LALR(1) has 0 shift/reduce and 1 reduce/reduce conflicts",
		"E -> E + E | n":                                            "not LR(1); LALR(1) has 1 shift/reduce and 0 reduce/reduce conflicts",
	} {
		if got, err := lrClasses(t.Context(), read(t, text)); err != nil || got.String() != want {
			t.Errorf("%s: %v, %v", text, got, err)
		}
	}
}
