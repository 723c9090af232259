package task

// Whether a grammar is in a class, and if not, any one of its conflicts. Precedence does not count.

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/marking/answer"
	"grepl/engine/trace"
)

var conflict = &Task{
	Name: "conflict", Shape: answer.ClashShape, Options: Options{Parsers: append([]string{trace.ParserLL1}, lr.Kinds...)},
	Ask: func(p Problem) display.Line {
		two := "items"
		if p.Parser == trace.ParserLL1 {
			two = "rules"
		}
		return display.F(`Is this grammar %s? If it has no conflict, answer "none". Otherwise name one: a lookahead, and two %s that clash on it.`, p.className(), display.Text(two))
	},
	Judge: eitherWay(judgeClash), Solve: solveClash,
	Exercise: Generator{patterns: classPatterns},
	Title:    "A parser's conflict",
}

func (p Problem) className() display.Line {
	if p.Parser == trace.ParserLL1 {
		return display.Text("LL(1)")
	}
	return lrKind(p.Parser).class()
}

func solveClash(ctx context.Context, p Problem) (*Solution, error) {
	var c answer.Clash
	var working display.Doc
	if p.Parser == trace.ParserLL1 {
		sets, err := analysis.FindSets(p.Grammar)
		if err != nil {
			return nil, err
		}
		c, working = firstOverlap(sets), slices.Concat(analysis.SetTable{Sets: sets, Epsilon: true}.Doc(), analysis.PredictTable{Sets: sets}.Doc())
	} else {
		table, err := lr.BuildUnsettled(ctx, p.Grammar, p.Parser, false)
		if err != nil {
			return nil, err
		}
		if working, err = table.Explain(ctx); err != nil {
			return nil, err
		}
		c = firstClash(table)
	}
	return solved(c, p, working), nil
}

func judgeClash(ctx context.Context, p Problem, v answer.Value) (answer.Judgement, error) {
	c := v.(answer.Clash)
	if p.Parser != trace.ParserLL1 {
		return underEitherAutomaton(ctx, p, func(j *judge, table *lr.Table) error {
			j.clash(table, c)
			return nil
		})
	}
	j := &judge{Problem: p, ctx: ctx}
	sets, err := analysis.FindSets(p.Grammar)
	if err == nil {
		j.overlap(sets, c)
	}
	return j.Judgement, err
}

// underEitherAutomaton judges by grepl's automaton. If that leaves out rules, the textbook's is right too.
func underEitherAutomaton(ctx context.Context, p Problem, judgeBy func(*judge, *lr.Table) error) (best answer.Judgement, err error) {
	for _, whole := range []bool{false, true} {
		table, err := lr.BuildUnsettled(ctx, p.Grammar, p.Parser, whole)
		if err != nil {
			return best, err
		}
		j := &judge{Problem: p, ctx: ctx}
		if err := judgeBy(j, table); err != nil {
			return best, err
		}
		if !whole || len(j.Findings) < len(best.Findings) {
			best = j.Judgement
		}
		if whole && (p.Parser == lr.LALR || p.Parser == lr.LR1) {
			best.Doubt = neverFinish
		}
		if best.OK() || table.LeftOut() == nil {
			break
		}
	}
	return best, nil
}

func firstOverlap(sets *analysis.Sets) answer.Clash {
	g := sets.Grammar
	for _, o := range sets.Overlaps(1) {
		between := []answer.Item{{Rule: answer.RuleOf(g, o.Rules[0]), Dot: answer.NoDot}, {Rule: answer.RuleOf(g, o.Rules[1]), Dot: answer.NoDot}}
		return answer.Clash{On: g.LookaheadName(sets.List(o.Shared)[0]), Between: between}
	}
	return answer.Clash{}
}

var atBetween = at(answer.Field("between"))

func atOneOfTwo(i int) answer.Finding { return at(answer.Cell("between", []string{"0", "1"}[i])) }

// lookaheadOf judges an answer of "none" against one true conflict. Of any other answer it gives the lookahead, if that is one.
func (j *judge) lookaheadOf(c, truth answer.Clash) (on grammar.Symbol, ok bool) {
	if c.IsNone() {
		if !truth.IsNone() {
			j.fault(anywhere, "The grammar is not %s: on %s, %s clashes with %s.", j.className(), display.Text(truth.On), truth.Between[0].In(j.Grammar), truth.Between[1].In(j.Grammar))
		}
		return on, false
	}
	on, err := j.Grammar.Lookahead(c.On)
	if err != nil {
		j.fault(at(answer.Field("on")), "A lookahead is a terminal or $, and %s is neither.", display.Text(c.On))
	}
	return on, err == nil
}

func (j *judge) overlap(sets *analysis.Sets, c answer.Clash) {
	g := j.Grammar
	on, ok := j.lookaheadOf(c, firstOverlap(sets))
	if !ok {
		return
	}
	var rules [2]int
	for i, it := range c.Between {
		rules[i] = it.Index(g)
		if rules[i] < 0 || it.Dot != answer.NoDot {
			j.fault(atOneOfTwo(i), "%s is no rule of the grammar.", it.In(g))
			return
		}
	}
	switch {
	case rules[0] == rules[1]:
		j.fault(atBetween, "A conflict is between two different rules.")
	case g.Rule(rules[0]).Head != g.Rule(rules[1]).Head:
		j.fault(atBetween, "%s and %s have different heads, so the parser never chooses between them.", g.ShowRule(rules[0]), g.ShowRule(rules[1]))
	}
	for _, rule := range rules {
		if j.OK() && !sets.Predict(rule).Has(on.Index()) {
			j.fault(at(answer.Field("on")), "%s does not choose %s: %s.", g.ShowLookahead(on), g.ShowRule(rule), analysis.NewLL1(sets).Why(rule, on))
		}
	}
}

// actingItems lists the items of a state that call for an action on a lookahead.
func actingItems(t *lr.Table, state int, on grammar.Symbol) (shifting, complete []lr.Item) {
	g, actions := t.Grammar(), t.Actions(state, on)
	for _, it := range t.Items(state) {
		switch body := bodyOf(g, it); {
		case it.Dot < len(body) && body[it.Dot] == on:
			shifting = append(shifting, it)
		case it.Dot < len(body):
		case it.Rule == lr.AddedRule && on == g.End(), slices.Contains(actions, lr.Action{Move: lr.Reduce, Target: it.Rule}):
			complete = append(complete, it)
		}
	}
	return shifting, complete
}

func firstClash(t *lr.Table) answer.Clash {
	g := t.Grammar()
	for _, c := range t.Conflicts {
		shifting, complete := actingItems(t, c.State, c.Terminal)
		two := slices.Concat(shifting[:min(len(shifting), 1)], complete)
		if len(two) > 1 { // and not just a rule that a yacc file has twice
			return answer.Clash{On: g.LookaheadName(c.Terminal), Between: []answer.Item{itemAnswer(g, two[0]), itemAnswer(g, two[1])}}
		}
	}
	return answer.Clash{}
}

func (j *judge) clash(t *lr.Table, c answer.Clash) {
	g := j.Grammar
	on, ok := j.lookaheadOf(c, firstClash(t))
	if !ok {
		return
	}
	var two [2]lr.Item
	shifts := 0
	for i, written := range c.Between {
		it, isItem := itemOf(g, written)
		body := bodyOf(g, it)
		switch {
		case !isItem:
			j.fault(atOneOfTwo(i), "%s is no item of the grammar: an item is a rule with a dot in its body.", written.In(g))
		case it.Dot < len(body) && body[it.Dot] != on:
			j.fault(atOneOfTwo(i), "%s calls for nothing on %s, as its dot stands before %s.", written.In(g), g.ShowLookahead(on), g.Show().Symbol(body[it.Dot]))
		case it.Dot < len(body):
			shifts++
		case written.Lookaheads != nil && !slices.Contains(written.Lookaheads, c.On):
			j.fault(atOneOfTwo(i), "%s calls for nothing on %s, which is not among its lookaheads.", written.In(g), g.ShowLookahead(on))
		}
		two[i] = it
	}
	switch {
	case !j.OK():
	case two[0] == two[1]:
		j.fault(atBetween, "A conflict is between two different items.")
	case shifts == len(two):
		j.fault(atBetween, "Both items shift %s, and one shift serves both. A conflict needs a reduction.", g.ShowLookahead(on))
	default:
		j.meetInOneState(t, two, on)
	}
}

// meetInOneState looks for a state in which both items call for an action.
func (j *judge) meetInOneState(t *lr.Table, two [2]lr.Item, on grammar.Symbol) {
	g := j.Grammar
	var idle *lr.Item
	for state := range t.NumStates() {
		if items := t.Items(state); !slices.Contains(items, two[0]) || !slices.Contains(items, two[1]) {
			continue
		}
		shifting, complete := actingItems(t, state, on)
		acting := slices.Concat(shifting, complete)
		i := slices.IndexFunc(two[:], func(it lr.Item) bool { return !slices.Contains(acting, it) })
		if i < 0 {
			return
		}
		idle = &two[i]
	}
	if idle == nil {
		j.fault(atBetween, "No state holds both %s and %s.", itemAnswer(g, two[0]).In(g), itemAnswer(g, two[1]).In(g))
		return
	}
	why := display.F("it is not among that item's %s lookaheads there", j.className())
	if idle.Rule == lr.AddedRule {
		why = display.Text("it accepts only at the end of the input")
	} else if j.Parser == lr.SLR {
		why = display.F("it is not in FOLLOW(%s)", g.Show().Symbol(g.Rule(idle.Rule).Head))
	}
	j.fault(at(answer.Field("on")), "The two items share a state, but %s calls for nothing on %s: %s.", itemAnswer(g, *idle).In(g), g.ShowLookahead(on), why)
}
