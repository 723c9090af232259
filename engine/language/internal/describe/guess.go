package describe

import (
	"cmp"
	"slices"

	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/presburger"
	"grepl/engine/limit"
)

// This file guesses a short condition that holds at some points and fails at others.
// It takes the small linear facts that are true of all the first, and picks those that rule out most of the others.

type point = []int

// A fact is a constraint, or its opposite.
type fact struct {
	presburger.Constraint
	holds bool
}

func (f fact) isTrueOf(p point) bool { return f.Holds(p) == f.holds }

// cost is about how hard the fact is to read.
func (f fact) cost() int {
	cost := max(f.Constant, -f.Constant) + 2*f.Modulus
	for _, factor := range f.Factors {
		cost += 2 * max(factor, -factor)
	}
	return cost
}

// A guess says that all of some facts are true, and not all of some others.
type guess struct{ all, notAll []fact }

// guesses gives the guesses that hold at every point in, and at no point out.
func guesses(meter *limit.Meter, in, out []point) (found []guess) {
	if len(in) == 0 {
		return nil
	}
	all, left := separate(meter, in, out)
	if len(left) == 0 {
		found = append(found, guess{all: all})
	}
	if notAll, still := separate(meter, out, in); len(out) > 0 && len(still) == 0 {
		found = append(found, guess{notAll: notAll})
	}
	if len(found) > 0 {
		return found
	}
	// Facts about one number are likely to be meant. The others may be accidents of an "or".
	single := slices.DeleteFunc(slices.Clone(all), func(f fact) bool { return len(f.Used()) > 1 })
	for _, all := range [][]fact{single, all} {
		if notAll, still := separate(meter, passing(out, all), in); len(still) == 0 {
			found = append(found, guess{all, notAll})
		}
	}
	return found
}

func passing(points []point, facts []fact) []point {
	return slices.DeleteFunc(slices.Clone(points), func(p point) bool {
		return slices.ContainsFunc(facts, func(f fact) bool { return !f.isTrueOf(p) })
	})
}

// separate picks facts that are true of every point in, and gives the points out that pass them too.
func separate(meter *limit.Meter, in, out []point) (picked []fact, left []point) {
	if len(in) == 0 {
		return nil, out
	}
	var known []fact
	for _, form := range forms(len(in[0])) {
		meter.Spend(len(in) / 4)
		known = append(known, factsOf(form, in)...)
	}
	slices.SortStableFunc(known, func(f, g fact) int { return f.cost() - g.cost() })
	picked = simplified(meter, pickGreedily(meter, known, out), known, out)
	// Relations come first, and then the ranges, in the order of their variables.
	slices.SortStableFunc(picked, func(f, g fact) int {
		return cmp.Or(min(len(g.Used()), 2)-min(len(f.Used()), 2), f.Used()[0]-g.Used()[0])
	})
	return picked, passing(out, picked)
}

// pickGreedily takes, again and again, the first fact that rules out most of the points that are left.
func pickGreedily(meter *limit.Meter, known []fact, left []point) (picked []fact) {
	const mostFacts = 6
	for len(left) > 0 && len(picked) < mostFacts && meter.Spend(len(known)*len(left)/8) {
		var best fact
		most := 0
		for _, f := range known {
			ruledOut := 0
			for _, p := range left {
				if !f.isTrueOf(p) {
					ruledOut++
				}
			}
			if ruledOut > most {
				best, most = f, ruledOut
			}
		}
		if most == 0 {
			break
		}
		picked, left = append(picked, best), passing(left, []fact{best})
	}
	return picked
}

// simplified drops each picked fact that the others make needless, and swaps the rest for the plainest that do as well.
func simplified(meter *limit.Meter, picked, known []fact, out []point) []fact {
	left := len(passing(out, picked))
	for i := len(picked) - 1; i >= 0; i-- {
		if others := slices.Concat(picked[:i], picked[i+1:]); len(passing(out, others)) == left {
			picked = others
		}
	}
	for i := range picked {
		others := passing(out, slices.Concat(picked[:i], picked[i+1:]))
		doesAsWell := func(f fact) bool { return meter.Spend(len(others)/8) && len(passing(others, []fact{f})) <= left }
		if cheapest := slices.IndexFunc(known, doesAsWell); cheapest >= 0 {
			picked[i] = known[cheapest]
		}
	}
	return picked
}

// forms lists the small linear forms whose first factor is positive.
func forms(dimension int) (all []presburger.Term) {
	largest := max(map[int]int{2: 4, 3: 2}[dimension], 1)
	var extend func(factors []int)
	extend = func(factors []int) {
		if len(factors) < dimension {
			for factor := -largest; factor <= largest; factor++ {
				extend(append(slices.Clip(factors), factor))
			}
			return
		}
		form := presburger.Term{Factors: factors}
		isMultiple := func(m int) bool { return !slices.ContainsFunc(factors, func(f int) bool { return f%m != 0 }) }
		isPlainSum := slices.Min(factors) >= 0 && slices.Max(factors) == 1
		if !isMultiple(2) && !isMultiple(3) && factors[form.Used()[0]] > 0 && (slices.Min(factors) < 0 || isPlainSum) {
			all = append(all, form)
		}
	}
	extend(nil)
	return all
}

// factsOf lists what is true of a form at every point: its bounds, its remainders, and small values that it misses.
func factsOf(form presburger.Term, points []point) (facts []fact) {
	const small, largestModulus = 3, 5
	values := make([]int, len(points))
	for i, p := range points {
		values[i] = form.At(p)
	}
	slices.Sort(values)
	values = slices.Compact(values)
	least, most := values[0], values[len(values)-1]
	if least == most {
		return []fact{{presburger.Equal(form, presburger.Number(least)), true}}
	}
	if least >= -small {
		facts = append(facts, fact{presburger.AtLeast(form, presburger.Number(least)), true})
	}
	if most <= small {
		facts = append(facts, fact{presburger.AtLeast(presburger.Number(most), form), true})
	}
	for missed := max(least, -small); missed <= min(most, small); missed++ {
		if !slices.Contains(values, missed) {
			facts = append(facts, fact{presburger.Equal(form, presburger.Number(missed)), false})
		}
	}
	for m := 2; m <= largestModulus && max(slices.Max(form.Factors), -slices.Min(form.Factors)) == 1; m++ {
		isMultiple := func(n int) bool { return n%m == 0 }
		if !slices.ContainsFunc(values, func(n int) bool { return !isMultiple(n - least) }) {
			facts = append(facts, fact{presburger.Divides(m, form.Add(-(least%m+m)%m)), true})
		} else if !slices.ContainsFunc(values, isMultiple) && len(values) > m {
			facts = append(facts, fact{presburger.Divides(m, form), false})
		}
	}
	return facts
}

// conditions writes a guess.
func (g guess) conditions(v Variables) (all []*formula.Condition) {
	for _, f := range g.all {
		all = append(all, v.Condition(f.Constraint, f.holds))
	}
	var cases []*formula.Condition
	for _, f := range g.notAll {
		cases = append(cases, v.Condition(f.Constraint, !f.holds))
	}
	if cases != nil {
		all = append(all, formula.Join(formula.Or, cases...))
	}
	if len(all) == 1 && all[0].Relation == formula.Compare {
		return []*formula.Condition{inOrder(all[0], v)}
	}
	return chained(all)
}

// inOrder turns a lone inequality round if that puts the earlier variable first, as in n > m.
func inOrder(c *formula.Condition, v Variables) *formula.Condition {
	turned := map[string]string{"<": ">", "≤": "≥"}[c.Sign]
	if turned != "" && (c.Right == v[0] || c.Left.Operation == formula.Add && slices.Contains(v, c.Right)) {
		return formula.Compared(c.Right, turned, c.Left)
	}
	return c
}
