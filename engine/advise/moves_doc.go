package advise

import (
	"slices"
	"strconv"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
	"grepl/engine/transform"
)

// Words gives all the calls of the move, one after another.
func (m Move) Words() string {
	words := advice.OnGrammar.With(m.Calls[0].Words)
	for _, c := range m.Calls[1:] {
		words = advice.Then.With(words, c.Words)
	}
	return words
}

// Doc shows the move, why it helps, and what it leaves.
func (m Move) Doc() display.Doc { return m.labelled("") }

// labelled keeps the call on one line, to be copied.
func (m Move) labelled(label string) display.Doc {
	return display.Doc{display.Lines{display.Code(label + m.Words())}, display.Indent{m.reason()}}
}

func (m Move) reason() display.Para {
	left := display.Count(m.Conflicts, "conflict")
	if m.Conflicts == 0 {
		left = display.Text("no conflict")
	}
	if m.Goal == LL1 && len(analysis.LeftRecursion(m.Grammar())) > 0 {
		return display.Say("%s It leaves %s, and left recursion to remove.", m.Why, left)
	}
	return display.Say("%s It leaves %s.", m.Why, left)
}

// List shows moves under their numbers.
func List(moves []Move) (d display.Doc) {
	for i, m := range moves {
		d = append(d, m.labelled(strconv.Itoa(i+1)+". ")...)
	}
	return d
}

var (
	whyUseless     = display.Text("Some conflicts come from rules that no sentence uses; drop those, unless a rule that would use them is missing.")
	whyAlsoNearest = display.Text("That leaves only the dangling else, which goes to the nearest.")
	whyMatched     = display.Text("An else can belong to either of two ifs; with matched and open statements it belongs to the nearest.")
)

func whyPrecedence(isDeclared bool) display.Line {
	if isDeclared {
		return display.Text("The operators make the grammar ambiguous; this gives each level of its declarations a nonterminal.")
	}
	return display.Text("The operators make the grammar ambiguous; this gives them their usual levels, loosest first, so check those against your language.")
}

func whyRecursion(g *grammar.Grammar) display.Line {
	return display.F("A top-down parser loops on the left recursion of %s; this turns it into right recursion.", recursiveNames(g, analysis.LeftRecursion(g)))
}

func recursiveNames(g *grammar.Grammar, found []analysis.Recursion) display.Line {
	return few(display.Each(found, func(r analysis.Recursion) display.Line { return g.Show().Symbol(r.Nonterminal) }))
}

func whyNearest(table *analysis.LL1) display.Line {
	var tokens []grammar.Symbol
	for c := range table.Conflicts(table.Conflicted()...) {
		if c.NearestIsSafe() {
			tokens = appendNew(tokens, c.Terminal)
		}
	}
	return display.F("An inner construct and an outer one can both take %s; giving that to the nearest loses no sentence.", names(table.Grammar, tokens))
}

func whyRow(table *analysis.LL1, row grammar.Symbol, actions []transform.Action) display.Line {
	g := table.Grammar
	open := slices.DeleteFunc(slices.Collect(table.Conflicts(row)), analysis.Conflict.NearestIsSafe)
	c, head := open[0], g.Show().Symbol(row)
	token := g.ShowLookahead(c.Terminal)
	factors := slices.ContainsFunc(actions, func(a transform.Action) bool { return a.Kind == transform.FactoringOut })
	expands := slices.ContainsFunc(actions, func(a transform.Action) bool { return a.Kind != transform.FactoringOut })
	switch {
	case len(c.Starting()) == 1:
		return display.F("With the token %s next, the parser cannot tell whether %s goes on or has ended; joining it with what follows puts that choice off.", token, head)
	case len(c.Starting()) == 0:
		return display.F("%s derives ε in more than one way; expanding its alternatives leaves one.", head)
	case len(actions) == 0:
		return display.F("One alternative of %s derives all that a shorter one does, so the shorter one can go.", head)
	case !factors:
		return display.F("Alternatives of %s can all start with %s; expanding them brings their first symbols into view.", head, token)
	case expands:
		return display.F("Alternatives of %s can all start with %s; expanding them brings a common prefix into view, which is factored out.", head, token)
	}
	return whyPrefix(g, row)
}

func whyPrefix(g *grammar.Grammar, row grammar.Symbol) display.Line {
	return display.F("Alternatives of %s start alike; factoring the prefix out puts off the choice until they differ.", g.Show().Symbol(row))
}

// names lists a few symbols.
func names(g *grammar.Grammar, symbols []grammar.Symbol) display.Line {
	return few(g.Show().Each(symbols))
}

func few(items []display.Line) display.Line {
	const most = 5
	if len(items) > most {
		return display.F("%s and %s more", display.Commas(items[:most-1]), display.Int(len(items)-most+1))
	}
	return display.And(items)
}
