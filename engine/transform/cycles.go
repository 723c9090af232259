package transform

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/internal/graph"
)

// RemoveCycles leaves no nonterminal that derives itself alone.
func RemoveCycles(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	e := edit(ctx, g)
	if len(analysis.Cycles(g)) == 0 {
		e.remark(noCycle)
	}
	e.mergeCycles()
	if left := analysis.Cycles(e.snapshot()); len(left) > 0 {
		e.remark(hiddenCycle{left[0][0]})
		e.removeEpsilon(true, mostNullable)
		e.mergeCycles()
	}
	return e.finish(cyclesTitle)
}

type (
	// A hiddenCycle is one that takes ε-rules to go round.
	hiddenCycle struct{ member symbol }
	// A mergeStep lets the first member of each cycle of unit rules stand for them all.
	mergeStep struct {
		cycles [][]symbol
		before [][]body // by head
	}
)

// mergeCycles relies on the members of a cycle all deriving the same strings. It reports whether there was one.
func (e *editor) mergeCycles() bool {
	s := mergeStep{cycles: e.unitCycles()}
	if len(s.cycles) == 0 {
		return false
	}
	s.before = slices.Clone(e.alts)
	leader := map[symbol]symbol{}
	for _, cycle := range s.cycles {
		var all []body
		for _, a := range cycle {
			leader[a] = cycle[0]
			all = append(all, e.alts[a]...)
		}
		for _, a := range cycle[1:] {
			e.drop(a)
		}
		e.set(cycle[0], all)
	}
	for _, a := range e.order() {
		isLoop := func(b body) bool { return isUnit(b) && b[0] == a }
		e.set(a, without(renamed(e.alts[a], leader), isLoop))
	}
	return e.record(s)
}

// unitCycles lists the strongly connected parts of the unit rules. The start symbol leads its own.
func (e *editor) unitCycles() [][]symbol {
	units := make(graph.Edges, len(e.alts))
	for a, alts := range e.alts {
		for _, b := range alts {
			if isUnit(b) {
				units.Add(a, int(b[0]))
			}
		}
	}
	cycles := analysis.Groups(units.Components(), func(a symbol) bool { return holds(e.alts[a], body{a}) })
	for _, cycle := range cycles {
		if at := slices.Index(cycle, e.start); at > 0 {
			cycle[0], cycle[at] = cycle[at], cycle[0]
		}
	}
	return cycles
}
