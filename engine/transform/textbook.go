package transform

import "iter"

// textbook is Paull's algorithm, as in the Dragon Book (Algorithm 4.19):
//
//	arrange the nonterminals in some order A1, …, An
//	for i := 1 to n
//		for j := 1 to i-1
//			replace each Ai -> Aj γ by Ai -> δ γ, for every Aj -> δ
//		remove the direct left recursion of Ai
//
// After turn i, no rule of Ai starts with an Aj for j ≤ i. The result can be
// exponentially larger than the input. Only pairs that are wanted are substituted.
func (e *editor) textbook(order []symbol, noEpsilon bool, wanted func(ai, aj symbol) bool) {
	e.remark(orderRemark{order})
	loop := newLoop(e, order, wanted)
	for i, ai := range order {
		for j, aj := range loop.before(i) {
			e.substitute(ai, aj, false, loopPlace{order, i, j})
		}
		if e.isDirectlyRecursive(ai) {
			e.removeDirect(ai, "", noEpsilon, loopPlace{order, i, i})
		} else {
			e.remark(nothingDirect{loopPlace{order, i, i}})
		}
		if e.err != nil {
			return
		}
	}
}

func everyPair(ai, aj symbol) bool { return true }

// A loopPlace is one turn of the double loop, counted from 0. With j = i it is a turn of the outer loop.
type loopPlace struct {
	order []symbol
	i, j  int
}

// outsideLoop is the turn of a step that is taken on its own.
var outsideLoop loopPlace

type (
	orderRemark   struct{ order []symbol }
	nothingDirect struct{ turn loopPlace }
	// idleTurns are those of the inner loop, from turn.j up to end, that leave the alternatives of Ai as they are.
	idleTurns struct {
		turn loopPlace
		end  int
		alts []body
	}
)

// A loop skips the turns of the inner loop that have no work, so that a grammar
// of many nonterminals does not cost their square.
type loop struct {
	*editor
	sequence []symbol
	rank     map[symbol]int
	wanted   func(ai, aj symbol) bool
}

func newLoop(e *editor, order []symbol, wanted func(ai, aj symbol) bool) loop {
	rank := make(map[symbol]int, len(order))
	for i, a := range order {
		rank[a] = i
	}
	return loop{e, order, rank, wanted}
}

// before yields each j < i, in order, for which a rule of Ai then starts with Aj.
func (l loop) before(i int) iter.Seq2[int, symbol] {
	ai := l.sequence[i]
	return func(yield func(int, symbol) bool) {
		for from := 0; from < i && l.charge(len(l.alts[ai])); {
			j := l.nextBusy(i, from)
			if from < j {
				l.remark(idleTurns{loopPlace{l.sequence, i, from}, j, l.alts[ai]})
			}
			if j == i || !yield(j, l.sequence[j]) {
				return
			}
			from = j + 1
		}
	}
}

// nextBusy gives the least such j from some turn on, or else i.
func (l loop) nextBusy(i, from int) int {
	next := i
	for _, b := range l.alts[l.sequence[i]] {
		if len(b) == 0 {
			continue
		}
		if j, ranked := l.rank[b[0]]; ranked && from <= j && j < next && l.wanted(l.sequence[i], b[0]) {
			next = j
		}
	}
	return next
}
