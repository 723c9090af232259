package describe

import (
	"strings"
	"testing"

	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/presburger"
	"grepl/engine/limit"
)

// linear is a constant and the factors of i, j and k.
func linear(constant int, factors ...int) presburger.Term {
	return presburger.Term{Constant: constant, Factors: factors}
}

var ijk = Named([]string{"i", "j", "k"})

func TestArithmeticIsWrittenAsOnABoard(t *testing.T) {
	zero := presburger.Number(0)
	for _, c := range []struct {
		presburger.Constraint
		holds, fails string
	}{
		{presburger.AtLeast(linear(-2, 1), zero), "i ≥ 2", "i ≤ 1"},
		{presburger.AtLeast(linear(-1, 1, 1), zero), "i + j ≥ 1", "i + j = 0"},
		{presburger.AtLeast(linear(0, 2, -1), zero), "j ≤ 2i", "2i < j"},
		{presburger.Divides(4, linear(0, 1, 2)), "(i + 2j) mod 4 = 0", "(i + 2j) mod 4 ≠ 0"},
		{presburger.AtLeast(linear(-3, 1, -1), zero), "j + 3 ≤ i", "i ≤ j + 2"},
		{presburger.Equal(linear(3, -1), zero), "i = 3", "i ≠ 3"},
		{presburger.Equal(linear(1, -1, 0, 2), zero), "i = 2k + 1", "i ≠ 2k + 1"},
		{presburger.Equal(linear(2, 1, -1), zero), "i = j - 2", "i ≠ j - 2"},
		{presburger.Equal(linear(0, 1, 1, -1), zero), "k = i + j", "k ≠ i + j"},
		{presburger.Equal(linear(0, 1, -1, -1), zero), "i = j + k", "i ≠ j + k"},
		{presburger.Divides(2, linear(1, 1)), "i is odd", "i is even"},
		{presburger.Divides(2, linear(0, 1, 1)), "i + j is even", "i + j is odd"},
		{presburger.Divides(3, linear(1, 1)), "i mod 3 = 2", "i mod 3 ≠ 2"},
		{presburger.Divides(3, linear(0, 1, 2)), "i mod 3 = j mod 3", "i mod 3 ≠ j mod 3"},
		{presburger.Divides(3, linear(1, 2, 1)), "(i - j) mod 3 = 1", "(i - j) mod 3 ≠ 1"},
	} {
		for holds, want := range map[bool]string{true: c.holds, false: c.fails} {
			if got := ijk.Condition(c.Constraint, holds).Line().String(); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
	}
	for want, term := range map[string]presburger.Term{"3 - i": linear(3, -1), "j - 2i - 1": linear(-1, -2, 1), "0": zero} {
		if got := ijk.Term(term).Line().String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	low, high := presburger.AtLeast(linear(0, -1, 1), zero), presburger.AtLeast(linear(0, 0, -1, 1), zero)
	for _, c := range []presburger.Conjunction{{low, high}, {high, low}} {
		if got := ijk.Conjunction(c).Line().String(); got != "i ≤ j ≤ k" {
			t.Errorf("got %s", got)
		}
	}
}

func TestTheConditionThatIsMeantIsGuessed(t *testing.T) {
	for want, holds := range map[string]func(i, j int) bool{
		"i > j":                          func(i, j int) bool { return i > j },
		"i = 2j + 1":                     func(i, j int) bool { return i == 2*j+1 },
		"i ≠ j + 3":                      func(i, j int) bool { return i != j+3 },
		"i ≤ j ≤ 3i":                     func(i, j int) bool { return i <= j && j <= 3*i },
		"i ≤ j and i ≥ 2":                func(i, j int) bool { return 2 <= i && i <= j },
		"i ≥ 1 and j ≤ 3":                func(i, j int) bool { return i >= 1 && j <= 3 },
		"i is odd and j mod 5 = 2":       func(i, j int) bool { return i%2 == 1 && j%5 == 2 },
		"i mod 3 ≠ 0":                    func(i, j int) bool { return i%3 != 0 },
		"i = j or i = 2j":                func(i, j int) bool { return i == j || i == 2*j },
		"i = 0 or j = 0":                 func(i, j int) bool { return i*j == 0 },
		"j is even and (i = j or j ≤ 1)": func(i, j int) bool { return j%2 == 0 && (i == j || j <= 1) },
	} {
		var in, out []point
		for i := range 19 {
			for j := range 19 - i {
				if holds(i, j) {
					in = append(in, point{i, j})
				} else {
					out = append(out, point{i, j})
				}
			}
		}
		var got []string
		isFound := false
		for _, g := range guesses(limit.SetWork.Meter(t.Context()), in, out) {
			text := formula.Join(formula.And, g.conditions(ijk)...).Line().String()
			got, isFound = append(got, text), isFound || text == want
		}
		if !isFound {
			t.Errorf("got %s, want %s", strings.Join(got, "; "), want)
		}
	}
}
