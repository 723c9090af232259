package read

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
)

const (
	shiftWords  = `shift(?:\s+and\s+go\s*to)?(?:\s+state)?|goto|go to|desplazar|décaler|сдвиг|移进|移入|sh|s|g|d`
	reduceWords = `reduce(?:\s+(?:by|using|with))?(?:\s+rule)?|reducir|réduire|свертка|свёртка|归约|规约|red|re|r`
	acceptWords = `acc|accept|accepted|acpt|aceptar|aceita|aceitar|accetta|accepter|ok|halt|接受|допуск|✓`
)

func wholeCell(expression string) func() *regexp.Regexp {
	return pattern(`(?i)^(?:` + expression + `)$`)
}

var (
	acceptEntry = wholeCell(`(?:` + acceptWords + `|a|ac)[.!]?`)
	moveEntry   = wholeCell(`(?:` + shiftWords + `)?[\s_:(-]*([\pL_]{0,6}\d[\d&,_'-]{0,20}\pL?)\)?`)
	namedMove   = wholeCell(`(?:` + shiftWords + `)[\s_:(-]*([^()]{1,24})\)?`)
	reduceEntry = wholeCell(`(?:` + reduceWords + `)[\s_:(#-]*(\d{1,4})\)?([\s:(].*\S.*)?`)
	bareShift   = pattern(`(?i)\bshift\b|^s(?:$|\s*[/,])|移进`)
	actionWord  = pattern(`(?i)^(?:` + acceptWords + `)|(?:^|[/,;\s])(?:` + reduceWords + `)[\s_(]*\d`)
)

// hasAction reports whether a cell reduces or accepts.
func hasAction(text string) bool {
	return len(text) < longestCell && (actionWord().MatchString(text) || symbols.HasRuleArrow(text))
}

// looksLikeEntry judges a cell without knowing the names of the states.
func looksLikeEntry(text string) bool {
	if text == "" || len(text) > longestCell {
		return false
	}
	text = norm.NFKC.String(text)
	return hasAction(text) || moveEntry().MatchString(text) || len(text) <= 2 && unicode.IsLetter(rune(text[0])) || bareShift().FindString(text) == text
}

// digitsOrAll gives what I4, I_4, s4 and 4 have in common.
func digitsOrAll(name string) string {
	name = norm.NFKC.String(name)
	if at := strings.IndexFunc(name, unicode.IsDigit); at >= 0 {
		return strings.Trim(name[at:], " )}")
	}
	return name
}

// An entryReader reads the cells of one table.
type entryReader struct {
	*page
	states     map[string]string // by each way of naming them
	hasRules   bool              // a cell has its rule written out
	isGoto     bool              // the cell in hand is under a nonterminal
	hasNumbers bool              // a cell has a rule's number
}

// lrTableOf reads the cells of a table that starts on a line. It has a key only if its cells write their rules out.
func (p *page) lrTableOf(cells []answer.LRCell, line int) (t answer.LRTable, guesses []Leftover) {
	r := &entryReader{page: p, states: map[string]string{}}
	for _, c := range cells {
		if r.states[c.State] != c.State {
			r.states[c.State], t.States = c.State, append(t.States, c.State)
		}
	}
	for _, name := range t.States {
		if _, taken := r.states[digitsOrAll(name)]; !taken {
			r.states[digitsOrAll(name)] = name
		}
	}
	for _, c := range cells {
		if isBlank(c.Text) {
			continue
		}
		r.isGoto = p.words.is(c.Symbol, nonterminal)
		c.Entries = r.entries(norm.NFKC.String(strings.TrimSpace(c.Text)))
		if c.Entries == nil {
			guesses = append(guesses, p.guess(line, answer.Place{}, quote(c.Text)+", in a cell of its table, is no shift, reduction or goto"))
		}
		isLost := func(e answer.LREntry) bool { return e.To != "" && r.states[e.To] == "" }
		if slices.ContainsFunc(c.Entries, isLost) && line < len(p.lines) && p.blocks[p.lines[line].block].Rows == nil {
			guesses = append(guesses, p.guess(line, answer.Place{}, "no row was found for "+quote(c.Text)+", and its table may go on elsewhere"))
		}
		t.Cells = append(t.Cells, c)
	}
	if r.hasRules {
		t.Key = p.numbersFrom(1)
	}
	if r.hasRules && r.hasNumbers {
		guesses = append(guesses, p.guess(line, answer.Place{}, "its table gives some rules by number and writes others out"))
	}
	return t, guesses
}

// entries reads a cell, or gives nil. It is cut at its separators only if it is not one entry as it stands.
func (r *entryReader) entries(text string) []answer.LREntry {
	if len(text) > longestCell {
		return nil
	}
	if e, ok := r.entry(text); ok && (e.To == "" || r.states[e.To] != "" || !strings.Contains(e.To, ",")) {
		return []answer.LREntry{e}
	}
	for _, separators := range []string{"\n", "\n/", "\n/;,|", "\n/;,| "} {
		var entries []answer.LREntry
		pieces := strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(separators, c) })
		for _, piece := range pieces {
			if e, ok := r.entry(strings.TrimSpace(piece)); ok {
				entries = append(entries, e)
			}
		}
		if len(pieces) > 1 && len(entries) == len(pieces) {
			return entries
		}
	}
	return nil
}

func (r *entryReader) entry(text string) (answer.LREntry, bool) {
	isState := r.states[text] == text && text != ""
	if isState && r.isGoto {
		return answer.LREntry{To: text}, true
	}
	if acceptEntry().MatchString(text) && !(isState && len(text) == 1) {
		return answer.LREntry{}, true
	}
	if match := reduceEntry().FindStringSubmatch(text); match != nil {
		if match[2] != "" {
			return r.writtenRule(strings.Trim(match[2], " :"))
		}
		r.hasNumbers = true
		return answer.LREntry{Rule: match[1]}, true
	}
	if isState {
		return answer.LREntry{To: text}, true
	}
	if match := namedMove().FindStringSubmatch(text); match != nil && r.states[match[1]] == match[1] {
		return answer.LREntry{To: match[1]}, true
	}
	if match := moveEntry().FindStringSubmatch(text); match != nil {
		if name, known := r.states[digitsOrAll(match[1])]; known {
			return answer.LREntry{To: name}, mayName(match[1], name)
		}
		return answer.LREntry{To: match[1]}, true
	}
	return r.writtenRule(text)
}

// mayName reports whether the letters before a number leave it the name of a state, as in I4 but not err4.
func mayName(text, state string) bool {
	letters := func(name string) string {
		name = norm.NFKC.String(name)
		return strings.ToLower(strings.Trim(name[:max(strings.IndexFunc(name, unicode.IsDigit), 0)], "_ "))
	}
	return slices.Contains([]string{"", "i", "s", "q", "state", letters(state)}, letters(text))
}

// writtenRule reads "reduce A -> a", or r(A -> a), and gives it the problem's number.
func (r *entryReader) writtenRule(text string) (answer.LREntry, bool) {
	for _, rule := range []string{text, reducePrefix().ReplaceAllString(text, "")} {
		if rules := r.rulesIn("", rule); len(rules) == 1 {
			r.hasRules = true
			return answer.LREntry{Rule: strconv.Itoa(rules[0] + 1)}, true
		}
	}
	return answer.LREntry{}, false
}

var reducePrefix = pattern(`(?i)^(?:` + reduceWords + `)[\s_:]*`)
