// PREDICT(A -> α) is FIRST(α) without ε, and FOLLOW(A) too if α is nullable (Fischer and
// LeBlanc, Crafting a Compiler, section 5.2). These are the columns in which the rule stands.

package analysis

// Predict gives the lookaheads that choose a rule.
func (s *Sets) Predict(rule int) Set {
	set := s.NewSet()
	s.predict(set, rule)
	return set
}

// predict is Predict into a set that is used again.
func (s *Sets) predict(set Set, rule int) {
	clear(set)
	if r := s.Grammar.Rule(rule); s.AddFirst(set, r.Body) {
		set.Union(s.Follow[r.Head])
	}
}

// An Overlap is two rules of one head that some lookaheads both choose.
type Overlap struct {
	Rules  [2]int
	Shared Set
}

// Overlaps lists up to so many. A grammar is LL(1) if it has none.
func (s *Sets) Overlaps(most int) []Overlap {
	var found []Overlap
	for _, a := range s.Grammar.Nonterminals() {
		rules := s.Grammar.RulesOf(a)
		seen, sets := s.NewSet(), make([]Set, len(rules))
		for k, rule := range rules {
			sets[k] = s.Predict(rule)
			isNew := !seen.Meets(sets[k])
			seen.Union(sets[k])
			for j := 0; j < k && !isNew; j++ {
				if shared := s.common(sets[j], sets[k]); shared.Len() > 0 {
					found = append(found, Overlap{[2]int{rules[j], rule}, shared})
				}
				if len(found) == most {
					return found
				}
			}
		}
	}
	return found
}

func (s *Sets) common(a, b Set) Set {
	both := s.NewSet()
	both.UnionOfCommon(a, b)
	return both
}
