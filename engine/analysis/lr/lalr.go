// LALR(1) lookaheads on the LR(0) automaton, by DeRemer and Pennello, "Efficient
// computation of LALR(1) look-ahead sets" (1982). For a transition (p, A):
//
//	Read(p, A)   what can be shifted next, past nullable nonterminals
//	Follow(p, A) Read(p, A), and Follow(q, B) wherever A ends a rule of B begun in q
//
// A reduction by A -> ω looks ahead to Follow(p, A) of each p from which ω leads to it.
// The cost is one union of sets for each edge of those relations.
//
// This code is tuned. The plain way is to merge the states of LR(1), and TestLALRIsMergedLR1 holds it against that.

package lr

import (
	"context"
	"slices"

	"grepl/engine/internal/bitset"
	"grepl/engine/internal/graph"
	"grepl/engine/limit"
)

// gotos numbers the transitions on nonterminals.
type gotos struct {
	*automaton
	first  []int32 // by state, where its transitions start in number
	number []int32
	count  int
	row    []int32 // by column, the place of each transition of the state in hand
}

func (a *automaton) numberGotos() *gotos {
	g := &gotos{automaton: a, first: make([]int32, len(a.states)+1), row: make([]int32, a.g.NumNonterminals()+a.g.NumTerminals())}
	for n := range a.states {
		g.first[n+1] = g.first[n] + int32(len(a.states[n].transitions))
	}
	g.number = make([]int32, g.first[len(a.states)])
	for n := range a.states {
		for k, t := range a.states[n].transitions {
			if !t.symbol.IsTerminal() {
				g.number[int(g.first[n])+k] = int32(g.count)
				g.count++
			}
		}
	}
	return g
}

func (g *gotos) of(state int32, k int) int { return int(g.number[int(g.first[state])+k]) }

// each visits every transition on a nonterminal.
func (g *gotos) each(visit func(from int32, number int, t transition)) {
	for n := range g.states {
		for k, t := range g.states[n].transitions {
			g.row[g.column(t.symbol)] = int32(k)
		}
		for k, t := range g.states[n].transitions {
			if !t.symbol.IsTerminal() {
				visit(int32(n), g.of(int32(n), k), t)
			}
		}
	}
}

func (a *automaton) addLALR(ctx context.Context) error {
	g := a.numberGotos()
	if err := limit.SetBits.Check(g.count * a.g.NumTerminals() / 2); err != nil {
		return err
	}
	read := a.readSets()
	follow := bitset.Many(g.count, a.g.NumTerminals()+1)
	g.each(func(_ int32, number int, t transition) { copy(follow[number], read[t.to]) })
	includes, lookback := g.walkRules(ctx)
	if ctx.Err() != nil {
		return ctx.Err()
	}
	includes.Close(follow)
	g.giveToReductions(follow, lookback)
	return nil
}

// readSets gives Read by the state that a transition enters, as it depends on nothing else.
func (a *automaton) readSets() []bitset.Set {
	read := bitset.Many(len(a.states), a.g.NumTerminals()+1)
	reads := make(graph.Edges, len(a.states))
	for n, s := range a.states {
		copy(read[n], s.shifts)
		for _, t := range s.transitions {
			if a.sets.Nullable.Has(t.symbol) {
				reads.Add(n, int(t.to))
			}
		}
	}
	reads.Close(read)
	return read
}

// walkRules follows each rule of B from each transition (q, B). It gives the relation
// includes, and as lookback the state in which each walk ends, in the order of the walks.
func (g *gotos) walkRules(ctx context.Context) (includes graph.Edges, lookback []int32) {
	includes = make(graph.Edges, g.count)
	lookback = make([]int32, 0, len(g.number)+len(g.number)/8) // seldom has to grow
	restIsNullable := g.nullableRests()
	g.each(func(from int32, number int, t transition) {
		if ctx.Err() != nil {
			return
		}
		for _, start := range g.starts[t.symbol] {
			at := from
			for item := start; !g.dots[item].end; item++ {
				x := g.dots[item].next
				k := int(g.row[g.column(x)])
				if item != start { // the row is only that of the first state
					k = g.states[at].find(x)
				}
				if !x.IsTerminal() && restIsNullable[item+1] {
					includes.Add(g.of(at, k), number)
				}
				at = g.states[at].transitions[k].to
			}
			lookback = append(lookback, at)
		}
	})
	return includes, lookback
}

// nullableRests says for each item whether all that follows its dot is nullable.
func (a *automaton) nullableRests() []bool {
	nullable := make([]bool, len(a.dots))
	for item, d := range slices.Backward(a.dots) {
		nullable[item] = d.end || a.sets.Nullable.Has(d.next) && nullable[item+1]
	}
	return nullable
}

// giveToReductions adds Follow(p, A) to the reduction at the end of each walk from p.
func (g *gotos) giveToReductions(follow []bitset.Set, lookback []int32) {
	g.each(func(_ int32, number int, t transition) {
		for _, start := range g.starts[t.symbol] {
			end := lookback[0]
			lookback = lookback[1:]
			for _, r := range g.states[end].reductions {
				if r.rule == int(g.dots[start].rule) {
					r.on.Union(follow[number])
				}
			}
		}
	})
}
