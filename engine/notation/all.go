package notation

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"grepl/engine/analysis"
	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/internal/graph"
	"grepl/engine/notation/internal/embedded"
	"grepl/engine/notation/internal/source"
)

// Found is the grammars of a document.
type Found struct {
	Grammars []*grammar.Grammar
	Notes    []string // each grammar's decisions, and the rules that could not be read
}

// ReadAll gives every grammar that a document displays, in order, as written. A rule that
// is only quoted in a sentence is no grammar. See package extract for the formats.
func ReadAll(text string) (Found, error) {
	whole, err := Read(text, Options{})
	if err == nil && IsToolFile(text) {
		return Found{[]*grammar.Grammar{whole}, whole.Notes()}, nil
	}
	found, listingErr := readListings(text)
	bothRead := listingErr == nil && err == nil && len(found.Grammars) > 0
	if bothRead && areOneGrammar(found.Grammars, whole) && reachableRules(whole) > reachableRules(found.Grammars[0]) {
		return Found{[]*grammar.Grammar{whole}, whole.Notes()}, nil
	}
	return found, listingErr
}

func readListings(text string) (Found, error) {
	d, err := extract.Parse(text, "")
	if err != nil {
		return Found{}, err
	}
	var found Found
	for _, l := range embedded.Find(d) {
		g, err := Read(l.Text(), Options{})
		if e, ok := errors.AsType[*Error](err); ok {
			found.Notes = append(found.Notes, fmt.Sprintf("the rules from %s on are skipped: %s", source.Excerpt(l.Rows[0].String()), e.Message))
			continue
		} else if err != nil {
			return Found{}, err
		}
		found.Grammars = append(found.Grammars, g)
		for _, note := range g.Notes() {
			if !strings.Contains(note, extract.Hole) { // its lines would be the listing's own
				found.Notes = append(found.Notes, fmt.Sprintf("in grammar %d, %s", len(found.Grammars), note))
			}
		}
		for _, line := range holesNear(d, l.Rows[0].Line, l.Rows[len(l.Rows)-1].Line) {
			found.Notes = append(found.Notes, fmt.Sprintf("grammar %d may lack a part: line %d shows something that cannot be read, such as an equation or a drawing; type it as text", len(found.Grammars), line))
		}
		if l.Stray != "" {
			found.Notes = append(found.Notes, fmt.Sprintf("beside grammar %d, check the line %s", len(found.Grammars), source.Excerpt(l.Stray)))
		}
	}
	return found, nil
}

// holesNear gives the lines from first to last that have a hole, and the lines beside those that are only a hole.
func holesNear(d extract.Document, first, last int) (numbers []int) {
	const beside = 2 // an empty line may come between
	for _, block := range d {
		for _, line := range block.Lines {
			among := first <= line.Number && line.Number <= last && strings.Contains(line.Text, extract.Hole)
			isBeside := first-beside <= line.Number && line.Number <= last+beside
			if among || isBeside && strings.Trim(line.Text, " |") == extract.Hole {
				numbers = append(numbers, line.Number)
			}
		}
	}
	return slices.Compact(numbers)
}

// areOneGrammar reports whether the listings of a text are parts of the one grammar that it gives as a whole.
// They are unless a later one starts afresh, or many of the rules have nothing to do with the rest.
func areOneGrammar(listings []*grammar.Grammar, whole *grammar.Grammar) bool {
	startsAfresh := func(g *grammar.Grammar) bool {
		a, ok := g.Lookup(listings[0].Name(listings[0].Start()))
		return ok && !a.IsTerminal() && len(g.RulesOf(a)) > 0
	}
	if slices.ContainsFunc(listings[1:], startsAfresh) {
		return false
	}
	links := make(graph.Edges, whole.NumNonterminals())
	for a, targets := range whole.Uses() {
		for _, b := range targets {
			links.Add(a, int(b))
			links.Add(int(b), a)
		}
	}
	linked, rules := links.Reach(int32(whole.Start())), 0
	for _, r := range whole.Rules() {
		if linked[r.Head] {
			rules++
		}
	}
	const large = 30 // rules, among which a few may be left over
	return rules == len(whole.Rules()) || rules >= large && 4*rules >= 3*len(whole.Rules())
}

func reachableRules(g *grammar.Grammar) int {
	reachable, count := analysis.Reachable(g), 0
	for _, r := range g.Rules() {
		if reachable.Has(r.Head) {
			count++
		}
	}
	return count
}
