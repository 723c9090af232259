// Package draft holds a grammar while a reader finds it: its rules, the user's options, and the notes.
package draft

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/spell"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/limit/advice"
	"grepl/engine/notation/internal/strict"
)

// A Draft is a grammar as a reader finds it: names, and notes on what it assumed.
type Draft struct {
	strict.Form
	Options  Options
	Patterns []grammar.Pattern
	Classes  []string // the terminals that are classes of characters, such as [a-z]
	// CountsRepeats is for yacc, in which a rule that stands twice is in conflict with itself.
	CountsRepeats bool
	notes         []string
	doubts        []string

	decisions []decision
	decided   map[decision]bool
}

// Options are what the user has settled; see notation.Options.
type Options struct {
	Start     string
	Terminals []string
	Style     symbols.Style
	Known     *grammar.Grammar
	Beside    func(name string) (string, error) // gives the text of a file in the same folder
}

var repeatedRule = &Kind{One: "the rule %s is repeated, and counts once", Many: "the rules %s are repeated, and each counts once", Harmless: true}

var clashingRule = &Kind{One: "the rule %s is repeated, which is a reduce/reduce conflict", Many: "the rules %s are repeated, and each is a reduce/reduce conflict", Other: "remove the repeat", Harmless: true}

// Note tells the user, once, of something that is about no one line.
func (d *Draft) Note(format string, args ...any) {
	const most = 20
	switch note := fmt.Sprintf(format, args...); {
	case slices.Contains(d.notes, note):
	case len(d.notes) < most:
		d.notes = append(d.notes, note)
	case len(d.notes) == most:
		d.notes = append(d.notes, "there were more guesses and skipped lines than these; print the grammar to check it")
	}
}

// Doubt gives a note that puts the rules themselves in question. Proofs about the grammar repeat it.
func (d *Draft) Doubt(format string, args ...any) {
	before := len(d.notes)
	d.Note(format, args...)
	d.doubts = append(d.doubts, d.notes[before:]...)
}

// NoteAll gives one note for all the names, worded for one or for many.
func (d *Draft) NoteAll(names []string, one, many string) {
	seen := map[string]bool{}
	names = slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		repeated := seen[name]
		seen[name] = true
		return repeated
	})
	if len(names) > 1 {
		one = many
	}
	if len(names) > 0 {
		d.Note(one, display.And(display.Headings(names...)).String())
	}
}

// Build makes the grammar that was read from a text, which is "" if there was none.
func (d *Draft) Build(text, format string) (*grammar.Grammar, error) {
	b, lines, repeated, err := d.Builder()
	if err != nil {
		return nil, err
	}
	for _, r := range repeated {
		kind := repeatedRule
		if d.CountsRepeats {
			kind, b.Repeated = clashingRule, append(b.Repeated, r.Rule)
		}
		d.Decide(kind, r.Line, b.Show().Rule(b.Rules[r.Rule]).String())
	}
	d.keepErrorLiteral()
	if start := d.Options.Start; start != "" {
		if !b.HasNonterminal(start) {
			return nil, fmt.Errorf("%s names no nonterminal%s", advice.StartAt.With(start), spell.Hint(start, b.Nonterminals))
		}
		b.Start = b.Nonterminal(start)
	} else if err := d.SetStart(b); err != nil {
		return nil, err
	}
	notes, doubts := d.gatherDecisions(strings.Contains(strings.TrimSpace(text), "\n"))
	b.Patterns, b.Notes, b.Doubts = d.Patterns, slices.Concat(notes, d.notes), slices.Concat(doubts, d.doubts)
	if text != "" {
		b.Source = &grammar.Source{Text: text, Format: format, Lines: lines, Decisions: d.listDecisions(), Remarks: d.notes}
	}
	return b.Build(), nil
}

// Heads gives the names that have rules.
func (d *Draft) Heads() map[string]bool {
	heads := make(map[string]bool, len(d.Rules)/4)
	for _, p := range d.Rules {
		heads[p.Head] = true
	}
	return heads
}

// AddPattern keeps a regular expression if Go's engine can run it.
func (d *Draft) AddPattern(name, pattern string) {
	if _, err := regexp.Compile(pattern); err == nil {
		d.Patterns = append(d.Patterns, grammar.Pattern{Terminal: name, Text: pattern})
	}
}

// keepErrorLiteral marks a quoted 'error' as a word like any other. Bare, it is yacc's token for recovery.
func (d *Draft) keepErrorLiteral() {
	quoted := strict.Symbol{Name: grammar.Recovery, Role: strict.Terminal}
	if slices.ContainsFunc(d.Rules, func(r strict.Rule) bool { return slices.Contains(r.Body, quoted) }) {
		d.Patterns = append(d.Patterns, grammar.Pattern{Terminal: quoted.Name, Text: quoted.Name, Literal: true})
	}
}

// NameEnd renames a terminal that stands for the end of the input, and gives its name. That is the grammar's
// own end marker if it ends every sentence and stands nowhere else. Otherwise it is the fallback.
func (d *Draft) NameEnd(name, fallback string) string {
	d.RenameTerminal(name, grammar.EndMarker)
	g := d.SoFar()
	if g == nil || g.OwnsEnd() {
		return grammar.EndMarker
	}
	d.RenameTerminal(grammar.EndMarker, fallback)
	d.Note("%s does not just end every sentence, so it stays a terminal; an input gets as many at its end as it needs", fallback)
	return fallback
}

// RenameTerminal changes a name in the bodies, after %prec and in the levels.
func (d *Draft) RenameTerminal(from, to string) {
	for i, r := range d.Rules {
		if r.Prec == from {
			d.Rules[i].Prec = to
		}
		for k, x := range r.Body {
			if x.Name == from && x.Role == strict.Terminal {
				r.Body[k].Name = to
			}
		}
	}
	for _, level := range d.Levels {
		if at := slices.Index(level.Terminals, from); at >= 0 {
			level.Terminals[at] = to
		}
	}
}

// SoFar gives the grammar of the rules so far. It is nil if there is a fault, which Build will report.
func (d *Draft) SoFar() *grammar.Grammar { return d.Form.Grammar(d.Options.Start) }
