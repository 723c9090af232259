package trace

import (
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
)

func (s span) line(*Trace) display.Line {
	return display.F("tokens %s to %s", display.Int(s.from+1), display.Int(s.from+s.length))
}

func (noStart) line(t *Trace) display.Line {
	return display.F("%s is not in the top cell", t.symbol(t.Grammar.Start()))
}

func (c topCell) line(t *Trace) display.Line {
	if c.hasStart {
		return display.F("Accepted: %s is in the top cell.", t.symbol(t.Grammar.Start()))
	}
	return display.F("%s: %s.", display.Bad("Rejected"), noStart{}.line(t))
}

func (t *Trace) noteConversion() {
	t.Notes = append(t.Notes, "CYK needs Chomsky normal form, so it runs on "+advice.ToCNF.String()+"; the rules and the tree are that grammar's")
}

func (c *triangle) draw(converted bool) display.Doc {
	const widest = 40   // tokens
	const longest = 100 // rules, past which the conversion would bury the triangle
	g, n := c.Grammar, c.n
	var d display.Doc
	if converted && len(g.Rules()) < longest {
		d = display.Doc{display.Say("In Chomsky normal form:"), display.Indent{g.Show().Grammar(g)}}
	}
	if n == 0 || n > widest {
		return append(d, display.Say("The triangle is drawn for inputs of 1 to %s tokens.", display.Int(widest)))
	}
	table := display.Table{Head: display.Headings("Length"), Keys: 1, Panels: true}
	for i := range n {
		table.Head = append(table.Head, c.token(i))
	}
	for length := n; length > 0; length-- {
		row := append([]display.Line{display.Int(length)}, make([]display.Line, n)...)
		for from := 0; from+length <= n; from++ {
			var members []display.Line
			for a := range c.at(span{from, length}).All() {
				members = append(members, g.Show().Symbol(grammar.Symbol(a)))
			}
			row[from+1] = display.Commas(members)
			if members == nil {
				row[from+1] = display.Dim("-")
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return append(d, display.Say("A cell holds what derives that many tokens, starting at its column."), table)
}
