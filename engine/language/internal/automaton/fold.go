package automaton

import (
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// A Folder makes automata that read a word from both ends at once: a pair of letters at a time,
// and last the middle letter, if there is one. Each word folds in one way, so two such automata
// accept the same just if their languages are equal.
//
// A rule A -> u B v, with u and v of one length, is then a path from A to B (Amar and Putzolu, 1964).
// Every regular language folds too. Each method gives nil if the meter stops.
type Folder struct {
	Meter   *limit.Meter
	Letters []string
}

func (f Folder) pair(first, last int) int { return first*len(f.Letters) + last }
func (f Folder) middle(letter int) int    { return f.pair(len(f.Letters), letter) }
func (f Folder) size() int                { return f.middle(len(f.Letters)) }

// Unfold gives the word that a folded one stands for.
func (f Folder) Unfold(folded []int) []string {
	var front, back []string
	for _, code := range folded {
		first, last := code/len(f.Letters), code%len(f.Letters)
		if first < len(f.Letters) {
			front = append(front, f.Letters[first])
		}
		back = append(back, f.Letters[last])
	}
	slices.Reverse(back)
	return append(front, back...)
}

// Automaton folds the language of an automaton, which may be nil, and is never stuck.
func (f Folder) Automaton(d *DFA) *DFA {
	n := &NFA{}
	from, to := n.Add(), n.Add()
	if !f.addAutomaton(n, from, to, d) {
		return nil
	}
	return n.Minimal(f.Meter, from, to, f.size())
}

// addAutomaton has a state for each p and q, from which it reads the words that lead d from p to q.
func (f Folder) addAutomaton(n *NFA, from, to int, d *DFA) bool {
	if d == nil || !f.Meter.Spend(len(d.Next)*len(d.Next)*f.size()) {
		return false
	}
	base := n.States()
	for range len(d.Next) * len(d.Next) {
		n.Add()
	}
	between := func(p, q int) int { return base + p*len(d.Next) + q }
	for p := range d.Next {
		n.Link(between(p, p), to)
		if d.Accepts[p] {
			n.Link(from, between(0, p))
		}
		for first, afterFirst := range d.Next[p] {
			n.Move(between(p, int(afterFirst)), f.middle(first), to)
			for beforeLast := range d.Next {
				for last, q := range d.Next[beforeLast] {
					n.Move(between(p, int(q)), f.pair(first, last), between(int(afterFirst), beforeLast))
				}
			}
		}
	}
	return true
}

// Grammar folds the language of a grammar. It gives nil unless each body, without the pairs of
// letters at its ends, is one nonterminal or is plainly regular.
func (f Folder) Grammar(g *grammar.Grammar) *DFA {
	g, _ = analysis.Reduced(g)
	n := &NFA{}
	for range g.NumNonterminals() {
		n.Add() // each nonterminal is the state of its number
	}
	end := n.Add()
	for _, r := range g.Rules() {
		at, body := int(r.Head), r.Body
		for len(body) > 1 {
			firsts, lasts := f.lettersOf(g, body[0]), f.lettersOf(g, body[len(body)-1])
			if firsts == nil || lasts == nil || !f.Meter.Spend(len(firsts)*len(lasts)) {
				break
			}
			next := n.Add()
			for _, first := range firsts {
				for _, last := range lasts {
					n.Move(at, f.pair(first, last), next)
				}
			}
			at, body = next, body[1:len(body)-1]
		}
		switch {
		case len(body) == 0:
			n.Link(at, end)
		case len(body) == 1 && body[0].IsTerminal():
			n.Move(at, f.middle(slices.Index(f.Letters, g.Bare(body[0]))), end)
		case len(body) == 1:
			n.Link(at, int(body[0]))
		case !f.addAutomaton(n, at, end, f.regular(g, body)):
			return nil
		}
	}
	return n.Minimal(f.Meter, int(g.Start()), end, f.size())
}

// lettersOf gives the letters of a terminal, or of a nonterminal such as X -> a | b. For any other it gives nil.
func (f Folder) lettersOf(g *grammar.Grammar, x grammar.Symbol) (letters []int) {
	if x.IsTerminal() {
		return []int{slices.Index(f.Letters, g.Bare(x))}
	}
	for _, rule := range g.RulesOf(x) {
		body := g.Rule(rule).Body
		if len(body) != 1 || !body[0].IsTerminal() {
			return nil
		}
		letters = append(letters, f.lettersOf(g, body[0])...)
	}
	return letters
}

// regular gives the usual automaton of some symbols, or nil if one of them is not strongly regular.
func (f Folder) regular(g *grammar.Grammar, symbols []grammar.Symbol) *DFA {
	n, ok := fromForm(g, symbols, f.Letters)
	if !ok || !f.Meter.Spend(g.Size()+n.States()) {
		return nil
	}
	return n.Minimal(f.Meter, 0, 1, len(f.Letters))
}
