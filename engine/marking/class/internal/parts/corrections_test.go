package parts

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/extract"
)

// divisionOf takes the texts of the parts, with a slash between them.
func divisionOf(texts string) (d Division) {
	for text := range strings.SplitSeq(texts, "/") {
		part, _ := extract.Parse(text, "")
		d = append(d, part)
	}
	return d
}

func TestWhatMayCorrectTheFirstQuestion(t *testing.T) {
	for texts, want := range map[string]string{
		"x/y/z":                     "",
		"x/y\nfor Q1 use\nw/z":      "x for Q1 use w (true)",
		"x/y\nOops\nw/z":            "x Oops w (true)",
		"x/y\nSorry\nw/z":           "x Sorry w (true)",
		"x/y\nOops, for Q3\nw/z":    "",
		"x\nfor Q2 use\nw/y/z":      "x (false)",
		"x\nas Q1 and Q2 ask\nw/y/": "",
		"x\nOops\nw/y/z":            "",
	} {
		got := ""
		for _, c := range sheetOf("1 2 3").WithCorrections(divisionOf(texts), 0) {
			got += fmt.Sprintf("%s (%t)", wordsOf(c.Part), c.IsLonger)
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", texts, got, want)
		}
	}
}

func TestAPostscriptStartsAtTheLastWordsThatLeadToSomething(t *testing.T) {
	for texts, want := range map[string]string{
		"x/S -> a\nuse this\nS -> b\nthank you/": "1: S -> a / use this S -> b thank you",
		"//":                                     "",
		"x/S -> a\nthank you":                    "",
		"use this\nS -> b//":                     "0:  / use this S -> b",
	} {
		got := ""
		if ps, found := divisionOf(texts).Postscript(); found {
			got = fmt.Sprintf("%d: %s / %s", ps.Owner, wordsOf(ps.Before), wordsOf(ps.Text))
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", texts, got, want)
		}
	}
}
