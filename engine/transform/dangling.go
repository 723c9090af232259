package transform

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
)

// A conditional is a rule A -> α S, with the endings δ for which A -> α S δ is a rule too.
type conditional struct {
	head    symbol
	short   body
	endings []body
}

// ResolveDanglingElse splits statements into matched ones, which no else could
// continue, and open ones. Only a matched statement may stand before an else.
func ResolveDanglingElse(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	e := edit(ctx, g)
	e.keepsLevels = true
	endsWith := analysis.EndsWith(g)
	components := endsWith.Components()
	groups := analysis.Groups(components, func(a symbol) bool { return slices.Contains(endsWith[a], int32(a)) })
	found := false
	for _, statements := range groups {
		isStatement := func(x symbol) bool {
			return !x.IsTerminal() && int(x) < g.NumNonterminals() && components.Of[x] == components.Of[statements[0]]
		}
		ifs := e.conditionals(statements, isStatement)
		if len(ifs) == 0 {
			continue
		}
		if err := checkStatements(g, statements, ifs, isStatement); err != nil {
			return nil, err
		}
		e.splitStatements(statements, ifs, isStatement)
		found = true
	}
	if !found && e.err == nil {
		return nil, noDanglingElse(g)
	}
	return e.finish(danglingTitle)
}

func (e *editor) conditionals(statements []symbol, isStatement func(symbol) bool) []conditional {
	var ifs []conditional
	for _, a := range statements {
		for _, short := range e.alts[a] {
			n := len(short)
			if n < 2 || !isStatement(short[n-1]) || !e.charge(len(e.alts[a])) {
				continue
			}
			long := matching(e.alts[a], func(b body) bool { return len(b) > n && b[n].IsTerminal() && slices.Equal(b[:n], short) })
			if len(long) > 0 {
				ifs = append(ifs, conditional{a, short, after(long, n)})
			}
		}
	}
	return ifs
}

// A statementStep splits each statement S into S_matched and S_open.
type statementStep struct {
	statements    []symbol
	matched, open map[symbol]symbol
	example       conditional
}

func (e *editor) splitStatements(statements []symbol, ifs []conditional, isStatement func(symbol) bool) {
	matched, open := map[symbol]symbol{}, map[symbol]symbol{}
	for _, a := range statements {
		matched[a] = e.fresh(a, e.name(a)+"_matched")
		open[a] = e.fresh(a, e.name(a)+"_open")
	}
	for _, a := range statements {
		var matchedAlts, openAlts []body
		for _, written := range e.alts[a] {
			b, lacksElse := withMatchedBranches(a, written, ifs, matched)
			switch last := len(b) - 1; {
			case lacksElse:
				openAlts = append(openAlts, b)
			case last >= 0 && isStatement(b[last]):
				matchedAlts = append(matchedAlts, slices.Concat(b[:last], body{matched[b[last]]}))
				openAlts = append(openAlts, slices.Concat(b[:last], body{open[b[last]]}))
			default:
				matchedAlts = append(matchedAlts, b)
			}
		}
		e.set(a, []body{{matched[a]}, {open[a]}})
		e.set(matched[a], matchedAlts)
		e.set(open[a], openAlts)
	}
	e.record(statementStep{statements, matched, open, ifs[0]})
}

// withMatchedBranches lets only a matched statement stand before each else of a body,
// and reports whether the body is a conditional that stops short of one.
func withMatchedBranches(a symbol, written body, ifs []conditional, matched map[symbol]symbol) (b body, lacksElse bool) {
	b = slices.Clone(written)
	for _, c := range ifs {
		if c.head != a || !hasPrefix(c.short)(written) {
			continue
		}
		n := len(c.short)
		if len(written) == n {
			lacksElse = true
		} else if written[n].IsTerminal() {
			b[n-1] = matched[written[n-1]]
		}
	}
	return b, lacksElse
}
