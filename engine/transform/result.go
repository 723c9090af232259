package transform

import (
	"slices"

	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// A change is one head's alternatives before and after a step.
type change struct {
	head     symbol
	old, new []body
	alive    bool
}

// An entry of the log is a step, or a remark if it changes nothing. Its prose
// is written only when asked for.
type entry struct {
	changes []change
	start   symbol
	title   func() doc.Line
	prose   func() doc.Doc
}

// step closes the changes made since the last one, if there were any.
func (e *editor) step(title func() doc.Line, prose func() doc.Doc) bool {
	changed := len(e.pending) > 0
	if changed && !e.quiet {
		e.log = append(e.log, entry{e.pending, e.start, title, prose})
	}
	e.pending = nil
	return changed
}

// remark adds prose to the worked solution.
func (e *editor) remark(prose func() doc.Doc) {
	if !e.quiet {
		e.log = append(e.log, entry{prose: prose})
	}
}

// say is remark for a sentence that is cheap to write.
func (e *editor) say(format string, args ...doc.Line) {
	e.remark(func() doc.Doc { return doc.Doc{doc.Say(format, args...)} })
}

func titled(format string, args ...doc.Line) func() doc.Line {
	return func() doc.Line { return doc.F(format, args...) }
}

// A Result is a transformed grammar with the record of how it was made.
type Result struct {
	Grammar, previous *grammar.Grammar
	Steps             []Step
	editor            *editor
	title             doc.Line
}

// A Step is one change to the grammar.
type Step struct {
	result *Result
	entry  int
	number int
}

func (e *editor) finish(title doc.Line) (*Result, error) {
	if !e.charge(0) {
		return nil, e.err
	}
	r := &Result{previous: e.from, editor: e, title: title}
	for i, entry := range e.log {
		if entry.changes != nil {
			r.Steps = append(r.Steps, Step{r, i, len(r.Steps) + 1})
		}
	}
	spec := e.from.Spec()
	if len(r.Steps) > 0 {
		spec = r.spec(e.state, len(e.log))
		if len(spec.Levels) < len(e.from.Levels()) {
			e.note("the precedence declarations are dropped, as they were written for the old rules")
		}
	}
	if spec.Notes = e.notes; !e.otherLanguage {
		spec.SameLanguageAs = e.from
	}
	r.Grammar = spec.Build()
	return r, nil
}

// spec describes the grammar in a state that the first entries of the log lead to.
func (r *Result) spec(s state, entries int) grammar.Spec {
	e := r.editor
	spec := grammar.Spec{Nonterminals: e.names.Nonterminals, Terminals: e.names.Terminals, Start: s.start, Patterns: e.from.Patterns()}
	spec.Order = s.order(e.origin, e.from.NumNonterminals())
	for _, a := range spec.Order {
		for _, b := range s.alts[a] {
			spec.Rules = append(spec.Rules, grammar.Rule{Head: a, Body: b})
		}
	}
	adds := func(entry entry) bool {
		return slices.ContainsFunc(entry.changes, func(c change) bool { return len(missing(c.new, c.old)) > 0 })
	}
	if len(e.from.Levels()) > 0 && !slices.ContainsFunc(e.log[:entries], adds) {
		spec.Levels = e.from.Levels()
		for i, rule := range spec.Rules {
			spec.Rules[i].Prec = e.from.Rule(e.from.Find(e.from, rule)).Prec
		}
	}
	return spec
}

// missing lists the bodies of one list that the other lacks.
func missing(from, in []body) []body {
	set := make(bodySet, len(in))
	for _, b := range in {
		set.add(b)
	}
	_, lacking := filter(from, set.has)
	return lacking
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

func (s *state) apply(e entry) {
	for _, c := range e.changes {
		s.alts[c.head], s.alive[c.head], s.start = c.new, c.alive, e.start
	}
}

func (s Step) record() entry { return s.result.editor.log[s.entry] }

func (s Step) Title() string { return s.record().title().String() }

// Grammar builds the grammar as it stands after the step.
func (s Step) Grammar() *grammar.Grammar {
	spec := s.result.spec(s.result.replay(s.entry+1), s.entry+1)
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

// Doc shows what the step does, and the grammar after it.
func (s Step) Doc() doc.Doc { return s.doc(s.result.replay(s.entry + 1)) }

// smallGrammar is the most nonterminals that are all shown after each step.
const smallGrammar = 24

func (s Step) doc(now state) doc.Doc {
	entry := s.record()
	d := doc.Doc{doc.Heading(doc.F("Step %s. %s", doc.Int(s.number), entry.title()))}
	if entry.prose != nil {
		d = append(d, entry.prose()...)
	}
	if rows := s.result.rows(now, entry.changes); len(rows) > 0 {
		d = append(d, doc.Columns{{doc.Indent{rows}}})
	}
	return d
}

// rows shows a small grammar whole, and of a large one only the changed heads.
func (r *Result) rows(s state, changes []change) doc.Rules {
	e, show := r.editor, r.editor.show()
	changed := map[symbol]bool{}
	var heads []symbol
	for _, c := range changes {
		if !changed[c.head] && s.alive[c.head] {
			changed[c.head], heads = true, append(heads, c.head)
		}
	}
	if r.previous.NumNonterminals() <= smallGrammar && len(s.alts) <= 3*smallGrammar {
		heads = s.order(e.origin, r.previous.NumNonterminals())
	}
	var rows doc.Rules
	for _, a := range heads[:min(len(heads), 3*smallGrammar)] {
		row := doc.RuleRow{Margin: " ", Head: show.Symbol(a), Bodies: forms(show, s.alts[a]), Changed: changed[a]}
		if row.Changed {
			row.Margin = "*"
		}
		rows = append(rows, row)
	}
	return rows
}

// shownBodies is the most alternatives that a step spells out for one head.
const shownBodies = 40

func forms(show grammar.Speller, alts []body) []doc.Line {
	lines := doc.Each(alts[:min(len(alts), shownBodies)], show.Form)
	if len(alts) > shownBodies {
		lines = append(lines, doc.F("… %s more", doc.Int(len(alts)-shownBodies)))
	}
	return lines
}

// alternatives writes A -> α | β, or the first of many.
func alternatives(show grammar.Speller, a symbol, alts ...body) doc.Line {
	if len(alts) == 0 {
		return doc.F("%s %s %s", show.Symbol(a), doc.Mark("->"), doc.Mark("∅"))
	}
	return doc.F("%s %s %s", show.Symbol(a), doc.Mark("->"), doc.Join(forms(show, alts), doc.F(" %s ", doc.Mark("|"))))
}

// A rewriting is a list of rules, each with what it becomes.
type rewriting [][]doc.Line

func (w *rewriting) add(old doc.Line, verb string, new doc.Line) {
	if len(*w) < shownBodies {
		*w = append(*w, []doc.Line{old, doc.Text(verb), new})
	} else if len(*w) == shownBodies {
		*w = append(*w, []doc.Line{doc.Mark("…"), nil, nil})
	}
}

func (w rewriting) block() doc.Block { return doc.Indent{doc.Table{Rows: w}} }

// Explain is the worked solution.
func (r *Result) Explain() doc.Doc {
	now := r.replay(0)
	opening := doc.Doc{doc.Heading(r.title)}
	if rows := r.rows(now, nil); len(rows) > 0 {
		opening = append(opening, doc.Indent{rows})
	}
	steps, shown, room := doc.Steps{opening}, 0, limit.PrintedRows.Max
	var remarks doc.Doc
	for _, entry := range r.editor.log {
		if room <= 0 {
			return doc.Doc{steps, doc.Cut(shown, len(r.Steps), "step", ".steps")}
		}
		if room -= 2; entry.changes == nil {
			remarks = joinLines(remarks, entry.prose())
			continue
		}
		now.apply(entry)
		steps, remarks = append(steps, append(remarks, r.Steps[shown].doc(now)...)), nil
		shown++
		room -= 8 + min(len(now.alts), smallGrammar)
	}
	closing := doc.Say("The grammar is unchanged.")
	if shown > 0 {
		closing = doc.Say("Done in %s, from %s to %s. A * marks what each step changed.",
			doc.Count(shown, "step"), doc.Count(len(r.previous.Rules()), "rule"), doc.Int(len(r.Grammar.Rules())))
	}
	remarks = append(remarks, closing)
	for _, note := range r.Grammar.Notes() {
		remarks = append(remarks, doc.Say("Note: %s.", doc.Text(note)))
	}
	return doc.Doc{append(steps, remarks)}
}

// joinLines appends blocks, keeping a run of short remarks together.
func joinLines(d, more doc.Doc) doc.Doc {
	for _, block := range more {
		if lines, ok := block.(doc.Lines); ok && len(d) > 0 {
			if earlier, ok := d[len(d)-1].(doc.Lines); ok {
				d[len(d)-1] = append(earlier, lines...)
				continue
			}
		}
		d = append(d, block)
	}
	return d
}
