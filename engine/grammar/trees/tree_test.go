package trees_test

import (
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
)

func bracketed(t trees.Tree) string { return t.Doc()[0].(*display.Tree).Line().String() }

func TestALeafShowsItsTextIfThatIsNotItsName(t *testing.T) {
	tree := leftmost(t, both, lastA, noB).Tree
	leaf := &tree.Children[0].Children[0]
	if leaf.Text != "a" {
		t.Errorf("the terminal a has the text %q", leaf.Text)
	}
	for text, want := range map[string]string{"a": "[S [A a] [B ε]]", "": "[S [A a] [B ε]]", "x": "[S [A [a 'x']] [B ε]]"} {
		leaf.Text = text
		if got := bracketed(tree); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if got := bracketed(leftmost(t, both).Tree); got != "[S A B]" {
		t.Errorf("a tree that is half grown is %s", got)
	}
}

func TestATreeIsCutAtTheLimitOnPrintedOutput(t *testing.T) {
	usual := limit.PrintedRows.Max
	defer func() { limit.PrintedRows.Max = usual }()
	tree := leftmost(t, both, moreA, lastA, oneB).Tree
	for most, want := range map[int]string{7: "[S [A a [A a]] [B b]]", 6: "[S [A a [A a]] [B …]]", 2: "[S [A …] …]"} {
		limit.PrintedRows.Max = most
		saysSo := strings.Contains(render.Plain(tree.Doc()), "The tree is cut at each …")
		if got := bracketed(tree); got != want || saysSo != (most < 7) {
			t.Errorf("with room for %d nodes: got %s, and a notice: %t", most, got, saysSo)
		}
	}
}
