package language

import (
	"context"
	"errors"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/language/internal/induction"
	"grepl/engine/parse"
)

// Explain sets out the proof, or the witness with its derivation, or what was searched.
func (c *Comparison) Explain(ctx context.Context) (display.Doc, error) {
	if c.stated != nil {
		return c.explainStated(ctx)
	}
	switch c.Verdict {
	case Equal:
		return c.explainProof(ctx)
	case Different:
		return c.explainWitness(ctx)
	}
	return c.explainSearch(), nil
}

// explainProof prefers an induction, whatever gave the verdict, as it can be followed from the rules alone.
func (c *Comparison) explainProof(ctx context.Context) (display.Doc, error) {
	g, h := c.grammars[0], c.grammars[1]
	if grammar.Equal(g, h) {
		return c.Doc(), nil
	}
	ours, _ := analysis.Reduced(g)
	theirs, _ := analysis.Reduced(h)
	if len(ours.Rules()) == 0 {
		return append(c.Doc(), display.Say("Neither grammar derives any sentence: no derivation from either start symbol ends.")), nil
	}
	if grammar.Equal(ours, theirs) {
		return append(c.Doc(), display.Say("The rules that can take part in a sentence are the same in both:"), display.Indent{rulesOf(ours)}), nil
	}
	if c.pairs != nil && max(g.Size(), h.Size()) >= 2*large { // one induction over all would be slow to find, and too long to read
		return c.explainPairs(), ctx.Err()
	}
	certificate := induction.ProveBriefly(ctx, g, h, max(c.effort, induction.Usual))
	if certificate != nil && certificate.Check(g, h) == nil {
		return certificate.Doc(c.WithDoubts(display.Text("Equal, by proof.")), g, h), nil
	}
	if c.pairs != nil {
		return c.explainPairs(), ctx.Err()
	}
	d := c.Doc()
	if g.Size() > small || h.Size() > small {
		return d, ctx.Err()
	}
	if reason, met := alikeAfterTransforms(ctx, g, h); reason == c.Reason {
		d = append(d, display.Say("Those transforms keep a language. They turn the first grammar into:"), display.Indent{rulesOf(met[0])}, display.Say("And the second into:"), display.Indent{rulesOf(met[1])})
	}
	return d, ctx.Err()
}

// explainPairs sets out a proof by pairs.
func (c *Comparison) explainPairs() display.Doc {
	d := c.Doc()
	if c.pairs.RemovedLeftRecursion {
		d = append(d, display.Say("Left recursion is first removed from both, which keeps their languages."))
	}
	var walked, induced []display.Line
	for i, names := range c.pairs.Names {
		line := display.Text(names[0])
		if names[0] != names[1] {
			line = display.F("%s with %s", line, display.Text(names[1]))
		}
		if c.pairs.ByPart[i] {
			induced = append(induced, line)
		} else {
			walked = append(walked, line)
		}
	}
	d = append(d, display.Say("Read each pair as one more terminal wherever it is used."))
	if walked != nil {
		d = append(d, display.Say("For these pairs, both sides were unfolded from the left, in step, and could always go on with the same symbols: %s.", display.Join(walked, display.Text(", "))))
	}
	if induced != nil {
		d = append(d, display.Say("For these, induction on the length of a word shows the same: %s.", display.Join(induced, display.Text(", "))))
	}
	return append(d, display.Say("A pair that is used in a tree has a smaller tree. So by induction on the size of a tree, the two of each pair derive the same sentences, and the start symbols are among them."))
}

func rulesOf(g *grammar.Grammar) display.Rules {
	return g.Show().Rows(g, func(r grammar.Rule) display.Line { return g.Show().Form(r.Body) })
}

// explainWitness adds to the derivation in one grammar the place at which the other fails.
func (c *Comparison) explainWitness(ctx context.Context) (display.Doc, error) {
	side := c.Side()
	w, lacking := c.Only[side], c.grammars[1-side]
	if c.isAgainstFunction() && side == 0 {
		return c.witnessDoc(), nil
	}
	stuck, err := stuckOn(ctx, lacking, w)
	if stuck == nil {
		return c.Doc(), err
	}
	who := display.Text("grammar")
	if !c.isAgainstFunction() {
		who = display.Text([]string{"second grammar", "first grammar"}[side])
	}
	return append(c.witnessDoc(), display.Say("The %s cannot derive it: %s.", who, stuck)), nil
}

// stuckOn says where a grammar fails on a witness that it lacks, or gives nil if it cannot tell.
func stuckOn(ctx context.Context, g *grammar.Grammar, w *Witness) (display.Line, error) {
	p, err := parse.New(g)
	if err != nil {
		return nil, err
	}
	forest, err := p.Run(ctx, parse.NewLexer(g).List(w.Word()))
	if err != nil {
		return nil, err
	}
	if fault, ok := errors.AsType[*parse.Error](forest.Fault(ctx)); ok {
		return fault.Line(), nil
	}
	return nil, ctx.Err()
}

func (c *Comparison) explainSearch() display.Doc {
	tried := display.Items{
		display.F("Every string of up to %s is in both or in neither.", display.Count(c.Checked, "terminal")),
		display.F("They agree on %s too: random ones, ones that use each rule under each place of its head, and ones that go round each cycle many times.", display.Count(c.probed, "longer string")),
	}
	if c.isAgainstFunction() {
		tried = append(tried, display.Text("A function can only be tried. For a proof, write the description as a set, or as a second grammar."))
	} else {
		tried = append(tried, display.Text("No proof by induction was found within the work allowed. That does not mean that there is none: no method decides this for all grammars."))
	}
	return display.Doc{display.Say("Unknown: no difference was found, and no proof."), tried}
}

// Explain sets out the proof, or the witness with its two derivations, or what was searched.
func (a *Ambiguity) Explain() display.Doc {
	switch a.Verdict {
	case Unambiguous:
		return append(a.Doc(), a.explainProof()...)
	case Ambiguous:
		return append(a.Doc(),
			display.Say("The first tree's leftmost derivation:"), display.Indent(trees.Derivation{Tree: a.Trees[0]}.Doc()),
			display.Say("The second's:"), display.Indent(trees.Derivation{Tree: a.Trees[1]}.Doc()))
	}
	if a.Checked < 0 {
		return a.Doc()
	}
	return display.Doc{display.Say("Unknown: no sentence with two trees was found, and no proof."), display.Items{
		display.F("Every sentence of up to %s has one tree.", display.Count(a.Checked, "terminal")),
		display.F("The same holds of %s: ones that lead into LR conflicts, random ones, ones that use each rule under each place of its head, and ones that go round each cycle many times.", display.Count(a.probed, "longer sentence")),
		display.F("Within the work allowed, it was not shown to be LR(k) for k up to %s, from either end, nor free of overlaps between its alternatives. No method decides this for all grammars.", display.Int(mostLookahead)),
	}}
}

func (a *Ambiguity) explainProof() display.Doc {
	const oneReduction = "Its table has no conflict, so at each step the stack and the lookahead leave a shift-reduce parser one move at most. A sentence therefore has only one rightmost derivation, and so one tree."
	switch a.method {
	case byLL:
		return display.Doc{display.Say("Its table has no conflict, so at each step of a leftmost derivation the next terminal leaves one rule at most. A sentence therefore has only one leftmost derivation, and so one tree.")}
	case byLR:
		return display.Doc{display.Say(oneReduction)}
	case byReversedLR:
		return display.Doc{
			display.Say("Write each body backwards. That mirrors each tree, so a sentence has as many trees as its reverse has in this grammar:"),
			display.Indent{rulesOf(reversed(a.reduced))},
			display.Say(oneReduction),
		}
	case byOverlaps:
		return a.overlaps.Doc()
	}
	return display.Doc{display.Say("The longest sentence has %s. Every sentence was parsed, and its trees were counted.", display.Count(a.Checked, "terminal"))}
}
