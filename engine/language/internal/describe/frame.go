package describe

import (
	"slices"
	"strings"

	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/language/internal/presburger"
	"grepl/engine/language/internal/semilinear"
)

// A bounded language as one set, with a variable for each block and conditions on those.

// A frame is blocks in which all the patterns fit.
type frame struct {
	blocks  []semilinear.Block
	least   semilinear.Vector // exponents
	varying []int             // the blocks whose exponents are the coordinates of a point
}

func frameOf(patterns []semilinear.Pattern) (f frame, ok bool) {
	f.blocks = semilinear.Frame(patterns)
	varies := make([]bool, len(f.blocks))
	for _, p := range patterns {
		over, fits := p.Over(f.blocks)
		if !fits {
			return f, false
		}
		if f.least == nil {
			f.least = slices.Clone(over.Base)
		}
		for i, times := range over.Base {
			varies[i] = varies[i] || times != f.least[i] || semilinear.Pattern{Linear: over}.Varies(i)
			f.least[i] = min(f.least[i], times)
		}
	}
	for i := range f.blocks {
		if varies[i] {
			f.varying = append(f.varying, i)
		}
	}
	return f, true
}

// radii say how far the exponents of a sample go in all, by their number. Each gives some hundreds of points.
var radii = []int{0, 24, 22, 11, 8, 6, 5}

// sample sorts the small points by whether the patterns have their word. A word that can be
// cut in several ways needs only one of them, so its points are left out.
func (f frame) sample(in meaning.Interpreter, patterns []semilinear.Pattern) (inside, outside []point) {
	var points []point
	var words []string
	cuts, longest := map[string]int{}, 0
	var extend func(p point, left int)
	extend = func(p point, left int) {
		if len(p) < len(f.varying) {
			least := f.least[f.varying[len(p)]]
			for more := -min(least, 1); more <= left; more++ {
				extend(append(slices.Clip(p), least+more), left-max(more, 0))
			}
			return
		}
		exponents := slices.Clone(f.least)
		for x, i := range f.varying {
			exponents[i] = p[x]
		}
		word := spell(f.blocks, exponents)
		points, words, longest = append(points, p), append(words, word), max(longest, len(word))
		cuts[word]++
	}
	extend(nil, radii[len(f.varying)])
	has := wordsOf(in, patterns, longest)
	for i, word := range words {
		if !has[word] {
			outside = append(outside, points[i])
		} else if cuts[word] == 1 {
			inside = append(inside, points[i])
		}
	}
	return inside, outside
}

func spell(blocks []semilinear.Block, exponents semilinear.Vector) string {
	var b strings.Builder
	for i, block := range blocks {
		for range exponents[i] {
			for _, letter := range block {
				b.WriteString(letter)
				b.WriteByte(0)
			}
		}
	}
	return b.String()
}

// wordsOf spells the words of some patterns, up to a length in bytes.
func wordsOf(in meaning.Interpreter, patterns []semilinear.Pattern, longest int) map[string]bool {
	has := map[string]bool{}
	for _, p := range patterns {
		var add func(exponents semilinear.Vector, periods []semilinear.Vector)
		add = func(exponents semilinear.Vector, periods []semilinear.Vector) {
			if word := spell(p.Blocks, exponents); len(word) <= longest && in.Spend(5+len(word)/8) {
				has[word] = true
				for i, period := range periods {
					add(exponents.Plus(1, period), periods[i:])
				}
			}
		}
		add(p.Base, p.Periods)
	}
	return has
}

// withConditions guesses sets that have a variable for each block.
func withConditions(in meaning.Interpreter, patterns []semilinear.Pattern) (sets []*formula.Expr) {
	const longestLeast = 100
	f, ok := frameOf(patterns)
	isInfinite := slices.ContainsFunc(patterns, func(p semilinear.Pattern) bool { return len(p.Periods) > 0 })
	if !ok || len(f.varying) == 0 || len(f.varying) >= len(radii) || slices.Max(f.least) > longestLeast || !isInfinite && len(patterns) <= 4 {
		return nil
	}
	inside, outside := f.sample(in, patterns)
	for _, g := range guesses(in.Meter, inside, outside) {
		sets = append(sets, f.set(g, in.Letters))
	}
	return sets
}

// set writes a guess. Exponents that are equal share their variable.
func (f frame) set(g guess, letters []string) *formula.Expr {
	sameAs := map[int]int{}
	g.all = slices.DeleteFunc(slices.Clone(g.all), func(k fact) bool {
		used := k.Used()
		if k.Kind != presburger.Zero || !k.holds || k.Constant != 0 || len(used) != 2 || k.Factor(used[0]) != -k.Factor(used[1]) {
			return false
		}
		_, isTaken := sameAs[used[1]]
		if !isTaken {
			sameAs[used[1]] = used[0]
		}
		return !isTaken
	})
	names := Letters(len(f.varying)-len(sameAs), letters)
	var v Variables
	unused := names
	for x := range f.varying {
		if earlier, ok := sameAs[x]; ok {
			v = append(v, v[earlier])
		} else {
			v, unused = append(v, formula.Named(unused[0])), unused[1:]
		}
	}
	var powers []*formula.Expr
	for i, block := range f.blocks {
		times := formula.Num(f.least[i])
		if x := slices.Index(f.varying, i); x >= 0 {
			times = v[x]
		}
		powers = append(powers, Power(block, times))
	}
	conditions := g.conditions(v)
	bound := formula.Join(formula.And, conditions...).Free().Numbers
	for _, name := range names {
		if !slices.Contains(bound, name) {
			conditions = append(conditions, formula.Compared(formula.Named(name), "≥", formula.Num(0)))
		}
	}
	return formula.SetOf(formula.Make(formula.Concat, powers...), conditions...)
}
