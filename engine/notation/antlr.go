package notation

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar"
)

func looksLikeANTLR(text string) bool {
	s := scanner{text: text, comments: cComments}
	s.take("lexer", "parser")
	return s.name("") == "grammar" && s.name("") != "" && s.sees(";")
}

// An antlr reads the grammar files of ANTLR 4.
type antlr struct {
	scanner
	d               *draft
	parser, lexical []definition
	inLexer         bool
	flags           string
}

func readANTLR(text string, d *draft) error {
	a := &antlr{scanner: scanner{text: text, comments: cComments}, d: d}
	for a.more() {
		a.statement()
	}
	if a.err != nil {
		return a.err
	}
	if len(a.parser) == 0 && len(a.lexical) > 0 {
		return place{}.errorf("this ANTLR grammar has only lexer rules, which are terminals; read its parser grammar")
	}
	a.unifyLiterals()
	a.expandSets()
	heads := map[string]bool{}
	for _, def := range a.parser {
		heads[def.head] = true
	}
	var missing []string
	a.eachInParser(func(e *expr) {
		if e.op == symbol && e.ref.role == byName && !heads[e.ref.name] && !unicode.IsUpper(firstRune(e.ref.name)) {
			missing = append(missing, e.ref.name)
		}
	})
	d.noteAll(missing, "the parser rule %s is not in this file, and is read as a terminal", "the parser rules %s are not in this file, and are read as terminals")
	err := lower(a.parser, d)
	addLexical(a.lexical, a.flags, d)
	return err
}

func (a *antlr) eachInParser(visit func(*expr)) {
	for i := range a.parser {
		a.parser[i].body.each(visit)
	}
}

func (a *antlr) block(open, close byte) {
	if a.sees(string(open)) {
		a.code(open, close)
	} else {
		a.unexpected(string(open))
	}
}

func (a *antlr) statement() {
	if a.take("@") {
		a.name(":")
		a.block('{', '}')
		return
	}
	name := a.name("")
	switch {
	case name == "":
		a.unexpected("a rule, such as list : item (',' item)* ;")
	case a.sees(":"):
		a.rule(name)
	case slices.Contains([]string{"lexer", "parser", "fragment", "public", "private", "protected"}, name):
	case name == "grammar" || name == "mode" || name == "import":
		rest, _, _ := strings.Cut(a.rest(), ";")
		if a.at += len(rest); name == "import" {
			a.d.note("the imported grammar %s is not read; paste its parser rules into this file", strings.TrimSpace(rest))
		}
		a.expect(";")
	case slices.Contains([]string{"options", "tokens", "channels", "finally", "catch"}, name):
		if a.sees("[") {
			a.code('[', ']')
		}
		from := a.at
		if a.block('{', '}'); strings.Contains(strings.ReplaceAll(a.text[from:a.at], " ", ""), "caseInsensitive=true") {
			a.flags = "(?i)"
		}
	default:
		a.rule(name)
	}
}

func (a *antlr) rule(head string) {
	// Arguments, returns, throws, locals, options and actions come before the colon.
	for a.more() && !a.sees(":") {
		switch {
		case a.sees("["):
			a.code('[', ']')
		case a.sees("{"):
			a.code('{', '}')
		case !a.take("@", ",") && a.name(".") == "":
			a.unexpected(":")
		}
	}
	a.expect(":")
	a.inLexer = unicode.IsUpper(firstRune(head))
	def := definition{head, a.choice([]string{"|"}, a.element)}
	if a.expect(";"); a.inLexer {
		a.lexical = append(a.lexical, def)
	} else {
		a.parser = append(a.parser, def)
	}
}

func (a *antlr) element() (expr, bool) {
	switch {
	case !a.more() || a.sees("|") || a.sees(")") || a.sees(";"):
		return expr{}, false
	case a.take("#"):
		a.name("")
	case a.sees("<"):
		a.delimited('>', false)
	case a.take("->"):
		for a.take(",") || a.name("") != "" {
			if a.sees("(") {
				a.code('(', ')')
			}
		}
	case a.sees("{"):
		if a.code('{', '}'); a.take("?") && !a.inLexer {
			a.d.note("semantic predicates, {…}?, are not context-free, and are taken as always true")
		}
	case a.ahead(func() bool { return a.name("") != "" && a.take("=", "+=") }):
		a.name("")
		a.take("=", "+=")
	default:
		atom := a.atom()
		if a.sees("<") {
			a.delimited('>', false)
		}
		e := a.postfix(atom)
		if e.op != atom.op && a.take("?") {
			e.pattern = "?" // not greedy, which matters only to a lexer
		}
		return e, true
	}
	return expr{}, true
}

func (a *antlr) atom() expr {
	switch {
	case a.take("("):
		if a.ahead(func() bool { return a.name("") == "options" && a.sees("{") }) {
			a.name("")
			a.block('{', '}')
		}
		a.take(":")
		e := a.choice([]string{"|"}, a.element)
		a.expect(")")
		return e
	case a.sees("'"):
		text := a.literal()
		if !a.take("..") || !a.sees("'") {
			return literal(text)
		}
		return expr{op: class, ref: ref{text + "..", terminal}, pattern: fmt.Sprintf(`[\x{%x}-\x{%x}]`, firstRune(text), firstRune(a.literal()))}
	case a.inLexer && a.sees("["):
		set := strings.ReplaceAll(a.delimited(']', true), `\b`, `\x08`)
		return expr{op: class, pattern: "[" + strings.ReplaceAll(strings.ReplaceAll(hexEscapes(set), "^", `\^`), "[", `\[`) + "]"}
	case a.take("."):
		return a.complement(expr{op: choice})
	case a.take("~"):
		if a.sees("~") {
			a.unexpected("a token or a set")
		}
		return a.complement(a.atom())
	}
	name := a.name("")
	if name == "" {
		a.unexpected("a name, a literal or a group")
	} else if !a.inLexer && a.sees("[") {
		a.code('[', ']')
	}
	if name == "EOF" && !a.inLexer {
		return literal(grammar.EndMarker)
	}
	return expr{op: symbol, ref: ref{name, byName}}
}

// hexEscapes rewrites \uXXXX and \u{X…} as Go's regular expressions have them.
func hexEscapes(text string) string {
	if !strings.Contains(text, `\u`) {
		return text
	}
	return regexp.MustCompile(`\\u(?:\{([0-9a-fA-F]+)\}|([0-9a-fA-F]{4}))`).ReplaceAllString(text, `\x{$1$2}`)
}

func (a *antlr) literal() string {
	text := a.quotation(true)
	if strings.Contains(text, `\u{`) {
		text = regexp.MustCompile(`\\u\{[0-9a-fA-F]{1,6}\}`).ReplaceAllStringFunc(text, func(escape string) string {
			return fmt.Sprintf(`\U%08s`, escape[3:len(escape)-1])
		})
	}
	return unescape(text)
}

// complement stands for any one character, or token, but those of a set.
func (a *antlr) complement(set expr) expr {
	if !a.inLexer {
		return wrapped(opaque, set)
	}
	var members strings.Builder
	regular := true
	set.each(func(e *expr) {
		if e.op == class && !strings.HasPrefix(e.pattern, "[^") && strings.HasPrefix(e.pattern, "[") {
			members.WriteString(e.pattern[1 : len(e.pattern)-1])
		} else if e.op == symbol && e.ref.role == terminal {
			fmt.Fprintf(&members, `\x{%x}`, firstRune(e.ref.name))
		} else if e.op != choice && e.op != sequence {
			regular = false
		}
	})
	switch {
	case !regular:
		return expr{op: opaque}
	case members.Len() == 0:
		return expr{op: class, pattern: "(?s:.)"}
	}
	return expr{op: class, pattern: "[^" + members.String() + "]"}
}

// unifyLiterals makes '+' and PLUS one terminal where the parser uses both.
func (a *antlr) unifyLiterals() {
	used, tokenOf := map[string]bool{}, map[string]string{}
	a.eachInParser(func(e *expr) { used[e.ref.name] = used[e.ref.name] || e.op == symbol && e.ref.role == byName })
	for _, def := range a.lexical {
		if e := def.body.bare(); e.op == symbol && e.ref.role == terminal && used[def.head] {
			tokenOf[e.ref.name] = def.head
		}
	}
	a.eachInParser(func(e *expr) {
		if token, ok := tokenOf[e.ref.name]; ok && e.ref.role == terminal {
			e.ref = ref{token, byName}
		}
	})
}

// expandSets spells out each . and ~ of the parser as a choice of its tokens.
func (a *antlr) expandSets() {
	var tokens []ref
	seen := map[ref]bool{{grammar.EndMarker, terminal}: true}
	a.eachInParser(func(e *expr) {
		if e.op == symbol && !seen[e.ref] && (e.ref.role == terminal || unicode.IsUpper(firstRune(e.ref.name))) {
			seen[e.ref], tokens = true, append(tokens, e.ref)
		}
	})
	room := 200_000
	a.eachInParser(func(e *expr) {
		if e.op != opaque {
			return
		}
		a.d.note("the wildcard . and the complement ~ are read as a choice of the tokens that the parser rules name, or else OTHER")
		excluded := map[ref]bool{}
		e.each(func(member *expr) { excluded[member.ref] = true })
		if room -= len(tokens); room < 0 {
			*e = literal("OTHER")
			return
		}
		*e = expr{op: choice}
		for _, t := range append(slices.Clip(tokens), ref{"OTHER", terminal}) {
			if !excluded[t] {
				e.parts = append(e.parts, expr{op: symbol, ref: t})
			}
		}
	})
}
