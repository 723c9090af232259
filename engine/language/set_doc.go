package language

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language/internal/invariants"
	"grepl/engine/limit/advice"
)

// Fault says which word tells a stated language from the other side, and which of them has it.
func (c *Comparison) Fault() display.Line {
	word := c.Only[c.Side()].Line()
	switch c.stated.grammarSide() {
	case -1:
		return display.F("Only the %s language has %s.", display.Text([]string{"first", "second"}[c.Side()]), word)
	case c.Side():
		return display.F("The grammar is not sound: it derives %s, which is not in the language.", word)
	}
	return display.F("The grammar is not complete: it does not derive %s, which is in the language.", word)
}

// Asides say more of a grammar that differs from a stated language: what it does describe, which symbols are amiss, and where the mend lies.
func (c *Comparison) Asides() (lines []display.Line) {
	side, g := c.mendable()
	if c.stated == nil || g == nil {
		return nil
	}
	if c.stated.describes != nil {
		lines = append(lines, display.F("Its language is %s.", c.stated.describes.Line()))
	}
	ruleless := slices.DeleteFunc(slices.Clone(g.Nonterminals()), func(a grammar.Symbol) bool { return len(g.RulesOf(a)) > 0 })
	if len(ruleless) > 0 {
		lines = append(lines, display.F("There is no rule for %s.", display.Or(g.Show().Each(ruleless))))
	}
	foreign := slices.DeleteFunc(slices.Clone(g.Terminals()), func(t grammar.Symbol) bool {
		return slices.Contains(c.stated.sides[1-side].alphabet, g.Bare(t))
	})
	if len(foreign) > 0 {
		quoted := display.Each(foreign, func(t grammar.Symbol) display.Line { return display.Text(grammar.Quote(g.Bare(t))) })
		lines = append(lines, display.F("The language has no terminal %s.", display.Or(quoted)))
	}
	if c.stated.mend != nil {
		lines = append(lines, c.stated.mend.hint())
	}
	return lines
}

// Sound says why the grammar derives nothing outside the stated language, or is nil if that alone was not proved.
func (c *Comparison) Sound() display.Line {
	if c.stated == nil || c.stated.sound == "" {
		return nil
	}
	return display.F("The grammar is sound, by proof: %s.", display.Text(c.stated.sound))
}

// statedDoc is the verdict where a side is a stated language, and the two are not equal.
func (c *Comparison) statedDoc(inFull bool) display.Doc {
	if c.Verdict == Unknown {
		d := display.Doc{display.Say("Unknown: %s. That is a search, not a proof.", c.Extent())}
		if c.Sound() != nil {
			d = append(d, display.Say("%s Only whether it is complete is open.", c.Sound()))
		}
		if c.stated.stopped != nil {
			d = append(d, display.Say("The work towards a proof %s.", display.Text(c.stated.stopped.Error())))
		}
		return d
	}
	d := display.Doc{display.Say("%s %s %s", display.Bad("Different."), c.Fault(), c.agreement("word"))}
	if c.evidence != nil && (inFull || len(c.evidence.Rules()) <= shortDerivation) {
		d = append(d, display.Indent(c.evidence.Doc()))
	}
	if asides := c.Asides(); asides != nil {
		if c.stated.mend != nil {
			asides = append(asides, display.F("To see how, ask for %s.", display.Code(advice.Mend.String())))
		}
		d = append(d, display.Para(display.Join(asides, display.Text(" "))))
	}
	return d
}

func (c *Comparison) explainStated(ctx context.Context) (display.Doc, error) {
	switch c.Verdict {
	case Equal:
		return c.explainStatedProof(ctx)
	case Different:
		return c.explainStatedFault(ctx)
	}
	d := c.statedDoc(true)
	for _, s := range c.stated.sides {
		if g, _ := s.grammar(ctx); g == nil {
			return append(d, display.Say("No grammar was found for %s, so its words could only be tried one by one.", s.Line())), ctx.Err()
		}
	}
	return append(d, display.Say("A grammar was built for the language, but no induction between the two was found. No method decides this for all languages.")), nil
}

// explainStatedFault adds where the grammar gets stuck.
func (c *Comparison) explainStatedFault(ctx context.Context) (display.Doc, error) {
	d := c.statedDoc(true)
	side, g := c.mendable()
	if g != nil && side != c.Side() {
		stuck, err := stuckOn(ctx, g, c.Only[c.Side()])
		if err != nil {
			return nil, err
		}
		if stuck != nil {
			d = append(d, display.Say("The grammar cannot derive it: %s.", stuck))
		}
	}
	return d, nil
}

// hint says where the edit lies, and does not give it away.
func (m *Mend) hint() display.Line {
	if m.Rule == nil {
		return display.F("One more rule for %s would mend it.", m.Head)
	}
	return display.F("The one rule to mend is %s.", m.Rule)
}

func (c *Comparison) explainStatedProof(ctx context.Context) (display.Doc, error) {
	verdict := display.Doc{display.Para(c.WithDoubts(display.Text("Equal, by proof.")))}
	side, g := c.mendable()
	if g == nil {
		return c.explainBetween(ctx, c.Doc())
	}
	if reduced, _ := analysis.Reduced(g); len(reduced.Rules()) == 0 {
		return append(verdict, display.Say("The language has no word, and no derivation from the start symbol ends.")), nil
	}
	stated := c.stated.sides[1-side]
	if set, _ := stated.bounded(ctx); set != nil {
		if proof := invariants.Prove(interpreter(ctx, c.stated.letters), g, stated.expr, *set); proof != nil {
			return append(verdict, proof.Doc()...), nil
		}
		return c.Doc(), ctx.Err()
	}
	if c.stated.insertion != nil {
		return append(verdict, c.stated.insertion.Doc()...), nil
	}
	derives, err := whatEachDerives(ctx, g, stated)
	if err != nil {
		return nil, err
	}
	if c.stated.between != nil {
		return c.explainBetween(ctx, append(verdict, derives...))
	}
	// An induction can be followed by hand, which the automata cannot.
	again := &setComparer{Comparison: &Comparison{}, statement: &statement{sides: c.stated.sides}, ctx: ctx}
	again.stated = again.statement
	if err := again.proveQuickly(); err != nil || again.between == nil {
		return append(c.Doc(), derives...), err
	}
	return again.explainBetween(ctx, append(verdict, derives...))
}

// whatEachDerives lists the sets that are proved for the nonterminals, if there are several.
func whatEachDerives(ctx context.Context, g *grammar.Grammar, whole *Set) (display.Doc, error) {
	const most = 12
	g, _ = analysis.Reduced(g)
	lines := display.Lines{display.F("%s derives %s", g.Show().Symbol(g.Start()), whole.Line())}
	for _, a := range g.Nonterminals() {
		if a == g.Start() || len(g.RulesOf(a)) == 0 || len(lines) == most {
			continue
		}
		part, _ := analysis.Reduced(g.WithStart(a))
		s, err := describeAs(ctx, part, true)
		if isFatal(err) {
			return nil, err
		}
		if s != nil {
			lines = append(lines, display.F("%s derives %s", g.Show().Symbol(a), s.Line()))
		}
	}
	if len(lines) == 1 {
		return nil, nil
	}
	return display.Doc{display.Say("To follow the grammar, note that:"), display.Indent{lines}}, nil
}

// explainBetween gives the working of each grammar that was built, and then the proof between the grammars.
func (c *Comparison) explainBetween(ctx context.Context, d display.Doc) (display.Doc, error) {
	if c.stated.between == nil {
		return d, nil
	}
	pair := c.stated.between.grammars
	if side := c.stated.grammarSide(); side >= 0 && c.stated.designs[1-side].built != nil && Alike(pair[0], pair[1], nil) {
		d = append(d, display.Say("But for its names and any useless rules, the grammar is the one that this construction gives."))
		return append(d, c.stated.designs[1-side].built.Working()...), nil
	}
	for side, design := range c.stated.designs {
		if design.built != nil {
			d = append(d, display.Say("%s It is built from the language.", display.Bold([]string{"The first grammar.", "A second grammar."}[side])))
			d = append(d, design.built.Working()...)
		}
	}
	proof, err := c.stated.between.Explain(ctx)
	return slices.Concat(d, display.Doc{display.Say("%s", display.Bold("The two grammars."))}, proof), err
}

// Explain gives the working. For a bounded language, that ends in the proof.
func (d *Design) Explain(ctx context.Context) (display.Doc, error) {
	if d.built == nil {
		return display.Doc{display.Say("The language was given as this grammar.")}, nil
	}
	working := d.built.Working()
	if set, _ := d.set.bounded(ctx); set != nil {
		if proof := invariants.Prove(interpreter(ctx, d.set.alphabet), d.Grammar, d.set.expr, *set); proof != nil {
			working = append(working, proof.Doc()...)
		}
	}
	return working, ctx.Err()
}
