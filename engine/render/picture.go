package render

import (
	"errors"
	"fmt"
	"html"
	"strings"

	"grepl/engine/doc"
)

// The size of a text cell of the tree layout, in pixels.
const cellWidth, levelHeight = 10, 46

var inks = [...]string{doc.Nonterminal: `fill="#0b5394" font-style="italic"`, doc.Terminal: `fill="#8a4b00"`, doc.Faint: `fill="#666"`, doc.Alert: `fill="#b3001b"`}

// svg draws trees side by side, placed as they are in text.
func svg(trees []*doc.Tree) string {
	var edges, labels strings.Builder
	left, levels := 1, 1
	for _, t := range trees {
		p := place(t)
		root, width := p.extent()
		p.each(left+root, 0, func(p *placed, column, level int) {
			x, y := column*cellWidth+cellWidth/2, level*levelHeight+20
			for _, c := range p.children {
				fmt.Fprintf(&edges, "M%d %dL%d %d", x, y+6, x+c.offset*cellWidth, y+levelHeight-16)
			}
			fmt.Fprintf(&labels, `<text x="%d" y="%d">`, x, y)
			for _, s := range p.label {
				fmt.Fprintf(&labels, "<tspan %s>%s</tspan>", inks[s.Kind], html.EscapeString(typeset(s)))
			}
			labels.WriteString("</text>\n")
		})
		left, levels = left+width+4, max(levels, len(p.left))
	}
	width, height := (left-3)*cellWidth, (levels-1)*levelHeight+30
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="parse tree" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d" `+
		`font-family="ui-monospace, Menlo, Consolas, monospace" font-size="16" text-anchor="middle">`+"\n"+
		`<rect width="100%%" height="100%%" fill="#fff"/>`+"\n"+`<path d="%s" stroke="#777" fill="none"/>`+"\n%s</svg>\n", width, height, edges.String(), labels.String())
}

// dotText escapes a line for a quoted label, in which Graphviz also reads entities.
func dotText(line doc.Line) string {
	var b strings.Builder
	for _, s := range line {
		b.WriteString(typeset(s))
	}
	return strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace(b.String())
}

// dot writes a document's automaton, or else its trees.
func dot(d doc.Doc) (string, error) {
	var b strings.Builder
	if graphs := blocksIn[doc.Graph](d); len(graphs) > 0 {
		nodes, edges := graphs[0]()
		b.WriteString("digraph automaton {\n  rankdir=LR;\n  node [shape=box, style=rounded, fontname=Helvetica];\n  edge [fontname=Helvetica];\n")
		for i, n := range nodes {
			fmt.Fprintf(&b, `  n%d [label="%s\n`, i, dotText(n.Lines[0]))
			for _, line := range n.Lines[1:] {
				b.WriteString(dotText(line) + `\l`)
			}
			b.WriteString(map[bool]string{true: "\", color=red, penwidth=2];\n", false: "\"];\n"}[n.Marked])
		}
		for _, e := range edges {
			fmt.Fprintf(&b, "  n%d -> n%d [label=\"%s\"];\n", e.From, e.To, dotText(e.Label))
		}
		return b.String() + "}\n", nil
	}
	trees := blocksIn[*doc.Tree](d)
	if len(trees) == 0 {
		return "", errors.New("only a tree, or an LR automaton of up to 1,000 states, can be written as DOT")
	}
	b.WriteString("digraph tree {\n  ordering=out;\n  node [shape=plaintext, fontname=Helvetica];\n  edge [arrowhead=none];\n")
	count := 0
	var write func(t *doc.Tree) int
	write = func(t *doc.Tree) int {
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
	return b.String() + "}\n", nil
}
