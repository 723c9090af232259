// The top-down parser that is told which rule to use: by the user, or by a parse
// made beforehand. It takes a step for each node of the tree.

package trace

import (
	"grepl/engine/grammar"
	"grepl/engine/parse"
)

type (
	noWayOn      struct{ focus grammar.Symbol } // no sentence comes from the focus
	outOfChoices struct{ focus grammar.Symbol }
	wrongHead    struct {
		rule  int
		focus grammar.Symbol
	}
	badChoices  struct{ verdict fact }     // the user's choices failed, and others might not
	syntaxError struct{ err *parse.Error } // what the general parser found
	noChoices   struct{ because syntaxError }
)

// oracle follows the choices or, given none, the right ones.
func (t *Trace) oracle(choices []int) error {
	t.startTopDown()
	if choices != nil {
		unused := t.follow(choices)
		switch {
		case t.running():
			t.finish(Incomplete, outOfChoices{t.end.stack.symbol})
		case t.Outcome == Rejected:
			t.verdict = badChoices{t.verdict}
		case t.Outcome == Accepted && len(unused) > 0:
			t.noteUnused(len(unused))
		}
		t.growTree()
		return nil
	}
	choices, rejection, err := rightChoices(t)
	if err != nil {
		return err
	}
	t.follow(choices)
	if t.running() {
		t.stop(Rejected, noWayOn{t.end.stack.symbol})
	}
	if e, ok := rejection.(*parse.Error); ok && t.Outcome == Rejected {
		t.faults = []fact{syntaxError{e}}
		t.verdict = noChoices{syntaxError{e}}
	}
	t.growTree()
	return nil
}

// follow runs the machine until it ends, or needs a choice and has none left.
func (t *Trace) follow(choices []int) (unused []int) {
	for t.running() {
		switch {
		case !t.needsRule():
			if problem := t.matchOrAccept(); problem != nil {
				t.stop(Rejected, problem)
			}
		case len(choices) == 0:
			return nil
		case t.Grammar.Rule(choices[0]).Head != t.end.stack.symbol:
			t.stop(Rejected, wrongHead{choices[0], t.end.stack.symbol})
		default:
			t.expand(choices[0], nil)
			choices = choices[1:]
		}
	}
	return choices
}

// rightChoices gives the rules of a parse of the input or, if it has none, of a
// sentence that shares as much of its start as any does.
func rightChoices(t *Trace) (rules []int, rejection error, err error) {
	p, err := parse.New(t.Grammar)
	if err != nil {
		return nil, nil, err
	}
	forest, err := p.Run(t.ctx, t.Input)
	if err == nil && !forest.Accepted() {
		rejection = forest.Fault(t.ctx)
		mended, ok, mendErr := forest.Mended(t.ctx)
		if !ok {
			return nil, rejection, mendErr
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
	return tree.Rules(false), rejection, nil
}
