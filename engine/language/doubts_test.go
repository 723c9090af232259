package language_test

import (
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/language"
)

func TestAProofRepeatsTheDoubtsOfReading(t *testing.T) {
	const doubt = "* is read as a terminal"
	var b grammar.Builder
	b.Add(grammar.Rule{Head: b.Nonterminal("S"), Body: []grammar.Symbol{b.Terminal("a"), b.Terminal("*")}})
	sure := b.Build()
	b.Doubts = []string{doubt}
	doubtful := b.Build().WithStart(sure.Start())
	for g, want := range map[*grammar.Grammar]int{sure: 0, doubtful: 1} {
		a, err := language.FindAmbiguity(t.Context(), g, language.Unbounded)
		if err != nil {
			t.Fatal(err)
		}
		c, err := language.Compare(t.Context(), g, g, language.Unbounded)
		if err != nil {
			t.Fatal(err)
		}
		s, err := language.ReadSet("a '*'", nil)
		if err != nil {
			t.Fatal(err)
		}
		stated, err := s.Judge(t.Context(), g)
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range []string{render.Plain(a.Doc()), render.Plain(c.Doc()), render.Plain(stated.Doc())} {
			if strings.Count(strings.Join(strings.Fields(text), " "), doubt) != want {
				t.Errorf("want the doubt %d times in %q", want, text)
			}
		}
	}
}

func TestAProofRepeatsThreeDoubtsAtMost(t *testing.T) {
	var b grammar.Builder
	b.Add(grammar.Rule{Head: b.Nonterminal("S"), Body: []grammar.Symbol{b.Terminal("a")}})
	b.Doubts = []string{"one", "two", "three", "four"}
	a, err := language.FindAmbiguity(t.Context(), b.Build(), language.Unbounded)
	if got := joined(a.Doc()); err != nil || !strings.HasSuffix(got, "one. Also, two. Also, three.") {
		t.Errorf("got %s, %v", got, err)
	}
}
