package lenient

import (
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
)

// awaitsMore reports whether the last rule stopped at a bar or an arrow.
func (l *layout) awaitsMore() bool {
	return l.adjoins && lastOf(l.last().body).isBar()
}

// endsInBar reports whether the last rule stopped at a bar, so that even a sign at the start of the next line is a symbol.
func (l *layout) endsInBar() bool {
	if !l.awaitsMore() || len(l.last().body) == 0 {
		return false
	}
	return !l.last().body[len(l.last().body)-1].notation
}

// isUnfinished reports whether the last rule lacks the mark that ends the others, or a closing bracket.
func (l *layout) isUnfinished() bool {
	body := l.last().body
	if l.closer != "" {
		return !lastOf(body).is(l.closer)
	}
	last := body[max(len(body)-longestBracket, 0):]
	return count(last, token.isOpener) > count(last, token.isCloser) && !symbols.IsShort(l.last().name)
}

// longestBracket is how many tokens back an open bracket is looked for.
const longestBracket = 200

// continues decides whether a line with no arrow and no leading bar goes on with the rule above it.
func (l *layout) continues(tokens []token) bool {
	if len(l.rules) == 0 || !l.adjoins && !l.afterSpace || l.isSentence(tokens) {
		return false
	}
	r := l.last()
	indented, stopsShort := tokens[0].Column > r.Column, lastOf(r.body).isBar()
	isSymbols := l.isSymbols(tokens) && !symbols.IsShort(r.name)
	switch {
	case !indented && !stopsShort && slices.ContainsFunc(tokens, func(t token) bool { return t.arrow == l.family && l.family.IsStrong() }):
		return false
	case !l.adjoins && !(isSymbols && (indented || stopsShort || l.isUnfinished()) || indented && len(r.body) == 0):
		return false
	case stopsShort:
	case l.stacks && (indented || r.stacked && isSymbols):
		l.d.Decide(stackedLines, tokens[0].Line, "")
		r.body = append(r.body, impliedBar)
	case l.isUnfinished() && (indented || isSymbols):
	case indented && (tokens[0].isOpener() && tokens[0].text != "(" || tokens[0].isCloser()):
	case indented || isSymbols:
		l.d.Decide(continuedLine, tokens[0].Line, "")
	default:
		return false
	}
	return true
}

// isSymbols reports whether a line has a symbol that the rules have too, and little else.
func (l *layout) isSymbols(tokens []token) bool {
	known, unknown := 0, 0
	for i, t := range tokens {
		inCompound := at(tokens, i+1).is("-") && at(tokens, i+1).gap == 0 || at(tokens, i-1).is("-") && t.gap == 0
		switch {
		case t.isEnclosed(), l.lineHeads[t.text],
			t.kind == word && inCompound && l.uses()[t.text] > 1,
			t.kind == word && strings.ContainsAny(t.text, "_'") && len(tokens) <= phrase:
			known++
		case t.kind == word && l.uses()[t.text] <= 1 && !symbols.IsKeyword(t.text):
			unknown++
		}
	}
	isTitle := tokens[len(tokens)-1].is(":") || tokens[0].is("#", "=", "-", "*") && known < 2 || len(tokens) == 1 && l.headsLater(tokens[0])
	onlyStop := len(tokens) == 1 && tokens[0].is(".", ";")
	return (known > unknown || onlyStop) && !isTitle
}

// headsLater reports whether a name alone on its line is likelier the title of the rule that follows.
func (l *layout) headsLater(t token) bool { return l.nextHead[t.Line] == t.text }

// isSentence reports whether a line has several words that the grammar does not use.
func (l *layout) isSentence(tokens []token) bool {
	unknown := 0
	for _, t := range tokens {
		if t.isBar() || t.isEnclosed() {
			return false
		}
		if l.isUnknownWord(t) && l.uses()[t.text] <= 1 && !symbols.IsKeyword(t.text) {
			unknown++
		}
	}
	switch {
	case unknown > phrase:
		return true
	case unknown == phrase:
		return symbols.IsShort(l.last().name) // a grammar of single letters has few words
	}
	return unknown == 1 && tokens[len(tokens)-1].is(":")
}

// seeLines finds the habits of the text's lines: the mark that ends its rules, and whether
// it gives each alternative a line, having no other way to give a choice.
func (l *layout) seeLines(lines [][]token) {
	const rare = 8 // a bar in one rule of so many is a terminal
	rules, withBar, endings := 0, 0, map[string]int{}
	var above token
	for _, tokens := range lines {
		if len(tokens) == 0 {
			continue
		}
		if h, ok := l.start(tokens); ok {
			l.nextHead[above.Line] = h.name
			rules++
			if above.is(";", ".") {
				endings[above.text]++
			}
		}
		if slices.ContainsFunc(tokens, token.isBar) || tokens[0].arrow == l.family {
			withBar++
		}
		above = tokens[len(tokens)-1]
	}
	for mark, n := range endings {
		if n > 1 && 4*n >= 3*(rules-1) || n == 1 && rules == 2 && above.is(mark) {
			l.closer = mark
		}
	}
	l.stacks = withBar*rare < rules && rules <= len(l.lineHeads) && l.closer == ""
}
