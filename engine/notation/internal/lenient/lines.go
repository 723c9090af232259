package lenient

import (
	"slices"
	"sync"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/source"
)

// A rawRule is a head with all the tokens of its alternatives.
type rawRule struct {
	head
	family   symbols.Arrow
	body     []token
	numbered bool // its line has a margin
	stacked  bool // its arrow ends its line
}

// A layout sorts the lines of a text into rules and what surrounds them.
type layout struct {
	d         *reading
	family    symbols.Arrow
	second    symbols.Arrow // a weak arrow that many other rules have
	lineHeads map[string]bool
	nextHead  map[int32]string      // by line, the head on the next that is not empty
	closer    string                // the ; or . that ends nearly every rule
	stacks    bool                  // each line under a head is an alternative
	quotes    bool                  // several terminals are quoted
	uses      func() map[string]int // how often each word stands in the text, heads apart

	rules      []rawRule
	terminals  []string  // as a tuple or a "Terminals:" line lists them
	tuple      []token   // the text around a set of rules
	separator  string    // the ; or . that has parted two rules on one line
	labelled   bool      // lines end with remarks in brackets
	inSet      bool      // inside P = { … }
	adjoins    bool      // the line above belongs to the last rule
	afterSpace bool      // only empty lines have come since one that does
	strays     [][]token // lines that are no rule
}

// longestTyped is more lines than anyone types. A longer text is spared the searches for slips.
const longestTyped = 5000

// deepestHead is the last column at which a name before a weak arrow starts a rule, and no indented body.
const deepestHead = 10

// findRules mends the lines, learns their habits, and then sorts each into a rule or what surrounds one.
func findRules(lines [][]token, d *reading) (*layout, error) {
	lines = dropCommentLines(lines, d)
	dropActionMarks(lines, d)
	dropCommonMargin(lines)
	mendArrows(lines, d)
	mendHeads(lines, d)
	dropSetLines(lines, d)
	joinLoneHeads(lines)
	l := &layout{d: d, family: chooseArrow(lines), lineHeads: map[string]bool{}, nextHead: map[int32]string{}}
	if len(lines) <= longestTyped {
		l.second = secondArrow(lines, l.family, countUses(lines))
	}
	l.joinHeadWords(lines)
	for _, tokens := range lines {
		if h, ok := l.start(tokens); ok {
			l.lineHeads[h.name] = true
		}
	}
	l.dropTrailers(lines)
	l.seeLines(lines)
	l.uses = sync.OnceValue(func() map[string]int { return countUses(lines) })
	for _, tokens := range lines {
		if err := l.line(tokens); err != nil {
			return nil, err
		}
	}
	l.dropTitles()
	l.readTuple()
	if err := l.checkStrays(); err != nil {
		return nil, err
	}
	return l, l.checkHeads()
}

// countUses counts the words that are no heads, and the letters of runs such as aSb.
func countUses(lines [][]token) map[string]int {
	uses := map[string]int{}
	for _, tokens := range lines {
		for i, t := range tokens {
			next := at(tokens, i+1)
			isHead := next.arrow.IsStrong() || next.isArrow() && i <= marginLength(tokens)
			if t.kind == sign || isHead {
				continue
			}
			uses[t.text]++
			if t.kind == word && len(t.text) < 40 && !symbols.SoundsLikeWord(t.text) {
				for _, unit := range symbols.Units(t.text) {
					uses[unit]++
				}
			}
		}
	}
	return uses
}

// start finds the head of a line that has the text's own kind of arrow.
func (l *layout) start(tokens []token) (head, bool) {
	h, ok := leadingHead(tokens, anyArrow)
	if ok && tokens[h.arrow].arrow == l.second && h.Column <= deepestHead {
		return h, true
	}
	if l.family.IsStrong() {
		return lineHead(tokens, symbols.Arrow.IsStrong)
	}
	h, ok = lineHead(tokens, func(f symbols.Arrow) bool { return f == l.family })
	return h, ok && (leadOf(tokens, h) == margin || countProse(tokens[:h.arrow]) == 0 && !tokens[h.from-1].is("(", ",", "{"))
}

func (l *layout) last() *rawRule { return &l.rules[len(l.rules)-1] }

// line takes the next line as a directive, a rule, more of the last rule, a declaration or a stray.
func (l *layout) line(tokens []token) error {
	if len(tokens) == 0 {
		l.adjoins, l.afterSpace = false, l.adjoins || l.afterSpace
		return nil
	}
	defer func() { l.afterSpace = false }()
	if done, err := l.directive(tokens); done || err != nil {
		l.adjoins = false
		return err
	}
	rest := tokens
	if n := marginLength(tokens); len(l.rules) > 0 && l.last().numbered && n < len(tokens) {
		rest = tokens[n:]
	}
	h, starts := l.start(tokens)
	switch {
	case len(l.rules) > 0 && rest[0].isBar():
		return l.feed(rest)
	case l.endsInBar() && tokens[0].kind == sign && !symbols.HasRuleArrow(tokens[0].text) && !starts:
		return l.feed(tokens)
	case len(l.rules) > 0 && rest[0].arrow == l.last().family && !(len(rest) > 1 && rest[1].is("=") && rest[1].gap == 0):
		rest[0].text, rest[0].arrow, rest[0].notation = "|", symbols.NoArrow, true
		return l.feed(rest)
	case starts && l.isBodyLine(tokens, h):
		l.continues(tokens) // for the bar or the decision that it may add
		return l.feed(tokens)
	case starts && (tokens[h.arrow].arrow == l.family || !l.awaitsMore() || l.uses()[h.name] > 0):
		if arrow := tokens[h.arrow].arrow; arrow != l.family && arrow != l.second {
			l.d.Decide(oddArrow, h.Line, tokens[h.arrow].text)
		}
		return l.startRule(tokens, h)
	case l.adjoins && len(tokens) == 1 && tokens[0].is(";", "."), l.inSet && len(l.rules) > 0 && tokens[0].is("}"):
		return l.feed(tokens)
	case l.declaration(tokens):
		l.adjoins = false
		return nil
	}
	if h, ok := lineHead(tokens, anyArrow); ok && l.otherArrow(tokens, h) {
		l.d.Decide(oddArrow, h.Line, tokens[h.arrow].text)
		return l.startRule(tokens, h)
	}
	if l.continues(tokens) {
		return l.feed(tokens)
	}
	l.strays, l.adjoins = append(l.strays, tokens), false
	return nil
}

// isSetIn reports whether a head is right under a rule, and further in than a slip would put it.
func (l *layout) isSetIn(h head) bool {
	const slip = 2 // columns
	return l.adjoins && h.Column > l.last().Column+slip
}

// isBodyLine reports whether a line with an arrow in it, such as id := expr, is set in under a rule that is not done.
func (l *layout) isBodyLine(tokens []token, h head) bool {
	hasOwnStrongArrow := tokens[h.arrow].arrow == l.family && l.family.IsStrong()
	if !l.isSetIn(h) || hasOwnStrongArrow && !l.awaitsMore() {
		return false
	}
	r := l.last()
	if l.family.IsStrong() {
		return !symbols.IsShort(r.name)
	}
	if h.from > 0 && !l.endsInBar() {
		return false
	}
	isUsed := l.uses()[r.name] > 0 || len(l.rules) > 1
	if l.awaitsMore() && (len(r.body) > 0 || isUsed) || r.stacked && l.stacks && isUsed {
		return true
	}
	return l.closer != "" && l.isUnfinished() && l.uses()[h.name] > 1 && !l.quotes
}

// otherArrow reports whether a line is a rule although its arrow is not the text's.
func (l *layout) otherArrow(tokens []token, h head) bool {
	body := tokens[h.arrow+1:]
	isIndented := l.isSetIn(h) && !symbols.IsShort(h.name)
	if leadOf(tokens, h) != margin || len(body) == 0 || l.awaitsMore() || isIndented {
		return false
	}
	used, hasRule, first := l.uses()[h.name] > 0, l.lineHeads[h.name], len(l.rules) == 0
	if !used && !hasRule && !first {
		return false
	}
	const shortBody = 3 // tokens: too few for a sentence after a colon
	return slices.ContainsFunc(body, token.isBar) || used && countProse(body) == 0 || !hasRule && !first && len(body) <= shortBody
}

func (l *layout) startRule(tokens []token, h head) error {
	before := tokens[:h.from]
	switch leadOf(tokens, h) {
	case moreSymbols:
		all := tokens[marginLength(tokens):h.arrow]
		return all[0].Errorf("the head %s is more than one symbol, and a context-free rule has just one; if it is one name, write it in <angle brackets>",
			source.Excerpt(spelt(all)))
	case prose:
		if l.isSentenceAfter(tokens[h.arrow+1:]) {
			l.strays, l.adjoins = append(l.strays, tokens), false
			return nil
		}
		l.d.Decide(skippedLead, h.Line, source.Excerpt(excerpt(before)))
	case translation:
		l.d.Decide(skippedLead, h.Line, excerpt(before[min(marginLength(tokens), h.from):]))
	case label:
		l.tuple = append(l.tuple, before...)
		l.inSet = l.inSet || before[len(before)-1].is("{")
	}
	body := tokens[h.arrow+1:]
	l.rules = append(l.rules, rawRule{head: h, family: tokens[h.arrow].arrow, numbered: h.from > 0, stacked: len(body) == 0})
	return l.feed(body)
}

// isSentenceAfter tells a remark that quotes a rule from a rule with words before it.
func (l *layout) isSentenceAfter(body []token) bool {
	return len(l.rules) > 0 || countProse(body) >= phrase && !slices.ContainsFunc(body, token.isBar)
}
