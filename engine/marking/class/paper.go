package class

// One file of a student's: its parts, and the corrections at its end.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"grepl/engine/display"
	"grepl/engine/extract"
	"grepl/engine/extract/decode"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/marking"
	"grepl/engine/marking/class/internal/owners"
	"grepl/engine/marking/class/internal/parts"
	"grepl/engine/marking/papers"
	"grepl/engine/marking/read"
)

// A paper is one of a student's files, read.
type paper struct {
	source
	text      string // the file's, while it is all one answer
	questions []marking.Question
	sheet     parts.Sheet
	handIn    *papers.HandIn // nil for a document
}

// markFile gives the whole file, and a mark for each question: one with no verdict where the file has no part for it.
func (k marker) markFile(student Student, questions []marking.Question, file owners.Work) (whole source, found []score) {
	p := &paper{source: source{name: marking.Harmless(file.Own), file: file, question: -1}, questions: questions}
	for _, q := range questions {
		p.sheet.Labels = append(p.sheet.Labels, q.Name())
		if q.Earlier != nil {
			q.Grammar = nil // the paper does not show it, and the answer to the earlier question is no restatement
		}
		p.sheet.Problems = append(p.sheet.Problems, q.Grammar)
	}
	// A name that tells whose the file is, as 2.txt and jane_ex3.txt may, is no sure sign of its question.
	if !slices.Contains(student.aliases, strings.TrimSuffix(file.Own, path.Ext(file.Own))) {
		p.question = p.sheet.OfFile(file.Own)
	}
	defer func() {
		if fault := recover(); fault != nil {
			whole, found = p.source, nil
			whole.problem = marking.Harmless(fmt.Sprintf("grepl failed on it (%v)", fault))
		}
	}()
	if err := p.read(k.ctx, k.class); err != nil {
		p.problem, p.isEmpty = marking.Harmless(err.Error()), errors.Is(err, decode.ErrEmpty)
		if refused, ok := errors.AsType[decode.FormatError](err); ok {
			p.format = refused.Format
		}
	} else if p.isHandIn {
		found = k.markHandIn(student, p)
	} else if p.blocks != nil {
		found = p.mark(k.ctx)
	}
	return p.source, found
}

// read leaves no blocks for a platform's receipt that holds no word of the student's.
func (p *paper) read(ctx context.Context, class Class) (err error) {
	if p.text, p.isPDF, err = class.textOf(ctx, p.file.File); err != nil {
		return err
	}
	name := p.file.Name
	p.isHandIn = papers.IsHandIn(name, p.text)
	if p.isHandIn {
		p.question, p.blocks = -1, verbatim(p.text)
		p.handIn, err = papers.ReadHandIn(p.text)
		return err
	}
	if p.file.Wrapper == owners.Receipt {
		p.text, name = owners.Typed(p.text), ""
		if p.text == "" {
			return nil
		}
	}
	blocks, err := extract.Parse(p.text, name)
	if err = cmp.Or(err, limit.AnswerSize.Check(blocks.Size())); err != nil {
		return err
	}
	if p.file.Wrapper == owners.Titled && len(blocks) > 0 && blocks[0].Kind == extract.Heading {
		blocks = blocks[1:]
	}
	if len(blocks) == 0 {
		return decode.ErrEmpty
	}
	p.blocks = blocks
	return nil
}

func (p *paper) divide() []parts.Division {
	question := p.question
	if len(p.questions) == 1 {
		question = 0
	}
	if question < 0 || p.sheet.IsHeaded(p.blocks) {
		divisions := p.sheet.Divide(p.blocks)
		if divisions == nil && parts.BeforeQuestion(p.file.Own) != "" {
			question = p.sheet.OfFile(p.file.Own)
		}
		if divisions != nil || question < 0 {
			p.text = ""
			return divisions
		}
	}
	division := make(parts.Division, len(p.questions))
	division[question] = p.blocks
	return []parts.Division{division}
}

// mark tries each division. Where a number could be a step's, the one that leaves every part readable was meant.
func (p *paper) mark(ctx context.Context) (first []score) {
	isUnread := func(m score) bool { return m.verdict != nil && m.verdict.Status == marking.Unread && !m.IsByHand() }
	for _, division := range p.divide() {
		marked := make([]score, len(p.questions))
		for i, part := range division {
			if part != nil {
				marked[i] = p.markPart(ctx, p.questions[i], part)
				p.heedCorrections(ctx, &marked[i], division, i)
			}
		}
		if !slices.ContainsFunc(marked, isUnread) {
			return marked
		}
		if first == nil {
			first = marked
		}
	}
	return first
}

// check marks a source. Its text is that of its file, or "" if it is only a part of that.
func (s source) check(ctx context.Context, q marking.Question, text string) *marking.Verdict {
	verdict, err := q.CheckDocument(ctx, read.Document{Blocks: s.blocks, Source: cmp.Or(text, s.blocks.String()), FromPDF: s.isPDF})
	if err != nil {
		return marking.NotRead(err.Error())
	}
	return verdict
}

func (s source) part(blocks extract.Document) source {
	s.blocks = blocks
	return s
}

func (p *paper) markPart(ctx context.Context, q marking.Question, part extract.Document) score {
	m := score{Question: q, verdict: p.part(part).check(ctx, q, p.text), sources: []source{p.part(part)}}
	isRestated := func(g *grammar.Grammar) bool { return g != nil && read.Restatements(part, g) != nil }
	if m.verdict.Status == marking.Wrong && len(p.questions) > 1 && !isRestated(q.Grammar) {
		if other := slices.IndexFunc(p.sheet.Problems, isRestated); other >= 0 {
			m.verdict.Doubt(fmt.Sprintf("its part restates the grammar of question %s, so the numbers may be mixed up", p.sheet.Labels[other]))
			m.sources = []source{p.source}
		}
	}
	return m
}

// heedCorrections sends a question to review if its mark depends on whose some text is: text in another
// part that names this question or is called a correction, or text in its own part that names another.
func (p *paper) heedCorrections(ctx context.Context, m *score, division parts.Division, i int) {
	for _, other := range append(p.sheet.WithCorrections(division, i), p.withPostscript(ctx, division, i)...) {
		if m.points() == nil {
			m.sources = []source{p.source} // the person should see that text too
			return
		}
		v := p.part(other.Part).check(ctx, m.Question, p.text)
		isNoAnswer := v.Suggested == "" && !other.IsLonger
		if !isNoAnswer && (v.Points == nil || *v.Points != *m.points()) {
			m.verdict.Doubt(fmt.Sprintf("the words %q may correct an answer, and its mark depends on which", marking.Harmless(other.Words)))
			m.sources = []source{p.source}
		}
	}
}

// withPostscript adds the end of the work to a question's part, if it is an answer to that question and its own question does not need it.
func (p *paper) withPostscript(ctx context.Context, division parts.Division, i int) []parts.Correction {
	ps, found := division.Postscript()
	if !found || ps.Owner == i || p.part(ps.Text).check(ctx, p.questions[i], "").Status == marking.Unread {
		return nil
	}
	without := p.part(ps.Before).check(ctx, p.questions[ps.Owner], "")
	with := p.part(division[ps.Owner]).check(ctx, p.questions[ps.Owner], "")
	isSame := slices.EqualFunc(without.Reading, with.Reading, func(a, b display.Line) bool { return a.String() == b.String() })
	if without.Suggested == "" || !without.OK() && !isSame {
		return nil
	}
	return []parts.Correction{{Words: ps.Words, Part: slices.Concat(division[i], ps.Text), IsLonger: true}}
}
