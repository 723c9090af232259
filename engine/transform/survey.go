// The LL(1) conflicts of a grammar under change, sorted by their causes.

package transform

import (
	"math"

	"grepl/engine/analysis"
)

// A survey is the table of the nonterminals in use, and the conflicts that need mending.
type survey struct {
	*analysis.LL1
	open []analysis.Conflict
	// nearest are those that are safely settled by taking the rule that starts with the token.
	nearest []analysis.Conflict
}

// survey gives nil if the editor has failed.
func (e *editor) survey(roots []symbol) *survey {
	if !e.charge(0) {
		return nil
	}
	sets, err := analysis.FindSets(e.snapshotOf(e.inUse(roots)))
	if err != nil {
		e.err = err
		return nil
	}
	s := &survey{LL1: analysis.NewPredictive(sets)}
	e.charge(s.NumConflicts())
	for c := range s.Conflicts(s.Conflicted()...) {
		if c.NearestIsSafe() {
			s.nearest = append(s.nearest, c)
		} else {
			s.open = append(s.open, c)
		}
	}
	return s
}

// bodies gives rules of a survey's grammar in the editor's own symbols.
func (e *editor) bodies(s *survey, rules ...int) []body {
	var bodies []body
	for _, i := range rules {
		a := s.Grammar.Rule(i).Head
		bodies = append(bodies, e.alts[a][i-s.Grammar.RulesOf(a)[0]])
	}
	return bodies
}

// A cell names a conflict from one survey to the next, in which terminals have other numbers.
type cell struct {
	row    symbol
	column string
}

func cellOf(c analysis.Conflict) cell {
	return cell{c.Nonterminal, c.Table.Grammar.LookaheadName(c.Terminal)}
}

// causes sorts the open conflicts into those that share a row and a rule that starts with their token.
func (s *survey) causes() [][]analysis.Conflict {
	var causes [][]analysis.Conflict
	byRule := map[int]int{}
	for _, c := range s.open {
		rules := c.Starting()
		if len(rules) == 0 {
			rules = c.Rules()
		}
		at := len(causes)
		for _, i := range rules {
			if known, ok := byRule[i]; ok {
				at = known
			}
		}
		if at == len(causes) {
			causes = append(causes, nil)
		}
		causes[at] = append(causes[at], c)
		for _, i := range rules {
			byRule[i] = at
		}
	}
	return causes
}

// numOpen ranks a search that has failed, and so has no survey, behind every other.
func (s *survey) numOpen() int {
	if s == nil {
		return math.MaxInt
	}
	return len(s.open)
}
