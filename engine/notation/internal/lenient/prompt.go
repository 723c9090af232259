package lenient

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/extract/decode"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/draft"
)

// StartsRule reports whether a line opens a grammar rule or directive, as a prompt
// needs to know. With = it must look like nothing else.
func StartsRule(text string) bool {
	d := &reading{Draft: &draft.Draft{}}
	lines, _ := normalise(strings.Split(decode.Tidy(text), "\n"), d)
	cutter := &tokeniser{spelling: spellingOf(lines, d), d: d}
	for _, l := range lines {
		tokens := [][]token{cutter.cut(l)}
		mendArrows(tokens, d)
		line := tokens[0]
		h, ok := lineHead(line, symbols.Arrow.IsStrong)
		if ok && leadOf(line, h) != prose || directiveAt(strings.TrimSpace(l.Text)) != "" {
			return true
		}
		h, ok = leadingHead(line, weakArrow)
		if ok && h.arrow+1 < len(line) {
			isSurelyRule := line[h.arrow].arrow == symbols.Colon || h.angled || lastOf(line).is(";", ".")
			looksLikeCode := slices.ContainsFunc(line, func(t token) bool { return t.is(".", "[") })
			return isSurelyRule || unicode.IsUpper(symbols.First(h.name)) && !looksLikeCode
		}
	}
	return strings.Contains(text, `\begin{`) || strings.TrimSpace(text) == "$$"
}
