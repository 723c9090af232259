package listing

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/grammar/symbols"
)

// An arrow is where one stands in a line.
type arrow struct{ from, to int }

// arrowsIn finds the arrows that hardly ever mean anything but a rule.
func arrowsIn(text string, language Language) []arrow {
	if !strings.ContainsFunc(text, func(r rune) bool { return r == '>' || r == '=' || r >= '←' }) {
		return nil
	}
	var arrows []arrow
	for at := 0; at < len(text); at++ {
		n := arrowLength(text[at:], language)
		if n == 0 {
			continue
		}
		before, after := symbols.Last(text[:at]), symbols.First(text[at+n:])
		isQuoted := strings.ContainsRune(`'"`, before) && after == before
		if !isQuoted {
			arrows = append(arrows, arrow{at, at + n})
		}
		at += n - 1
	}
	return arrows
}

// arrowLength measures such an arrow at the start of a text. One with a colon may be a terminal.
func arrowLength(text string, language Language) int {
	n, family := symbols.ArrowAt(text)
	switch {
	case family == symbols.ColonEquals || family == symbols.BNF:
		if language.IsTerminal(text[:n]) {
			return 0
		}
		return n
	case strings.HasPrefix(text, "- >"):
		return len("- >")
	}
	return symbols.RuleArrowAt(text)
}

// A group is rules that follow each other in a line, with no words between them.
type group struct {
	rows    []Row
	setting Setting
}

// A head is the name before an arrow.
type head struct {
	name  string
	from  int
	arrow arrow
}

// groupsIn finds the rules of a line. A derivation written with the arrow of rules has none.
func groupsIn(text, weakArrow string, language Language) []group {
	arrows := arrowsIn(text, language)
	if weakArrow != "" && isWeakRule(text, weakArrow, language) {
		at := strings.Index(text, weakArrow)
		arrows = []arrow{{at, at + len(weakArrow)}}
	}
	heads := headsIn(text, arrows, language)
	var groups []group
	var rows []Row
	lead := "" // what stands before the group at hand
	for i, h := range heads {
		if i == 0 {
			lead = text[:h.from]
		}
		end := len(text)
		if i+1 < len(heads) {
			end = heads[i+1].from
		}
		beforeRule := end < len(text)
		body, tail := cutBody(text[h.arrow.to:end], beforeRule, language)
		row := Row{Head: h.name, Arrow: text[h.arrow.from:h.arrow.to], Body: body, Number: numberOf(tail)}
		if len(rows) == 0 && numberOf(lead) != "" {
			row.Number = numberOf(lead)
		}
		if body != "" || tail == "" {
			rows = append(rows, row)
		}
		if beforeRule && isSeparator(tail) {
			continue
		}
		if len(rows) > 0 {
			groups = append(groups, group{rows, settingOf(lead, tail, beforeRule)})
		}
		rows, lead = nil, "…"+tail
	}
	return groups
}

// headsIn gives the head of each arrow that is no terminal, or nil if some arrow has none.
func headsIn(text string, arrows []arrow, language Language) []head {
	var heads []head
	previous := 0
	for _, a := range arrows {
		before := strings.TrimRight(text[previous:a.from], " \t")
		from := len(before) - language.Head(before)
		isTerminal := len(heads) > 0 && language.IsTerminal(text[a.from:a.to])
		switch {
		case isTerminal && !strings.HasSuffix(strings.TrimSpace(before[:from]), ";"):
			continue
		case from == len(before), len(heads) > 0 && !endsRule(before[:from], language):
			return nil
		}
		heads, previous = append(heads, head{before[from:], previous + from, a}), a.to
	}
	return heads
}

// endsRule reports whether the text between an arrow and the next head is a whole body,
// rather than the start of a form in S -> a S -> a a S.
func endsRule(between string, language Language) bool {
	body := strings.TrimSpace(between)
	switch {
	case body == "":
		return false
	case language.Body(between) < len(strings.TrimRight(between, " \t")), strings.HasSuffix(between, "  "), strings.HasSuffix(between, "\t"):
		return true
	case strings.ContainsRune(",;.", symbols.Last(body)), strings.HasSuffix(between, " ("), strings.HasSuffix(between, " ["):
		return true
	}
	return strings.HasSuffix(between, " ") && (strings.Contains(body, "|") || !strings.Contains(body, " "))
}

// cutBody parts the alternatives from what follows them.
func cutBody(text string, beforeRule bool, language Language) (body, tail string) {
	body = strings.TrimSpace(text[:language.Body(text)])
	last := symbols.Last(body)
	isTerminal := language.IsTerminal(string(last)) && strings.HasSuffix(text, "  ")
	if beforeRule && len(body) > 1 && strings.ContainsRune(",;([", last) && !isTerminal {
		body = strings.TrimSpace(body[:len(body)-1])
	}
	return body, strings.TrimRight(strings.TrimSpace(text)[len(body):], " \t")
}

// isSeparator reports whether the text between two rules only lists them.
func isSeparator(text string) bool {
	const marks = " \t,;.⇒⟹=>"
	text = WithoutMargin(strings.TrimLeft(text, marks))
	text = WithoutMargin(strings.TrimLeft(text, marks)) // a number may follow one rule, and another open the next
	return text == "" || slices.Contains([]string{"and", "und", "et", "y", "e", "и", "和"}, text)
}

// settingOf judges a group by what stands before and after it.
func settingOf(lead, tail string, beforeRule bool) Setting {
	lead = strings.TrimRight(WithoutMargin(strings.TrimLeft(lead, " \t⇒⟹=>")), " \t{\"“")
	unnumbered := strings.TrimRight(lead, "0123456789(). ")
	switch {
	case !isRemark(tail) || beforeRule && lead != "":
		return Quoted
	case lead == "", strings.HasSuffix(unnumbered, "{"):
		return Displayed
	case strings.ContainsRune(":=⇒", symbols.Last(unnumbered)):
		return Labelled
	case strings.Trim(tail, ".,; ") == "":
		return Trailing
	}
	return Quoted
}

// isRemark reports whether what follows a rule stands apart from it, rather than going on with a sentence.
func isRemark(tail string) bool {
	words := strings.TrimLeft(tail, " \t")
	if strings.Trim(words, `.,;})"” `) == "" || strings.HasPrefix(tail, "  ") || strings.HasPrefix(tail, "\t") || IsSetTag(words) {
		return true
	}
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(words, ",;. "))
	return !unicode.IsLetter(first) && first != ':' && first != ')'
}

// IsSetTag knows the lookaheads that are noted beside a rule, as in A -> a B : { a }.
func IsSetTag(text string) bool {
	set, found := strings.CutPrefix(text, ":")
	set = strings.TrimSpace(set)
	return found && strings.HasPrefix(set, "{") && strings.HasSuffix(set, "}")
}
