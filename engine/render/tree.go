package render

import (
	"grepl/engine/doc"
)

// A placed node has a column for its centre, counted from its parent's centre.
type placed struct {
	label    doc.Line
	width    int
	offset   int
	children []*placed
	// left and right give the subtree's extent on each level, from its own centre.
	left, right []int
}

// place packs subtrees as closely as their outlines allow, and centres each
// parent over its children, after Reingold and Tilford (1981).
func place(t *doc.Tree) *placed {
	const gap = 2
	p := &placed{label: t.Label, width: max(lineWidth(t.Label), 1)}
	var left, right []int
	for i, child := range t.Children {
		c := place(child)
		for level := range min(len(right), len(c.left)) {
			c.offset = max(c.offset, right[level]+gap+1-c.left[level])
		}
		if i > 0 && i == len(t.Children)-1 && c.offset%2 == 1 {
			c.offset++ // so that the parent has a middle column
		}
		for level := range c.left {
			if level == len(left) {
				left, right = append(left, c.offset+c.left[level]), append(right, 0)
			}
			right[level] = c.offset + c.right[level]
		}
		p.children = append(p.children, c)
	}
	centre := 0
	if n := len(p.children); n%2 == 1 {
		centre = p.children[n/2].offset
	} else if n > 0 {
		centre = p.children[n-1].offset / 2
	}
	p.left, p.right = []int{-(p.width - 1) / 2}, []int{p.width / 2}
	for _, c := range p.children {
		c.offset -= centre
	}
	for level := range left {
		p.left, p.right = append(p.left, left[level]-centre), append(p.right, right[level]-centre)
	}
	return p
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

func layOutTree(t *doc.Tree, width int) []doc.Line {
	p := place(t)
	root, needs := p.extent()
	if needs > width {
		return outline(t, "", "", nil)
	}
	out := make([]doc.Line, 2*len(p.left)-1)
	p.each(root, 0, func(p *placed, x, level int) {
		out[2*level] = append(pad(out[2*level], x+p.left[0]), p.label...)
		if len(p.children) > 0 {
			out[2*level+1] = append(pad(out[2*level+1], x+p.children[0].offset), doc.Dim(p.branches())...)
		}
	})
	return out
}

// branches draws the line that joins a node to its children.
func (p *placed) branches() string {
	if len(p.children) == 1 {
		return "│"
	}
	first := p.children[0].offset
	line := make([]rune, p.children[len(p.children)-1].offset-first+1)
	for i := range line {
		line[i] = '─'
	}
	for _, c := range p.children {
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
func outline(t *doc.Tree, first, rest string, out []doc.Line) []doc.Line {
	line := append(doc.Dim(first), t.Label...)
	for len(t.Children) == 1 && len(t.Children[0].Children) <= 1 {
		t = t.Children[0]
		line = append(append(line, doc.Dim(" ─ ")...), t.Label...)
	}
	out = append(out, line)
	for i, c := range t.Children {
		if i < len(t.Children)-1 {
			out = outline(c, rest+"├ ", rest+"│ ", out)
		} else {
			out = outline(c, rest+"└ ", rest+"  ", out)
		}
	}
	return out
}
