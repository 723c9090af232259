// Package advise says what stands between a grammar and a parser, and what to do next.
//
// [Moves] tries the mends and ranks them. [Report] sums up the answers of packages analysis,
// language and lr on one screen, and gives those moves as its only advice.
package advise

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/limit/advice"
)

// A finding is a fault, with a few examples of it.
type finding struct {
	what     display.Line
	examples display.Lines
}

// examples is how many each finding shows, so that all fit one screen.
const examples = 2

type reporter struct {
	g        *grammar.Grammar
	table    *analysis.LL1
	findings []finding
}

func (r *reporter) add(what display.Line, examples ...display.Line) {
	r.findings = append(r.findings, finding{what, examples})
}

// Report gives the grammar's classes, its faults, and the next moves towards a goal.
func Report(ctx context.Context, g *grammar.Grammar, goal Goal) (display.Doc, error) {
	if goal == LALR {
		return reportLALR(ctx, g)
	}
	var moves []Move
	var errMoves error
	var search sync.WaitGroup
	search.Go(func() { moves, errMoves = Moves(ctx, g, goal) })
	d, err := Findings(ctx, g, goal)
	search.Wait()
	if err := cmp.Or(err, errMoves); err != nil {
		return nil, err
	}
	return append(d, next(ctx, g, goal, moves)...), nil
}

// Findings is the report without its moves.
func Findings(ctx context.Context, g *grammar.Grammar, goal Goal) (display.Doc, error) {
	if goal == LALR {
		d, _, err := findingsLALR(ctx, g)
		return d, err
	}
	sets, err := analysis.FindSets(g)
	if err != nil {
		return nil, err
	}
	var bottomUp display.Line
	var errBottomUp error
	var classifying sync.WaitGroup
	classifying.Go(func() { bottomUp, errBottomUp = lrClasses(ctx, g) })
	r := &reporter{g: g, table: analysis.NewPredictive(sets)}
	ambiguity, err := language.FindAmbiguity(ctx, g, language.Unbounded)
	if err != nil {
		return nil, err
	}
	r.nonterminating()
	if ambiguity.Verdict == language.Ambiguous {
		r.add(display.F("%s %s shows two.", ambiguity.Line(), display.Code(advice.Ambiguity.String())))
	}
	r.leftRecursion()
	r.conflicts()
	r.unreachable()

	classifying.Wait()
	summary := display.Lines{r.counts(), display.F("Top-down: %s", r.topDown(ctx)), display.F("Bottom-up: %s.", bottomUp)}
	if ambiguity.Verdict != language.Ambiguous {
		summary = append(summary, ambiguity.Line())
	}
	return r.doc(summary), errBottomUp
}

func (r *reporter) counts() display.Line {
	g := r.g
	return display.F("%s, %s and %s; the start symbol is %s.", display.Count(len(g.Rules()), "rule"), display.Count(g.NumNonterminals(), "nonterminal"),
		display.Count(g.NumTerminals(), "terminal"), g.Show().Symbol(g.Start()))
}

func (r *reporter) doc(summary display.Lines) display.Doc {
	d := display.Doc{summary}
	for _, f := range r.findings {
		d = append(d, display.Para(f.what))
		if len(f.examples) > 0 {
			d = append(d, display.Indent{f.examples})
		}
	}
	return d
}

func (r *reporter) unreachable() {
	if others := analysis.Reachable(r.g).Others(); len(others) > 0 {
		r.add(display.F("Never reached from %s: %s.", r.g.Show().Symbol(r.g.Start()), names(r.g, others)))
	}
}

func (r *reporter) topDown(ctx context.Context) display.Line {
	if r.table.OK() {
		if settled := r.table.Settled(); len(settled) > 0 {
			return display.F("LL(1) with the help of its preferences, which settle %s.", display.Count(len(settled), "conflict"))
		}
		return display.Text("LL(1).")
	}
	line := display.F("not LL(1), with %s.", display.Count(r.table.NumConflicts(), "conflict"))
	if t := moreLookahead(ctx, r.g); t != nil {
		return display.F("%s It is %s.", line, t.Class())
	}
	return line
}

// next gives the best move.
func next(ctx context.Context, g *grammar.Grammar, goal Goal, moves []Move) display.Doc {
	if len(moves) == 0 {
		return NoMove(ctx, g, goal)
	}
	lead := display.Say("Next, towards %s:", display.Text(goal.String()))
	if len(moves) > 1 {
		all := advice.Moves.String()
		if goal != LL1 {
			all = advice.MovesTowards.With(string(goal))
		}
		lead = display.Say("Next, towards %s, the best of the %s that %s lists:", display.Text(goal.String()), display.Int(len(moves)), display.Code(all))
	}
	return append(display.Doc{lead}, moves[0].Doc()...)
}

func (r *reporter) nonterminating() {
	terminating := analysis.Terminating(r.g)
	if !terminating.Has(r.g.Start()) {
		r.add(display.F("The language is empty: no derivation from %s ever finishes, so a rule is missing.", names(r.g, terminating.Others())))
	} else if others := terminating.Others(); len(others) > 0 {
		r.add(display.F("No derivation ever finishes from %s, so a rule may be missing.", names(r.g, others)))
	}
}

func (r *reporter) leftRecursion() {
	found := analysis.LeftRecursion(r.g)
	if len(found) == 0 {
		return
	}
	r.add(display.F("Left recursion in %s.", recursiveNames(r.g, found)), display.Each(found[:min(len(found), examples)], analysis.Recursion.Line)...)
}

// conflicts reports the rows of the LL(1) table that left recursion does not explain.
func (r *reporter) conflicts() {
	corners := analysis.FindCorners(r.g)
	heads := slices.DeleteFunc(r.table.Conflicted(), corners.Recursive)
	var lines display.Lines
	for _, a := range heads[:min(len(heads), examples)] {
		for c := range r.table.Conflicts(a) {
			lines = append(lines, display.F("%s: %s", c.Name(), c.Cause()))
			break
		}
	}
	if len(heads) > 0 {
		r.add(display.F("One token cannot choose a rule in %s.", names(r.g, heads)), lines...)
	}
}
