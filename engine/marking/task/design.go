package task

// The tasks about a language: to write a grammar for it, and to say what a grammar describes.

import (
	"context"
	"slices"

	"grepl/engine/advise"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/marking/answer"
	"grepl/engine/transform"
)

var design = &Task{
	Name: "design", Shape: answer.GrammarShape, Topic: "design",
	Options: Options{Language: true, Key: true, EBNF: true, Partial: true, Forms: []string{"ll1", "unambiguous", "cnf", "gnf", regular}},
	Ask: func(p Problem) display.Line {
		return display.F("Give %s for this language.", display.Text(designForms[p.Form].wording))
	},
	Judge: judgeDesign, Solve: solveDesign,
	Exercise: Generator{sets: designPatterns},
	Title:    "A grammar for a language",
}

var describe = &Task{
	Name: "describe", Shape: answer.LanguageShape, Topic: "describe",
	Options: Options{Forms: []string{regular}},
	Ask: func(p Problem) display.Line {
		if p.Form == regular {
			return display.Text("Give a regular expression for the language of this grammar.")
		}
		return display.Text("Give the language of this grammar, as a set or a regular expression.")
	},
	Judge: judgeDescription, Solve: solveDescription,
	Exercise: Generator{patterns: describedPatterns},
	Title:    "The language of a grammar",
}

const regular = "regular"

// A designForm is something more that a grammar can be asked to be.
type designForm struct {
	wording string
	check   func(*judge, *grammar.Grammar) error                               // nil for any grammar
	reach   func(context.Context, *grammar.Grammar) (*transform.Result, error) // nil if no transform leads there
}

var designForms = map[string]designForm{
	"":            {wording: "a grammar"},
	"unambiguous": {wording: "an unambiguous grammar", check: (*judge).noAmbiguity},
	"cnf":         {"a grammar in Chomsky normal form", (*judge).inChomskyForm, transform.ToCNF},
	"gnf":         {"a grammar in Greibach normal form", (*judge).inGreibachForm, transform.ToGNF},
	regular:       {wording: "a right-linear or left-linear grammar", check: (*judge).isRegular},
	"ll1": {"an LL(1) grammar", (*judge).noConflict, func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
		return advise.ToLL1(ctx, g, transform.LL1Options{})
	}},
}

func judgeDesign(ctx context.Context, p Problem, v answer.Value) (answer.Judgement, error) {
	j := &judge{Problem: p, ctx: ctx}
	steps := v.(answer.Working).Steps
	starts := steps[len(steps)-1].Grammars
	var g *grammar.Grammar
	var c *language.Comparison
	for _, candidate := range starts {
		found, err := p.Language.Judge(ctx, candidate)
		if err != nil {
			return j.Judgement, err
		}
		if g == nil || found.Verdict != language.Different {
			g, c = candidate, found
		}
		if c.Verdict != language.Different {
			break
		}
	}
	j.Marked = answer.Only(g)
	if g != starts[0] {
		j.Notes = append(j.Notes, g.Name(g.Start())+" is taken as the start symbol")
	}
	if check := designForms[p.Form].check; check != nil {
		if err := check(j, g); err != nil {
			return j.Judgement, err
		}
		j.Unfinished = !j.OK()
	}
	if c.Verdict != language.Different {
		j.agrees(c)
		return j.Judgement, nil
	}
	return j.Judgement, j.designFaults(c)
}

// designFaults gives a shortest word that is amiss, the language that the grammar does have, and where its mend lies.
func (j *judge) designFaults(c *language.Comparison) error {
	fault := c.Fault()
	if j.Brief {
		j.fault(anywhere, "%s", fault)
		return nil
	}
	if w := c.Only[0]; c.Side() == 0 {
		if d, err := w.Derivation(j.ctx); err == nil {
			fault = display.F("%s Here is how: %s.", fault, d.Line())
		}
	}
	if err := c.Diagnose(j.ctx); err != nil {
		return err
	}
	j.fault(anywhere, "%s", display.Join(append([]display.Line{fault}, c.Asides()...), display.Text(" ")))
	j.Mend = c.Mended()
	return nil
}

// isRegular asks that no body has a nonterminal but at its right end, or else none but at its left.
func (j *judge) isRegular(g *grammar.Grammar) error {
	var notRight, notLeft []int
	for i, r := range g.Rules() {
		if len(r.Body) < 2 {
			continue
		}
		isNonterminal := func(x grammar.Symbol) bool { return !x.IsTerminal() }
		if slices.ContainsFunc(r.Body[:len(r.Body)-1], isNonterminal) {
			notRight = append(notRight, i)
		}
		if slices.ContainsFunc(r.Body[1:], isNonterminal) {
			notLeft = append(notLeft, i)
		}
	}
	misfits, format := notRight, "%s is not right-linear: a nonterminal may stand only at the end of a body."
	if len(notLeft) < len(notRight) {
		misfits, format = notLeft, "%s is not left-linear, as the other rules are: a nonterminal may stand only at the start of a body."
	}
	for _, i := range misfits {
		j.ruleFault(g, i, format)
	}
	return nil
}

func solveDesign(ctx context.Context, p Problem) (*Solution, error) {
	find := p.Language.Design
	if p.Form == regular {
		find = p.Language.RegularDesign
	}
	d, err := find(ctx)
	if d == nil {
		return nil, unlessLimit(err)
	}
	working, err := d.Explain(ctx)
	if err != nil {
		return nil, err
	}
	g := d.Grammar
	if reach := designForms[p.Form].reach; reach != nil {
		result, err := reach(ctx, g)
		if err != nil {
			return nil, ctx.Err() // a transform that refuses this grammar gives no solution
		}
		g, working = result.Grammar, append(working, result.Working()...)
	}
	rows := g.Show().Rows(g, func(rule grammar.Rule) display.Line { return g.Show().Form(rule.Body) })
	return &Solution{answer.Grammar{Grammar: g}, append(working, display.Say("Answer:"), display.Indent{rows})}, nil
}

func judgeDescription(ctx context.Context, p Problem, v answer.Value) (answer.Judgement, error) {
	j := &judge{Problem: p, ctx: ctx}
	s := v.(answer.Language).Set
	if s.HasGrammar() {
		j.fault(anywhere, "A grammar is no description: give a set or a regular expression.")
		return j.Judgement, nil
	}
	if p.Form == regular && !s.IsRegularExpression() {
		j.fault(anywhere, "This is not a regular expression: it may have only words, unions, concatenations and stars.")
		j.Unfinished = true
	}
	c, err := s.Judge(ctx, p.withTokens().Grammar)
	switch {
	case err != nil:
		return j.Judgement, err
	case c.Verdict != language.Different:
		j.agrees(c)
	case c.Side() == 0:
		j.witness(c.Only[0], "%s is missing: the grammar derives it%s, and the answer lacks it.")
	default:
		j.fault(anywhere, "The answer has %s, which the grammar does not derive.", c.Only[1].Line())
	}
	return j.Judgement, nil
}

func solveDescription(ctx context.Context, p Problem) (*Solution, error) {
	find, g := language.Describe, p.withTokens().Grammar
	if p.Form == regular {
		find = language.RegularExpression
	}
	s, err := find(ctx, g)
	if s == nil {
		return nil, unlessLimit(err)
	}
	c, err := s.Judge(ctx, g)
	if err != nil {
		return nil, err
	}
	proof, err := c.Explain(ctx)
	return &Solution{answer.Text(s.Line().String()), append(proof, display.Say("Answer:"), display.Indent(s.Doc()))}, err
}
