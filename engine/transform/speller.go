package transform

import (
	"grepl/engine/display"
	"grepl/engine/grammar"
)

// A speller writes the symbols of a grammar under change, for the files that explain steps.
type speller struct {
	grammar.Speller
	suffix string // of new names
}

func (e *editor) show() speller {
	old, names := e.from.Show(), e.names.Nonterminals
	return speller{func(x symbol) display.Span {
		if int(x) < e.from.NumNonterminals() {
			return old(x)
		}
		return grammar.Spell(names[x], false)
	}, e.suffix}
}

// list writes "A, B and C".
func (s speller) list(symbols []symbol) display.Line { return display.And(s.Each(symbols)) }

// choice writes α | β.
func (s speller) choice(alts []body) display.Line {
	return display.Join(s.forms(alts), display.F(" %s ", display.Mark("|")))
}

// shownBodies is the most alternatives that a step spells out for one head.
const shownBodies = 40

func (s speller) forms(alts []body) []display.Line {
	lines := display.Each(alts[:min(len(alts), shownBodies)], s.Form)
	if len(alts) > shownBodies {
		lines = append(lines, display.F("… %s more", display.Int(len(alts)-shownBodies)))
	}
	return lines
}

// rules writes A -> α | β, or the first of many.
func (s speller) rules(a symbol, alts ...body) display.Line {
	bodies := s.choice(alts)
	if len(alts) == 0 {
		bodies = display.Mark("∅")
	}
	return display.F("%s %s %s", s.Symbol(a), display.Mark("->"), bodies)
}

// A rewriting is a list of rules, each with what it becomes.
type rewriting [][]display.Line

func (w *rewriting) add(old display.Line, verb string, new display.Line) {
	if len(*w) < shownBodies {
		*w = append(*w, []display.Line{old, display.Text(verb), new})
	} else if len(*w) == shownBodies {
		*w = append(*w, []display.Line{display.Mark("…"), nil, nil})
	}
}

func (w rewriting) block() display.Block { return display.Indent{display.Table{Rows: w}} }

// A sentence is a remark that names no symbol.
type sentence string

func (s sentence) explain(speller) display.Doc { return say("%s", display.Text(string(s))) }

func say(format string, args ...display.Line) display.Doc {
	return display.Doc{display.Say(format, args...)}
}

// note leaves a caveat on the result.
func (e *editor) note(format string, args ...display.Line) {
	e.notes = append(e.notes, display.F(format, args...).String())
}
