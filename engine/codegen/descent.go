// Package codegen writes a recursive-descent parser for an LL(1) grammar, as source code.
//
//	model.go       the parser in no language: a procedure for each nonterminal, a branch for each rule
//	refusal.go     why a grammar can have no such parser, and what mends it
//	names.go       what symbols are called in code, in comments and in the input
//	comments.go    the rules and lookahead sets in comments, and the notes
//	languages.go   how each language spells a statement
//	writer.go      the model in a language, set into its file of templates/
package codegen

import (
	"context"
	"fmt"
	"strings"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

// Languages lists those in which a parser can be written.
var Languages = []string{"pseudo", "python", "c", "java", "go"}

// A Source is a parser's program, in one file.
type Source struct {
	Text  string
	Notes []string // where the parser departs from the grammar as written
}

// Generate writes the parser. It refuses a grammar that is not LL(1), unless all
// that is wrong with it is a dangling else.
func Generate(ctx context.Context, g *grammar.Grammar, language string) (Source, error) {
	syntax, ok := syntaxOf(language)
	if !ok {
		return Source{}, fmt.Errorf("there is no language %q; use one of %s", language, strings.Join(Languages, ", "))
	}
	t, err := newTable(ctx, g)
	if err != nil {
		return Source{}, err
	}
	if err := t.refusal(ctx); err != nil {
		return Source{}, err
	}
	m := newModel(t)
	text, err := write(ctx, m, syntax)
	return Source{text, m.notes()}, err
}

// Doc shows the program as it stands.
func (s Source) Doc() display.Doc {
	return display.Doc{display.Output(strings.TrimSuffix(s.Text, "\n"))}
}
