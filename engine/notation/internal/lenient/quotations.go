// Tokens in quotes.

package lenient

import (
	"slices"
	"strings"
	"unicode/utf8"

	"grepl/engine/extract/markup"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/source"
)

// opensQuotation reports whether the mark after a name is no prime, as in Expr'+'Term and jump'('.
func (t *tokeniser) opensQuotation(name, rest string) bool {
	inner, n := quotationAt(rest)
	if n == 0 || inner == "" || slices.ContainsFunc(t.primed, func(stem string) bool { return strings.HasSuffix(name, stem) }) {
		return false
	}
	isSigns := !strings.ContainsFunc(inner, func(r rune) bool { return r == ' ' || symbols.IsNameRune(r) })
	return isSigns || t.heads[name] && !symbols.IsShort(name) && !strings.Contains(inner, " ")
}

// quotedAt reads a quoted terminal.
func (t *tokeniser) quotedAt(text string) (string, int) {
	inner, n := quotationAt(text)
	if strings.HasPrefix(text, "«") && (t.d.printed || strings.Contains(inner, " ")) {
		return "", 0
	}
	if n == 0 || !strings.Contains(inner, `\`) {
		return inner, n
	}
	if len(inner) <= len(`\*\*`) && inner[0] == '\\' && len(inner) > 1 && strings.Contains(markup.Escapable, inner[1:2]) {
		t.d.Decide(escapeInQuotes, t.line, text[:n])
		return strings.ReplaceAll(inner, `\`, ""), n
	}
	return source.Unescape(inner), n
}

// quotationAt gives what is inside the quotation that starts a text. A backslash escapes, unless it is all there is.
func quotationAt(text string) (string, int) {
	open, size := utf8.DecodeRuneInString(text)
	var closers string
	switch open {
	case '\'', '"':
		closers = string(open)
	case '‘', '’', '`':
		closers = "’'‘`"
	case '«':
		closers = "»"
	case '“', '”', '„':
		closers = `”“"`
	default:
		return "", 0
	}
	rest := text[size:]
	if open == '“' {
		if inner, _, ok := strings.Cut(rest, "''"); ok && !strings.ContainsAny(inner, closers) {
			return inner, size + len(inner) + 2
		}
	}
	for _, alone := range []string{`\`, "'", `"`} {
		// Between curled quotes, a straight one closes nothing.
		if after, ok := strings.CutPrefix(rest, alone+"’"); ok && open == '‘' {
			return alone, len(text) - len(after)
		}
	}
	for _, alone := range []string{`\`, string(open)} {
		if after, ok := strings.CutPrefix(rest, alone+string(open)); ok && (after == "" || after[0] == ' ') {
			return alone, len(text) - len(after)
		}
	}
	for i := 0; i < len(rest); {
		r, n := utf8.DecodeRuneInString(rest[i:])
		if r == '\\' && endsInBackslash(rest[i+1:], open) {
			return rest[:i+1], size + i + 1 + size
		} else if r == '\\' {
			n++
		} else if strings.ContainsRune(closers, r) {
			return markup.WithoutFonts(rest[:i]), size + i + n
		}
		i += n
	}
	return "", 0
}

// endsInBackslash reports whether the quote after a backslash closes its literal, as in "/\" x "y".
// It does if it ends a word, and the next quote, if there is one, starts a word.
func endsInBackslash(text string, quote rune) bool {
	rest, isQuote := strings.CutPrefix(text, string(quote))
	if !isQuote || rest != "" && !strings.Contains(" \t|)]};,", rest[:1]) {
		return false
	}
	before, after, found := strings.Cut(rest, string(quote))
	return !found || strings.ContainsRune(" \t|([{", symbols.Last(before)) && after != "" && after[0] != ' '
}
