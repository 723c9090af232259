package display_test

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
)

func TestListsAndCountsReadAsEnglish(t *testing.T) {
	letters := func(n int) []display.Line { return display.Headings(strings.Split("abcdefghijklm"[:n], "")...) }
	for _, c := range []struct {
		got  display.Line
		want string
	}{
		{display.And(nil), ""},
		{display.And(letters(1)), "a"},
		{display.Or(letters(2)), "a or b"},
		{display.And(letters(12)), "a, b, c, d, e, f, g, h, i, j, k and l"},
		{display.And(letters(13)), "a, b, c, d, e, f, g, h, i, j and 3 more"},
		{display.Set(nil), "{ }"},
		{display.Set(letters(2)), "{ a, b }"},
		{display.Set(display.Headings("{", ",", "}", "(")), "{ '{', ',', '}', ( }"},
		{display.Count(0, "rule"), "0 rules"},
		{display.Count(1, "rule"), "1 rule"},
		{display.Count(1234, "rule"), "1,234 rules"},
	} {
		if c.got.String() != c.want {
			t.Errorf("got %q; want %q", c.got, c.want)
		}
	}
}

func TestAnArgumentKeepsItsKindAndIsNoFormat(t *testing.T) {
	got := display.F("%s then %s", display.Code("%s"), display.Bad("x"))
	want := display.Line{{Text: "%s", Kind: display.Program}, {Text: " then ", Kind: display.Prose}, {Text: "x", Kind: display.Alert}}
	if !slices.Equal(got, want) {
		t.Errorf("got %#v", got)
	}
}
