package advise

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"unicode/utf8"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit/advice"
)

// reportLALR gives the conflicts by cause. It says nothing of left recursion and prefixes, which do an LR parser no harm.
func reportLALR(ctx context.Context, g *grammar.Grammar) (display.Doc, error) {
	d, cs, err := findingsLALR(ctx, g)
	if err != nil {
		return nil, err
	}
	var moves []Move
	if cs != nil {
		moves = cs.allMoves(ctx)
	}
	return append(d, next(ctx, g, LALR, moves)...), ctx.Err()
}

// findingsLALR also gives the causes of conflict, if there are any.
func findingsLALR(ctx context.Context, g *grammar.Grammar) (d display.Doc, cs *Causes, err error) {
	classes, err := lrClasses(ctx, g)
	if err != nil {
		return nil, nil, err
	}
	r := &reporter{g: g}
	r.nonterminating()
	r.unreachable()
	summary := display.Lines{r.counts(), display.F("Bottom-up: %s.", classes)}
	table, err := quickLALR(ctx, g)
	if err == nil && !table.OK() {
		cs = NewCauses(table)
		r.findings = append(r.findings, cs.findings(ctx)...)
	}
	return r.doc(summary), cs, cmp.Or(unlessLimit(err), ctx.Err())
}

// fault says in a clause what is wrong with the grammar.
func (group *causeGroup) fault() display.Line {
	g := group.Table.Grammar()
	place := g.Show().Symbol(group.place)
	switch {
	case group.construct == operators:
		return display.F("an ambiguity, as nothing says how the operators of %s group", place)
	case group.construct == danglingElse:
		return display.F("an ambiguity, as %s can belong to an inner %s or to an outer one", g.Show().Symbol(group.Terminal), place)
	case group.construct == repeatedRule:
		return display.F("an ambiguity, as the rule %s is repeated", g.ShowRule(group.Parses[0].Action.Target))
	case group.Cause == lr.Ambiguity:
		return display.F("an ambiguity, as one %s can be parsed in two ways", place)
	case group.Cause == lr.WeakTable:
		return display.F("the table, which merges two contexts of %s that LR(1) keeps apart", names(g, headsOf(g, group.Rules())))
	case group.Cause == lr.Lookahead && isMidRuleAction(g, group.place):
		return display.F("too little lookahead to tell whether to run %s, an action in the middle of a rule", place)
	case group.Cause == lr.Lookahead:
		return display.F("too little lookahead to tell whether to reduce by %s", g.ShowRule(group.Rules()[0]))
	}
	return display.F("an unknown cause, at the reduction by %s", g.ShowRule(group.Rules()[0]))
}

// obstacle names the cause that the report puts first. The table must have a conflict.
func (cs *Causes) obstacle(ctx context.Context) display.Line {
	return display.F("in the way is %s", cs.groups(ctx)[0].fault())
}

// findings gives one for each group, with its lines of the source and its example.
func (cs *Causes) findings(ctx context.Context) []finding {
	const mostShown = 6
	groups, all := cs.groups(ctx), cs.table.Conflicts
	var found []finding
	for _, group := range groups[:min(len(groups), mostShown)] {
		var rules []int
		for _, c := range group.conflicts {
			rules = appendNew(rules, c.Rules()...)
		}
		count := display.Count(len(group.conflicts), "conflict")
		if lines := sourceLines(cs.table.Grammar(), rules); lines != nil {
			count = display.F("%s (%s)", count, lines)
		}
		found = append(found, finding{display.F("%s: %s.", count, group.fault()), group.examples(slices.Index(all, group.Conflict))})
	}
	if len(groups) > mostShown {
		found = append(found, finding{what: display.F("The other conflicts have at least %s.", display.Count(len(groups)-mostShown, "more cause"))})
	}
	return found
}

// examples needs the place of the group's first conflict among those of the table.
func (group *causeGroup) examples(index int) display.Lines {
	lines := display.Lines(display.Each(group.Parses, dotted))
	if group.Cause == lr.Ambiguity {
		lines = lines[:1]
	}
	if group.Cause == lr.Ambiguity && group.construct == otherConstruct {
		lines = append(lines, shortTrees(lr.Difference(group.Parses))...)
	}
	return append(lines, display.F("See %s.", display.Code(advice.ExplainConflict.With(strconv.Itoa(index)))))
}

// shortTrees writes both trees in brackets, if each fits a line.
func shortTrees(both [2]trees.Tree) (lines display.Lines) {
	const longest = 76
	for _, tree := range both {
		line := tree.Doc()[0].(*display.Tree).Line()
		if utf8.RuneCountInString(line.String()) > longest {
			return nil
		}
		lines = append(lines, line)
	}
	return lines
}
