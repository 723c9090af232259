// Which rule of the old file a new rule most likely came from. A transform does not say, so this goes by names.

package yacc

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/notation/internal/strict"
)

// ancestor finds the removed alternative that a rule is most like, among those of its head's stem.
func (w *rewriter) ancestor(rule int) (best alternativeLayout, found bool) {
	r := w.g.Rule(rule)
	head := w.stem(r.Head)
	if len(r.Body) == 1 && !r.Body[0].IsTerminal() && w.stem(r.Body[0]) == head {
		return best, false // it only leads to the next level
	}
	// A tail stands for the head in its own rules, as in A' -> α A', and elsewhere for nothing.
	body := slices.DeleteFunc(slices.Clone(r.Body), func(x grammar.Symbol) bool { return x != r.Head && w.isTail(x) })
	leastDifference := 0
	for _, old := range w.removed {
		was := w.d.Rules[old.rule]
		if was.Head != head {
			continue
		}
		unmatched := slices.Clone(was.Body)
		for _, x := range body {
			if at := slices.IndexFunc(unmatched, func(y strict.Symbol) bool { return y.Name == w.stem(x) }); at >= 0 {
				unmatched = slices.Delete(unmatched, at, at+1)
			}
		}
		shared := len(was.Body) - len(unmatched)
		difference := len(was.Body) + len(body) - 2*shared
		if (shared > 0 || difference == 0) && (!found || difference < leastDifference) {
			best, found, leastDifference = old, true, difference
		}
	}
	return best, found
}

// stem gives the name of the file's own symbol that x is, or is named after.
func (w *rewriter) stem(x grammar.Symbol) string {
	name := w.g.Bare(x)
	for end := len(name); end > 0 && !x.IsTerminal(); end-- {
		if w.heads[name[:end]] && (end == len(name) || name[end] == '_' || name[end] == '\'') {
			return name[:end]
		}
	}
	return name
}

// isTail reports whether x is a new nonterminal with an ε-rule, as removing left recursion and factoring make.
func (w *rewriter) isTail(x grammar.Symbol) bool {
	isEmpty := func(rule int) bool { return len(w.g.Rule(rule).Body) == 0 }
	return !x.IsTerminal() && !w.heads[w.g.Bare(x)] && slices.ContainsFunc(w.g.RulesOf(x), isEmpty)
}
