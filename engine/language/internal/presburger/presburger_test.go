package presburger

import (
	"iter"
	"math/rand/v2"
	"slices"
	"testing"

	"grepl/engine/limit"
)

const side = 7 // of the box in which the tests look

func solver(t *testing.T) Solver { return Solver{limit.SetWork.Meter(t.Context())} }

// random gives a conjunction on three variables.
func random(r *rand.Rand) (c Conjunction) {
	for range 1 + r.IntN(3) {
		k := Constraint{Term: Term{r.IntN(9) - 4, []int{r.IntN(7) - 3, r.IntN(7) - 3, r.IntN(7) - 3}}, Kind: []Kind{NotNegative, NotNegative, Zero, Multiple}[r.IntN(4)]}
		if k.Kind == Multiple {
			k.Modulus = 2 + r.IntN(3)
		}
		c = append(c, k)
	}
	return c
}

func box() iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		for i := 0; i < side*side*side && yield([]int{i % side, i / side % side, i / side / side}); i++ {
		}
	}
}

func holds(f Formula, values []int) bool {
	return slices.ContainsFunc(f, func(c Conjunction) bool { return c.Holds(values) })
}

func TestProjectionKeepsJustThePointsThatExtend(t *testing.T) {
	const far = 120 // past any bound that two values in the box set on the third
	for seed := range uint64(600) {
		c := random(rand.New(rand.NewPCG(seed, 0)))
		projected := solver(t).Project(c, 2)
		for i := range side * side {
			extends := false
			for z := 0; z < far && !extends; z++ {
				extends = c.Holds([]int{i % side, i / side, z})
			}
			if holds(projected, []int{i % side, i / side, 0}) != extends {
				t.Fatalf("%v at %d, %d: want %v", c, i%side, i/side, extends)
			}
		}
	}
}

func TestAndWithoutAndSimplifyAgreeWithTrial(t *testing.T) {
	for seed := range uint64(300) {
		r, s := rand.New(rand.NewPCG(seed, 1)), solver(t)
		c, f := random(r), Formula{random(r), random(r)}
		both, left, simple := s.And(Formula{c}, f), s.Without(c, f), s.Simplify(c, f)
		if s.Err() != nil {
			continue
		}
		for p := range box() {
			if holds(both, p) != (c.Holds(p) && holds(f, p)) {
				t.Fatalf("%v and %v is wrong at %v", c, f, p)
			}
			if holds(left, p) != (c.Holds(p) && !holds(f, p)) {
				t.Fatalf("%v without %v is wrong at %v", c, f, p)
			}
			if c.Holds(p) && holds(simple, p) != holds(f, p) {
				t.Fatalf("%v, given %v, is not %v at %v", f, c, simple, p)
			}
		}
	}
}

func TestLeastIsASolutionAndNoneIsLess(t *testing.T) {
	sum := Term{Factors: []int{1, 2, 1}}
	for seed := range uint64(400) {
		c, s := random(rand.New(rand.NewPCG(seed, 2))), solver(t)
		values, found := s.Least(c, 3, sum)
		if found != s.Satisfiable(c) || found && (!c.Holds(values) || slices.Min(values) < 0) {
			t.Fatalf("%v: %v, %v", c, values, found)
		}
		for p := range box() {
			if c.Holds(p) && (!found || sum.At(p) < sum.At(values)) {
				t.Fatalf("%v: %v is less than %v", c, p, values)
			}
		}
	}
}

func TestNumbersThatCouldOverflowMeetALimit(t *testing.T) {
	s := solver(t)
	s.Satisfiable(Conjunction{
		Equal(Variable(0), Variable(1).Times(999_983).Add(1)), Equal(Variable(1), Variable(2).Times(999_979).Add(1)),
		AtLeast(Variable(0).Times(3), Variable(3).Times(7).Add(1)), AtLeast(Variable(3).Times(5), Variable(0).Times(2)),
	})
	if !limit.Met(s.Err()) {
		t.Errorf("got %v", s.Err())
	}
}
