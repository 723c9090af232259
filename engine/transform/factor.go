package transform

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"grepl/engine/grammar"
)

// Factoring holds the choices for LeftFactor.
type Factoring struct {
	Only   []symbol // nil for every nonterminal
	Name   string   // of the first new nonterminal, and with the suffix of any more
	Suffix string   // that makes a new name from an old one; "" for DefaultSuffix
	Once   bool     // stop after the first prefix
}

// LeftFactor is Algorithm 4.21 of the Dragon Book, on the nonterminals given, or on all:
//
//	for each nonterminal A
//		find the longest prefix α that two or more alternatives share
//		replace A -> α β1 | … | α βn | γ by A -> α A' | γ and A' -> β1 | … | βn
//		repeat until no two alternatives share a prefix
func LeftFactor(ctx context.Context, g *grammar.Grammar, o Factoring) (*Result, error) {
	e := edit(ctx, g)
	e.suffix = cmp.Or(o.Suffix, DefaultSuffix)
	if err := e.checkName(o.Name, nil); err != nil {
		return nil, err
	}
	only := o.Only
	if only == nil {
		only = g.Nonterminals()
	}
	factored := false
	for _, a := range only {
		for alpha := range e.sharedPrefixes(a) {
			if o.Once && factored {
				break
			}
			e.factor(a, alpha, e.fresh(a, cmp.Or(o.Name, e.name(a))))
			factored = true
		}
	}
	if !factored {
		e.remark(nothingToFactor)
	}
	return e.finish(factoringTitle)
}

func (e *editor) factorAll() {
	for _, a := range e.order() {
		for alpha := range e.sharedPrefixes(a) {
			e.factor(a, alpha, e.tailAfter(a, alpha))
		}
	}
}

// tailAfter makes the nonterminal for what follows a prefix in the alternatives of a.
func (e *editor) tailAfter(a symbol, alpha body) symbol {
	sharing := matching(e.alts[a], hasPrefix(alpha))
	return e.named(a, "", e.restName(a, alpha, after(sharing, len(alpha))))
}

// A factorStep takes the prefix α out of the alternatives of A that share it.
type factorStep struct {
	head, tail symbol // A and A'
	prefix     body
	sharing    []body
	since      int // the entry of the log from which the tail had just the remainders for its bodies
	isReused   bool
}

func (e *editor) factor(a symbol, alpha body, tail symbol) {
	sharing := matching(e.alts[a], hasPrefix(alpha))
	e.factorInto(factorStep{head: a, tail: tail, prefix: alpha, sharing: sharing, since: len(e.log)})
}

func (e *editor) factorInto(s factorStep) {
	place := indexOf(e.alts[s.head], s.sharing[0])
	gammas, factored := missing(e.alts[s.head], s.sharing), slices.Concat(s.prefix, body{s.tail})
	if !s.isReused || !holds(gammas, factored) {
		gammas = slices.Insert(gammas, place, factored)
	}
	e.setDistinct(s.head, gammas)
	if !s.isReused {
		empties, betas := filter(after(s.sharing, len(s.prefix)), isEmpty)
		e.setDistinct(s.tail, append(betas, empties...)) // ε is written last
	}
	e.record(s)
}

// sharedPrefixes yields the prefixes after which alternatives of a part ways: the longest
// first, and among equals the first written. They are all found at the start, as factoring
// one leaves each shorter one shared.
func (e *editor) sharedPrefixes(a symbol) iter.Seq[body] {
	return func(yield func(body) bool) {
		offered := bodySet{}
		for _, f := range forksOf(e.alts[a]) {
			if offered.add(f.prefix) && e.charge(len(e.alts[a])/scansPerWrite) && !yield(f.prefix) {
				return
			}
		}
	}
}

// A fork is the common prefix of two alternatives, with the place of the earlier.
type fork struct {
	prefix body
	place  int
}

// forksOf sorts the alternatives as in a dictionary, where those that share most are neighbours.
func forksOf(alts []body) []fork {
	if len(alts) < 2 {
		return nil
	}
	sorted := make([]int, len(alts))
	for i := range sorted {
		sorted[i] = i
	}
	slices.SortFunc(sorted, func(i, j int) int { return slices.Compare(alts[i], alts[j]) })
	var forks []fork
	for k := 1; k < len(sorted); k++ {
		i, j := sorted[k-1], sorted[k]
		if prefix := grammar.CommonPrefix(alts[i], alts[j]); len(prefix) > 0 {
			forks = append(forks, fork{prefix, min(i, j)})
		}
	}
	slices.SortStableFunc(forks, func(x, y fork) int { return cmp.Or(len(y.prefix)-len(x.prefix), x.place-y.place) })
	return forks
}
