// From binding powers to an unambiguous grammar (after Aasa, 1995).
//
// N(p, q) derives the expressions that can stand between an operator that holds them with power p
// and one that holds them with power q. It has each operation that binds more strongly than those:
//
//	N(p, q) -> N(p, left) op N(right, q)
//
// Most of these are alike, and are merged. One that has all the rules of another derives it by a unit rule.
// For the usual tables that leaves the textbook's E, T and F. A loose not needs more, since a < not b is a sentence.

package transform

import (
	"fmt"
	"slices"
)

// A layer is a nonterminal. Layers refer to each other by their indexes.
type layer struct {
	rules []layerRule
	below int // the layer that its unit rule leads to; none for that of the operands
}

const none = -1

// A layerRule stands for all the operations with one binding, between the layers of their operands.
type layerRule struct {
	binding
	leftLayer, rightLayer int
}

// findLayers gives the top layer first, and then each below the one before, as far as there is such a chain.
func findLayers(bindings []binding) []layer {
	layers := mergeLayers(allLayers(bindings))
	full := slices.Clone(layers)
	for i, upper := range full {
		if below := largestPartOf(upper, full); below != none {
			layers[i] = layer{upper.rulesBeyond(full[below]), below}
		}
	}
	var order []int
	visit := func(i int) {
		for ; i != none && !slices.Contains(order, i); i = layers[i].below {
			order = append(order, i)
		}
	}
	visit(0)
	for k := 0; k < len(order); k++ {
		for _, r := range layers[order[k]].rules {
			visit(r.leftLayer)
			visit(r.rightLayer)
		}
	}
	return renumberLayers(layers, order, func(i int) int { return slices.Index(order, i) })
}

// largestPartOf finds the layer that has the most of upper's rules, but not all, and no others.
func largestPartOf(upper layer, layers []layer) int {
	best := none
	for i, lower := range layers {
		isPart := len(lower.rules) < len(upper.rules) && len(lower.rulesBeyond(upper)) == 0
		if isPart && (best == none || len(lower.rules) > len(layers[best].rules)) {
			best = i
		}
	}
	return best
}

// rulesBeyond lists the rules of l that another layer lacks.
func (l layer) rulesBeyond(other layer) []layerRule {
	return slices.DeleteFunc(slices.Clone(l.rules), func(r layerRule) bool { return slices.Contains(other.rules, r) })
}

// allLayers makes each N(p, q) that N(0, 0) leads to, and last one with no operation.
func allLayers(bindings []binding) []layer {
	contexts, index := []binding{{}}, map[binding]int{{}: 0}
	layerFor := func(p, q int) int {
		context := binding{p, q}
		if _, ok := index[context]; !ok {
			index[context], contexts = len(contexts), append(contexts, context)
		}
		return index[context]
	}
	var layers []layer
	for i := 0; i < len(contexts); i++ {
		p, q := contexts[i].left, contexts[i].right
		l := layer{below: none}
		for _, b := range bindings {
			if b.left != 0 && b.left <= p || b.right != 0 && b.right <= q {
				continue
			}
			r := layerRule{b, none, none}
			if b.left != 0 {
				r.leftLayer = layerFor(p, b.left)
			}
			if b.right != 0 {
				r.rightLayer = layerFor(b.right, q)
			}
			l.rules = append(l.rules, r)
		}
		layers = append(layers, l)
	}
	return append(layers, layer{below: none})
}

// mergeLayers refines a partition until the layers of each class have the same rules.
func mergeLayers(layers []layer) []layer {
	class := make([]int, len(layers))
	classOf := func(i int) int { return class[i] }
	for classes := 1; ; {
		var firsts []int
		index, next := map[string]int{}, make([]int, len(layers))
		for i, l := range layers {
			key := fmt.Sprint(l.renumbered(classOf).rules)
			if _, ok := index[key]; !ok {
				index[key], firsts = len(firsts), append(firsts, i)
			}
			next[i] = index[key]
		}
		class = next
		if len(firsts) == classes {
			return renumberLayers(layers, firsts, classOf)
		}
		classes = len(firsts)
	}
}

func renumberLayers(layers []layer, kept []int, number func(int) int) []layer {
	var out []layer
	for _, i := range kept {
		out = append(out, layers[i].renumbered(number))
	}
	return out
}

func (l layer) renumbered(number func(int) int) layer {
	renumber := func(i int) int {
		if i == none {
			return none
		}
		return number(i)
	}
	out := layer{below: renumber(l.below)}
	for _, r := range l.rules {
		out.rules = append(out.rules, layerRule{r.binding, renumber(r.leftLayer), renumber(r.rightLayer)})
	}
	return out
}

// isChain reports whether each layer uses only itself and the next, as in the textbook.
func isChain(layers []layer) bool {
	for i, l := range layers[:len(layers)-1] {
		isFar := func(j int) bool { return j != none && j != i && j != i+1 }
		if l.below != i+1 || slices.ContainsFunc(l.rules, func(r layerRule) bool { return isFar(r.leftLayer) || isFar(r.rightLayer) }) {
			return false
		}
	}
	return true
}
