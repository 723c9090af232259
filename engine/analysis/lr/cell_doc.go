package lr

import (
	"grepl/engine/display"
	"grepl/engine/grammar"
)

// Settles names the items that decide the state's cell for a symbol, or says why none fills it.
func (s State) Settles(x grammar.Symbol) display.Line {
	t, own := s.Table, &s.Table.states[s.Number]
	items := t.closure(own, nil)
	isEmpty := x.IsTerminal() && len(t.Actions(s.Number, x)) == 0
	var reasons []display.Line
	if shift := s.whyShifted(x, items, isEmpty); shift != nil {
		reasons = append(reasons, shift)
	}
	for _, r := range own.reductions {
		if x.IsTerminal() && (isEmpty || r.on.Has(x.Index())) {
			reasons = append(reasons, display.F("%s reduces on %s", t.showItem(t.completeItem(r.rule, items)), t.showLookaheads(r)))
		}
	}
	return display.Join(reasons, display.Text("; "))
}

// whyShifted says which item reads x, or that none does. It gives nil if the state's reductions say all.
func (s State) whyShifted(x grammar.Symbol, items []int32, isEmpty bool) display.Line {
	t, own := s.Table, &s.Table.states[s.Number]
	name, dot := t.g.Show().Symbol(x), display.Mark("•")
	if x.IsTerminal() {
		name = t.g.ShowLookahead(x)
	}
	before := t.itemsBefore(x, items)
	mightShift := len(own.transitions) > 0 && x != t.g.End()
	switch {
	case s.Number == acceptState && x == t.g.End():
		return display.F("%s accepts on %s", t.showItem(acceptItem), name)
	case len(before) > 0 && own.find(x) < 0:
		return display.F("%s has %s before %s, but precedence takes that shift away", t.showItem(before[0]), dot, name)
	case len(before) > 0:
		return display.F("%s has %s before %s", t.showItem(before[0]), dot, name)
	case !x.IsTerminal() || len(own.reductions) == 0 || isEmpty && mightShift:
		return display.F("no item of its state, which has %s, has %s before %s", s.Kernel(), dot, name)
	}
	return nil
}

func (t *Table) showLookaheads(r reduction) display.Line {
	switch {
	case t.Resolved > 0:
		return display.F("%s, once precedence is applied", t.sets.ShowSet(r.on, false))
	case t.Kind == LR0:
		return display.Text("every terminal")
	case t.Kind == SLR:
		return display.F("FOLLOW(%s) = %s", t.g.Show().Symbol(t.g.Rule(r.rule).Head), t.sets.ShowSet(r.on, false))
	}
	return display.F("its lookaheads %s", t.sets.ShowSet(r.on, false))
}
