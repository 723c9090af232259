package trace

import (
	"slices"

	"grepl/engine/derive"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/parse"
)

// The top-down machine has a focus, which is the top of its stack, and a token
// to match. The parsers of this file and the next two differ only in how they
// choose a rule.

func (t *Trace) startTopDown() {
	t.end.stack = &cell{symbol: t.Grammar.Start()}
	t.layout, t.row = t.machineTable, t.topDownRow
}

func (t *Trace) expand(rule int, parent *frame) {
	t.record(expand, rule, nil)
	t.Rules = append(t.Rules, rule)
	focus, body := t.end.stack, t.Grammar.Rule(rule).Body
	t.end.stack = focus.below
	cells := make([]cell, len(body))
	for i, x := range slices.Backward(body) {
		cells[i] = cell{x, focus.level + 1, t.end.stack, parent}
		t.end.stack = &cells[i]
	}
}

// settle matches a terminal in focus, or accepts. It gives the problem if it can do neither.
func (t *Trace) settle() (problem func() doc.Line) {
	focus, position := t.end.stack, t.end.Position
	more := position < len(t.Input.Tokens)
	switch {
	case focus == nil && !more:
		t.accept()
		return nil
	case focus == nil:
		return func() doc.Line { return doc.F("the form is complete, but %s is left over", t.token(position)) }
	case more && focus.symbol == t.next():
		t.record(match, derive.NoRule, nil)
		t.end.stack, t.end.Position = focus.below, position+1
		return nil
	}
	return func() doc.Line {
		if wanted := t.Grammar.Show().Symbol(focus.symbol); more && t.Input.Tokens[position].Symbol != t.Grammar.End() {
			return doc.F("%s does not match %s", wanted, t.token(position))
		}
		return doc.F("nothing is left to match %s", t.Grammar.Show().Symbol(focus.symbol))
	}
}

func (t *Trace) needsRule() bool { return t.end.stack != nil && !t.end.stack.symbol.IsTerminal() }

// growTree builds as much of the tree as the rules give, with the texts that were matched.
func (t *Trace) growTree() {
	d, _ := derive.Apply(t.Grammar, t.Rules, false) // each was applied to the leftmost nonterminal
	for i, leaf := range d.Frontier() {
		if i < t.end.Position {
			leaf.Text = t.Input.Tokens[i].Text
		}
	}
	t.Tree = d.Node
}

// rightChoices gives the rules of a parse of the input or, if it has none, of a
// sentence that shares as much of its start as any does.
func rightChoices(t *Trace) (rules []int, fault error, err error) {
	p, err := parse.New(t.Grammar)
	if err != nil {
		return nil, nil, err
	}
	forest, err := p.Run(t.ctx, t.Input)
	if err == nil && !forest.Accepted() {
		fault = forest.Fault(t.ctx)
		mended, ok, mendErr := forest.Mended(t.ctx)
		if !ok {
			return nil, fault, mendErr
		}
		forest, err = p.Run(t.ctx, mended)
	}
	if err != nil {
		return nil, nil, err
	}
	tree, err := forest.Tree(t.ctx)
	if err != nil {
		return nil, nil, err
	}
	return tree.Rules(false), fault, nil
}

func (t *Trace) oracle(choices []int) error {
	t.startTopDown()
	own := choices != nil
	var fault error
	if !own {
		var err error
		if choices, fault, err = rightChoices(t); err != nil {
			return err
		}
	}
	for show := t.Grammar.Show(); t.running(); {
		if !t.needsRule() {
			if problem := t.settle(); problem != nil {
				t.stop(rejected, problem())
			}
			continue
		}
		focus := t.end.stack.symbol
		switch {
		case len(choices) == 0 && !own:
			t.stop(rejected, doc.F("no rule of %s leads to a sentence", show.Symbol(focus)))
		case len(choices) == 0:
			t.Outcome, t.verdict = incomplete, doc.F("The choices have run out. The focus is %s, %s.", show.Symbol(focus), derive.Offer(t.Grammar, focus))
		case t.Grammar.Rule(choices[0]).Head != focus:
			t.stop(rejected, doc.F("rule %s is %s, but the focus is %s, %s", number(choices[0]), t.Grammar.ShowRule(choices[0]), show.Symbol(focus), derive.Offer(t.Grammar, focus)))
		default:
			t.expand(choices[0], nil)
			choices = choices[1:]
		}
	}
	if e, ok := fault.(*parse.Error); ok && t.Outcome == rejected {
		t.Errors = []string{e.Line().String()}
		t.verdict = doc.F("%s, and no other choice of rules gets further: %s.", doc.Bad("Rejected"), e.Line())
	} else if own && t.Outcome == rejected {
		t.verdict = doc.F("%s Other choices may do better.", t.verdict)
	} else if own && t.Outcome == accepted && len(choices) > 0 {
		t.Notes = append(t.Notes, doc.F("the input was accepted with %s left over", doc.Count(len(choices), "choice")).String())
	}
	t.growTree()
	return nil
}

func (t *Trace) topDownRow(i int) doc.Line {
	switch s := t.Steps[i]; s.Action {
	case expand:
		return doc.F("expand by %s: %s", number(s.Rule), t.Grammar.ShowRule(s.Rule))
	case match:
		return doc.F("match %s", t.token(s.Position))
	case accept:
		return doc.Text("accept")
	default:
		return doc.F("%s: %s", doc.Bad(string(s.Action)), s.comment())
	}
}

// machineTable gives each move a row, with the state that it leads to.
func (t *Trace) machineTable() doc.Doc {
	state := func(move doc.Line, s Step, withForm bool) []doc.Line {
		cells := []doc.Line{move, nil, nil, t.token(s.Position), t.unread(min(s.Position+1, len(t.Input.Tokens)), false), nil}
		parts := t.read(s.Position, true)
		if s.stack != nil {
			cells[2], cells[5] = t.Grammar.Show().Symbol(s.stack.symbol), t.stack(s.stack.below)
			parts = append(parts, t.stack(s.stack))
		}
		if withForm && len(parts) == 0 {
			cells[1] = doc.Mark(grammar.Epsilon)
		} else if withForm {
			cells[1] = spaced(parts)
		}
		return cells
	}
	first := state(nil, Step{stack: &cell{symbol: t.Grammar.Start()}}, true)
	return append(doc.Doc{t.key()}, t.table([]string{"Move", "Form", "Focus", "Token", "Rest", "Stack"}, first, func(i int, after Step) []doc.Line {
		switch s := t.Steps[i]; s.Action {
		case expand:
			return state(doc.F("rule %s", number(s.Rule)), after, true)
		case match:
			return state(doc.Dim("match"), after, false)
		case backtrack:
			return state(doc.Bad("undo "+number(s.Rule).String()), after, true)
		}
		return nil
	})...)
}
