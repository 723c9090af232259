package bindings

import (
	"errors"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation"
	"grepl/engine/scheme"
)

// A rule is one rule of a grammar.
type rule struct {
	grammar *grammar.Grammar
	index   int
}

var (
	grammarKind = new(kind[*cachedGrammar])
	ruleKind    = new(kind[rule])
)

// bodies gives g["A"].
func (g *cachedGrammar) bodies(key starlark.Value) starlark.Value {
	a := must(g.Nonterminal(asName(key)))
	return listOf(g.RulesOf(a), func(i int) starlark.Value { return symbolList(g.Grammar, g.Rule(i).Body) })
}

func ruleList(g *grammar.Grammar, indexes []int) starlark.Value {
	return listOf(indexes, func(i int) starlark.Value { return ruleKind.wrap(rule{g, i}) })
}

func (r rule) hash() uint32 {
	hash, _ := starlark.String(r.grammar.Name(r.grammar.Rule(r.index).Head)).Hash()
	return hash + uint32(len(r.grammar.Rule(r.index).Body))
}

func defineGrammar() {
	k := grammarKind
	k.define("grammar", "An immutable grammar. `g[\"A\"]` gives the bodies of A. `g == h` holds for the same start and the same rules, in any order.",
		sums+"g", func(g *cachedGrammar) display.Doc { return g.printed() })
	k.equal = func(g, h *cachedGrammar) bool { return scheme.Equal(g.asScheme(), h.asScheme()) }
	k.hash = func(g *cachedGrammar) (sum uint32) {
		for i := range g.Rules() {
			sum += rule{g.Grammar, i}.hash()
		}
		return sum
	}

	k.group = "Parts"
	k.field("start", "", "The start symbol.", func(g *cachedGrammar) starlark.Value { return text(g.Name(g.Start())) })
	k.field("nonterminals", "", "The nonterminals, in order of first appearance as a head.", func(g *cachedGrammar) starlark.Value { return symbolList(g.Grammar, g.Nonterminals()) })
	k.field("terminals", "", "The terminals, in order of first appearance.", func(g *cachedGrammar) starlark.Value { return symbolList(g.Grammar, g.Terminals()) })
	k.field("rules", "[rule]", "The rules, numbered from 1.", func(g *cachedGrammar) starlark.Value {
		indexes := make([]int, len(g.Rules()))
		for i := range indexes {
			indexes[i] = i
		}
		return ruleList(g.Grammar, indexes)
	})
	k.field("size", "", "The number of different heads plus the number of symbols in all bodies.", func(g *cachedGrammar) starlark.Value { return number(g.Size()) })
	k.field("notes", "", "What reading had to decide, or a caveat that a transform left.", func(g *cachedGrammar) starlark.Value { return texts(g.Notes()) })

	k.method("reading()", "page", "Each line of the grammar's text beside the rules that it became, with each decision and how to get the other reading.",
		`grammar("call -> id '(' [ args ] ')'\nargs -> id { ',' id }").reading()`,
		func(_ *call, g *cachedGrammar) starlark.Value { return pageKind.wrap(notation.Reading(g.Grammar)) })

	k.method("show(*nonterminals)", "page", "Just the rules of some nonterminals.", sums+`g.show("T")`,
		func(c *call, g *cachedGrammar) starlark.Value {
			var heads []grammar.Symbol
			for _, v := range c.rest {
				heads = append(heads, asNonterminals(g.Grammar, v)...)
			}
			if heads == nil {
				return pageKind.wrap(g.printed())
			}
			return pageKind.wrap(g.asScheme().Show(heads))
		})

	k.group = "Edits"
	k.method("add(text)", "grammar", "The grammar with more rules or directives. Like all text given to an edit, they are read in the grammar's own symbols.", sums+`g.add("T -> num")`,
		func(c *call, g *cachedGrammar) starlark.Value { return c.withRules(g, (*grammar.Grammar).Add) })
	k.method("replace(text)", "grammar", "The grammar in which each head of the text has just the rules given there.", sums+`g.replace("T -> id | num")`,
		func(c *call, g *cachedGrammar) starlark.Value { return c.withRules(g, (*grammar.Grammar).Replace) })
	k.method("remove(rules)", "grammar", "The grammar without some rules, given as text, a number or a list of numbers. Given a nonterminal, it drops that and the rules that use it.", sums+`g.remove("T -> ( E )")`,
		func(c *call, g *cachedGrammar) starlark.Value {
			if name, isText := c.arg("rules").(starlark.String); isText && namesOneSymbol(g.Grammar, asName(name)) {
				a := c.nonterminal(g, "rules")
				if a == g.Start() {
					c.blame("rules", errors.New("the start symbol cannot be removed; choose another first, with with_start()"))
				}
				return c.edited(g, g.Remove(g.RulesWith(a)))
			}
			return c.edited(g, g.Remove(c.ownRules(g, "rules")))
		})
	k.method("rename(names)", "grammar", "The grammar with symbols renamed all at once.", sums+`g.rename({"E": "Sum", "id": "x"})`,
		func(c *call, g *cachedGrammar) starlark.Value {
			return c.relabelled(g, convert(c, "names", func(v starlark.Value) *grammar.Grammar {
				names := map[grammar.Symbol]string{}
				for _, item := range entriesOf(v, `{"A": "B"}`) {
					names[must(g.Symbol(asName(item[0])))] = asName(item[1])
				}
				return must(g.Rename(names))
			}))
		})
	k.method("with_start(a)", "grammar", "The grammar with another start symbol.", sums+`g.with_start("T")`,
		func(c *call, g *cachedGrammar) starlark.Value {
			return c.relabelled(g, g.WithStart(c.nonterminal(g, "a")))
		})
	k.method("with_tokens(tokens)", "grammar", "The grammar with regular expressions for what some terminals match in an input.",
		sums+`g.with_tokens({"id": "[a-z]+[0-9]*"}).parse("x1 + y")`,
		func(c *call, g *cachedGrammar) starlark.Value { return c.relabelled(g, c.withTokens(g.WithNotes(nil))) })

	r := ruleKind
	r.define("rule", "A head with one body.", sums+"g.rules[0]", func(r rule) display.Doc { return display.Doc{display.Lines{r.grammar.ShowRule(r.index)}} })
	r.equal = func(a, b rule) bool { return a.grammar.Find(b.grammar, b.grammar.Rule(b.index)) == a.index }
	r.hash = rule.hash
	r.field("number", "", "Its place in its grammar, from 1.", func(r rule) starlark.Value { return ruleNumber(r.index) })
	r.field("head", "", "The nonterminal on the left.", func(r rule) starlark.Value { return text(r.grammar.Name(r.grammar.Rule(r.index).Head)) })
	r.field("body", "", "The symbols on the right; `[]` for ε.", func(r rule) starlark.Value { return symbolList(r.grammar, r.grammar.Rule(r.index).Body) })
}

// namesOneSymbol tells a name, even a misspelt one, from a rule.
func namesOneSymbol(g *grammar.Grammar, text string) bool {
	_, isKnown := g.Lookup(text)
	return isKnown || symbols.IsWord(text)
}
