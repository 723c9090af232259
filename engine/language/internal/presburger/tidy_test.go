package presburger

import (
	"fmt"
	"testing"

	"grepl/engine/limit"
)

func term(constant int, factors ...int) Term { return Term{constant, factors} }

func notNegative(constant int, factors ...int) Constraint {
	return Constraint{Term: term(constant, factors...)}
}

func zero(constant int, factors ...int) Constraint {
	return Constraint{Term: term(constant, factors...), Kind: Zero}
}

func TestTidyGivesLowestTermsAndSaysNothingTwice(t *testing.T) {
	for name, c := range map[string]struct{ given, want Conjunction }{
		"x ≥ 0 goes without saying":      {Conjunction{notNegative(0, 1, 0)}, nil},
		"2x ≥ 3 is x ≥ 2":                {Conjunction{notNegative(-3, 2)}, Conjunction{notNegative(-2, 1)}},
		"x ≥ 1 and x ≥ 2":                {Conjunction{notNegative(-1, 1), notNegative(-2, 1)}, Conjunction{notNegative(-2, 1)}},
		"x ≥ 2 and x ≤ 2 meet":           {Conjunction{notNegative(-2, 1), notNegative(2, -1)}, Conjunction{zero(-2, 1)}},
		"4 divides 6x + 2":               {Conjunction{Divides(4, term(2, 6))}, Conjunction{Divides(2, term(1, 1))}},
		"x = y, from either side":        {Conjunction{zero(0, 1, -1), zero(0, 1, -1)}, Conjunction{zero(0, 1, -1)}},
		"x = 2 with a bound is no clash": {Conjunction{zero(-2, 1), notNegative(3, -1)}, Conjunction{zero(-2, 1), notNegative(3, -1)}},
	} {
		got, possible := solver(t).Tidy(c.given)
		if !possible || fmt.Sprint(got) != fmt.Sprint(c.want) {
			t.Errorf("%s: got %v, %v", name, got, possible)
		}
	}
}

func TestTidySeesWhatIsPlainlyFalse(t *testing.T) {
	for name, c := range map[string]Conjunction{
		"x ≤ -1":          {notNegative(-1, -1, 0)},
		"x = -1":          {zero(1, 1, 0)},
		"-x = 1":          {zero(-1, -1, 0)},
		"2x = 1":          {zero(-1, 2)},
		"x ≥ 3 and x ≤ 2": {notNegative(-3, 1), notNegative(2, -1)},
		"x = 1 and x = 2": {zero(-1, 1), zero(-2, 1)},
	} {
		if got, possible := solver(t).Tidy(c); possible {
			t.Errorf("%s is tidied to %v", name, got)
		}
	}
}

func TestPastALimitNothingIsPossible(t *testing.T) {
	s := solver(t)
	for _, c := range []Conjunction{{notNegative(-limit.SetNumber.Max-1, 1)}, nil} {
		if _, possible := s.Tidy(c); possible || !limit.Met(s.Err()) {
			t.Errorf("%v: got %v, %v", c, possible, s.Err())
		}
	}
}
