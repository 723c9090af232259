package script

import (
	"strings"
	"testing"
)

func TestCompletion(t *testing.T) {
	host := &transcript{}
	s := New(host, nil)
	if err := runIn(s, "g = grammar('Expr -> Expr + Term | Term; Term -> id')\nother = grammar('Thing -> x')\nsteps = g.to_cnf().steps\nnone = []\ndef loud():\n    print('ran')\n    return g"); err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]string{
		"gra":                                    "grammar( grammars(",
		"oth":                                    "other",
		"g.remove_u":                             "remove_units() remove_unreachable() remove_useless()",
		"h = g.to_cnf().previous.sta":            "start",
		"g.trace('a(').steps[0].fo":              "focus",
		"steps[0].ti":                            "title",
		"g.orders()[0].":                         "order size",
		"json.en":                                "encode encode_indent",
		"g.remove_left_recursion(su":             "suffix=",
		"g.left_factor(once=True, on":            "",
		"g.trace('a, b', parser='l":              "lalr ll ll1 lr0 lr1",
		"g.check('left":                          "left_factor left_recursion leftmost",
		"g.substitute('Expr', 'T":                "Term",
		"other.follow(\"T":                       "Thing",
		"g['":                                    "+ Expr Term id",
		"g.remove_left_recursion(order=\"Expr, ": "Expr Term",
		"g.remove_left_recursion(order=['E":      "Expr",
		"g.parse('id + i":                        "id",
		"read_grammar('testdata/val":             "testdata/values.star",
		"help('why_":                             "why_first why_follow",
		"g.first(g.start) + steps[0].ti":         "title",
		"other.to_cnf().follow('T":               "Thing",
		"other['T":                               "Thing",
		"none[0].sta":                            "",
		"g.accepts(st":                           "steps str(",
		"g.why_first('Expr', '":                  "+ id",
		"g.why_first(['a', 'b'][0], '":           "+ id",
		"g.trace('a', 'll":                       "ll ll1",
		"other.remove_left_recursion(order=['":   "Thing",
		"g.nothing.sta":                          "",
		"g.substitute(":                          "everywhere= g loud none other steps",
		"g.trace('a', k=2, parser='or":           "oracle",
		"g.follow('Expr', 1, 'E":                 "Expr",
		"x).sta":                                 "",
		"['Ex":                                   "Expr",
		"read('testdata/li":                      "testdata/lib/",
		"loud().sta":                             "",
	} {
		if _, got := s.Complete(line); strings.Join(got, " ") != want {
			t.Errorf("%s completes to %q, not %q", line, got, want)
		}
	}
	if host.out.Len() > 0 {
		t.Error("completion ran a function")
	}
}
