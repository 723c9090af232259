package overlap

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/automaton"
)

// supersets holds, for each nonterminal, an automaton that accepts all its words and perhaps more.
type supersets []*automaton.DFA

// approximate forgets, within each recursive group of nonterminals, from where a
// nonterminal was entered (Mohri and Nederhof, 2001). Groups are taken from the bottom up.
func (t *tester) approximate() supersets {
	of := make(supersets, t.g.NumNonterminals())
	for _, members := range t.g.Uses().Components().Members {
		n := &automaton.NFA{}
		entry, exit := map[grammar.Symbol]int{}, map[grammar.Symbol]int{}
		for _, a := range members {
			entry[grammar.Symbol(a)] = n.Add()
			exit[grammar.Symbol(a)] = n.Add()
		}
		for _, a := range members {
			for _, i := range t.g.RulesOf(grammar.Symbol(a)) {
				state := entry[grammar.Symbol(a)]
				for _, x := range t.g.Rule(i).Body {
					if _, inGroup := entry[x]; inGroup {
						n.Link(state, entry[x])
						state = exit[x]
					} else {
						state = t.follow(n, state, of, x)
					}
				}
				n.Link(state, exit[grammar.Symbol(a)])
			}
		}
		for _, a := range members {
			of[a] = t.determinise(n, entry[grammar.Symbol(a)], exit[grammar.Symbol(a)])
		}
	}
	return of
}

// sharpen gives closer supersets, which follow the rules exactly for one more level.
func (t *tester) sharpen(of supersets) supersets {
	closer := slices.Clone(of)
	for _, a := range t.g.Nonterminals() {
		n := &automaton.NFA{}
		from, to := n.Add(), n.Add()
		for _, i := range t.g.RulesOf(a) {
			n.Link(t.follow(n, from, of, t.g.Rule(i).Body...), to)
		}
		closer[a] = t.determinise(n, from, to)
	}
	return closer
}

// follow adds the automata of some symbols after a state, and gives the state in which they end.
func (t *tester) follow(n *automaton.NFA, state int, of supersets, symbols ...grammar.Symbol) int {
	for _, x := range symbols {
		if x.IsTerminal() {
			before, after := n.Add(), n.Add()
			n.Link(state, before)
			n.Move(before, x.Index(), after)
			state = after
			continue
		}
		t.work -= len(of[x].Next) * t.letters
		if t.work >= 0 {
			state = n.Then(state, of[x])
		} else {
			state = n.Then(state, automaton.Everything(t.letters))
		}
	}
	return state
}

// superset gives an automaton for a sequence of symbols.
func (t *tester) superset(of supersets, symbols []grammar.Symbol) *automaton.DFA {
	n := &automaton.NFA{}
	from := n.Add()
	return t.determinise(n, from, t.follow(n, from, of, symbols...))
}

const mostStates = 300

// determinise gives the least automaton for the words that lead from one state to another.
// If that costs too much it gives the one for all words, which is a superset of any language.
func (t *tester) determinise(n *automaton.NFA, from, to int) *automaton.DFA {
	d := n.Determinise(from, to, t.letters, automaton.Budget{States: mostStates, Work: &t.work})
	if d == nil {
		return automaton.Everything(t.letters)
	}
	return d.Minimise(&t.work)
}
