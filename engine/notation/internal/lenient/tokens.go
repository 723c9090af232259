package lenient

import (
	"iter"
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/source"
)

type tokenKind uint8

const (
	word   tokenKind = iota // letters and digits, with any primes
	sign                    // one other character, or an arrow
	plain                   // signs that have been found to be one terminal
	quoted                  // a terminal, without its quotes
	class                   // a class of characters, with its brackets
	angled                  // a <name>, without its brackets
)

type token struct {
	text string
	source.Place
	gap      int32 // the spaces before it; a line's first token has at least one
	kind     tokenKind
	arrow    symbols.Arrow
	fonts    uint8 // a bit for each that it is set in
	inRange  bool  // it is a dot of an ellipsis, or the hyphen between two quoted ends
	notation bool  // it is a bracket that has been found to be notation, or a bar that was typed as an arrow
}

func anyArrow(symbols.Arrow) bool    { return true }
func weakArrow(a symbols.Arrow) bool { return !a.IsStrong() }

func (t token) is(signs ...string) bool { return t.kind == sign && slices.Contains(signs, t.text) }
func (t token) isBar() bool             { return t.kind == sign && t.text == "|" }
func (t token) isNumber() bool          { return t.kind == word && strings.Trim(t.text, "0123456789") == "" }
func (t token) isQuoted() bool          { return t.kind == quoted }
func (t token) isArrow() bool           { return t.arrow != symbols.NoArrow }
func (t token) isOpener() bool          { return t.is("(", "[", "{") }
func (t token) isCloser() bool          { return t.is(")", "]", "}") }
func (t token) isName() bool            { return t.kind == word || t.kind == angled }

// isBare reports whether a token has no quotes or brackets of its own, so that it may be a part of a run.
func (t token) isBare() bool { return t.kind < plain }

// isEnclosed reports whether a token was typed in quotes or brackets of its own.
func (t token) isEnclosed() bool { return t.kind >= quoted }

// isOperand reports whether a token could end what a postfix sign repeats.
func (t token) isOperand() bool { return t.kind != sign || t.isCloser() }

// setApart reports whether more space stands before a token than parts two symbols.
func (t token) setApart() bool { return t.gap > 1 }

// opensAlternative reports whether a token is a bar or an arrow.
func (t token) opensAlternative() bool { return t.isBar() || t.isArrow() }

// impliedBar is a bar that nobody typed, and so has no line.
var impliedBar = token{text: "|", kind: sign, gap: 1}

// at gives a token of a list. Beyond its ends there are bars, as round any alternative.
func at(tokens []token, i int) token {
	if i < 0 || i >= len(tokens) {
		return impliedBar
	}
	return tokens[i]
}

// lastOf gives a bar if there is no token.
func lastOf(tokens []token) token { return at(tokens, len(tokens)-1) }

// spelt puts tokens back together, much as they were typed.
func spelt(tokens []token) string {
	if len(tokens) == 1 && !tokens[0].isEnclosed() {
		return tokens[0].text
	}
	var b strings.Builder
	for i, t := range tokens {
		if i > 0 && t.gap > 0 {
			b.WriteByte(' ')
		}
		switch t.kind {
		case quoted:
			b.WriteString("'" + t.text + "'")
		case angled:
			b.WriteString("<" + t.text + ">")
		default:
			b.WriteString(t.text)
		}
	}
	return b.String()
}

// excerpt is spelt for a note. It looks at no more tokens than a note has room for.
func excerpt(tokens []token) string {
	const most = 45
	return source.Shorten(spelt(tokens[:min(len(tokens), most)]))
}

// names reads a list whose items are parted by spaces.
func names(tokens []token) []string {
	var list []string
	for i, t := range tokens {
		if i > 0 && t.gap == 0 && t.isBare() && tokens[i-1].isBare() {
			list[len(list)-1] += t.text
		} else {
			list = append(list, t.text)
		}
	}
	return list
}

// areWords reports whether there are only words and hyphens.
func areWords(tokens []token) bool {
	return !slices.ContainsFunc(tokens, func(t token) bool { return t.kind != word && !t.is("-") })
}

func anyToken(rules []rawRule, found func(token) bool) bool {
	return slices.ContainsFunc(rules, func(r rawRule) bool { return slices.ContainsFunc(r.body, found) })
}

func count(tokens []token, test func(token) bool) int {
	n := 0
	for _, t := range tokens {
		if test(t) {
			n++
		}
	}
	return n
}

// alternatives yields the bounds of what stands between the bars of a body.
func alternatives(body []token) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		from := 0
		for i := 0; i <= len(body); i++ {
			if at(body, i).isBar() {
				if !yield(from, i) {
					return
				}
				from = i + 1
			}
		}
	}
}
