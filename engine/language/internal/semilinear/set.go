// Package semilinear finds what the nonterminals of a grammar derive, as unions of linear sets.
//
//   - set.go has the sets, and newton.go solves equations over them, which gives Parikh's image.
//   - pattern.go reads a linear set as the exponents of some words, and derive.go finds such
//     patterns for each nonterminal of a grammar whose language is bounded.
//   - hilbert.go gives the linear sets that solve linear equations, and nest.go splits
//     them until a grammar can count them.
//
// All of this is search. What it finds counts only when package bounded has checked it.
package semilinear

import (
	"slices"

	"grepl/engine/limit"
)

// A Vector is some natural numbers. It is never changed once it is shared.
type Vector []int

// Plus gives v + n·w.
func (v Vector) Plus(n int, w Vector) Vector {
	sum := slices.Clone(v)
	for i := range sum {
		sum[i] += n * w[i]
	}
	return sum
}

// IsZero reports whether every number is 0.
func (v Vector) IsZero() bool { return !slices.ContainsFunc(v, func(n int) bool { return n != 0 }) }

// Covers reports whether no number of v is less than w's.
func (v Vector) Covers(w Vector) bool {
	for i := range v {
		if v[i] < w[i] {
			return false
		}
	}
	return true
}

// Support lists the places at which v is not 0.
func (v Vector) Support() []int {
	var places []int
	for i, n := range v {
		if n != 0 {
			places = append(places, i)
		}
	}
	return places
}

// A Linear set is a base, plus any number of each period.
type Linear struct {
	Base    Vector
	Periods []Vector
}

// Map applies a linear function to the base and to each period.
func (x Linear) Map(change func(Vector) Vector) Linear {
	changed := Linear{Base: change(x.Base)}
	for _, period := range x.Periods {
		changed.Periods = append(changed.Periods, change(period))
	}
	return changed
}

// A Set is a union of linear sets.
type Set []Linear

// A Finder searches on a meter. What it finds after the meter has stopped is worthless.
type Finder struct{ *limit.Meter }

// spans reports whether v is a sum of periods.
func (f Finder) spans(periods []Vector, v Vector) bool {
	if v.IsZero() {
		return true
	}
	if len(periods) == 0 || slices.Min(v) < 0 {
		return false
	}
	for i, n := range v {
		if n > 0 && !slices.ContainsFunc(periods, func(p Vector) bool { return p[i] > 0 }) {
			return false
		}
	}
	for ; slices.Min(v) >= 0 && f.Spend(2); v = v.Plus(-1, periods[0]) {
		if f.spans(periods[1:], v) {
			return true
		}
	}
	return false
}

func (f Finder) spansAll(periods, vectors []Vector) bool {
	return !slices.ContainsFunc(vectors, func(v Vector) bool { return !f.spans(periods, v) })
}

func without[T any](items []T, i int) []T { return slices.Concat(items[:i], items[i+1:]) }

// withFewestPeriods drops the periods that are sums of others.
func (f Finder) withFewestPeriods(x Linear) Linear {
	periods := slices.DeleteFunc(slices.Clone(x.Periods), Vector.IsZero)
	slices.SortFunc(periods, func(p, q Vector) int { return slices.Compare(q, p) })
	periods = slices.CompactFunc(periods, slices.Equal)
	for i := 0; i < len(periods); {
		if others := without(periods, i); f.spans(others, periods[i]) {
			periods = others
		} else {
			i++
		}
	}
	return Linear{x.Base, periods}
}

// join gives x ∪ y as one linear set, if y holds x, or lacks only x's first step along a period.
func (f Finder) join(x, y Linear) (Linear, bool) {
	if !f.Spend(2) {
		return y, false
	}
	if x.Base.Covers(y.Base) && f.spans(y.Periods, x.Base.Plus(-1, y.Base)) && f.spansAll(y.Periods, x.Periods) {
		return y, true
	}
	gap := y.Base.Plus(-1, x.Base)
	i := slices.IndexFunc(y.Periods, func(p Vector) bool { return slices.Equal(p, gap) })
	if i >= 0 && f.spansAll(x.Periods, without(y.Periods, i)) && f.spansAll(y.Periods, x.Periods) {
		return Linear{x.Base, y.Periods}, true
	}
	return y, false
}

// gather adds the parts to a union one at a time, joining each with any that it can.
func gather[T any](parts []T, join func(x, y T) (T, bool)) []T {
	var union []T
	for _, part := range parts {
		for i := 0; i < len(union); i++ {
			joined, ok := join(part, union[i])
			if !ok {
				joined, ok = join(union[i], part)
			}
			if ok {
				part, union, i = joined, without(union, i), -1
			}
		}
		union = append(union, part)
	}
	return union
}

// Tidy gives the same set with fewer parts and periods.
func (f Finder) Tidy(x Set) Set {
	if f.Err() != nil {
		return nil
	}
	parts := make(Set, len(x))
	for i, part := range x {
		parts[i] = f.withFewestPeriods(part)
	}
	return gather(parts, f.join)
}

func (f Finder) union(x, y Set) Set {
	if len(y) == 0 {
		return x
	}
	return f.Tidy(slices.Concat(x, y))
}

// sum adds each member of x to each of y.
func (f Finder) sum(x, y Set) Set {
	var sums Set
	for _, p := range x {
		for _, q := range y {
			if !f.Spend(10) {
				return nil
			}
			sums = append(sums, Linear{p.Base.Plus(1, q.Base), slices.Concat(p.Periods, q.Periods)})
			f.Stop(limit.SetNumber.Check(slices.Max(append(Vector{0}, sums[len(sums)-1].Base...))))
		}
	}
	return f.Tidy(sums)
}

func zero(dimension int) Set { return Set{{Base: make(Vector, dimension)}} }

// star gives the sums of any number of members.
func (f Finder) star(x Set, dimension int) Set {
	all := zero(dimension)
	for _, p := range x {
		some := Linear{p.Base, append(slices.Clone(p.Periods), p.Base)}
		all = f.sum(all, f.union(zero(dimension), Set{some}))
	}
	return all
}
