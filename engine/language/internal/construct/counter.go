package construct

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/automaton"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/presburger"
)

// A condition such as #a(w) = 2 #b(w) gives each letter a weight, and asks for a total.
// As a word is read, its total moves by the weight of one letter at a time. So a word whose
// total is further from 0 than any one weight has a prefix whose total is nearer, and can be cut there.

// A counter makes the rules for the words over some letters, by their totals.
type counter struct {
	*draft
	alphabet []int // the letters in use
	weights  []int // by letter
	isShort  bool  // every weight is 1, 0 or -1, and the textbook's short rules are wanted
	heads    []symbol
	totals   []int
	least    map[int]symbol
}

func (b *builder) newCounter(letters []string, weights presburger.Term) *counter {
	c := &counter{draft: b.draft, weights: make([]int, len(b.Letters)), isShort: !b.plain, least: map[int]symbol{}}
	for i, letter := range b.Letters {
		if slices.Contains(letters, letter) {
			c.alphabet, c.weights[i] = append(c.alphabet, i), weights.Factor(i)
			c.isShort = c.isShort && max(c.weights[i], -c.weights[i]) <= 1
		}
	}
	return c
}

// counted builds the words over some letters whose counts satisfy a formula.
func (b *builder) counted(e *formula.Expr, letters []string, f presburger.Formula) symbol {
	if len(f) == 1 {
		return b.countedCase(e, letters, f[0])
	}
	a := b.nonterminal()
	for _, conjunction := range f {
		one := b.countedCase(nil, letters, conjunction)
		if one == none {
			return none
		}
		b.add(a, one)
	}
	return b.record(Step{method: byTotals, set: e, heads: []symbol{a}})
}

// countedCase takes constraints that are regular, with one or two bounds on one total.
func (b *builder) countedCase(e *formula.Expr, letters []string, c presburger.Conjunction) symbol {
	var bounds presburger.Conjunction
	all := b.Automaton(formula.All(letters))
	filter := all
	for _, k := range c {
		if d := b.Tally(k); d != nil {
			filter = automaton.Product(b.Meter, filter, d, automaton.Both)
		} else {
			bounds = append(bounds, k)
		}
	}
	if filter == nil {
		return none
	}
	bounds = b.withoutImplied(bounds)
	if len(bounds) == 0 {
		return b.regular(e, filter)
	}
	counter := b.newCounter(letters, bounds[0].Term)
	least, most := -bounds[0].Constant, -bounds[0].Constant
	var a symbol
	switch {
	case len(bounds) == 1 && bounds[0].Kind == presburger.NotNegative:
		a = counter.atLeast(least)
	case len(bounds) == 1:
		a = counter.between(least, most)
	case len(bounds) == 2 && bounds[0].Plus(bounds[1].Term).IsConstant() && bounds[0].Kind == presburger.NotNegative && bounds[1].Kind == presburger.NotNegative:
		a = counter.between(least, bounds[1].Constant)
	default:
		return none
	}
	step := Step{method: byBalance, heads: append([]symbol{a}, counter.heads...), weights: counter.weights, totals: counter.totals}
	if b.isSame(filter, all) {
		step.set = e
		return b.record(step)
	}
	return b.filtered(e, b.record(step), filter)
}

// withoutImplied drops each constraint that follows from the others, as the sign of a difference does from its value.
func (b *builder) withoutImplied(c presburger.Conjunction) presburger.Conjunction {
	for i := len(c) - 1; i >= 0 && len(c) > 1; i-- {
		if others := slices.Concat(c[:i], c[i+1:]); b.Implies(others, presburger.Formula{{c[i]}}) {
			c = others
		}
	}
	return c
}

func (b *builder) isSame(d, other *automaton.DFA) bool {
	differs := automaton.Product(b.Meter, d, other, func(first, second bool) bool { return first != second })
	return differs != nil && differs.IsDead(0)
}

// step gives the greatest weight in one direction, which is 1 or -1.
func (c *counter) step(direction int) int {
	return max(direction*slices.Max(c.weights), direction*slices.Min(c.weights))
}

// exactly gives the nonterminal for the words of one total.
func (c *counter) exactly(total int) symbol {
	if i := slices.Index(c.totals, total); i >= 0 {
		return c.heads[i]
	}
	a := c.nonterminal()
	c.heads, c.totals = append(c.heads, a), append(c.totals, total)
	direction := max(min(total, 1), -1)
	switch {
	case !c.meter.Spend(1000 + len(c.totals)):
	case direction*total > c.step(direction):
		for first := 1; first <= c.step(direction); first++ {
			c.add(a, c.exactly(direction*first), c.exactly(total-direction*first))
		}
	case c.isShort && total != 0:
		for _, x := range c.weighing(total) {
			c.add(a, c.exactly(0), x, c.exactly(0))
		}
	case c.isShort:
		c.addBalanced(a)
	default:
		for _, letter := range c.alphabet {
			c.add(a, grammar.Terminal(letter), c.exactly(total-c.weights[letter]))
		}
	}
	if total == 0 {
		c.add(a)
	}
	return a
}

// addBalanced pairs the first letter with the one that first brings the total back to 0.
func (c *counter) addBalanced(a symbol) {
	for _, letter := range c.alphabet {
		if c.weights[letter] == 0 {
			c.add(a, grammar.Terminal(letter), a)
			continue
		}
		for _, partner := range c.weighing(-c.weights[letter]) {
			c.add(a, grammar.Terminal(letter), a, partner, a)
		}
	}
}

// weighing lists the letters of one weight.
func (c *counter) weighing(weight int) (letters []symbol) {
	for _, letter := range c.alphabet {
		if c.weights[letter] == weight {
			letters = append(letters, grammar.Terminal(letter))
		}
	}
	return letters
}

func (c *counter) between(least, most int) symbol {
	if least == most {
		return c.exactly(least)
	}
	a := c.nonterminal()
	for total := least; total <= most && c.meter.Spend(10); total++ {
		c.add(a, c.exactly(total))
	}
	return a
}

// atLeast cuts a word with a positive total after its first prefix that has one.
func (c *counter) atLeast(total int) symbol {
	if a, ok := c.least[total]; ok {
		return a
	}
	a := c.nonterminal()
	c.least[total] = a
	if !c.meter.Spend(1000) {
		return a
	}
	for exact := total; exact <= 0 && c.meter.Spend(10); exact++ {
		c.add(a, c.exactly(exact))
	}
	if c.isShort {
		for _, x := range c.weighing(1) {
			c.add(a, c.exactly(0), x, c.atLeast(max(total-1, 0)))
		}
		return a
	}
	for first := 1; first <= c.step(1); first++ {
		c.add(a, c.exactly(first), c.atLeast(max(total-first, 0)))
	}
	return a
}

// prefixed builds the words in which no prefix has a negative total, and the whole has 0 if it is to be closed.
// No letter may weigh less than -1. Each letter is paired with those that first take the total down again.
func (b *builder) prefixed(e *formula.Expr, letters []string, weights presburger.Term, isClosed bool) symbol {
	c := b.newCounter(letters, weights)
	if slices.Min(c.weights) < -1 {
		return none
	}
	a := b.nonterminal()
	for _, letter := range c.alphabet {
		bodies := []body{{grammar.Terminal(letter), a}}
		for open := c.weights[letter]; open >= 0 && b.Spend(10*len(bodies)); open-- {
			var longer []body
			for _, symbols := range bodies {
				if open == 0 || !isClosed {
					b.add(a, symbols...)
				}
				for _, partner := range c.weighing(-1) {
					longer = append(longer, slices.Concat(symbols, body{partner, a}))
				}
			}
			bodies = longer
		}
	}
	b.add(a)
	return b.record(Step{method: byPrefixes, set: e, heads: []symbol{a}, weights: c.weights})
}
