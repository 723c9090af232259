package analysis

import (
	"slices"

	"grepl/engine/grammar"
)

// A formMatcher finds, from the top down, the parts of a sentential form that a symbol derives.
// It may miss those that need left recursion, but all that it finds are right.
type formMatcher struct {
	g     *grammar.Grammar
	form  []grammar.Symbol
	known map[formPlace][]int
}

type formPlace struct {
	symbol grammar.Symbol
	from   int
}

// ends lists each place to such that x derives form[from:to].
func (m formMatcher) ends(x grammar.Symbol, from int) []int {
	var ends []int
	if from < len(m.form) && m.form[from] == x {
		ends = []int{from + 1}
	}
	if x.IsTerminal() {
		return ends
	}
	place := formPlace{x, from}
	if known, ok := m.known[place]; ok {
		return known
	}
	m.known[place] = ends
	for _, i := range m.g.RulesOf(x) {
		ends = union(ends, m.endsOfBody(m.g.Rule(i).Body, from))
	}
	m.known[place] = ends
	return ends
}

func (m formMatcher) endsOfBody(body []grammar.Symbol, from int) []int {
	ends := []int{from}
	for _, x := range body {
		var next []int
		for _, at := range ends {
			next = union(next, m.ends(x, at))
		}
		ends = next
		if len(ends) == 0 {
			break
		}
	}
	return ends
}

func union(places, more []int) []int {
	for _, at := range more {
		if !slices.Contains(places, at) {
			places = append(slices.Clip(places), at)
		}
	}
	return places
}
