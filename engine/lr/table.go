package lr

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"grepl/engine/analysis"
	"grepl/engine/bitset"
	"grepl/engine/grammar"
	"grepl/engine/graph"
	"grepl/engine/limit"
	"grepl/engine/spell"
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
	Kind                      string
	Conflicts                 []Conflict
	ShiftReduce, ReduceReduce int
	Resolved                  int // conflicts that precedence settled
	paths                     func() []transition
	shortest                  func() analysis.Shortest
}

// A Conflict is a cell with more than one action.
type Conflict struct {
	Table    *Table
	State    int
	Terminal grammar.Symbol
}

// Build makes a table.
func Build(ctx context.Context, g *grammar.Grammar, kind string) (*Table, error) {
	return BuildWithin(ctx, g, kind, limit.Transitions.Max)
}

// BuildWithin is Build for a caller that would rather do without than wait.
func BuildWithin(ctx context.Context, g *grammar.Grammar, kind string, items int) (*Table, error) {
	if !slices.Contains(Kinds, kind) {
		return nil, fmt.Errorf("there is no kind of table %q%s", kind, spell.Hint(kind, Kinds))
	}
	a, err := newAutomaton(g, kind == LR1)
	if err != nil {
		return nil, err
	}
	work := limit.Transitions
	work.Max = items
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
		var sets *analysis.Sets
		if sets, err = analysis.FindSets(g); err == nil {
			a.addSimple(func(head grammar.Symbol) bitset.Set {
				if sets.Follow[head].Len() == 0 { // it ends with the grammar's own $
					sets.Follow[head].Add(g.End().Index())
				}
				return sets.Follow[head]
			})
		}
	case LALR:
		err = a.addLALR(ctx)
	}
	if err != nil {
		return nil, err
	}
	t := &Table{automaton: a, Kind: kind}
	t.shortest = sync.OnceValue(func() analysis.Shortest { return analysis.FindShortest(g) })
	t.paths = sync.OnceValue(t.findPaths)
	if len(g.Levels()) > 0 && t.applyPrecedence() {
		t.dropUnreachable()
	}
	t.findConflicts()
	return t, nil
}

func (t *Table) Grammar() *grammar.Grammar { return t.g }
func (t *Table) NumStates() int            { return len(t.states) }
func (t *Table) OK() bool                  { return len(t.Conflicts) == 0 }

// applyPrecedence settles shift/reduce conflicts as yacc does, and reports whether any shift was lost.
func (t *Table) applyPrecedence() (lost bool) {
	g, levelOf := t.g, map[string]int{}
	for i, level := range g.Levels() {
		for _, name := range level.Terminals {
			levelOf[name] = i + 1
		}
	}
	terminalLevel, ruleLevel := make([]int, g.NumTerminals()+1), make([]int, len(g.Rules()))
	for _, x := range g.Terminals() {
		terminalLevel[x.Index()] = levelOf[g.Bare(x)]
	}
	for i, r := range g.Rules() {
		for _, x := range r.Body {
			if x.IsTerminal() {
				ruleLevel[i] = terminalLevel[x.Index()]
			}
		}
		if r.Prec != "" {
			ruleLevel[i] = levelOf[r.Prec]
		}
	}
	both := t.sets.NewSet()
	for n := range t.states {
		s, before := &t.states[n], t.Resolved
		for _, r := range s.reductions {
			if ruleLevel[r.rule] == 0 {
				continue
			}
			clear(both)
			both.UnionOfCommon(r.on, s.shifts)
			for x := range both.All() {
				if terminalLevel[x] == 0 {
					continue
				}
				assoc := g.Levels()[terminalLevel[x]-1].Assoc
				if terminalLevel[x] > ruleLevel[r.rule] {
					assoc = grammar.Right
				} else if terminalLevel[x] < ruleLevel[r.rule] {
					assoc = grammar.Left
				}
				if assoc == grammar.NoAssoc {
					continue
				}
				if t.Resolved++; assoc != grammar.Left {
					r.on.Remove(x)
				}
				if assoc != grammar.Right {
					s.shifts.Remove(x)
					lost = true
				}
				if assoc == grammar.Nonassoc {
					if s.forbidden == nil {
						s.forbidden = t.sets.NewSet()
					}
					s.forbidden.Add(x)
				}
			}
		}
		if t.Resolved > before {
			s.transitions = slices.DeleteFunc(s.transitions, func(tr transition) bool { return tr.symbol.IsTerminal() && !s.shifts.Has(tr.symbol.Index()) })
		}
	}
	return lost
}

func (t *Table) dropUnreachable() {
	number := make([]int32, len(t.states)) // one more than the new number, once reached
	number[0] = 1
	for todo := []int32{0}; len(todo) > 0; todo = todo[1:] {
		for _, tr := range t.states[todo[0]].transitions {
			if number[tr.to] == 0 {
				number[tr.to], todo = 1, append(todo, tr.to)
			}
		}
	}
	if !slices.Contains(number, 0) {
		return
	}
	var kept []state
	for n, s := range t.states {
		if number[n] != 0 {
			kept = append(kept, s)
			number[n] = int32(len(kept))
		}
	}
	for _, s := range kept {
		for k := range s.transitions {
			s.transitions[k].to = number[s.transitions[k].to] - 1
		}
	}
	t.states = kept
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

const (
	Shift  Move = "shift"
	Reduce Move = "reduce"
	Accept Move = "accept"
)

// An Action is an entry of the table: a shift to a state, a reduction by a rule, or acceptance.
type Action struct {
	Move   Move
	Target int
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

// Rules lists the rules by which a conflict's cell could reduce.
func (c Conflict) Rules() []int {
	var rules []int
	for _, r := range c.Table.states[c.State].reductions {
		if r.on.Has(c.Terminal.Index()) {
			rules = append(rules, r.rule)
		}
	}
	return rules
}

// Kind is "shift/reduce" if one of the actions is a shift, and otherwise "reduce/reduce".
func (c Conflict) Kind() string {
	if c.Table.states[c.State].shifts.Has(c.Terminal.Index()) {
		return "shift/reduce"
	}
	return "reduce/reduce"
}

// findPaths gives, for each state, the last step of the way to it that reads the least input.
func (t *Table) findPaths() []transition {
	frontier, back := graph.NewFrontier(len(t.states)), make([]transition, len(t.states))
	frontier.Offer(0, 0)
	for n := range frontier.Nearest {
		for _, tr := range t.states[n].transitions {
			if frontier.Offer(int(tr.to), graph.Sum(frontier.Cost[n], t.shortest().Length(tr.symbol))) {
				back[tr.to] = transition{tr.symbol, int32(n)}
			}
		}
	}
	return back
}

// stack gives the symbols that lead to the conflict's state.
func (c Conflict) stack() []grammar.Symbol {
	var stack []grammar.Symbol
	for n := int32(c.State); n != 0; n = c.Table.paths()[n].to {
		stack = append(stack, c.Table.paths()[n].symbol)
	}
	slices.Reverse(stack)
	return stack
}

// Example returns a shortest input that leads to the state, and then the
// lookahead, unless that is the end of the input.
func (c Conflict) Example() ([]grammar.Symbol, bool) {
	input, ok := c.Table.shortest().String(c.stack()...)
	if c.Terminal != c.Table.g.End() {
		input = append(input, c.Terminal)
	}
	return input, ok
}
