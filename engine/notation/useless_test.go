package notation

import (
	"strings"
	"testing"
)

func TestTheWholeNoteOnUselessNonterminals(t *testing.T) {
	const ask = ": is an alternative missing, or a keyword spelt like a head?"
	for text, want := range map[string]string{
		"S → a | A; A → a A":                              "A derives nothing, as each of its rules recurs" + ask,
		"S → a | A; A → a B; B → b A":                     "A and B derive nothing, as each of their rules recurs" + ask,
		"S → a | A; A → C A; C → c":                       "A derives nothing, as each of its rules recurs" + ask,
		"S → a A\nA → a A":                                "A (line 2) derives nothing, as each of its rules recurs" + ask + " S (line 1) derives nothing, as it needs what derives nothing",
		"S → a A\nA → ∅":                                  "A has no rule, so it derives nothing; S (line 1) derives nothing, as it needs what derives nothing",
		"S → a | B":                                       "B has no rule, and is read as a nonterminal that derives nothing; name it in the list of terminals if it is a terminal",
		"S -> a\nA -> b":                                  "",
		"S → a; A → a A | b":                              "A cannot be reached from S",
		"S → a; A → B | a; B → b A":                       "A and B cannot be reached from S",
		"S → a; A → S":                                    "A cannot be reached from S; if A is the start symbol, pass the start symbol A",
		"S → a; A → B; B → C; C → c":                      "A cannot be reached from S, and so neither can B and C; if A is the start symbol, pass the start symbol A",
		"S → T; T → t; A → B S; B → b; Z → z":             "A and Z cannot be reached from S, and so neither can B; if A is the start symbol, pass the start symbol A",
		"S → T U; T → t; U → u; A → B S; B → b; Z → z":    "A and Z cannot be reached from S, and so neither can B",
		"S → a; A → a; B → a; C → a; D → a; E → a; F → a": "A, B, C, D, E and F cannot be reached from S",
		"S → a; A → a; B → a; C → a; D → a; E → a; F → a; G → a": "A, B, C, D, E, F and 1 more cannot be reached from S",
		"top → 'Arg'; arg → 'x'": "arg cannot be reached from top; is the terminal Arg meant for arg?",
		"top → 'Op'; op → 'x'":   "op cannot be reached from top",
		"top → 'art'; arg → 'x'": "arg cannot be reached from top",
		"top → 'Aaa' 'Bbb' 'Ccc' 'Ddd'; aaa → 'x'; bbb → 'x'; ccc → 'x'; ddd → 'x'": "aaa, bbb, ccc and ddd cannot be reached from top; " +
			"is the terminal Aaa meant for aaa, and the terminal Bbb meant for bbb, and the terminal Ccc meant for ccc?",
	} {
		if got := strings.Join(mustRead(t, text).Notes(), "\n"); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestUselessNamesAreADoubtButUselessLettersAreNot(t *testing.T) {
	for text, doubts := range map[string]int{"S → a; A → b": 0, "top → id; spare → id": 1} {
		if got := mustRead(t, text).Doubts(); len(got) != doubts {
			t.Errorf("%s has the doubts %q", text, got)
		}
	}
	if g, err := Read("S → a; A → b", Options{Start: "A"}); err != nil || g.Notes() != nil {
		t.Errorf("a start symbol that was asked for gets a note; %v", err)
	}
}
