package graph

import (
	"slices"
	"testing"
)

func TestEachNodeComesOnceByCostAndThenByNumber(t *testing.T) {
	f := NewFrontier(7)
	for _, o := range []offer{{5, 2}, {3, 2}, {4, 9}, {1, 2}, {0, 3}, {4, 1}, {2, 2}} {
		if !f.Offer(o.node, o.cost) || f.Offer(o.node, o.cost) {
			t.Errorf("%v should be the best only once", o)
		}
	}
	if got := slices.Collect(f.Nearest); !slices.Equal(got, []int{4, 1, 2, 3, 5, 0}) {
		t.Errorf("the order is %v", got)
	}
}

func TestASumIsFarOnlyIfAPartIs(t *testing.T) {
	for _, c := range [][3]int{{1, 2, 3}, {Far, 0, Far}, {0, Far, Far}, {Far - 1, Far - 1, Far - 1}} {
		if got := Sum(c[0], c[1]); got != c[2] {
			t.Errorf("%d + %d gives %d", c[0], c[1], got)
		}
	}
}
