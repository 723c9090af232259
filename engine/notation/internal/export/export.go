// Package export has what the writers of yacc and ANTLR files share: names, and the layout of rules.
package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
)

// A Namer hands out ASCII identifiers, no two alike.
type Namer map[string]bool

// NewNamer gives a Namer that avoids the reserved words, which spaces part.
func NewNamer(reserved string) Namer {
	n := Namer{}
	for name := range strings.FieldsSeq(reserved) {
		n[name] = true
	}
	return n
}

// Fresh gives an unused identifier like the name.
func (n Namer) Fresh(name string) string { return n.Claim(Identifier(name)) }

// Identifier spells a name in ASCII letters, digits and underscores.
func Identifier(name string) string {
	var b strings.Builder
	for _, r := range norm.NFKD.String(name) {
		switch {
		case r == '\'':
			b.WriteString("_p")
		case r < 128 && symbols.IsNameRune(r):
			b.WriteRune(r)
		case r == ' ' || r == '-':
			b.WriteByte('_')
		case !unicode.IsMark(r):
			fmt.Fprintf(&b, "u%x", r)
		}
	}
	if !unicode.IsLetter(symbols.First(b.String())) {
		return "x" + b.String()
	}
	return b.String()
}

// Claim gives the identifier, with a number after it if it is taken.
func (n Namer) Claim(stem string) string {
	name := stem
	for i := 2; n[name]; i++ {
		name = stem + "_" + strconv.Itoa(i)
	}
	n[name] = true
	return name
}

// Indent is the margin of an alternative.
const Indent = "    "

// Group sets the alternatives of a head under one another, as both tools' manuals do. It gives "" if there is none.
func Group(head string, alternatives []string) string {
	if len(alternatives) == 0 {
		return ""
	}
	return head + "\n" + Indent + ": " + strings.Join(alternatives, "\n"+Indent+"| ") + "\n" + Indent + ";"
}

// Exportable drops what the tools refuse: nonterminals with no rule, and the rules that use them.
func Exportable(g *grammar.Grammar, tool string) (*grammar.Grammar, []grammar.Symbol, error) {
	terminating := analysis.Terminating(g)
	if !terminating.Has(g.Start()) {
		return nil, nil, fmt.Errorf("%s derives no sentence, and %s refuses such a grammar", g.Name(g.Start()), tool)
	}
	ruleless := func(a grammar.Symbol) bool { return len(g.RulesOf(a)) == 0 }
	if slices.ContainsFunc(g.Nonterminals(), ruleless) {
		g, _ = g.Keep(func(r grammar.Rule) bool { return terminating.Covers(r.Body) })
	}
	return g, slices.DeleteFunc(slices.Clone(g.Nonterminals()), ruleless), nil
}
