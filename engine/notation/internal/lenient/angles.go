// Tokens in angle brackets.

package lenient

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/extract/markup"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/source"
)

// angledAt reads <a name>, or a terminal in a text that writes <(> for one. In list<T> the brackets are signs.
func (t *tokeniser) angledAt(text string, touchesName bool) (tokenKind, string, int) {
	if t.angledSigns {
		if inner, n := angledSignAt(text); n > 0 {
			return quoted, inner, n
		}
	}
	name, n := angledNameAt(text, true)
	if !t.loose && !t.angledHeads[name] {
		name, n = angledNameAt(text, false)
	}
	if t.angles || t.tokenNames && !touchesName && (symbols.IsNameRune(symbols.First(name)) || strings.HasPrefix(name, "/")) {
		return angled, name, n
	}
	return sign, "", 0
}

// angledNameAt reads <a name>. In a < b > c the spaces say that it is none, unless the text is loose with them.
func angledNameAt(text string, loose bool) (string, int) {
	const longest = 400
	open, size := utf8.DecodeRuneInString(text)
	end := strings.IndexAny(text[size:min(len(text), longest)], "<>|⟨⟩")
	if end <= 0 || !strings.ContainsRune(">⟩", symbols.First(text[size+end:])) {
		return "", 0
	}
	inner := markup.WithoutFonts(text[size : size+end])
	if strings.HasSuffix(inner, " =") || strings.HasSuffix(inner, " -") {
		return "", 0 // the > is the tip of an arrow
	}
	name := strings.TrimSpace(inner)
	inWords := func(r rune) bool { return unicode.IsLetter(r) || strings.ContainsRune(" -_", r) }
	isLongName := len(name) > len("abc") && strings.HasPrefix(inner, name) && strings.TrimFunc(name, inWords) == ""
	if name == "" || name != inner && !((loose || open == '⟨' || isLongName) && symbols.IsNameRune(symbols.First(name))) {
		return "", 0
	}
	return source.Unescape(strings.Join(strings.Fields(name), " ")), size + end + utf8.RuneLen(symbols.First(text[size+end:]))
}

// angledSignAt reads <;>, <||> or <>=>.
func angledSignAt(text string) (string, int) {
	const longest = len("<>>>=>")
	if spaced, ok := strings.CutPrefix(text, "< "); ok {
		inner, _, _ := strings.Cut(spaced, " ")
		isSign := inner != "" && inner != "|" && len(inner) <= longest && !strings.ContainsFunc(inner, symbols.IsNameRune)
		if !isSign || !strings.HasPrefix(spaced[len(inner):], " >") {
			return "", 0
		}
		return inner, len("<  >") + len(inner)
	}
	for n := len("<;>"); n <= min(len(text), longest) && text[0] == '<'; n++ {
		inner, after := text[1:n-1], symbols.First(text[n:])
		if strings.ContainsFunc(inner, func(r rune) bool { return r == ' ' || symbols.IsNameRune(r) }) {
			break
		}
		if text[n-1] == '>' && (n == len(text) || strings.ContainsRune(" \t|)]}<", after)) {
			return inner, n
		}
	}
	return "", 0
}
