package scheme

import (
	"maps"
	"slices"

	"grepl/engine/display"
	"grepl/engine/limit/advice"
	"grepl/engine/transform"
)

var _ transform.Annotation = (*Carried)(nil)

// Bodies writes those of a head after so many steps, with their actions.
func (c *Carried) Bodies(steps int, a symbol) []display.Line {
	return display.Each(c.states[steps][a], c.print.body)
}

// Remark says what a step did to the actions.
func (c *Carried) Remark(step int) display.Doc { return c.remarks[step-1] }

func (c *carrier) say(format string, args ...display.Line) {
	c.remark = append(c.remark, display.Say(format, args...))
}

func (c *carrier) symbol(x symbol) display.Line { return c.print.show.Symbol(x) }

func (c *carrier) attribute(a symbol, name string) display.Line {
	return c.print.ref(rule{head: a}, Ref{Attribute: name})
}

func (c *carrier) remarkOnSubstitution(expanded symbol, found candidates) {
	if slices.ContainsFunc(c.rules[expanded], hasActions) {
		c.say("The actions of %s come along with its bodies.", c.symbol(expanded))
	}
	holder := "_" + c.word(expanded)
	hasLocal := func(r rule) bool { return r.mentions(func(ref Ref) bool { return ref.Holder == holder }) }
	if slices.ContainsFunc(slices.Concat(slices.Collect(maps.Values(found))...), hasLocal) {
		c.say("Where %s is gone, %s holds its attributes for the length of the rule.", c.symbol(expanded), display.Code(holder))
	}
}

func (t *turning) remarkOnTurn() {
	a, tail := t.symbol(t.Head), t.symbol(t.Tail)
	if slices.ContainsFunc(t.rules[t.Head], hasActions) && !t.hasTurned {
		t.hasTurned = true
		t.say("Each action moves with its α or β, as a terminal would, so the actions run in the same order.")
	}
	for _, name := range t.carried {
		t.say("The synthesised %s becomes inherited. What has been worked out so far goes down as %s, and each α adds to it. At the end it turns round, and comes back up as %s.",
			t.attribute(t.Head, name), t.attribute(t.Tail, t.inh[name]), t.attribute(t.Tail, t.syn[name]))
	}
	for _, name := range t.handed {
		t.say("Every %s in the chain inherited the same %s, so each %s inherits it too.", a, t.attribute(t.Head, name), tail)
	}
}

func (f *factoring) remarkOnFactoring() {
	for _, ref := range f.down {
		f.say("%s inherits %s as %s.", f.symbol(f.Tail), f.print.ref(f.sharing[0], ref), f.attribute(f.Tail, f.names[ref]))
	}
	for _, ref := range f.up {
		f.say("%s is worked out as %s, and copied up.", f.attribute(f.Head, ref.Attribute), f.attribute(f.Tail, f.names[ref]))
	}
}

func (c *carrier) remarkOnFolding(d definition) {
	for _, ref := range slices.Concat(d.down, d.up) {
		c.say("%s stands for %s.", c.attribute(d.head, d.names[ref]), c.attribute(d.symbol(ref.Owner), ref.Attribute))
	}
}

func (c *carrier) remarkOnUnit(r rule) {
	if hasActions(r) && c.remark == nil {
		c.say("Each rule keeps its actions, and a new unit rule only copies the attributes.")
	}
}

// noteDropped speaks of each rule that is not among its head's new bodies.
func (c *carrier) noteDropped(heads []symbol, changes map[symbol][][]symbol) {
	for _, a := range heads {
		for _, r := range c.rules[a] {
			if !slices.ContainsFunc(changes[a], func(body []symbol) bool { return slices.Equal(body, r.body) }) {
				c.noteUseless(r)
			}
		}
	}
}

func (c *carrier) noteUseless(r rule) {
	if hasActions(r) {
		c.Notes = append(c.Notes, display.F("no sentence uses %s, so it goes with its actions", c.print.rule(r)).String())
	}
}

// A Refusal says why a step cannot keep the meaning of a scheme.
type Refusal struct {
	step string
	why  display.Line
}

func (r *Refusal) Error() string {
	return display.F("this cannot keep the meaning of the actions: %s\n  in the step: %s", r.why, display.Text(r.step)).String()
}

func refuse(format string, args ...display.Line) *Refusal {
	return &Refusal{why: display.F(format, args...)}
}

func notCarried() *Refusal {
	return refuse("only substituting, factoring, folding, precedence and the textbook's removal of left recursion carry actions; %s leaves them out",
		display.Text(advice.WithoutActions.String()))
}

func needsPreparing(recursion display.Line) *Refusal {
	return refuse("ε-rules or cycles would have to go first, and their removal carries no actions. Otherwise left recursion remains in %s. Substitute for any symbol that hides it, or leave the actions out with %s",
		recursion, display.Text(advice.WithoutActions.String()))
}

// checkNoPlaces refuses yacc's way to name a symbol, which would come to mean another.
func (c *carrier) checkNoPlaces() *Refusal {
	for _, a := range slices.Sorted(maps.Keys(c.rules)) {
		for _, r := range c.rules[a] {
			if at := slices.IndexFunc(r.actions, func(s Statement) bool { return s.usesPlaces }); at >= 0 {
				return refuse("%s names symbols by their places, which change; name attributes instead, as in %s", c.print.action(r, r.actions[at]), c.attribute(a, "val"))
			}
		}
	}
	return nil
}

func (c *carrier) actsBeforeRecursion(r rule, s Statement) *Refusal {
	return refuse("in %s, the action %s stands before the left-recursive %s, so a parser would have to run it once for each repeat before it has seen any",
		c.print.rule(r), c.print.action(r, s), c.symbol(r.head))
}

func (c *carrier) loopHasActions(r rule) *Refusal {
	return refuse("%s can be used any number of times, so an input has no one translation", c.print.rule(r))
}

func (c *carrier) wouldCoincide(r, other rule) *Refusal {
	return refuse("%s and %s would be one rule, and their actions differ", c.print.rule(r), c.print.rule(other))
}

func (c *carrier) isBothKinds(a symbol, name string) *Refusal {
	return refuse("%s is both inherited and synthesised; give each its own name", c.attribute(a, name))
}

func (c *carrier) isNotAlwaysSet(r rule, ref Ref) *Refusal {
	return refuse("%s would have to be copied, but only some rules set it; set it in all of them", c.print.ref(r, ref))
}

func (c *carrier) isNeverSet(r rule, ref Ref) *Refusal {
	return refuse("%s would have to be copied, but no action sets it", c.print.ref(r, ref))
}

func (c *carrier) differInPrefix(r, other rule, prefix []symbol) *Refusal {
	return refuse("%s and %s act differently before the end of %s, where a parser cannot yet tell which it is in",
		c.print.rule(r), c.print.rule(other), c.print.show.Form(prefix))
}

func (c *carrier) reachesPastPrefix(r rule, ref Ref) *Refusal {
	return refuse("in %s, %s is set within the common prefix; set it just before its symbol", c.print.rule(r), c.print.ref(r, ref))
}

func (c *carrier) wouldServeTwice(a symbol) *Refusal {
	return refuse("%s would stand for two choices whose actions differ", c.symbol(a))
}

func (c *carrier) cannotFold(s site) *Refusal {
	return refuse("one nonterminal cannot stand for every %s: in %s, the actions within it need more than its own attributes, or differ from those elsewhere",
		c.print.show.Form(s.body[s.offset:s.offset+s.length]), c.print.rule(s.rule))
}
