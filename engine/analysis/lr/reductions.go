// Where a reduction can lead if only the top state of the stack is known.

package lr

import (
	"slices"

	"grepl/engine/grammar"
)

// afterReducing lists the states that a reduction in a state can lead to, whatever is on the stack.
func (t *Table) afterReducing(state int32, rule int) []int32 {
	r := t.g.Rule(rule)
	var targets []int32
	t.links().eachPathTo(state, len(r.Body), func(under []int32) {
		base := state
		if len(under) > 0 {
			base = under[0]
		}
		targets = append(targets, int32(t.Goto(int(base), r.Head)))
	})
	slices.Sort(targets)
	return slices.Compact(targets)
}

// A stateRule is a reduction in one state.
type stateRule struct {
	state int32
	rule  int
}

// A reductionOn is one that is made with a token next.
type reductionOn struct {
	stateRule
	token grammar.Symbol
}

// reductionTargets finds the states in which a token can be read after a reduction, and remembers them.
type reductionTargets struct {
	*Table
	targets map[stateRule][]int32   // at once
	reached map[reductionOn][]int32 // at once or by more reductions
	work    int
}

func newReductionTargets(t *Table) *reductionTargets {
	return &reductionTargets{Table: t, targets: map[stateRule][]int32{}, reached: map[reductionOn][]int32{}}
}

// after lists the states that a reduction leads to, at once or by more reductions that the token allows.
func (t *reductionTargets) after(state int32, rule int, token grammar.Symbol) []int32 {
	key := reductionOn{stateRule{state, rule}, token}
	if found, ok := t.reached[key]; ok {
		return found
	}
	var found []int32
	seen := map[int32]bool{}
	follow := func(state int32, rule int) {
		key := stateRule{state, rule}
		if t.targets[key] == nil {
			t.targets[key] = t.afterReducing(state, rule)
		}
		for _, to := range t.targets[key] {
			t.work++
			if !seen[to] && t.links().actsOn[to].Has(token.Index()) {
				seen[to], found = true, append(found, to)
			}
		}
	}
	follow(state, rule)
	for i := 0; i < len(found); i++ {
		for _, r := range t.states[found[i]].reductions {
			if r.on.Has(token.Index()) {
				follow(found[i], r.rule)
			}
		}
	}
	t.reached[key] = found
	return found
}
