package host

import (
	"testing"

	"go.starlark.net/syntax"
)

// In each literal, the X is at the given place of the value.
func TestAPlaceInAStringBecomesOneInItsScript(t *testing.T) {
	type place struct{ line, column int }
	for literal, c := range map[string]struct{ inValue, want place }{
		`"aX"`:           {place{1, 2}, place{1, 3}},
		`'aX'`:           {place{1, 2}, place{1, 3}},
		`"""aX"""`:       {place{1, 2}, place{1, 5}},
		`'''X'''`:        {place{1, 1}, place{1, 4}},
		`"aaaaX"`:        {place{1, 5}, place{1, 6}},
		`"'''''X"`:       {place{1, 6}, place{1, 7}},
		`"a\nbX"`:        {place{2, 2}, place{1, 6}},
		`r"a\nX"`:        {place{1, 4}, place{1, 6}},
		`"\u03b5\x41X"`:  {place{1, 3}, place{1, 12}},
		"'''a\n bX'''":   {place{2, 3}, place{2, 3}},
		"'''a\\\n bX'''": {place{1, 4}, place{2, 3}},
	} {
		parsed, err := Dialect.ParseExpr("", literal, 0)
		if err != nil {
			t.Fatal(err)
		}
		if line, column := placeInLiteral(parsed.(*syntax.Literal), c.inValue.line, c.inValue.column); (place{line, column}) != c.want {
			t.Errorf("%s: got %d:%d", literal, line, column)
		}
	}
}
