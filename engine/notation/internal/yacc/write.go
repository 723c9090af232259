package yacc

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"grepl/engine/grammar"
	"grepl/engine/notation/internal/export"
)

const reservedNames = "YYEOF YYerror YYUNDEF YYEMPTY YYACCEPT error"

// A writer writes a new file. It names each terminal when it first meets it.
type writer struct {
	g            *grammar.Grammar
	namer        export.Namer
	nonterminals []string
	terminals    map[string]string
	tokenLines   strings.Builder
}

// Write writes a grammar file that bison accepts.
func Write(g *grammar.Grammar) (string, error) {
	g, heads, err := export.Exportable(g, "bison")
	if err != nil {
		return "", err
	}
	w := &writer{g: g, namer: export.NewNamer(reservedNames), nonterminals: make([]string, g.NumNonterminals()), terminals: map[string]string{}}
	for _, a := range heads {
		w.nonterminals[a] = w.namer.Fresh(g.Bare(a))
	}
	if !g.IsLiteral(grammar.Recovery) {
		w.terminals[grammar.Recovery] = grammar.Recovery
	}
	var rest strings.Builder
	for _, level := range g.Levels() {
		rest.WriteString(levelLine(level, w.token) + "\n")
	}
	fmt.Fprintf(&rest, "%%start %s\n\n%%%%\n", w.nonterminals[g.Start()])
	for _, a := range heads {
		var alternatives []string
		for _, i := range g.RulesOf(a) {
			alternatives = append(alternatives, alternativeText(g.Rule(i), "%empty", w.symbol, w.token))
		}
		fmt.Fprintf(&rest, "\n%s\n", export.Group(w.nonterminals[a], alternatives))
	}
	file := w.tokenLines.String() + rest.String()
	if slices.ContainsFunc(slices.Collect(maps.Values(w.terminals)), clashesInC) {
		return tokenPrefix + file, nil
	}
	return file, nil
}

func (w *writer) symbol(x grammar.Symbol) string {
	switch {
	case !x.IsTerminal():
		return w.nonterminals[x]
	case w.g.IsEnd(x):
		return endToken
	}
	return w.token(w.g.Bare(x))
}

// token spells a terminal, and declares it if it is new and needs a name.
func (w *writer) token(name string) string {
	if w.terminals[name] == "" {
		w.terminals[name] = newToken(name, w.namer)
		if !isLiteral(w.terminals[name]) {
			w.tokenLines.WriteString("%token " + w.terminals[name] + alias(name, w.terminals[name]) + "\n")
		}
	}
	return w.terminals[name]
}

// alias gives the string by which bison's messages show a token that could not keep its name, or "".
func alias(name, identifier string) string {
	isUnprintable := func(r rune) bool { return !unicode.IsPrint(r) }
	if identifier == name || name == grammar.Recovery || strings.ContainsFunc(name, isUnprintable) {
		return ""
	}
	return " " + strconv.Quote(name)
}

// newToken spells a terminal as a character if bison allows that, and otherwise as an identifier.
func newToken(name string, namer export.Namer) string {
	if len(name) == 1 && name != "\x00" {
		return strconv.QuoteRuneToASCII(rune(name[0]))
	}
	return namer.Fresh(name)
}

// isLiteral reports whether a symbol starts with a quote.
func isLiteral(symbol string) bool {
	return strings.HasPrefix(symbol, "'") || strings.HasPrefix(symbol, `"`)
}

// alternativeText writes a body with its %prec.
func alternativeText(r grammar.Rule, empty string, symbol func(grammar.Symbol) string, token func(string) string) string {
	var words []string
	for _, x := range r.Body {
		words = append(words, symbol(x))
	}
	if words == nil {
		words = []string{empty}
	}
	if r.Prec != "" {
		words = append(words, "%prec", token(r.Prec))
	}
	return strings.Join(words, " ")
}

func levelLine(level grammar.Level, token func(string) string) string {
	return "%" + string(level.Assoc) + tokenList(level.Terminals, token)
}

// tokenList has a space before each token.
func tokenList(names []string, token func(string) string) string {
	list := ""
	for _, name := range names {
		list += " " + token(name)
	}
	return list
}

// tokenPrefix keeps the names of the tokens in the grammar, and changes those of their constants in C.
const tokenPrefix = "%define api.token.prefix {TOK_} /* in C, some of these names are taken */\n"

// takenInC are C's keywords, and what a parser or its usual headers declare.
const takenInC = " alignas alignof asm auto bool break case char const constexpr continue default defined do double else enum extern " +
	"false float for goto if inline int long nullptr register restrict return short signed sizeof static static_assert struct switch " +
	"thread_local true typedef typeof typeof_unqual union unsigned void volatile while " +
	"main malloc free exit abs div printf fprintf stdin stdout stderr linux unix i386 NULL EOF FILE EXIT_SUCCESS "

// clashesInC reports whether a token's name cannot be a constant in the parser that bison writes.
func clashesInC(name string) bool {
	return strings.Contains(takenInC, " "+name+" ") || strings.HasPrefix(strings.ToLower(name), "yy") || strings.HasSuffix(name, "_t")
}
