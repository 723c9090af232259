package language

// The comparisons that are decided: with a bounded language, and between regular ones.

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/automaton"
	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/construct"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/limit"
)

// decideBounded settles the matter if a stated side is bounded, and the other is too, or has a grammar.
func (c *setComparer) decideBounded() error {
	var sets [2]*bounded.Set
	// The stated side goes first. If that is not bounded, a grammar's side need not be worked out.
	order := []int{1, 0}
	if c.sides[1].rules() != nil {
		order = []int{0, 1}
	}
	for i, side := range order {
		set, err := c.sides[side].bounded(c.ctx)
		if err != nil || set == nil && i == 0 && c.grammarSide() >= 0 {
			return err
		}
		sets[side] = set
	}
	if sets[0] == nil && sets[1] == nil {
		return nil
	}
	in := interpreter(c.ctx, c.letters)
	var words [2][]Word
	if side := slices.Index(sets[:], nil); side >= 0 {
		fitting, stray, err := c.inFrame(in, c.rules[side], *sets[1-side])
		if fitting == nil {
			return err
		}
		sets[side], words[side] = fitting, stray
	}
	for side := range sets {
		if word, ok := in.Shortest(in.Minus(*sets[side], *sets[1-side])); ok {
			words[side] = append(words[side], word)
		}
	}
	if in.Err() == nil {
		c.settle(words, byArithmetic)
	}
	return in.Err()
}

// inFrame gives the sentences that fit the blocks of a bounded set, and a shortest that does not, if there is one.
func (c *setComparer) inFrame(in meaning.Interpreter, g *grammar.Grammar, set bounded.Set) (*bounded.Set, []Word, error) {
	frame := in.Automaton(meaning.Frame(set))
	if g == nil || frame == nil {
		return nil, nil, in.Err()
	}
	inside, outside := construct.Intersect(in, g, frame), construct.Intersect(in, g, frame.Complement())
	fitting, ok := in.Bounded(Of(inside).expr)
	if !ok || in.Err() != nil {
		return nil, nil, in.Err()
	}
	stray, err := wordsOf(c.ctx, outside, Unbounded, 1)
	if err != nil {
		return nil, nil, err
	}
	return &fitting, stray, nil
}

// settle ends a decision, given a shortest word among those that each side has alone.
func (c *setComparer) settle(words [2][]Word, reason string) {
	for side, own := range words {
		if len(own) > 0 {
			c.found(side, slices.MinFunc(own, func(v, w Word) int { return len(v) - len(w) }), true)
		}
	}
	if !c.differ() {
		c.Verdict, c.Reason = Equal, reason
	}
}

func (c *setComparer) decideRegular() error {
	in := meaning.New(c.ctx, limit.SetWork.Share(c.ctx, 4), c.letters)
	automata := [2]*automaton.DFA{c.sides[0].automaton(c.ctx, in), c.sides[1].automaton(c.ctx, in)}
	var words [2][]Word
	for side := range automata {
		only := automaton.Product(in.Meter, automata[side], automata[1-side], automaton.OnlyFirst)
		if only == nil {
			return c.ctx.Err()
		}
		if letters, ok := only.Shortest(); ok {
			word := Word{}
			for _, letter := range letters {
				word = append(word, c.letters[letter])
			}
			words[side] = []Word{word}
		}
	}
	c.settle(words, byAutomata)
	return nil
}
