// Package marking marks answers and sets problems.
//
//	text ──read──▶ readings ──judge──▶ findings ──gate──▶ right, wrong or unread
//	data ─────────────▲
//
// Package read finds what an answer says, and never sees what is right. Package task judges that, and
// never sees the text. gate.go gives a mark only if nothing that was left unread could change it.
// Package answer has the types that pass between them, and package class marks a folder of work.
package marking

import (
	"cmp"
	"context"
	"strings"

	"grepl/engine/extract"
	"grepl/engine/limit"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/read"
	"grepl/engine/marking/task"
)

// Check marks an answer. A Text may be a whole document, in which the answer is found.
// Whatever is wrong with the answer is a fault, not an error.
func (p Problem) Check(ctx context.Context, data answer.Data) (*Verdict, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	p.Problem = p.Task.Stated(p.Problem)
	text, isText := data.(answer.Text)
	if !isText {
		return gate{Problem: p, ctx: ctx}.mark(p.request().Data(data))
	}
	blocks, err := extract.Parse(string(text), "")
	if err != nil {
		return NotRead(err.Error()), nil
	}
	return p.CheckDocument(ctx, read.Document{Blocks: blocks, Source: string(text)})
}

// CheckDocument finds the answer in a document, and marks it.
func (p Problem) CheckDocument(ctx context.Context, d read.Document) (*Verdict, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if err := limit.AnswerSize.Check(d.Blocks.Size()); err != nil {
		return NotRead(err.Error()), nil
	}
	p.Problem = p.Task.Stated(p.Problem)
	v, err := p.markDocument(ctx, d)
	if err != nil || v.OK() {
		return v, err
	}
	if typed, differs := p.asTyped(d); differs {
		if other, err := p.markDocument(ctx, typed); err != nil || other.OK() {
			return other, err
		}
	}
	return v, nil
}

// asTyped reads a text again with no markup made of the terminals' signs, as plain text cannot be told from Markdown.
func (p Problem) asTyped(d read.Document) (typed read.Document, differs bool) {
	if p.Grammar == nil || d.Source == "" {
		return d, false
	}
	signs := ""
	for _, t := range p.Grammar.Terminals() {
		if name := p.Grammar.Bare(t); strings.Trim(name, extract.MarkupSigns) == "" || strings.HasPrefix(name, ">") {
			signs += name[:1]
		}
	}
	if !strings.ContainsAny(d.Source, signs) {
		return d, false
	}
	usual, _ := extract.Parse(d.Source, "") // other than the blocks if the file's name chose a format, which may hide text
	blocks, err := extract.ParseKeeping(d.Source, signs)
	differs = err == nil && usual.String() == d.Blocks.String() && blocks.String() != usual.String()
	d.Blocks = blocks
	return d, differs
}

func (p Problem) markDocument(ctx context.Context, d read.Document) (*Verdict, error) {
	v, err := gate{Problem: p, ctx: ctx, fromPDF: d.FromPDF}.mark(p.request().Document(d))
	if err != nil {
		return nil, err
	}
	lines := 0
	for _, block := range d.Blocks {
		lines += len(block.Lines)
	}
	v.ShowsReading = v.Suggested != "" && lines > len(v.Reading)
	return v, nil
}

func (p Problem) request() read.Request {
	topic := cmp.Or(p.Form, p.Task.Topic) // a design in Chomsky's form may be headed so
	return read.Request{Grammar: p.Grammar, Shape: p.Task.Shape, Topic: topic, Input: p.Input, EBNF: p.Task.Options.EBNF}
}

// Solve gives a model solution that passes the problem's own marking, or nil if grepl has none.
func (p Problem) Solve(ctx context.Context) (*task.Solution, error) {
	if p.Task.Solve == nil {
		return nil, nil
	}
	p.Problem = p.Task.Stated(p.Problem)
	s, err := p.Task.Solve(ctx, p.Problem)
	if s == nil || err != nil {
		return nil, err
	}
	if verdict, err := p.Check(ctx, s.Answer); err != nil || !verdict.OK() {
		return nil, err
	}
	return s, nil
}
