package grammar

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"grepl/engine/display"
)

// A Speller writes a symbol as text. The methods of Speller set forms and rules with it.
type Speller func(Symbol) display.Span

// Show spells symbols as on a board: bare, unless that would mislead.
func (g *Grammar) Show() Speller {
	return func(x Symbol) display.Span {
		name := g.Bare(x)
		if x == Terminal(g.NumTerminals()) {
			return display.Span{Text: EndMarker, Kind: display.Sign}
		}
		if x.IsTerminal() && g.Name(x) != name {
			return display.Span{Text: Quote(name), Kind: display.Terminal}
		}
		return Spell(name, x.IsTerminal())
	}
}

// ShowEnd writes the end of the input. A grammar's own $ is a terminal, which no notation respells.
func (g *Grammar) ShowEnd() display.Line { return g.Show().Symbol(g.End()) }

// ShowLookahead is Show within sets and tables, where a bare $, comma or brace would mislead.
func (g *Grammar) ShowLookahead(t Symbol) display.Line {
	if name := g.LookaheadName(t); name != g.Name(t) {
		return display.Line{{Text: name, Kind: display.Terminal}}
	}
	return display.Member(g.Show().Symbol(t))
}

// Spell writes a name that no other symbol shares.
func Spell(name string, terminal bool) display.Span {
	odd := strings.ContainsFunc(name, func(r rune) bool { return r == '|' || r == ' ' || !unicode.IsPrint(r) })
	switch {
	case !terminal && odd:
		return display.Span{Text: Bracket(name), Kind: display.Nonterminal}
	case !terminal:
		return display.Span{Text: name, Kind: display.Nonterminal}
	case odd || looksLikeNotation(name):
		name = Quote(name)
	}
	return display.Span{Text: name, Kind: display.Terminal}
}

// looksLikeNotation reports whether a bare terminal would be read as a sign, a quotation or Markdown's line break.
func looksLikeNotation(name string) bool {
	isSign := slices.Contains([]string{"->", "→", "∅", "•", Epsilon}, name)
	return isSign || strings.ContainsAny(name[:1], `'"`) || strings.HasSuffix(name, `\`)
}

// Quote writes a terminal in quotes.
func Quote(name string) string {
	if strings.Contains(name, "'") {
		return `"` + Escape(name, func(r rune) bool { return r == '"' }) + `"`
	}
	return "'" + Escape(name, func(rune) bool { return false }) + "'"
}

// Bracket writes a nonterminal in angle brackets.
func Bracket(name string) string {
	return "<" + Escape(name, func(r rune) bool { return r == '<' || r == '>' || r == '|' }) + ">"
}

// Escape writes backslashes, unprintable characters and those chosen as escapes.
func Escape(name string, chosen func(rune) bool) string {
	var b strings.Builder
	for _, r := range name {
		switch {
		case !chosen(r) && (r == '\\' || r == '\n' || r == '\t' || r == '\r'):
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		case !chosen(r) && unicode.IsPrint(r):
			b.WriteRune(r)
		case r <= 0xffff:
			fmt.Fprintf(&b, `\u%04x`, r)
		default:
			fmt.Fprintf(&b, `\U%08x`, r)
		}
	}
	return b.String()
}

func (s Speller) Symbol(x Symbol) display.Line { return display.Line{s(x)} }

// Each writes the symbols one by one.
func (s Speller) Each(symbols []Symbol) []display.Line { return display.Each(symbols, s.Symbol) }

// Form writes a sequence of symbols, or ε.
func (s Speller) Form(symbols []Symbol) display.Line {
	if len(symbols) == 0 {
		return display.Mark(Epsilon)
	}
	line := make(display.Line, 0, 2*len(symbols))
	for _, x := range symbols {
		line = append(line, s(x), display.Span{Text: " "})
	}
	return line[:len(line)-1]
}

// Rule writes A -> α.
func (s Speller) Rule(r Rule) display.Line { return s.Alternatives(r.Head, r.Body) }

// Alternatives writes A -> α | β.
func (s Speller) Alternatives(head Symbol, bodies ...[]Symbol) display.Line {
	return display.F("%s %s %s", s.Symbol(head), display.Mark("->"), display.Join(display.Each(bodies, s.Form), display.F(" %s ", display.Mark("|"))))
}

// Item writes A -> α • β.
func (s Speller) Item(head display.Line, body []Symbol, dot int) display.Line {
	parts := append([]display.Line{head, display.Mark("->")}, s.Each(body[:dot])...)
	parts = append(append(parts, display.Mark("•")), s.Each(body[dot:])...)
	return display.Join(parts, display.Text(" "))
}

// Rows lays out g's rules in their order, with a row for each run of one head,
// and one for each nonterminal that has no rule.
func (s Speller) Rows(g *Grammar, body func(Rule) display.Line) display.Rules {
	var rows display.Rules
	next := Symbol(0)
	declareUpTo := func(end Symbol) {
		for ; next < end; next++ {
			if len(g.RulesOf(next)) == 0 {
				rows = append(rows, display.RuleRow{Head: s.Symbol(next)})
			}
		}
	}
	for i, r := range g.Rules() {
		if i == 0 || g.Rule(i-1).Head != r.Head {
			declareUpTo(r.Head)
			rows = append(rows, display.RuleRow{Head: s.Symbol(r.Head)})
		}
		row := &rows[len(rows)-1]
		row.Bodies = append(row.Bodies, body(r))
	}
	declareUpTo(Symbol(g.NumNonterminals()))
	return rows
}

// Grammar is Rows with plain bodies.
func (s Speller) Grammar(g *Grammar) display.Rules {
	return s.Rows(g, func(r Rule) display.Line { return s.Form(r.Body) })
}

// ShowRule writes the rule at an index.
func (g *Grammar) ShowRule(i int) display.Line { return g.Show().Rule(g.Rule(i)) }

// Numbered lists the rules at the indexes, each after its number.
func (g *Grammar) Numbered(indexes []int) display.Rules {
	rows, show := make(display.Rules, len(indexes)), g.Show()
	for k, i := range indexes {
		r := g.Rule(i)
		rows[k] = display.RuleRow{Margin: strconv.Itoa(i+1) + ".", Head: show.Symbol(r.Head), Bodies: []display.Line{show.Form(r.Body)}}
	}
	return rows
}

// Key lists the rules that a table cites by number: all of a small grammar's,
// and otherwise only those cited.
func (g *Grammar) Key(cited func(rule int) bool) display.Rules {
	const small = 24
	var indexes []int
	for i := range g.Rules() {
		if len(g.Rules()) <= small || cited(i) {
			indexes = append(indexes, i)
		}
	}
	return g.Numbered(indexes)
}

// Show is Grammar.Show for a grammar under construction.
func (s *Spec) Show() Speller {
	return func(x Symbol) display.Span {
		if !x.IsTerminal() {
			return Spell(s.Nonterminals[x], false)
		}
		name := s.Terminals[x.Index()]
		if slices.Contains(s.Nonterminals, name) {
			return display.Span{Text: Quote(name), Kind: display.Terminal}
		}
		return Spell(name, true)
	}
}
