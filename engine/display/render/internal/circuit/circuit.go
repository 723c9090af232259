// Package circuit lays out an automaton as a wiring diagram, in the layers of Sugiyama,
// Tagawa and Toda (1981). A state stands in the column of its distance from the first.
//
// All the edges into one state make one net. It runs up and down on a track of its own
// between two columns, and back through earlier columns in a lane between their boxes.
// So no wire passes through a box, and wires of different nets meet only at right angles.
//
//	circuit.go   the columns, and the place of each box and lane
//	channel.go   the wires between two columns
package circuit

import (
	"cmp"
	"slices"
)

// A Size is that of a box, in pixels.
type Size struct{ Width, Height int }

// A Point is in pixels from the top left.
type Point struct{ X, Y int }

// An Edge joins two boxes by their indexes, and needs room for its label.
type Edge struct{ From, To, LabelWidth int }

// A Box is where a state is drawn.
type Box struct {
	Point
	Size
}

// A Wire is a straight piece of the net into a box.
type Wire struct {
	From, To Point
	Net      int
}

// A Joint is where three or more wires of a net meet, or where the net enters its box.
type Joint struct {
	Point
	Net int
}

// A Layout is all that there is to draw.
type Layout struct {
	Size
	Boxes  []Box
	Ports  []Point // for each edge, where it leaves its box to the right; its label stands over that
	Wires  []Wire
	Dots   []Joint
	Arrows []Joint // their tips, which point to the right
}

// Distances, in pixels.
const (
	portPitch = 20 // leaves room for a label
	boxGap    = 18
	laneGap   = 10
	clearance = 4 // between parallel wires
	margin    = 12
)

// A slot is what a column holds for one net: its box, or a lane in which it passes.
type slot struct {
	net    int
	isLane bool
	height int
	wish   int // for its middle
	top    int
}

// A pin is where a net's wire leaves a column.
type pin struct {
	net int
	Point
}

type planner struct {
	Layout
	edges   []Edge
	leaving [][]int // the edges of each box
	column  []int   // of each box
	reach   []int   // of each net, the last column that it has an edge from
}

// Lay places the boxes, of which the first is the start, and routes the edges.
func Lay(sizes []Size, edges []Edge) Layout {
	p := &planner{edges: edges, leaving: make([][]int, len(sizes))}
	p.Ports = make([]Point, len(edges))
	for i, e := range edges {
		p.leaving[e.From] = append(p.leaving[e.From], i)
	}
	for n, size := range sizes {
		size.Height = max(size.Height, portPitch*len(p.leaving[n])+clearance)
		p.Boxes = append(p.Boxes, Box{Size: size})
	}
	columns := p.findColumns()
	var pins []pin // on the right of the column before
	for c := range columns {
		slots := p.slots(c, pins)
		stack(slots)
		entries := p.entries(slots, pins)
		p.route(pins, entries)
		pins = p.fill(slots, entries)
	}
	p.route(pins, nil)
	p.shiftIntoView()
	return p.Layout
}

// findColumns searches breadth first, and counts the columns. A box out of reach stands in the first.
func (p *planner) findColumns() (columns int) {
	p.column, p.reach = make([]int, len(p.Boxes)), slices.Repeat([]int{-1}, len(p.Boxes))
	if len(p.Boxes) == 0 {
		return 0
	}
	seen := map[int]bool{0: true}
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		for _, i := range p.leaving[queue[0]] {
			if to := p.edges[i].To; !seen[to] {
				seen[to] = true
				p.column[to] = p.column[queue[0]] + 1
				queue = append(queue, to)
			}
		}
	}
	for _, e := range p.edges {
		p.reach[e.To] = max(p.reach[e.To], p.column[e.From])
	}
	return slices.Max(p.column) + 1
}

// slots gives a column its boxes and lanes, each wishing to be level with its net's pins, in that order.
func (p *planner) slots(c int, pins []pin) (slots []slot) {
	sum, count := map[int]int{}, map[int]int{}
	for _, pin := range pins {
		sum[pin.net] += pin.Y
		count[pin.net]++
	}
	for n, box := range p.Boxes {
		wish := sum[n] / max(count[n], 1)
		if p.column[n] == c {
			slots = append(slots, slot{net: n, height: box.Height, wish: wish})
		}
		if p.column[n] <= c && c <= p.reach[n] {
			slots = append(slots, slot{net: n, isLane: true, wish: wish})
		}
	}
	slices.SortStableFunc(slots, func(a, b slot) int { return cmp.Compare(a.wish, b.wish) })
	return slots
}

// stack sets slots one under another, as near to their wishes as can be: each run of them
// that touch lies at the mean of its wishes.
func stack(slots []slot) {
	type run struct{ count, sum int }
	var runs []run
	above := make([]int, len(slots)) // the room that the slots before each one take
	for i, s := range slots {
		if i > 0 {
			gap := boxGap
			if s.isLane && slots[i-1].isLane {
				gap = laneGap
			}
			above[i] = above[i-1] + slots[i-1].height + gap
		}
		last := run{1, s.wish - s.height/2 - above[i]}
		for n := len(runs) - 1; n >= 0 && runs[n].sum*last.count > last.sum*runs[n].count; n-- {
			last = run{last.count + runs[n].count, last.sum + runs[n].sum}
			runs = runs[:n]
		}
		runs = append(runs, last)
	}
	i := 0
	for _, r := range runs {
		for range r.count {
			slots[i].top = r.sum/r.count + above[i]
			i++
		}
	}
}

// entries chooses the height at which each slot's net comes in from the left: level with one of
// its own pins if it can be, and never level with another net's, whose wire it would run into.
func (p *planner) entries(slots []slot, pins []pin) []pin {
	entries := make([]pin, len(slots))
	push := 0 // by which lanes have moved all later slots down
	for i := range slots {
		s := &slots[i]
		s.top += push
		isTaken := func(y int) bool {
			return slices.ContainsFunc(pins, func(o pin) bool { return o.net != s.net && max(o.Y-y, y-o.Y) < clearance })
		}
		y := s.top + s.height/2
		const corner = 10 // of a box, which no arrow points at
		facesSlot := func(o pin) bool { return o.net == s.net && s.top+corner <= o.Y && o.Y <= s.top+s.height-corner }
		if own := slices.IndexFunc(pins, facesSlot); own >= 0 {
			y = pins[own].Y
		}
		for isTaken(y) {
			y++
		}
		if s.isLane {
			push += y - s.top
			s.top = y
		}
		entries[i] = pin{s.net, Point{Y: y}}
	}
	return entries
}

// fill sets a column at the right of all that is laid, and gives its pins.
func (p *planner) fill(slots []slot, entries []pin) (pins []pin) {
	left, right := p.Width, p.Width
	for _, s := range slots {
		if s.isLane {
			continue
		}
		p.Boxes[s.net].Point = Point{left, s.top}
		for _, i := range p.leaving[s.net] {
			right = max(right, left+p.Boxes[s.net].Width+p.edges[i].LabelWidth)
		}
		right = max(right, left+p.Boxes[s.net].Width)
	}
	laneAt := map[int]int{}
	for i, s := range slots {
		if !s.isLane {
			if p.reach[s.net] >= 0 {
				p.Arrows = append(p.Arrows, Joint{Point{left, entries[i].Y}, s.net})
			}
			continue
		}
		laneAt[s.net] = s.top
		p.Wires = append(p.Wires, Wire{Point{left, s.top}, Point{right, s.top}, s.net})
		pins = append(pins, pin{s.net, Point{right, s.top}})
	}
	for _, s := range slots {
		if !s.isLane {
			pins = append(pins, p.ports(s.net, laneAt)...)
		}
	}
	p.Width = right
	return pins
}

// ports spreads a box's edges down its right side, those that go back on the side of their lanes.
func (p *planner) ports(n int, laneAt map[int]int) (pins []pin) {
	box, edges := p.Boxes[n], slices.Clone(p.leaving[n])
	goal := func(edge int) int {
		if y, goesBack := laneAt[p.edges[edge].To]; goesBack {
			return y
		}
		return box.Y + box.Height/2
	}
	slices.SortStableFunc(edges, func(a, b int) int { return cmp.Compare(goal(a), goal(b)) })
	for k, i := range edges {
		const underLabel = 4 // as the label stands over the wire
		p.Ports[i] = Point{box.X + box.Width, box.Y + (2*k+1)*box.Height/(2*len(edges)) + underLabel*min(len(edges)-1, 1)}
		pins = append(pins, pin{p.edges[i].To, p.Ports[i]})
	}
	return pins
}

// shiftIntoView moves the drawing down from wherever it grew to, and measures it.
func (p *planner) shiftIntoView() {
	top, bottom := 0, 0
	for _, b := range p.Boxes {
		top, bottom = min(top, b.Y), max(bottom, b.Y+b.Height)
	}
	for _, w := range p.Wires {
		top, bottom = min(top, w.From.Y), max(bottom, w.To.Y)
	}
	down := margin - top
	for i := range p.Boxes {
		p.Boxes[i].Y += down
	}
	for i := range p.Ports {
		p.Ports[i].Y += down
	}
	for i := range p.Wires {
		p.Wires[i].From.Y += down
		p.Wires[i].To.Y += down
	}
	for _, joints := range [][]Joint{p.Dots, p.Arrows} {
		for i := range joints {
			joints[i].Y += down
		}
	}
	p.Height = bottom + down + margin
}
