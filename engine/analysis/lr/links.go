package lr

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/internal/bitset"
	"grepl/engine/internal/graph"
)

// links are what the searches from a conflict need to know of each state.
type links struct {
	before      [][]int32    // the states that lead to it, the nearest to the start first
	depth       []int        // the fewest symbols on a stack that ends in it
	actsOn      []bitset.Set // the tokens on which it has an action
	longestRead []int        // the most symbols before the dot in any of its items
	leastRest   []int        // the fewest after the dot in any of its kernel
	hasConflict []bool
}

func (t *Table) findLinks() *links {
	n := len(t.states)
	l := &links{
		before:      make([][]int32, n),
		depth:       make([]int, n),
		actsOn:      bitset.Many(n, t.g.NumTerminals()+1),
		longestRead: make([]int, n),
		leastRest:   make([]int, n),
		hasConflict: make([]bool, n),
	}
	for _, c := range t.Conflicts {
		l.hasConflict[c.State] = true
	}
	for queue := []int32{0}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		for _, tr := range t.states[from].transitions {
			if l.before[tr.to] == nil {
				l.depth[tr.to] = l.depth[from] + 1
				queue = append(queue, tr.to)
			}
			l.before[tr.to] = append(l.before[tr.to], from)
		}
	}
	for i, s := range t.states {
		l.actsOn[i].Union(s.shifts)
		for _, r := range s.reductions {
			l.actsOn[i].Union(r.on)
		}
		l.leastRest[i] = len(t.rest(s.kernel[0]))
		for _, item := range s.kernel {
			l.longestRead[i] = max(l.longestRead[i], t.read(item))
			l.leastRest[i] = min(l.leastRest[i], len(t.rest(item)))
		}
	}
	return l
}

// leadsTo gives, for each nonterminal whose parse can start by shifting a token, the first rule on the way
// down to it. Dijkstra's search, up from the token, finds the way that gives the shortest string.
func (t *Table) leadsTo(token grammar.Symbol) map[grammar.Symbol]int {
	startingWith := map[grammar.Symbol][]int{}
	for head, starts := range t.starts {
		if !t.sets.First[head].Has(token.Index()) {
			continue
		}
		for _, item := range starts {
			if d := t.dots[item]; !d.end {
				startingWith[d.next] = append(startingWith[d.next], int(d.rule))
			}
		}
	}
	leads, frontier := map[grammar.Symbol]int{}, graph.NewFrontier(t.g.NumNonterminals())
	climb := func(x grammar.Symbol, length int) {
		for _, rule := range startingWith[x] {
			r := t.g.Rule(rule)
			if frontier.Offer(int(r.Head), graph.Sum(length, t.shortest().Length(r.Body[1:]...))) {
				leads[r.Head] = rule
			}
		}
	}
	climb(token, 1)
	for a := range frontier.Nearest {
		climb(grammar.Symbol(a), frontier.Cost[a])
	}
	return leads
}

// eachPathTo visits each run of so many states that can lie just under a state. The run is only lent.
func (l *links) eachPathTo(state int32, length int, visit func([]int32)) {
	path := make([]int32, length)
	var fill func(above int32, left int)
	fill = func(above int32, left int) {
		if left == 0 {
			visit(path)
			return
		}
		for _, under := range l.before[above] {
			path[left-1] = under
			fill(under, left-1)
		}
	}
	fill(state, length)
}

// fromStart puts under a stack the fewest states that make it whole.
func (l *links) fromStart(stack []int32) []int32 {
	for stack[0] != 0 {
		stack = slices.Concat(l.before[stack[0]][:1], stack)
	}
	return stack
}
