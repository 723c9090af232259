package transform

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// No algorithm can always reach LL(1), so the search is bounded: in how deep one
// conflict is chased, and in the symbols of all the grammars tried.
const (
	chaseDepth = 8
	searchWork = 1_500_000
)

// ToLL1 removes left recursion, factors, and then substitutes to uncover common
// prefixes for as long as that lowers the number of conflicts.
func ToLL1(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	title := doc.Text("Making the grammar LL(1)")
	s := &ll1Search{}
	e := edit(ctx, g)
	if table := s.table(e); table != nil && table.OK() && len(analysis.LeftRecursion(g)) == 0 {
		e.say("The grammar is LL(1) already.")
		return e.finish(title)
	}
	e.removeUselessIfAny()
	methods := []string{Minimal, LeftCorner}
	if len(analysis.LeftRecursion(e.snapshot())) == 0 {
		methods = []string{""}
	}
	var best *editor
	var left *analysis.LL1
	for _, method := range methods {
		t := e.trial()
		if method != "" {
			t.removeLeftRecursion(Removal{Method: method})
			t.removeUselessIfAny()
		}
		t.factorAll()
		if table := s.improve(t); left == nil || table != nil && table.NumConflicts() < left.NumConflicts() {
			best, left = t, table
		}
		if left != nil && left.OK() {
			break
		}
	}
	if left != nil && !left.OK() {
		for c := range left.Conflicts(left.Conflicted()[0]) {
			cause, _ := c.Cause()
			best.note("the result is not LL(1), with %s left, such as %s: %s; ll1() shows each", doc.Count(left.NumConflicts(), "conflict"), c.Name(), cause)
			break
		}
	}
	return best.finish(title)
}

type ll1Search struct{ work int }

// table analyses an editor's grammar, or gives nil if the editor has failed.
func (s *ll1Search) table(e *editor) *analysis.LL1 {
	if s.work += e.size + 50; e.err != nil {
		return nil
	}
	sets, err := analysis.FindSets(e.snapshot())
	if e.err = err; err != nil {
		return nil
	}
	return analysis.NewLL1(sets)
}

// improve chases each conflicted nonterminal in turn, keeping what helps.
func (s *ll1Search) improve(e *editor) *analysis.LL1 {
	table, hopeless := s.table(e), map[symbol]bool{}
	for table != nil && s.work < searchWork {
		rows := slices.DeleteFunc(table.Conflicted(), func(a symbol) bool { return hopeless[a] })
		if len(rows) == 0 {
			break
		}
		t, now := e.trial(), table
		t.maxSize = min(e.maxSize, 2*e.size+500)
		hopeless[rows[0]] = true
		for depth := 0; depth < chaseDepth && now != nil && (depth == 0 || now.NumConflicts() >= table.NumConflicts()); depth++ {
			// The conflict may have moved into a nonterminal that factoring made.
			open := slices.DeleteFunc(now.Conflicted(), func(a symbol) bool { return a != rows[0] && int(a) < len(e.alts) })
			if len(open) == 0 || !t.uncover(open[0], now) {
				break
			}
			t.factorAll()
			t.removeUselessIfAny()
			now = s.table(t)
		}
		if now != nil && now.NumConflicts() < table.NumConflicts() {
			t.maxSize = e.maxSize
			*e, table = *t, now
			delete(hopeless, rows[0])
		} else if t.err != nil && !limit.Met(t.err) {
			e.err = t.err
			return nil
		}
	}
	return table
}

// uncover makes one substitution aimed at a's first conflict, and reports whether it found one.
func (e *editor) uncover(a symbol, table *analysis.LL1) bool {
	g, show := table.Grammar, e.show()
	for c := range table.Conflicts(a) {
		if c.Kind() == analysis.FirstFollow {
			return e.inline(a)
		}
		// Of the leading nonterminals, one that leads to the others goes first.
		depth, lead := analysis.FindCorners(g).Of, first
		for _, i := range c.Rules() {
			if b := g.Rule(i).Body; len(b) > 0 && !b[0].IsTerminal() && (lead == first || depth[b[0]] > depth[lead]) {
				lead = b[0]
			}
		}
		if lead == first {
			break
		}
		e.say("Two alternatives of %s can start with %s, though they do not start alike. Expanding %s may bring a common prefix into view.",
			show.Symbol(a), g.ShowLookahead(c.Terminal), show.Symbol(lead))
		return e.substitute(a, lead, false, nil)
	}
	return false
}

// inline expands a nullable a wherever it is used, so that what follows it can be factored with it.
func (e *editor) inline(a symbol) bool {
	uses := func(b body) bool { return slices.Contains(b, a) }
	if a == e.start || slices.ContainsFunc(e.alts[a], uses) {
		return false
	}
	e.say("%s can be empty, and what starts it can also follow it. Expanding it where it is used turns that into a common prefix.", e.show().Symbol(a))
	for _, user := range e.order() {
		if slices.ContainsFunc(e.alts[user], uses) {
			e.substitute(user, a, true, nil)
		}
	}
	return true
}
