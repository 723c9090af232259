package script

import (
	"strings"
	"testing"
)

func TestTheNextLinesIndentation(t *testing.T) {
	for typed, want := range map[string]int{
		"def f():": 4, "def f():  # why": 4, "def f():\n  if x:": 6, "def f():\n    x = 1": 4, `x = "a:"`: 0,
		"def f():\n    if x:\n        return 1": 4, "def f():\n  return 1": 0, "def f(a,\n      b):": 4,
		"x = [": 4, "x = [\n    1,": 4, "x = [\n    [": 8, "if x:\n    y = [\n        1]": 4,
		"x = [\n    f(": 8, "if x:\n    y = '''a:": 0, "expr -> a :": 0, "S -> a\n  | b": 0,
	} {
		if got := Indentation(strings.Split(typed, "\n")); got != strings.Repeat(" ", want) {
			t.Errorf("after %q comes %q, not %d spaces", typed, got, want)
		}
	}
}

func TestAnElseMovesOutToItsIf(t *testing.T) {
	for typed, want := range map[string]string{
		"if a:\n    b\n    else:":                           "else:",
		"if a:\n    if b:\n        c\n        elif d:":      "    elif d:",
		"if a:\n    if b:\n        c\n    d\n    else:":     "else:",
		"if a:\n  if b:\n    c\n  else:\n    d\n    else:":  "else:",
		"if a:\n    x = {\n        1 if b\n        else 2:": "        else 2:",
		"if a:\n    if b:\n        c\n    else:":            "    else:",
		"if a:\n    for b in c:":                            "    for b in c:",
		"for a in b:\n    c\n    else:":                     "    else:",
	} {
		if got := Aligned(strings.Split(typed, "\n")); got != want {
			t.Errorf("%q ends with %q", typed, got)
		}
	}
}
