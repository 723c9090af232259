package language

import (
	"context"
	"fmt"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/construct"
)

// A Design is a grammar that was built for a language.
type Design struct {
	Grammar *grammar.Grammar
	set     *Set
	built   *construct.Construction // nil if the language was given as this grammar
}

// Design gives a small grammar for the language, or nil if it finds none.
func (s *Set) Design(ctx context.Context) (*Design, error) {
	if s.rules() != nil {
		return &Design{Grammar: s.rules(), set: s}, nil
	}
	short, err := s.construction(ctx, false)
	if short == nil {
		return nil, err
	}
	if plain, _ := s.construction(ctx, true); plain != nil && plain.Grammar.Size() < short.Grammar.Size() {
		short = plain
	}
	return &Design{short.Grammar, s, short}, ctx.Err()
}

// designs lists the different grammars that can be built for a language.
func (s *Set) designs(ctx context.Context) (designs []*Design) {
	if s.rules() != nil {
		return []*Design{{Grammar: s.rules(), set: s}}
	}
	for _, plain := range []bool{false, true} {
		if built, _ := s.construction(ctx, plain); built != nil && (designs == nil || !grammar.Equal(built.Grammar, designs[0].Grammar)) {
			designs = append(designs, &Design{built.Grammar, s, built})
		}
	}
	return designs
}

// RegularDesign gives a right-linear grammar for the language, or nil if it is not found to be regular.
func (s *Set) RegularDesign(ctx context.Context) (*Design, error) {
	in := interpreter(ctx, s.alphabet)
	d := s.automaton(ctx, in)
	if d == nil {
		return nil, in.Err()
	}
	built := construct.Regular(in, s.expr, d)
	if built == nil {
		return nil, in.Err()
	}
	return &Design{built.Grammar, s, built}, nil
}

// grammar gives some grammar for the language, or nil.
func (s *Set) grammar(ctx context.Context) (*grammar.Grammar, error) {
	if s.rules() != nil {
		return s.rules(), nil
	}
	built, err := s.construction(ctx, false)
	if built == nil {
		return nil, err
	}
	return built.Grammar, nil
}

func (s *Set) construction(ctx context.Context, plain bool) (*construct.Construction, error) {
	memory := &s.short
	if plain {
		memory = &s.plain
	}
	return memory.get(func() (*construct.Construction, error) {
		in := interpreter(ctx, s.alphabet)
		built := construct.Build(in, s.expr, plain)
		if built == nil {
			return nil, in.Err()
		}
		if err := s.confirm(ctx, built.Grammar); err != nil {
			return nil, err
		}
		return built, nil
	})
}

// confirm holds a construction against the definition on the shortest words, as proofs will rest on it.
func (s *Set) confirm(ctx context.Context, g *grammar.Grammar) error {
	const mostWords = 130
	length := 0
	for count := len(s.alphabet); count <= mostWords/2 && length < 8; count *= len(s.alphabet) {
		length++
	}
	derived, err := wordsOf(ctx, g, length, Unbounded)
	if err != nil {
		return err
	}
	for word := range allWords(s.alphabet, length) {
		accepts, err := s.Accepts(ctx, word)
		if err != nil {
			return err
		}
		if accepts != slices.ContainsFunc(derived, func(w Word) bool { return slices.Equal(w, word) }) {
			return errMisbuilt(s, word)
		}
	}
	return nil
}

func errMisbuilt(s *Set, word Word) error {
	return fmt.Errorf("this is a bug in grepl: what it made of %s is wrong about the word %q", s.Line(), word)
}
