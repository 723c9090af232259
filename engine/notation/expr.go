package notation

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/limit"
)

type operation uint8

const (
	sequence operation = iota
	choice
	option
	star
	plus
	symbol
	class  // of characters: a terminal whose regular expression is in pattern
	opaque // something that no regular expression here can stand for
)

// An expr is the right side of a rule in any of the extended notations.
type expr struct {
	op      operation
	parts   []expr
	ref     ref
	pattern string
}

func wrapped(op operation, e expr) expr { return expr{op: op, parts: []expr{e}} }

func postfixOp(sign byte) operation {
	return map[byte]operation{'?': option, '*': star, '+': plus}[sign]
}

// A definition is a rule in an extended notation.
type definition struct {
	head string
	body expr
}

// A lowering turns options, groups and repetition into helper nonterminals.
type lowering struct {
	d       *draft
	taken   map[string]bool
	counts  map[string]int
	shared  map[string]string // helpers for a single symbol, which any rule may use
	head    string
	helpers []production
}

func lower(definitions []definition, d *draft) error {
	l := lowering{d: d, taken: map[string]bool{}, counts: map[string]int{}, shared: map[string]string{}}
	for _, def := range definitions {
		l.taken[def.head] = true
		def.body.each(func(e *expr) { l.taken[e.ref.name] = true })
	}
	for _, def := range definitions {
		l.head, l.helpers = def.head, nil
		for _, body := range l.bodies(def.body) {
			d.add(production{head: def.head, body: body})
		}
		for _, p := range l.helpers {
			d.add(p)
		}
		if err := limit.GrammarSize.Check(d.size - len(d.productions)); err != nil {
			return err
		}
	}
	return nil
}

func (e *expr) each(visit func(*expr)) {
	visit(e)
	for i := range e.parts {
		e.parts[i].each(visit)
	}
}

// bare looks through brackets that hold one thing.
func (e expr) bare() expr {
	for (e.op == sequence || e.op == choice) && len(e.parts) == 1 {
		e = e.parts[0]
	}
	return e
}

// bodies gives the alternatives for which e stands.
func (l *lowering) bodies(e expr) [][]ref {
	var all [][]ref
	switch e = e.bare(); e.op {
	case choice:
		for _, part := range e.parts {
			all = append(all, l.bodies(part)...)
		}
	case option:
		if all = l.bodies(e.parts[0]); !slices.ContainsFunc(all, func(body []ref) bool { return len(body) == 0 }) {
			all = append(all, nil)
		}
	default:
		all = [][]ref{l.symbols(e)}
	}
	return all
}

// symbols gives one sequence that stands for e.
func (l *lowering) symbols(e expr) []ref {
	switch e = e.bare(); e.op {
	case sequence:
		var body []ref
		for _, part := range e.parts {
			body = append(body, l.symbols(part)...)
		}
		return body
	case choice:
		return l.helper(e, "group", func(ref) [][]ref { return l.bodies(e) })
	case option:
		return l.helper(e.parts[0], "opt", func(ref) [][]ref { return l.bodies(e) })
	case star:
		return l.list(e.parts[0], func() [][]ref { return l.bodies(e.parts[0]) })
	case plus:
		once := l.symbols(e.parts[0])
		return slices.Concat(once, l.list(e.parts[0], func() [][]ref { return [][]ref{once} }))
	case class:
		if !slices.ContainsFunc(l.d.patterns, func(p grammar.Pattern) bool { return p.Terminal == e.ref.name }) {
			l.d.addPattern(e.ref.name, e.pattern)
		}
	}
	return []ref{e.ref}
}

func (l *lowering) list(of expr, items func() [][]ref) []ref {
	return l.helper(of, "list", func(self ref) [][]ref {
		var bodies [][]ref
		for _, body := range items() {
			if len(body) > 0 {
				bodies = append(bodies, append(slices.Clip(body), self))
			}
		}
		return append(bodies, nil)
	})
}

// helper makes a nonterminal, named after its one symbol or else after the rule.
func (l *lowering) helper(of expr, kind string, bodies func(self ref) [][]ref) []ref {
	stem, key := l.head, ""
	if of = of.bare(); of.op == symbol && strings.TrimFunc(of.ref.name, isNameRune) == "" {
		stem, key = of.ref.name, kind+strconv.Itoa(int(of.ref.role))+of.ref.name
		if name, ok := l.shared[key]; ok {
			return []ref{{name, nonterminal}}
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
	var own []production
	for _, body := range bodies(ref{name, nonterminal}) {
		own = append(own, production{head: name, body: body})
	}
	l.helpers = slices.Insert(l.helpers, at, own...)
	return []ref{{name, nonterminal}}
}

// addPattern keeps a regular expression if Go's engine can run it.
func (d *draft) addPattern(name, pattern string) {
	if _, err := regexp.Compile(pattern); err == nil {
		d.patterns = append(d.patterns, grammar.Pattern{Terminal: name, Text: pattern})
	}
}

// addLexical gives the terminals that the rules use the patterns of their lexical
// definitions, where those are regular. The others match just their own names.
func addLexical(lexical []definition, flags string, d *draft) {
	const longest = 20_000
	bodies, used := map[string]expr{}, map[string]bool{}
	for _, def := range lexical {
		bodies[def.head] = def.body
	}
	for _, p := range d.productions {
		for _, x := range p.body {
			used[x.name] = true
		}
	}
	var b strings.Builder
	var write func(e expr, depth int) bool
	write = func(e expr, depth int) bool {
		if depth > limit.Nesting.Max || b.Len() > longest {
			return false
		}
		switch e.op {
		case opaque:
			return false
		case class:
			b.WriteString(e.pattern)
			return true
		case symbol:
			if e.ref.role == terminal {
				b.WriteString("(?:" + regexp.QuoteMeta(e.ref.name) + ")")
				return true
			}
			body, ok := bodies[e.ref.name]
			return ok && write(body, depth+1)
		}
		b.WriteString("(?:")
		for i, part := range e.parts {
			if i > 0 && e.op == choice {
				b.WriteByte('|')
			}
			if !write(part, depth+1) {
				return false
			}
		}
		b.WriteString(")" + map[operation]string{option: "?", star: "*", plus: "+"}[e.op] + e.pattern)
		return true
	}
	for _, def := range lexical {
		b.Reset()
		if e := def.body.bare(); used[def.head] && e.op == symbol && e.ref.role == terminal && flags == "" {
			d.patterns = append(d.patterns, grammar.Pattern{Terminal: def.head, Text: e.ref.name, Literal: true})
		} else if used[def.head] && write(e, 0) {
			d.addPattern(def.head, flags+b.String())
		}
	}
}
