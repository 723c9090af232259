package advise

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
)

// Explain shows a conflict, its cause on an example, and the mend.
func (cs *Causes) Explain(ctx context.Context, c lr.Conflict) (display.Doc, error) {
	d := cs.Diagnose(ctx, c)
	doc := slices.Concat(c.ItemsDoc(), evidence(d))
	if d.Cause == lr.WeakTable && d.Stronger != lr.LR1 {
		return append(doc, display.Say("The mend: keep the grammar, and use %s.", display.Code(advice.TableOfKind.With(d.Stronger)))), ctx.Err()
	}
	var moves []Move
	if owner, group := cs.groupFor(ctx, c); group != nil {
		moves = owner.mend(ctx, group)
		if len(moves) == 0 {
			moves = owner.rebuildMove(ctx)
		}
	}
	if len(moves) == 0 {
		return append(doc, display.Say("grepl found no move that mends it and keeps the language. %s", wayOut(d))), ctx.Err()
	}
	for i, m := range moves {
		lead := "The mend:"
		if i > 0 {
			lead = "Or:"
		}
		doc = slices.Concat(doc, display.Doc{display.Say(lead)}, m.Doc())
	}
	return doc, ctx.Err()
}

func wayOut(d lr.Diagnosis) display.Line {
	switch d.Cause {
	case lr.Ambiguity:
		return display.Text("Decide which tree you mean. If yacc's own choice is that one, you can leave the conflict; or change the language, as with a separator or a keyword.")
	case lr.WeakTable:
		return display.Text("Bison builds a table without it if the file says %define lr.type ielr.")
	case lr.Lookahead:
		return display.Text("A parser that follows both actions, as bison's %glr-parser does, will find that at most one succeeds.")
	}
	return display.Text("Look for an input that fits both actions, or for what tells them apart.")
}

func evidence(d lr.Diagnosis) display.Doc {
	switch {
	case d.Cause == lr.Ambiguity && d.IsRepeat:
		return display.Doc{display.Say("The cause is an ambiguity: the file has this rule more than once, and the parser cannot tell which is meant.")}
	case d.Cause == lr.Ambiguity:
		return twoTrees(d)
	case d.Cause == lr.WeakTable:
		return mergedContexts(d)
	}
	lead := display.F("The cause is too little lookahead. It is proved that no input%s can be parsed by way of two of these actions, but one token does not tell which is right.", underPrecedence(d))
	if d.Cause == lr.Unknown {
		lead = display.Text("The cause is unknown: a search found no sentence with two trees here, and no proof that there is none.")
	}
	if d.Parses == nil {
		return display.Doc{display.Para(lead)}
	}
	return display.Doc{display.Say("%s These sentences are alike up to the dot and the token after it, and part too late:", lead), sentenceTable(d)}
}

func underPrecedence(d lr.Diagnosis) display.Line {
	if d.Table.Resolved == 0 {
		return nil
	}
	return display.Text(", grouped as the precedence lines say,")
}

func twoTrees(d lr.Diagnosis) display.Doc {
	var columns display.Columns
	for i, tree := range lr.Difference(d.Parses) {
		choice := display.Text(string(d.Parses[i].Action.Move))
		if d.Parses[0].Action.Move == lr.Reduce {
			choice = display.F("reduce by %s", display.Int(d.Parses[i].Action.Target+1))
		}
		columns = append(columns, append(display.Doc{display.Lines{display.F("If it chooses to %s:", choice)}}, tree.Doc()...))
	}
	doc := display.Doc{display.Say("The cause is an ambiguity. This sentence has two trees, and the parser must choose at the dot:"),
		display.Indent{display.Lines{dotted(d.Parses[0])}}, display.Say("They differ in this part."), columns}
	if d.Parses[0].Action == d.Actions()[0] {
		doc = append(doc, display.Say("Left as it is, yacc takes the first."))
	}
	return doc
}

func mergedContexts(d lr.Diagnosis) display.Doc {
	g := d.Table.Grammar()
	token := g.ShowLookahead(d.Terminal)
	lead := display.F("The cause is the table: %s has no conflict here.", display.Text(lr.ClassName(d.Stronger)))
	var how display.Line
	switch {
	case d.Stronger == lr.LR1:
		how = display.F("It has a state for each of the contexts below. %s has one for all, as their items are the same, and so mixes up their lookaheads.", display.Text(lr.ClassName(d.Table.Kind)))
	case d.Table.Kind == lr.LR0:
		how = display.Text("LR(0) reduces whatever comes next.")
	default:
		how = display.Text("SLR(1) reduces on all of the head's FOLLOW set, which mixes up every context of that nonterminal.")
	}
	doc := display.Doc{display.Say("%s %s", lead, how)}
	if len(d.Parses) > 0 {
		doc = append(doc, sentenceTable(d))
	}
	for _, rule := range d.Rules() {
		isRight := func(p lr.Parse) bool { return p.Action == lr.Action{Move: lr.Reduce, Target: rule} }
		if d.Stronger != lr.LR1 && !slices.ContainsFunc(d.Parses, isRight) {
			doc = append(doc, display.Say("With %s next, it is never right here to reduce by %s.%s", token, g.ShowRule(rule), followsElsewhere(g, g.Rule(rule).Head, d.Terminal)))
		}
	}
	return doc
}

// followsElsewhere is empty if the token never follows a.
func followsElsewhere(g *grammar.Grammar, a, token grammar.Symbol) display.Line {
	sets, _, err := analysis.FindUsableSets(g)
	if err != nil {
		return nil
	}
	why, err := sets.WhyFollow(a, token)
	if err != nil || why == nil {
		return nil
	}
	return display.F(" It follows %s only in other contexts, such as %s.", g.Show().Symbol(a), g.Show().Form(why.Yield()))
}

func sentenceTable(d lr.Diagnosis) display.Block {
	var rows [][]display.Line
	for _, p := range d.Parses {
		rows = append(rows, []display.Line{dotted(p), display.F("must %s", actionLine(p.Tree.Grammar, p.Action))})
	}
	return display.Indent{display.Table{Rows: rows}}
}

func actionLine(g *grammar.Grammar, a lr.Action) display.Line {
	if a.Move == lr.Reduce {
		return display.F("reduce by %s", g.ShowRule(a.Target))
	}
	return display.Text(string(a.Move))
}

// dotted writes a parse's sentence with a dot at the conflict.
func dotted(p lr.Parse) display.Line {
	show := p.Tree.Grammar.Show()
	return display.Join(slices.Concat(show.Each(p.Read), []display.Line{display.Mark("•")}, show.Each(p.Rest)), display.Text(" "))
}
