package induction

import (
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/language/internal/proof"
)

// A form is a sequence of symbols, a byte each, so that it can be the key of a map.
type form string

const (
	mostSymbols  = 256 // that a byte can name
	mostNullable = 6   // in one body: each doubles its cases
)

func single(x byte) form { return form([]byte{x}) }

// A union is two grammars as one. The nonterminals that they have in common are there once.
type union struct {
	symbols    []proof.Symbol
	shared     []string
	start      [2]byte
	bodies     [][]form // by symbol; none for a terminal
	nullable   []bool
	hasLetters []bool // derives some word that is not empty
}

// unite joins two reduced grammars, unless they are too large.
func unite(g, h *grammar.Grammar) (*union, bool) {
	u := &union{shared: sharedNames(g, h)}
	index := map[proof.Symbol]int{}
	for side, own := range []*grammar.Grammar{g, h} {
		number := func(x grammar.Symbol) byte {
			s := proof.Symbol{Owner: proof.Owner(side), Name: own.Bare(x)}
			if x.IsTerminal() {
				s.Owner = proof.Terminal
			} else if slices.Contains(u.shared, s.Name) {
				s.Owner = proof.Both
			}
			if _, known := index[s]; !known {
				index[s] = len(u.symbols)
				u.symbols = append(u.symbols, s)
				u.bodies = append(u.bodies, nil)
			}
			return byte(index[s])
		}
		u.start[side] = number(own.Start())
		for _, r := range own.Rules() {
			var body form
			head := number(r.Head)
			for _, x := range r.Body {
				body += single(number(x))
			}
			if len(u.symbols) > mostSymbols {
				return nil, false
			}
			if !slices.Contains(u.bodies[head], body) {
				u.bodies[head] = append(u.bodies[head], body)
			}
		}
	}
	u.findNullable()
	u.findHasLetters()
	tooMany := func(body form) bool { return u.countNullable(body) > mostNullable }
	return u, !slices.ContainsFunc(slices.Concat(u.bodies...), tooMany)
}

// sharedNames lists the nonterminals that have the same rules in both grammars, as have all below them.
func sharedNames(g, h *grammar.Grammar) []string {
	differs := make([]bool, g.NumNonterminals())
	for _, a := range g.Nonterminals() {
		differs[a] = !sameRules(g, a, h)
	}
	var names []string
	uses := g.Uses()
	for _, a := range g.Nonterminals() {
		below := uses.Reach(int32(a))
		if !slices.ContainsFunc(g.Nonterminals(), func(b grammar.Symbol) bool { return below[b] && differs[b] }) {
			names = append(names, g.Bare(a))
		}
	}
	return names
}

// sameRules reports whether a nonterminal of g has a namesake in h with the same alternatives.
func sameRules(g *grammar.Grammar, a grammar.Symbol, h *grammar.Grammar) bool {
	b := slices.IndexFunc(h.Nonterminals(), func(b grammar.Symbol) bool { return h.Bare(b) == g.Bare(a) })
	if b < 0 || len(g.RulesOf(a)) == 0 || len(h.RulesOf(grammar.Symbol(b))) != len(g.RulesOf(a)) {
		return false
	}
	sameSymbol := func(x, y grammar.Symbol) bool { return x.IsTerminal() == y.IsTerminal() && g.Bare(x) == h.Bare(y) }
	for _, i := range g.RulesOf(a) {
		sameBody := func(j int) bool { return slices.EqualFunc(g.Rule(i).Body, h.Rule(j).Body, sameSymbol) }
		if !slices.ContainsFunc(h.RulesOf(grammar.Symbol(b)), sameBody) {
			return false
		}
	}
	return true
}

func reduced(g *grammar.Grammar) *grammar.Grammar {
	g, _ = analysis.Reduced(g)
	return g
}

func (u *union) isTerminal(x byte) bool { return u.symbols[x].Owner == proof.Terminal }

func (u *union) findNullable() {
	u.nullable = make([]bool, len(u.symbols))
	for changed := true; changed; {
		changed = false
		for a, bodies := range u.bodies {
			if !u.nullable[a] && slices.ContainsFunc(bodies, u.vanishes) {
				u.nullable[a] = true
				changed = true
			}
		}
	}
}

func (u *union) findHasLetters() {
	u.hasLetters = make([]bool, len(u.symbols))
	formHasLetters := func(f form) bool { return slices.ContainsFunc([]byte(f), func(x byte) bool { return u.hasLetters[x] }) }
	for changed := true; changed; {
		changed = false
		for x, bodies := range u.bodies {
			if !u.hasLetters[x] && (u.isTerminal(byte(x)) || slices.ContainsFunc(bodies, formHasLetters)) {
				u.hasLetters[x] = true
				changed = true
			}
		}
	}
}

func (u *union) countNullable(f form) int {
	count := 0
	for i := range len(f) {
		if u.nullable[f[i]] {
			count++
		}
	}
	return count
}

func (u *union) vanishes(f form) bool { return u.countNullable(f) == len(f) }

// variants lists the ways in which symbols of f can all stand for non-empty words, the others being left out.
func (u *union) variants(f form) []form {
	all := []form{f}
	for i := len(f) - 1; i >= 0; i-- {
		if !u.nullable[f[i]] {
			continue
		}
		for _, v := range all {
			if without := v[:i] + v[i+1:]; without != "" && !slices.Contains(all, without) {
				all = append(all, without)
			}
		}
	}
	isOnlyEmpty := func(x byte) bool { return !u.hasLetters[x] }
	return slices.DeleteFunc(all, func(v form) bool { return slices.ContainsFunc([]byte(v), isOnlyEmpty) })
}

// alternatives lists what a nonterminal becomes in one step, with no ε-rule and no unit rule.
func (u *union) alternatives(a byte) []form {
	var found []form
	seen := map[form]bool{single(a): true}
	for todo := []byte{a}; len(todo) > 0; todo = todo[1:] {
		for _, v := range u.steps(todo[0]) {
			if seen[v] {
				continue
			}
			seen[v] = true
			if u.isUnit(v) {
				todo = append(todo, v[0])
			} else {
				found = append(found, v)
			}
		}
	}
	return found
}

// steps lists the variants of a nonterminal's own bodies.
func (u *union) steps(a byte) []form {
	var all []form
	for _, body := range u.bodies[a] {
		if body != "" {
			all = append(all, u.variants(body)...)
		}
	}
	return all
}

func (u *union) isUnit(f form) bool { return len(f) == 1 && !u.isTerminal(f[0]) }
