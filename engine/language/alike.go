package language

import (
	"encoding/binary"
	"slices"
	"strings"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
)

// Alike reports whether two grammars, once reduced, have the same rules but for
// the names of nonterminals, and for nonterminals that copy one another. Names
// that are fixed must match. It refines a partition until the members of each
// class have the same alternatives, class by class: a bisimulation, whose
// classes derive the same strings by induction on the height of a tree.
func Alike(g, h *grammar.Grammar, fixed func(name string) bool) bool {
	const mostWork, workPerSymbol = 20_000_000, 8
	g, _ = analysis.Reduced(g)
	h, _ = analysis.Reduced(h)
	letters := newAlphabet(g, h)
	classes := [2][]int{make([]int, g.NumNonterminals()), make([]int, h.NumNonterminals())}
	count := 1
	for work := 0; work < mostWork; work += workPerSymbol * (g.Size() + h.Size()) {
		numbers := map[signature]int{}
		var finer [2][]int
		for side, own := range []*grammar.Grammar{g, h} {
			for _, a := range own.Nonterminals() {
				key := signature{class: classes[side][a], bodies: encodeBodies(own, a, classes[side], letters)}
				if fixed != nil && fixed(own.Bare(a)) {
					key.fixedName = own.Bare(a)
				}
				if _, ok := numbers[key]; !ok {
					numbers[key] = len(numbers)
				}
				finer[side] = append(finer[side], numbers[key])
			}
		}
		classes = finer
		if classes[0][g.Start()] != classes[1][h.Start()] {
			return false
		}
		if len(numbers) == count {
			return true
		}
		count = len(numbers)
	}
	return false
}

// A signature is what two nonterminals must share to stay in one class.
type signature struct {
	class     int
	fixedName string
	bodies    string
}

// encodeBodies writes the set of a nonterminal's bodies, with each nonterminal in them as its class.
func encodeBodies(g *grammar.Grammar, a grammar.Symbol, classes []int, letters *alphabet) string {
	var bodies []string
	for _, i := range g.RulesOf(a) {
		body := g.Rule(i).Body
		code := binary.AppendUvarint(nil, uint64(len(body)))
		for _, x := range body {
			if x.IsTerminal() {
				code = binary.AppendVarint(code, ^int64(letters.codes[g.Bare(x)]))
			} else {
				code = binary.AppendVarint(code, int64(classes[x]))
			}
		}
		bodies = append(bodies, string(code))
	}
	slices.Sort(bodies)
	return strings.Join(slices.Compact(bodies), "")
}
