// Some conflicts come from ambiguity, and no substitution removes them: the grammar must lose
// some of its trees. This is a best-first search over small changes that may do that. Whether
// one keeps the language cannot be seen from the rules, so each needs a proof.

package transform

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
)

// A Prover reports whether it could prove that two grammars have one language.
type Prover func(g, h *grammar.Grammar) bool

const (
	largestThinned = 300     // symbols in a grammar
	mostMoves      = 12      // one after another
	mostProofWork  = 12_000  // symbols of all the grammars given to the prover
	mostThinWork   = 400_000 // and of all those whose table is made
)

// A dropStep removes an alternative, or one nullable symbol of it, without changing the language.
type dropStep struct {
	head symbol
	from body
	at   int // or wholeAlternative
	// leftOut is the same change as ε-removal would have made it.
	leftOut epsilonStep
}

const wholeAlternative = -1

// A candidate is a grammar that some moves lead to.
type candidate struct {
	*editor
	table    *analysis.LL1
	moves    int
	unproved *grammar.Grammar // the grammar before the last move, if that needs a proof
}

func (c candidate) compare(other candidate) int {
	return cmp.Or(cmp.Compare(c.table.NumConflicts(), other.table.NumConflicts()), cmp.Compare(c.moves, other.moves))
}

// A thinSearch holds the candidates that are still to be looked at.
type thinSearch struct {
	open                 []candidate
	seen                 map[string]bool
	tableWork, proofWork int
}

// anyConflicts lets a candidate in however many it has.
const anyConflicts = math.MaxInt

// thin looks for a grammar with no conflict, from the user's and from the best so far. It gives nil if it finds none.
func thin(plain, best *editor, proves Prover) *editor {
	if plain.size > largestThinned {
		return nil
	}
	plain.removeRecursionBy(Minimal)
	s := &thinSearch{seen: map[string]bool{}}
	s.offer(candidate{editor: plain}, anyConflicts)
	s.offer(candidate{editor: best}, anyConflicts)
	for len(s.open) > 0 && s.proofWork < mostProofWork && s.tableWork < mostThinWork {
		c := s.takeBest()
		if c.unproved != nil {
			s.proofWork += c.size
			if !proves(c.unproved, c.table.Grammar) {
				continue
			}
		}
		if c.table.OK() {
			return c.editor
		}
		if c.moves < mostMoves {
			s.offerMovesFrom(c)
		}
	}
	return nil
}

func (s *thinSearch) takeBest() candidate {
	slices.SortStableFunc(s.open, candidate.compare)
	best := s.open[0]
	s.open = s.open[1:]
	return best
}

// offerMovesFrom lets a rewrite add conflicts, but not a drop.
func (s *thinSearch) offerMovesFrom(c candidate) {
	for _, t := range c.drops() {
		s.offer(candidate{editor: t, moves: c.moves + 1, unproved: c.table.Grammar}, c.table.NumConflicts())
	}
	for _, t := range c.rewrites() {
		s.offer(candidate{editor: t, moves: c.moves + 1}, anyConflicts)
	}
}

// offer makes the table of a new candidate, and keeps it if it has at most so many conflicts.
func (s *thinSearch) offer(c candidate, mostConflicts int) {
	const overhead = 50 // of a table, in symbols
	key := fmt.Sprint(c.alts)
	if s.seen[key] || c.size > largestThinned {
		return
	}
	s.seen[key] = true
	s.tableWork += c.size + overhead
	sets, err := analysis.FindSets(c.snapshot())
	if cmp.Or(c.err, err) != nil {
		return
	}
	c.table = analysis.NewLL1(sets)
	if c.table.NumConflicts() <= mostConflicts {
		s.open = append(s.open, c)
	}
}

// drops gives a trial for each alternative, and each nullable symbol in one, that might be left out.
func (c candidate) drops() []*editor {
	var trials []*editor
	try := func(a symbol, alts []body, step dropStep) {
		t := c.trial()
		t.set(a, alts)
		t.record(step)
		t.removeUselessIfAny()
		trials = append(trials, t)
	}
	leftOut := epsilonStep{before: c.alts, nullable: analysis.Nullable(c.snapshot())}
	for _, a := range c.order() {
		for i, alt := range c.alts[a] {
			before, after := c.alts[a][:i], c.alts[a][i+1:]
			if len(c.alts[a]) > 1 {
				try(a, slices.Concat(before, after), dropStep{a, alt, wholeAlternative, leftOut})
			}
			for at, x := range slices.Backward(alt) {
				if leftOut.nullable.Has(x) {
					shorter := slices.Concat(alt[:at], alt[at+1:])
					try(a, slices.Concat(before, []body{shorter}, after), dropStep{a, alt, at, leftOut})
				}
			}
		}
	}
	return trials
}

// rewrites gives the trials that keep the language by construction.
func (c candidate) rewrites() []*editor {
	factored := c.trial()
	factored.factorAll()
	trials := []*editor{factored}
	for _, a := range c.table.Conflicted() {
		for conflict := range c.table.Conflicts(a) {
			t, ok := c.from.LookupTerminal(c.table.Grammar.LookaheadName(conflict.Terminal))
			if !ok || conflict.Kind() != analysis.FirstFollow {
				continue
			}
			if run := (body{a, t}); len(c.usersOfRun(run)) > 0 {
				absorbed := c.trial()
				absorbed.absorb(run, absorbed.named(a, "", c.absorbedName(run)))
				absorbed.removeUselessIfAny()
				trials = append(trials, absorbed)
			}
		}
	}
	return trials
}
