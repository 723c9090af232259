package proof

import (
	"errors"
	"fmt"
	"slices"

	"grepl/engine/grammar"
)

// A checker knows the rules of two grammars, and trusts nothing else.
// It is written to be obviously right, not quick.
type checker struct {
	claims   []Claim
	start    [2]Symbol
	bodies   map[Symbol][]Form // those that derive some word
	nullable map[Symbol]bool
}

// Check returns nil if the certificate proves that g and h have the same language.
func (e *Equality) Check(g, h *grammar.Grammar) error {
	c, err := newChecker(e, g, h)
	if err != nil {
		return err
	}
	if c.nullable[c.start[First]] != c.nullable[c.start[Second]] {
		return errors.New("only one grammar derives ε")
	}
	for side, start := range c.start {
		if !slices.ContainsFunc(e.Claims, func(claim Claim) bool { return claim.says(start, c.start[1-side]) }) {
			return errors.New("no claim puts one start symbol within the other")
		}
	}
	for i, claim := range e.Claims {
		if err := c.claim(claim); err != nil {
			return fmt.Errorf("claim %d: %w", i+1, err)
		}
	}
	return nil
}

func (claim Claim) says(x, z Symbol) bool {
	return len(claim.Left) == 1 && slices.Equal(claim.Left[0], Form{x}) && slices.Equal(claim.Right, Form{z})
}

func newChecker(e *Equality, g, h *grammar.Grammar) (*checker, error) {
	c := &checker{claims: e.Claims}
	var rules [2]map[Symbol][]Form
	for side, own := range []*grammar.Grammar{g, h} {
		symbol := func(x grammar.Symbol) Symbol {
			switch name := own.Bare(x); {
			case x.IsTerminal():
				return Symbol{Terminal, name}
			case slices.Contains(e.Shared, name):
				return Symbol{Both, name}
			default:
				return Symbol{Owner(side), name}
			}
		}
		c.start[side] = symbol(own.Start())
		rules[side] = map[Symbol][]Form{}
		for _, r := range own.Rules() {
			var body Form
			for _, x := range r.Body {
				body = append(body, symbol(x))
			}
			rules[side][symbol(r.Head)] = append(rules[side][symbol(r.Head)], body)
		}
		dropBarren(rules[side])
	}
	for _, name := range e.Shared {
		ours, theirs := rules[First][Symbol{Both, name}], rules[Second][Symbol{Both, name}]
		if !allAmong(ours, theirs) || !allAmong(theirs, ours) {
			return nil, fmt.Errorf("%s has different rules in the two grammars", name)
		}
	}
	c.bodies = rules[First]
	for a, bodies := range rules[Second] {
		c.bodies[a] = bodies
	}
	c.nullable = deriving(c.bodies, false)
	return c, nil
}

// deriving marks the nonterminals that derive a string of terminals or, without terminals, ε.
func deriving(rules map[Symbol][]Form, terminals bool) map[Symbol]bool {
	marked := map[Symbol]bool{}
	fails := func(x Symbol) bool { return !marked[x] && !(terminals && x.Owner == Terminal) }
	for before := -1; len(marked) > before; {
		before = len(marked)
		for a, bodies := range rules {
			for _, body := range bodies {
				if !slices.ContainsFunc(body, fails) {
					marked[a] = true
				}
			}
		}
	}
	return marked
}

// dropBarren removes the bodies that derive no word.
func dropBarren(rules map[Symbol][]Form) {
	fertile := deriving(rules, true)
	barren := func(x Symbol) bool { return x.Owner != Terminal && !fertile[x] }
	for a, bodies := range rules {
		rules[a] = slices.DeleteFunc(bodies, func(body Form) bool { return slices.ContainsFunc(body, barren) })
	}
}

func among(f Form, forms []Form) bool {
	return slices.ContainsFunc(forms, func(other Form) bool { return slices.Equal(f, other) })
}

func allAmong(some, forms []Form) bool {
	return !slices.ContainsFunc(some, func(f Form) bool { return !among(f, forms) })
}

// thinned lists f with nullable symbols left out in every way, but never all of it.
func (c *checker) thinned(f Form) []Form {
	forms := []Form{nil}
	for _, x := range f {
		var longer []Form
		for _, start := range forms {
			longer = append(longer, slices.Concat(start, Form{x}))
			if c.nullable[x] {
				longer = append(longer, start)
			}
		}
		forms = longer
	}
	return slices.DeleteFunc(forms, func(f Form) bool { return len(f) == 0 })
}

func (c *checker) claim(claim Claim) error {
	if len(claim.Left) != 1 && len(claim.Left) != 2 {
		return errors.New("its left side is not one part or two")
	}
	for _, first := range c.thinned(claim.Left[0]) {
		seconds := []Form{nil}
		if len(claim.Left) == 2 {
			seconds = c.thinned(claim.Left[1])
		}
		for _, second := range seconds {
			if err := c.settled(claim, claim.Cases, slices.Concat(first, second), len(first)); err != nil {
				return err
			}
		}
	}
	return nil
}

// settled requires that one of the cases is this form, and that it holds.
func (c *checker) settled(claim Claim, cases []Case, form Form, cut int) error {
	if slices.ContainsFunc(form, c.onlyEmpty) {
		return nil // no word falls under this case
	}
	i := slices.IndexFunc(cases, func(k Case) bool { return k.Cut == cut && slices.Equal(k.Form, form) })
	switch {
	case i < 0:
		return fmt.Errorf("the case %v is missing", form)
	case cases[i].Split != nil:
		return c.split(claim, cases[i])
	case cases[i].Tree == nil || !slices.Equal(cases[i].Tree.In, claim.Right) || !slices.Equal(leaves(cases[i].Tree), form):
		return fmt.Errorf("the case %v has no tree from it to the right side", form)
	}
	return c.tree(claim, cases[i], cases[i].Tree)
}

// onlyEmpty reports whether no terminal can be reached from a symbol.
func (c *checker) onlyEmpty(x Symbol) bool {
	for reached, i := (Form{x}), 0; i < len(reached); i++ {
		if reached[i].Owner == Terminal {
			return false
		}
		for _, body := range c.bodies[reached[i]] {
			for _, y := range body {
				if !slices.Contains(reached, y) {
					reached = append(reached, y)
				}
			}
		}
	}
	return true
}

func (c *checker) split(claim Claim, k Case) error {
	s := k.Split
	if s.At < 0 || s.At >= len(k.Form) || !slices.Contains(s.Through, k.Form[s.At]) {
		return errors.New("a split is not on a symbol of its case")
	}
	for _, a := range s.Through {
		if a.Owner == Terminal {
			return errors.New("a split is on a terminal")
		}
		for _, body := range c.bodies[a] {
			for _, kept := range c.thinned(body) {
				if len(kept) == 1 && slices.Contains(s.Through, kept[0]) {
					continue // the derivation goes on with a rule of that one
				}
				cut := k.Cut
				if s.At < k.Cut {
					cut += len(kept) - 1
				}
				if err := c.settled(claim, s.Cases, slices.Concat(k.Form[:s.At], kept, k.Form[s.At+1:]), cut); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func leaves(t *Tree) Form {
	if len(t.Children) == 0 {
		return t.In
	}
	var all Form
	for _, child := range t.Children {
		all = append(all, leaves(child)...)
	}
	return all
}

// tree checks every step of a tree of the case k.
func (c *checker) tree(claim Claim, k Case, t *Tree) error {
	if len(t.Children) == 0 {
		if len(t.In) != 1 {
			return errors.New("a leaf is not one symbol")
		}
		return nil
	}
	var parts []Form
	for _, child := range t.Children {
		if err := c.tree(claim, k, child); err != nil {
			return err
		}
		parts = append(parts, child.In)
	}
	if t.Claim == ByRules {
		below := slices.Concat(parts...)
		if among(below, c.thinned(t.In)) || len(t.In) == 1 && among(below, c.bodies[t.In[0]]) {
			return nil
		}
		return fmt.Errorf("no rule takes %v to %v", t.In, below)
	}
	if t.Claim < 0 || t.Claim >= len(c.claims) {
		return errors.New("a step cites no claim")
	}
	used := c.claims[t.Claim]
	if !slices.EqualFunc(used.Left, parts, slices.Equal) || !slices.Equal(used.Right, t.In) {
		return fmt.Errorf("claim %d does not fit its use", t.Claim+1)
	}
	if !wellFounded(claim, used, k, t) {
		return fmt.Errorf("the use of claim %d is circular", t.Claim+1)
	}
	return nil
}

// wellFounded reports whether the proof of a claim may rest on another at the node t.
// As every symbol of a case stands for a non-empty word, fewer symbols make a shorter word.
func wellFounded(claim, used Claim, k Case, t *Tree) bool {
	if len(leaves(t)) < len(k.Form) || used.Stage < claim.Stage {
		return true
	}
	if used.Stage > claim.Stage || used.Inner != claim.Inner || len(used.Left) != 2 || len(claim.Left) != 2 {
		return false
	}
	cut := len(leaves(t.Children[0]))
	return claim.Inner == OnFirstPart && cut < k.Cut || claim.Inner == OnSecondPart && cut > k.Cut
}
