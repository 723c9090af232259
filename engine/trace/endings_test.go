package trace

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar/trees"
	"grepl/engine/limit"
	"grepl/engine/parse"
)

func TestHowEachRunEnds(t *testing.T) {
	with := func(parser string) Options { return Options{Parser: parser} }
	choosing := func(choices ...int) Options { return Options{Parser: ParserOracle, Choices: choices} }
	const nest, first, second = "S -> a S b | c", "at token 1", "at token 2"
	for _, c := range []struct {
		rules, input string
		options      Options
		want         string
	}{
		{nest, "a c b", choosing(0), "The choices have run out. The focus is S, which has rules 1 and 2."},
		{nest, "a c b", choosing(1), "Rejected " + first + " (a): c does not match a. Other choices may do better."},
		{"S -> A; A -> a", "a", choosing(1), "Rejected " + first + " (a): rule 2 is A -> a, but the focus is S, which has only rule 1. Other choices may do better."},
		{nest, "c", choosing(1, 0), "Accepted. [the input was accepted with 1 choice left over]"},
		{nest, "c", choosing(1), "Accepted."},
		{"S -> x | a b | a c", "a a", with(ParserBacktrack), "Rejected: every alternative fails. The furthest try stopped " + second + " (a): b does not match a."},
		{"S -> a B; B -> ∅", "a a", with(ParserBacktrack), "Rejected: every alternative fails. The furthest try stopped " + second + " (a): B has no rule."},
		{"S -> A a | c; A -> S b", "c", with(ParserBacktrack), "Loops: S comes back into focus with no token read (S => A … => S …), so the form would grow for ever. " +
			"That is left recursion; removing left recursion mends it."},
		{nest, "a b", with(ParserLL1), "Rejected " + second + " (b): S needs a or c."},
		{"S -> S a", "a", with(ParserLL1), "Rejected " + first + " (a): S derives nothing."},
		{"S -> a $", "", with(ParserLL1), "Rejected at the end of the input: S needs a."},
		{"S -> a b $", "a", with(ParserLL1), "Rejected at the end of the input: nothing is left to match b."},
		{"S -> S a | b\n%prefer S -> S a", "b", with(ParserLL1), "Conflict " + first + " (b): the preferred rules loop at M[S, b]."},
		{"S -> a b | a c", "a a", Options{Parser: ParserLL, K: 2}, "Rejected " + second + " (a): S sees a a, but needs a b or a c."},
		{"S -> a b | a c", "a ?", Options{Parser: ParserLL, K: 2}, "Rejected " + second + " (?): S sees a ?, but needs a b or a c."},
		{"S -> a b | a c", "a b", with(ParserLL), "Conflict " + first + " (a): M[S, a] holds rules 1 and 2."},
		{"S -> S a", "a", with(ParserLL), "Rejected " + first + " (a): S derives nothing."},
		{nest, "a b", with(ParserSLR), "Rejected " + second + " (b): state 2 needs a or c."},
		{"S -> S a", "a", with(ParserSLR), "Rejected " + first + " (a): state 0 has no action."},
		{"S -> a | a b", "a b", with(ParserLR0), "Conflict " + second + " (b): state 2 holds shift and reduce by S -> a. The grammar is not LR(0)."},
		{"S -> A S b | c; A -> ε", "b", with(ParserLR0), "Loops: state 2 comes back with no token read, so the reductions would never end. " +
			"The grammar has a cycle, or hidden left recursion."},
		{"S -> if S E | x; E -> else S | ε", "if x else x", with(ParserLL1), "Conflict at token 3 (else): M[E, else] holds rules 3 and 4. The parser cannot choose. " +
			"Cause: a dangling else, which can belong to an inner construct or to an outer one. preferring E -> else S settles it."},
		{"S -> if S E | x; E -> else S | ε\n%prefer E -> else S", "if x else x", with(ParserLL1), "Accepted."},
		{"S -> a", "a", with(ParserCYK), "Accepted: S is in the top cell."},
		{"S -> a", "a a", with(ParserCYK), "Rejected: S is not in the top cell."},
		{"S -> A; A -> a", "a", with(ParserEarley), "Accepted: the last set has S -> A • from 0."},
		{nest, "a c", with(ParserEarley), "Rejected at the end of the input: the last set has no finished S from 0."},
		{nest, "a b", with(ParserEarley), "Rejected " + second + " (b): no item of set 1 can scan it."},
	} {
		run := runOf(t, c.rules, c.input, c.options)
		got := run.verdict.line(run).String()
		if run.Notes != nil {
			got += fmt.Sprint(" ", run.Notes)
		}
		if got != c.want {
			t.Errorf("%s on %q:\n got %s\nwant %s", c.rules, c.input, got, c.want)
		}
	}
}

func TestRecoverySkipsWhatIsExtraAndPopsWhatIsMissing(t *testing.T) {
	const rules = "S -> ( A ) z; A -> a"
	for input, want := range map[string]string{
		"( ) z":       "A needs a; pop A",
		"( z z a ) z": "A needs a; skip z / skip z",
		"( a z":       ") does not match z; pop )",
		"( a a ) z":   ") does not match a; skip a",
		"( a ? z":     ") does not match ?; skip ? / pop )",
		"(":           "A needs a; pop A / pop ) / pop z",
		"( a ) ( z":   "z does not match (; skip (",
		"( a ) z ?":   "the form is complete, but ? is left over; skip ?",
		"( a ) z a":   "the form is complete, but a is left over; skip a",
		"( a ) z ( a": "the form is complete, but ( is left over; start again with S / nothing is left to match ); pop ) / pop z",
	} {
		run := runOf(t, rules, input, Options{Parser: ParserLL1, Recover: true})
		var said []string
		for _, s := range run.Steps {
			if s.Action == Fail {
				said = append(said, s.detail.line(run).String())
			}
		}
		if got := strings.Join(said, " / "); got != want || run.Tree != nil {
			t.Errorf("%s: got %s, want %s", input, got, want)
		}
	}
	run := runOf(t, rules, "( ) a z", Options{Parser: ParserLL1, Recover: true})
	if text := render.Plain(run.Doc()); !strings.HasSuffix(text, "Rejected, with 2 errors:\n  "+strings.Join(run.Errors, "\n  ")) {
		t.Errorf("got\n%s", text)
	}
}

func TestRecoveryNeverSkipsAGrammarsOwnEndMarker(t *testing.T) {
	for input, want := range map[string]string{
		"":        "S needs a; pop S",
		"a b b":   "$ does not match b; skip b",
		"a b a b": "$ does not match a; start again with S",
	} {
		run := runOf(t, "S -> a b $", input, Options{Parser: ParserLL1, Recover: true})
		at := slices.IndexFunc(run.Steps, func(s Step) bool { return s.Action == Fail })
		if got := run.Steps[at].detail.line(run).String(); got != want {
			t.Errorf("%q: got %s, want %s", input, got, want)
		}
	}
}

func TestARejectedRunKeepsItsErrorAndTheTreeSoFar(t *testing.T) {
	for _, parser := range []string{ParserOracle, ParserLL1, ParserLL} {
		run := runOf(t, "S -> a B; B -> b", "a a", Options{Parser: parser})
		if len(run.Errors) != 1 || !strings.Contains(run.Errors[0], "token 2") || run.Tree == nil || len(run.Tree.Children) != 2 {
			t.Errorf("%s has the errors %q and the tree %v", parser, run.Errors, run.Tree)
		}
		if isSure := strings.Contains(render.Plain(run.Doc()), "no other choice of rules gets further"); isSure != (parser == ParserOracle) {
			t.Errorf("%s shows\n%s", parser, render.Plain(run.Doc()))
		}
	}
}

func TestEveryParserGivesTheSameTreeWithItsTexts(t *testing.T) {
	for _, parser := range Parsers {
		run := runOf(t, "S -> A B; A -> id; B -> b | num", "x 7", Options{Parser: parser})
		want := []int{0, 1, 3}
		if run.bottomUp {
			want = []int{1, 3, 0}
		}
		drawn := trees.Tree{Grammar: run.Grammar, Node: run.Tree}.Doc()[0].(*display.Tree).Line().String()
		if drawn != "[S [A [id 'x']] [B [num '7']]]" || !slices.Equal(run.Rules, want) {
			t.Errorf("%s gives %s by %v", parser, drawn, run.Rules)
		}
	}
	if run := runOf(t, "S -> a b | a c", "a a", Options{Parser: ParserBacktrack}); run.Tree != nil || run.Rules != nil || len(run.Errors) != 1 {
		t.Errorf("when every alternative fails, %v stand, with the errors %q", run.Rules, run.Errors)
	}
}

func TestLeftRecursionGoesRoundThreeTimesOrAsOftenAsTheInputCouldNeed(t *testing.T) {
	if run := runOf(t, "S -> S a | b", "b a a a a a", Options{Parser: ParserBacktrack}); run.Outcome != Loops || len(run.Steps) != 3 {
		t.Errorf("it %s after %d steps", run.Outcome, len(run.Steps))
	}
	if run := runOf(t, "S -> b | S a", "b a a a a a", Options{Parser: ParserBacktrack}); run.Outcome != Accepted {
		t.Errorf("with the way out first, it %s", run.Outcome)
	}
}

func TestARunThatMeetsTheLimitShowsOnlyItsStart(t *testing.T) {
	usual := limit.TraceSteps.Max
	defer func() { limit.TraceSteps.Max = usual }()
	limit.TraceSteps.Max = 50
	run := runOf(t, "S -> a S | b", strings.Repeat("a", 30), Options{Parser: ParserLL1})
	says := sayings(filmOf(run))
	if text := render.Plain(run.Doc()); run.Outcome != AtLimit || says[40] != "And so on." || !strings.Contains(text, "Shown: 40 of 50 steps") {
		t.Errorf("it ends with %q, and shows\n%s", says[len(says)-1], text)
	}
}

func TestOptionsThatAParserCannotFollowAreRefused(t *testing.T) {
	g := runOf(t, "S -> a", "", Options{Parser: ParserLL1, K: 1}).Grammar
	for want, o := range map[string]Options{
		"did you mean lalr?": {Parser: "lalr1"}, "makes its own choices": {Parser: ParserLL1, Choices: []int{}},
		"cannot recover": {Parser: ParserLL, Recover: true}, "takes no k": {Parser: ParserLL1, K: 2},
	} {
		if _, err := Run(ctx, g, parse.Input{}, o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v", o, err)
		}
	}
}

func TestACancelledRunStopsAndSaysSo(t *testing.T) {
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	done := runOf(t, "S -> a", "a", Options{Parser: ParserBacktrack})
	if run, err := Run(cancelled, done.Grammar, done.Input, Options{Parser: ParserBacktrack}); !errors.Is(err, context.Canceled) || len(run.Steps) > 0 {
		t.Errorf("it takes %d steps, and gives %v", len(run.Steps), err)
	}
}
