// Tidying what the search for an LL(1) grammar has made. It never removes a nonterminal of the user's that is still in use, and adds no conflict.

package transform

import (
	"slices"

	"grepl/engine/grammar"
)

func (e *editor) isNew(a symbol) bool { return int(a) >= e.from.NumNonterminals() && a != e.start }

// tidy inlines, merges and drops until none of those changes anything, and then names what is often repeated.
func (e *editor) tidy(roots []symbol) {
	for e.err == nil {
		steps := len(e.log)
		for _, a := range e.order() {
			e.inlineIfNeedless(a)
		}
		if !e.apart {
			e.mergeEqual()
		}
		e.dropStranded(roots)
		if len(e.log) == steps {
			break
		}
	}
	for e.err == nil && !e.apart {
		run := e.mostRepeatedRun()
		if run == nil {
			break
		}
		last := run[len(run)-1]
		e.extract(run, e.named(last, "", e.word(last)+"_rest"))
	}
}

// inlineIfNeedless takes out a new nonterminal that only adds a step to each derivation.
func (e *editor) inlineIfNeedless(a symbol) {
	if !e.alive[a] || !e.isNew(a) {
		return
	}
	own, users := e.alts[a], e.otherUsers(a)
	isUsedOnce := e.countUses(a, users) == 1
	isOnlyInUnitRule := isUsedOnce && holds(e.alts[users[0]], body{a})
	switch {
	case slices.ContainsFunc(own, mentions(a)):
		// A -> A' and A' -> x A' | ε become two equal nonterminals, which are then merged.
		if isOnlyInUnitRule && len(e.alts[users[0]]) == 1 {
			e.substitute(users[0], a, false, outsideLoop)
		}
	case isOnlyInUnitRule:
		e.inline(a)
	case len(own) == 1 && (isUsedOnce || len(own[0]) <= 1):
		e.inline(a)
	}
}

// countUses counts the places at which a stands in the bodies of some heads.
func (e *editor) countUses(a symbol, heads []symbol) (uses int) {
	for _, head := range heads {
		for _, x := range slices.Concat(e.alts[head]...) {
			if x == a {
				uses++
			}
		}
	}
	return uses
}

// mostRepeatedRun finds the run of nonterminals for which a name would save the most symbols, or nil if none would save enough.
// It looks at the runs that end a new body, or stand before a terminal there. Expanding the levels of an expression leaves many such.
func (e *editor) mostRepeatedRun() body {
	const leastSaving = 6
	var best body
	uses, most := map[uint64]int{}, leastSaving-1
	for _, a := range e.order() {
		for _, b := range e.alts[a] {
			if e.isOriginalRule(a, b) {
				continue
			}
			end := len(b)
			for at, x := range slices.Backward(b) {
				if x.IsTerminal() {
					end = at
					continue
				}
				run, key := b[at:end], grammar.Hash(0, b[at:end])
				uses[key]++
				if saving := uses[key]*(len(run)-1) - len(run) - 1; saving > most {
					best, most = run, saving
				}
			}
		}
	}
	return best
}

// isOriginalRule reports whether a had that body from the start.
func (e *editor) isOriginalRule(a symbol, b body) bool {
	hasBody := func(i int) bool { return slices.Equal(e.from.Rule(i).Body, b) }
	return int(a) < e.from.NumNonterminals() && slices.ContainsFunc(e.from.RulesOf(a), hasBody)
}
