package script

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/notation"
	"grepl/engine/scheme"
	"grepl/script/internal/bindings"
	"grepl/script/internal/host"
	"grepl/script/internal/lex"
)

// A grammar's way out to an editor, and back as a statement.

// Editable gives the text of the grammar in a variable, with its actions if it is a scheme.
func (s *Session) Editable(name string) (string, error) {
	if _, err := s.Grammar(name); err != nil {
		return "", err
	}
	return render.Plain(bindings.Describe(s.top.Own[name])), nil
}

// Edited makes the entry that binds a name to the new text of its grammar.
func (s *Session) Edited(name, text string) (*Entry, error) {
	old, _ := bindings.ToGrammar(s.top.Own[name]) // nil if there is none yet
	text = strings.TrimRight(text, "\n")
	read, function, err := s.readEdited(name, text)
	if fault, ok := errors.AsType[*notation.Error](err); ok {
		return nil, exported(host.InGrammarFile(name, fault))
	} else if err != nil {
		return nil, err
	}
	arguments := blockQuote(text) + tokensArgument(cmp.Or(old, read), read)
	if old != nil {
		arguments += ", previous = " + name
	}
	e := Typed(name + " = " + function + "(" + arguments + ")")
	if old != nil && slices.ContainsFunc(old.Patterns(), func(p grammar.Pattern) bool { return p.Token != nil }) {
		const loss = "the ANTLR lexer is not kept: each token gets its nearest pattern, and only white space is skipped"
		e = Typed(e.Text + "  # " + loss)
		e.notes = []string{loss}
	}
	return e, nil
}

// readEdited reads a text as the grammar that it replaces was read, and names the function that does so.
func (s *Session) readEdited(name, text string) (g *grammar.Grammar, function string, err error) {
	if !bindings.IsScheme(s.top.Own[name]) {
		g, err = notation.Read(text, notation.Options{})
		return g, "grammar", err
	}
	read, err := scheme.Read(text, notation.Options{})
	if err != nil {
		return nil, "", err
	}
	return read.Grammar, "scheme", nil
}

// tokensArgument passes on the token patterns of a grammar that still apply. It is "" if none do.
func tokensArgument(old, read *grammar.Grammar) string {
	var tokens []string
	patterns := map[string][]string{}
	for _, p := range old.Patterns() {
		if _, kept := read.LookupTerminal(p.Terminal); !kept {
			continue
		}
		if p.Literal {
			p.Text = regexp.QuoteMeta(p.Text)
		}
		patterns[p.Terminal] = append(patterns[p.Terminal], p.Text)
		if len(patterns[p.Terminal]) == 1 {
			tokens = append(tokens, p.Terminal)
		}
	}
	for i, t := range tokens {
		tokens[i] = lex.Quote(t) + ": " + lex.Quote(strings.Join(patterns[t], "|"))
	}
	if tokens == nil {
		return ""
	}
	return ", tokens = {" + strings.Join(tokens, ", ") + "}"
}
