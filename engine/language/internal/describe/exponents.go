package describe

import (
	"slices"

	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/language/internal/presburger"
	"grepl/engine/language/internal/semilinear"
)

// Patterns writes a bounded language in the shortest way that arithmetic proves right. That is one
// set with conditions on its exponents, or else a set for each pattern. It gives nil if the meter stops.
func Patterns(in meaning.Interpreter, patterns []semilinear.Pattern) *formula.Expr {
	candidates := []*formula.Expr{eachApart(patterns, in.Letters)}
	if slices.ContainsFunc(semilinear.Frame(patterns), func(block semilinear.Block) bool { return len(block) > 1 }) {
		candidates = append(candidates, eachApart(semilinear.Finder{Meter: in.Meter}.Rotated(patterns), in.Letters))
	}
	if len(patterns) > 1 || len(patterns) == 1 && sharesExponent(patterns[0]) {
		candidates = append(withConditions(in, patterns), candidates...)
	}
	want := meaning.SetOf(patterns)
	for _, e := range shortestFirst(candidates) {
		if set, ok := in.Bounded(e); ok && in.Equal(set, want) {
			return e
		}
	}
	return nil
}

// sharesExponent reports whether two periods add to one block.
func sharesExponent(p semilinear.Pattern) bool {
	var touched []int
	for _, period := range p.Periods {
		touched = append(touched, period.Support()...)
	}
	slices.Sort(touched)
	return len(slices.Compact(slices.Clone(touched))) < len(touched)
}

// Power writes a word so many times. A short one is spelt out.
func Power(word []string, times *formula.Term) *formula.Expr {
	const longestSpelt = 4
	if times.Operation == formula.Number && (times.Value <= 1 || times.Value*len(word) <= longestSpelt) && times.Value >= 0 {
		return formula.Word(slices.Repeat(word, times.Value)...)
	}
	return formula.Raised(formula.Word(word...), times)
}

// eachApart writes a union with a set for each pattern. It gives nil if there are too few names for the variables.
func eachApart(patterns []semilinear.Pattern, letters []string) *formula.Expr {
	var words, sets []*formula.Expr
	for _, p := range patterns {
		switch e := withPeriods(p, letters); {
		case e == nil:
			return nil
		case len(p.Periods) == 0:
			words = append(words, e)
		default:
			sets = append(sets, e)
		}
	}
	slices.SortStableFunc(words, func(a, b *formula.Expr) int { return len(a.Items()) - len(b.Items()) })
	return formula.Make(formula.Union, append(sets, words...)...)
}

// withPeriods gives each period a variable. One starts from 1, or more, where that makes the exponents plainer.
func withPeriods(p semilinear.Pattern, letters []string) *formula.Expr {
	names := Named(Letters(len(p.Periods), letters))
	if len(names) < len(p.Periods) {
		return nil
	}
	base := p.Base
	var ranges []*formula.Condition
	for x, period := range p.Periods {
		least := 0
		for base.Covers(make(semilinear.Vector, len(base)).Plus(least+1, period)) {
			least++
		}
		if lower := base.Plus(-least, period); len(lower.Support()) < len(base.Support()) {
			base = lower
		} else {
			least = 0
		}
		ranges = append(ranges, formula.Compared(names[x], "≥", formula.Num(least)))
	}
	var powers []*formula.Expr
	for i, block := range p.Blocks {
		times := presburger.Number(base[i])
		for _, period := range p.Periods {
			times.Factors = append(times.Factors, period[i])
		}
		powers = append(powers, Power(block, names.Term(times)))
	}
	if ranges == nil {
		return formula.Make(formula.Concat, powers...)
	}
	return formula.SetOf(formula.Make(formula.Concat, powers...), ranges...)
}
