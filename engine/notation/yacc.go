package notation

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"grepl/engine/grammar"
)

func looksLikeYacc(text string) bool {
	if startsLine(text, "%%") {
		s := scanner{text: text[strings.Index(text, "%%")+2:], comments: cComments}
		return startsLine(text, "%{") || startsLine(text, "%token") || s.sees("%") || s.name(".-") != "" && (s.sees(":") && !s.sees("::=") || s.sees("["))
	}
	return strings.Contains(text, "$$") && strings.Contains(strings.ReplaceAll(text, " ", ""), "{$$=")
}

// A yacc reads the grammar files of yacc and bison.
type yacc struct {
	scanner
	d        *draft
	tokens   map[string]bool
	aliases  map[string]string // by the string, with a " before it
	midRules int
}

func readYacc(text string, d *draft) error {
	y := &yacc{scanner: scanner{text: text, comments: cComments}, d: d, tokens: map[string]bool{"error": true}, aliases: map[string]string{}}
	if strings.Contains(text, "%%") {
		for y.more() && !y.take("%%") {
			y.declaration()
		}
	}
	for y.more() && !y.sees("%%") {
		if y.sees("%") || y.sees(";") {
			y.declaration()
		} else {
			y.rule()
		}
	}
	if y.err == nil {
		y.resolve()
	}
	return y.err
}

// symbol reads a name, or a literal with its opening quote left on to mark it.
func (y *yacc) symbol() string {
	if !y.seesQuote() {
		return y.name(".-")
	}
	at, quote := y.at, y.rest()[:1]
	text := unescape(y.quotation(true))
	if text == "" {
		y.fail(at, "an empty literal is no token; write %%empty for an empty body")
	}
	return quote + text
}

func (y *yacc) seesHead() bool {
	return y.ahead(func() bool {
		if y.name(".-") == "" {
			return false
		}
		if y.sees("[") {
			y.delimited(']', false)
		}
		return y.sees(":")
	})
}

func (y *yacc) declaration() {
	at := y.at
	switch {
	case y.take(";"):
		return
	case y.take("%{"):
		for y.more() && !y.sees("%}") {
			if y.seesQuote() && y.ahead(func() bool { y.quotation(true); return y.err == nil }) {
				y.quotation(true)
			} else {
				y.at++
			}
		}
		if !y.take("%}") {
			y.fail(at, "this %%{ is never closed; end it with %%}")
		}
		return
	case !y.take("%"):
		y.unexpected("a declaration, or %% before the rules")
		return
	}
	directive := y.name("-")
	var list []string
	for y.more() && !y.sees("%") && !y.take(";") && !y.seesHead() {
		switch c := y.rest()[0]; {
		case c == '{':
			y.code('{', '}')
		case c == '<':
			y.tag()
		case y.take("_("):
		case y.seesQuote() && directive != "token" && directive != "term" && !slices.Contains([]string{"left", "right", "nonassoc", "precedence"}, directive):
			y.quotation(true)
		default:
			if name := y.symbol(); name == "" {
				y.at = min(y.at+1, len(y.text))
			} else if name[0] < '0' || name[0] > '9' {
				list = append(list, name)
			}
		}
	}
	y.declare(directive, list, at)
}

func (y *yacc) tag() {
	from := y.at
	for depth := 0; y.at < len(y.text); y.at++ {
		if c := y.text[y.at]; c == '<' {
			depth++
		} else if c == '>' && y.text[y.at-1] != '-' {
			if depth--; depth == 0 {
				y.at++
				return
			}
		}
	}
	y.fail(from, "this < is never closed")
}

func (y *yacc) declare(directive string, list []string, at int) {
	assoc, isLevel := assocOf(directive)
	switch {
	case directive == "start" && len(list) > 0:
		if y.d.start, y.d.startAt = list[0], y.place(at); len(list) > 1 {
			y.d.note("%%start names several symbols, and the first, %s, is taken; pass start= for another", list[0])
		}
	case directive == "no-default-prec":
		y.d.note("%%no-default-prec is skipped, so each rule takes the precedence of its last terminal")
	case isLevel && len(list) > 0:
		y.d.levels = append(y.d.levels, grammar.Level{Assoc: assoc, Terminals: list})
		fallthrough
	case directive == "token" || directive == "term":
		for i, name := range list {
			if y.tokens[name] = true; !isLevel && name[0] == '"' && i > 0 && list[i-1][0] != '"' {
				y.aliases[name] = list[i-1]
			}
		}
	}
}

func (y *yacc) rule() {
	if !y.seesHead() {
		y.unexpected("a rule, such as list: list item | item ;")
		return
	}
	head := y.name(".-")
	if y.sees("[") {
		y.delimited(']', false)
	}
	y.expect(":")
	if len(y.d.productions) == 0 {
		y.d.add(production{head: head, noRule: true}) // a mid-rule action must not become the start symbol
	}
	for first := true; first || y.take("|"); first = false {
		y.alternative(head)
		for y.take(";") {
		}
	}
}

func (y *yacc) alternative(head string) {
	p := production{head: head}
	action := false
	// An action with anything after it is an empty nonterminal, whose rule comes first.
	settle := func() {
		if action {
			y.midRules++
			name := "$@" + strconv.Itoa(y.midRules)
			y.d.add(production{head: name})
			p.body, action = append(p.body, ref{name, nonterminal}), false
		}
	}
	for y.more() && !y.sees("|") && !y.sees(";") && !y.seesHead() {
		switch c := y.rest()[0]; {
		case c == '{':
			settle()
			y.code('{', '}')
			action = true
		case c == '<':
			y.tag()
		case c == '[':
			y.delimited(']', false)
		case c != '%':
			name := y.symbol()
			if name == "" {
				y.unexpected("a symbol, an action, | or ;")
			}
			settle()
			p.body = append(p.body, ref{name, byName})
		case y.take("%empty", "%merge"):
		case y.take("%?"):
			y.d.note("the semantic predicate on line %d is not context-free, and is taken as always true", y.place(y.at).line)
		case y.take("%dprec", "%expect-rr", "%expect"):
			y.name("")
		case !y.sees("%precedence") && y.take("%prec"):
			p.prec = y.symbol()
		default:
			y.d.add(p)
			return
		}
	}
	y.d.add(p)
}

// resolve gives each literal its token's name, or takes off its quotes.
func (y *yacc) resolve() {
	heads, named := map[string]bool{}, maps.Clone(y.tokens)
	for _, p := range y.d.productions {
		heads[p.head] = true
		for _, x := range p.body {
			named[x.name] = true
		}
	}
	nameOf := func(symbol string) string {
		if alias, ok := y.aliases[symbol]; ok {
			symbol = alias
		}
		if symbol == "" || symbol[0] != '"' && symbol[0] != '\'' {
			return symbol
		}
		if text := symbol[1:]; (!named[text] || heads[text]) && (symbol[0] == '\'' || !named["'"+text]) {
			return text
		}
		return symbol + symbol[:1] // 'a' and a are two tokens
	}
	var undeclared []string
	for i, p := range y.d.productions {
		y.d.productions[i].prec = nameOf(p.prec)
		for k, x := range p.body {
			if name := nameOf(x.name); name != x.name {
				p.body[k] = ref{name, terminal}
			} else if !heads[name] && !y.tokens[name] && len(y.tokens) > 1 {
				undeclared = append(undeclared, name)
			}
		}
	}
	y.d.noteAll(undeclared, "%s has no rule and no %%token line, and is read as a terminal", "%s have no rule and no %%token line, and are read as terminals")
	for _, level := range y.d.levels {
		for i, name := range level.Terminals {
			level.Terminals[i] = nameOf(name)
		}
	}
	for _, alias := range slices.Sorted(maps.Keys(y.aliases)) {
		y.d.patterns = append(y.d.patterns, grammar.Pattern{Terminal: nameOf(alias), Text: alias[1:], Literal: true})
	}
}
