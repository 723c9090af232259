package read

// Derivations: forms that arrows join, or that stand one to a line or in a column.

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
	"grepl/engine/parse"
)

func (p *page) derivations() ([]Attempt, error) {
	p.learnTokens()
	p.words.learn(elision.name, elision)
	chains := p.chains()
	var others []Leftover
	if slices.ContainsFunc(chains, (*chain).isStrange) {
		spelt := p.copy()
		spelt.learnLexemes()
		if again := spelt.chains(); len(again) > 0 && !slices.ContainsFunc(again, (*chain).isStrange) {
			p, chains = spelt, again
			others = append(others, p.guess(chains[0].forms[0].line, answer.Place{}, "its forms spell their tokens out, which may have been misread"))
		}
	}
	chains, misread := p.candidates(chains)
	if len(chains) == 0 {
		return nil, p.missing("no derivation, such as S => a S => a b")
	}
	others = slices.Concat(others, misread, p.accountForRules())
	var attempts []Attempt
	for _, c := range lastFew(chains, mostAttempts) {
		a := p.chainAttempt(c)
		a.leave(others...)
		attempts = append(attempts, a)
	}
	return latestFirst(attempts), nil
}

// learnTokens lets a form spell a token as the input does, or number it, as work on handles does: id₁ * id₂.
func (p *page) learnTokens() {
	for i := 0; p.Input != nil && i < len(p.Input.Tokens); i++ {
		if t := p.Input.Tokens[i]; t.Symbol != parse.Unknown {
			p.words.learn(fold(t.Text), symbol{p.Grammar.Bare(t.Symbol), terminal})
		}
	}
	for _, t := range p.Grammar.Terminals() {
		x := symbol{p.Grammar.Bare(t), terminal}
		for index := '1'; index <= '9' && unicode.IsLetter(symbols.First(x.name)) && !p.words.is("1", terminal); index++ {
			p.words.learn(fold(x.name)+"_"+string(index), x)
		}
	}
}

// learnLexemes reads each letter, number and sign as the terminal that is named for it: x + 1 for ID PLUS NUM.
func (p *page) learnLexemes(texts ...string) {
	for _, l := range p.lines {
		texts = append(texts, l.Text)
	}
	for _, t := range p.Grammar.Terminals() {
		x := symbol{p.Grammar.Bare(t), terminal}
		for _, sign := range symbols.Signs(x.name) {
			p.words.learn(sign, x)
		}
		for c := 'a'; c <= 'z' && symbols.IsIdentifier(x.name); c++ {
			p.words.learn(string(c), x)
		}
		if !symbols.IsNumber(x.name) && !strings.HasSuffix(x.name, "INT") {
			continue
		}
		for number := range strings.FieldsFuncSeq(strings.Join(texts, " "), func(r rune) bool { return !unicode.IsDigit(r) }) {
			p.words.learn(number, x)
		}
	}
}

// candidates keeps the chains that may be the answer, and accounts for the others. Once one has reached the input,
// a later one that does not is about something else, unless it is called the answer. If it was misread, it could mend a fault.
func (p *page) candidates(chains []*chain) (kept []*chain, misread []Leftover) {
	start, rules := p.startSymbol(), rulesOf(p.Grammar).keys()
	keep := func(pass func(*chain) bool) {
		if slices.ContainsFunc(chains, pass) {
			chains = slices.DeleteFunc(chains, func(c *chain) bool { return !pass(c) })
		}
	}
	keep(func(c *chain) bool {
		return slices.Equal(c.forms[0].symbols, body{start}) || rules[rule{start.name, c.forms[0].symbols}.key()]
	})
	for _, c := range chains {
		p.takeChain(c)
	}
	keep(func(c *chain) bool { return !p.isForOtherSide(c) })
	if !slices.ContainsFunc(chains, p.endsInInput) {
		return chains, nil
	}
	for _, c := range chains {
		first := c.forms[0]
		switch {
		case p.endsInInput(c):
			kept, misread = append(kept, c), nil
		case kept == nil:
		case p.isAnnounced(first.line, first.label), startsAgain(c.label), c.comesStraightAfter(kept[len(kept)-1]):
			kept = append(kept, c)
		case c.isStrange() || c.last().has(nonterminal):
			misread = append(misread, p.guess(first.line, answer.Place{}, "a later derivation was not understood"))
		}
	}
	return kept, misread
}

func (p *page) takeChain(c *chain) {
	for k, f := range c.forms {
		p.take(f.line, f.line+1)
		for i := f.line - 1; k > 0 && i > c.forms[k-1].line && p.words.covers(p.withoutArrows(p.lines[i].Text)); i-- {
			p.take(i, i+1)
		}
	}
}

func (p *page) withoutArrows(text string) string {
	text = p.withoutReasons(text)
	arrows, _ := p.arrowsIn(text)
	for _, at := range slices.Backward(arrows) {
		text = text[:at[0]] + text[at[1]:]
	}
	return text
}

// isForOtherSide goes by the last label that names a side, unless the labels name both.
func (p *page) isForOtherSide(c *chain) bool {
	left, right := sidesNamed(c.label)
	return left != right && right != (p.Topic == "rightmost")
}

func (p *page) endsInInput(c *chain) bool {
	return p.Input != nil && slices.EqualFunc(c.last().symbols, p.Input.Tokens, func(x symbol, t parse.Token) bool {
		return t.Symbol != parse.Unknown && x == symbol{p.Grammar.Bare(t.Symbol), terminal}
	})
}

func (p *page) namesOf(f form) []string {
	names := make([]string, len(f.symbols))
	for i, x := range f.symbols {
		names[i] = p.words.nameOf(x)
	}
	return names
}

func (p *page) chainAttempt(c *chain) Attempt {
	from, to := c.forms[0].line, c.last().line+1
	var forms answer.Forms
	leftovers := p.fillElisions(c.forms)
	for k, f := range c.forms {
		forms = append(forms, p.namesOf(f))
		at := answer.Form(k)
		if f.isStrange() || f.isAbsent() {
			leftovers = append(leftovers, p.guess(f.line, at, "a form is not made of the problem's symbols"))
		}
		if f.endsColumn {
			leftovers = append(leftovers, p.guess(f.line, answer.Place{}, "two derivations may stand side by side"))
		}
		if f.skips {
			leftovers = append(leftovers, p.guess(f.line, at, "an arrow stands for several steps"))
		}
		for _, l := range p.remark(f.line, f.aside, nil) {
			l.At, l.Names = at, nil
			if f.aside != "" {
				leftovers = append(leftovers, l)
			}
		}
	}
	if first := c.forms[0]; !slices.Equal(first.symbols, body{p.startSymbol()}) {
		leftovers = append(leftovers, p.guess(from, answer.Place{}, "it does not start from the start symbol, and may be a piece of a derivation"))
	}
	if c.last().has(nonterminal) && (to < len(p.lines) || c.isOpen) {
		leftovers = append(leftovers, p.guess(to-1, answer.Form(len(forms)-1), "it may go on after the last form that was read"))
	}
	a := attemptOf(forms)
	a.Start, a.Announced = p.lines[from].Excerpt, p.isAnnounced(from, c.forms[0].label)
	a.leave(leftovers...)
	for _, l := range p.leftovers(from, to, nil) {
		// Words after a finished derivation explain it. Those within it may be a step.
		isAfter := l.Names != nil && !slices.ContainsFunc(p.lines[from:to], func(own line) bool { return own.Excerpt == l.Excerpt })
		if !isAfter || c.last().has(nonterminal) || !p.endsInInput(c) {
			a.leave(l)
		}
	}
	return a
}

func (p *page) formsOfData(data answer.Data) (Attempt, error) {
	items, ok := data.(answer.List)
	if !ok || len(items) == 0 {
		return Attempt{}, errors.New("it should be a list of forms, or text such as S => a S => a b")
	}
	p.learnTokens()
	var forms answer.Forms
	for _, item := range items {
		texts, err := textsIn(item)
		if err != nil {
			return Attempt{}, err
		}
		p.learnLexemes(texts...)
		names := []string{}
		for _, text := range texts {
			if _, isName := p.Grammar.Lookup(text); isName {
				names = append(names, text)
			} else if f := p.formAt(p.words.tidy(text)); f.aside == "" {
				names = append(names, p.namesOf(f)...)
			} else {
				names = append(names, text)
			}
		}
		forms = append(forms, names)
	}
	return attemptOf(forms), nil
}
