// Package describe looks for a short formula for a grammar's language.
//
//	exponents.go  a bounded language, as a set for each pattern; arithmetic proves it
//	frame.go      the same as one set, with conditions that guess.go finds
//	regex.go      a regular language, from its automaton
//	shapes.go     what the rules themselves show: unions, stars, nesting and mirror images
//	familiar.go   the sets of the textbooks, tried on short words
//
// terms.go writes arithmetic as conditions. What the last two find is only a guess, which the caller must prove.
package describe

import (
	"slices"
	"strings"
	"unicode/utf8"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
)

// A Lister gives the sentences of a grammar up to a length, or false if that is too much work.
type Lister func(g *grammar.Grammar, maxLength int) ([][]string, bool)

type describer struct {
	meaning.Interpreter
	g     *grammar.Grammar
	list  Lister
	known map[grammar.Symbol][]*formula.Expr
}

// Guesses gives formulas that are likely to have a grammar's language, the shortest first.
func Guesses(in meaning.Interpreter, g *grammar.Grammar, list Lister) []*formula.Expr {
	g, _ = analysis.Reduced(g)
	d := &describer{in, g, list, map[grammar.Symbol][]*formula.Expr{}}
	return d.guesses(g.Start())
}

func (d *describer) guesses(a grammar.Symbol) []*formula.Expr {
	if found, ok := d.known[a]; ok || !d.Spend(100*d.g.Size()) {
		return found
	}
	d.known[a] = nil // while its own rules are looked at
	g, _ := analysis.Reduced(d.g.WithStart(a))
	var found []*formula.Expr
	if derived := d.Derive(g); derived != nil {
		found = append(found, Patterns(d.Interpreter, derived.Patterns[derived.Grammar.Start()]))
	} else {
		found = append(d.familiar(g), d.shape(a))
	}
	if automaton := d.Automaton(&formula.Expr{Op: formula.Derived, Grammar: g}); automaton != nil {
		found = append(found, Regex(d.Interpreter, automaton))
	}
	d.known[a] = slices.DeleteFunc(shortestFirst(found), hasSetInSet)
	return d.known[a]
}

// hasSetInSet reports whether one set-builder stands in another, which no one would want to read.
func hasSetInSet(e *formula.Expr) bool {
	return e.Has(func(outer *formula.Expr) bool { return isBuilder(outer) && outer.Part().Has(isBuilder) })
}

func isBuilder(e *formula.Expr) bool { return e.Op == formula.Builder }

// shortestFirst orders formulas by how hard they are to read, and leaves out each nil.
func shortestFirst(candidates []*formula.Expr) []*formula.Expr {
	candidates = slices.DeleteFunc(candidates, func(e *formula.Expr) bool { return e == nil })
	efforts := map[*formula.Expr]int{}
	for _, e := range candidates {
		efforts[e] = effort(e)
	}
	slices.SortStableFunc(candidates, func(a, b *formula.Expr) int { return efforts[a] - efforts[b] })
	return candidates
}

// effort counts characters, and more for each sum in an exponent, each union and each bracket.
func effort(e *formula.Expr) int {
	text := strings.ReplaceAll(e.String(), " ", "")
	return utf8.RuneCountInString(text) + 4*strings.Count(text, "⁺") + 6*strings.Count(text, "∪") + 2*strings.Count(text, "(")
}
