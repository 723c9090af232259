package spell

import (
	"strings"
	"testing"
)

func TestASwapOfNeighboursIsOneSlip(t *testing.T) {
	for pair, want := range map[[2]string]int{
		{"", "abc"}: 3, {"abc", ""}: 3, {"ab", "ba"}: 1, {"frist", "first"}: 1, {"kitten", "sitting"}: 3,
		{"abc", "cba"}: 2, {"xab", "xbc"}: 2, {"xab", "xca"}: 2, {"ε", "e"}: 1, {"abc", "c"}: 2,
	} {
		if got := Distance(pair[0], pair[1]); got != want {
			t.Errorf("%q are %d apart, not %d", pair, got, want)
		}
	}
}

func TestAHintGivesTheNearestNameOrElseAShortList(t *testing.T) {
	sixteen := strings.Split("abcdefghijklmnop", "")
	for _, c := range [][2]string{
		{Hint("FOLOW", []string{"fellow", "follow", "folows"}), "; did you mean follow?"},
		{Hint("abc", []string{"abc", "axx"}), "; choose from abc, axx"},
		{Hint("abcd", []string{"abxx"}), "; did you mean abxx?"},
		{Hint("s", []string{"T", "S"}), "; did you mean S?"},
		{Hint("z", sixteen), "; choose from " + strings.Join(sixteen, ", ")},
		{Hint("z", append(sixteen, "q")), ""},
		{Hint("z", nil), ""},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
