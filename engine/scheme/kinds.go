// Steps that split a nonterminal into kinds, as levels of precedence do, or that merge equal ones.
// A rule keeps its actions under other names, and a new unit rule hands attributes down and up.

package scheme

import (
	"maps"
	"slices"

	"grepl/engine/transform"
)

func renamed(r rule, names map[symbol]symbol) rule {
	rename := func(x symbol) symbol {
		if y, ok := names[x]; ok {
			return y
		}
		return x
	}
	body := make([]symbol, len(r.body))
	for i, x := range r.body {
		body[i] = rename(x)
	}
	return rule{rename(r.head), body, r.actions}
}

func (c *carrier) split(e transform.Split, heads []symbol, changes map[symbol][][]symbol) (candidates, *Refusal) {
	found := candidates{}
	for _, a := range heads {
		for _, body := range changes[a] {
			r := rule{head: a, body: body}
			old := renamed(r, e.Of)
			alike := withBody(c.rules[old.head], old.body)
			isUnit := slices.Equal(old.body, []symbol{old.head})
			switch {
			case isUnit && len(alike) > 0 && !onlyHandsOver(alike[0]):
				return nil, c.loopHasActions(alike[0])
			case isUnit:
				var refusal *Refusal
				r.actions, refusal = c.handingOver(old.head)
				if refusal != nil {
					return nil, refusal
				}
				c.remarkOnUnit(r)
			case len(alike) > 0:
				r.actions = alike[0].actions
			default:
				return nil, notCarried()
			}
			found[a] = append(found[a], r)
		}
	}
	return found, nil
}

// handingOver gives the actions of a unit rule between two kinds of a.
func (c *carrier) handingOver(a symbol) ([]Statement, *Refusal) {
	var down, up []Statement
	for _, name := range c.attributesOf(a) {
		own, below := Ref{Attribute: name}, Ref{Owner: 1, Attribute: name}
		inherited, synthesised := c.inherited(a, name), c.synthesised(a, name)
		isSure := max(inherited, synthesised) == always
		if inherited == sometimes || synthesised == sometimes && !isSure && c.isWanted(a, name) {
			return nil, c.isNotAlwaysSet(rule{head: a}, own)
		}
		if inherited == always {
			down = append(down, c.copy(0, below, own))
		}
		if synthesised != never && isSure {
			up = append(up, c.copy(1, own, below))
		}
	}
	return append(down, up...), nil
}

func (c *carrier) merge(e transform.Merge) (candidates, *Refusal) {
	found := candidates{}
	for _, a := range slices.Sorted(maps.Keys(c.rules)) {
		for _, r := range c.rules[a] {
			r = renamed(r, e.Into)
			if alike := withBody(found[r.head], r.body); len(alike) > 0 && !sameActions(alike[0].actions, r.actions) {
				return nil, c.wouldCoincide(alike[0], r)
			}
			found[r.head] = append(found[r.head], r)
		}
	}
	return found, nil
}
