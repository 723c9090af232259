package circuit

import "slices"

const (
	trackPitch = 9
	arrowRoom  = 16
)

// A trunk is a net between two columns: its pins on each side, and the track that joins them.
type trunk struct {
	net         int
	left        []Point
	right       []int // heights
	top, bottom int
	track       int
}

func (t *trunk) spans(y int) bool { return t.top <= y && y <= t.bottom }

// needsTrack is false for a net that runs straight across.
func (t *trunk) needsTrack() bool { return t.top < t.bottom }

// comesNear reports whether two trunks would touch, or nearly, on one track.
func (t *trunk) comesNear(other *trunk) bool {
	return t.top < other.bottom+laneGap && other.top < t.bottom+laneGap
}

// crossings counts those that two trunks would have with t on the left.
func (t *trunk) crossings(other *trunk) (n int) {
	for _, y := range t.right {
		if other.spans(y) {
			n++
		}
	}
	for _, p := range other.left {
		if t.spans(p.Y) {
			n++
		}
	}
	return n
}

// route joins the pins of one column to the entries of the next, and widens the layout by the room that takes.
func (p *planner) route(pins, entries []pin) {
	trunks := inTrackOrder(trunksOf(pins, entries))
	tracks := 0
	for i, t := range trunks {
		for _, earlier := range trunks[:i] {
			if t.needsTrack() && earlier.needsTrack() && t.comesNear(earlier) {
				t.track = max(t.track, earlier.track+1)
			}
		}
		tracks = max(tracks, t.track+1)
	}
	start := p.Width + trackPitch
	p.Width = start + max(tracks-1, 0)*trackPitch + arrowRoom
	for _, t := range trunks {
		p.lay(t, start+t.track*trackPitch)
	}
}

func trunksOf(pins, entries []pin) (trunks []*trunk) {
	byNet := map[int]*trunk{}
	reach := func(to pin) *trunk {
		t := byNet[to.net]
		if t == nil {
			t = &trunk{net: to.net, top: to.Y, bottom: to.Y}
			byNet[to.net], trunks = t, append(trunks, t)
		}
		t.top, t.bottom = min(t.top, to.Y), max(t.bottom, to.Y)
		return t
	}
	for _, pin := range pins {
		t := reach(pin)
		t.left = append(t.left, pin.Point)
	}
	for _, entry := range entries {
		t := reach(entry)
		t.right = append(t.right, entry.Y)
	}
	return slices.DeleteFunc(trunks, func(t *trunk) bool { return len(t.left)+len(t.right) < 2 })
}

// inTrackOrder puts each trunk in turn where it crosses the fewest wires of those before it.
func inTrackOrder(trunks []*trunk) (order []*trunk) {
	for _, t := range trunks {
		best, least, cost := 0, 0, 0
		for i, other := range order {
			cost += other.crossings(t) - t.crossings(other)
			if cost < least {
				best, least = i+1, cost
			}
		}
		order = slices.Insert(order, best, t)
	}
	return order
}

// lay draws a trunk whose track is at x.
func (p *planner) lay(t *trunk, x int) {
	if !t.needsTrack() {
		p.Wires = append(p.Wires, Wire{t.left[0], Point{p.Width, t.top}, t.net})
		return
	}
	wires := map[int]int{} // how many meet the track at each height
	var heights []int
	for _, from := range t.left {
		p.Wires = append(p.Wires, Wire{from, Point{x, from.Y}, t.net})
		heights = append(heights, from.Y)
	}
	for _, y := range t.right {
		p.Wires = append(p.Wires, Wire{Point{x, y}, Point{p.Width, y}, t.net})
		heights = append(heights, y)
	}
	p.Wires = append(p.Wires, Wire{Point{x, t.top}, Point{x, t.bottom}, t.net})
	for _, y := range heights {
		wires[y]++
		atEnd := y == t.top || y == t.bottom
		if atEnd && wires[y] == 2 || !atEnd && wires[y] == 1 {
			p.Dots = append(p.Dots, Joint{Point{x, y}, t.net})
		}
	}
}
