package task

// The forms that a grammar can be asked to have. Each function finds every way in which g falls short of one.

import (
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/transform"
)

func (j *judge) noLeftRecursion(g *grammar.Grammar) error {
	for _, r := range analysis.LeftRecursion(g) {
		kind, finding := r.Kinds[0], anywhere // the rules of any nonterminal on the cycle could break it
		if kind == analysis.Direct {
			finding = about(g.Name(r.Nonterminal))
		}
		j.Add(finding, func() display.Line {
			return display.F("%s still has %s left recursion: %s.", g.Show().Symbol(r.Nonterminal), display.Text(string(kind)), r.Shown(kind))
		})
	}
	return nil
}

func (j *judge) noCommonPrefix(g *grammar.Grammar) error {
	show, seen := g.Show(), map[[2]grammar.Symbol][]grammar.Symbol{}
	for _, r := range g.Rules() {
		if len(r.Body) == 0 {
			continue
		}
		opening := [2]grammar.Symbol{r.Head, r.Body[0]}
		if other, ok := seen[opening]; ok {
			j.fault(about(g.Name(r.Head)), "%s still share the prefix %s.", show.Alternatives(r.Head, other, r.Body), show.Form(grammar.CommonPrefix(other, r.Body)))
		}
		seen[opening] = r.Body
	}
	return nil
}

func (j *judge) noUselessSymbol(g *grammar.Grammar) error {
	reduced, _ := analysis.Reduced(g)
	terminating, reachable := analysis.Terminating(g), analysis.Reachable(g)
	for _, a := range g.Nonterminals() {
		at, name := about(g.Name(a)), g.Show().Symbol(a)
		switch {
		case len(reduced.RulesOf(a)) > 0 || a == g.Start() && len(g.RulesOf(a)) == 0:
		case !terminating.Has(a):
			j.fault(at, "%s is useless: it derives no string of terminals.", name)
		case !reachable.Has(a):
			j.fault(at, "%s is useless: it cannot be reached from %s.", name, g.Show().Symbol(g.Start()))
		default:
			j.fault(at, "%s is useless: it is reached only through rules that never terminate.", name)
		}
	}
	return nil
}

func (j *judge) noConflict(g *grammar.Grammar) error {
	reduced, _ := analysis.Reduced(g)
	sets, err := analysis.FindSets(reduced)
	if err != nil {
		return err
	}
	for c := range analysis.NewLL1(sets).Conflicts(reduced.Nonterminals()...) {
		if j.full() {
			break
		}
		j.fault(anywhere, "The answer is not LL(1): %s holds %s. Cause: %s.", c.Name(), display.And(display.Each(c.Rules(), reduced.ShowRule)), c.Cause())
	}
	return nil
}

func (j *judge) noAmbiguity(g *grammar.Grammar) error {
	a, err := language.FindAmbiguity(j.ctx, g, language.Unbounded)
	if err != nil {
		return err
	}
	if a.Verdict == language.Ambiguous {
		j.fault(anywhere, "The answer is ambiguous: %s has two parse trees. Their leftmost derivations use rules %s, and rules %s.",
			a.Witness.Line(), numbers(a.Trees[0].Rules(false)), numbers(a.Trees[1].Rules(false)))
		return nil
	}
	j.Basis = append(j.Basis, a.Line())
	j.Searched = j.Searched || a.Verdict == language.Unknown
	return nil
}

func numbers(rules []int) display.Line {
	return display.Commas(display.Each(rules, func(i int) display.Line { return display.Int(i + 1) }))
}

func (j *judge) ruleFault(g *grammar.Grammar, i int, format string, more ...display.Line) {
	j.fault(about(g.Name(g.Rule(i).Head)), format, append([]display.Line{g.ShowRule(i)}, more...)...)
}

func isUnit(r grammar.Rule) bool { return len(r.Body) == 1 && !r.Body[0].IsTerminal() }

const (
	unitRule    = "%s is a unit rule."
	epsilonRule = "%s is an ε-rule, and only the start symbol may have one."
)

func (j *judge) noUnitRule(g *grammar.Grammar) error {
	for i, r := range g.Rules() {
		if isUnit(r) {
			j.ruleFault(g, i, unitRule)
		}
	}
	return nil
}

func (j *judge) noEpsilonRule(g *grammar.Grammar) error {
	for i, r := range g.Rules() {
		switch {
		case len(r.Body) > 0:
		case r.Head != g.Start():
			j.ruleFault(g, i, epsilonRule)
		case !transform.OnlyForEmptySentence(g, r):
			if err := j.givesOnlyEmptySentence(g, i); err != nil {
				return err
			}
		}
	}
	return nil
}

// givesOnlyEmptySentence allows S -> ε with no new start symbol, so long as no other sentence depends on it.
func (j *judge) givesOnlyEmptySentence(g *grammar.Grammar, rule int) error {
	rest, err := transform.RemoveEpsilon(j.ctx, g, false)
	if err != nil {
		return err
	}
	c, err := language.Compare(j.ctx, rest.Grammar, g.Remove([]int{rule}), language.Unbounded)
	if err != nil {
		return err
	}
	j.Searched = j.Searched || c.Verdict == language.Unknown
	if c.Verdict == language.Different {
		j.fault(anywhere, "%s is still needed inside longer sentences: each body with %s needs a version without it.", g.ShowRule(rule), g.Show().Symbol(g.Start()))
	}
	return nil
}

func (j *judge) inChomskyForm(g *grammar.Grammar) error {
	fits := func(r grammar.Rule) bool { return transform.IsChomsky(g, r) }
	j.inNormalForm(g, fits, "%s is not in Chomsky form: a body must be two nonterminals, or one terminal.")
	return nil
}

func (j *judge) inGreibachForm(g *grammar.Grammar) error {
	fits := func(r grammar.Rule) bool {
		return r.Body[0].IsTerminal() && !slices.ContainsFunc(r.Body[1:], grammar.Symbol.IsTerminal)
	}
	j.inNormalForm(g, fits, "%s is not in Greibach form: a body must be one terminal, and then only nonterminals.")
	return nil
}

func (j *judge) inNormalForm(g *grammar.Grammar, fits func(grammar.Rule) bool, misfit string) {
	for i, r := range g.Rules() {
		switch {
		case len(r.Body) == 0 && r.Head != g.Start():
			j.ruleFault(g, i, epsilonRule)
		case len(r.Body) == 0 && !transform.OnlyForEmptySentence(g, r):
			j.ruleFault(g, i, "%s is allowed only if %s stands in no body: give the empty sentence to a new start symbol.", g.Show().Symbol(r.Head))
		case len(r.Body) == 0:
		case isUnit(r):
			j.ruleFault(g, i, unitRule)
		case !fits(r):
			j.ruleFault(g, i, misfit)
		}
	}
}
