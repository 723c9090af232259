// Turning a list moves its recursion to the other end. From the left to the right, A -> A α | β becomes
//
//	A -> α A | ε          if β is just ε
//	A -> β | β σ A        if each α is a separator σ and then a β
//	A -> β A'             otherwise, with A' -> α A' | ε
//
// The other way is the mirror image, so the code reads such bodies backwards.

package transform

import (
	"context"
	"slices"

	"grepl/engine/grammar"
)

// TurnList makes a left-recursive list right-recursive, or the reverse.
func TurnList(ctx context.Context, g *grammar.Grammar, a symbol) (*Result, error) {
	e := edit(ctx, g)
	e.suffix, e.keepsLevels = e.usualSuffix(), true
	s := turnStep{head: a, tail: a, isMirrored: !e.isDirectlyRecursive(a)}
	recursive, betas := filter(s.mirrorAll(e.alts[a]), startsWith(a))
	alphas := after(recursive, 1)
	if len(alphas) == 0 || len(betas) == 0 || slices.ContainsFunc(slices.Concat(recursive, betas), endsWith(a)) {
		return nil, notAList(g, a)
	}
	var alts []body
	switch separators := separatorsOf(alphas, betas); {
	case len(betas) == 1 && isEmpty(betas[0]):
		alts = append(betas, followedBy(alphas, a)...)
	case separators != nil:
		alts, s.items = slices.Clone(betas), map[string]int{}
		for _, beta := range betas {
			for _, sigma := range separators {
				alts = append(alts, slices.Concat(beta, sigma, body{a}))
				s.items[keyOf(slices.Concat(beta, sigma))] = len(beta)
			}
		}
	default:
		s.tail = e.named(a, "", e.name(a)+"_more")
		alts = followedBy(betas, s.tail)
		e.set(s.tail, s.mirrorAll(append([]body{empty}, followedBy(alphas, s.tail)...)))
	}
	e.set(a, s.mirrorAll(alts))
	e.record(s)
	return e.finish(turnTitle(g, a))
}

// separatorsOf gives the σs if the αs are just each σ before each β, and otherwise nil.
func separatorsOf(alphas, betas []body) []body {
	var separators, products []body
	for _, alpha := range alphas {
		cut := len(alpha) - len(betas[0])
		if cut < 0 || !slices.Equal(alpha[cut:], betas[0]) {
			continue
		}
		var own []body
		for _, beta := range betas {
			own = append(own, slices.Concat(alpha[:cut], beta))
		}
		if len(missing(own, alphas)) == 0 {
			separators, products = append(separators, alpha[:cut]), append(products, own...)
		}
	}
	if len(missing(alphas, products)) > 0 {
		return nil
	}
	return separators
}

// A turnStep turns one list.
type turnStep struct {
	head, tail symbol         // the same, unless there is an A'
	isMirrored bool           // the list was right-recursive
	items      map[string]int // for each β σ, the length of β
}

func mirrored[T any](s turnStep, items []T) []T {
	items = slices.Clone(items)
	if s.isMirrored {
		slices.Reverse(items)
	}
	return items
}

func (s turnStep) mirrorAll(alts []body) []body {
	out := make([]body, len(alts))
	for i, b := range alts {
		out[i] = mirrored(s, b)
	}
	return out
}

// undo cuts each list into its β and its αs, and nests those the old way.
func (s turnStep) undo(t *workTree, _ []change) {
	lists, isInner := slices.Clone(t.nodes[s.head]), map[*node]bool{}
	for _, n := range lists {
		_, next := s.cutLink(n)
		isInner[next] = true
	}
	for _, n := range lists {
		if isInner[n] {
			continue
		}
		parts := s.partsOf(n)
		children := parts[0]
		for _, alpha := range parts[1:] {
			children = slices.Concat([]*node{t.add(s.head, mirrored(s, children)...)}, alpha)
		}
		n.children = mirrored(s, children)
	}
}

// cutLink parts a node's children into its own, and the rest of the list, which is nil at the end.
func (s turnStep) cutLink(n *node) (own []*node, next *node) {
	own = mirrored(s, n.children)
	if last := len(own) - 1; last >= 0 && own[last].symbol == s.tail {
		return own[:last], own[last]
	}
	return own, nil
}

// partsOf gives the β of a list, and then each α.
func (s turnStep) partsOf(list *node) [][]*node {
	var links [][]*node
	for n := list; n != nil; {
		var own []*node
		own, n = s.cutLink(n)
		links = append(links, own)
	}
	last := len(links) - 1
	switch {
	case s.tail != s.head:
		return links[:last]
	case s.items == nil:
		return append([][]*node{nil}, links[:last]...)
	}
	var parts [][]*node
	var sigma []*node
	for _, link := range links[:last] {
		cut := s.items[keyOf((&node{children: link}).body())]
		parts, sigma = append(parts, slices.Concat(sigma, link[:cut])), link[cut:]
	}
	return append(parts, slices.Concat(sigma, links[last]))
}
