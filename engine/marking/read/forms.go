package read

// The sentential forms on one line of a derivation, without the reasons and labels beside them.

import (
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/listing"
)

// highlights point out a part of a form, where they are no terminals.
const highlights = "[]()_*{}"

// A form is some symbols, with what was written after them.
type form struct {
	symbols    body
	label      string // what was written before it
	aside      string
	hasEpsilon bool // it has an ε written in it
	skips      bool // the arrow before it stands for several steps
	line       int

	mayBeStart bool // it is the start symbol after a bullet or a label that is made of terminals, as in (a) S
	endsColumn bool // a gap parts it from the next arrow
}

func (f form) has(kind tokenKind) bool {
	return slices.ContainsFunc(f.symbols, func(x symbol) bool { return x.kind == kind })
}

func (f form) isStrange() bool { return f.has(unknown) || f.has(word) }

func (f form) isAbsent() bool { return len(f.symbols) == 0 && !f.hasEpsilon }

// formAt reads the form that starts a text, up to any remark.
func (p *page) formAt(text string) form {
	tokens := p.words.cut(text)
	n := beforeRemark(text, tokens, highlights)
	var f form
	if n < len(tokens) {
		f.aside = text[tokens[n].from:]
	}
	for _, t := range tokens[:n] {
		isEmpty, isSure := p.words.meansEmpty(t.name)
		switch {
		case t.kind == empty || isStrange(t) && isEmpty && (isSure || n == 1):
			f.hasEpsilon = true
		case t.kind != unknown || !strings.Contains(highlights, t.name):
			f.symbols = append(f.symbols, t.symbol)
		}
	}
	return f
}

// withoutBullet takes off a margin, unless that could be the first symbols of a form.
func (p *page) withoutBullet(text string) string {
	if p.words.covers(marginOf(text)) {
		return text
	}
	return listing.WithoutMargin(text)
}

// formBefore reads the form that ends a text, after any label.
func (p *page) formBefore(text string) form {
	text = p.withoutBullet(text)
	tokens := p.words.cut(text)
	from := len(tokens)
	for from > 0 && (!isStrange(tokens[from-1]) || strings.Contains(highlights, tokens[from-1].name)) {
		from--
	}
	switch {
	case from == len(tokens):
		return form{}
	case from > 0 && tokens[len(tokens)-1].symbol == p.startSymbol():
		from = len(tokens) - 1
	}
	f := p.formAt(text[tokens[from].from:])
	f.label = text[:tokens[from].from]
	f.mayBeStart = p.words.nonterminal(listing.WithoutMargin(text)) == p.startSymbol().name && strings.Contains(strings.TrimSpace(text), " ")
	return f
}

// formCell gives the form of a row such as "2 | S -> a S | a a S", whose columns are only lined up. Any other line stays as it is.
func (p *page) formCell(text string) string {
	cells := textsOf(fieldsOf(text, 2))
	if barred := p.separated(text, '|'); len(barred) > 1 && numbersIn(barred[0]) != nil {
		cells = slices.DeleteFunc(barred, func(cell string) bool { return cell == "" })
	}
	if len(cells) < 2 {
		return text
	}
	var others []string
	for k, cell := range cells {
		isRule := symbols.HasRuleArrow(cell) && p.rulesIn("", cell) != nil
		if !isRule && (k > 0 || numbersIn(cell) == nil) {
			others = append(others, cell)
		}
	}
	if len(others) != 1 || !p.words.covers(others[0]) {
		return text
	}
	return others[0]
}

func (p *page) startSymbol() symbol { return symbol{p.Grammar.Bare(p.Grammar.Start()), nonterminal} }

var (
	citedRule = pattern(`\s[(\[{][^()\[\]{}]{0,60}(?:[(\[][^()\[\]{}]*[)\]][^()\[\]{}]*)?[)\]}](?:\s|$)`)
	byNumber  = pattern(`\s+by \d+:.*$`)
	ruleLabel = pattern(`(?:^|\s)[(\[](\w{1,3})[)\]]`)
	gapped    = pattern(`(?:\s{2,}|\t|\s(?://|#|%|;)\s|,? (?:since|using|by|because)\s)\S(?:\S| \S)*`)
)

// withoutReasons drops the rules and labels that are given for a step: in brackets, after a gap, or after a word that joins them on.
func (p *page) withoutReasons(text string) string {
	text = byNumber().ReplaceAllString(text, "")
	isRule := func(text string) bool {
		head, rest, found := symbols.CutRule(text)
		named := p.words.cut(head)
		if !found || len(named) == 0 || symbols.HasRuleArrow(rest) || len(symbols.StepArrows(text, symbols.DoubleStep)) > 0 {
			return false
		}
		return named[len(named)-1].kind == nonterminal && strings.TrimSpace(rest) != "" && (len(named) == 1 || named[len(named)-2].kind != nonterminal)
	}
	text = citedRule().ReplaceAllStringFunc(text, func(cited string) string {
		if isRule(cited) {
			return "  "
		}
		return cited
	})
	for _, at := range slices.Backward(gapped().FindAllStringIndex(text, -1)) {
		if listing.WithoutMargin(text[:at[0]]) != "" && isRule(text[at[0]:at[1]]) {
			text = text[:at[0]] + text[at[1]:]
		}
	}
	return ruleLabel().ReplaceAllStringFunc(text, func(label string) string {
		if p.words.covers(strings.Trim(label, " \t()[]")) {
			return label
		}
		return " "
	})
}

// A formLine is the forms of a line. The first or the last is absent if the line starts or ends with an arrow.
type formLine struct {
	forms  []form
	family int    // of its arrows
	label  string // what stands before its first form and on its arrows
}

// arrowsIn finds the arrows of the clearest family that a text has, and that are no terminals.
func (p *page) arrowsIn(text string) (arrows [][]int, family int) {
	for family = symbols.DoubleStep; family <= symbols.WeakStep; family++ {
		arrows = slices.DeleteFunc(symbols.StepArrows(text, family), func(at []int) bool { return p.areTerminals(text[at[0]:at[1]], family) })
		if len(arrows) > 0 {
			break
		}
	}
	return arrows, family
}

// areTerminals reports whether what looks like an arrow is part of a form. A plain => stays an arrow though = and > are terminals.
func (p *page) areTerminals(arrow string, family int) bool {
	if family == symbols.WeakStep || strings.Contains(arrow, " ") {
		return p.words.covers(arrow)
	}
	return p.words.is(arrow, terminal)
}

// formsIn cuts a line at its arrows. Where one derivation ends and another starts between two arrows, it gives two lines.
func (p *page) formsIn(text string, i int) (lines []formLine) {
	text = p.withoutReasons(text)
	arrows, family := p.arrowsIn(text)
	if len(arrows) == 0 {
		f := p.formAt(p.withoutBullet(text))
		f.line = i
		return []formLine{{forms: []form{f}, family: family}}
	}
	lead := text[:arrows[0][0]]
	current := formLine{forms: []form{p.formBefore(lead)}, family: family, label: lead}
	for k, at := range arrows {
		end := len(text)
		if k+1 < len(arrows) {
			end = arrows[k+1][0]
		}
		arrow, piece := text[at[0]:at[1]], text[at[1]:end]
		piece, skips := p.afterArrow(arrow, piece)
		restart := -1
		if end < len(text) {
			restart = p.restartIn(piece)
		}
		f := p.formAt(piece)
		if restart >= 0 {
			f = p.formAt(piece[:restart])
		}
		f.skips = skips
		f.endsColumn = end < len(text) && restart < 0 && f.aside == "" && followsGap(piece) && !f.isAbsent()
		current.forms, current.label = append(current.forms, f), current.label+" "+arrow
		if restart >= 0 {
			lines = append(lines, current)
			current = formLine{forms: []form{{symbols: body{p.startSymbol()}}}, family: family, label: piece[restart:]}
		}
	}
	lines = append(lines, current)
	for _, l := range lines {
		for k := range l.forms {
			l.forms[k].line = i
		}
	}
	return lines
}

// afterArrow takes the * of =>* and the L of =>L from the text after an arrow. It reports whether the arrow stands for several steps.
func (p *page) afterArrow(arrow, text string) (form string, skips bool) {
	skips = strings.ContainsAny(arrow, "*+")
	rest, isStarred := strings.CutPrefix(text, "*")
	mayBeTerminal := p.words.is("*", terminal) && !strings.HasPrefix(rest, " ")
	if isStarred && !mayBeTerminal && !strings.HasSuffix(arrow, " ") {
		text, skips = rest, true
	}
	if side, rest, _ := strings.Cut(text, " "); isAmong(strings.ToLower(side), "l r") && !p.words.covers(side) {
		text = rest
	}
	return text, skips
}

// restartIn finds where the sentence ends in "a b, S", if the start symbol there opens another derivation. Otherwise it gives -1.
func (p *page) restartIn(text string) int {
	tokens := p.words.cut(text)
	if len(tokens) < 2 || tokens[len(tokens)-1].symbol != p.startSymbol() {
		return -1
	}
	for k, t := range tokens {
		isSpacedAsProse := k == len(tokens)-2 && !strings.HasSuffix(text[:t.from], " ") && strings.HasPrefix(text[t.to:], " ")
		isPunctuation := strings.Contains(",;.", t.name) && (t.kind == unknown || isSpacedAsProse)
		switch {
		case k > 0 && (isPunctuation || t.kind == word || t.kind == unknown && k == len(tokens)-2 || followsGap(text[:t.from])):
			return t.from
		case t.kind == nonterminal:
			return -1
		}
	}
	return -1
}
