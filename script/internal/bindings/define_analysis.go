package bindings

import (
	"slices"

	"go.starlark.net/starlark"

	"grepl/engine/advise"
	"grepl/engine/analysis"
	"grepl/engine/analysis/llk"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
)

var (
	setsKind      = new(kind[analysis.SetTable])
	recursionKind = new(kind[recursion])
	ll1Kind       = new(kind[*analysis.LL1])
	conflictKind  = new(kind[analysis.Conflict])
)

type recursion struct {
	analysis.Recursion
	grammar *grammar.Grammar
}

func setList(sets *analysis.Sets, set analysis.Set, epsilon bool) *starlark.List {
	var names []string
	for _, t := range sets.List(set) {
		names = append(names, sets.Grammar.LookaheadName(t))
	}
	if epsilon {
		names = append(names, grammar.Epsilon)
	}
	return texts(names)
}

// namedSet gives a set as a list that shows as FIRST(A) = { a, ε }.
func (c *call) namedSet(sets *analysis.Sets, name string, of display.Line, set analysis.Set, epsilon bool) starlark.Value {
	return c.captioned(setList(sets, set, epsilon), func() display.Doc {
		return display.Doc{display.Lines{display.F("%s(%s) = %s", display.Text(name), of, sets.ShowSet(set, epsilon))}}
	})
}

// why wraps the derivation that puts t in a set. With none, a statement that shows nothing gets a note.
func (c *call) why(g *cachedGrammar, set string, find func(*analysis.Sets, grammar.Symbol, grammar.Symbol) (*trees.Derivation, error)) starlark.Value {
	a, sets := c.nonterminal(g, "a"), must(g.sets())
	var d *trees.Derivation
	if c.text("t") != grammar.Epsilon {
		t := convert(c, "t", func(v starlark.Value) grammar.Symbol { return must(g.Lookahead(asName(v))) })
		d = must(find(sets, a, t))
	} else if set == "FIRST" {
		d = must(sets.WhyNullable(a))
	}
	if d == nil {
		if c.Interpreter.AtTopLevel() {
			c.Unshown = c.text("t") + " is not in " + set + "(" + g.Name(a) + ")"
		}
		return starlark.None
	}
	return derivationKind.wrap(*d)
}

func defineAnalysis() {
	k := grammarKind
	k.group = "Analysis"
	k.method("report(goal=None)", "page", "One screen: the grammar's classes, its faults, and the best of `moves`. The goal is `\"ll1\"` or `\"lalr\"`; by default it is `\"lalr\"` for a yacc file, and `\"ll1\"` for any other.", recursive+"g.report()",
		func(c *call, g *cachedGrammar) starlark.Value {
			return pageKind.wrap(must(advise.Report(c.ctx, g.Grammar, c.goal(g))))
		})
	k.method("left_recursion()", "[recursion]", "One entry for each left-recursive nonterminal.", recursive+"g.left_recursion()",
		func(c *call, g *cachedGrammar) starlark.Value {
			found := listOf(analysis.LeftRecursion(g.Grammar), func(r analysis.Recursion) starlark.Value { return recursionKind.wrap(recursion{r, g.Grammar}) })
			if found.Len() > 0 {
				return found
			}
			return c.captioned(found, display.Doc{display.Say("No left recursion.")}.Doc)
		})
	k.method("nullable()", "", "The nonterminals that derive ε.", lists+"g.nullable()",
		func(c *call, g *cachedGrammar) starlark.Value {
			members := analysis.Nullable(g.Grammar).Members()
			return c.captioned(symbolList(g.Grammar, members), func() display.Doc {
				return display.Doc{display.Lines{display.F("nullable = %s", display.Set(g.Show().Each(members)))}}
			})
		})
	k.method("first(symbols, k=1)", "", "FIRST of a symbol or a sequence. It holds `\"ε\"` if they are nullable. For k > 1, strings of up to k terminals, with spaces between. `g.sets().explain(\"first\")` gives the working.", lists+`g.first("R")`,
		func(c *call, g *cachedGrammar) starlark.Value {
			symbols := convert(c, "symbols", func(v starlark.Value) []grammar.Symbol { return asSymbols(g.Grammar, v) })
			name := display.Mark(grammar.Epsilon)
			if len(symbols) > 0 {
				name = display.Join(display.Each(symbols, func(x grammar.Symbol) display.Line {
					if x == g.End() {
						return g.ShowLookahead(x)
					}
					return g.Show().Symbol(x)
				}), display.Text(" "))
			}
			if k := c.tokensInView(); k > 1 {
				return c.wordSet(g, "FIRST", k, name, must(llk.First(c.ctx, g.Grammar, k, symbols)))
			}
			sets := must(g.sets())
			set := sets.NewSet()
			return c.namedSet(sets, "FIRST", name, set, sets.AddFirst(set, symbols))
		})
	k.method("follow(a, k=1)", "", "FOLLOW of a nonterminal, with `\"$\"` for the end of the input. For k > 1, strings of k terminals, or of fewer and then `$`. `g.sets().explain(\"follow\")` gives the working.", lists+`g.follow("R")`,
		func(c *call, g *cachedGrammar) starlark.Value {
			a := c.nonterminal(g, "a")
			if k := c.tokensInView(); k > 1 {
				return c.wordSet(g, "FOLLOW", k, g.Show().Symbol(a), must(llk.Follow(c.ctx, g.Grammar, k, a)))
			}
			sets := must(g.sets())
			return c.namedSet(sets, "FOLLOW", g.Show().Symbol(a), sets.Follow[a], false)
		})
	k.method("sets(epsilon=True)", "sets", "The nullable, FIRST and FOLLOW table. `epsilon=False` leaves ε out of FIRST, as some books do.", lists+"g.sets()",
		func(c *call, g *cachedGrammar) starlark.Value {
			return setsKind.wrap(analysis.SetTable{Sets: must(g.sets()), Epsilon: c.flag("epsilon")})
		})
	k.method("why_first(a, t)", "derivation", "A shortest derivation that puts t in FIRST(a), or `None`.", sums+`g.why_first("E", "id")`,
		func(c *call, g *cachedGrammar) starlark.Value { return c.why(g, "FIRST", (*analysis.Sets).WhyFirst) })
	k.method("why_follow(a, t)", "derivation", "A shortest derivation that puts t in FOLLOW(a), or `None`.", sums+`g.why_follow("T", ")")`,
		func(c *call, g *cachedGrammar) starlark.Value { return c.why(g, "FOLLOW", (*analysis.Sets).WhyFollow) })
	definePredict()
	k.method("ll1()", "ll1_table", "The LL(1) table and its conflicts. A cell with a preferred rule holds no other.", lists+"g.ll1()",
		func(c *call, g *cachedGrammar) starlark.Value {
			return &table[*analysis.LL1]{ll1Kind.holding(analysis.NewPredictive(must(g.sets()))), ll1Cell}
		})
	defineRecursion()
	defineSets()
	definePredictTable()
	defineLL1()
	defineLookahead()
	defineLR()
}

func defineRecursion() {
	r := recursionKind
	r.define("recursion", "A left-recursive nonterminal.", recursive+"g.left_recursion()[1]", recursion.Doc)
	r.field("nonterminal", "", "Its name.", func(r recursion) starlark.Value { return text(r.grammar.Name(r.Nonterminal)) })
	r.field("kinds", "", "Some of `\"direct\"`, `\"indirect\"` and `\"hidden\"`.", func(r recursion) starlark.Value { return texts(r.Kinds) })
	r.field("derivation", "derivation", "A shortest derivation that shows the first kind.", func(r recursion) starlark.Value {
		return derivationKind.wrap(*must(r.Derivation(r.Kinds[0])))
	})
}

func defineSets() {
	s := setsKind
	s.define("sets", "The nullable, FIRST and FOLLOW table.", lists+"g.sets()", analysis.SetTable.Doc)
	s.method("explain(part=None)", "page", "The sets worked out round by round, with the rule behind each addition. `part` picks `\"nullable\"`, `\"first\"` or `\"follow\"`.",
		s.example+".explain()", func(c *call, t analysis.SetTable) starlark.Value {
			t.Only = c.choice("part")
			return pageKind.wrap(must(t.Explain(c.ctx)))
		})
	byName := func(t analysis.SetTable, sets []analysis.Set, epsilon bool) starlark.Value {
		return dictOfLists(len(sets), func(i int) (string, *starlark.List) {
			a := grammar.Symbol(i)
			return t.Grammar.Name(a), setList(t.Sets, sets[a], epsilon && t.Nullable.Has(a))
		})
	}
	s.field("nullable", "", "The nullable nonterminals.", func(t analysis.SetTable) starlark.Value { return symbolList(t.Grammar, t.Nullable.Members()) })
	s.field("first", "", "A dict of the FIRST sets.", func(t analysis.SetTable) starlark.Value { return byName(t, t.First, t.Epsilon) })
	s.field("follow", "", "A dict of the FOLLOW sets.", func(t analysis.SetTable) starlark.Value { return byName(t, t.Follow, false) })
}

func exampleInput(g *grammar.Grammar, symbols []grammar.Symbol, found bool) starlark.Value {
	if !found {
		return starlark.None
	}
	return symbolList(g, symbols)
}

func ll1Cell(t *analysis.LL1, key starlark.Value) starlark.Value {
	row, column := pair(key, `table["A", "a"]`)
	a, next := must(t.Grammar.Nonterminal(asName(row))), must(t.Grammar.Lookahead(asName(column)))
	return ruleList(t.Grammar, t.Cell(a, next))
}

func defineLL1() {
	t := ll1Kind
	t.define("ll1_table", "A predictive parsing table. `t[\"A\", \"a\"]` lists the rules in a cell.", dangling+"g.ll1()", (*analysis.LL1).Doc)
	t.truth = (*analysis.LL1).OK
	t.field("ok", "", "Whether no cell holds two rules.", func(t *analysis.LL1) starlark.Value { return starlark.Bool(t.OK()) })
	t.field("conflicts", "[ll1_conflict]", "The cells that do.", func(t *analysis.LL1) starlark.Value {
		check(limit.Items.Check(t.NumConflicts()))
		return conflictKind.list(slices.Collect(t.Conflicts(t.Conflicted()...)))
	})

	t.method("explain()", "page", "How each rule comes into its cells.", lists+"g.ll1().explain()",
		func(_ *call, t *analysis.LL1) starlark.Value { return pageKind.wrap(t.Explain()) })

	type conflict = analysis.Conflict
	c := conflictKind
	c.define("ll1_conflict", "A cell of an LL(1) table with more than one rule.", t.example+".conflicts[0]", conflict.Doc)
	c.field("nonterminal", "", "Its row.", func(c conflict) starlark.Value { return text(c.Table.Grammar.Name(c.Nonterminal)) })
	c.field("terminal", "", "Its column.", func(c conflict) starlark.Value { return text(c.Table.Grammar.LookaheadName(c.Terminal)) })
	c.field("rules", "[rule]", "The rules in it.", func(c conflict) starlark.Value { return ruleList(c.Table.Grammar, c.Rules()) })
	c.field("kind", "", "`\"first/first\"` or `\"first/follow\"`.", func(c conflict) starlark.Value { return text(c.Kind()) })
	c.field("example", "", "A shortest input that brings the parser to it, or `None` if none does.", func(c conflict) starlark.Value {
		symbols, found := c.Example()
		return exampleInput(c.Table.Grammar, symbols, found)
	})
	c.field("sentences", "", "Two sentences that are alike up to its token, and need different rules there. They may be one sentence with two trees. There are none if only useless rules clash.", func(c conflict) starlark.Value {
		var sentences [][]grammar.Symbol
		if w, found := c.Witness(); found {
			sentences = w.Sentences[:]
		}
		return listOf(sentences, func(s []grammar.Symbol) starlark.Value { return symbolList(c.Table.Grammar, s) })
	})
	c.method("explain()", "page", "The cause, shown on those sentences, and the mend.", c.example+".explain()",
		func(call *call, c conflict) starlark.Value { return pageKind.wrap(must(advise.Explain(call.ctx, c))) })
}

var predictKind = new(kind[analysis.PredictTable])

func definePredict() {
	grammarKind.method("predict(rule=None)", "predict_table", "The lookaheads that choose a rule, given as text or by number. With no rule, the table of them all.", lists+"g.predict()",
		func(c *call, g *cachedGrammar) starlark.Value {
			sets := must(g.sets())
			if !c.given("rule") {
				return predictKind.wrap(analysis.PredictTable{Sets: sets})
			}
			rule := convert(c, "rule", func(v starlark.Value) int {
				rules := c.keyedRules(g.Grammar, v, "the grammar")
				if len(rules) != 1 {
					refuse("give one rule; predict() with none gives them all")
				}
				return rules[0]
			})
			return c.captioned(setList(sets, sets.Predict(rule), false), func() display.Doc { return sets.ExplainPredict(rule) })
		})
}

func definePredictTable() {
	p := predictKind
	p.define("predict_table", "The PREDICT set of each rule.", lists+"g.predict()", analysis.PredictTable.Doc)
	p.method("explain()", "page", "Each set worked out from FIRST and FOLLOW.", p.example+".explain()",
		func(_ *call, t analysis.PredictTable) starlark.Value { return pageKind.wrap(t.Explain()) })
	p.field("sets", "", "A dict from each rule's text to its lookaheads.", func(t analysis.PredictTable) starlark.Value {
		return dictOfLists(len(t.Grammar.Rules()), func(i int) (string, *starlark.List) {
			return t.Grammar.ShowRule(i).String(), setList(t.Sets, t.Predict(i), false)
		})
	})
}
