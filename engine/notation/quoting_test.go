package notation

import (
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
)

func TestOnlyWhatIsInDoubtIsQuoted(t *testing.T) {
	for _, text := range []string{
		"S -> a S | '01' | x y",
		"S -> 'S' S | b",
		"S -> 'ab' S | 'B' | if x <= é | ( S )",
		"S -> a 'error' | b",
		"S -> a error | b",
		"S -> a S | 'λ' | + S",
		"e -> e '||' e | id + id",
		"op -> '~=' | == | id",
		"my-list -> 'item' my-list | id\nitem    -> x",
		"<a b> -> x <a b> | y",
		"%start T\n%left + -\n\nS -> a\nT -> T + S | - T %prec + | S\n\n%prefer T -> S",
	} {
		if got := render.Plain(Print(mustRead(t, text))); got != text {
			t.Errorf("got\n%s\nwant\n%s", got, text)
		}
	}
}

func TestANotationIsKeptAsFarAsItReadsBack(t *testing.T) {
	for _, c := range []struct {
		text string
		n    display.Notation
		want string
	}{
		{"S -> a S b | ε", display.Notation{Arrow: "→", Epsilon: "λ", Compact: true}, "S → aSb | λ"},
		{"S -> i d S | id", display.Notation{Arrow: "→", Compact: true}, "S → i d S | id"},
		{"S -> a S | ε", display.Notation{Epsilon: "empty"}, "S -> a S | empty"},
		{"S -> e S | ε", display.Notation{Arrow: "→", Epsilon: "e"}, "S → e S | ε"},
		{"list -> id list | ε", display.Notation{Arrow: "::=", Brackets: true}, "<list> ::= id <list> | ε"},
	} {
		if got := plainText(c.n.Apply(Print(mustRead(t, c.text)))); got != c.want {
			t.Errorf("%s in %+v is %s", c.text, c.n, got)
		}
	}
}

func TestBodiesWithActionsAreNeverCompactAndQuoteTheirBraces(t *testing.T) {
	g := mustRead(t, "S -> { S } | a b")
	body := func(show grammar.Speller, rule int) display.Line { return show.Form(g.Rule(rule).Body) }
	got := plainText(display.Notation{Compact: true}.Apply(PrintBodies(g, body)))
	if want := "S -> '{' S '}' | a b"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestADirectiveIsNeverWrapped(t *testing.T) {
	names := strings.Repeat(" a_long_name", 9)
	text := render.Plain(Print(mustRead(t, "S -> a |"+names+"\n%prefer S ->"+names)))
	if !strings.HasSuffix(text, "\n%prefer S ->"+names) {
		t.Error(text)
	}
}
