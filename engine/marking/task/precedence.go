package task

// An unambiguous grammar that groups its operators as some levels say. It is held against grepl's own:
// wherever that has an operation, the answer's tree must have a node with the same tokens.

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
	"grepl/engine/language"
	"grepl/engine/marking/answer"
	"grepl/engine/parse"
	"grepl/engine/transform"
)

var precedence = &Task{
	Name: "precedence", Shape: answer.GrammarShape, Topic: "precedence", Options: Options{Levels: true, Partial: true},
	Ask: askPrecedence,
	Fit: func(ctx context.Context, p Problem) error {
		_, err := p.layered(ctx)
		return err
	},
	Judge: judgePrecedence, Solve: layering.solution,
	Exercise: Generator{patterns: operatorPatterns, withLevels: true},
	Title:    "Operator precedence",
}

var layering = rewriting{
	form:  (*judge).noAmbiguity,
	solve: func(ctx context.Context, p Problem) (*transform.Result, error) { return p.layered(ctx) },
}

func (p Problem) tiers() []transform.Tier {
	if p.Levels != nil {
		return p.Levels
	}
	return declaredTiers(p.Grammar)
}

// declaredTiers reads a grammar's %left lines as yacc would, so that a line may also stand for prefix and postfix operators.
func declaredTiers(g *grammar.Grammar) (tiers []transform.Tier) {
	for _, level := range g.Levels() {
		shared := []transform.Tier{{Kind: transform.PostfixTier}, {Kind: string(level.Assoc)}, {Kind: transform.PrefixTier}}
		postfix, binary, prefix := &shared[0], &shared[1], &shared[2]
		for _, r := range g.Rules() {
			at := slices.IndexFunc(r.Body, grammar.Symbol.IsTerminal)
			if at < 0 || len(r.Body) < 2 {
				continue
			}
			tier, name := binary, g.Bare(r.Body[at])
			if at == 0 {
				tier, name = prefix, cmp.Or(r.Prec, name)
			} else if r.Body[len(r.Body)-1].IsTerminal() {
				tier, name = postfix, cmp.Or(r.Prec, name)
			}
			if slices.Contains(level.Terminals, name) && !slices.Contains(tier.Operators, r.Body[at]) {
				tier.Operators = append(tier.Operators, r.Body[at])
			}
		}
		if level.Assoc == grammar.Right { // so that of two on one line, the later binds first
			slices.Reverse(shared)
		}
		tiers = append(tiers, slices.DeleteFunc(shared, func(t transform.Tier) bool { return t.Operators == nil })...)
	}
	return tiers
}

func (p Problem) layered(ctx context.Context) (*transform.Result, error) {
	if p.tiers() == nil {
		return nil, errors.New("the grammar has no %left or %right lines, so the task needs its levels")
	}
	return transform.WithPrecedence(ctx, p.Grammar, p.tiers(), nil)
}

func askPrecedence(p Problem) display.Line {
	kinds := map[string]string{
		transform.LeftTier: "grouping to the left", transform.RightTier: "grouping to the right", transform.NonassocTier: "never chained",
		transform.PrefixTier: "before the operand", transform.PostfixTier: "after the operand", transform.GreedyTier: "reaching as far as it can",
		string(grammar.NoAssoc): "grouping either way",
	}
	levels := display.Each(p.tiers(), func(t transform.Tier) display.Line {
		return display.F("%s (%s)", display.And(p.Grammar.Show().Each(t.Operators)), display.Text(kinds[t.Kind]))
	})
	return display.F("Give an unambiguous grammar for this one's expressions. From the loosest to the tightest, its operators are %s.", display.Join(levels, display.Text(", then ")))
}

func judgePrecedence(ctx context.Context, p Problem, v answer.Value) (answer.Judgement, error) {
	model, err := p.layered(ctx)
	if err != nil {
		return answer.Judgement{}, err
	}
	operators := map[string]bool{}
	for _, t := range p.tiers() {
		for _, op := range t.Operators {
			operators[p.Grammar.Bare(op)] = true
		}
	}
	// A proof is easier against the layers, but a fault must be told in the rules that the student has seen.
	asSet := p
	p.Grammar = model.Grammar
	judgement, err := layering.judge(ctx, p, v)
	if err == nil && !judgement.OK() && !asSet.dropsChains() {
		if told, err := layering.judge(ctx, asSet, v); err != nil || !told.OK() {
			return told, err
		}
	}
	if err != nil || !judgement.OK() {
		return judgement, err
	}
	tokens := ruleless(model.Grammar)
	j := &groupingJudge{judge: judge{Problem: p, Judgement: judgement, ctx: ctx}, operators: operators}
	j.grammars = [2]*grammar.Grammar{withTokens(model.Grammar, tokens), withTokens(judgement.Marked.(answer.Working).Last(), tokens)}
	err = j.grouping()
	return j.Judgement, err
}

// dropsChains reports whether the answer must have fewer sentences than the problem, as it must lack a < b < c.
func (p Problem) dropsChains() bool {
	return slices.ContainsFunc(p.tiers(), func(t transform.Tier) bool { return t.Kind == transform.NonassocTier })
}

type groupingJudge struct {
	judge
	grammars  [2]*grammar.Grammar // grepl's, and the answer
	operators map[string]bool
}

// grouping tries for a proof, which is that the two are equal with brackets round each operation. Failing that, it searches.
func (j *groupingJudge) grouping() error {
	const mostSentences = 2000
	c, err := language.CompareBothSides(j.ctx, j.bracketed(j.grammars[0]), j.bracketed(j.grammars[1]), language.Unbounded)
	if err != nil {
		return err
	}
	if c.Verdict == language.Equal {
		j.Basis = append(j.Basis, display.Text("It groups as the levels say, by proof: with brackets round each operation, it has the language of grepl's own solution."))
		return nil
	}
	sentences, err := language.Sentences(j.ctx, j.grammars[0], language.Unbounded, mostSentences)
	if err != nil {
		return err
	}
	for _, w := range c.Only {
		if w != nil {
			sentences = append(sentences, j.withoutBrackets(w))
		}
	}
	var parsers [2]*parse.Parser
	for i, g := range j.grammars {
		if parsers[i], err = parse.New(g); err != nil {
			return err
		}
	}
	for _, sentence := range sentences {
		if err := j.groupsAlike(parsers, sentence); err != nil || !j.OK() {
			return err
		}
	}
	j.Searched = true
	j.Basis = append(j.Basis, display.F("The grouping was compared by search, not proof: on %s.", display.Count(len(sentences), "sentence")))
	return nil
}

// The brackets have spaces, so that no grammar has them already.
const opening, closing = "( operation", "operation )"

func (j *groupingJudge) bracketed(g *grammar.Grammar) *grammar.Grammar {
	var b grammar.Builder
	b.Declare(b.Import(g, g.Start()))
	for _, r := range g.Rules() {
		rule := b.ImportRule(g, r)
		if j.isOperation(g, r) {
			rule.Body = slices.Concat([]grammar.Symbol{b.Terminal(opening)}, rule.Body, []grammar.Symbol{b.Terminal(closing)})
		}
		b.Add(rule)
	}
	return b.Build()
}

func (j *groupingJudge) withoutBrackets(w *language.Witness) (sentence language.Sentence) {
	for _, t := range w.Sentence {
		if same, known := j.grammars[0].LookupTerminal(w.Grammar.Bare(t)); known {
			sentence = append(sentence, same)
		}
	}
	return sentence
}

// isOperation reports whether a body has an operator, bare or in a nonterminal of its own, and something beside it.
func (j *groupingJudge) isOperation(g *grammar.Grammar, r grammar.Rule) bool {
	isTerminalOperator := func(x grammar.Symbol) bool { return x.IsTerminal() && j.operators[g.Bare(x)] }
	isOperator := func(x grammar.Symbol) bool {
		return isTerminalOperator(x) || !x.IsTerminal() && slices.ContainsFunc(g.RulesOf(x), func(i int) bool {
			return len(g.Rule(i).Body) == 1 && isTerminalOperator(g.Rule(i).Body[0])
		})
	}
	return len(r.Body) > 1 && slices.ContainsFunc(r.Body, isOperator)
}

// A stretch is the tokens under a node, from one index up to another.
type stretch struct{ from, to int }

// stretches lists those of the nodes whose rules pass a test, the innermost first.
func stretches(t trees.Tree, pass func(grammar.Rule) bool) (found []stretch) {
	var visit func(n *trees.Node, from int) int
	visit = func(n *trees.Node, from int) int {
		if n.Symbol.IsTerminal() {
			return from + 1
		}
		to := from
		for i := range n.Children {
			to = visit(&n.Children[i], to)
		}
		if pass(t.Grammar.Rule(int(n.Rule))) {
			found = append(found, stretch{from, to})
		}
		return to
	}
	visit(t.Node, 0)
	return found
}

// groupsAlike passes over a sentence that the levels leave ambiguous, as they may a dangling else.
func (j *groupingJudge) groupsAlike(parsers [2]*parse.Parser, sentence language.Sentence) error {
	model := j.grammars[0]
	var two [2]trees.Tree
	for i, g := range j.grammars {
		forest, err := parsers[i].Run(j.ctx, InputFor(g, model, parse.Sentence(model, sentence)))
		if err != nil || !forest.Accepted() {
			return err
		}
		found, err := forest.Trees(j.ctx, 2)
		if err != nil || len(found) > 1 {
			return err
		}
		two[i] = found[0]
	}
	nodes := stretches(two[1], func(grammar.Rule) bool { return true })
	for _, want := range stretches(two[0], func(r grammar.Rule) bool { return j.isOperation(model, r) }) {
		if slices.Contains(nodes, want) {
			continue
		}
		show := func(s stretch) display.Line { return model.Show().Form(sentence[s.from:s.to]) }
		instead := display.Text("has no node for just that")
		if k := slices.IndexFunc(nodes, want.crosses); k >= 0 {
			instead = display.F("groups %s %s", show(nodes[k]), nodes[k].place())
		}
		j.fault(anywhere, "In %s, the levels group %s %s, but the answer's tree %s.", model.Show().Form(sentence), show(want), want.place(), instead)
		break
	}
	return nil
}

func (s stretch) crosses(t stretch) bool {
	return s.from < t.from && t.from < s.to && s.to < t.to || t.from < s.from && s.from < t.to && t.to < s.to
}

func (s stretch) place() display.Line {
	return display.F("(tokens %s to %s)", display.Int(s.from+1), display.Int(s.to))
}
