package lenient

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/extract/markup"
	"grepl/engine/grammar/symbols"
	"grepl/engine/limit"
	"grepl/engine/notation/internal/classes"
	"grepl/engine/notation/internal/source"
)

// A tokeniser cuts lines into tokens. Plain text and every kind of EBNF share it.
type tokeniser struct {
	spelling
	d       *reading
	comment comment // the block comment that is open
	fonts   uint8
	line    int32
}

// Generous rates, by which a text is known to be too large before it is read.
const (
	bytesPerSymbol  = 32
	tokensPerSymbol = 3
)

func tokenise(lines []markup.Line, d *reading) ([][]token, error) {
	t := &tokeniser{spelling: spellingOf(lines, d), d: d}
	tokens := make([][]token, len(lines))
	var opened source.Place
	size := 0
	for i, l := range lines {
		if t.comment.depth == 0 {
			opened = source.Place{Line: l.Number, Column: 1}
		}
		// Before cutting, as a token takes far more room than its text.
		size += len(l.Text) / bytesPerSymbol
		if size > limit.GrammarSize.Max || len(l.Text) > 4*limit.GrammarSize.Max {
			return nil, limit.GrammarSize.Err()
		}
		if d.brackets == EBNFBrackets || d.brackets == GuessBrackets && strings.ContainsAny(l.Text, `'"`) {
			if err := checkDepth(l); err != nil {
				return nil, err
			}
		}
		tokens[i] = t.cut(l)
		size += len(tokens[i]) / tokensPerSymbol
		if size > limit.GrammarSize.Max {
			return nil, limit.GrammarSize.Err()
		}
	}
	if t.comment.depth > 0 {
		return nil, opened.Errorf("this comment is never closed; end it with %s", t.comment.close)
	}
	return settleFonts(tokens), nil
}

// checkDepth refuses brackets that are nested too deep, before they take any room.
func checkDepth(l markup.Line) error {
	depth := 0
	for i := range len(l.Text) {
		isQuoted := i > 0 && i+1 < len(l.Text) && l.Text[i-1] == l.Text[i+1] && (l.Text[i-1] == '\'' || l.Text[i-1] == '"')
		switch c := l.Text[i]; {
		case isQuoted:
		case c == ')' || c == ']' || c == '}':
			depth = max(depth-1, 0)
		case c == '(' || c == '[' || c == '{':
			depth++
		}
		if depth > limit.Nesting.Max {
			return source.Place{Line: l.Number, Column: l.Column(utf8.RuneCountInString(l.Text[:i]))}.Errorf("%v", limit.Nesting.Err())
		}
	}
	return nil
}

func (t *tokeniser) cut(l markup.Line) []token {
	const tabWidth = 4
	tokens := make([]token, 0, strings.Count(l.Text, " ")+1)
	t.line, t.fonts = l.Number, 0
	gap, column := int32(1), 0
	for text := l.Text; text != ""; {
		r, n := utf8.DecodeRuneInString(text)
		skipped := t.commentAt(text, gap > 0, len(tokens) == 0)
		switch {
		case skipped > 0:
			n, gap = skipped, gap+1
		case markup.IsFont(r):
			t.fonts ^= 1 << (markup.Font(r) - markup.Bold)
		case r == '\t':
			gap += tabWidth
		case unicode.IsSpace(r) || unicode.IsControl(r):
			gap++
		default:
			next := token{kind: sign, gap: gap, fonts: t.fonts, Place: source.Place{Line: l.Number, Column: l.Column(column)}}
			n, gap = t.tokenAt(text, tokens, &next), 0
			tokens = append(tokens, next)
		}
		column, text = column+utf8.RuneCountInString(text[:n]), text[n:]
	}
	return tokens
}

// tokenAt reads the token that starts a text, after those before it on its line, and gives its length.
func (t *tokeniser) tokenAt(text string, before []token, next *token) (n int) {
	r, size := utf8.DecodeRuneInString(text)
	if sign, ok := symbols.LoneAccents[r]; ok {
		next.kind, next.text = plain, sign
		return size
	}
	if symbols.IsNameRune(r) {
		next.kind = word
		next.text, n = t.wordAt(text)
		return n
	}
	touchesName := next.gap == 0 && lastOf(before).kind == word
	switch r {
	case '[':
		next.kind = class
		next.text, n = t.classAt(text, len(before) == 0)
	case '<', '⟨':
		next.kind, next.text, n = t.angledAt(text, touchesName)
	case '#':
		next.kind = quoted
		next.text, n = characterCodeAt(text)
	default:
		next.kind = quoted
		next.text, n = t.quotedAt(text)
	}
	if n > 0 {
		return n
	}
	n, next.arrow = symbols.ArrowAt(text)
	if strings.HasPrefix(text, ":== ") && len(before) == 1 {
		t.d.Decide(oddArrow, t.line, ":==")
		n = len(":==")
	}
	if strings.HasPrefix(text, "::==") && t.endsInEquals(text[n:]) {
		t.d.Decide(arrowThenEquals, t.line, "::==")
		n--
	}
	next.kind, next.text = sign, text[:max(n, size)]
	if strings.Contains(next.text, " ") {
		t.d.Decide(oddArrow, t.line, next.text)
	}
	return len(next.text)
}

// endsInEquals reports whether a ::== is an arrow and a terminal, by the text after it.
func (t *tokeniser) endsInEquals(rest string) bool {
	return t.shortArrows && (!strings.HasPrefix(rest, " ") || strings.HasPrefix(strings.TrimSpace(rest), "|")) || strings.HasPrefix(rest, "|")
}

func (t *tokeniser) wordAt(text string) (string, int) {
	n, odd := 0, false // odd is set by a prime that is not written '
	for n < len(text) {
		r, size := utf8.DecodeRuneInString(text[n:])
		if symbols.IsPrime(r) {
			if t.opensQuotation(text[:n], text[n:]) {
				break
			}
			odd = odd || r != '\''
		} else if r == '”' && n > 0 || r == '"' && !strings.Contains(text[n+1:], `"`) && unicode.IsUpper(symbols.Last(text[:n])) {
			odd = true
		} else if !symbols.IsNameRune(r) {
			break
		}
		n += size
	}
	if odd {
		return strings.NewReplacer("’", "'", "‘", "'", "`", "'", "”", "''", `"`, "''").Replace(text[:n]), n
	}
	return text[:n], n
}

// characterCodeAt reads the W3C's #x20.
func characterCodeAt(text string) (string, int) {
	digits, ok := strings.CutPrefix(text, "#x")
	rest := strings.TrimLeftFunc(digits, symbols.IsNameRune)
	code, err := strconv.ParseUint(digits[:len(digits)-len(rest)], 16, 21)
	if !ok || err != nil || !utf8.ValidRune(rune(code)) {
		return "", 0
	}
	return string(rune(code)), len(text) - len(rest)
}

// classAt reads a class of characters. The same brackets may hold an option, an index or a rule's number.
func (t *tokeniser) classAt(text string, startsLine bool) (string, int) {
	inner, ok := classes.At(text)
	if !ok || t.d.brackets == TerminalBrackets || t.d.isTerminal("[") || startsLine && symbols.HasRuleArrow(text) {
		return "", 0
	}
	whole := "[" + inner + "]"
	isRepeated := strings.ContainsAny(text[len(whole):min(len(whole)+1, len(text))], "*+?")
	_, parses := classes.Parse(inner)
	isSigns := parses && !strings.ContainsFunc(inner, unicode.IsLetter) && len(inner) > 1 && strings.Count(inner, "'")+strings.Count(inner, `"`) < 2
	switch {
	case t.classes && (classes.IsPlainly(inner) || classes.IsPerhaps(inner) || t.isLetters(inner) && (isRepeated || t.w3c)):
	case t.w3c && (isSigns && !strings.Contains(inner, " ") || t.isLetters(inner) && isRepeated):
	case inner == " " && isRepeated, parses && strings.HasPrefix(inner, "#x") && !strings.Contains(inner, " "):
	default:
		return "", 0
	}
	return whole, len(whole)
}

// isLetters tells the letters of a class, such as [aeiou] and [nrt], from a name such as [id] or [ArgumentList].
func (t *tokeniser) isLetters(inner string) bool {
	_, parses := classes.Parse(inner)
	if !parses || len(inner) < 2 || t.heads[inner] || symbols.IsKeyword(inner) {
		return false
	}
	if strings.ContainsAny(inner, " <|,") || classes.HasQuotation(inner) {
		return false
	}
	words := strings.FieldsFunc(strings.ToLower(inner), func(r rune) bool { return r == '_' || r == '-' })
	return !slices.ContainsFunc(words, func(w string) bool { return symbols.SoundsLikeWord(w) && strings.Trim(w, "aeiouy") != "" })
}
