package bindings

import (
	"fmt"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/grammar"
)

func equal(a, b starlark.Value) bool {
	const depth = 1000
	return must(starlark.EqualDepth(a, b, depth))
}

func (c *call) expect() starlark.Value {
	got, want := c.arg("got"), c.arg("want")
	if !equal(got, want) {
		message := "expect failed"
		if about := c.toText(c.arg("message")); about != "" {
			message += ": " + about
		}
		refuse("%s\n  %s", message, strings.Join(difference(got, want), "\n  "))
	}
	return starlark.None
}

func difference(got, want starlark.Value) []string {
	g, gotGrammar := got.(*grammarValue)
	if h, ok := want.(*grammarValue); ok && gotGrammar {
		if lines := grammarDifference(g.of().Grammar, h.of().Grammar); lines != nil {
			return lines
		}
		got, want = text(got.String()), text(want.String()) // the rules are the same, so the actions differ
	}
	lines := []string{"got:  " + excerpt(got), "want: " + excerpt(want)}
	if got.Type() != want.Type() {
		return append(lines, fmt.Sprintf("one is %s, the other %s", Article(got.Type()), Article(want.Type())))
	}
	if a, ok := got.(starlark.String); ok && strings.Contains(string(a), "\n") {
		got, want = texts(strings.Split(string(a), "\n")), texts(strings.Split(asText(want), "\n"))
	}
	if a, ok := got.(*starlark.List); ok {
		b := want.(*starlark.List)
		for i := range min(a.Len(), b.Len()) {
			if !equal(a.Index(i), b.Index(i)) {
				return append(lines, fmt.Sprintf("first at index %d: %s, not %s", i, excerpt(a.Index(i)), excerpt(b.Index(i))))
			}
		}
		lines = append(lines, fmt.Sprintf("the length is %d, not %d", a.Len(), b.Len()))
	}
	return lines
}

func excerpt(v starlark.Value) string {
	const most = 600
	s := v.String()
	if len(s) > most {
		s = strings.ToValidUTF8(s[:most], "") + "…"
	}
	return strings.ReplaceAll(s, "\n", "\n        ")
}

func grammarDifference(got, want *grammar.Grammar) (lines []string) {
	const most = 20
	if a, b := got.Name(got.Start()), want.Name(want.Start()); a != b {
		lines = append(lines, fmt.Sprintf("the start symbol is %s, not %s", a, b))
	}
	list := func(label string, g, h *grammar.Grammar) {
		only := grammar.Missing(g, h)
		for _, i := range only[:min(len(only), most)] {
			lines = append(lines, label+g.ShowRule(i).String())
		}
		if len(only) > most {
			lines = append(lines, fmt.Sprintf("%s… and %d more", label, len(only)-most))
		}
	}
	list("got, but not wanted: ", got, want)
	list("wanted, but not got: ", want, got)
	return lines
}
