package render

import (
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

// A placed node has a column for its centre, counted from its parent's centre.
type placed struct {
	label    display.Line
	node     int // of a film
	offset   int
	children []*placed
	// left and right give the subtree's extent on each level, from its own centre.
	left, right []int
}

func place(t *display.Tree) *placed {
	p := newPlaced(t.Label)
	var children []*placed
	for _, child := range t.Children {
		children = append(children, place(child))
	}
	p.adopt(children)
	return p
}

func newPlaced(label display.Line) *placed {
	width := max(monospace.LineWidth(label), 1)
	return &placed{label: label, left: []int{-(width - 1) / 2}, right: []int{width / 2}}
}

// adopt packs subtrees as closely as their outlines allow, and centres them under p, after
// Reingold and Tilford (1981). If it is called again, the new children share the room of the old.
func (p *placed) adopt(children []*placed) {
	const gap = 2
	var left, right []int
	for i, c := range children {
		for level := range min(len(right), len(c.left)) {
			c.offset = max(c.offset, right[level]+gap+1-c.left[level])
		}
		if i > 0 && i == len(children)-1 && c.offset%2 == 1 {
			c.offset++ // so that the parent has a middle column
		}
		for level := range c.left {
			if level == len(left) {
				left, right = append(left, c.offset+c.left[level]), append(right, 0)
			}
			right[level] = c.offset + c.right[level]
		}
	}
	centre := 0
	if n := len(children); n%2 == 1 {
		centre = children[n/2].offset
	} else if n > 0 {
		centre = children[n-1].offset / 2
	}
	for _, c := range children {
		c.offset -= centre
	}
	p.children = append(p.children, children...)
	for level := range left {
		from, to := left[level]-centre, right[level]-centre
		if level+1 == len(p.left) {
			p.left, p.right = append(p.left, from), append(p.right, to)
		}
		p.left[level+1] = min(p.left[level+1], from)
		p.right[level+1] = max(p.right[level+1], to)
	}
}

// extent returns the column of the root's centre, and the width of the whole tree.
func (p *placed) extent() (root, width int) {
	least, most := 0, 0
	for level := range p.left {
		least, most = min(least, p.left[level]), max(most, p.right[level])
	}
	return -least, most - least + 1
}

// each visits the nodes so that those of one level come from left to right.
func (p *placed) each(x, level int, visit func(p *placed, x, level int)) {
	visit(p, x, level)
	for _, c := range p.children {
		c.each(x+c.offset, level+1, visit)
	}
}

func layOutTree(t *display.Tree, width int) []display.Line {
	p := place(t)
	root, needs := p.extent()
	if needs > width {
		return outline(t, "", "", "  ", nil)
	}
	out := newCanvas(len(p.left))
	p.each(root, 0, func(p *placed, x, level int) {
		out.label(level, x+p.left[0], p.label)
		out.branches(level, x, p.children)
	})
	return out
}

// A canvas has a line for each level of a tree, and one between levels. Each line is filled from left to right.
type canvas []display.Line

func newCanvas(levels int) canvas { return make(canvas, 2*levels-1) }

func (c canvas) label(level, from int, label display.Line) {
	c[2*level] = append(monospace.Pad(c[2*level], from), label...)
}

// branches joins the node whose centre is in column x to its children.
func (c canvas) branches(level, x int, children []*placed) {
	if len(children) > 0 {
		under := monospace.Pad(c[2*level+1], x+children[0].offset)
		c[2*level+1] = append(under, display.Dim(branches(children))...)
	}
}

// branches draws the line that joins a node to its children.
func branches(children []*placed) string {
	if len(children) == 1 {
		return "│"
	}
	first := children[0].offset
	line := make([]rune, children[len(children)-1].offset-first+1)
	for i := range line {
		line[i] = '─'
	}
	for _, c := range children {
		line[c.offset-first] = '┬'
	}
	if line[-first] == '┬' {
		line[-first] = '┼'
	} else {
		line[-first] = '┴'
	}
	line[0], line[len(line)-1] = '┌', '┐'
	return string(line)
}

// outline lists a tree that is too wide to draw. A run of only children shares a line.
// The blank stands in for the guide │ under a last child.
func outline(t *display.Tree, first, rest, blank string, out []display.Line) []display.Line {
	line := append(display.Dim(first), t.Label...)
	for len(t.Children) == 1 && len(t.Children[0].Children) <= 1 {
		t = t.Children[0]
		line = append(append(line, display.Dim(" ─ ")...), t.Label...)
	}
	out = append(out, line)
	for i, c := range t.Children {
		if i < len(t.Children)-1 {
			out = outline(c, rest+"├ ", rest+"│ ", blank, out)
		} else {
			out = outline(c, rest+"└ ", rest+blank, blank, out)
		}
	}
	return out
}

// outlineText is the text that stands for a picture of a tree.
func outlineText(t *display.Tree, blank string) string {
	var lines []string
	for _, line := range outline(t, "", "", blank, nil) {
		lines = append(lines, monospace.Printable(line.String()))
	}
	return strings.Join(lines, "\n")
}
