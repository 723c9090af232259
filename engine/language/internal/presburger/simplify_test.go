package presburger

import (
	"fmt"
	"slices"
	"testing"

	"grepl/engine/limit"
)

func TestSimplifyJoinsCasesThatASplitMade(t *testing.T) {
	for name, c := range map[string]struct{ given, want Formula }{
		"x = 1 or x ≥ 2": {
			Formula{{zero(-1, 1)}, {notNegative(-2, 1)}},
			Formula{{notNegative(-1, 1)}}},
		"x ≥ y ≥ 1, or y = 0": {
			Formula{{notNegative(0, 1, -1), notNegative(-1, 0, 1)}, {zero(0, 0, 1)}},
			Formula{{notNegative(0, 1, -1)}}},
		"x even and x ≥ 2, or x = 0": {
			Formula{{Divides(2, term(0, 1)), notNegative(-2, 1)}, {zero(0, 1)}},
			Formula{{Divides(2, term(0, 1))}}},
		"x ≥ 20 or x ≥ 2": {
			Formula{{notNegative(-20, 1)}, {notNegative(-2, 1)}},
			Formula{{notNegative(-2, 1)}}},
		"x = y or x ≥ 9, which stay, with the equation last": {
			Formula{{zero(0, 1, -1)}, {notNegative(-9, 1, 0)}},
			Formula{{notNegative(-9, 1, 0)}, {zero(0, 1, -1)}}},
	} {
		before := fmt.Sprint(c.given)
		if got := solver(t).Simplify(nil, c.given); fmt.Sprint(got) != fmt.Sprint(c.want) {
			t.Errorf("%s: got %v", name, got)
		}
		if fmt.Sprint(c.given) != before {
			t.Errorf("%s: the formula that was given has changed", name)
		}
	}
}

func TestABoundIsLoosenedAsFarAsTheFormulaAllows(t *testing.T) {
	got := solver(t).widen(nil, Conjunction{notNegative(-5, 1)}, Formula{{notNegative(-3, 1)}})
	if fmt.Sprint(got) != fmt.Sprint(Conjunction{notNegative(-3, 1)}) {
		t.Errorf("within x ≥ 3, x ≥ 5 becomes %v", got)
	}
}

func TestOfTwoBoundsThatSayTheSameTheOneOnMoreVariablesStays(t *testing.T) {
	onBoth, onOne := notNegative(-1, 1, -1), notNegative(-1, 1, 0)
	got := solver(t).widen(Conjunction{zero(0, 0, 1)}, Conjunction{onBoth, onOne}, Formula{{onOne}})
	if fmt.Sprint(got) != fmt.Sprint(Conjunction{onBoth}) {
		t.Errorf("got %v", got)
	}
}

func TestAStoppedMeterImpliesNothing(t *testing.T) {
	c, f := Conjunction{notNegative(-2, 1)}, Formula{{notNegative(-1, 1)}}
	s := solver(t)
	if !s.Implies(c, f) {
		t.Error("x ≥ 2 should imply x ≥ 1")
	}
	s.Stop(limit.SetWork.Err())
	if s.Implies(f[0], Formula{c}) || s.And(f, f) != nil {
		t.Error("there is an answer after the stop")
	}
}

func TestAHugeModulusMeetsTheLimitBeforeItsRemaindersAreListed(t *testing.T) {
	s := Solver{limit.SetWork.Share(t.Context(), limit.SetWork.Max/1000)}
	if got := s.failures(Divides(5000, Variable(0))); len(got) > 100 || !limit.Met(s.Err()) {
		t.Errorf("got %d cases, and %v", len(got), s.Err())
	}
}

func TestPutReplacesEachVariableThatIsUsed(t *testing.T) {
	sum := term(1, 2, 0, -3)
	if got := sum.Used(); !slices.Equal(got, []int{0, 2}) {
		t.Errorf("it uses %v", got)
	}
	if got := sum.Put([]Term{term(1, 1), {}, term(0, 0, 2)}); fmt.Sprint(got) != fmt.Sprint(term(3, 2, -6)) {
		t.Errorf("got %v", got)
	}
}
