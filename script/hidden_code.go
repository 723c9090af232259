package script

// Where the Starlark is hidden, nothing would show the grammars that its statements set.

import (
	"maps"
	"slices"

	"go.starlark.net/starlark"

	"grepl/script/internal/bindings"
	"grepl/script/internal/host"
)

// newGrammars lists the variables' grammars that it has not listed before, but not those that a transform made.
func (s *Session) newGrammars() (grammars []starlark.Value) {
	for _, name := range slices.Sorted(maps.Keys(s.top.Own)) {
		if v := s.top.Own[name]; name != host.LastShown && bindings.IsOriginal(v) && !s.listed[v] {
			s.listed[v] = true
			grammars = append(grammars, v)
		}
	}
	return grammars
}

func (s *Session) showNewGrammars() error {
	for _, g := range s.newGrammars() {
		if err := s.show(Output{Doc: bindings.Describe(g), problem: true}); err != nil {
			return err
		}
		s.justSet = g
	}
	return nil
}
