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
		"S -> 'aSb' | 'Q' | if",
		"%left x\n\nS -> a %prec x",
		"S -> 'aSb' | id | <= | 'B' | 'é' | '/' | 'empty' | x",
		"%left + ';'\n\nS -> S + S | a ';' a",
		"<+1>  -> 'aSb' | <12> | <a.b> | S'\n<12>  -> x\n<a.b> -> y\nS'    -> z",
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
		{"S -> S a | 'aS'", display.Notation{Compact: true}, "S -> S a | 'aS'"},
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
	for text, want := range map[string]string{"S -> '{' a '}'": "S -> '{' a '}' { f() }", "S -> a b": "S -> a b { f() }"} {
		g := mustRead(t, text)
		body := func(show grammar.Speller, rule int) display.Line {
			return display.F("%s { f() }", show.Form(g.Rule(rule).Body))
		}
		if got := plainText(display.Notation{Compact: true}.Apply(PrintBodies(g, body))); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestADirectiveIsNeverWrapped(t *testing.T) {
	names := strings.Repeat(" a_long_name", 9)
	text := render.Plain(Print(mustRead(t, "S -> a |"+names+"\n%prefer S ->"+names)))
	if !strings.HasSuffix(text, "\n%prefer S ->"+names) {
		t.Error(text)
	}
}

func TestTheLastResortEscapesAllThatCouldBeMarkup(t *testing.T) {
	for _, c := range []struct {
		name     string
		terminal bool
		want     string
	}{
		{"a b", true, `'a\u0020b'`}, {"a b", false, "<a b>"}, {"a  b", false, `<a\u0020\u0020b>`},
		{"é+", true, "'é+'"}, {"→", true, `'\u2192'`}, {"\u212b", true, `'\u212b'`}, {"&gt;", true, `'\u0026gt;'`},
	} {
		if got := fullyEscaped(c.name, c.terminal); got != c.want {
			t.Errorf("%q is written %s, want %s", c.name, got, c.want)
		}
	}
}

func TestSomeHeadsArePrintedAlone(t *testing.T) {
	g := mustRead(t, "S -> A A\nA -> a | b")
	body := func(show grammar.Speller, rule int) display.Line { return show.Form(g.Rule(rule).Body) }
	if got := render.Plain(PrintSome(g, g.Nonterminals()[1:], body)); got != "A -> a | b" {
		t.Errorf("got %s", got)
	}
}
