// What a terminal matches if the grammar says nothing of it: id an identifier, PLUS a +, and WHILE the word while.

package parse

import (
	"regexp"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
)

func (l *Lexer) addWhatNameSuggests(t grammar.Symbol) {
	name := l.g.Bare(t)
	_, hasQuoteMark := l.g.LookupTerminal(`"`)
	switch literal := symbols.LiteralOf(name); {
	case literal == symbols.StringLiteral && !hasQuoteMark:
		l.patterns = append(l.patterns, pattern{regexp.MustCompile(`^"(?:[^"\\\n]|\\.)*"`), t})
	case literal == symbols.CharacterLiteral:
		l.patterns = append(l.patterns, pattern{regexp.MustCompile(`^'(?:[^'\\\n]|\\.)'`), t})
	case name == "EOF" && l.eof == Unknown:
		l.eof = t
	case symbols.IsIdentifier(name):
		l.claim(&l.identifier, t)
	case symbols.IsInteger(name) || literal == symbols.IntegerLiteral:
		l.claim(&l.integer, t)
	case symbols.IsNumber(name) || literal == symbols.NumberLiteral:
		l.claim(&l.number, t)
	}
	for _, sign := range symbols.Signs(name) {
		l.addLiteral(sign, t)
	}
	isInCapitals := len(name) > 1 && name == strings.ToUpper(name)
	namesClass := symbols.IsIdentifier(name) || symbols.IsNumber(name) && len(name) <= len("NUM") && name != "INT"
	if isInCapitals && !namesClass {
		l.addLiteral(strings.ToLower(name), t)
	}
}

// claim gives a class to the first terminal that suggests it, or to the first that can be nothing else.
func (l *Lexer) claim(class *grammar.Symbol, t grammar.Symbol) {
	if *class == Unknown || l.isSurelyClass(t) && !l.isSurelyClass(*class) {
		*class = t
	}
}

// isSurelyClass tells id and num from names such as var and int, which are as often keywords.
func (l *Lexer) isSurelyClass(t grammar.Symbol) bool {
	name := strings.ToLower(l.g.Bare(t))
	return strings.HasPrefix(name, "id") || strings.HasPrefix(name, "num") || symbols.LiteralOf(name) != symbols.NoLiteral
}

// dropNeedlessClasses leaves int and var as keywords, where the grammar has another way to write numbers or names.
func (l *Lexer) dropNeedlessClasses() {
	isTypeName := l.integer != Unknown && slices.Contains([]string{"int", "nat"}, strings.ToLower(l.g.Bare(l.integer)))
	if isTypeName && l.number != Unknown && l.isSurelyClass(l.number) {
		l.integer = Unknown
	}
	if l.spells("3") && l.spells("9") {
		l.integer, l.number = Unknown, Unknown
	}
	if l.spells("q") && l.spells("z") {
		l.identifier = Unknown
	}
}

// spells reports whether a character is a terminal, or is in a class of characters that is one.
func (l *Lexer) spells(character string) bool {
	_, isTerminal := l.aliases[character]
	return isTerminal || slices.ContainsFunc(l.patterns, func(p pattern) bool {
		return strings.HasPrefix(l.g.Bare(p.symbol), "[") && p.MatchString(character)
	})
}
