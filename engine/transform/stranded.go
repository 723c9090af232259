// Dropping the nonterminals whose last use a step has taken away. Those that were unreachable before it stay.

package transform

import "slices"

// roots lists the start symbol, and the nonterminals that it does not reach. They stay, whatever a step does.
func (e *editor) roots() []symbol {
	used := e.inUse([]symbol{e.start})
	return slices.DeleteFunc(e.order(), func(a symbol) bool { return used[a] && a != e.start })
}

// inUse marks the nonterminals that the roots lead to.
func (e *editor) inUse(roots []symbol) []bool {
	used := make([]bool, len(e.alts))
	for todo := slices.Clone(roots); len(todo) > 0; {
		a := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if a.IsTerminal() || used[a] {
			continue
		}
		used[a] = true
		for _, b := range e.alts[a] {
			todo = append(todo, b...)
		}
	}
	return used
}

// A strandedStep drops the nonterminals whose last use is gone.
type strandedStep struct{ dropped []symbol }

func (strandedStep) undo(*workTree, []change) {}

func (e *editor) dropStranded(roots []symbol) {
	used := e.inUse(roots)
	stranded := slices.DeleteFunc(e.order(), func(a symbol) bool { return used[a] })
	for _, a := range stranded {
		e.drop(a)
	}
	e.record(strandedStep{stranded})
}
