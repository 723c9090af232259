package bindings

import (
	"context"
	"errors"

	"go.starlark.net/starlark"

	"grepl/engine/advise"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/transform"
)

// A move is advice for one grammar.
type move struct {
	advise.Move
	from *cachedGrammar
}

var (
	moveKind = new(kind[move])
	diffKind = new(kind[advise.Diff])
)

const calling = `g = grammar("stmt -> id = expr | call; call -> id ( ); expr -> id | num")` + "\n"

func defineMoves() {
	k := grammarKind
	k.group = "Moves towards LL(1)"
	k.method(`moves(goal="ll1")`, "[move]", "The next moves towards `\"ll1\"` or `\"lalr\"`, best first. Each has been tried. There are none if the goal is met, or if none helps.", calling+"g.moves()",
		func(c *call, g *cachedGrammar) starlark.Value {
			goal := c.goal(g)
			moves := g.movesTowards(c, goal)
			return c.captioned(listOf(moves, func(m advise.Move) starlark.Value { return moveKind.wrap(move{m, g}) }), func() display.Doc {
				if len(moves) == 0 {
					return advise.NoMove(c.ctx, g.Grammar, goal)
				}
				return advise.List(moves)
			})
		})
	defineTransform("to_ll1(a=None, suffix=None)",
		"Makes the moves to the end, and tidies. Ambiguous operators get their usual levels, and a dangling else a preference; a note says so, and names what is in the way if a conflict is left. "+
			"Given nonterminals, it mends only the conflicts in their rows. New names say what they hold, unless there is a `suffix`, or the nonterminals are letters, which get primes.",
		sums+`g.to_ll1()`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			o := transform.LL1Options{Only: c.nonterminals(g, "a")}
			if c.given("suffix") {
				o.Suffix = c.suffix()
			}
			return c.toLL1(g, o)
		})
	defineTransform("inline(a)", "Puts the bodies of a in each place where it is used, and drops it.", calling+`g.inline("call")`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			return transform.Inline(c.ctx, g.Grammar, c.nonterminal(g, "a"))
		})
	defineTransform("extract(symbols, name)", "The reverse: one new nonterminal for a run of symbols, wherever it stands.", calling+`g.extract("= expr", "value")`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			run := convert(c, "symbols", func(v starlark.Value) []grammar.Symbol { return asSymbols(g.Grammar, v) })
			return transform.Extract(c.ctx, g.Grammar, run, c.newName("name"))
		})
	defineTransform("absorb(a, name=None)", "One new nonterminal for a and the symbol that follows it, so that the choice that ends a moves inside. Of several such symbols it takes those that clash with a.",
		`g = grammar("list -> id more , end; more -> , id more | ε")`+"\n"+`g.absorb("more", name="rest")`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			return transform.Absorb(c.ctx, g.Grammar, c.nonterminal(g, "a"), c.newName("name"))
		})
	defineTransform("prefer(rule)", "The grammar with a rule chosen in its LL(1) conflicts, by the table, the traces and `descent_parser` alike. Rules are given as text or by number. A note says if the parser then loops or rejects a sentence.",
		`g = grammar("S -> if c S T | x; T -> else S | ε")`+"\n"+`g.prefer("T -> else S")`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			return transform.Prefer(c.ctx, g.Grammar, c.ownRules(g, "rule"))
		})
	k.method("diff(h)", "diff", "The rules that h has lost and gained.", calling+`g.diff(g.inline("call"))`,
		func(c *call, g *cachedGrammar) starlark.Value {
			return diffKind.wrap(advise.NewDiff(g.Grammar, convert(c, "h", asCachedGrammar).Grammar))
		})

	m := moveKind
	m.define("move", "A few calls that mend one cause of conflict.", calling+"g.moves()[0]", move.Doc)
	m.field("call", "", "The Starlark that makes it, on `g`.", func(m move) starlark.Value { return text(m.Words()) })
	m.field("why", "", "What it mends, in a sentence.", func(m move) starlark.Value { return text(m.Why.String()) })
	m.field("grammar", "grammar", "Its result.", func(m move) starlark.Value {
		g := m.from
		for _, call := range m.Calls {
			h := newCachedGrammar(call.Result.Grammar)
			h.previous, h.call = g, call.Words
			h.madeBy(call.Result, must(g.carry(context.Background(), call.Result)))
			g = h
		}
		return g.value()
	})
	m.field("conflicts", "", "How many conflicts it leaves.", func(m move) starlark.Value { return number(m.Conflicts) })

	d := diffKind
	d.define("diff", "What changed from one grammar to another.", calling+`g.diff(g.inline("call"))`, advise.Diff.Doc)
	d.field("removed", "[rule]", "The rules that only the first has.", func(d advise.Diff) starlark.Value { return ruleList(d.From, d.Removed) })
	d.field("added", "[rule]", "The rules that only the second has.", func(d advise.Diff) starlark.Value { return ruleList(d.To, d.Added) })
}

func (g *cachedGrammar) movesTowards(c *call, goal advise.Goal) []advise.Move {
	if _, ok := g.moves[goal]; !ok {
		g.moves[goal] = must(advise.Moves(c.ctx, g.Grammar, goal))
	}
	return g.moves[goal]
}

func (c *call) goal(g *cachedGrammar) advise.Goal {
	if !c.given("goal") {
		return advise.GoalOf(g.Grammar)
	}
	goal, err := advise.GoalNamed(c.text("goal"))
	c.blame("goal", err)
	return goal
}

// newName gives "" for None.
func (c *call) newName(argument string) string {
	name := asName(text(c.text(argument)))
	if c.given(argument) && name == "" {
		c.blame(argument, errors.New("a name cannot be empty"))
	}
	return name
}
