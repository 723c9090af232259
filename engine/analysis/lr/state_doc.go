package lr

import (
	"slices"
	"strconv"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

// A State is one item set of a table.
type State struct {
	Table  *Table
	Number int
}

// startName is that of the added start symbol.
func (t *Table) startName() display.Line {
	for name := t.g.Name(t.g.Start()) + "'"; ; name += "'" {
		if _, taken := t.g.Lookup(name); !taken {
			return display.Line{grammar.Spell(name, false)}
		}
	}
}

func (t *Table) showItem(item int32) display.Line {
	rule, show := int(t.dots[item].rule), t.g.Show()
	head, body := t.startName(), t.body(rule)
	if rule < len(t.g.Rules()) {
		head = show.Symbol(t.g.Rule(rule).Head)
	}
	return show.Item(head, body, t.read(item))
}

// Items writes the state's items, the kernel first. Lookaheads are shown on all
// in LR(1), and in LALR(1) on those that reduce.
func (s State) Items() []display.Line { return s.items(withClosure) }

// An extent says which of a state's items are written.
type extent int

const (
	withClosure extent = iota
	kernelOnly         // and the items of empty rules, which reduce
)

func (s State) items(which extent) []display.Line {
	t, own := s.Table, &s.Table.states[s.Number]
	var lines []display.Line
	for i, item := range t.closure(own, nil) {
		if which == kernelOnly && i >= len(own.kernel) && !t.dots[item].end {
			continue
		}
		line := t.showItem(item)
		at := slices.IndexFunc(own.reductions, func(r reduction) bool { return t.dots[item].end && r.rule == int(t.dots[item].rule) })
		if t.canonical {
			line = display.F("%s  %s", line, t.sets.ShowSet(t.lookahead(own, i, item), false))
		} else if t.Kind == LALR && at >= 0 {
			line = display.F("%s  %s", line, t.sets.ShowSet(own.reductions[at].on, false))
		}
		lines = append(lines, line)
	}
	return lines
}

func (s State) title() display.Line { return display.Bold("State " + strconv.Itoa(s.Number)) }

// Doc shows the state.
func (s State) Doc() display.Doc {
	var moves []display.Line
	for _, tr := range s.Table.states[s.Number].transitions {
		moves = append(moves, display.F("%s to %s", s.Table.g.Show().Symbol(tr.symbol), display.Text(strconv.Itoa(int(tr.to)))))
	}
	title := s.title()
	if moves != nil {
		title = display.F("%s: on %s", title, display.Join(moves, display.Text("; ")))
	}
	return display.Doc{display.Lines{title}, display.Indent{display.Lines(s.Items())}}
}

// Kernel writes the items that tell a state from the others, without its number.
func (s State) Kernel() display.Line {
	return display.And(s.Items()[:len(s.Table.states[s.Number].kernel)])
}
