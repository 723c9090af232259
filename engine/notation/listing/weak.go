package listing

import (
	"slices"
	"strings"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
)

// weakSigns stand for the arrow of rules on some pages, and have other uses too.
var weakSigns = []string{"=>", "⇒", "⟹", ":=", "=", ":"}

// weakArrows gives for each block the weak sign with which it writes its rules, or "".
// Blocks of one line are judged together, as some writers leave a line after every rule.
func weakArrows(d extract.Document, language Language) []string {
	signs := make([]string, len(d))
	hasArrows := slices.ContainsFunc(d, func(b extract.Block) bool {
		return slices.ContainsFunc(b.Lines, func(l extract.Line) bool { return len(arrowsIn(l.Text, language)) > 0 })
	})
	isLoneRule := func(b extract.Block) bool {
		isRuleWith := func(sign string) bool { return isWeakRule(b.Lines[0].Text, sign, language) }
		return len(b.Lines) == 1 && (isAlternative(b.Lines[0]) || slices.ContainsFunc(weakSigns, isRuleWith))
	}
	for from, to := 0, 0; from < len(d); from = to {
		lines := slices.Clone(d[from].Lines)
		for to = from + 1; to < len(d) && isLoneRule(d[from]) && isLoneRule(d[to]); to++ {
			lines = append(lines, d[to].Lines...)
		}
		sign := weakArrow(lines, language)
		if sign == "" {
			sign = oneByOneArrow(lines, language, hasArrows)
		}
		for i := from; i < to; i++ {
			signs[i] = sign
		}
	}
	return signs
}

func isAlternative(line extract.Line) bool { return strings.HasPrefix(WithoutMargin(line.Text), "|") }

// weakArrow needs a bar to tell rules from equations, labels and derivations.
func weakArrow(lines []extract.Line, language Language) string {
	for i, line := range lines {
		if !strings.Contains(line.Text, "|") && !(i+1 < len(lines) && isAlternative(lines[i+1])) {
			continue
		}
		for _, sign := range weakSigns {
			if isWeakRule(line.Text, sign, language) && !definesAlphaOrBeta(line) {
				return sign
			}
		}
	}
	return ""
}

// definesAlphaOrBeta knows β = a | b, which fills in the textbook's A -> A α | β and is no rule.
func definesAlphaOrBeta(line extract.Line) bool {
	return strings.ContainsRune("αβ", symbols.First(WithoutMargin(line.Text)))
}

// oneByOneArrow finds the sign of rules that have no bars. Most lines must be such rules, with two heads or more,
// which a derivation never has. Some head must be on two lines in a row, as none is in a list of sets.
// Beside real arrows, => more likely derives, so there two heads must repeat.
func oneByOneArrow(lines []extract.Line, language Language, hasArrows bool) string {
	for _, sign := range weakSigns {
		heads, repeated := headsOneByOne(lines, sign, language), map[string]bool{}
		for i := 1; i < len(heads); i++ {
			if heads[i] == heads[i-1] {
				repeated[heads[i]] = true
			}
		}
		enough := len(repeated) > 1 || len(repeated) == 1 && (!hasArrows || sign == "=")
		if sign != ":" && enough && 2*len(heads) > len(lines) && len(slices.Compact(heads)) > 1 {
			return sign
		}
	}
	return ""
}

func headsOneByOne(lines []extract.Line, sign string, language Language) (heads []string) {
	for _, line := range lines {
		if strings.Count(line.Text, sign) == 1 && isWeakRule(line.Text, sign, language) {
			before, _, _ := strings.Cut(line.Text, sign)
			heads = append(heads, strings.TrimSpace(WithoutMargin(before)))
		}
	}
	return heads
}

func isWeakRule(text, sign string, language Language) bool {
	before, after, found := strings.Cut(text, sign)
	name := strings.TrimSpace(WithoutMargin(before))
	after = strings.TrimRight(after, " ;.,")
	if !found || name == "" || after == "" || language.Head(name) != len(name) || language.Body(after) != len(after) {
		return false
	}
	isLongerSign := strings.HasPrefix(after, "=") || sign == "=" && strings.HasPrefix(after, ">")
	isSet := strings.HasPrefix(strings.TrimSpace(after), "{")
	return !isLongerSign && !isSet && len(arrowsIn(text, language)) == 0
}
