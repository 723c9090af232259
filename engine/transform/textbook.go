package transform

import "grepl/engine/doc"

// textbook is Paull's algorithm, as in the Dragon Book (Algorithm 4.19):
//
//	for i := 1 to n
//		for j := 1 to i-1
//			replace each Ai -> Aj γ by Ai -> δ γ, for every Aj -> δ
//		remove the direct left recursion of Ai
//
// After turn i, no rule of Ai starts with an Aj for j ≤ i. The result can be
// exponentially larger than the input. Only pairs that are wanted are substituted.
func (e *editor) textbook(order []symbol, noEpsilon bool, wanted func(ai, aj symbol) bool) {
	loop := newLoop(e, order, wanted)
	for i, ai := range order {
		for j := range loop.busyTurns(i) {
			e.substitute(ai, order[j], false, loop.turn(i, j))
		}
		if !e.removeDirect(ai, "", noEpsilon, loop.turn(i, i)) {
			loop.idle(i, i, i+1)
		}
		if e.err != nil {
			return
		}
	}
}

// A loop finds the turns of the inner loop that have work, without visiting the
// others, and tells of those in the worked solution.
type loop struct {
	*editor
	sequence []symbol
	rank     map[symbol]int
	wanted   func(ai, aj symbol) bool
}

func newLoop(e *editor, order []symbol, wanted func(ai, aj symbol) bool) loop {
	l := loop{e, order, make(map[symbol]int, len(order)), wanted}
	for i, a := range order {
		l.rank[a] = i
	}
	show := e.show()
	e.remark(func() doc.Doc {
		names := show.Each(order[:min(len(order), shownBodies)])
		if len(order) > shownBodies {
			names = append(names, doc.Mark("…"))
		}
		return doc.Doc{doc.Say("Order: %s. At turn i, each earlier nonterminal j that starts a rule is replaced by its alternatives; then the direct recursion is removed.", doc.Commas(names))}
	})
	return l
}

// busyTurns yields each j < i, in order, for which a rule of Ai then starts with Aj.
func (l loop) busyTurns(i int) func(yield func(int) bool) {
	return func(yield func(int) bool) {
		for from := 0; from < i && l.charge(len(l.alts[l.sequence[i]])); {
			next := i
			for _, b := range l.alts[l.sequence[i]] {
				if len(b) == 0 {
					continue
				}
				if j, ok := l.rank[b[0]]; ok && from <= j && j < next && l.wanted(l.sequence[i], b[0]) {
					next = j
				}
			}
			if l.idle(i, from, next); next == i || !yield(next) {
				return
			}
			from = next + 1
		}
	}
}

// turn names a turn: "i = 2 (A), j = 1 (S)". With j = i it is the outer loop's own.
func (l loop) turn(i, j int) func() doc.Line {
	show := l.show()
	return func() doc.Line {
		line := doc.F("i = %s (%s)", doc.Int(i+1), show.Symbol(l.sequence[i]))
		if j < i {
			line = doc.F("%s, j = %s (%s)", line, doc.Int(j+1), show.Symbol(l.sequence[j]))
		}
		return line
	}
}

// idle remarks that the turns from one j up to another had nothing to do.
func (l loop) idle(i, from, to int) {
	if from == to || l.quiet {
		return
	}
	show, alts := l.show(), l.alts[l.sequence[i]]
	l.remark(func() doc.Doc {
		ai := show.Symbol(l.sequence[i])
		if from == i {
			return doc.Doc{doc.Lines{doc.F("%s: no direct left recursion; nothing to do.", l.turn(i, i)())}}
		}
		if to-from > 4 {
			return doc.Doc{doc.Lines{doc.F("%s, j = %s to %s: nothing to do.", l.turn(i, i)(), doc.Int(from+1), doc.Int(to))}}
		}
		var lines doc.Lines
		for j := from; j < to; j++ {
			reason := doc.F("no rule of %s starts with %s", ai, show.Symbol(l.sequence[j]))
			if starting, _ := filter(alts, startsWith(l.sequence[j])); len(starting) > 0 {
				reason = doc.F("%s does not lead back to %s", show.Symbol(l.sequence[j]), ai)
			}
			lines = append(lines, doc.F("%s: %s; nothing to do.", l.turn(i, j)(), reason))
		}
		return doc.Doc{lines}
	})
}
