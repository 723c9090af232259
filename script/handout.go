package script

import (
	"context"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/marking/papers"
	"grepl/script/internal/bindings"
)

// A recorder is a host that keeps what is shown.
type recorder struct {
	Host
	blank bool
	isKey bool // the statement in hand gives an answer away, and the handout is blank
	doc   display.Doc

	paper display.Doc    // the same with no Starlark, for a script that turns out to be a sheet
	asked []papers.Asked // on the paper

	notes   display.Doc // the same with no Starlark, and with each grammar that a statement sets
	lastSet int         // the length of the notes after the latest of them

	frame *frame // nil but for slides
}

func (r *recorder) Show(_ context.Context, out Output) error {
	if !r.blank || out.problem && !r.isKey {
		r.beforeOutput(out)
		r.doc = joined(r.doc, out.Doc...)
		r.note(out)
	}
	if !r.blank && !out.ofSheet {
		r.paper = append(r.paper, out.Doc...)
	}
	return nil
}

// note adds a result to the notes, unless it is the grammar that they have just shown.
func (r *recorder) note(out Output) {
	n := len(r.notes)
	followsGrammar := out.problem && n == r.lastSet && n >= len(out.Doc)
	if followsGrammar && render.Plain(r.notes[n-len(out.Doc):]) == render.Plain(out.Doc) {
		return
	}
	r.notes = joined(r.notes, out.Doc...)
}

// noteGrammars shows the grammars that have been set since it was last called, as without the code nothing else would.
func (r *recorder) noteGrammars(s *Session) {
	for _, g := range s.newGrammars() {
		if !r.isKey {
			r.notes = append(r.notes, s.Notation().Apply(bindings.Describe(g))...)
			r.lastSet = len(r.notes)
			r.afterGrammar()
		}
	}
}

// longestJoin bounds a block of printed lines, in bytes, as each join copies it.
const longestJoin = 1 << 16

// joined adds blocks to a document. A run of statements, or of printed lines, becomes one block.
func joined(d display.Doc, blocks ...display.Block) display.Doc {
	for _, block := range blocks {
		if n := len(d) - 1; n >= 0 {
			switch earlier := d[n].(type) {
			case display.Source:
				if b, ok := block.(display.Source); ok {
					d[n] = earlier + "\n" + b
					continue
				}
			case display.Output:
				if b, ok := block.(display.Output); ok && len(earlier) < longestJoin {
					d[n] = earlier + "\n" + b
					continue
				}
			}
		}
		d = append(d, block)
	}
	return d
}

// Handout runs a script, and gives its prose, statements and results as one document.
// A blank one leaves out every result but the grammars that set a problem. A script that
// sets questions gives a paper with no statements, and unless blank, with model solutions.
func Handout(ctx context.Context, entries []*Entry, args []string, blank bool, notes Host) (display.Doc, error) {
	withCode, _, err := newRecorder(notes, blank).record(ctx, entries, args)
	return withCode, err
}

// LectureNotes is Handout without the Starlark.
func LectureNotes(ctx context.Context, entries []*Entry, args []string, blank bool, notes Host) (display.Doc, error) {
	_, withoutCode, err := newRecorder(notes, blank).record(ctx, entries, args)
	return withoutCode, err
}

func newRecorder(notes Host, blank bool) *recorder {
	return &recorder{Host: notes, blank: blank}
}

func (r *recorder) record(ctx context.Context, entries []*Entry, args []string) (withCode, withoutCode display.Doc, err error) {
	s := New(r, args)
	var keys map[*Entry]bool
	if r.blank {
		keys = keysOf(entries)
	}
	for _, scene := range Scenes(entries) {
		for _, note := range scene.Notes() {
			r.Note(note)
		}
		r.beforeScene(scene)
		r.doc = append(r.doc, scene.Narration...)
		r.paper = append(r.paper, scene.Narration...)
		r.notes = append(r.notes, scene.Narration...)
		if scene.Entry == nil {
			break
		}
		r.isKey = keys[scene.Entry]
		if scene.Entry.Kind != Rules && !r.isKey {
			r.doc = joined(r.doc, display.Source(scene.Entry.Text))
		}
		if err := s.Run(ctx, scene.Entry); err != nil {
			return nil, nil, err
		}
		if scene.Entry.Kind == Rules && !r.isKey {
			r.doc = joined(r.doc, s.Notation().Apply(bindings.Describe(s.top.Own["g"]))...)
		}
		r.noteGrammars(s)
		if err := r.addQuestions(ctx, s.env.Questions, s.Notation()); err != nil {
			return nil, nil, err
		}
	}
	if len(r.asked) > 0 {
		paper := r.sheet(s)
		return paper, paper, nil
	}
	for _, e := range entries {
		if keys[e] {
			s.noteAt(e.source, e.line, "this gives an answer away, so the blank handout leaves it out")
		}
	}
	return r.doc, r.notes, nil
}
