// The predictive parser with k tokens in view, from Aho and Ullman's Theory of Parsing,
// section 5.1. Each nonterminal on the stack has a row of the table with it, which stands
// for what lies beneath. That is how it parses a grammar that is not strong LL(k).

package trace

import (
	"slices"

	"grepl/engine/analysis/llk"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/parse"
)

type (
	// A chosenIn is the row in which an expansion was looked up.
	chosenIn struct {
		table *llk.Table
		row   *llk.Row
	}
	emptyWordCell struct {
		row      *llk.Row
		position int
		k        int
	}
	crowdedWordCell struct{ llk.Conflict }
)

func (t *Trace) llk(k int) error {
	table, err := llk.NewTable(t.ctx, t.Grammar, k)
	if err != nil {
		return err
	}
	t.startTopDown()
	t.focusApart = false
	t.layout = func() display.Doc { return t.llkTable(k) }
	rows := []*llk.Row{table.Start()} // of the nonterminals on the stack, top last
	for t.running() {
		if !t.needsRule() {
			if problem := t.matchOrAccept(); problem != nil {
				t.stop(Rejected, problem)
			}
			continue
		}
		row := rows[len(rows)-1]
		rows = rows[:len(rows)-1]
		rule, ok := t.lookUp(table, row)
		if !ok {
			break
		}
		t.expand(rule, nil)
		t.Steps[len(t.Steps)-1].detail = chosenIn{table, row}
		for at, x := range slices.Backward(t.Grammar.Rule(rule).Body) {
			if !x.IsTerminal() {
				rows = append(rows, table.Below(row, rule, at))
			}
		}
	}
	t.growTree()
	return nil
}

// lookUp gives the one rule of a row for the tokens in view, or else ends the run.
func (t *Trace) lookUp(table *llk.Table, row *llk.Row) (rule int, ok bool) {
	view := t.view(t.end.Position, table.K)
	var next llk.Word
	var rules []int
	if !slices.Contains(view, parse.Unknown) {
		next = llk.NewWord(t.Grammar, view...)
		rules = row.Cell(next)
	}
	switch len(rules) {
	case 1:
		return rules[0], true
	case 0:
		// The fault lies at the first token in view that no column allows.
		good := 0
		for good < len(view) && view[good] != parse.Unknown && row.Allows(llk.NewWord(t.Grammar, view[:good+1]...)) {
			good++
		}
		t.stopAt(t.end.Position+good, Rejected, emptyWordCell{row, t.end.Position, table.K})
	default:
		t.stop(InConflict, crowdedWordCell{llk.Conflict{Table: table, Row: row, Lookahead: next}})
	}
	return 0, false
}

// view gives the k tokens from a position on, or as many as there are and the end marker.
func (t *Trace) view(position, k int) []grammar.Symbol {
	var view []grammar.Symbol
	rest := t.Input.Tokens[position:]
	for _, token := range rest[:min(k, len(rest))] {
		view = append(view, token.Symbol)
	}
	if len(view) < k && !t.Grammar.OwnsEnd() {
		view = append(view, t.Grammar.End())
	}
	return view
}
