package grammar_test

import (
	"fmt"
	"slices"
	"testing"

	"grepl/engine/grammar"
)

// declared gives a grammar a level, a pattern, a note and a doubt, each called by the name.
func declared(rules, name string) *grammar.Grammar {
	s := build(rules).Spec()
	s.Levels = []grammar.Level{{Assoc: grammar.Left, Terminals: []string{name}}}
	s.Patterns = []grammar.Pattern{{Terminal: name}}
	s.Notes, s.Doubts, s.Source = []string{name}, []string{name}, &grammar.Source{Remarks: []string{name}}
	return s.Build()
}

func TestAnEditKeepsTheDeclarationsAndItsOrigin(t *testing.T) {
	g, more := declared("A a; S A; S b", "old"), declared("S c", "new")
	g = g.WithStart(1)
	added, replaced := g.Add(more), g.Replace(more)
	wantRules(t, added, "A a; S A; S b; S c")
	wantRules(t, replaced, "A a; S c")
	for _, h := range []*grammar.Grammar{added, replaced} {
		got := fmt.Sprintln(h.Name(h.Start()), h.Levels(), h.Patterns()[0].Terminal, h.Notes(), h.Doubts())
		if got != "S [{left [old]} {left [new]}] old [new] [old new]\n" {
			t.Errorf("got %s", got)
		}
	}
	for i, h := range []*grammar.Grammar{added, replaced, g.Remove([]int{0}), more.EditOf(g)} {
		if h.Origin() != (grammar.Edit{Of: g}) {
			t.Errorf("edit %d comes from %v", i+1, h.Origin())
		}
	}
}

func TestOnlyAHeadWithRulesIsAddedToOrReplaced(t *testing.T) {
	g := build("S A; A a; B b")
	wantRules(t, g.Add(build("B `A")), "S A; A a; B b; B 'A'")
	wantRules(t, g.Replace(build("B `A")), "S A; A a; B 'A'")
	wantRules(t, g.Replace(build("S A A")), "S A A; A a; B b")
}

func TestRemovingRulesKeepsTheOrderOfTheHeadsThatStay(t *testing.T) {
	g := build("S a; A a; B b; C A; D d").Remove([]int{0, 1, 4})
	wantNames(t, g, g.Nonterminals(), "S A B C")
	unused := build("S A; B b; A a").Remove(nil)
	wantNames(t, unused, unused.Nonterminals(), "S B A")
	if got := g.RulesWith(1); !slices.Equal(got, []int{1}) {
		t.Errorf("A is in the rules %v", got)
	}
}

func TestAGrammarKnowsWhatItWasReadFrom(t *testing.T) {
	read := declared("S a; S b", "a")
	edited := read.Remove([]int{1})
	renamed, _ := edited.Rename(map[grammar.Symbol]string{grammar.Terminal(0): "z"})
	if !slices.Equal(renamed.Earlier(), []*grammar.Grammar{edited, read}) || renamed.AsRead() != read || build("S a").AsRead() != nil {
		t.Errorf("it comes from %v", renamed.Earlier())
	}
	if edited.Patterns()[0].Terminal != "a" {
		t.Error("renaming has changed the earlier grammar")
	}
	if h := read.WithPatterns(nil); h.Source() != read.Source() {
		t.Error("new patterns lose the source")
	}
	for areDoubts, want := range map[bool]string{true: "[a x] [a x] [a x]", false: "[a x] [a x] [a]"} {
		h := read.WithRemarks([]string{"x"}, areDoubts)
		if got := fmt.Sprint(h.Source().Remarks, h.Notes(), h.Doubts()); got != want || len(read.Source().Remarks) != 1 {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestARuleThatIsWrittenTwiceKeepsItsPreference(t *testing.T) {
	for _, preferred := range [][2]bool{{true, false}, {false, true}} {
		var b grammar.Builder
		b.Nonterminal("Unused")
		for _, is := range preferred {
			b.Add(grammar.Rule{Head: b.Nonterminal("S"), Preferred: is})
		}
		if g := b.Build(); len(b.Order) != 1 || g.Name(g.Start()) != "S" || !slices.Equal(g.Preferred(), []int{0}) {
			t.Errorf("got %+v", g.Spec())
		}
	}
}

func TestPatternsSayWhatIsLiteralAndWhatEndsTheInput(t *testing.T) {
	g := build("S id num plus eof").WithPatterns([]grammar.Pattern{
		{Terminal: "id", Text: "id", Literal: true}, {Terminal: "num", Text: "num"},
		{Terminal: "plus", Text: "add", Literal: true}, {Terminal: "eof", IsEnd: true},
	})
	for _, x := range g.Lookaheads() {
		name := g.Name(x)
		if g.IsLiteral(name) != (name == "id") || g.IsEnd(x) != (name == "eof" || name == "$") {
			t.Errorf("%s is literal: %t, and an end: %t", name, g.IsLiteral(name), g.IsEnd(x))
		}
	}
	if g.IsLiteral("add") {
		t.Error("the text of a literal is taken for its name")
	}
}
