package transform

import (
	"cmp"
	"context"
	"math"
	"slices"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
)

// A node has an editor's symbol. Its rule is told by the symbols of its children.
type node struct {
	symbol   symbol
	leaf     *trees.Node // of a terminal
	children []*node
	before   int // its rule is one from before this entry of the log
}

// discarded is the symbol of a node that has left the tree.
const discarded symbol = math.MaxInt32

// A workTree is a tree on its way back. It lists its nodes by symbol, so that no step
// has to walk it. After its first error it changes nothing more.
type workTree struct {
	ctx     context.Context
	root    *node
	nodes   [][]*node // by nonterminal; some may since have been discarded
	added   int
	history [][]localChange // by head
	undoing int             // the entry of the log that the whole tree is being taken back over
	now     int             // the entry that is being undone on one node, which may be an earlier one
	err     error
}

// newWorkTree copies a tree, giving each symbol the number that its name has in the tables.
func newWorkTree(ctx context.Context, tree trees.Tree, names grammar.Spec) *workTree {
	t := &workTree{ctx: ctx, root: new(node), nodes: make([][]*node, len(names.Nonterminals))}
	renumber := renumbering(tree.Grammar, names)
	type task struct {
		from *trees.Node
		into *node
	}
	for todo := []task{{tree.Node, t.root}}; len(todo) > 0; {
		from, n := todo[len(todo)-1].from, todo[len(todo)-1].into
		todo = todo[:len(todo)-1]
		n.symbol, n.before = renumber(from.Symbol), math.MaxInt
		if n.symbol.IsTerminal() {
			n.leaf = from
			continue
		}
		t.nodes[n.symbol] = append(t.nodes[n.symbol], n)
		children := make([]node, len(from.Children))
		n.children = make([]*node, len(children))
		for i := range children {
			n.children[i] = &children[i]
			todo = append(todo, task{&from.Children[i], &children[i]})
		}
	}
	return t
}

// renumbering gives the number in some name tables of each symbol of g that they hold.
func renumbering(g *grammar.Grammar, names grammar.Spec) func(symbol) symbol {
	places := func(symbols []symbol, table []string) []int {
		byName := make(map[string]int, len(table))
		for i, name := range table {
			byName[name] = i
		}
		found := make([]int, len(symbols))
		for i, x := range symbols {
			found[i] = byName[g.Bare(x)]
		}
		return found
	}
	nonterminals, terminals := places(g.Nonterminals(), names.Nonterminals), places(g.Terminals(), names.Terminals)
	return func(x symbol) symbol {
		if x.IsTerminal() {
			return grammar.Terminal(terminals[x.Index()])
		}
		return symbol(nonterminals[x])
	}
}

// add makes a node.
func (t *workTree) add(a symbol, children ...*node) *node {
	n := &node{symbol: a, children: children, before: t.now}
	t.nodes[a] = append(t.nodes[a], n)
	t.added++
	if t.added > limit.TreeSize.Max {
		t.err = cmp.Or(t.err, limit.TreeSize.Err())
	}
	return n
}

// skipOnlyChild gives n the children of its only child.
func (n *node) skipOnlyChild() {
	only := n.children[0]
	n.children = only.children
	only.symbol = discarded
}

// relabel gives the nodes of one nonterminal another.
func (t *workTree) relabel(from, to symbol) {
	for _, n := range t.nodes[from] {
		if n.symbol == from {
			n.symbol = to
			t.nodes[to] = append(t.nodes[to], n)
		}
	}
	t.nodes[from] = nil
}

func (n *node) body() body {
	b := make(body, len(n.children))
	for i, child := range n.children {
		b[i] = child.symbol
	}
	return b
}

// ruleKey appends bytes that tell a node's rule from every other.
func (n *node) ruleKey(key []byte) []byte {
	key = appendSymbol(key, n.symbol)
	for _, child := range n.children {
		key = appendSymbol(key, child.symbol)
	}
	return key
}

// A repair rebuilds a node of one new rule from old rules. It keeps the node's symbol, and
// reads no other node of an old nonterminal, so repairs can be made in any order.
type repair func(*node)

// repairAll repairs each node whose rule a step added to a head that it did not make.
// It asks for the repair of each such rule once.
func (t *workTree) repairAll(changes []change, repairFor func(head symbol, b body) repair) {
	t.err = cmp.Or(t.err, t.ctx.Err())
	// The nodes that repairs add have old rules, so the lists are taken first.
	type work struct {
		change
		nodes []*node
	}
	var todo []work
	seen := map[symbol]bool{}
	for _, c := range changes {
		if !seen[c.head] && len(c.old) > 0 {
			todo = append(todo, work{c, t.nodes[c.head]})
		}
		seen[c.head] = true
	}
	repairs := map[string]repair{}
	var key []byte
	for _, w := range todo {
		for _, n := range w.nodes {
			if t.err != nil {
				return
			}
			if n.symbol != w.head {
				continue
			}
			key = n.ruleKey(key[:0])
			fix, known := repairs[string(key)]
			if !known {
				if b := n.body(); !holds(w.old, b) {
					fix = repairFor(w.head, b)
				}
				repairs[string(key)] = fix
			}
			if fix != nil {
				fix(n)
			}
		}
	}
}

// finish gives the tree in g, whose rules it should now have. Any other is an error, never a wrong tree.
func (t *workTree) finish(g *grammar.Grammar) (trees.Tree, error) {
	if err := cmp.Or(t.err, t.ctx.Err()); err != nil {
		return trees.Tree{}, err
	}
	rules := make(map[string]int32, len(g.Rules()))
	var key []byte
	for i, r := range g.Rules() {
		key = appendSymbol(key[:0], r.Head)
		for _, x := range r.Body {
			key = appendSymbol(key, x)
		}
		rules[string(key)] = int32(i)
	}
	type task struct {
		from *node
		into *trees.Node
	}
	root, size := new(trees.Node), 0
	for todo := []task{{t.root, root}}; len(todo) > 0; size++ {
		n, into := todo[len(todo)-1].from, todo[len(todo)-1].into
		todo = todo[:len(todo)-1]
		if n.symbol.IsTerminal() {
			*into = trees.Node{Symbol: n.symbol, Rule: trees.NoRule, Text: n.leaf.Text}
			continue
		}
		key = n.ruleKey(key[:0])
		rule, ok := rules[string(key)]
		if !ok {
			return trees.Tree{}, errNotUndone
		}
		*into = trees.Node{Symbol: n.symbol, Rule: rule, Children: make([]trees.Node, len(n.children))}
		for i, child := range slices.Backward(n.children) {
			todo = append(todo, task{child, &into.Children[i]})
		}
	}
	return trees.Tree{Grammar: g, Node: root}, limit.TreeSize.Check(size)
}
