package proof

import (
	"slices"
	"strings"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
)

// A board sets out a certificate that has been checked.
type board struct {
	*checker
	grammars [2]*grammar.Grammar
	marks    [2]string // what tells apart two nonterminals of one name
	twins    []Symbol  // those of the first grammar that got a mark
	shared   []Symbol  // those that were mentioned
}

// Doc writes the proof as a lecture would: after the verdict, the claims, the induction, and each case.
func (e *Equality) Doc(verdict display.Line, g, h *grammar.Grammar) display.Doc {
	c, err := newChecker(e, g, h)
	if err != nil {
		return nil
	}
	b := &board{checker: c, grammars: [2]*grammar.Grammar{g, h}, marks: chooseMarks(g, h)}
	var steps display.Steps
	for i, claim := range e.Claims {
		steps = append(steps, b.proveClaim(i, claim))
	}
	return display.Doc{display.Say("%s %s", verdict, b.opening()), steps, display.Para(b.conclusion())}
}

// chooseMarks gives subscripts, unless a name has digits with which they could be confused.
func chooseMarks(g, h *grammar.Grammar) [2]string {
	for _, own := range []*grammar.Grammar{g, h} {
		for _, a := range own.Nonterminals() {
			if strings.ContainsAny(own.Bare(a), "12₁₂") {
				return [2]string{"[1]", "[2]"}
			}
		}
	}
	return [2]string{"₁", "₂"}
}

func (b *board) symbol(x Symbol) display.Line {
	if x.Owner == Terminal {
		if hasNonterminal(b.grammars[First], x.Name) || hasNonterminal(b.grammars[Second], x.Name) {
			return display.Line{{Text: "'" + x.Name + "'", Kind: display.Terminal}}
		}
		for _, g := range b.grammars {
			if t, ok := g.LookupTerminal(x.Name); ok {
				return g.Show().Symbol(t)
			}
		}
	}
	name := display.Span{Text: x.Name, Kind: display.Nonterminal}
	if x.Owner == Both {
		b.shared = appendNew(b.shared, x)
	} else if hasNonterminal(b.grammars[Second-x.Owner], x.Name) {
		b.twins = appendNew(b.twins, Symbol{First, x.Name})
		name.Text += b.marks[x.Owner]
	}
	return display.Line{name}
}

func hasNonterminal(g *grammar.Grammar, name string) bool {
	return slices.ContainsFunc(g.Nonterminals(), func(a grammar.Symbol) bool { return g.Bare(a) == name })
}

// hasBarren reports whether the checker left out a rule of either grammar.
func (b *board) hasBarren() bool {
	return slices.ContainsFunc(b.grammars[:], func(g *grammar.Grammar) bool { return len(analysis.Terminating(g).Others()) > 0 })
}

func appendNew(symbols []Symbol, x Symbol) []Symbol {
	if slices.Contains(symbols, x) {
		return symbols
	}
	return append(symbols, x)
}

func (b *board) form(f Form) display.Line {
	return display.Join(display.Each(f, b.symbol), display.Text(" "))
}

func within(left, right display.Line) display.Line {
	return display.F("%s %s %s", left, display.Mark("⊆"), right)
}

func number(claim int) display.Line { return display.F("(%s)", display.Int(claim+1)) }

// opening is written after the claims, which show what needs introducing.
func (b *board) opening() display.Line {
	var sentences []display.Line
	if len(b.twins) > 0 {
		name := b.twins[0].Name
		sentences = append(sentences, display.F("%s is the first grammar's %s, and %s the second's.",
			b.symbol(Symbol{First, name}), display.Line{{Text: name, Kind: display.Nonterminal}}, b.symbol(Symbol{Second, name})))
	}
	if b.hasBarren() {
		sentences = append(sentences, display.Text("Rules that derive no word are left out."))
	}
	if len(b.shared) > 0 {
		sentences = append(sentences, display.F("Both have the same rules for %s.", display.And(display.Each(b.shared, b.symbol))))
	}
	sentences = append(sentences,
		display.F("Write %s when β derives every word of α.", within(display.Text("α"), display.Text("β"))),
		display.Text("We prove the claims together, by induction on the length of the word: any claim may be used on a shorter word, and an earlier claim on the same word."))
	if len(b.nullable) > 0 {
		sentences = append(sentences, display.Text("The empty word comes last. Until then, a symbol in a case stands for a word that is not empty, so one that can vanish is shown both kept and left out."))
	}
	return display.Join(sentences, display.Text(" "))
}

func (b *board) conclusion() display.Line {
	var goals []display.Line
	for i, claim := range b.claims {
		if claim.says(b.start[First], b.start[Second]) || claim.says(b.start[Second], b.start[First]) {
			goals = append(goals, number(i))
		}
	}
	empty := display.Line(nil)
	if b.nullable[b.start[First]] {
		empty = display.F(", and as both derive %s", display.Mark("ε"))
	} else if len(b.nullable) > 0 {
		empty = display.F(", and as neither derives %s", display.Mark("ε"))
	}
	return display.F("By %s%s, %s and %s have the same language.", display.And(goals), empty, b.symbol(b.start[First]), b.symbol(b.start[Second]))
}

func (b *board) proveClaim(i int, claim Claim) display.Doc {
	statement := display.F("%s %s", display.Bold(number(i).String()), within(b.form(slices.Concat(claim.Left...)), b.form(claim.Right)))
	var solid []display.Line
	for _, part := range claim.Left {
		if len(claim.Left) == 2 && !slices.ContainsFunc(part, func(x Symbol) bool { return !b.nullable[x] }) {
			solid = append(solid, b.form(part))
		}
	}
	switch len(solid) {
	case 1:
		statement = display.F("%s, where the word of %s is not empty", statement, solid[0])
	case 2:
		statement = display.F("%s, where neither part's word is empty", statement)
	}
	if part, ok := b.innerPart(claim); ok {
		statement = display.F("%s, with an inner induction on the length of its %s part, %s", statement, display.Text(ordinal(claim.Inner)), b.form(part))
	}
	if len(claim.Cases) == 1 && claim.Cases[0].Split != nil && slices.Equal(claim.Cases[0].Form, slices.Concat(claim.Left...)) {
		only := claim.Cases[0]
		return display.Doc{display.Say("%s. Take %s:", statement, b.alternativesOf(only)), display.Indent(b.cases(claim, only.Split.Cases))}
	}
	return display.Doc{display.Say("%s:", statement), display.Indent(b.cases(claim, claim.Cases))}
}

func ordinal(inner Inner) string {
	if inner == OnFirstPart {
		return "first"
	}
	return "second"
}

// innerPart gives the part that a claim's inner induction is on, if any claim of its stage relies on that.
func (b *board) innerPart(claim Claim) (Form, bool) {
	relies := func(other Claim) bool {
		return other.Stage == claim.Stage && b.usesInner(other, other.Cases)
	}
	if claim.Inner == NoInner || len(claim.Left) == 1 || !slices.ContainsFunc(b.claims, relies) {
		return nil, false
	}
	return claim.Left[claim.Inner-OnFirstPart], true
}

func (b *board) usesInner(claim Claim, cases []Case) bool {
	return slices.ContainsFunc(cases, func(k Case) bool {
		if k.Split != nil {
			return b.usesInner(claim, k.Split.Cases)
		}
		top := k.Tree
		for len(top.Children) == 1 {
			top = top.Children[0]
		}
		return len(top.Children) > 0 && top.Claim != ByRules && b.claims[top.Claim].Stage == claim.Stage
	})
}

// alternativesOf says what a case is split on.
func (b *board) alternativesOf(k Case) display.Line {
	x := k.Form[k.Split.At]
	which := b.symbol(x)
	switch before, after := slices.Contains(k.Form[:k.Split.At], x), slices.Contains(k.Form[k.Split.At+1:], x); {
	case before && after:
		which = display.F("the %s in place %s", which, display.Int(k.Split.At+1))
	case before:
		which = display.F("the last %s", which)
	case after:
		which = display.F("the first %s", which)
	}
	if more := k.Split.Through[1:]; len(more) > 0 {
		return display.F("each alternative of %s, going on through the unit rules to %s", which, display.And(display.Each(more, b.symbol)))
	}
	return display.F("each alternative of %s", which)
}

// cases gives the settled cases as a table, and then each of those that are split.
func (b *board) cases(claim Claim, cases []Case) display.Doc {
	var chains [][]link
	var split display.Doc
	for _, k := range cases {
		if k.Split == nil {
			chains = append(chains, b.links(claim, k))
			continue
		}
		split = append(split, display.Say("In %s, take %s:", b.form(k.Form), b.alternativesOf(k)), display.Indent(b.cases(claim, k.Split.Cases)))
	}
	if len(chains) == 0 {
		return split
	}
	return append(display.Doc{chainTable(chains)}, split...)
}
