package bindings

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/transform"
	"grepl/script/internal/host"
)

func defineMeanings() {
	const (
		differences = `g = grammar("E -> E - num | num")` + "\n"
		evaluated   = differences + `g.parse("9 - 4").evaluate({"E -> E - num": lambda a, _, b: a - int(b), 2: int})`
	)
	t := treeKind
	t.method("map_back(to=None)", "tree",
		"The same sentence's tree in an earlier grammar of the chain of transforms; by default the first. It restores the grouping that removing left recursion loses.",
		differences+`g.remove_left_recursion().parse("9 - 4 - 2").map_back()`, (*call).mapBack)
	t.method("evaluate(actions)", "tree",
		"The tree with a `.value` at every node. `actions` maps a rule, as text or by number, to a function of its children's values. "+
			"A leaf's value is its text. A rule with no action passes up its one child's value, or else the list of them.",
		evaluated, (*call).evaluate)
	t.fieldOf(evaluated, "value", "", "What `evaluate()` worked out for the root. `==` on trees ignores it.", func(t trees.Tree) starlark.Value {
		if t.Values == nil {
			refuse("this tree has no values; evaluate(actions) gives one that has")
		}
		return t.Values.Value.(starlark.Value)
	})
}

func (c *call) mapBack(t trees.Tree) starlark.Value {
	var to *grammar.Grammar
	if c.given("to") {
		var ok bool
		to, ok = ToGrammar(c.arg("to"))
		if !ok {
			c.wrongType("to", "a grammar")
		}
	}
	return treeKind.wrap(must(transform.MapBack(c.ctx, t, to)))
}

func (c *call) evaluate(t trees.Tree) starlark.Value {
	actions := convert(c, "actions", func(v starlark.Value) []starlark.Callable { return c.asActions(t.Grammar, v) })
	return treeKind.wrap(must(t.Evaluate(c.ctx, func(n trees.Tree) (trees.Value, error) {
		if n.Rule == trees.NoRule {
			return text(leafText(n.Grammar, n.Node)), nil
		}
		action, children := actions[n.Rule], n.Values.Children
		if action == nil && len(children) == 1 {
			return children[0].Value, nil
		}
		values := make(starlark.Tuple, len(children))
		for i, child := range children {
			values[i] = child.Value.(starlark.Value)
		}
		if action == nil {
			return starlark.NewList(values), nil
		}
		value, err := starlark.Call(c.thread, action, values, nil)
		if err != nil {
			return nil, host.CallbackError{Err: err, Purpose: describeAction(n, values)}
		}
		return value, nil
	})))
}

func leafText(g *grammar.Grammar, leaf *trees.Node) string {
	return cmp.Or(leaf.Text, g.Bare(leaf.Symbol))
}

func leafTexts(t trees.Tree) (words []string) {
	for _, leaf := range t.Frontier() {
		words = append(words, leafText(t.Grammar, leaf))
	}
	return words
}

// describeAction names a node's rule, the input beneath it, and what its action was given.
func describeAction(n trees.Tree, values starlark.Tuple) string {
	const atEachEnd = 6 // tokens shown of a long input
	words := leafTexts(n)
	if len(words) > 2*atEachEnd+1 {
		words = slices.Concat(words[:atEachEnd], []string{"…"}, words[len(words)-atEachEnd:])
	}
	given := make([]string, len(values))
	for i, v := range values {
		given[i] = abbreviate(v)
	}
	return fmt.Sprintf("in the action for rule %d, %s, on the input %q, given (%s)",
		n.Rule+1, n.Grammar.ShowRule(int(n.Rule)), strings.Join(words, " "), strings.Join(given, ", "))
}

// asActions gives the function of each rule, or nil.
func (c *call) asActions(g *grammar.Grammar, v starlark.Value) []starlark.Callable {
	actions := make([]starlark.Callable, len(g.Rules()))
	for _, item := range entriesOf(v, `{"E -> E + T": lambda a, _, b: a + b}`) {
		for _, i := range c.keyedRules(g, item[0], "the tree's grammar") {
			action, ok := item[1].(starlark.Callable)
			if !ok {
				refuse("the action for %s should be a function, not %s", g.ShowRule(i), Article(item[1].Type()))
			}
			if actions[i] != nil {
				refuse("rule %d, %s, is given two actions", i+1, g.ShowRule(i))
			}
			actions[i] = action
		}
	}
	return actions
}

func treeDoc(t trees.Tree) display.Doc {
	return t.DocWith(func(v trees.Value) string { return abbreviate(v.(starlark.Value)) })
}
