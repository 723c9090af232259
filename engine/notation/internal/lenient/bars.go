package lenient

import (
	"slices"

	"grepl/engine/grammar/symbols"
)

// settleBars leaves a bar wherever the text parts two alternatives, and nowhere else.
func (d *reading) settleBars(rules []rawRule) {
	d.doubleBarsToBars(rules)
	d.loneBarsToTerminals(rules)
	for i := range rules {
		rules[i].body = d.barsToTerminals(rules[i].body)
		if !d.printed {
			rules[i].body = oneOf(rules[i].body)
		}
	}
	d.settleOuterBars(rules)
	d.strokesToBars(rules)
	d.slashesToBars(rules)
	d.commasToBars(rules)
}

// barsAt counts the bars that touch, from a place on.
func barsAt(body []token, i int) int {
	n := 0
	for i+n < len(body) && body[i+n].isBar() && (n == 0 || body[i+n].gap == 0) {
		n++
	}
	return n
}

// doubleBarsToBars reads || as a bar in a text that has several, and no single one.
func (d *reading) doubleBarsToBars(rules []rawRule) {
	const habit = 3
	doubles := 0
	for _, r := range rules {
		for i := 0; i < len(r.body); i++ {
			n := barsAt(r.body, i)
			if n != 0 && n != 2 {
				return
			}
			doubles, i = doubles+n/2, i+n/2
		}
	}
	if doubles < habit || d.printed || d.isTerminal("||") {
		return
	}
	for k, r := range rules {
		var body []token
		for i, t := range r.body {
			if t.isBar() && t.gap == 0 && i > 0 && r.body[i-1].isBar() {
				d.Decide(doubleBarAsBar, t.Line, "||")
			} else {
				body = append(body, t)
			}
		}
		rules[k].body = body
	}
}

// loneBarsToTerminals reads the bar of or-tail -> | term as an operator, in a text that gives each alternative a line.
func (d *reading) loneBarsToTerminals(rules []rawRule) {
	const rare = 8 // lines for each typed bar
	isTyped := func(t token) bool { return t.isBar() && !t.notation && t.Line > 0 }
	further, bars := len(rules)-len(d.heads), 0 // alternatives that have a line of their own
	for _, r := range rules {
		further += count(r.body, func(t token) bool { return t.isBar() && t.notation })
		bars += count(r.body, isTyped)
	}
	if bars*rare > further+len(rules) || further < manyLines || d.printed {
		return
	}
	for _, r := range rules {
		for i, t := range r.body {
			opens, next := at(r.body, i-1).isBar(), at(r.body, i+1)
			afterOwnHead := at(r.body, i-1).text == r.name && at(r.body, i-2).isBar()
			beforeOwnHead := next.text == r.name && at(r.body, i+2).isBar()
			isLone := isTyped(t) && barsAt(r.body, i) == 1 && t.gap > 0
			if isLone && (opens && (t.Line == r.Line || i > 0) || afterOwnHead || beforeOwnHead) {
				r.body[i].kind = plain
				d.Decide(barAsTerminal, t.Line, "|")
			}
		}
	}
}

// barsToTerminals finds the bars that are operators: ||, and a | or |= that is a whole alternative.
func (d *reading) barsToTerminals(body []token) []token {
	var out []token
	operator := func(t token, text string) {
		if !d.isTerminal(text) {
			d.Decide(barAsTerminal, t.Line, text)
		}
		out = append(out, token{text: text, Place: t.Place, gap: t.gap, kind: plain})
	}
	if len(body) == 1 && body[0].isBar() {
		operator(body[0], "|")
		return out
	}
	if count(body, token.isBar) < 2 {
		return body
	}
	for i := 0; i < len(body); i++ {
		t, n := body[i], barsAt(body, i)
		opens := lastOf(out).isBar()
		next := at(body, i+1)
		switch {
		case n == 1 && !opens && isRepeatedBelow(body, i):
		case n == 2 && (i+2 < len(body) || opens), n > 2 && opens:
			operator(t, "||")
			i++
		case n == 1 && opens && len(out) > 0 && next.is("=", ">") && next.gap == 0 && at(body, i+2).gap > 0:
			operator(t, "|"+next.text)
			i++
		case n == 1 && opens && len(out) > 1 && i+2 < len(body) && next.isBar() && next.Line == t.Line && out[len(out)-1].Line == t.Line:
			operator(t, "|")
		case n == 1 && opens && len(out) > 1 && i+1 == len(body) && out[len(out)-1].Line == t.Line:
			operator(t, "|") // or the rule would end in ε twice
		default:
			out = append(out, t)
		}
	}
	return out
}

// isRepeatedBelow reports whether the bar at i ends a line of symbols, and another starts the next such line.
func isRepeatedBelow(body []token, i int) bool {
	t, next, after := body[i], at(body, i+1), at(body, i+2)
	endsLine := at(body, i-1).Line == t.Line && next.Line > t.Line
	return endsLine && next.isBar() && after.Line == next.Line && !after.isBar()
}

// oneOf puts bars between the symbols after "one of", as the manuals of C and Java list operators.
func oneOf(body []token) []token {
	start := slices.IndexFunc(body, func(t token) bool { return !t.is("(") && !t.isBar() })
	if start < 0 || start+3 >= len(body) || spelt(body[start:start+2]) != "one of" {
		return body
	}
	rest := body[start+2:]
	if start > 0 && body[start-1].is("(") && rest[0].is(")") {
		rest = rest[1:]
	}
	rest = slices.DeleteFunc(slices.Clone(rest), func(t token) bool { return t == impliedBar })
	var out []token
	for len(rest) > 0 {
		t, n := rest[0], 1
		for n < len(rest) && rest[n].gap == 0 && t.isBare() {
			n++
		}
		if t.isBare() && !t.isName() {
			t.text, t.kind = spelt(rest[:n]), plain
			out = append(out, t, impliedBar)
		} else {
			out = append(append(out, rest[:n]...), impliedBar)
		}
		rest = rest[n:]
	}
	return out[:max(len(out)-1, 0)]
}

// slashesToBars reads S -> xS / y in a text that has no other way to give a choice.
// ISO's EBNF has / and ! for bars too.
func (d *reading) slashesToBars(rules []rawRule) {
	isSlash := func(t token) bool { return t.is("/") }
	if !anyToken(rules, isSlash) || anyToken(rules, token.isBar) || d.isTerminal("/") {
		return
	}
	seen := map[string]bool{}
	for _, r := range rules {
		if seen[r.name] {
			return
		}
		for i, t := range r.body {
			// With nothing before it to part, it is a sign: / id, a // b or {/ x /}.
			if before := at(r.body, i-1); isSlash(t) && (before.isBar() || before.isOpener() || isSlash(before)) {
				return
			}
		}
		seen[r.name] = true
	}
	for _, r := range rules {
		for i, t := range r.body {
			if isSlash(t) {
				r.body[i].text = "|"
				d.Decide(slashAsBar, t.Line, "/")
			}
		}
	}
}

// commasToBars reads S -> xS, y, ε in a text with no bar. Between commas that are terminals, ε would say nothing.
func (d *reading) commasToBars(rules []rawRule) {
	hasLoneEmpty := func(r rawRule) bool {
		n := len(r.body)
		return n > 2 && r.body[n-2].is(",") && symbols.ClearlyEmpty(r.body[n-1].text) && r.body[n-1].kind == word
	}
	if anyToken(rules, token.isBar) || !slices.ContainsFunc(rules, hasLoneEmpty) || d.isTerminal(",") {
		return
	}
	for _, r := range rules {
		for i, t := range r.body {
			if t.is(",") {
				r.body[i].text = "|"
				d.Decide(commaAsBar, t.Line, ",")
			}
		}
	}
}

// settleOuterBars judges a bar with nothing on one side. It usually adds ε; but some authors put
// one before every alternative, and a long list of signs may end in one by a slip.
func (d *reading) settleOuterBars(rules []rawRule) {
	const longList = 3 // bars
	leads := func(r rawRule) bool { return len(r.body) > 1 && r.body[0].isBar() && !r.body[1].isBar() }
	leading, choices := 0, 0
	for _, r := range rules {
		if leads(r) {
			leading++
		}
		if slices.ContainsFunc(r.body, token.isBar) {
			choices++
		}
	}
	everyChoice := leading > 1 && leading == choices && (leading == len(rules) || !d.letters)
	for i, r := range rules {
		bars := count(r.body, token.isBar)
		if bars == 0 || d.Options.Known != nil || d.saysEmpty(r.Line) || d.saysEmpty(r.body[0].Line-1) && r.body[0].Line > r.Line {
			continue
		}
		ownLine := leads(r) && r.body[0].Line > r.Line
		switch {
		case ownLine && (everyChoice || bars >= longList && r.family != symbols.Colon) && !usesHead(r):
			rules[i].body = r.body[1:]
			d.Decide(leadingBar, r.body[0].Line, "|")
		case ownLine && r.family != symbols.Colon && !usesHead(r), leads(r) && everyChoice && !d.letters:
			d.Decide(barAsEmpty, r.body[0].Line, r.name)
		case bars > longList && len(r.body) == 2*bars && r.body[len(r.body)-1].isBar():
			d.Decide(barAsEmpty, r.body[len(r.body)-1].Line, r.name)
		}
	}
}

// usesHead reports whether every alternative after a leading bar has the rule's head in it, so that one of ε is needed.
func usesHead(r rawRule) bool {
	body := r.body[1:]
	for from, to := range alternatives(body) {
		if !slices.Contains(names(body[from:to]), r.name) {
			return false
		}
	}
	return true
}

// strokesToBars reads a look-alike of a bar as one, where it touches a symbol in a text with no true bar.
// Elsewhere it stays a terminal, which is not sure.
func (d *reading) strokesToBars(rules []rawRule) {
	isStroke := func(t token) bool {
		return t.kind == sign && symbols.LooksLikeBar(symbols.First(t.text)) && !d.isTerminal(t.text)
	}
	if !anyToken(rules, func(t token) bool { return isStroke(t) && t.gap == 0 }) || anyToken(rules, token.isBar) {
		return
	}
	for _, r := range rules {
		for i, t := range r.body {
			if isStroke(t) && i > 0 && (r.body[i-1].isOperand() || t.gap > 0) {
				r.body[i].text = "|"
			}
		}
	}
}
