package render

import (
	"fmt"
	"strings"

	"grepl/engine/display"
)

// writeHTMLFilm writes each node and each shot once, hidden. stepper.js shows those of the step in hand.
func writeHTMLFilm(b *strings.Builder, f *display.Film) {
	fmt.Fprintf(b, "<div class=\"film\" data-from-right=\"%t\" hidden>\n<div class=\"says\" aria-live=\"polite\">\n", f.FromRight)
	for _, shot := range f.Shots {
		focus := strings.Trim(fmt.Sprint(shot.Focus), "[]")
		fmt.Fprintf(b, `<p data-focus="%s" data-stuck="%t" data-cursor="%d" data-cell="%d %d" data-rows="%d">%s</p>`+"\n",
			focus, shot.Stuck, shot.Cursor, shot.Row, shot.Column, shot.Rows, htmlLine(shot.Says))
	}
	b.WriteString("</div>\n<dl>\n<dt>Input</dt><dd class=\"tape\">")
	for _, token := range f.Input {
		b.WriteString("<span>" + htmlLine(token) + "</span> ")
	}
	b.WriteString("</dd>\n<dt>Stack</dt><dd class=\"stacks\">\n")
	for _, shot := range f.Shots {
		b.WriteString("<span>" + htmlLine(shot.Stack) + "</span>\n")
	}
	b.WriteString("</dd>\n</dl>\n<div class=\"stage\">\n<figure>" + newStage(f).svg() + "</figure>\n")
	if f.Table != nil {
		writeHTMLTable(b, *f.Table)
	}
	b.WriteString("</div>\n</div>\n")
}

// svg gives each node a group, and the edge above it another, as a bottom-up parser draws that later.
func (s *stage) svg() string {
	const pillHeight = 24
	var edges, nodes strings.Builder
	s.each(func(p *placed, column, level int) {
		x, y := treePoint(column, level)
		n := s.Nodes[p.node]
		for _, c := range p.children {
			child := s.Nodes[c.node]
			fmt.Fprintf(&edges, `<path data-from="%d" data-until="%d" d="%s"/>`+"\n", max(n.From, child.From), child.Until, treeEdge(x, y, c))
		}
		width := pillWidth(p)
		fmt.Fprintf(&nodes, `<g data-node="%d" data-from="%d" data-until="%d"><rect x="%d" y="%d" width="%d" height="%d" rx="12" fill="none"/>%s</g>`+"\n",
			p.node, n.From, n.Until, x-width/2, y-17, width, pillHeight, svgText(x, y, p.label))
	})
	return treeSVG("the tree so far", s.width, s.levels, "<g stroke=\"#777\">\n"+edges.String()+"</g>\n"+nodes.String())
}
