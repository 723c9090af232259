package antlr

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"grepl/engine/grammar"
	"grepl/engine/grammar/atn"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/export"
)

// reserved are the words of ANTLR and of Java, its default target, and the methods of its parsers and trees.
// ruleName avoids the many whose names start with get.
const reserved = "grammar lexer parser options tokens channels import fragment returns locals throws catch finally mode rule parserRule " +
	"abstract assert boolean break byte case char class const continue default do double else enum extends false final float for goto if " +
	"implements instanceof int interface long native new null package private protected public return short static strictfp super " +
	"switch synchronized this throw transient true try void volatile while " +
	"reset consume notify notifyAll wait toString hashCode getClass clone finalize match matchWildcard depth dumpDFA exitRule " +
	"isEmpty isExpectedToken isMatchedEOF isTrace toStringTree addContextToParseTree removeErrorListeners removeLastChild " +
	"removeParseListeners triggerEnterRuleEvent triggerExitRuleEvent setAltNumber setState sempred"

// A writer writes one grammar.
type writer struct {
	strings.Builder
	g       *grammar.Grammar
	rules   []string          // the name of each nonterminal
	literal map[string]string // by terminal, where that is not its name
}

// Write writes a combined grammar of that name, with the start rule first. Its
// notes say what ANTLR will refuse, or will read otherwise.
func Write(g *grammar.Grammar, name string) (text string, notes []string, err error) {
	g, heads, err := export.Exportable(g, "ANTLR")
	if err != nil {
		return "", nil, err
	}
	heads = slices.Insert(slices.DeleteFunc(heads, func(a grammar.Symbol) bool { return a == g.Start() }), 0, g.Start())
	w := &writer{g: g, rules: make([]string, g.NumNonterminals()), literal: map[string]string{}}
	names := export.NewNamer(reserved)
	hasEOF := slices.ContainsFunc(g.Terminals(), func(t grammar.Symbol) bool { return isEOF(g, t) })
	entry := ""
	if !hasEOF {
		entry = names.Claim("start")
	}
	for _, a := range heads {
		w.rules[a] = names.Claim(ruleName(g.Bare(a)))
	}
	for _, p := range g.Patterns() {
		if p.Token != nil && p.Literal {
			w.literal[p.Terminal] = p.Text
		}
	}
	order, err := newOrdering(g)
	if err != nil {
		return "", nil, err
	}
	title := export.NewNamer(reserved).Fresh(name)
	fmt.Fprintf(w, "grammar %s;\n", title)
	if !hasEOF {
		// Without EOF, ANTLR's parser stops after any sentence and ignores the rest.
		fmt.Fprintf(w, "\n%s\n%s\n", entryComment, export.Group(entry, []string{w.rules[g.Start()] + " " + atn.EOF}))
	} else if !startIsPlain(g) {
		w.WriteString("\n" + startComment + "\n")
	}
	for _, a := range heads {
		w.writeRule(a, order.alternatives(a))
	}
	w.writeWhiteSpace()
	notes = slices.Concat(refusals(g, heads), order.notes(), unwrittenPatterns(g))
	if title != name {
		notes = append(notes, fmt.Sprintf("ANTLR wants a file named after its grammar, and %s cannot be a grammar's name; call the file %s.g4", name, title))
	}
	return w.String(), notes, nil
}

// ruleName starts a name with a small letter, and keeps it from being that of a getter such as getText.
func ruleName(name string) string {
	name = export.Identifier(name)
	name = strings.ToLower(name[:1]) + name[1:]
	if rest, ok := strings.CutPrefix(name, "get"); ok && unicode.IsUpper(symbols.First(rest)) {
		return name + "_"
	}
	return name
}

// startIsPlain reports whether reading the rules back, with the start first, would find that start.
func startIsPlain(g *grammar.Grammar) bool {
	hasEOF := make([]bool, g.NumNonterminals())
	for _, r := range g.Rules() {
		hasEOF[r.Head] = hasEOF[r.Head] || slices.ContainsFunc(r.Body, func(x grammar.Symbol) bool { return isEOF(g, x) })
	}
	return likelyStart(g.Uses(), hasEOF, int(g.Start())) == int(g.Start())
}

// isEOF reports whether x is the grammar's end marker, or was read from a tool's.
func isEOF(g *grammar.Grammar, x grammar.Symbol) bool { return x.IsTerminal() && g.IsEnd(x) }

func (w *writer) writeRule(a grammar.Symbol, alternatives []alternative) {
	var texts []string
	for _, alt := range alternatives {
		text := w.merged(alt)
		if alt.right {
			text = "<assoc=right> " + text
		}
		texts = append(texts, text)
	}
	fmt.Fprintf(w, "\n%s\n", export.Group(w.rules[a], texts))
}

// merged writes the operators of one level as a group between their operands.
func (w *writer) merged(alt alternative) string {
	first := alt.bodies[0]
	if len(alt.bodies) == 1 {
		return cmp.Or(w.sequence(first), "/* empty */")
	}
	before, after := 0, 0
	if alt.shape != prefix {
		before = 1
	}
	if alt.shape != postfix {
		after = 1
	}
	var operators []string
	for _, body := range alt.bodies {
		operators = append(operators, w.sequence(body[before:len(body)-after]))
	}
	return strings.TrimSpace(w.sequence(first[:before]) + " (" + strings.Join(operators, " | ") + ") " + w.sequence(first[len(first)-after:]))
}

func (w *writer) sequence(body []grammar.Symbol) string {
	var words []string
	for _, x := range body {
		switch {
		case !x.IsTerminal():
			words = append(words, w.rules[x])
		case isEOF(w.g, x):
			words = append(words, atn.EOF)
		default:
			words = append(words, quote(w.text(x)))
		}
	}
	return strings.Join(words, " ")
}

// text gives what a terminal's literal holds.
func (w *writer) text(t grammar.Symbol) string { return cmp.Or(w.literal[w.g.Bare(t)], w.g.Bare(t)) }

func quote(text string) string {
	var literal strings.Builder
	for _, r := range text {
		if r == '\'' || r == '\\' {
			literal.WriteByte('\\')
		}
		if r < ' ' || r > '~' {
			// ANTLR 4.13 refuses \u{…} late in a literal.
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(&literal, `\u%04x`, unit)
			}
		} else {
			literal.WriteRune(r)
		}
	}
	return "'" + literal.String() + "'"
}

// writeWhiteSpace skips the white space with which no terminal starts, as the longer match would hide that terminal.
func (w *writer) writeWhiteSpace() {
	var set string
	for _, escaped := range []string{" ", `\t`, `\r`, `\n`} {
		space, _ := character(escaped)
		if !slices.ContainsFunc(w.g.Terminals(), func(t grammar.Symbol) bool { return symbols.First(w.text(t)) == space }) {
			set += escaped
		}
	}
	if set != "" {
		fmt.Fprintf(w, "\nWS : [%s]+ -> skip ;\n", set)
	}
}
