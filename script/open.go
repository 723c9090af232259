package script

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"grepl/engine/extract/decode"
	"grepl/engine/limit"
	"grepl/script/internal/lex"
)

// Whole scripts and files, as entries.

// Open gives the entries of a script, or for any other file the one that reads its first grammar into g.
func Open(path string) ([]*Entry, error) {
	if IsScript(path) {
		return ParseFile(path)
	}
	if e := openDocument(path); e != nil {
		return []*Entry{e}, nil
	}
	return []*Entry{Typed("g = read_grammar(" + lex.Quote(filepath.ToSlash(path)) + ")")}, nil
}

// Parse cuts a script into entries, and reports its first syntax error. Should
// the script use an undefined name, none of the entries will run.
func Parse(name, text string) ([]*Entry, error) {
	entries, err := parse(name, text)
	return entries, exported(err)
}

// ParsePart is Parse for a piece of a script, whose names other pieces may bind.
func ParsePart(name, text string) ([]*Entry, error) {
	entries, err := cut(name, text)
	return entries, exported(err)
}

func parse(name, text string) ([]*Entry, error) {
	entries, err := cut(name, text)
	o := outlineOf(entries)
	for _, e := range entries {
		e.outline = o
	}
	return entries, err
}

func cut(name, text string) ([]*Entry, error) {
	lines := fixedLines(strings.Split(strings.TrimSuffix(decode.Tidy(text), "\n"), "\n"))
	r := NewReader(name, &lines)
	r.source.IsFile = true
	var entries []*Entry
	for {
		e, err := r.Next()
		if err != nil {
			return entries, nil
		}
		if e.Kind == Code {
			if e.parsed, err = e.statements(); err != nil {
				return nil, err
			}
		}
		entries = append(entries, e)
	}
}

// ParseFile is Parse for a file in any encoding.
func ParseFile(path string) ([]*Entry, error) {
	text, err := decode.ReadFile(path, limit.FileSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return Parse(path, text)
}

// IsScript reports whether a file's name makes it a script. Any other file is a grammar.
func IsScript(path string) bool { return strings.EqualFold(filepath.Ext(path), ".star") }

type fixedLines []string

func (f *fixedLines) Next(bool) (string, error) {
	line, ok := f.Ahead(0)
	if !ok {
		return "", io.EOF
	}
	*f = (*f)[1:]
	return line, nil
}

func (f *fixedLines) Pasted() []string { return nil }

func (f *fixedLines) Ahead(i int) (string, bool) {
	if i >= len(*f) {
		return "", false
	}
	return (*f)[i], true
}
