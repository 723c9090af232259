// The item sets as data, for those who hold a student's against them.

package lr

import (
	"context"

	"grepl/engine/grammar"
	"grepl/engine/internal/bitset"
	"grepl/engine/limit"
)

// An Item is a rule with a dot after so many symbols of its body.
type Item struct{ Rule, Dot int }

// AddedRule is the rule of an item of S' -> S.
const AddedRule = -1

// An ItemSet is a state's closure, the kernel first.
type ItemSet struct {
	Items      []Item
	Lookaheads map[Item][]grammar.Symbol // nil for LR(0) and SLR(1)
}

// BuildUnsettled is Build with no help from precedence, so it tells whether the grammar itself is in the class.
// With whole, it keeps the rules that can never finish.
func BuildUnsettled(ctx context.Context, g *grammar.Grammar, kind string, whole bool) (*Table, error) {
	return construct(ctx, g, kind, options{items: limit.Transitions.Max, whole: whole, noPrecedence: true})
}

// Items lists the closure of a state, the kernel first.
func (t *Table) Items(n int) (items []Item) {
	for _, item := range t.closure(&t.states[n], nil) {
		rule := int(t.dots[item].rule)
		it := Item{rule, t.read(item)}
		if rule == len(t.g.Rules()) {
			it.Rule = AddedRule
		}
		items = append(items, it)
	}
	return items
}

// ItemSets gives every state. An LALR(1) table keeps lookaheads only for its reductions,
// so those of all its items come from merging the LR(1) states that the same symbols lead to.
func (t *Table) ItemSets(ctx context.Context) ([]ItemSet, error) {
	sets := make([]ItemSet, len(t.states))
	for n := range sets {
		sets[n].Items = t.Items(n)
	}
	if t.Kind == LR0 || t.Kind == SLR {
		return sets, nil
	}
	canonical := t
	if t.Kind == LALR {
		var err error
		canonical, err = BuildUnsettled(ctx, t.g, LR1, t.LeftOut() == nil)
		if err != nil {
			return nil, err
		}
	}
	merged := make([]map[Item]bitset.Set, len(sets))
	for n, own := range t.sameStates(canonical) {
		if own < 0 {
			continue
		}
		if merged[own] == nil {
			merged[own] = map[Item]bitset.Set{}
		}
		s, items := &canonical.states[n], canonical.Items(n)
		for i, item := range canonical.closure(s, nil) {
			if merged[own][items[i]] == nil {
				merged[own][items[i]] = t.sets.NewSet()
			}
			merged[own][items[i]].Union(canonical.lookahead(s, i, item))
		}
	}
	for n := range sets {
		sets[n].Lookaheads = map[Item][]grammar.Symbol{}
		for it, set := range merged[n] {
			sets[n].Lookaheads[it] = t.sets.List(set)
		}
	}
	return sets, nil
}

// sameStates gives, for each state of a finer automaton, the state of t that the same symbols lead to, or -1.
func (t *Table) sameStates(finer *Table) []int {
	same := make([]int, len(finer.states))
	for n := 1; n < len(same); n++ {
		same[n] = -1
	}
	for todo := []int{0}; len(todo) > 0; todo = todo[1:] {
		for _, tr := range finer.states[todo[0]].transitions {
			if to := t.Goto(same[todo[0]], tr.symbol); same[tr.to] < 0 && to >= 0 {
				same[tr.to], todo = to, append(todo, int(tr.to))
			}
		}
	}
	return same
}

// Prefix gives a shortest string of symbols that leads to a state.
func (t *Table) Prefix(n int) []grammar.Symbol { return Conflict{Table: t, State: n}.stack() }
