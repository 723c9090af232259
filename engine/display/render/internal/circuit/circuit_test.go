package circuit

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func randomGraph(seed int) (sizes []Size, edges []Edge) {
	random := rand.New(rand.NewPCG(uint64(seed), 3))
	n := 1 + random.IntN(25)
	joined := map[[2]int]bool{}
	join := func(from, to int) {
		if !joined[[2]int{from, to}] {
			joined[[2]int{from, to}] = true
			edges = append(edges, Edge{from, to, 13 + 8*random.IntN(4)})
		}
	}
	for i := range n {
		sizes = append(sizes, Size{60 + random.IntN(120), 41 + 17*random.IntN(6)})
		if i > 0 {
			join(random.IntN(i), i)
		}
	}
	for range 2 * (n - 1) {
		join(random.IntN(n), 1+random.IntN(n-1))
	}
	return sizes, edges
}

func (w Wire) holds(p Point) bool {
	return w.From.X <= p.X && p.X <= w.To.X && w.From.Y <= p.Y && p.Y <= w.To.Y
}

// touches reports whether two wires meet other than by crossing.
func (w Wire) touches(other Wire) bool {
	return w.holds(other.From) || w.holds(other.To) || other.holds(w.From) || other.holds(w.To)
}

func (b Box) overlaps(from, to Point) bool {
	return from.X < b.X+b.Width && b.X < to.X && from.Y <= b.Y+b.Height && b.Y <= to.Y
}

// Following the wires by their geometry alone, as a reader does, must lead from each port to its own box and to no other.
func TestEachEdgeCanBeFollowedAndNothingOverlaps(t *testing.T) {
	for seed := range 100 {
		sizes, edges := randomGraph(seed)
		l := Lay(sizes, edges)
		for i, b := range l.Boxes {
			inView := b.X >= 0 && b.Y >= 0 && b.X+b.Width <= l.Width && b.Y+b.Height <= l.Height
			onBox := slices.ContainsFunc(l.Boxes[:i], func(o Box) bool { return b.overlaps(o.Point, Point{o.X + o.Width, o.Y + o.Height}) })
			onWire := slices.ContainsFunc(l.Wires, func(w Wire) bool { return b.overlaps(w.From, w.To) })
			if !inView || onBox || onWire {
				t.Fatalf("seed %d: box %d is in view: %t, on a box: %t, on a wire: %t", seed, i, inView, onBox, onWire)
			}
		}
		for i, e := range edges {
			reached := slices.DeleteFunc(slices.Clone(l.Wires), func(w Wire) bool { return w.From != l.Ports[i] })
			for k := 0; k < len(reached); k++ {
				for _, w := range l.Wires {
					if w.touches(reached[k]) && !slices.Contains(reached, w) {
						reached = append(reached, w)
					}
				}
			}
			var ends []int
			for _, tip := range l.Arrows {
				if slices.ContainsFunc(reached, func(w Wire) bool { return w.To == tip.Point }) {
					ends = append(ends, slices.IndexFunc(l.Boxes, func(b Box) bool { return b.X == tip.X && b.Y <= tip.Y && tip.Y <= b.Y+b.Height }))
				}
			}
			from := l.Boxes[e.From]
			if !slices.Equal(ends, []int{e.To}) || l.Ports[i].X != from.X+from.Width || l.Ports[i].Y < from.Y || l.Ports[i].Y > from.Y+from.Height {
				t.Fatalf("seed %d: the edge from %d to %d leads to %v", seed, e.From, e.To, ends)
			}
		}
	}
}

// arms counts the directions in which the wires of a net leave a point.
func (l Layout) arms(j Joint) int {
	n := 0
	for _, step := range []Point{{1, 0}, {-1, 0}, {0, 1}, {0, -1}} {
		beside := Point{j.X + step.X, j.Y + step.Y}
		if slices.ContainsFunc(l.Wires, func(w Wire) bool { return w.Net == j.Net && w.holds(j.Point) && w.holds(beside) }) {
			n++
		}
	}
	return n
}

func TestEachForkHasOneDotAndNoWireEndsInTheAir(t *testing.T) {
	for seed := range 20 {
		l := Lay(randomGraph(seed))
		forks := map[Joint]bool{}
		for _, w := range l.Wires {
			for _, end := range []Joint{{w.From, w.Net}, {w.To, w.Net}} {
				arms := l.arms(end)
				if arms > 2 {
					forks[end] = true
				}
				isLoose := arms == 1 && !slices.Contains(l.Ports, end.Point) && !slices.Contains(l.Arrows, end)
				if isLoose || end.Y < 0 || end.Y > l.Height {
					t.Fatalf("seed %d: the wire %v is loose, or out of view", seed, w)
				}
			}
		}
		if len(l.Dots) != len(forks) || slices.ContainsFunc(l.Dots, func(dot Joint) bool { return !forks[dot] }) {
			t.Fatalf("seed %d: the dots are %v, and the forks %v", seed, l.Dots, forks)
		}
	}
}

func TestLabelsAndParallelWiresHaveRoom(t *testing.T) {
	for seed := range 60 {
		sizes, edges := randomGraph(seed)
		l := Lay(sizes, edges)
		for _, w := range l.Wires {
			for i, port := range l.Ports {
				label := Box{Point{port.X, port.Y - 10}, Size{edges[i].LabelWidth, 9}}
				if w.From.X == w.To.X && label.overlaps(w.From, w.To) {
					t.Fatalf("seed %d: the wire %v runs through a label", seed, w)
				}
			}
			for _, other := range l.Wires {
				areLevel := w.From.Y == w.To.Y && other.From.Y == other.To.Y
				areAbreast := w.From.X < other.To.X && other.From.X < w.To.X
				if gap := w.From.Y - other.From.Y; w.Net != other.Net && areLevel && areAbreast && 0 <= gap && gap < clearance {
					t.Fatalf("seed %d: the wires %v and %v are too close", seed, w, other)
				}
			}
		}
	}
}

func TestARowOfStatesIsJoinedByStraightWires(t *testing.T) {
	l := Lay([]Size{{60, 41}, {80, 92}, {60, 58}}, []Edge{{0, 1, 13}, {1, 2, 13}})
	if len(l.Wires) != 2 || l.Wires[0].From.Y != l.Wires[1].To.Y || l.Wires[0].To.X != l.Boxes[1].X {
		t.Errorf("the wires are %v", l.Wires)
	}
}

func TestAStateStandsInTheColumnOfItsDistanceFromTheStart(t *testing.T) {
	b := Lay(slices.Repeat([]Size{{60, 41}}, 4), []Edge{{0, 1, 13}, {1, 2, 13}, {0, 2, 13}, {2, 3, 13}, {3, 1, 13}}).Boxes
	if b[0].X >= b[1].X || b[1].X != b[2].X || b[2].X >= b[3].X {
		t.Errorf("the boxes are %v", b)
	}
}

func TestNoWiresCrossWhereNoneNeedTo(t *testing.T) {
	fan := []Edge{{0, 1, 13}, {0, 2, 13}, {0, 3, 13}, {0, 4, 13}, {0, 5, 13}, {0, 6, 13}}
	tree := []Edge{{0, 2, 13}, {0, 1, 13}, {1, 3, 13}, {1, 4, 13}, {2, 5, 13}, {2, 6, 13}}
	loop := []Edge{{0, 1, 13}, {1, 2, 13}, {1, 1, 13}, {2, 3, 13}, {3, 4, 13}, {4, 5, 13}, {5, 6, 13}}
	for _, edges := range [][]Edge{fan, tree, loop} {
		l := Lay(slices.Repeat([]Size{{60, 92}}, 7), edges)
		for _, w := range l.Wires {
			for _, other := range l.Wires {
				if meeting := (Point{w.From.X, other.From.Y}); w.Net != other.Net && w.holds(meeting) && other.holds(meeting) {
					t.Errorf("with the edges %v, wires cross at %v", edges, meeting)
				}
			}
		}
	}
}
