package transform

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
)

// editedTo gives a grammar that was typed as an edit of another.
func editedTo(t *testing.T, g *grammar.Grammar, text string) *grammar.Grammar {
	spec := grammarOf(t, text).Spec()
	spec.Origin = grammar.Edit{Of: g}
	return spec.Build()
}

// Each leaf has its place as its text, and keeps it.
func TestATreeMapsBackAcrossAnEdit(t *testing.T) {
	first := grammarOf(t, "S -> A b | b b; A -> a")
	second := editedTo(t, first, "S -> A b | X | b a | c; A -> a; X -> b b")
	third := editedTo(t, editedTo(t, first, "S -> b b"), "S -> a b | b b")
	for _, c := range []struct {
		from, to       *grammar.Grammar
		sentence, want string
		child          bool // map only the root's first child
	}{
		{second, first, "ab", "[S [A [a '0']] [b '1']]", false},
		{second, first, "bb", "[S [b '0'] [b '1']]", false},
		{third, first, "ab", "[S [A [a '0']] [b '1']]", false},
		{second, first, "ab", "[A [a '0']]", true},
		{second, first, "ba", "[b '0']", true},
		{second, first, "bb", "the earlier grammar has no X", true},
		{second, first, "ba", "does not derive this input", false},
		{second, first, "c", "does not derive this input", false},
		{editedTo(t, first, "S -> A b; A -> b"), first, "bb", "A does not derive this part of the input", true},
		{second, nil, "ab", "was edited by hand", false},
		{first, second, "ab", "a tree maps only backwards", false},
		{third, second, "ab", "not in the chain", false},
	} {
		tree := treesOf(t, c.from, c.sentence, 1)[0]
		if c.child {
			tree = trees.Tree{Grammar: c.from, Node: &tree.Children[0]}
		}
		back, err := MapBack(t.Context(), tree, c.to)
		got := fmt.Sprint(err)
		if err == nil && back.Grammar == c.to {
			got = back.Doc()[0].(*display.Tree).Line().String()
		}
		if err == nil && got != c.want || !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s, want %s", c.sentence, got, c.want)
		}
	}
}

// To parse again would give the first tree, whichever the user had.
func TestATreeOfOldRulesCrossesAnEditAsItIs(t *testing.T) {
	before := grammarOf(t, "E -> E + E | n")
	for _, tree := range treesOf(t, editedTo(t, before, "E -> x | n | E + E"), "n+n+n", 2) {
		back, err := MapBack(t.Context(), tree, before)
		if err != nil || render.Plain(back.Doc()) != render.Plain(tree.Doc()) {
			t.Errorf("%v: from\n%s", err, render.Plain(tree.Doc()))
		}
	}
}
