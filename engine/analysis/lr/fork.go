// A search for a sentence that both actions of a conflict lead to, after Isradisaikul and Myers,
// "Finding counterexamples from parsing conflicts" (2015).
//
// Two parsers start in the conflict's state, and each takes one action. From then on they shift the same
// symbols, nonterminals too, and each reduces as it likes. What lay on the stack before is chosen only when a
// reduction needs it, and is the same for both. If their stacks become equal, the sentence has two trees.
// Ambiguity is undecidable, so the search need not end, and is given so much work.

package lr

import (
	"container/heap"
	"context"
	"encoding/binary"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/internal/bitset"
)

// A fork is the two parsers at one moment.
type fork struct {
	stacks       [2][]int32 // of states, from the same lowest one
	shared       []int32    // the stack at the conflict, from that state too
	next         bitset.Set // the tokens that the reductions since the last shift allow; nil for any
	turn         int        // the first parser does all its reductions, and then the second
	shifted      bool       // the conflict's token has been read
	commonShifts int        // how many symbols both have shifted since then, with no reduction between

	before *fork
	step   step
	cost   int
	rank   int // the cost, with a guess at what is to come
	number int // which breaks ties
}

// A step is a shift of a symbol, or a reduction, by one parser or by both.
type step struct {
	side   int
	rule   int // noRule for a shift
	symbol grammar.Symbol
}

const (
	bothSides = 2
	noRule    = -1
)

// The costs only order the search. It tries one context well before the next, and favours few new rules.
const (
	contextCost = 8 // for each symbol before the conflict
	symbolCost  = 2 // for each after it
	openingCost = 2 // for a symbol that starts a rule
	emptyCost   = 1 // for an ε-rule, which could otherwise be reduced for ever
)

func (f *fork) top(side int) int32 { return f.stacks[side][len(f.stacks[side])-1] }

func (f *fork) isMerged() bool { return slices.Equal(f.stacks[0], f.stacks[1]) }

// sidesThatMayReduce keeps equal stacks equal, and gives the first parser no turn once the second has had one.
func (f *fork) sidesThatMayReduce() []int {
	switch {
	case f.isMerged():
		return []int{bothSides}
	case f.turn == 0:
		return []int{0, 1}
	}
	return []int{1}
}

type forkSearch struct {
	*Table
	*links
	conflict Conflict
	leads    map[grammar.Symbol]int // for each nonterminal that can start with the token, the rule by which it does
	queue    forkQueue
	seen     map[string]bool
	key      []byte
	made     int
	deepest  int
	wasCut   bool // some stack grew too deep
	// alike is the first fork in which both parsers have read the conflict's token.
	alike *fork
}

// spareDepth is how far a stack may grow beyond the longest rule. It keeps the memory in proportion to the forks.
const spareDepth = 24

// searchForks starts with two actions, of which only the first may be other than a reduction.
// With the same action twice, it finds a sentence that needs that action.
func (c Conflict) searchForks(actions [2]Action) *forkSearch {
	t := c.Table
	s := &forkSearch{Table: t, links: t.links(), conflict: c, leads: t.leadsTo(c.Terminal), seen: map[string]bool{}}
	s.deepest = spareDepth + slices.Max(s.longestRead)
	stack := []int32{int32(c.State)}
	start := &fork{stacks: [2][]int32{stack, stack}, shared: stack, next: t.sets.NewSet()}
	start.next.Add(c.Terminal.Index())
	first, second := actions[0], actions[1]
	switch {
	case second.Move != Reduce:
		s.shift(start)
	case first == second:
		s.reduce(start, bothSides, first.Target, s.offer)
	case first.Move != Reduce:
		s.reduce(start, 1, second.Target, s.offer)
	default:
		s.reduce(start, 0, first.Target, func(f *fork) {
			s.reduce(f, 1, second.Target, func(f *fork) {
				f.turn = 0
				s.offer(f)
			})
		})
	}
	return s
}

// run goes on until so many forks have been made. It gives one whose stacks are equal, or nil.
func (s *forkSearch) run(ctx context.Context, forks int) *fork {
	for len(s.queue) > 0 && s.made < forks && ctx.Err() == nil {
		f := heap.Pop(&s.queue).(*fork)
		if f.shifted && s.alike == nil {
			s.alike = f
		}
		if f.shifted && f.isMerged() {
			return f
		}
		for _, side := range f.sidesThatMayReduce() {
			for _, r := range s.states[f.top(side%bothSides)].reductions {
				if !s.isSameNode(f, r.rule) {
					s.reduce(f, side, r.rule, s.offer)
				}
			}
		}
		s.shift(f)
	}
	return nil
}

// isSameNode reports whether both parsers would have to make a reduction, of the same symbols. They can shift its head instead.
func (s *forkSearch) isSameNode(f *fork, rule int) bool {
	return f.commonShifts > 0 && f.top(0) == f.top(1) && !s.hasConflict[f.top(0)] && len(s.g.Rule(rule).Body) <= f.commonShifts
}

// reduce yields a fork for each stack that could lie under the rule's body.
func (s *forkSearch) reduce(f *fork, side, rule int, yield func(*fork)) {
	own := side % bothSides // for both sides, the first stands for the two
	reductions := s.states[f.top(own)].reductions
	next := reductions[slices.IndexFunc(reductions, func(r reduction) bool { return r.rule == rule })].on
	if f.next != nil {
		if !f.next.Meets(next) {
			return
		}
		common := s.sets.NewSet()
		common.UnionOfCommon(f.next, next)
		next = common
	}
	r := s.g.Rule(rule)
	lacking := max(0, len(r.Body)+1-len(f.stacks[own]))
	s.eachPathTo(f.shared[0], lacking, func(under []int32) {
		s.made++
		after := *f
		after.before, after.step, after.next, after.turn = f, step{side: side, rule: rule}, next, own
		after.commonShifts = 0
		if len(r.Body) == 0 {
			after.cost += emptyCost
		}
		if lacking > 0 {
			after.shared = slices.Concat(under, f.shared)
			after.stacks = [2][]int32{slices.Concat(under, f.stacks[0]), slices.Concat(under, f.stacks[1])}
			after.cost += contextCost * (lacking + s.depth[under[0]] - s.depth[f.shared[0]])
		}
		rest := after.stacks[own][:len(after.stacks[own])-len(r.Body)]
		to := int32(s.Goto(int(rest[len(rest)-1]), r.Head))
		if !s.actsOn[to].Meets(next) {
			return
		}
		after.stacks[own] = append(slices.Clip(rest), to)
		if side == bothSides {
			after.stacks[1] = after.stacks[0]
		}
		yield(&after)
	})
}

// shift offers each symbol that both parsers can read.
func (s *forkSearch) shift(f *fork) {
	if f.top(0) == acceptState && f.top(1) == acceptState && !f.shifted && s.conflict.Terminal == s.g.End() {
		accepted := *f
		accepted.shifted = true
		s.offer(&accepted)
		return
	}
	for _, first := range s.states[f.top(0)].transitions {
		x := first.symbol
		if !s.mayCome(f, x) {
			continue
		}
		second := s.Goto(int(f.top(1)), x)
		if second < 0 {
			continue
		}
		s.made++
		after := &fork{shared: f.shared, shifted: true, before: f, step: step{bothSides, noRule, x}, cost: f.cost + symbolCost}
		if f.shifted {
			after.commonShifts = f.commonShifts + 1
		}
		for side, to := range []int32{first.to, int32(second)} {
			after.stacks[side] = append(slices.Clip(f.stacks[side]), to)
			if s.longestRead[to] == 1 {
				after.cost += openingCost
			}
		}
		s.offer(after)
	}
}

// mayCome reports whether a symbol can be next. The first must start with the conflict's own token.
func (s *forkSearch) mayCome(f *fork, x grammar.Symbol) bool {
	switch {
	case f.next == nil:
		return true
	case x.IsTerminal():
		return f.next.Has(x.Index())
	case f.shifted:
		return f.next.Meets(s.sets.First[x]) || s.sets.Nullable.Has(x)
	}
	_, leads := s.leads[x]
	return leads
}

// isExhausted reports whether every fork has been tried.
func (s *forkSearch) isExhausted() bool { return len(s.queue) == 0 && !s.wasCut }

func (s *forkSearch) offer(f *fork) {
	if max(len(f.stacks[0]), len(f.stacks[1])) > s.deepest {
		s.wasCut = true
		return
	}
	s.key = f.appendKey(s.key[:0])
	if s.seen[string(s.key)] {
		return
	}
	s.seen[string(s.key)] = true
	f.rank = f.cost + symbolCost*max(s.leastRest[f.top(0)], s.leastRest[f.top(1)])
	f.number = len(s.seen)
	heap.Push(&s.queue, f)
}

// appendKey appends bytes that are the same for two forks only if the same steps can follow.
func (f *fork) appendKey(key []byte) []byte {
	phase := f.turn
	if f.shifted {
		phase += bothSides
	}
	for _, number := range []int{phase, f.commonShifts, len(f.stacks[0])} {
		key = binary.AppendUvarint(key, uint64(number))
	}
	for _, stack := range f.stacks {
		for _, state := range stack {
			key = binary.LittleEndian.AppendUint32(key, uint32(state))
		}
	}
	for _, word := range f.next {
		key = binary.LittleEndian.AppendUint64(key, word)
	}
	return key
}
