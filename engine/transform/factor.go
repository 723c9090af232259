package transform

import (
	"context"
	"slices"

	"grepl/engine/doc"
	"grepl/engine/grammar"
)

// LeftFactor takes out common prefixes, the longest first (Dragon Book,
// Algorithm 4.21): of the nonterminals given, or of all; or just once.
func LeftFactor(ctx context.Context, g *grammar.Grammar, only []symbol, suffix string, once bool) (*Result, error) {
	e := edit(ctx, g)
	if err := e.useSuffix(suffix); err != nil {
		return nil, err
	}
	if only == nil {
		only = g.Nonterminals()
	}
	done := false
	for _, a := range only {
		e.factorWhile(a, func(body, int) bool {
			again := !once || !done
			done = true
			return again
		})
	}
	if !done {
		e.say("No two alternatives start with the same symbol.")
	}
	return e.finish(doc.Text("Left factoring"))
}

func (e *editor) factorAll() {
	for _, a := range e.order() {
		e.factorWhile(a, func(body, int) bool { return true })
	}
}

// factorWhile offers each prefix that several alternatives share, longest first,
// with their number, and factors out those that are wanted.
func (e *editor) factorWhile(a symbol, wanted func(prefix body, sharing int) bool) {
	if len(e.alts[a]) < 2 {
		return
	}
	// The prefixes are the forks of a trie. Factoring one leaves those above it forks.
	position := make([]int, len(e.alts[a]))
	for i := range position {
		position[i] = i
	}
	written := e.alts[a]
	slices.SortFunc(position, func(i, j int) int { return slices.Compare(written[i], written[j]) })
	type fork struct {
		prefix body
		first  int
	}
	var forks []fork
	for k := 1; k < len(position); k++ {
		if prefix := grammar.CommonPrefix(written[position[k-1]], written[position[k]]); len(prefix) > 0 {
			forks = append(forks, fork{prefix, min(position[k-1], position[k])})
		}
	}
	slices.SortFunc(forks, func(x, y fork) int {
		return slices.Compare([]int{len(y.prefix), x.first}, []int{len(x.prefix), y.first})
	})
	offered := bodySet{}
	for _, f := range forks {
		if !offered.add(f.prefix) || !e.charge(len(e.alts[a])/8) {
			continue
		}
		shares := func(b body) bool { return len(b) >= len(f.prefix) && slices.Equal(b[:len(f.prefix)], f.prefix) }
		count := 0
		for _, b := range e.alts[a] {
			if shares(b) {
				count++
			}
		}
		if wanted(f.prefix, count) {
			e.factor(a, f.prefix, shares)
		}
	}
}

func (e *editor) factor(a symbol, prefix body, shares func(body) bool) {
	sharing, others := filter(e.alts[a], shares)
	empty, rests := filter(after(sharing, len(prefix)), func(b body) bool { return len(b) == 0 })
	rest := e.primed(a)
	factored := slices.Concat(prefix, body{rest})
	e.change(a, slices.Insert(others, slices.IndexFunc(e.alts[a], shares), factored), true)
	e.change(rest, append(rests, empty...), true)
	show := e.show()
	e.step(func() doc.Line { return doc.F("Factor %s out of %s", show.Form(prefix), show.Symbol(a)) }, func() doc.Doc {
		var w rewriting
		w.add(alternatives(show, a, sharing...), "becomes", alternatives(show, a, factored))
		return doc.Doc{doc.Say("%s start with %s. %s takes what follows it.", doc.Count(len(sharing), "alternative"), show.Form(prefix), show.Symbol(rest)), w.block()}
	})
}
