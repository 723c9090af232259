package construct

import (
	"slices"

	"grepl/engine/language/internal/automaton"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/presburger"
)

// set builds a set-builder. One with variables for words is taken apart until what is left
// is one word, or a word and its mirror image, or powers.
func (b *builder) set(e *formula.Expr) symbol {
	if a := b.bounded(e, e, nil); a != none {
		return a
	}
	if len(e.Part().Free().Words) == 0 {
		return b.blocks(e, e)
	}
	if d := b.Automaton(e); d != nil {
		return b.regularSet(e, d)
	}
	s := b.newScheme(e)
	for _, rewrite := range []func(scheme) *formula.Expr{b.byCases, b.withPartSetApart} {
		if as := rewrite(s); as != nil {
			return b.rewritten(e, as)
		}
	}
	for _, build := range []func(*formula.Expr, scheme) symbol{b.oneWord, b.mirror} {
		if a := build(e, s); a != none {
			return a
		}
	}
	for _, rewrite := range []func(scheme) *formula.Expr{b.withRelationAsPattern, b.withPowers, b.withRegularApart} {
		if as := rewrite(s); as != nil {
			return b.rewritten(e, as)
		}
	}
	return none
}

// regularSet leaves the automaton out where the set is only a range.
func (b *builder) regularSet(e *formula.Expr, d *automaton.DFA) symbol {
	if language := e.Where.Range(e.Part().Name); language != nil && len(e.Where.Clauses()) == 1 {
		return b.language(language)
	}
	return b.regular(e, d)
}

// sortClauses separates the conditions on one word that are regular, and have no number, from the others.
func (b *builder) sortClauses(s scheme, name string) (regular *automaton.DFA, isPlain bool, others []*formula.Condition) {
	all := b.Automaton(formula.All(s.letters[name]))
	regular = all
	for _, c := range s.clauses {
		var d *automaton.DFA
		if len(c.Free().Numbers) == 0 {
			d = b.Satisfying(name, c)
		}
		if d != nil {
			regular = automaton.Product(b.Meter, regular, d, automaton.Both)
		} else {
			others = append(others, c)
		}
	}
	return regular, b.isSame(regular, all), others
}

// oneWord builds { w | … }, where the conditions that are not regular count letters, or name another language.
func (b *builder) oneWord(e *formula.Expr, s scheme) symbol {
	if len(s.items) != 1 || s.items[0].Op != formula.Variable {
		return none
	}
	w, letters := s.items[0], s.letters[s.items[0].Name]
	regular, isPlain, others := b.sortClauses(s, w.Name)
	if !isPlain {
		return b.filtered(e, b.language(s.with(s.items, others).expr()), regular)
	}
	if len(others) == 0 {
		return b.rewritten(e, formula.All(letters))
	}
	if f, ok := b.Counts(w.Name, formula.Join(formula.And, others...)); ok {
		return b.counted(e, letters, f)
	}
	if only := others[0]; len(others) == 1 {
		if only.Relation == formula.Member && only.Word.Op == formula.Variable {
			return b.rewritten(e, formula.Make(formula.Intersection, only.Other, formula.All(letters)))
		}
		if denied := only.Negated(); denied.Relation == formula.Member && denied.Word.Op == formula.Variable {
			return b.rewritten(e, formula.Make(formula.Difference, formula.All(letters), denied.Other))
		}
	}
	return b.everyPart(e, w.Name, letters, others)
}

// everyPart takes a bound on the total of every prefix or suffix, and perhaps a condition that the whole meets it exactly.
func (b *builder) everyPart(e *formula.Expr, name string, letters []string, clauses []*formula.Condition) symbol {
	at := slices.IndexFunc(clauses, func(c *formula.Condition) bool {
		return (c.Relation == formula.EveryPrefix || c.Relation == formula.EverySuffix) && c.Word.Op == formula.Variable
	})
	if at < 0 || len(e.Where.Free().Numbers) > 0 {
		return none
	}
	every := clauses[at]
	each, ok := b.Counts(every.Name, every.Parts[0])
	whole, okToo := b.Counts(name, formula.Join(formula.And, slices.Concat(clauses[:at], clauses[at+1:])...))
	if !ok || !okToo || len(each) != 1 || len(each[0]) != 1 || each[0][0].Kind != presburger.NotNegative || each[0][0].Constant != 0 {
		return none
	}
	weights, isClosed := each[0][0].Term, !b.Implies(each[0], whole)
	closed := presburger.Conjunction{presburger.Equal(weights, presburger.Number(0))}
	if isClosed && !(b.Implies(closed, whole) && len(b.And(whole, each)) == 1 && b.Implies(b.And(whole, each)[0], presburger.Formula{closed})) {
		return none
	}
	if every.Relation == formula.EveryPrefix {
		return b.prefixed(e, letters, weights, isClosed)
	}
	return b.reversal(e, b.prefixed(formula.Make(formula.Reverse, e), letters, weights, isClosed))
}

// mirror builds { w … wᴿ | … }, where the conditions on w are regular, and the middle does not depend on it.
func (b *builder) mirror(e *formula.Expr, s scheme) symbol {
	if len(s.items) < 2 {
		return none
	}
	name, isReversed := s.items[0].Bare()
	other, isOtherReversed := s.items[len(s.items)-1].Bare()
	if name == "" || name != other || isReversed == isOtherReversed {
		return none
	}
	d, _, others := b.sortClauses(s, name)
	inner := s.with(s.items[1:len(s.items)-1], others)
	if slices.Contains(inner.variables(), name) {
		return none
	}
	middle, ok := b.body(inner.expr())
	if isReversed {
		d = d.Reverse(b.Meter)
	}
	if !ok || d == nil {
		return none
	}
	heads := b.walk(d, func(letter, next symbol) body { return body{letter, next, letter} }, middle)
	return b.record(Step{method: byMirror, set: e, heads: heads})
}
