package analysis_test

import (
	"slices"
	"testing"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/display/recorded"
	"grepl/engine/notation"
)

func setsOf(t *testing.T, text string) *analysis.Sets {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	sets, err := analysis.FindSets(g)
	if err != nil {
		t.Fatal(err)
	}
	return sets
}

func tableOf(t *testing.T, text string) *analysis.LL1 {
	t.Helper()
	return analysis.NewPredictive(setsOf(t, text))
}

func explainSets(t *testing.T, table analysis.SetTable) display.Doc {
	t.Helper()
	d, err := table.Explain(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return d
}

const danglingElse = "S -> i S X | a; X -> e S | ε"

func TestTheSetsAreWorkedAsRecorded(t *testing.T) {
	const text = "S -> A B c | B; A -> a | ε; B -> b A | A"
	sets := setsOf(t, text)
	var out recorded.Outputs
	out.Add("all sets of "+text, explainSets(t, analysis.SetTable{Sets: sets, Epsilon: true}))
	const short = "S -> A b; A -> a | ε"
	for _, only := range analysis.SetNames {
		out.Add(only+" of "+short, explainSets(t, analysis.SetTable{Sets: setsOf(t, short), Only: only, Epsilon: only != analysis.FirstSets}))
	}
	out.Add("nullable of S -> a", explainSets(t, analysis.SetTable{Sets: setsOf(t, "S -> a"), Only: analysis.NullableSet}))
	out.Add("PREDICT of "+text, analysis.PredictTable{Sets: sets}.Explain())
	out.Add("PREDICT of its first rule", sets.ExplainPredict(0))
	out.Add("PREDICT of "+short, analysis.PredictTable{Sets: setsOf(t, short)}.Doc())
	for _, text := range []string{"S -> S a | b", "S -> S a | A b | N S c; A -> S; N -> ε"} {
		out.Add("recursion of "+text, analysis.LeftRecursion(setsOf(t, text).Grammar)[0].Doc())
	}
	out.Check(t, "testdata/sets.txt")
}

func TestTheLL1TableIsPrintedAsRecorded(t *testing.T) {
	var out recorded.Outputs
	for _, text := range []string{
		"S -> a S | ε",
		danglingElse,
		"%prefer X -> e S\n" + danglingElse,
		"S -> A x | A y; A -> a | b | c",
		"S -> s; U -> u | u v",
		"statement -> identifier assignment_operator expression_statement | identifier",
		"S -> a | a b | a c | a d | a e | a f | a g | a h | a i",
	} {
		out.Add(text, tableOf(t, text).Doc())
	}
	const filled = "S -> A b; A -> a | B; B -> ε; U -> ε"
	out.Add("filling in "+filled, tableOf(t, filled).Explain())
	for _, cells := range []display.Cells{display.RuleCells, display.BodyCells, display.NumberCells} {
		out.Add(string(cells)+" in the cells", display.Notation{Cells: cells}.Apply(tableOf(t, danglingElse).Doc()[1:2]))
	}
	out.Check(t, "testdata/ll1.txt")
}

func TestOnlyACellWithTwoRulesIsMarked(t *testing.T) {
	var marked []string
	grid := display.Notation{Cells: display.BodyCells}.Apply(tableOf(t, danglingElse).Doc()[1:2])
	for _, row := range grid[0].(display.Table).Rows {
		for _, cell := range row {
			if len(cell) > 0 && slices.Equal(cell, display.Bad(cell.String())) {
				marked = append(marked, cell.String())
			}
		}
	}
	if !slices.Equal(marked, []string{"e S | ε"}) {
		t.Errorf("got %q", marked)
	}
}
