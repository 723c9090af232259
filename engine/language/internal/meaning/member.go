package meaning

import (
	"maps"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/presburger"
	"grepl/engine/parse"
)

// This file follows the definition of each operator. What has no variables is matched once
// at each place. A set-builder tries each way to cut the word, and leaves its numbers to arithmetic.

// Accepts reports whether a language has a word.
func (in Interpreter) Accepts(e *formula.Expr, word []string) bool {
	m := &matcher{Interpreter: in, word: word}
	return m.spans(e, 0, len(word))
}

type matcher struct {
	Interpreter
	word  []string
	known map[start][]int
}

type start struct {
	e    *formula.Expr
	from int
}

// spans reports whether a language has the part of the word between two places.
func (m *matcher) spans(e *formula.Expr, from, to int) bool {
	if !m.Spend(5) {
		return false
	}
	part := m.word[from:to]
	switch e.Op {
	case formula.Union:
		return slices.ContainsFunc(e.Parts, func(each *formula.Expr) bool { return m.spans(each, from, to) })
	case formula.Intersection:
		return m.spans(e.Parts[0], from, to) && m.spans(e.Parts[1], from, to)
	case formula.Difference:
		return m.spans(e.Parts[0], from, to) && !m.spans(e.Parts[1], from, to)
	case formula.Reverse:
		return m.Accepts(e.Part(), reversed(part))
	case formula.Builder:
		return m.match(e.Part().Flat(), from, to, binding{}, func(end int, b binding) bool { return end == to && m.satisfies(e.Where, b) })
	case formula.Derived:
		return m.derives(e, part)
	case formula.Described:
		if !m.Accepts(formula.Make(formula.Star, formula.Make(formula.Union, e.Parts...)), part) {
			return false
		}
		accepts, err := e.Test(part)
		m.Stop(err)
		return accepts
	case formula.Star:
		if letters, ok := e.Part().Choices(); ok {
			return m.Spend(len(part)/8) && !slices.ContainsFunc(part, func(letter string) bool { return !slices.Contains(letters, letter) })
		}
	}
	return slices.Contains(m.ends(e, from), to)
}

func reversed(word []string) []string {
	word = slices.Clone(word)
	slices.Reverse(word)
	return word
}

func (m *matcher) derives(e *formula.Expr, word []string) bool {
	sentence := make([]grammar.Symbol, len(word))
	for i, letter := range word {
		t, ok := e.Grammar.LookupTerminal(letter)
		if !ok {
			return false
		}
		sentence[i] = t
	}
	p, err := parse.New(e.Grammar)
	if err != nil {
		m.Stop(err)
		return false
	}
	forest, err := p.Run(m.ctx, parse.Sentence(e.Grammar, sentence))
	m.Stop(err)
	return m.Spend(e.Grammar.Size()+p.Work) && forest.Accepted()
}

// ends lists the places at which a word of the language can end, if it starts at a place.
func (m *matcher) ends(e *formula.Expr, from int) []int {
	if e.Op == formula.Letter {
		if from < len(m.word) && m.word[from] == e.Name {
			return []int{from + 1}
		}
		return nil
	}
	if ends, ok := m.known[start{e, from}]; ok || !m.Spend(10) {
		return ends
	}
	var ends []int
	switch e.Op {
	case formula.Concat:
		ends = []int{from}
		for _, part := range e.Parts {
			ends = m.after(ends, part)
		}
	case formula.Union:
		for _, part := range e.Parts {
			ends = append(ends, m.ends(part, from)...)
		}
	case formula.Star:
		ends = m.repeated([]int{from}, e.Part())
	case formula.Plus:
		ends = m.repeated(m.ends(e.Part(), from), e.Part())
	case formula.Power:
		times := m.constant(e.Times)
		m.powers(e.Part(), from, func(count int, places []int, andMore bool) bool {
			if count == times || andMore && count < times {
				ends = places
			}
			return count >= times
		})
	default:
		for to := from; to <= len(m.word); to++ {
			if m.spans(e, from, to) {
				ends = append(ends, to)
			}
		}
	}
	if m.known == nil {
		m.known = map[start][]int{}
	}
	m.known[start{e, from}] = ends
	return ends
}

// after lists, in order, where one more word can end.
func (m *matcher) after(places []int, e *formula.Expr) []int {
	var ends []int
	for _, place := range places {
		if more := m.ends(e, place); m.Spend(1 + len(more)) {
			ends = append(ends, more...)
		}
	}
	slices.Sort(ends)
	return slices.Compact(ends)
}

// repeated lists where any number of words can end.
func (m *matcher) repeated(places []int, e *formula.Expr) []int {
	seen := map[int]bool{}
	for len(places) > 0 {
		for _, place := range places {
			seen[place] = true
		}
		places = slices.DeleteFunc(m.after(places, e), func(place int) bool { return seen[place] })
	}
	return slices.Sorted(maps.Keys(seen))
}

// powers visits the ends of 0, 1, 2, … words, until a visit gives true. With andMore, all greater counts end there too.
func (m *matcher) powers(e *formula.Expr, from int, visit func(count int, places []int, andMore bool) bool) bool {
	places := []int{from}
	for count := 0; len(places) > 0; count++ {
		next := m.after(places, e)
		isSettled := slices.Equal(next, places)
		if visit(count, places, isSettled) {
			return true
		}
		if isSettled {
			break
		}
		places = next
	}
	return false
}

// A binding is what a match has found of a set-builder's variables. It never changes.
type binding struct {
	words     map[string][]string
	exponents []*formula.Condition
}

func (b binding) withWord(name string, word []string) binding {
	words := map[string][]string{}
	maps.Copy(words, b.words)
	words[name] = word
	return binding{words, b.exponents}
}

func (b binding) withExponent(times *formula.Term, count int, andMore bool) binding {
	sign := "="
	if andMore {
		sign = "≥"
	}
	return binding{b.words, append(slices.Clip(b.exponents), formula.Compared(times, sign, formula.Num(count)))}
}

// A sequel is what must follow a match that ends at a place.
type sequel func(end int, b binding) bool

// match reports whether a pattern matches from a place, and no further than another, in a way that the sequel accepts.
func (m *matcher) match(e *formula.Expr, from, most int, b binding, then sequel) bool {
	if !m.Spend(10) {
		return false
	}
	endsAt := func(places []int, b binding) bool {
		return slices.ContainsFunc(places, func(end int) bool { return end <= most && then(end, b) })
	}
	if name, isReversed := e.Bare(); name != "" {
		return m.matchVariable(name, isReversed, from, most, b, then)
	}
	switch {
	case e.Free().None():
		return endsAt(m.ends(e, from), b)
	case e.Op == formula.Concat:
		return m.match(e.Part(), from, most, b, func(end int, b binding) bool {
			return m.match(formula.Make(formula.Concat, e.Parts[1:]...), end, most, b, then)
		})
	case e.Op == formula.Union:
		return slices.ContainsFunc(e.Parts, func(part *formula.Expr) bool { return m.match(part, from, most, b, then) })
	case e.Op == formula.Power && e.Part().Free().None():
		return m.powers(e.Part(), from, func(count int, places []int, andMore bool) bool {
			return endsAt(places, b.withExponent(e.Times, count, andMore))
		})
	}
	return m.matchRepeats(e, 0, from, most, b, then)
}

func (m *matcher) matchVariable(name string, isReversed bool, from, most int, b binding, then sequel) bool {
	value := func(end int) []string {
		if isReversed && m.Spend((end-from)/4) {
			return reversed(m.word[from:end])
		}
		return m.word[from:end]
	}
	if known, ok := b.words[name]; ok {
		end := from + len(known)
		return end <= most && slices.Equal(value(end), known) && then(end, b)
	}
	for end := most; end >= from && m.Spend(10); end-- {
		if then(end, b.withWord(name, value(end))) {
			return true
		}
	}
	return false
}

// matchRepeats goes on with a star or a power whose part has variables, after so many words of that part.
func (m *matcher) matchRepeats(e *formula.Expr, count, from, most int, b binding, then sequel) bool {
	stop := func(count int, andMore bool, b binding) bool {
		if e.Op == formula.Power {
			return then(from, b.withExponent(e.Times, count, andMore))
		}
		return (e.Op == formula.Star || count > 0) && then(from, b)
	}
	return stop(count, false, b) || m.match(e.Part(), from, most, b, func(end int, b binding) bool {
		if end == from {
			return stop(count+1, true, b)
		}
		return m.matchRepeats(e, count+1, end, most, b, then)
	})
}

// satisfies reports whether some numbers give the exponents that were found, and satisfy a condition.
func (m *matcher) satisfies(where *formula.Condition, b binding) bool {
	t := &translator{Solver: m.Solver}
	t.measure = func(term *formula.Term) presburger.Term {
		word := m.spell(term.Word, b)
		if term.Operation == formula.Length {
			return presburger.Number(len(word))
		}
		return presburger.Number(occurrences(word, term.Of))
	}
	t.related = func(c *formula.Condition, holds bool) presburger.Formula {
		word := m.spell(c.Word, b)
		if c.Relation != formula.EveryPrefix && c.Relation != formula.EverySuffix {
			return presburger.Truth(m.relates(word, c, b) == holds)
		}
		outer, result := b, presburger.Truth(holds)
		for cut := 0; cut <= len(word) && m.Err() == nil; cut++ {
			b = outer.withWord(c.Name, word[:cut])
			if c.Relation == formula.EverySuffix {
				b = outer.withWord(c.Name, word[cut:])
			}
			result = t.join(result, t.condition(c.Parts[0], holds), holds)
		}
		b = outer
		return result
	}
	cases := presburger.Truth(true)
	for _, clause := range slices.Concat(b.exponents, where.Clauses()) {
		cases = t.And(cases, t.condition(clause, true))
		if len(cases) == 0 {
			return false
		}
	}
	return slices.ContainsFunc(cases, m.Satisfiable)
}

func (m *matcher) relates(word []string, c *formula.Condition, b binding) bool {
	if c.Relation == formula.Member {
		return m.Accepts(c.Other, word)
	}
	other := m.spell(c.Other, b)
	switch c.Relation {
	case formula.Contains:
		return occurrences(word, other) > 0
	case formula.StartsWith:
		word = word[:min(len(word), len(other))]
	case formula.EndsWith:
		word = word[max(len(word)-len(other), 0):]
	}
	return slices.Equal(word, other)
}

// occurrences counts the places at which a part starts in a word. They may overlap.
func occurrences(word, part []string) int {
	count := 0
	for at := 0; at+len(part) <= len(word); at++ {
		if slices.Equal(word[at:at+len(part)], part) {
			count++
		}
	}
	return count
}

// spell gives the one word that a condition's pattern stands for.
func (in Interpreter) spell(e *formula.Expr, b binding) (word []string) {
	switch e.Op {
	case formula.Letter:
		return []string{e.Name}
	case formula.Variable:
		in.Spend(len(b.words[e.Name]) / 4)
		return b.words[e.Name]
	case formula.Reverse:
		return reversed(in.spell(e.Part(), b))
	case formula.Power:
		if part := in.spell(e.Part(), b); in.Spend(len(part) * e.Times.Value) {
			return slices.Repeat(part, e.Times.Value)
		}
		return nil
	}
	for _, part := range e.Parts {
		word = append(word, in.spell(part, b)...)
	}
	return word
}
