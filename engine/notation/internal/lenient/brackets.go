package lenient

import (
	"slices"
	"strings"
)

// A reach says how far ahead of a token its closing bracket and the next bar stand; 0 if there is none.
type reach struct{ closer, bar int }

// reaches measures all the tokens in one pass, so that deep brackets cost no more than shallow ones.
func reaches(tokens []token) []reach {
	if !slices.ContainsFunc(tokens, token.isOpener) {
		return nil
	}
	all := make([]reach, len(tokens))
	var closers [3][]int
	bar := 0
	for i, t := range slices.Backward(tokens) {
		all[i].bar = max(bar-i, 0)
		switch {
		case t.isBar():
			bar = i
		case t.isCloser():
			kind := strings.Index(")]}", t.text)
			closers[kind] = append(closers[kind], i)
		case t.isOpener():
			waiting := &closers[strings.Index("([{", t.text)]
			if last := len(*waiting) - 1; last >= 0 {
				all[i].closer, *waiting = (*waiting)[last]-i, (*waiting)[:last]
			}
		}
	}
	return all
}

// A pair is two brackets that match, by their places in a rule's body.
type pair struct {
	rawRule
	open, close int
	bar         int // the place of the first bar after open, or open if there is none
}

func pairAt(r rawRule, ahead []reach, i int) (pair, bool) {
	if !r.body[i].isOpener() || ahead[i].closer == 0 {
		return pair{}, false
	}
	return pair{r, i, i + ahead[i].closer, i + ahead[i].bar}, true
}

func (p pair) opener() string { return p.body[p.open].text }
func (p pair) inner() []token { return p.body[p.open+1 : p.close] }
func (p pair) before() token  { return at(p.body, p.open-1) }
func (p pair) after() token   { return at(p.body, p.close+1) }
func (p pair) line() int32    { return p.body[p.open].Line }
func (p pair) text() string   { return excerpt(p.body[p.open : p.close+1]) }

// holdsChoice reports whether a bar parts two things inside. In ( | ) the brackets are the things.
func (p pair) holdsChoice() bool {
	return p.open+1 < p.bar && p.bar < p.close-1 && !p.body[p.close-1].isBar()
}

// isDoubled reports whether the pair is all that is in another of its kind, as the inner one of [[ x ]].
func (p pair) isDoubled() bool {
	return p.before().is(p.opener()) && p.after().is(p.body[p.close].text)
}

func containsAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}

// seeBrackets finds whether the text uses brackets as EBNF, and which.
func (d *reading) seeBrackets(rules []rawRule) {
	d.opens = map[string]bool{}
	best, unexplained, anyOption := likeTerminals, false, false
	for _, r := range rules {
		ahead := reaches(r.body)
		for i := range ahead {
			p, ok := pairAt(r, ahead, i)
			if !ok || d.isTerminal(p.opener()) {
				continue
			}
			c := d.clueTo(p)
			best = max(best, c)
			d.opens[p.opener()] = d.opens[p.opener()] || c >= likeNotation && !d.postfixAt(r, p.close+1)
			unexplained = unexplained || c == noClue
			anyOption = anyOption || (p.opener() != "(" || d.quotes["("]) && len(p.inner()) > 0 || p.holdsChoice()
		}
	}
	switch {
	case d.brackets != GuessBrackets:
		d.extended = d.brackets == EBNFBrackets
	case d.quoting:
		d.extended = anyOption || d.postfix || d.commas
	case d.Options.Known != nil:
	case d.prefersTerminals():
		d.extended = best == plainlyNotation || d.postfix
	default:
		d.extended = best >= likeNotation || d.postfix || unexplained && !d.plainBNF
	}
}

// mayBeClass reports whether a pair holds letters in their order, as [abc] does, that name no rule, in a text that has classes of characters.
func (d *reading) mayBeClass(p pair) bool {
	inner := p.inner()
	if !d.hasClasses || p.opener() != "[" || len(inner) != 1 || inner[0].kind != word || inner[0].gap > 0 {
		return false
	}
	letters := inner[0].text
	return len(letters) > 2 && slices.IsSorted([]byte(letters)) && !d.heads[letters]
}

// isNotationPair decides whether two brackets are EBNF, and says so unless that is sure.
func (d *reading) isNotationPair(p pair) bool {
	opener := p.opener()
	switch {
	case p.body[p.open].notation:
		return true
	case d.brackets == TerminalBrackets || d.isTerminal(opener) && !d.quotes[opener]:
		return false
	case len(p.inner()) == 0:
		if d.quoting {
			d.Decide(bracketsAsTerminals, p.line(), p.text())
		}
		return false
	case d.quoting && d.extended && d.mayBeClass(p):
		d.Decide(lettersAsOption, p.line(), p.text())
		return true
	case d.quotes[opener] && (d.quoting || !d.printed && d.clueTo(p) > noClue):
		return true
	case d.quotes[opener] && !d.printed && opener != "(":
		// The text quotes this bracket, but leaves other terminals bare.
		if d.clueTo(p) == likeTerminals && !d.extended {
			d.Decide(bracketsAsTerminals, p.line(), p.text())
			return false
		}
		d.Decide(bracketsAsEBNF, p.line(), p.text())
		return true
	case d.quoting && d.extended, d.brackets == EBNFBrackets && opener != "(":
		return true
	}
	c := d.clueTo(p)
	// A text that repeats with a star has no need of braces for that.
	isNotation := d.extended && (c > noClue || c == noClue && (opener == "[" && !d.prefersTerminals() || d.opens[opener] || !d.postfix))
	isTight := p.body[p.open+1].gap == 0
	switch {
	case isNotation && d.brackets == EBNFBrackets:
	case isNotation && d.postfixAt(p.rawRule, p.close+1): // the sign's own decision says it
	case isNotation:
		d.Decide(bracketsAsEBNF, p.line(), p.text())
	case d.Options.Known != nil, opener == "(" && c == likeTerminals && !d.quoting: // surely terminals
	case !d.extended && c == noClue && d.plainBNF && len(d.heads) >= manyLines && opener == "[" && isExpression(p.inner()):
		// An index, in a long text that has no EBNF.
	case d.extended, d.quoting, c > noClue,
		opener != "(" && !d.plainBNF && !d.prefersTerminals(),
		c == noClue && (isTight || !d.prefersTerminals()):
		d.Decide(bracketsAsTerminals, p.line(), p.text())
	}
	return isNotation
}
