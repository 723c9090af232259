package language

import (
	"context"
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/language/internal/induction"
	"grepl/engine/language/internal/mend"
	"grepl/engine/limit"
)

// A Mend is a grammar after one small edit that makes it agree with another language.
type Mend struct {
	Grammar  *grammar.Grammar
	Head     display.Line // of the rule that was edited
	Rule     display.Line // as it was; nil if the edit adds one
	IsProved bool         // else a search found no difference
}

// A target is what a grammar is to be mended towards.
type target struct {
	letters []string
	words   []Word // some that it has
	compare func(g *grammar.Grammar, isQuick bool) (*Comparison, error)
}

// Mend looks for the least edit of the first grammar that makes the two sides agree. It gives nil if there is none.
func (c *Comparison) Mend(ctx context.Context) (*Mend, error) {
	if c.stated != nil && c.stated.mend != nil {
		return c.stated.mend, nil
	}
	return c.findMend(ctx, false)
}

// Mended gives the grammar of the mend that [Comparison.Diagnose] found, or nil.
func (c *Comparison) Mended() *grammar.Grammar {
	if c.stated == nil || c.stated.mend == nil {
		return nil
	}
	return c.stated.mend.Grammar
}

// findMend is [Comparison.Mend]. An aside is a hint that no one has asked for, so it gets less work, and must be proved.
func (c *Comparison) findMend(ctx context.Context, isAside bool) (*Mend, error) {
	const mostRounds, shareOfAside = 4, 20
	side, g := c.mendable()
	if c.Verdict != Different || g == nil {
		return nil, nil
	}
	if isAside && (g.Size() >= large || c.stated.sides[1-side].HasFunction()) {
		return nil, nil
	}
	t := c.target(ctx, 1-side)
	examples := []mend.Example{{Word: c.Only[c.Side()].Word(), Wanted: c.Side() != side}}
	for _, word := range t.words {
		examples = append(examples, mend.Example{Word: word, Wanted: true})
	}
	meter := limit.SetWork.Meter(ctx)
	if isAside {
		meter = limit.SetWork.Share(ctx, shareOfAside)
	}
	judge := func(edited *grammar.Grammar, isQuick bool) (*mend.Example, bool) {
		found, err := t.compare(edited, isQuick)
		meter.Stop(err)
		if err != nil {
			return nil, false
		}
		if found.differ() {
			examples = append(examples, mend.Example{Word: found.Only[found.Side()].Word(), Wanted: found.Side() == 1})
			return &examples[len(examples)-1], false
		}
		return nil, found.Verdict == Equal
	}
	// An edit that the quick proofs leave open is searched in full. A fault found then is one more example.
	for range mostRounds {
		edit := mend.Find(meter, g, t.letters, slices.Clone(examples), func(h *grammar.Grammar) (*mend.Example, bool) { return judge(h, true) })
		if edit == nil || isAside && !edit.IsProved {
			break
		}
		var fault *mend.Example
		if !edit.IsProved {
			fault, edit.IsProved = judge(edit.Grammar, false)
		}
		if fault == nil && (edit.IsProved || meter.Err() == nil) {
			m := &Mend{Grammar: edit.Grammar, Head: g.Show().Symbol(edit.Head), IsProved: edit.IsProved}
			if edit.Rule != mend.Added {
				m.Rule = g.ShowRule(edit.Rule)
			}
			return m, nil
		}
	}
	return nil, meter.Err()
}

// mendable gives the first side that is a grammar, or nil.
func (c *Comparison) mendable() (side int, g *grammar.Grammar) {
	if c.stated == nil {
		return 0, c.grammars[0]
	}
	side = c.stated.grammarSide()
	if side < 0 {
		return side, nil
	}
	return side, c.stated.sides[side].rules()
}

func (c *Comparison) target(ctx context.Context, side int) target {
	const mostWords, longest = 12, 12
	if c.isAgainstFunction() {
		g := c.grammars[0]
		return target{compare: func(h *grammar.Grammar, isQuick bool) (*Comparison, error) {
			h = withLetters(h, Of(g).alphabet) // so that the two number their terminals alike
			if isQuick {
				return CompareWith(ctx, h, c.described, c.Checked)
			}
			return CompareWith(ctx, h, c.described, Unbounded)
		}}
	}
	if c.stated == nil {
		other := c.grammars[side]
		words, _ := wordsOf(ctx, other, longest, mostWords) // they only save time
		return target{Of(other).alphabet, words, func(h *grammar.Grammar, isQuick bool) (*Comparison, error) {
			if !isQuick {
				return Compare(ctx, h, other, Unbounded)
			}
			quick := newComparer(ctx, h, other, Unbounded)
			quick.enumerate(glanceWork)
			quick.proveBy(func() string { return quickProof(h, other) }, quick.finiteProof, quick.induction(induction.Quick))
			return quick.Comparison, ctx.Err()
		}}
	}
	s := c.stated.sides[side]
	words, _ := s.Words(ctx, min(longest, c.Checked+2), mostWords)
	return target{s.alphabet, words, func(h *grammar.Grammar, isQuick bool) (*Comparison, error) {
		return compareSets(ctx, Of(h), s, Unbounded, isQuick)
	}}
}
