package describe

import (
	"testing"

	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/limit"
)

func read(t *testing.T, text string) *formula.Expr {
	reading, err := formula.Read(text, nil)
	if err != nil {
		t.Fatal(err)
	}
	return reading.Expr
}

func TestAnExpressionSaysNothingTwice(t *testing.T) {
	for _, c := range []struct {
		got  *formula.Expr
		want string
	}{
		{sequence(read(t, "a a* b* b")), "a⁺ b⁺"},
		{sequence(read(t, "a* a")), "a⁺"},
		{sequence(read(t, "a* a* b*")), "a* b*"},
		{either(read(t, "a^+ | ε | b")), "a* | b"},
		{either(read(t, "b | a"), read(t, "b")), "{a, b}"},
		{repeated(read(t, "a* | b^+ | ε")), "(a | b)*"},
		{repeated(read(t, "ε")), "ε"},
	} {
		if c.got.String() != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}

// The least automaton for the first is no help, and that for its mirror image is.
func TestAnAutomatonGetsItsTextbookExpression(t *testing.T) {
	for _, text := range []string{"(a | b)* a (a | b)", "(a | b) a (a | b)*", "(ab)*", "∅"} {
		in := meaning.New(t.Context(), limit.SetWork.Meter(t.Context()), []string{"a", "b"})
		if got := Regex(in, in.Automaton(read(t, text))); got.String() != text {
			t.Errorf("%s gives %s", text, got)
		}
	}
}
