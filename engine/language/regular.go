package language

import (
	"fmt"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/automaton"
)

// mostSubsetWork bounds the work of a proof that is only worth having if it is quick.
const mostSubsetWork = 2_000_000

// compareRegular runs both automata at once, breadth first. If it can decide,
// it gives a shortest word that only one side accepts, or side -1 for none.
func compareRegular(g, h *grammar.Grammar, letters *alphabet) (side int, word string, decided bool) {
	first, ok := automaton.FromGrammar(g, letters.names)
	second, okToo := automaton.FromGrammar(h, letters.names)
	if !ok || !okToo {
		return 0, "", false
	}
	type pair struct {
		states [2][]int32
		word   string
	}
	seen, work := map[string]bool{}, 0
	for todo := []pair{{states: [2][]int32{first.Closure(0), second.Closure(0)}}}; len(todo) > 0; todo = todo[1:] {
		p := todo[0]
		if accepts := slices.Contains(p.states[0], 1); accepts != slices.Contains(p.states[1], 1) {
			return sideWith(accepts), p.word, true
		}
		targets := [2][][]int32{first.Targets(p.states[0], len(letters.names)), second.Targets(p.states[1], len(letters.names))}
		for i := range letters.names {
			work += first.States() + second.States() + 50
			if work > mostSubsetWork {
				return 0, "", false
			}
			next := pair{word: p.word + string(letters.encode(i))}
			next.states = [2][]int32{first.Closure(targets[0][i]...), second.Closure(targets[1][i]...)}
			if key := fmt.Sprint(next.states); !seen[key] {
				seen[key] = true
				todo = append(todo, next)
			}
		}
	}
	return -1, "", true
}
