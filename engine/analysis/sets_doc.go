package analysis

import (
	"context"
	"slices"

	"grepl/engine/bitset"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// ShowSet writes { a, b, ε }.
func (s *Sets) ShowSet(set bitset.Set, epsilon bool) doc.Line {
	const most = 120
	list := s.List(set)
	members := doc.Each(list[:min(len(list), most)], s.Grammar.ShowLookahead)
	if len(list) > most {
		members = append(members, doc.F("… %s more", doc.Int(len(list)-most)))
	}
	if epsilon {
		members = append(members, doc.Mark(grammar.Epsilon))
	}
	return doc.Set(members)
}

// A SetTable shows the sets. Some books leave ε out of FIRST.
type SetTable struct {
	*Sets
	Epsilon bool
}

func (t SetTable) Doc() doc.Doc {
	table := doc.Table{Head: doc.Headings("", "Nullable", "FIRST", "FOLLOW"), Keys: 1}
	for i, a := range t.Grammar.Nonterminals() {
		if i == limit.PrintedRows.Max {
			return doc.Doc{table, doc.Cut(i, t.Grammar.NumNonterminals(), "nonterminal", "first() and follow()")}
		}
		nullable := doc.Text("no")
		if t.Nullable.Has(a) {
			nullable = doc.Text("yes")
		}
		table.Rows = append(table.Rows, []doc.Line{t.Grammar.Show().Symbol(a), nullable,
			t.ShowSet(t.First[a], t.Epsilon && t.Nullable.Has(a)), t.ShowSet(t.Follow[a], false)})
	}
	return doc.Doc{table}
}

// Explain works the sets out as by hand: through the rules in order, round
// after round, until a round adds nothing.
func (t SetTable) Explain(ctx context.Context) (doc.Doc, error) {
	g := t.Grammar
	nullable := doc.Doc{doc.Heading(doc.Text("Nullable")), doc.Say("No rule has an empty body, so nothing is nullable.")}
	if members := t.Nullable.Members(); len(members) > 0 {
		nullable = doc.Doc{nullable[0], doc.Say("A nonterminal is nullable if one of its bodies holds only nullable symbols."),
			doc.Indent{t.Nullable.Rounds("is nullable")}}
		if t.Epsilon {
			nullable = append(nullable, doc.Say("So ε goes into FIRST of %s.", doc.And(g.Show().Each(members))))
		}
	}
	steps := append(doc.Steps{nullable}, newWorking(ctx, t.Sets).steps()...)
	return doc.Doc{append(steps, append(doc.Doc{doc.Heading(doc.Text("Result"))}, t.Doc()...))}, ctx.Err()
}

// working is the sets part of the way to their fixed point.
type working struct {
	Sets
	ctx  context.Context
	rows [][]doc.Line
	room int
}

func newWorking(ctx context.Context, s *Sets) *working {
	w := &working{Sets: *s, ctx: ctx, room: limit.PrintedRows.Max}
	count, width := s.Grammar.NumNonterminals(), s.Grammar.NumTerminals()+1
	w.First, w.Follow = bitset.Many(count, width), bitset.Many(count, width)
	return w
}

func (w *working) steps() doc.Steps {
	g := w.Grammar
	steps := w.rounds("FIRST", w.firstFrom,
		"A rule gives its head the terminals that can start its body, looking past nullable symbols.")
	if !g.OwnsEnd() {
		end := w.NewSet()
		end.Add(g.End().Index())
		w.gain("FOLLOW", w.Follow, g.Start(), end, nil, func() doc.Line { return doc.Text("the start symbol") })
	}
	steps = append(steps, w.rounds("FOLLOW", w.followFrom,
		"In A -> α B β, FOLLOW(B) gets the terminals of FIRST(β), and FOLLOW(A) too if β is empty or nullable.")...)
	if w.room <= 0 {
		steps = append(steps, doc.Doc{doc.Say("The working is cut here, at the %s limit.", doc.Text(limit.PrintedRows.Name))})
	}
	return steps
}

func (w *working) rounds(name string, apply func(rule int), method string) doc.Steps {
	var steps doc.Steps
	for round := 1; w.room > 0; round++ {
		for i := 0; i < len(w.Grammar.Rules()) && w.room > 0 && w.ctx.Err() == nil; i++ {
			apply(i)
		}
		step := doc.Doc{doc.Heading(doc.F("%s, round %s", doc.Text(name), doc.Int(round)))}
		if len(w.rows) == 0 {
			return append(steps, append(step, doc.Say("Nothing is added, so the sets are complete.")))
		}
		if round == 1 {
			step = append(step, doc.Say(method))
		}
		steps, w.rows = append(steps, append(step, doc.Indent{doc.Table{Rows: w.rows}})), nil
	}
	return steps
}

func (w *working) gain(name string, sets []bitset.Set, a grammar.Symbol, from bitset.Set, rule *grammar.Rule, why func() doc.Line) {
	fresh := slices.Clone(from)
	for i := range sets[a].All() {
		fresh.Remove(i)
	}
	if !sets[a].Union(fresh) {
		return
	}
	show := w.Grammar.Show()
	var by doc.Line
	if rule != nil {
		by = show.Rule(*rule)
	}
	w.room--
	w.rows = append(w.rows, []doc.Line{by, doc.F("%s(%s) gains %s", doc.Text(name), show.Symbol(a), w.ShowSet(fresh, false)), why()})
}

// first returns FIRST of one symbol so far, and how to cite it.
func (w *working) first(x grammar.Symbol, passed []grammar.Symbol) (bitset.Set, func() doc.Line) {
	set := w.NewSet()
	w.AddFirst(set, []grammar.Symbol{x})
	return set, func() doc.Line {
		var parts []doc.Line
		if !x.IsTerminal() {
			parts = append(parts, doc.F("from FIRST(%s)", w.Grammar.Show().Symbol(x)))
		}
		return doc.Commas(append(parts, w.past(passed)...))
	}
}

func (w *working) past(passed []grammar.Symbol) []doc.Line {
	if len(passed) == 0 {
		return nil
	}
	return []doc.Line{doc.F("past nullable %s", w.Grammar.Show().Form(passed))}
}

func (w *working) firstFrom(rule int) {
	r := w.Grammar.Rule(rule)
	for at, x := range w.Nullable.leading(r.Body) {
		set, why := w.first(x, r.Body[:at])
		w.gain("FIRST", w.First, r.Head, set, &r, why)
	}
}

func (w *working) followFrom(rule int) {
	r := w.Grammar.Rule(rule)
	for at, b := range r.Body {
		if b.IsTerminal() || w.ctx.Err() != nil {
			continue
		}
		rest := r.Body[at+1:]
		for k, x := range w.Nullable.leading(rest) {
			set, why := w.first(x, rest[:k])
			w.gain("FOLLOW", w.Follow, b, set, &r, why)
		}
		if w.Nullable.All(rest) {
			w.gain("FOLLOW", w.Follow, b, w.Follow[r.Head], &r, func() doc.Line {
				return doc.Commas(append([]doc.Line{doc.F("from FOLLOW(%s)", w.Grammar.Show().Symbol(r.Head))}, w.past(rest)...))
			})
		}
	}
}
