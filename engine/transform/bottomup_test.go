package transform

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/notation"
	"grepl/engine/parse"
)

func grammarOf(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// bracketsBack parses one-letter terminals with h, and writes the tree that this maps back to.
func bracketsBack(t *testing.T, h *grammar.Grammar, sentence string) (brackets, leaves string) {
	t.Helper()
	var symbols []symbol
	for _, letter := range sentence {
		x, _ := h.LookupTerminal(string(letter))
		symbols = append(symbols, x)
	}
	parser, _ := parse.New(h)
	forest, _ := parser.Run(t.Context(), parse.Sentence(h, symbols))
	tree, _ := forest.Tree(t.Context())
	back, err := MapBack(t.Context(), tree, nil)
	if err != nil {
		t.Fatalf("%q: %v in\n%s", sentence, err, naive.Text(h))
	}
	for _, leaf := range back.Frontier() {
		leaves += back.Grammar.Bare(leaf.Symbol)
	}
	return back.Doc()[0].(*display.Tree).Line().String(), leaves
}

func TestTheMovesForLRKeepTheLanguageAndMapBack(t *testing.T) {
	t.Parallel()
	made := map[string]int{}
	for seed := range 300 {
		g := naive.Random(seed)
		a, rule := symbol(seed%g.NumNonterminals()), seed%max(len(g.Rules()), 1)
		results := map[string]*Result{}
		results["turn"], _ = TurnList(t.Context(), g, a)
		results["split"], _ = SplitByContext(t.Context(), g, a)
		if len(g.Rules()) > 0 {
			results["redundant"], _ = RemoveRedundant(t.Context(), g, rule, nil)
		}
		for name, r := range results {
			if r == nil {
				continue
			}
			made[name]++
			render.Plain(r.Explain())
			sentences := naive.Sentences(g, 4)
			if !slices.Equal(naive.Sentences(r.Grammar, 4), sentences) {
				t.Fatalf("seed %d: %s changed the language of\n%s", seed, name, naive.Text(g))
			}
			for _, sentence := range sentences {
				if _, leaves := bracketsBack(t, r.Grammar, sentence); leaves != sentence {
					t.Fatalf("seed %d: after %s, %q maps back to %q", seed, name, sentence, leaves)
				}
			}
		}
	}
	if made["turn"] < 20 || made["split"] < 20 || made["redundant"] < 5 {
		t.Errorf("too few were made: %v", made)
	}
}

func TestEachShapeOfListTurns(t *testing.T) {
	for _, c := range []struct{ text, turned, sentence, tree string }{
		{"L -> ε | L a | L b", "L -> ε | a L | b L", "ab", "[L [L [L ε] a] b]"},
		{"L -> a | b | a , L | b , L", "L -> a | b | L , a | L , b", "a,b,b", "[L a , [L b , [L b]]]"},
		{"L -> a | L a", "L -> a | a L", "aaa", "[L [L [L a] a] a]"},
		{"L -> a | L b c", "L -> a L'; L' -> ε | b c L'", "abcbc", "[L [L [L a] b c] b c]"},
		{"L -> ε | a L", "L -> ε | L a", "aa", "[L a [L a [L ε]]]"},
		{"L -> a b | L c", "L -> a b L'; L' -> ε | c L'", "abcc", "[L [L [L a b] c] c]"},
		{"L -> a | L , a | L b", "L -> a L'; L' -> ε | , a L' | b L'", "a,ab", "[L [L [L a] , a] b]"},
		{"L -> ε | b | L a", "L -> L' | b L'; L' -> ε | a L'", "aa", "[L [L [L ε] a] a]"},
		{"L -> a | b L", "L -> L' a; L' -> ε | L' b", "bba", "[L b [L b [L a]]]"},
	} {
		r, err := TurnList(t.Context(), grammarOf(t, c.text), 0)
		if err != nil || !grammar.Equal(r.Grammar, grammarOf(t, c.turned)) {
			t.Fatalf("%s: %v\n%s", c.text, err, naive.Text(r.Grammar))
		}
		if tree, _ := bracketsBack(t, r.Grammar, c.sentence); tree != c.tree {
			t.Errorf("%s: %s", c.text, tree)
		}
	}
	for _, text := range []string{"E -> E + E | a", "L -> a | b", "L -> L a"} {
		if _, err := TurnList(t.Context(), grammarOf(t, text), 0); err == nil {
			t.Errorf("%s was turned", text)
		}
	}
}

func TestJuxtapositionHasALevel(t *testing.T) {
	g := grammarOf(t, "E -> E + E | E E | a")
	plus, _ := g.LookupTerminal("+")
	r, err := WithPrecedence(t.Context(), g, []Tier{{LeftTier, body{plus}}, {LeftTier, body{Juxtaposition}}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	if tree, _ := bracketsBack(t, r.Grammar, "a+aaa"); tree != "[E [E a] + [E [E [E a] [E a]] [E a]]]" || !strings.Contains(render.Plain(r.Explain()), "Level of juxtaposition") {
		t.Errorf("%s\n%s", tree, render.Plain(r.Explain()))
	}
	for _, tiers := range [][]Tier{{{LeftTier, body{plus}}}, {{PrefixTier, body{Juxtaposition}}}, {{LeftTier, body{Juxtaposition, Juxtaposition}}}} {
		if _, err := WithPrecedence(t.Context(), g, tiers, nil); err == nil || !strings.Contains(err.Error(), "juxtaposition") {
			t.Errorf("%v: %v", tiers, err)
		}
	}
}

func TestLinesThatMayLoseASentenceGetANote(t *testing.T) {
	left := Declarations{Levels: []grammar.Level{{Assoc: grammar.Left, Terminals: []string{"+"}}}}
	for text, notes := range map[string]int{"E -> E + E | a": 0, "E -> E + E | E + E + ! | a": 1} {
		r, err := Declare(t.Context(), grammarOf(t, text), left)
		if err != nil || len(r.Grammar.Notes()) != notes || len(r.Grammar.Levels()) != 1 {
			t.Errorf("%s: %v, %q", text, err, r.Grammar.Notes())
		}
	}
}

func TestOldLinesOutlastAMoveOnlyIfTheyDoNoHarm(t *testing.T) {
	for text, levels := range map[string]int{
		"%left +\nE -> E + E | A; A -> a":                 1,
		"%left +\nE -> E + E | E + E A | a; A -> + ! | ?": 0,
	} {
		g := grammarOf(t, text)
		a, _ := g.Nonterminal("A")
		if r, err := Inline(t.Context(), g, a); err != nil || len(r.Grammar.Levels()) != levels {
			t.Errorf("%s: %v, %v", text, err, r.Grammar.Levels())
		}
	}
}
