package invariants

import (
	"slices"
	"unicode/utf8"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/describe"
	"grepl/engine/language/internal/formula"
)

// Doc gives the claims, and the two inductions.
func (p *Proof) Doc() display.Doc {
	steps := display.Steps{p.claimsDoc(), p.soundness(), p.completeness()}
	if start := p.Grammar.Start(); p.claims[start] != p.language {
		steps = append(steps, display.Doc{display.Say("The claim for %s has the same words as the language, by arithmetic on the exponents.", p.name(start))})
	}
	return display.Doc{steps}
}

func (p *Proof) name(x grammar.Symbol) display.Line { return p.Grammar.Show().Symbol(x) }

// used lists the nonterminals that can take part in a sentence.
func (p *Proof) used() []grammar.Symbol {
	return slices.DeleteFunc(slices.Clone(p.Grammar.Nonterminals()), func(a grammar.Symbol) bool { return len(p.Grammar.RulesOf(a)) == 0 })
}

func (p *Proof) claimsDoc() display.Doc {
	lines := display.Each(p.used(), func(a grammar.Symbol) display.Line {
		set := p.claims[a].Line()
		if p.claims[a].IsWord() {
			set = display.F("{%s}", set)
		}
		return display.F("%s derives exactly %s", p.name(a), set)
	})
	if len(lines) == 1 {
		return display.Doc{display.Say("%s %s.", display.Bold("Claim:"), lines[0])}
	}
	return display.Doc{display.Say("%s which we prove together:", display.Bold("Claims,")), display.Indent{display.Lines(lines)}}
}

func (p *Proof) soundness() display.Doc {
	table := display.Table{}
	for _, y := range p.sound {
		word := display.Text("each of its words")
		if y.factors != nil {
			word = y.word()
		}
		table.Rows = append(table.Rows, []display.Line{p.Grammar.ShowRule(y.rule), word, y.reason()})
	}
	table = narrowed(table)
	return display.Doc{
		display.Say("%s by induction on the derivation. If the body keeps to the claim, so does the head:", display.Bold("Sound,")),
		display.Indent{table},
	}
}

// narrowed puts each reason under its word if the three columns would not fit a board, as a formula should not be broken.
func narrowed(table display.Table) display.Table {
	const board = 74
	var widths [3]int
	for _, row := range table.Rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell.String()))
		}
	}
	if widths[0]+widths[1]+widths[2] <= board {
		return table
	}
	var rows [][]display.Line
	for _, row := range table.Rows {
		if both := display.F("%s; %s", row[1], row[2]); widths[0]+utf8.RuneCountInString(both.String()) <= board {
			rows = append(rows, []display.Line{row[0], both})
		} else {
			rows = append(rows, row[:2], []display.Line{nil, row[2]})
		}
	}
	return display.Table{Rows: rows}
}

// word writes the word of each symbol, and then the whole if that looks different.
func (y yield) word() display.Line {
	whole := written(y.powers, y.names).Line()
	if len(y.factors) < 2 || len(y.names) == 0 {
		return whole
	}
	factors := display.Each(y.factors, (*formula.Expr).Line)
	if display.Join(factors, display.Text(" ")).String() == whole.String() {
		return whole
	}
	return display.F("%s = %s", display.Join(factors, display.Text(" · ")), whole)
}

func (y yield) reason() display.Line {
	given := formula.Join(formula.And, y.given...).Line()
	if y.within == nil && len(y.given) > 0 {
		return display.F("is claimed, as %s", given)
	}
	if y.within == nil {
		return display.Text("is claimed")
	}
	var values []*formula.Term
	var changes []display.Line
	for x, value := range y.values {
		values = append(values, describe.Named(y.names).Term(value))
		if name := y.within.names[x]; values[x].Line().String() != name {
			changes = append(changes, display.F("%s for %s", values[x].Line(), display.Text(name)))
		}
	}
	wanted := y.within.conditions(values)
	goal := formula.Join(formula.And, wanted...).Line()
	switch {
	case len(y.names) == 0 && len(changes) > 0:
		return display.F("has %s", display.And(changes))
	case len(wanted) > 0 && len(y.given) > 0 && goal.String() != given.String():
		return display.F("%s, so %s", given, goal)
	case len(wanted) > 0:
		return display.F("has %s", goal)
	case len(changes) > 0:
		return display.F("has %s", display.And(changes))
	}
	return display.Text("is claimed")
}

func (p *Proof) completeness() display.Doc {
	intro := display.F("%s by induction on the length of the word.", display.Bold("Complete,"))
	var d display.Doc
	if len(p.used()) > 1 {
		d = append(d, display.Say("%s A rule hands on the whole word only to a nonterminal that cannot hand it back.", intro))
	}
	for _, c := range p.complete {
		take := p.take(c)
		if d == nil {
			take = display.F("%s %s", intro, take)
		}
		table := display.Table{}
		for _, one := range c.cases {
			when := display.Text("always")
			if len(one.where) > 0 {
				when = display.F("if %s", describe.Named(c.part.names).Conjunction(one.where).Line())
			}
			table.Rows = append(table.Rows, []display.Line{when, p.use(c.head, one.rule), p.handedOn(c, one)})
		}
		d = append(d, display.Para(take), display.Indent{table})
	}
	return d
}

func (p *Proof) take(c coverage) display.Line {
	word := written(c.part.powers, c.part.names).Line()
	if len(c.part.region) > 1 {
		word = display.F("%s, where %s", word, describe.Named(c.part.names).Conjunction(c.given).Line())
	} else if conditions := c.part.conditions(describe.Named(c.part.names)); len(conditions) > 0 {
		word = display.F("%s, where %s", word, formula.Join(formula.And, conditions...).Line())
	}
	if len(p.used()) == 1 {
		return display.F("Take %s:", word)
	}
	return display.F("For %s, take %s:", p.name(c.head), word)
}

// use names the rule of a case, and says how the head comes to it if it is another's.
func (p *Proof) use(head grammar.Symbol, rule int) display.Line {
	g := p.Grammar
	if rule == bounded.Vanishes {
		rule = g.Find(g, grammar.Rule{Head: head})
	}
	switch {
	case rule < 0:
		return display.F("%s %s %s", p.name(head), display.Mark("=>*"), g.Show().Form(nil))
	case g.Rule(rule).Head != head:
		return display.F("%s %s %s", p.name(head), display.Mark("=>*"), g.ShowRule(rule))
	}
	return g.ShowRule(rule)
}

// handedOn says which part of the word each nonterminal of the body derives.
func (p *Proof) handedOn(c coverage, one instance) display.Line {
	if one.rule == bounded.Vanishes {
		return nil
	}
	var each []display.Line
	for at, run := range runs(p.Grammar.Rule(one.rule).Body) {
		x := run[0]
		if !x.IsTerminal() && one.cuts == nil {
			return display.Text("where the parts are as claimed")
		}
		if !x.IsTerminal() {
			each = append(each, display.F("%s derives %s", p.name(x), written(merged(one.cuts[at]), c.part.names).Line()))
		}
	}
	if each == nil {
		return nil
	}
	return display.F("as %s", display.And(each))
}
