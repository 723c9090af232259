package notation

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"grepl/engine/analysis"
	"grepl/engine/doc"
	"grepl/engine/grammar"
)

// A namer hands out ASCII identifiers, no two alike.
type namer map[string]bool

func newNamer(reserved string) namer {
	n := namer{}
	for name := range strings.FieldsSeq(reserved) {
		n[name] = true
	}
	return n
}

func (n namer) fresh(name string, adjust func(string) string) string {
	var b strings.Builder
	for _, r := range norm.NFKD.String(name) {
		switch {
		case r == '\'':
			b.WriteString("_p")
		case r < 128 && isNameRune(r):
			b.WriteRune(r)
		case r == ' ' || r == '-':
			b.WriteByte('_')
		case !unicode.IsMark(r):
			fmt.Fprintf(&b, "u%x", r)
		}
	}
	stem := b.String()
	if !unicode.IsLetter(firstRune(stem)) {
		stem = "x" + stem
	}
	stem = adjust(stem)
	name = stem
	for i := 2; n[name]; i++ {
		name = stem + "_" + strconv.Itoa(i)
	}
	n[name] = true
	return name
}

// writeRules sets the rules of each head under one another, as both tools' manuals do.
func writeRules(b *strings.Builder, g *grammar.Grammar, heads []grammar.Symbol, name func(grammar.Symbol) string, empty string, suffix func(grammar.Rule) string) {
	for _, a := range heads {
		fmt.Fprintf(b, "\n%s\n", name(a))
		for k, i := range g.RulesOf(a) {
			r := g.Rule(i)
			b.WriteString("    " + map[bool]string{true: ":", false: "|"}[k == 0])
			for _, x := range r.Body {
				b.WriteString(" " + name(x))
			}
			if len(r.Body) == 0 {
				b.WriteString(" " + empty)
			}
			b.WriteString(suffix(r) + "\n")
		}
		b.WriteString("    ;\n")
	}
}

// exportable drops what the tools refuse: nonterminals with no rule, and the rules that use them.
func exportable(g *grammar.Grammar, tool string) (*grammar.Grammar, []grammar.Symbol, error) {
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

// Yacc writes a grammar file that bison accepts.
func Yacc(g *grammar.Grammar) (string, error) {
	g, heads, err := exportable(g, "bison")
	if err != nil {
		return "", err
	}
	names, same := newNamer("YYEOF YYerror YYUNDEF YYEMPTY error"), func(s string) string { return s }
	nonterminals := make([]string, g.NumNonterminals())
	for _, a := range heads {
		nonterminals[a] = names.fresh(g.Bare(a), same)
	}
	var tokens, rest strings.Builder
	terminals := map[string]string{"error": "error"}
	token := func(name string) string {
		if _, ok := terminals[name]; ok {
			return terminals[name]
		}
		if len(name) == 1 && name != "\x00" {
			terminals[name] = strconv.QuoteRuneToASCII(rune(name[0]))
			return terminals[name]
		}
		terminals[name] = names.fresh(name, same)
		if fmt.Fprintf(&tokens, "%%token %s", terminals[name]); terminals[name] != name && !strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) }) {
			tokens.WriteString(" " + strconv.Quote(name))
		}
		tokens.WriteString("\n")
		return terminals[name]
	}
	for _, level := range g.Levels() {
		rest.WriteString("%" + string(level.Assoc))
		for _, name := range level.Terminals {
			rest.WriteString(" " + token(name))
		}
		rest.WriteString("\n")
	}
	fmt.Fprintf(&rest, "%%start %s\n\n%%%%\n", nonterminals[g.Start()])
	writeRules(&rest, g, heads, func(x grammar.Symbol) string {
		if x.IsTerminal() {
			return token(g.Bare(x))
		}
		return nonterminals[x]
	}, "%empty", func(r grammar.Rule) string {
		if r.Prec == "" {
			return ""
		}
		return " %prec " + token(r.Prec)
	})
	return tokens.String() + rest.String(), nil
}

// ANTLR writes a combined grammar of that name, with the start rule first. Its
// notes say what ANTLR will refuse.
func ANTLR(g *grammar.Grammar, name string) (text string, notes []string, err error) {
	g, heads, err := exportable(g, "ANTLR")
	if err != nil {
		return "", nil, err
	}
	var indirect []grammar.Symbol
	for _, r := range analysis.LeftRecursion(g) {
		if !slices.Equal(r.Kinds, []analysis.Kind{analysis.Direct}) {
			indirect = append(indirect, r.Nonterminal)
		}
	}
	if indirect != nil {
		notes = append(notes, doc.F("ANTLR takes only direct left recursion, and will refuse %s; call remove_left_recursion() first", doc.And(g.Show().Each(indirect))).String())
	}
	names := newNamer("grammar lexer parser options tokens channels import fragment returns locals throws catch finally mode rule " +
		"abstract assert boolean break byte case char class const continue default do double else enum extends false final float for goto if " +
		"implements instanceof int interface long native new null package private protected public return short static strictfp super " +
		"switch synchronized this throw transient true try void volatile while")
	rules := make([]string, g.NumNonterminals())
	for _, a := range heads {
		rules[a] = names.fresh(g.Bare(a), func(s string) string { return strings.ToLower(s[:1]) + s[1:] })
	}
	var b strings.Builder
	fmt.Fprintf(&b, "grammar %s;\n", namer{}.fresh(name, func(s string) string { return s }))
	heads = slices.Insert(slices.DeleteFunc(heads, func(a grammar.Symbol) bool { return a == g.Start() }), 0, g.Start())
	writeRules(&b, g, heads, func(x grammar.Symbol) string {
		switch {
		case !x.IsTerminal():
			return rules[x]
		case x == g.End():
			return "EOF"
		}
		var literal strings.Builder
		for _, r := range g.Bare(x) {
			if r == '\'' || r == '\\' {
				literal.WriteByte('\\')
			}
			if r < ' ' || r > '~' {
				fmt.Fprintf(&literal, `\u{%x}`, r)
			} else {
				literal.WriteRune(r)
			}
		}
		return "'" + literal.String() + "'"
	}, "/* empty */", func(grammar.Rule) string { return "" })
	b.WriteString("\nWS : [ \\t\\r\\n]+ -> skip ;\n")
	return b.String(), notes, nil
}
