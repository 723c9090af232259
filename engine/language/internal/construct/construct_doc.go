package construct

import (
	"slices"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

// Working says what each nonterminal derives and why, from the parts up to the whole.
func (c *Construction) Working() display.Doc {
	var steps display.Steps
	shown := map[symbol]bool{}
	for i, s := range c.steps {
		if s.method == byRewriting && i+1 < len(c.steps) && c.steps[i+1].method == byRewriting && c.steps[i+1].heads[0] == s.heads[0] {
			continue // one line will do for a run of them
		}
		var rows display.Rules
		for _, a := range s.shown(c.draft) {
			if !shown[a] {
				shown[a] = true
				rows = append(rows, display.RuleRow{Head: c.spell(a), Bodies: display.Each(c.draft.bodies[a], c.speller().Form)})
			}
		}
		step := display.Doc{display.Para(c.reason(s))}
		if rows != nil {
			step = append(step, display.Indent{rows})
		}
		steps = append(steps, step)
	}
	d := display.Doc{steps}
	if c.wasTidied() {
		g := c.Grammar
		rules := g.Show().Rows(g, func(r grammar.Rule) display.Line { return g.Show().Form(r.Body) })
		d = append(d, display.Ending{display.Say("Merge the nonterminals that are alike, and put some in the places where they are used:"), display.Indent{rules}})
	}
	return d
}

// wasTidied reports whether the grammar is smaller than the rules that the steps gave for it.
func (c *Construction) wasTidied() bool {
	heads, rules := c.draft.reachable(c.start), 0
	for _, a := range heads {
		rules += len(c.draft.bodies[a])
	}
	return rules != len(c.Grammar.Rules()) || len(heads) != c.Grammar.NumNonterminals()
}

// shown lists the nonterminals whose rules a step gives.
func (s Step) shown(d *draft) []symbol {
	if s.method == byBalance {
		return d.reachable(s.heads[0])
	}
	return s.heads
}

func (c *Construction) speller() grammar.Speller {
	return func(x symbol) display.Span {
		if x.IsTerminal() {
			return grammar.Spell(c.draft.letters[x.Index()], true)
		}
		return grammar.Spell(c.names[x], false)
	}
}

func (c *Construction) spell(x symbol) display.Line { return c.speller().Symbol(x) }

var reasons = map[method]string{
	byUnion:         "It has a rule for each alternative.",
	byConcatenation: "Its rule has a symbol for each part.",
	byRepeating:     "Its rules take one part at a time.",
	byBlocks:        "Each recursive rule adds letters in a proportion that the conditions allow, and the other rules give the least words. Arithmetic on the exponents confirms that this gives the set exactly.",
	byAutomaton:     "This is regular. Each nonterminal is a state of its least automaton, each rule is a move, and ε marks a state that accepts.",
	byMirror: "It is sound, by induction on the derivation: each recursive rule puts one letter at both ends of a word that is mirrored already. " +
		"It is complete, by induction on the word: one that is more than its middle has one letter at both ends, and a shorter such word between them.",
	byTotals: "It has a rule for each case of the counts.",
}

func (c *Construction) reason(s Step) display.Line {
	head := c.spell(s.heads[0])
	claim := display.F("%s is for one case of the counts.", head)
	if s.set != nil {
		claim = display.F("%s derives %s.", head, s.set.Line())
	}
	switch s.method {
	case byRewriting:
		return display.F("So %s derives %s, which is another way to write that set.", head, s.set.Line())
	case byRules:
		return display.F("%s has the rules that were given.", head)
	case byReversal:
		return display.F("%s It has the rules of %s with every body backwards, which reverses every word.", claim, c.spell(s.source))
	case byProduct:
		return display.F("%s These are the words of %s that a finite automaton accepts. So each nonterminal is split, by the states between which its words take that automaton.", claim, c.spell(s.source))
	case byBalance:
		if s.set == nil && c.isFiltered(s) {
			return display.F("%s %s", c.weights(s), c.totals(s))
		}
		return display.F("%s %s %s", claim, c.weights(s), c.totals(s))
	case byMirror:
		if len(s.heads) > 1 {
			claim = display.F("%s The nonterminals follow the automaton for what is asked of the outer word.", claim)
		}
	case byPrefixes:
		return display.F("%s %s It is sound, by induction on the derivation: in each rule, a letter that takes the total down follows one that took it up. "+
			"It is complete, by induction on the word: the letters that first undo the first letter cut the rest into shorter such words.", claim, c.weights(s))
	}
	return display.F("%s %s", claim, display.Text(reasons[s.method]))
}

// isFiltered reports whether a later step keeps only some of a step's words.
func (c *Construction) isFiltered(s Step) bool {
	return slices.ContainsFunc(c.steps, func(later Step) bool { return later.method == byProduct && later.source == s.heads[0] })
}

func (c *Construction) weights(s Step) display.Line {
	var each []display.Line
	for letter, weight := range s.weights {
		if weight != 0 {
			each = append(each, display.F("%s as %s", c.spell(grammar.Terminal(letter)), display.Int(weight)))
		}
	}
	return display.F("Count %s, and add up the letters of a word.", display.And(each))
}

func (c *Construction) totals(s Step) display.Line {
	var each []display.Line
	for i, total := range s.totals {
		each = append(each, display.F("%s has the words whose total is %s", c.spell(s.heads[i+1]), display.Int(total)))
	}
	line := display.F("%s.", display.Join(each, display.Text("; ")))
	if !slices.Contains(s.heads[1:], s.heads[0]) {
		line = display.F("%s %s gathers the totals that are asked for.", line, c.spell(s.heads[0]))
	}
	return display.F("%s It is sound, by induction on the derivation: the totals in each body add up to the head's. It is complete, by induction on the word: "+
		"the total moves a letter at a time, so the word can be cut where it first reaches each total that the body needs.", line)
}
