package advise

import (
	"context"
	"slices"
	"strings"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit/advice"
	"grepl/engine/transform"
)

const (
	levelsDropped = "the precedence declarations are dropped, as the new rules do their work"
	checkUsual    = "; those are the usual levels, so check them against your language"
)

func whyLayers(g *grammar.Grammar, tiers []transform.Tier, isDeclared bool) display.Line {
	levels := display.Join(display.Each(tiers, func(t transform.Tier) display.Line { return t.Line(g) }), display.Text(", then "))
	isNonassoc := func(level grammar.Level) bool { return level.Assoc == grammar.Nonassoc }
	if isDeclared && slices.ContainsFunc(g.Levels(), isNonassoc) {
		return display.F("This gives each level of operators a nonterminal, from the loosest to the tightest: %s; a %s level groups to the left, so that no sentence is lost.", levels, display.Text("%nonassoc"))
	}
	if isDeclared {
		return display.F("This gives each level of operators a nonterminal, from the loosest to the tightest: %s.", levels)
	}
	return display.F("This gives each level of operators a nonterminal, from the loosest to the tightest: %s"+checkUsual+".", levels)
}

// whyLines needs the choices that the lines of h newly make.
func whyLines(group *causeGroup, inlined []rewrite, h *grammar.Grammar, choices []lr.Settlement) display.Line {
	effect := groupingByLines(group, h, choices)
	if !slices.ContainsFunc(choices, func(s lr.Settlement) bool { return group.ranksOperators(h, s) }) {
		var tokens []grammar.Symbol
		for _, s := range choices {
			tokens = appendNew(tokens, s.Terminal)
		}
		effect = display.F("give %s to the nearest %s that can take it, which loses no sentence", names(h, tokens), group.Table.Grammar().Show().Symbol(group.place))
	}
	if inlined == nil {
		return display.F("With no rule changed, precedence lines %s.", effect)
	}
	return display.F("Precedence lines cannot settle it as the rules stand, so this %s, and the lines then %s.", display.And(display.Each(inlined, rewrite.line)), effect)
}

// ranksOperators tells a choice between operators from one that only lets the innermost rule go on, as for an else.
func (group *causeGroup) ranksOperators(h *grammar.Grammar, s lr.Settlement) bool {
	r := h.Rule(s.Rule)
	endsInHead := len(r.Body) > 0 && r.Body[len(r.Body)-1] == r.Head
	return s.Assoc != grammar.Right || group.construct == operators && endsInHead
}

func groupingByLines(group *causeGroup, h *grammar.Grammar, choices []lr.Settlement) display.Line {
	g := group.Table.Grammar()
	levels := display.Each(h.Levels(), func(level grammar.Level) display.Line {
		operators := display.Each(level.Terminals, func(name string) display.Line { return display.Line{grammar.Spell(name, true)} })
		return display.F("%s (%s)", display.Join(operators, display.Text(" ")), display.Text(string(level.Assoc)))
	})
	line := display.F("group the operators, from the loosest to the tightest: %s", display.Join(levels, display.Text(", then ")))
	// A rule such as E -> E E has no operator whose line would show how it groups.
	if side, ok := group.sideChosen(h, choices); ok && !slices.ContainsFunc(g.Rule(group.Rules()[0]).Body, grammar.Symbol.IsTerminal) {
		line = display.F("%s, so the parser builds %s", line, group.showTree(side))
	}
	if numNames(h.Levels()) > numNames(g.Levels()) {
		line = display.F("%s; the new ones stand where they usually do, so check them against your language", line)
	}
	return line
}

func numNames(levels []grammar.Level) (n int) {
	for _, level := range levels {
		n += len(level.Terminals)
	}
	return n
}

// showTree names one of an ambiguity's two trees.
func (group *causeGroup) showTree(side int) display.Line {
	both := lr.Difference(group.Parses)
	if lines := shortTrees(both); lines != nil && both[side].Rule != trees.NoRule {
		return lines[side]
	}
	p := group.Parses[side]
	return display.F("the tree of %s for which the parser must %s", dotted(p), actionLine(p.Tree.Grammar, p.Action))
}

func whyRebuilt(ctx context.Context, groups []*causeGroup, h *grammar.Grammar) display.Line {
	line := display.Text("No small change was found, so this rebuilds the rules until one token always decides")
	var kept []display.Line
	isAmbiguous := false
	for _, group := range groups {
		isAmbiguous = isAmbiguous || group.Cause == lr.Ambiguity
		if side, ok := group.sideKept(ctx, h); ok {
			kept = append(kept, group.showTree(side))
		}
	}
	switch {
	case kept != nil:
		return display.F("%s; each sentence keeps one tree, such as %s, so check with %s that it is the one you mean.", line, display.And(kept), display.Code(advice.MapBack.String()))
	case isAmbiguous:
		return display.F("%s; each sentence keeps one tree, so check with %s that it is the one you mean.", line, display.Code(advice.MapBack.String()))
	}
	return display.F("%s.", line)
}

func whyRepeat(g *grammar.Grammar, rule int) display.Line {
	return display.F("The file has the rule %s more than once; this keeps the first.", g.ShowRule(rule))
}

func whyRewrites(ctx context.Context, group *causeGroup, t trial) display.Line {
	actions := display.And(slices.CompactFunc(display.Each(t.rewrites, rewrite.line), slices.Equal))
	switch group.Cause {
	case lr.Ambiguity:
		line := display.F("One %s can be parsed in two ways; this %s", group.Table.Grammar().Show().Symbol(group.place), actions)
		if side, ok := group.sideKept(ctx, t.g); ok {
			return display.F("%s, and so keeps %s.", line, group.showTree(side))
		}
		return display.F("%s.", line)
	case lr.WeakTable:
		return display.F("LALR(1) mixes the lookaheads of two contexts; this %s, which keeps them apart.", actions)
	}
	return display.F("The parser must choose before it has seen what decides; this %s, which puts the choice off.", actions)
}

func (r rewrite) line() display.Line {
	name := r.g.Show().Symbol(r.symbol)
	switch {
	case r.kind == advice.RemoveRedundant:
		return display.F("drops %s", r.g.ShowRule(r.rule))
	case r.kind == advice.Narrow:
		loose := r.g.Show().Symbol(r.g.Rule(r.rule).Body[r.place])
		return display.F("writes the tighter %s for %s in %s", name, loose, r.g.ShowRule(r.rule))
	case r.kind == advice.Inline && isMidRuleAction(r.g, r.symbol):
		return display.F("takes out the action %s from the middle of its rule (do its work at the end)", name)
	case r.kind == advice.Inline:
		return display.F("inlines %s", name)
	case r.kind == advice.Turn:
		return display.F("moves the recursion of %s to its other end", name)
	case r.kind == advice.Split:
		return display.F("copies %s for each place that uses it", name)
	}
	return display.F("joins %s with what follows it", name)
}

func isMidRuleAction(g *grammar.Grammar, a grammar.Symbol) bool {
	return strings.HasPrefix(g.Bare(a), "$@")
}

// asNote makes a sentence into a note, which has no capital of its own and no full stop.
func asNote(sentence display.Line) string {
	text := strings.TrimSuffix(sentence.String(), ".")
	if sentence[0].Kind == display.Prose {
		return strings.ToLower(text[:1]) + text[1:]
	}
	return text
}

func (cs *Causes) leftNote(ctx context.Context) string {
	return display.F("the result is not LALR(1), with %s left, which %s explains; %s", display.Count(len(cs.table.Conflicts), "conflict"),
		display.Text(advice.ReportLALR.String()), cs.obstacle(ctx)).String()
}
