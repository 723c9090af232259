// The names of new nonterminals. A grammar of letters gets primes, as in the textbook. One of words gets names that say what they hold.

package transform

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/grammar"
)

// DefaultSuffix makes A' from A.
const DefaultSuffix = "'"

// mostPrimes is as many as a reader can count at a glance.
const mostPrimes = 3

// TailSuffix is the suffix that suits g for what is left when left recursion is removed.
func TailSuffix(g *grammar.Grammar) string {
	if isOfLetters(g) {
		return DefaultSuffix
	}
	return "_tail"
}

// isOfLetters reports whether most nonterminals are named like A, E' or S_4.
func isOfLetters(g *grammar.Grammar) bool {
	letters := 0
	for _, a := range g.Nonterminals() {
		if utf8.RuneCountInString(strings.TrimRight(g.Bare(a), "'_0123456789")) <= 1 {
			letters++
		}
	}
	return 2*letters >= g.NumNonterminals()
}

// usualSuffix is "" where names should describe.
func (e *editor) usualSuffix() string {
	if isOfLetters(e.from) {
		return DefaultSuffix
	}
	return ""
}

// freeName takes the name, or else the first of its variants that is free.
func (e *editor) freeName(asked string) string {
	name := asked
	for e.taken[name] {
		e.tried[asked]++
		name = variant(asked, e.suffix, e.tried[asked])
	}
	e.taken[name] = true
	return name
}

// variant gives the nth name after one: A with one, two and three primes, and then A_4. With no suffix, they are list_2 and list_3.
func variant(name, suffix string, n int) string {
	stem := strings.TrimRight(name, DefaultSuffix)
	primes := len(name) - len(stem) + n
	switch {
	case suffix == "":
		return name + "_" + strconv.Itoa(n+1)
	case suffix == DefaultSuffix && primes > mostPrimes:
		return stem + "_" + strconv.Itoa(primes)
	}
	return name + strings.Repeat(suffix, n)
}

// named makes a nonterminal with the name that the user gave, or else with the suffix, or else with a description.
func (e *editor) named(origin symbol, given, description string) symbol {
	if e.suffix != "" {
		description = e.name(e.stem(origin))
	}
	a := e.fresh(origin, cmp.Or(given, description))
	e.requests = append(e.requests, nameRequest{a, cmp.Or(given, description)})
	return a
}

// A nameRequest is the name that was asked for a nonterminal, which may have had to take a later one.
type nameRequest struct {
	symbol symbol
	name   string
}

// closeNameGaps names the new nonterminals again, the living first. So S' is not left out because a search tried it and gave it up.
func (e *editor) closeNameGaps() {
	for _, request := range e.requests {
		delete(e.taken, e.name(request.symbol))
	}
	clear(e.tried)
	e.names.Nonterminals = slices.Clone(e.names.Nonterminals)
	for _, alive := range []bool{true, false} {
		for _, request := range e.requests {
			if e.alive[request.symbol] == alive {
				e.names.Nonterminals[request.symbol] = e.freeName(request.name)
			}
		}
	}
}

// stem is the nonterminal of the user's from which a descends.
func (e *editor) stem(a symbol) symbol {
	for e.origin[a] != noOrigin {
		a = e.origin[a]
	}
	return a
}

// word gives a symbol as a part of a name, without what earlier moves have added to it.
func (e *editor) word(x symbol) string {
	if !x.IsTerminal() {
		name := e.name(e.stem(x))
		for _, addition := range []string{"_after_", "_then_", "_tail", "_rest"} {
			if before, _, found := strings.Cut(name, addition); found && before != "" {
				name = before
			}
		}
		return name
	}
	name := e.name(x)
	if word, ok := signNames[name]; ok {
		return word
	}
	if !isIdentifier(strings.ReplaceAll(name, "-", "_")) {
		return "sign"
	}
	return name
}

var signNames = map[string]string{
	",": "comma", ";": "semicolon", ":": "colon", ".": "dot", "=": "equals", ":=": "assign", "-": "minus", "+": "plus", "*": "star",
	"(": "open", "[": "open", "{": "open", ")": "close", "]": "close", "}": "close",
}

// restName describes what comes after a prefix: stmt_after_id, or else_part for an optional else S.
func (e *editor) restName(a symbol, prefix body, rests []body) string {
	if others := without(rests, isEmpty); len(rests) == 2 && len(others) == 1 && len(others[0]) > 1 {
		if first := others[0][0]; first.IsTerminal() && e.word(first) == e.name(first) {
			return e.name(first) + "_part"
		}
	}
	return e.word(a) + "_after_" + e.word(prefix[len(prefix)-1])
}

func (e *editor) absorbedName(run body) string {
	first, last := e.word(run[0]), e.word(run[len(run)-1])
	if first == last {
		return first + "_rest"
	}
	return first + "_then_" + last
}

func isIdentifier(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' })
}

func isWord(name string) bool { return strings.ContainsFunc(name, unicode.IsLetter) }
