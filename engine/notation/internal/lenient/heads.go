package lenient

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/source"
)

// A head is the name before an arrow.
type head struct {
	name   string
	angled bool
	source.Place
	from, arrow int // where it and its arrow are among the line's tokens
}

// headBefore reads the name that ends at an arrow. The joiners may stand inside it.
func headBefore(tokens []token, arrow int, joiners ...string) (head, bool) {
	i := arrow - 1
	if i > 0 && tokens[i].is("*", "+", "?", "#") && tokens[i].gap == 0 && tokens[i-1].kind == word {
		i--
	}
	if i < 0 || !tokens[i].isName() {
		return head{}, false
	}
	if tokens[i].kind == angled {
		return head{tokens[i].text, true, tokens[i].Place, i, arrow}, true
	}
	for i >= 2 && tokens[i].gap == 0 && tokens[i-1].gap == 0 && tokens[i-1].is(joiners...) && tokens[i-2].kind == word && !tokens[i-2].isNumber() {
		i -= 2
	}
	name := spelt(tokens[i:arrow])
	return head{name, false, tokens[i].Place, i, arrow}, strings.Trim(name, "0123456789") != ""
}

// lineHead finds the first arrow that passes, and the head before it.
func lineHead(tokens []token, pass func(symbols.Arrow) bool) (head, bool) {
	for i, t := range tokens {
		if t.isBar() {
			break
		}
		if t.isArrow() && pass(t.arrow) {
			if h, ok := headBefore(tokens, i, "-", ".", "^", "/"); ok || t.arrow.IsStrong() {
				return h, ok
			}
		}
	}
	return head{}, false
}

// leadingHead is lineHead for a head that has only bullets and numbers before it.
func leadingHead(tokens []token, pass func(symbols.Arrow) bool) (head, bool) {
	h, ok := lineHead(tokens, pass)
	return h, ok && leadOf(tokens, h) == margin
}

// marginLength counts the bullets, comment marks and rule numbers that start a line.
func marginLength(tokens []token) int {
	i := 0
	for i < len(tokens) {
		t, rest := tokens[i], tokens[i+1:]
		opened := t.is("(", "[") && len(rest) > 0 && rest[0].gap == 0
		if opened {
			t, rest = rest[0], rest[1:]
		}
		closed := len(rest) > 0 && (rest[0].is(")", "]", ".") && rest[0].gap == 0 || rest[0].is(":") && unicode.IsDigit(symbols.Last(t.text)))
		label := t.isNumber() || t.kind == word && (isRuleLabel(t.text) || opened && unicode.IsDigit(symbols.First(t.text)))
		beforeHead := len(rest) > 2 && rest[2].isArrow()
		isBox := len(tokens) > i+2 && tokens[i].is("[") && (tokens[i+1].is("]") || tokens[i+1].text == "x" && tokens[i+2].is("]"))
		switch {
		case isBox && (i > 0 || slices.ContainsFunc(tokens, token.isArrow)): // one to tick
			i += slices.IndexFunc(tokens[i:], token.isCloser) + 1
		case label && closed && t.isNumber(),
			label && closed && beforeHead && (rest[1].gap > 0 || rest[0].is(")")),
			label && closed && !rest[0].is(":") && (len(rest) == 1 || rest[1].gap > 0):
			i = len(tokens) - len(rest) + 1
		case opened:
			return i
		case t.isNumber(), t.kind == sign && isBullet(symbols.First(t.text)) && !t.isArrow():
			i++
		default:
			return i
		}
	}
	return i
}

// isBullet knows the marks of lists and comments, and pictures such as ✓.
func isBullet(r rune) bool {
	return strings.ContainsRune("•‣∙·§▷-*+>#/%;", r) || unicode.Is(unicode.So, r) && !symbols.LooksLikeBar(r)
}

// A lead is what stands on a line before its head.
type lead int

const (
	margin      lead = iota // nothing, or bullets and numbers
	label                   // "Grammar:" or "P = {"
	translation             // the name of the head in another script
	prose                   // "Consider the grammar"
	moreSymbols             // which makes the head more than one symbol
)

func leadOf(tokens []token, h head) lead {
	before := tokens[min(marginLength(tokens), h.from):h.from]
	if len(before) == 0 {
		return margin
	}
	last, first := before[len(before)-1], strings.ToLower(before[0].text)
	switch {
	case last.is(":", "{", "=", ".", ">") || last.is("(", "[") && len(before) > 1, first == "rule" || first == "production":
		return label
	case !slices.ContainsFunc(before, couldBeSymbol) && isCaseless(before[0].text) && !isCaseless(h.name):
		return translation
	case len(before) >= 2 && countProse(before) >= 1 && (symbols.IsShort(h.name) || h.angled || len(before) >= 4):
		return prose
	}
	return moreSymbols
}

// countProse counts the words that look like those of a sentence.
func countProse(tokens []token) int {
	n := 0
	for _, t := range tokens {
		if t.kind == word && symbols.SoundsLikeWord(t.text) {
			n++
		}
	}
	return n
}

// joinHeadWords makes one token of a head that is several words, in a text that uses such a name in a body too.
// In any other, the words are a sentence or the head of a rule that is not context-free.
func (l *layout) joinHeadWords(lines [][]token) {
	wordsOf := func(tokens []token) (from, to int) {
		h, ok := l.start(tokens)
		if !ok && !l.family.IsStrong() {
			h, ok = lineHead(tokens, func(f symbols.Arrow) bool { return f == l.family })
		}
		from = min(marginLength(tokens), h.from)
		isWords := !slices.ContainsFunc(tokens[from:h.arrow], func(t token) bool {
			return t.kind != word && !t.is("-") || symbols.IsShort(t.text) || isCaseless(t.text) != isCaseless(h.name)
		})
		if !ok || from == h.from || !isWords || h.arrow-from > longestRemark || countProse(tokens[from:h.arrow]) == 0 {
			return 0, 0
		}
		return from, h.arrow
	}
	if len(lines) > longestTyped {
		return
	}
	text := strings.Join(l.d.lines, "\n")
	isHabit := slices.ContainsFunc(lines, func(tokens []token) bool {
		from, to := wordsOf(tokens)
		isISO := l.family == symbols.Equals && to > 0 && tokens[len(tokens)-1].is(";", ".") && strings.ContainsAny(text, `'"`)
		return isISO || to > 0 && strings.Count(text, spelt(tokens[from:to])) > 1
	})
	for i, tokens := range lines {
		from, to := wordsOf(tokens)
		if !isHabit || to == 0 {
			continue
		}
		joined := tokens[from]
		joined.text = spelt(tokens[from:to])
		if len(l.lineHeads) > 0 && strings.Count(text, joined.text) == 1 && to-from > phrase+1 {
			continue
		}
		if l.family != symbols.Equals && joined.fonts == 0 {
			l.d.Decide(nameWithSpaces, joined.Line, joined.text)
		}
		l.lineHeads[joined.text] = true
		lines[i] = slices.Concat(tokens[:from], []token{joined}, tokens[to:])
	}
}

// isRuleLabel reports whether a word could number a rule, as a, iv and R12 can.
func isRuleLabel(text string) bool {
	isSmallLetter := len(text) == 1 && !unicode.IsUpper(symbols.First(text))
	isRoman := strings.Trim(text, "ivx") == ""
	isNumbered := strings.ContainsRune("RrPp", symbols.First(text)) && unicode.IsDigit(symbols.Last(text))
	return len(text) <= 4 && (isSmallLetter || isRoman || isNumbered)
}

// couldBeSymbol tells a name from a word in a script that has no capitals, such as Chinese.
func couldBeSymbol(t token) bool { return t.kind == angled || t.kind == word && !isCaseless(t.text) }
