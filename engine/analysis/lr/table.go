package lr

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"grepl/engine/analysis"
	"grepl/engine/display/spell"
	"grepl/engine/grammar"
	"grepl/engine/internal/bitset"
	"grepl/engine/limit"
)

// The kinds of table, weakest first.
const (
	LR0  = "lr0"
	SLR  = "slr"
	LALR = "lalr"
	LR1  = "lr1"
)

// Kinds lists them.
var Kinds = []string{LR0, SLR, LALR, LR1}

// ClassName gives "LALR(1)" for "lalr".
func ClassName(kind string) string {
	return []string{"LR(0)", "SLR(1)", "LALR(1)", "LR(1)"}[slices.Index(Kinds, kind)]
}

// A Table is an automaton with its actions.
type Table struct {
	*automaton
	Kind                      string // one of Kinds
	Conflicts                 []Conflict
	ShiftReduce, ReduceReduce int
	Resolved                  int // conflicts that precedence settled
	paths                     func() []transition
	shortest                  func() analysis.Shortest
	links                     func() *links
	others                    sync.Map // the tables that causes have needed, by variant
}

// Build makes a table of one of the Kinds. Conflicts are no error.
func Build(ctx context.Context, g *grammar.Grammar, kind string) (*Table, error) {
	return BuildWithin(ctx, g, kind, limit.Transitions.Max)
}

// BuildWithin is Build for a caller that would rather do without than wait.
func BuildWithin(ctx context.Context, g *grammar.Grammar, kind string, items int) (*Table, error) {
	return construct(ctx, g, kind, options{items: items})
}

// BuildWhole is Build with the rules that can never finish too, as a textbook would have it.
func BuildWhole(ctx context.Context, g *grammar.Grammar, kind string) (*Table, error) {
	return construct(ctx, g, kind, options{items: limit.Transitions.Max, whole: true})
}

type options struct {
	items        int // the most to look at
	whole        bool
	noPrecedence bool
}

func construct(ctx context.Context, g *grammar.Grammar, kind string, o options) (*Table, error) {
	if !slices.Contains(Kinds, kind) {
		return nil, fmt.Errorf("there is no kind of table %q%s", kind, spell.Hint(kind, Kinds))
	}
	a, err := newAutomaton(g, kind == LR1, o.whole)
	if err != nil {
		return nil, err
	}
	work := limit.Transitions
	work.Max = o.items
	if err := a.explore(ctx, work); err != nil {
		return nil, err
	}
	switch kind {
	case LR0:
		all := a.sets.NewSet()
		for _, t := range g.Lookaheads() {
			all.Add(t.Index())
		}
		a.addSimple(func(grammar.Symbol) bitset.Set { return all })
	case SLR:
		err = a.addSLR()
	case LALR:
		err = a.addLALR(ctx)
	}
	if err != nil {
		return nil, err
	}
	a.repeatReductions()
	t := &Table{automaton: a, Kind: kind}
	t.shortest = sync.OnceValue(func() analysis.Shortest { return analysis.FindShortest(g) })
	t.links = sync.OnceValue(t.findLinks)
	t.paths = sync.OnceValue(t.findPaths)
	if len(g.Levels()) > 0 && !o.noPrecedence && t.applyPrecedence() {
		t.dropUnreachable()
	}
	t.findConflicts()
	return t, nil
}

// repeatReductions gives a rule one reduction for each time that a yacc file has it.
func (a *automaton) repeatReductions() {
	for _, rule := range a.g.Repeated() {
		for n := range a.states {
			s := &a.states[n]
			if at := slices.IndexFunc(s.reductions, func(r reduction) bool { return r.rule == rule }); at >= 0 {
				s.reductions = slices.Insert(s.reductions, at, reduction{rule, slices.Clone(s.reductions[at].on)})
			}
		}
	}
}

// Grammar returns the grammar whose table this is.
func (t *Table) Grammar() *grammar.Grammar { return t.g }

// NumStates counts the states, which are numbered from 0.
func (t *Table) NumStates() int { return len(t.states) }

// OK reports whether no conflict is left.
func (t *Table) OK() bool { return len(t.Conflicts) == 0 }

// LeftOut lists the rules that are in no item, as they can never finish.
func (t *Table) LeftOut() (rules []int) {
	used := make([]bool, len(t.g.Rules())+1)
	for _, d := range t.dots {
		used[d.rule] = true
	}
	for i := range t.g.Rules() {
		if !used[i] {
			rules = append(rules, i)
		}
	}
	return rules
}

func (t *Table) findConflicts() {
	reduces, clashes := t.sets.NewSet(), t.sets.NewSet()
	for n, s := range t.states {
		if len(s.reductions) == 0 {
			continue
		}
		clear(reduces)
		clear(clashes)
		for _, r := range s.reductions {
			clashes.UnionOfCommon(reduces, r.on)
			reduces.Union(r.on)
			t.ReduceReduce += r.on.Len()
		}
		t.ReduceReduce -= reduces.Len()
		for i := range reduces {
			reduces[i] &= s.shifts[i]
		}
		t.ShiftReduce += reduces.Len()
		clashes.Union(reduces)
		for _, x := range t.sets.List(clashes) {
			t.Conflicts = append(t.Conflicts, Conflict{t, n, x})
		}
	}
}

// A Move is what an Action does.
type Move string

// The moves.
const (
	Shift  Move = "shift"
	Reduce Move = "reduce"
	Accept Move = "accept"
)

// An Action is an entry of the table: a shift to a state, a reduction by a rule, or acceptance.
type Action struct {
	Move   Move
	Target int // the state for Shift, and the rule's index for Reduce
}

// Actions lists a cell's entries.
func (t *Table) Actions(n int, next grammar.Symbol) []Action {
	s := &t.states[n]
	var actions []Action
	if n == acceptState && next == t.g.End() {
		actions = append(actions, Action{Move: Accept})
	} else if s.shifts.Has(next.Index()) {
		actions = append(actions, Action{Shift, t.Goto(n, next)})
	} else if s.forbidden != nil && s.forbidden.Has(next.Index()) {
		return nil
	}
	for _, r := range s.reductions {
		if r.on.Has(next.Index()) {
			actions = append(actions, Action{Reduce, r.rule})
		}
	}
	return actions
}

// Goto gives the state that x leads to, or -1.
func (t *Table) Goto(n int, x grammar.Symbol) int {
	if k := t.states[n].find(x); k >= 0 {
		return int(t.states[n].transitions[k].to)
	}
	return -1
}
