// What a preference does to the parser. It can make it loop, or reject a sentence of the grammar.

package analysis

import (
	"slices"

	"grepl/engine/grammar"
)

// Loops reports whether a parser with a on top and that token next would expand for ever.
func (t *LL1) Loops(a, next grammar.Symbol) bool {
	const (
		open     = iota + 1 // it is being expanded, so to meet it again is to loop
		vanished            // it has been expanded to nothing
		stopped             // the parser reads a token in it, or cannot go on
	)
	state, loops := map[grammar.Symbol]int{}, false
	var vanishes func(x grammar.Symbol) bool
	vanishes = func(x grammar.Symbol) bool {
		if x.IsTerminal() || state[x] != 0 {
			loops = loops || state[x] == open
			return state[x] == vanished
		}
		state[x] = open
		rules := t.Cell(x, next)
		stays := func(y grammar.Symbol) bool { return !vanishes(y) }
		if len(rules) != 1 || slices.ContainsFunc(t.Grammar.Rule(rules[0]).Body, stays) {
			state[x] = stopped
			return false
		}
		state[x] = vanished
		return true
	}
	vanishes(a)
	return loops
}

// FindLoop gives a cell at which a preference makes the parser loop.
func (t *LL1) FindLoop() (Conflict, bool) {
	settled := t.Settled()
	for _, c := range settled {
		if t.Loops(c.Nonterminal, c.Terminal) {
			return c, true
		}
	}
	// The loop may be in another row: with S -> A S b, preferring A -> ε brings S back to the top.
	tried := map[grammar.Symbol]bool{}
	for _, c := range settled {
		if tried[c.Terminal] {
			continue
		}
		tried[c.Terminal] = true
		for _, a := range t.Grammar.Nonterminals() {
			if t.corners().Recursive(a) && t.Loops(a, c.Terminal) {
				return Conflict{t, a, c.Terminal}, true
			}
		}
	}
	return Conflict{}, false
}

// Unproved lists the settled conflicts for which nothing shows that no sentence is lost.
func (t *LL1) Unproved() []Conflict {
	return slices.DeleteFunc(t.Settled(), func(c Conflict) bool {
		return c.NearestIsSafe() && t.Cell(c.Nonterminal, c.Terminal)[0] == c.Starting()[0]
	})
}

// FindRejected tries a sentence for each rule that a preference overrules. The table must have no loop.
func (t *LL1) FindRejected() ([]grammar.Symbol, bool) {
	for _, c := range t.Unproved() {
		chosen := t.Cell(c.Nonterminal, c.Terminal)[0]
		for _, i := range c.Rules() {
			if i == chosen {
				continue
			}
			w, ok := c.WitnessOf([2]int{i, chosen})
			if ok && t.rejects(w.Sentences[0]) {
				return w.Sentences[0], true
			}
		}
	}
	return nil, false
}

// rejects runs the parser. One that stops at a conflict has not rejected.
func (t *LL1) rejects(input []grammar.Symbol) bool {
	g := t.Grammar
	for stack := []grammar.Symbol{g.Start()}; len(stack) > 0; {
		top, next := stack[len(stack)-1], g.End()
		stack = stack[:len(stack)-1]
		if len(input) > 0 {
			next = input[0]
		}
		if top.IsTerminal() {
			if top != next || len(input) == 0 {
				return true
			}
			input = input[1:]
			continue
		}
		rules := t.Cell(top, next)
		if len(rules) != 1 || t.Loops(top, next) {
			return len(rules) == 0
		}
		for _, x := range slices.Backward(g.Rule(rules[0]).Body) {
			stack = append(stack, x)
		}
	}
	return len(input) > 0
}
