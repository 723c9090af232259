package repl

import (
	"context"
	"errors"
	"io"
	"sync"

	"grepl/engine/advise"
	"grepl/engine/display"
	"grepl/repl/internal/commands"
	"grepl/script"
)

// A prompt runs what is typed.
type prompt struct {
	*Console
	session  *script.Session
	input    input
	terminal *terminal // nil unless input is one
	reader   *script.Reader
	goal     advise.Goal       // given to the last :fix, if any
	drafts   map[string]string // what :edit could not read, by variable
	busy     sync.Mutex        // held while work uses the session
}

// ErrReported ends a run whose errors have all been reported already.
var ErrReported = errors.New("there were errors")

var errQuit = errors.New("quit")

func (c *Console) newPrompt(session *script.Session) (*prompt, error) {
	c.catchIfLate()
	p := &prompt{Console: c, session: session, drafts: map[string]string{}}
	name := "<prompt>"
	switch {
	case !isTerminal(c.in):
		name = "<stdin>"
		p.input = newPiped(c.in, nil)
	case isDumb():
		p.input = newPiped(c.in, c.err)
	default:
		var err error
		if p.terminal, err = c.newTerminal(p.complete); err != nil {
			return nil, err
		}
		p.input = p.terminal
	}
	c.live.Store(isTerminal(c.in))
	p.reader = script.NewReader(name, patientInput{p.input, p})
	return p, nil
}

// Prompt runs the opening entries, and then typed lines until the input ends. An error
// never ends it, but where the input is no terminal it gives ErrReported at the end.
func (c *Console) Prompt(session *script.Session, opening []*script.Entry) error {
	session.Record()
	p, err := c.newPrompt(session)
	if err != nil {
		return err
	}
	if c.live.Load() && opening == nil {
		_ = c.write(c.err, c.page(c.err).Text(banner())+"\n")
	}
	openingErr := p.run(opening...)
	if openingErr != nil {
		c.Report(openingErr)
	} else if c.live.Load() {
		p.tell(commands.Echo("g", session))
	}
	err = p.loop()
	if err == nil && openingErr != nil && !c.live.Load() {
		return ErrReported
	}
	return err
}

func banner() display.Doc {
	return display.Doc{display.Lines{
		script.Prose("Type or paste rules such as  `E -> E + id | id`  and an empty line: that is `g`."),
		script.Prose("Then try  `g.report()`  `g.remove_left_recursion().explain()`  `g.trace(\"a + b\")`"),
		script.Prose("Tab completes, `:help` explains, `:quit` leaves. For a tour, run  `grepl demo tour`"),
	}}
}

func (p *prompt) loop() (result error) {
	for {
		entry, err := p.reader.Next()
		if err == errCancelled {
			p.terminal.discard()
			continue
		} else if err == io.EOF {
			return result
		} else if err != nil {
			return err
		}
		if p.terminal != nil {
			p.terminal.remember(entry.Text)
		}
		switch err := p.handle(entry); {
		case err == errQuit:
			return result
		case err == nil || err == errCancelled || err == io.EOF:
		case !p.live.Load() && errors.Is(err, context.Canceled):
			return err
		case !p.live.Load():
			p.Report(err)
			result = ErrReported
		case errors.Is(err, context.Canceled):
			p.say("Interrupted. Your variables are kept.")
			if p.terminal != nil {
				p.terminal.discard()
			}
		default:
			p.Report(err)
		}
	}
}

func (p *prompt) handle(e *script.Entry) error {
	name, argument, err := commands.Of(e, p.session)
	if err != nil {
		return err
	} else if name != "" {
		return p.command(name, argument)
	}
	watch := commands.NewWatch("g", p.goal, p.session)
	if err := p.paged(func() error { return p.run(e) }); err != nil {
		return err
	}
	return p.remark(func(ctx context.Context) display.Doc { return watch.After(ctx, e) })
}

// remark works out something for whoever is at the keyboard, and tells them.
func (p *prompt) remark(find func(context.Context) display.Doc) error {
	if !p.live.Load() {
		return nil
	}
	var d display.Doc
	err := p.work(func(ctx context.Context) error {
		d = find(ctx)
		return ctx.Err()
	})
	if err == nil {
		p.tell(d)
	}
	return err
}

// tell shows what is no result, so it goes to standard error.
func (p *prompt) tell(d display.Doc) {
	if d != nil {
		_ = p.write(p.err, p.page(p.err).Text(d)+"\n")
	}
}
