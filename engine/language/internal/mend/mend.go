// Package mend looks for one small edit that gives a grammar the language that it should have.
//
// It tries each edit (edits.go) on the words that have shown up a fault so far (recognise.go).
// The few that pass go to a judge, which proves them right, or gives another such word.
package mend

import (
	"cmp"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// An Example is a word, and whether the grammar ought to derive it.
type Example struct {
	Word   []string
	Wanted bool
}

// A Judge compares a grammar with the language. It gives an example that the grammar
// gets wrong, or else reports whether it has proved that there is none.
type Judge func(*grammar.Grammar) (fault *Example, proved bool)

// An Edit takes a rule away, or adds one, or changes a body.
type Edit struct {
	Rule     int // the index of the rule that goes or changes, or Added
	Head     grammar.Symbol
	Body     []grammar.Symbol
	Dropped  bool
	Grammar  *grammar.Grammar // the result
	IsProved bool             // else a search found no fault in it
}

// Added is the rule of an edit that takes none away.
const Added = -1

// What a judgement costs on the meter, and how many edits may pass it unproved before the first of them is taken.
const (
	judgeWork    = 50_000
	mostUnproved = 4
)

// Find gives the least edit that the judge passes, and prefers one that it proves. It gives nil
// if there is none, or if the meter stops first. Bodies may use g's terminals, and the letters given.
func Find(meter *limit.Meter, g *grammar.Grammar, letters []string, examples []Example, judge Judge) *Edit {
	s := &search{Meter: meter, spec: g.Spec()}
	s.spec.Terminals = slices.Clone(s.spec.Terminals)
	for _, letter := range letters {
		if !slices.Contains(s.spec.Terminals, letter) {
			s.spec.Terminals = append(s.spec.Terminals, letter)
		}
	}
	for _, example := range examples {
		s.learn(example)
	}
	var unproved []*Edit
	for edit := range s.edits() {
		if meter.Err() != nil || len(unproved) == mostUnproved {
			break
		}
		if !s.passes(edit) {
			continue
		}
		edit.Grammar = s.apply(edit)
		if edit.Grammar == nil || !meter.Spend(judgeWork) {
			continue
		}
		fault, proved := judge(edit.Grammar)
		edit.IsProved = proved
		if proved {
			return &edit
		}
		if fault != nil {
			s.learn(*fault)
		} else {
			unproved = append(unproved, &edit)
		}
	}
	if unproved == nil {
		return nil
	}
	return unproved[0]
}

type search struct {
	*limit.Meter
	spec     grammar.Spec
	examples []example // the one that last failed an edit comes first
	rules    []grammar.Rule
	ends     []uint64
}

type example struct {
	word   []grammar.Symbol
	wanted bool
}

func (s *search) learn(e Example) {
	if len(e.Word) > longestWord {
		return
	}
	word := make([]grammar.Symbol, len(e.Word))
	for i, letter := range e.Word {
		word[i] = grammar.Terminal(len(s.spec.Terminals)) // in no rule
		if at := slices.Index(s.spec.Terminals, letter); at >= 0 {
			word[i] = grammar.Terminal(at)
		}
	}
	s.examples = append(s.examples, example{word, e.Wanted})
}

// edited gives the rules after an edit, in a list that the next call uses again.
func (s *search) edited(e Edit) []grammar.Rule {
	s.rules = append(s.rules[:0], s.spec.Rules...)
	switch {
	case e.Dropped:
		s.rules = slices.Delete(s.rules, e.Rule, e.Rule+1)
	case e.Rule == Added:
		at := len(s.rules)
		for at > 0 && s.rules[at-1].Head != e.Head {
			at--
		}
		s.rules = slices.Insert(s.rules, cmp.Or(at, len(s.rules)), grammar.Rule{Head: e.Head, Body: e.Body})
	default:
		s.rules[e.Rule].Body = e.Body
	}
	return s.rules
}

func (s *search) passes(e Edit) bool {
	rules := s.edited(e)
	for i, each := range s.examples {
		if s.derives(rules, each.word) != each.wanted {
			copy(s.examples[1:], s.examples[:i])
			s.examples[0] = each
			return false
		}
	}
	return true
}

// apply gives the edited grammar, or nil if the edit only repeats a rule.
func (s *search) apply(e Edit) *grammar.Grammar {
	isSame := func(r grammar.Rule) bool { return r.Head == e.Head && slices.Equal(r.Body, e.Body) }
	if !e.Dropped && slices.ContainsFunc(s.spec.Rules, isSame) {
		return nil
	}
	spec := s.spec
	spec.Rules = slices.Clone(s.edited(e))
	return spec.Build()
}
