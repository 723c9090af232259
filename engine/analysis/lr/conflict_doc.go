package lr

import (
	"slices"
	"strconv"

	"grepl/engine/display"
)

// Items writes the items that clash, each after its action.
func (c Conflict) Items() [][]display.Line {
	t, rules := c.Table, c.Rules()
	var rows [][]display.Line
	for _, item := range t.closure(&t.states[c.State], nil) {
		d := t.dots[item]
		switch {
		case item == acceptItem && c.Terminal == t.g.End():
			rows = append(rows, []display.Line{display.Text("accept"), t.showItem(item)})
		case d.end && slices.Contains(rules, int(d.rule)):
			rows = append(rows, []display.Line{display.Text("reduce by " + strconv.Itoa(int(d.rule)+1)), t.showItem(item)})
		case !d.end && d.next == c.Terminal && c.Kind() == ShiftReduce:
			rows = append(rows, []display.Line{display.Text("shift"), t.showItem(item)})
		}
	}
	return rows
}

// ItemsDoc shows where the conflict is, and the items that clash.
func (c Conflict) ItemsDoc() display.Doc {
	const most = 10
	g, rows := c.Table.g, c.Items()
	if len(rows) > most {
		rows = append(rows[:most], []display.Line{display.Mark("…"), display.F("and %s more", display.Int(len(rows)-most))})
	}
	where := display.Say("State %s has a %s conflict on %s:", display.Text(strconv.Itoa(c.State)), display.Text(c.Kind()), g.ShowLookahead(c.Terminal))
	return display.Doc{where, display.Indent{display.Table{Rows: rows}}}
}

// Doc shows the conflict, and an input that reaches it.
func (c Conflict) Doc() display.Doc {
	g, d := c.Table.g, c.ItemsDoc()
	if read, ok := c.Table.shortest().String(c.stack()...); ok {
		words := append(g.Show().Each(read), display.Mark("•"), g.ShowLookahead(c.Terminal))
		input := display.F("Input that reaches it: %s", display.Join(words, display.Text(" ")))
		d = append(d, display.Indent{display.Lines{input}})
	}
	return d
}
