package embedded

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/listing"
)

// anyLanguage judges rules whose symbols are not known.
type anyLanguage struct{}

// IsTerminal takes := for an assignment, so a grammar that has it for its arrow is found only by a bar.
func (anyLanguage) IsTerminal(sign string) bool { return sign == ":=" }

func (anyLanguage) Head(before string) int { return listing.NameBefore(before) }

// Body takes all of a text, unless a sentence goes on in it: in a script without case, or
// with everyday words of English, or with three words after a short rule.
func (anyLanguage) Body(after string) int {
	everyday := strings.Fields("is are was were the that which we has have into becomes because gives means lets since so")
	offset := 0
	run, runStart := 0, 0 // how many words of prose have come in a row, and the offset of the first
	short := true         // no symbol so far is a word
	for w := range strings.SplitAfterSeq(after, " ") {
		bare := strings.Trim(w, " ,.:;")
		at := strings.IndexFunc(w, func(r rune) bool { return unicode.Is(unicode.Han, r) })
		if at >= 0 && offset+at > 1 && short && !strings.ContainsAny(w[:at], `<'"|`) {
			return len(strings.TrimRight(after[:offset+at], " ,.;("))
		}
		isWord := symbols.SoundsLikeWord(bare) && bare == strings.ToLower(bare) && !symbols.IsWord(bare) || slices.Contains(everyday, bare)
		if !isWord && bare != "" {
			run, short = 0, short && !symbols.SoundsLikeWord(bare)
		} else if isWord {
			run++
			if run == 1 {
				runStart = offset
			}
		}
		isProse := runStart > 1 && run > 0 && (slices.Contains(everyday, bare) || run >= 3 && short)
		if isProse && !strings.Contains(after[offset:min(len(after), offset+200)], "|") {
			return len(strings.TrimRight(withoutOpenRemark(after[:runStart]), " ,.;"))
		}
		offset += len(w)
	}
	return len(after)
}

// withoutOpenRemark cuts "b (this" before its bracket, as the sentence began there.
func withoutOpenRemark(body string) string {
	open := strings.LastIndex(body, " (")
	if open < 0 || strings.ContainsAny(body[open:], ")|") {
		return body
	}
	return body[:open]
}
