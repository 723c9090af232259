package parse

import (
	"context"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
)

// An Error says where an input stops being the start of any sentence.
type Error struct {
	grammar  *grammar.Grammar
	input    Input
	at       int // the token's index
	expected []grammar.Symbol
	inForm   bool // nonterminals are allowed too
}

// Fault returns the *Error of a rejected input, or the error that kept it from being found.
func (f Forest) Fault(ctx context.Context) error {
	c, err := f.upToFault(ctx)
	if err != nil {
		return err
	}
	expected := f.sets.NewSet()
	for _, it := range c.scans {
		expected.Add(c.dots[it.dot-1].next.Index())
	}
	if c.root != 0 && !f.grammar.OwnsEnd() {
		expected.Add(f.grammar.End().Index())
	}
	return &Error{f.grammar, f.input, int(f.position), f.sets.List(expected), false}
}

// upToFault parses the good part again, this time ready for any token after it.
func (f Forest) upToFault(ctx context.Context) (*chart, error) {
	return f.run(ctx, Input{Tokens: f.input.Tokens[:f.position]}, anyToken)
}

// Mended returns a sentence that starts with the good part of a rejected input, if it can make one.
func (f Forest) Mended(ctx context.Context) (Input, bool, error) {
	c, err := f.upToFault(ctx)
	if err != nil {
		return Input{}, false, err
	}
	rest := []grammar.Symbol{f.grammar.Start()}
	if c.root != 0 {
		rest = nil
	} else if c.position > 0 {
		// Finish the first item that read the last token, and then each item that first wanted it.
		rest = nil
		for it := *c.items.at(c.setStart); ; it.dot++ {
			for at := it.dot; c.dots[at].next != ruleEnd; at++ {
				rest = append(rest, c.dots[at].next)
			}
			if it.goal == rootGoal {
				break
			}
			for it = *c.items.at(c.goals.at(it.goal).waiters); it.sibling != 0; {
				it = *c.items.at(it.sibling)
			}
		}
	}
	ending, ok := analysis.FindShortest(f.grammar).String(rest...)
	return Input{Tokens: append(f.input.Tokens[:f.position:f.position], Sentence(f.grammar, ending).Tokens...)}, ok, nil
}
