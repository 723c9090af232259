// Whether a small grammar is LR(k), by Knuth's canonical sets of items (1965).
// Their number can grow exponentially with k and with the grammar, so the work is bounded.

package llk

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"grepl/engine/grammar"
)

const (
	mostLRWork        = 1_600_000 // steps, which take a few hundredths of a second
	stepsPerAddedItem = 5         // in a closure
	stepsPerMovedItem = 20        // in a goto
)

// An item's lookahead is shorter than k only at the end of the input.
type item struct {
	rule, dot int
	ahead     Word
}

type tester struct {
	*solver
	bodies [][]grammar.Symbol // of the rules, and last of S' -> S
}

// IsLR reports whether the reduced grammar g was shown to be LR(k), for k of 1 or more.
func IsLR(ctx context.Context, g *grammar.Grammar, k int) bool {
	t := &tester{solver: newSolver(ctx, g, k, mostLRWork)}
	for _, r := range g.Rules() {
		t.bodies = append(t.bodies, r.Body)
	}
	t.bodies = append(t.bodies, []grammar.Symbol{g.Start()})

	seen := map[string]bool{}
	for kernels := [][]item{{{rule: len(t.bodies) - 1}}}; len(kernels) > 0; kernels = kernels[1:] {
		state := t.closure(kernels[0])
		if t.hasConflict(state) || t.err != nil {
			return false
		}
		for _, kernel := range t.gotos(state) {
			if key := fmt.Sprint(kernel); !seen[key] {
				seen[key] = true
				kernels = append(kernels, kernel)
			}
		}
	}
	return true
}

// firstThen is FIRSTₖ of some symbols followed by a lookahead.
func (t *tester) firstThen(symbols []grammar.Symbol, then Word) []Word {
	return t.list(t.concat(t.firstOf(symbols), t.only(then)))
}

func (t *tester) closure(kernel []item) []item {
	state, has := slices.Clone(kernel), map[item]bool{}
	for i := 0; i < len(state) && t.err == nil; i++ {
		rest := t.bodies[state[i].rule][state[i].dot:]
		if len(rest) == 0 || rest[0].IsTerminal() {
			continue
		}
		for _, ahead := range t.firstThen(rest[1:], state[i].ahead) {
			for _, rule := range t.g.RulesOf(rest[0]) {
				t.spend(stepsPerAddedItem)
				if added := (item{rule, 0, ahead}); !has[added] {
					has[added] = true
					state = append(state, added)
				}
			}
		}
	}
	return state
}

// hasConflict looks for a lookahead on which a state could reduce, and also do something else.
func (t *tester) hasConflict(state []item) bool {
	reduces := map[Word]bool{}
	for _, it := range state {
		if it.dot == len(t.bodies[it.rule]) {
			if reduces[it.ahead] {
				return true
			}
			reduces[it.ahead] = true
		}
	}
	for _, it := range state {
		rest := t.bodies[it.rule][it.dot:]
		if len(reduces) == 0 || len(rest) == 0 || !rest[0].IsTerminal() {
			continue
		}
		for _, ahead := range t.firstThen(rest, it.ahead) {
			if reduces[ahead] {
				return true
			}
		}
	}
	return false
}

// gotos gives the kernel that each symbol leads to, its items in order.
func (t *tester) gotos(state []item) map[grammar.Symbol][]item {
	kernels := map[grammar.Symbol][]item{}
	for _, it := range state {
		if body := t.bodies[it.rule]; it.dot < len(body) {
			t.spend(stepsPerMovedItem)
			kernels[body[it.dot]] = append(kernels[body[it.dot]], item{it.rule, it.dot + 1, it.ahead})
		}
	}
	for _, kernel := range kernels {
		slices.SortStableFunc(kernel, func(a, b item) int {
			return cmp.Or(cmp.Compare(a.rule, b.rule), cmp.Compare(a.dot, b.dot), cmp.Compare(a.ahead, b.ahead))
		})
	}
	return kernels
}
