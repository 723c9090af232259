package notation

import (
	"slices"
	"strings"
	"sync"
	"unicode"
)

// A rawRule is a head with all the tokens of its alternatives.
type rawRule struct {
	head
	family   family
	body     []token
	numbered bool // its line has a margin
	stacked  bool // its arrow ends its line
}

// A layout sorts the lines of a text into rules and what surrounds them.
type layout struct {
	d         *draft
	family    family
	lineHeads map[string]bool
	uses      func() map[string]int // how often each word stands in the text, heads apart

	rules     []rawRule
	terminals []string  // as a tuple or a "Terminals:" line lists them
	tuple     []token   // the text around a set of rules
	separated bool      // a semicolon has parted two rules on one line
	inSet     bool      // inside P = { … }
	adjoins   bool      // the line above belongs to the last rule
	strays    [][]token // lines that are no rule
}

func findRules(lines [][]token, d *draft) (*layout, error) {
	dropCommentLines(lines, d)
	mendArrows(lines, d)
	joinLoneHeads(lines)
	l := &layout{d: d, family: chooseArrow(lines), lineHeads: map[string]bool{}}
	for _, tokens := range lines {
		if h, ok := l.start(tokens); ok {
			l.lineHeads[h.name] = true
		}
	}
	l.dropTrailers(lines)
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

func countUses(lines [][]token) map[string]int {
	uses := map[string]int{}
	for _, tokens := range lines {
		for i, t := range tokens {
			if t.kind == sign || i+1 < len(tokens) && tokens[i+1].arrow != noArrow && (i <= marginLength(tokens) || tokens[i+1].arrow.strong()) {
				continue
			}
			uses[t.text]++
			if t.kind == word && len(t.text) < 40 && !soundsLikeWord(t.text) {
				for _, unit := range units(t.text) {
					uses[unit]++
				}
			}
		}
	}
	return uses
}

// start finds the head of a line that has the text's own kind of arrow.
func (l *layout) start(tokens []token) (head, bool) {
	if l.family.strong() {
		return lineHead(tokens, family.strong)
	}
	h, ok := lineHead(tokens, func(f family) bool { return f == l.family })
	return h, ok && (leadOf(tokens, h) == margin || countProse(tokens[:h.arrow]) == 0 && !tokens[h.from-1].is("(", ",", "{"))
}

func (l *layout) last() *rawRule { return &l.rules[len(l.rules)-1] }

// awaitsMore reports whether the line above stopped at a bar or an arrow.
func (l *layout) awaitsMore() bool {
	return l.adjoins && (len(l.last().body) == 0 || l.last().body[len(l.last().body)-1].isBar())
}

func (l *layout) line(tokens []token) error {
	if len(tokens) == 0 {
		l.adjoins = false
		return nil
	}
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
	case len(l.rules) > 0 && rest[0].arrow == l.last().family && !(len(rest) > 1 && rest[1].is("=")):
		rest[0].text, rest[0].arrow = "|", noArrow
		return l.feed(rest)
	case starts && (tokens[h.arrow].arrow == l.family || !l.awaitsMore() || l.uses()[h.name] > 0):
		return l.startRule(tokens, h)
	case l.adjoins && len(tokens) == 1 && tokens[0].is(";", "."), l.inSet && len(l.rules) > 0 && tokens[0].is("}"):
		return l.feed(tokens)
	case l.declaration(tokens):
		l.adjoins = false
		return nil
	}
	if h, ok := lineHead(tokens, func(family) bool { return true }); ok && l.otherArrow(tokens, h) {
		l.d.note("line %d is read as a rule, though it has %s for its arrow", h.line, tokens[h.arrow].text)
		return l.startRule(tokens, h)
	}
	if l.continues(tokens) {
		return l.feed(tokens)
	}
	l.strays, l.adjoins = append(l.strays, tokens), false
	return nil
}

// otherArrow reports whether a line is a rule although its arrow is not the text's.
func (l *layout) otherArrow(tokens []token, h head) bool {
	body := tokens[h.arrow+1:]
	return leadOf(tokens, h) == margin && len(body) > 0 && !l.awaitsMore() && (l.uses()[h.name] > 0 || l.lineHeads[h.name] || len(l.rules) == 0) &&
		(slices.ContainsFunc(body, token.isBar) || l.uses()[h.name] > 0 && countProse(body) == 0 || !l.lineHeads[h.name] && len(l.rules) > 0 && len(body) < 4)
}

// continues decides whether a line with no arrow and no leading bar goes on with
// the rule above it.
func (l *layout) continues(tokens []token) bool {
	if !l.adjoins || l.isSentence(tokens) {
		return false
	}
	r := l.last()
	indented, hasBar := tokens[0].column > r.column, slices.ContainsFunc(r.body, token.isBar)
	switch {
	case l.awaitsMore():
		return true
	case !indented:
		return false
	case r.stacked && !hasBar || r.stacked && r.body[len(r.body)-1].line != r.line && slices.ContainsFunc(r.body, func(t token) bool { return t.isBar() && t.line == 0 }):
		l.d.note("each line under a head is read as an alternative of its own; put | between alternatives to be sure")
		r.body = append(r.body, token{text: "|", kind: sign, gap: 1})
	case !slices.ContainsFunc(tokens, func(t token) bool { return t.kind >= quoted }) && !tokens[len(tokens)-1].is(";", "."):
		l.d.note("line %d is read as going on with the line above; start it with | if it is another alternative", tokens[0].line)
	}
	return true
}

// isSentence reports whether a line has several words that the grammar does not use.
func (l *layout) isSentence(tokens []token) bool {
	strange := 0
	for _, t := range tokens {
		if t.isBar() || t.kind >= quoted {
			return false
		}
		if t.kind == word && soundsLikeWord(t.text) && !l.lineHeads[t.text] && l.uses()[t.text] < 2 && !isKeyword(t.text) {
			strange++
		}
	}
	return strange >= 3 || strange == 2 && isShortName(l.last().name) || strange == 1 && tokens[len(tokens)-1].is(":")
}

func (l *layout) startRule(tokens []token, h head) error {
	before := tokens[:h.from]
	switch leadOf(tokens, h) {
	case symbols:
		symbols := tokens[marginLength(tokens):h.arrow]
		return symbols[0].errorf("the head %s is more than one symbol, and a context-free rule has just one; if it is one name, write it in <angle brackets>",
			excerpt(spelt(symbols)))
	case prose:
		if l.isSentenceAfter(tokens[h.arrow+1:]) {
			l.strays, l.adjoins = append(l.strays, tokens), false
			return nil
		}
		l.d.note("line %d: %s before the rule is skipped", h.line, excerpt(spelt(before)))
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
	return len(l.rules) > 0 || countProse(body) >= 2 && !slices.ContainsFunc(body, token.isBar)
}

// feed adds tokens to the last rule, and starts a new one at each further head.
func (l *layout) feed(tokens []token) error {
	l.adjoins = true
	braces, brackets := 0, 0
	for i := 0; i < len(tokens); i++ {
		switch t := tokens[i]; {
		case t.kind != sign:
		case t.is("{"):
			braces++
		case t.is("}") && braces == 0 && l.inSet:
			l.extend(tokens[:i])
			l.tuple, l.inSet, l.adjoins = append(l.tuple, tokens[i:]...), false, false
			return nil
		case t.is("}"):
			braces--
		case t.is("("):
			brackets++
		case t.is(")"):
			brackets--
		case t.arrow == l.last().family:
			h, end, err := l.headWithin(tokens, i, brackets > 0)
			if err != nil {
				return err
			}
			if end >= 0 {
				l.extend(tokens[:end])
				l.rules = append(l.rules, rawRule{head: h, family: t.arrow, numbered: l.last().numbered})
				tokens, i, brackets = tokens[i+1:], -1, 0
			}
		}
	}
	l.extend(tokens)
	return nil
}

func (l *layout) extend(tokens []token) {
	if r := l.last(); r.body == nil {
		r.body = slices.Clip(tokens)
	} else {
		r.body = append(r.body, tokens...)
	}
}

// headWithin judges an arrow in the middle of a line. If it starts a rule, end is
// where the rule before stops; if it is a terminal, end is -1.
func (l *layout) headWithin(tokens []token, arrow int, inBrackets bool) (h head, end int, err error) {
	t := tokens[arrow]
	h, ok := headBefore(tokens, arrow, "-", "^")
	var before token
	if ok && h.from > 0 {
		before = tokens[h.from-1]
	}
	plausible := ok && (h.angled || isShortName(h.name) || l.lineHeads[h.name] || l.uses()[h.name] > 0)
	if !t.arrow.strong() {
		if plausible && (before.is(";") || before.is(",", ".") && isShortName(h.name) && isShortName(l.last().name)) {
			l.separated = l.separated || before.is(";")
			return h, h.from - 1, nil
		}
		return h, -1, nil
	}
	for n := min(3, h.from-1); n > 0 && plausible && l.last().numbered; n-- {
		if m := tokens[h.from-n : h.from]; m[0].gap > 0 && marginLength(m) == n && (m[0].is("•", "(") || m[0].isNumber() && n > 1) {
			return h, h.from - n, nil
		}
	}
	after := tokens[arrow+1:]
	betweenHeads := ok && l.lineHeads[h.name] && len(after) > 0 && l.lineHeads[after[0].text] && (len(after) == 1 || after[1].isBar())
	switch parted := before.is(";", ",", "."); {
	case parted && ok && (plausible || !unicode.IsUpper(lastRune(h.name))):
		l.separated = l.separated || before.is(";")
		return h, h.from - 1, nil
	case !ok, inBrackets && plausible, (h.from == 0 || before.isBar()) && betweenHeads, h.from == 0 && l.lineHeads[h.name] && !isShortName(h.name),
		t.arrow == colonEquals && !isShortName(h.name) && !l.lineHeads[h.name]:
		l.d.note("line %d: the second %s is read as a terminal; put a new rule on a line of its own", t.line, t.text)
		return h, -1, nil
	case plausible && before.isBar():
		l.d.note("line %d: the | before %s %s is read as parting two rules, not as adding ε", t.line, h.name, t.text)
		return h, h.from - 1, nil
	case plausible && h.from > 0 && tokens[h.from].gap > 0:
		return h, h.from, nil
	}
	return h, -1, t.errorf("a second %s on this line, and no telling where its rule starts: have line breaks been lost? Put each rule on a line of its own, or quote '%s' if it is a terminal", t.text, t.text)
}

// dropTitles removes "Grammar:", which has the shape of an ε-rule.
func (l *layout) dropTitles() {
	if l.family.strong() || len(l.rules) < 2 {
		return
	}
	heads := map[string]int{}
	for _, r := range l.rules {
		heads[r.name]++
	}
	l.rules = slices.DeleteFunc(l.rules, func(r rawRule) bool {
		if !soundsLikeWord(r.name) || heads[r.name] > 1 || l.uses()[r.name] > 0 || slices.ContainsFunc(r.body, token.isBar) {
			return false
		}
		remark := slices.Contains([]string{"note", "hint", "example", "question", "answer", "exercise", "source"}, strings.ToLower(r.name)) && unicode.IsUpper(firstRune(r.name))
		if remark && len(r.body) > 0 {
			l.d.note("line %d is read as a remark, and skipped: %s", r.line, excerpt(r.name+": "+spelt(r.body)))
		}
		return remark || len(r.body) == 0
	})
}

// checkStrays refuses a broken rule, notes what might have been one, and lets titles pass.
func (l *layout) checkStrays() error {
	for _, tokens := range l.strays {
		first := tokens[min(marginLength(tokens), len(tokens)-1)]
		hasBar := slices.ContainsFunc(tokens, token.isBar)
		isSymbol := first.kind == angled || first.kind == word && (l.lineHeads[first.text] || isShortName(first.text) && l.uses()[first.text] > 2)
		hasArrow := slices.ContainsFunc(tokens, func(t token) bool { return t.arrow.strong() })
		sentence := countProse(tokens) >= 2 && !hasBar
		switch {
		case hasArrow && !sentence && countProse(tokens) < 3:
			return first.errorf("this rule needs one name before its arrow, as in S -> a S b")
		case len(l.rules) == 0 && (hasBar || len(l.strays) == 1):
			return first.errorf("there is no rule here: it has no arrow. A rule looks like S -> a S b | ε")
		case len(l.rules) == 0:
		case isSymbol && !sentence && len(tokens) > 1 && (hasBar || tokens[1].is("-", ">", "<", "~")):
			return first.errorf("this looks like a rule for %s with no arrow; write %s -> …, or start the line with | to go on with the rule above", first.text, first.text)
		case first.line > l.rules[0].line || hasBar || hasArrow || isSymbol && !sentence:
			l.d.note("line %d is not a rule, and is skipped: %s", first.line, excerpt(spelt(tokens)))
		}
	}
	return nil
}

// checkHeads refuses heads such as aB and CB in a grammar of single letters.
func (l *layout) checkHeads() error {
	if len(l.rules) == 0 || l.d.options.Style == "spaced" {
		return nil
	}
	if first := l.rules[0].name; !isShortName(first) && len(first) > 3 {
		return nil
	}
	for _, r := range l.rules {
		parts := units(r.name)
		if r.angled || isShortName(r.name) || len(parts) < 2 || len(parts) > 4 || !strings.ContainsFunc(r.name, unicode.IsUpper) || soundsLikeWord(r.name) {
			continue
		}
		inBodies := func(text string) bool {
			return slices.ContainsFunc(l.rules, func(r rawRule) bool {
				return slices.ContainsFunc(r.body, func(t token) bool { return t.kind == word && strings.Contains(t.text, text) })
			})
		}
		apart := !slices.ContainsFunc(parts, func(part string) bool { return isShortName(part) && !inBodies(part) })
		if !unicode.IsUpper(firstRune(r.name)) && firstRune(r.name) != '_' && (l.uses()[r.name] == 0 || len(parts) == 2 && isShortName(l.rules[0].name) || l.lineHeads[parts[len(parts)-1]]) ||
			r.name != l.rules[0].name && apart && !inBodies(r.name) {
			return r.errorf("the head %s reads as the %d symbols %s, and a context-free rule has just one; if it is one name, pass style=\"spaced\"",
				r.name, len(parts), strings.Join(parts, " "))
		}
	}
	return nil
}
