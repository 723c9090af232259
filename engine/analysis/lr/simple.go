// The lookaheads of LR(0) and SLR(1), which depend only on a rule's head: section 4.6.4 of the Dragon Book.

package lr

import (
	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/internal/bitset"
)

// addSimple gives each reduction the lookaheads of its head.
func (a *automaton) addSimple(of func(head grammar.Symbol) bitset.Set) {
	for _, s := range a.states {
		for _, r := range s.reductions {
			copy(r.on, of(a.g.Rule(r.rule).Head))
		}
	}
}

// addSLR lets A -> α reduce on FOLLOW(A). Where the grammar writes its own $, FOLLOW has no
// end marker after the start symbol. The parser still sees one once that $ is shifted, so
// each nonterminal that can end a sentence reduces on it too.
func (a *automaton) addSLR() error {
	g := a.g
	sets, err := analysis.FindSets(g)
	if err != nil {
		return err
	}
	if g.OwnsEnd() {
		for head, isLast := range analysis.EndsWith(g).Reach(int32(g.Start())) {
			if isLast {
				sets.Follow[head].Add(g.End().Index())
			}
		}
	}
	a.addSimple(func(head grammar.Symbol) bitset.Set { return sets.Follow[head] })
	return nil
}
