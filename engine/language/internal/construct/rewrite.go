package construct

import (
	"maps"
	"slices"

	"grepl/engine/language/internal/formula"
)

// Each function here writes a set-builder in a simpler way, or gives nil.

// byCases splits a set on an "or".
func (b *builder) byCases(s scheme) *formula.Expr {
	for i, c := range s.clauses {
		free := c.Free()
		isRegular := len(free.Words) == 1 && len(free.Numbers) == 0 && b.Satisfying(free.Words[0], c) != nil
		if c.Relation != formula.Or || isRegular {
			continue
		}
		var cases []*formula.Expr
		for _, part := range c.Parts {
			cases = append(cases, s.with(s.items, slices.Concat(s.clauses[:i], part.Clauses(), s.clauses[i+1:])).expr())
		}
		return formula.Make(formula.Union, cases...)
	}
	return nil
}

// withPartSetApart makes a set of its own of the shortest run of the pattern that shares no variable with the rest.
func (b *builder) withPartSetApart(s scheme) *formula.Expr {
	for length := 1; length < len(s.items); length++ {
		for from := 0; from+length <= len(s.items) && b.Spend(100*len(s.items)); from++ {
			part := s.with(s.items[from:from+length], nil)
			rest := s.with(slices.Concat(s.items[:from], s.items[from+length:]), nil)
			if len(part.variables()) == 0 {
				continue
			}
			part.clauses, rest.clauses = linked(part.variables(), s.clauses)
			if !shares(part.variables(), rest.variables()) {
				rest.items = slices.Insert(rest.items, from, part.expr())
				return rest.expr()
			}
		}
	}
	return nil
}

func shares(names, others []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(others, name) })
}

// linked separates the clauses that bear on some variables, even by way of others, from the rest.
func linked(names []string, clauses []*formula.Condition) (own, rest []*formula.Condition) {
	for i, c := range clauses {
		if theirs := listed(c.Free()); shares(names, theirs) {
			own, rest = linked(slices.Concat(names, theirs), slices.Concat(clauses[:i], clauses[i+1:]))
			return append([]*formula.Condition{c}, own...), rest
		}
	}
	return nil, clauses
}

// withRegularApart takes the regular conditions on single words into an intersection. That is the
// same set only if a word can be cut in one way, as when letters that no variable has stand between them.
func (b *builder) withRegularApart(s scheme) *formula.Expr {
	var frame []*formula.Expr
	others, inWords := s.clauses, slices.Concat(slices.Collect(maps.Values(s.letters))...)
	for i, item := range s.items {
		name, _ := item.Bare()
		if item.Op == formula.Letter && !slices.Contains(inWords, item.Name) {
			frame = append(frame, item)
			continue
		}
		if name == "" || i > 0 && s.items[i-1].Op != formula.Letter {
			return nil
		}
		_, _, rest := b.sortClauses(s.with(nil, others), name)
		own := slices.DeleteFunc(slices.Clone(others), func(c *formula.Condition) bool { return slices.Contains(rest, c) })
		part := s.with([]*formula.Expr{formula.Var(name)}, own).expr()
		if item.Op == formula.Reverse {
			part = formula.Make(formula.Reverse, part)
		}
		frame, others = append(frame, part), rest
	}
	if len(others) == len(s.clauses) {
		return nil
	}
	return formula.Make(formula.Intersection, s.with(s.items, others).expr(), formula.Make(formula.Concat, frame...))
}

// withRelationAsPattern takes away a condition such as "x contains w" by writing x as u w v.
func (b *builder) withRelationAsPattern(s scheme) *formula.Expr {
	for i, c := range s.clauses {
		rest := s.with(s.items, slices.Concat(s.clauses[:i], s.clauses[i+1:]))
		holds := c.Relation != formula.Not
		if !holds {
			c = c.Negated()
		}
		if c.Other == nil {
			continue
		}
		sides := [][2]*formula.Expr{{c.Word.Flat(), c.Other.Flat()}}
		if c.Relation == formula.Same {
			sides = append(sides, [2]*formula.Expr{c.Other.Flat(), c.Word.Flat()})
		}
		for _, side := range sides {
			if as := rest.relationAsPattern(side[0], c.Relation, side[1], holds); as != nil {
				return as
			}
		}
	}
	return nil
}

// relationAsPattern puts in the place of a word the pattern that a relation asks of it, or gives nil.
func (s scheme) relationAsPattern(word *formula.Expr, r formula.Relation, other *formula.Expr, holds bool) *formula.Expr {
	name, isReversed := word.Bare()
	otherName, isOtherReversed := other.Bare()
	switch {
	case name == "":
		return nil
	case r == formula.Same && name == otherName && isReversed != isOtherReversed:
		return s.palindromes(formula.Var(name), holds)
	case slices.Contains(other.Free().Words, name):
		return nil
	case r == formula.Same && !holds && otherName != "":
		return s.differing(word, other)
	case !holds:
		return nil
	case r == formula.Member:
		return s.rangeAsPattern(word, other)
	}
	s, before := s.freshWord(s.letters[name])
	s, after := s.freshWord(s.letters[name])
	parts := map[formula.Relation][]*formula.Expr{
		formula.Same: {other}, formula.Contains: {before, other, after}, formula.StartsWith: {other, after}, formula.EndsWith: {before, other},
	}
	return s.put(word, formula.Make(formula.Concat, parts[r]...))
}

// rangeAsPattern takes a range such as {a, b}* a {a, b}*, with a variable for each part that is not a letter.
func (s scheme) rangeAsPattern(word, language *formula.Expr) *formula.Expr {
	if language.Op != formula.Concat && language.Op != formula.Letter {
		return nil
	}
	var parts []*formula.Expr
	var ranges []*formula.Condition
	for _, part := range language.Items() {
		if part.Op != formula.Letter {
			own := part
			s, part = s.freshWord(own.Alphabet())
			ranges = append(ranges, formula.Related(part, formula.Member, own))
		}
		parts = append(parts, part)
	}
	return s.put(word, formula.Make(formula.Concat, parts...), ranges...)
}

// palindromes writes a palindrome as u uᴿ or u a uᴿ, and any other word as u a v b uᴿ.
func (s scheme) palindromes(w *formula.Expr, holds bool) *formula.Expr {
	letters := s.letters[w.Name]
	s, u := s.freshWord(letters)
	s, v := s.freshWord(letters)
	var middles []*formula.Expr
	if holds {
		middles = append(middles, formula.Word())
	}
	for _, first := range letters {
		if holds {
			middles = append(middles, formula.Word(first))
		}
		for _, last := range letters {
			if !holds && first != last {
				middles = append(middles, formula.Make(formula.Concat, formula.Word(first), v, formula.Word(last)))
			}
		}
	}
	var cases []*formula.Expr
	for _, middle := range middles {
		cases = append(cases, s.put(w, formula.Make(formula.Concat, u, middle, u.Mirror())))
	}
	return formula.Make(formula.Union, cases...)
}

// differing writes two different words as having different lengths, or different letters at one place.
func (s scheme) differing(x, y *formula.Expr) *formula.Expr {
	xName, _ := x.Bare()
	yName, _ := y.Bare()
	if xName == yName {
		return nil
	}
	lengths := formula.Compared(formula.LengthOf(formula.Var(xName)), "≠", formula.LengthOf(formula.Var(yName)))
	cases := []*formula.Expr{s.with(s.items, append(slices.Clone(s.clauses), lengths)).expr()}
	s, xBefore := s.freshWord(s.letters[xName])
	s, xAfter := s.freshWord(s.letters[xName])
	s, yBefore := s.freshWord(s.letters[yName])
	s, yAfter := s.freshWord(s.letters[yName])
	samePlace := formula.Compared(formula.LengthOf(xBefore), "=", formula.LengthOf(yBefore))
	for _, first := range s.letters[xName] {
		for _, second := range s.letters[yName] {
			if first != second {
				both := s.replaced(x, formula.Make(formula.Concat, xBefore, formula.Word(first), xAfter))
				cases = append(cases, both.put(y, formula.Make(formula.Concat, yBefore, formula.Word(second), yAfter), samePlace))
			}
		}
	}
	return formula.Make(formula.Union, cases...)
}

// differentHalves gives the words that are not in { w w | w ∈ Σ* }, or not in { w wᴿ | w ∈ Σ* }.
func (b *builder) differentHalves(e *formula.Expr) *formula.Expr {
	if e.Op != formula.Builder {
		return nil
	}
	s := b.newScheme(e)
	if len(s.items) != 2 || len(s.clauses) > 0 || s.items[0].Op != formula.Variable {
		return nil
	}
	x := s.items[0]
	name, isReversed := s.items[1].Bare()
	if name != x.Name {
		return nil
	}
	foreign := formula.Make(formula.Difference, formula.All(b.Letters), formula.All(s.letters[name]))
	s, y := s.freshWord(s.letters[name])
	second := y
	if isReversed {
		second = y.Mirror()
	}
	// Such a word has a letter from outside Σ, or an odd length, or two halves that do not match.
	isOdd := formula.Compared(formula.LengthOf(x).Mod(2), "=", formula.Num(1))
	areHalves := formula.Compared(formula.LengthOf(x), "=", formula.LengthOf(y))
	differ := formula.Related(x, formula.Same, second).Negated()
	odd := s.with([]*formula.Expr{x}, []*formula.Condition{isOdd})
	halves := s.with([]*formula.Expr{x, y}, []*formula.Condition{areHalves, differ})
	return formula.Make(formula.Union, odd.expr(), halves.expr(), foreign)
}
