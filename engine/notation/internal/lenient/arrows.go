package lenient

import (
	"slices"

	"grepl/engine/grammar/symbols"
)

// votes counts lines by their kind of arrow.
type votes [symbols.ColonEquals + 1]int

// best gives the first of a range of kinds that has the most.
func (v votes) best(from, to symbols.Arrow) symbols.Arrow {
	return from + symbols.Arrow(slices.Index(v[from:to+1], slices.Max(v[from:to+1])))
}

// chooseArrow votes on the text's arrow. A strong one wins, unless it only ever
// stands where it could be a terminal in a rule written with a weak one.
func chooseArrow(lines [][]token) symbols.Arrow {
	var clean, labelled votes // for the arrows of heads that start their lines, and of those after other words
	weakOnly := 0             // the lines that can only be rules with a weak arrow
	for _, tokens := range lines {
		strong, isStrong := lineHead(tokens, symbols.Arrow.IsStrong)
		if isStrong && leadOf(tokens, strong) == margin {
			clean[tokens[strong.arrow].arrow]++
			continue
		}
		if isStrong {
			labelled[tokens[strong.arrow].arrow]++
		}
		weak, isWeak := leadingHead(tokens, weakArrow)
		if isWeak && !declares(tokens, weak) {
			clean[tokens[weak.arrow].arrow]++
			recurs := slices.ContainsFunc(tokens[weak.arrow:], func(t token) bool { return t.text == weak.name })
			if !isStrong && weak.arrow+1 < len(tokens) || recurs {
				weakOnly++
			}
		}
	}
	// A few lines with a strong arrow may be bodies, such as x := e, among many rules with a weak one.
	const many = 5
	weak := max(clean[symbols.Colon], clean[symbols.Equals])
	best := clean.best(symbols.Pointed, symbols.ColonEquals)
	if weak < many*clean[best] && (best != symbols.ColonEquals || weak <= clean[best]) {
		return best
	}
	best = labelled.best(symbols.Pointed, symbols.ColonEquals)
	if labelled[best] > weakOnly && weak < many*labelled[best] {
		return best
	}
	if weak > 0 {
		return clean.best(symbols.Colon, symbols.Equals)
	}
	// The head before ISO's = may be several words.
	if slices.ContainsFunc(lines, func(tokens []token) bool { return lastOf(tokens).is(";", ".") }) {
		return symbols.Equals
	}
	return symbols.Colon
}

// mendArrows reads the arrows that typing or copying has spoilt. In a text with no arrow that
// people commonly write, whatever signs follow the first name on most lines are its arrow.
func mendArrows(lines [][]token, d *reading) {
	usual, written := 0, 0 // the lines with a common arrow, and all that could start a rule
	signs := map[string]int{}
	for _, tokens := range lines {
		h, ok := lineHead(tokens, anyArrow)
		if ok && h.arrow+1 < len(tokens) && (tokens[h.arrow].arrow.IsStrong() || leadOf(tokens, h) == margin) {
			usual++
		}
		if from, to := signsAfterHead(tokens); from < to {
			signs[spelt(tokens[from:to])]++
		}
		if len(tokens) > 0 && !tokens[0].isBar() {
			written++
		}
	}
	for n, tokens := range lines {
		from, to := signsAfterHead(tokens)
		for ; to > from; to-- {
			arrow := spelt(tokens[from:to])
			isSpaced := arrow == "- >" || arrow == "= >" && usual > phrase
			isCommonest := signs[arrow] > max(phrase, usual, written/2)
			isDamaged := usual == 0 && slices.Contains(symbols.SpoiltArrows, arrow)
			isOwn := isCommonest || isDamaged || arrow == ":-" && at(tokens, to).gap > 0
			if !isSpaced && !isOwn || to == from+1 && tokens[from].isArrow() {
				continue
			}
			if isOwn {
				d.Decide(oddArrow, 0, arrow)
			}
			lines[n] = slices.Replace(tokens, from, to, token{text: "->", Place: tokens[from].Place, gap: 1, kind: sign, arrow: symbols.Pointed})
			break
		}
	}
}

// signsAfterHead gives the places of the few signs, or the one odd letter, after the name that starts a line.
func signsAfterHead(tokens []token) (from, to int) {
	const longest = 3
	from = marginLength(tokens) + 1
	if from >= len(tokens) || !tokens[from-1].isName() {
		return 0, 0
	}
	for at(tokens, from).is("-") && tokens[from].gap == 0 && at(tokens, from+1).kind == word && tokens[from+1].gap == 0 {
		from += 2 // a name with hyphens
	}
	if from < len(tokens) && slices.Contains(symbols.SpoiltArrows, tokens[from].text) && tokens[from].kind == word {
		return from, from + 1
	}
	for to = from; to < min(len(tokens), from+longest); to++ {
		t := tokens[to]
		isApart := to > from && t.gap > 0 && !t.is(">")
		if t.kind != sign || t.isBar() || t.isOpener() || isApart {
			break
		}
	}
	return from, to
}

// mendHeads closes a <head that lacks its bracket, in a text whose other heads have theirs.
func mendHeads(lines [][]token, d *reading) {
	hasAngledHead := func(tokens []token) bool { return at(tokens, 0).kind == angled && at(tokens, 1).isArrow() }
	if !slices.ContainsFunc(lines, hasAngledHead) {
		return
	}
	for n, tokens := range lines {
		arrow := slices.IndexFunc(tokens, func(t token) bool { return t.arrow.IsStrong() })
		if arrow < 2 || arrow > longestRemark || count(tokens[:arrow], func(t token) bool { return t.is("<", ">") }) != 1 {
			continue
		}
		name := slices.DeleteFunc(slices.Clone(tokens[:arrow]), func(t token) bool { return t.is("<", ">") })
		if areWords(name) && (tokens[0].is("<") || tokens[arrow-1].is(">")) {
			d.Decide(halfAngled, tokens[0].Line, spelt(tokens[:arrow]))
			lines[n] = slices.Replace(tokens, 0, arrow, token{text: spelt(name), Place: tokens[0].Place, gap: 1, kind: angled})
		}
	}
}

// secondArrow finds a weak arrow that many rules have, in a text whose own is another.
func secondArrow(lines [][]token, own symbols.Arrow, uses map[string]int) symbols.Arrow {
	const habit = 3
	var rules votes
	for _, tokens := range lines {
		h, ok := leadingHead(tokens, anyArrow)
		isLongName := !symbols.IsShort(h.name) && !symbols.IsKeyword(h.name)
		if ok && isLongName && h.Column <= deepestHead && uses[h.name] > 0 {
			rules[tokens[h.arrow].arrow]++
		}
	}
	for _, arrow := range []symbols.Arrow{symbols.Colon, symbols.Equals} {
		if arrow != own && rules[arrow] >= habit {
			return arrow
		}
	}
	return symbols.NoArrow
}

// joinLoneHeads puts a head that has a line to itself before the arrow on the next.
func joinLoneHeads(lines [][]token) {
	for i := 1; i < len(lines); i++ {
		above, below := lines[i-1], lines[i]
		if len(below) == 0 || !below[0].isArrow() || len(below) > 1 && below[1].is("=") {
			continue
		}
		if h, ok := headBefore(above, len(above), "-", "."); ok && marginLength(above) >= h.from {
			lines[i-1], lines[i] = nil, slices.Concat(above, below)
		}
	}
}
