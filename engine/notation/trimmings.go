package notation

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar"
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

// dropCommentLines empties the lines that are comments, unless every rule is in one.
func dropCommentLines(lines [][]token, d *draft) {
	isRule := func(tokens []token) bool {
		h, ok := lineHead(tokens, func(family) bool { return true })
		return ok && leadOf(tokens, h) == margin && h.arrow+1 < len(tokens)
	}
	isStrongRule := func(tokens []token) bool {
		h, ok := lineHead(tokens, family.strong)
		return ok && leadOf(tokens, h) == margin
	}
	if !slices.ContainsFunc(lines, func(tokens []token) bool { return commentMark(tokens) == 0 && (isRule(tokens) || isStrongRule(tokens)) }) {
		return
	}
	for i, tokens := range lines {
		if n := commentMark(tokens); n > 0 && len(tokens) > 1 && !tokens[1].isBar() || n == 2 {
			if isStrongRule(tokens) {
				d.note("line %d is a comment, so the rule in it is skipped", tokens[0].line)
			}
			lines[i] = nil
		}
	}
}

// dropTrailers cuts comments and rule numbers from the ends of lines.
func (l *layout) dropTrailers(lines [][]token) {
	var numbered []int
	ruleLines := 0
	for i, tokens := range lines {
		from := 1
		if h, ok := l.start(tokens); ok {
			from = h.arrow + 1
			ruleLines++
		}
		for at := from; at < len(tokens); at++ {
			if tokens[at].kind == sign && l.startsComment(tokens, at) {
				tokens = tokens[:at]
			}
		}
		lines[i] = tokens
		if n := len(tokens) - 3; n >= from && tokens[n].is("(", "[") && tokens[n].gap > 0 && tokens[n+2].is(")", "]") &&
			tokens[n+1].gap+tokens[n+2].gap == 0 && strings.Trim(strings.TrimLeft(tokens[n+1].text, "RrPp"), "0123456789") == "" && unicode.IsDigit(lastRune(tokens[n+1].text)) {
			numbered = append(numbered, i)
		}
	}
	for _, i := range numbered {
		n := len(lines[i]) - 3
		if lines[i][n].gap > 1 || len(numbered) >= ruleLines && (len(numbered) > 1 || !lines[i][n-1].isBar() && lines[i][n-1].arrow == noArrow) {
			lines[i] = lines[i][:n]
		}
	}
}

// startsComment tells a trailing comment from the terminals //, #, -- and %.
func (l *layout) startsComment(tokens []token, at int) bool {
	t, n := tokens[at], commentMark(tokens[at:])
	if t.is("(") && t.gap > 1 && tokens[len(tokens)-1].is(")") && len(tokens)-at < 20 {
		n = 1
	}
	rest := tokens[min(at+n, len(tokens)):]
	if n == 0 || t.gap == 0 && !t.is("/") || len(rest) == 0 || rest[0].isBar() {
		return false
	}
	rest = rest[:min(len(rest), 30)]
	strange, hasBar := 0, false
	for _, w := range rest {
		hasBar = hasBar || w.isBar()
		if w.kind == word && !hasBar && soundsLikeWord(w.text) && !l.lineHeads[w.text] && !isKeyword(w.text) {
			strange++
		}
	}
	previous := tokens[at-1]
	opening := previous.isBar() || previous.arrow != noArrow
	switch {
	case t.is("/"):
		return strange > 0 || t.gap > 1 || !(hasBar || l.lineHeads[rest[0].text] && (opening || l.lineHeads[previous.text]) || isKeyword(rest[0].text) && len(rest) == 1 || t.gap == 0)
	case opening:
		return slices.Contains([]string{"empty", "epsilon", "nothing"}, strings.ToLower(rest[0].text)) && rest[0].gap > 0
	case t.is("("):
		if strange > 0 && !hasBar && isShortName(tokens[0].text) || strange > 1 {
			l.d.note("line %d: %s is read as a remark, and skipped", t.line, excerpt(spelt(tokens[at:])))
			return true
		}
		return false
	case t.gap > 1:
		return !hasBar && (strange > 0 || t.is("#"))
	case strange == 0 || t.is(";") || t.is("%") && strange < 2 || rest[0].gap == 0 && strange < 2:
		return false
	case strange == 1:
		l.d.note("line %d: %s is read as a comment; quote the %s if it is a terminal", t.line, excerpt(spelt(tokens[at:])), spelt(tokens[at:at+n]))
	}
	return true
}

// directiveAt gives the name of the yacc directive that starts the text, if it is
// one that plain text may hold.
func directiveAt(text string) string {
	for _, name := range []string{"start", "left", "right", "nonassoc", "precedence", "token", "prec", "empty"} {
		if rest, ok := strings.CutPrefix(text, "%"+name); ok && !isNameRune(firstRune(rest)) {
			return name
		}
	}
	return ""
}

func (l *layout) directive(tokens []token) (bool, error) {
	if len(tokens) < 2 || !tokens[0].is("%") || tokens[1].gap > 0 {
		return false, nil
	}
	name, args := tokens[1].text, tokens[2:]
	if n := len(args); n > 1 && args[n-1].is(";") {
		args = args[:n-1]
	}
	list := names(args)
	switch assoc, isLevel := assocOf(name); {
	case isLevel && slices.Contains(list, ""):
		return true, tokens[0].errorf("empty quotes are ε, which has no precedence")
	case isLevel && len(list) > 0:
		l.d.levels = append(l.d.levels, grammar.Level{Assoc: assoc, Terminals: list})
	case isLevel:
		return true, tokens[0].errorf("%%%s needs the terminals that share the level, as in %%%s + -", name, name)
	case name == "start" && len(list) != 1:
		return true, tokens[0].errorf("%%start needs one nonterminal, as in %%start S")
	case name == "start":
		l.d.start, l.d.startAt = list[0], args[0].place
	case name == "token":
		l.terminals = append(l.terminals, list...)
	default:
		return false, nil
	}
	return true, nil
}

// declares reports whether a line such as V = {S, A} defines a set or a tuple.
func declares(tokens []token, h head) bool {
	body := tokens[h.arrow+1:]
	if len(body) == 0 || !tokens[h.arrow].is("=") || len(units(h.name)) > 2 {
		return false
	}
	return body[0].is("{") && !slices.ContainsFunc(body, token.isBar) || body[0].is("(", "<", "⟨") && slices.ContainsFunc(body, func(t token) bool { return t.is(",") })
}

// declaration takes in a line that says something about the grammar, or nothing at all.
func (l *layout) declaration(tokens []token) bool {
	var words []string
	for _, t := range tokens {
		if t.kind != sign {
			words = append(words, t.text)
		}
	}
	said := " " + strings.ToLower(strings.Join(words, " ")) + " "
	h, hasHead := lineHead(tokens, func(f family) bool { return !f.strong() })
	pending := l.awaitsMore() || l.adjoins && tokens[0].column > l.last().column
	switch {
	case pending:
		return false
	case hasHead && declares(tokens, h), tokens[0].is("{", "(") && len(l.rules) == 0 && !slices.ContainsFunc(tokens, token.isBar):
		l.tuple = append(l.tuple, tokens...)
		l.inSet = tokens[len(tokens)-1].is("{")
	case len(words) == 0, len(words) == 1 && (tokens[0].isNumber() && len(l.rules) == 0 || said == " end " || said == " begin "):
	case strings.HasPrefix(said, " terminal"):
		l.terminals = append(l.terminals, words[1:]...)
	case strings.HasPrefix(said, " nonterminal"), strings.HasPrefix(said, " non terminal"), strings.HasPrefix(said, " variables "),
		said == " rules ", said == " productions ", said == " production rules ":
	case strings.Contains(said, " start ") || strings.Contains(said, " starting ") || strings.Contains(said, " axiom "):
		named := slices.DeleteFunc(slices.Clone(words), func(w string) bool {
			return !l.lineHeads[w] && !(len(words) == 2 && w == words[1]) || strings.EqualFold(w, "start") || w == "A" && words[0] == w && len(words) > 6
		})
		if len(named) != 1 {
			return false
		}
		l.d.start, l.d.startAt = named[0], tokens[len(tokens)-1].place
	default:
		return false
	}
	return true
}

// readTuple finds the start symbol and the terminals in G = ({S, T}, {x, y}, P, S).
func (l *layout) readTuple() {
	heads := map[string]bool{}
	for _, r := range l.rules {
		heads[r.name] = true
	}
	var set []string
	inSet, position, start := false, -1, ""
	for _, t := range l.tuple {
		switch {
		case t.is("{"):
			inSet, set = true, nil
		case t.is("}"):
			if inSet = false; !slices.ContainsFunc(set, func(name string) bool { return heads[name] }) {
				l.terminals = append(l.terminals, set...)
			}
		case inSet && !t.is(","):
			set = append(set, t.text)
		case inSet:
		case t.is("(", "<", "⟨"):
			position = 0
		case t.is(")", ">", "⟩"):
			position = -1
		case t.is(",") && position >= 0:
			position++
		case position >= 2 && heads[t.text] && (start == "" || t.text != "P" && t.text != "R"):
			start = t.text
		}
	}
	if l.d.start == "" {
		l.d.start = start
	}
}
