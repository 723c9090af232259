package script

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.starlark.net/syntax"

	"grepl/engine/limit"
	"grepl/engine/notation"
	"grepl/engine/spell"
)

// A module is a loaded script. It runs again only if its text has changed.
type module struct {
	text    string
	names   *namespace
	loading bool
}

func (s *Session) load(in *source, statement *syntax.LoadStmt, names *namespace) error {
	at := func(n syntax.Node, message string) *Error { return in.errorAtNode(n, message) }
	m, err := s.module(in.find(statement.ModuleName()))
	if inner, ok := errors.AsType[*Error](err); ok {
		inner.callers = append(inner.callers, "loaded at "+at(statement, "").place())
		return inner
	} else if err != nil {
		return at(statement.Module, err.Error())
	}
	for i, from := range statement.From {
		v := m.names.own[from.Name]
		if strings.HasPrefix(from.Name, "_") {
			return at(from, "a name that starts with _ is private to its script")
		} else if v == nil {
			return at(from, fmt.Sprintf("%s has no %s%s", statement.ModuleName(), from.Name, spell.Hint(from.Name, slices.Sorted(maps.Keys(m.names.own)))))
		}
		names.set(statement.To[i].Name, v)
	}
	return nil
}

func (s *Session) module(path string) (*module, error) {
	text, err := notation.ReadFile(path, limit.FileSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	key, err := filepath.EvalSymlinks(path)
	if err == nil {
		key, err = filepath.Abs(key)
	}
	if err != nil {
		return nil, err
	}
	if m := s.modules[key]; m != nil && m.loading {
		return nil, fmt.Errorf("%s is still being loaded: scripts cannot load each other in a cycle", path)
	} else if m != nil && m.text == text {
		return m, nil
	}
	entries, err := Parse(path, text)
	if err != nil {
		return nil, err
	}
	m := &module{text: text, names: s.newNamespace(), loading: true}
	s.modules[key] = m
	for _, e := range entries {
		if err := s.execute(e, m.names); err != nil {
			delete(s.modules, key)
			return nil, err
		}
	}
	m.loading = false
	return m, nil
}

// find looks for a relative path beside the script, and then in the current folder.
func (in *source) find(path string) string {
	if in != nil && in.isFile && !filepath.IsAbs(path) {
		beside := filepath.Join(filepath.Dir(in.name), path)
		if _, err := os.Stat(beside); err == nil {
			return beside
		}
	}
	return path
}
