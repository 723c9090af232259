package invariants

import (
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/presburger"
)

// A coverage is the cases into which some words of a claim fall.
type coverage struct {
	head  grammar.Symbol
	part  part
	given presburger.Conjunction // one case of the part's region
	cases []instance
}

// An instance is the words that one rule gives.
type instance struct {
	rule  int
	where presburger.Conjunction
	cuts  [][]bounded.Power // the word of each run of the body, if that is plain
}

func (p *Proof) coverages(a grammar.Symbol) (all []coverage) {
	ways := p.in.Cases(p.Certificate, a)
	recurs := func(way bounded.Case) int {
		if way.Rule != bounded.Vanishes && slices.Contains(p.Grammar.Rule(way.Rule).Body, a) {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(ways, func(x, y bounded.Case) int { return recurs(x) - recurs(y) })
	for _, each := range p.parts[a] {
		for _, given := range each.region {
			c := coverage{head: a, part: each, given: given}
			piece := bounded.Piece{Powers: each.powers, Where: given, Variables: len(each.names)}
			for _, way := range ways {
				for _, where := range p.in.Simplify(given, p.in.Within(piece, way.Words)) {
					c.cases = append(c.cases, instance{rule: way.Rule, where: p.sharpened(given, where)})
				}
			}
			p.dropCovered(&c)
			for i, one := range c.cases {
				if one.rule != bounded.Vanishes {
					piece.Where = given.With(one.where...)
					c.cases[i].cuts = p.cut(a, piece, runs(p.Grammar.Rule(one.rule).Body))
				}
			}
			if len(c.cases) > 0 {
				all = append(all, c)
			}
		}
	}
	return all
}

// sharpened writes n ≤ 1 as n = 1 where n ≥ 1 is given, and puts the constraints in the order of their variables.
func (p *Proof) sharpened(given, where presburger.Conjunction) presburger.Conjunction {
	sharp := slices.Clone(where)
	for i, k := range where {
		exact := presburger.Equal(k.Term, presburger.Number(0))
		if k.Kind == presburger.NotNegative && p.in.Implies(given.With(where...), presburger.Formula{{exact}}) {
			sharp[i] = exact
		}
	}
	slices.SortStableFunc(sharp, func(k, l presburger.Constraint) int { return slices.Compare(k.Used(), l.Used()) })
	return sharp
}

// dropCovered takes out the cases that the others make needless, the last first.
func (p *Proof) dropCovered(c *coverage) {
	for i := len(c.cases) - 1; i >= 0; i-- {
		var others presburger.Formula
		for _, other := range slices.Concat(c.cases[:i], c.cases[i+1:]) {
			others = append(others, other.where)
		}
		if p.in.Implies(c.given.With(c.cases[i].where...), others) {
			c.cases = slices.Delete(c.cases, i, i+1)
		}
	}
}

// mostTries bounds the search for the cuts of one case, which only illustrate it.
const mostTries = 400

// cut looks for the places at which a word is cut among the symbols of a body. It gives nil if it finds none.
func (p *Proof) cut(head grammar.Symbol, whole bounded.Piece, body [][]grammar.Symbol) [][]bounded.Power {
	surely := func(k presburger.Constraint) bool { return p.in.Implies(whole.Where, presburger.Formula{{k}}) }
	present := func(powers []bounded.Power) []bounded.Power {
		return slices.DeleteFunc(slices.Clone(powers), func(power bounded.Power) bool { return surely(presburger.Equal(power.Times, presburger.Number(0))) })
	}
	groups := p.Grammar.Uses().Components().Of
	fits := func(run []grammar.Symbol, powers []bounded.Power) bool {
		x := run[0]
		piece := bounded.Piece{Powers: powers, Where: whole.Where, Variables: whole.Variables}
		if x.IsTerminal() {
			return p.in.Includes(bounded.Set{{Powers: p.partsOfRun(run)[0].powers}}, bounded.Set{piece})
		}
		isShorter := groups[x] != groups[head] || len(body) == 1 || surely(presburger.AtLeast(whole.Length(), piece.Length().Add(1)))
		return isShorter && p.in.Includes(p.Claims[x], bounded.Set{piece})
	}
	tries := 0
	var search func(rest []bounded.Power, body [][]grammar.Symbol) [][]bounded.Power
	search = func(rest []bounded.Power, body [][]grammar.Symbol) [][]bounded.Power {
		if len(body) == 1 && fits(body[0], rest) {
			return [][]bounded.Power{present(rest)}
		}
		for at := 0; at < len(rest) && len(body) > 1; at++ {
			for _, taken := range amounts(rest[at].Times, whole.Variables, body[0]) {
				left := rest[at].Times.Minus(taken)
				if !surely(presburger.Constraint{Term: taken}) || !surely(presburger.Constraint{Term: left}) {
					continue
				}
				first := append(slices.Clone(rest[:at]), bounded.Power{Word: rest[at].Word, Times: taken})
				tries++
				if tries > mostTries || !fits(body[0], first) {
					continue
				}
				if cuts := search(slices.Concat([]bounded.Power{{Word: rest[at].Word, Times: left}}, rest[at+1:]), body[1:]); cuts != nil {
					return slices.Concat([][]bounded.Power{present(first)}, cuts)
				}
			}
		}
		return nil
	}
	return search(present(whole.Powers), body)
}

// amounts lists how much of a power a symbol is likely to take.
func amounts(times presburger.Term, variables int, run []grammar.Symbol) (all []presburger.Term) {
	if run[0].IsTerminal() {
		for count := range run {
			all = append(all, presburger.Number(count+1))
		}
		return all
	}
	shares := []presburger.Term{presburger.Number(0), presburger.Number(1), presburger.Number(2), presburger.Number(3)}
	for x := range variables {
		v := presburger.Variable(x)
		shares = append(shares, v, v.Add(-1), v.Add(1), v.Times(2))
	}
	for _, share := range shares {
		all = append(all, times.Minus(share), share)
	}
	return all
}
