// Package papers makes the paper that a student answers on screen, and reads the file that it hands in.
//
//	paper.go    the page, as one file
//	control.go  what a control is told of its question, which is never more than the student may see
//	handin.go   the hand-in file
//	mark.go     its marks, for grade and the live page alike
//	static/     the controls, with a custom element for each shape of answer. Start at answers.js
package papers

import (
	"cmp"
	"crypto/sha256"
	"fmt"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/marking"
	"grepl/engine/marking/answer"
	"grepl/engine/marking/task"
	"grepl/engine/parse"
	"grepl/engine/transform"
)

// A Control is a question as JSON, for the element in which it is answered. No list in it is nil.
type Control struct {
	Label, Stamp string
	Shape        answer.Shape
	Task, Parser string
	// Follows is the label of the question on whose answer this one is set, or "". The page then supplies the rules.
	Follows string
	Sources []string         // the labels of all the questions whose answers bear on its mark
	Signs   display.Notation // with every sign given
	*Grammar
	Only  []string // the nonterminals whose sets or rows are asked for; none for all
	Input []Symbol // or the form whose handle is asked for
}

// A Grammar is what a control offers to choose from.
type Grammar struct {
	Start      string
	Symbols    []Symbol // the nonterminals first
	Lookaheads []Symbol // the end marker last
	Rules      []Rule
}

// A Symbol has a name for data, a text for the rules in data, and a spelling in the sheet's notation.
type Symbol struct {
	Name, Text, Shown string
	IsTerminal        bool
}

// A Rule is made of the names of symbols.
type Rule struct {
	Head string
	Body []string
}

// textShape is that of an answer that a person marks.
const textShape answer.Shape = "text"

// ControlOf describes a question in its sheet's notation.
func ControlOf(q marking.Question) Control {
	p, n := q.Task.Stated(q.Problem.Problem), q.Notation
	c := Control{
		Label: q.Name(), Stamp: Stamp(q), Shape: cmp.Or(q.Task.Shape, textShape), Task: q.Task.Name, Parser: p.Parser, Signs: n,
		Sources: []string{}, Only: append([]string{}, p.Only...), Input: []Symbol{},
		Grammar: &Grammar{Symbols: []Symbol{}, Lookaheads: []Symbol{}, Rules: []Rule{}},
	}
	if q.Earlier != nil {
		c.Follows = q.Earlier.Name()
	}
	for _, source := range q.Sources() {
		c.Sources = append(c.Sources, source.Name())
	}
	c.Signs.Arrow, c.Signs.Epsilon = cmp.Or(n.Arrow, "→"), cmp.Or(n.Epsilon, display.Epsilon)
	if c.Signs.Arrow == display.Arrow {
		c.Signs.Arrow = "→"
	}
	if !q.IsByHand() {
		c.addGrammar(firstProblem(q), n)
		c.addInput(p, n)
	}
	return c
}

// firstProblem gives the problem that a chain of questions starts from. A later one holds a model solution.
func firstProblem(q marking.Question) task.Problem {
	for q.Earlier != nil {
		q = *q.Earlier
	}
	return q.Task.Stated(q.Problem.Problem)
}

func (c *Control) addGrammar(p task.Problem, n display.Notation) {
	g := p.Grammar
	if p.Language == nil {
		c.Start = g.Name(g.Start())
		for _, a := range g.Nonterminals() {
			c.Symbols = append(c.Symbols, symbolOf(g.Name(a), g.Show().Symbol(a), n))
		}
	}
	for _, t := range g.Terminals() {
		c.Symbols = append(c.Symbols, symbolOf(g.Name(t), g.Show().Symbol(t), n))
	}
	for _, t := range g.Lookaheads() {
		c.Lookaheads = append(c.Lookaheads, symbolOf(g.LookaheadName(t), g.ShowLookahead(t), n))
	}
	if _, isTaken := g.Lookup(c.Signs.Epsilon); isTaken {
		c.Signs.Epsilon = display.Epsilon
	}
	if p.Language == nil && c.Follows == "" {
		for _, r := range g.Rules() {
			c.Rules = append(c.Rules, Rule{g.Name(r.Head), append([]string{}, g.Names(r.Body)...)})
		}
	}
}

func (c *Control) addInput(p task.Problem, n display.Notation) {
	g := p.Grammar
	if p.Sentential != nil {
		for _, x := range p.Symbols() {
			c.Input = append(c.Input, symbolOf(g.Name(x), g.Show().Symbol(x), n))
		}
	} else if p.Input != nil {
		for _, token := range p.Input.Tokens {
			name := token.Text
			if token.Symbol != parse.Unknown {
				name = g.Name(token.Symbol)
			}
			c.Input = append(c.Input, Symbol{Name: name, Text: name, Shown: token.Text, IsTerminal: true})
		}
	}
}

func symbolOf(name string, shown display.Line, n display.Notation) Symbol {
	return Symbol{Name: name, Text: shown.String(), Shown: n.Line(shown).String(), IsTerminal: shown[0].Kind != display.Nonterminal}
}

// Stamp stands for what a question asks, so that work on another can be told. It takes in only what the student
// sees, so it gives no key away. Points do not count, nor does the wording if a grammar or a language is shown.
// Hand-in files hold it, so it may never change within a version of their format.
func Stamp(q marking.Question) string {
	p, hash := q.Task.Stated(q.Problem.Problem), sha256.New()
	fmt.Fprintf(hash, "%q %q %q %q %t\n", q.Task.Name, p.Parser, p.Form, p.Only, p.DropEmpty)
	switch {
	case q.Earlier != nil:
		fmt.Fprintf(hash, "on %q %s\n", q.Earlier.Name(), Stamp(*q.Earlier))
	case q.HasKey() || p.Grammar == nil:
		fmt.Fprintf(hash, "%q\n", q.Text)
	case p.Language != nil:
		fmt.Fprintf(hash, "%q\n", p.Language.Line().String())
	default:
		fmt.Fprintf(hash, "%q %q %q\n", p.Grammar.Name(p.Grammar.Start()), rulesOf(p.Grammar), p.Grammar.Names(p.Order))
	}
	for _, level := range p.Levels {
		fmt.Fprintf(hash, "%q %q\n", level.Kind, operatorsOf(p.Grammar, level))
	}
	if p.Sentential != nil {
		fmt.Fprintf(hash, "%q\n", p.Grammar.Names(p.Symbols()))
	} else if p.Input != nil {
		fmt.Fprintf(hash, "%q\n", p.Input.Texts(0, len(p.Input.Tokens)))
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:6])
}

// rulesOf gives each rule as the names of its head and its body.
func rulesOf(g *grammar.Grammar) (rules [][]string) {
	for _, r := range g.Rules() {
		rules = append(rules, append([]string{g.Name(r.Head)}, g.Names(r.Body)...))
	}
	return rules
}

// operatorsOf names those of a level, with "" for juxtaposition.
func operatorsOf(g *grammar.Grammar, level transform.Tier) []string {
	names := make([]string, len(level.Operators))
	for i, op := range level.Operators {
		if op != transform.Juxtaposition {
			names[i] = g.Name(op)
		}
	}
	return names
}
