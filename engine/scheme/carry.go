// Carrying actions through a transform, a step at a time. Each step keeps two things for every
// tree: the order in which the user's statements run, and the values that they see. It may add
// and take out plain copies. Where it cannot keep those, it refuses.

package scheme

import (
	"context"
	"maps"
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/transform"
)

// A Carried is a scheme as it stood before a transform and after each of its steps.
type Carried struct {
	Notes   []string
	names   grammar.Spec
	print   printer
	states  []map[symbol][]rule
	remarks []display.Doc // by step
}

// A carrier takes one step. Its methods give, for each head that they touch, rules among which are all its new ones.
type carrier struct {
	*Carried
	flow
	assign      string // the scheme's own sign
	definitions map[symbol]definition
	remark      display.Doc
	hasTurned   bool // an earlier step has removed left recursion
}

type candidates map[symbol][]rule

// Carry takes the actions through a transform of the scheme's grammar. An error that is a *Refusal says why it cannot.
func (s *Scheme) Carry(ctx context.Context, result *transform.Result) (*Carried, error) {
	first := map[symbol][]rule{}
	for i, r := range s.Grammar.Rules() {
		first[r.Head] = append(first[r.Head], s.rule(i))
	}
	carried := &Carried{names: result.Names(), states: []map[symbol][]rule{first}}
	carried.print = printer{result.Show(), carried.name, func(name string) bool {
		return slices.Contains(carried.names.Nonterminals, name) || slices.Contains(carried.names.Terminals, name)
	}}
	c := &carrier{Carried: carried, assign: s.assignSign(), definitions: map[symbol]definition{}}
	for _, step := range result.Steps {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		c.flow, c.remark = newFlow(c.states[len(c.states)-1], s.Grammar.Start()), nil
		next, refusal := c.take(step)
		if refusal != nil {
			if hindrance := step.Hindrance(); hindrance != nil && step.Effect() == nil {
				refusal = needsPreparing(hindrance)
			}
			refusal.step = step.Title()
			return nil, refusal
		}
		c.states, c.remarks = append(c.states, next), append(c.remarks, c.remark)
	}
	return carried, nil
}

func (c *Carried) name(x symbol) string {
	if x.IsTerminal() {
		return c.names.Terminals[x.Index()]
	}
	return c.names.Nonterminals[x]
}

// After gives the scheme after so many steps, whose grammar is g.
func (c *Carried) After(steps int, g *grammar.Grammar) *Scheme {
	s, numbers := Plain(g), map[string]symbol{}
	for a, name := range c.names.Nonterminals {
		numbers[name] = symbol(a)
	}
	for _, a := range g.Nonterminals() {
		for k, r := range c.states[steps][numbers[g.Bare(a)]] {
			s.actions[g.RulesOf(a)[k]] = r.actions
		}
	}
	return s
}

func (c *carrier) take(step transform.Step) (map[symbol][]rule, *Refusal) {
	changes := step.Changes()
	heads := slices.Sorted(maps.Keys(changes))
	found, refusal := c.candidates(step.Effect(), heads, changes)
	if refusal != nil {
		return nil, refusal
	}
	next := maps.Clone(c.rules)
	for _, a := range heads {
		rules, isTouched := found[a]
		if !isTouched {
			rules = c.rules[a]
		}
		next[a], refusal = c.choose(a, changes[a], rules)
		if refusal != nil {
			return nil, refusal
		}
	}
	return next, nil
}

func (c *carrier) candidates(effect transform.Effect, heads []symbol, changes map[symbol][][]symbol) (candidates, *Refusal) {
	if selection, ok := effect.(transform.Selection); ok {
		if selection.DropsUseless {
			c.noteDropped(heads, changes)
		}
		return nil, nil
	}
	if refusal := c.checkNoPlaces(); refusal != nil {
		return nil, refusal
	}
	switch e := effect.(type) {
	case transform.Expansion:
		return c.substitute(e, heads), nil
	case transform.Turn:
		return c.turn(e)
	case transform.Factor:
		return c.factor(e)
	case transform.Fold:
		return c.fold(e, heads)
	case transform.Split:
		return c.split(e, heads, changes)
	case transform.Merge:
		return c.merge(e)
	}
	// Any other step will do only if there are no actions.
	for _, rules := range c.rules {
		if slices.ContainsFunc(rules, hasActions) {
			return nil, notCarried()
		}
	}
	found := candidates{}
	for _, a := range heads {
		for _, body := range changes[a] {
			found[a] = append(found[a], rule{head: a, body: body})
		}
	}
	return found, nil
}

// choose gives each body its actions, on which all the candidates with that body must agree.
func (c *carrier) choose(a symbol, bodies [][]symbol, from []rule) ([]rule, *Refusal) {
	byBody := map[uint64][]rule{}
	for _, r := range from {
		key := grammar.Hash(a, r.body)
		byBody[key] = append(byBody[key], r)
	}
	var chosen []rule
	for _, body := range bodies {
		alike := withBody(byBody[grammar.Hash(a, body)], body)
		if len(alike) == 0 {
			return nil, notCarried()
		}
		for _, other := range alike[1:] {
			if !sameActions(alike[0].actions, other.actions) {
				return nil, c.wouldCoincide(alike[0], other)
			}
		}
		chosen = append(chosen, alike[0])
	}
	return chosen, nil
}
