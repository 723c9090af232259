package expr

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/draft"
	"grepl/engine/notation/internal/strict"
)

// A lowering turns options, groups and repetition into helper nonterminals.
type lowering struct {
	d       *draft.Draft
	taken   map[string]bool
	counts  map[string]int
	shared  map[string]string // helpers for a single symbol, which any rule may use
	head    string
	line    int32 // of the latest part that has one
	helpers []strict.Rule
}

// Lower adds the definitions to a draft as plain rules.
func Lower(definitions []Definition, d *draft.Draft) error {
	l := lowering{d: d, taken: map[string]bool{}, counts: map[string]int{}, shared: map[string]string{}}
	for _, def := range definitions {
		l.taken[def.Head] = true
		def.Body.Each(func(e *Expr) { l.taken[e.Ref.Name] = true })
	}
	if known := d.Options.Known; known != nil {
		for _, x := range slices.Concat(known.Nonterminals(), known.Terminals()) {
			l.taken[known.Bare(x)] = true
		}
	}
	for _, def := range definitions {
		l.head, l.helpers = def.Head, nil
		for _, r := range l.bodies(def.Body) {
			r.Head = def.Head
			d.Add(r)
		}
		for _, p := range l.helpers {
			d.Add(p)
		}
		if err := d.CheckSize(); err != nil {
			return err
		}
	}
	return nil
}

// bodies gives the alternatives for which e stands, as rules with no head.
func (l *lowering) bodies(e Expr) []strict.Rule {
	var all []strict.Rule
	e = e.bare()
	l.line = cmp.Or(e.Line, l.line)
	line := l.line
	switch e.Op {
	case Choice:
		for _, part := range e.Parts {
			all = append(all, l.bodies(part)...)
		}
	case Option:
		all = l.bodies(e.Parts[0])
		if !slices.ContainsFunc(all, func(r strict.Rule) bool { return len(r.Body) == 0 }) {
			all = append(all, strict.Rule{Line: line})
		}
	default:
		all = []strict.Rule{{Body: l.symbols(e), Prec: e.Prec, Line: line}}
	}
	return all
}

// symbols gives one sequence that stands for e.
func (l *lowering) symbols(e Expr) []strict.Symbol {
	e = e.bare()
	l.line = cmp.Or(e.Line, l.line)
	switch e.Op {
	case Sequence:
		body := make([]strict.Symbol, 0, len(e.Parts))
		for _, part := range e.Parts {
			body = append(body, l.symbols(part)...)
		}
		return body
	case Choice:
		return l.helper(e, "group", func(strict.Symbol) []strict.Rule { return l.bodies(e) })
	case Option:
		return l.helper(e.Parts[0], "opt", func(strict.Symbol) []strict.Rule { return l.bodies(e) })
	case Star:
		return l.list(e.Parts[0], func() []strict.Rule { return l.bodies(e.Parts[0]) })
	case Plus:
		once := l.symbols(e.Parts[0])
		return slices.Concat(once, l.list(e.Parts[0], func() []strict.Rule { return []strict.Rule{{Body: once, Line: l.line}} }))
	}
	return []strict.Symbol{e.Ref}
}

func (l *lowering) list(of Expr, items func() []strict.Rule) []strict.Symbol {
	return l.helper(of, "list", func(self strict.Symbol) []strict.Rule {
		var bodies []strict.Rule
		for _, r := range items() {
			if len(r.Body) > 0 {
				bodies = append(bodies, strict.Rule{Body: append(slices.Clip(r.Body), self), Line: r.Line})
			}
		}
		return append(bodies, strict.Rule{Line: l.line})
	})
}

// helper makes a nonterminal, named after its one symbol or else after the rule.
func (l *lowering) helper(of Expr, kind string, bodies func(self strict.Symbol) []strict.Rule) []strict.Symbol {
	stem, key := l.head, ""
	of = of.bare()
	if of.Op == Symbol && strings.TrimFunc(of.Ref.Name, symbols.IsNameRune) == "" {
		stem, key = of.Ref.Name, kind+strconv.Itoa(int(of.Ref.Role))+of.Ref.Name
		if name, ok := l.shared[key]; ok {
			return []strict.Symbol{{Name: name, Role: strict.Nonterminal}}
		}
	}
	stem += "_" + kind
	name := stem
	for l.taken[name] {
		l.counts[stem]++
		name = stem + strconv.Itoa(l.counts[stem]+1)
	}
	l.taken[name], l.shared[key] = true, name
	at := len(l.helpers)
	own := bodies(strict.Symbol{Name: name, Role: strict.Nonterminal})
	for i := range own {
		own[i].Head = name
	}
	l.helpers = slices.Insert(l.helpers, at, own...)
	return []strict.Symbol{{Name: name, Role: strict.Nonterminal}}
}
