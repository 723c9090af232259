package induction

import (
	"cmp"
	"slices"

	"grepl/engine/language/internal/proof"
)

// What a reader pays for each piece of a proof. A lemma that is not yet in it costs far the most.
const (
	ruleCost     = 1
	citationCost = 3
	caseCost     = 4
	lemmaCost    = 60
	symbolCost   = 6 // in a new lemma
)

// A plan is the way in which a case is settled: a tree, or a split into more cases.
type plan struct {
	form    form
	cut     int
	cost    int
	tree    *node
	at      int
	through []byte
	cases   []*plan
}

// A certifier picks from a basis the lemmas that the goals need, and the cheapest proof of each.
type certifier struct {
	*prover
	basis  *basis
	needed []lemma
	taken  *facts // the needed lemmas again, with the rules
	chart  *pricedChart
}

// certify also gives the lemmas that it used. It gives nil only if the work runs out.
func (p *prover) certify(b *basis) (*proof.Equality, []lemma) {
	c := &certifier{prover: p, basis: b, taken: p.rules.clone()}
	c.chart = &pricedChart{facts: b.facts, price: c.price, work: p.work, spans: map[form]*pricedCell{}}
	c.need(p.goals[0])
	c.need(p.goals[1])
	plans := map[lemma][]*plan{}
	for i := 0; i < len(c.needed); i++ {
		l := c.needed[i]
		for f, at := range p.formsOf(b.lefts[l.left]) {
			settled := c.settle(l, f, at, p.depth)
			if settled == nil {
				return nil, nil
			}
			c.needAll(settled)
			plans[l] = append(plans[l], settled)
		}
	}
	// A claim that is used on a word of the same length then comes before its use.
	slices.SortStableFunc(c.needed, func(l, m lemma) int { return cmp.Compare(b.stageOf(l).number, b.stageOf(m).number) })
	e := &proof.Equality{Shared: p.shared}
	for _, l := range c.needed {
		e.Claims = append(e.Claims, c.claim(l, plans[l]))
	}
	return e, c.needed
}

func (c *certifier) need(l lemma) {
	if !slices.Contains(c.needed, l) {
		c.needed = append(c.needed, l)
		c.taken.put(l.left, l.right)
		clear(c.chart.spans) // it has become cheaper
	}
}

func (c *certifier) needAll(p *plan) {
	var walk func(n *node)
	walk = func(n *node) {
		if n == nil || n.first == nil {
			return
		}
		if l := (lemma{n.left, n.in}); !c.rules.holds(l) {
			c.need(l)
		}
		walk(n.first)
		walk(n.second)
	}
	walk(p.tree)
	for _, k := range p.cases {
		c.needAll(k)
	}
}

func (c *certifier) price(l lemma, _ int) (int, bool) {
	if c.rules.holds(l) {
		return ruleCost, true
	}
	if c.taken.holds(l) {
		return citationCost, true
	}
	sides := c.basis.lefts[l.left]
	symbols := len(c.types.forms[sides.x]) + len(c.types.forms[l.right])
	if sides.y != alone {
		symbols += len(c.types.forms[sides.y])
	}
	return lemmaCost + symbolCost*symbols, true
}

// wholePrice gives the prices on the whole of a case of l, which must not make the proof circular.
func (c *certifier) wholePrice(l lemma, cut int) priceList {
	own := c.basis.stageOf(l)
	earlier, alongside := c.basis.byStage[max(own.number-1, 0)], c.basis.byStage[own.number]
	return func(used lemma, at int) (int, bool) {
		if earlier.holds(used) || at > 0 && alongside.holds(used) && shrinks(own.inner, cut, at) {
			return c.price(used, at)
		}
		return 0, false
	}
}

// settle gives the cheapest plan for a case of a lemma, or nil.
func (c *certifier) settle(l lemma, f form, cut, depth int) *plan {
	var best *plan
	if tree := c.chart.parse(f, c.wholePrice(l, cut)).best[l.right]; tree != nil {
		best = &plan{form: f, cut: cut, cost: caseCost + tree.cost, tree: tree}
	}
	for i := 0; i < len(f) && depth > 0 && !c.work.spent(); i++ {
		if c.isTerminal(f[i]) || best != nil && best.cost < lemmaCost {
			continue
		}
		if split := c.split(l, f, cut, i, depth, best); split != nil {
			best = split
		}
	}
	return best
}

// split gives a plan that unfolds the symbol at i, if there is one that costs less than its rival.
// It goes through a unit rule only where the case that the rule gives cannot be settled as it stands.
func (c *certifier) split(l lemma, f form, cut, i, depth int, rival *plan) *plan {
	p := &plan{form: f, cut: cut, at: i, through: []byte{f[i]}}
	seen := map[form]bool{single(f[i]): true}
	for next := 0; next < len(p.through); next++ {
		for _, step := range c.steps(p.through[next]) {
			if seen[step] {
				continue
			}
			seen[step] = true
			k := c.settle(l, f[:i]+step+f[i+1:], movedCut(cut, i, step), depth-1)
			if k == nil && c.isUnit(step) {
				p.through = append(p.through, step[0])
				continue
			}
			if k == nil || rival != nil && p.cost+k.cost >= rival.cost {
				return nil
			}
			p.cost += k.cost
			p.cases = append(p.cases, k)
		}
	}
	return p
}

func (c *certifier) claim(l lemma, plans []*plan) proof.Claim {
	sides, when := c.basis.lefts[l.left], c.basis.stageOf(l)
	claim := proof.Claim{Left: []proof.Form{c.spellType(sides.x)}, Right: c.spellType(l.right), Stage: when.number, Inner: when.inner, Cases: c.cases(plans)}
	if sides.y != alone {
		claim.Left = append(claim.Left, c.spellType(sides.y))
	}
	return claim
}

func (c *certifier) cases(plans []*plan) []proof.Case {
	var cases []proof.Case
	for _, p := range plans {
		k := proof.Case{Form: c.spell(p.form), Cut: p.cut}
		if p.tree != nil {
			k.Tree = c.tree(p.tree)
		} else {
			k.Split = &proof.Split{At: p.at, Through: c.spell(form(p.through)), Cases: c.cases(p.cases)}
		}
		cases = append(cases, k)
	}
	return cases
}

func (c *certifier) tree(n *node) *proof.Tree {
	t := &proof.Tree{In: c.spellType(n.in), Claim: proof.ByRules}
	if l := (lemma{n.left, n.in}); n.first != nil && !c.rules.holds(l) {
		t.Claim = slices.Index(c.needed, l)
	}
	for _, child := range []*node{n.first, n.second} {
		if child != nil {
			t.Children = append(t.Children, c.tree(child))
		}
	}
	return t
}

func (c *certifier) spellType(x typ) proof.Form { return c.spell(c.types.forms[x]) }

func (c *certifier) spell(f form) proof.Form {
	symbols := make(proof.Form, len(f))
	for i := range symbols {
		symbols[i] = c.symbols[f[i]]
	}
	return symbols
}
