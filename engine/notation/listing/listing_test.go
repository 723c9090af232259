package listing

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"grepl/engine/extract"
)

// letters is the language of an exercise with one-letter symbols. It holds the signs that are terminals.
type letters []string

var (
	headAtEnd   = regexp.MustCompile(`(\b[A-Z]\d?'*|<\w+>)$`)
	startOfTail = regexp.MustCompile(`[.,;:]?\s*[("]?[a-z]{3}|\s{2}|\t| : \{|[.)\]]$| \(\d\)| and `)
)

func (letters) Head(before string) int        { return len(headAtEnd.FindString(before)) }
func (l letters) IsTerminal(sign string) bool { return slices.Contains(l, sign) }

// Body stops at a word, a gap, a set, a rule's number or a last full stop or bracket.
func (letters) Body(after string) int {
	indent := len(after) - len(strings.TrimLeft(after, " "))
	if at := startOfTail.FindStringIndex(after[indent:]); at != nil {
		return indent + at[0]
	}
	return len(after)
}

// summary writes each listing in brackets: its directives, its rows, its setting unless it is displayed, and its stray line.
// A row has its number after a #, and one that continues starts with a bar.
func summary(listings []Listing) string {
	var all []string
	for _, l := range listings {
		parts := slices.Clone(l.Directives)
		for _, r := range l.Rows {
			text := strings.TrimSpace(r.String())
			if r.Continues {
				text = "| " + r.Body
			}
			if r.Number != "" {
				text += " #" + r.Number
			}
			parts = append(parts, text)
		}
		if l.Setting != Displayed {
			parts = append(parts, []string{Labelled: "labelled", Trailing: "trailing", Quoted: "quoted"}[l.Setting])
		}
		if l.Stray != "" {
			parts = append(parts, "stray "+l.Stray)
		}
		all = append(all, "["+strings.Join(parts, "; ")+"]")
	}
	return strings.Join(all, " ")
}

// page makes a block of each paragraph, and a picture of one that is a hole.
func page(text string) (d extract.Document) {
	number := 0
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		var block extract.Block
		if paragraph == extract.Hole {
			d = append(d, extract.Block{Kind: extract.Picture})
			continue
		}
		for line := range strings.SplitSeq(paragraph, "\n") {
			number++
			block.Lines = append(block.Lines, extract.Line{Number: number, Text: line})
		}
		number++
		d = append(d, block)
	}
	return d
}

func checkPages(t *testing.T, language letters, pages map[string]string) {
	t.Helper()
	for text, want := range pages {
		if got := summary(Find(page(text), language)); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestHowARuleIsSet(t *testing.T) {
	checkPages(t, nil, map[string]string{
		"S -> aS | b":                       "[S -> aS | b]",
		"S => aS":                           "",
		"S := a":                            "[S := a]",
		"S := a | b":                        "[S := a | b]",
		"S -> b":                            "[S -> b]",
		"S ← aS":                            "",
		"S - > aS":                          "[S - > aS]",
		"<s> ::= a<s>":                      "[<s> ::= a<s>]",
		"S → b.":                            "[S → b]",
		"⇒ S → b":                           "[S → b]",
		"P = { S → b":                       "[S → b; labelled]",
		"P = {1. S → b":                     "[S → b]",
		"Answer: S → b":                     "[S → b; labelled]",
		"Answer: (1) S → b":                 "[S → b; labelled]",
		"We are left with S → b.":           "[S → b; trailing]",
		"We keep S → b  (why not)":          "[S → b; quoted]",
		"S → b stays as it was":             "[S → b; quoted]",
		"S → b, which stays":                "[S → b; quoted]",
		"S → b: this stays":                 "[S → b; quoted]",
		"S → b  stays as it was":            "[S → b]",
		"S → b\tstays as it was":            "[S → b]",
		"S → b (the base)":                  "[S → b]",
		"S → b : { b }":                     "[S → b]",
		"S → b : { b } since":               "[S → b; quoted]",
		"Take S → a, then A → b":            "[S → a; quoted] [A → b; trailing]",
		"So: S → a  becomes A → b":          "[S → a; quoted] [A → b; trailing]",
		"S → something":                     "",
		"S → a '->' b | '→'":                "[S → a '->' b | '→']",
		"S → aS → aaS":                      "",
		"S → a S → a a S":                   "[S → a; S → a a S]",
		"S → a a S → a a a S":               "",
		"S → A → a":                         "",
		"the arrow → means":                 "",
		"S → a  (unlike A → b, too)\nB → c": "[S → a; B → c]",
	})
}

func TestSeveralRulesOnALine(t *testing.T) {
	const both = "[S → a A; A → b]"
	checkPages(t, nil, map[string]string{
		"S → a A, A → b":         both,
		"S → a A; A → b":         both,
		"S → a A  A → b":         both,
		"S → a A\tA → b":         both,
		"S → a A and A → b":      both,
		"S → a A ( A → b":        "",
		"S → a A (A → b)":        "[S → a A]",
		"S → a A [A → b]":        "[S → a A]",
		"S → a A | c A → b":      "[S → a A | c; A → b]",
		"1. S → a A,  A → b":     "[S → a A #1; A → b]",
		"S → a A (1), A → b (2)": "[S → a A #1; A → b #2]",
		"S → a ,":                "[S → a ,]",
		"S → a ;  A → b":         "[S → a; A → b]",
		"S → ;  A → b":           "[S → ;; A → b]",
	})
	checkPages(t, letters{";", "->", ":="}, map[string]string{
		"S → a ;  A → b":   "[S → a ;; A → b]",
		"S → a ; A → b":    "[S → a; A → b]",
		"S → A -> S | a":   "[S → A -> S | a]",
		"S -> a; A -> b":   "[S -> a; A -> b]",
		"S := A := b":      "",
		"S → A := b":       "[S → A := b]",
		"S -> a\n| A -> S": "[S -> a; | A -> S]",
	})
}

func TestRulesThatGoOnBelow(t *testing.T) {
	checkPages(t, nil, map[string]string{
		"1. S → a\n2.   | b":                "[S → a #1; | b #2]",
		"S → a\n\n| b":                      "[S → a; | b]",
		"S → a |\n  b":                      "[S → a | b]",
		"S →\n  a | b":                      "[S → a | b]",
		"S → a |\n\nb":                      "[S → a |]",
		"S → a |\nand so on":                "[S → a |]",
		"S → a |\n}":                        "[S → a |]",
		"S\nA → b":                          "[A → b]",
		"S → a\none two six | ten":          "[S → a]",
		"S → a\nb":                          "[S → a]",
		"S\n→ a | b":                        "[S → a | b]",
		"A → b\nS\n→ a":                     "[A → b; S → a]",
		"S → a\n  → b":                      "[S → a; | b; stray → b]",
		"S → a\n  →":                        "[S → a; stray →]",
		"S → a\n| A → b":                    "[S → a] [A → b; trailing]",
		"S → a\nand also\n| b":              "[S → a]",
		"| b\nS → a":                        "[S → a; stray | b]",
		"S → a\nA b | c":                    "[S → a; stray A b | c]",
		"S → a\n\nA b | c":                  "[S → a]",
		"S → a\n\nA → b\nB c | d":           "[S → a; A → b; stray B c | d]",
		"a | b\nthe rules\nS → a":           "[S → a]",
		"a | b\nSo: S → a":                  "[S → a; labelled]",
		"a | b\nS → a | c\n\nS → d":         "[S → a | c; stray a | b] [S → d]",
		"S → a\nthe bar | parts two bodies": "[S → a]",
		"S → a\n这里的竖线 | 表示两种选择":             "[S → a]",
		"S → a\nan | or so it is":           "[S → a; stray an | or so it is]",
	})
	checkPages(t, letters{"}"}, map[string]string{"S → a |\n}": "[S → a | }]"})
}

func TestWhichRulesStandTogether(t *testing.T) {
	checkPages(t, nil, map[string]string{
		"S → a | A\n\nA → b | c":                     "[S → a | A; A → b | c]",
		"S → a | A\n----\nA → b":                     "[S → a | A; A → b]",
		"S → a | A\nand then\nA → b":                 "[S → a | A] [A → b]",
		"S → a | A\n\n" + extract.Hole + "\n\nA → b": "[S → a | A] [A → b]",
		"S → a | b\n\nS → c":                         "[S → a | b] [S → c]",
		"S → a\n| b\n\nS → c":                        "[S → a; | b] [S → c]",
		"S → c\n\nS → a | b":                         "[S → c] [S → a | b]",
		"S → a\n\nS → b":                             "[S → a; S → b]",
		"S → a\n\nS → b\n\nS → a":                    "[S → a; S → b] [S → a]",
		"S → a | b\nS → c":                           "[S → a | b; S → c]",
		"So: S → a | A\nA → b\nS → c":                "[S → a | A; A → b; S → c]",
		"S → a\nA → b stays as it was":               "[S → a] [A → b; quoted]",
		"So: S → a\nA → b":                           "[S → a; A → b]",
		"So: S → a\n\nA → b":                         "[S → a; A → b]",
		"So: S → a\nS → b":                           "[S → a; S → b]",
		"So: S → a | A\nA → b":                       "[S → a | A; A → b]",
		"Given: S → Sa | b\nS → bA":                  "[S → Sa | b; labelled] [S → bA]",
		"We had S → a.\nA → b":                       "[S → a; trailing] [A → b]",
		"S → a\nSo: A → b":                           "[S → a] [A → b; labelled]",
		"%start A\nS → a\nthen\nS → b":               "[%start A; S → a] [S → b]",
		"S → a | b\n%left a\nS → c":                  "[S → a | b] [%left a; S → c]",
	})
}

func TestRulesWithAWeakArrow(t *testing.T) {
	checkPages(t, nil, map[string]string{
		"S = aS | A\nA = b":                        "[S = aS | A; A = b]",
		"S => aS | b":                              "[S => aS | b]",
		"S : aS | b ;":                             "[S : aS | b ;]",
		"S = aS\n  | b":                            "[S = aS; | b]",
		"S = aS\n\n| b":                            "[S = aS; | b]",
		"S = aS | A\n\nA = b":                      "[S = aS | A; A = b]",
		"S = aS | A\n\nwhere\n\nA = b":             "[S = aS | A]",
		"S = a |\nA = b":                           "[S = a |; A = b]",
		"S = aS | b.":                              "[S = aS | b]",
		"S = aS":                                   "",
		"S == a | b":                               "",
		"S = { a | b }":                            "",
		"S = a | b means this":                     "",
		"aS = a | b":                               "",
		" = a | b":                                 "",
		"A = b | c\nS =":                           "[A = b | c]",
		"S => aS\nS => A\nA => b":                  "[S => aS; S => A; A => b]",
		"S => aS\nS => aaS":                        "",
		"S = a\nA = b":                             "",
		"S : aS\nS : A\nA : b":                     "",
		"S = a = b\nS = b\nA = b":                  "",
		"S = aS\nS = A\nA = b\none\ntwo\nsix":      "",
		"B → b\n\nS = aS\nS = A\nA = b":            "[B → b; S = aS; S = A; A = b]",
		"B → b\n\nS => aS\nS => A\nA => b":         "[B → b]",
		"B → b\n\nS => aS\nS => A\nA => b\nA => c": "[B → b; S => aS; S => A; A => b; A => c]",
	})
}

func TestAListingKnowsWhereItEnds(t *testing.T) {
	var got []string
	for _, l := range Find(page("Title\n\nS → a\n\nA → b\n\n| c\n\nthen\nS → d\nthe end"), letters{}) {
		got = append(got, fmt.Sprintf("lines %d to %d, block %d, after %d", l.Rows[0].Line, l.Rows[len(l.Rows)-1].Line, l.Block, l.End))
	}
	if want := []string{"lines 3 to 7, block 3, after 4", "lines 10 to 10, block 4, after 6"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
