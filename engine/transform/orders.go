package transform

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// An Order is a sequence of nonterminals, with the size that the textbook method reaches in it.
type Order struct {
	Grammar      *grammar.Grammar
	Nonterminals []symbol
	Size         int // TooLarge if it would pass the size limit
}

// TooLarge is the size of a result that is not built.
const TooLarge = 1 << 50

// A Ranking lists orders, smallest result first.
type Ranking struct {
	Orders     []Order
	Tried      int
	Exhaustive bool
}

const (
	// AllOrders is 7!: with up to seven nonterminals, every order is tried.
	AllOrders = 5040
	// rankingWork is about a second of it.
	rankingWork = 15_000_000
)

// Orders ranks the orders of g's nonterminals, and keeps the best most.
func Orders(ctx context.Context, g *grammar.Grammar, most int) (Ranking, error) {
	var r Ranking
	seen, work, best := bodySet{}, 0, Order{Size: TooLarge}
	try := func(order []symbol) bool {
		if seen.add(order) {
			size, spent, err := resultSize(ctx, g, Removal{Order: order, Method: Textbook}, limit.GrammarSize.Max)
			if work += spent + 100; err != nil {
				size = TooLarge
			}
			if r.Orders = append(r.Orders, Order{g, order, size}); size < best.Size || best.Grammar == nil {
				best = r.Orders[len(r.Orders)-1]
			}
		}
		return work < rankingWork && ctx.Err() == nil
	}
	promising := promisingOrders(g)
	try(promising[0])
	within := try(g.Nonterminals())
	for _, order := range promising[1:] {
		within = within && try(order)
	}
	if n := g.NumNonterminals(); n <= 7 {
		for order := slices.Clone(g.Nonterminals()); within && !r.Exhaustive; r.Exhaustive = !nextPermutation(order) {
			if within = try(slices.Clone(order)); !within {
				break
			}
		}
	} else {
		// Order matters most within a cycle, so move members of one.
		corners, random := analysis.FindCorners(g), rand.New(rand.NewPCG(1, 1))
		groups := slices.DeleteFunc(analysis.Groups(corners.Components, corners.Recursive), func(group []symbol) bool { return len(group) < 2 })
		for tries := 0; within && len(groups) > 0 && tries < 300; tries++ {
			group, order := groups[random.IntN(len(groups))], slices.Clone(best.Nonterminals)
			i, j := slices.Index(order, group[random.IntN(len(group))]), slices.Index(order, group[random.IntN(len(group))])
			order[i], order[j] = order[j], order[i]
			within = try(order)
		}
	}
	slices.SortFunc(r.Orders, func(a, b Order) int { return cmp.Or(a.Size-b.Size, slices.Compare(a.Nonterminals, b.Nonterminals)) })
	r.Tried, r.Orders = len(r.Orders), r.Orders[:min(most, len(r.Orders))]
	return r, ctx.Err()
}

// promisingOrders put each nonterminal before its left corners, so that those
// with the most left corners come first (Moore, 2000). They differ within cycles.
func promisingOrders(g *grammar.Grammar) [][]symbol {
	component := analysis.FindCorners(g).Of
	rules := func(a symbol) int { return len(g.RulesOf(a)) }
	var orders [][]symbol
	for _, within := range []func(a, b symbol) int{
		func(a, b symbol) int { return rules(a) - rules(b) },
		func(a, b symbol) int { return rules(b) - rules(a) },
		func(a, b symbol) int { return int(a - b) },
		func(a, b symbol) int { return int(b - a) },
	} {
		orders = append(orders, slices.SortedStableFunc(slices.Values(g.Nonterminals()), func(a, b symbol) int {
			return cmp.Or(int(component[b]-component[a]), within(a, b))
		}))
	}
	return orders
}

// nextPermutation steps to the next order in the dictionary, if there is one.
func nextPermutation(order []symbol) bool {
	i := len(order) - 2
	for i >= 0 && order[i] > order[i+1] {
		i--
	}
	if i < 0 {
		return false
	}
	slices.Reverse(order[i+1:])
	j := i + 1 + slices.IndexFunc(order[i+1:], func(a symbol) bool { return a > order[i] })
	order[i], order[j] = order[j], order[i]
	return true
}

func (o Order) cells() []doc.Line {
	const most = 12
	size, names := doc.Int(o.Size), o.Grammar.Show().Each(o.Nonterminals[:min(len(o.Nonterminals), most)])
	if o.Size == TooLarge {
		size = doc.F("over %s", doc.Int(limit.GrammarSize.Max))
	}
	if len(o.Nonterminals) > most {
		names = append(names, doc.Mark("…"))
	}
	if slices.IsSorted(o.Nonterminals) {
		return []doc.Line{size, doc.F("%s %s", doc.Commas(names), doc.Dim("(as written)"))}
	}
	return []doc.Line{size, doc.Commas(names)}
}

func (o Order) Doc() doc.Doc {
	cells := o.cells()
	return doc.Doc{doc.Say("%s: size %s", cells[1], cells[0])}
}

// Doc shows the best few, the grammar's own order, and the worst.
func (r Ranking) Doc() doc.Doc {
	const top = 8
	table, skipping := doc.Table{Head: doc.Headings("Size", "Order")}, false
	for i, o := range r.Orders {
		shown := i < top || i == len(r.Orders)-1 || slices.IsSorted(o.Nonterminals)
		if shown {
			table.Rows = append(table.Rows, o.cells())
		} else if !skipping {
			table.Rows = append(table.Rows, []doc.Line{doc.Mark("…"), nil})
		}
		skipping = !shown
	}
	if r.Exhaustive {
		return doc.Doc{table, doc.Say("Tried all orders: %s.", doc.Int(r.Tried))}
	}
	return doc.Doc{table, doc.Say("Searched %s, not all, starting from those with the most left corners first. A better one may exist.", doc.Count(r.Tried, "order"))}
}
