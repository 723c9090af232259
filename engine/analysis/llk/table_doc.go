package llk

import (
	"cmp"
	"iter"
	"slices"
	"strconv"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
)

// Past these sizes nobody reads a table, or one more conflict.
const (
	printedCells     = 5_000
	printedConflicts = 10
)

// show writes a word's terminals with spaces between, or ε.
func (w Word) show(g *grammar.Grammar) display.Line {
	if w == "" {
		return display.Mark(grammar.Epsilon)
	}
	return display.Join(display.Each(w.Symbols(g), g.ShowLookahead), display.Text(" "))
}

// ShowEach writes the words one by one.
func ShowEach(g *grammar.Grammar, words []Word) []display.Line {
	return display.Each(words, func(w Word) display.Line { return w.show(g) })
}

// ShowFollow writes what follows a row's nonterminal, leaving out the end of a long set.
func (t *Table) ShowFollow(r *Row) display.Line {
	const most = 6
	return display.Set(ShowSome(t.Grammar, r.follow.words(), most))
}

// ShowSome writes the first few words, and a mark if there are more.
func ShowSome(g *grammar.Grammar, words iter.Seq[Word], most int) (shown []display.Line) {
	for w := range words {
		if len(shown) == most {
			return append(shown, display.Mark("…"))
		}
		shown = append(shown, w.show(g))
	}
	return shown
}

// Class names what the grammar is, or fails to be.
func (t *Table) Class() display.Line {
	name := t.name()
	switch {
	case !t.OK():
		return display.Bad("not " + name.String())
	case t.K == 1: // where the two classes are the same
		return name
	case t.Strong():
		return display.F("%s, and strong %s", name, name)
	}
	return display.F("%s, but not strong %s", name, name)
}

func (t *Table) name() display.Line { return display.Text("LL(" + strconv.Itoa(t.K) + ")") }

// Doc shows the table, the verdict and its reasons.
func (t *Table) Doc() display.Doc {
	switch {
	case t.Strong():
		return append(t.grid(t.strong, false), display.Say("No cell holds two rules: the grammar is %s.", t.Class()))
	case t.OK():
		return t.fullDoc()
	}
	d := append(t.grid(t.strong, false), display.Say("The grammar is %s: %s.", t.Class(), display.Count(len(t.Conflicts), "conflict")))
	if spared := len(t.strongConflicts) - len(t.Conflicts); spared > 0 {
		d = append(d, display.Say("That leaves out %s of the strong table, where knowing what follows the nonterminal settles the choice.", display.Count(spared, "crowded cell")))
	}
	for _, c := range t.Conflicts[:min(len(t.Conflicts), printedConflicts)] {
		d = append(d, c.Doc()...)
	}
	if len(t.Conflicts) > printedConflicts {
		d = append(d, display.Say("The other %s are in %s.", display.Int(len(t.Conflicts)-printedConflicts), display.Code(advice.Conflicts.String())))
	}
	reduced, _ := analysis.Reduced(t.Grammar)
	if found := analysis.LeftRecursion(reduced); len(found) > 0 {
		d = append(d, display.Say("No k will do, as %s is left-recursive. Try %s.",
			reduced.Show().Symbol(found[0].Nonterminal), display.Code(advice.RemoveLeftRecursion.String())))
	}
	return d
}

// fullDoc is for a grammar that needs the full table.
func (t *Table) fullDoc() display.Doc {
	rows := slices.Clone(t.full)
	slices.SortStableFunc(rows, func(r, s *Row) int { return cmp.Compare(r.Nonterminal, s.Nonterminal) })
	c := t.strongConflicts[0]
	a := t.Grammar.Show().Symbol(c.Row.Nonterminal)
	return append(t.grid(rows, true),
		display.Say("No cell holds two rules: the grammar is %s.", t.Class()),
		display.Say("The strong table has just one row for %s, so its %s holds:", a, c.Name()),
		display.Indent{c.reasons()})
}

// grid writes the rules in their cells where they fit across a page, and otherwise their numbers, under a key.
func (t *Table) grid(rows []*Row, withFollow bool) display.Doc {
	g := t.Grammar
	if t.columns == nil {
		return display.Doc{display.Say("The table is empty, as the grammar has no sentence.")}
	}
	if t.columns.count() > printedCells/len(rows) {
		return display.Doc{display.Say("The %s table has over %s, too many to print.", t.name(), display.Count(printedCells, "cell"))}
	}
	return display.Doc{analysis.Grid(g, func(write analysis.CellWriter) display.Table {
		return t.gridOf(rows, slices.Collect(t.columns.words()), withFollow, write)
	})}
}

func (t *Table) gridOf(rows []*Row, columns []Word, withFollow bool, write analysis.CellWriter) display.Table {
	keys := []display.Line{nil}
	if withFollow {
		keys = append(keys, display.Text("Followed by"))
	}
	table := display.Table{Head: append(keys, ShowEach(t.Grammar, columns)...), Keys: len(keys), Panels: true}
	for _, row := range rows {
		cells := []display.Line{t.Grammar.Show().Symbol(row.Nonterminal)}
		if withFollow {
			cells = append(cells, t.ShowFollow(row))
		}
		for _, w := range columns {
			cells = append(cells, write(row.Cell(w)))
		}
		table.Rows = append(table.Rows, cells)
	}
	return table
}

// Name writes the cell as M[A, a b].
func (c Conflict) Name() display.Line {
	g := c.Table.Grammar
	return display.F("M[%s, %s]", g.Show().Symbol(c.Row.Nonterminal), c.Lookahead.show(g))
}

// Doc shows a sentential form in which the parser cannot choose, and the rules that clash.
func (c Conflict) Doc() display.Doc {
	const longest = 40 // symbols of a form that are worth reading
	g := c.Table.Grammar
	before, after := c.Table.context(c.Row)
	if read, ok := analysis.FindShortest(g).String(before...); ok {
		before = read
	}
	a := c.Row.Nonterminal
	where := display.F("where %s is followed by %s", g.Show().Symbol(a), c.Table.ShowFollow(c.Row))
	if c.Row.above == nil {
		where = display.Text("at the start")
	} else if len(before)+len(after) < longest {
		where = display.F("in the form %s", g.Show().Form(slices.Concat(before, []grammar.Symbol{a}, after)))
	}
	return display.Doc{display.Say("%s has a conflict %s:", c.Name(), where), display.Indent{c.reasons()}}
}

// reasons lists the rules of the cell, each with the part of the lookahead that its body can give.
func (c Conflict) reasons() display.Table {
	const most = 8
	g := c.Table.Grammar
	var table display.Table
	for k, rule := range c.Rules() {
		if k == most {
			table.Rows = append(table.Rows, []display.Line{display.Mark("…"), display.F("and %s more", display.Int(len(c.Rules())-most)), nil})
			break
		}
		own := c.Table.share(c.Row, rule, c.Lookahead)
		why := display.F("can start with %s", own.show(g))
		if own != c.Lookahead {
			why = display.F("gives %s, and %s can follow", own.show(g), c.Lookahead[len(own):].show(g))
		}
		table.Rows = append(table.Rows, []display.Line{analysis.RuleLabel(rule), g.ShowRule(rule), why})
	}
	return table
}
