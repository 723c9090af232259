package formula

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"grepl/engine/grammar/symbols"
)

type kind uint8

const (
	sign   kind = iota // or a keyword
	letter             // or a digit
	quoted
	end
)

// A token is one sign, keyword, letter or digit. Its text is the usual spelling.
type token struct {
	kind  kind
	text  string
	at    int  // in bytes
	glued bool // to the token before
}

func (t token) isDigit() bool { return t.kind == letter && t.text[0] >= '0' && t.text[0] <= '9' }

// isName reports whether the token could be a variable.
func (t token) isName() bool { return t.kind == letter && unicode.IsLetter(firstRune(t.text)) }

func (t token) is(texts ...string) bool { return t.kind != quoted && slices.Contains(texts, t.text) }

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

// A scanner cuts text into tokens.
type scanner struct {
	text    string
	at      int
	tokens  []token
	spaced  bool
	isLaTeX bool     // so bare braces only group
	closers []string // what each open brace ends in
}

// markedLetters matches prose that sets some letters as mathematics, as in "strings with more $a$'s than $b$'s".
var markedLetters = regexp.MustCompile(`(?i)^[^$]*\b(strings|words)\b[^$]*(\s\$[^$\s]+\$[^$]*)+$`)

// dollarsMarkMaths reports whether each $ only opens or closes mathematics, and is no terminal.
func dollarsMarkMaths(text string, alphabet []string) bool {
	trimmed := strings.Trim(text, " \t\r\n.")
	isEnclosed := len(trimmed) > 1 && trimmed[0] == '$' && trimmed[len(trimmed)-1] == '$'
	return !slices.Contains(alphabet, "$") && (isEnclosed || markedLetters.MatchString(text))
}

func tokenise(text string, alphabet []string) []token {
	s := &scanner{text: text, spaced: true, isLaTeX: strings.Contains(text, `\{`) || strings.Contains(text, `\lbrace`)}
	inMaths := s.isLaTeX || dollarsMarkMaths(text, alphabet)
	for s.at < len(text) {
		rest := text[s.at:]
		switch r, size := utf8.DecodeRuneInString(rest); {
		case r == '`' && strings.Count(text, "`")%2 == 0 && !slices.Contains(alphabet, "`"): // Markdown's code
			s.skip(size)
		case unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || inMaths && (r == '$' || r == '~'):
			s.skip(size)
		case strings.ContainsRune(raised, r):
			s.script("^", raised, raisedFor)
		case strings.ContainsRune(lowered, r):
			s.script("_", lowered, loweredFor)
		case r == '{' || r == '}':
			s.brace(r)
		case strings.ContainsRune(`'"‘’“`, r):
			s.quote(r, size)
		case isPlainLetter(r):
			s.word()
		case r == '\\':
			s.command()
		default:
			s.other(r, size)
		}
	}
	return append(joinNames(s.tokens), token{kind: end, at: len(strings.TrimRightFunc(text, unicode.IsSpace))})
}

func isPlainLetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func (s *scanner) skip(size int) { s.at, s.spaced = s.at+size, true }

func (s *scanner) emit(k kind, text string, size int) {
	s.tokens = append(s.tokens, token{k, text, s.at, !s.spaced})
	s.at, s.spaced = s.at+size, false
}

func (s *scanner) last() token {
	if len(s.tokens) == 0 {
		return token{}
	}
	return s.tokens[len(s.tokens)-1]
}

// script reads raised or lowered characters as ^(…) or _(…).
func (s *scanner) script(mark, from, to string) {
	s.emit(sign, mark, 0)
	s.emit(sign, "(", 0)
	for _, r := range s.text[s.at:] {
		plain, ok := translate(string(r), from, to)
		if !ok {
			break
		}
		k := letter
		if strings.Contains("+-()", plain) {
			k = sign
		}
		s.emit(k, plain, utf8.RuneLen(r))
	}
	s.emit(sign, ")", 0)
}

func (s *scanner) brace(r rune) {
	switch {
	case r == '{' && (s.isLaTeX || s.last().is("^", "_", "complement")):
		s.open("(", ")")
	case r == '{':
		s.open("{", "}")
	case len(s.closers) == 0:
		s.emit(sign, "}", 1)
	default:
		closer := s.closers[len(s.closers)-1]
		s.closers = s.closers[:len(s.closers)-1]
		if closer == "" {
			s.at++
		} else {
			s.emit(sign, closer, 1)
		}
	}
}

func (s *scanner) open(opener, closer string) {
	s.closers = append(s.closers, closer)
	s.emit(sign, opener, 1)
}

// quote reads a quoted terminal, the 's of a plural, or a prime.
func (s *scanner) quote(r rune, size int) {
	rest := s.text[s.at+size:]
	closesMarkup := strings.HasSuffix(s.text[:s.at], "$") || strings.HasSuffix(s.text[:s.at], "`")
	if (r == '\'' || r == '’') && (!s.spaced || closesMarkup && strings.HasPrefix(rest, "s")) && s.last().kind == letter {
		if strings.HasPrefix(rest, "s") && !isPlainLetter(firstRune(rest[1:])) {
			s.emit(sign, "'s", size+1)
		} else {
			s.emit(sign, "′", size)
		}
		return
	}
	closer := map[rune]rune{'\'': '\'', '"': '"', '‘': '’', '’': '’', '“': '”'}[r]
	var name []rune
	for rest != "" && firstRune(rest) != closer {
		c, _, tail, err := strconv.UnquoteChar(rest, 0)
		if err != nil {
			fail(len(s.text)-len(rest), `this is no escape; write a backslash as \\`)
		}
		name, rest = append(name, c), tail
	}
	if rest == "" {
		fail(s.at, "this quotation is never closed")
	}
	size = len(s.text) - len(rest) + utf8.RuneLen(closer) - s.at
	if len(name) == 0 {
		s.emit(sign, "ε", size)
	} else {
		s.emit(quoted, string(name), size)
	}
}

// word reads a keyword, or else each letter by itself.
func (s *scanner) word() {
	rest := s.text[s.at:]
	word := rest[:len(rest)-len(strings.TrimLeftFunc(rest, isPlainLetter))]
	lower := strings.ToLower(word)
	switch {
	case strings.HasPrefix(rest, "s.t."):
		s.emit(sign, "where", len("s.t."))
	case symbols.ClearlyEmpty(word) || word == "lambda":
		s.emit(sign, "ε", len(word))
	case word == "Sigma":
		s.emit(sign, "Σ", len(word))
	case word == "U" && s.spaced && s.last().is("}", "*", ")") && strings.HasPrefix(strings.TrimLeft(rest[1:], ` \`), "{"):
		s.emit(sign, "∪", 1)
	case lower == "in":
		s.emit(sign, "∈", len(word))
	case isIn(keywords, lower):
		s.emit(sign, lower, len(word))
	default:
		for _, r := range word {
			s.emit(letter, string(r), 1)
		}
	}
}

// command reads one of LaTeX's.
func (s *scanner) command() {
	rest := s.text[s.at:]
	name := rest[:len(rest)-len(strings.TrimLeftFunc(rest[1:], isPlainLetter))]
	if name == `\` && len(rest) > 1 {
		name += string(firstRune(rest[1:]))
	}
	argument := strings.TrimLeft(rest[len(name):], " ")
	switch {
	case name == `\ ` && !s.isLaTeX && s.last().is("}", "*", ")"):
		s.emit(sign, "-", 1)
	case name == `\ ` || name == "\\\n" || isIn(spaces, name):
		s.skip(len(name))
	case name == `\{` || name == `\lbrace`:
		s.emit(sign, "{", len(name))
	case name == `\}` || name == `\rbrace`:
		s.emit(sign, "}", len(name))
	case name == `\$`:
		s.emit(letter, "$", len(name))
	case name == `\pmod` && strings.HasPrefix(argument, "{"):
		s.open("(", ")")
		s.emit(sign, "mod", len(rest)-len(argument))
	case name == `\pmod`:
		s.emit(sign, "mod", len(name))
	case isIn(fonts, name):
		s.at += len(rest) - len(argument)
		if strings.HasPrefix(argument, "{") {
			s.closers, s.at = append(s.closers, ""), s.at+1
		}
	case name == `\not` && (strings.HasPrefix(argument, "=") || strings.HasPrefix(argument, `\in`)):
		s.emit(sign, "not", len(name))
	case signs()[name] != "":
		s.emit(sign, signs()[name], len(name))
	default:
		fail(s.at, "grepl does not know the command %s", name)
	}
}

func (s *scanner) other(r rune, size int) {
	for length := 3; length > 0; length-- {
		if spelling := s.text[s.at:min(s.at+length, len(s.text))]; signs()[spelling] != "" {
			s.emit(sign, signs()[spelling], len(spelling))
			return
		}
	}
	plain := norm.NFKC.String(string(r)) // a PDF's italic 𝑎 is a
	switch {
	case symbols.ClearlyEmpty(string(r)) || symbols.ClearlyEmpty(plain):
		s.emit(sign, "ε", size)
	case unicode.IsLetter(r) || strings.Contains("0123456789$@", plain):
		s.emit(letter, plain, size)
	case r == '\u0338' && s.last().is("=", "∈"): // a stroke through the sign before
		s.tokens[len(s.tokens)-1].text = map[string]string{"=": "≠", "∈": "∉"}[s.last().text]
		s.at += size
	default:
		s.emit(sign, string(r), size)
	}
}

// joinNames makes one token of "not in" and its like, and of a name with its index or prime: w_1 is w₁.
// It leaves the n_1 of n_1(w), which counts.
func joinNames(tokens []token) []token {
	var joined []token
	for i := 0; i < len(tokens); i++ {
		t, rest := tokens[i], slices.Concat(tokens[i+1:min(i+6, len(tokens))], make([]token, 5))
		index, size := rest[1], 2
		if rest[1].is("(") && rest[3].is(")") {
			index, size = rest[2], 4
		}
		switch {
		case t.is("not") && rest[0].is("=", "∈"):
			t.text, i = map[string]string{"=": "≠", "∈": "∉"}[rest[0].text], i+1
		case t.isName() && rest[0].is("′"):
			t.text, i = t.text+"′", i+1
		case (t.isName() || t.is("ℕ")) && rest[0].is("_") && index.isDigit() && !(t.is("n", "N") && rest[size].is("(")):
			low, _ := translate(index.text, loweredFor, lowered)
			t.text, i = t.text+low, i+size
		}
		joined = append(joined, t)
	}
	return joined
}
