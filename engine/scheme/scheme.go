// Package scheme holds translation schemes: grammars with actions in their rules
// (Dragon Book, sections 2.3 and 5.4). An action is text with references to attributes.
// The package finds those references and can change them. It leaves the rest to a [Runner].
//
//	read, cut, indexes, names, statements     a scheme from text
//	print                                     and back
//	run, translation                          the actions in a walk from left to right
//	carry, rewriting                          taking the actions through the steps of a transform
//	flow                                      which attributes are set where
//	substitute, direct, factor, fold, kinds   each kind of step
//	delay, simplify                           moving an action later, and taking out needless copies
package scheme

import (
	"slices"
	"strings"

	"grepl/engine/grammar"
)

// A Scheme is a grammar with the actions of each rule. It is immutable.
type Scheme struct {
	Grammar *grammar.Grammar
	actions [][]Statement // by rule, in the order in which they run
}

// A Statement is one statement of an action.
type Statement struct {
	After int // how many symbols of the body stand before it
	Parts []Part
	Place Place
	// usesPlaces is set if it has a $1 or a $$, as in yacc.
	usesPlaces bool
}

// A Part is a run of text or, if that is empty, a use of an attribute.
type Part struct {
	Text string
	Ref
	Reads, Sets bool
	Place       Place
}

// A Ref is an attribute within one rule.
type Ref struct {
	Owner     int    // a place in the body, from 1; or head; or local
	Holder    string // of a local, such as _T
	Attribute string
}

const (
	head = 0
	// A local attribute lasts for one use of its rule. Substitution needs them, for a symbol that is gone.
	local = -1
)

// A Place is an offset in the text from which a scheme was read. What a transform wrote has none.
type Place struct {
	Text   *string
	Offset int
}

func (p Part) isRef() bool { return p.Text == "" }

// Code writes the statement, with a spelling for the attribute in each part that is one.
func (s Statement) Code(spell func(part int) string) string {
	var b strings.Builder
	for i, p := range s.Parts {
		if p.isRef() {
			b.WriteString(spell(i))
		} else {
			b.WriteString(p.Text)
		}
	}
	return b.String()
}

// Equal reports whether two schemes have equal grammars, and the same actions in each rule.
func Equal(s, t *Scheme) bool {
	if !grammar.Equal(s.Grammar, t.Grammar) {
		return false
	}
	for i, r := range s.Grammar.Rules() {
		if !sameActions(s.actions[i], t.actions[t.Grammar.Find(s.Grammar, r)]) {
			return false
		}
	}
	return true
}

func sameActions(a, b []Statement) bool { return slices.EqualFunc(a, b, sameStatement) }

func sameStatement(a, b Statement) bool {
	return a.After == b.After && slices.EqualFunc(a.Parts, b.Parts, func(p, q Part) bool { return p.Text == q.Text && p.Ref == q.Ref })
}

// Plain gives a grammar as a scheme with no actions.
func Plain(g *grammar.Grammar) *Scheme { return &Scheme{g, make([][]Statement, len(g.Rules()))} }

// Renumbered puts the actions on a grammar whose rules have the same numbers, as after renaming.
func (s *Scheme) Renumbered(g *grammar.Grammar) *Scheme { return &Scheme{g, s.actions} }

// Edited gives each rule of an edited grammar its actions from the first of the schemes that has some for it.
func Edited(g *grammar.Grammar, from ...*Scheme) *Scheme {
	edited := Plain(g)
	for _, s := range slices.Backward(from) {
		for i, r := range s.Grammar.Rules() {
			if at := findByNames(g, s.Grammar, r); at >= 0 && len(s.actions[i]) > 0 {
				edited.actions[at] = s.actions[i]
			}
		}
	}
	return edited
}

// Restated gives a note for each rule with actions that an edit gives again with none.
func (s *Scheme) Restated(by *Scheme) (notes []string) {
	for i, r := range s.Grammar.Rules() {
		at := findByNames(by.Grammar, s.Grammar, r)
		isGivenBare := at >= 0 && len(by.actions[at]) == 0 && !by.Grammar.Rule(at).Preferred
		if isGivenBare && len(s.actions[i]) > 0 {
			notes = append(notes, s.ShowRule(i).String()+" keeps its actions; to be rid of them, remove the rule first")
		}
	}
	return notes
}

// findByNames is Grammar.Find, but also follows a terminal that an edit has given rules.
func findByNames(g, other *grammar.Grammar, r grammar.Rule) int {
	if at := g.Find(other, r); at >= 0 {
		return at
	}
	a, ok := g.Lookup(other.Bare(r.Head))
	if !ok || a.IsTerminal() {
		return -1
	}
	for _, i := range g.RulesOf(a) {
		if slices.EqualFunc(g.Rule(i).Body, r.Body, func(x, y grammar.Symbol) bool { return g.Name(x) == other.Name(y) }) {
			return i
		}
	}
	return -1
}
