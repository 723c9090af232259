// The table-driven predictive parser: Algorithm 4.34 of the Dragon Book. Recursive
// descent makes the same moves. It takes a step for each node of the tree.
//
// The book keeps $ at the bottom of the stack; here that is the empty stack.

package trace

import (
	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/parse"
)

type (
	// An emptyCell is an error entry in the row of a nonterminal.
	emptyCell struct {
		table *analysis.LL1
		row   grammar.Symbol
	}
	crowdedCell  struct{ analysis.Conflict }
	endlessCell  struct{ analysis.Conflict } // a preference makes it expand for ever
	cannotChoose struct {
		verdict fact
		cell    analysis.Conflict
	}
)

type predictor struct {
	*Trace
	table   *analysis.LL1
	recover bool
	quiet   bool // an error has been reported, and no token matched since
}

func (t *Trace) predictive(descent, recover bool) error {
	sets, err := analysis.FindSets(t.Grammar)
	if err != nil {
		return err
	}
	t.startTopDown()
	t.focusApart = false
	t.layout = t.predictiveTable
	if descent {
		t.layout = t.calls
	}
	p := predictor{Trace: t, table: analysis.NewPredictive(sets), recover: recover}
	t.chooser = ll1Chooser{p.table}
	for t.running() {
		p.move()
	}
	if len(t.faults) == 0 || !recover {
		t.growTree()
	}
	return nil
}

// move is the body of the book's loop: X is on top of the stack, and a is the next token.
func (p *predictor) move() {
	if p.end.stack == nil {
		p.atBottom()
		return
	}
	x, a := p.end.stack.symbol, p.next()
	rules := p.entry(x, a)
	switch {
	case x == a && x.IsTerminal() && !p.allRead():
		p.match()
		p.quiet = false
	case x.IsTerminal():
		p.error(mismatch{x, p.end.Position})
	case len(rules) == 0:
		p.error(emptyCell{p.table, x})
	case len(rules) == 1 && p.Grammar.Preferred() != nil && p.table.Loops(x, a):
		p.stop(InConflict, endlessCell{analysis.Conflict{Table: p.table, Nonterminal: x, Terminal: a}})
	case len(rules) == 1:
		p.expand(rules[0], nil)
	default: // The book assumes an LL(1) grammar, where this cannot happen.
		c := analysis.Conflict{Table: p.table, Nonterminal: x, Terminal: a}
		p.stop(InConflict, crowdedCell{c})
		p.verdict = cannotChoose{p.verdict, c}
	}
}

// entry gives M[X, a], which is empty where the table has no such row or column.
func (p *predictor) entry(x, a grammar.Symbol) []int {
	if x.IsTerminal() || a == parse.Unknown {
		return nil
	}
	return p.table.Cell(x, a)
}

// atBottom ends the run, if the input has ended as the stack has.
func (p *predictor) atBottom() {
	switch {
	case !p.allRead():
		p.error(leftOver{p.end.Position})
	case len(p.faults) > 0:
		p.finish(Rejected, recovered{})
	default:
		p.accept()
	}
}

func (p *predictor) error(problem fact) {
	if p.recover {
		p.panicMode(problem)
	} else {
		p.stop(Rejected, problem)
	}
}
