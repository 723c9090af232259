package automaton

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/internal/naive"
	"grepl/engine/limit"
	"grepl/engine/notation"
)

func TestAFoldedGrammarHasItsSentences(t *testing.T) {
	const longest = 5
	folded, nested := 0, 0
	for seed := range 400 {
		g := naive.Random(seed)
		f := Folder{limit.SetWork.Meter(t.Context()), []string{"a", "b", "c"}}
		d := f.Grammar(g)
		if d == nil {
			continue
		}
		folded++
		if _, isRegular := FromGrammar(g, nil); !isRegular {
			nested++
		}
		var accepted []string
		var walk func(state int32, read []int)
		walk = func(state int32, read []int) {
			word := strings.Join(f.Unfold(read), "")
			if len(word) > longest || d.IsDead(state) {
				return
			}
			if d.Accepts[state] {
				accepted = append(accepted, word)
			}
			for code, next := range d.Next[state] {
				walk(next, append(slices.Clip(read), code))
			}
		}
		walk(0, nil)
		if slices.Sort(accepted); !slices.Equal(accepted, naive.Sentences(g, longest)) {
			t.Fatalf("%s folds to %q", naive.Text(g), accepted)
		}
	}
	if folded < 100 || nested < 3 {
		t.Errorf("only %d were folded, of which %d nest", folded, nested)
	}
}

func TestAGrammarFoldsThroughLettersWithNamesAndPastUselessRules(t *testing.T) {
	for text, want := range map[string]bool{
		"S -> X S X | c; X -> a | b":       true,
		"S -> a S a | c; U -> U U a U | b": true,
		"S -> X S X | c; X -> a | b b":     false,
		"S -> a S b b | c":                 false,
	} {
		g, err := notation.Read(text, notation.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got := (Folder{limit.SetWork.Meter(t.Context()), []string{"a", "b", "c"}}).Grammar(g) != nil; got != want {
			t.Errorf("%s folds: %v", text, got)
		}
	}
}
