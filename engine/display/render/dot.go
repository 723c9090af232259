package render

import (
	"errors"
	"fmt"
	"strings"

	"grepl/engine/display"
)

// dotText escapes a line for a quoted label, in which Graphviz also reads entities.
func dotText(line display.Line) string {
	return strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace(typesetLine(line))
}

// dot writes a document's automaton, or else its trees.
func dot(d display.Doc) (string, error) {
	if graphs := blocksIn[display.Graph](d); len(graphs) > 0 {
		return dotAutomaton(graphs[0]), nil
	}
	if trees := blocksIn[*display.Tree](d); len(trees) > 0 {
		return dotTrees(trees), nil
	}
	return "", errors.New("only a tree, or an LR automaton of up to 1,000 states, can be written as DOT")
}

func dotAutomaton(graph display.Graph) string {
	var b strings.Builder
	nodes, edges := graph()
	b.WriteString("digraph automaton {\n  rankdir=LR;\n  node [shape=box, style=rounded, fontname=Helvetica];\n  edge [fontname=Helvetica];\n")
	for i, n := range nodes {
		fmt.Fprintf(&b, `  n%d [label="%s\n`, i, dotText(n.Lines[0]))
		for _, line := range n.Lines[1:] {
			b.WriteString(dotText(line) + `\l`)
		}
		if n.Marked {
			b.WriteString("\", color=red, penwidth=2];\n")
		} else {
			b.WriteString("\"];\n")
		}
	}
	for _, e := range edges {
		fmt.Fprintf(&b, "  n%d -> n%d [label=\"%s\"];\n", e.From, e.To, dotText(e.Label))
	}
	return b.String() + "}\n"
}

func dotTrees(trees []*display.Tree) string {
	var b strings.Builder
	b.WriteString("digraph tree {\n  ordering=out;\n  node [shape=plaintext, fontname=Helvetica];\n  edge [arrowhead=none];\n")
	count := 0
	var write func(t *display.Tree) int
	write = func(t *display.Tree) int {
		id := count
		count++
		fmt.Fprintf(&b, "  n%d [label=\"%s\"];\n", id, dotText(t.Label))
		for _, c := range t.Children {
			child := write(c)
			fmt.Fprintf(&b, "  n%d -> n%d;\n", id, child)
		}
		return id
	}
	for _, t := range trees {
		write(t)
	}
	return b.String() + "}\n"
}
