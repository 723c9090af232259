package transform

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/graph"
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
	endsWith := make(graph.Edges, g.NumNonterminals())
	for _, r := range g.Rules() {
		if n := len(r.Body); n > 0 && !r.Body[n-1].IsTerminal() {
			endsWith.Add(int(r.Head), int(r.Body[n-1]))
		}
	}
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
	return e.finish(doc.Text("Resolving the dangling else"))
}

func (e *editor) conditionals(statements []symbol, isStatement func(symbol) bool) []conditional {
	var ifs []conditional
	for _, a := range statements {
		for _, short := range e.alts[a] {
			n := len(short)
			if n < 2 || !isStatement(short[n-1]) || !e.charge(len(e.alts[a])) {
				continue
			}
			long, _ := filter(e.alts[a], func(b body) bool { return len(b) > n && b[n].IsTerminal() && slices.Equal(b[:n], short) })
			if len(long) > 0 {
				ifs = append(ifs, conditional{a, short, after(long, n)})
			}
		}
	}
	return ifs
}

// checkStatements refuses the rules with which the split would lose sentences or stay ambiguous.
func checkStatements(g *grammar.Grammar, statements []symbol, ifs []conditional, isStatement func(symbol) bool) error {
	show, nullable := g.Show(), analysis.Nullable(g)
	for _, c := range ifs[1:] {
		if len(missing(c.endings, ifs[0].endings))+len(missing(ifs[0].endings, c.endings)) > 0 {
			return fmt.Errorf("the rule %s does not fit: it can be continued in another way than %s, and only one kind of else can be resolved",
				show.Alternatives(c.head, c.short), show.Alternatives(ifs[0].head, ifs[0].short))
		}
	}
	for _, a := range statements {
		for _, i := range g.RulesOf(a) {
			b := g.Rule(i).Body
			for at, x := range b[:max(len(b)-1, 0)] {
				switch {
				case !isStatement(x):
				case at == 0 && isStatement(b[len(b)-1]) || at == 0 && x == a:
					return fmt.Errorf("the rule %s does not fit: it starts with a statement, so an if before it could end in two places; give such lists a nonterminal of their own", g.ShowRule(i))
				case nullable.All(b[at+1:]):
					return fmt.Errorf("the rule %s does not fit: it ends in a statement only when %s is empty; expand that first, with substitute(%q, %q, everywhere=True)",
						g.ShowRule(i), show.Form(b[at+1:]), g.Name(a), g.Name(b[at+1]))
				}
			}
		}
	}
	return nil
}

func noDanglingElse(g *grammar.Grammar) error {
	const shape = "S -> if c then S and S -> if c then S else S"
	nullable := analysis.Nullable(g)
	for i, r := range g.Rules() {
		if n := len(r.Body); n > 2 && nullable.Has(r.Body[n-1]) && !r.Body[n-2].IsTerminal() && r.Body[0].IsTerminal() && r.Body[n-1] != r.Head {
			return fmt.Errorf("the rule %s does not fit: the else must be written out, as in %s; try substitute(%q, %q, everywhere=True) first",
				g.ShowRule(i), shape, g.Name(r.Head), g.Name(r.Body[n-1]))
		}
	}
	if t, ok := g.LookupTerminal("else"); ok {
		at := slices.IndexFunc(g.Rules(), func(r grammar.Rule) bool { return slices.Contains(r.Body, t) })
		return fmt.Errorf("the rule %s does not fit: a dangling else needs a pair of rules such as %s", g.ShowRule(at), shape)
	}
	return errors.New("no rule has a dangling else: that takes a pair such as " + shape)
}

func (e *editor) splitStatements(statements []symbol, ifs []conditional, isStatement func(symbol) bool) {
	matched, open := map[symbol]symbol{}, map[symbol]symbol{}
	for _, a := range statements {
		matched[a], open[a] = e.fresh(a, e.name(a)+"_matched"), e.fresh(a, e.name(a)+"_open")
	}
	for _, a := range statements {
		var closed, unclosed []body
		for _, b := range e.alts[a] {
			written, isShort := b, false
			b = slices.Clone(b)
			for _, c := range ifs {
				if n := len(c.short); c.head == a && len(grammar.CommonPrefix(c.short, written)) == n {
					if isShort = isShort || len(b) == n; len(b) > n && written[n].IsTerminal() {
						b[n-1] = matched[written[n-1]]
					}
				}
			}
			switch last := len(b) - 1; {
			case isShort:
				unclosed = append(unclosed, b)
			case last >= 0 && isStatement(b[last]):
				closed = append(closed, slices.Concat(b[:last], body{matched[b[last]]}))
				unclosed = append(unclosed, slices.Concat(b[:last], body{open[b[last]]}))
			default:
				closed = append(closed, b)
			}
		}
		e.set(a, []body{{matched[a]}, {open[a]}})
		e.set(matched[a], closed)
		e.set(open[a], unclosed)
	}
	show, c := e.show(), ifs[0]
	e.step(titled("Split %s into matched and open", doc.And(show.Each(statements))), func() doc.Doc {
		word := show.Symbol(c.endings[0][0])
		return doc.Doc{doc.Lines{
			doc.F("A statement is open if it ends in %s, which a following %s would continue. Otherwise it is matched.", show.Form(c.short), word),
			doc.F("A rule that ends in a statement is as open as that statement, so it is written twice."),
			doc.F("Only a matched statement may stand before %s, so each %s goes with the nearest %s.", word, word, show.Symbol(c.short[0])),
		}}
	})
}
