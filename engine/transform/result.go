package transform

import (
	"slices"

	"grepl/engine/grammar"
)

// A Result is a transformed grammar with the record of how it was made.
type Result struct {
	Grammar, previous *grammar.Grammar
	Steps             []Step
	editor            *editor
	title             heading
	annotation        Annotation // nil for a plain grammar
	parts             []*Result  // of a chain
}

// A Step is one change to the grammar.
type Step struct {
	result *Result
	entry  int
	number int
}

func (e *editor) finish(title heading) (*Result, error) {
	if !e.charge(0) {
		return nil, e.err
	}
	r := &Result{previous: e.from, editor: e, title: title}
	for i, entry := range e.log {
		if entry.step != nil {
			r.Steps = append(r.Steps, Step{r, i, len(r.Steps) + 1})
		}
	}
	spec := e.from.Spec()
	spec.Origin, spec.Repeated = grammar.Copy{Of: e.from}, e.repeated
	if len(r.Steps) > 0 {
		spec = r.lastSpec()
	}
	spec.Notes = e.notes
	if !e.otherLanguage {
		spec.SameLanguageAs = e.from
	}
	r.Grammar = spec.Build()
	return r, nil
}

// lastSpec describes the grammar after the last step, and notes the declarations that it has lost.
func (r *Result) lastSpec() grammar.Spec {
	e := r.editor
	spec := r.spec(e.state, len(e.log))
	spec.Origin = r.Steps[len(r.Steps)-1]
	hasLostLevels := func() bool { return e.declared == nil && len(spec.Levels) < len(e.from.Levels()) }
	if e.keepsLevels && hasLostLevels() {
		spec = e.withOldLevels(spec)
	}
	if hasLostLevels() {
		e.note(precedenceDropped)
	}
	if e.preferred != nil {
		e.notePreferences(spec.Build())
	}
	return spec
}

// spec describes the grammar in a state that the first entries of the log lead to.
func (r *Result) spec(s state, entries int) grammar.Spec {
	e := r.editor
	spec := grammar.Spec{Nonterminals: e.names.Nonterminals, Terminals: e.names.Terminals, Start: s.start, Patterns: e.from.Patterns(), Doubts: e.from.Doubts()}
	spec.Order = s.order(e.origin, e.from.NumNonterminals())
	for _, a := range spec.Order {
		for _, b := range s.alts[a] {
			spec.Rules = append(spec.Rules, grammar.Rule{Head: a, Body: b, Preferred: s.isPreferred(a, b)})
		}
	}
	for _, i := range e.repeated {
		if at := findRule(spec.Rules, e.from.Rule(i)); at >= 0 {
			spec.Repeated = append(spec.Repeated, at)
		}
	}
	// Precedence was written for the old rules, so it lasts until a step adds a new one.
	if len(e.from.Levels()) > 0 && !slices.ContainsFunc(e.log[:entries], entry.addsRules) {
		spec.Levels = e.from.Levels()
		for i, rule := range spec.Rules {
			spec.Rules[i].Prec = e.from.Rule(e.from.Find(e.from, rule)).Prec
		}
	}
	if e.declared != nil {
		e.declared.applyTo(&spec, e.from)
	}
	return spec
}

// findRule gives -1 if none of the rules has that head and body.
func findRule(rules []grammar.Rule, r grammar.Rule) int {
	return slices.IndexFunc(rules, func(other grammar.Rule) bool { return other.Head == r.Head && slices.Equal(other.Body, r.Body) })
}

// replay returns the state after the first entries of the log.
func (r *Result) replay(entries int) state {
	s, more := initial(r.previous), len(r.editor.alts)-r.previous.NumNonterminals()
	s.alts, s.alive = append(s.alts, make([][]body, more)...), append(s.alive, make([]bool, more)...)
	for _, entry := range r.editor.log[:entries] {
		s.apply(entry)
	}
	return s
}

func (s Step) logEntry() entry { return s.result.editor.log[s.entry] }

// Title says in a line what the step does.
func (s Step) Title() string { return s.logEntry().step.title(s.result.editor.show()).String() }

// Grammar builds the grammar as it stands after the step.
func (s Step) Grammar() *grammar.Grammar {
	spec := s.result.spec(s.result.replay(s.entry+1), s.entry+1)
	spec.Origin = s
	if !s.result.editor.otherLanguage {
		spec.SameLanguageAs = s.result.previous
	}
	return spec.Build()
}

// Source returns the grammar from which the transform started.
func (s Step) Source() *grammar.Grammar { return s.result.previous }

// Before builds the grammar as it stood before the step.
func (s Step) Before() *grammar.Grammar {
	if s.number == 1 {
		return s.result.previous
	}
	return s.result.Steps[s.number-2].Grammar()
}
