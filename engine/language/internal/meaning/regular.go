package meaning

import (
	"slices"

	"grepl/engine/language/internal/automaton"
	"grepl/engine/language/internal/formula"
)

// Automaton gives the minimal automaton of a language, or nil if it is not plainly regular.
func (in Interpreter) Automaton(e *formula.Expr) *automaton.DFA {
	switch e.Op {
	case formula.Intersection:
		return automaton.Product(in.Meter, in.Automaton(e.Parts[0]), in.Automaton(e.Parts[1]), automaton.Both)
	case formula.Difference:
		return automaton.Product(in.Meter, in.Automaton(e.Parts[0]), in.Automaton(e.Parts[1]), automaton.OnlyFirst)
	case formula.Reverse:
		return in.Automaton(e.Part()).Reverse(in.Meter)
	case formula.Builder:
		if e.Part().Op != formula.Variable {
			return nil
		}
		return in.Satisfying(e.Part().Name, e.Where)
	case formula.Derived:
		if n, ok := automaton.FromGrammar(e.Grammar, in.Letters); ok {
			return n.Minimal(in.Meter, 0, 1, len(in.Letters))
		}
		return nil
	case formula.Described:
		return nil
	}
	n := &automaton.NFA{}
	from, to := n.Add(), n.Add()
	if !in.connect(n, e, from, to) {
		return nil
	}
	return n.Minimal(in.Meter, from, to, len(in.Letters))
}

// connect lets the words of a language lead from one state to another (Thompson, 1968).
func (in Interpreter) connect(n *automaton.NFA, e *formula.Expr, from, to int) bool {
	if !in.Spend(200) {
		return false
	}
	switch e.Op {
	case formula.Letter:
		if letter := slices.Index(in.Letters, e.Name); letter >= 0 {
			n.Move(from, letter, to)
		}
		return true
	case formula.Union:
		return !slices.ContainsFunc(e.Parts, func(part *formula.Expr) bool { return !in.connect(n, part, from, to) })
	case formula.Concat:
		return in.connectAll(n, e.Parts, from, to)
	case formula.Power:
		times := in.constant(e.Times)
		return times < 0 || in.Spend(times) && in.connectAll(n, slices.Repeat(e.Parts, times), from, to)
	case formula.Star, formula.Plus:
		before, after := n.Add(), n.Add()
		n.Link(from, before)
		n.Link(after, before)
		n.Link(after, to)
		if e.Op == formula.Star {
			n.Link(from, to)
		}
		return in.connect(n, e.Part(), before, after)
	}
	d := in.Automaton(e)
	if d != nil {
		n.Link(n.Then(from, d), to)
	}
	return d != nil
}

func (in Interpreter) connectAll(n *automaton.NFA, parts []*formula.Expr, from, to int) bool {
	for _, part := range parts {
		next := n.Add()
		if !in.connect(n, part, from, next) {
			return false
		}
		from = next
	}
	n.Link(from, to)
	return true
}

// Satisfying gives the automaton of the words that satisfy a condition on one variable,
// or nil if that is not plainly regular. A number that is free in it may have any value.
func (in Interpreter) Satisfying(name string, c *formula.Condition) *automaton.DFA {
	if slices.ContainsFunc(c.Free().Words, func(word string) bool { return word != name }) {
		return nil
	}
	if c.IsArithmetic() {
		return in.counting(name, c)
	}
	if c.Relation == formula.And {
		return in.satisfyingAll(name, c.Parts)
	}
	if len(c.Free().Numbers) > 0 {
		return nil
	}
	switch c.Relation {
	case formula.Not:
		return in.Satisfying(name, c.Parts[0]).Complement()
	case formula.Or:
		d := automaton.Everything(len(in.Letters)).Complement()
		for _, part := range c.Parts {
			d = automaton.Product(in.Meter, d, in.Satisfying(name, part), automaton.Either)
		}
		return d
	}
	own, isReversed := c.Word.Flat().Bare()
	d := in.related(c)
	if own == "" {
		return nil
	}
	if isReversed {
		return d.Reverse(in.Meter)
	}
	return d
}

// satisfyingAll keeps the arithmetic together, as its clauses may share a number.
func (in Interpreter) satisfyingAll(name string, clauses []*formula.Condition) *automaton.DFA {
	var arithmetic []*formula.Condition
	d := automaton.Everything(len(in.Letters))
	for _, clause := range clauses {
		if clause.IsArithmetic() {
			arithmetic = append(arithmetic, clause)
		} else {
			d = automaton.Product(in.Meter, d, in.Satisfying(name, clause), automaton.Both)
		}
	}
	return automaton.Product(in.Meter, d, in.counting(name, formula.Join(formula.And, arithmetic...)), automaton.Both)
}

// related gives the automaton for what a condition asks of its word, or nil if that depends on another variable.
func (in Interpreter) related(c *formula.Condition) *automaton.DFA {
	all := formula.All(in.Letters)
	if c.Relation == formula.EveryPrefix || c.Relation == formula.EverySuffix {
		if len(c.Free().Numbers) > 0 {
			return nil
		}
		return in.every(in.Satisfying(c.Name, c.Parts[0]), c.Relation)
	}
	switch {
	case !c.Other.Free().None():
		return nil
	case c.Relation == formula.Contains:
		return in.Automaton(formula.Make(formula.Concat, all, c.Other, all))
	case c.Relation == formula.StartsWith:
		return in.Automaton(formula.Make(formula.Concat, c.Other, all))
	case c.Relation == formula.EndsWith:
		return in.Automaton(formula.Make(formula.Concat, all, c.Other))
	}
	return in.Automaton(c.Other)
}

// every accepts the words of which d accepts every prefix, or every suffix.
func (in Interpreter) every(d *automaton.DFA, parts formula.Relation) *automaton.DFA {
	if d == nil {
		return nil
	}
	if parts == formula.EverySuffix {
		return in.every(d.Reverse(in.Meter), formula.EveryPrefix).Reverse(in.Meter)
	}
	next := func(state int32, letter int) int32 {
		if !d.Accepts[state] {
			return state
		}
		return d.Next[state][letter]
	}
	return automaton.Explore(in.Meter, len(in.Letters), 0, next, func(state int32) bool { return d.Accepts[state] })
}
