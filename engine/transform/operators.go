// Finding the rules of operators, and giving each its binding power on either side.

package transform

import (
	"cmp"
	"slices"

	"grepl/engine/analysis"
)

// The shapes of an operator's rule.
const (
	binary  = "binary"
	prefix  = PrefixTier
	postfix = PostfixTier
)

// deepestOperator is how many rules down an operator is looked for, in a nonterminal that stands for it.
const deepestOperator = 3

// shapeOf tells E op E, op E and E op apart. Anything may stand between the operator and the far end,
// as in E [ E ]. It gives the symbol next to the left operand, or else the first; and that before the right operand.
func shapeOf(a symbol, b body) (shape string, front, back symbol) {
	switch n := len(b); {
	case n < 2:
	case n == 2 && b[0] == a && b[1] == a:
		return binary, Juxtaposition, Juxtaposition
	case b[0] == a && b[n-1] == a:
		return binary, b[1], b[n-2]
	case b[0] == a:
		return postfix, b[1], b[1]
	case b[n-1] == a:
		return prefix, b[0], b[n-2]
	}
	return "", a, a
}

// A binding is how strongly a rule holds the operand at each end. It is 0 at an end that has none.
// An operand between two operators goes to the stronger.
type binding struct{ left, right int }

// An operation is a rule of an operator.
type operation struct {
	body body
	tier int
	binding
}

// An operator is a symbol in one tier.
type operator struct {
	tier   int
	symbol symbol
}

// An operatorTable is the tiers, and which of their operators some rule has.
type operatorTable struct {
	tiers []Tier
	used  map[operator]bool
}

func (o operatorTable) lists(x symbol) bool {
	return slices.ContainsFunc(o.tiers, func(t Tier) bool { return slices.Contains(t.Operators, x) })
}

// find gives the tier of that shape which has x, and its binding.
func (o operatorTable) find(shape string, x symbol) (tier int, b binding, ok bool) {
	tier = slices.IndexFunc(o.tiers, func(t Tier) bool { return t.shape() == shape && slices.Contains(t.Operators, x) })
	if tier < 0 {
		return 0, b, false
	}
	o.used[operator{tier, x}] = true
	b = binding{2*tier + 2, 2*tier + 2}
	switch o.tiers[tier].Kind {
	case LeftTier:
		b.right++
	case RightTier:
		b.left++
	}
	return tier, b, true
}

// sortRules parts the alternatives of a into operations, operands, and those that no tier accounts for.
func (o operatorTable) sortRules(a symbol, alts []body) (operations []operation, operands, misfits []body) {
	for _, b := range alts {
		op, ok := o.classify(a, b)
		switch {
		case !ok:
			misfits = append(misfits, b)
		case op.binding == binding{}:
			operands = append(operands, b)
		default:
			operations = append(operations, op)
		}
	}
	return operations, operands, misfits
}

// classify finds a rule's binding, which is zero for an operand. It fails for a rule that no tier accounts for.
func (o operatorTable) classify(a symbol, b body) (op operation, ok bool) {
	shape, front, back := shapeOf(a, b)
	op.body = b
	switch shape {
	case "":
		return op, !slices.Equal(b, body{a})
	case postfix:
		op.tier, op.binding, ok = o.find(postfix, front)
		op.right = 0
		return op, ok
	case prefix:
		_, _, ok = o.find(GreedyTier, front)
		if ok {
			return op, true
		}
		op.tier, op.binding, ok = o.find(prefix, front)
		if !ok && len(b) > 2 { // V := E
			op.tier, op.right, ok = o.findBack(back)
		}
		op.left = 0
		return op, ok
	}
	op.tier, op.binding, ok = o.find(binary, front)
	if ok || len(b) <= 3 {
		return op, ok
	}
	// E . id := E holds its left operand as E . id does.
	op.tier, op.right, ok = o.findBack(back)
	if !ok {
		return op, false
	}
	_, selector, _ := o.find(postfix, front)
	op.left = cmp.Or(selector.left, 2*len(o.tiers)+2)
	return op, true
}

// findBack gives the binding of an operator that has an operand on its right, and something else on its left.
func (o operatorTable) findBack(x symbol) (tier, right int, ok bool) {
	if tier, _, ok := o.find(GreedyTier, x); ok {
		return tier, 0, true
	}
	for _, shape := range []string{binary, prefix} {
		if tier, b, ok := o.find(shape, x); ok {
			return tier, b.right, true
		}
	}
	return 0, 0, false
}

// expressions lists the nonterminals, first those that stand at both ends of some body, as E does in E + E.
func (e *editor) expressions() (order []symbol, binaries map[symbol]int) {
	order, binaries = e.order(), map[symbol]int{}
	corners := analysis.FindCorners(e.snapshot())
	for _, a := range order {
		for _, b := range e.alts[a] {
			if n := len(b); n > 1 && b[0] == b[n-1] && corners.Together(a, b[0]) {
				binaries[b[0]]++
			}
		}
	}
	slices.SortStableFunc(order, func(x, y symbol) int { return binaries[y] - binaries[x] })
	return order, binaries
}

// exposeOperations brings into a's own rules the operations that stand in other nonterminals,
// as in E -> Sum and Sum -> E + E.
func (e *editor) exposeOperations(a symbol, isOperator func(symbol) bool) {
	corners := analysis.FindCorners(e.snapshot())
	isPrefixed := func(b body) bool {
		shape, front, back := shapeOf(a, b)
		return shape == prefix && (isOperator(front) || isOperator(back))
	}
	hides := func(b body) bool {
		if len(b) == 0 || b[0] == a || b[0].IsTerminal() || slices.ContainsFunc(e.alts[b[0]], startsWith(b[0])) {
			return false
		}
		return corners.Together(a, b[0]) || len(b) == 1 && slices.ContainsFunc(e.alts[b[0]], isPrefixed)
	}
	for range e.alts {
		at := slices.IndexFunc(e.alts[a], hides)
		if at < 0 || !e.substitute(a, e.alts[a][at][0], false, outsideLoop) {
			return
		}
	}
}

// exposeOperators expands a nonterminal that stands for operators, as op does in E op E.
func (e *editor) exposeOperators(a symbol, isOperator func(symbol) bool) {
	var standsFor func(x symbol, depth int) bool
	standsFor = func(x symbol, depth int) bool {
		if depth == 0 || x == a || x.IsTerminal() || isOperator(x) {
			return false
		}
		return slices.ContainsFunc(e.alts[x], func(b body) bool {
			return len(b) > 0 && (isOperator(b[0]) || standsFor(b[0], depth-1))
		})
	}
	for range e.alts {
		step := substitutionStep{head: a, everywhere: true}
		for _, b := range e.alts[a] {
			shape, x, back := shapeOf(a, b)
			if shape == prefix && !isOperator(x) {
				x = back
			}
			if standsFor(x, deepestOperator) && (step.before == nil || x == step.expanded) {
				step.expanded, step.before = x, append(step.before, b)
			}
		}
		if step.before == nil {
			return
		}
		step.deltas = e.alts[step.expanded]
		e.expand(step)
		e.record(step)
	}
}
