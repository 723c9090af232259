package advise

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/limit/advice"
	"grepl/engine/transform"
)

// ToLL1 is the transform, with a note on what is in the way if conflicts are left.
func ToLL1(ctx context.Context, g *grammar.Grammar, o transform.LL1Options) (*transform.Result, error) {
	o.Proves = language.Prover(ctx)
	result, err := transform.ToLL1(ctx, g, o)
	if err != nil {
		return nil, err
	}
	h := result.Grammar
	table, err := predictive(h)
	if err != nil || table.OK() || o.Only != nil && len(result.Steps) > 0 {
		return result, err
	}
	groups := obstacleGroups(table)
	if o.Only != nil {
		groups = slices.DeleteFunc(groups, func(group analysis.Group) bool { return !slices.Contains(o.Only, group[0].Nonterminal) })
	}
	if len(groups) > 0 {
		note := display.F("the result is not LL(1), with %s left, which %s shows; %s", display.Count(table.NumConflicts(), "conflict"),
			display.Text(advice.LL1Table.String()), obstacle(ctx, groups[0][0]))
		result.Grammar = h.WithNotes(append(slices.Clip(h.Notes()), note.String()))
	}
	return result, ctx.Err()
}

// obstacleGroups puts last the conflicts that a preference would settle.
func obstacleGroups(table *analysis.LL1) []analysis.Group {
	var open, nearest []analysis.Group
	for _, group := range table.Groups() {
		if group[0].NearestIsSafe() {
			nearest = append(nearest, group)
		} else {
			open = append(open, group)
		}
	}
	return append(open, nearest...)
}

// obstacle names the construct that makes a conflict, and says what is known of whether it is an ambiguity.
func obstacle(ctx context.Context, c analysis.Conflict) display.Line {
	g, rules := c.Table.Grammar, c.Rules()
	w, isAmbiguous := c.Ambiguity()
	if isAmbiguous {
		rules = w.Rules[:]
	}
	choice := display.F("in the way is the choice in %s", g.Show().Alternatives(c.Nonterminal, g.Rule(rules[0]).Body, g.Rule(rules[1]).Body))
	if isAmbiguous {
		return display.F("%s, which is an ambiguity: both fit at the dot in %s", choice, w.Dotted(g, 0))
	}
	choice = display.F("%s on %s", choice, g.ShowLookahead(c.Terminal))
	if t, err := quickLALR(ctx, g); err == nil && t.OK() && t.Resolved == 0 {
		return display.F("%s, which is no ambiguity, as the grammar is LALR(1), but is told only by what comes later", choice)
	}
	return display.F("%s; a search found no sentence that fits both, so it may be no ambiguity", choice)
}

// Explain shows a conflict, and the move that mends its row or what is in the way.
func Explain(ctx context.Context, c analysis.Conflict) (display.Doc, error) {
	g := c.Table.Grammar
	d := c.Doc()
	if w, ok := c.Witness(); ok {
		subject := display.Text("The parser")
		if w.Read > 0 {
			subject = display.Text("At the dot the parser has read the same tokens either way. It")
		}
		d = append(d, display.Say("%s has %s to expand and sees only %s, so it cannot tell which rule is wanted.", subject, g.Show().Symbol(c.Nonterminal), g.ShowLookahead(c.Terminal)))
	}
	var moves []Move
	var err error
	lead := "The mend:"
	switch {
	case c.Table.IsLeftRecursive():
		moves, err = Moves(ctx, g, LL1)
		lead = "The grammar is left-recursive, so this comes first:"
	case c.NearestIsSafe():
		moves = try(ctx, g).preferNearest().move(LL1, whyNearest(c.Table))
	default:
		moves = rowMove(ctx, c.Table, c.Nonterminal)
	}
	if len(moves) == 0 {
		return append(d, display.Say("No move mends it: %s.", obstacle(ctx, c))), err
	}
	return slices.Concat(d, display.Doc{display.Say(lead)}, moves[0].Doc()), err
}

// NoMove says why Moves gives none.
func NoMove(ctx context.Context, g *grammar.Grammar, goal Goal) display.Doc {
	var line display.Line
	left, err := Conflicts(ctx, g, goal)
	switch {
	case err != nil:
		line = display.Text("The grammar is too large for moves to be tried.")
	case !analysis.Terminating(g).Has(g.Start()):
		line = display.Text("No move helps while the grammar derives no sentence.")
	case left > 0 && goal == LL1:
		table, _ := predictive(g) // as Conflicts has just done
		line = display.F("No move helps: %s.", obstacle(ctx, obstacleGroups(table)[0][0]))
	case left > 0:
		table, _ := quickLALR(ctx, g) // as Conflicts has just done
		line = display.F("No move helps: %s.", NewCauses(table).obstacle(ctx))
	case goal == LALR:
		line = display.Text("There is no conflict to mend: yacc can use it as it is.")
	case transform.PreferenceNotes(g) != nil:
		line = display.F("There is no conflict left, but %s.", display.Text(transform.PreferenceNotes(g)[0]))
	default:
		line = display.F("There is no conflict to mend: a predictive parser can use it as it is. Try %s.", display.Code(advice.TraceLL1.String()))
	}
	return display.Doc{display.Para(line)}
}
