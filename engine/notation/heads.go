package notation

import (
	"slices"
	"strings"
	"unicode"
)

// A head is the name before an arrow.
type head struct {
	name   string
	angled bool
	place
	from, arrow int // where it and its arrow are among the line's tokens
}

// headBefore reads the name that ends at an arrow. The joiners may stand inside it.
func headBefore(tokens []token, arrow int, joiners ...string) (head, bool) {
	i := arrow - 1
	if i > 0 && tokens[i].is("*", "+", "?", "#") && tokens[i].gap == 0 && tokens[i-1].kind == word {
		i--
	}
	if i < 0 || tokens[i].kind != word && tokens[i].kind != angled {
		return head{}, false
	}
	if tokens[i].kind == angled {
		return head{tokens[i].text, true, tokens[i].place, i, arrow}, true
	}
	for i >= 2 && tokens[i].gap == 0 && tokens[i-1].gap == 0 && tokens[i-1].is(joiners...) && tokens[i-2].kind == word && !tokens[i-2].isNumber() {
		i -= 2
	}
	name := spelt(tokens[i:arrow])
	return head{name, false, tokens[i].place, i, arrow}, strings.Trim(name, "0123456789") != ""
}

// lineHead finds the first arrow that passes, and the head before it.
func lineHead(tokens []token, pass func(family) bool) (head, bool) {
	for i, t := range tokens {
		if t.isBar() {
			break
		}
		if t.arrow != noArrow && pass(t.arrow) {
			if h, ok := headBefore(tokens, i, "-", ".", "^", "/"); ok || t.arrow.strong() {
				return h, ok
			}
		}
	}
	return head{}, false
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
		closed := len(rest) > 0 && (rest[0].is(")", "]", ".") && rest[0].gap == 0 || rest[0].is(":") && unicode.IsDigit(lastRune(t.text)))
		label := t.isNumber() || t.kind == word && len(t.text) <= 4 && (len(t.text) == 1 && !unicode.IsUpper(firstRune(t.text)) ||
			strings.Trim(t.text, "ivx") == "" || strings.ContainsRune("RrPp", firstRune(t.text)) && unicode.IsDigit(lastRune(t.text)))
		beforeHead := len(rest) > 2 && rest[2].arrow != noArrow
		switch {
		case label && closed && (len(rest) == 1 || rest[1].gap > 0 || t.isNumber() || beforeHead && rest[0].is(")")) && (t.isNumber() || !rest[0].is(":") || beforeHead):
			i = len(tokens) - len(rest) + 1
		case opened:
			return i
		case t.isNumber(), t.kind == sign && strings.ContainsRune("•◦▪▫■□‣∙·●○◆◇►▶➢➤✓§-*+>#/%;", firstRune(t.text)) && t.arrow == noArrow:
			i++
		default:
			return i
		}
	}
	return i
}

// A lead is what stands on a line before its head.
type lead int

const (
	margin  lead = iota // nothing, or bullets and numbers
	label               // "Grammar:" or "P = {"
	prose               // "Consider the grammar"
	symbols             // which makes the head more than one symbol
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
	case len(before) >= 2 && countProse(before) >= 1 && (isShortName(h.name) || h.angled || len(before) >= 4):
		return prose
	}
	return symbols
}

// countProse counts the words that look like those of a sentence.
func countProse(tokens []token) int {
	n := 0
	for _, t := range tokens {
		if t.kind == word && soundsLikeWord(t.text) {
			n++
		}
	}
	return n
}

// chooseArrow votes on the text's arrow. A strong one wins, unless it only ever
// stands where it could be a terminal in a rule written with a weak one.
func chooseArrow(lines [][]token) family {
	var clean, labelled [colonEquals + 1]int
	weakOnly := 0
	for _, tokens := range lines {
		strong, isStrong := lineHead(tokens, family.strong)
		if isStrong && leadOf(tokens, strong) == margin {
			clean[tokens[strong.arrow].arrow]++
			continue
		}
		if isStrong {
			labelled[tokens[strong.arrow].arrow]++
		}
		if weak, ok := lineHead(tokens, func(f family) bool { return !f.strong() }); ok && leadOf(tokens, weak) == margin && !declares(tokens, weak) {
			if clean[tokens[weak.arrow].arrow]++; !isStrong && weak.arrow+1 < len(tokens) || slices.ContainsFunc(tokens[weak.arrow:], func(t token) bool { return t.text == weak.name }) {
				weakOnly++
			}
		}
	}
	best := func(votes [colonEquals + 1]int, from, to family) family {
		return from + family(slices.Index(votes[from:to+1], slices.Max(votes[from:to+1])))
	}
	if f := best(clean, pointed, colonEquals); clean[f] > 0 {
		return f
	}
	if f := best(labelled, pointed, colonEquals); labelled[f] > weakOnly {
		return f
	}
	return best(clean, weakColon, weakEquals)
}

// mendArrows reads the arrows that typing or copying has spoilt: "- >" anywhere,
// and others only in a text that has no better one.
func mendArrows(lines [][]token, d *draft) {
	better := slices.ContainsFunc(lines, func(tokens []token) bool {
		h, ok := lineHead(tokens, func(family) bool { return true })
		return ok && h.arrow+1 < len(tokens) && (tokens[h.arrow].arrow.strong() || leadOf(tokens, h) == margin)
	})
	for n, tokens := range lines {
		at := marginLength(tokens) + 1
		if at >= len(tokens) || tokens[at-1].kind != word && tokens[at-1].kind != angled {
			continue
		}
		for length := min(2, len(tokens)-at); length > 0 && tokens[at].arrow == noArrow; length-- {
			arrow := spelt(tokens[at : at+length])
			if arrow == "- >" || !better && slices.Contains([]string{"~>", "<-", "←", ">", "®", "à", "è"}, arrow) {
				if arrow != "- >" {
					d.note("%s is read as the arrow of a rule", arrow)
				}
				lines[n] = slices.Replace(tokens, at, at+length, token{"->", tokens[at].place, 1, sign, pointed})
				break
			}
		}
	}
}

// joinLoneHeads puts a head that has a line to itself before the arrow on the next.
func joinLoneHeads(lines [][]token) {
	for i := 1; i < len(lines); i++ {
		above, below := lines[i-1], lines[i]
		if len(below) == 0 || below[0].arrow == noArrow || len(below) > 1 && below[1].is("=") {
			continue
		}
		if h, ok := headBefore(above, len(above), "-", "."); ok && marginLength(above) >= h.from {
			lines[i-1], lines[i] = nil, slices.Concat(above, below)
		}
	}
}

// StartsRule reports whether a line opens a grammar rule or directive, as a prompt
// needs to know. With = it must look like nothing else.
func StartsRule(text string) bool {
	lines, _ := normalise(Tidy(text), &draft{})
	cutter := newTokeniser(lines)
	for _, l := range lines {
		tokens := [][]token{cutter.cut(l)}
		mendArrows(tokens, &draft{})
		line := tokens[0]
		if h, ok := lineHead(line, family.strong); ok && leadOf(line, h) != prose || directiveAt(strings.TrimSpace(l.text)) != "" {
			return true
		}
		if h, ok := lineHead(line, func(f family) bool { return !f.strong() }); ok && leadOf(line, h) == margin && h.arrow+1 < len(line) {
			return line[h.arrow].arrow == weakColon || h.angled || line[len(line)-1].is(";", ".") ||
				unicode.IsUpper(firstRune(h.name)) && !slices.ContainsFunc(line, func(t token) bool { return t.is(".", "[") })
		}
	}
	return strings.Contains(text, `\begin{`) || strings.TrimSpace(text) == "$$"
}
