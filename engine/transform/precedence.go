package transform

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"grepl/engine/doc"
	"grepl/engine/grammar"
	"grepl/engine/spell"
)

// A Tier is one level of operators: "left", "right", "nonassoc", "prefix" or "postfix".
type Tier struct {
	Kind      string
	Operators []symbol
}

const (
	binary  = "binary"
	prefix  = "prefix"
	postfix = "postfix"
)

func (t Tier) shape() string {
	if t.Kind == prefix || t.Kind == postfix {
		return t.Kind
	}
	return binary
}

// DeclaredTiers reads the tiers from a grammar's %left, %right and %nonassoc lines.
func DeclaredTiers(g *grammar.Grammar) (tiers []Tier) {
	for _, level := range g.Levels() {
		tier := Tier{Kind: string(level.Assoc)}
		for _, name := range level.Terminals {
			if t, ok := g.LookupTerminal(name); ok {
				tier.Operators = append(tier.Operators, t)
			}
		}
		if tier.Operators != nil {
			tiers = append(tiers, tier)
		}
	}
	return tiers
}

// shapeOf tells E op E, op E and E op apart, and gives the operator. Anything
// may stand between the operator and the far end, as in E [ E ].
func shapeOf(a symbol, b body) (shape string, operator symbol) {
	switch n := len(b); {
	case n < 2:
	case b[0] == a && b[n-1] == a:
		return binary, b[1]
	case b[0] == a:
		return postfix, b[1]
	case b[n-1] == a:
		return prefix, b[0]
	}
	return "", 0
}

// WithPrecedence gives each tier a nonterminal, loosest first. Unary operators
// bind tighter than binary ones.
func WithPrecedence(ctx context.Context, g *grammar.Grammar, tiers []Tier) (*Result, error) {
	tiers, err := arrange(g, tiers)
	if err != nil {
		return nil, err
	}
	tierOf := func(a symbol, b body) int {
		shape, op := shapeOf(a, b)
		return slices.IndexFunc(tiers, func(t Tier) bool { return t.shape() == shape && slices.Contains(t.Operators, op) })
	}
	e, used := edit(ctx, g), map[[2]int]bool{}
	for _, a := range g.Nonterminals() {
		rules := make([][]body, len(tiers)+1) // the last holds the operands
		var misfit body
		for _, b := range e.alts[a] {
			tier := tierOf(a, b)
			if shape, op := shapeOf(a, b); tier >= 0 {
				used[[2]int{tier, int(op)}] = true
			} else if tier = len(tiers); misfit == nil && (shape != "" || slices.Equal(b, body{a})) {
				misfit = b
			}
			rules[tier] = append(rules[tier], b)
		}
		if len(rules[len(tiers)]) == len(e.alts[a]) && (misfit == nil || !isBinary(a, misfit) || len(used) > 0) {
			continue
		}
		if misfit != nil {
			return nil, misfitError(g, a, misfit)
		}
		e.stratify(a, tiers, rules)
	}
	for i, t := range tiers {
		for _, op := range t.Operators {
			if !used[[2]int{i, int(op)}] {
				return nil, unusedError(g, t, op)
			}
		}
	}
	return e.finish(doc.Text("Building precedence into the grammar"))
}

func isBinary(a symbol, b body) bool {
	shape, _ := shapeOf(a, b)
	return shape == binary && len(b) == 3 && !b[1].IsTerminal()
}

// arrange checks the tiers, and puts the unary ones last. All prefix operators
// share a tier, and so do postfix ones, as - ! x must stay a sentence.
func arrange(g *grammar.Grammar, given []Tier) ([]Tier, error) {
	if len(given) == 0 {
		return nil, errors.New(`there are no levels; list them loosest first, as in [("left", "+", "-"), ("left", "*")]`)
	}
	var binaries, unaries []Tier
	seen := map[string][]symbol{}
	for _, t := range given {
		if kinds := []string{"left", "right", "nonassoc", prefix, postfix}; !slices.Contains(kinds, t.Kind) {
			return nil, fmt.Errorf("a level cannot be %q%s", t.Kind, spell.Hint(t.Kind, kinds))
		}
		for _, op := range t.Operators {
			if slices.Contains(seen[t.shape()], op) {
				return nil, fmt.Errorf("%s is listed twice as a %s operator", g.Name(op), t.shape())
			}
			seen[t.shape()] = append(seen[t.shape()], op)
		}
		if at := slices.IndexFunc(unaries, func(u Tier) bool { return u.Kind == t.Kind }); at >= 0 {
			unaries[at].Operators = seen[t.Kind]
		} else if t.shape() == binary {
			binaries = append(binaries, t)
		} else {
			unaries = append(unaries, t)
		}
	}
	return append(binaries, unaries...), nil
}

func misfitError(g *grammar.Grammar, a symbol, b body) error {
	rule := g.Show().Alternatives(a, b)
	switch shape, op := shapeOf(a, b); {
	case shape == "" || op == a:
		return fmt.Errorf("the rule %s does not fit: it has no operator", rule)
	case !op.IsTerminal():
		return fmt.Errorf("the rule %s does not fit: its operator is the nonterminal %s; expand that first, with substitute(%q, %q, everywhere=True)", rule, g.Name(op), g.Name(a), g.Name(op))
	case shape == binary:
		return fmt.Errorf(`the rule %s does not fit: no level has %s as a binary operator; add ("left", %q) or ("right", %q)`, rule, g.Name(op), g.Name(op), g.Name(op))
	default:
		return fmt.Errorf("the rule %s does not fit: no level has %s as a %s operator; add (%q, %q)", rule, g.Name(op), shape, shape, g.Name(op))
	}
}

func unusedError(g *grammar.Grammar, t Tier, op symbol) error {
	name := g.Name(op)
	form := map[string]string{binary: "E -> E " + name + " E", prefix: "E -> " + name + " E", postfix: "E -> E " + name}[t.shape()]
	at := slices.IndexFunc(g.Rules(), func(r grammar.Rule) bool { return slices.Contains(r.Body, op) })
	if at < 0 {
		return fmt.Errorf("%s stands in no body, and a %s operator needs a rule of the shape %s", name, t.shape(), form)
	}
	return fmt.Errorf("the rule %s does not fit: a %s operator needs a rule of the shape %s", g.ShowRule(at), t.shape(), form)
}

// stratify takes one tier a step. The rules of tighter tiers move down to a new nonterminal.
func (e *editor) stratify(a symbol, tiers []Tier, rules [][]body) {
	level := a
	for i, t := range tiers {
		if len(rules[i]) == 0 {
			continue
		}
		here, next := level, e.fresh(a, e.name(a))
		left, right := here, next
		if t.Kind == "right" || t.Kind == prefix {
			left, right = next, here
		} else if t.Kind == "nonassoc" {
			left, e.otherLanguage = next, true
			e.note("a nonassoc level takes chains of its operators out of the language")
		}
		e.set(here, append(withOperands(a, rules[i], left, right), body{next}))
		operands := rules[len(tiers)]
		e.set(next, append(withOperands(a, slices.Concat(rules[i+1:len(tiers)]...), next, next), operands...))
		show := e.show()
		e.step(titled("Level of %s (%s)", doc.Commas(show.Each(t.Operators)), doc.Text(t.Kind)), func() doc.Doc {
			how := map[string]string{
				"left": "is recursive on the left only, so its operators group to the left", "right": "is recursive on the right only, so its operators group to the right",
				"nonassoc": "is not recursive, so its operators do not chain", prefix: "takes any number of them before an operand", postfix: "takes any number of them after an operand",
			}[t.Kind]
			return doc.Doc{doc.Say("%s %s. Everything that binds tighter moves down to %s.", show.Symbol(here), doc.Text(how), show.Symbol(next))}
		})
		level = next
	}
}

// withOperands replaces a at either end of each body.
func withOperands(a symbol, alts []body, left, right symbol) []body {
	alts = followedBy(alts)
	for _, b := range alts {
		if b[0] == a {
			b[0] = left
		}
		if b[len(b)-1] == a {
			b[len(b)-1] = right
		}
	}
	return alts
}
