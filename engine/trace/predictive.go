package trace

import (
	"strings"

	"grepl/engine/analysis"
	"grepl/engine/derive"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/parse"
)

// A predictor is the table-driven parser. Recursive descent makes the same moves.
type predictor struct {
	*Trace
	table   *analysis.LL1
	recover bool
	quiet   bool // an error has been reported, and no token matched since
}

func (t *Trace) predictive(descent, recover bool) error {
	sets, err := analysis.FindSets(t.Grammar)
	if err != nil {
		return err
	}
	t.startTopDown()
	if t.layout = t.predictiveTable; descent {
		t.layout = t.calls
	}
	p := predictor{Trace: t, table: analysis.NewLL1(sets), recover: recover}
	for t.running() {
		p.step()
	}
	if len(t.Errors) == 0 || !recover {
		t.growTree()
	}
	return nil
}

func (p *predictor) step() {
	g, next := p.Grammar, p.next()
	if !p.needsRule() {
		if p.end.stack == nil && p.end.Position == len(p.Input.Tokens) && len(p.Errors) > 0 {
			p.Outcome = rejected
			p.verdict = doc.F("%s, with %s:", doc.Bad("Rejected"), doc.Count(len(p.Errors), "error"))
			p.listed = doc.Each(p.Errors[:min(len(p.Errors), 20)], doc.Text)
		} else if problem := p.settle(); problem != nil {
			p.mend(problem())
		} else {
			p.quiet = false
		}
		return
	}
	focus := p.end.stack.symbol
	var rules []int
	if next != parse.Unknown {
		rules = p.table.Cell(focus, next)
	}
	switch {
	case len(rules) == 1:
		p.expand(rules[0], nil)
	case len(rules) > 1:
		c := analysis.Conflict{Table: p.table, Nonterminal: focus, Terminal: next}
		cause, _ := c.Cause()
		p.stop(inConflict, doc.F("%s holds rules %s", c.Name(), doc.And(doc.Each(rules, number))))
		p.verdict = doc.F("%s The parser cannot choose. Cause: %s.", p.verdict, cause)
	case len(p.table.Row(focus)) == 0:
		p.mend(doc.F("%s derives nothing", g.Show().Symbol(focus)))
	default:
		p.mend(doc.F("%s needs %s", g.Show().Symbol(focus), doc.Or(doc.Each(p.table.Row(focus), g.ShowLookahead))))
	}
}

// mend stops at an error, or gets past it in panic mode: it skips tokens until
// one can start or follow the focus. What goes wrong before the next match is
// the same error, and is not reported again.
func (p *predictor) mend(problem doc.Line) {
	if !p.recover {
		p.stop(rejected, problem)
		return
	}
	g, focus, position, next := p.Grammar, p.end.stack, p.end.Position, p.next()
	atEnd := position == len(p.Input.Tokens) || next == g.End()
	after := p.end
	var remedy doc.Line
	switch {
	case (focus == nil || focus.symbol == g.End()) && next != parse.Unknown && p.table.First[g.Start()].Has(next.Index()):
		after.stack, remedy = &cell{symbol: g.Start()}, doc.F("start again with %s", g.Show().Symbol(g.Start()))
	case focus != nil && (atEnd || next != parse.Unknown && p.givesWay(focus, next)):
		after.stack, remedy = focus.below, doc.F("pop %s", g.Show().Symbol(focus.symbol))
	default:
		after.Position, remedy = position+1, doc.F("skip %s", p.token(position))
	}
	if p.quiet {
		p.record(fail, derive.NoRule, saying(remedy))
	} else {
		p.report(problem)
		p.Steps[len(p.Steps)-1].comment = saying(doc.F("%s; %s", problem, remedy))
	}
	p.end, p.quiet = after, true
}

// givesWay reports whether the focus is what is missing, rather than the token what is extra.
func (p *predictor) givesWay(focus *cell, next grammar.Symbol) bool {
	if !focus.symbol.IsTerminal() {
		return p.table.Follow[focus.symbol].Has(next.Index()) && focus.level > 0
	}
	ahead := p.end.Position + 1
	return focus.symbol != p.Grammar.End() && (ahead == len(p.Input.Tokens) || p.Input.Tokens[ahead].Symbol != focus.symbol)
}

func (t *Trace) predictiveTable() doc.Doc {
	return t.table([]string{"Matched", "Stack", "Input", "Action"}, nil, func(i int, _ Step) []doc.Line {
		s := t.Steps[i]
		stack, action := t.stack(s.stack), t.topDownRow(i)
		if s.stack == nil {
			stack = doc.Mark(grammar.EndMarker)
		} else if !t.Grammar.OwnsEnd() {
			stack = doc.F("%s %s", stack, doc.Mark(grammar.EndMarker))
		}
		if s.Action == expand {
			action = t.Grammar.ShowRule(s.Rule)
		}
		return []doc.Line{spaced(t.read(s.Position, false)), stack, t.unread(s.Position, true), action}
	})
}

// calls shows the run as a procedure for each nonterminal.
func (t *Trace) calls() doc.Doc {
	const deepest = 16
	show := t.Grammar.Show()
	table := doc.Table{Head: doc.Headings("Call", "Sees", "Does"), Stepped: true}
	var open []grammar.Symbol
	add := func(text doc.Line, rest ...doc.Line) {
		indent := strings.Repeat("│ ", min(len(open), deepest))
		if len(open) > deepest {
			indent += "… "
		}
		table.Rows = append(table.Rows, append([]doc.Line{append(doc.Mark(indent), text...), nil, nil}[:3-len(rest)], rest...))
	}
	for i, s := range t.Steps {
		if i == limit.PrintedRows.Max {
			return doc.Doc{table, doc.Cut(i, len(t.Steps), "step", ".steps")}
		}
		for len(open) > 0 && (s.stack == nil || len(open) > int(s.stack.level)) {
			a := open[len(open)-1]
			open = open[:len(open)-1]
			add(doc.F("%s%s", doc.Dim("return from "), show.Symbol(a)))
		}
		switch s.Action {
		case expand:
			add(doc.F("%s()", show.Symbol(s.stack.symbol)), t.token(s.Position), t.Grammar.ShowRule(s.Rule))
			open = append(open, s.stack.symbol)
		case match:
			add(doc.F("match(%s)", show.Symbol(s.stack.symbol)), t.token(s.Position), nil)
		case fail:
			add(doc.Bad("error"), t.token(s.Position), s.comment())
		}
	}
	return doc.Doc{table}
}
