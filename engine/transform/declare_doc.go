package transform

import (
	"fmt"
	"maps"
	"slices"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/display/spell"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
)

var declareTitle = titled("Declaring precedence")

func (declareStep) title(speller) display.Line { return display.Text("Write the precedence lines") }

func (s declareStep) explain(speller) display.Doc {
	return append(say("The rules stay. Where a shift and a reduction clash, the one from the later line wins. On one line, %left reduces and %right shifts."),
		display.Indent{s.lines(s.before)})
}

func (d Declarations) lines(g *grammar.Grammar) display.Lines {
	lines := display.Lines(display.Each(d.Levels, LevelLine))
	for _, rule := range slices.Sorted(maps.Keys(d.Precs)) {
		lines = append(lines, PrecLine(g, rule, d.Precs[rule]))
	}
	return lines
}

// PrecLine writes a rule with a %prec.
func PrecLine(g *grammar.Grammar, rule int, prec string) display.Line {
	return display.F("%s %s %s", g.ShowRule(rule), display.Mark("%prec"), display.Line{grammar.Spell(prec, true)})
}

// LevelLine writes one precedence line.
func LevelLine(level grammar.Level) display.Line {
	line := display.Mark("%" + string(level.Assoc))
	for _, name := range level.Terminals {
		line = append(line, display.Span{Text: " ", Kind: display.Sign}, grammar.Spell(name, true))
	}
	return line
}

func checkDeclarations(g *grammar.Grammar, d Declarations) error {
	kinds := []string{string(grammar.Left), string(grammar.Right), string(grammar.Nonassoc), string(grammar.NoAssoc)}
	known := slices.Collect(maps.Values(d.Precs))
	for _, t := range g.Terminals() {
		known = append(known, g.Bare(t))
	}
	for _, r := range g.Rules() {
		known = append(known, r.Prec)
	}
	for _, level := range g.Levels() {
		known = append(known, level.Terminals...)
	}
	var listed []string
	for _, level := range d.Levels {
		if !slices.Contains(kinds, string(level.Assoc)) {
			return fmt.Errorf("a line cannot be %q%s", level.Assoc, spell.Hint(string(level.Assoc), kinds))
		}
		for _, name := range level.Terminals {
			if name == "" || !slices.Contains(known, name) {
				return fmt.Errorf("%q is no terminal of the grammar, and no rule takes its precedence; to build levels into the rules, use %s", name, advice.WithPrecedence)
			}
			if slices.Contains(listed, name) {
				return fmt.Errorf("%s is listed twice", grammar.Spell(name, true).Text)
			}
			listed = append(listed, name)
		}
	}
	for _, rule := range slices.Sorted(maps.Keys(d.Precs)) {
		if !slices.Contains(listed, d.Precs[rule]) {
			return fmt.Errorf("%s is to have the precedence of %s, which is on no line", g.ShowRule(rule), grammar.Spell(d.Precs[rule], true).Text)
		}
	}
	return nil
}

func riskNote(g *grammar.Grammar, s lr.Settlement) string {
	if s.Rule < 0 {
		return "the grammar is too large to check whether its LR parser still accepts every sentence"
	}
	return fmt.Sprintf("the lines choose between %s and a shift of %s, which may make the LR parser reject some sentence", g.ShowRule(s.Rule), g.ShowLookahead(s.Terminal))
}

func (e *editor) noteLostPrecs(rules []int) {
	if len(rules) == 0 {
		return
	}
	first := PrecLine(e.from, rules[0], e.from.Rule(rules[0]).Prec)
	note := display.F("%s names a level that is on no line now, so its %s is dropped, and the rule goes by its last terminal", first, display.Mark("%prec"))
	if len(rules) > 1 {
		note = display.F("%s; so it is with %s", note, display.Count(len(rules)-1, "more rule"))
	}
	e.note("%s", note)
}
