package lenient

import (
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
)

// trails reports whether the token at i is a * + or ? that follows an operand, and stands before none.
func trails(body []token, i int) bool {
	t, next := at(body, i), at(body, i+1)
	if !t.is("*", "+", "?") || !at(body, i-1).isOperand() {
		return false
	}
	endsPart := next.isBar() || next.isCloser() || next.is(";")
	if t.gap > 0 {
		return endsPart
	}
	beforeLastComma := next.is(",") && (at(body, i+2).gap > 0 || at(body, i+2).isCloser())
	betweenGroupAndName := at(body, i-1).is("]", "}") && next.kind != sign
	return endsPart || next.gap > 0 || beforeLastComma || betweenGroupAndName
}

// isOperatorOfLanguage knows the textbook grammars whose language has such a sign:
// R -> R*, S -> S S +, F -> P* | P and type -> int*. Nor is a sign EBNF if it ends the name of a head.
func (d *reading) isOperatorOfLanguage(r rawRule, i int) bool {
	operand, before := r.body[i-1], at(r.body, i-2)
	if operand.isCloser() {
		return false
	}
	namesType := operand.kind == word && slices.Contains([]string{"int", "char", "void", "float", "double"}, operand.text)
	isType := r.body[i].is("*") && namesType && !d.isHead(operand)
	endsHead := r.body[i].gap == 0 && d.bareHeads[operand.text+r.body[i].text]
	return isType || endsHead || operand.text == r.name && (before.isBar() || before.text == r.name)
}

// seePostfix finds whether the text uses * + and ? as EBNF. It does if one is set against
// a bracket or a long name, as in WORD*.
func (d *reading) seePostfix(rules []rawRule) {
	if d.brackets != GuessBrackets {
		d.postfix = d.brackets == EBNFBrackets
		return
	}
	if !d.quoting && (d.Options.Known != nil || d.Options.Style != "" || d.letters) {
		return
	}
	for _, r := range rules {
		for i, t := range r.body {
			if !t.is("*", "+", "?") || d.isTerminal(t.text) && !d.quotes[t.text] || i == 0 {
				continue
			}
			operand := r.body[i-1]
			isLong := operand.isEnclosed() || operand.isCloser() || len(symbols.Units(operand.text)) > 2
			maySpace := (operand.isCloser() || d.quoting) && !d.printed
			isClose := t.gap == 0 && (isLong || d.quoting) || maySpace
			isQuotedElsewhere := d.quotes[t.text] && d.quoting && operand.isOperand()
			if trails(r.body, i) && isClose && !d.isOperatorOfLanguage(r, i) || isQuotedElsewhere {
				d.postfix = true
				return
			}
		}
	}
}

// postfixAt reports whether the token at i repeats what is before it, or makes that optional.
func (d *reading) postfixAt(r rawRule, i int) bool {
	t, operand := at(r.body, i), at(r.body, i-1)
	switch {
	case !t.is("*", "+", "?") || !d.postfix && !(d.extended && (d.quoting || t.gap == 0 && operand.isCloser())):
		return false
	case d.isTerminal(t.text) && !d.quotes[t.text]:
		return false
	case d.quoting || d.quotes[t.text]:
		return operand.isOperand() || operand.is("*", "+", "?") && d.postfixAt(r, i-1)
	}
	return (trails(r.body, i) || d.postfix && followsDoubled(r.body, i)) && (d.brackets == EBNFBrackets || !d.isOperatorOfLanguage(r, i))
}

// followsDoubled reports whether the token at i stands after [[ … ]], which no language writes before an operator.
func followsDoubled(body []token, i int) bool {
	if !at(body, i-1).is("]") || !at(body, i-2).is("]") {
		return false
	}
	depth := 0
	for k, t := range slices.Backward(body[:i]) {
		if t.is("]") {
			depth++
		} else if t.is("[") {
			depth--
		}
		if depth == 0 {
			return body[k+1].is("[") && body[k+1].gap == 0
		}
	}
	return false
}

// checkTrailingSign says that a sign became a terminal where it could have been EBNF.
func (d *reading) checkTrailingSign(r rawRule, i int) {
	t, operand := r.body[i], at(r.body, i-1)
	isStacked := operand.is("]", "}", "*", "+") && (t.gap == 0 || operand.isCloser())
	if isStacked && d.postfix && !d.isTerminal(t.text) {
		d.Decide(signAsTerminal, t.Line, spelt(r.body[i-1:i+1]))
		return
	}
	if d.Options.Known != nil || d.isTerminal(t.text) || !trails(r.body, i) || !d.postfix && !d.extended && d.isOperatorOfLanguage(r, i) {
		return
	}
	isLong := operand.kind == angled || operand.is(")") || len(symbols.Units(operand.text)) > 1 && !symbols.IsShort(operand.text)
	standsAlone := at(r.body, i-2).isBar() && at(r.body, i+1).isBar() && hasAlternative(r, operand.text) // E | E *
	isPostfixNotation := d.isHead(operand) && (at(r.body, i-2).text == operand.text || standsAlone)
	endsInHead := strings.HasSuffix(operand.text, r.name) || operand.is(")") && strings.Contains(excerpt(r.body), r.name)
	isRecursive := operand.text == r.name || d.letters && endsInHead
	if d.postfix || (t.gap == 0 || isLong) && !isPostfixNotation && !isRecursive {
		d.Decide(signAsTerminal, t.Line, spelt(r.body[i-1:i+1]))
	}
}

// hasAlternative reports whether a name is a whole alternative of a rule.
func hasAlternative(r rawRule, name string) bool {
	for from, to := range alternatives(r.body) {
		if to == from+1 && r.body[from].text == name {
			return true
		}
	}
	return false
}
