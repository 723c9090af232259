// Which attributes are set where. A step may copy an attribute only if it is sure to have been set.

package scheme

import (
	"maps"
	"slices"
	"strings"

	"grepl/engine/grammar"
)

type symbol = grammar.Symbol

// A certainty says whether an attribute has been set.
type certainty int

const (
	never certainty = iota
	sometimes
	always
)

// A flow is what the rules of a scheme tell of each nonterminal.
type flow struct {
	rules map[symbol][]rule
	start symbol
	uses  map[symbol][]use
}

// A use is a place in a body, from 1.
type use struct {
	rule
	at int
}

func newFlow(rules map[symbol][]rule, start symbol) flow {
	f := flow{rules, start, map[symbol][]use{}}
	for _, a := range slices.Sorted(maps.Keys(rules)) {
		for _, r := range rules[a] {
			for i, x := range r.body {
				f.uses[x] = append(f.uses[x], use{r, i + 1})
			}
		}
	}
	return f
}

// setBy tells whether some statements set an attribute.
func setBy(statements []Statement, ref Ref) certainty {
	most := never
	for _, s := range statements {
		if !slices.ContainsFunc(s.Parts, func(p Part) bool { return p.Sets && p.Ref == ref }) {
			continue
		}
		if !s.isCompound() || strings.Contains(s.words(), "else") {
			return always
		}
		most = sometimes
	}
	return most
}

// overAll is the certainty that all the cases share, or else sometimes.
func overAll[T any](cases []T, of func(T) certainty) certainty {
	if len(cases) == 0 {
		return always
	}
	first := of(cases[0])
	if slices.ContainsFunc(cases[1:], func(c T) bool { return of(c) != first }) {
		return sometimes
	}
	return first
}

// inherited tells whether the rules that use a set the attribute before it.
func (f flow) inherited(a symbol, attribute string) certainty {
	uses := f.uses[a]
	if a == f.start { // nothing stands above the root
		uses = append(slices.Clip(uses), use{})
	}
	if len(uses) == 0 {
		return never
	}
	return overAll(uses, func(u use) certainty { return setBy(u.before(u.at), Ref{Owner: u.at, Attribute: attribute}) })
}

// synthesised tells whether the rules of a set the attribute.
func (f flow) synthesised(a symbol, attribute string) certainty {
	return overAll(f.rules[a], func(r rule) certainty { return setBy(r.actions, Ref{Attribute: attribute}) })
}

// isWanted reports whether an attribute of a is read by a rule that uses it, or is a result.
func (f flow) isWanted(a symbol, attribute string) bool {
	return a == f.start || slices.ContainsFunc(f.uses[a], func(u use) bool {
		return slices.Contains(refsIn(u.actions, reads), Ref{Owner: u.at, Attribute: attribute})
	})
}

// isSet tells whether an attribute has a value once some statements of a rule have run, and so many of its symbols.
func (f flow) isSet(r rule, ref Ref, run []Statement, passed int) certainty {
	set := setBy(run, ref)
	switch {
	case ref.Owner == head:
		return max(set, f.inherited(r.head, ref.Attribute))
	case ref.Owner == local || ref.Owner > passed:
		return set
	case r.symbol(ref.Owner).IsTerminal():
		return always
	}
	return max(set, f.synthesised(r.symbol(ref.Owner), ref.Attribute))
}

// attributesOf lists those that a's own rules use.
func (f flow) attributesOf(a symbol) []string {
	var names []string
	for _, r := range f.rules[a] {
		for _, ref := range refsIn(r.actions, anyUse) {
			if ref.Owner == head && !slices.Contains(names, ref.Attribute) {
				names = append(names, ref.Attribute)
			}
		}
	}
	return names
}

// isSilent reports whether no action can run within a symbol.
func (f flow) isSilent(x symbol) bool {
	seen := map[symbol]bool{x: true}
	for todo := []symbol{x}; len(todo) > 0; todo = todo[1:] {
		for _, r := range f.rules[todo[0]] {
			if len(r.actions) > 0 {
				return false
			}
			for _, y := range r.body {
				if !seen[y] {
					seen[y], todo = true, append(todo, y)
				}
			}
		}
	}
	return true
}

func reads(p Part) bool  { return p.Reads }
func sets(p Part) bool   { return p.Sets }
func anyUse(p Part) bool { return p.isRef() }

// refsIn lists the attributes that statements use in some way, each once.
func refsIn(statements []Statement, how func(Part) bool) []Ref {
	var refs []Ref
	for _, s := range statements {
		for _, p := range s.Parts {
			if how(p) && !slices.Contains(refs, p.Ref) {
				refs = append(refs, p.Ref)
			}
		}
	}
	return refs
}
