package notation

import (
	"fmt"
	"slices"
	"strings"

	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/spell"
)

// A role says how a name in a body is to be taken.
type role uint8

const (
	byName role = iota // a nonterminal if it is a head, else a terminal
	terminal
	nonterminal
)

type ref struct {
	name string
	role role
}

type production struct {
	head   string
	body   []ref
	prec   string
	noRule bool // the head is only declared
}

// A draft is a grammar as a reader finds it: names, and notes on what it assumed.
type draft struct {
	options     Options
	productions []production
	size        int
	start       string
	startAt     place
	levels      []grammar.Level
	patterns    []grammar.Pattern
	notes       []string
}

func (d *draft) add(p production) {
	d.productions = append(d.productions, p)
	d.size += len(p.body) + 1
}

func (d *draft) note(format string, args ...any) {
	const most = 20
	switch note := fmt.Sprintf(format, args...); {
	case slices.Contains(d.notes, note):
	case len(d.notes) < most:
		d.notes = append(d.notes, note)
	case len(d.notes) == most:
		d.notes = append(d.notes, "there were more guesses and skipped lines than these; print the grammar to check it")
	}
}

// noteAll gives one note for all the names, worded for one or for many.
func (d *draft) noteAll(names []string, one, many string) {
	seen := map[string]bool{}
	names = slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		repeated := seen[name]
		seen[name] = true
		return repeated
	})
	if len(names) > 1 {
		one = many
	}
	if len(names) > 0 {
		d.note(one, doc.And(doc.Headings(names...)).String())
	}
}

func (d *draft) build() (*grammar.Grammar, error) {
	if len(d.productions) == 0 {
		return nil, place{}.errorf("there is no rule here; a rule looks like S -> a S b | ε")
	}
	if err := limit.GrammarSize.Check(d.size - len(d.productions)); err != nil {
		return nil, err
	}
	var b grammar.Builder
	b.Rules = make([]grammar.Rule, 0, len(d.productions))
	for _, p := range d.productions {
		b.Declare(b.Nonterminal(p.head))
	}
	heads := grammar.Symbol(len(b.Nonterminals))
	var repeated []string
	symbols := make([]grammar.Symbol, 0, d.size)
	for _, p := range d.productions {
		from := len(symbols)
		for _, x := range p.body {
			if x.role == nonterminal || x.role == byName && b.HasNonterminal(x.name) && b.Nonterminal(x.name) < heads {
				symbols = append(symbols, b.Nonterminal(x.name))
			} else {
				symbols = append(symbols, b.Terminal(x.name))
			}
		}
		if r := (grammar.Rule{Head: b.Nonterminal(p.head), Body: symbols[from:], Prec: p.prec}); !p.noRule && !b.Add(r) {
			repeated = append(repeated, b.Show().Rule(r).String())
		}
	}
	d.noteAll(repeated, "the rule %s is repeated, and counts once", "the rules %s are repeated, and each counts once")

	if start := d.options.Start; start != "" {
		if !b.HasNonterminal(start) {
			return nil, fmt.Errorf("start=%q names no nonterminal%s", start, spell.Hint(start, b.Nonterminals))
		}
		b.Start = b.Nonterminal(start)
	} else if d.start != "" {
		if !b.HasNonterminal(d.start) {
			return nil, d.startAt.errorf("the start symbol %s has no rule%s", d.start, spell.Hint(d.start, b.Nonterminals))
		}
		b.Start = b.Nonterminal(d.start)
	}
	b.Levels, b.Patterns, b.Notes = d.levels, d.patterns, d.notes
	return b.Build(), nil
}

// excerpt shortens a piece of the user's text for a message.
func excerpt(text string) string {
	const most = 40
	runes := []rune(strings.TrimSpace(text))
	if len(runes) > most {
		runes = append(runes[:most-1], '…')
	}
	return `"` + string(runes) + `"`
}

// assocOf gives the meaning of a precedence directive's name.
func assocOf(directive string) (grammar.Assoc, bool) {
	assoc := grammar.Assoc(directive)
	return assoc, slices.Contains([]grammar.Assoc{grammar.Left, grammar.Right, grammar.Nonassoc, grammar.NoAssoc}, assoc)
}
