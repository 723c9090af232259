package parse

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"grepl/engine/grammar"
	"grepl/engine/grammar/atn"
	"grepl/engine/grammar/symbols"
)

// A Lexer cuts text by longest match. On a tie a terminal's own name wins, then
// a pattern, then the classes of identifiers and numbers. For ANTLR's lexers, see antlr.go.
type Lexer struct {
	g        *grammar.Grammar
	literals [256][]literal // by first byte, longest first
	aliases  map[string]grammar.Symbol
	patterns []pattern
	// The terminals that stand for classes, or Unknown.
	identifier, integer, number grammar.Symbol
	eof                         grammar.Symbol // a token for the end of the input that is not the end marker, or Unknown
	antlr                       *antlrLexer    // nil unless the grammar came with one
	ctx                         context.Context
}

type literal struct {
	text   string
	symbol grammar.Symbol
}

type pattern struct {
	*regexp.Regexp
	symbol grammar.Symbol
}

// CheckPattern reports what is wrong with a regular expression, if anything.
func CheckPattern(p grammar.Pattern) error {
	if _, err := regexp.Compile(p.Text); err != nil {
		return fmt.Errorf("the pattern for %s is no regular expression: %s", p.Terminal, strings.TrimPrefix(err.Error(), "error parsing regexp: "))
	}
	return nil
}

// NewLexer passes over any pattern that CheckPattern would refuse.
func NewLexer(g *grammar.Grammar) *Lexer {
	l := &Lexer{g: g, aliases: map[string]grammar.Symbol{}, antlr: newANTLRLexer(g), ctx: context.Background()}
	for _, t := range g.Terminals() {
		l.addLiteral(g.Bare(t), t)
	}
	described := map[grammar.Symbol]bool{}
	for _, p := range g.Patterns() {
		t, ok := g.LookupTerminal(p.Terminal)
		if ok && l.addPattern(p, t) {
			described[t] = true
		}
	}
	for _, t := range g.Terminals() {
		if !described[t] {
			l.addWhatNameSuggests(t)
		}
	}
	l.dropNeedlessClasses()
	for _, list := range l.literals {
		slices.SortStableFunc(list, longestFirst)
	}
	return l
}

func longestFirst(a, b literal) int { return len(b.text) - len(a.text) }

// addLiteral lets a text stand for a terminal, unless it stands for another already.
func (l *Lexer) addLiteral(text string, t grammar.Symbol) {
	if _, taken := l.aliases[text]; taken || text == "" {
		return
	}
	l.aliases[text] = t
	if !l.antlr.makes(t) {
		l.literals[text[0]] = append(l.literals[text[0]], literal{text, t})
	}
}

// addPattern reports whether the pattern says all that its terminal matches. A mere alias does not.
func (l *Lexer) addPattern(p grammar.Pattern, t grammar.Symbol) bool {
	if p.IsEnd && t != l.g.End() {
		l.eof = t
	}
	if p.Literal {
		l.addLiteral(p.Text, t)
		return p.Token != nil || p.Text == p.Terminal
	}
	if p.Token != nil {
		return true // ANTLR's lexer matches it
	}
	re, err := regexp.Compile(`^(?:` + p.Text + `)`)
	if err != nil {
		return false
	}
	isLazy := strings.Contains(p.Text, "*?") || strings.Contains(p.Text, "+?")
	if !isLazy {
		re.Longest()
	}
	l.patterns = append(l.patterns, pattern{re, t})
	return true
}

// Until gives a Lexer that stops searching for the end of an input once the context is done.
func (l *Lexer) Until(ctx context.Context) *Lexer {
	bound := *l
	bound.ctx = ctx
	return &bound
}

// Text cuts text into tokens. Spaces between them are optional.
func (l *Lexer) Text(text string) Input {
	text = norm.NFC.String(text)
	in := Input{text: text, Tokens: make([]Token, 0, min(len(text)-strings.Count(text, " ")+1, 1<<20))}
	if l.isEmptyWord(strings.TrimSpace(text)) {
		text = ""
	}
	match := l.match
	if l.antlr != nil {
		matcher := l.antlr.matchers.Get().(*atn.Matcher)
		defer l.antlr.matchers.Put(matcher)
		match = func(text string) (grammar.Symbol, int) { return l.matchANTLR(matcher, text) }
	}
	for at := 0; at < len(text); {
		t, n := match(text[at:])
		if t == skipped {
			at += n
			continue
		}
		if n == 0 {
			r, size := utf8.DecodeRuneInString(text[at:])
			n = size
			if unicode.IsSpace(r) {
				at += size
				continue
			}
		}
		in.Tokens = append(in.Tokens, Token{text[at : at+n], t, int32(at)})
		at += n
	}
	return l.closed(in)
}

// isEmptyWord reports whether a whole input is a sign for ε, and no terminal's name.
func (l *Lexer) isEmptyWord(text string) bool {
	_, isTerminal := l.aliases[text]
	isSign := slices.Contains(symbols.UsuallyEmpty, text) || slices.Contains(symbols.EmptySigns, text) && symbols.NotASCII(text)
	return isSign && !isTerminal
}

// match gives the terminal with the longest match at the start of a text, and that length.
func (l *Lexer) match(text string) (t grammar.Symbol, n int) {
	for _, lit := range l.literals[text[0]] {
		if strings.HasPrefix(text, lit.text) {
			t, n = lit.symbol, len(lit.text)
			break
		}
	}
	offer := func(other grammar.Symbol, length int) {
		if other != Unknown && length > n {
			t, n = other, length
		}
	}
	for _, p := range l.patterns {
		offer(p.symbol, len(p.FindString(text)))
	}
	endOfRun := func(from int, pass func(rune) bool) int {
		return len(text) - len(strings.TrimLeftFunc(text[from:], pass))
	}
	isDigit := func(r rune) bool { return '0' <= r && r <= '9' }
	r := symbols.First(text)
	if isDigit(r) && cmp.Or(l.integer, l.number) != Unknown {
		end := endOfRun(0, isDigit)
		offer(l.integer, end)
		if end+1 < len(text) && text[end] == '.' && isDigit(rune(text[end+1])) {
			end = endOfRun(end+1, isDigit)
		}
		offer(l.number, end)
	} else if l.identifier != Unknown && (unicode.IsLetter(r) || r == '_') {
		offer(l.identifier, endOfRun(0, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }))
	}
	return t, n
}

// List takes each string for one terminal: its name, or a literal that stands for it.
func (l *Lexer) List(names []string) Input {
	in := Input{Tokens: make([]Token, len(names))}
	for i, name := range names {
		t, ok := l.g.Lookup(name)
		if !ok || !t.IsTerminal() {
			t = l.aliases[name]
		}
		if escaped, err := strconv.Unquote(`"` + name + `"`); t == Unknown && err == nil {
			t = l.aliases[escaped]
		}
		in.Tokens[i] = Token{name, t, -1}
	}
	return l.closed(in)
}

// closed adds the grammar's own end marker to an input that leaves it off.
func (l *Lexer) closed(in Input) Input {
	if n := len(in.Tokens); l.g.OwnsEnd() && (n == 0 || in.Tokens[n-1].Symbol != l.g.End()) {
		in.Tokens = append(in.Tokens, Token{grammar.EndMarker, l.g.End(), -1})
	} else if l.eof != Unknown {
		return l.withEOFs(in)
	}
	return in
}
