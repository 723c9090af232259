// Factoring a scheme. The actions within the prefix must be the same in each rule, or able to wait
// until after it. The tail inherits what the rest needs from the prefix, and hands the head's attributes back.

package scheme

import (
	"slices"

	"grepl/engine/transform"
)

// A factoring is rules with a common start, and what crosses from that to their rests.
type factoring struct {
	*carrier
	transform.Factor
	sharing  []rule
	common   []Statement
	down, up []Ref
	names    map[Ref]string // that the tail gives them
}

func (c *carrier) factor(e transform.Factor) (candidates, *Refusal) {
	f := factoring{carrier: c, Factor: e}
	found := candidates{}
	for _, r := range c.rules[e.Head] {
		if slices.ContainsFunc(e.Sharing, func(body []symbol) bool { return slices.Equal(body, r.body) }) {
			f.sharing = append(f.sharing, r)
		} else {
			found[e.Head] = append(found[e.Head], r)
		}
	}
	if refusal := f.findCommon(); refusal != nil {
		return nil, refusal
	}
	if refusal := f.findCrossing(); refusal != nil {
		return nil, refusal
	}
	found[e.Head] = append(found[e.Head], f.start())
	var rests []rule
	for _, r := range f.sharing {
		rests = append(rests, f.rest(r))
	}
	if !e.IsReused {
		found[e.Tail] = rests
	} else if !c.hasHad(e.Tail, rests) {
		return nil, c.wouldServeTwice(e.Tail)
	}
	f.remarkOnFactoring()
	return found, nil
}

// findCommon finds the statements with which all the rules start. They must include all within the prefix.
func (f *factoring) findCommon() *Refusal {
	k := len(f.Prefix)
	differs := func(r rule) bool { return !sameActions(r.before(k), f.sharing[0].before(k)) }
	if slices.ContainsFunc(f.sharing, differs) {
		asWritten := slices.Clone(f.sharing)
		for i, r := range f.sharing {
			f.sharing[i] = f.delayed(r, 0, k)
		}
		if other := slices.IndexFunc(f.sharing, differs); other >= 0 {
			return f.differInPrefix(asWritten[0], asWritten[other], f.Prefix)
		}
	}
	f.common = f.sharing[0].before(k)
	for _, s := range f.sharing[0].before(k + 1)[len(f.common):] {
		n := len(f.common)
		lacksIt := func(r rule) bool { return n >= len(r.actions) || !sameStatement(r.actions[n], s) }
		if slices.ContainsFunc(f.sharing, lacksIt) || s.mentions(func(ref Ref) bool { return ref.Owner > k }) {
			break
		}
		f.common = append(f.common, s)
	}
	for _, ref := range refsIn(f.common, anyUse) {
		if ref.Owner > k {
			return f.reachesPastPrefix(f.sharing[0], ref)
		}
	}
	return nil
}

// after gives the statements of a rule that follow the common ones.
func (f *factoring) after(r rule) []Statement { return r.actions[len(f.common):] }

// findCrossing finds the attributes that go down to the tail, and those that come back up.
func (f *factoring) findCrossing() *Refusal {
	first := f.sharing[0]
	var used []Ref
	for _, r := range f.sharing {
		for _, ref := range refsIn(f.after(r), anyUse) {
			if ref.Owner <= len(f.Prefix) && !slices.Contains(used, ref) {
				used = append(used, ref)
			}
		}
	}
	for _, ref := range used {
		before := f.isSet(first, ref, f.common, len(f.Prefix))
		later := overAll(f.sharing, func(r rule) certainty { return setBy(f.after(r), ref) })
		if before == sometimes {
			return f.isNotAlwaysSet(first, ref)
		}
		if before == never && later == never && ref.Owner != head {
			return f.isNeverSet(first, ref)
		}
		if before == always {
			f.down = append(f.down, ref)
		}
		switch {
		case ref.Owner != head || later == never:
		case before == always || later == always:
			f.up = append(f.up, ref)
		case f.isWanted(f.Head, ref.Attribute):
			return f.isNotAlwaysSet(first, ref)
		}
	}
	f.nameCrossing(used)
	return nil
}

// nameCrossing keeps the names of the head's attributes. The only other one is called inh.
func (f *factoring) nameCrossing(used []Ref) {
	f.names = map[Ref]string{}
	taken := namer{}
	for _, ref := range used {
		if ref.Owner == head {
			f.names[ref] = taken.free(ref.Attribute)
		}
	}
	for _, ref := range f.down {
		switch {
		case ref.Owner == head:
		case len(f.down) == 1 && !taken["inh"]:
			f.names[ref] = taken.free("inh")
		default:
			f.names[ref] = taken.free(f.describe(f.sharing[0], ref))
		}
	}
}

// start gives A -> α A'.
func (f *factoring) start() rule {
	k := len(f.Prefix)
	actions := slices.Clone(f.common)
	for _, ref := range f.down {
		actions = append(actions, f.copy(k, Ref{Owner: k + 1, Attribute: f.names[ref]}, ref))
	}
	for _, ref := range f.up {
		actions = append(actions, f.copy(k+1, ref, Ref{Owner: k + 1, Attribute: f.names[ref]}))
	}
	return rule{f.Head, slices.Concat(f.Prefix, []symbol{f.Tail}), simplified(actions)}
}

// rest gives A' -> β.
func (f *factoring) rest(r rule) rule {
	k := len(f.Prefix)
	holders, spare := holdersIn(r.actions), map[int]string{}
	return rule{f.Tail, r.body[k:], simplified(rewritten(f.after(r), -k, func(ref Ref) Ref {
		switch name, crosses := f.names[ref]; {
		case crosses:
			return Ref{Attribute: name}
		case ref.Owner == local || ref.Owner > k:
			return ref.shifted(-k)
		case spare[ref.Owner] == "": // an attribute of the prefix that only this rest sets
			spare[ref.Owner] = holders.free("_" + f.word(r.symbol(ref.Owner)))
		}
		return Ref{local, spare[ref.Owner], ref.Attribute}
	}))}
}

// hasHad reports whether a had just these rules at some step. All its versions mean the same.
func (c *carrier) hasHad(a symbol, rules []rule) bool {
	return slices.ContainsFunc(c.states, func(state map[symbol][]rule) bool {
		return len(state[a]) == len(rules) && !slices.ContainsFunc(rules, func(r rule) bool {
			alike := withBody(state[a], r.body)
			return len(alike) == 0 || !sameActions(alike[0].actions, r.actions)
		})
	})
}
