// A beam search for a few rewrites that mend a group of LALR(1) conflicts. The rewrites that are tried come
// from the conflict in hand. One may add conflicts before the next takes them away, so the best few go on.

package advise

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"grepl/engine/analysis/lr"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
)

const (
	beamWidth    = 5
	mostRewrites = 6
	// searchWork is for one group, in symbols of the grammars that are tried.
	searchWork = 24_000
	// leastTrials lets even a large grammar have the first rewrites tried.
	leastTrials = 8
	// partialGrowth is how many symbols a move may add if it mends only a part of its group.
	partialGrowth = 6
)

// A trial is the grammar after some rewrites.
type trial struct {
	*attempt
	table    *lr.Table
	rewrites []rewrite
}

func (t trial) conflicts() int { return len(t.table.Conflicts) }

type mendSearch struct {
	ctx        context.Context
	group      *causeGroup
	others     map[string]bool // the conflicts of other groups
	seen       []*grammar.Grammar
	trialsLeft int
	maxSize    int
}

func (cs *Causes) newSearch(ctx context.Context, group *causeGroup) *mendSearch {
	g := cs.table.Grammar()
	work := searchWork / (1 + len(cs.groups(ctx))/4) // a table with many groups gives each less
	trialCost := g.Size() + mostRewrites*beamWidth
	growth := min(2*g.Size(), 30+g.Size()/4)
	return &mendSearch{
		ctx:        ctx,
		group:      group,
		others:     cs.othersThan(group),
		seen:       []*grammar.Grammar{g},
		trialsLeft: leastTrials + work/trialCost,
		maxSize:    g.Size() + growth,
	}
}

func (cs *Causes) searchMove(ctx context.Context, group *causeGroup) []Move {
	g, s := cs.table.Grammar(), cs.newSearch(ctx, group)
	best := trial{attempt: try(ctx, g), table: cs.table}
	beam, target := []trial{best}, cs.conflictsWithout(group)
	for range mostRewrites {
		beam = s.widen(beam)
		if len(beam) > 0 && beam[0].conflicts() < best.conflicts() {
			best = beam[0]
		}
		if best.conflicts() <= target {
			break
		}
	}
	isPartial := best.conflicts() > target
	if best.rewrites == nil || isPartial && best.g.Size() > g.Size()+partialGrowth {
		return nil
	}
	return best.move(LALR, whyRewrites(ctx, group, best))
}

// conflictsWithout counts those that are left once a group is mended.
func (cs *Causes) conflictsWithout(group *causeGroup) int {
	return len(cs.table.Conflicts) - len(group.conflicts)
}

// othersThan gives the keys of the conflicts of other groups.
func (cs *Causes) othersThan(group *causeGroup) map[string]bool {
	others := map[string]bool{}
	for _, c := range cs.table.Conflicts {
		others[conflictKey(c)] = !slices.Contains(group.conflicts, c)
	}
	return others
}

// conflictKey names a conflict from one grammar to the next.
func conflictKey(c lr.Conflict) string {
	g := c.Table.Grammar()
	key := g.LookaheadName(c.Terminal)
	for _, i := range c.Rules() {
		key += fmt.Sprint(g.Name(g.Rule(i).Head), g.Names(g.Rule(i).Body))
	}
	return key
}

// widen makes one more rewrite on each trial, and keeps the best few.
func (s *mendSearch) widen(beam []trial) []trial {
	var next []trial
	for _, t := range beam {
		for _, r := range s.rewritesFor(t) {
			if after, ok := s.apply(t, r); ok {
				next = append(next, after)
			}
		}
	}
	slices.SortStableFunc(next, func(x, y trial) int {
		return cmp.Or(x.conflicts()-y.conflicts(), x.g.Size()-y.g.Size())
	})
	return next[:min(len(next), beamWidth)]
}

func (s *mendSearch) apply(t trial, r rewrite) (trial, bool) {
	if s.trialsLeft <= 0 {
		return trial{}, false
	}
	a := t.branch()
	a.rewrite(r)
	isSame := func(h *grammar.Grammar) bool { return grammar.Equal(a.g, h) }
	if a.failed || a.g.Size() > s.maxSize || slices.ContainsFunc(s.seen, isSame) {
		return trial{}, false
	}
	s.trialsLeft--
	s.seen = append(s.seen, a.g)
	table, err := quickLALR(s.ctx, a.g)
	return trial{a, table, append(slices.Clip(t.rewrites), r)}, err == nil
}

// rewritesFor looks at the first conflict that belongs to no other group.
func (s *mendSearch) rewritesFor(t trial) []rewrite {
	at := slices.IndexFunc(t.table.Conflicts, func(c lr.Conflict) bool { return !s.others[conflictKey(c)] })
	if at < 0 || s.trialsLeft <= 0 {
		return nil
	}
	c := t.table.Conflicts[at]
	if s.group.Cause != lr.Ambiguity {
		return rewritesOfChoice(c, s.group.Cause == lr.WeakTable)
	}
	parses := s.group.Parses
	if t.rewrites != nil {
		parses = c.QuickAmbiguity(s.ctx)
	}
	if parses == nil {
		return rewritesOfChoice(c, false)
	}
	both := lr.Difference(parses)
	// Each narrowing takes a proof, so they are tried first or not at all.
	if slices.ContainsFunc(t.rewrites, func(r rewrite) bool { return r.kind != advice.Narrow }) {
		return rewritesOfAmbiguity(both)
	}
	return append(rewritesOfAmbiguity(both), narrowings(both)...)
}
