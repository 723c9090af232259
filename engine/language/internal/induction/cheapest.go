package induction

// A node shows that the words of a form are words of a type.
type node struct {
	in            typ
	left          int   // of the lemma or rule that gives it; unused in a leaf
	first, second *node // none in a leaf, and no second under a lemma of one part
	cost          int
}

// A priceList gives the cost of using a lemma at a cut, or false if it may not be used there.
type priceList func(l lemma, at int) (cost int, ok bool)

// A pricedChart is a chart that keeps the cheapest tree for each type.
type pricedChart struct {
	facts *facts
	price priceList // on a proper part of a case
	work  *meter
	spans map[form]*pricedCell
}

type pricedCell struct {
	types set
	best  map[typ]*node
}

// offer keeps a tree if it is the cheapest so far.
func (c *pricedCell) offer(n node) bool {
	if c.types.has(n.in) && c.best[n.in].cost <= n.cost {
		return false
	}
	c.types.put(n.in)
	kept := n
	c.best[n.in] = &kept
	return true
}

func (c *pricedChart) part(f form) *pricedCell {
	if c.spans[f] == nil {
		c.spans[f] = c.parse(f, c.price)
	}
	return c.spans[f]
}

// parse has its own prices for the lemmas that it uses on the whole of f.
func (c *pricedChart) parse(f form, price priceList) *pricedCell {
	whole := &pricedCell{best: map[typ]*node{}}
	if len(f) == 1 {
		whole.offer(node{in: typ(f[0])})
	}
	for at := 1; at < len(f) && !c.work.spent(); at++ {
		if firsts := c.part(f[:at]); !firsts.types.empty() {
			c.join(whole, firsts, c.part(f[at:]), at, price)
		}
	}
	for cheaper := whole.types; !cheaper.empty(); {
		from := cheaper
		cheaper = set{}
		for x := range from.all {
			below := whole.best[x]
			for z := range c.facts.within[x].all {
				c.work.spend(lookup)
				if cost, ok := price(lemma{int(x), z}, 0); ok && whole.offer(node{z, int(x), below, nil, below.cost + cost}) {
					cheaper.put(z)
				}
			}
		}
	}
	return whole
}

func (c *pricedChart) join(whole, firsts, seconds *pricedCell, at int, price priceList) {
	for x := range firsts.types.all {
		c.work.spend(1 + len(c.facts.pairs[x])/pairsPerStep)
		for _, p := range c.facts.pairs[x] {
			if !seconds.types.has(p.second) {
				continue
			}
			first, second := firsts.best[x], seconds.best[p.second]
			for z := range c.facts.within[p.left].all {
				c.work.spend(lookup)
				if cost, ok := price(lemma{int(p.left), z}, at); ok {
					whole.offer(node{z, int(p.left), first, second, first.cost + second.cost + cost})
				}
			}
		}
	}
}
