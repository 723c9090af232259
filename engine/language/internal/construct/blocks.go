package construct

import (
	"slices"
	"strconv"

	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/language/internal/presburger"
	"grepl/engine/language/internal/semilinear"
	"grepl/engine/limit"
)

// blocks builds e by way of a set-builder whose variables are all numbers. Each part of the
// pattern that is a whole language, as in {a, b}ⁿ cⁿ, counts as one letter until the rules are made.
func (b *builder) blocks(e, set *formula.Expr) symbol {
	standIns := map[symbol]symbol{}
	var spell func(part *formula.Expr) *formula.Expr
	spell = func(part *formula.Expr) *formula.Expr {
		if _, isWord := part.Spelling(); isWord {
			return part
		}
		if part.Op == formula.Power {
			return formula.Raised(spell(part.Part()), part.Times)
		}
		if part.Op == formula.Concat || !part.Free().None() {
			var parts []*formula.Expr
			for _, each := range part.Parts {
				parts = append(parts, spell(each))
			}
			return formula.Make(part.Op, parts...)
		}
		a := b.language(part)
		name := "\x00" + strconv.Itoa(int(a))
		standIns[b.terminal(name)] = a
		return formula.Word(name)
	}
	spelt := formula.SetOf(spell(set.Part().Flat()), set.Where)
	for _, a := range standIns {
		if a == none {
			return none
		}
	}
	return b.bounded(e, spelt, standIns)
}

// bounded builds e by way of a bounded language, and then puts nonterminals for some of its letters.
func (b *builder) bounded(e, spelt *formula.Expr, standIns map[symbol]symbol) symbol {
	set, ok := b.Bounded(spelt)
	if !ok {
		return none
	}
	finder := semilinear.Finder{Meter: b.Meter}
	var patterns []semilinear.Pattern
	for _, p := range set {
		patterns = append(patterns, linearSets(finder, p)...)
	}
	a := b.nonterminal()
	for _, p := range b.nestable(finder, finder.TidyPatterns(patterns)) {
		n := nester{b.draft, p.Blocks, slices.Clone(p.Base), slices.Clone(p.Periods)}
		b.add(a, n.between(0, len(p.Blocks)-1)...)
	}
	small := b.tidy(a)
	heads := small.reachable(a)
	derived := b.Derive(small.grammar(a, small.names(heads)))
	if derived == nil || !b.Equal(derived.Claims[derived.Grammar.Start()], set) {
		return none
	}
	for _, head := range heads {
		b.bodies[head] = nil
		for _, symbols := range small.bodies[head] {
			b.add(head, renamed(symbols, standIns)...)
		}
	}
	return b.record(Step{method: byBlocks, set: e, heads: heads})
}

// nestable splits the patterns until rules can count them, and drops those that the others
// cover. It leaves out any that it cannot split, so the result may lack words.
func (b *builder) nestable(finder semilinear.Finder, patterns []semilinear.Pattern) []semilinear.Pattern {
	var nested []semilinear.Pattern
	for _, p := range patterns {
		parts, _ := finder.Nest(p.Linear)
		for _, part := range parts {
			nested = append(nested, semilinear.Pattern{Blocks: p.Blocks, Linear: part})
		}
	}
	nested = finder.TidyPatterns(nested)
	const mostCompared = 12
	for i := len(nested) - 1; i >= 0 && len(nested) <= mostCompared; i-- {
		if others := slices.Concat(nested[:i], nested[i+1:]); b.Includes(meaning.SetOf(others), meaning.SetOf(nested[i:i+1])) {
			nested = others
		}
	}
	return nested
}

// linearSets solves a piece's constraints, each made an equation by one more variable.
func linearSets(finder semilinear.Finder, p bounded.Piece) (patterns []semilinear.Pattern) {
	p = p.Merged()
	where, possible := presburger.Solver{Meter: finder.Meter}.Tidy(p.Where)
	if !possible {
		return nil
	}
	constants := make(semilinear.Vector, len(where))
	columns := make([]semilinear.Vector, p.Variables)
	for i, k := range where {
		constants[i] = k.Constant
		for x := range p.Variables {
			columns[x] = append(columns[x], k.Factor(x))
		}
		if k.Kind != presburger.Zero {
			slack := make(semilinear.Vector, len(where))
			slack[i] = -max(k.Modulus, 1)
			columns = append(columns, slack)
		}
	}
	var blocks []semilinear.Block
	var fixed semilinear.Vector
	for _, power := range p.Powers {
		blocks, fixed = append(blocks, power.Word), append(fixed, power.Times.Constant)
	}
	exponents := func(values semilinear.Vector) (v semilinear.Vector) {
		for _, power := range p.Powers {
			v = append(v, power.Times.At(values)-power.Times.Constant)
		}
		return v
	}
	for _, solutions := range finder.Solutions(columns, constants) {
		pattern := semilinear.Pattern{Blocks: blocks, Linear: solutions.Map(exponents)}
		pattern.Base = pattern.Base.Plus(1, fixed)
		patterns = append(patterns, pattern)
	}
	return patterns
}

// A nester makes rules of a pattern whose periods do not cross. It uses up the base and the periods as it goes.
type nester struct {
	*draft
	blocks  []semilinear.Block
	base    semilinear.Vector
	periods []semilinear.Vector
}

// between gives a body for the blocks from one to another. The widest period that starts
// at a block is a rule A -> u A v, and all that lies within it comes in the middle.
func (n *nester) between(first, last int) body {
	symbols := body{}
	for at := first; at <= last && n.meter.Spend(10); {
		end := -1
		for _, period := range n.periods {
			if touched := period.Support(); touched[0] == at && touched[len(touched)-1] <= last {
				end = max(end, touched[len(touched)-1])
			}
		}
		if end < 0 {
			symbols = append(symbols, n.power(at, n.base[at])...)
			n.base[at] = 0
			at++
			continue
		}
		symbols = append(symbols, n.loop(at, end))
		at = end
	}
	return symbols
}

// loop gives a nonterminal the periods that touch no blocks but two.
func (n *nester) loop(left, right int) symbol {
	a := n.nonterminal()
	n.periods = slices.DeleteFunc(n.periods, func(period semilinear.Vector) bool {
		if slices.ContainsFunc(period.Support(), func(at int) bool { return at != left && at != right }) {
			return false
		}
		symbols := append(n.power(left, period[left]), a)
		if right != left {
			symbols = append(symbols, n.power(right, period[right])...)
		}
		n.add(a, symbols...)
		return true
	})
	middle := n.between(left, right)
	n.add(a, middle...)
	return a
}

func (n *nester) power(block, times int) (symbols body) {
	n.meter.Stop(limit.SentenceLength.Check(times * len(n.blocks[block])))
	if n.meter.Err() != nil {
		return nil
	}
	for _, letter := range slices.Repeat(n.blocks[block], times) {
		symbols = append(symbols, n.terminal(letter))
	}
	return symbols
}
