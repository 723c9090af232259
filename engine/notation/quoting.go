// Which symbols a printed grammar quotes. The printer tries the least quoting first, and reads each try back.

package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"grepl/engine/display"
	"grepl/engine/extract/decode"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
)

// A caution is how much the printer quotes.
type caution int

const (
	asOnABoard    caution = iota
	doubtfulOnes          // terminals that could be split, or taken for notation
	allTerminals          // every terminal
	allTheSymbols         // and every nonterminal in <>, with nothing unusual left unescaped
)

// A spelling writes a name. A terminal is passed by name, as %prec may cite one that no rule has.
type spelling func(name string, terminal bool) display.Span

// quotingBraces keeps a terminal from being taken for an action.
func quotingBraces(spell spelling) spelling {
	return func(name string, terminal bool) display.Span {
		if terminal && strings.ContainsAny(name, "{}") {
			return display.Span{Text: grammar.Quote(name), Kind: display.Terminal}
		}
		return spell(name, terminal)
	}
}

// chooseSpelling keeps as much of a notation as reads back. It gives up the compact form first,
// then the sign for ε, and last the arrow and the brackets.
func chooseSpelling(g *grammar.Grammar, n display.Notation) (spelling, display.Notation) {
	if n.Compact {
		spell := speller(g, asOnABoard, nil)
		if isSure, _ := readsAs(g, spell, n); isSure {
			return spell, n
		}
		n.Compact = false
	}
	usualEpsilon := n
	usualEpsilon.Epsilon = ""
	for _, each := range slices.Compact([]display.Notation{n, usualEpsilon, {}}) {
		if spell := leastQuoted(g, each); spell != nil {
			return spell, each
		}
	}
	return speller(g, allTheSymbols, nil), display.Notation{}
}

// leastQuoted gives nil if no quoting makes the grammar read back in a notation.
func leastQuoted(g *grammar.Grammar, n display.Notation) spelling {
	for level := asOnABoard; level <= allTheSymbols; level++ {
		spell := speller(g, level, nil)
		isSure, suspects := readsAs(g, spell, n)
		if !isSure && len(suspects) > 0 && level < allTerminals {
			// Quoting just what the decisions are about may be enough.
			spell = speller(g, level, suspects)
			isSure, _ = readsAs(g, spell, n)
		}
		if isSure {
			return spell
		}
	}
	return nil
}

// readsAs reports whether a grammar, so printed, reads back with no note. If not, it gives the words in doubt.
// A notation's own word for ε may get a note, as long as it is read rightly.
func readsAs(g *grammar.Grammar, spell spelling, n display.Notation) (isSure bool, suspects map[string]bool) {
	h, suspects, err := read(decode.Tidy(plainText(n.Apply(printWith(g, spell, nil)))), Options{})
	if err != nil || !grammar.Equal(g, h) || !sameNonterminals(g, h) || !samePrecedence(g, h) {
		return false, suspects
	}
	onlyEpsilonIsNoted := len(h.Notes()) == 1 && len(suspects) == 1 && suspects[n.Epsilon]
	return len(h.Notes()) == 0 || onlyEpsilonIsNoted, suspects
}

// sameNonterminals covers those that no rule mentions, which grammar.Equal passes over.
func sameNonterminals(g, h *grammar.Grammar) bool {
	return g.NumNonterminals() == h.NumNonterminals() && !slices.ContainsFunc(g.Nonterminals(), func(a grammar.Symbol) bool {
		x, ok := h.Lookup(g.Bare(a))
		return !ok || x.IsTerminal() || h.Bare(x) != g.Bare(a)
	})
}

func samePrecedence(g, h *grammar.Grammar) bool {
	sameLevel := func(a, b grammar.Level) bool { return slices.Equal(a.Terminals, b.Terminals) }
	sameMarks := func(a, b grammar.Rule) bool { return a.Prec == b.Prec && a.Preferred == b.Preferred }
	return slices.EqualFunc(g.Levels(), h.Levels(), sameLevel) && slices.EqualFunc(g.Rules(), h.Rules(), sameMarks)
}

func speller(g *grammar.Grammar, level caution, suspects map[string]bool) spelling {
	return func(name string, terminal bool) display.Span {
		span := grammar.Spell(name, terminal)
		x, known := g.Lookup(name)
		switch {
		case level == allTheSymbols:
			span.Text = fullyEscaped(name, terminal)
		case !terminal && level > asOnABoard && !isPlainName(name):
			span.Text = grammar.Bracket(name)
		case !terminal:
		case level == allTerminals, suspects[name],
			known && !x.IsTerminal(),
			name == grammar.Recovery && g.IsLiteral(name),
			level == doubtfulOnes && isDoubtful(name):
			span.Text = grammar.Quote(name)
		}
		return span
	}
}

// fullyEscaped sets a name in quotes or angle brackets, and escapes all that a reader might take for markup or might tidy.
func fullyEscaped(name string, terminal bool) string {
	escaped := grammar.Escape(name, func(r rune) bool {
		switch {
		case r == ' ':
			return terminal || name != strings.Join(strings.Fields(name), " ")
		case r >= utf8.RuneSelf:
			return !unicode.IsLetter(r) || !norm.NFC.IsNormalString(name)
		}
		return strings.ContainsRune(`'"<>|&$%`, r)
	})
	if terminal {
		return "'" + escaped + "'"
	}
	return "<" + escaped + ">"
}

// isPlainName reports whether a nonterminal is a word, perhaps with primes and hyphens, and no number.
func isPlainName(name string) bool {
	inName := func(r rune) bool { return symbols.IsNameRune(r) || strings.ContainsRune("'-", r) }
	isNumber := strings.Trim(name, "0123456789") == ""
	return symbols.IsNameRune(symbols.First(name)) && !isNumber && strings.TrimFunc(name, inName) == ""
}

// isDoubtful reports whether a bare terminal could be split, or taken for ε, a nonterminal or notation.
func isDoubtful(name string) bool {
	switch {
	case symbols.MayBeEmpty(name), slices.Contains([]string{"||", "//", "->", "=>", "::=", "::", ":=", "/", ";", ".", `\`, "%"}, name):
		return true
	case utf8.RuneCountInString(name) > 1:
		return !symbols.IsWord(name) && !slices.Contains(symbols.Operators, name)
	}
	return symbols.ClearlyEmpty(name) || symbols.IsShort(name) || symbols.NotASCII(name)
}
