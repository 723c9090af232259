package commands

import (
	"context"
	"slices"
	"strings"
	"testing"

	"grepl/engine/advise"
	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/script"
)

type deaf struct{}

func (deaf) Show(context.Context, script.Output) error { return nil }
func (deaf) Note(string)                               {}

func sessionWith(t *testing.T, rules string) *script.Session {
	t.Helper()
	s := script.New(deaf{}, nil)
	if err := s.Run(t.Context(), script.Typed("g = grammar("+script.Quoted(rules)+")")); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestAnOfferHoldsTheMovesThatFit(t *testing.T) {
	f, _ := NewFixer("", sessionWith(t, "S -> A | B | C; A -> a x | a y; B -> b x | b y; C -> c x | c y"))
	page := render.Page{Width: 80}
	offer := func(rows int) string {
		d, err := f.Offer(t.Context(), page, rows)
		if err != nil {
			t.Fatal(err)
		}
		return render.Plain(d)
	}
	whole := offer(100)
	height := strings.Count(whole, "\n") + 1
	if offer(height) != whole || strings.Contains(whole, "shows all") || strings.Contains(whole, "undoes") {
		t.Errorf("with room for all:\n%s", whole)
	}
	if got := offer(height - 1); !strings.Contains(got, "shows all") || !strings.Contains(got, "2.") {
		t.Errorf("with a row less:\n%s", got)
	}
	if got := offer(1); !strings.Contains(got, "1.") || strings.Contains(got, "2.") {
		t.Errorf("with no room:\n%s", got)
	}
	for _, answer := range []string{"a", "all"} {
		if f.Obey(answer); offer(1) != whole {
			t.Errorf("%s does not show them all", answer)
		}
	}
	if f.Obey("1"); !strings.Contains(offer(100), "undoes the last") {
		t.Error("after a move, there is no word of undoing")
	}
}

func TestWhichAnswersAreMeantForThePrompt(t *testing.T) {
	for answer, want := range map[string]bool{":quit": false, ":undo": false, "1": false, ":vars": true, "g": true, "g.ll1()": true} {
		if EndsFixing(answer) != want {
			t.Errorf("%s: want %v", answer, want)
		}
	}
}

func TestAHistoryCountsTheConflictsOfItsGoal(t *testing.T) {
	s := sessionWith(t, "S -> a b | a c")
	for _, c := range []struct {
		argument string
		earlier  advise.Goal
		want     string
	}{{"", "", "LL(1)"}, {"", advise.LALR, "LALR(1)"}, {"lalr", advise.LL1, "LALR(1)"}} {
		d, err := HistoryOf(t.Context(), c.argument, c.earlier, s)
		if err != nil || !strings.Contains(render.Plain(d), c.want+" conflicts") {
			t.Errorf("%+v: got %s, %v", c, render.Plain(d), err)
		}
	}
}

func TestHelpAndCompletionKnowTheSession(t *testing.T) {
	s := sessionWith(t, "S -> a")
	onVariable, _ := HelpOn("g", s)
	if onType, _ := HelpOn("grammar", s); onVariable == nil || render.Plain(onVariable) != render.Plain(onType) {
		t.Errorf("the help on g is %s", render.Plain(onVariable))
	}
	t.Chdir(t.TempDir())
	for _, path := range []string{"go.star", "go.txt", "good/a.txt"} {
		if err := script.WriteFile(path, ""); err != nil {
			t.Fatal(err)
		}
	}
	if _, got := Complete(":edit g", s); !slices.Equal(got, []string{"g", "go.star", "good/"}) {
		t.Errorf(":edit offers %q", got)
	}
	if _, argument, _ := Of(&script.Entry{Kind: script.Command, Text: ":load   a.txt"}, s); argument != "a.txt" {
		t.Errorf("the argument is %q", argument)
	}
}

func TestOnlyTallResultsStandApart(t *testing.T) {
	rules, data := script.Output{Doc: display.Doc{display.Lines{}}}, script.Output{Doc: display.Doc{display.Output("")}}
	var s Spacer
	got := []bool{s.Parts(rules, "1"), s.Parts(data, "1\n2"), s.Parts(rules, "1\n2"), s.Parts(data, "1"), s.Parts(data, "1")}
	if want := []bool{false, false, true, true, false}; !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
