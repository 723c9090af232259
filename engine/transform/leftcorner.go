package transform

import (
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/doc"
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
	groups := analysis.Groups(corners.Components, corners.Recursive)
	if len(groups) == 0 {
		e.say("No nonterminal is left-recursive.")
	}
	needed := make([]bool, len(e.alts))
	needed[e.start] = true
	for a, alts := range e.alts {
		for _, b := range alts {
			for at, x := range b {
				if !x.IsTerminal() && (at > 0 || !corners.Together(symbol(a), x)) {
					needed[x] = true
				}
			}
		}
	}
	for _, members := range groups {
		kept := slices.DeleteFunc(slices.Clone(members), func(a symbol) bool { return !needed[a] })
		if len(kept) == 0 {
			kept = members[:1]
		}
		inside := func(x symbol) bool { return int(x) < len(needed) && corners.Together(members[0], x) }
		for _, b := range members {
			e.compact(b, inside, len(kept))
		}
		e.cornerRules(members, kept, inside, noEpsilon)
	}
}

// compact gives a name to each run of alternatives that would cost more to copy
// than to refer to: those that start with the same member, and those that start with none.
func (e *editor) compact(b symbol, inside func(symbol) bool, copies int) {
	e.factorWhile(b, func(prefix body, sharing int) bool { return (sharing-1)*(len(prefix)+1)*copies > 2*copies })
	groups, leads := map[symbol][]body{}, []symbol{}
	for _, alt := range e.alts[b] {
		lead := first
		if len(alt) > 0 && inside(alt[0]) {
			lead = alt[0]
		}
		if groups[lead] == nil {
			leads = append(leads, lead)
		}
		groups[lead] = append(groups[lead], alt)
	}
	var alts []body
	for _, lead := range leads {
		prefix, stem := body{lead}, e.name(b)+"_rest"
		if lead == first {
			prefix, stem = nil, e.name(b)+"_base"
		}
		rests := after(groups[lead], len(prefix))
		if size := sizeOf(rests); copies*(size-1+len(rests)) <= 2*copies+size || holds(rests, nil) {
			alts = append(alts, groups[lead]...)
			continue
		}
		group := e.fresh(b, stem)
		e.set(group, rests)
		alts = append(alts, append(prefix, group))
	}
	if len(e.pending) > 0 {
		e.set(b, alts)
		e.step(titled("Group the alternatives of %s", e.show().Symbol(b)), func() doc.Doc {
			return doc.Doc{doc.Say("The next step adds a symbol to each alternative, and may copy it. Grouped, there are fewer.")}
		})
	}
}

// cornerRules rewrites the kept members by the three schemes, and drops the others.
func (e *editor) cornerRules(members, kept []symbol, inside func(symbol) bool, noEpsilon bool) {
	old, size := map[symbol][]body{}, 0
	for _, b := range members {
		old[b], size = e.alts[b], size+sizeOf(e.alts[b])+len(e.alts[b])
	}
	if !e.fits(size * (len(kept) - 1)) {
		return
	}
	for _, b := range members {
		if !slices.Contains(kept, b) {
			e.drop(b)
		}
	}
	for _, a := range kept {
		e.cornersOf(a, members, old, inside, noEpsilon)
	}
	show := e.show()
	e.step(func() doc.Line { return doc.F("Turn the left corners of %s into tails", doc.And(show.Each(members))) }, func() doc.Doc {
		d := doc.Doc{doc.Say("Each starts with an alternative that is not left-recursive, and a tail adds the rest, from the inside out.")}
		if len(members) > 1 {
			d = append(d, doc.Say("A_B is what remains of an A once a B has been seen at its left edge, and A%s what remains after an A.", doc.Text(e.suffix)))
		}
		if len(kept) < len(members) {
			d = append(d, doc.Say("Outside the cycle there is use only for %s, so the others go.", doc.And(show.Each(kept))))
		}
		return d
	})
}

// cornersOf writes the rules of a and of each A_X.
func (e *editor) cornersOf(a symbol, members []symbol, old map[symbol][]body, inside func(symbol) bool, noEpsilon bool) {
	continued := map[symbol]bool{} // whether anything can follow the member at a left edge
	for _, b := range members {
		for _, alt := range old[b] {
			if len(alt) > 0 && inside(alt[0]) && (len(alt) > 1 || alt[0] != b) {
				continued[alt[0]] = true
			}
		}
	}
	rest := map[symbol]symbol{}
	for _, x := range members {
		if x != a {
			rest[x] = e.fresh(a, e.name(a)+"_"+e.name(x))
		} else if continued[a] {
			rest[a] = e.primed(a)
		}
	}
	alts := map[symbol][]body{}
	for _, b := range members {
		for _, alt := range old[b] {
			head := a
			if len(alt) == 1 && alt[0] == b {
				continue
			} else if len(alt) > 0 && inside(alt[0]) {
				head, alt = rest[alt[0]], alt[1:]
			}
			tail, ok := rest[b]
			if b == a && (noEpsilon || !ok) {
				alts[head] = append(alts[head], alt)
			}
			if ok {
				alts[head] = append(alts[head], slices.Concat(alt, body{tail}))
			}
		}
	}
	e.set(a, alts[a])
	for _, x := range members {
		if tail, ok := rest[x]; ok && x == a && !noEpsilon {
			e.set(tail, append(alts[tail], nil))
		} else if ok {
			e.set(tail, alts[tail])
		}
	}
}
