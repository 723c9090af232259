package transform

import (
	"context"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/graph"
)

func isUnit(b body) bool { return len(b) == 1 && !b[0].IsTerminal() }

// RemoveUnits replaces each rule A -> B by the other rules that B leads to.
func RemoveUnits(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	e := edit(ctx, g)
	e.removeUnits()
	return e.finish(doc.Text("Removing unit rules"))
}

func (e *editor) removeUnits() {
	old, show, replaced := slices.Clone(e.alts), e.show(), false
	for _, a := range e.order() {
		if !slices.ContainsFunc(old[a], isUnit) || e.err != nil {
			continue
		}
		var alts []body
		seen, reached := map[symbol]bool{a: true}, []symbol{}
		for todo := [][]body{old[a]}; len(todo) > 0; {
			top := &todo[len(todo)-1]
			if len(*top) == 0 {
				todo = todo[:len(todo)-1]
				continue
			}
			b := (*top)[0]
			if *top = (*top)[1:]; !isUnit(b) {
				alts = append(alts, b)
			} else if !seen[b[0]] {
				seen[b[0]], reached, todo = true, append(reached, b[0]), append(todo, old[b[0]])
			}
		}
		e.charge(4 * len(reached))
		e.set(a, alts)
		replaced = e.step(titled("Replace the unit rules of %s", show.Symbol(a)), func() doc.Doc {
			if len(reached) == 0 {
				return doc.Doc{doc.Say("%s adds nothing, and goes.", alternatives(show, a, body{a}))}
			}
			var w rewriting
			for _, b := range reached {
				if _, own := filter(old[b], isUnit); len(own) > 0 {
					w.add(doc.F("from %s", show.Symbol(b)), "it gets", alternatives(show, a, own...))
				}
			}
			return doc.Doc{doc.Say("By unit rules alone, %s derives %s.", show.Symbol(a), doc.And(show.Each(reached))), w.block()}
		})
	}
	if !replaced {
		e.say("There is no unit rule to remove.")
	}
}

// RemoveCycles leaves no nonterminal that derives itself alone.
func RemoveCycles(ctx context.Context, g *grammar.Grammar) (*Result, error) {
	e := edit(ctx, g)
	if len(analysis.Cycles(g)) == 0 {
		e.say("No nonterminal derives itself alone.")
	}
	e.mergeCycles()
	if left := analysis.Cycles(e.snapshot()); len(left) > 0 {
		e.say("%s derives itself with the help of ε-rules, so those go first.", e.show().Symbol(left[0][0]))
		e.removeEpsilon(true, mostNullable)
		e.mergeCycles()
	}
	return e.finish(doc.Text("Removing cycles"))
}

// mergeCycles makes one nonterminal of each cycle of unit rules, as all its
// members derive the same strings. It reports whether there was one.
func (e *editor) mergeCycles() bool {
	units := make(graph.Edges, len(e.alts))
	for a, alts := range e.alts {
		for _, b := range alts {
			if isUnit(b) {
				units.Add(a, int(b[0]))
			}
		}
	}
	groups := analysis.Groups(units.Components(), func(a symbol) bool { return holds(e.alts[a], body{a}) })
	if len(groups) == 0 {
		return false
	}
	into := map[symbol]symbol{}
	for _, group := range groups {
		if at := slices.Index(group, e.start); at > 0 {
			group[0], group[at] = group[at], group[0]
		}
		var all []body
		for _, a := range group {
			into[a], all = group[0], append(all, e.alts[a]...)
		}
		for _, a := range group[1:] {
			e.drop(a)
		}
		e.set(group[0], all)
	}
	for _, a := range e.order() {
		alts := followedBy(e.alts[a])
		for _, b := range alts {
			for i, x := range b {
				if merged, ok := into[x]; ok {
					b[i] = merged
				}
			}
		}
		_, alts = filter(alts, func(b body) bool { return isUnit(b) && b[0] == a })
		e.set(a, alts)
	}
	show := e.show()
	return e.step(titled("Remove the cycles of unit rules"), func() doc.Doc {
		var lines doc.Lines
		for _, group := range groups[:min(len(groups), shownBodies)] {
			if len(group) == 1 {
				lines = append(lines, doc.F("%s adds nothing, and goes.", alternatives(show, group[0], group)))
			} else {
				lines = append(lines, doc.F("%s derive each other, so they derive the same strings: %s stands for them all.", doc.And(show.Each(group)), show.Symbol(group[0])))
			}
		}
		return doc.Doc{lines}
	})
}
