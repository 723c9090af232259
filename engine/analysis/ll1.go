// The predictive parsing table: Algorithm 4.31 of the Dragon Book. A -> α goes into
// M[A, a] for each a in FIRST(α) and, if α is nullable, for each a in FOLLOW(A).
// Cell is that rule for one cell. NewLL1 finds the conflicts with a few unions of
// sets for each rule.

package analysis

import (
	"fmt"
	"iter"
	"slices"
	"sync"

	"grepl/engine/grammar"
	"grepl/engine/internal/bitset"
)

// LL1 is the predictive parsing table. Cells are worked out when asked for, as a
// large grammar has millions; only the conflicts are found at once.
type LL1 struct {
	*Sets
	clashes  []bitset.Set // the lookaheads with two rules; nil for a row with none
	count    int
	obeys    bool // a cell with a preferred rule holds no other
	corners  func() *Corners
	shortest func() Shortest

	places   func() [][]Place
	mutex    sync.Mutex
	contexts map[contextKey]contextSearch
}

// The two kinds of conflict, as [Conflict.Kind] gives them.
const (
	FirstFirst  = "first/first"
	FirstFollow = "first/follow"
)

// NewLL1 builds the table of the grammar whose sets these are.
func NewLL1(s *Sets) *LL1 {
	g := s.Grammar
	t := &LL1{Sets: s, clashes: make([]bitset.Set, g.NumNonterminals()), contexts: map[contextKey]contextSearch{}}
	t.corners = sync.OnceValue(func() *Corners { return FindCorners(g) })
	t.shortest = sync.OnceValue(func() Shortest { return FindShortest(g) })
	t.places = sync.OnceValue(func() [][]Place { return placesOf(g) })
	seen, twice, predicts := s.NewSet(), s.NewSet(), s.NewSet()
	for _, a := range g.Nonterminals() {
		if len(g.RulesOf(a)) < 2 {
			continue
		}
		for _, i := range g.RulesOf(a) {
			if body := g.Rule(i).Body; len(body) > 0 && body[0].IsTerminal() {
				if seen.Has(body[0].Index()) {
					twice.Add(body[0].Index())
				}
				seen.Add(body[0].Index())
				continue
			}
			t.predict(predicts, i)
			twice.UnionOfCommon(seen, predicts)
			seen.Union(predicts)
		}
		if n := twice.Len(); n > 0 {
			t.clashes[a] = twice
			t.count += n
			twice = s.NewSet()
		}
		clear(seen)
	}
	return t
}

// NewPredictive builds the table that a parser follows: where a cell has a rule that %prefer names,
// the others leave it. Only [NewLL1] tells whether the grammar itself is LL(1).
func NewPredictive(s *Sets) *LL1 {
	t := NewLL1(s)
	t.obeys = true
	for _, i := range s.Grammar.Preferred() {
		a := s.Grammar.Rule(i).Head
		if t.clashes[a] == nil {
			continue
		}
		left := s.NewSet()
		for c := range t.Conflicts(a) {
			if len(c.Rules()) > 1 {
				left.Add(c.Terminal.Index())
			}
		}
		t.count -= t.clashes[a].Len() - left.Len()
		t.clashes[a] = left
		if left.Len() == 0 {
			t.clashes[a] = nil
		}
	}
	return t
}

// Settled lists the conflicts of the grammar that a preference has taken out of this table.
func (t *LL1) Settled() []Conflict {
	if !t.obeys || t.Grammar.Preferred() == nil {
		return nil
	}
	plain := NewLL1(t.Sets)
	return slices.DeleteFunc(slices.Collect(plain.Conflicts(plain.Conflicted()...)), func(c Conflict) bool {
		return len(t.Cell(c.Nonterminal, c.Terminal)) > 1
	})
}

// Height is greater for a nonterminal than for those that it can start with, unless they are left-recursive together.
func (t *LL1) Height(a grammar.Symbol) int { return int(t.corners().Of[a]) }

// IsLeftRecursive reports whether some nonterminal is.
func (t *LL1) IsLeftRecursive() bool {
	return slices.ContainsFunc(t.Grammar.Nonterminals(), t.corners().Recursive)
}

// OK reports whether no cell holds two rules.
func (t *LL1) OK() bool { return t.count == 0 }

// NumConflicts counts the cells that do.
func (t *LL1) NumConflicts() int { return t.count }

// Cell lists the rules for a on a lookahead.
func (t *LL1) Cell(a, next grammar.Symbol) []int {
	var rules []int
	follows := t.Follow[a].Has(next.Index())
	for _, i := range t.Grammar.RulesOf(a) {
		if body := t.Grammar.Rule(i).Body; t.Starts(body, next) || follows && t.Nullable.All(body) {
			rules = append(rules, i)
		}
	}
	isPreferred := func(i int) bool { return t.Grammar.Rule(i).Preferred }
	if t.obeys && slices.ContainsFunc(rules, isPreferred) {
		return slices.DeleteFunc(rules, func(i int) bool { return !isPreferred(i) })
	}
	return rules
}

// Row lists the lookaheads for which a has a rule.
func (t *LL1) Row(a grammar.Symbol) []grammar.Symbol {
	set := slices.Clone(t.First[a])
	if t.Nullable.Has(a) {
		set.Union(t.Follow[a])
	}
	return t.List(set)
}

// Conflicted lists the nonterminals whose rows hold a conflict.
func (t *LL1) Conflicted() []grammar.Symbol {
	return slices.DeleteFunc(slices.Clone(t.Grammar.Nonterminals()), func(a grammar.Symbol) bool { return t.clashes[a] == nil })
}

// A Conflict is a cell with more than one rule.
type Conflict struct {
	Table                 *LL1
	Nonterminal, Terminal grammar.Symbol
}

// Conflicts yields the conflicts in the rows of the nonterminals.
func (t *LL1) Conflicts(rows ...grammar.Symbol) iter.Seq[Conflict] {
	return func(yield func(Conflict) bool) {
		for _, a := range rows {
			if t.clashes[a] == nil {
				continue
			}
			for _, next := range t.List(t.clashes[a]) {
				if !yield(Conflict{t, a, next}) {
					return
				}
			}
		}
	}
}

// Rules lists the rules in the cell.
func (c Conflict) Rules() []int { return c.Table.Cell(c.Nonterminal, c.Terminal) }

// Starting lists those of them that can start with the terminal. The others are there because they can vanish.
func (c Conflict) Starting() []int {
	return slices.DeleteFunc(c.Rules(), func(i int) bool { return !c.Table.Starts(c.Table.Grammar.Rule(i).Body, c.Terminal) })
}

// Kind is FirstFirst if two of the rules can start with the terminal.
func (c Conflict) Kind() string {
	if len(c.Starting()) > 1 {
		return FirstFirst
	}
	return FirstFollow
}

// A Group is the conflicts of one row that have the same rules, and so one cause.
type Group []Conflict

// Groups sorts the first conflicts into groups: as many as could be read.
func (t *LL1) Groups() []Group {
	const most = 2000
	var groups []Group
	byRules, seen := map[string]int{}, 0
	for c := range t.Conflicts(t.Conflicted()...) {
		if seen == most {
			break
		}
		seen++
		key := fmt.Sprint(c.Rules())
		if _, ok := byRules[key]; !ok {
			byRules[key] = len(groups)
			groups = append(groups, nil)
		}
		groups[byRules[key]] = append(groups[byRules[key]], c)
	}
	return groups
}
