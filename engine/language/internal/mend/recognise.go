package mend

import (
	"math/bits"
	"slices"

	"grepl/engine/grammar"
)

// longestWord leaves a bit of one machine word for each place.
const longestWord = 63

// derives reports whether some rules derive a short word. It needs no tables, so it is cheap to run on
// thousands of edits. For each place, from the last, it finds where a word of each nonterminal can end.
func (s *search) derives(rules []grammar.Rule, word []grammar.Symbol) bool {
	heads := len(s.spec.Nonterminals)
	s.ends = slices.Grow(s.ends[:0], heads*(len(word)+1))[:heads*(len(word)+1)]
	clear(s.ends)
	for from := len(word); from >= 0; from-- {
		for grew := true; grew && s.Spend(1+len(rules)/2); {
			grew = false
			for _, r := range slices.Backward(rules) {
				known := &s.ends[from*heads+int(r.Head)]
				if ends := s.through(r.Body, word, from); ends&^*known != 0 {
					*known, grew = *known|ends, true
				}
			}
		}
	}
	return s.ends[s.spec.Start]>>len(word)&1 == 1
}

// through gives the places at which a word of some symbols can end.
func (s *search) through(symbols, word []grammar.Symbol, from int) uint64 {
	places := uint64(1) << from
	for _, x := range symbols {
		var next uint64
		for ; places != 0; places &= places - 1 {
			at := bits.TrailingZeros64(places)
			if !x.IsTerminal() {
				next |= s.ends[at*len(s.spec.Nonterminals)+int(x)]
			} else if at < len(word) && word[at] == x {
				next |= 2 << at
			}
		}
		places = next
		if places == 0 {
			break
		}
	}
	return places
}
