package scheme

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation"
)

// A printer writes rules with their actions.
type printer struct {
	show    grammar.Speller
	bare    func(grammar.Symbol) string
	isTaken func(name string) bool
}

func (s *Scheme) printer(show grammar.Speller) printer {
	return printer{show, s.Grammar.Bare, func(name string) bool {
		_, taken := s.Grammar.Lookup(name)
		return taken
	}}
}

// Doc writes the scheme so that Read gives it back.
func (s *Scheme) Doc() display.Doc { return notation.PrintBodies(s.Grammar, s.showBody) }

// Show writes the rules of some nonterminals.
func (s *Scheme) Show(heads []grammar.Symbol) display.Doc {
	return notation.PrintSome(s.Grammar, heads, s.showBody)
}

func (s *Scheme) showBody(show grammar.Speller, i int) display.Line {
	return s.printer(show).body(s.rule(i))
}

// ShowRule writes one rule with its actions.
func (s *Scheme) ShowRule(i int) display.Line { return s.printer(s.Grammar.Show()).rule(s.rule(i)) }

func (p printer) rule(r rule) display.Line {
	return display.F("%s %s %s", p.show.Symbol(r.head), display.Mark(display.Arrow), p.body(r))
}

func (p printer) body(r rule) display.Line {
	var items []display.Line
	if len(r.body) == 0 {
		items = append(items, display.Mark(display.Epsilon))
	}
	actions := r.actions
	for at := 0; at <= len(r.body); at++ {
		if at > 0 {
			items = append(items, append(p.show.Symbol(r.body[at-1]), p.index(r, at)...))
		}
		for len(actions) > 0 && actions[0].After == at {
			n := 1
			for n < len(actions) && actions[n].After == at && !actions[0].isCompound() && !actions[n].isCompound() {
				n++
			}
			items, actions = append(items, p.action(r, actions[:n]...)), actions[n:]
		}
	}
	return display.Join(items, display.Text(" "))
}

// action writes statements within one pair of braces.
func (p printer) action(r rule, statements ...Statement) display.Line {
	line := display.Code("{ ")
	addCode := func(text string) {
		if last := &line[len(line)-1]; last.Kind == display.Program {
			last.Text += text
		} else {
			line = append(line, display.Code(text)...)
		}
	}
	for i, s := range statements {
		if i > 0 {
			addCode("; ")
		}
		for _, part := range s.Parts {
			if part.isRef() {
				line = append(line, p.owner(r, part.Ref)...)
				addCode("." + part.Attribute)
			} else {
				addCode(strings.ReplaceAll(part.Text, "\n", " "+lineBreak+" "))
			}
		}
	}
	addCode(" }")
	return line
}

// ref writes an attribute for a sentence.
func (p printer) ref(r rule, ref Ref) display.Line {
	return append(p.owner(r, ref), display.Text("."+ref.Attribute)...)
}

func (p printer) owner(r rule, ref Ref) display.Line {
	if ref.Owner == local {
		return display.Code(ref.Holder)
	}
	x := r.symbol(ref.Owner)
	name := p.show.Symbol(x)
	if x.IsTerminal() { // in quotes it would be a string
		name = display.Line{{Text: p.bare(x), Kind: display.Terminal}}
	}
	return append(name, p.index(r, ref.Owner)...)
}

// index tells a symbol of the body from the others like it, if an action uses it. It is in
// subscript digits where plain ones would read as a part of the name.
func (p printer) index(r rule, at int) display.Line {
	if at == head {
		return nil
	}
	x := r.body[at-1]
	before, isAlone := 0, x != r.head && !slices.Contains(r.body[at:], x)
	for _, y := range r.body[:at-1] {
		if y == x {
			before++
		}
	}
	if isAlone && before == 0 || !r.mentions(func(ref Ref) bool { return ref.Owner == at }) {
		return nil
	}
	name, digits := p.bare(x), strconv.Itoa(before+1)
	isOddTerminal := x.IsTerminal() && (!symbols.StandsForText(name) || p.show(x).Text != name)
	switch {
	case p.isTaken(name + digits):
		return display.Mark("_" + digits)
	case isOddTerminal || unicode.IsDigit(lastRune(name)):
		return display.Mark(subscript(before + 1))
	}
	return display.Mark(digits)
}
