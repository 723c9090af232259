package bindings

import (
	"errors"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/notation"
)

func defineBoard() {
	function("notation(arrow=None, epsilon=None, end=None, brackets=None, compact=None, cells=None, like=None)", "",
		"Sets how all later results print and export. `brackets=True` writes `<A>`, and `compact=True` writes `aSb` where that reads back. "+
			"`cells` is `\"rules\"`, `\"bodies\"` or `\"numbers\"`, for LL tables. `like` is a grammar, and gives the notation in which it was typed. "+
			"What is left out stays as it was, and with no argument the default comes back. Data does not change: a FOLLOW set still holds `\"$\"`.",
		`notation(arrow="::=", epsilon="λ", brackets=True)`+"\n"+nested+"g", (*call).setNotation)
	function("table(rows, header=None)", "page",
		"A table of any values, in every format. `rows` is a list of lists, or a dict from each row's name to the rest of it. A list or a set of names in a cell shows as a set.",
		lists+`table([[a, g.first(a)] for a in g.nonterminals], header=["Symbol", "FIRST"])`, (*call).table)
}

func (c *call) setNotation() starlark.Value {
	n := c.Notation
	if !slices.ContainsFunc(c.parameters, func(p parameter) bool { return c.given(p.name) }) {
		n = display.Notation{}
	}
	if c.given("like") {
		g, ok := c.arg("like").(*grammarValue)
		if !ok {
			c.wrongType("like", "a grammar")
		}
		n = convert(c, "like", func(starlark.Value) display.Notation { return must(notation.Like(g.of().asTyped(), n)) })
	}
	n.Arrow = c.sign("arrow", n.Arrow, display.Arrow, notation.CheckArrow)
	n.Epsilon = c.sign("epsilon", n.Epsilon, display.Epsilon, notation.CheckEpsilon)
	n.End = c.sign("end", n.End, display.End, notation.CheckEnd)
	if c.given("brackets") {
		n.Brackets = c.flag("brackets")
	}
	if c.given("compact") {
		n.Compact = c.flag("compact")
	}
	if c.given("cells") {
		n.Cells = display.Cells(c.choice("cells"))
	}
	if n.End != "" && n.End == n.Epsilon {
		c.blame("end", errors.New(n.End+" cannot stand for both the empty string and the end of the input"))
	}
	c.Notation = n
	c.Spoke = true // so that a saved script keeps the call
	return starlark.None
}

// sign gives the sign that an argument names, or else the old one. The usual sign is "".
func (c *call) sign(name, old, usual string, checkSign func(string) error) string {
	sign := old
	if c.given(name) {
		sign = strings.TrimSpace(c.text(name))
		c.blame(name, checkSign(sign))
	}
	if sign == usual {
		return ""
	}
	return sign
}
