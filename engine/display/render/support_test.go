package render

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
)

// symbols reads "S -> a S". A name that starts with a capital is a nonterminal.
func symbols(text string) display.Line {
	return display.Join(display.Each(strings.Fields(text), func(name string) display.Line {
		switch {
		case slices.Contains([]string{"->", "=>", "|", "ε"}, name):
			return display.Mark(name)
		case 'A' <= name[0] && name[0] <= 'Z':
			return display.Line{{Text: name, Kind: display.Nonterminal}}
		}
		return display.Line{{Text: name, Kind: display.Terminal}}
	}), display.Text(" "))
}

// rules reads rows such as "S -> a | b". A * before one marks it as changed.
func rules(rows ...string) (out display.Rules) {
	for _, row := range rows {
		row, changed := strings.CutPrefix(row, "*")
		head, bodies, _ := strings.Cut(row, " -> ")
		r := display.RuleRow{Head: symbols(head), Bodies: display.Each(strings.Split(bodies, " | "), symbols), Changed: changed}
		if changed {
			r.Margin = "*"
		}
		out = append(out, r)
	}
	return out
}

func cells(row string) []display.Line { return display.Headings(strings.Split(row, ";")...) }

// table reads rows whose cells are parted by semicolons. The head may be "".
func table(head string, rows ...string) (t display.Table) {
	if head != "" {
		t.Head = cells(head)
	}
	for _, row := range rows {
		t.Rows = append(t.Rows, cells(row))
	}
	return t
}

func grid(head string, rows ...string) display.Table {
	t := table(head, rows...)
	t.Keys, t.Panels = 1, true
	return t
}

func stepped(t display.Table) display.Table {
	t.Stepped = true
	return t
}

func tree(label string, children ...*display.Tree) *display.Tree {
	return &display.Tree{Label: symbols(label), Children: children}
}

// chain gives a tree with one node on each of so many levels.
func chain(levels int) *display.Tree {
	if levels == 1 {
		return tree("a")
	}
	return tree("S", chain(levels-1))
}

// fan gives a tree with so many leaves under its root.
func fan(leaves int) *display.Tree { return tree("S", times(leaves, tree("a"))...) }

func times[T any](n int, item T) []T { return slices.Repeat([]T{item}, n) }

func say(text string) display.Para { return display.Para(display.Text(text)) }

// backtracking is the film of S -> a c | b on the input b, with a table of rows that it stands for.
func backtracking() display.Table {
	const never = display.LongestFilm
	film := &display.Film{
		Input: []display.Line{symbols("b"), symbols("$")},
		Table: new(grid("M;a;b", "S;a c;b")),
		Nodes: []display.FilmNode{
			{Label: symbols("S"), Parent: display.Nowhere, Until: never},
			{Label: symbols("a"), From: 1, Until: 2},
			{Label: symbols("c"), From: 1, Until: 2},
			{Label: symbols("b"), From: 2, Until: never},
		},
		Shots: []display.Shot{
			{Says: display.Text("Try."), Focus: []int{0}, Stack: symbols("S"), Column: 1, Rows: 1},
			{Says: display.Text("Undo."), Focus: []int{1}, Stuck: true, Stack: symbols("a c"), Column: 1, Rows: 2},
			{Says: display.Text("Done."), Cursor: 1, Row: display.Nowhere, Rows: 3},
		},
	}
	steps := stepped(table("Move", "try", "undo", "done"))
	steps.Film = func() *display.Film { return film }
	return steps
}

// wantText ignores the line breaks at either end, so that an expected text can start on a line of its own.
func wantText(t *testing.T, got, want string) {
	t.Helper()
	if got, want := strings.Trim(got, "\n"), strings.Trim(want, "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// wantCounts says how often each piece stands in a text.
func wantCounts(t *testing.T, text string, counts map[string]int) {
	t.Helper()
	for piece, want := range counts {
		if got := strings.Count(text, piece); got != want {
			t.Errorf("%s stands %d times, not %d, in\n%.1500s", piece, got, want, text)
		}
	}
}
