package task

// Whether a grammar has the problem's language, and if not, which step of its working changed it.

import (
	"context"
	"slices"
	"strconv"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/limit"
	"grepl/engine/marking/answer"
	"grepl/engine/transform"
)

// wanted gives the problem, less its empty sentence if a grammar may drop that and does.
func (p Problem) wanted(ctx context.Context, g *grammar.Grammar) (*grammar.Grammar, error) {
	if !p.DropEmpty || !derivesEmpty(p.Grammar) || derivesEmpty(g) {
		return p.Grammar, nil
	}
	r, err := transform.RemoveEpsilon(ctx, p.Grammar, false)
	if err != nil {
		return nil, err
	}
	return r.Grammar, nil
}

// A comparing is language.Compare or language.CompareBothSides.
type comparing func(ctx context.Context, g, h *grammar.Grammar, maxLength int) (*language.Comparison, error)

func (j *judge) compare(g *grammar.Grammar, by comparing) (*language.Comparison, error) {
	want, err := j.wanted(j.ctx, g)
	if err != nil {
		return nil, err
	}
	return by(j.ctx, want, g, language.Unbounded)
}

func derivesEmpty(g *grammar.Grammar) bool { return analysis.Nullable(g).Has(g.Start()) }

// bestStart gives the first of a step's grammars that may have the right language, or else the likeliest.
func (j *workingJudge) bestStart(step answer.Step) (best *grammar.Grammar, comparison *language.Comparison, err error) {
	by := language.CompareBothSides
	if j.Brief {
		by = language.Compare
	}
	for _, g := range step.Grammars {
		c, err := j.compare(withTokens(g, j.tokens), by)
		if err != nil {
			return nil, nil, err
		}
		if c.Verdict != language.Different {
			return g, c, nil
		}
		if best == nil {
			best, comparison = g, c
		}
	}
	return best, comparison, nil
}

func (j *workingJudge) language(g *grammar.Grammar, c *language.Comparison, last bool) error {
	switch {
	case c.Verdict != language.Different && last:
		j.agrees(c)
	case c.Verdict == language.Different:
		j.changed = true
		lost, gained := c.Only[0], c.Only[1]
		j.witness(lost, "%s is lost: the problem derives it, and the answer does not%s.")
		j.witness(gained, "%s is gained: the answer derives it, and the problem does not%s.")
		if lost != nil && !j.Brief {
			return j.nameSlip(g, j.previous, lost)
		}
	}
	return nil
}

// agrees records what a pass rests on.
func (j *judge) agrees(c *language.Comparison) {
	if c.Verdict == language.Equal {
		j.Basis = append(j.Basis, c.WithDoubts(display.F("The language is the same, by proof: %s.", display.Text(c.Reason))))
		return
	}
	j.Searched = true
	j.Basis = append(j.Basis, display.F("The languages were compared by search, not proof: %s.", c.Extent()))
	if sound := c.Sound(); sound != nil {
		j.Basis = append(j.Basis, sound)
	}
}

func (j *judge) witness(w *language.Witness, format string) {
	if w == nil {
		return
	}
	name, how := display.F("The sentence %s", w.Line()), display.Line(nil)
	if len(w.Sentence) == 0 {
		name = display.Text("The empty sentence")
	}
	if d, err := w.Derivation(j.ctx); err == nil {
		how = display.F(" (%s)", d.Line())
	}
	j.fault(anywhere, format, name, how)
}

// nameFirstWrongStep goes back from a last grammar that has another language, to the step that changed it.
func (j *workingJudge) nameFirstWrongStep(steps []answer.Step) error {
	earlier, wrong := steps[:len(steps)-1], steps[len(steps)-1]
	if len(earlier) == 0 {
		return nil
	}
	var evidence *language.Comparison
	for _, step := range slices.Backward(earlier) {
		if len(ruleless(withTokens(step.Grammars[0], j.tokens))) > 0 {
			continue // some of its rules are still to come
		}
		_, c, err := j.bestStart(step)
		if limit.Met(err) {
			return nil
		}
		if err != nil {
			return err
		}
		if c.Verdict != language.Different {
			break
		}
		if step.Number == earlier[0].Number && step.Number > 1 {
			return nil // it may have gone wrong earlier still
		}
		wrong, evidence = step, c
	}
	says := display.F("%s is the first that goes wrong; the step before it has the right language.", stepName(wrong))
	if evidence != nil {
		how := [2]string{"loses", "gains"}[evidence.Side()]
		says = display.F("%s is the first that goes wrong: it %s the sentence %s.", stepName(wrong), display.Text(how), evidence.Only[evidence.Side()].Line())
	}
	j.Findings = slices.Insert(j.Findings, 0, answer.Finding{Says: says})
	return nil
}

func stepName(step answer.Step) display.Line {
	name := "Step " + strconv.Itoa(step.Number)
	if step.Line > 0 {
		name += " (line " + strconv.Itoa(step.Line) + ")"
	}
	return display.Text(name)
}

// isOld reports whether a name is that of a nonterminal of the problem.
func (j *judge) isOld(name string) bool {
	x, known := j.Grammar.Lookup(name)
	return known && !x.IsTerminal()
}
