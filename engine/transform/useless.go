package transform

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
)

// RemoveNonterminating drops the nonterminals that derive no string of terminals.
func RemoveNonterminating(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	e := edit(ctx, g)
	e.removeNonterminating()
	return e.finish(doc.Text("Removing nonterminating symbols"))
}

// RemoveUnreachable drops the nonterminals that no derivation from the start uses.
func RemoveUnreachable(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	e := edit(ctx, g)
	e.removeUnreachable()
	return e.finish(doc.Text("Removing unreachable symbols"))
}

// RemoveUseless does both. The order matters: dropping rules can strand more symbols.
func RemoveUseless(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	e := edit(ctx, g)
	e.removeNonterminating()
	e.removeUnreachable()
	return e.finish(doc.Text("Removing useless symbols"))
}

func (e *editor) removeNonterminating() {
	marks := analysis.Terminating(e.snapshot())
	barren := e.living(marks.Others())
	e.dropBarren(barren)
	if !marks.Has(e.start) && !slices.Contains(e.notes, emptyLanguage) {
		e.notes = append(e.notes, emptyLanguage)
	}
	e.markingStep("Remove the nonterminals that never terminate", barren, func() doc.Doc {
		return doc.Doc{doc.Say("A nonterminal terminates if one of its bodies holds only terminals and nonterminals that do."), doc.Indent{marks.Rounds("terminates")}}
	}, "Every nonterminal terminates.", "Never marked: %s. Each rule that mentions an unmarked nonterminal goes.")
}

const emptyLanguage = "the start symbol derives no sentence, so the language is empty"

// dropBarren drops nonterminals that derive nothing, with every rule that uses one.
func (e *editor) dropBarren(barren []symbol) {
	if len(barren) == 0 {
		return
	}
	gone := make([]bool, len(e.alts))
	for _, a := range barren {
		gone[a] = true
	}
	for _, a := range e.order() {
		_, kept := filter(e.alts[a], func(b body) bool {
			return slices.ContainsFunc(b, func(x symbol) bool { return !x.IsTerminal() && gone[x] })
		})
		e.change(a, kept, !gone[a] || a == e.start)
	}
}

func (e *editor) removeUnreachable() {
	marks := analysis.Reachable(e.snapshot())
	stranded := e.living(marks.Others())
	for _, a := range stranded {
		e.drop(a)
	}
	e.markingStep("Remove the nonterminals that cannot be reached", stranded, func() doc.Doc {
		return doc.Doc{doc.Say("The start symbol is reachable, and so is whatever stands in a body of a reachable nonterminal."), doc.Indent{marks.Rounds("is reachable")}}
	}, "Every nonterminal is reachable.", "Never marked: %s. The rules of an unmarked nonterminal go.")
}

// markingStep shows the rounds, as a step if they leave something unmarked.
func (e *editor) markingStep(title string, unmarked []symbol, rounds func() doc.Doc, allMarked, someLeft string) {
	show := e.show()
	prose := func() doc.Doc {
		if len(unmarked) == 0 {
			return append(rounds(), doc.Say(allMarked))
		}
		return append(rounds(), doc.Say(someLeft, doc.And(show.Each(unmarked))))
	}
	if !e.step(titled(title), prose) {
		e.remark(prose)
	}
}

// The two IfAny methods tidy up within a longer transform, and say nothing if all is well.

func (e *editor) removeNonterminatingIfAny() {
	if len(e.living(analysis.Terminating(e.snapshot()).Others())) > 0 {
		e.removeNonterminating()
	}
}

func (e *editor) removeUselessIfAny() {
	if e.removeNonterminatingIfAny(); len(e.living(analysis.Reachable(e.snapshot()).Others())) > 0 {
		e.removeUnreachable()
	}
}
