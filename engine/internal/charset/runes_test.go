package charset

import (
	"slices"
	"testing"
	"unicode"
)

func TestRangesThatTouchAreJoined(t *testing.T) {
	ranges := []Range{{'x', 'z'}, {'d', 'f'}, {'a', 'c'}, {'h', 'h'}, {'y', 'y'}}
	if got := NewSet(ranges...); !slices.Equal(got, Set{{'a', 'f'}, {'h', 'h'}, {'x', 'z'}}) || ranges[0].Low != 'x' {
		t.Errorf("%q give %q", ranges, got)
	}
}

func TestAComplementReachesBothEnds(t *testing.T) {
	inner, ends := Set{{1, unicode.MaxRune - 1}}, Set{{0, 0}, {unicode.MaxRune, unicode.MaxRune}}
	if !slices.Equal(inner.Complement(), ends) || !slices.Equal(ends.Complement(), inner) {
		t.Errorf("got %v and %v", inner.Complement(), ends.Complement())
	}
}

func TestOnlyARangeOfOneCaseGetsTheOther(t *testing.T) {
	if got := (Set{{'0', 'B'}, {'x', 'z'}}).BothCases(); !slices.Equal(got, Set{{'0', 'B'}, {'X', 'Z'}, {'x', 'z'}}) {
		t.Errorf("got %q", got)
	}
}
