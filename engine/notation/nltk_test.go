package notation_test

import (
	"strings"
	"testing"

	"grepl/engine/notation"
)

func TestNLTKIsToldByProbabilitiesAndQuotedWords(t *testing.T) {
	for text, want := range map[string]bool{
		"S -> 'a' [0.5] | 'b' [0.5]":      true,
		"\n# words\nS -> \"a\" [1.0]\n\n": true,
		"S -> a [0.5] | b [0.5]":          false,
		"S -> a ' [0.5]":                  false,
		"# S -> 'a'\nS -> a [0.5] | b":    false,
	} {
		if got := strings.Contains(strings.Join(mustRead(t, text).Notes(), "\n"), "probabilities"); got != want {
			t.Errorf("%q is read as NLTK's: %v", text, got)
		}
	}
}

func TestNLTKRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"S -> 'a' [NUM=?n]":   "are not context-free",
		"S -> 'a'\n%start NP": "line 2",
		"S[NUM=?n] -> 'a'":    "line 1, column 2: features",
		"%left a\nS -> 'a'":   "only one directive",
		"-> 'a'":              "expected a rule",
		"S 'a'":               "expected a rule",
		"S -> 'a' + 'b'":      `line 1, column 10: expected a nonterminal, a quoted terminal or |`,
	} {
		if _, err := notation.Read(text, notation.Options{Format: notation.FormatNLTK}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestNLTKLines(t *testing.T) {
	checkSamples(t, notation.FormatNLTK, []sample{
		{"# no joined line \\\nS -> 'a' | \\\n 'b' T\nT -> 'c'", "a·bc", "b", ""},
		{"S->'a' '' T | ε\nT->S", "·a·aa", "b", ""},
	})
}

func TestEachSuggestiveNLTKWordIsALiteralOnce(t *testing.T) {
	g, err := notation.Read("S -> 'number' 'number' 'dog' id\nid -> 'dog'", notation.Options{Format: notation.FormatNLTK})
	if err != nil || len(g.Patterns()) != 1 || g.Patterns()[0].Terminal != "number" {
		t.Errorf("the patterns are %+v; %v", g.Patterns(), err)
	}
}
