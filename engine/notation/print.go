package notation

import (
	"slices"
	"strings"
	"sync"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
	"grepl/engine/grammar"
)

// Print writes a grammar so that Read gives it back with nothing to guess, in whatever notation
// it is shown. It quotes as little as it can, and makes sure by reading its own output.
func Print(g *grammar.Grammar) display.Doc { return PrintBodies(g, nil) }

// A BodyWriter writes the body of the rule at an index, with the actions of a scheme in braces.
type BodyWriter func(show grammar.Speller, rule int) display.Line

// PrintBodies is Print with a way to write each body, unless that is nil.
func PrintBodies(g *grammar.Grammar, body BodyWriter) display.Doc {
	var printed sync.Map // by notation
	return display.Doc{display.Varying(func(n display.Notation) display.Doc {
		if d, ok := printed.Load(n); ok {
			return d.(display.Doc)
		}
		wanted := n
		wanted.Compact = n.Compact && body == nil
		spell, used := chooseSpelling(g, wanted)
		if body != nil {
			spell = quotingBraces(spell)
		}
		d := slices.Clip(used.Apply(printWith(g, spell, body)))
		printed.Store(n, d)
		return d
	})}
}

// PrintSome writes the rules of some nonterminals.
func PrintSome(g *grammar.Grammar, heads []grammar.Symbol, body BodyWriter) display.Doc {
	var some display.Rules
	spell := speller(g, asOnABoard, nil)
	show := grammar.Speller(func(x grammar.Symbol) display.Span { return spell(g.Bare(x), x.IsTerminal()) })
	for _, a := range heads {
		bodies := display.Each(g.RulesOf(a), func(i int) display.Line { return body(show, i) })
		some = append(some, display.RuleRow{Head: show.Symbol(a), Bodies: bodies})
	}
	return display.Doc{some.Spread()}
}

// printWith lays out the rules, with the directives above and below them.
func printWith(g *grammar.Grammar, spell spelling, body BodyWriter) display.Doc {
	spelt := map[grammar.Symbol]display.Span{}
	show := grammar.Speller(func(x grammar.Symbol) display.Span {
		span, ok := spelt[x]
		if !ok {
			span = spell(g.Bare(x), x.IsTerminal())
			spelt[x] = span
		}
		return span
	})
	index := -1
	rows := show.Rows(g, func(r grammar.Rule) display.Line {
		index++
		form := show.Form(r.Body)
		if body != nil {
			form = body(show, index)
		}
		if r.Prec != "" {
			return display.F("%s %s %s", form, display.Mark("%prec"), display.Line{spell(r.Prec, true)})
		}
		return form
	})
	var above, below display.Lines
	if rows[0].Head.String() != show(g.Start()).Text {
		above = append(above, directiveLine("%start", show.Symbol(g.Start())))
	}
	for _, level := range g.Levels() {
		names := display.Each(level.Terminals, func(name string) display.Line { return display.Line{spell(name, true)} })
		above = append(above, directiveLine("%"+string(level.Assoc), display.Join(names, display.Text(" "))))
	}
	for _, i := range g.Preferred() {
		below = append(below, directiveLine(preferDirective, show.Rule(g.Rule(i))))
	}
	d := display.Doc{rows.Spread()}
	if above != nil {
		d = slices.Insert(d, 0, display.Block(above))
	}
	if below != nil {
		d = append(d, below)
	}
	return d
}

// directiveLine makes signs of the spaces in a directive, so that it is never wrapped.
func directiveLine(name string, arguments display.Line) display.Line {
	line := slices.Concat(display.Mark(name), display.Text(" "), arguments)
	for i, span := range line {
		if span.Text == " " {
			line[i].Kind = display.Sign
		}
	}
	return line
}

// plainText sets what printWith gives as a file will have it.
func plainText(d display.Doc) string {
	var lines []display.Line
	for _, block := range (display.Notation{}).Apply(d) {
		if lines != nil {
			lines = append(lines, nil)
		}
		switch block := block.(type) {
		case display.Lines:
			lines = append(lines, block...)
		case display.Rules:
			lines = append(lines, monospace.Rules(block, monospace.PageWidth, display.Faint)...)
		}
	}
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = monospace.Printable(line.String())
	}
	return strings.Join(texts, "\n")
}
