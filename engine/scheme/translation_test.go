package scheme

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/limit"
	"grepl/engine/parse"
)

func TestOutputIsSetSideBySideOnlyIfItIsWords(t *testing.T) {
	defer func(most int) { limit.PrintedRows.Max = most }(limit.PrintedRows.Max)
	limit.PrintedRows.Max = 3
	for want, output := range map[string][]string{
		"":                       nil,
		"Output: 9 5 -":          {"9", "5", "-"},
		"Output: 1 2 3 …":        {"1", "2", "3", "4"},
		"Output:\n  push 9\n  x": {"push 9", "x"},
		"Output:\n  a\n\n  b":    {"a", "", "b"},
	} {
		if got := strings.TrimSpace(render.Plain(ShowOutput(output))); got != want {
			t.Errorf("%q gives\n%s", output, got)
		}
	}
}

func TestATreeIsCutOnlyIfItIsTooLarge(t *testing.T) {
	defer func(most int) { limit.PrintedRows.Max = most }(limit.PrintedRows.Max)
	s := mustRead(t, "S -> a S | ε")
	for _, c := range []struct {
		letters, rows int
		isCut         bool
	}{{2, 5, false}, {2, 4, true}, {100, 1000, false}, {101, 1000, true}} {
		limit.PrintedRows.Max = c.rows
		parser, _ := parse.New(s.Grammar)
		forest, _ := parser.Run(t.Context(), parse.NewLexer(s.Grammar).List(slices.Repeat([]string{"a"}, c.letters)))
		tree, _ := forest.Tree(t.Context())
		translation, err := s.Translate(t.Context(), tree.Node, symbolic{})
		if err != nil {
			t.Fatal(err)
		}
		if got := render.Plain(translation.Doc()); strings.Contains(got, "too large to print") != c.isCut || strings.Contains(got, "ε") == c.isCut {
			t.Errorf("%+v gives\n%s", c, got)
		}
	}
}

func TestAnEditKeepsTheActionsOfTheRulesThatStay(t *testing.T) {
	old := mustRead(t, "S -> d { h() } | a b { f() } | c { g() } | e")
	added := mustRead(t, "S -> d | c { k() } | e; b -> x")
	g := mustRead(t, "S -> a b | c | d | e; b -> x").Grammar
	if got := oneLine(Edited(g, added, old)); got != "S -> a b { f() } | S -> c { k() } | S -> d { h() } | S -> e | b -> x" {
		t.Errorf("got %s", got)
	}
	if got := fmt.Sprint(old.Restated(added)); got != "[S -> d { h() } keeps its actions; to be rid of them, remove the rule first]" {
		t.Errorf("got %s", got)
	}
	if got := oneLine(Edited(mustRead(t, "T -> a b").Grammar, old)); strings.Contains(got, "{") {
		t.Errorf("the actions went to another head: %s", got)
	}
	if got := oneLine(Edited(mustRead(t, "T -> a b | S").Grammar, old)); strings.Contains(got, "{") {
		t.Errorf("the actions went to another head: %s", got)
	}
}

func TestSchemesDifferByAnyPartOfAnAction(t *testing.T) {
	s := mustRead(t, "S -> a b { f(a.text) } | c")
	for text, want := range map[string]bool{
		"S -> c | a b {f(a.text);}":  true,
		"S -> a b { f(a.text) }":     false,
		"S -> a b { g(a.text) } | c": false,
		"S -> a b { f(b.text) } | c": false,
		"S -> a { f(a.text) } b | c": false,
	} {
		if Equal(s, mustRead(t, text)) != want {
			t.Errorf("%s: want %v", text, want)
		}
	}
}

// echo prints the words of a statement that sets nothing, and else sets the text of all that it reads.
type echo struct{ symbolic }

func (echo) Run(s *Statement, v Variables) ([]string, error) {
	text := ""
	for i, p := range s.Parts {
		if p.Reads {
			value, err := v.Get(i)
			if err != nil {
				return nil, err
			}
			text += value.String()
		}
	}
	if !s.Parts[0].Sets {
		return []string{text}, nil
	}
	return nil, v.Set(0, term(text))
}

func TestEachStepOfAWalkTellsWhatItSetAndPrinted(t *testing.T) {
	s := mustRead(t, "S -> id { S.v = id.text; _T.v = S.v; print(_T.v) } num { S.v = S.v + num.text }")
	w := s.NewWalk(echo{})
	expanded, _ := w.Expand(0)
	first, _ := w.Match("x")
	second, err := w.Match("1")
	var got []string
	for _, effect := range []Effect{expanded, first, second} {
		var set []string
		for _, a := range effect.Set {
			set = append(set, a.Attribute+"="+a.Value)
		}
		got = append(got, fmt.Sprint(set, effect.Printed))
	}
	if err != nil || strings.Join(got, ", ") != "[] [], [v=x] [x], [v=x1] []" || fmt.Sprint(w.Root.Attributes) != "[{v x1}]" || w.Focus() != nil {
		t.Errorf("%q, %v, %v", got, w.Root.Attributes, err)
	}
}

func TestAnActionThatPrintsIsALeafWhereItStands(t *testing.T) {
	s := mustRead(t, "S -> a { print(a.text) } b { S.v = b.text; print(S.v) }")
	all, _ := treesOf(s.Grammar, "ab")
	all[0].Children[0].Text = "x"
	translation, err := s.Translate(t.Context(), &all[0], echo{})
	if err != nil || !slices.Equal(translation.Output, []string{"x", "b"}) {
		t.Fatalf("%v, %v", translation, err)
	}
	if got := translation.Doc()[0].(*display.Tree).Line().String(); got != "[S.v = b [a 'x'] { print(a.text) } b { print(S.v) }]" {
		t.Errorf("got %s", got)
	}
}

func TestAnInterruptStopsATranslation(t *testing.T) {
	s := mustRead(t, "S -> a { f() }")
	all, _ := treesOf(s.Grammar, "a")
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if _, err := s.Translate(stopped, &all[0], symbolic{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
