package task

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/notation"
)

// A seed must give the same problem in every release, so nothing in this file may change what it draws.

// A Generator draws a task's individual problems.
type Generator struct {
	patterns    patterns
	sets        patterns                                     // in their place, for a task that is set on a language
	suits       func(context.Context, *grammar.Grammar) bool // nil if any draw does
	withUseless bool                                         // a draw must have a useless symbol, and otherwise must not
	withLevels  bool                                         // a draw declares the precedence of its operators
}

// dice is SplitMix64.
type dice uint64

func (d *dice) roll(sides int) int {
	*d += 0x9e3779b97f4a7c15
	z := uint64(*d)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return int((z ^ z>>31) % uint64(sides))
}

func pick(d *dice, options ...string) string { return options[d.roll(len(options))] }

func (t *Task) dice(seed int64, level int) (dice, error) {
	if level < 1 || level > 3 {
		return 0, fmt.Errorf("there is no level %d; choose 1, 2 or 3", level)
	}
	d := dice(seed)
	for _, c := range []byte(t.Name) {
		d = dice(d.roll(1<<30))<<30 ^ d*31 + dice(c) + dice(level)<<8
	}
	return d, nil
}

// DrawsLanguage reports whether the task's exercises come from [Task.DrawLanguage], and not from [Task.Draw].
func (t *Task) DrawsLanguage() bool { return t.Exercise.sets[0] != nil }

// DrawLanguage returns a language that has a small grammar.
func (t *Task) DrawLanguage(seed int64, level int) (*language.Set, error) {
	d, err := t.dice(seed, level)
	if err != nil {
		return nil, err
	}
	text := pick(&d, t.Exercise.sets[level-1]...)
	for strings.Contains(text, "‹") {
		before, rest, _ := strings.Cut(text, "‹")
		choices, after, _ := strings.Cut(rest, "›")
		text = before + pick(&d, strings.Split(choices, "/")...) + after
	}
	letters := shuffled(&d, pick(&d, "abcd", "abcd", "abxy", "cdxy"))
	return language.ReadSet(strings.NewReplacer("P", letters[0], "Q", letters[1], "R", letters[2], "T", letters[3]).Replace(text), nil)
}

func shuffled(d *dice, letters string) []string {
	terminals := strings.Split(letters, "")
	for i := range terminals {
		j := i + d.roll(len(terminals)-i)
		terminals[i], terminals[j] = terminals[j], terminals[i]
	}
	return terminals
}

// Draw returns a small grammar that needs the task.
func (t *Task) Draw(ctx context.Context, seed int64, level int) (*grammar.Grammar, error) {
	d, err := t.dice(seed, level)
	if err != nil {
		return nil, err
	}
	if t.DrawsLanguage() {
		return nil, fmt.Errorf("an exercise for %s is a language, and not a grammar", t.Name)
	}
	for range 1000 {
		g, err := notation.FromRules(draw(&d, pick(&d, t.Exercise.patterns[level-1]...)), notation.Options{})
		if err != nil {
			return nil, err
		}
		if len(g.Notes()) == 0 && g.NumTerminals() > 1 && t.Exercise.accepts(ctx, g) {
			if t.Exercise.withLevels {
				g = drawLevels(&d, g)
			}
			return g, nil
		}
	}
	return nil, errors.Join(ctx.Err(), errors.New("no exercise was found for this seed; try another"))
}

func draw(d *dice, pattern string) []notation.NamedRule {
	terminals := shuffled(d, pick(d, "abcd", "abcd", "wxyz", "abxy"))
	heads := strings.Split(pick(d, "SABC", "SABC", "SXYZ", "STUV"), "")
	name := func(word string) string {
		word = pick(d, strings.Split(word, "/")...)
		switch {
		case word == "t":
			return pick(d, terminals...)
		case strings.Contains("pqrs", word):
			return terminals[strings.Index("pqrs", word)]
		case strings.Contains("SABC", word):
			return heads[strings.Index("SABC", word)]
		}
		return word
	}
	var rules []notation.NamedRule
	for rule := range strings.SplitSeq(pattern, "; ") {
		head, bodies, _ := strings.Cut(rule, " -> ")
		for body := range strings.SplitSeq(bodies, "|") {
			r := notation.NamedRule{Head: name(head)}
			for word := range strings.FieldsSeq(body) {
				r.Body = append(r.Body, name(word))
			}
			r.Body = slices.DeleteFunc(r.Body, func(name string) bool { return name == "_" })
			rules = append(rules, r)
		}
	}
	return rules
}

// drawLevels gives each operator a level of its own, in the order of the rules.
func drawLevels(d *dice, g *grammar.Grammar) *grammar.Grammar {
	spec := g.Spec()
	for _, r := range g.Rules() {
		if len(r.Body) < 2 || r.Body[len(r.Body)-1].IsTerminal() {
			continue
		}
		assoc := grammar.Right
		if len(r.Body) > 2 && d.roll(3) > 0 {
			assoc = grammar.Left
		}
		spec.Levels = append(spec.Levels, grammar.Level{Assoc: assoc, Terminals: []string{g.Bare(r.Body[len(r.Body)-2])}})
	}
	return spec.Build()
}

// accepts holds a draw to what the task promises.
func (e Generator) accepts(ctx context.Context, g *grammar.Grammar) bool {
	reduced, _ := analysis.Reduced(g)
	hasUseless := len(reduced.Rules()) < len(g.Rules())
	return hasUseless == e.withUseless && (e.suits == nil || e.suits(ctx, g))
}
