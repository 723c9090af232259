package notation

import (
	"fmt"
	"slices"
	"strings"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/display/spell"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/limit/advice"
	"grepl/engine/notation/internal/strict"
)

// withUseless adds a note on the nonterminals that derive nothing, and one on those that cannot be
// reached. Either is the usual trace of a misreading or a slip. What grepl printed is as it was meant.
func withUseless(g *grammar.Grammar, o Options) *grammar.Grammar {
	notes := slices.DeleteFunc([]string{nonterminatingNote(g), unreachedNote(g, o)}, func(note string) bool { return note == "" })
	if len(notes) == 0 || isAsPrinted(g) {
		return g
	}
	// An exercise in single letters may well be about useless symbols.
	hasNames := slices.ContainsFunc(g.Nonterminals(), func(a grammar.Symbol) bool { return !symbols.IsShort(g.Bare(a)) })
	return g.WithRemarks(notes, hasNames)
}

// isAsPrinted reports whether a grammar's text is what Print gives. Nobody lays out a huge one so by hand.
func isAsPrinted(g *grammar.Grammar) bool {
	const huge = 1000 // rules
	text := g.Source().Text
	rules, _ := cutPreferences(text)
	return strict.IsLaidOut(rules) && (len(g.Rules()) > huge || slices.Equal(strings.Fields(text), strings.Fields(plainText(Print(g)))))
}

// withLines lists nonterminals, each with the line of its first rule.
func withLines(g *grammar.Grammar, list []grammar.Symbol) string {
	const most = 6
	lines := display.Each(list[:min(len(list), most)], func(a grammar.Symbol) display.Line {
		rules := g.RulesOf(a)
		if len(rules) == 0 || g.Source().Lines[rules[0]] == 0 || !strings.Contains(strings.TrimSpace(g.Source().Text), "\n") {
			return g.Show().Symbol(a)
		}
		return display.F("%s (line %s)", g.Show().Symbol(a), display.Text(fmt.Sprint(g.Source().Lines[rules[0]])))
	})
	if len(list) > most {
		lines = append(lines, display.F("%s more", display.Int(len(list)-most)))
	}
	return display.And(lines).String()
}

// agree picks the wording for one symbol or for several.
func agree(list []grammar.Symbol, one, many string) string {
	if len(list) == 1 {
		return one
	}
	return many
}

// nonterminatingNote names the nonterminals that derive nothing, starting from those that are the cause.
func nonterminatingNote(g *grammar.Grammar) string {
	terminating := analysis.Terminating(g)
	nonterminating := terminating.Others()
	if len(nonterminating) == 0 {
		return ""
	}
	groups := g.Uses().Components()
	var ruleless, endless, others []grammar.Symbol
	for _, a := range nonterminating {
		// Such a symbol derives nothing whatever a does, so it is the cause and a is not.
		isCause := func(x grammar.Symbol) bool {
			return !x.IsTerminal() && !terminating.Has(x) && groups.Of[x] != groups.Of[a]
		}
		switch {
		case len(g.RulesOf(a)) == 0:
			ruleless = append(ruleless, a)
		case slices.ContainsFunc(g.RulesOf(a), func(i int) bool { return slices.ContainsFunc(g.Rule(i).Body, isCause) }):
			others = append(others, a)
		default:
			endless = append(endless, a)
		}
	}
	// The reader has named the capitals that it left with no rule.
	ruleless = slices.DeleteFunc(ruleless, func(a grammar.Symbol) bool {
		return slices.ContainsFunc(g.Source().Decisions, func(d grammar.Decision) bool { return strings.HasPrefix(d.Said, g.Bare(a)+" has no rule") })
	})
	var parts []string
	if len(ruleless) > 0 {
		parts = append(parts, withLines(g, ruleless)+agree(ruleless, " has no rule, so it derives nothing", " have no rule, so they derive nothing"))
	}
	if len(endless) > 0 {
		parts = append(parts, withLines(g, endless)+agree(endless, " derives nothing, as each of its rules recurs", " derive nothing, as each of their rules recurs")+
			": is an alternative missing, or a keyword spelt like a head?")
	}
	if len(others) > 0 {
		parts = append(parts, withLines(g, others)+agree(others, " derives nothing, as it needs what derives nothing", " derive nothing, as they need what derives nothing"))
	}
	return strings.ReplaceAll(strings.Join(parts, "; "), "?; ", "? ")
}

// unreachedNote names the nonterminals that cannot be reached, starting from those that nothing uses.
func unreachedNote(g *grammar.Grammar, o Options) string {
	unreached := analysis.Reachable(g).Others()
	if len(unreached) == 0 || o.Start != "" {
		return ""
	}
	used := make([]bool, g.NumNonterminals())
	for a, targets := range g.Uses() {
		for _, b := range targets {
			used[b] = used[b] || int(b) != a
		}
	}
	// What only these use needs no mention. In a cycle all are used, and all are named.
	unused := slices.DeleteFunc(slices.Clone(unreached), func(a grammar.Symbol) bool { return used[a] })
	var roots []int32
	for _, a := range unused {
		roots = append(roots, int32(a))
	}
	below := g.Uses().Reach(roots...)
	isNamed := func(a grammar.Symbol) bool { return !used[a] || !below[a] }
	named := slices.DeleteFunc(slices.Clone(unreached), func(a grammar.Symbol) bool { return !isNamed(a) })
	note := withLines(g, named) + " cannot be reached from " + g.Name(g.Start())
	if rest := slices.DeleteFunc(slices.Clone(unreached), isNamed); len(rest) > 0 {
		note += ", and so neither can " + display.And(g.Show().Each(rest)).String()
	}
	if guesses := meantFor(g, unused); len(guesses) > 0 {
		return note + "; is " + strings.Join(guesses, ", and ") + "?"
	}
	best, most := analysis.WidestStart(g)
	own := g.NumNonterminals() - len(unreached)
	reachesFarMore := most >= 2*own && most > own+1
	if most == g.NumNonterminals() || reachesFarMore {
		return note + "; if " + g.Name(best) + " is the start symbol, pass " + advice.StartAt.With(g.Name(best))
	}
	return note
}

// meantFor finds the terminals that are spelt nearly as some unused nonterminals are.
func meantFor(g *grammar.Grammar, unused []grammar.Symbol) (guesses []string) {
	const shortest, most = 3, 3 // a and A are two symbols in every textbook
	const lettersPerSlip = 4
	var names []string
	for _, t := range g.Terminals() {
		names = append(names, g.Bare(t))
	}
	for _, a := range unused[:min(len(unused), 2*most)] {
		name := g.Bare(a)
		near := spell.Nearest(name, names)
		isClose := near != "" && spell.Distance(strings.ToLower(name), strings.ToLower(near)) <= len(name)/lettersPerSlip
		if isClose && len(name) >= shortest && len(guesses) < most {
			guesses = append(guesses, "the terminal "+near+" meant for "+g.Bare(a))
		}
	}
	return guesses
}
