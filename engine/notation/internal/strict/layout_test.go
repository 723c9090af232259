package strict

import (
	"strings"
	"testing"
)

func TestTheLayoutOfAPrintedGrammar(t *testing.T) {
	for text, want := range map[string]bool{
		"%start A\n\nS  -> a\n    | b\nA' -> S\nA  -> ε": true,
		"S -> '  ' a":     true,
		"% -> a\nS  -> b": false,
		"S -> a\n" + strings.Repeat("A", 60) + " -> b": true,
		"S -> a\nA' -> b": false,
		"S -> a\n    | b": false,
		"S -> a  b":       false,
		"S -> a\n%left a": false,
		"S -> a |":        false,
	} {
		if IsLaidOut(text) != want {
			t.Errorf("%s\nwant %v", text, want)
		}
	}
}
