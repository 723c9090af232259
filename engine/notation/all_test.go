package notation

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/extract"
)

func TestTheGrammarsOfADocument(t *testing.T) {
	const two = "S: a S; S: b"
	for text, want := range map[string]string{
		"%token A\n%%\ns : A ;\n%%\nx -> y | z":                              "s: A",
		"We use S -> a S | b.":                                               two,
		"We use S -> a S | b because it is short.":                           "",
		"We drop S -> a.":                                                    "",
		"We are left with S -> a S, S -> b.":                                 two,
		"Rule: S -> a":                                                       "S: a",
		"S -> a • S\nS -> • b":                                               "",
		"| | a |\n|---|---|\n| row one | S -> a S, S -> b |":                 "",
		"S -> a S | b\n\nAnother:\n\nS -> c S | d":                           two + " / S: c S; S: d",
		"S -> a S | b\n\nAnother:\n\nT -> c T | d":                           two + " / T: c T; T: d",
		"S -> aT | b\n\nwhere\n\nT -> c":                                     "S: a T; S: b; T: c",
		"s -> ( item ) | b\n\nwhere\n\nitem -> c":                            "s: ( item ); s: b; item: c",
		"S -> a T | b\n\nor else\n\nT -> c\nS -> T":                          "S: a T!; S: b / T: c; S: T",
		"S -> x Then | b\n\nAnother:\n\nT -> c":                              "S: x Then; S: b / T: c",
		"S -> T Then | b\n\nwhere\n\nT -> c\n\nAnother:\n\nS -> d":           "S: T Then; S: b; T: c / S: d",
		"%start T\nS -> a\nT -> S S":                                         "S: a; T: S S; start T",
		"Grammar: S -> a S | b,其中S是开始符号":                                     "",
		"S -> a S | b  其中S是开始符号":                                             two,
		"S -> 如果 S | b":                                                      "S: 如果 S; S: b",
		"S -> a S | b  (this is the base)":                                   two,
		"S -> a S | b  (S is the start)":                                     two,
		"S -> a | ( b )  is the rule":                                        "S: a; S: ( b )",
		"S -> a S | b  makes long runs":                                      two,
		"S -> a S | b  longer strings, shorter ones":                         two,
		"s -> is a | b\n\nAnother:\n\ns -> c":                                "s: is a; s: b / s: c",
		"s -> x is y | b\n\nAnother:\n\ns -> c":                              "s: x is y; s: b / s: c",
		"s -> a red blue\n\nAnother:\n\ns -> c":                              "s: a red blue / s: c",
		"s -> while a red blue green\n\nAnother:\n\ns -> c":                  "s: while a red blue green / s: c",
		"Rule|Also\n---|---\nS -> a S|S -> b":                                two,
		"Rule|Rest\n---|---\nS -> a|\nS -> b|":                               "S: a; S: b",
		"s -> x <an-item> | b\n\nwhere\n\n<an-item> -> c\n\nNext:\n\ns -> d": "s: x an-item; s: b; an-item: c / s: d",
		"S -> aT | b\n\nwhere\n\nT -> c\n\nNext:\n\nS -> d":                  "S: a T; S: b; T: c / S: d",
		"s -> is\n\nNext:\n\ns -> c":                                         "s: is / s: c",
		"Rule|Rest|More\n---|---|---\nS -> a|S|b":                            "S: a S b",
		"S -> a S|x\n---|---\nS -> b|x":                                      "S: a S x; S: b x",
	} {
		found, err := ReadAll(text)
		var got []string
		for _, g := range found.Grammars {
			got = append(got, outline(g))
		}
		if err != nil || strings.Join(got, " / ") != want {
			t.Errorf("%s\n got %q, %v\nwant %s", text, got, err, want)
		}
	}
}

func TestTheNotesOnADocument(t *testing.T) {
	lacks := func(line int) string {
		return fmt.Sprintf("grammar 1 may lack a part: line %d shows something that cannot be read, such as an equation or a drawing; type it as text", line)
	}
	for text, want := range map[string]string{
		"S -> a | 'b\n\nNext:\n\nS -> c":        `the rules from "S -> a | 'b" on are skipped: this quotation is never closed; end it with '`,
		"S -> c\n\nNext:\n\nS -> a | a":         "in grammar 2, the rule S -> a is repeated, and counts once",
		"S -> a\nA b | c\n\nNext:\n\nS -> c":    `beside grammar 1, check the line "A b | c"`,
		"S -> a ?\nS -> b\n\nNext:\n\nS -> c":   lacks(1),
		"S -> a\nS -> b ?\n\nNext:\n\nS -> c":   lacks(2),
		"?\n\nS -> a\n\nNext:\n\nS -> c":        lacks(1),
		"S -> a\n\n?\n\nNext:\n\nS -> c":        lacks(3),
		"?\nSee:\n\nS -> a\n\nNext:\n\nS -> c":  "",
		"S -> c\n\nNext:\n\nS -> a\n\nSee:\n?":  "",
		"See ? here\nS -> a\n\nNext:\n\nS -> c": "",
	} {
		found, err := ReadAll(strings.ReplaceAll(text, "?", extract.Hole))
		if got := strings.Join(found.Notes, "\n"); err != nil || got != want {
			t.Errorf("%s\n got %s, %v\nwant %s", text, got, err, want)
		}
	}
}

func TestALargeGrammarStaysWholeThoughAFewRulesAreLeftOver(t *testing.T) {
	// The second alternative has no bar, so only a reading of the whole text finds that it uses the rest.
	text := func(linked, leftOver int) string {
		text := "program ::= begin\n            part1 end\n\n"
		for i := 1; i <= linked-2; i++ {
			text += fmt.Sprintf("part%d ::= go part%d\n", i, i+1)
		}
		for i := range leftOver {
			text += fmt.Sprintf("spare%d ::= stop\n", i)
		}
		return text
	}
	for _, c := range []struct{ linked, leftOver, grammars int }{{29, 1, 2}, {30, 10, 1}, {30, 11, 2}} {
		if found, err := ReadAll(text(c.linked, c.leftOver)); err != nil || len(found.Grammars) != c.grammars {
			t.Errorf("%+v gives %d grammars; %v", c, len(found.Grammars), err)
		}
	}
}
