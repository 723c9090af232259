package bindings

import (
	"errors"
	"fmt"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
	"grepl/engine/parse"
	"grepl/engine/trace"
)

var (
	treeKind       = new(kind[trees.Tree])
	derivationKind = new(kind[trees.Derivation])
	traceKind      = new(kind[*trace.Trace])
	traceStepKind  = new(kind[traceStep])
)

// A traceStep is one step of a trace.
type traceStep struct {
	trace *trace.Trace
	index int
}

func (m traceStep) step() trace.Step { return m.trace.Steps[m.index] }

func (c *call) forest(g *cachedGrammar) parse.Forest {
	return must(must(g.parser()).Run(c.ctx, c.input(g)))
}

func (c *call) tree(g *cachedGrammar) trees.Tree {
	if c.flag("form") {
		return c.formTree(g)
	}
	input := c.input(g)
	c.noteNonterminal(g, input)
	tree, err := must(must(g.parser()).Run(c.ctx, input)).Tree(c.ctx)
	c.blameInput(err)
	return tree
}

// blameInput fails the call if there is an error, with a picture of where a rejected input goes wrong.
func (c *call) blameInput(err error) {
	if fault, ok := errors.AsType[*parse.Error](err); ok {
		message, picture, _ := strings.Cut(fault.Error(), "\n")
		err = fmt.Errorf("%s\n  in the input:\n  %s", message, strings.ReplaceAll(picture, "\n", "\n  "))
	}
	c.blame("input", err)
}

func defineParsing() {
	k := grammarKind
	k.group = "Parsing"
	k.method("accepts(input)", "",
		"Whether the input is a sentence. An input is a list of terminals, or text, which is cut by longest match with spaces optional. "+
			"Terminals such as `id`, `num` and `PLUS` also match identifiers, numbers and their signs.",
		sums+`g.accepts("(a + b)")`,
		func(c *call, g *cachedGrammar) starlark.Value { return starlark.Bool(c.forest(g).Accepted()) })
	k.method("parse(input, form=False)", "tree", "A parse tree, or an error that points at the token and says what could have come there. With `form=True` the input is a sentential form, and may hold nonterminals.", sums+`g.parse("a + b")`,
		func(c *call, g *cachedGrammar) starlark.Value { return treeKind.wrap(c.tree(g)) })
	k.method("parses(input, limit=10)", "[tree]", "Different parse trees, up to the limit.", operators+`g.parses("a + b * c")`,
		func(c *call, g *cachedGrammar) starlark.Value {
			trees := must(c.forest(g).Trees(c.ctx, c.bound("limit", limit.TreeSize.Max)))
			return c.captioned(listOf(trees, treeKind.wrap), func() display.Doc {
				if len(trees) == 0 {
					return display.Doc{display.Say("No tree: the input is not a sentence. %s says where it goes wrong.", display.Code("parse()"))}
				} else if len(trees) == 2 {
					return display.Doc{display.Columns{trees[0].Doc(), trees[1].Doc()}}
				}
				return Describe(treeKind.list(trees))
			})
		})
	k.method("count_parses(input)", "", "The exact number of parse trees, or `float(\"inf\")`.", operators+`g.count_parses("a + b + c + d + e")`,
		func(c *call, g *cachedGrammar) starlark.Value {
			if n := must(c.forest(g).Count(c.ctx)); n != nil {
				return starlark.MakeBigInt(n)
			}
			return infinity
		})
	k.method("derive(input=None, rightmost=False, rules=None, lexemes=False, form=False)", "derivation",
		"A leftmost or rightmost derivation of the input. `rules` applies rule numbers of your own, and may stop half-way. `lexemes=True` shows `17` for `NUM`. `form=True` derives a sentential form.",
		sums+`g.derive("a + b")`, (*call).derive)
	k.method(`trace(input, parser="oracle", choices=None, recover=False, k=1)`, "trace",
		"A parser's run, step by step. `\"oracle\"` is the top-down machine, given the right rule each time or the rule numbers in `choices`; `\"backtrack\"` tries the alternatives in order. "+
			"`\"ll1\"` and `\"descent\"` predict, and with `recover=True` go on after an error. `\"ll\"` predicts from `k` tokens. `\"lr0\"`, `\"slr\"`, `\"lalr\"` and `\"lr1\"` shift and reduce. `\"cyk\"` and `\"earley\"` fill their tables.",
		lists+`g.trace("a, b", parser="ll1")`,
		func(c *call, g *cachedGrammar) starlark.Value {
			input := c.input(g).WithoutEndMarker()
			options := trace.Options{Parser: c.choice("parser"), Choices: c.rules(g, "choices"), Recover: c.flag("recover"), K: c.tokensInView()}
			t := must(trace.Run(c.ctx, g.Grammar, input, options))
			c.note(t.Notes...)
			c.perform(g, t)
			return traceKind.wrap(t)
		})
	defineTrees()
	defineMeanings()
	defineTraces()
	defineForms()
}

func (c *call) derive(g *cachedGrammar) starlark.Value {
	d := trees.Derivation{Rightmost: c.flag("rightmost"), Lexemes: c.flag("lexemes")}
	switch {
	case c.given("rules"):
		applied, err := trees.Apply(g.Grammar, c.rules(g, "rules"), d.Rightmost)
		c.blame("rules", err)
		d.Tree = applied.Tree
		if c.given("input") && c.flag("form") {
			c.blame("rules", c.form(g, "input").Match(applied))
		} else if c.given("input") {
			c.blame("rules", c.input(g).Match(applied))
		}
	case c.given("input") && c.flag("form"):
		d.Tree = c.formDerivation(g, d.Rightmost)
	case c.given("input"):
		d.Tree = c.tree(g)
	default:
		refuse(`give an input, as in derive("a b"), or rule numbers, as in derive(rules=[1, 2])`)
	}
	return derivationKind.wrap(d)
}

func defineTrees() {
	t := treeKind
	t.define("tree", "A parse tree, or a part of one.", sums+`g.parse("a + b")`, treeDoc)
	t.equal = trees.Tree.Equal
	t.field("symbol", "", "The symbol at its root.", func(t trees.Tree) starlark.Value { return text(t.Grammar.Name(t.Symbol)) })
	t.field("children", "[tree]", "The trees under the root. A leaf and an ε-rule have none.", func(t trees.Tree) starlark.Value {
		children := make([]starlark.Value, len(t.Children))
		for i := range children {
			children[i] = treeKind.wrap(t.Child(i))
		}
		return starlark.NewList(children)
	})
	t.field("text", "", "What a leaf matched. For any other tree, its leaves' texts with spaces between.", func(t trees.Tree) starlark.Value {
		return text(strings.Join(leafTexts(t), " "))
	})
	t.field("rule", "", "The number of the rule at the root, or `None` for a leaf.", func(t trees.Tree) starlark.Value { return ruleNumber(int(t.Rule)) })

	d := derivationKind
	d.define("derivation", "A sequence of sentential forms.", sums+`g.derive("a + b")`, trees.Derivation.Doc)
	d.field("forms", "", "The forms, each a list of symbols.", func(d trees.Derivation) starlark.Value {
		var forms []starlark.Value
		size := 0
		for _, form := range d.Forms() {
			size += len(form)
			check(limit.ListSize.Check(size))
		}
		for _, form := range d.Forms() {
			forms = append(forms, listOf(form, func(n *trees.Node) starlark.Value { return text(d.Name(n)) }))
		}
		return starlark.NewList(forms)
	})
	d.field("rules", "", "The numbers of the rules, in the order of their use.", func(d trees.Derivation) starlark.Value { return listOf(d.Rules(), ruleNumber) })
	d.field("tree", "tree", "Its tree.", func(d trees.Derivation) starlark.Value { return treeKind.wrap(d.Tree) })
}

func defineTraces() {
	t := traceKind
	t.define("trace", "One run of a parser.", lists+`g.trace("a, b")`, (*trace.Trace).Doc)
	t.field("outcome", "", "`\"accepted\"`, `\"rejected\"`, `\"loops\"`, `\"conflict\"`, `\"incomplete\"` (the choices ran out) or `\"limit\"`.",
		func(t *trace.Trace) starlark.Value { return text(t.Outcome) })
	t.field("rules", "", "The numbers of the rules that stand at the end.", func(t *trace.Trace) starlark.Value { return listOf(t.Rules, ruleNumber) })
	t.field("tree", "tree", "The tree as far as it was built, or `None`.", func(t *trace.Trace) starlark.Value {
		if t.Tree == nil {
			return starlark.None
		}
		return treeKind.wrap(trees.Tree{Grammar: t.Grammar, Node: t.Tree})
	})
	t.field("output", "", "The lines that a scheme's actions printed.", func(t *trace.Trace) starlark.Value { return texts(t.Output()) })
	t.field("errors", "", "The errors that it met, as strings.", func(t *trace.Trace) starlark.Value { return texts(t.Errors) })
	t.field("steps", "[trace_step]", "Its steps.", func(t *trace.Trace) starlark.Value {
		steps := make([]starlark.Value, len(t.Steps))
		for i := range steps {
			steps[i] = traceStepKind.wrap(traceStep{t, i})
		}
		return starlark.NewList(steps)
	})

	m := traceStepKind
	m.define("trace_step", "One action of a parser, with the state before it.", t.example+".steps[2]", func(m traceStep) display.Doc { return m.trace.StepDoc(m.index) })
	m.field("action", "", "`\"expand\"`, `\"match\"`, `\"backtrack\"`, `\"error\"` or `\"accept\"`; bottom-up, `\"shift\"` or `\"reduce\"`; in CYK `\"fill\"`; in Earley's parser `\"predict\"`, `\"scan\"` or `\"complete\"`.",
		func(m traceStep) starlark.Value { return text(m.step().Action) })
	m.field("rule", "", "The number of its rule, or `None`.", func(m traceStep) starlark.Value { return ruleNumber(m.step().Rule) })
	m.field("focus", "", "The symbol that a top-down parser is working on, or `None`.", func(m traceStep) starlark.Value {
		if x, ok := m.trace.Focus(m.step()); ok {
			return text(m.trace.Grammar.Name(x))
		}
		return starlark.None
	})
	m.field("stack", "", "The stack, top first, without the focus or a bottom marker.", func(m traceStep) starlark.Value { return symbolList(m.trace.Grammar, m.trace.Stack(m.step())) })
	m.field("tree", "tree", "The tree that a top-down parser has built before this step, or `None`. A nonterminal not yet expanded is a leaf.", func(m traceStep) starlark.Value {
		if root := m.trace.TreeBefore(m.step()); root != nil {
			return treeKind.wrap(trees.Tree{Grammar: m.trace.Grammar, Node: root})
		}
		return starlark.None
	})
	m.field("matched", "", "The texts of the tokens read.", func(m traceStep) starlark.Value { return texts(m.trace.Input.Texts(0, m.step().Position)) })
	m.field("remaining", "", "The texts of those still to read.", func(m traceStep) starlark.Value {
		return texts(m.trace.Input.Texts(m.step().Position, len(m.trace.Input.Tokens)))
	})
}
