package parse

import (
	"strings"
	"testing"

	"grepl/engine/internal/naive"
	"grepl/engine/notation"
)

func TestForksGiveATreeOnlyWhenItIsTheOnlyOne(t *testing.T) {
	found, ambiguous := 0, 0
	for seed := range 400 {
		g := naive.Random(seed)
		s := newShortcut(t.Context(), g)
		p, err := New(g)
		if err != nil || s.conflicts == nil {
			continue
		}
		for _, text := range naive.Strings(4) {
			in := NewLexer(g).Text(text)
			byChart, _ := p.Run(t.Context(), in)
			trees, _ := byChart.Trees(t.Context(), 2)
			if len(trees) == 2 {
				ambiguous++
			}
			rules := s.forkedReductions(t.Context(), g, in)
			if rules == nil {
				continue
			}
			found++
			tree, err := Forest{&chart{Parser: p, input: in}, rules}.onlyTree()
			if err != nil || len(trees) != 1 || !tree.Equal(trees[0]) {
				t.Fatalf("seed %d: %q has %d trees, and got %v\n%s", seed, text, len(trees), rules, naive.Text(g))
			}
		}
	}
	if found < 100 || ambiguous < 100 {
		t.Errorf("%d had their tree found, and %d had two", found, ambiguous)
	}
}

func TestALongInputWithShortLivedConflictsNeedsNoChart(t *testing.T) {
	g, err := notation.Read("E -> ( P ) > E | ( L ) | a; P -> P , a | a; L -> L , E | E", notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	p, _ := New(g)
	forest, err := p.Run(t.Context(), NewLexer(g).Text("(a"+strings.Repeat(",(a,a)>(a,a)", 500)+")"))
	if err != nil || forest.reductions == nil {
		t.Errorf("the chart was used; %v", err)
	}
}

func TestForksKeepTheirTreeAsTheySettle(t *testing.T) {
	g := read(t, "E -> ( P ) > E | ( L ) | a; P -> P , a | a; L -> L , E | E")
	text := strings.Repeat("(a,(a)>", 40) + "a" + strings.Repeat(",(a,a))", 40)
	want, _ := byChart(t, g, text).Tree(t.Context())
	p, _ := New(g)
	in := NewLexer(g).Text(text)
	rules := newShortcut(t.Context(), g).forkedReductions(t.Context(), g, in)
	if rules == nil {
		t.Fatal("the forks found no tree")
	}
	if got, err := (Forest{&chart{Parser: p, input: in}, rules}).onlyTree(); err != nil || !got.Equal(want) {
		t.Errorf("the trees differ; %v", err)
	}
}
