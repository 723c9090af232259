package transform

import (
	"context"
	"slices"

	"grepl/engine/grammar"
)

// Chain joins transforms, each of the result of the one before, into one result with more notes.
func Chain(ctx context.Context, g *grammar.Grammar, title string, parts []*Result, notes []string) (*Result, error) {
	whole, err := edit(ctx, g).finish(titled(title))
	if err != nil {
		return nil, err
	}
	for _, part := range parts {
		whole.Grammar, whole.Steps = part.Grammar, slices.Concat(whole.Steps, part.Steps)
	}
	whole.Grammar, whole.parts = whole.Grammar.WithNotes(notes), parts
	return whole, nil
}

// Parts gives the transforms of a chain. Each numbers the symbols of its steps in its own way.
func (r *Result) Parts() []*Result { return r.parts }
