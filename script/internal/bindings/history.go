package bindings

import (
	"context"
	"slices"

	"go.starlark.net/starlark"

	"grepl/engine/advise"
	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
)

// A Version is one of the grammars that led to another.
type Version struct {
	Grammar *grammar.Grammar
	Call    string // that made it from the version before; "" for the first, and for new text from an editor
	ByHand  bool   // no transform made it, so its language may be another
}

// History lists the versions of a grammar, from the one that was read to itself. It is empty for any other value.
func History(v starlark.Value) []Version {
	g, ok := v.(*grammarValue)
	if !ok {
		return nil
	}
	var versions []Version
	for _, h := range g.of().chain() {
		versions = append(versions, Version{h.Grammar, h.call, h.made == nil})
	}
	return versions
}

// chain lists g and the grammars from which calls made it, the earliest first.
func (g *cachedGrammar) chain() []*cachedGrammar {
	var chain []*cachedGrammar
	for ; g != nil; g = g.previous {
		chain = append(chain, g)
	}
	slices.Reverse(chain)
	return chain
}

// working explains the call that made g.
func (g *cachedGrammar) working() display.Doc {
	if g.made != nil {
		return g.made.Explain()
	}
	changes := advise.NewDiff(g.previous.Grammar, g.Grammar).Doc()
	return display.Doc{display.Steps{append(display.Doc{display.Heading(display.Text("An edit by hand"))}, changes...)}}
}

// workingSince joins the workings of all the calls since an earlier grammar, as one run of steps.
func (g *cachedGrammar) workingSince(v starlark.Value) display.Doc {
	since, chain := asCachedGrammar(v), g.chain()
	first := slices.Index(chain, since)
	if first < 0 {
		first = slices.IndexFunc(chain, func(h *cachedGrammar) bool { return grammar.Equal(h.Grammar, since.Grammar) })
	}
	if first < 0 {
		refuse("this grammar was not made from that one; diff() compares any two")
	}
	var steps display.Steps
	for _, h := range chain[first+1:] {
		for _, block := range h.working() {
			if own, ok := block.(display.Steps); ok {
				steps = append(steps, own...)
			} else {
				steps = append(steps, display.Doc{block})
			}
		}
	}
	if steps == nil {
		return display.Doc{display.Say("It is that grammar: no move has been made.")}
	}
	return display.Doc{steps}
}

// Explanation gives the working behind a value, or nil if it shows its own.
func Explanation(ctx context.Context, v starlark.Value) (working starlark.Value) {
	switch v := v.(type) {
	case *grammarValue:
		if v.of().made != nil {
			return pageKind.wrap(v.of().working())
		}
	case *table[*analysis.LL1]:
		return pageKind.wrap(v.of().Explain())
	case *table[*lrTable]:
		if d, err := v.of().Explain(ctx); err == nil {
			return pageKind.wrap(d)
		}
	case *object[analysis.PredictTable]:
		return pageKind.wrap(v.of().Explain())
	case *object[analysis.SetTable]:
		if d, err := v.of().Explain(ctx); err == nil {
			return pageKind.wrap(d)
		}
	}
	return nil
}
