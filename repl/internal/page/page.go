// Package page is the prompt of the web page, and its live scripts. It answers each [Request]
// with HTML from package render. It is plain Go: package worker carries its messages.
//
//	page.go      the messages, which cmd/grepl/web/static/messages.js repeats
//	prompt.go    typed lines
//	commands.go  the commands, as a page can obey them; fix.go has the dialogue of :fix
//	box.go       the text in the page's box, and its grammar
//	desk.go      what the page shows of that grammar: its report, moves and history
//	orders.go    the orders in which its left recursion can be removed
//	live.go      a script whose statements can be edited
//	screen.go    results as HTML
package page

import (
	"context"
	"fmt"

	"grepl/engine/marking/papers"
	"grepl/repl/internal/commands"
)

// A Request is a message from the page.
type Request struct {
	Do       string // one of the constants below
	Text     string
	Name     string   // of a file or a script; or the student's, for a live one
	Texts    []string // the statements of a live script as they have been edited, or the nonterminals of an order
	Question int      // its number
	Draft    bool     // the grammar is that of the text, and not g
	Goal     string   // of the moves; "" for the grammar's own
}

// What a request can ask for.
const (
	doType       = "type"       // run the text, unless it needs more lines
	doRun        = "run"        // run it as it stands
	doComplete   = "complete"   // offer what could end it
	doOpened     = "opened"     // note that a file has come
	doScript     = "script"     // give the work as code, with the files that it has read
	doTranscript = "transcript" // give the results as the command line prints them

	doBind   = "bind"   // give the statement that makes the text g
	doLook   = "look"   // send the parts of the desk
	doOrders = "orders" // rank the orders of the nonterminals
	doOrder  = "order"  // measure one

	doOpen = "open" // cut a script into cells
	doPlay = "play" // run those from the start
	doMark = "mark" // mark the answer to one question in the text, which is a hand-in file
)

// A Reply is a message to the page. The last one for a request is Done.
type Reply struct {
	Done    bool
	Stopped bool   // it was interrupted
	HTML    string `json:",omitempty"`
	Text    string `json:",omitempty"` // code or a transcript; after Stopped, what repeats the work that was done

	// These are of the prompt.
	Unfinished bool     // the text needs more lines, and was not run
	Ran        string   `json:",omitempty"` // one more entry of the text that has ended, in case the rest never does
	Instead    *string  `json:",omitempty"` // what to keep for a reload, where the text itself would not do
	Word       string   `json:",omitempty"` // that the candidates complete
	Candidates []string `json:",omitempty"`
	State      *State   `json:",omitempty"`

	// These are of the desk.
	Part     string    `json:",omitempty"` // see desk.go
	Notes    []string  `json:",omitempty"`
	Moves    []Move    `json:",omitempty"`
	Versions []Version `json:",omitempty"`
	Orders   []Order   `json:",omitempty"`

	// These are of a live script.
	Cells    []Cell          `json:",omitempty"`
	Cell     int             // to which the HTML belongs
	Stale    bool            // an earlier cell failed, so the HTML is of the script as it was published
	Question int             `json:",omitempty"` // the number of the one that the HTML sets
	Control  *papers.Control `json:",omitempty"` // of that question
	Status   string          `json:",omitempty"` // of an answer: right, wrong or unread
	Points   *float64        `json:",omitempty"` // that a question is worth, or that an answer earns
	Findings []Finding       `json:",omitempty"`
}

// A Page holds the sessions of one web page.
type Page struct {
	screen *screen
	prompt *prompt
	live   live
}

// New takes the function that sends a reply.
func New(send func(Reply)) *Page {
	s := &screen{send: send}
	return &Page{screen: s, prompt: newPrompt(s), live: live{screen: s}}
}

// Flush sends what has been printed so far. It is for work that takes a while.
func (p *Page) Flush() { p.screen.flush() }

// Serve answers one request. Ending the context stops it.
func (p *Page) Serve(ctx context.Context, r Request) {
	p.screen.begin(r)
	var reply Reply
	defer func() {
		if fault := recover(); fault != nil {
			p.screen.report(fmt.Errorf("grepl has a bug here: %v", fault))
		}
		p.screen.flush()
		reply.Done = true
		p.screen.send(reply)
	}()
	if r.Do == doType || r.Do == doRun {
		reply = p.prompt.enter(ctx, r.Text, r.Do == doType)
		return
	}
	reply, err := p.answer(ctx, r)
	reply.Stopped = ctx.Err() != nil
	if err != nil && !reply.Stopped {
		p.screen.report(err)
	}
}

// answer serves the requests that change no variable.
func (p *Page) answer(ctx context.Context, r Request) (reply Reply, err error) {
	switch r.Do {
	case doComplete:
		reply.Word, reply.Candidates = commands.Complete(r.Text, p.prompt.session)
	case doOpened:
		err = p.prompt.session.Opened(r.Name)
	case doScript:
		reply.Text = p.prompt.session.Script()
	case doTranscript:
		reply.Text = p.screen.transcript.String()
	case doBind:
		reply.Text = p.prompt.binding(ctx, r.Text)
	case doLook:
		err = p.prompt.look(ctx, r)
	case doOrders:
		return p.prompt.orders(ctx, r)
	case doOrder:
		return p.prompt.order(ctx, r)
	case doOpen:
		reply.Cells, err = p.live.open(r.Name, r.Text)
	case doPlay:
		p.live.play(ctx, r.Texts, r.Name)
	case doMark:
		return p.live.mark(ctx, r.Question, r.Text, r.Name)
	}
	return reply, err
}
