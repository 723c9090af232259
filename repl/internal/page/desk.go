package page

import (
	"context"
	"slices"
	"strings"

	"grepl/engine/advise"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/notation"
	"grepl/repl/internal/commands"
	"grepl/script"
)

// The parts of the desk. Each is sent as soon as it is known, in this order.
const (
	partUnread  = "unread"  // Text says why the draft is no grammar; no other part follows
	partLarge   = "large"   // the grammar is too large to look at unasked; no other part follows
	partReading = "reading" // HTML sums the grammar up, Notes has the reader's decisions, and Text is the goal
	partChanges = "changes" // HTML has what the last move changed, and Text is the call that shows its working
	partReport  = "report"
	partMoves   = "moves"    // HTML says why, if there is none
	partHistory = "history"  // Versions
	partSample  = "sentence" // Text
	partEdit    = "edit"     // HTML has what an edit by hand changed
)

// A Move is a button that mends a cause of conflict.
type Move struct {
	Call      string // an expression on g
	Why       string // as HTML
	Conflicts int    // that it leaves
	Rules     int
}

// A Version is one of the grammars that led to the one in the box.
type Version struct {
	Call      string // the expression that gives it, once the box is g
	How       string // it was made, as HTML
	Conflicts int    // -1 if it is too large to tell
	Rules     int
}

// A desk is one look at the grammar in the box.
type desk struct {
	*prompt
	subject  *grammar.Grammar
	goal     advise.Goal
	versions []script.Version // the last is the subject
	since    int              // the index of the version that g held before, or -1
}

func (p *prompt) look(ctx context.Context, r Request) error {
	g, err := p.subject(ctx, r)
	if err != nil && ctx.Err() == nil {
		p.send(Reply{Part: partUnread, Text: strings.TrimPrefix(commands.ErrorText(err), "error: ")})
		return nil
	} else if err != nil {
		return err
	} else if g.Size() > largestBoxed {
		p.send(Reply{Part: partLarge})
		return nil
	}
	d := p.newDesk(g, r)
	for _, part := range []func(context.Context) (Reply, error){d.reading, d.changes, d.findings, d.moves, d.history, d.sample, d.edit} {
		reply, err := part(ctx)
		if ctx.Err() != nil {
			return ctx.Err()
		} else if err != nil {
			reply.HTML = preformatted("error", commands.ErrorText(err))
		}
		p.send(reply)
	}
	return nil
}

func (p *prompt) newDesk(g *grammar.Grammar, r Request) desk {
	d := desk{prompt: p, subject: g, versions: p.session.History("g")}
	before := p.before
	if r.Draft {
		before = p.g
		if !p.isEdit(g) {
			d.versions = nil
		}
		d.versions = append(d.versions, script.Version{Grammar: g, ByHand: true})
	}
	d.since = slices.IndexFunc(d.versions, func(v script.Version) bool { return v.Grammar == before })
	d.goal = advise.GoalOf(d.versions[0].Grammar)
	if chosen, err := advise.GoalNamed(r.Goal); err == nil {
		d.goal = chosen
	}
	return d
}

// html writes a document in the session's notation.
func (p *prompt) html(d ...display.Block) string { return fragment(p.session.Notation().Apply(d)) }

// earlier gives the expression for a version.
func (d desk) earlier(version int) string {
	return "g" + strings.Repeat(".previous", len(d.versions)-1-version)
}

func (d desk) reading(context.Context) (Reply, error) {
	g := d.subject
	summary := display.Say("%s, from the start symbol %s.", display.Count(len(g.Rules()), "rule"), g.Show().Symbol(g.Start()))
	reply := Reply{Part: partReading, HTML: d.html(summary), Text: string(d.goal)}
	if g.Source() == nil {
		return reply, nil
	}
	// The notes must name the lines of the box, which may not be those of the text that g was read from.
	if g == d.g {
		if boxed, err := notation.Read(boxText(g), notation.Options{}); err == nil {
			g = boxed
		}
	}
	reply.Notes = g.Notes()
	return reply, nil
}

func (d desk) wasEdited() bool {
	return d.since >= 0 && slices.ContainsFunc(d.versions[d.since+1:], func(v script.Version) bool { return v.ByHand })
}

func (d desk) changes(ctx context.Context) (Reply, error) {
	if d.since < 0 || d.wasEdited() {
		return Reply{Part: partChanges}, nil
	}
	return Reply{Part: partChanges, HTML: d.difference(ctx), Text: "g.explain(since=" + d.earlier(d.since) + ")"}, nil
}

// edit comes last, as it compares two languages.
func (d desk) edit(ctx context.Context) (Reply, error) {
	if !d.wasEdited() {
		return Reply{Part: partEdit}, nil
	}
	return Reply{Part: partEdit, HTML: d.difference(ctx)}, nil
}

func (d desk) difference(ctx context.Context) string {
	const few = 8 // rules, which a summary never cuts
	diff := advise.NewDiff(d.versions[d.since].Grammar, d.subject)
	html := d.html(diff.Summary(ctx, d.goal, d.wasEdited())...)
	if len(diff.Removed)+len(diff.Added) > few {
		html += "<details><summary>Every changed rule</summary>" + d.html(diff.Doc()...) + "</details>"
	}
	return html
}

func (d desk) findings(ctx context.Context) (Reply, error) {
	report, err := advise.Findings(ctx, d.subject, d.goal)
	return Reply{Part: partReport, HTML: d.html(report...)}, err
}

func (d desk) moves(ctx context.Context) (Reply, error) {
	reply := Reply{Part: partMoves}
	moves, err := advise.Moves(ctx, d.subject, d.goal)
	if err == nil && len(moves) == 0 {
		reply.HTML = d.html(advise.NoMove(ctx, d.subject, d.goal)...)
	}
	for _, m := range moves {
		reply.Moves = append(reply.Moves, Move{Call: m.Words(), Why: d.html(display.Para(m.Why)), Conflicts: m.Conflicts, Rules: len(m.Grammar().Rules())})
	}
	return reply, err
}

func (d desk) history(ctx context.Context) (Reply, error) {
	reply := Reply{Part: partHistory}
	for i, v := range d.versions {
		conflicts, err := advise.Conflicts(ctx, v.Grammar, d.goal)
		if err != nil {
			conflicts = -1
		}
		how := display.Para(commands.Origin(d.versions, i))
		reply.Versions = append(reply.Versions, Version{Call: d.earlier(i), How: d.html(how), Conflicts: conflicts, Rules: len(v.Grammar.Rules())})
	}
	return reply, nil
}

// sample gives a short sentence, but not the very shortest, which often shows nothing.
func (d desk) sample(ctx context.Context) (Reply, error) {
	const someShort = 3
	sentences, err := language.Sentences(ctx, d.subject, language.Unbounded, someShort)
	if err != nil || len(sentences) == 0 {
		return Reply{Part: partSample}, nil
	}
	var words []string
	for _, t := range sentences[len(sentences)-1] {
		words = append(words, d.subject.Bare(t))
	}
	return Reply{Part: partSample, Text: strings.Join(words, " ")}, nil
}
