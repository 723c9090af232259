package yacc

import (
	"maps"
	"slices"
	"strings"

	"grepl/engine/grammar"
	"grepl/engine/limit/advice"
	"grepl/engine/notation/internal/strict"
)

// builtInTokens counts error and YYEOF.
const builtInTokens = 2

// resolve gives each literal its token's name, or takes off its quotes.
func (y *reader) resolve() {
	heads, named := map[string]bool{}, maps.Clone(y.tokens)
	for _, p := range y.d.Rules {
		heads[p.Head] = true
		for _, x := range p.Body {
			named[x.Name] = true
		}
	}
	nameOf := func(symbol string) string {
		if alias, ok := y.aliases[symbol]; ok {
			symbol = alias
		}
		if slices.Contains(y.ends, symbol) {
			return endToken
		}
		if !isLiteral(symbol) {
			return symbol
		}
		// 'a', "a" and a are three tokens, so all but one of those that a file has keep their quotes.
		quote, text := symbol[:1], symbol[1:]
		hasNamedTwin := named[text] && !heads[text]
		hasCharacterTwin := quote == `"` && named["'"+text]
		if hasNamedTwin || hasCharacterTwin {
			return symbol + quote
		}
		return text
	}
	var undeclared []string
	for i, p := range y.d.Rules {
		y.d.Rules[i].Prec = nameOf(p.Prec)
		for k, x := range p.Body {
			switch name := nameOf(x.Name); {
			case name != x.Name || name == endToken:
				p.Body[k] = strict.Symbol{Name: name, Role: strict.Terminal}
			case y.nonterminals[name]:
				p.Body[k].Role = strict.Nonterminal
			case !heads[name] && !y.tokens[name] && len(y.tokens) > builtInTokens:
				undeclared = append(undeclared, name)
			}
		}
	}
	y.d.NoteAll(undeclared, "%s has no rule and no %%token line, and is read as a terminal", "%s have no rule and no %%token line, and are read as terminals")
	for _, level := range y.d.Levels {
		for i, name := range level.Terminals {
			level.Terminals[i] = nameOf(name)
		}
	}
	for _, alias := range slices.Sorted(maps.Keys(y.aliases)) {
		y.d.Patterns = append(y.d.Patterns, grammar.Pattern{Terminal: nameOf(alias), Text: alias[1:], Literal: true})
	}
}

// keepDollar leaves the quotes on a '$' that would be taken for the end of the input: in yacc it is a character.
func (y *reader) keepDollar() {
	const quoted = "'" + grammar.EndMarker + "'"
	if !strings.Contains(y.Text, quoted) && !strings.Contains(y.Text, `"$"`) {
		return
	}
	if g := y.d.SoFar(); g == nil || !g.OwnsEnd() && !y.uses(endToken) {
		return
	}
	y.d.RenameTerminal(grammar.EndMarker, quoted)
	y.d.Patterns = append(y.d.Patterns, grammar.Pattern{Terminal: quoted, Text: grammar.EndMarker, Literal: true})
}

func (y *reader) uses(terminal string) bool {
	return slices.ContainsFunc(y.d.Rules, func(r strict.Rule) bool {
		return slices.Contains(r.Body, strict.Symbol{Name: terminal, Role: strict.Terminal})
	})
}

// nameEnd makes token 0 the end of the input.
func (y *reader) nameEnd() {
	if y.uses(endToken) {
		name := y.d.NameEnd(endToken, y.ends[len(y.ends)-1])
		y.d.Patterns = append(y.d.Patterns, grammar.Pattern{Terminal: name, Text: name, Literal: true, IsEnd: true})
	}
}

// joinStarts sets the start symbol. Several become the alternatives of a new one.
func (y *reader) joinStarts() {
	y.starts = slices.Compact(y.starts)
	if len(y.starts) > 0 {
		y.d.Start = y.starts[0]
	}
	if len(y.starts) < 2 || y.d.Options.Start != "" {
		return
	}
	for _, name := range y.starts {
		y.d.Add(strict.Rule{Head: jointStart, Body: []strict.Symbol{{Name: name, Role: strict.Nonterminal}}, Line: y.d.StartAt.Line})
	}
	y.d.Start = jointStart
	y.d.Note("%%start names several symbols, so the start is %s, which derives each. Bison makes a parser for each, and has no conflict between them; pass %v for one",
		jointStart, advice.StartAt.With(y.starts[0]))
}

// dropDefaultPrecedence obeys %no-default-prec: a rule with no %prec gets one that names a token with no level.
func (y *reader) dropDefaultPrecedence() {
	if !y.noDefaultPrec {
		return
	}
	hasLevel := func(x strict.Symbol) bool {
		return slices.ContainsFunc(y.d.Levels, func(level grammar.Level) bool { return slices.Contains(level.Terminals, x.Name) })
	}
	none := "NO_PREC"
	for y.tokens[none] {
		none += "_"
	}
	for i, r := range y.d.Rules {
		if r.Prec == "" && slices.ContainsFunc(r.Body, hasLevel) {
			y.d.Rules[i].Prec = none
		}
	}
}
