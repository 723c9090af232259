package page

import (
	"context"
	"errors"
	"io"
	"strings"

	"grepl/engine/advise"
	"grepl/engine/display"
	"grepl/engine/extract/decode"
	"grepl/engine/grammar"
	"grepl/repl/internal/commands"
	"grepl/script"
)

const firstPrompt = "grepl> "

// State is what the page's controls need to know after an entry.
type State struct {
	Prompt  string
	HasG    bool
	NewG    bool   // the entry changed it
	Picking bool   // :derive is asking for a rule, or :fix for a move
	Grammar string // the text of a new g for the page's box, unless it is too large
	Draft   string // for the user to edit at the prompt
}

type prompt struct {
	*screen
	session   *script.Session
	lines     *lines
	reader    *script.Reader
	goal      advise.Goal      // given to the last :fix, if any
	picker    *commands.Picker // nil unless :derive is asking
	fixer     *commands.Fixer  // nil unless :fix is
	draft     string
	entered   []string         // of the text in hand, with the calls that :fix typed in place of its dialogue
	fixed     bool             // that text had a part in such a dialogue
	g, before *grammar.Grammar // the variable, and what it held before; either may be nil
}

func newPrompt(s *screen) *prompt {
	p := &prompt{screen: s, session: script.New(s, nil), lines: &lines{}}
	p.session.Record()
	p.reader = script.NewReader("<prompt>", p.lines)
	return p
}

// lines gives a Reader all that was entered at once, as a terminal does a paste.
type lines struct {
	queue  []string
	wanted bool // one more, to finish an entry
}

func linesOf(text string) []string { return strings.Split(decode.Tidy(text), "\n") }

func (l *lines) Next(continued bool) (string, error) {
	line, ok := l.Ahead(0)
	if !ok {
		l.wanted = l.wanted || continued
		return "", io.EOF
	}
	l.queue = l.queue[1:]
	return line, nil
}

func (l *lines) Ahead(i int) (string, bool) {
	if i >= len(l.queue) {
		return "", false
	}
	return l.queue[i], true
}

func (l *lines) Pasted() []string { return l.queue }

// isUnfinished reports whether the terminal would ask for another line.
func isUnfinished(text string) bool {
	trial := &lines{queue: linesOf(text)}
	for reader := script.NewReader("", trial); ; {
		if _, err := reader.Next(); err != nil {
			return trial.wanted
		}
	}
}

// enter runs each entry of a text. An error ends only its own entry, and a stop ends them all.
func (p *prompt) enter(ctx context.Context, text string, mayGoOn bool) (reply Reply) {
	if mayGoOn && p.picker == nil && p.fixer == nil && isUnfinished(text) {
		return Reply{Unfinished: true}
	}
	before, was := p.session.Script(), p.g
	p.lines.queue = linesOf(text)
	p.entered, p.fixed = nil, p.fixer != nil
	for !reply.Stopped {
		done := len(p.entered)
		err := p.next(ctx)
		p.follow()
		if err == io.EOF {
			break
		}
		reply.Stopped = errors.Is(err, context.Canceled)
		if reply.Stopped {
			p.reader, p.picker = script.NewReader("<prompt>", p.lines), nil // the old one may hold a line back
			reply.Text, _ = strings.CutPrefix(p.session.Script(), before)
		} else if err != nil {
			p.report(err)
		}
		if !reply.Stopped && len(p.entered) > done {
			p.flush()
			p.send(Reply{Ran: strings.Join(p.entered[done:], "\n") + "\n"})
		}
	}
	if p.fixed && !reply.Stopped { // a later release may number the moves in another order
		reply.Instead = new(strings.Join(p.entered, "\n"))
	}
	reply.State = p.state(was)
	return reply
}

func (p *prompt) next(ctx context.Context) error {
	line, _ := p.lines.Ahead(0)
	switch {
	case p.picker != nil && strings.HasPrefix(line, ":") && !commands.Quits(line):
		return p.stopPicking(ctx)
	case p.picker != nil:
		return p.pick(ctx)
	case p.fixer != nil:
		return p.takeMove(ctx)
	}
	e, err := p.reader.Next()
	if err != nil || e.Kind == script.Blank {
		return err
	}
	return p.handle(ctx, e)
}

func (p *prompt) handle(ctx context.Context, e *script.Entry) error {
	if e.Kind == script.Comment {
		p.message("typed comment", e.Text)
	} else {
		p.echo(firstPrompt, e.Text)
	}
	name, argument, err := commands.Of(e, p.session)
	if name == commands.Fix {
		p.fixed = true
	} else {
		p.entered = append(p.entered, e.Text, "")
	}
	if err != nil {
		return err
	} else if name != "" {
		return p.command(ctx, name, argument)
	}
	watch := commands.NewWatch("g", p.goal, p.session)
	err = p.session.Run(ctx, e)
	// The page's box binds g to a new grammar at every edit, and shows that itself.
	if err == nil && (e.Kind == script.Rules || len(p.session.History("g")) > 1) {
		p.remark(ctx, watch.After(ctx, e))
	}
	return err
}

// remark says what was worked out about an entry, unless that work was stopped.
func (p *prompt) remark(ctx context.Context, d display.Doc) {
	if d != nil && ctx.Err() == nil {
		p.say(d)
	}
}

// follow notes what an entry has done to g.
func (p *prompt) follow() {
	if g, _ := p.session.Grammar("g"); g != p.g {
		p.before, p.g = p.g, g
	}
}

// state describes the session, in which g was as given before the entries in hand.
func (p *prompt) state(was *grammar.Grammar) *State {
	s := &State{Prompt: firstPrompt, HasG: p.g != nil, NewG: p.g != nil && p.g != was, Draft: p.draft}
	if p.picker != nil {
		s.Prompt = commands.PickPrompt
	} else if p.fixer != nil {
		s.Prompt = commands.FixPrompt
	}
	s.Picking = s.Prompt != firstPrompt
	if s.NewG {
		s.Grammar = boxText(p.g)
	}
	p.draft = ""
	return s
}
