// Mending LL(1) conflicts by unfolding, factoring and folding (after Burstall and Darlington, 1977).
//
//	two bodies start with the token:
//		expand the leading symbol that stands highest, until they lead alike; factor that out
//	the token also follows a nonterminal that can vanish:
//		absorb what follows it, which turns the conflict into one of the first kind
//
// Each set of remainders, and each absorbed run, gets one name, which is used again when it comes again.
// That is what closes a list. On an ambiguous grammar this need never end, so the work for a
// conflict is bounded, and what gained nothing is taken back.

package transform

import (
	"cmp"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
)

// mostRounds bounds the steps for one cause, since the last that gained anything.
const mostRounds = 48

// A mender works on one cause.
type mender struct {
	*editor
	rests map[string]restsName // by the set of remainders
	runs  map[string]foldStep  // by the run
}

// A restsName is a nonterminal that had just those remainders for its bodies, after an entry of the log.
type restsName struct {
	tail  symbol
	since int
}

// mend works on a cause and on all the conflicts that this brings up. It keeps the grammar with
// the fewest conflicts on the way, and gives its survey. If nothing was gained, it gives the survey that it was given.
func (e *editor) mend(before *survey, cause []analysis.Conflict, roots []symbol) *survey {
	others := map[cell]bool{}
	for _, c := range before.open {
		others[cellOf(c)] = !slices.Contains(cause, c)
	}
	m := newMender(e.trial())
	m.maxSize = e.chaseSize()
	m.remark(m.causeRemark(before, cause))
	now, best, bestEditor := before, before, e
	for round := 0; round < mostRounds && *e.written < mostMendingWork; round++ {
		own := slices.DeleteFunc(slices.Clone(now.open), func(c analysis.Conflict) bool { return others[cellOf(c)] })
		if len(own) == 0 {
			break
		}
		m.step(now, own)
		now = m.survey(roots)
		if now == nil || now.IsLeftRecursive() {
			break
		}
		if len(now.open) < len(best.open) {
			best, bestEditor, round = now, m.trial(), 0
		}
	}
	maxSize := e.maxSize
	*e = *bestEditor
	e.maxSize = maxSize
	e.dropStranded(roots)
	return best
}

func newMender(e *editor) *mender {
	m := &mender{e, map[string]restsName{}, map[string]foldStep{}}
	for _, a := range slices.Backward(e.order()) {
		if len(e.alts[a]) > 1 {
			m.rests[keyOf(e.alts[a]...)] = restsName{a, len(e.log)}
		}
	}
	return m
}

// step works on a conflict between two bodies, if there is one, since absorbing would copy it.
func (m *mender) step(s *survey, conflicts []analysis.Conflict) {
	for _, c := range conflicts {
		rules := c.Starting()
		if len(rules) < 2 {
			rules = slices.DeleteFunc(c.Rules(), func(i int) bool { return !s.Nullable.All(s.Grammar.Rule(i).Body) })
		}
		if len(rules) >= 2 {
			m.bringTogether(s, c.Nonterminal, m.bodies(s, rules...))
			return
		}
	}
	if p, next, found := conflicts[0].Follower(); found {
		m.absorbRun(m.bodies(s, p.Rule)[0][p.At : next+1])
	}
}

// bringTogether factors the clashing bodies of a if they lead alike, and otherwise expands a leading symbol.
func (m *mender) bringTogether(s *survey, a symbol, clashing []body) {
	if !m.apart && m.dropCovered(s, a, clashing) {
		return
	}
	prefix := clashing[0]
	var leaders []symbol
	for _, b := range clashing {
		prefix = grammar.CommonPrefix(prefix, b)
		if len(b) > 0 && !b[0].IsTerminal() {
			leaders = append(leaders, b[0])
		}
	}
	if len(prefix) > 0 {
		m.factorOut(a, prefix, clashing)
		return
	}
	top := slices.MaxFunc(leaders, func(x, y symbol) int { return cmp.Compare(s.Height(x), s.Height(y)) })
	led := matching(clashing, startsWith(top))
	step := substitutionStep{head: a, expanded: top, before: led, deltas: m.alts[top], turn: outsideLoop}
	m.expand(step)
	m.record(step)
}

// A coveredStep drops an alternative that another gives when its last symbols vanish.
type coveredStep struct {
	head        symbol
	covered, by body
}

func (coveredStep) undo(*workTree, []change) {}

// dropCovered needs a grammar with no left recursion, in which ε is never derived by way of itself.
func (m *mender) dropCovered(s *survey, a symbol, clashing []body) bool {
	for _, short := range clashing {
		for _, long := range clashing {
			if len(short) < len(long) && isCovered(short, long, s.Nullable) {
				m.set(a, missing(m.alts[a], []body{short}))
				m.record(coveredStep{a, short, long})
				return true
			}
		}
	}
	return false
}

func isCovered(short, long body, nullable analysis.Marking) bool {
	return slices.Equal(short, long[:len(short)]) && nullable.All(long[len(short):])
}

func (m *mender) factorOut(a symbol, prefix body, sharing []body) {
	rests := after(sharing, len(prefix))
	name, isKnown := m.rests[keyOf(rests...)]
	isReused := isKnown && !m.apart
	if !isReused {
		name = restsName{m.named(a, "", m.restName(a, prefix, rests)), len(m.log)}
		m.rests[keyOf(rests...)] = name
	}
	m.factorInto(factorStep{head: a, tail: name.tail, prefix: prefix, sharing: sharing, since: name.since, isReused: isReused})
}

func (m *mender) absorbRun(run body) {
	if earlier, isKnown := m.runs[keyOf(run)]; isKnown {
		m.foldAgain(earlier)
		return
	}
	m.runs[keyOf(run)] = m.absorb(run, m.named(run[0], "", m.absorbedName(run)))
}
