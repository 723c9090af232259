package formula

import (
	"fmt"
	"slices"
)

// builder reads { pattern | conditions }, from after the opening brace.
func (r *reader) builder() *Expr {
	start := r.peek().at
	pattern := r.union(false)
	for r.next < r.scope.bar && r.take(",") {
		pattern = Make(Union, pattern, r.union(false))
	}
	var conditions []*Condition
	if r.take("∈") {
		conditions = append(conditions, Related(pattern, Member, r.language()))
	}
	if r.next != r.scope.bar {
		r.unexpected("a bar")
	}
	if r.peek().is("for") || r.take("|", ":", ";", ",", "where", "such that", "with") {
		conditions = append(conditions, r.clauses())
	}
	if !r.take("}") {
		r.unexpected("a comma, \"and\", \"or\" or }")
	}
	where := Join(And, conditions...)
	r.checkDefinitions(where)
	e := unfolded(pattern, where)
	if e.Part().Has(func(part *Expr) bool { return part.Op == Union && len(part.Free().Words) > 0 }) {
		refuse(start, "a word's variable cannot stand in one of several alternatives; write a union of two sets")
	}
	e = r.withRanges(e)
	r.checkNumbers(e)
	r.checkWords(e, start)
	return e
}

// language reads what follows an ∈.
func (r *reader) language() *Expr {
	at := r.peek().at
	e := r.union(false)
	if !e.Free().None() {
		refuse(at, "the set after ∈ cannot depend on a variable; write { u | u = … } with an equation")
	}
	return e
}

// checkDefinitions notes a letter such as the y of w = x y, if w cannot have it. It was probably meant as a variable.
func (r *reader) checkDefinitions(where *Condition) {
	for _, c := range where.Clauses() {
		if c.Relation != Same || c.Word.Op != Variable || where.Range(c.Word.Name) == nil {
			continue
		}
		allowed := where.Range(c.Word.Name).Alphabet()
		for _, name := range c.Other.Alphabet() {
			if !slices.Contains(allowed, name) {
				r.note(fmt.Sprintf("%s was read as a terminal, which %s cannot have; if it stands for a word, add a condition such as %s ∈ {a, b}*", name, c.Word.Name, name))
			}
		}
	}
}

// unfolded puts each definition such as w = aⁿ bⁿ or w = x y into the pattern.
func unfolded(pattern *Expr, where *Condition) *Expr {
	clauses := where.Clauses()
	for i, c := range clauses {
		if c.Relation != Same || c.Word.Op != Variable {
			continue
		}
		name, own, theirs := c.Word.Name, pattern.Free().Words, c.Other.Free()
		isNew := func(word string) bool { return !slices.Contains(own, word) }
		if isNew(name) || slices.Contains(theirs.Words, name) || len(theirs.Numbers) == 0 && !slices.ContainsFunc(theirs.Words, isNew) {
			continue
		}
		var rest []*Condition
		for _, other := range slices.Concat(clauses[:i], clauses[i+1:]) {
			rest = withOnce(rest, spread(other.Put(name, c.Other)).Clauses()...)
		}
		return unfolded(pattern.Put(name, c.Other), Join(And, rest...))
	}
	return SetOf(pattern, where)
}

// spread turns x y ∈ Σ* into x ∈ Σ* and y ∈ Σ*.
func spread(c *Condition) *Condition {
	if c.Relation != Member || c.Other.Op != Star {
		return c
	}
	alphabet, ok := c.Other.Part().Choices()
	if !ok || slices.ContainsFunc(c.Word.Alphabet(), func(name string) bool { return !slices.Contains(alphabet, name) }) {
		return c
	}
	var each []*Condition
	for _, name := range c.Word.Free().Words {
		each = append(each, Related(Var(name), Member, c.Other))
	}
	return Join(And, each...)
}

// withRanges lets each word's variable that has no range run over all words.
func (r *reader) withRanges(e *Expr) *Expr {
	var ranges []*Condition
	for _, name := range e.Part().Free().Words {
		if e.Where.Range(name) != nil {
			continue
		}
		if r.Alphabet == nil {
			refuse(r.scope.places[name], "nothing says what %s is made of; add a condition such as %s ∈ {a, b}* after a comma, or give an alphabet", name, name)
		}
		ranges = append(ranges, Related(Var(name), Member, All(r.Alphabet)))
	}
	return SetOf(e.Part(), append(ranges, e.Where)...)
}

// checkNumbers refuses a variable that stands in no exponent, unless it plainly means "for some".
func (r *reader) checkNumbers(e *Expr) {
	inPattern, introduced := e.Part().Free().Numbers, slices.Clone(r.scope.declared)
	var negated []string
	e.Where.each(func(c *Condition) {
		switch {
		case c.Relation == Compare && c.Sign == "=":
			introduced = append(introduced, c.Free().Numbers...)
		case c.Relation == Not || c.Relation == EveryPrefix || c.Relation == EverySuffix:
			negated = append(negated, c.Free().Numbers...)
		}
	})
	for _, name := range e.Where.Free().Numbers {
		switch at := r.scope.places[name]; {
		case slices.Contains(inPattern, name):
		case slices.Contains(e.Part().Alphabet(), name):
			refuse(at, "%s is a terminal here, and a number in a condition; write #%s(w) for how often it occurs", name, name)
		case !slices.Contains(introduced, name) || slices.Contains(negated, name):
			refuse(at, "%s stands in no exponent, so its value is not clear; say \"for some %s\" outside any \"not\", or use mod", name, name)
		}
	}
}

// checkWords refuses a condition on a word that the pattern does not fix, or on a letter that no word has.
func (r *reader) checkWords(e *Expr, start int) {
	for _, name := range slices.Concat(e.Where.Free().Words, e.Part().Free().Words) {
		if !e.Part().fixes(name) {
			refuse(r.scope.places[name], "%s is no part of the word on the left of the bar; only an equation such as w = x xᴿ, outside any \"not\" or \"or\", can bring in a new word", name)
		}
	}
	alphabet := slices.Concat(e.Alphabet(), r.Alphabet)
	checkLetters := func(names []string) {
		for _, name := range names {
			if !slices.Contains(alphabet, name) {
				refuse(r.scope.places[name], "%s is in no word of this set, so grepl cannot read this condition; if it stands for a word, add a condition such as %s ∈ {a, b}*", name, name)
			}
		}
	}
	checkWord := func(word *Expr) {
		if word == nil {
			return
		}
		if !word.IsWord() {
			refuse(start, "a condition of this set needs one word, and has a pattern for many; write w ∈ { … } for that")
		}
		checkLetters(word.Alphabet())
	}
	var checkTerm func(*Term)
	checkTerm = func(t *Term) {
		if t != nil {
			checkLetters(t.Of)
			checkWord(t.Word)
			checkTerm(t.Left)
			checkTerm(t.Right)
		}
	}
	e.Where.each(func(c *Condition) {
		checkTerm(c.Left)
		checkTerm(c.Right)
		checkWord(c.Word)
		if c.Relation != Member {
			checkWord(c.Other)
		}
	})
	e.Part().eachOwn(func(part *Expr) { checkTerm(part.Times) })
}

// eachOwn visits the parts of a pattern, but not those of the sets within it.
func (e *Expr) eachOwn(visit func(*Expr)) {
	if e.Op != Builder {
		visit(e)
		for _, part := range e.Parts {
			part.eachOwn(visit)
		}
	}
}

// fixes reports whether a variable is a part of the pattern's word, and not only of an exponent.
func (e *Expr) fixes(name string) (found bool) {
	e.eachOwn(func(part *Expr) { found = found || part.Op == Variable && part.Name == name })
	return found
}

// IsWord reports whether e is one word, once its words' variables are known.
func (e *Expr) IsWord() bool {
	return !e.Has(func(part *Expr) bool {
		isFixedPower := part.Op == Power && part.Times.Operation == Number && part.Times.Value >= 0
		return !isFixedPower && !slices.Contains([]Op{Letter, Variable, Concat, Reverse}, part.Op)
	})
}
