package analysis

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
	"grepl/engine/grammar"
)

// Doc shows the first conflict, and names the others.
func (group Group) Doc() display.Doc {
	d := group[0].Doc()
	if len(group) > 1 {
		others := display.Each(group[1:], func(c Conflict) display.Line { return c.Table.Grammar.ShowLookahead(c.Terminal) })
		d = append(d, display.Indent{display.Say("The same rules clash on %s.", display.And(others))})
	}
	return d
}

// Doc shows the rules that clash, the cause, and two sentences that need different ones.
func (c Conflict) Doc() display.Doc {
	g := c.Table.Grammar
	lines := display.Lines{display.F("Cause: %s.", c.Cause())}
	if w, ok := c.Witness(); ok {
		lines = append(lines, w.Lines(g)...)
	} else {
		lines = append(lines, display.Text("No sentence needs two of these rules here."))
	}
	return display.Doc{display.Say("%s has a %s conflict:", c.Name(), display.Text(c.Kind())), display.Indent{c.ruleTable()}, display.Indent{lines}}
}

// ruleTable has each rule's reason beside it, or under it if there is no room.
func (c Conflict) ruleTable() display.Table {
	const most, room = 8, 70
	g, rules := c.Table.Grammar, c.Rules()
	var beside, under display.Table
	fits := true
	for _, i := range rules[:min(len(rules), most)] {
		rule, why := g.ShowRule(i), c.Table.Why(i, c.Terminal)
		beside.Rows = append(beside.Rows, []display.Line{RuleLabel(i), rule, why})
		under.Rows = append(under.Rows, []display.Line{RuleLabel(i), rule}, []display.Line{nil, display.F("since %s", why)})
		fits = fits && monospace.Width(rule.String()+why.String()) <= room
	}
	table := beside
	if !fits {
		table = under
	}
	if len(rules) > most {
		more := make([]display.Line, len(table.Rows[0]))
		more[0], more[1] = display.Mark("…"), display.F("and %s more", display.Int(len(rules)-most))
		table.Rows = append(table.Rows, more)
	}
	return table
}

// Lines shows each sentence, with a dot where the parser must choose.
func (w Witness) Lines(g *grammar.Grammar) display.Lines {
	if w.IsAmbiguity() {
		return display.Lines{display.F("Rules %s and %s both fit, so this has two trees: %s", display.Int(w.Rules[0]+1), display.Int(w.Rules[1]+1), w.Dotted(g, 0))}
	}
	return display.Lines{
		display.F("Rule %s is right in: %s", display.Int(w.Rules[0]+1), w.Dotted(g, 0)),
		display.F("Rule %s is right in: %s", display.Int(w.Rules[1]+1), w.Dotted(g, 1)),
	}
}

// Dotted writes one of the sentences, with a dot at the choice.
func (w Witness) Dotted(g *grammar.Grammar, side int) display.Line {
	words := slices.Insert(g.Show().Each(w.Sentences[side]), w.Read, display.Mark("•"))
	return display.Join(words, display.Text(" "))
}
