// The data of an LR automaton: items, states and transitions. items.go builds it.

package lr

import (
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/internal/bitset"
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

const (
	startItem   = 0 // S' -> • S
	acceptItem  = 1 // S' -> S •
	acceptState = 1 // goto(0, S) is the first to be made
)

func newAutomaton(g *grammar.Grammar, canonical, whole bool) (*automaton, error) {
	sets, usable, err := analysis.FindUsableSets(g)
	if whole {
		sets, err = analysis.FindSets(g)
	}
	if err != nil {
		return nil, err
	}
	a := &automaton{g: g, sets: sets, canonical: canonical, starts: make([][]int32, g.NumNonterminals()), visited: make([]int32, g.NumNonterminals())}
	added := int32(len(g.Rules()))
	a.dots = []dot{{next: g.Start(), rule: added}, {rule: added, end: true}}
	for i, r := range g.Rules() {
		if !usable[i] && !whole {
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

// column numbers nonterminals and terminals together.
func (a *automaton) column(x grammar.Symbol) int {
	if x.IsTerminal() {
		return a.g.NumNonterminals() + x.Index()
	}
	return int(x)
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

// read counts the symbols before an item's dot.
func (a *automaton) read(item int32) int {
	return len(a.body(int(a.dots[item].rule))) - len(a.rest(item))
}

// entry gives the symbol on which every transition to a state is made.
func (a *automaton) entry(state int32) grammar.Symbol {
	return a.dots[a.states[state].kernel[0]-1].next
}
