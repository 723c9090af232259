package task

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/parse"
)

// A repair is one rule that would undo a usual slip.
type repair struct {
	rule     grammar.Rule
	replaces int // a rule's index, or -1
	slip     display.Line
}

// nameSlip tries the repairs for the usual slips. A slip is named only if its
// repair leaves no difference between the languages.
func (j *judge) nameSlip(g, previous *grammar.Grammar, lost *language.Witness) error {
	const small, mostCompared = 400, 4
	if g.Size() > small || previous.Size() > small {
		return nil
	}
	var b grammar.Builder
	for _, r := range g.Rules() {
		b.Add(b.ImportRule(g, r))
	}
	b.Start = b.Import(g, g.Start())
	sentence := map[string]bool{}
	for _, x := range lost.Sentence {
		sentence[lost.Grammar.Bare(x)] = true
	}
	isAbsent := func(x grammar.Symbol) bool { return x.IsTerminal() && !sentence[b.Terminals[x.Index()]] }
	compared := 0
	for _, r := range j.repairs(&b, g, previous) {
		spec := b.Spec
		if slices.ContainsFunc(r.rule.Body, isAbsent) {
			continue
		}
		if slices.ContainsFunc(spec.Rules, func(old grammar.Rule) bool { return old.Head == r.rule.Head && slices.Equal(old.Body, r.rule.Body) }) {
			continue
		}
		spec.Rules = slices.Clone(spec.Rules)
		if r.replaces >= 0 {
			spec.Rules[r.replaces] = r.rule
		} else {
			spec.Rules = append(spec.Rules, r.rule)
		}
		repaired := spec.Build()
		p, err := parse.New(repaired)
		if err != nil {
			return err
		}
		if forest, err := p.Run(j.ctx, parse.NewLexer(repaired).List(lost.Grammar.Names(lost.Sentence))); err != nil || !forest.Accepted() {
			continue
		}
		c, err := j.compare(repaired, language.Compare)
		if err == nil && c.Verdict != language.Different {
			j.fault(anywhere, "%s", r.slip)
			return nil
		}
		compared++
		if err != nil || compared == mostCompared {
			return err
		}
	}
	return nil
}

func (j *judge) repairs(b *grammar.Builder, g, previous *grammar.Grammar) []repair {
	const mostRepairs = 400
	var repairs []repair
	var tails []grammar.Symbol // the new nonterminals
	for _, a := range g.Nonterminals() {
		if !j.isOld(g.Bare(a)) {
			tails = append(tails, b.Import(g, a))
		}
	}
	show := b.Show()
	for _, tail := range tails {
		rule := grammar.Rule{Head: tail}
		slip := display.F("The new nonterminal %s is missing its ε-alternative, so it can never stop early: add %s.", show.Symbol(tail), show.Rule(rule))
		repairs = append(repairs, repair{rule, -1, slip})
	}
	tailsOf := tailsByHead(b.Rules, tails)
	for i, r := range b.Rules {
		for _, tail := range tailsOf(r.Head) {
			if n := len(r.Body); n > 0 && r.Body[n-1] == tail || n == 0 && r.Head == tail {
				continue
			}
			longer, part := grammar.Rule{Head: r.Head, Body: append(slices.Clip(r.Body), tail)}, "a β"
			if r.Head == tail {
				part = "an α"
			}
			repairs = append(repairs, repair{longer, i, display.F("%s is %s without its tail: it should be %s.", show.Rule(r), display.Text(part), show.Rule(longer))})
		}
	}
	// What each earlier rule gives, as it stood or with its first symbol expanded.
	dropped := func(r grammar.Rule, how display.Line) {
		variants := []grammar.Rule{r}
		for _, tail := range tailsOf(r.Head) {
			if len(r.Body) > 0 && r.Body[0] == r.Head {
				variants = append(variants, grammar.Rule{Head: tail, Body: append(slices.Clone(r.Body[1:]), tail)})
			} else {
				variants = append(variants, grammar.Rule{Head: r.Head, Body: append(slices.Clip(r.Body), tail)})
			}
		}
		for _, v := range variants {
			repairs = append(repairs, repair{v, -1, display.F("An alternative was dropped%s, and nothing here stands for it.", how)})
		}
	}
	var expand func(r grammar.Rule, depth int)
	expand = func(r grammar.Rule, depth int) {
		if depth == 0 || len(r.Body) == 0 || r.Body[0].IsTerminal() || r.Body[0] == r.Head || len(repairs) > mostRepairs {
			return
		}
		for _, i := range previous.RulesOf(r.Body[0]) {
			longer, old := grammar.Rule{Head: r.Head, Body: slices.Concat(previous.Rule(i).Body, r.Body[1:])}, previous.Show()
			dropped(b.ImportRule(previous, longer), display.F(" during substitution: %s with %s gives %s", old.Rule(r), previous.ShowRule(i), old.Rule(longer)))
			expand(longer, depth-1)
		}
	}
	for _, r := range previous.Rules() {
		expand(r, 2)
	}
	for i, r := range previous.Rules() {
		dropped(b.ImportRule(previous, r), display.F(": there was %s", previous.ShowRule(i)))
	}
	return repairs
}

// tailsByHead gives the new nonterminals that may be a head's tail: itself, those that it uses, and those that no other uses.
func tailsByHead(rules []grammar.Rule, tails []grammar.Symbol) func(head grammar.Symbol) []grammar.Symbol {
	users := map[grammar.Symbol][]grammar.Symbol{}
	for _, r := range rules {
		for _, x := range r.Body {
			if x != r.Head {
				users[x] = append(users[x], r.Head)
			}
		}
	}
	return func(head grammar.Symbol) []grammar.Symbol {
		return slices.DeleteFunc(slices.Clone(tails), func(tail grammar.Symbol) bool {
			return tail != head && users[tail] != nil && !slices.Contains(users[tail], head)
		})
	}
}
