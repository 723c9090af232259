// What stands before an arrow: bullets, a number, and the name of a head.

package listing

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"grepl/engine/grammar/symbols"
)

var marginPattern = sync.OnceValue(func() *regexp.Regexp {
	const number = `[(\[]?[RrPp#]?\d{1,3}(?:\.\d+)?[)\].:,]?`
	const letter = `(?:\(?(?:[a-h]|[ivx]{1,4})[).]|[IVX]{1,4}\. )`
	return regexp.MustCompile(`^(?:\s*(?:[-*+•◦▪●·►▸▷➢∴{"“]|[①-⑳]|` + number + `|` + letter + `))*\s*`)
})

// WithoutMargin takes bullets and numbers from the start of a line.
func WithoutMargin(text string) string {
	margin := marginPattern().FindString(text)
	if strings.HasPrefix(text[len(margin):], ">") {
		margin = strings.TrimRight(margin, "-") // the shaft of an arrow
	}
	rest := text[len(margin):]
	if _, family := symbols.ArrowAt(rest); family == symbols.ColonEquals || symbols.RuleArrowAt(rest) > 0 {
		before := strings.TrimRight(margin, " \t")
		if n := NameBefore(before); n > 0 {
			margin = before[:len(before)-n] // the R1 of R1 -> a is a head, and no rule's number
		}
	}
	return text[len(margin):]
}

// numberOf gives the last number in a line's margin.
func numberOf(text string) string {
	numbers := strings.FieldsFunc(marginPattern().FindString(text), func(r rune) bool { return !unicode.IsNumber(r) })
	if len(numbers) == 0 {
		return ""
	}
	return numbers[len(numbers)-1]
}

// NameBefore gives the length of the name, bare or in angle brackets, that ends a text.
func NameBefore(text string) int {
	const longest = 80
	tail := text[max(len(text)-longest, 0):]
	last := symbols.Last(tail)
	if last == '>' || last == '⟩' {
		if open := strings.LastIndexAny(tail, "<⟨"); open >= 0 && !strings.Contains(tail[open:], "|") {
			return len(tail) - open
		}
		return 0
	}
	if open := strings.LastIndexByte(tail, '['); open >= 0 && strings.HasSuffix(tail, "]") {
		if !strings.ContainsAny(tail[open:], " |") && !unicode.IsLetter(symbols.Last(tail[:open])) {
			return len(tail) - open // [AB], for the pair that it stands for
		}
	}
	stem := strings.TrimSuffix(tail, string(last))
	if strings.HasSuffix(stem, "_") && !unicode.IsLetter(last) && !unicode.IsDigit(last) {
		if n := NameBefore(strings.TrimRight(stem, "_")); n > 0 {
			return n + len(tail) - len(strings.TrimRight(stem, "_")) // T_+, for the terminal that it stands for
		}
	}
	// A script without spaces runs straight into a Latin name, so a name keeps to one kind of letter.
	caseless := unicode.Is(unicode.Lo, symbols.Last(strings.TrimRight(tail, "'")))
	start := len(strings.TrimRightFunc(tail, func(r rune) bool {
		if unicode.IsLetter(r) {
			return unicode.Is(unicode.Lo, r) == caseless
		}
		return unicode.IsNumber(r) || unicode.IsMark(r) || strings.ContainsRune("_'’`^-", r)
	}))
	return len(strings.TrimLeftFunc(tail[start:], func(r rune) bool { return !unicode.IsLetter(r) }))
}
