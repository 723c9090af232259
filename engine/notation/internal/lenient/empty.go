package lenient

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/strict"
)

func (d *reading) isBare(x strict.Symbol) bool {
	return x.Role == strict.Unquoted && !d.cutter.Declared[x.Name]
}

// settleEmpty finds the names that mean ε or ∅ because they always stand alone.
func (d *reading) settleEmpty() {
	alone, inCompany := map[string][]int{}, map[string]bool{}
	var candidates []string
	for i, r := range d.Rules {
		if len(r.Body) == 1 && d.isBare(r.Body[0]) && slices.Contains(symbols.EmptySets[:2], r.Body[0].Name) {
			d.Rules[i].Body, d.Rules[i].NoRule = nil, true
			if i > 0 && d.Rules[i-1].Head == r.Head || i+1 < len(d.Rules) && d.Rules[i+1].Head == r.Head {
				d.Decide(emptySetAsNone, r.Line, r.Head)
			}
		}
		for _, x := range r.Body {
			switch {
			case x.Role == strict.Nonterminal:
			case len(r.Body) > 1 || !d.isBare(x):
				inCompany[x.Name] = true
			default:
				if len(alone[x.Name]) == 0 {
					candidates = append(candidates, x.Name)
				}
				alone[x.Name] = append(alone[x.Name], i)
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b string) int { return clarity(a) - clarity(b) })
	for _, name := range candidates {
		switch {
		case inCompany[name]:
		case symbols.MayBeEmpty(name):
			d.settleLoneName(name, alone[name])
		case d.actsAsEmpty(name, alone[name]):
			for _, i := range alone[name] {
				d.Decide(nameAsEmpty, d.Rules[i].Line, name)
				d.Rules[i].Body = nil
			}
			d.hasEmpty = true
		}
	}
}

// actsAsEmpty reports whether a name that no list has is used as only ε is: it is the whole body of rules
// of several heads, and ends a list, in a text with no other ε. That holds whatever the author's language.
func (d *reading) actsAsEmpty(name string, rules []int) bool {
	if len(rules) <= phrase || d.hasEmpty || d.prefersTerminals() || d.extended || symbols.StandsForText(name) || symbols.LiteralOf(name) != symbols.NoLiteral {
		return false
	}
	return slices.ContainsFunc(rules, func(i int) bool {
		head := strict.Symbol{Name: d.Rules[i].Head, Role: strict.Nonterminal}
		return slices.ContainsFunc(d.Rules, func(r strict.Rule) bool { return r.Head == head.Name && slices.Contains(r.Body, head) })
	})
}

// clarity ranks the names that may mean ε, the clearest at 0.
func clarity(name string) int {
	switch {
	case slices.Contains(symbols.UsuallyEmpty, name):
		return 0
	case symbols.IsEmptyWord(name):
		return 1
	}
	if rank := slices.Index(symbols.PerhapsEmpty, name); rank >= 0 {
		return 2 + rank
	}
	return 2 + len(symbols.PerhapsEmpty)
}

// settleLoneName decides whether a name is ε. It is the whole body of some rules, and stands nowhere else.
func (d *reading) settleLoneName(name string, rules []int) {
	isUsual, isWord := clarity(name) == 0, clarity(name) == 1
	isEmpty, isSure := true, isUsual
	switch {
	case d.hasEmpty && !d.printed && (isWord || len(rules) > phrase && !isUsual && !d.letters):
	case d.hasEmpty:
		isEmpty, isSure = false, !isUsual && !isWord && len(rules) < 2
	case d.printed && !isUsual && !slices.Contains(printedAsEmpty, name):
		isEmpty, isSure = false, !isWord && len(rules) < 2
	case !isUsual:
		isEmpty, isSure = d.judgeBySiblings(name, rules)
	}
	for _, i := range rules {
		switch {
		case isSure:
		case isEmpty:
			d.Decide(nameAsEmpty, d.Rules[i].Line, name)
		default:
			d.Decide(emptyAsTerminal, d.Rules[i].Line, name)
		}
		if isEmpty {
			d.Rules[i].Body = nil
			d.hasEmpty = true
		}
	}
}

// printedAsEmpty are the names that a printed grammar never has bare and alone as terminals (format version 1).
var printedAsEmpty = strings.Fields("lambda empty EMPTY Empty nil null NULL # @ ^ & $ ? _ e E")

// judgeBySiblings looks at the other alternatives of the heads that have a would-be ε. It is
// a terminal among its own kind, as in + | - | ^ and c | d | e, or if it is all that its head has.
func (d *reading) judgeBySiblings(name string, rules []int) (isEmpty, isSure bool) {
	heads := map[string]bool{}
	for _, i := range rules {
		heads[d.Rules[i].Head] = true
	}
	isSign := func(name string) bool { return !symbols.IsNameRune(symbols.First(name)) }
	siblings, signs, words := 0, 0, 0
	for i, r := range d.Rules {
		if !heads[r.Head] || slices.Contains(rules, i) {
			continue
		}
		siblings++
		if len(r.Body) != 1 || r.Body[0].Role == strict.Nonterminal && !symbols.StandsForText(r.Body[0].Name) {
			continue
		}
		other := r.Body[0].Name
		isNextLetter := len(name) == 1 && unicode.IsLetter(rune(name[0])) && len(other) == 1 && (other[0] == name[0]-1 || other[0] == name[0]+1)
		isUnderscore := name == "_" && len(other) == 1 && !d.letters && !d.printed
		besideTruthValue := strings.EqualFold(other, "true") || strings.EqualFold(other, "false")
		if isNextLetter || isUnderscore || besideTruthValue && len(name) > 1 && !symbols.IsEmptyWord(name) {
			return false, true
		}
		if isSign(other) {
			signs++
		} else {
			words++
		}
	}
	const manyKinds = 4 // of expression, among which nil is a constant
	amongValues := siblings >= manyKinds || words > 0 && siblings > 1 && !d.letters || d.extended
	isConstant := amongValues && len(name) > 1 && clarity(name) > 1 && !isSign(name) && len(heads) == 1 && !d.printed
	switch {
	case siblings == 0:
		return symbols.IsEmptyWord(name) && !d.printed, name == "E"
	case isSign(name) && signs == siblings && len(heads) == 1:
		return false, name == "^" || name == "&" || siblings > phrase
	}
	return !isConstant, false
}
