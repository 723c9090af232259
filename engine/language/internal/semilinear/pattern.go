package semilinear

import "slices"

// A Block is a word that is repeated.
type Block = []string

// A Pattern is the words w₁^e₁ … wₖ^eₖ, for the exponents e of a linear set.
type Pattern struct {
	Blocks []Block
	Linear
}

// Literal gives the pattern of one word.
func Literal(word []string) Pattern {
	var p Pattern
	for _, letter := range word {
		p.Blocks, p.Base = append(p.Blocks, Block{letter}), append(p.Base, 1)
	}
	return p
}

// power gives the pattern of a block that is repeated a fixed number of times.
func power(block Block, times int) Pattern {
	return Pattern{[]Block{block}, Linear{Base: Vector{times}}}
}

// Varies reports whether a block's exponent has more than one value.
func (p Pattern) Varies(block int) bool {
	return slices.ContainsFunc(p.Periods, func(period Vector) bool { return period[block] != 0 })
}

// then gives the words of p followed by those of q.
func (p Pattern) then(q Pattern) Pattern {
	joined := Pattern{slices.Concat(p.Blocks, q.Blocks), Linear{Base: slices.Concat(p.Base, q.Base)}}
	for _, period := range p.Periods {
		joined.Periods = append(joined.Periods, slices.Concat(period, make(Vector, len(q.Blocks))))
	}
	for _, period := range q.Periods {
		joined.Periods = append(joined.Periods, slices.Concat(make(Vector, len(p.Blocks)), period))
	}
	return joined
}

// Root gives the shortest word of which a word is a power.
func Root(word []string) []string {
	for n := 1; n < len(word); n++ {
		if len(word)%n == 0 && slices.Equal(word[n:], word[:len(word)-n]) {
			return word[:n]
		}
	}
	return word
}

// compact gives the same words with the fewest blocks: each is its own root, none is always
// absent, and a block takes in the copies of itself that stand beside it.
func (p Pattern) compact() Pattern {
	var frame []Block
	add := func(block Block) {
		if len(frame) == 0 || !slices.Equal(frame[len(frame)-1], block) {
			frame = append(frame, block)
		}
	}
	var fixed []string
	var before Block
	flush := func(after Block) {
		for len(before) > 0 && hasPrefix(fixed, before) {
			fixed = fixed[len(before):]
		}
		for len(after) > 0 && len(fixed) >= len(after) && hasPrefix(fixed[len(fixed)-len(after):], after) {
			fixed = fixed[:len(fixed)-len(after)]
		}
		for _, letter := range fixed {
			add(Block{letter})
		}
		fixed, before = nil, after
	}
	for i, block := range p.Blocks {
		if p.Varies(i) {
			flush(Root(block))
			add(Root(block))
		} else {
			fixed = append(fixed, p.fixedLetters(i)...)
		}
	}
	flush(nil)
	if linear, ok := p.Over(frame); ok {
		return Pattern{frame, linear}
	}
	return p
}

// fixedLetters spells a block that does not vary.
func (p Pattern) fixedLetters(block int) []string {
	return slices.Repeat(p.Blocks[block], p.Base[block])
}

func hasPrefix(word, prefix []string) bool {
	return len(word) >= len(prefix) && slices.Equal(word[:len(prefix)], prefix)
}

// Over gives p's exponents over other blocks, taking each as early as it can. It reports false if they do not fit.
func (p Pattern) Over(frame []Block) (Linear, bool) {
	over := Linear{make(Vector, len(frame)), make([]Vector, len(p.Periods))}
	for k := range over.Periods {
		over.Periods[k] = make(Vector, len(frame))
	}
	at := 0
	for i := 0; i < len(p.Blocks); {
		var fixed []string
		for ; i < len(p.Blocks) && !p.Varies(i); i++ {
			fixed = append(fixed, p.fixedLetters(i)...)
		}
		for len(fixed) > 0 && at < len(frame) {
			if hasPrefix(fixed, frame[at]) {
				fixed = fixed[len(frame[at]):]
				over.Base[at]++
			} else {
				at++
			}
		}
		if i == len(p.Blocks) {
			break
		}
		root := Root(p.Blocks[i])
		for at < len(frame) && !slices.Equal(frame[at], root) {
			at++
		}
		if at == len(frame) {
			return over, false
		}
		copies := len(p.Blocks[i]) / len(root)
		over.Base[at] += copies * p.Base[i]
		for k, period := range p.Periods {
			over.Periods[k][at] += copies * period[i]
		}
		i++
	}
	return over, at < len(frame) || len(frame) == 0 && p.Base.IsZero()
}

// Length is the number of letters that some exponents give.
func (p Pattern) Length(exponents Vector) int {
	length := 0
	for i, block := range p.Blocks {
		length += len(block) * exponents[i]
	}
	return length
}

// TidyPatterns gives the same words with fewer patterns, blocks and periods.
func (f Finder) TidyPatterns(patterns []Pattern) []Pattern {
	var compacted []Pattern
	for _, p := range patterns {
		if !f.Spend(10 + p.Length(p.Base)) {
			return nil
		}
		p = p.compact()
		compacted = append(compacted, Pattern{p.Blocks, f.withFewestPeriods(p.Linear)})
	}
	return gather(compacted, func(x, y Pattern) (Pattern, bool) {
		if len(x.Periods) > 0 && len(y.Periods) == 0 || !f.Spend(2+x.Length(x.Base)) {
			return y, false
		}
		over, fits := x.Over(y.Blocks)
		if !fits {
			return y, false
		}
		joined, ok := f.join(over, y.Linear)
		return Pattern{y.Blocks, joined}, ok
	})
}

// Rotated gives the same words with each block as far to the left as it can go: a (ba)ⁿ b is (ab)ⁿ⁺¹.
func (f Finder) Rotated(patterns []Pattern) []Pattern {
	var all []Pattern
	for _, p := range patterns {
		all = append(all, p.rotated())
	}
	return f.TidyPatterns(all)
}

func (p Pattern) rotated() Pattern {
	var q Pattern
	var fixed []string       // the letters since the last block that varies
	placeOf := map[int]int{} // in q, of each block of p that varies
	for i, block := range p.Blocks {
		if !p.Varies(i) {
			fixed = append(fixed, p.fixedLetters(i)...)
			continue
		}
		// x (y x)ⁿ is (x y)ⁿ x.
		var moved []string
		for len(fixed) > 0 && fixed[len(fixed)-1] == block[len(block)-1] {
			last := []string{block[len(block)-1]}
			fixed = fixed[:len(fixed)-1]
			block = slices.Concat(last, block[:len(block)-1])
			moved = slices.Concat(last, moved)
		}
		q = q.then(Literal(fixed))
		placeOf[i] = len(q.Blocks)
		q = q.then(power(block, p.Base[i]))
		fixed = moved
	}
	q = q.then(Literal(fixed))
	for _, period := range p.Periods {
		spread := make(Vector, len(q.Blocks))
		for i, place := range placeOf {
			spread[place] = period[i]
		}
		q.Periods = append(q.Periods, spread)
	}
	return q
}

// concat gives each word of x followed by each of y.
func (f Finder) concat(x, y []Pattern) []Pattern {
	var joined []Pattern
	for _, p := range x {
		for _, q := range y {
			if !f.Spend(10 + len(p.Blocks)) {
				return nil
			}
			joined = append(joined, p.then(q))
		}
	}
	return f.TidyPatterns(joined)
}

// Frame gives blocks over which all of the patterns can be written: a short sequence that holds those of each.
func Frame(patterns []Pattern) []Block {
	patterns = slices.Clone(patterns)
	slices.SortStableFunc(patterns, func(p, q Pattern) int { return len(q.Blocks) - len(p.Blocks) })
	var frame []Block
	for _, p := range patterns {
		if _, fits := p.Over(frame); !fits {
			frame = supersequence(frame, p.Blocks)
		}
	}
	return frame
}

// supersequence gives a shortest sequence that holds both, from the table of their longest common parts.
func supersequence(x, y []Block) []Block {
	common := make([][]int, len(x)+1)
	for i := len(x); i >= 0; i-- {
		common[i] = make([]int, len(y)+1)
		for j := len(y) - 1; j >= 0 && i < len(x); j-- {
			common[i][j] = max(common[i+1][j], common[i][j+1])
			if slices.Equal(x[i], y[j]) {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	var both []Block
	i, j := 0, 0
	for i < len(x) && j < len(y) {
		switch {
		case slices.Equal(x[i], y[j]):
			both, i, j = append(both, x[i]), i+1, j+1
		case common[i+1][j] > common[i][j+1] || common[i+1][j] == common[i][j+1] && slices.Compare(x[i], y[j]) < 0:
			both, i = append(both, x[i]), i+1
		default:
			both, j = append(both, y[j]), j+1
		}
	}
	return slices.Concat(both, x[i:], y[j:])
}
