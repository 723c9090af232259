package transform

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

// A remark is something that the worked solution says.
type remark interface {
	explain(speller) display.Doc
}

// A step is a remark that goes with a change to the grammar.
type step interface {
	remark
	title(speller) display.Line
}

// A change is one head's alternatives before and after a step.
type change struct {
	head     symbol
	old, new []body
	alive    bool
}

// An entry of the log is a step with its changes, or else a remark.
type entry struct {
	step      step
	changes   []change
	start     symbol
	preferred []grammar.Rule
	remark    remark
}

// record closes the changes made since the last step, and reports whether there were any.
func (e *editor) record(s step) bool {
	changed := len(e.pending) > 0
	if changed && !e.quiet {
		e.log = append(e.log, entry{step: s, changes: e.pending, start: e.start, preferred: e.preferred})
	}
	e.pending = nil
	return changed
}

func (e *editor) remark(r remark) {
	if !e.quiet {
		e.log = append(e.log, entry{remark: r})
	}
}

// apply makes the changes of a step again.
func (s *state) apply(e entry) {
	if e.step == nil {
		return
	}
	for _, c := range e.changes {
		s.alts[c.head], s.alive[c.head] = c.new, c.alive
	}
	s.start, s.preferred = e.start, e.preferred
}

// touch lets a step be recorded although it changes no alternative.
func (e *editor) touch(a symbol) {
	e.pending = append(e.pending, change{a, e.alts[a], e.alts[a], true})
}

func (e entry) addsRules() bool {
	return slices.ContainsFunc(e.changes, func(c change) bool { return len(missing(c.new, c.old)) > 0 })
}
