package extract

// Formulas within a line of Markdown or HTML, where $ may as well be the end marker.

import (
	"strings"

	"grepl/engine/grammar/symbols"
)

// paragraphEnd bounds the search for the end of a formula.
func (in *inline) paragraphEnd(at int) int {
	const longest = 4000
	ahead := in.source[at:min(len(in.source), at+longest)]
	if n := strings.Index(ahead, "\n\n"); n >= 0 {
		return at + n
	}
	return at + len(ahead)
}

// isFormula tells \(S \to a\) from brackets that were only escaped.
func isFormula(text string) bool {
	hasCommand := strings.Contains(text, `\`) && !strings.Contains(text, `\(`)
	isOneSymbol := len(text) <= 2 && text == strings.ToUpper(text) && text != "E"
	return strings.ContainsAny(text, "=→>") || hasCommand || isOneSymbol
}

func (in *inline) formula(text string, displayed bool) {
	if displayed {
		in.block(Display)
	}
	readFormula(in.page, text)
	if displayed {
		in.block(Prose)
	}
}

// dollars reads a formula between dollar signs.
func (in *inline) dollars(at int) int {
	if n := in.enclosed(at, "$$", "$$", len(in.source)); n > 0 && !isEndMarker(in.source, at, 2) {
		text := in.source[at+2 : at+n-2]
		in.formula(text, strings.Contains(text, "\n") || strings.Contains(text, `\\`))
		return n
	}
	if isEndMarker(in.source, at, 1) {
		return 0
	}
	to := in.paragraphEnd(at)
	end := at + 1
	isEscaped := func(i int) bool { return in.source[i-1] == '\\' && in.source[i-2] != '\\' }
	isInSet := func(i int) bool { return isEndMarker(in.source, i, 1) && openSet(in.source[at:i]) }
	for end < to && (in.source[end] != '$' || isEscaped(end) || isInSet(end)) {
		end++
	}
	if end >= to || end == at+1 {
		return 0
	}
	text := in.source[at+1 : end]
	hugs := text == strings.TrimSpace(text) && !isLatin(symbols.Last(in.source[:at])) && !strings.Contains(text, "\n")
	wholeLine := end+1 == in.lineEnd && (at == 0 || in.source[at-1] == '\n') && !strings.Contains(text, "  ")
	if !hugs && !wholeLine && !holdsCommand(text) {
		return 0
	}
	readFormula(in.page, strings.Trim(text, "`"))
	return end + 1 - at
}

// isEndMarker reports whether the dollars at an offset stand as the member of a set, as in {a, $}.
func isEndMarker(text string, at, length int) bool {
	const near = 4
	before := symbols.Last(strings.TrimRight(text[max(at-near, 0):at], ` '"`))
	after := symbols.First(strings.TrimLeft(text[at+length:min(len(text), at+length+near)], ` '"\`))
	return strings.ContainsRune("{,，", before) && strings.ContainsRune("},，]", after)
}

// openSet reports whether a formula so far ends inside the braces of a set.
func openSet(text string) bool {
	const near = 200
	text = text[max(len(text)-near, 0):]
	return strings.LastIndex(text, "{") > strings.LastIndex(text, "}") && !strings.HasSuffix(text, `\{`) && !strings.HasSuffix(text, ",") ||
		strings.LastIndex(text, `\{`) > strings.LastIndex(text, `\}`)
}

// holdsFormula reports whether a line of code was meant for a renderer of formulas all the same.
func holdsFormula(line string) bool { return strings.Count(line, "$") >= 2 && holdsCommand(line) }
