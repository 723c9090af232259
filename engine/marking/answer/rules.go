package answer

// The shapes that are made of rules and items.

import (
	"slices"
	"strconv"
	"strings"

	"grepl/engine/display"
	"grepl/engine/grammar"
)

const (
	RuleSetsShape Shape = "rule_sets"
	HandleShape   Shape = "handle"
	ClashShape    Shape = "clash"
	ItemsShape    Shape = "items"
)

// A Rule need not be one of the problem's. As data, it is text such as "S -> a S b" or "S -> ε".
type Rule struct {
	Head string
	Body []string
}

// RuleOf gives the rule of a grammar at an index.
func RuleOf(g *grammar.Grammar, i int) Rule {
	return Rule{g.Name(g.Rule(i).Head), g.Names(g.Rule(i).Body)}
}

// Index finds the rule in a grammar, or gives -1.
func (r Rule) Index(g *grammar.Grammar) int {
	head, known := g.Lookup(r.Head)
	if !known || head.IsTerminal() {
		return -1
	}
	body := make([]grammar.Symbol, len(r.Body))
	for i, name := range r.Body {
		body[i], known = g.Lookup(name)
		if !known {
			return -1
		}
	}
	return g.Find(g, grammar.Rule{Head: head, Body: body})
}

// Text gives the rule as data, with the names that a script uses.
func (r Rule) Text() string { return r.Head + " -> " + FormLine(r.Body).String() }

// In shows the rule as a grammar's own are shown, so that a notation applies to it.
func (r Rule) In(g *grammar.Grammar) display.Line {
	if i := r.Index(g); i >= 0 {
		return g.ShowRule(i)
	}
	return display.F("%s %s %s", symbolIn(g, r.Head), display.Mark(display.Arrow), formIn(g, r.Body))
}

func formIn(g *grammar.Grammar, names []string) display.Line {
	if len(names) == 0 {
		return display.Mark(grammar.Epsilon)
	}
	return display.Join(symbolsIn(g, names), display.Text(" "))
}

// symbolIn shows a name as the symbol that it is, or else as it was written.
func symbolIn(g *grammar.Grammar, name string) display.Line {
	if x, known := g.Lookup(name); known {
		return g.Show().Symbol(x)
	}
	return display.Text(name)
}

func symbolsIn(g *grammar.Grammar, names []string) []display.Line {
	return display.Each(names, func(name string) display.Line { return symbolIn(g, name) })
}

// memberIn is symbolIn for what a set may hold: a terminal, the end marker or ε.
func memberIn(g *grammar.Grammar, name string) display.Line {
	if name == grammar.Epsilon {
		return display.Mark(name)
	}
	if t, err := g.Lookahead(name); err == nil && g.LookaheadName(t) == name {
		return g.ShowLookahead(t)
	}
	return symbolIn(g, name)
}

func setIn(g *grammar.Grammar, names []string) display.Line {
	return display.Set(display.Each(names, func(name string) display.Line { return memberIn(g, name) }))
}

// An Item is a rule with a dot in it. As data, it is text such as "S -> a . S b", where the dot may be •.
// Lookaheads follow as in "S -> a . S b, $", "S -> a . S b, a/b" or "S -> a • S b  { a, b }".
type Item struct {
	Rule
	Dot        int      // how many symbols stand before it, or NoDot
	Lookaheads []string // nil if none are given
}

// NoDot makes an item of a plain rule.
const NoDot = -1

// Text gives the item as data.
func (it Item) Text() string {
	if it.Dot == NoDot {
		return it.Rule.Text()
	}
	text := strings.Join(slices.Concat([]string{it.Head, "->"}, it.Body[:it.Dot], []string{"•"}, it.Body[it.Dot:]), " ")
	if it.Lookaheads == nil {
		return text
	}
	return text + "  " + display.Set(display.Headings(it.Lookaheads...)).String()
}

// In is [Rule.In] for an item.
func (it Item) In(g *grammar.Grammar) display.Line {
	if it.Dot == NoDot {
		return it.Rule.In(g)
	}
	body := slices.Insert(symbolsIn(g, it.Body), it.Dot, display.Mark("•"))
	line := display.F("%s %s %s", symbolIn(g, it.Head), display.Mark(display.Arrow), display.Join(body, display.Text(" ")))
	if it.Lookaheads == nil {
		return line
	}
	return display.F("%s  %s", line, setIn(g, it.Lookaheads))
}

func textsOfItems(items []Item) List {
	list := List{}
	for _, it := range items {
		list = append(list, Text(it.Text()))
	}
	return list
}

// RuleSets gives some rules a set of lookaheads each. As data, it is a dict from a rule's text to a list.
// A finding is at [OfRule].
type RuleSets []RuleSet

// A RuleSet is one rule's set.
type RuleSet struct {
	Rule    Rule
	Members []string
}

// OfRule is the place of a rule's set. Its row is the rule's text, with the names that a script uses.
func OfRule(r Rule) Place { return Place{Row: r.Text()} }

func (s RuleSets) Data() Data {
	entries := Entries{}
	for _, set := range s {
		entries = append(entries, Entry{[]string{set.Rule.Text()}, listOf(set.Members)})
	}
	return entries
}

func (s RuleSets) Lines(g *grammar.Grammar) []display.Line {
	return display.Each(s, func(set RuleSet) display.Line {
		return display.F("PREDICT(%s) = %s", set.Rule.In(g), setIn(g, set.Members))
	})
}

// Field is the place of a value in a dict with fixed keys. Its row is the key.
func Field(key string) Place { return Place{Row: key} }

// A Handle is a rule, with the number of symbols that stand before its body in a form.
// As data, it is {"rule": "T -> id", "start": 2}. A finding is at the [Field] "rule" or "start".
type Handle struct {
	Rule  Rule
	Start int
}

func (h Handle) Data() Data {
	return Entries{{[]string{"rule"}, Text(h.Rule.Text())}, {[]string{"start"}, Text(strconv.Itoa(h.Start))}}
}

func (h Handle) Lines(g *grammar.Grammar) []display.Line {
	return []display.Line{display.F("%s at %s", h.Rule.In(g), display.Text(strconv.Itoa(h.Start)))}
}

// A Clash names a conflict: a lookahead, and two rules for LL(1) or else two items. With neither, it says that there is none.
//
// As data, it is "none" or {"on": "a", "between": [x, y]}. A finding is at the whole, at the [Field] "on"
// or "between", or at one of the two, which is the [Cell] of "between" and "0" or "1".
type Clash struct {
	On      string
	Between []Item
}

// NoClash is the data of an answer that there is no conflict.
const NoClash = "none"

func (c Clash) IsNone() bool { return c.Between == nil }

func (c Clash) Data() Data {
	if c.IsNone() {
		return Text(NoClash)
	}
	return Entries{{[]string{"on"}, Text(c.On)}, {[]string{"between"}, textsOfItems(c.Between)}}
}

func (c Clash) Lines(g *grammar.Grammar) []display.Line {
	if c.IsNone() {
		return display.Headings(NoClash)
	}
	return []display.Line{display.F("on %s:", memberIn(g, c.On)), c.Between[0].In(g), c.Between[1].In(g)}
}

// ItemSets are the states of an LR automaton, in any order. As data, they are a list of lists of items.
// A finding is at a [State] or a [MissingState].
type ItemSets []ItemSet

// An ItemSet is one state. Its name is what the student calls it, or "".
type ItemSet struct {
	Name  string
	Items []Item
}

// State is the place of the n-th set of the answer, from 0. Its row is that number.
func State(n int) Place { return Place{Row: strconv.Itoa(n)} }

// MissingState is the place of the n-th set that the answer lacks. Its row is "missing".
func MissingState(n int) Place { return Place{"missing", strconv.Itoa(n)} }

func (s ItemSets) Data() Data {
	list := List{}
	for _, set := range s {
		list = append(list, textsOfItems(set.Items))
	}
	return list
}

// Title names the n-th set: as the student does, or else by its place from 0.
func (s ItemSets) Title(n int) string {
	if name := strings.TrimSpace(s[n].Name); name != "" {
		return name
	}
	return "State " + strconv.Itoa(n)
}

func (s ItemSets) Lines(g *grammar.Grammar) (lines []display.Line) {
	for n, set := range s {
		lines = append(lines, display.Text(s.Title(n)+":"))
		for _, it := range set.Items {
			lines = append(lines, display.F("  %s", it.In(g)))
		}
	}
	return lines
}
