package transform

import (
	"context"
	"slices"

	"grepl/engine/doc"
	"grepl/engine/grammar"
)

// Substitute expands b in the rules of a: where it stands first, or everywhere.
func Substitute(ctx context.Context, g *grammar.Grammar, a, b symbol, everywhere bool) (*Result, error) {
	e, show := edit(ctx, g), g.Show()
	if !e.substitute(a, b, everywhere, nil) {
		switch inside := slices.ContainsFunc(e.alts[a], func(alt body) bool { return slices.Contains(alt, b) }); {
		case inside && !everywhere:
			e.note("no rule of %s starts with %s, so nothing changes; everywhere=True expands it further in", show.Symbol(a), show.Symbol(b))
		case slices.ContainsFunc(e.alts[b], startsWith(a)):
			e.note("no rule of %s holds %s, so nothing changes; the rules to change come first, as in substitute(\"%s\", \"%s\")",
				show.Symbol(a), show.Symbol(b), show.Symbol(b), show.Symbol(a))
		case !inside:
			e.note("no rule of %s holds %s, so nothing changes", show.Symbol(a), show.Symbol(b))
		}
	}
	return e.finish(doc.F("Substituting for %s in the rules of %s", show.Symbol(b), show.Symbol(a)))
}

// substitute makes one step. Its title starts with the turn of a loop, if it has one.
func (e *editor) substitute(a, b symbol, everywhere bool, turn func() doc.Line) bool {
	old, with, show := e.alts[a], e.alts[b], e.show()
	places := func(alt body) (at []int) {
		for i, x := range alt {
			if i > 0 && !everywhere {
				break
			}
			if x == b {
				at = append(at, i)
			}
		}
		return at
	}
	grown, inside := 0, sizeOf(with)
	for _, alt := range old {
		count, symbols := 1, len(alt)
		for range places(alt) {
			count, symbols = min(count*len(with), e.maxSize+1), min((symbols-count)*len(with)+count*max(inside-1, 0), e.maxSize+1)
			symbols = max(symbols, count-1)
		}
		grown += symbols - len(alt)
	}
	if !e.fits(grown) {
		return false
	}
	expand := func(alt body) []body {
		out := []body{alt}
		for _, at := range slices.Backward(places(alt)) {
			longer := make([]body, 0, len(out)*len(with))
			for _, middle := range with {
				for _, form := range out {
					longer = append(longer, slices.Concat(form[:at], middle, form[at+1:]))
				}
			}
			out = longer
		}
		return out
	}
	var alts []body
	for _, alt := range old {
		alts = append(alts, expand(alt)...)
	}
	e.set(a, alts)
	return e.step(func() doc.Line {
		if turn != nil {
			return doc.F("%s: substitute for %s in %s", turn(), show.Symbol(b), show.Symbol(a))
		}
		return doc.F("Substitute for %s in %s", show.Symbol(b), show.Symbol(a))
	}, func() doc.Doc {
		var w rewriting
		for _, alt := range old {
			if places(alt) == nil {
				continue
			}
			if len(with) == 0 {
				w.add(alternatives(show, a, alt), "derives nothing, and goes", nil)
			} else {
				w.add(alternatives(show, a, alt), "becomes", alternatives(show, a, expand(alt)...))
			}
		}
		return doc.Doc{doc.Say("With %s:", alternatives(show, b, with...)), w.block()}
	})
}
