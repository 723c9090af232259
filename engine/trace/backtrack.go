package trace

import (
	"slices"

	"grepl/engine/doc"
	"grepl/engine/grammar"
)

// A frame is one expansion that has not been undone.
type frame struct {
	at      Step // the state before it
	rules   int  // how many stood then
	tried   int  // of its focus's alternatives
	matches int  // how many the run had made
	// outer is the nearest expansion of the same nonterminal that this one lies
	// in with no token between; turns counts those, and idle the ones since a match.
	outer       *frame
	turns, idle int
}

// turnsShown is how often a loop goes round before the trace stops.
const turnsShown = 3

// backtrack tries alternatives in order, and at a dead end undoes the latest choice that has another.
func (t *Trace) backtrack() {
	t.startTopDown()
	g := t.Grammar
	var open []*frame // those with alternatives left
	var furthest Step
	matches := 0
	try := func(f *frame) {
		rules := g.RulesOf(f.at.stack.symbol)
		if f.tried++; f.tried < len(rules) {
			open = append(open, f)
		}
		t.expand(rules[f.tried-1], f)
	}
	for t.running() {
		var problem func() doc.Line
		if focus := t.end.stack; !t.needsRule() {
			if problem = t.settle(); problem == nil {
				matches++
			}
		} else if len(g.RulesOf(focus.symbol)) == 0 {
			problem = saying(doc.F("%s has no rule", g.Show().Symbol(focus.symbol)))
		} else if f := t.newFrame(matches); f.idle >= turnsShown || f.turns > len(t.Input.Tokens)-t.end.Position+turnsShown {
			t.loops(f)
		} else {
			try(f)
		}
		if problem == nil {
			continue
		}
		if furthest.comment == nil || t.end.Position > furthest.Position {
			furthest = Step{Position: t.end.Position, comment: problem}
		}
		if len(open) == 0 {
			t.stop(rejected, problem())
			t.Errors = []string{doc.F("%s: %s", t.where(furthest.Position), furthest.comment()).String()}
			t.verdict = doc.F("%s: every alternative fails. The furthest try stopped %s: %s.", doc.Bad("Rejected"), t.where(furthest.Position), furthest.comment())
			t.Rules = nil
			return
		}
		f := open[len(open)-1]
		open = open[:len(open)-1]
		t.record(backtrack, t.Rules[f.rules], problem)
		t.end, t.Rules = f.at, t.Rules[:f.rules]
		try(f)
	}
	t.growTree()
}

func (t *Trace) newFrame(matches int) *frame {
	f := &frame{at: t.end, rules: len(t.Rules), matches: matches}
	for up := t.end.stack.parent; up != nil && up.at.Position == f.at.Position; up = up.at.stack.parent {
		if up.at.stack.symbol == f.at.stack.symbol {
			if f.outer, f.turns = up, up.turns+1; up.matches == matches {
				f.idle = up.idle + 1
			}
			break
		}
	}
	return f
}

func (t *Trace) loops(f *frame) {
	var cycle []grammar.Symbol
	for up := f; up != f.outer; up = up.at.stack.parent {
		cycle = append(cycle, up.at.stack.symbol)
	}
	cycle = append(cycle, cycle[0])
	slices.Reverse(cycle)
	show := t.Grammar.Show()
	forms := show.Each(cycle)
	for i := 1; i < len(forms); i++ {
		forms[i] = doc.F("%s %s", forms[i], doc.Mark("…"))
	}
	t.Outcome = loops
	t.verdict = doc.F("%s: %s comes back into focus with no token read (%s), so the form would grow for ever. That is left recursion; %s mends it.",
		doc.Bad("Loops"), show.Symbol(cycle[0]), doc.Join(forms, doc.F(" %s ", doc.Mark("=>"))), doc.Code("remove_left_recursion()"))
}
