package analysis

import (
	"grepl/engine/display"
	"grepl/engine/limit"
	"grepl/engine/limit/advice"
)

// A PredictTable shows the PREDICT set of every rule.
type PredictTable struct{ *Sets }

// Doc gives each rule a row, with the sets from which its own is made.
func (t PredictTable) Doc() display.Doc {
	g := t.Grammar
	table := display.Table{Head: display.Headings("", "Rule", "From", "PREDICT"), Keys: 1}
	for i := range min(len(g.Rules()), limit.PrintedRows.Max) {
		table.Rows = append(table.Rows, []display.Line{RuleLabel(i), g.ShowRule(i), t.sources(i), t.ShowSet(t.Predict(i), false)})
	}
	d := display.Doc{table}
	if len(table.Rows) < len(g.Rules()) {
		d = append(d, display.Cut(len(table.Rows), len(g.Rules()), "rule", advice.Sets.String()))
	}
	return append(d, t.verdict()...)
}

// sources names the sets whose union is a rule's PREDICT set.
func (s *Sets) sources(rule int) display.Line {
	r, show := s.Grammar.Rule(rule), s.Grammar.Show()
	first, follow := display.F("FIRST(%s)", show.Form(s.Nullable.leading(r.Body))), display.F("FOLLOW(%s)", show.Symbol(r.Head))
	switch {
	case len(r.Body) == 0:
		return follow
	case s.Nullable.All(r.Body):
		return display.F("%s, %s", first, follow)
	}
	return first
}

func (t PredictTable) verdict() display.Doc {
	const most = 20
	overlaps := t.Overlaps(most + 1)
	if len(overlaps) == 0 {
		return display.Doc{display.Say("No two rules of one nonterminal share a lookahead: the grammar is LL(1).")}
	}
	lines := display.Each(overlaps[:min(len(overlaps), most)], func(o Overlap) display.Line {
		head := t.Grammar.Show().Symbol(t.Grammar.Rule(o.Rules[0]).Head)
		return display.F("Rules %s and %s of %s share %s.", display.Int(o.Rules[0]+1), display.Int(o.Rules[1]+1), head, t.ShowSet(o.Shared, false))
	})
	if len(overlaps) > most {
		lines = append(lines, display.Text("There are more."))
	}
	return display.Doc{display.Say("The grammar is %s:", display.Bad("not LL(1)")), display.Indent{display.Lines(lines)}}
}

// Explain works out each rule's set from FIRST and FOLLOW.
func (t PredictTable) Explain() display.Doc {
	const rowsOfRule = 4
	steps := display.Steps{append(display.Doc{
		display.Heading(display.Text("PREDICT sets")),
		display.Say("A rule is chosen on each terminal that can start its body. If the body is nullable, the rule is also chosen on all that can follow its head."),
	}, SetTable{Sets: t.Sets, Epsilon: true}.Doc()...)}
	for i := range min(len(t.Grammar.Rules()), limit.PrintedRows.Max/rowsOfRule) {
		steps = append(steps, display.Doc{display.Heading(display.F("Rule %s. %s", display.Int(i+1), t.Grammar.ShowRule(i))), display.Indent{t.working(i)}})
	}
	return display.Doc{append(steps, append(display.Doc{display.Heading(display.Text("Result"))}, t.Doc()...))}
}

// ExplainPredict writes one rule's set, and under it the working.
func (s *Sets) ExplainPredict(rule int) display.Doc {
	lines := s.working(rule)
	result := display.F("PREDICT(%s) = %s", s.Grammar.ShowRule(rule), s.ShowSet(s.Predict(rule), false))
	return display.Doc{display.Lines{result}, display.Indent{lines[:len(lines)-1]}}
}

// working goes along the body for as long as it is nullable. Its last line is the result.
func (s *Sets) working(rule int) display.Lines {
	r, show := s.Grammar.Rule(rule), s.Grammar.Show()
	var lines display.Lines
	for i, x := range s.Nullable.leading(r.Body) {
		name := show.Symbol(x)
		switch {
		case x.IsTerminal() && i == 0:
			lines = append(lines, display.F("The body starts with the terminal %s.", name))
		case x.IsTerminal():
			lines = append(lines, display.F("Next is the terminal %s.", name))
		case s.Nullable.Has(x):
			lines = append(lines, display.F("FIRST(%s) gives %s. %s is nullable, so look past it.", name, s.ShowSet(s.First[x], false), name))
		default:
			lines = append(lines, display.F("FIRST(%s) gives %s. %s is not nullable, so that is all.", name, s.ShowSet(s.First[x], false), name))
		}
	}
	if s.Nullable.All(r.Body) {
		state := "nullable"
		if len(r.Body) == 0 {
			state = "empty"
		}
		lines = append(lines, display.F("The body is %s, so FOLLOW(%s) gives %s.", display.Text(state), show.Symbol(r.Head), s.ShowSet(s.Follow[r.Head], false)))
	}
	return append(lines, display.F("PREDICT = %s", s.ShowSet(s.Predict(rule), false)))
}
