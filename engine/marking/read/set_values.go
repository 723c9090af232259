package read

// The members that an expression stands for, worked out from the student's own sets.

import (
	"slices"

	"grepl/engine/grammar"
)

// A setName is a label and a nonterminal.
type setName struct{ label, of string }

// members works an expression out, for a set of some kind.
func (s *setsSaid) members(e expression, kind string) []string {
	return s.evaluate(e, kind, map[setName]bool{})
}

// evaluate takes the sets that are being worked out for empty, so that a cycle ends.
func (s *setsSaid) evaluate(e expression, kind string, inHand map[setName]bool) (names []string) {
	for _, t := range e {
		members := append(s.words.nameMembers(t.members, kind).names, s.evaluate(t.inner, kind, inHand)...)
		members = append(members, s.membersOf(t.reference, inHand)...)
		if t.reference.label == firstSets && kind == followSets {
			members = slices.DeleteFunc(members, isEpsilon) // as the textbook's rule has it
		}
		for _, name := range members {
			if t.takenAway {
				names = slices.DeleteFunc(names, func(other string) bool { return other == name })
			} else if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

func (s *setsSaid) membersOf(r reference, inHand map[setName]bool) []string {
	const mostVisits = 500
	if len(r.of) == 0 {
		return nil
	}
	name := setName{r.label, r.nonterminal()}
	switch x := r.of[0]; {
	case r.label == firstSets && (x.kind == terminal || x.kind == empty):
		return []string{s.words.nameOf(x)}
	case inHand[name] || len(inHand) > mostVisits:
		return nil
	}
	inHand[name] = true
	return s.evaluate(s.standing[r.label][name.of].value, r.label, inHand)
}

// withOwn puts the members that a set had for its own name, as in FIRST(A) = FIRST(A) ∪ { a }.
func (e expression) withOwn(label, of string, members []string) expression {
	e = slices.Clone(e)
	for i, t := range e {
		if t.reference.label == label && t.reference.nonterminal() == of {
			e[i] = term{takenAway: t.takenAway, members: members}
		}
	}
	return e
}

func isSubset(some, all []string) bool {
	return !slices.ContainsFunc(some, func(name string) bool { return !slices.Contains(all, name) })
}

func isEpsilon(name string) bool { return name == grammar.Epsilon }
