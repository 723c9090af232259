// The marking algorithms: nullable, terminating and reachable nonterminals, each
// in time close to linear. Hopcroft, Motwani and Ullman, "Introduction to Automata
// Theory, Languages, and Computation", sections 7.1 and 7.4.3.

package analysis

import (
	"slices"

	"grepl/engine/grammar"
)

// A Marking is the set of nonterminals that a marking algorithm finds, with the
// round in which each is found and the rule that shows it.
type Marking struct {
	g     *grammar.Grammar
	round []int // 0 if never marked
	rule  []int
}

// Has reports whether x is a marked nonterminal.
func (m Marking) Has(x grammar.Symbol) bool { return !x.IsTerminal() && m.round[x] > 0 }

// All reports whether every one of the symbols is marked.
func (m Marking) All(symbols []grammar.Symbol) bool {
	return !slices.ContainsFunc(symbols, func(x grammar.Symbol) bool { return !m.Has(x) })
}

// Covers reports whether every nonterminal among the symbols is marked.
func (m Marking) Covers(symbols []grammar.Symbol) bool {
	return !slices.ContainsFunc(symbols, func(x grammar.Symbol) bool { return !x.IsTerminal() && !m.Has(x) })
}

// Rule returns the rule that marked a.
func (m Marking) Rule(a grammar.Symbol) int { return m.rule[a] }

// Members lists the marked nonterminals in the grammar's order.
func (m Marking) Members() []grammar.Symbol {
	return slices.DeleteFunc(slices.Clone(m.g.Nonterminals()), func(a grammar.Symbol) bool { return !m.Has(a) })
}

// Others lists the nonterminals that are never marked.
func (m Marking) Others() []grammar.Symbol {
	return slices.DeleteFunc(slices.Clone(m.g.Nonterminals()), m.Has)
}

// Nullable marks the nonterminals that derive ε.
func Nullable(g *grammar.Grammar) Marking { return markUpwards(g, false) }

// Terminating marks the nonterminals that derive some string of terminals.
func Terminating(g *grammar.Grammar) Marking { return markUpwards(g, true) }

// markUpwards marks a head once all of one body is marked. Counting what each
// body still waits for makes it linear.
func markUpwards(g *grammar.Grammar, terminalsAreMarked bool) Marking {
	m := Marking{g, make([]int, g.NumNonterminals()), make([]int, g.NumNonterminals())}
	waits := make([]int, len(g.Rules()))
	var ready []int
	for i, r := range g.Rules() {
		for _, x := range r.Body {
			if !x.IsTerminal() || !terminalsAreMarked {
				waits[i]++
			}
		}
		if waits[i] == 0 {
			ready = append(ready, i)
		}
	}
	if len(ready) == 0 {
		return m
	}
	in := occurrences(g)
	for round := 1; len(ready) > 0; round++ {
		var next []int
		slices.Sort(ready)
		for _, i := range ready {
			a := g.Rule(i).Head
			if m.Has(a) {
				continue
			}
			m.round[a], m.rule[a] = round, i
			for _, j := range in[a] {
				waits[j]--
				if waits[j] == 0 {
					next = append(next, int(j))
				}
			}
		}
		ready = next
	}
	return m
}

// Reachable marks the nonterminals that stand in some form derived from the
// start symbol, whose own rule is given as -1.
func Reachable(g *grammar.Grammar) Marking {
	m := Marking{g, make([]int, g.NumNonterminals()), make([]int, g.NumNonterminals())}
	m.round[g.Start()], m.rule[g.Start()] = 1, -1
	for queue := []grammar.Symbol{g.Start()}; len(queue) > 0; queue = queue[1:] {
		for _, i := range g.RulesOf(queue[0]) {
			for _, x := range g.Rule(i).Body {
				if !x.IsTerminal() && !m.Has(x) {
					m.round[x], m.rule[x] = m.round[queue[0]]+1, i
					queue = append(queue, x)
				}
			}
		}
	}
	return m
}

// Reduced returns g without useless rules, and the old index of each rule left.
// Nonterminals keep their numbers.
func Reduced(g *grammar.Grammar) (*grammar.Grammar, []int) {
	terminating := Terminating(g)
	h, first := g.Keep(func(r grammar.Rule) bool { return terminating.Covers(r.Body) })
	reachable := Reachable(h)
	h, second := h.Keep(func(r grammar.Rule) bool { return reachable.Has(r.Head) })
	for i, j := range second {
		second[i] = first[j]
	}
	return h, second
}

// WidestStart gives the nonterminal that reaches the most, and how many that is. Besides
// the start symbol it tries the first few that no other uses, or all of a small grammar.
func WidestStart(g *grammar.Grammar) (best grammar.Symbol, most int) {
	const mostTried = 20
	uses, used := g.Uses(), make([]bool, g.NumNonterminals())
	for a, targets := range uses {
		for _, b := range targets {
			used[b] = used[b] || int(b) != a
		}
	}
	tried := 0
	for _, a := range slices.Concat([]grammar.Symbol{g.Start()}, g.Nonterminals()) {
		isWorthTrying := tried == 0 || !used[a] || g.NumNonterminals() <= mostTried
		if !isWorthTrying || tried > mostTried {
			continue
		}
		tried++
		reached := slices.DeleteFunc(uses.Reach(int32(a)), func(is bool) bool { return !is })
		if len(reached) > most {
			best, most = a, len(reached)
		}
	}
	return best, most
}
