// Folding a run of symbols into one nonterminal, which takes over their attributes. The actions within
// the run must be the same wherever it stands, or able to wait until after it.

package scheme

import (
	"slices"

	"grepl/engine/transform"
)

// A definition is what a nonterminal does for its run. Its places are those of the run.
type definition struct {
	rule
	inner    []Statement
	down, up []Ref // the attributes that it inherits for the run, and those that it hands back
	names    map[Ref]string
	taken    namer
}

// A site is a run in a rule, after so many symbols.
type site struct {
	rule
	offset, length int
}

// parts gives the statements before the run, within it and after it.
func (s site) parts() (before, within, after []Statement) {
	first, last := len(s.before(s.offset+1)), len(s.before(s.offset+s.length))
	return s.actions[:first], s.actions[first:last], s.actions[last:]
}

func (s site) holds(ref Ref) bool { return s.offset < ref.Owner && ref.Owner <= s.offset+s.length }

// own lists the run's attributes that statements use in some way.
func (s site) own(statements []Statement, how func(Part) bool) (refs []Ref) {
	for _, ref := range refsIn(statements, how) {
		if s.holds(ref) {
			refs = append(refs, ref.shifted(-s.offset))
		}
	}
	return refs
}

// inner gives the statements within the run, if they use no attribute from outside it.
func (s site) inner() (statements []Statement, ok bool) {
	_, within, _ := s.parts()
	ok = len(s.own(within, anyUse)) == len(refsIn(within, anyUse))
	return rewritten(within, -s.offset, func(ref Ref) Ref { return ref.shifted(-s.offset) }), ok
}

// emptied moves the statements within the run to its end, as far as they can wait.
func (c *carrier) emptied(s site) site {
	s.rule = c.delayed(s.rule, s.offset+1, s.offset+s.length)
	return s
}

func (c *carrier) fold(e transform.Fold, heads []symbol) (candidates, *Refusal) {
	found := candidates{}
	var sites []site
	for _, a := range heads {
		found[a] = slices.Clone(c.rules[a])
		for _, r := range c.rules[a] {
			for _, offset := range e.Starts(r.body) {
				sites = append(sites, site{r, offset, len(e.Run)})
			}
		}
	}
	if e.IsNew {
		c.definitions[e.Made] = c.define(e, sites)
	}
	d := c.definitions[e.Made]
	if e.IsNew && e.IsAbsorbed {
		for _, delta := range c.rules[e.Run[0]] {
			found[e.Made] = append(found[e.Made], c.expand(d.rule, 1, delta))
		}
	}
	for _, a := range heads {
		for i := range found[a] {
			for _, offset := range slices.Backward(e.Starts(found[a][i].body)) {
				var refusal *Refusal
				found[a][i], refusal = c.foldAt(site{found[a][i], offset, len(e.Run)}, d)
				if refusal != nil {
					return nil, refusal
				}
			}
		}
	}
	if e.IsNew && !e.IsAbsorbed {
		found[e.Made] = []rule{d.rule}
	}
	c.remarkOnFolding(d)
	return found, nil
}

// define takes the inner actions of the first site, and hands back what any site reads. An absorbed run
// will be folded again, so it hands back all that is wanted anywhere, and keeps no action that can wait.
func (c *carrier) define(e transform.Fold, sites []site) definition {
	d := definition{rule: rule{head: e.Made, body: e.Run}, names: map[Ref]string{}, taken: namer{}}
	if len(sites) == 0 {
		return d
	}
	d.inner, _ = sites[0].inner()
	if e.IsAbsorbed || slices.ContainsFunc(sites, func(s site) bool { return !d.fits(s) }) {
		d.inner, _ = c.emptied(sites[0]).inner()
	}
	before, _, _ := sites[0].parts()
	d.down = sites[0].own(before, sets)
	var wanted []Ref
	for _, s := range sites {
		if !d.fits(s) {
			s = c.emptied(s)
		}
		_, _, after := s.parts()
		wanted = append(wanted, s.own(after, reads)...)
	}
	for i, x := range e.Run {
		for _, name := range c.attributesOf(x) {
			if e.IsAbsorbed && c.synthesised(x, name) == always && c.isWanted(x, name) {
				wanted = append(wanted, Ref{Owner: i + 1, Attribute: name})
			}
		}
	}
	for _, ref := range d.down {
		d.actions = append(d.actions, c.copy(0, ref, Ref{Attribute: c.nameIn(d, ref)}))
	}
	d.actions = append(d.actions, d.inner...)
	for _, ref := range wanted {
		if !slices.Contains(d.up, ref) && c.isSet(d.rule, ref, d.actions, len(e.Run)) == always {
			d.up = append(d.up, ref)
			d.actions = append(d.actions, c.copy(len(e.Run), Ref{Attribute: c.nameIn(d, ref)}, ref))
		}
	}
	return d
}

// fits reports whether the statements within a run are just those of the definition.
func (d definition) fits(s site) bool {
	inner, ok := s.inner()
	return ok && sameActions(inner, d.inner)
}

// nameIn gives the name under which the new nonterminal holds an attribute of the run.
func (c *carrier) nameIn(d definition, ref Ref) string {
	if d.names[ref] == "" {
		name := ref.Attribute
		if ref.Owner > 1 {
			name = c.describe(d.rule, ref)
		}
		d.names[ref] = d.taken.free(name)
	}
	return d.names[ref]
}

// foldAt puts the new nonterminal in the place of one run.
func (c *carrier) foldAt(s site, d definition) (rule, *Refusal) {
	if !d.fits(s) {
		s = c.emptied(s)
	}
	before, _, after := s.parts()
	given := s.own(before, sets)
	isGiven := func(ref Ref) bool { return setBy(before, ref.shifted(s.offset)) == always }
	if !d.fits(s) || len(given) != len(d.down) || slices.ContainsFunc(d.down, func(ref Ref) bool { return !isGiven(ref) }) {
		return rule{}, c.cannotFold(s)
	}
	for _, ref := range s.own(after, reads) {
		if !slices.Contains(d.up, ref) && c.isSet(d.rule, ref, d.actions, s.length) != never {
			return rule{}, c.cannotFold(s)
		}
	}
	outer := func(ref Ref) Ref {
		switch {
		case s.holds(ref):
			return Ref{Owner: s.offset + 1, Attribute: c.nameIn(d, ref.shifted(-s.offset))}
		case ref.Owner > s.offset:
			return ref.shifted(1 - s.length)
		}
		return ref
	}
	return rule{
		head:    s.head,
		body:    slices.Concat(s.body[:s.offset], []symbol{d.head}, s.body[s.offset+s.length:]),
		actions: simplified(slices.Concat(rewritten(before, 0, outer), rewritten(after, 1-s.length, outer))),
	}, nil
}
