package language

import (
	"context"
	"strings"
	"testing"

	"grepl/engine/limit"
)

func TestAWrongConstructionIsCaughtBeforeAProofRestsOnIt(t *testing.T) {
	s, err := ReadSet("{ a^n b^n }", nil)
	if err != nil {
		t.Fatal(err)
	}
	for rules, wrongAbout := range map[string]string{
		"S -> a S b | ε":         "",
		"S -> a S b | a b":       "[]",
		"S -> ε | a b | a a b b": `["a" "a" "a" "b" "b" "b"]`,
		"S -> a S b | ε | b a":   `["b" "a"]`,
	} {
		err := s.confirm(ctx, rulesFrom(t, rules))
		if (err == nil) != (wrongAbout == "") || err != nil && !strings.HasSuffix(err.Error(), "the word "+wrongAbout) {
			t.Errorf("%s gives %v", rules, err)
		}
	}
}

func TestAWitnessIsHeldAgainstBothDefinitions(t *testing.T) {
	first, _ := ReadSet("{a, b}", nil)
	second, _ := ReadSet("{b, c}", nil)
	for letter, isWitness := range map[string]bool{"a": true, "b": false, "c": false, "d": false} {
		s := &statement{sides: [2]*Set{first, second}, letters: []string{"a", "b", "c", "d"}}
		c := &setComparer{Comparison: &Comparison{stated: s}, statement: s, ctx: ctx}
		c.found(0, Word{letter}, true)
		if err := c.finish(); (err == nil) != isWitness || c.Checked != 1 {
			t.Errorf("%s gives %v, checked to %d", letter, err, c.Checked)
		}
	}
}

func TestAnAnswerOrALimitIsWorkedOutOnce(t *testing.T) {
	for outcome, want := range map[error]int{nil: 1, limit.SetWork.Err(): 1, context.Canceled: 2} {
		var memory remembered[int]
		calls := 0
		for range 2 {
			memory.get(func() (int, error) { calls++; return 0, outcome })
		}
		if calls != want {
			t.Errorf("%v is worked out %d times", outcome, calls)
		}
	}
}
