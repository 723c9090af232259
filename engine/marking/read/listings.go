package read

// Package listing finds where rules stand, and package notation parses them. This file tells both what the symbols are.

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
	"grepl/engine/notation"
	"grepl/engine/notation/listing"
)

// operators are the signs of EBNF, where they are no terminals.
const operators = "()[]{}*+?"

// schemeLetters stand for strings of symbols, in the textbook's A -> A α | β.
const schemeLetters = "αβγδω"

// A ruleLanguage tells package listing what can be part of a rule.
type ruleLanguage struct {
	*vocabulary
	open bool // any name may be a head, as the new ones are still being sought
}

func (l ruleLanguage) IsTerminal(sign string) bool { return l.is(sign, terminal) }

func (l ruleLanguage) Head(before string) int {
	n := listing.NameBefore(before)
	name := before[len(before)-n:]
	if l.is(name, nonterminal) || l.open && n > 0 && l.couldBeNew(name) {
		return n
	}
	for k := min(len(before), longestName); k > n; k-- { // a name such as S* or [A,B]
		if l.is(before[len(before)-k:], nonterminal) {
			return k
		}
	}
	return 0
}

// couldBeNew keeps the forms of a derivation, such as aSb, from being taken for names.
func (l ruleLanguage) couldBeNew(name string) bool {
	first, _ := l.at(name)
	return !l.isTerminalItself(name) && !l.is(name, empty) && (!l.covers(name) || first.kind == nonterminal || unicode.IsUpper(symbols.First(name)))
}

// isTerminalItself leaves out the WHILE that may be a way to write while, or a new nonterminal for it.
func (v *vocabulary) isTerminalItself(name string) bool {
	x := v.spellings[name]
	return v.is(name, terminal) && (name == x.name || name != strings.ToUpper(x.name))
}

func (l ruleLanguage) Body(after string) int {
	tokens := l.cut(after)
	for i, t := range tokens {
		if l.open && t.kind == word && len(tokens) > 1 { // it may yet prove to be a head
			tokens[i].kind = nonterminal
		}
	}
	allowed := "|/…"
	if (strings.ContainsAny(after, "{[") || hasBarInBrackets(after)) && !slices.ContainsFunc(tokens, func(t token) bool { return t.kind == word }) {
		allowed += operators
	}
	n := beforeRemark(after, tokens, allowed)
	if n == 0 {
		return 0
	}
	return tokens[n-1].to
}

// A shown is a listing, with its rules read.
type shown struct {
	listing.Listing
	*ruleSet
	from, to int // among the lines of the page
	notes    []string
	guesses  []Leftover
}

func (s *shown) inSentence() bool { return s.Setting >= listing.Trailing }

// strange lists what the bodies have that is no symbol of the problem, and no name for a nonterminal.
func (s *shown) strange() []string { return s.symbols(unknown) }

// listings finds the rules of the page, once to learn the new heads and once more knowing them.
func (p *page) listings() (all []*shown) {
	var heads []string
	for _, l := range listing.Find(p.blocks, ruleLanguage{p.words, true}) {
		for i, r := range l.Rows {
			isForm := i > 0 && strings.ReplaceAll(l.Rows[i-1].Body, " ", "") == r.Head && len(p.words.cut(r.Head)) > 2 && p.words.covers(r.Head)
			explains := r.Head != "E" && symbols.EmptyInAnswer(r.Head) || strings.ContainsAny(r.Head, schemeLetters) // e -> the empty word; α = + T
			if !isForm && !explains && (l.Setting <= listing.Labelled || unicode.IsUpper(symbols.First(r.Head)) || r.Head[0] == '<') {
				heads = append(heads, r.Head)
			}
		}
	}
	for _, head := range heads {
		if p.words.is(head, terminal) {
			delete(p.words.spellings, head)
		}
		if _, known := p.words.spellings[head]; !known {
			x := symbol{strings.Trim(head, "<>⟨⟩ "), nonterminal}
			p.words.learn(head, x)
			p.words.learnVariants(x)
		}
	}
	for _, l := range listing.Find(p.blocks, ruleLanguage{p.words, false}) {
		from, to := l.Rows[0].Line, max(l.End, l.Rows[len(l.Rows)-1].Line+1)
		l.Rows = p.withoutScheme(l.Rows)
		if len(l.Rows) == 0 {
			p.take(from, to)
		} else if s := p.parse(l); s != nil {
			s.from, s.to = from, to
			all = append(all, s)
		} else {
			p.unparsed = append(p.unparsed, from)
		}
	}
	return all
}

// withoutScheme leaves out the rules of each head that has α or β in a body, and the items of an LR parser.
func (p *page) withoutScheme(rows []listing.Row) []listing.Row {
	marks := schemeLetters + symbols.ItemDots
	if p.Shape == answer.ItemsShape || p.Shape == answer.ClashShape {
		marks += "."
	}
	inScheme := map[string]bool{}
	for _, r := range rows {
		if strings.ContainsAny(r.Body, marks) {
			isMark := func(t token) bool { return t.kind != terminal && strings.ContainsAny(t.name, marks) }
			inScheme[r.Head] = inScheme[r.Head] || slices.ContainsFunc(p.words.cut(r.Body), isMark)
		}
	}
	own := slices.DeleteFunc(slices.Clone(rows), func(r listing.Row) bool { return inScheme[r.Head] })
	hasTerminal := func(r listing.Row) bool {
		return slices.ContainsFunc(p.words.cut(r.Body), func(t token) bool { return t.kind == terminal })
	}
	if len(own) < len(rows) && !slices.ContainsFunc(own, hasTerminal) {
		return nil
	}
	return own
}

// parse reads the rules of a listing, or gives nil if notation cannot.
func (p *page) parse(l listing.Listing) *shown {
	l.Rows = withoutClosingBars(l.Rows)
	s := &shown{Listing: l}
	extended := p.EBNF && slices.ContainsFunc(l.Rows, p.hasOperator)
	g, err := p.parseRows(l.Rows, extended)
	if err != nil && extended {
		extended = false
		g, err = p.parseRows(l.Rows, false)
	}
	if err != nil {
		return nil
	}
	s.ruleSet, s.notes = p.rulesRead(g)
	if extended {
		s.notes = append(s.notes, "it is read as EBNF, with a new nonterminal for each group")
		s.guesses = append(s.guesses, p.guess(l.Rows[0].Line, answer.Place{}, "it has signs that are no symbols of the problem, and may be EBNF"))
	}
	return s
}

// withoutClosingBars drops the bar that a program prints after every alternative.
func withoutClosingBars(rows []listing.Row) []listing.Row {
	if len(rows) < 3 || slices.ContainsFunc(rows, func(r listing.Row) bool { return !strings.HasSuffix(r.Body, "|") }) {
		return rows
	}
	rows = slices.Clone(rows)
	for i := range rows {
		rows[i].Body = strings.TrimRight(rows[i].Body, "| ")
	}
	return rows
}

func (p *page) hasOperator(r listing.Row) bool {
	tokens := p.words.cut(rangePattern().ReplaceAllString(r.Body, ""))
	return len(tokens) > 1 && slices.ContainsFunc(tokens, func(t token) bool { return t.kind == unknown && strings.Contains("[{(*+", t.name) })
}

// parseRows hands notation a line for each row, in which each symbol has the spelling that leaves nothing to guess.
func (p *page) parseRows(rows []listing.Row, extended bool) (*grammar.Grammar, error) {
	lines, rowsOf := make([]string, len(rows)), map[string]int{}
	for _, r := range rows {
		rowsOf[r.Head]++
	}
	for i, r := range rows {
		lines[i] = grammar.Bracket(p.words.nonterminal(r.Head)) + " ::= "
		if r.Continues {
			lines[i] = "  | "
		}
		text, _, _ := strings.Cut(r.Body, " %prec ")
		if !p.words.covers(";") {
			text = strings.TrimSuffix(text, ";") // which ends a rule, as in yacc
		}
		spelt := p.spell(text, extended)
		if rowsOf[r.Head] > 1 || strings.Contains(text, "|") { // beside other alternatives, ∅ can only be meant for ε
			spelt = strings.ReplaceAll(spelt, " "+symbols.EmptySets[0], " "+grammar.Epsilon)
		}
		lines[i] += spelt
	}
	return notation.Read(strings.Join(lines, "\n"), notation.Options{Known: p.Grammar, Format: notation.FormatEBNF})
}

func (p *page) spell(text string, extended bool) string {
	if at := rangePattern().FindStringIndex(text); at != nil {
		if names := p.words.inRange(text[at[0]:at[1]]); len(names) > 1 {
			choice := "(" + p.spell(strings.Join(names, " | "), false) + ")"
			return p.spell(text[:at[0]], extended) + " " + choice + " " + p.spell(text[at[1]:], extended)
		}
	}
	var b strings.Builder
	for _, t := range p.words.cut(text) {
		switch {
		case t.kind == empty:
			b.WriteString(" " + grammar.Epsilon)
		case t.kind == nonterminal && !strings.ContainsAny(t.name, "[]*+"): // rulesRead knows any other by its name
			b.WriteString(" " + grammar.Bracket(t.name))
		case t.kind == unknown && (t.name == "|" || t.name == "/"):
			b.WriteString(" |")
		case t.kind == unknown && extended && strings.Contains("*+?", t.name):
			b.WriteString(t.name)
		case t.kind == unknown && (t.name == elision.name || t.name == symbols.EmptySets[0] || extended && strings.Contains(operators, t.name)):
			b.WriteString(" " + t.name)
		default:
			b.WriteString(" " + grammar.Quote(t.name))
		}
	}
	if p.words.is(".", terminal) {
		return b.String()
	}
	return strings.ReplaceAll(b.String(), " '.' '.' '.'", " …")
}

// rulesRead says what each name is that notation took for a terminal and the problem lacks.
func (p *page) rulesRead(g *grammar.Grammar) (rules *ruleSet, notes []string) {
	rules = newRuleSet()
	for _, a := range g.Nonterminals() {
		if len(g.RulesOf(a)) > 0 || strings.Contains(g.Source().Text, grammar.Bracket(g.Bare(a))+" ::= ") {
			rules.set(g.Bare(a), nil)
		}
	}
	for _, parsed := range g.Rules() {
		r := ruleOf(g, parsed)
		for i, x := range r.body {
			if _, known := p.Grammar.LookupTerminal(x.name); known || x.kind == nonterminal {
				continue
			}
			isEmpty, isSure := p.words.meansEmpty(x.name)
			switch {
			case isEmpty && len(r.body) == 1:
				r.body = nil
				if note := x.name + " is read as ε"; !isSure && !slices.Contains(notes, note) {
					notes = append(notes, note)
				}
			case p.words.isNonterminalName(x.name) || symbols.IsShort(x.name):
				r.body[i].kind = nonterminal
			default:
				r.body[i].kind = unknown
			}
		}
		rules.add(r)
	}
	return rules, notes
}
