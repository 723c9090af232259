package render

// Each node of a film has one place for as long as it is seen, so that only what a step changes moves.

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

// A stage holds every node that a film ever shows.
type stage struct {
	*display.Film
	top           *placed // unseen, above the roots
	width, levels int
	centre        int // the column of top
}

// filmOf gives nil for a table that has none.
func filmOf(t display.Table) *display.Film {
	if t.Film == nil {
		return nil
	}
	return t.Film()
}

func newStage(f *display.Film) *stage {
	children := map[int][]int{}
	for i, n := range f.Nodes {
		children[n.Parent] = append(children[n.Parent], i)
	}
	var placeNode func(node int, label display.Line) *placed
	placeNode = func(node int, label display.Line) *placed {
		p := newPlaced(label)
		p.node = node
		var siblings []*placed // the children that are seen together
		for k, child := range children[node] {
			siblings = append(siblings, placeNode(child, f.Nodes[child].Label))
			later := children[node][k+1:]
			if len(later) == 0 || f.Nodes[later[0]].Until != f.Nodes[child].Until {
				p.adopt(siblings)
				siblings = nil
			}
		}
		return p
	}
	s := &stage{Film: f, top: placeNode(display.Nowhere, nil)}
	const margin = 1 // for the brackets of a focus
	s.centre, s.width = s.top.extent()
	s.centre += margin
	s.width += 2 * margin
	s.levels = max(len(s.top.left)-1, 1) // a parser that stops at its first token has built no node
	return s
}

// size is that of the picture, in pixels.
func (s *stage) size() (width, height int) { return treeSize(s.width, s.levels) }

// each visits the nodes so that those of one level that are seen together come from left to right.
func (s *stage) each(visit func(p *placed, x, level int)) {
	for _, root := range s.top.children {
		root.each(s.centre+root.offset, 0, visit)
	}
}

func (s *stage) isSeen(node, shot int) bool {
	return s.Nodes[node].From <= shot && shot < s.Nodes[node].Until
}

// isAboutToGo reports whether the step of a shot is a backtrack that takes a node away.
func (s *stage) isAboutToGo(p *placed, shot int) bool { return s.Nodes[p.node].Until == shot+1 }

// seenChildren lists the children that a node has in a shot.
func (s *stage) seenChildren(p *placed, shot int) []*placed {
	return slices.DeleteFunc(slices.Clone(p.children), func(c *placed) bool { return !s.isSeen(c.node, shot) })
}

// A look is how a node or an edge is drawn in one shot.
type look int

const (
	ordinary look = iota
	inHand
	deadEnd
	doomed // a backtrack is about to take it away
)

// eachSeen visits the nodes of a shot, each with the middle of the foot of its label.
func (s *stage) eachSeen(shot int, visit func(p *placed, x, y int)) {
	s.each(func(p *placed, column, level int) {
		if s.isSeen(p.node, shot) {
			x, y := treePoint(column, level)
			visit(p, x, y)
		}
	})
}

func (s *stage) lookOf(p *placed, shot int) look {
	switch isFocus := slices.Contains(s.Shots[shot].Focus, p.node); {
	case isFocus && s.Shots[shot].Stuck:
		return deadEnd
	case isFocus:
		return inHand
	case s.isAboutToGo(p, shot):
		return doomed
	}
	return ordinary
}

// pillWidth is that of the rounded box behind a node in focus, in pixels.
func pillWidth(p *placed) int { return monospace.LineWidth(p.label)*cellWidth + 14 }
