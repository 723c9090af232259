package construct

import (
	"maps"
	"slices"

	"grepl/engine/language/internal/formula"
)

// A scheme is a set-builder in pieces. It never changes.
type scheme struct {
	items   []*formula.Expr
	letters map[string][]string  // over which each word's variable runs
	clauses []*formula.Condition // all else that must hold
}

func (b *builder) newScheme(e *formula.Expr) scheme {
	s := scheme{items: e.Part().Factors(), letters: map[string][]string{}}
	for _, name := range e.Part().Free().Words {
		s.letters[name] = b.Letters
		if language := e.Where.Range(name); language != nil {
			s.letters[name] = language.Alphabet()
		}
	}
	for _, c := range inwards(e.Where, true).Clauses() {
		s.clauses = append(s.clauses, s.takeRange(c)...)
	}
	return s
}

// inwards gives a condition, or its opposite, with each "not" as far in as it goes.
func inwards(c *formula.Condition, holds bool) *formula.Condition {
	switch {
	case c.Relation == formula.Not:
		return inwards(c.Parts[0], !holds)
	case c.Relation == formula.And || c.Relation == formula.Or:
		var parts []*formula.Condition
		for _, part := range c.Parts {
			parts = append(parts, inwards(part, holds))
		}
		if (c.Relation == formula.And) == holds {
			return formula.Join(formula.And, parts...)
		}
		return formula.Join(formula.Or, parts...)
	case holds:
		return c
	}
	return c.Negated()
}

// takeRange moves a condition such as x y ∈ {a, b}⁺ into the letters of a new scheme, and gives what is left of it.
func (s scheme) takeRange(c *formula.Condition) []*formula.Condition {
	if c.Relation != formula.Member || c.Other.Op != formula.Star && c.Other.Op != formula.Plus {
		return []*formula.Condition{c}
	}
	letters, ok := c.Other.Part().Choices()
	isOutside := func(letter string) bool { return !slices.Contains(letters, letter) }
	if !ok || slices.ContainsFunc(c.Word.Alphabet(), isOutside) || c.Word.Has(func(e *formula.Expr) bool { return e.Op == formula.Power }) {
		return []*formula.Condition{c}
	}
	for _, name := range c.Word.Free().Words {
		s.letters[name] = slices.DeleteFunc(slices.Clone(s.letters[name]), isOutside)
	}
	if c.Other.Op == formula.Plus {
		return []*formula.Condition{formula.Compared(formula.LengthOf(c.Word), "≥", formula.Num(1))}
	}
	return nil
}

func (s scheme) with(items []*formula.Expr, clauses []*formula.Condition) scheme {
	return scheme{items, s.letters, clauses}
}

func (s scheme) pattern() *formula.Expr { return formula.Make(formula.Concat, s.items...) }

// expr puts the pieces together again.
func (s scheme) expr() *formula.Expr {
	if len(s.variables()) == 0 && len(s.clauses) == 0 {
		return s.pattern()
	}
	if len(s.items) == 1 && len(s.clauses) == 0 && s.items[0].Op == formula.Variable {
		return formula.All(s.letters[s.items[0].Name])
	}
	var ranges []*formula.Condition
	for _, name := range s.pattern().Free().Words {
		ranges = append(ranges, formula.Related(formula.Var(name), formula.Member, formula.All(s.letters[name])))
	}
	return formula.SetOf(s.pattern(), append(ranges, s.clauses...)...)
}

func listed(names formula.Names) []string { return slices.Concat(names.Words, names.Numbers) }

func (s scheme) variables() []string {
	return slices.Concat(listed(s.pattern().Free()), listed(formula.Join(formula.And, s.clauses...).Free()))
}

// fresh gives a scheme with one more variable, named by the first of some letters that is free. It stands for a word if it has letters.
func (s scheme) fresh(choices string, letters []string) (scheme, string) {
	taken := slices.Concat(s.variables(), slices.Collect(maps.Keys(s.letters)), s.expr().Alphabet())
	name := ""
	for i := 0; name == "" || slices.Contains(taken, name); i++ {
		name = string(choices[i%len(choices)])
		if round := i / len(choices); round > 0 {
			name = formula.Indexed(name, round)
		}
	}
	s.letters = maps.Clone(s.letters)
	s.letters[name] = letters
	return s, name
}

// freshWord gives a scheme with one more word's variable.
func (s scheme) freshWord(letters []string) (scheme, *formula.Expr) {
	s, name := s.fresh("uvstpqyz", letters)
	return s, formula.Var(name)
}

// replaced gives the scheme with a pattern in the place of a variable, or of its mirror image.
// The pattern must still run over the variable's letters.
func (s scheme) replaced(variable, value *formula.Expr) scheme {
	name, isReversed := variable.Bare()
	if isReversed {
		value = value.Mirror()
	}
	t := scheme{s.pattern().Put(name, value).Factors(), maps.Clone(s.letters), nil}
	for _, c := range s.clauses {
		t.clauses = append(t.clauses, c.Put(name, value))
	}
	t.clauses = append(t.clauses, t.takeRange(formula.Related(value, formula.Member, formula.All(s.letters[name])))...)
	return t
}

// put gives that as a set, with more conditions.
func (s scheme) put(variable, value *formula.Expr, more ...*formula.Condition) *formula.Expr {
	t := s.replaced(variable, value)
	return t.with(t.items, append(t.clauses, more...)).expr()
}
