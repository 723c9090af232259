package script

import (
	"errors"
	"io"
	"slices"
	"strings"

	"go.starlark.net/syntax"

	"grepl/engine/notation"
	"grepl/script/internal/bindings"
	"grepl/script/internal/host"
	"grepl/script/internal/lex"
)

// A Kind says what an entry is.
type Kind int

const (
	Blank   Kind = iota
	Comment      // one line of it
	Code         // a statement, or several on a line
	Rules        // a grammar, which becomes g
	Command      // :help and the like
)

// An Entry is some whole lines that are run together.
type Entry struct {
	Kind Kind
	Text string

	source  *host.Source
	line    int
	parsed  []syntax.Stmt
	notes   []string
	outline *outline // of its script, if it is part of a whole one

	touched *bindings.Files // by the session that last ran it
}

func filesTouched(entries []*Entry) *bindings.Files {
	for _, e := range slices.Backward(entries) {
		if e.touched != nil {
			return e.touched
		}
	}
	return new(bindings.Files)
}

// FilesRead lists the scripts and other files that were read in running some entries.
func FilesRead(entries []*Entry) []string {
	touched := filesTouched(entries)
	return append(touched.Scripts.Paths(), touched.Read.Paths()...)
}

// Inputs is FilesRead without the files that the entries wrote themselves.
func Inputs(entries []*Entry) []string {
	return slices.DeleteFunc(FilesRead(entries), filesTouched(entries).Written.Has)
}

// Lines supplies a Reader.
type Lines interface {
	// Next takes a line. It is continued if it will be part of an entry already begun.
	Next(continued bool) (string, error)
	// Ahead looks at a line not yet taken, if it can be had without asking the user.
	Ahead(i int) (string, bool)
	// Pasted lists the lines not yet taken that were pasted with the last one.
	Pasted() []string
}

// A Reader cuts lines into entries.
type Reader struct {
	lines     Lines
	source    *host.Source
	taken     []string
	putBack   bool
	lastRules bool // nothing has used the rules read last
}

// NewReader reads typed lines. Errors cite them by the name.
func NewReader(name string, lines Lines) *Reader {
	return &Reader{lines: lines, source: &host.Source{Name: name}}
}

// Next returns the next entry, or the error that Lines gave.
func (r *Reader) Next() (*Entry, error) {
	r.taken = nil
	err := r.take()
	if err != nil {
		return nil, err
	}
	e := &Entry{Kind: kindOf(r.last()), source: r.source, line: len(r.source.Lines)}
	if pasted := r.lines.Pasted(); e.Kind != Blank && isGrammar(slices.Concat(r.taken, pasted)) {
		e.Kind = Rules
		if err := r.takeMore(len(pasted)); err != nil {
			return nil, err
		}
	}
	switch e.Kind {
	case Code:
		err = r.takeCode()
	case Rules:
		if r.lastRules {
			e.notes = []string{"these rules replace those just above; for one grammar, leave out the empty line between them"}
		}
		err = r.takeRules()
	}
	if err != nil && err != io.EOF {
		return nil, err
	}
	if e.Kind > Comment {
		r.lastRules = e.Kind == Rules
	}
	e.Text = strings.TrimRight(strings.Join(r.taken, "\n"), " \t\n")
	return e, nil
}

// Answer takes a line that is no entry, but the answer to a question.
func (r *Reader) Answer() (string, error) {
	r.taken = nil
	if err := r.take(); err != nil {
		return "", err
	}
	return strings.TrimSpace(r.taken[0]), nil
}

// PutBack leaves the last answer to be read again, as the start of an entry.
func (r *Reader) PutBack() { r.untake() }

func (r *Reader) take() error {
	if r.putBack {
		r.taken = append(r.taken, r.source.Lines[len(r.source.Lines)-1])
		r.putBack = false
		return nil
	}
	line, err := r.lines.Next(len(r.taken) > 0)
	if err == nil {
		r.taken = append(r.taken, line)
		r.source.Lines = append(r.source.Lines, line)
	}
	return err
}

// untake leaves the last line taken for the next entry.
func (r *Reader) untake() {
	r.taken = r.taken[:len(r.taken)-1]
	r.putBack = true
}

func (r *Reader) last() string { return r.taken[len(r.taken)-1] }

func (r *Reader) takeMore(n int) (err error) {
	for ; n > 0 && err == nil; n-- {
		err = r.take()
	}
	return err
}

// statements parses the entry. Running rewrites the statements, so each run has its own.
func (e *Entry) statements() ([]syntax.Stmt, error) {
	if parsed := e.parsed; parsed != nil {
		e.parsed = nil
		return parsed, nil
	}
	if indent := lex.IndentOf(e.Text); indent != "" && !e.source.IsFile { // as when pasted from a page
		e.Text = strings.ReplaceAll(e.Text[len(indent):], "\n"+indent, "\n")
		copy(e.source.Lines[e.line-1:], strings.Split(e.Text, "\n"))
	}
	return e.source.Parse(e.Text, e.line)
}

// Typed makes an entry of code that stands for a command.
func Typed(code string) *Entry {
	return &Entry{Kind: Code, Text: code, line: 1, source: &host.Source{Lines: strings.Split(code, "\n")}}
}

// errorIn places an error that arose from the entry's text.
func (e *Entry) errorIn(err error) error {
	if inner, ok := errors.AsType[*notation.Error](err); ok {
		return e.source.ErrorAt(e.line+inner.Line-1, inner.Column, inner.Message)
	}
	return e.source.ErrorAt(e.line, 1, err.Error())
}
