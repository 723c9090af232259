package transform

import (
	"context"
	"slices"
	"strconv"

	"grepl/engine/grammar"
)

// ToCNF gives Chomsky normal form: A -> B C or A -> a, and perhaps S -> ε
// (Hopcroft, Motwani and Ullman, section 7.1.5).
func ToCNF(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	e := edit(ctx, g)
	e.simplify()
	e.wrapTerminals(func(b body, _ int) bool { return len(b) > 1 }, onlyNonterminals)
	e.splitLong(func(body) bool { return true }, onlyPairs)
	return e.finish(chomskyTitle)
}

// simplify removes ε-rules, unit rules and useless symbols, as both normal forms need.
func (e *editor) simplify() {
	const fewNullable = 4 // long bodies are cut in the end anyway
	e.removeEpsilon(true, fewNullable)
	e.removeUnits()
	e.removeUselessIfAny()
}

// These steps only name parts of bodies. Each new nonterminal has one rule, and stands for its body.
type (
	wrapStep struct {
		wrappers []symbol
		sentence // why
	}
	pairStep struct {
		links []symbol
		sentence
	}
)

// wrapTerminals puts a nonterminal for each terminal at a place that passes.
func (e *editor) wrapTerminals(pass func(b body, at int) bool, why sentence) {
	s := wrapStep{sentence: why}
	order, wrapper := e.order(), map[symbol]symbol{}
	wrap := func(t symbol) symbol {
		if _, made := wrapper[t]; !made {
			wrapper[t] = e.fresh(order[len(order)-1], "X_"+wordFor(e.name(t), len(wrapper)+1))
			e.set(wrapper[t], []body{{t}})
			s.wrappers = append(s.wrappers, wrapper[t])
		}
		return wrapper[t]
	}
	for _, a := range order {
		alts := copies(e.alts[a])
		for _, b := range alts {
			for at, x := range b {
				if x.IsTerminal() && pass(b, at) {
					b[at] = wrap(x)
				}
			}
		}
		e.set(a, alts)
	}
	e.record(s)
}

// splitLong turns each chosen A -> X1 X2 … Xn into A -> X1 A_1, A_1 -> X2 A_2, and so on.
func (e *editor) splitLong(chosen func(body) bool, why sentence) {
	s := splitter{editor: e, pairs: map[[2]symbol]symbol{}}
	for _, a := range e.order() {
		alts := slices.Clone(e.alts[a])
		s.count = 0
		for i, b := range alts {
			if len(b) > 2 && chosen(b) && e.fits(2*len(b)) {
				alts[i] = body{b[0], s.linkFor(a, b[1:])}
			}
		}
		e.set(a, alts)
	}
	e.record(pairStep{s.links, why})
}

// A splitter lets equal tails share a nonterminal.
type splitter struct {
	*editor
	pairs map[[2]symbol]symbol // the nonterminal that has each body
	links []symbol
	count int // the last number given to a link of the head in hand
}

// linkFor gives a nonterminal that derives just a tail of one of a's bodies.
func (s *splitter) linkFor(a symbol, tail body) symbol {
	// Shorten the tail by the pairs at its end that have a name.
	last := len(tail) - 1
	end := tail[last]
	for ; last > 0; last-- {
		link, named := s.pairs[[2]symbol{tail[last-1], end}]
		if !named {
			break
		}
		end = link
	}
	links := make([]symbol, last+1) // links[k] stands for tail[k:]
	for k := range last {
		links[k] = s.numbered(a)
	}
	links[last] = end
	for k := range last {
		s.pairs[[2]symbol{tail[k], links[k+1]}] = links[k]
		s.set(links[k], []body{{tail[k], links[k+1]}})
	}
	s.links = append(s.links, links[:last]...)
	return links[0]
}

// numbered makes the next of A_1, A_2, … whose name is free.
func (s *splitter) numbered(a symbol) symbol {
	for {
		s.count++
		if name := s.name(a) + "_" + strconv.Itoa(s.count); !s.taken[name] {
			return s.fresh(a, name)
		}
	}
}

// IsChomsky reports whether a rule has one of the shapes of Chomsky normal form.
func IsChomsky(g *grammar.Grammar, r grammar.Rule) bool {
	switch b := r.Body; len(b) {
	case 1:
		return b[0].IsTerminal()
	case 2:
		return !b[0].IsTerminal() && !b[1].IsTerminal()
	}
	return OnlyForEmptySentence(g, r)
}

// OnlyForEmptySentence reports whether a rule is S -> ε, for a start symbol that stands in no body.
func OnlyForEmptySentence(g *grammar.Grammar, r grammar.Rule) bool {
	return len(r.Body) == 0 && r.Head == g.Start() && !slices.ContainsFunc(g.Rules(), func(other grammar.Rule) bool {
		return slices.Contains(other.Body, r.Head)
	})
}
