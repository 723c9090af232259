package script

import (
	"context"

	"grepl/engine/grammar"
	"grepl/engine/notation"
)

// Interruptible returns as soon as ctx ends, even if work cannot stop. The caller
// must then leave alone whatever the work may still change.
func Interruptible[T any](ctx context.Context, work func() (T, error)) (T, error) {
	var result T
	done := make(chan error, 1)
	go func() {
		defer func() {
			if fault := recover(); fault != nil {
				done <- bug(fault)
			}
		}()
		var err error
		result, err = work()
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
		return *new(T), ctx.Err()
	}
}

// readRules reads a short text directly, as that takes less time than to start a goroutine.
func readRules(ctx context.Context, text string, o notation.Options) (*grammar.Grammar, error) {
	const short = 2000 // bytes
	if len(text) < short {
		return notation.Read(text, o)
	}
	return Interruptible(ctx, func() (*grammar.Grammar, error) { return notation.Read(text, o) })
}
