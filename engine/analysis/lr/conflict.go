// A conflict as data: its actions, and the items that they come from.

package lr

import (
	"slices"

	"grepl/engine/grammar"
)

// A Conflict is a cell with more than one action.
type Conflict struct {
	Table    *Table
	State    int
	Terminal grammar.Symbol
}

// Rules lists the rules by which a conflict's cell could reduce.
func (c Conflict) Rules() []int {
	var rules []int
	for _, r := range c.Table.states[c.State].reductions {
		if r.on.Has(c.Terminal.Index()) {
			rules = append(rules, r.rule)
		}
	}
	return rules
}

// The two kinds of conflict, as [Conflict.Kind] gives them.
const (
	ShiftReduce  = "shift/reduce"
	ReduceReduce = "reduce/reduce"
)

// Kind is ShiftReduce if one of the actions is a shift, and otherwise ReduceReduce.
func (c Conflict) Kind() string {
	if c.Table.states[c.State].shifts.Has(c.Terminal.Index()) {
		return ShiftReduce
	}
	return ReduceReduce
}

// Actions lists those of the cell, yacc's choice first, even if %nonassoc has made it an error as well.
func (c Conflict) Actions() []Action {
	var actions []Action
	if c.Kind() == ShiftReduce {
		actions = c.Table.Actions(c.State, c.Terminal)[:1]
	}
	for _, rule := range c.Rules() {
		actions = append(actions, Action{Reduce, rule})
	}
	return actions
}

// IsLike reports whether a conflict in another table of the grammar has the same items and token.
func (c Conflict) IsLike(other Conflict) bool {
	return c.Terminal == other.Terminal && slices.Equal(c.Table.states[c.State].kernel, other.Table.states[other.State].kernel)
}

// Shifts lists the items that would shift the conflict's token.
func (c Conflict) Shifts() []Item {
	if c.Kind() != ShiftReduce {
		return nil
	}
	return c.Table.itemsShifting(int32(c.State), c.Terminal)
}

func (t *Table) itemsShifting(state int32, token grammar.Symbol) []Item {
	to := t.Goto(int(state), token)
	if to < 0 {
		return nil
	}
	var items []Item
	for _, item := range t.states[to].kernel {
		items = append(items, Item{int(t.dots[item].rule), t.read(item) - 1})
	}
	return items
}

// Kernel lists the items that tell the conflict's state from the others, but for the added start rule.
func (c Conflict) Kernel() []Item { return c.Table.kernelOf(int32(c.State)) }

func (t *Table) kernelOf(state int32) []Item {
	var items []Item
	for _, item := range t.states[state].kernel {
		if item > acceptItem {
			items = append(items, Item{int(t.dots[item].rule), t.read(item)})
		}
	}
	return items
}
