package language

import (
	"context"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/induction"
	"grepl/engine/transform"
)

// quickProof gives a reason that two grammars have one language, or "". It takes about linear time.
func quickProof(g, h *grammar.Grammar) string {
	if grammar.Equal(g, h) {
		return "they have the same rules"
	}
	ours, theirs := lineage(g), lineage(h)
	for i, a := range ours {
		for j, b := range theirs {
			if !grammar.Equal(a, b) {
				continue
			}
			if i > 0 && j > 0 {
				return "both came from one grammar by transforms that keep the language"
			}
			return "one came from the other by transforms that keep the language"
		}
	}
	if Alike(g, h, nil) {
		return "without their useless symbols, they have the same rules up to renaming"
	}
	return ""
}

// lineage lists a grammar, and those from which it came by transforms that keep the language.
func lineage(g *grammar.Grammar) []*grammar.Grammar {
	var all []*grammar.Grammar
	for ; g != nil; g = g.SameLanguageAs() {
		all = append(all, g)
	}
	return all
}

func (c *comparer) finiteProof() string {
	if c.Checked < c.longest {
		return ""
	}
	return "both languages are finite, and they have the same sentences"
}

const byInduction = "induction on the length of a word shows that each derives every sentence of the other"

// induction gives the search for a certificate. What it finds counts only if the checker accepts it.
func (c *comparer) induction(effort induction.Effort) func() string {
	return func() string {
		g, h := c.grammars[0], c.grammars[1]
		if certificate := induction.Prove(c.ctx, g, h, effort); certificate == nil || certificate.Check(g, h) != nil {
			return ""
		}
		c.effort = effort
		return byInduction
	}
}

// small is the size of grammar that can afford automata and transforms.
const small = 2000

// slowProof tries the proofs that only small grammars can afford. The one for
// regular languages may find a difference instead.
func (c *comparer) slowProof() string {
	g, h := c.grammars[0], c.grammars[1]
	if g.Size() > small || h.Size() > small {
		return ""
	}
	side, text, decided := compareRegular(g, h, c.letters)
	if !decided {
		reason, _ := alikeAfterTransforms(c.ctx, g, h)
		return reason
	}
	if side < 0 {
		return byAutomata
	}
	c.Only[side] = &Witness{c.grammars[side], c.letters.decode(c.grammars[side], word(text)), true}
	return ""
}

// alikeAfterTransforms puts both grammars through the standard transforms, to see whether they meet.
func alikeAfterTransforms(ctx context.Context, g, h *grammar.Grammar) (reason string, met [2]*grammar.Grammar) {
	type move struct {
		name  string
		apply func(*grammar.Grammar) (*transform.Result, error)
	}
	remove := func(method string, noEpsilon bool) move {
		return move{"removing left recursion", func(g *grammar.Grammar) (*transform.Result, error) {
			if g.Size() > small/10 {
				method = transform.LeftCorner // the others may explode
			}
			return transform.RemoveLeftRecursion(ctx, g, transform.Removal{Method: method, Suffix: transform.DefaultSuffix, NoEpsilon: noEpsilon})
		}}
	}
	factor := move{"left factoring", func(g *grammar.Grammar) (*transform.Result, error) {
		return transform.LeftFactor(ctx, g, transform.Factoring{})
	}}
	epsilon := move{"removing ε-rules", func(g *grammar.Grammar) (*transform.Result, error) { return transform.RemoveEpsilon(ctx, g, true) }}
	units := move{"removing unit rules", func(g *grammar.Grammar) (*transform.Result, error) { return transform.RemoveUnits(ctx, g) }}
	routes := [][]move{
		{remove(transform.Minimal, false), factor},
		{remove(transform.Textbook, false), factor},
		{remove(transform.Textbook, true)},
		{factor},
		{epsilon, units},
		{units},
	}
	for _, moves := range routes {
		pair := [2]*grammar.Grammar{g, h}
		var names []string
		for _, m := range moves {
			for side := range pair {
				if r, err := m.apply(pair[side]); err == nil && len(r.Steps) > 0 && r.Grammar.Size() < 4*small {
					pair[side], names = r.Grammar, append(names, m.name)
				}
			}
			if names != nil && Alike(pair[0], pair[1], nil) {
				return "after " + strings.Join(slices.Compact(names), " and ") + ", they have the same rules up to renaming", pair
			}
		}
	}
	return "", met
}
