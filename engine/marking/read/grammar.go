package read

// The answer is the last grammar displayed, completed from those before it.

import (
	"errors"
	"slices"
	"strings"

	"grepl/engine/display"
	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
	"grepl/engine/notation"
)

func (p *page) grammars() ([]Attempt, error) {
	if notation.IsToolFile(p.source) {
		if g, err := notation.Read(p.source, notation.Options{Known: p.Grammar}); err == nil {
			return []Attempt{attemptOf(answer.Only(g), g.Notes()...)}, nil
		}
	}
	w := p.sortListings()
	doubt := ""
	if len(w.steps)+len(w.restated)+len(w.quoted)+len(w.recalled)+len(w.foreign) == 0 {
		return p.asOneGrammar(p.missing("no grammar"))
	}
	if len(w.steps) == 0 {
		var err error
		if w.steps, doubt, err = w.lastResort(); err != nil {
			return nil, err
		}
	}
	n, later := p.laterForm(w.steps)
	if later != "" {
		p.take(w.steps[n-1].to, len(p.lines))
	}
	w.steps = w.steps[:n]
	attempts := w.attempts()
	if later != "" {
		attempts[0].note("the part on " + strings.ToUpper(later) + " is taken to answer another question")
	}
	switch first := w.steps[0]; {
	case doubt != "":
		attempts[0].leave(p.rival(first.from, answer.Place{}, doubt))
	case first.from > 0 && slices.Contains(w.restated, first): // which is right if there was nothing to do
		attempts[0].leave(p.guess(first.from, answer.Place{}, "it shows only the problem's own grammar"))
	}
	return attempts, nil
}

// asOneGrammar reads a page on which no listing was found as a whole, as notation knows more ways to write a rule.
func (p *page) asOneGrammar(otherwise error) ([]Attempt, error) {
	g, err := notation.Read(p.blocks.String(), notation.Options{Known: p.Grammar})
	if err != nil || slices.ContainsFunc(p.lines, isUnreadable) {
		return nil, otherwise
	}
	isForeign := func(t grammar.Symbol) bool { return !p.words.is(g.Bare(t), terminal) }
	isInDoubt := len(g.Doubts()) > 0 && len(g.Source().Decisions) > 0 || len(g.Source().Remarks) > 0
	// Yacc's layout gives a line to each head and to each semicolon.
	withBodies := slices.DeleteFunc(slices.Clone(p.lines), func(l line) bool {
		text := strings.TrimSpace(l.Text)
		_, err := g.Nonterminal(text)
		return err == nil || text == ";"
	})
	if isInDoubt || slices.ContainsFunc(g.Terminals(), isForeign) || g.NumTerminals() == 0 || len(withBodies) > len(g.Rules()) {
		return nil, otherwise
	}
	return []Attempt{attemptOf(answer.Only(g), g.Notes()...)}, nil
}

// attempts gives the last step, and each earlier one that is a whole grammar and has been changed since.
func (w *working) attempts() []Attempt {
	var attempts []Attempt
	var earlier []answer.Step
	last := len(w.steps) - 1
	for n := max(last-mostAttempts, 0); n <= last; n++ {
		s := w.steps[n]
		a := Attempt{Start: w.lines[s.from].Excerpt, Announced: w.isAnnounced(s.from, w.leadOf(s))}
		for _, v := range w.variants(n) {
			a.Readings = append(a.Readings, w.readings(n, v, earlier)...)
		}
		steps := a.Readings[0].Value.(answer.Working).Steps
		step := steps[len(steps)-1]
		earlier = append(slices.Clip(earlier), step)
		g := step.Grammars[0]
		isMuchSmaller := 2*len(s.all()) < len(w.steps[last].all())
		a.IsPiece = !s.isWhole(g.Bare(g.Start())) || !s.has(w.start) || isMuchSmaller
		if n == last {
			a.leave(w.leftoversOf(s, rulesOf(g))...)
		}
		if n == last || w.isComplete(g) {
			attempts = append(attempts, a)
		}
	}
	return latestFirst(attempts)
}

// isComplete reports whether each new nonterminal has rules.
func (w *working) isComplete(g *grammar.Grammar) bool {
	return !slices.ContainsFunc(g.Nonterminals(), func(a grammar.Symbol) bool {
		_, isOld := w.Grammar.Lookup(g.Name(a))
		return len(g.RulesOf(a)) == 0 && !isOld
	})
}

// readings completes the rules of the n-th step from those before it.
func (w *working) readings(n int, v variant, earlier []answer.Step) []Reading {
	s, all := w.steps[n], w.before(n).replace(v.ruleSet)
	reading := func(starts []string, doubt string) Reading {
		step := answer.Step{Number: n + 1, Line: w.lines[s.from].Line}
		for _, start := range starts {
			step.Grammars = append(step.Grammars, all.grammar(start, v.heads))
		}
		r := Reading{Value: answer.Working{Steps: append(slices.Clip(earlier), step)}, Notes: v.notes, Doubt: doubt}
		kept := slices.DeleteFunc(all.reach(starts[0]), func(head string) bool { return v.has(head) || !all.has(head) })
		if len(kept) > 0 {
			note := display.F("the rules of %s are not in the last grammar shown, and are taken as they stood before", display.And(display.Headings(kept...)))
			r.Notes = append(slices.Clip(r.Notes), note.String())
		}
		return r
	}
	likely, doubtful := w.starts(s, v.ruleSet, all)
	readings := []Reading{reading(likely, v.doubt)}
	if doubtful != nil {
		readings = append(readings, reading(doubtful, "it is right only if "+likely[0]+", whose rules come first, is not its start symbol"))
	}
	return readings
}

// grammarOfData reads a grammar, or a list of grammars and their texts, each of which must keep the language.
func (p *page) grammarOfData(data answer.Data) (Attempt, error) {
	items, isList := data.(answer.List)
	if !isList {
		items = answer.List{data}
	}
	if len(items) == 0 {
		return Attempt{}, errors.New("it has no grammar in it")
	}
	var result Attempt
	var notes []string
	steps, others := make([]answer.Step, len(items)), make([][]Reading, len(items))
	stepOf := func(r Reading, i int) answer.Step {
		own := r.Value.(answer.Working).Steps
		return answer.Step{Number: i + 1, Grammars: own[len(own)-1].Grammars}
	}
	for i, item := range items {
		a, err := p.stepOfData(item)
		if err != nil {
			return Attempt{}, err
		}
		steps[i], others[i] = stepOf(a.Readings[0], i), a.Readings[1:]
		notes = append(notes, a.Readings[0].Notes...)
		result.leave(a.Leftovers...)
	}
	result.Readings = []Reading{{Value: answer.Working{Steps: steps, Strict: true}, Notes: notes}}
	for i, readings := range others {
		for _, r := range readings {
			changed := slices.Clone(steps)
			changed[i] = stepOf(r, i)
			result.Readings = append(result.Readings, Reading{answer.Working{Steps: changed, Strict: true}, r.Notes, r.Doubt})
		}
	}
	return result, nil
}

func (p *page) stepOfData(item answer.Data) (Attempt, error) {
	switch item := item.(type) {
	case answer.Grammar:
		return attemptOf(answer.Only(item.Grammar)), nil
	case answer.Text:
		blocks, err := extract.Parse(string(item), "")
		if err != nil {
			return Attempt{}, err
		}
		attempts, err := p.Document(Document{Blocks: blocks, Source: string(item)})
		if err != nil {
			return Attempt{}, err
		}
		return attempts[0], nil
	}
	return Attempt{}, errors.New("it should be a grammar, or its text")
}
