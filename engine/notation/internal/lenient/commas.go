package lenient

import (
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
)

// settleCommas removes the commas that ISO's EBNF puts between symbols, from a text that
// quotes its terminals and has one between nearly every two.
func (d *reading) settleCommas(rules []rawRule) {
	const slipsIn = 3 // commas
	if d.brackets == TerminalBrackets || d.isTerminal(",") {
		return
	}
	commas, missing, tight := 0, 0, false
	for _, r := range rules {
		for i, t := range r.body {
			switch {
			case t.is(",") && (at(r.body, i-1).isOpener() || at(r.body, i-1).isBar()):
				return // as in item { , item }
			case t.is(","):
				commas++
				tight = tight || t.gap == 0 || r.family != symbols.Pointed
			case lacksComma(r.body, i):
				missing++
			}
		}
	}
	isISO := len(rules) > 0 && rules[0].family == symbols.Equals
	if commas == 0 || !tight || missing*slipsIn > commas && !(isISO && missing <= commas) {
		needsNone := commas == 0 && missing == 0 // no two symbols stand side by side
		d.commas = needsNone && isISO && anyToken(rules, token.isQuoted) && d.quotesItsTerminals(rules)
		return
	}
	without := slices.Clone(rules)
	for i, r := range rules {
		without[i].body = withoutCommas(d.withSpecialSequences(r.body))
	}
	isSurelyISO := isISO && (d.brackets == EBNFBrackets || missing == 0 && anyToken(rules, token.isQuoted))
	if !d.quotesItsTerminals(without) && !isSurelyISO {
		return
	}
	for _, r := range rules {
		d.checkCommas(d.withSpecialSequences(r.body))
	}
	if !isISO && !anyToken(rules, func(t token) bool { return t.kind == quoted && t.text == "," }) {
		d.Decide(commasAsISO, 0, ",")
	}
	copy(rules, without)
	d.commas = true
}

// lacksComma reports whether the token at i starts a symbol or a group right after another.
func lacksComma(body []token, i int) bool {
	t, before := body[i], at(body, i-1)
	inSpecial := count(body[max(i-longestRemark, 0):i], func(t token) bool { return t.is("?") })%2 == 1
	return (t.kind != sign || t.isOpener()) && before.isOperand() && !inSpecial
}

func (d *reading) checkCommas(body []token) {
	for i, t := range body {
		if lacksComma(body, i) {
			d.Decide(missingComma, t.Line, spelt(body[i-1:i+1]))
		}
		if t.kind == quoted && t.notation {
			d.Decide(specialSequence, t.Line, "? "+t.text+" ?")
		}
	}
}

func withoutCommas(body []token) []token {
	var out []token
	for i, t := range body {
		if at(body, i-1).is(",") {
			t.gap = 1
		}
		if !t.is(",") {
			out = append(out, t)
		}
	}
	return out
}

// withSpecialSequences makes one terminal of ISO's ? any text ?.
func (d *reading) withSpecialSequences(body []token) []token {
	var out []token
	for i := 0; i < len(body); i++ {
		t := body[i]
		if t.is("?") && !lastOf(out).isOperand() {
			if n := slices.IndexFunc(body[i+1:], func(t token) bool { return t.is("?") }); n > 0 {
				t.text, t.kind, t.notation = strings.TrimSpace(spelt(body[i+1:i+1+n])), quoted, true
				i += n + 1
			}
		}
		out = append(out, t)
	}
	return out
}
