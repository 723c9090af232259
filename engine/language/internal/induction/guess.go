package induction

import (
	"math/rand/v2"
	"slices"
)

// Samples only prune the guesses: no proof rests on them. More samples cost time here,
// and fewer leave more false guesses for the induction to drop.
const (
	samplesPerType = 8
	sampleStretch  = 6 // how much longer than a type's shortest word a sample may be
	longestSample  = 60
	sampleRounds   = 12
)

// samples draws a few words of each type, the shortest first.
func (p *prover) samples() [][]form {
	random := rand.New(rand.NewPCG(1, 0))
	words := make([][]form, len(p.types.forms))
	shortest := func(n int) int { return 0 }
	for x := range p.symbols {
		if p.isTerminal(byte(x)) {
			words[x] = []form{single(byte(x))}
		}
	}
	// grow offers each type a word for each of its forms, and reports whether one had none so short.
	grow := func(pick func(n int) int) (improved bool) {
		for z := range words {
			for _, f := range p.firstForms(typ(z)) {
				p.work.spend(lookup * len(f))
				word, ok := compose(f, words, pick)
				switch {
				case !ok || slices.Contains(words[z], word):
				case len(words[z]) == 0 || len(word) < len(words[z][0]):
					words[z] = slices.Insert(words[z], 0, word)
					improved = true
				case len(word) <= len(words[z][0])+sampleStretch && len(words[z]) < max(samplesPerType, len(p.firstForms(typ(z)))):
					words[z] = append(words[z], word)
				}
			}
		}
		return improved
	}
	for grow(shortest) && !p.work.spent() {
	}
	for range sampleRounds {
		grow(random.IntN)
	}
	return words
}

// firstForms gives forms of a type from which to build its words.
func (p *prover) firstForms(z typ) []form {
	if int(z) < len(p.symbols) {
		return p.unfolded[z]
	}
	return p.variants[z]
}

// compose replaces each symbol of a form by one of its words.
func compose(f form, words [][]form, pick func(n int) int) (word form, ok bool) {
	for i := range len(f) {
		own := words[f[i]]
		if len(own) == 0 {
			return "", false
		}
		word += own[pick(len(own))]
	}
	return word, len(word) <= longestSample
}

// guess gives the lemmas that no sample refutes, with those of the rules.
func (p *prover) guess() *facts {
	words := p.samples()
	rules := newChart(p.rules, p.work)
	// holders gives the types that derive each of some words.
	holders := func(count int, word func(i int) form) (types set) {
		for i := range count {
			own := rules.cells[rules.parse(word(i))]
			if i > 0 {
				own.keep(&types)
			}
			types = own
			if types.empty() {
				break
			}
		}
		return types
	}
	found := map[left]set{}
	var pairs []left
	for x, firsts := range words {
		found[left{typ(x), alone}] = holders(len(firsts), func(i int) form { return firsts[i] })
		for y, seconds := range words {
			if len(firsts) == 0 || len(seconds) == 0 || p.work.spent() {
				continue
			}
			p.work.spend(lookup)
			// Each sample is tried beside the other type's shortest.
			types := holders(len(firsts)+len(seconds)-1, func(i int) form {
				if i < len(firsts) {
					return firsts[i] + seconds[0]
				}
				return firsts[0] + seconds[i-len(firsts)+1]
			})
			if !types.empty() {
				pairs = append(pairs, left{typ(x), typ(y)})
				found[left{typ(x), typ(y)}] = types
			}
		}
	}
	for _, l := range pairs {
		p.rules.number(l.x, l.y)
	}
	p.rules.fit()
	guesses := p.rules.clone()
	for i, l := range guesses.lefts {
		types := found[l]
		guesses.within[i].add(&types)
	}
	return guesses
}
