package parse

import (
	"maps"
	"slices"
	"unicode"
	"unicode/utf8"

	"grepl/engine/grammar"
)

// FormText is Text for a sentential form. A nonterminal is written by its name, bare or in
// angle brackets, and wins a tie with a terminal.
func (l *Lexer) FormText(text string) Form {
	forms := l.forForms()
	f := Form{l.g, forms.g, forms.Text(text)}
	if l.identifier != Unknown {
		// TE' is two nonterminals, though TE would do for an identifier.
		forms.identifier = Unknown
		glued := Form{l.g, forms.g, forms.Text(text)}
		if _, ok := glued.Symbols(); ok && glued.nonterminals() > f.nonterminals() {
			f = glued
		}
	}
	return f.closed()
}

// FormList is List for a sentential form.
func (l *Lexer) FormList(names []string) Form {
	forms := l.forForms()
	return Form{l.g, forms.g, forms.List(names)}.closed()
}

// forForms gives a lexer of the extended grammar. It is l with more literals, so that a
// nonterminal called id or NUM matches nothing but its name.
func (l *Lexer) forForms() *Lexer {
	g, forms := l.g, *l
	forms.g = extend(g)
	forms.aliases = maps.Clone(l.aliases)
	var added [len(l.literals)][]literal
	add := func(text string, t grammar.Symbol) {
		forms.aliases[text] = t
		added[text[0]] = append(added[text[0]], literal{text, t})
	}
	for _, a := range g.Nonterminals() {
		add(g.Bare(a), standIn(g, a))
		if _, taken := l.aliases[grammar.Bracket(g.Bare(a))]; !taken {
			add(grammar.Bracket(g.Bare(a)), standIn(g, a))
		}
	}
	for _, t := range g.Terminals() {
		if g.Name(t) != g.Bare(t) {
			add(g.Name(t), t)
		}
	}
	for first, own := range l.literals {
		forms.literals[first] = append(added[first], own...)
		slices.SortStableFunc(forms.literals[first], longestFirst)
	}
	return &forms
}

func (f Form) nonterminals() int {
	count := 0
	for _, t := range f.input.Tokens {
		if f.isNonterminal(t) {
			count++
		}
	}
	return count
}

// closed adds the grammar's own end marker, unless the form ends with it or with a nonterminal that gives it.
func (f Form) closed() Form {
	g, tokens := f.g, f.input.Tokens
	if !g.OwnsEnd() {
		return f
	}
	closing := map[grammar.Symbol]bool{g.Start(): true}
	for todo := []grammar.Symbol{g.Start()}; len(todo) > 0; todo = todo[1:] {
		for _, rule := range g.RulesOf(todo[0]) {
			body := g.Rule(rule).Body
			last := body[len(body)-1] // there is one, or not every sentence would end with the marker
			if !last.IsTerminal() && !closing[last] {
				todo = append(todo, last)
			}
			closing[last] = true
		}
	}
	if n := len(tokens); n == 0 || tokens[n-1].Symbol == Unknown || !closing[stoodFor(g, tokens[n-1].Symbol)] {
		f.input.Tokens = append(tokens, Token{grammar.EndMarker, g.End(), -1})
	}
	return f
}

// Doubtful gives the first token that was taken for a terminal such as id, though
// its capital letter suggests a nonterminal.
func (f Form) Doubtful() (Token, bool) {
	for _, t := range f.input.Tokens {
		if t.Symbol == Unknown || f.isNonterminal(t) || t.Text == f.g.Bare(t.Symbol) {
			continue
		}
		if first, _ := utf8.DecodeRuneInString(t.Text); unicode.IsUpper(first) {
			return t, true
		}
	}
	return Token{}, false
}
