package language

import (
	"context"
	"math"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/language/internal/induction"
	"grepl/engine/language/internal/pairs"
)

// A Comparison is what is known of two languages.
type Comparison struct {
	Verdict Verdict
	Reason  string      // the proof, if they are equal
	Only    [2]*Witness // what only the first has, and only the second
	Checked int         // every string up to this length was compared
	probed  int         // and so many longer ones

	grammars  [2]*grammar.Grammar
	described Description       // if the second side is a function
	stated    *statement        // if a side is a set
	evidence  *trees.Derivation // of the witness
	effort    induction.Effort  // that found the proof by induction, if one did
	pairs     *pairs.Proof      // if the proof is by pairs
	doubts    []string          // about how the grammars were read
}

// sideWith gives the index in Only of a string that just one side has.
func sideWith(inFirst bool) int {
	if inFirst {
		return 0
	}
	return 1
}

// Side says which of Only is the one to show: the shorter.
func (c *Comparison) Side() int {
	if c.Only[0] == nil || c.Only[1] != nil && len(c.Only[1].Sentence) < len(c.Only[0].Sentence) {
		return 1
	}
	return 0
}

// A comparer is a comparison under way.
type comparer struct {
	*Comparison
	ctx       context.Context
	bothSides bool // a witness is wanted on each side
	sides     [2]*shape
	letters   *alphabet
	lists     [2]*enumerator
	length    int // to which the lists are compared, work allowing
	longest   int // of the sentences of either
}

// Compare looks for a proof that two grammars have one language, and for a sentence that tells them apart.
func Compare(ctx context.Context, g, h *grammar.Grammar, maxLength int) (*Comparison, error) {
	return compare(ctx, g, h, maxLength, false)
}

// CompareBothSides is Compare, but goes on to look for such a sentence on each side.
func CompareBothSides(ctx context.Context, g, h *grammar.Grammar, maxLength int) (*Comparison, error) {
	return compare(ctx, g, h, maxLength, true)
}

// compare lets proofs and searches take turns, the cheaper first, as either ends the other.
func compare(ctx context.Context, g, h *grammar.Grammar, maxLength int, bothSides bool) (*Comparison, error) {
	doubts := slices.Concat(g.Doubts(), h.Doubts())
	if reason := quickProof(g, h); reason != "" {
		return &Comparison{Verdict: Equal, Reason: reason, Checked: -1, grammars: [2]*grammar.Grammar{g, h}, doubts: doubts}, nil
	}
	c := newComparer(ctx, g, h, maxLength)
	c.doubts, c.bothSides = doubts, bothSides
	c.enumerate(glanceWork)
	isLarge := max(g.Size(), h.Size()) >= large
	if isLarge && bothSides && c.differ() {
		c.pairProof() // no proof is possible, but it may find a witness on the other side
	}
	if isLarge && c.proveBy(c.pairProof) {
		return c.Comparison, nil
	}
	if isLarge && c.differ() && maxLength == Unbounded {
		return c.Comparison, c.conclude(ctx)
	}
	if c.proveBy(c.finiteProof, c.slowProof, c.induction(induction.Quick)) {
		return c.Comparison, nil
	}
	c.enumerate(math.MaxInt)
	if c.proveBy(c.finiteProof) {
		return c.Comparison, nil
	}
	if err := c.probeBothSides(); err != nil {
		return nil, err
	}
	if c.proveBy(c.induction(induction.Usual), c.induction(induction.Hard)) || !isLarge && c.proveBy(c.pairProof) {
		return c.Comparison, nil
	}
	return c.Comparison, c.conclude(ctx)
}

func newComparer(ctx context.Context, g, h *grammar.Grammar, maxLength int) *comparer {
	result := &Comparison{Verdict: Unknown, Checked: -1, grammars: [2]*grammar.Grammar{g, h}}
	c := &comparer{Comparison: result, ctx: ctx, letters: newAlphabet(g, h)}
	_, work := bounds(maxLength)
	for side, own := range result.grammars {
		c.sides[side] = newShape(own)
		c.lists[side] = newEnumerator(c.sides[side], c.letters, work, work)
		c.longest = max(c.longest, c.sides[side].longest())
	}
	c.length = lengthToList(maxLength, c.longest)
	return c
}

func (c *Comparison) isAgainstFunction() bool { return c.described != nil }

func (c *Comparison) differ() bool { return c.Only[0] != nil || c.Only[1] != nil }

// proveBy tries proofs in turn, for as long as no difference is known. Each gives its reason, or "".
func (c *comparer) proveBy(proofs ...func() string) bool {
	for _, prove := range proofs {
		if c.differ() {
			return false
		}
		if reason := prove(); reason != "" {
			c.Verdict, c.Reason = Equal, reason
			return true
		}
	}
	return false
}

// enumerate compares the languages a length at a time, until it has spent about so much work in all.
func (c *comparer) enumerate(work int) {
	for c.Checked < c.length && c.lists[0].spent()+c.lists[1].spent() < work {
		if c.Only[0] != nil && c.Only[1] != nil || c.differ() && !c.bothSides {
			return
		}
		first, ok := c.lists[0].next(c.ctx)
		second, okToo := c.lists[1].next(c.ctx)
		if !ok || !okToo {
			c.length = c.Checked
			return
		}
		words := [2]wordList{first, second}
		for side, g := range c.grammars {
			if word, ok := words[side].firstMissing(words[1-side]); ok && c.Only[side] == nil {
				c.Only[side] = &Witness{g, c.letters.decode(g, word), true}
			}
		}
		c.Checked++
	}
}

// conclude ends a comparison that found no proof. If it found a witness, that gets its derivation.
func (c *Comparison) conclude(ctx context.Context) error {
	if !c.differ() {
		return ctx.Err()
	}
	c.Verdict = Different
	if c.isAgainstFunction() && c.Side() == 1 {
		return nil
	}
	d, err := c.Only[c.Side()].Derivation(ctx)
	if err == nil {
		c.evidence = &d
	}
	return ctx.Err()
}
