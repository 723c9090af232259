package transform

import (
	"cmp"
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
)

// LL1Options holds the choices for ToLL1.
type LL1Options struct {
	// Only, unless it is nil, lists the rows whose conflicts are mended. Nothing else is then done.
	Only []symbol
	// Suffix makes each new name from an old one. With "", a grammar of words gets names that describe.
	Suffix string
	// Proves, unless it is nil, lets a small grammar lose rules that it can do without. Package language has one.
	Proves Prover
	// Apart keeps nonterminals apart though their rules are alike, and makes only steps that have an Effect.
	// A scheme needs that where such rules have different actions.
	Apart bool
}

// ToLL1 gives operators their levels, removes left recursion, mends one cause of conflict after
// another, and tidies. A conflict that the nearest choice settles safely gets a preference.
// No algorithm can always succeed, so conflicts may be left.
func ToLL1(ctx context.Context, g *grammar.Grammar, o LL1Options) (*Result, error) {
	e := edit(ctx, g)
	e.suffix, e.apart = cmp.Or(o.Suffix, e.usualSuffix()), o.Apart
	isRecursive := len(analysis.LeftRecursion(g)) > 0
	if s := e.survey(e.roots()); s != nil && s.OK() && !isRecursive {
		e.remark(alreadyLL1)
		return e.finish(ll1Title)
	}
	if o.Only != nil {
		if isRecursive {
			return nil, recursionFirst()
		}
		e.mendRows(o.Only)
		e.closeNameGaps()
		return e.finish(rowsTitle(g, o.Only))
	}
	e.removeUselessIfAny()
	plain := e.trial() // for thin, which also starts from the rules as they were written
	e.layerUsualOperators()
	best, left := e.mendEveryWay()
	if left != nil && o.Proves != nil && !o.Apart && isWorthThinning(plain, left) {
		if thinned := thin(plain, best, o.Proves); thinned != nil {
			best, left = thinned, nil
		}
	}
	best.closeNameGaps()
	if left != nil {
		best.preferNearest(best.survey(best.roots()))
	}
	return best.finish(ll1Title)
}

// isWorthThinning keeps the slow search with proofs for exercises, and for a larger grammar that is nearly there.
func isWorthThinning(plain *editor, left *survey) bool {
	const exercise, fewConflicts = 80, 3
	if plain.size > exercise {
		return len(left.open) > 0 && len(left.open) <= fewConflicts && len(left.nearest) == 0
	}
	return slices.ContainsFunc(slices.Concat(left.open, left.nearest), func(c analysis.Conflict) bool { return !c.IsDanglingElse() })
}

// mendEveryWay tries each way to be rid of left recursion, until one leaves no open conflict.
func (e *editor) mendEveryWay() (best *editor, left *survey) {
	for _, method := range []string{Minimal, LeftCorner} {
		t := e.trial()
		hadIndirect := t.removeRecursionBy(method)
		s := t.mendRows(nil)
		if best == nil || s.numOpen() < left.numOpen() {
			best, left = t, s
		}
		if !hadIndirect || e.apart || left.numOpen() == 0 {
			break
		}
	}
	return best, left
}

// removeRecursionBy reports whether there was recursion on which the methods differ.
func (e *editor) removeRecursionBy(method string) (hadIndirect bool) {
	g := e.snapshot()
	if len(analysis.LeftRecursion(g)) == 0 {
		return false
	}
	suffix := e.suffix
	e.suffix = cmp.Or(suffix, TailSuffix(e.from))
	for range mostExposures {
		a, nullable, found := HiddenRecursion(e.snapshot())
		if !found {
			break
		}
		e.substitute(a, nullable, false, outsideLoop)
	}
	e.removeLeftRecursion(Removal{Method: method})
	e.removeUselessIfAny()
	e.suffix = suffix
	return analysis.FindCorners(g).HasIndirect()
}

// mostExposures bounds how many symbols that hide recursion are expanded. If more is hidden, all ε-rules are removed.
const mostExposures = 4

// HiddenRecursion finds a rule of a in which a symbol that can vanish stands before the left recursion.
func HiddenRecursion(g *grammar.Grammar) (a, nullable symbol, found bool) {
	corners, vanishes := analysis.FindCorners(g), analysis.Nullable(g)
	for _, r := range g.Rules() {
		if len(r.Body) == 0 || corners.Together(r.Head, r.Body[0]) {
			continue
		}
		for at := 1; at < len(r.Body) && vanishes.Has(r.Body[at-1]); at++ {
			if corners.Together(r.Head, r.Body[at]) {
				return r.Head, r.Body[0], true
			}
		}
	}
	return 0, 0, false
}

// mendRows gives what it could not mend a second try, as another mend may have cleared the way.
func (e *editor) mendRows(rows []symbol) *survey {
	roots := e.roots()
	if e.mendCauses(rows, roots) {
		e.mendCauses(rows, roots)
	}
	if rows == nil {
		e.factorAll()
	}
	e.tidy(roots)
	return e.survey(roots)
}

// mendCauses takes the causes in some rows, or in all, the lowest first: expanding a symbol would copy its conflicts.
// It reports whether it mended one after it had given another up.
func (e *editor) mendCauses(rows, roots []symbol) (mendedLater bool) {
	s, givenUp := e.survey(roots), map[cell]bool{}
	for s != nil && e.err == nil {
		causes := slices.DeleteFunc(s.causes(), func(cause []analysis.Conflict) bool {
			return givenUp[cellOf(cause[0])] || rows != nil && !slices.Contains(rows, cause[0].Nonterminal)
		})
		if len(causes) == 0 || *e.written > mostMendingWork {
			break
		}
		cause := slices.MinFunc(causes, func(x, y []analysis.Conflict) int {
			return cmp.Or(cmp.Compare(x[0].Kind(), y[0].Kind()), cmp.Compare(s.Height(x[0].Nonterminal), s.Height(y[0].Nonterminal)))
		})
		before := s
		s = e.mend(s, cause, roots)
		if s == before {
			givenUp[cellOf(cause[0])] = true
		} else if len(givenUp) > 0 {
			mendedLater = true
		}
	}
	return mendedLater
}

// preferNearest settles the conflicts in which that loses no sentence.
func (e *editor) preferNearest(s *survey) {
	if s == nil {
		return
	}
	var rules []grammar.Rule
	for _, i := range NearestRules(s.LL1) {
		rules = append(rules, grammar.Rule{Head: s.Grammar.Rule(i).Head, Body: e.bodies(s, i)[0]})
	}
	if rules != nil {
		e.remark(nearestRemark)
		e.prefer(rules)
		e.noteNearest(rules)
	}
}

// NearestRules lists the rules that can be preferred with no sentence lost: in each conflict that they have, they are the nearest choice, and that is safe.
func NearestRules(t *analysis.LL1) []int {
	var rules []int
	unsafe := map[int]bool{}
	for c := range t.Conflicts(t.Conflicted()...) {
		isSafe := c.NearestIsSafe()
		for _, i := range c.Rules() {
			if !isSafe || i != c.Starting()[0] {
				unsafe[i] = true
			} else if !slices.Contains(rules, i) {
				rules = append(rules, i)
			}
		}
	}
	return slices.DeleteFunc(rules, func(i int) bool { return unsafe[i] })
}
