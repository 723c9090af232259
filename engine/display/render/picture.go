package render

import (
	"fmt"
	"html"
	"strings"

	"grepl/engine/display"
)

// The size of a text cell of the tree layout, in pixels.
const cellWidth, levelHeight = 10, 46

// inks colour a picture that stands alone. Their classes let a page's own style do otherwise.
var inks = [...]string{
	display.Nonterminal: `class="nonterminal" fill="#0b5394" font-style="italic"`,
	display.Terminal:    `class="terminal" fill="#8a4b00"`,
	display.Strong:      `font-weight="bold"`,
	display.Faint:       `class="faint" fill="#666"`,
	display.Alert:       `class="alert" fill="#b3001b"`,
}

func svgText(x, y int, line display.Line) string {
	var b strings.Builder
	fmt.Fprintf(&b, `<text x="%d" y="%d">`, x, y)
	for _, s := range line {
		if text := html.EscapeString(typeset(s)); inks[s.Kind] == "" {
			b.WriteString(text)
		} else {
			fmt.Fprintf(&b, "<tspan %s>%s</tspan>", inks[s.Kind], text)
		}
	}
	return b.String() + "</text>"
}

// svgFile sets a drawing on white paper.
func svgFile(name string, width, height int, lettering, drawing string) string {
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="%[1]s" width="%[2]d" height="%[3]d" viewBox="0 0 %[2]d %[3]d" `+
		`font-family="ui-monospace, Menlo, Consolas, monospace" %[4]s>`+"\n"+
		`<rect class="paper" width="100%%" height="100%%" fill="#fff"/>`+"\n%[5]s</svg>\n", name, width, height, lettering, drawing)
}

func treeSize(columns, levels int) (width, height int) {
	return columns * cellWidth, (levels-1)*levelHeight + 30
}

func treeSVG(name string, columns, levels int, drawing string) string {
	width, height := treeSize(columns, levels)
	return svgFile(name, width, height, `font-size="16" text-anchor="middle"`, drawing)
}

// treePoint gives the middle of the foot of a label.
func treePoint(column, level int) (x, y int) {
	return column*cellWidth + cellWidth/2, level*levelHeight + 20
}

func treeEdge(x, y int, child *placed) string {
	return fmt.Sprintf("M%d %dL%d %d", x, y+7, x+child.offset*cellWidth, y+levelHeight-17)
}

// svg draws trees side by side, placed as they are in text. Its description has their outlines, for whoever cannot see it.
func svg(trees []*display.Tree) string {
	var edges, labels strings.Builder
	var outlines []string
	left, levels := 1, 1
	for _, t := range trees {
		outlines = append(outlines, outlineText(t, "  "))
		p := place(t)
		root, width := p.extent()
		p.each(left+root, 0, func(p *placed, column, level int) {
			x, y := treePoint(column, level)
			for _, c := range p.children {
				edges.WriteString(treeEdge(x, y, c))
			}
			labels.WriteString(svgText(x, y, p.label) + "\n")
		})
		left, levels = left+width+4, max(levels, len(p.left))
	}
	description := `<desc class="outline">` + html.EscapeString(strings.Join(outlines, "\n\n")) + "</desc>\n"
	return treeSVG("parse tree", left-3, levels, description+`<path d="`+edges.String()+`" stroke="#777" fill="none"/>`+"\n"+labels.String())
}
