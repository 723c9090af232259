package transform_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/transform"
)

func TestARemarkIsMadeJustWhereItApplies(t *testing.T) {
	for _, c := range []struct {
		call                  call
		applies, not, remarks string
	}{
		{transform.RemoveCycles, "S -> a S | a", "S -> S | a", "No nonterminal derives itself"},
		{toLL1, "S -> a S | b", "S -> a S | a", "already"},
	} {
		for from, want := range map[string]bool{c.applies: true, c.not: false} {
			if got := render.Plain(c.call.on(t, from).Explain()); strings.Contains(got, c.remarks) != want {
				t.Errorf("%s gives\n%s", from, got)
			}
		}
	}
}

func TestEachOfSeveralPartsIsTransformed(t *testing.T) {
	for _, c := range []struct {
		call       call
		from, want string
	}{
		{transform.ResolveDanglingElse, "S -> a | i S | i S e S", "S_matched -> a | i S_matched e S_matched"},
		{transform.ResolveDanglingElse, "L -> S L | S; S -> i S | i S e S | a", "S_open -> i S | i S_matched e S_open"},
		{transform.ResolveDanglingElse, "S -> i S | i S e S | { T }; T -> j T | j T f T | t", "T_open -> j T | j T_matched f T_open"},
		{transform.RemoveCycles, "%start B\nA -> B | a; B -> A | b", "B -> "},
		{toLL1, "S -> A x | a y | B; A -> a; B -> C z | c w; C -> c", "B' -> "},
	} {
		if got := onOneLine(c.call.on(t, c.from).Grammar); !strings.Contains(got, c.want) {
			t.Errorf("%s gives %s", c.from, got)
		}
	}
}

func TestAStoppedRankingIsNotCalledExhaustive(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	ranking, err := transform.Orders(stopped, grammarOf(t, "S -> A a | b; A -> B c; B -> S d"), 9)
	if err != context.Canceled || ranking.Exhaustive || ranking.Tried > 2 {
		t.Errorf("got %+v, %v", ranking, err)
	}
}

func TestAStoppedSearchForLL1SaysSo(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if _, err := toLL1(stopped, grammarOf(t, "S -> S a | b")); err != context.Canceled {
		t.Errorf("got %v", err)
	}
}

func TestAStepSaysHowManyChangesItLeavesOut(t *testing.T) {
	g := grammarOf(t, "S ->"+strings.Repeat(" A", 100)+"\nA -> a")
	r, err := transform.ToCNF(context.Background(), g)
	if err != nil {
		t.Fatal(err)
	}
	const want = "These are the first 72 of the 99 nonterminals that this step changed."
	if text := render.Plain(r.Explain()); !strings.Contains(text, want) {
		t.Errorf("it does not say %q:\n%s", want, text)
	}
}

func TestAPreferenceLastsAsLongAsItsRule(t *testing.T) {
	const text = "%prefer X -> e S\nS -> i S X | A; X -> e S | ε; A -> a"
	if h := ofSymbol(transform.Inline, "A").on(t, text).Grammar; len(h.Preferred()) != 1 || h.Notes() != nil {
		t.Errorf("it prefers %v, with the notes %q", h.Preferred(), h.Notes())
	}
	h := ofSymbol(transform.Inline, "X").on(t, text).Grammar
	if h.Preferred() != nil || !slices.Equal(h.Notes(), []string{"the preference for X -> e S is dropped, as that rule is gone"}) {
		t.Errorf("it prefers %v, with the notes %q", h.Preferred(), h.Notes())
	}
}

func TestTheGrammarOfAStepKnowsWhereItCameFrom(t *testing.T) {
	r := call(transform.RemoveUnits).on(t, "S -> A; A -> B; B -> b")
	if earlier := r.Steps[0].Grammar().Earlier(); len(earlier) != 1 || earlier[0] != r.Steps[0].Source() {
		t.Errorf("it has %d earlier grammars", len(earlier))
	}
}
