package parse

import (
	"cmp"
	"context"
	"slices"

	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
)

// Trees returns up to most different trees. The first prefers earlier rules, and groups to the left.
func (f Forest) Trees(ctx context.Context, most int) ([]trees.Tree, error) {
	if f.reductions != nil && most > 0 {
		tree, err := f.onlyTree()
		return []trees.Tree{tree}, err
	}
	var found []trees.Tree
	b := builder{Forest: f}
	for more := f.Accepted(); more && len(found) < most; more = b.advance() {
		root, err := b.build(ctx)
		if err != nil {
			return nil, err
		}
		found = append(found, trees.Tree{Grammar: f.grammar, Node: root})
	}
	return found, nil
}

// Tree returns the first tree, or an *Error that says where the input goes wrong.
// The operators of an ANTLR grammar are grouped as ANTLR would.
func (f Forest) Tree(ctx context.Context) (trees.Tree, error) {
	if !f.Accepted() {
		return trees.Tree{}, f.Fault(ctx)
	}
	found, err := f.Trees(ctx, 1)
	if err != nil {
		return trees.Tree{}, err
	}
	if followsANTLR(f.grammar) {
		*found[0].Node = regroup(f.grammar, *found[0].Node)
	}
	return found[0], nil
}

// A builder makes the trees one after another. It notes each place where the
// forest offers a choice, and for the next tree changes the last choice that it can.
type builder struct {
	Forest
	choices []choice
	met     int // how many of them this tree has met
	size    int
	spare   []trees.Node
	found   []way
}

// A choice takes the way numbered at, of so many.
type choice struct{ at, of int }

// advance moves to the choices of the next tree, as an odometer would, and reports whether there is one.
func (b *builder) advance() bool {
	for n := len(b.choices); n > 0; n-- {
		if last := &b.choices[n-1]; last.at+1 < last.of {
			last.at++
			b.choices = b.choices[:n]
			b.met = 0
			return true
		}
	}
	return false
}

// choose gives the way to an item that this tree takes. With siblings, it may be to any item of the same node.
func (b *builder) choose(i int32, siblings bool) way {
	b.found = b.ways(i, siblings, b.found[:0])
	if len(b.found) == 1 {
		return b.found[0]
	}
	// What was made first never leads in a circle. Without cycles any order is safe.
	slices.Reverse(b.found)
	if !b.cyclic {
		slices.SortFunc(b.found, earlierRuleThenLeft)
	}
	if b.met == len(b.choices) {
		b.choices = append(b.choices, choice{0, len(b.found)})
	}
	b.met++
	return b.found[b.choices[b.met-1].at]
}

// earlierRuleThenLeft puts the earlier rule first, and then the way whose left part was made later, and so is longer.
func earlierRuleThenLeft(x, y way) int {
	return cmp.Or(cmp.Compare(x.dot, y.dot), cmp.Compare(y.before, x.before))
}

// nodesPerBlock is how many nodes are allocated at once, in a large tree.
const nodesPerBlock = 4096

// allocate gives n nodes. It looks at the limit and the context once for each block.
func (b *builder) allocate(ctx context.Context, n int) ([]trees.Node, error) {
	b.size += n
	if len(b.spare) < n {
		if err := cmp.Or(limit.TreeSize.Check(b.size), ctx.Err()); err != nil {
			return nil, err
		}
		b.spare = make([]trees.Node, n+min(b.size, nodesPerBlock))
	}
	nodes := b.spare[:n:n]
	b.spare = b.spare[n:]
	return nodes, nil
}

// build makes the tree of the present choices. It fills in the children of each node from right to left.
func (b *builder) build(ctx context.Context) (*trees.Node, error) {
	type task struct {
		node int32
		into *trees.Node
	}
	root := new(trees.Node)
	for todo := []task{{b.root, root}}; len(todo) > 0; {
		t := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		w := b.choose(b.open(t.node), true)
		rule := b.dots[w.dot].rule
		r := b.grammar.Rule(int(rule))
		children, err := b.allocate(ctx, len(r.Body))
		if err != nil {
			return nil, err
		}
		*t.into = trees.Node{Symbol: r.Head, Rule: rule, Children: children}
		for at := len(r.Body) - 1; at >= 0; at-- {
			if w.child < 0 {
				t.into.Children[at] = trees.Node{Symbol: r.Body[at], Rule: trees.NoRule, Text: b.input.Tokens[^w.child].Text}
			} else {
				todo = append(todo, task{b.childOf(w.dot, w.link), &t.into.Children[at]})
			}
			if at > 0 {
				w = b.choose(w.before, false)
			}
		}
	}
	return root, nil
}
