package describe

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/language/internal/presburger"
	"grepl/engine/limit"
)

func written(facts []fact) string {
	var all []string
	for _, f := range facts {
		all = append(all, ijk.Condition(f.Constraint, f.holds).Line().String())
	}
	return strings.Join(all, "; ")
}

func TestTheFormsAreSmallAndEachIsListedOnce(t *testing.T) {
	var got []string
	for _, form := range forms(2) {
		got = append(got, ijk.Term(form).Line().String())
	}
	const want = "j, i - 4j, i - 3j, i - 2j, i - j, i, i + j, 2i - 3j, 2i - j, 3i - 4j, 3i - 2j, 3i - j, 4i - 3j, 4i - j"
	if strings.Join(got, ", ") != want {
		t.Errorf("got %s", strings.Join(got, ", "))
	}
}

func TestTheFactsOfAFormAreThoseOfItsValues(t *testing.T) {
	for want, points := range map[string][]point{
		"i = j + 2": {{2, 0}, {3, 1}},
		"j ≤ i; i ≠ j + 1; i ≠ j + 3; i mod 2 = j mod 2":                             {{0, 0}, {2, 0}, {4, 0}, {6, 0}},
		"j < i; i ≠ j + 3; i mod 3 ≠ j mod 3":                                        {{1, 0}, {2, 0}, {4, 0}, {5, 0}},
		"j < i; i ≠ j + 3":                                                           {{1, 0}, {2, 0}, {4, 0}, {5, 1}}, // three values are too few to tell
		"j ≤ i + 3; i ≤ j + 3; i ≠ j - 2; i ≠ j; i ≠ j + 1; i ≠ j + 2; i - j is odd": {{0, 3}, {0, 1}, {3, 0}},
	} {
		if got := written(factsOf(linear(0, 1, -1), points)); got != want {
			t.Errorf("%v gives %s, not %s", points, got, want)
		}
	}
}

func TestPickedFactsAreMadeFewerAndPlainer(t *testing.T) {
	atLeast := func(constant int, factors ...int) fact {
		return fact{presburger.AtLeast(linear(-constant, factors...), presburger.Number(0)), true}
	}
	i, j, sum, twice := atLeast(1, 1, 0), atLeast(1, 0, 1), atLeast(1, 1, 1), atLeast(1, 2, -1)
	known, out := []fact{i, j, sum, twice}, []point{{0, 0}, {0, 1}, {1, 0}}
	if !slices.IsSortedFunc(known, func(f, g fact) int { return f.cost() - g.cost() }) || twice.cost() <= sum.cost() {
		t.Error("more variables and larger factors should cost more")
	}
	meter := limit.SetWork.Meter(t.Context())
	for _, picked := range [][]fact{pickGreedily(meter, known, out), {sum, i, j}, {twice, j}} {
		if got := written(simplified(meter, slices.Clone(picked), known, out)); got != "i ≥ 1; j ≥ 1" {
			t.Errorf("%s becomes %s", written(picked), got)
		}
	}
}
