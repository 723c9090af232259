// What follows a body on its line: a comment, a label, a rule's number or a constraint.

package lenient

import (
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/source"
)

// dropTrailers cuts comments and rule numbers from the ends of lines.
func (l *layout) dropTrailers(lines [][]token) {
	l.labelled = l.hasLabels(lines)
	l.quotes = !l.d.printed && count(slices.Concat(lines...), token.isQuoted) > 2*phrase
	var numbered []int
	ruleLines := 0
	for i, tokens := range lines {
		from := 1
		if h, ok := l.start(tokens); ok {
			from = h.arrow + 1
			ruleLines++
		}
		if len(tokens) > 0 && l.startsConstraint(tokens) {
			tokens = nil
		}
		for at := from; at < len(tokens); at++ {
			if tokens[at].kind == sign && (l.startsComment(tokens, at) || l.startsConstraint(tokens[at:])) {
				tokens = tokens[:at]
			}
		}
		lines[i] = tokens
		if len(tokens) > from && (from > 1 || tokens[0].isBar()) {
			l.doubtColumn(tokens[from:])
		}
		if n := len(tokens) - ruleNumberTokens; n >= from && isRuleNumber(tokens[n:]) {
			numbered = append(numbered, i)
		}
	}
	everyRule := len(numbered) >= ruleLines
	for _, i := range numbered {
		n := len(lines[i]) - ruleNumberTokens
		wholeBody := lines[i][n-1].opensAlternative()
		if lines[i][n].setApart() || everyRule && (len(numbered) > 1 || !wholeBody) {
			lines[i] = lines[i][:n]
		}
	}
}

// doubtColumn points out words that stand far to the right of a body, as a description would.
// They are kept, since the symbols of a body may be set in columns too.
func (l *layout) doubtColumn(body []token) {
	const wide = 3 // spaces
	for at := len(body) - 1; at > 0 && at >= len(body)-longestRemark; at-- {
		t := body[at]
		if t.isBar() || t.isEnclosed() || t.arrow.IsStrong() {
			return
		}
		isHyphenated := at+1 < len(body) && body[at+1].is("-")
		isLoneWord := l.isUnknownWord(t) && !symbols.IsKeyword(t.text) && !isHyphenated
		isDescription := isLoneWord || t.text == "variable" || t.text == "constant"
		if t.gap >= wide && isDescription && !body[at-1].opensAlternative() && !l.d.isTerminal(t.text) {
			l.d.Decide(wordsAsSymbols, t.Line, excerpt(body[at:]))
			return
		}
	}
}

// isLabel reports whether the tokens are only words, set tight in round brackets after a space.
func isLabel(tokens []token) bool {
	last := len(tokens) - 1
	if last < 2 || last >= longestRemark || !tokens[0].is("(") || !tokens[last].is(")") {
		return false
	}
	if tokens[0].gap == 0 || tokens[1].gap > 0 || tokens[last].gap > 0 {
		return false
	}
	return areWords(tokens[1:last])
}

// hasLabels reports whether more than one line ends with a word of its own in brackets, as in R -> R R (sequence).
func (l *layout) hasLabels(lines [][]token) bool {
	labels := map[string]bool{}
	for _, tokens := range lines {
		for at := max(len(tokens)-longestRemark, 1); at < len(tokens); at++ {
			if isLabel(tokens[at:]) && !tokens[at-1].opensAlternative() && l.isUnknownWord(tokens[at+1]) {
				labels[tokens[at+1].text] = true
			}
		}
	}
	return len(labels) > 1
}

// ruleNumberTokens counts the number and its two brackets.
const ruleNumberTokens = 3

// isRuleNumber reports whether the tokens are (1), [2] or (R3), after a space.
func isRuleNumber(tokens []token) bool {
	opener, number, closer := tokens[0], tokens[1], tokens[2]
	if !opener.is("(", "[") || !closer.is(")", "]") || opener.gap == 0 || number.gap > 0 || closer.gap > 0 {
		return false
	}
	digits := strings.TrimLeft(number.text, "RrPp")
	return digits != "" && strings.Trim(digits, "0123456789") == ""
}

// startsComment tells a trailing comment from the terminals //, #, -- and %.
func (l *layout) startsComment(tokens []token, at int) bool {
	t, n := tokens[at], commentMark(tokens[at:])
	bracketsEndLine := t.is("(") && lastOf(tokens).is(")") && len(tokens)-at < longestRemark
	if bracketsEndLine && (t.setApart() || l.labelled && isLabel(tokens[at:])) {
		n = 1
	}
	rest := tokens[min(at+n, len(tokens)):]
	if n == 0 || t.gap == 0 && !t.is("/") || len(rest) == 0 || rest[0].isBar() {
		return false
	}
	rest = rest[:min(len(rest), commentSample)]
	unknown, hasBar := l.unknownWordsBeforeBar(rest)
	previous, next := tokens[at-1], rest[0]
	switch {
	case t.is("#") && next.is("!") && next.gap == 0 && len(rest) > 1 && !l.d.printed: // a script's private comment
		return true
	case l.quotes && t.is("/", "#", "-") && (t.gap > 0 || t.is("/")):
		return true
	case t.is("/"):
		isOperator := l.lineHeads[next.text] && (previous.opensAlternative() || l.lineHeads[previous.text])
		beforeKeyword := len(rest) == 1 && symbols.IsWord(next.text)
		likeTerminal := hasBar || isOperator || beforeKeyword || t.gap == 0
		return unknown > 0 || t.setApart() || !likeTerminal
	case previous.opensAlternative():
		return slices.Contains([]string{"empty", "epsilon", "nothing"}, strings.ToLower(next.text)) && next.gap > 0
	case t.is("("):
		if slices.ContainsFunc(rest, token.isEnclosed) && l.quotes {
			return false
		}
		remarksLikely := symbols.IsShort(tokens[0].text) || isCaseless(next.text) || l.labelled && isLabel(tokens[at:])
		isRemark := unknown >= phrase || unknown > 0 && !hasBar && remarksLikely
		if isRemark {
			l.d.Decide(trailingRemark, t.Line, excerpt(tokens[at:]))
		}
		return isRemark
	case t.setApart():
		return !hasBar && (unknown > 0 || t.is("#") || t.is("-") && next.gap > 0 && !l.lineHeads[next.text])
	case unknown == 0 || t.is(";"):
		return false
	case unknown >= phrase:
		return true
	case t.is("%") || next.gap == 0:
		return false
	}
	l.d.Decide(trailingComment, t.Line, source.Excerpt(excerpt(tokens[at:])))
	return true
}

func (l *layout) unknownWordsBeforeBar(tokens []token) (unknown int, hasBar bool) {
	for _, t := range tokens {
		if t.isBar() {
			return unknown, true
		}
		if l.isUnknownWord(t) {
			unknown++
		}
	}
	return unknown, false
}

// isUnknownWord reports whether a token is a word that is neither a head nor a usual keyword.
func (l *layout) isUnknownWord(t token) bool {
	return t.kind == word && symbols.SoundsLikeWord(t.text) && !l.lineHeads[t.text] && !symbols.IsWord(t.text)
}

// startsConstraint knows the W3C's [WFC: …] and [VC: …].
func (l *layout) startsConstraint(tokens []token) bool {
	kind := strings.ToLower(at(tokens, 1).text)
	if !tokens[0].is("[") || kind != "wfc" && kind != "vc" || !at(tokens, 2).is(":") {
		return false
	}
	l.d.Decide(constraint, tokens[0].Line, "")
	return true
}
