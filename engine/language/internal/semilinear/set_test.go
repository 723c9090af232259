package semilinear

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/limit"
	"grepl/engine/notation"
)

func finder(t *testing.T) Finder { return Finder{limit.SetWork.Meter(t.Context())} }

func total(v Vector) int { return dot(v, slices.Repeat(Vector{1}, len(v))) }

// visitMembers calls visit once for each member of x whose size is at most so much.
func visitMembers(x Linear, size func(Vector) int, most int, visit func(Vector)) {
	seen := map[string]bool{}
	for todo := []Vector{x.Base}; len(todo) > 0; todo = todo[1:] {
		v := todo[0]
		if size(v) > most || seen[fmt.Sprint(v)] {
			continue
		}
		seen[fmt.Sprint(v)] = true
		visit(v)
		for _, period := range x.Periods {
			todo = append(todo, v.Plus(1, period))
		}
	}
}

// membersOf lists the members whose numbers add up to at most so much.
func membersOf(set Set, most int) []string {
	found := map[string]bool{}
	for _, x := range set {
		visitMembers(x, total, most, func(v Vector) { found[fmt.Sprint(v)] = true })
	}
	return slices.Sorted(maps.Keys(found))
}

func randomVector(random *rand.Rand, dimension, least, most int) Vector {
	v := make(Vector, dimension)
	for i := range v {
		v[i] = least + random.IntN(most-least+1)
	}
	return v
}

func randomLinear(random *rand.Rand, dimension int) Linear {
	x := Linear{Base: randomVector(random, dimension, 0, 2)}
	for range random.IntN(3) {
		x.Periods = append(x.Periods, randomVector(random, dimension, 0, 1))
	}
	return x
}

func TestTidyingKeepsTheMembers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for range 200 {
		set := Set{randomLinear(random, 2), randomLinear(random, 2), randomLinear(random, 2)}
		if tidy := finder(t).Tidy(set); !slices.Equal(membersOf(tidy, 7), membersOf(set, 7)) {
			t.Fatalf("%v is tidied to %v", set, tidy)
		}
	}
}

func TestTidyingLeavesNothingNeedless(t *testing.T) {
	for _, c := range []struct {
		set  Set
		want string
	}{
		{Set{{Vector{0}, []Vector{{2}, {0}, {5}, {3}, {2}}}}, "[{[0] [[3] [2]]}]"},
		{Set{{Vector{1}, nil}, {Vector{3}, []Vector{{2}}}}, "[{[1] [[2]]}]"},
		{Set{{Vector{3}, []Vector{{2}}}, {Vector{1}, nil}}, "[{[1] [[2]]}]"},
		{Set{{Vector{0}, nil}, {Vector{1}, nil}, {Vector{2}, []Vector{{1}}}}, "[{[0] [[1]]}]"},
		{Set{{Vector{4}, []Vector{{6}}}, {Vector{0}, []Vector{{2}}}}, "[{[0] [[2]]}]"},
		{Set{{Vector{0, 0}, []Vector{{0, 1}}}, {Vector{1, 0}, []Vector{{0, 1}, {1, 0}}}}, "[{[0 0] [[1 0] [0 1]]}]"},
	} {
		if got := fmt.Sprint(finder(t).Tidy(c.set)); got != c.want {
			t.Errorf("%v gives %s, not %s", c.set, got, c.want)
		}
	}
}

func TestSolutionsAreThoseOfTheEquations(t *testing.T) {
	const most = 6
	random := rand.New(rand.NewPCG(2, 0))
	all := Linear{Vector{0, 0, 0}, []Vector{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}
	for round := range 60 {
		equations := 1 + round%2
		constants := randomVector(random, equations, -2, 2)
		columns := []Vector{randomVector(random, equations, -2, 2), randomVector(random, equations, -2, 2), randomVector(random, equations, -2, 2)}
		var want []string
		visitMembers(all, total, most, func(x Vector) {
			if constants.Plus(x[0], columns[0]).Plus(x[1], columns[1]).Plus(x[2], columns[2]).IsZero() {
				want = append(want, fmt.Sprint(x))
			}
		})
		slices.Sort(want)
		if got := finder(t).Solutions(columns, constants); !slices.Equal(membersOf(got, most), want) {
			t.Fatalf("%v and %v have the solutions %v, not %v", columns, constants, want, got)
		}
	}
}

func TestASetIsNestedOnlyIfAGrammarCanCountIt(t *testing.T) {
	for _, c := range []struct {
		language string
		periods  []Vector
		parts    int
	}{
		{"aⁿ bᵐ cᵐ dⁿ", []Vector{{1, 0, 0, 1}, {0, 1, 1, 0}}, 1},
		{"aⁿ bⁿ⁺ᵐ cᵐ", []Vector{{1, 1, 0, 0}, {0, 1, 1, 0}}, 1},
		{"aⁿ⁺ᵐ bⁿ cᵐ", []Vector{{1, 1, 0, 0}, {1, 0, 1, 0}}, 1},
		{"aⁿ bᵐ cⁿ⁺ᵐ", []Vector{{1, 0, 1, 0}, {0, 1, 1, 0}}, 1},
		{"aⁱ bʲ cᵏ dˡ, i + j = k + l", []Vector{{1, 0, 1, 0}, {0, 1, 0, 1}, {1, 0, 0, 1}, {0, 1, 1, 0}}, 2},
		{"aⁱ bʲ cᵏ, all even or all odd", []Vector{{1, 1, 1, 0}, {2, 0, 0, 0}, {0, 2, 0, 0}, {0, 0, 2, 0}}, 2},
		{"aⁿ bᵐ cⁿ", []Vector{{1, 0, 1, 0}, {0, 1, 0, 0}}, 1},
		{"aⁿ bⁿ cⁿ", []Vector{{1, 1, 1, 0}}, 0},
		{"aⁿ bᵐ cⁿ dᵐ", []Vector{{1, 0, 1, 0}, {0, 1, 0, 1}}, 0},
		{"aⁱ bʲ cᵏ, i ≤ j, i ≤ k", []Vector{{1, 1, 1, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}, 0},
	} {
		x := Linear{make(Vector, 4), c.periods}
		got, ok := finder(t).Nest(x)
		if len(got) != c.parts || ok != (c.parts > 0) || ok && !slices.Equal(membersOf(got, 7), membersOf(Set{x}, 7)) {
			t.Errorf("%s gives %v, %v", c.language, got, ok)
		}
	}
}

func TestParikhsImageHasTheCountsOfTheSentences(t *testing.T) {
	for seed := range 40 {
		g, _ := analysis.Reduced(naive.Random(seed))
		holdImage(t, g)
	}
}

// holdImage counts the a's, and the other letters.
func holdImage(t *testing.T, g *grammar.Grammar) {
	const longest = 6
	counts := func(word string) Vector {
		return Vector{strings.Count(word, "a"), len(word) - strings.Count(word, "a")}
	}
	var want Set
	for _, word := range naive.Sentences(g, longest) {
		want = append(want, Linear{Base: counts(word)})
	}
	image := finder(t).Parikh(g, 2, func(x grammar.Symbol) Vector { return counts(g.Bare(x)) })[g.Start()]
	if !slices.Equal(membersOf(image, longest), membersOf(want, longest)) {
		t.Errorf("%s has the image %v", naive.Text(g), image)
	}
}

func TestParikhsImageFollowsALoopIntoAnotherNonterminal(t *testing.T) {
	for _, text := range []string{"S -> a S | b T; T -> b S | ε", "T -> b S | ε; S -> a S | b T", "S -> a S S | b T; T -> b T T | a S | ε", "S -> T T | a; T -> b S S | b"} {
		g, err := notation.Read(text, notation.Options{})
		if err != nil {
			t.Fatal(err)
		}
		holdImage(t, g)
	}
}
