package mend

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/limit"
	"grepl/engine/notation"
)

func grammarOf(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func exampleOf(word string, wanted bool) Example { return Example{strings.Split(word, ""), wanted} }

func TestOnlyEditsThatPassEveryExampleAreJudged(t *testing.T) {
	g, want := grammarOf(t, "S -> a S b b | b"), naive.Sentences(grammarOf(t, "S -> a S b | b"), 7)
	// No rule has a z, and the last word is too long to try.
	examples := []Example{exampleOf("b", true), exampleOf("zbb", false), exampleOf("abb", true), exampleOf(strings.Repeat("b", longestWord+1), true)}
	judge := func(edited *grammar.Grammar) (*Example, bool) {
		words := naive.Sentences(edited, 7)
		if !slices.Contains(words, "b") || !slices.Contains(words, "abb") {
			t.Errorf("%s is judged", naive.Text(edited))
		}
		return nil, slices.Equal(words, want)
	}
	edit := Find(limit.SetWork.Meter(t.Context()), g, nil, examples, judge)
	if edit == nil || !edit.IsProved || edit.Rule != 0 || len(edit.Body) != 3 {
		t.Errorf("got %+v", edit)
	}
}

func TestAFaultThatTheJudgeFindsIsNotMadeAgain(t *testing.T) {
	judged := 0
	judge := func(edited *grammar.Grammar) (*Example, bool) {
		judged++
		if fault := exampleOf("c", true); !slices.Contains(naive.Sentences(edited, 1), "c") {
			return &fault, false
		}
		return nil, true
	}
	edit := Find(limit.SetWork.Meter(t.Context()), grammarOf(t, "S -> a b | b a"), []string{"c"}, nil, judge)
	if edit == nil || edit.Rule != Added || judged != 2 {
		t.Errorf("got %+v after %d judgements", edit, judged)
	}
}

func TestWithNoProofTheFirstEditThatPassesIsTaken(t *testing.T) {
	judged := 0
	judge := func(*grammar.Grammar) (*Example, bool) { judged++; return nil, false }
	// The first edit, which deletes the a, would only repeat a rule.
	g := grammarOf(t, "S -> a b | b")
	edit := Find(limit.SetWork.Meter(t.Context()), g, nil, nil, judge)
	if edit == nil || edit.IsProved || !slices.Equal(naive.Sentences(edit.Grammar, 2), []string{"a", "b"}) || judged != mostUnproved {
		t.Errorf("got %+v after %d judgements", edit, judged)
	}
	tooLittle := limit.Limit{Max: judgeWork - 1}.Meter(t.Context())
	if edit := Find(tooLittle, g, nil, nil, judge); edit != nil {
		t.Errorf("with too little work to judge one, got %+v", edit)
	}
}

func TestTheRecogniserAgreesWithEnumeration(t *testing.T) {
	const longest = 3
	for seed := range 60 {
		g := naive.Random(seed)
		s, words := &search{Meter: limit.SetWork.Meter(t.Context()), spec: g.Spec()}, naive.Sentences(g, longest)
		for i, word := range naive.Strings(longest) {
			s.learn(exampleOf(word, true))
			if s.derives(s.spec.Rules, s.examples[i].word) != slices.Contains(words, word) {
				t.Fatalf("%s is wrong about %q", naive.Text(g), word)
			}
		}
	}
}
