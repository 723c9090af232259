package language

import (
	"grepl/engine/language/internal/automaton"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/limit"
)

const byFolding = "a finite automaton that reads a word from both ends at once can recognise each language, and those automata accept the same"

// decideFolded settles the matter if both sides can be read from both ends, as palindromes can, or the complement of aⁿ bⁿ.
func (c *setComparer) decideFolded() error {
	in := meaning.New(c.ctx, limit.SetWork.Share(c.ctx, 10), c.letters)
	folder := automaton.Folder{Meter: in.Meter, Letters: c.letters}
	var automata [2]*automaton.DFA
	for side, s := range c.sides {
		automata[side] = c.fold(in, folder, s)
		if automata[side] == nil {
			return c.ctx.Err()
		}
	}
	for side := range automata {
		only := automaton.Product(in.Meter, automata[side], automata[1-side], automaton.OnlyFirst)
		if only == nil {
			return c.ctx.Err()
		}
		folded, differs := only.Shortest()
		if !differs {
			continue
		}
		// A word with the fewest pairs need not be the shortest.
		err := c.search()
		if word := folder.Unfold(folded); err == nil && !c.differ() {
			c.found(side, word, len(word) <= c.Checked+1)
		}
		return err
	}
	c.Verdict, c.Reason = Equal, byFolding
	return nil
}

// products says how the automata of two parts accept together.
var products = map[formula.Op]func(first, second bool) bool{
	formula.Union: automaton.Either, formula.Intersection: automaton.Both, formula.Difference: automaton.OnlyFirst,
}

// fold gives nil if it finds no automaton that reads a language from both ends.
func (c *setComparer) fold(in meaning.Interpreter, folder automaton.Folder, s *Set) *automaton.DFA {
	if d := in.Automaton(s.expr); d != nil || in.Err() != nil {
		return folder.Automaton(d)
	}
	for _, design := range s.designs(c.ctx) {
		if d := folder.Grammar(design.Grammar); d != nil {
			return d
		}
	}
	accepts := products[s.expr.Op]
	if accepts == nil {
		return nil
	}
	var whole *automaton.DFA
	for i, part := range s.expr.Parts {
		d := c.fold(in, folder, newSet(part, s.alphabet))
		if i > 0 {
			d = automaton.Product(in.Meter, whole, d, accepts)
		}
		whole = d
		if whole == nil {
			break
		}
	}
	return whole
}
