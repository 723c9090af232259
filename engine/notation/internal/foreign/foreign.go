// Package foreign knows the notations that grepl does not read, so that a file in one is
// refused by name. Half read, it would give a grammar that only looks right.
//
// The notations and their marks are in notations.go.
package foreign

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/internal/source"
)

// sample is how many bytes are searched: a notation shows itself early.
const sample = 32_000

// A notation is known by a file's ending, or by any one of its marks.
type notation struct {
	name    string
	remedy  string
	endings []string
	marks   []mark
}

// A mark is a regular expression, which is tried only on a text that has all of some
// strings and none of others. It sees the text with quotations and comments blanked.
type mark struct {
	with, without string // parted by spaces
	pattern       string
}

// Refusal gives the error for a text in a foreign notation, or nil.
func Refusal(text, ending string) error {
	text = text[:min(len(text), sample)]
	blank := blanked(text)
	for _, n := range notations {
		if slices.Contains(n.endings, ending) {
			return source.Place{}.Errorf("a %s file is %s, which grepl does not read; %s", ending, n.name, n.remedy)
		}
	}
	for _, n := range notations {
		for _, m := range n.marks {
			if at := m.find(blank); at != nil {
				return n.refuse(text, at[0], at[1])
			}
		}
	}
	return nil
}

func (m mark) find(text string) []int {
	for s := range strings.FieldsSeq(m.with) {
		if !strings.Contains(text, s) {
			return nil
		}
	}
	for s := range strings.FieldsSeq(m.without) {
		if strings.Contains(text, s) {
			return nil
		}
	}
	return regexp.MustCompile("(?m)" + m.pattern).FindStringIndex(text)
}

func (n notation) refuse(text string, from, to int) error {
	found := strings.TrimLeft(text[from:to], " \t\n")
	at := source.PlaceAt(text, to-len(found))
	found, _, _ = strings.Cut(found, "\n")
	return at.Errorf("%s shows that this is %s, which grepl does not read; %s", source.Excerpt(found), n.name, n.remedy)
}

// blanked fills quotations with _, and comments with spaces. Every byte keeps its place.
func blanked(text string) string {
	out := []byte(text)
	for at := 0; at < len(text); at++ {
		rest := text[at:]
		isPrime := rest[0] == '\'' && takesPrime(symbols.Last(text[:at]))
		switch {
		case rest[0] == '"' || rest[0] == '\'' && !isPrime:
			if end := strings.IndexAny(rest[1:], rest[:1]+"\n") + 1; end > 0 && rest[end] != '\n' {
				fill(out[at+1:at+end], '_')
				at += end
			}
		case strings.HasPrefix(rest, "/*"):
			if end := strings.Index(rest, "*/"); end > 0 {
				fill(out[at:at+end+len("*/")], ' ')
				at += end
			}
		case (strings.HasPrefix(rest, "//") || strings.HasPrefix(rest, "# ")) && (at == 0 || text[at-1] <= ' '):
			line, _, _ := strings.Cut(rest, "\n")
			fill(out[at:at+len(line)], ' ')
			at += len(line)
		}
	}
	return string(out)
}

func takesPrime(r rune) bool { return r == '\'' || unicode.IsLetter(r) }

func fill(text []byte, with byte) {
	for i, c := range text {
		if c != '\n' {
			text[i] = with
		}
	}
}
