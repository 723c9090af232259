package invariants

import (
	"slices"

	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/describe"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/presburger"
)

// A yield is what a rule gives, for one part of the claim of each nonterminal in its body.
type yield struct {
	rule    int
	factors []*formula.Expr      // the word of each symbol; nil if there are too many parts to list
	given   []*formula.Condition // what the claims say of them
	names   []string
	powers  []bounded.Power
	region  presburger.Formula
	within  *part             // of the head's claim, if one alone has the word
	values  []presburger.Term // of that part's variables
}

// mostYields is the number of choices of parts that are listed for one rule.
const mostYields = 4

func (p *Proof) yields(rule int) []yield {
	r := p.Grammar.Rule(rule)
	yields := []yield{{rule: rule, factors: []*formula.Expr{}, region: presburger.Truth(true)}}
	for _, run := range runs(r.Body) {
		var longer []yield
		for _, y := range yields {
			for _, next := range p.partsOfRun(run) {
				longer = append(longer, p.extended(y, next))
			}
		}
		yields = longer
		if len(yields) > mostYields {
			return []yield{{rule: rule}}
		}
	}
	for i := range yields {
		yields[i].powers = merged(yields[i].powers)
		p.place(&yields[i], p.parts[r.Head])
	}
	return yields
}

// extended puts the word of a part after a yield's, with other names for variables that clash.
func (p *Proof) extended(y yield, next part) yield {
	shift := len(y.names)
	y.names = slices.Clone(y.names)
	for _, name := range next.names {
		if slices.Contains(y.names, name) {
			name = describe.Letters(1, slices.Concat(y.names, next.names, p.in.Letters))[0]
		}
		y.names = append(y.names, name)
	}
	powers := bounded.Piece{Powers: next.powers}.Shift(shift).Powers
	var region presburger.Formula
	for _, c := range next.region {
		region = append(region, c.Shift(shift))
	}
	y.factors = append(slices.Clip(y.factors), written(powers, y.names))
	y.given = slices.Concat(y.given, next.conditions(describe.Named(y.names[shift:])))
	y.powers, y.region = slices.Concat(y.powers, powers), p.in.And(y.region, region)
	return y
}

// conditions gives those of a part that say something, with terms for its variables.
func (p part) conditions(values []*formula.Term) (all []*formula.Condition) {
	for _, c := range p.set.Where.Clauses() {
		if c.Relation != formula.Compare || c.Left.Operation != formula.Unknown || c.Sign != "≥" || !c.Right.Is(0) {
			all = append(all, c.Replace(func(t *formula.Term) *formula.Term { return values[slices.Index(p.names, t.Name)] }))
		}
	}
	return all
}

// place looks for the part of the head's claim that has the word, and for the values that its variables then take.
func (p *Proof) place(y *yield, parts []part) {
	for i, candidate := range parts {
		blocks := merged(candidate.powers)
		for _, exponents := range spreadOver(inBlocks(y.powers, blocks), blocks) {
			values, ok := solve(blocks, exponents, len(candidate.names))
			if ok && p.meets(y.region, candidate.region, values) {
				y.within, y.values = &parts[i], values
				return
			}
		}
	}
}

// inBlocks writes letters that spell a block as that block.
func inBlocks(powers, blocks []bounded.Power) []bounded.Power {
	for _, block := range blocks {
		spelt := bounded.Word(block.Word...).Powers
		isSame := func(p, q bounded.Power) bool {
			return slices.Equal(p.Word, q.Word) && p.Times.IsConstant() && p.Times.Constant == 1
		}
		for at := 0; len(spelt) > 1 && at+len(spelt) <= len(powers); at++ {
			if slices.EqualFunc(powers[at:at+len(spelt)], spelt, isSame) {
				powers = slices.Concat(powers[:at], []bounded.Power{{Word: block.Word, Times: presburger.Number(1)}}, powers[at+len(spelt):])
			}
		}
	}
	return merged(powers)
}

// spreadOver lists the ways to give each power to a block with its word, in order. The other blocks get 0.
func spreadOver(powers, blocks []bounded.Power) (ways [][]presburger.Term) {
	const mostWays = 8
	if len(powers) == 0 {
		return [][]presburger.Term{make([]presburger.Term, len(blocks))}
	}
	for at := 0; at+len(powers) <= len(blocks) && len(ways) < mostWays; at++ {
		if !slices.Equal(blocks[at].Word, powers[0].Word) {
			continue
		}
		for _, rest := range spreadOver(powers[1:], blocks[at+1:]) {
			ways = append(ways, slices.Concat(make([]presburger.Term, at), []presburger.Term{powers[0].Times}, rest))
		}
	}
	return ways
}

// solve finds values for which the blocks have given exponents, from each block that has one variable left.
func solve(blocks []bounded.Power, exponents []presburger.Term, variables int) ([]presburger.Term, bool) {
	values, known := make([]presburger.Term, variables), make([]bool, variables)
	for range variables {
		for i, block := range blocks {
			open := slices.DeleteFunc(block.Times.Used(), func(x int) bool { return known[x] })
			if len(open) == 1 {
				rest := exponents[i].Minus(block.Times.Put(values))
				values[open[0]], known[open[0]] = rest.Over(block.Times.Factor(open[0])), true
			}
		}
	}
	for i, block := range blocks {
		if gap := exponents[i].Minus(block.Times.Put(values)); !gap.IsConstant() || gap.Constant != 0 {
			return nil, false
		}
	}
	return values, true
}

// meets reports whether some values lie in a region, wherever their own variables lie in another.
func (p *Proof) meets(given, wanted presburger.Formula, values []presburger.Term) bool {
	var goal presburger.Formula
	for _, c := range wanted {
		var put presburger.Conjunction
		for _, k := range c {
			put = append(put, presburger.Constraint{Term: k.Put(values), Kind: k.Kind, Modulus: k.Modulus})
		}
		for _, value := range values {
			put = append(put, presburger.Constraint{Term: value})
		}
		goal = append(goal, p.in.All(put...)...)
	}
	return !slices.ContainsFunc(given, func(c presburger.Conjunction) bool { return !p.in.Implies(c, goal) })
}
