package language

import (
	"context"
	"sync"

	"grepl/engine/language/internal/automaton"
	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/limit"
)

// A stated language in the forms on which questions can be decided: as arithmetic, and as an automaton.

// A remembered value is worked out once, unless that is interrupted.
type remembered[T any] struct {
	sync.Mutex
	isKnown bool
	value   T
	err     error
}

func (r *remembered[T]) get(find func() (T, error)) (T, error) {
	r.Lock()
	defer r.Unlock()
	if !r.isKnown {
		r.value, r.err = find()
		r.isKnown = r.err == nil || limit.Met(r.err)
	}
	return r.value, r.err
}

// bounded gives the language as arithmetic, or nil if it is not found to be bounded.
func (s *Set) bounded(ctx context.Context) (*bounded.Set, error) {
	return s.pieces.get(func() (*bounded.Set, error) {
		in := interpreter(ctx, s.alphabet)
		if set, ok := in.Bounded(s.expr); ok || in.Err() != nil || s.rules() != nil {
			return ifFound(set, ok, in.Err())
		}
		g, err := s.grammar(ctx)
		if g == nil {
			return nil, err
		}
		set, ok := in.Bounded(Of(g).expr)
		return ifFound(set, ok, in.Err())
	})
}

// ifFound gives nil for a set that was not found, or that was found after the meter had stopped.
func ifFound(set bounded.Set, ok bool, err error) (*bounded.Set, error) {
	if !ok || err != nil {
		return nil, err
	}
	return &set, nil
}

// automaton gives nil unless the language is plainly regular.
func (s *Set) automaton(ctx context.Context, in meaning.Interpreter) *automaton.DFA {
	if d := in.Automaton(s.expr); d != nil || s.rules() != nil {
		return d
	}
	if g, _ := s.grammar(ctx); g != nil {
		return in.Automaton(Of(g).expr)
	}
	return nil
}
