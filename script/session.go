// Package script is a session of Starlark over the engine: a script, or a prompt.
//
// A Reader cuts lines into entries (entry*.go; open.go for whole files), and a Session
// runs them one at a time (session.go, load.go), so that a file and the prompt behave alike.
// names.go finds the undefined names of a file first, and indent.go tells a prompt how to indent.
// At a prompt it keeps a journal, to undo and to save (journal*.go, snapshot.go, literal.go);
// replay.go runs what a saved script says of failures and undoing.
// Handout makes one document of a script and its results (handout.go, sheet.go, slides.go), with its comments
// as prose (scenes.go, narration.go), and without what an audience must not see (private.go, keys.go).
//
// Beneath it, internal/bindings defines the Starlark names and internal/host runs a
// statement. help.go and support.go pass on what a front end needs of them.
package script

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/notation"
	"grepl/script/internal/bindings"
	"grepl/script/internal/host"
)

// Output is one thing for standard output.
type Output struct {
	Doc     display.Doc
	Printed bool // by print(), which is never cut short
	problem bool // a grammar as it was set, rather than a result
	ofSheet bool // a question or its solution
}

// OfSheet reports whether the output is a question or its solution.
func (o Output) OfSheet() bool { return o.ofSheet }

// A Host receives what a session has to say.
type Host interface {
	Show(context.Context, Output) error
	Note(text string)
}

// A Session holds the variables of one script or prompt.
type Session struct {
	// ShowsGrammars has each grammar shown where a statement sets it, for a host that hides the statements.
	ShowsGrammars bool

	host        Host
	args        []string
	interpreter *host.Interpreter
	env         *bindings.Env
	top         *host.Globals
	modules     map[string]*module
	journal     *journal // nil unless Record was called

	listed  map[starlark.Value]bool // by newGrammars
	justSet starlark.Value          // the last thing shown, if ShowsGrammars showed it

	// These last for one entry.
	ctx      context.Context
	noted    map[string]bool
	running  *host.Globals // those of the statement in hand: top, or a loaded script's
	attempts int           // the calls of attempt() that are under way
}

// New starts a session whose scripts see args.
func New(h Host, args []string) *Session {
	s := &Session{host: h, args: args, top: bindings.NewGlobals(args), modules: map[string]*module{}, listed: map[starlark.Value]bool{}}
	s.interpreter = host.New(s.undefined)
	s.env = &bindings.Env{
		Interpreter: s.interpreter,
		Show:        func(d display.Doc, printed bool) error { return s.show(Output{Doc: d, Printed: printed}) },
		Note:        s.noteAt,
		Attempt:     s.attempt,
		Checkpoint:  s.checkpoint,
		Globals:     func() *host.Globals { return cmp.Or(s.running, s.top) },
	}
	return s
}

func (s *Session) undefined(name string) string { return bindings.Undefined(s.top, name) }

// Notation gives that in which the session writes its results.
func (s *Session) Notation() display.Notation { return s.env.Notation }

// Doing names the function at work, if any. It may be called from any goroutine.
func (s *Session) Doing() string { return s.env.Doing() }

// Run runs entries up to the first that fails, or until ctx ends.
func (s *Session) Run(ctx context.Context, entries ...*Entry) error {
	for _, e := range entries {
		err := s.record(ctx, e, func(starting watcher) (string, error) {
			err := s.execute(e, s.top, starting)
			if err == nil && s.ShowsGrammars {
				err = s.showNewGrammars()
			}
			return e.Text, err
		})
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return exported(err)
		}
	}
	return nil
}

// within does the work of one entry, until ctx ends.
func (s *Session) within(ctx context.Context, work func() error) error {
	s.ctx = ctx
	s.noted = nil
	return s.interpreter.Within(ctx, func(thread *starlark.Thread) error {
		s.env.Begin(ctx, thread)
		return work()
	})
}

// A watcher is told of each statement of an entry, before it runs.
type watcher func(statements []syntax.Stmt, i int)

// execute runs an entry. The watcher may be nil.
func (s *Session) execute(e *Entry, names *host.Globals, starting watcher) error {
	outer := s.running
	s.running = names
	defer func() { s.running = outer }()
	s.interpreter.Add(e.source)
	e.touched = &s.env.Files
	if e.source.IsFile {
		e.touched.Scripts.Add(e.source.Name)
	}
	if err := s.checkNames(e.outline, names); err != nil {
		return err
	}
	switch e.Kind {
	case Rules:
		g, err := bindings.ReadRules(s.ctx, e.Text, notation.Options{})
		if err != nil {
			return e.errorIn(err)
		}
		for _, note := range slices.Concat(e.notes, g.Notes()) {
			s.noteAt(e.source, e.line, note)
		}
		names.Set("g", s.env.FromGrammar(g))
	case Command:
		return e.errorIn(errors.New("a command works only at the prompt; scripts have load(), read_grammar() and help()"))
	case Code:
		statements, err := e.statements()
		if err != nil {
			return err
		}
		for i, statement := range statements {
			if starting != nil {
				starting(statements, i)
			}
			if err := s.statement(e, statement, names); err != nil {
				return err
			}
		}
		for _, note := range e.notes {
			s.noteAt(e.source, e.line, note)
		}
	}
	return nil
}

func (s *Session) statement(e *Entry, statement syntax.Stmt, names *host.Globals) error {
	if load, ok := statement.(*syntax.LoadStmt); ok {
		return s.load(e.source, load, names)
	}
	shows := names == s.top && !isBareString(statement)
	value, err := s.interpreter.Evaluate(e.source, statement, names)
	unshown := s.env.Unshown
	s.env.Unshown = ""
	if err != nil || value == nil || !shows {
		return err
	}
	if value == starlark.None {
		if unshown != "" {
			s.noteAt(e.source, e.line, unshown)
		}
		return nil
	}
	if err := host.CheckPrintable(value); err != nil {
		return e.errorIn(err)
	}
	isProblem := bindings.IsOriginal(value)
	if isRepeat := isProblem && value == s.justSet; !isRepeat {
		out := Output{Doc: s.env.Display(value), problem: isProblem, ofSheet: bindings.IsOfSheet(value)}
		if err := s.show(out); err != nil {
			return err
		}
	}
	names.Set(host.LastShown, value)
	return nil
}

func isBareString(statement syntax.Stmt) bool {
	if expression, ok := statement.(*syntax.ExprStmt); ok {
		literal, ok := expression.X.(*syntax.Literal)
		return ok && literal.Token == syntax.STRING
	}
	return false
}

func (s *Session) show(out Output) error {
	s.env.Spoke = true
	s.justSet = nil
	out.Doc = s.Notation().Apply(out.Doc)
	return s.host.Show(s.ctx, out)
}

// noteAt gives a note once in an entry, however often a loop raises it.
func (s *Session) noteAt(in *host.Source, line int, note string) {
	note = "note: " + note
	if in != nil && in.IsFile {
		note = fmt.Sprintf("%s:%d: %s", in.Name, line, note)
	}
	if s.noted == nil {
		s.noted = map[string]bool{}
	}
	if !s.noted[note] && s.ctx.Err() == nil {
		s.noted[note] = true
		s.host.Note(note)
	}
}

// Has reports whether a variable of this name is bound.
func (s *Session) Has(name string) bool { return s.top.Own[name] != nil }

// Grammar returns the grammar in a variable.
func (s *Session) Grammar(name string) (*grammar.Grammar, error) {
	v := s.top.Own[name]
	if v == nil {
		return nil, errors.New(s.undefined(name))
	}
	g, ok := bindings.ToGrammar(v)
	if !ok {
		return nil, fmt.Errorf("%s is %s, not a grammar", name, bindings.Article(v.Type()))
	}
	return g, nil
}

// A Version is one of the grammars that led to another.
type Version = bindings.Version

// History lists the versions of the grammar in a variable, the earliest first. It is empty if the variable holds none.
func (s *Session) History(name string) []Version { return bindings.History(s.top.Own[name]) }

// Variables lists the variables, each with a line about its value.
func (s *Session) Variables() display.Doc {
	var table display.Table
	for _, name := range slices.Sorted(maps.Keys(s.top.Own)) {
		if name != host.LastShown {
			v := s.top.Own[name]
			table.Rows = append(table.Rows, []display.Line{display.Code(name), display.Dim(v.Type()), display.Text(bindings.Summary(v))})
		}
	}
	if table.Rows == nil {
		return display.Doc{display.Say("There are no variables yet. Type or paste some rules, and they become g.")}
	}
	return display.Doc{table}
}

func is[T syntax.Node](n syntax.Node) bool {
	_, ok := n.(T)
	return ok
}
