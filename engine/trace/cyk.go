package trace

import (
	"slices"

	"grepl/engine/bitset"
	"grepl/engine/derive"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/parse"
	"grepl/engine/transform"
)

// cyk fills the triangle of Cocke, Younger and Kasami: for each stretch of the
// input, shortest first, the nonterminals that derive it.
func (t *Trace) cyk() error {
	n := len(t.Input.Tokens)
	if err := limit.TableTokens.Check(n); err != nil {
		return err
	}
	converted := slices.ContainsFunc(t.Grammar.Rules(), func(r grammar.Rule) bool { return !transform.IsChomsky(t.Grammar, r) })
	if converted {
		if err := t.convert(); err != nil {
			return err
		}
	}
	g := t.Grammar
	if err := limit.ParserWork.Check(n * n * n / 6 * len(g.Rules())); err != nil {
		return err
	}
	type entry struct {
		symbol       grammar.Symbol
		from, length int
	}
	type reason struct{ rule, split int }
	cells, why := bitset.Many((n+1)*(n+1), g.NumNonterminals()), map[entry]reason{}
	at := func(from, length int) bitset.Set { return cells[from*(n+1)+length] }
	for length := min(n, 1); length <= n && t.running(); length++ {
		for from := 0; from+length <= n && t.ctx.Err() == nil; from++ {
			for i, r := range g.Rules() {
				split := -1
				if len(r.Body) == length && (length == 0 || length == 1 && r.Body[0] == t.Input.Tokens[from].Symbol) {
					split = 0
				}
				for k := length - 1; len(r.Body) == 2 && k > 0 && split < 0; k-- {
					if at(from, k).Has(int(r.Body[0])) && at(from+k, length-k).Has(int(r.Body[1])) {
						split = k
					}
				}
				if split >= 0 && !at(from, length).Has(int(r.Head)) {
					at(from, length).Add(int(r.Head))
					why[entry{r.Head, from, length}], t.end.Position = reason{i, split}, from
					t.record(fill, i, func() doc.Line { return doc.F("tokens %s to %s", doc.Int(from+1), doc.Int(from+length)) })
				}
			}
		}
	}
	var grow func(node *derive.Node, from, length int)
	grow = func(node *derive.Node, from, length int) {
		r := why[entry{node.Symbol, from, length}]
		if node.Expand(g, r.rule); length == 1 {
			node.Children[0].Text = t.Input.Tokens[from].Text
		} else if length > 1 {
			grow(&node.Children[0], from, r.split)
			grow(&node.Children[1], from+r.split, length-r.split)
		}
	}
	t.row = t.chartRow
	t.layout = func() doc.Doc { return t.triangle(converted, at) }
	start := g.Show().Symbol(g.Start())
	if t.end.Position = n; !t.running() {
		return nil
	} else if !at(0, n).Has(int(g.Start())) {
		t.stop(rejected, doc.F("%s is not in the top cell", start))
		t.verdict = doc.F("%s: %s is not in the top cell.", doc.Bad("Rejected"), start)
		return nil
	}
	root := derive.Leaf(g.Start())
	grow(&root, 0, n)
	t.accept()
	t.Tree, t.Rules, t.verdict = &root, root.Rules(false), doc.F("Accepted: %s is in the top cell.", start)
	return nil
}

// convert moves the trace, and its input, to the grammar's Chomsky form.
func (t *Trace) convert() error {
	r, err := transform.ToCNF(t.ctx, t.Grammar)
	if err != nil {
		return err
	}
	tokens := slices.Clone(t.Input.Tokens)
	for i, token := range tokens {
		if token.Symbol != parse.Unknown {
			tokens[i].Symbol, _ = r.Grammar.LookupTerminal(t.Grammar.Bare(token.Symbol))
		}
	}
	t.Grammar, t.Input = r.Grammar, parse.Input{Tokens: tokens}
	t.Notes = append(t.Notes, "CYK needs Chomsky normal form, so it runs on to_cnf(); the rules and the tree are that grammar's")
	return nil
}

func (t *Trace) chartRow(i int) doc.Line {
	if s := t.Steps[i]; s.Rule != derive.NoRule {
		return doc.F("%s by rule %s: %s", doc.Text(string(s.Action)), number(s.Rule), s.comment())
	}
	return t.topDownRow(i)
}

func (t *Trace) triangle(converted bool, at func(from, length int) bitset.Set) doc.Doc {
	const widest = 40
	g, n := t.Grammar, len(t.Input.Tokens)
	var d doc.Doc
	if converted && len(g.Rules()) < 100 {
		d = doc.Doc{doc.Say("In Chomsky normal form:"), doc.Indent{g.Show().Rows(g, func(r grammar.Rule) doc.Line { return g.Show().Form(r.Body) })}}
	}
	if n == 0 || n > widest {
		return append(d, doc.Say("The triangle is drawn for inputs of 1 to %s tokens.", doc.Int(widest)))
	}
	table := doc.Table{Head: doc.Headings("Length"), Keys: 1, Panels: true}
	for i := range n {
		table.Head = append(table.Head, t.token(i))
	}
	for length := n; length > 0; length-- {
		row := append([]doc.Line{doc.Int(length)}, make([]doc.Line, n)...)
		for from := 0; from+length <= n; from++ {
			var members []doc.Line
			for a := range at(from, length).All() {
				members = append(members, g.Show().Symbol(grammar.Symbol(a)))
			}
			if row[from+1] = doc.Commas(members); members == nil {
				row[from+1] = doc.Dim("-")
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return append(d, doc.Say("A cell holds what derives that many tokens, starting at its column."), table)
}
