package language

import (
	"cmp"
	"context"
	"math"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/induction"
	"grepl/engine/language/internal/insertion"
	"grepl/engine/limit"
)

// The reasons for which a grammar has a stated language.
const (
	byArithmetic   = "the language is bounded, and arithmetic on the exponents decides it"
	byAutomata     = "both are regular, and their finite automata accept the same strings"
	byConstruction = "a standard construction gives a second grammar for the language, and "
)

// A statement is what a comparison knows besides, when a side is a stated language.
type statement struct {
	sides     [2]*Set
	letters   []string
	designs   [2]*Design       // against which the proof went, if it did
	between   *Comparison      // of their grammars
	insertion *insertion.Proof // if that is the proof
	sound     string           // why the grammar has no word too many, if that alone is proved
	describes *Set             // the language of the grammar, if it is another
	mend      *Mend            // of that grammar, if one was found and proved at a glance
	stopped   error            // the limit that kept a decision from being reached
}

// grammarSide gives the first side that is a grammar, or -1.
func (s *statement) grammarSide() int {
	return slices.IndexFunc(s.sides[:], func(set *Set) bool { return set.rules() != nil })
}

// A setComparer is a comparison of two sets under way.
type setComparer struct {
	*Comparison
	*statement
	ctx       context.Context
	maxLength int
	isQuick   bool // it gives up early, for a search that must ask many times
	rules     [2]*grammar.Grammar
}

// CompareSets is [Compare] for languages. It decides if one is bounded, or if both are regular.
// Else it builds a grammar for each, and compares those. Failing that, it searches.
func CompareSets(ctx context.Context, x, y *Set, maxLength int) (*Comparison, error) {
	if x.rules() != nil && y.rules() != nil {
		return Compare(ctx, x.rules(), y.rules(), maxLength)
	}
	c, err := compareSets(ctx, x, y, maxLength, false)
	if err != nil {
		return nil, err
	}
	return c, c.Diagnose(ctx)
}

// Judge compares a grammar, as the first side, with the language. It leaves [Comparison.Diagnose] to the caller.
func (s *Set) Judge(ctx context.Context, g *grammar.Grammar) (*Comparison, error) {
	return compareSets(ctx, Of(g), s, Unbounded, false)
}

// Diagnose looks briefly for the language of a grammar that differs from a stated one, and for its mend.
func (c *Comparison) Diagnose(ctx context.Context) error {
	_, g := c.mendable()
	if c.Verdict != Different || g == nil {
		return nil
	}
	var err error
	c.stated.describes, err = describeAs(ctx, g, true)
	if isFatal(err) {
		return err
	}
	c.stated.mend, err = c.findMend(ctx, true)
	if isFatal(err) {
		return err
	}
	return nil
}

// isFatal reports whether an error ends the whole task. A limit ends only the method that met it.
func isFatal(err error) bool { return err != nil && !limit.Met(err) }

func compareSets(ctx context.Context, x, y *Set, maxLength int, isQuick bool) (*Comparison, error) {
	s := &statement{sides: [2]*Set{x, y}, letters: united(y.alphabet, x.alphabet)}
	c := &setComparer{Comparison: &Comparison{Verdict: Unknown, Checked: -1, stated: s}, statement: s, ctx: ctx, maxLength: maxLength, isQuick: isQuick}
	for side, set := range s.sides {
		if set.rules() != nil {
			c.doubts = append(c.doubts, set.rules().Doubts()...)
		}
		g, err := set.grammar(ctx)
		if !c.goesOn(err) {
			return nil, err
		}
		c.rules[side] = g
	}
	steps := []func() error{c.glance, c.decideBounded, c.decideRegular, c.proveByInsertion, c.proveQuickly, c.decideFolded, c.proveSound, c.search}
	if x.rules() != nil && y.rules() != nil && max(x.rules().Size(), y.rules().Size()) >= large {
		steps = []func() error{c.glance, c.search}
	}
	for _, step := range steps {
		if err := step(); !c.goesOn(err) {
			return nil, err
		}
		if c.Verdict == Equal || c.differ() {
			break
		}
	}
	return c.Comparison, c.finish()
}

// goesOn notes a limit, after which there are still other things to try. It reports false for any other error.
func (c *setComparer) goesOn(err error) bool {
	if limit.Met(err) {
		c.stopped = err
	}
	return !isFatal(err)
}

func (c *setComparer) hasRules() bool { return c.rules[0] != nil && c.rules[1] != nil }

// found records a word that only one side has.
func (c *setComparer) found(side int, word Word, isShortest bool) {
	g := c.sides[side].rules()
	if g == nil {
		g = everything(c.letters)
	}
	c.Only[side] = &Witness{g, SentenceOf(g, word), isShortest}
	if isShortest {
		c.Checked = max(c.Checked, len(word))
	}
}

// adopt takes over what a search has found.
func (c *setComparer) adopt(other *Comparison) {
	c.Checked, c.probed = max(c.Checked, other.Checked), max(c.probed, other.probed)
	for side, w := range other.Only {
		if w != nil {
			c.found(side, w.Word(), w.shortest)
		}
	}
}

// finish holds each witness against the definitions, so that no difference rests on a construction.
func (c *setComparer) finish() error {
	for side, w := range c.Only {
		for i := 0; w != nil && i < len(c.sides); i++ {
			accepts, err := c.sides[i].Accepts(c.ctx, w.Word())
			if err == nil && accepts != (i == side) {
				err = errMisbuilt(c.sides[i], w.Word())
			}
			if !c.goesOn(err) {
				return err
			}
		}
	}
	if c.differ() && (c.isQuick || c.sides[c.Side()].rules() == nil) {
		c.Verdict = Different
		return c.ctx.Err()
	}
	return c.conclude(c.ctx)
}

// glance compares the shortest words, which shows most faults before any proof is tried.
func (c *setComparer) glance() error {
	if c.hasRules() {
		quick := newComparer(c.ctx, c.rules[0], c.rules[1], Unbounded)
		quick.enumerate(glanceWork / 4)
		c.adopt(quick.Comparison)
	}
	return c.ctx.Err()
}

// proveQuickly tries the cheap proofs between the grammars that can be built.
func (c *setComparer) proveQuickly() error {
	for _, first := range c.sides[0].designs(c.ctx) {
		for _, second := range c.sides[1].designs(c.ctx) {
			pair := [2]*grammar.Grammar{first.Grammar, second.Grammar}
			between := newComparer(c.ctx, pair[0], pair[1], Unbounded)
			if between.proveBy(func() string { return quickProof(pair[0], pair[1]) }, between.induction(induction.Quick)) {
				c.prove([2]*Design{first, second}, between.Comparison)
				return nil
			}
		}
	}
	return c.ctx.Err()
}

func (c *setComparer) prove(designs [2]*Design, between *Comparison) {
	c.Verdict, c.Reason = Equal, between.Reason
	if designs[0].built != nil || designs[1].built != nil {
		c.Reason = byConstruction + c.Reason
	}
	c.designs, c.between = designs, between
}

func (c *setComparer) search() error {
	if c.isQuick && c.hasRules() {
		return nil
	}
	if c.isQuick {
		const glanceLength = 5
		c.maxLength = min(glanceLength, 12/max(len(c.letters), 1))
	}
	if c.hasRules() {
		between, err := c.compareRules()
		if err == nil && between.Verdict == Equal {
			c.prove([2]*Design{c.sides[0].designs(c.ctx)[0], c.sides[1].designs(c.ctx)[0]}, between)
		} else if err == nil {
			c.adopt(between)
		}
		return err
	}
	return c.searchByDefinition()
}

// compareRules compares the two grammars. For small ones, it leaves out the slowest proofs of [Compare].
func (c *setComparer) compareRules() (*Comparison, error) {
	if max(c.rules[0].Size(), c.rules[1].Size()) >= large {
		return Compare(c.ctx, c.rules[0], c.rules[1], c.maxLength)
	}
	between := newComparer(c.ctx, c.rules[0], c.rules[1], c.maxLength)
	between.enumerate(math.MaxInt)
	if between.proveBy(between.finiteProof, between.slowProof) {
		return between.Comparison, nil
	}
	err := between.probeBothSides()
	between.proveBy(between.induction(induction.Usual))
	return between.Comparison, err
}

// searchByDefinition tries strings on a side that has no grammar. If neither has one, it looks for a string on which they disagree.
func (c *setComparer) searchByDefinition() error {
	side, g := 0, c.rules[0]
	if g == nil {
		side, g = 1, c.rules[1]
	}
	agree := func(word Word) (bool, error) { return c.sides[1-side].Accepts(c.ctx, word) }
	if g == nil {
		g = everything(c.letters)
		agree = func(word Word) (bool, error) {
			first, err := c.sides[0].Accepts(c.ctx, word)
			second, errToo := c.sides[1].Accepts(c.ctx, word)
			return first == second, cmp.Or(err, errToo)
		}
	}
	g = withLetters(g, c.letters)
	tried, err := CompareWith(c.ctx, g, func(s Sentence) (bool, error) { return agree(bareNames(g, s)) }, c.maxLength)
	if err != nil {
		return err
	}
	c.Checked, c.probed = tried.Checked, tried.probed
	if w := tried.Only[tried.Side()]; w != nil {
		inFirst, err := c.sides[0].Accepts(c.ctx, w.Word())
		if err != nil {
			return err
		}
		c.found(sideWith(inFirst), w.Word(), w.shortest)
	}
	return nil
}
