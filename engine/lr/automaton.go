// Package lr builds LR(0), SLR(1), LALR(1) and canonical LR(1) tables.
//
// States are numbered as in the Dragon Book. Conflicts are counted as bison
// counts them: without the rules that can never finish, after precedence, and
// in the states that can then still be reached.
package lr

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/bitset"
	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// A dot is one place in one rule. Items are indexes of dots.
type dot struct {
	next grammar.Symbol
	rule int32
	end  bool
}

type transition struct {
	symbol grammar.Symbol
	to     int32
}

type reduction struct {
	rule int
	on   bitset.Set
}

type state struct {
	kernel      []int32
	lookaheads  []bitset.Set // of the kernel's items, in canonical LR(1)
	transitions []transition // those of the kernel come first
	reductions  []reduction
	shifts      bitset.Set // with the end marker, in the state that accepts
	forbidden   bitset.Set // by %nonassoc; usually nil
}

// An automaton is the collection of item sets of a grammar with the rule S' -> S added last.
type automaton struct {
	g         *grammar.Grammar
	sets      *analysis.Sets
	dots      []dot
	starts    [][]int32 // by nonterminal, the first dot of each rule that can finish
	canonical bool
	states    []state

	// Scratch for closures.
	visited []int32
	visit   int32
	follows []bitset.Set
}

const acceptState = 1 // goto(0, S) is the first to be made

func newAutomaton(g *grammar.Grammar, canonical bool) (*automaton, error) {
	sets, usable, err := analysis.FindUsableSets(g)
	if err != nil {
		return nil, err
	}
	a := &automaton{g: g, sets: sets, canonical: canonical, starts: make([][]int32, g.NumNonterminals()), visited: make([]int32, g.NumNonterminals())}
	added := int32(len(g.Rules()))
	a.dots = []dot{{next: g.Start(), rule: added}, {rule: added, end: true}}
	for i, r := range g.Rules() {
		if !usable[i] {
			continue
		}
		a.starts[r.Head] = append(a.starts[r.Head], int32(len(a.dots)))
		for _, x := range r.Body {
			a.dots = append(a.dots, dot{next: x, rule: int32(i)})
		}
		a.dots = append(a.dots, dot{rule: int32(i), end: true})
	}
	if canonical {
		a.follows = bitset.Many(g.NumNonterminals(), g.NumTerminals()+1)
	}
	return a, nil
}

// closure appends a state's items to a list. In canonical LR(1) it also leaves
// the lookaheads of each nonterminal's new items in a.follows.
func (a *automaton) closure(s *state, items []int32) []int32 {
	a.visit++
	items = append(items, s.kernel...)
	for i := 0; i < len(items); i++ {
		if d := a.dots[items[i]]; !d.end && !d.next.IsTerminal() && a.visited[d.next] != a.visit {
			if a.visited[d.next], items = a.visit, append(items, a.starts[d.next]...); a.canonical {
				clear(a.follows[d.next])
			}
		}
	}
	for changed, pass := a.canonical, 0; changed; pass++ {
		changed = pass == 0
		for i, item := range items {
			d := a.dots[item]
			if d.end || d.next.IsTerminal() {
				continue
			}
			rest := a.rest(item + 1)
			if pass == 0 {
				a.sets.AddFirst(a.follows[d.next], rest)
			}
			if a.sets.Nullable.All(rest) && a.follows[d.next].Union(a.lookahead(s, i, item)) {
				changed = true
			}
		}
	}
	return items
}

// rest gives the symbols from a dot to the end of its rule.
func (a *automaton) rest(item int32) []grammar.Symbol {
	if a.dots[item].end {
		return nil
	}
	body, n := a.body(int(a.dots[item].rule)), int32(0)
	for !a.dots[item+n].end {
		n++
	}
	return body[len(body)-int(n):]
}

func (a *automaton) body(rule int) []grammar.Symbol {
	if rule == len(a.g.Rules()) {
		return []grammar.Symbol{a.g.Start()}
	}
	return a.g.Rule(rule).Body
}

// lookahead gives that of the i-th item of the closure last taken.
func (a *automaton) lookahead(s *state, i int, item int32) bitset.Set {
	if i < len(s.kernel) {
		return s.lookaheads[i]
	}
	return a.follows[a.g.Rule(int(a.dots[item].rule)).Head]
}

// column numbers nonterminals and terminals together.
func (a *automaton) column(x grammar.Symbol) int {
	if x.IsTerminal() {
		return a.g.NumNonterminals() + x.Index()
	}
	return int(x)
}

// explore makes every state. It gives up after looking at so many items.
func (a *automaton) explore(ctx context.Context, work limit.Limit) error {
	start := state{kernel: []int32{0}}
	if a.canonical {
		start.lookaheads = []bitset.Set{a.sets.NewSet()}
		start.lookaheads[0].Add(a.g.End().Index())
	}
	a.states = []state{start}
	index := stateIndex{automaton: a, byItem: make([]int32, len(a.dots)), byHash: map[uint64]int32{}}
	moving := make([][]int32, a.g.NumNonterminals()+a.g.NumTerminals()) // by column: places in items
	var items []int32
	var symbols []grammar.Symbol
	var next state
	for n, done := 0, 0; n < len(a.states); n++ {
		s := a.states[n]
		items, symbols, s.shifts = a.closure(&s, items[:0]), symbols[:0], a.sets.NewSet()
		done += len(items)
		for _, err := range []error{work.Check(done), limit.States.Check(len(a.states)), ctx.Err()} {
			if err != nil {
				return err
			}
		}
		for i, item := range items {
			switch d := a.dots[item]; {
			case !d.end:
				c := a.column(d.next)
				if len(moving[c]) == 0 {
					symbols = append(symbols, d.next)
				}
				moving[c] = append(moving[c], int32(i))
			case item == 1:
				s.shifts.Add(a.g.End().Index())
			case a.canonical:
				s.reductions = append(s.reductions, reduction{int(d.rule), slices.Clone(a.lookahead(&s, i, item))})
			default:
				s.reductions = append(s.reductions, reduction{int(d.rule), a.sets.NewSet()})
			}
		}
		slices.SortFunc(s.reductions, func(x, y reduction) int { return x.rule - y.rule })
		s.transitions = make([]transition, len(symbols))
		for k, x := range symbols {
			places := moving[a.column(x)]
			if moving[a.column(x)] = places[:0]; len(places) > 1 {
				slices.SortFunc(places, func(i, j int32) int { return int(items[i] - items[j]) })
			}
			next.kernel, next.lookaheads = next.kernel[:0], next.lookaheads[:0]
			for _, i := range places {
				if next.kernel = append(next.kernel, items[i]+1); a.canonical {
					next.lookaheads = append(next.lookaheads, a.lookahead(&s, int(i), items[i]))
				}
			}
			if s.transitions[k] = (transition{x, index.intern(&next)}); x.IsTerminal() {
				s.shifts.Add(x.Index())
			}
		}
		a.states[n] = s
	}
	return nil
}

// A stateIndex finds states by their kernels. Most have one item, and need no hash.
type stateIndex struct {
	*automaton
	byItem []int32
	byHash map[uint64]int32
}

// intern returns the number of the state with this kernel, making it if need be.
func (x *stateIndex) intern(s *state) int32 {
	number := int32(len(x.states))
	if len(s.kernel) == 1 && !x.canonical {
		if known := x.byItem[s.kernel[0]]; known != 0 {
			return known
		}
		x.byItem[s.kernel[0]] = number
	} else {
		var key uint64
		mix := func(w uint64) { key = (key ^ key>>29 ^ w) * 0xbf58476d1ce4e5b9 }
		for _, item := range s.kernel {
			mix(uint64(item))
		}
		for _, set := range s.lookaheads {
			for _, w := range set {
				mix(w)
			}
		}
		for known := x.byHash[key]; known != 0; known = x.byHash[key] {
			if old := &x.states[known]; slices.Equal(old.kernel, s.kernel) && slices.EqualFunc(old.lookaheads, s.lookaheads, slices.Equal) {
				return known
			}
			key++
		}
		x.byHash[key] = number
	}
	made := state{kernel: slices.Clone(s.kernel)}
	for _, set := range s.lookaheads {
		made.lookaheads = append(made.lookaheads, slices.Clone(set))
	}
	x.states = append(x.states, made)
	return number
}

// find gives the place of a state's transition on x, or -1.
func (s *state) find(x grammar.Symbol) int {
	for k, t := range s.transitions {
		if t.symbol == x {
			return k
		}
	}
	return -1
}
