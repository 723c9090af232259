package notation

import (
	"fmt"
	"testing"
)

const danglingElse = "S -> i S T | a\nT -> e S | ε\n"

func TestAPreferLineMarksItsRules(t *testing.T) {
	for lines, want := range map[string]string{
		"%prefer S -> i S T":                "[0]",
		"%prefer T -> e S":                  "[2]",
		"  %prefer T -> ε | e S":            "[2 3]",
		"**%prefer** T → eS":                "[2]",
		"%prefer S -> a\n%prefer T -> e S":  "[1 2]",
		"// %prefer would settle this here": "[]",
		"%prefer T":                         "line 3, column 1: %prefer needs a rule, as in %prefer T -> else S",
		"%prefer T -> ∅":                    "line 3, column 1: %prefer needs a rule, as in %prefer T -> else S",
		"%prefer T -> a":                    "line 3, column 1: the grammar has no rule T -> a",
	} {
		g, err := Read(danglingElse+lines, Options{})
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(g.Preferred())
		}
		if got != want {
			t.Errorf("%s\n got %s\nwant %s", lines, got, want)
		}
	}
}

func TestAPreferLineKeepsWhatTheReaderFound(t *testing.T) {
	g := mustRead(t, danglingElse+"S -> a\n%prefer T -> e S")
	if fmt.Sprint(g.Notes()) != "[line 3: the rule S -> a is repeated, and counts once]" || g.Source() == nil {
		t.Errorf("the notes are %q", g.Notes())
	}
}

func TestAnEditMayBeDirectivesAlone(t *testing.T) {
	g := mustRead(t, danglingElse)
	more, err := Read("%prefer T -> e S", Options{Known: g})
	if err != nil || fmt.Sprint(g.Add(more).Preferred()) != "[2]" {
		t.Errorf("the preference is lost; %v", err)
	}
	more, err = Read("%right e", Options{Known: g})
	if err != nil || len(more.Levels()) != 1 || len(more.Rules()) != 0 {
		t.Errorf("the level is lost; %v", err)
	}
	if _, err := Read("", Options{Known: g}); err == nil {
		t.Error("an edit with nothing in it is let pass")
	}
}

func TestAPrintedGrammarWithAPreferenceReadsBackWithNoNote(t *testing.T) {
	text := plainText(Print(mustRead(t, danglingElse+"U → u\n%prefer T -> e S")))
	if g := mustRead(t, text); g.Notes() != nil || fmt.Sprint(g.Preferred()) != "[2]" {
		t.Errorf("%s\nhas the notes %q", text, g.Notes())
	}
}
