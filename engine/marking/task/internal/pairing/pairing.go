// Package pairing holds a student's LR table against the true one, whatever its states are
// called and however its rules are numbered.
//
// The first states are paired, and each pair's moves suggest more pairs. A right table is so
// paired exactly. In a wrong one, a suggestion is taken first where the two rows look alike,
// so that one wrong cell does not drag its neighbours with it.
package pairing

import (
	"cmp"
	"maps"
	"slices"
)

// None stands for no state, or no rule.
const None = -1

// A Cell is what a table has for a state and a symbol.
type Cell struct {
	To      []int // states; a true cell has at most one
	Reduces []int // in the true table, rules; in a student's, their own numbers
	Accepts bool
}

// IsEmpty reports whether the cell is an error entry.
func (c Cell) IsEmpty() bool { return len(c.To)+len(c.Reduces) == 0 && !c.Accepts }

// A Table has a row for each state, the start first, with the same columns in both tables.
type Table [][]Cell

// A Pairing gives each true state the student's, and each of the student's the true one, or None.
type Pairing struct{ Theirs, Ours []int }

// mostSearches bounds the looks through all of a student's rows, as each fault may cost one.
const mostSearches = 60

type pairer struct {
	Pairing
	truth, answer Table
	doubtful      [][2]int // suggested pairs whose rows differ
}

// States pairs the states of two tables, neither of which is empty.
func States(truth, answer Table) Pairing {
	p := &pairer{truth: truth, answer: answer}
	p.Theirs, p.Ours = slices.Repeat([]int{None}, len(truth)), slices.Repeat([]int{None}, len(answer))
	p.spread(0, 0)
	for searches := 0; len(p.doubtful) > 0; p.doubtful = p.doubtful[1:] {
		ours, theirs := p.doubtful[0][0], p.doubtful[0][1]
		if p.Theirs[ours] != None {
			continue
		}
		if theirs != None && p.Ours[theirs] != None {
			theirs = None
		}
		searches++
		if searches <= mostSearches {
			theirs = p.mostAlike(ours, theirs)
		}
		if theirs != None {
			p.spread(ours, theirs)
		}
	}
	p.exchangeWhereBetter()
	return p.Pairing
}

// exchangeWhereBetter lets two states trade rows if fewer cells are then wrong. A student who
// swaps two shifts has two wrong cells, and not two rows that are wrong from end to end.
func (p *pairer) exchangeWhereBetter() {
	const mostSuspects = 12 // a table with more is far from right, and each try looks at all of it
	suspects := p.suspects()
	if len(suspects) > mostSuspects {
		return
	}
	least := p.allDifferences()
	for i, a := range suspects {
		for _, b := range suspects[:i] {
			p.exchange(a, b)
			if n := p.allDifferences(); n < least {
				least = n
			} else {
				p.exchange(a, b)
			}
		}
	}
}

// suspects lists the paired states whose rows differ, and those that a wrong move should lead to, or does. The start is never one.
func (p *pairer) suspects() []int {
	isSuspect := map[int]bool{}
	for ours, theirs := range p.Theirs {
		if theirs == None {
			continue
		}
		if p.differences(ours, theirs) > 0 {
			isSuspect[ours] = true
		}
		for column, want := range p.truth[ours] {
			got := p.answer[theirs][column]
			if len(want.To) == 1 && len(got.To) == 1 && p.Theirs[want.To[0]] != got.To[0] {
				isSuspect[want.To[0]], isSuspect[p.Ours[got.To[0]]] = true, true
			}
		}
	}
	return slices.DeleteFunc(slices.Sorted(maps.Keys(isSuspect)), func(ours int) bool { return ours == None || ours == 0 || p.Theirs[ours] == None })
}

func (p *pairer) exchange(a, b int) {
	p.Theirs[a], p.Theirs[b] = p.Theirs[b], p.Theirs[a]
	p.Ours[p.Theirs[a]], p.Ours[p.Theirs[b]] = a, b
}

func (p *pairer) allDifferences() (n int) {
	for ours, theirs := range p.Theirs {
		if theirs != None {
			n += p.differences(ours, theirs)
		}
	}
	return n
}

// spread makes a pair, and all that follow from it beyond doubt.
func (p *pairer) spread(ours, theirs int) {
	p.Theirs[ours], p.Ours[theirs] = theirs, ours
	for queue := []int{ours}; len(queue) > 0; queue = queue[1:] {
		for column, cell := range p.truth[queue[0]] {
			if len(cell.To) == 0 || p.Theirs[cell.To[0]] != None {
				continue
			}
			ours, theirs := cell.To[0], None
			if to := p.answer[p.Theirs[queue[0]]][column].To; len(to) > 0 {
				theirs = to[0]
			}
			if theirs == None || p.Ours[theirs] != None || p.differences(ours, theirs) > 0 {
				p.doubtful = append(p.doubtful, [2]int{ours, theirs})
				continue
			}
			p.Theirs[ours], p.Ours[theirs] = theirs, ours
			queue = append(queue, ours)
		}
	}
}

// differences counts the cells in which two rows cannot agree, given the pairs so far.
func (p *pairer) differences(ours, theirs int) (n int) {
	for column, want := range p.truth[ours] {
		got := p.answer[theirs][column]
		switch {
		case len(want.To) != len(got.To), len(want.Reduces) != len(got.Reduces), want.Accepts != got.Accepts:
			n++
		case len(want.To) == 1 && p.Theirs[want.To[0]] != None && p.Theirs[want.To[0]] != got.To[0]:
			n++
		}
	}
	return n
}

// mostAlike finds the free row that is most like a true one. It keeps to the row that was
// suggested, unless another is a better match that no paired row leads to.
func (p *pairer) mostAlike(ours, suggested int) int {
	claimed := map[int]bool{}
	for _, pair := range p.doubtful {
		claimed[pair[1]] = claimed[pair[1]] || pair[0] != ours && p.Theirs[pair[0]] == None
	}
	filled := len(slices.DeleteFunc(slices.Clone(p.truth[ours]), Cell.IsEmpty))
	best, least := suggested, (filled+1)/2
	if suggested != None {
		least = p.differences(ours, suggested)
	}
	reached := p.ahead()
	for theirs := range p.answer {
		if p.Ours[theirs] != None || claimed[theirs] || reached[theirs] {
			continue
		}
		if n := p.differences(ours, theirs); n < least {
			best, least = theirs, n
		}
	}
	return best
}

// ahead marks the free rows that the doubtful suggestions lead on to, as those may yet find their pairs.
func (p *pairer) ahead() map[int]bool {
	reached := map[int]bool{}
	var todo []int
	for _, pair := range p.doubtful {
		if pair[1] != None && p.Theirs[pair[0]] == None && p.Ours[pair[1]] == None {
			todo = append(todo, pair[1])
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		for _, cell := range p.answer[todo[0]] {
			for _, to := range cell.To {
				if !reached[to] && p.Ours[to] == None {
					reached[to] = true
					todo = append(todo, to)
				}
			}
		}
	}
	return reached
}

// Numbers guesses which rule each of a student's numbers stands for: the one that most of
// its cells should hold. No two numbers get one rule.
func (p Pairing) Numbers(truth, answer Table) map[int]int {
	type guess struct{ number, rule int }
	votes := map[guess]int{}
	for ours, theirs := range p.Theirs {
		if theirs == None {
			continue
		}
		for column, want := range truth[ours] {
			for _, number := range answer[theirs][column].Reduces {
				for _, rule := range want.Reduces {
					votes[guess{number, rule}]++
				}
			}
		}
	}
	guesses := slices.Collect(maps.Keys(votes))
	slices.SortStableFunc(guesses, func(a, b guess) int {
		return cmp.Or(cmp.Compare(votes[b], votes[a]), cmp.Compare(a.number, b.number), cmp.Compare(a.rule, b.rule))
	})
	rules, taken := map[int]int{}, map[int]bool{}
	for _, g := range guesses {
		if _, known := rules[g.number]; !known && !taken[g.rule] {
			rules[g.number], taken[g.rule] = g.rule, true
		}
	}
	return rules
}
