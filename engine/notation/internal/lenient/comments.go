// Whole lines that are comments, or are otherwise no part of the rules.

package lenient

import (
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/source"
)

// commentMark gives the number of tokens in the comment mark that starts them, or 0.
func commentMark(tokens []token) int {
	switch {
	case len(tokens) == 0:
	case len(tokens) > 1 && tokens[0].is("/", "-") && tokens[1].is(tokens[0].text) && tokens[1].gap == 0:
		return 2
	case tokens[0].is("#", ";"), tokens[0].is("%") && (len(tokens) == 1 || directiveAt("%"+tokens[1].text) == "" || tokens[1].gap > 0):
		return 1
	}
	return 0
}

// dropCommentLines removes the lines that are comments, unless every rule is in one.
func dropCommentLines(lines [][]token, d *reading) [][]token {
	isRule := func(tokens []token) bool {
		h, ok := leadingHead(tokens, anyArrow)
		return ok && h.arrow+1 < len(tokens)
	}
	isStrongRule := func(tokens []token) bool {
		_, ok := leadingHead(tokens, symbols.Arrow.IsStrong)
		return ok
	}
	isUncommentedRule := func(tokens []token) bool {
		return commentMark(tokens) == 0 && (isRule(tokens) || isStrongRule(tokens))
	}
	if !slices.ContainsFunc(lines, isUncommentedRule) {
		return lines
	}
	var kept [][]token
	var above token // what ends the last line that was kept
	for _, tokens := range lines {
		n := commentMark(tokens)
		isAwaited := n > 0 && tokens[0].is(";", "%") && (above.isBar() || above.arrow.IsStrong())
		if (n == 0 || len(tokens) == 1 || tokens[1].isBar() || isAwaited) && n != len("//") {
			kept, above = append(kept, tokens), lastOf(tokens)
			if len(tokens) == 0 {
				above = token{}
			}
		} else if isStrongRule(tokens) {
			d.Decide(commentedRule, tokens[0].Line, source.Excerpt(excerpt(tokens[n:])))
		}
	}
	return kept
}

// dropCommonMargin removes the mark of a block comment or a quotation from every
// line that starts with it, if each rule does. Otherwise a line with only the mark could pass for a body.
func dropCommonMargin(lines [][]token) {
	markOf := func(tokens []token) string {
		n := 0
		for n < len(tokens) && tokens[n].is("*", "/", "#", "-", ";", "%", ">", "!") && (n == 0 || tokens[n].gap == 0) {
			n++
		}
		if n == 0 || n < len(tokens) && tokens[n].gap == 0 {
			return ""
		}
		return spelt(tokens[:n])
	}
	mark, column := "", int32(0)
	for _, tokens := range lines {
		if _, isRule := lineHead(tokens, anyArrow); !isRule {
			continue
		}
		own := markOf(tokens)
		if own == "" || mark != "" && own != mark {
			return
		}
		mark, column = own, max(column, tokens[0].Column)
	}
	for i, tokens := range lines {
		if mark != "" && markOf(tokens) == mark && tokens[0].Column <= column {
			lines[i] = tokens[len(mark):]
		}
	}
}

const (
	longestRemark = 20 // tokens in brackets; more are likelier a part of the rule
	commentSample = 30 // tokens that are enough to judge a comment by
	phrase        = 2  // unknown words: one alone may be a terminal, but two are prose
)

// dropSetLines empties the lines that give a FIRST or FOLLOW set beside the rules.
func dropSetLines(lines [][]token, d *reading) {
	isSet := func(tokens []token) bool {
		i := marginLength(tokens)
		if i+1 >= len(tokens) || !slices.Contains([]string{"first", "follow", "select", "predict", "firsts", "follows"}, strings.ToLower(tokens[i].text)) {
			return false
		}
		isCall := tokens[i+1].is("(") && tokens[i+1].gap == 0 && slices.ContainsFunc(tokens, func(t token) bool { return t.is("=", ":") })
		return tokens[i].kind == word && (isCall || tokens[i+1].is("=", ":"))
	}
	found := 0
	for _, tokens := range lines {
		if isSet(tokens) {
			found++
		}
	}
	for i, tokens := range lines {
		if found >= phrase && isSet(tokens) && !d.printed {
			d.Decide(setsLine, tokens[0].Line, source.Excerpt(excerpt(tokens)))
			lines[i] = nil
		}
	}
}
