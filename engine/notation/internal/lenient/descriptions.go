// Rules that say what a token looks like, in words or by a regular expression, and define no nonterminal.

package lenient

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/classes"
)

// dropDescriptions removes such rules, so that their heads are terminals.
func (d *reading) dropDescriptions(rules []rawRule) []rawRule {
	d.described = map[string]bool{}
	d.uses = map[string]int{}
	rulesOf := map[string]int{}
	for _, r := range rules {
		rulesOf[r.name]++
		for _, t := range r.body {
			d.uses[t.text]++
		}
	}
	if d.Options.Known != nil || d.letters {
		return rules
	}
	quotes := anyToken(rules, token.isQuoted)
	kept := rules[:1]
	for _, r := range rules[1:] {
		pattern := d.regularExpressionOf(r)
		switch {
		case rulesOf[r.name] > 1 || d.printed:
			kept = append(kept, r)
			continue
		case pattern != "":
			d.AddPattern(r.name, pattern)
			d.Decide(regularExpression, r.Line, r.name)
		case d.isDescription(r, quotes) || d.isOnlyComment(r):
			d.Decide(described, r.Line, r.name)
		default:
			kept = append(kept, r)
			continue
		}
		d.described[r.name] = true
		delete(d.heads, r.name)
		delete(d.bareHeads, r.name)
	}
	return kept
}

// regularExpressionOf gives what stands between the slashes of n = /[0-9]+/, or "".
func (d *reading) regularExpressionOf(r rawRule) string {
	if len(r.body) < len("/x/") || !r.body[0].is("/") || r.body[1].gap > 0 || r.body[1].isBar() {
		return ""
	}
	rest := string([]rune(d.lines[r.body[0].Line-1])[r.body[0].Column:])
	pattern, closed := strings.CutSuffix(strings.TrimRight(rest, " \t;."), "/")
	if !closed || !strings.ContainsAny(pattern, `[\*+`) {
		return ""
	}
	return pattern
}

// describing are words that tell of characters, and that no language has for keywords.
var describing = strings.Fields("any except character characters sequence followed letters digits printable enclosed starting consisting")

// isDescription reports whether a body is a phrase: words that the text has nowhere else, and no choice.
func (d *reading) isDescription(r rawRule, quotes bool) bool {
	if slices.ContainsFunc(r.body, token.isBar) {
		return false
	}
	unknown, heads, describesText := 0, 0, false
	for i, t := range r.body {
		switch {
		case t.text == r.name:
			describesText = describesText || i > 0 // or the head would derive nothing
		case d.isHead(t):
			heads++
		case t.kind == angled && len(r.body) == 1:
			words := strings.Fields(strings.ToLower(t.text))
			return len(words) > phrase && slices.ContainsFunc(words, func(w string) bool { return slices.Contains(describing, w) })
		case t.kind != word:
		case slices.Contains(describing, strings.ToLower(t.text)):
			unknown, describesText = unknown+1, true
		case d.uses[t.text] <= phrase && !symbols.IsKeyword(t.text) && t.text != strings.ToUpper(t.text):
			unknown++
		case isCaseless(t.text):
			unknown += len([]rune(t.text)) / 2 // a word in two characters
		}
	}
	return describesText && unknown >= phrase+heads || heads == 0 && (unknown > 2*phrase || quotes && unknown > phrase)
}

func isCaseless(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.Lo, r) })
}

// isOnlyComment knows newline = /* U+000A */ . A comment may also say that the body is empty.
func (d *reading) isOnlyComment(r rawRule) bool {
	line := d.lines[r.Line-1]
	return len(r.body) == 0 && containsAny(line, "/*", "(*", "//") && !d.saysEmpty(r.Line) && !strings.Contains(line, "{")
}

// classAt gives what is inside the class of characters that a text starts with.
func classAt(text string) (string, bool) {
	if !strings.HasPrefix(text, "[") {
		return "", false
	}
	inner, ok := classes.At(text)
	return inner, ok && classes.IsPlainly(inner)
}
