package atn

import (
	"strings"
	"testing"

	"grepl/engine/internal/charset"
)

func char(c rune) Node { return Node{Op: Char, Set: charset.Set{{Low: c, High: c}}} }

func call(name string) Node { return Node{Op: Call, Name: name} }

func node(op Op, parts ...Node) Node { return Node{Op: op, Parts: parts} }

func rule(name string, body ...Node) Rule {
	return Rule{Name: name, Alternatives: []Alternative{{Body: node(Sequence, body...), Type: name}}}
}

func TestARuleIsWrittenAsARegexpUnlessItCannotBe(t *testing.T) {
	n := New([]Rule{
		rule("A", char(' '), char('~'), char('+'), char('\n'), char('é')),
		rule("Twice", call("End"), call("End")), rule("End", node(End)),
		rule("Nested", char('('), node(Option, call("Nested"))), rule("Lost", call("Unknown")), rule("Never", node(Char)),
	})
	brackets := strings.NewReplacer("(?:", "", ")", "")
	for name, want := range map[string]string{"A": ` ~\+[\x{a}-\x{a}][\x{e9}-\x{e9}]`, "Twice": `\z\z`, "Nested": "", "Lost": "", "Never": ""} {
		if got, ok := n.Regexp(name); ok != (want != "") || ok && brackets.Replace(got) != want {
			t.Errorf("%s is %q, %t", name, got, ok)
		}
	}
}

func TestLeftRecursionIsFoundBehindWhatCanBeEmpty(t *testing.T) {
	empty, full := rule("B", node(Star, node(Option, char('b')))), rule("B", char('b'))
	if name, found := New([]Rule{rule("A", call("B"), call("A")), empty}).LeftRecursive(); name != "A" || !found {
		t.Errorf("got %q, %t", name, found)
	}
	if name, found := New([]Rule{rule("A", call("B"), call("A")), full}).LeftRecursive(); found {
		t.Errorf("%s is taken for left-recursive", name)
	}
}

func TestATokenMayWaitForTheEndOfTheText(t *testing.T) {
	m := New([]Rule{rule("Last", char('a'), node(End), node(End)), rule("A", char('a'))}).NewMatcher(func(string) bool { return false })
	for text, want := range map[string]string{"a": "Last", "aa": "A"} {
		if alt, length := m.Match(text); length != 1 || alt.Type != want {
			t.Errorf("%s starts with %v, of length %d", text, alt, length)
		}
	}
}

func TestALazyLoopStopsAtItsFirstChanceAndCallsMayNest(t *testing.T) {
	anything := Node{Op: Char, Set: charset.Set{}.Complement()}
	m := New([]Rule{
		rule("Quoted", char('"'), Node{Op: Star, Parts: []Node{anything}, Lazy: true}, char('"')),
		rule("Nested", char('('), node(Star, call("Nested")), char(')')),
	}).NewMatcher(func(string) bool { return false })
	for text, want := range map[string]int{`"a" "b"`: 3, `"a`: 0, "(()(()))()": 8, "(()": 0} {
		if _, length := m.Match(text); length != want {
			t.Errorf("%s starts with a token of length %d", text, length)
		}
	}
}
