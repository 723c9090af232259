package transform

import (
	"slices"

	"grepl/engine/analysis"
)

// leftCorner is the transform of R. C. Moore, "Removing left recursion from
// context-free grammars" (NAACL 2000), applied within each left-recursive
// component. A new nonterminal A_X derives what is left of an A once an X has
// been seen at its left edge:
//
//	A   -> β A_B   for each B -> β that does not start in the component
//	A_X -> γ A_B   for each B -> X γ that does
//	A_A -> ε
//
// Only the members that are used from outside need these rules, so the result
// is the size of the component times their number.
func (e *editor) leftCorner(noEpsilon bool) {
	corners := analysis.FindCorners(e.snapshot())
	components := analysis.Groups(corners.Components, corners.Recursive)
	if len(components) == 0 {
		e.remark(nothingRecursive)
	}
	used := e.usedFromOutside(corners)
	for _, members := range components {
		kept := slices.DeleteFunc(slices.Clone(members), func(a symbol) bool { return !used[a] })
		if len(kept) == 0 {
			kept = members[:1]
		}
		inside := func(x symbol) bool { return int(x) < len(used) && corners.Together(members[0], x) }
		for _, b := range members {
			e.groupAlternatives(b, inside, len(kept))
		}
		e.rewriteComponent(members, kept, inside, noEpsilon)
	}
}

// usedFromOutside marks each nonterminal that stands anywhere but at the left edge of a rule of its own component.
func (e *editor) usedFromOutside(corners *analysis.Corners) []bool {
	used := make([]bool, len(e.alts))
	used[e.start] = true
	for a, alts := range e.alts {
		for _, b := range alts {
			for at, x := range b {
				if !x.IsTerminal() && (at > 0 || !corners.Together(symbol(a), x)) {
					used[x] = true
				}
			}
		}
	}
	return used
}

type (
	// A groupStep names runs of a head's alternatives. Each new nonterminal stands for its bodies.
	groupStep struct {
		head   symbol
		groups []symbol
	}
	// A cornerStep rewrites the kept members of a component by the three schemes, and drops the others.
	cornerStep struct {
		members, kept []symbol
		tails         []cornerTails
	}
	// cornerTails are the nonterminals A_X of one A, by X. A_A is missing if it could derive only ε.
	cornerTails struct {
		head symbol
		of   map[symbol]symbol
	}
)

// groupAlternatives gives a name to each run of alternatives that would cost more to copy
// than to refer to: those that start with the same member, and those that start with none.
func (e *editor) groupAlternatives(b symbol, inside func(symbol) bool, copies int) {
	for prefix := range e.sharedPrefixes(b) {
		sharing := matching(e.alts[b], hasPrefix(prefix))
		if paysToFactor(prefix, len(sharing)) {
			e.factor(b, prefix, e.primed(b))
		}
	}
	s := groupStep{head: b}
	var alts []body
	for _, run := range runsOf(e.alts[b], inside) {
		rests := after(run.alts, len(run.prefix))
		if !paysToGroup(rests, copies) || holds(rests, empty) {
			alts = append(alts, run.alts...)
			continue
		}
		name := e.name(b) + "_rest"
		if len(run.prefix) == 0 {
			name = e.name(b) + "_base"
		}
		group := e.fresh(b, name)
		e.set(group, rests)
		alts = append(alts, slices.Concat(run.prefix, body{group}))
		s.groups = append(s.groups, group)
	}
	if s.groups != nil {
		e.set(b, alts)
		e.record(s)
	}
}

// A run is the alternatives that start with one member of the component, or with none.
type run struct {
	prefix body
	alts   []body
}

func runsOf(alts []body, inside func(symbol) bool) (runs []run) {
	const noMember symbol = -1
	place := map[symbol]int{}
	for _, alt := range alts {
		lead, prefix := noMember, empty
		if len(alt) > 0 && inside(alt[0]) {
			lead, prefix = alt[0], alt[:1]
		}
		if _, seen := place[lead]; !seen {
			place[lead] = len(runs)
			runs = append(runs, run{prefix: prefix})
		}
		runs[place[lead]].alts = append(runs[place[lead]].alts, alt)
	}
	return runs
}

func (e *editor) rewriteComponent(members, kept []symbol, inside func(symbol) bool, noEpsilon bool) {
	if !e.fitsCopies(members, len(kept)-1) {
		return
	}
	s := cornerStep{members: members, kept: kept}
	before := map[symbol][]body{}
	for _, b := range members {
		before[b] = e.alts[b]
		if !slices.Contains(kept, b) {
			e.drop(b)
		}
	}
	for _, a := range kept {
		s.tails = append(s.tails, e.rewriteByCorners(a, members, before, inside, noEpsilon))
	}
	e.record(s)
}

// rewriteByCorners writes the rules of a and of each A_X, from the rules that the members had before.
func (e *editor) rewriteByCorners(a symbol, members []symbol, before map[symbol][]body, inside func(symbol) bool, noEpsilon bool) cornerTails {
	tails := e.makeTails(a, members, before)
	alts := map[symbol][]body{}
	for _, b := range members {
		tail, hasTail := tails[b]
		for _, alt := range before[b] {
			if isUnit(alt) && alt[0] == b {
				continue
			}
			head, rest := a, alt // A -> β A_B
			if len(alt) > 0 && inside(alt[0]) {
				head, rest = tails[alt[0]], alt[1:] // A_X -> γ A_B
			}
			if b == a && (noEpsilon || !hasTail) { // the same, with A_A -> ε put in
				alts[head] = append(alts[head], rest)
			}
			if hasTail {
				alts[head] = append(alts[head], slices.Concat(rest, body{tail}))
			}
		}
	}
	if own, hasTail := tails[a]; hasTail && !noEpsilon {
		alts[own] = append(alts[own], empty)
	}
	e.set(a, alts[a])
	for _, x := range members {
		if tail, hasTail := tails[x]; hasTail {
			e.set(tail, alts[tail])
		}
	}
	return cornerTails{a, tails}
}

func (e *editor) makeTails(a symbol, members []symbol, before map[symbol][]body) map[symbol]symbol {
	continues := slices.ContainsFunc(members, func(b symbol) bool {
		return slices.ContainsFunc(before[b], func(alt body) bool { return startsWith(a)(alt) && (len(alt) > 1 || b != a) })
	})
	tails := map[symbol]symbol{}
	for _, x := range members {
		if x != a {
			tails[x] = e.fresh(a, e.name(a)+"_"+e.name(x))
		} else if continues {
			tails[a] = e.primed(a)
		}
	}
	return tails
}
