// The dangling else, once left-factored: S -> if c S A and A -> else S | ε. A parser can take
// the else as soon as it sees it (the Dragon Book, example 4.33).
//
// Choosing so in just any FIRST/FOLLOW conflict loses sentences: S -> A a with A -> a | ε would
// lose "a". It is safe if the token can follow A only as the start of a B such that B can vanish
// and A derives B alone; mostly, B is another A. For then a tree in which A is empty and B is not
// has a twin, for the same sentence, in which A has B's text and B is empty. The same holds of
// one rule B -> β γ, if A derives β and B derives γ: in the twin, A has the text of β.

package analysis

import (
	"slices"

	"grepl/engine/grammar"
)

// NearestIsSafe reports whether it is proved that no sentence is lost by always
// taking the one rule that starts with the token.
func (c Conflict) NearestIsSafe() bool {
	if len(c.Rules()) != 2 || len(c.Starting()) != 1 || c.Table.corners().Recursive(c.Nonterminal) {
		return false
	}
	_, _, found := c.Follower()
	return !found
}

// Follower finds a rule that makes the token follow the conflict's nonterminal, in a way that taking
// the nearest would lose. The symbol at the place ends in the nonterminal, and the one at index next starts with the token.
func (c Conflict) Follower() (p Place, next int, found bool) {
	t, g := c.Table, c.Table.Grammar
	skipped := t.derivedAlone(c.Nonterminal)
	isEnding := make([]bool, g.NumNonterminals())
	isEnding[c.Nonterminal] = true
	for endings := []grammar.Symbol{c.Nonterminal}; len(endings) > 0; endings = endings[1:] {
		for _, p := range t.places()[endings[0]] {
			r := g.Rule(p.Rule)
			rest := r.Body[p.At+1:]
			if at := c.needsToken(rest, skipped); at >= 0 {
				return p, p.At + 1 + at, true
			}
			if !isEnding[r.Head] && t.Nullable.All(rest) {
				isEnding[r.Head], endings = true, append(endings, r.Head)
			}
		}
	}
	return Place{}, 0, false
}

// needsToken finds the first of the symbols that can start with the token and cannot leave it to the
// conflict's nonterminal, or gives -1. It adds each nonterminal that it looks into to those that are skipped.
func (c Conflict) needsToken(symbols []grammar.Symbol, skipped []bool) int {
	t, g := c.Table, c.Table.Grammar
	for at, x := range t.Nullable.leading(symbols) {
		if x == c.Terminal {
			return at
		}
		if x.IsTerminal() || skipped[x] {
			continue
		}
		skipped[x] = true
		for _, i := range g.RulesOf(x) {
			r := g.Rule(i)
			if t.Starts(r.Body, c.Terminal) && !t.canYield(r, c.Nonterminal) && c.needsToken(r.Body, skipped) >= 0 {
				return at
			}
		}
	}
	return -1
}

// canYield reports whether a rule can leave its first token to a: a derives a front part of the body that cannot vanish, and the head the rest.
func (t *LL1) canYield(r grammar.Rule, a grammar.Symbol) bool {
	m := formMatcher{t.Grammar, r.Body, map[formPlace][]int{}}
	return slices.ContainsFunc(m.ends(a, 0), func(cut int) bool {
		return !t.Nullable.All(r.Body[:cut]) && slices.Contains(m.ends(r.Head, cut), len(r.Body))
	})
}

// derivedAlone marks a, and each nullable B that a derives while all else vanishes.
func (t *LL1) derivedAlone(a grammar.Symbol) []bool {
	marked := make([]bool, t.Grammar.NumNonterminals())
	marked[a] = true
	for todo := []grammar.Symbol{a}; len(todo) > 0; todo = todo[1:] {
		for _, i := range t.Grammar.RulesOf(todo[0]) {
			body := t.Grammar.Rule(i).Body
			if !t.Nullable.All(body) {
				continue
			}
			for _, x := range body {
				if !marked[x] {
					marked[x], todo = true, append(todo, x)
				}
			}
		}
	}
	return marked
}

// IsDanglingElse reports whether the nearest choice is safe, and the nonterminal A stands only as in
// S -> α S A, where α is not empty and S can end with A. That leaves out E -> id A with A -> + E A | ε,
// where the nearest choice keeps the language but groups the operators.
func (c Conflict) IsDanglingElse() bool {
	if !c.NearestIsSafe() {
		return false
	}
	g := c.Table.Grammar
	statements := EndsWith(g)
	return !slices.ContainsFunc(c.Table.places()[c.Nonterminal], func(p Place) bool {
		body := g.Rule(p.Rule).Body
		if p.At < 2 || p.At != len(body)-1 || body[p.At-1].IsTerminal() {
			return true
		}
		return !statements.Reach(int32(body[p.At-1]))[c.Nonterminal]
	})
}
