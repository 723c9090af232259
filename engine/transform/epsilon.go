package transform

import (
	"context"
	"math/bits"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
)

// mostNullable is how many nullable symbols a body may hold before it is split:
// n of them make 2ⁿ versions.
const mostNullable = 10

// RemoveEpsilon removes ε-rules. To keep the empty sentence it leaves one, for a
// start symbol that stands in no body.
func RemoveEpsilon(ctx context.Context, g *grammar.Grammar, keepEmpty bool) (*Result, error) {
	e := edit(ctx, g)
	e.removeEpsilon(keepEmpty, mostNullable)
	return e.finish(doc.Text("Removing ε-rules"))
}

func (e *editor) removeEpsilon(keepEmpty bool, most int) {
	before := e.snapshot()
	nullable := analysis.Nullable(before)
	if len(nullable.Members()) == 0 {
		e.say("No nonterminal is nullable, so there is no ε-rule to remove.")
		return
	}
	rounds := nullable
	e.remark(func() doc.Doc {
		return doc.Doc{doc.Say("A nonterminal is nullable if one of its bodies holds only nullable symbols."), doc.Indent{rounds.Rounds("is nullable")}}
	})
	if nullable.Has(e.start) && keepEmpty {
		e.isolateStart()
	} else if nullable.Has(e.start) {
		e.otherLanguage = true
		e.say("The empty sentence is dropped from the language, as asked.")
	}
	places := func(b body) []int {
		var at []int
		for i, x := range b {
			if nullable.Has(x) {
				at = append(at, i)
			}
		}
		return at
	}
	nullable = analysis.Nullable(e.snapshot())
	e.splitLong(func(b body) bool { return len(places(b)) > most },
		doc.Say("With n nullable symbols a body would have 2ⁿ versions, so these are cut into pairs first."))
	nullable = analysis.Nullable(e.snapshot())

	old, show := slices.Clone(e.alts), e.show()
	order := e.order()
	for _, a := range order {
		_, alts := filter(old[a], func(b body) bool { return len(b) == 0 })
		for _, b := range old[a] {
			if at := places(b); len(at) > 0 && e.fits(len(alts)+len(b)<<len(at)/2) {
				alts = append(alts, versions(a, b, at)...)
			}
		}
		if a == e.start && keepEmpty && nullable.Has(a) {
			if alts = append(alts, nil); len(alts) == len(old[a]) && len(missing(alts, old[a])) == 0 {
				alts = old[a]
			}
		}
		e.set(a, alts)
	}
	e.step(titled("Leave out nullable symbols in every way, and drop the ε-rules"), func() doc.Doc {
		var w rewriting
		for _, a := range order {
			for _, b := range old[a] {
				if more := distinct(versions(a, b, places(b))); len(more) > 0 {
					w.add(alternatives(show, a, b), "also gives", alternatives(show, a, more...))
				}
			}
		}
		return doc.Doc{w.block()}
	})

	wasFertile := analysis.Terminating(before)
	emptied := slices.DeleteFunc(e.living(analysis.Terminating(e.snapshot()).Others()), func(a symbol) bool {
		return int(a) < before.NumNonterminals() && !wasFertile.Has(a)
	})
	e.dropBarren(emptied)
	e.step(titled("Drop what derived only ε"), func() doc.Doc {
		return doc.Doc{doc.Say("Nothing is left for %s to derive. Each rule that mentions one of them has a version without it.", doc.And(show.Each(emptied)))}
	})
}

// versions lists b with each choice of the places left out, fewest first, but for ε and A -> A.
func versions(a symbol, b body, places []int) []body {
	choices := make([]uint, 1<<len(places)-1)
	for i := range choices {
		choices[i] = uint(i + 1)
	}
	slices.SortStableFunc(choices, func(x, y uint) int { return bits.OnesCount(x) - bits.OnesCount(y) })
	var out []body
	for _, choice := range choices {
		version := slices.Clone(b)
		for k, at := range slices.Backward(places) {
			if choice&(1<<k) != 0 {
				version = slices.Delete(version, at, at+1)
			}
		}
		if len(version) > 1 || len(version) == 1 && version[0] != a {
			out = append(out, version)
		}
	}
	return out
}

// isolateStart makes sure that the start symbol stands in no body.
func (e *editor) isolateStart() {
	old := e.start
	if !slices.ContainsFunc(e.alts, func(alts []body) bool {
		return slices.ContainsFunc(alts, func(b body) bool { return slices.Contains(b, old) })
	}) {
		return
	}
	e.start = e.fresh(first, e.name(old))
	e.set(e.start, []body{{old}})
	show := e.show()
	e.step(titled("Add the start symbol %s", show.Symbol(e.start)), func() doc.Doc {
		return doc.Doc{doc.Say("%s is nullable and stands in a body. The empty sentence needs one ε-rule, for a symbol that stands in none.", show.Symbol(old))}
	})
}
