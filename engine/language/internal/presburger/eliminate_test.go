package presburger

import (
	"fmt"
	"testing"
)

// The order decides how many cases there are, and so whether a proof stays within its limit.
func TestTheVariableThatMakesFewestCasesGoesFirst(t *testing.T) {
	for name, c := range map[string]struct {
		given Conjunction
		want  int
	}{
		"an equation before a bound":         {Conjunction{notNegative(-1, 1, 0), zero(-1, 0, 1)}, 1},
		"the equation with the least factor": {Conjunction{zero(0, 2, 5), zero(0, 3, 1)}, 1},
		"a plain bound before a scaled one":  {Conjunction{notNegative(0, 2, -1)}, 1},
		"a plain bound before a congruence":  {Conjunction{Divides(2, term(0, 1, 0)), notNegative(-1, 0, 1)}, 1},
		"one bound before two":               {Conjunction{notNegative(0, 1, -1), notNegative(-1, 1, 0)}, 1},
		"the first of two that are alike":    {Conjunction{notNegative(0, 1, -1)}, 0},
		"none, if none occurs":               {Conjunction{notNegative(1, 0, 0)}, -1},
	} {
		if got := cheapest(c.given, func(int) bool { return true }); got != c.want {
			t.Errorf("%s: got %d", name, got)
		}
	}
}

func TestRemovingAVariableMakesNoNeedlessCase(t *testing.T) {
	for name, c := range map[string]struct {
		given Conjunction
		want  Formula
	}{
		"3 ≤ y, 2y ≤ x is 6 ≤ x": {Conjunction{notNegative(-3, 0, 1), notNegative(0, 1, -2)}, Formula{{notNegative(-6, 1, 0)}}},
		"x ≤ 2y, y ≤ 3 is x ≤ 6": {Conjunction{notNegative(0, -1, 2), notNegative(3, 0, -1)}, Formula{{notNegative(6, -1, 0)}}},
	} {
		if got := solver(t).Project(c.given, 1); fmt.Sprint(got) != fmt.Sprint(c.want) {
			t.Errorf("%s: got %v", name, got)
		}
	}
	if got := solver(t).Project(Conjunction{notNegative(0, 0, -1, 1), notNegative(0, 1, 0, -2)}, 2); len(got) != 1 {
		t.Errorf("y ≤ z and 2z ≤ x have the cases %v", got)
	}
	// Each value of y from 0 up is a case, until the congruence repeats.
	if got := solver(t).eliminate(1, Conjunction{Divides(3, term(0, 1, 1))}); len(got) != 3 {
		t.Errorf("3 divides x + y in the cases %v", got)
	}
}

func TestTheEquationWithTheLeastFactorIsSubstituted(t *testing.T) {
	c := Conjunction{zero(0, 3, -1), zero(0, -2, 0, 1), zero(0, 2, 1, -2), zero(0, 5, -1)}
	if got := roleOf(0, c).equation; got != &c[1] {
		t.Errorf("got %v", got)
	}
}
