package scheme

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
)

// A Translation is what the actions made of one tree.
type Translation struct {
	Root   *Node
	Output []string
	scheme *Scheme
	show   func(trees.Value) string
}

// Translate runs the actions on a whole tree of the scheme's grammar.
func (s *Scheme) Translate(ctx context.Context, tree *trees.Node, runner Runner) (*Translation, error) {
	w := s.NewWalk(runner)
	w.quiet = true
	t := &Translation{Root: w.Root, scheme: s, show: runner.Show}
	var err error
	tree.Walk(false, func(n *trees.Node) {
		err = cmp.Or(err, ctx.Err())
		if err != nil {
			return
		}
		var effect Effect
		if n.Symbol.IsTerminal() {
			effect, err = w.Match(cmp.Or(n.Text, s.Grammar.Bare(n.Symbol)))
		} else {
			effect, err = w.Expand(int(n.Rule))
		}
		t.Output = append(t.Output, effect.Printed...)
	})
	return t, err
}

// Doc draws the annotated tree, in which each action that printed is a leaf, and under it the output.
func (t *Translation) Doc() display.Doc {
	a := treeDrawer{Translation: t, room: limit.PrintedRows.Max}
	d := display.Doc{a.draw(t.Root, 0)}
	if a.isCut {
		d = append(d, display.Say("The tree is too large to print, and is cut at each …"))
	}
	return append(d, ShowOutput(t.Output)...)
}

// ShowOutput sets what actions printed: single words side by side, and anything else a line at a time.
func ShowOutput(output []string) display.Doc {
	if len(output) == 0 {
		return nil
	}
	lines := display.Each(output[:min(len(output), limit.PrintedRows.Max)], display.Code)
	if len(lines) < len(output) {
		lines = append(lines, display.Mark("…"))
	}
	if slices.ContainsFunc(output, func(line string) bool { return line == "" || strings.Contains(line, " ") }) {
		return display.Doc{display.Say("Output:"), display.Indent{display.Lines(lines)}}
	}
	return display.Doc{display.Say("Output: %s", display.Join(lines, display.Text(" ")))}
}

// A treeDrawer draws a translation until it has no room left.
type treeDrawer struct {
	*Translation
	room  int
	isCut bool
}

func (a *treeDrawer) draw(n *Node, depth int) *display.Tree {
	const deepest = 100 // keeps an outline's indentation in bounds
	g := a.scheme.Grammar
	a.room--
	out := &display.Tree{Label: a.label(n)}
	leaf := func(label display.Line) { out.Children = append(out.Children, &display.Tree{Label: label}) }
	switch {
	case n.Symbol.IsTerminal() && n.text != g.Bare(n.Symbol):
		leaf(display.Dim(grammar.Quote(n.text)))
	case !n.Symbol.IsTerminal() && len(n.Children) == 0:
		leaf(display.Mark(display.Epsilon))
	}
	for at := 0; at <= len(n.Children); at++ {
		for _, s := range n.printers {
			if s.After == at {
				leaf(a.scheme.printer(g.Show()).action(a.scheme.rule(n.rule), *s))
			}
		}
		if at == len(n.Children) {
			break
		}
		if a.room <= 0 || depth >= deepest {
			a.isCut = true
			leaf(display.Mark("…"))
			break
		}
		out.Children = append(out.Children, a.draw(&n.Children[at], depth+1))
	}
	return out
}

// label writes E'.inh = 9, .syn = 4.
func (a *treeDrawer) label(n *Node) display.Line {
	values := display.Each(n.Attributes, func(attribute Attribute) display.Line {
		return display.F(".%s = %s", display.Text(attribute.Name), display.Code(a.show(attribute.Value)))
	})
	return append(a.scheme.Grammar.Show().Symbol(n.Symbol), display.Commas(values)...)
}
