package transform

import (
	"context"
	"errors"
	"maps"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/limit"
)

type (
	symbol = grammar.Symbol
	body   = []grammar.Symbol
)

// A state is a grammar under change. Symbols keep their numbers throughout, and
// a list of alternatives is replaced, never altered, so states can share them.
type state struct {
	alts  [][]body
	alive []bool
	start symbol
	// preferred are the rules that %prefer has named. Some may be gone since.
	preferred []grammar.Rule
}

func (s state) clone() state {
	return state{slices.Clone(s.alts), slices.Clone(s.alive), s.start, s.preferred}
}

// An editor applies a transform. After its first error it changes nothing more.
type editor struct {
	state
	ctx      context.Context
	from     *grammar.Grammar
	names    grammar.Spec // only its name tables are used
	taken    map[string]bool
	origin   []symbol       // what each new nonterminal follows; noOrigin for one that goes on top
	tried    map[string]int // for each name that was asked for, how many of its variants are taken
	requests []nameRequest
	suffix   string
	apart    bool // as in LL1Options

	repeated []int // the rules of from that a yacc file has again, as in [grammar.Grammar.Repeated]

	size, maxSize int
	written       *int // shared with trial copies, as their work counts too
	pending       []change
	log           []entry
	quiet         bool // keep no log
	notes         []string
	otherLanguage bool
	keepsLevels   bool          // the precedence declarations may outlast new rules
	juxtaposes    bool          // the usual tiers include juxtaposition
	declared      *Declarations // those of the result, if the transform is Declare
	err           error
}

// noOrigin is the origin of a new start symbol, and of the grammar's own nonterminals.
const noOrigin symbol = -1

func edit(ctx context.Context, g *grammar.Grammar) *editor {
	e := &editor{
		state:    initial(g),
		ctx:      ctx,
		from:     g,
		taken:    map[string]bool{grammar.Epsilon: true},
		origin:   slices.Repeat([]symbol{noOrigin}, g.NumNonterminals()),
		tried:    map[string]int{},
		suffix:   DefaultSuffix,
		size:     g.Size(),
		maxSize:  limit.GrammarSize.Max,
		written:  new(int),
		repeated: g.Repeated(),
	}
	for _, a := range g.Nonterminals() {
		e.names.Nonterminals = append(e.names.Nonterminals, g.Bare(a))
		e.taken[g.Bare(a)] = true
	}
	for _, t := range g.Terminals() {
		e.names.Terminals = append(e.names.Terminals, g.Bare(t))
		e.taken[g.Bare(t)] = true
	}
	return e
}

func initial(g *grammar.Grammar) state {
	s := state{make([][]body, g.NumNonterminals()), slices.Repeat([]bool{true}, g.NumNonterminals()), g.Start(), nil}
	for _, r := range g.Rules() {
		s.alts[r.Head] = append(s.alts[r.Head], r.Body)
		if r.Preferred {
			s.preferred = append(s.preferred, r)
		}
	}
	return s
}

// trial returns a copy on which to try something, to be taken up with *e = *copy.
func (e *editor) trial() *editor {
	t := *e
	t.state, t.taken, t.tried = e.state.clone(), maps.Clone(e.taken), maps.Clone(e.tried)
	t.names.Nonterminals, t.origin = slices.Clip(e.names.Nonterminals), slices.Clip(e.origin)
	t.log, t.notes, t.requests = slices.Clip(e.log), slices.Clip(e.notes), slices.Clip(e.requests)
	t.charge(len(e.alts))
	return &t
}

// fresh makes a nonterminal that follows its origin, with the name or a variant that is free.
func (e *editor) fresh(origin symbol, name string) symbol {
	name = e.freeName(name)
	e.charge(len(name) / bytesPerWrite)
	e.names.Nonterminals, e.origin = append(e.names.Nonterminals, name), append(e.origin, origin)
	e.alts, e.alive = append(e.alts, nil), append(e.alive, false)
	return symbol(len(e.alts) - 1)
}

// primed makes A' from A.
func (e *editor) primed(a symbol) symbol { return e.fresh(a, e.name(a)) }

func (e *editor) name(x symbol) string {
	if x.IsTerminal() {
		return e.names.Terminals[x.Index()]
	}
	return e.names.Nonterminals[x]
}

// set replaces a's alternatives, dropping repeats.
func (e *editor) set(a symbol, alts []body) { e.change(a, distinct(alts), true) }

// setDistinct is set for alternatives that cannot hold a repeat.
func (e *editor) setDistinct(a symbol, alts []body) { e.change(a, alts, true) }

// drop removes a altogether.
func (e *editor) drop(a symbol) { e.change(a, nil, false) }

func (e *editor) change(a symbol, alts []body, alive bool) {
	unchanged := e.alive[a] == alive && slices.EqualFunc(e.alts[a], alts, slices.Equal)
	if unchanged || !e.affords(e.alts[a], alts) {
		return
	}
	e.pending = append(e.pending, change{a, e.alts[a], alts, alive})
	e.size += sizeOf(alts) - sizeOf(e.alts[a])
	e.alts[a], e.alive[a] = alts, alive
}

// order lists the living nonterminals, each new one after the one it came from.
func (e *editor) order() []symbol { return e.state.order(e.origin, e.from.NumNonterminals()) }

func (s state) order(origin []symbol, own int) []symbol {
	children := make([][]symbol, len(s.alts))
	var todo, order []symbol
	for a := symbol(own - 1); a >= 0; a-- {
		todo = append(todo, a)
	}
	for a := symbol(len(s.alts) - 1); int(a) >= own; a-- {
		if origin[a] == noOrigin {
			todo = append(todo, a)
		} else {
			children[origin[a]] = append(children[origin[a]], a)
		}
	}
	for len(todo) > 0 {
		a := todo[len(todo)-1]
		todo = append(todo[:len(todo)-1], children[a]...)
		if s.alive[a] {
			order = append(order, a)
		}
	}
	return order
}

// snapshot builds the present grammar for analysis. Nonterminals keep their
// numbers, dead ones included; terminals do not.
func (e *editor) snapshot() *grammar.Grammar { return e.snapshotOf(e.alive) }

// snapshotOf leaves out the rules of the nonterminals that are not marked.
func (e *editor) snapshotOf(marked []bool) *grammar.Grammar {
	spec := grammar.Spec{Nonterminals: e.names.Nonterminals, Terminals: e.names.Terminals, Start: e.start}
	for a, alts := range e.alts {
		spec.Order = append(spec.Order, symbol(a))
		if !marked[a] {
			continue
		}
		for _, b := range alts {
			spec.Rules = append(spec.Rules, grammar.Rule{Head: symbol(a), Body: b, Preferred: e.isPreferred(symbol(a), b)})
		}
	}
	e.charge(e.size / copiesPerWrite)
	return spec.Build()
}

// living drops the dead from a list of nonterminals.
func (e *editor) living(symbols []symbol) []symbol {
	return slices.DeleteFunc(slices.Clone(symbols), func(a symbol) bool { return !e.alive[a] })
}

func (e *editor) useSuffix(suffix string) error {
	if suffix == "" {
		return errors.New("the suffix cannot be empty, or new names would never be free")
	}
	e.suffix = suffix
	return nil
}

// users lists the nonterminals in whose bodies x stands.
func (e *editor) users(x symbol) []symbol {
	return slices.DeleteFunc(e.order(), func(a symbol) bool { return !slices.ContainsFunc(e.alts[a], mentions(x)) })
}

// otherUsers leaves out a itself.
func (e *editor) otherUsers(a symbol) []symbol {
	return slices.DeleteFunc(e.users(a), func(user symbol) bool { return user == a })
}
