package transform

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/internal/naive"
	"grepl/engine/limit"
	"grepl/engine/limit/advice"
	"grepl/engine/parse"
)

// A guessStep has no undo method.
type guessStep struct{ sentence }

func (guessStep) title(speller) display.Line { return display.Text("Guess") }

// guessing adds a rule S -> S, which keeps the language.
func guessing(g cfg) (*Result, error) {
	e := edit(ctx, g)
	e.factorAll()
	e.set(e.start, append(slices.Clone(e.alts[e.start]), body{e.start}))
	e.record(guessStep{})
	return e.finish(titled("Guessing"))
}

func toLL1(ctx context.Context, g cfg) (*Result, error) { return ToLL1(ctx, g, LL1Options{}) }

func everyTransform() map[string]transform {
	all := map[string]transform{
		"guess":  guessing,
		"factor": func(g cfg) (*Result, error) { return LeftFactor(ctx, g, Factoring{}) },
		"bare": func(g cfg) (*Result, error) {
			return RemoveLeftRecursion(ctx, g, Removal{Method: Textbook, Suffix: "'", Bare: true})
		},
		"gnf by corners": func(g cfg) (*Result, error) {
			e := edit(ctx, g)
			e.simplify()
			return e.greibachByCorners().finish(greibachTitle)
		},
	}
	for name, f := range map[string]func(context.Context, cfg) (*Result, error){"units": RemoveUnits, "cycles": RemoveCycles,
		"useless": RemoveUseless, "cnf": ToCNF, "gnf": ToGNF, "ll1": toLL1} {
		all[name] = func(g cfg) (*Result, error) { return f(ctx, g) }
	}
	for _, option := range []bool{false, true} {
		all[fmt.Sprint("epsilon ", option)] = func(g cfg) (*Result, error) { return RemoveEpsilon(ctx, g, option) }
		all[fmt.Sprint("substitute ", option)] = func(g cfg) (*Result, error) { return Substitute(ctx, g, 0, shuffled(g)[0], option) }
		all[fmt.Sprint("direct ", option)] = func(g cfg) (*Result, error) {
			return RemoveDirectLeftRecursion(ctx, g, Direct{Suffix: "'", NoEpsilon: option})
		}
		for _, method := range Methods {
			all[fmt.Sprint(method, " ", option)] = func(g cfg) (*Result, error) {
				return RemoveLeftRecursion(ctx, g, Removal{Order: shuffled(g), Method: method, Suffix: "'", NoEpsilon: option})
			}
		}
	}
	return all
}

// treesOf gives some trees of a sentence of one-letter terminals. Each leaf's text is its place.
func treesOf(t *testing.T, g cfg, sentence string, most int) []trees.Tree {
	t.Helper()
	var input parse.Input
	for i, letter := range sentence {
		x, ok := g.LookupTerminal(string(letter))
		if !ok {
			return nil
		}
		input.Tokens = append(input.Tokens, parse.Token{Text: strconv.Itoa(i), Symbol: x})
	}
	parser, err := parse.New(g)
	if err != nil {
		t.Fatal(err)
	}
	forest, err := parser.Run(ctx, input)
	if err != nil {
		t.Fatal(err)
	}
	found, err := forest.Trees(ctx, most)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

// isTreeOf holds each node against its rule, and the leaves against the sentence.
func isTreeOf(tree trees.Tree, g cfg, sentence string) bool {
	ok, at := tree.Grammar == g && tree.Symbol == g.Start(), 0
	tree.Walk(false, func(n *trees.Node) {
		if n.Symbol.IsTerminal() {
			ok = ok && at < len(sentence) && g.Bare(n.Symbol) == sentence[at:at+1] && n.Text == strconv.Itoa(at)
			at++
			return
		}
		r := g.Rule(int(n.Rule))
		ok = ok && r.Head == n.Symbol && slices.EqualFunc(r.Body, n.Children, func(x symbol, child trees.Node) bool { return x == child.Symbol })
	})
	return ok && at == len(sentence)
}

// checkMapping maps trees of h's short sentences to g, and counts them.
func checkMapping(t *testing.T, g, h cfg, length int) (count int) {
	t.Helper()
	sentences := naive.Sentences(g, length)
	for i := len(sentences) - 1; i >= 0; i -= 1 + len(sentences)/8 {
		s := sentences[i]
		own := treesOf(t, g, s, 2)
		for _, tree := range treesOf(t, h, s, 3) {
			back, err := MapBack(ctx, tree, g)
			if err != nil || !isTreeOf(back, g, s) || len(own) == 1 && !back.Equal(own[0]) {
				t.Fatalf("%q: %v\n%s\n\n%s", s, err, naive.Text(g), naive.Text(h))
			}
			if !isTreeOf(tree, h, s) {
				t.Fatalf("%q: the later tree was changed", s)
			}
			count++
		}
	}
	return count
}

func TestTreesMapBackThroughEveryTransform(t *testing.T) {
	for name, apply := range everyTransform() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			count := 0
			for seed := range 150 {
				g := naive.Random(seed)
				r, err := apply(g)
				if err != nil {
					t.Fatal(err)
				}
				if r.Grammar.Size() > 1500 {
					continue
				}
				count += checkMapping(t, g, r.Grammar, 5)
				if len(r.Steps) > 1 {
					checkMapping(t, g, r.Steps[seed%len(r.Steps)].Grammar(), 4)
				}
			}
			if count < 300 {
				t.Errorf("only %d trees were tried", count)
			}
		})
	}
}

func TestTreesMapBackThroughChains(t *testing.T) {
	all := everyTransform()
	names := slices.Sorted(maps.Keys(all))
	for seed := range 400 {
		random := rand.New(rand.NewPCG(uint64(seed), 7))
		chain := []cfg{naive.Random(seed)}
		for len(chain) < 5 && chain[len(chain)-1].Size() < 80 {
			r, err := all[names[random.IntN(len(names))]](chain[len(chain)-1])
			if err != nil || r.Grammar.Size() > 1500 {
				break
			}
			chain = append(chain, r.Grammar)
		}
		last := chain[len(chain)-1]
		checkMapping(t, chain[0], last, 4)
		checkMapping(t, chain[random.IntN(len(chain))], last, 3)
	}
}

func TestTreesMapBackThroughMovesThatNeedAProof(t *testing.T) {
	sameShortSentences := func(g, h cfg) bool { return slices.Equal(naive.Sentences(g, 4), naive.Sentences(h, 4)) }
	grammars := []cfg{read(t, "S -> S ( S ) S | ε"), read(t, "S -> a S b S | b S a S | ε"), read(t, "P -> P x | y P | z")}
	for seed := range 100 {
		if g := naive.Random(seed); g.Size() <= 14 {
			grammars = append(grammars, g)
		}
	}
	taken := map[string]int{}
	for _, g := range grammars {
		r, err := ToLL1(ctx, g, LL1Options{Proves: sameShortSentences})
		if err != nil {
			t.Fatal(err)
		}
		for _, s := range r.Steps {
			taken[fmt.Sprintf("%T", s.logEntry().step)]++
			switch s.logEntry().step.(type) {
			case reversible, localStep:
			default:
				t.Errorf("%q would need the sentence to be parsed again", s.Title())
			}
		}
		checkMapping(t, g, r.Grammar, 6)
	}
	if taken["transform.dropStep"] < 3 || taken["transform.foldStep"] < 2 {
		t.Errorf("too few such moves were tried: %v", taken)
	}
}

func made(t *testing.T, g cfg, apply transform) cfg {
	t.Helper()
	r, err := apply(g)
	if err != nil {
		t.Fatal(err)
	}
	return r.Grammar
}

func TestTreesMapBackThroughRarerSteps(t *testing.T) {
	all := everyTransform()
	tiers := func(kind string) transform {
		return func(g cfg) (*Result, error) {
			tier := func(kind, name string) Tier {
				x, _ := g.Lookup(name)
				return Tier{kind, []symbol{x}}
			}
			return WithPrecedence(ctx, g, []Tier{tier(kind, "+"), tier(RightTier, "*"), tier(prefix, "-"), tier(postfix, "!")}, nil)
		}
	}
	dangling := func(g cfg) (*Result, error) { return ResolveDanglingElse(ctx, g) }
	const operators = "E -> E + E | E * E | - E | E ! | ( E ) | n"
	for _, c := range []struct {
		text  string
		apply transform
	}{
		{operators, tiers(LeftTier)},
		{operators, tiers(NonassocTier)},
		{"S -> i S | i S e S | w S | x", dangling},
		{"S -> I | y\nI -> i S e S | i S", dangling},
		{"S -> A a | a\nA -> S a a | a", all["ll1"]},
		{"S -> A a | b\nA -> S d | c", all["ll1"]},
		{"S -> x L\nL -> L y | ε", all["ll1"]},
		{"S -> A a | b | c c\nA -> S d | c", all["ll1"]},
		{"S -> A b | a\nA -> S a | a c", all["ll1"]},
		{"S -> L | L ,\nL -> L , x | x", all["ll1"]},
		{"S -> D T\nD -> D x x | ε\nT -> x = T | ε", all["ll1"]},
		{"S -> A B\nA -> B a b | B c d | B e f | g h | i j | k l\nB -> A a b | A c d | A e f | m", all["left_corner false"]},
		{"S -> A A A A A A A A A A A A b\nA -> a | ε", all["epsilon true"]},
	} {
		g := read(t, c.text)
		h := made(t, g, c.apply)
		if checkMapping(t, g, h, 6) == 0 || checkMapping(t, g, made(t, h, all["cnf"]), 6) == 0 {
			t.Errorf("no tree was tried for %s", c.text)
		}
	}
}

func TestACycleIsNotGoneRound(t *testing.T) {
	g := read(t, "S -> A | x A\nA -> S | y")
	back, err := MapBack(ctx, treesOf(t, made(t, g, everyTransform()["cycles"]), "xy", 1)[0], nil)
	if err != nil || !slices.Equal(back.Rules(false), []int{1, 3}) {
		t.Errorf("got %v\n%s", err, render.Plain(back.Doc()))
	}
}

func TestMappingBackNeedsNoDeepStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	g, sentence := read(t, "E -> E - T | T\nT -> ( E ) | n"), strings.Repeat("(", 10_000)+"n"+strings.Repeat("-n)", 10_000)+strings.Repeat("-n", 10_000)
	for _, name := range []string{"textbook false", "left_corner true", "gnf", "cnf", "guess"} {
		back, err := MapBack(ctx, treesOf(t, made(t, g, everyTransform()[name]), sentence, 1)[0], nil)
		if err != nil || !isTreeOf(back, g, sentence) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestMappingBackToPartsCopiesAndEquals(t *testing.T) {
	g := read(t, "E -> E - T | T\nT -> ( E ) | n")
	for _, name := range []string{"textbook false", "guess"} {
		h := made(t, g, everyTransform()[name])
		tree := treesOf(t, h, "(n-n)-n", 1)[0]
		for tree.Symbol == h.Start() {
			tree = tree.Child(0)
		}
		if part, err := MapBack(ctx, tree, nil); err != nil || !slices.Equal(part.Rules(false), []int{2, 0, 1, 3, 3}) {
			t.Errorf("%s: a part: %v", name, err)
		}
	}
	renamed, err := made(t, g, everyTransform()["textbook false"]).Rename(map[symbol]string{0: "Sum", 1: "T", 2: "E"})
	if err != nil {
		t.Fatal(err)
	}
	checkMapping(t, g, renamed.WithPatterns([]grammar.Pattern{{Terminal: "n", Text: "[0-9]+"}}), 5)
	checkMapping(t, read(t, "E -> T | E - T\nT -> n | ( E )"), renamed, 5)
}

func TestMappingBackRefuses(t *testing.T) {
	g := read(t, "E -> E - n | n")
	h := made(t, g, everyTransform()["textbook false"])
	tree := treesOf(t, h, "n-n", 1)[0]
	unfinished := trees.Leaf(h.Start())
	for _, c := range []struct {
		tree trees.Tree
		to   cfg
		want string
	}{
		{treesOf(t, g, "n", 1)[0], nil, "no earlier one"},
		{treesOf(t, h.Add(read(t, "E -> x")), "n", 1)[0], nil, "edited by hand"},
		{treesOf(t, g, "n", 1)[0], h, "only backwards"},
		{tree, read(t, "E -> n"), "not in the chain"},
		{tree.Child(1), nil, "has no E'"},
		{trees.Tree{Grammar: h, Node: &unfinished}, nil, "has not expanded E"},
	} {
		if _, err := MapBack(ctx, c.tree, c.to); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
	stopped, stop := context.WithCancel(ctx)
	stop()
	if _, err := MapBack(stopped, tree, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestATreeOfEpsilonThatDoublesMeetsTheLimit(t *testing.T) {
	defer func(most int) { limit.TreeSize.Max = most }(limit.TreeSize.Max)
	limit.TreeSize.Max = 10_000
	text := "S -> a A40\nA0 -> ε"
	for i := range 40 {
		text += fmt.Sprintf("\nA%d -> A%d A%d", i+1, i, i)
	}
	h := made(t, read(t, text), everyTransform()["epsilon true"])
	if _, err := MapBack(ctx, treesOf(t, h, "a", 1)[0], nil); !limit.Met(err) {
		t.Errorf("got %v", err)
	}
}

func TestExplainSaysWhenGroupingChanges(t *testing.T) {
	for text, want := range map[string]bool{
		"E -> E - T | T\nT -> n": true, "E -> E - n | n": true, "E -> E Op T | T\nT -> n\nOp -> +": true, "E -> D | n\nD -> E - n": true,
		"E -> n - E | n": false, "E -> E | n - n": false, "E -> E - 1 | 1": true, "L -> L 0 1 | 1": false, "T -> T ( ) | n": false,
		"E -> E - E | n": false, "E -> D | n\nD -> E - E": false, "S -> A a | b\nA -> A c | S d | ε": false,
	} {
		for _, name := range []string{"textbook false", "left_corner false", "gnf", "ll1", "cnf"} {
			r, err := everyTransform()[name](read(t, text))
			if err != nil {
				t.Fatal(err)
			}
			said := strings.Contains(strings.Join(strings.Fields(render.Plain(r.Explain())), " "), advice.MapBack.String())
			if said != (want && name != "cnf") {
				t.Errorf("%s of %s: said is %v", name, text, said)
			}
		}
	}
}
