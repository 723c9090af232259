package bindings

import (
	"errors"

	"go.starlark.net/starlark"

	"grepl/engine/advise"
	"grepl/engine/grammar"
	"grepl/engine/language"
	"grepl/engine/transform"
)

func defineMovesToLALR() {
	grammarKind.group = "Moves towards LALR(1)"
	const trailing = `g = grammar("list -> items end | items , end; items -> id | id , items")` + "\n"
	grammarKind.method("to_lalr()", "grammar",
		"Makes the best of `moves(\"lalr\")` for one cause after another. A note says how each ambiguity was settled, and names what is in the way if a conflict is left.",
		trailing+"g.to_lalr()",
		func(c *call, g *cachedGrammar) starlark.Value {
			made := must(advise.ToLALR(c.ctx, g.Grammar))
			if g.scheme == nil || made.Parts() == nil {
				return c.transformed(g, made)
			}
			for _, part := range made.Parts() { // actions are carried through one transform at a time
				g = c.transformed(g, part).of()
			}
			c.noteInNotation(made.Grammar.Notes())
			return g.value()
		})
	defineTransform("declare(levels, prec=None)",
		"The same rules with these precedence lines, loosest first, in place of their own. A line starts with `\"left\"`, `\"right\"`, `\"nonassoc\"` or `\"precedence\"`. "+
			"`prec` is a dict that gives rules, as text or by number, their `%prec`. Any other rule keeps its `%prec`, unless the line that it named is gone: then a note says that it is dropped, and the rule goes by its last terminal. Another note says if the LR parser might reject a sentence.",
		`g = grammar("E -> E - E | - E | id")`+"\n"+`g.declare([("left", "-"), ("right", "UNARY")], prec={"E -> - E": "UNARY"})`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			levels := convert(c, "levels", func(v starlark.Value) []grammar.Level { return asLevels(g.Grammar, v) })
			return transform.Declare(c.ctx, g.Grammar, transform.Declarations{Levels: levels, Precs: c.precs(g)})
		})
	defineTransform("turn(a)", "Makes a left-recursive list right-recursive, or the reverse.", trailing+`g.turn("items")`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			return transform.TurnList(c.ctx, g.Grammar, c.nonterminal(g, "a"))
		})
	defineTransform("split(a)", "Gives each place that uses a, after the first, its own copy, so that LALR(1) cannot merge their states.",
		`g = grammar("S -> a E c | a F d | b F c | b E d; E -> x; F -> x")`+"\n"+`g.split("E")`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			return transform.SplitByContext(c.ctx, g.Grammar, c.nonterminal(g, "a"))
		})
	defineTransform("remove_redundant(rule)", "Drops a rule if its head is proved to derive the same without it, and refuses any other. Of a rule that a yacc file has twice, it drops the repeat.",
		`g = grammar("L -> ε | x | L x")`+"\n"+`g.remove_redundant("L -> x")`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			rules := c.ownRules(g, "rule")
			if len(rules) != 1 {
				c.blame("rule", errors.New("give one rule, since two may each be redundant only beside the other"))
			}
			return transform.RemoveRedundant(c.ctx, g.Grammar, rules[0], language.Prover(c.ctx))
		})
	defineTransform("narrow(rule, body)", "Gives a rule a body in which tighter nonterminals stand for looser ones, which derive them by unit rules. It refuses unless the language is proved to stay.",
		`g = grammar("E -> E + T | T; T -> - E | id")`+"\n"+`g.narrow("T -> - E", "- T")`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			rules := c.ownRules(g, "rule")
			if len(rules) != 1 {
				c.blame("rule", errors.New("give one rule"))
			}
			body := convert(c, "body", func(v starlark.Value) []grammar.Symbol { return asSymbols(g.Grammar, v) })
			return transform.Narrow(c.ctx, g.Grammar, rules[0], body, language.Prover(c.ctx))
		})
}

func asLevels(g *grammar.Grammar, v starlark.Value) (levels []grammar.Level) {
	const example = `[("left", "+", "-"), ("left", "*")]`
	for _, line := range itemsOf(v, "a list such as "+example) {
		parts, _ := contents(line)
		if len(parts) < 2 {
			refuse("each line needs its kind and its terminals, as in %s", example)
		}
		level := grammar.Level{Assoc: grammar.Assoc(asText(parts[0]))}
		for _, part := range parts[1:] {
			level.Terminals = append(level.Terminals, asPrecedenceName(g, part))
		}
		levels = append(levels, level)
	}
	return levels
}

// asPrecedenceName takes a terminal, or a name that only %prec uses.
func asPrecedenceName(g *grammar.Grammar, v starlark.Value) string {
	name := asText(v)
	if _, isBare := g.LookupTerminal(name); isBare {
		return name
	}
	if x, ok := g.Lookup(name); ok && x.IsTerminal() {
		return g.Bare(x)
	}
	return name
}

func (c *call) precs(g *cachedGrammar) map[int]string {
	if !c.given("prec") {
		return nil
	}
	dict, ok := c.arg("prec").(*starlark.Dict)
	if !ok {
		c.wrongType("prec", `a dict such as {"E -> - E": "UNARY"}`)
	}
	return convert(c, "prec", func(starlark.Value) map[int]string {
		precs := map[int]string{}
		for key, name := range dict.Entries() {
			for _, rule := range c.keyedRules(g.Grammar, key, "the grammar") {
				precs[rule] = asPrecedenceName(g.Grammar, name)
			}
		}
		return precs
	})
}
