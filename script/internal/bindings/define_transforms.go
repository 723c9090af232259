package bindings

import (
	"context"
	"errors"
	"math"
	"slices"

	"go.starlark.net/starlark"

	"grepl/engine/grammar"
	"grepl/engine/transform"
)

var (
	stepKind    = new(kind[transform.Step])
	orderKind   = new(kind[transform.Order])
	rankingKind = new(kind[transform.Ranking])
)

func defineTransform(signature, meaning, example string, run func(*call, *cachedGrammar) (*transform.Result, error)) {
	grammarKind.method(signature, "grammar", meaning, example, func(c *call, g *cachedGrammar) starlark.Value {
		return c.transformed(g, must(run(c, g)))
	})
}

// transformed wraps the result of a transform of g, with a scheme's actions carried through it.
func (c *call) transformed(g *cachedGrammar, made *transform.Result) *grammarValue {
	actions := must(g.carry(c.ctx, made))
	h := c.derived(g, made.Grammar)
	h.of().madeBy(made, actions)
	if actions != nil {
		c.noteInNotation(actions.Notes)
	}
	return h
}

// plainly adapts a transform that has no options.
func plainly(run func(context.Context, *grammar.Grammar) (*transform.Result, error)) func(*call, *cachedGrammar) (*transform.Result, error) {
	return func(c *call, g *cachedGrammar) (*transform.Result, error) { return run(c.ctx, g.Grammar) }
}

func (c *call) suffix() string {
	if c.text("suffix") == "" {
		c.blame("suffix", errors.New("the suffix cannot be empty"))
	}
	return asName(c.arg("suffix"))
}

func defineTransforms() {
	k := grammarKind
	k.group = "Left recursion"
	defineTransform("substitute(a, b, everywhere=False)", "In the rules of a, expands b where it stands first, or everywhere.",
		recursive+`g.substitute("A", "S")`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			return transform.Substitute(c.ctx, g.Grammar, c.nonterminal(g, "a"), c.nonterminal(g, "b"), c.flag("everywhere"))
		})
	defineTransform(`remove_direct_left_recursion(a=None, name=None, suffix="'", epsilon=True)`,
		"Turns `A -> A α | β` into `A -> β A'` and `A' -> α A' | ε`, for a or for every nonterminal. `name` names the new nonterminal. `epsilon=False` gives the form with no ε-rule.",
		sums+`g.remove_direct_left_recursion("E")`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			return transform.RemoveDirectLeftRecursion(c.ctx, g.Grammar,
				transform.Direct{Only: c.nonterminals(g, "a"), Name: c.text("name"), Suffix: c.suffix(), NoEpsilon: !c.flag("epsilon")})
		})
	defineTransform(`remove_left_recursion(order=None, method="textbook", suffix="'", epsilon=True, prepare=True)`,
		"Removes left recursion of every kind. `\"textbook\"` is the double loop over `order`, which may be partial. `\"minimal\"` substitutes only within a left-recursive cycle. "+
			"`\"left_corner\"` stays small on real grammars. ε-rules, cycles and symbols that derive nothing are removed first only where they would defeat the method; `prepare=False` shows how it then fails.",
		recursive+`g.remove_left_recursion(order="A, S").explain()`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			return transform.RemoveLeftRecursion(c.ctx, g.Grammar, transform.Removal{
				Order: c.nonterminals(g, "order"), Method: c.choice("method"), Suffix: c.suffix(), NoEpsilon: !c.flag("epsilon"), Bare: !c.flag("prepare")})
		})
	k.method("orders(limit=5040)", "ranking", "Up to `limit` orders of the nonterminals, by the size of the textbook method's result, smallest first. With up to seven nonterminals it tries them all.",
		recursive+`g.orders()`,
		func(c *call, g *cachedGrammar) starlark.Value {
			return &ranking{rankingKind.holding(must(transform.Orders(c.ctx, g.Grammar, c.bound("limit", transform.AllOrders))))}
		})

	k.group = "Other transforms"
	defineTransform(`left_factor(a=None, suffix="'", once=False, name=None)`, "Takes out common prefixes until no two alternatives start alike, or takes out just one. `name` names the first new nonterminal, and any more get it with the suffix.",
		dangling+`g.left_factor()`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			return transform.LeftFactor(c.ctx, g.Grammar, transform.Factoring{Only: c.nonterminals(g, "a"), Name: c.newName("name"), Suffix: c.suffix(), Once: c.flag("once")})
		})
	defineTransform("remove_epsilon(keep_empty=True)", "Removes ε-rules. The empty sentence is kept through a start symbol that stands in no body, unless `keep_empty=False`.",
		nested+`g.remove_epsilon()`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			return transform.RemoveEpsilon(c.ctx, g.Grammar, c.flag("keep_empty"))
		})
	defineTransform("remove_units()", "Replaces each rule `A -> B` by the rules that B leads to.", sums+`g.remove_units()`, plainly(transform.RemoveUnits))
	defineTransform("remove_cycles()", "Leaves no nonterminal that derives itself alone.", cyclic+`g.remove_cycles()`, plainly(transform.RemoveCycles))
	defineTransform("remove_nonterminating()", "Drops the nonterminals that derive no string of terminals.", cluttered+`g.remove_nonterminating()`, plainly(transform.RemoveNonterminating))
	defineTransform("remove_unreachable()", "Drops the nonterminals that the start symbol never leads to.", cluttered+`g.remove_nonterminating().remove_unreachable()`, plainly(transform.RemoveUnreachable))
	defineTransform("remove_useless()", "Drops those that derive nothing, and then those that cannot be reached.", cluttered+`g.remove_useless().explain()`, plainly(transform.RemoveUseless))
	defineTransform("to_cnf()", "Chomsky normal form.", nested+`g.to_cnf()`, plainly(transform.ToCNF))
	defineTransform("to_gnf()", "Greibach normal form.", sums+`g.to_gnf()`, plainly(transform.ToGNF))
	defineTransform("with_precedence(levels=None, names=None)",
		"Gives each level of operators a nonterminal, loosest first. A level starts with `\"left\"`, `\"right\"`, `\"nonassoc\"`, `\"prefix\"` or `\"postfix\"`, and binds where it is listed. "+
			"An operator may stand in a nonterminal of its own, start a postfix form such as `E [ E ]`, or stand as in `V := E`. The operator `\"\"` is juxtaposition, as in `E -> E E`. "+
			"A `\"greedy\"` level lists forms such as `if E then E`, which stay among the operands and are left for `prefer`. "+
			"`names` are for the new nonterminals, loosest first. With no levels it follows the grammar's `%left` and `%right` lines.",
		operators+`g.with_precedence([("left", "+"), ("left", "*")])`,
		func(c *call, g *cachedGrammar) (*transform.Result, error) {
			var names []string
			if c.given("names") {
				names = convert(c, "names", func(v starlark.Value) []string { return asNames(v, func(string) bool { return false }) })
			}
			return transform.WithPrecedence(c.ctx, g.Grammar, convert(c, "levels", func(v starlark.Value) []transform.Tier { return asTiers(g.Grammar, v) }), names)
		})
	defineTransform("resolve_dangling_else()", "Splits statements into matched and open ones, so that an `else` goes with the nearest `if`.", dangling+`g.resolve_dangling_else()`, plainly(transform.ResolveDanglingElse))

	defineMoves()
	defineMovesToLALR()

	k.group = "How a result was made"
	k.example = sums + "g.remove_left_recursion()"
	k.method("explain(since=None)", "page", "The worked solution of the transform that made this grammar, or of every move since an earlier grammar.", k.example+".explain()",
		func(c *call, g *cachedGrammar) starlark.Value {
			if c.given("since") {
				return pageKind.wrap(convert(c, "since", g.workingSince))
			}
			if g.design != nil {
				return pageKind.wrap(must(g.design.Explain(c.ctx)))
			}
			if g.previous == nil {
				refuse("no transform made this grammar, so there is no working; try g.remove_left_recursion().explain(), or g.report()")
			}
			return pageKind.wrap(g.working())
		})
	k.field("previous", "grammar", "The grammar that the method was called on, or `None`.", func(g *cachedGrammar) starlark.Value {
		if g.previous == nil {
			return starlark.None
		}
		return g.previous.value()
	})
	k.field("steps", "[step]", "The steps of that call.", func(g *cachedGrammar) starlark.Value {
		if g.made == nil {
			return stepKind.list(nil)
		}
		return stepKind.list(g.made.Steps)
	})
	defineSteps()
}

func grammarAfter(s transform.Step) *cachedGrammar {
	g := newCachedGrammar(s.Grammar())
	g.previous = newCachedGrammar(s.Source())
	if actions, ok := s.Annotation().(*carried); ok {
		g.setScheme(actions.After(s.Number(), g.Grammar), actions.sees)
		g.previous.setScheme(actions.from, actions.sees)
	}
	return g
}

func defineSteps() {
	s := stepKind
	s.define("step", "One change that a transform made.", sums+"g.remove_left_recursion().steps[0]", transform.Step.Doc)
	s.field("title", "", "What it does.", func(s transform.Step) starlark.Value { return text(s.Title()) })
	only := func(g, h *grammar.Grammar) starlark.Value { return ruleList(g, grammar.Missing(g, h)) }
	s.field("removed", "[rule]", "The rules that it took out.", func(s transform.Step) starlark.Value { return only(s.Before(), s.Grammar()) })
	s.field("added", "[rule]", "The rules that it put in.", func(s transform.Step) starlark.Value { return only(s.Grammar(), s.Before()) })
	s.field("grammar", "grammar", "The grammar after it.", func(s transform.Step) starlark.Value {
		return passingGrammar(func() *cachedGrammar { return grammarAfter(s) })
	})

	r := rankingKind
	r.define("ranking", "Orders, smallest result first. It can be indexed and looped over.", recursive+"g.orders()", transform.Ranking.Doc)
	r.field("exhaustive", "", "Whether all orders were tried.", func(r transform.Ranking) starlark.Value { return starlark.Bool(r.Exhaustive) })
	r.field("tried", "", "How many were tried.", func(r transform.Ranking) starlark.Value { return number(r.Tried) })

	o := orderKind
	o.define("order", "An order of the nonterminals.", recursive+"g.orders()[0]", transform.Order.Doc)
	o.field("order", "", "The nonterminals.", func(o transform.Order) starlark.Value { return symbolList(o.Grammar, o.Nonterminals) })
	o.field("size", "", "The size of the result, or `float(\"inf\")` if it would pass the size limit.", func(o transform.Order) starlark.Value {
		if o.Size == transform.TooLarge {
			return infinity
		}
		return number(o.Size)
	})
}

var infinity = starlark.Float(math.Inf(1))

// A ranking is a list of orders that also knows how it was found.
type ranking struct{ object[transform.Ranking] }

var (
	_ starlark.Sliceable = (*ranking)(nil)
	_ starlark.Sequence  = (*ranking)(nil)
)

func (r *ranking) list() *starlark.List       { return listOf(r.of().Orders, orderKind.wrap) }
func (r *ranking) Len() int                   { return len(r.of().Orders) }
func (r *ranking) Index(i int) starlark.Value { return orderKind.wrap(r.of().Orders[i]) }
func (r *ranking) Iterate() starlark.Iterator { return r.list().Iterate() }

func (r *ranking) Slice(from, to, step int) starlark.Value { return r.list().Slice(from, to, step) }

func asTiers(g *grammar.Grammar, v starlark.Value) (tiers []transform.Tier) {
	const example = `[("left", "+", "-"), ("left", "*")]`
	if v == starlark.None {
		tiers = transform.DeclaredTiers(g)
		if tiers == nil {
			refuse("give the levels, loosest first, as in with_precedence(%s)", example)
		}
		return tiers
	}
	for _, level := range itemsOf(v, "a list such as "+example) {
		parts, _ := contents(level)
		if len(parts) < 2 {
			refuse("each level needs its kind and its operators, as in %s", example)
		}
		tier := transform.Tier{Kind: asText(parts[0])}
		for _, operators := range parts[1:] {
			if operators == starlark.String("") {
				tier.Operators = append(tier.Operators, transform.Juxtaposition)
			}
			tier.Operators = slices.Concat(tier.Operators, asSymbols(g, operators))
		}
		tiers = append(tiers, tier)
	}
	return tiers
}
