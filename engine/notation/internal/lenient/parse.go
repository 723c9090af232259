package lenient

import (
	"slices"
	"strconv"

	"grepl/engine/limit"
	"grepl/engine/notation/internal/expr"
)

// A parser reads the body of one rule. It is the only one: plain rules are
// the case in which no bracket or sign turns out to be notation.
type parser struct {
	*reading
	rawRule
	ahead   []reach
	repeats int // the symbols that counts have written out
}

func (d *reading) parse(r rawRule) (expr.Expr, error) {
	p := parser{reading: d, rawRule: r, ahead: reaches(r.body)}
	return p.choice(0, len(r.body), 0)
}

// choice reads the alternatives between two places.
func (p *parser) choice(from, to, depth int) (expr.Expr, error) {
	e := expr.Expr{Op: expr.Choice}
	for {
		alternative, end, err := p.sequence(from, to, depth)
		if err != nil {
			return e, err
		}
		if end == from {
			p.seeNothing(alternative.Line, at(p.body, end).Line)
		}
		e.Parts = append(e.Parts, alternative)
		if end == to {
			return e, nil
		}
		from = end + 1
	}
}

// seeNothing records an empty alternative between two lines. A remark on either, or just above the second, may say that it is meant.
func (p *parser) seeNothing(line, endLine int32) {
	p.hasEmpty = true
	isSaid := p.saysEmpty(line) || p.saysEmpty(endLine) || endLine > line && p.saysEmpty(endLine-1)
	if p.Options.Known == nil && !isSaid && !p.HasDecided(p.name) {
		p.Decide(nothingAsEmpty, line, "")
	}
}

// lineAt gives the line of the alternative that starts at a place. An empty one has that of what opens it.
func (p *parser) lineAt(from int) int32 {
	for _, i := range []int{from, from - 1} {
		if t := at(p.body, i); t.Line > 0 && (i < from || !t.isBar()) {
			return t.Line
		}
	}
	return p.Line
}

// sequence reads one alternative, and gives the place of the bar or the end after it.
func (p *parser) sequence(from, to, depth int) (e expr.Expr, end int, err error) {
	e.Line = p.lineAt(from)
	amongSpaces := p.hasSpaces(from, to)
	run := from // where the symbols start that have not been added yet
	flush := func(to int) {
		if err == nil {
			e.Parts, err = p.symbols(e.Parts, p.body[run:to], amongSpaces)
		}
	}
	i := from
	for i < to && !p.body[i].isBar() && err == nil {
		next := i + 1
		switch t := p.body[i]; {
		case t.kind != sign:
			i++
			continue
		case p.isGroupAt(i, to):
			flush(i)
			if err == nil {
				next, err = p.group(&e, i, depth)
			}
		case p.postfixAt(p.rawRule, i) && i > from && !p.isCountAt(i-1):
			flush(i)
			next = p.repeat(&e, i)
		case p.isCountAt(i - 1):
			flush(i - 1)
			next, err = p.counted(&e, i, to, depth)
		case p.isExceptionAt(i):
			flush(i)
			next = p.exception(&e, i, to)
		case depth == 0 && t.is("%") && at(p.body, i+1).text == "prec" && p.body[i+1].gap == 0 && !at(p.body, i+2).isBar():
			flush(i)
			next = i + 2 + runLength(p.body[i+2:to])
			e.Prec = spelt(p.body[i+2 : next])
			if !p.body[i+2].isBare() {
				e.Prec = p.body[i+2].text
			}
		default:
			err = p.checkSign(i)
			i++
			continue
		}
		i, run = next, next
	}
	flush(min(i, to))
	return e, min(i, to), err
}

// hasSpaces reports whether the alternative that starts at a place has a space in it.
func (p *parser) hasSpaces(from, to int) bool {
	for i := from + 1; i < to && !p.body[i].isBar() && !p.body[from].isBar(); i++ {
		if p.body[i].gap > 0 {
			return true
		}
	}
	return false
}

// checkSign looks at a sign that is about to become a terminal.
func (p *parser) checkSign(i int) error {
	t := p.body[i]
	isSurelyNotation := p.extended && (p.quoting && p.quotes[t.text] || p.commas || p.brackets == EBNFBrackets && p.quoting)
	switch {
	case t.is("*", "+", "?"):
		p.checkTrailingSign(p.rawRule, i)
	case t.isOpener() && isSurelyNotation && p.ahead[i].closer == 0:
		return t.Errorf("this %s is never closed; quote it if it is a terminal", t.text)
	}
	return nil
}

func (p *parser) isGroupAt(i, to int) bool {
	if !p.body[i].isOpener() {
		return false
	}
	pair, ok := pairAt(p.rawRule, p.ahead, i)
	return ok && pair.close < to && p.isNotationPair(pair)
}

// group adds the brackets that open at i, and gives the place after them.
func (p *parser) group(e *expr.Expr, i, depth int) (int, error) {
	pair, _ := pairAt(p.rawRule, p.ahead, i)
	if depth >= limit.Nesting.Max {
		return 0, p.body[i].Errorf("%v", limit.Nesting.Err())
	}
	from, to := i+1, pair.close
	op := map[string]expr.Operation{"[": expr.Option, "{": expr.Star}[pair.opener()]
	if op != expr.Sequence && p.postfixAt(p.rawRule, pair.close+1) {
		// In [x]+ and {x}* the sign says it all, and [[x]]+ is the same.
		op = expr.Sequence
		if p.body[from].is("[") && from+p.ahead[from].closer == to-1 {
			from, to = from+1, to-1
		}
		p.Decide(stackedOperators, pair.line(), excerpt(p.body[i:pair.close+2]))
	}
	if op == expr.Star && to > from+2 && p.body[from].is("/") && p.body[from].gap == 0 && p.body[to-1].is("/") && p.body[to].gap == 0 {
		op, from, to = expr.Plus, from+1, to-1 // {/ x /}, as Russian courses write it
	}
	inner, err := p.choice(from, to, depth+1)
	group := expr.Wrapped(op, inner)
	group.Line = pair.line()
	e.Parts = append(e.Parts, group)
	return pair.close + 1, err
}

// repeat applies the sign at i to the last part, and gives the place after it.
func (p *parser) repeat(e *expr.Expr, i int) int {
	t := p.body[i]
	if len(e.Parts) == 0 {
		return i + 1 // ε, repeated
	}
	last := &e.Parts[len(e.Parts)-1]
	operand := p.operandStart(i - 1)
	hasComma := at(p.body, i+1).is(",") && p.body[i+1].gap == 0
	if hasComma && (t.is("+") || t.is("*") && !at(p.body, i+2).isName()) {
		p.Decide(listWithCommas, t.Line, excerpt(p.body[operand:i+2]))
		more := expr.Wrapped(expr.Star, expr.Expr{Parts: []expr.Expr{expr.Literal(","), *last}})
		*last = expr.Expr{Parts: []expr.Expr{*last, more}}
		if t.is("*") {
			*last = expr.Wrapped(expr.Option, *last)
		}
		return i + 2
	}
	isSure := p.quoting || p.quotes[t.text] || p.brackets == EBNFBrackets
	if !isSure && !p.body[i-1].is("]", "}") {
		p.Decide(signAsPostfix, t.Line, excerpt(p.body[operand:i+1]))
	}
	*last = expr.Wrapped(expr.PostfixOp(t.text[0]), *last)
	return i + 1
}

// operandStart gives the place of the bracket that the one at i closes, or else i.
func (p *parser) operandStart(i int) int {
	for k := i - 1; k >= max(i-longestBracket, 0) && p.body[i].isCloser(); k-- {
		if p.ahead != nil && k+p.ahead[k].closer == i {
			return k
		}
	}
	return i
}

// isCountAt reports whether the number at i opens ISO's 3 * digit.
func (p *parser) isCountAt(i int) bool {
	return p.commas && at(p.body, i).isNumber() && at(p.body, i+1).is("*") && !at(p.body, i+2).isBar()
}

// counted writes out the count whose star is at i, and gives the place after it.
func (p *parser) counted(e *expr.Expr, i, to, depth int) (int, error) {
	end := p.operandEnd(i+1, to)
	operand, _, err := p.sequence(i+1, end, depth+1)
	times, tooLarge := strconv.Atoi(p.body[i-1].text)
	size := 0
	operand.Each(func(*expr.Expr) { size++ })
	p.repeats += min(times, limit.GrammarSize.Max+1) * size
	if tooLarge != nil || p.repeats > limit.GrammarSize.Max {
		return 0, p.body[i-1].Errorf("%v", limit.GrammarSize.Err())
	}
	e.Parts = append(e.Parts, expr.Expr{Parts: slices.Repeat([]expr.Expr{operand}, times)})
	return end, err
}

// operandEnd gives the place after the symbol or the group that starts at a place.
func (p *parser) operandEnd(from, to int) int {
	if from >= to || p.body[from].isBar() {
		return from
	}
	if pair, ok := pairAt(p.rawRule, p.ahead, from); ok && pair.close < to {
		return pair.close + 1
	}
	return from + runLength(p.body[from:to])
}

// isExceptionAt reports whether the sign at i is the minus of A - B, which only a text that quotes its terminals has.
func (p *parser) isExceptionAt(i int) bool {
	t, before := p.body[i], at(p.body, i-1)
	inName := t.gap == 0 && before.kind == word && at(p.body, i+1).kind == word && at(p.body, i+1).gap == 0
	isStandard := p.commas || p.quoting && (p.quotes["-"] || at(p.body, i+1).isEnclosed() || at(p.body, i+1).is("("))
	return t.is("-") && isStandard && !t.inRange && !inName && (before.isOperand() || before.is("*", "+", "?"))
}

// exception skips what follows the minus at i, and gives the place after that.
func (p *parser) exception(e *expr.Expr, i, to int) int {
	end := p.operandEnd(i+1, to)
	if last := len(e.Parts) - 1; last >= 0 && e.Parts[last].Op == expr.Star && (end == i+1 || p.body[i].gap == 0 && p.body[i+1].gap > 0) {
		e.Parts[last].Op = expr.Plus // {x}- is ISO's "one or more"
		return i + 1
	}
	for end < to && p.postfixAt(p.rawRule, end) {
		end++
	}
	p.Decide(exception, p.body[i].Line, excerpt(p.body[i:end]))
	return end
}
