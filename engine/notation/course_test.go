package notation

import (
	"math/rand/v2"
	"testing"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
)

func TestEveryNotationReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	for seed := range 400 {
		n := display.Notation{
			Arrow: pick("", "→", "::=", ":", "=", "=>"), Epsilon: pick("", "λ", "Λ", "eps", "empty", "e"), End: pick("", "#", "EOF"),
			Brackets: random.IntN(2) == 0, Compact: random.IntN(2) == 0,
		}
		g := naive.Random(seed)
		names := map[grammar.Symbol]string{g.Start(): pick("S", "list", "S'", "my list")}
		for _, x := range g.Terminals() {
			names[x] = pick(g.Bare(x), g.Bare(x), "λ", "#", "::=", ":", "=", "<", ">", "e", "id", "i", "d", "$", "empty", "<S>")
		}
		if renamed, err := g.Rename(names); err == nil {
			g = renamed
		}
		text := plainText(n.Apply(Print(g)))
		if h, err := Read(text, Options{}); err != nil || !grammar.Equal(g, h) {
			t.Fatalf("seed %d in %+v does not read back (%v):\n%s", seed, n, err, text)
		}
	}
}

func TestLikeFindsHowAGrammarWasTyped(t *testing.T) {
	for text, want := range map[string]display.Notation{
		"S → aSb | λ":                          {Arrow: "→", Epsilon: "λ", Compact: true},
		"<exp> ::= <exp> + id | empty":         {Arrow: "::=", Epsilon: "empty", Brackets: true},
		"E -> TE'\nE' -> +TE' | eps\nT -> id":  {Arrow: "->", Epsilon: "eps", Compact: true},
		"list : item list\n | ε ;\nitem : x ;": {Arrow: ":", Epsilon: "ε"},
		"Grammar for S\nS ::= λ | a S":         {Arrow: "::=", Epsilon: "λ"},
		"⟨s⟩ → a ⟨s⟩ | λ  (the base)":          {Arrow: "→", Epsilon: "λ", Brackets: true},
		"S → aS | b S | c S":                   {Arrow: "→"},
		"S → aS | b S":                         {Arrow: "→"},
		"<s> ::= a<s> | b":                     {Arrow: "::=", Brackets: true, Compact: true},
		"Empty strings\nS → a":                 {Arrow: "→"},
		"S -> 'λ' S | b":                       {Arrow: "->"},
	} {
		g, err := Read(text, Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Like(g, display.Notation{}); err != nil || got != want {
			t.Errorf("%q gives %+v, %v", text, got, err)
		}
	}
}

func TestOnlyAWholeArrowIsLetPass(t *testing.T) {
	for arrow, isArrow := range map[string]bool{"->": true, "::=": true, "": false, "to": false, "->>>x": false, ": : =": false} {
		if err := CheckArrow(arrow); (err == nil) != isArrow {
			t.Errorf("%q: %v", arrow, err)
		}
	}
}
