package parse

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/grammar/trees"
)

// terminalsIn names the terminal of each token, with a ? before the text of one that has none.
func terminalsIn(g *grammar.Grammar, in Input) string {
	var names []string
	for _, token := range in.Tokens {
		if token.Symbol == Unknown {
			names = append(names, "?"+token.Text)
		} else {
			names = append(names, g.Bare(token.Symbol))
		}
	}
	return strings.Join(names, " ")
}

func TestATerminalMatchesWhatItsNameSuggests(t *testing.T) {
	for _, c := range []struct{ rules, text, want string }{
		{"s -> id", "_a9_ é 1", "id id ?1"},
		{"s -> var id", "var x", "var id"},
		{"s -> id var", "var x", "var id"},
		{"s -> name var", "x", "name"},
		{"s -> id ident", "x", "id"},
		{"s -> num", "09 1.5 2. 3.x 4.", "num num num ?. num ?. ?x num ?."},
		{"s -> num", "1.5", "num"},
		{"s -> num", "1+5", "num ?+ num"},
		{"s -> int", "1.5", "int ?. int"},
		{"s -> int num", "int 1", "int num"},
		{"s -> int float", "1 1.5", "int float"},
		{"s -> integer num", "1 1.5", "integer num"},
		{"s -> real FLOAT_LIT", "1.5", "FLOAT_LIT"},
		{"s -> INT REAL NUM ID", "int real num id", "INT REAL ID ID"},
		{"s -> WHILE Do X", "while do x", "WHILE ?d ?o ?x"},
		{"s -> PLUS + LPAREN", "+(", "+ LPAREN"},
		{`s -> STRING '"'`, `"s"`, `" ?s "`},
		// A grammar that spells out its digits or letters has no need of the class.
		{"s -> int | 3 | 9", "39", "3 9"},
		{"s -> int | 3", "39", "int"},
		{"s -> var | q | z", "qz", "q z"},
		{"s -> var | z", "qz", "var"},
		{"s ::= int [0-9]+", "39", "[0-9] [0-9]"},
		{"s ::= int [a-z]+", "39", "int"},
		// A sign for ε is the empty input.
		{"S -> a", " ε ", ""},
		{"S -> a", "λ", ""},
		{"S -> 'λ' a", "λ", "λ"},
		{"S -> a", "e", "?e"},
		{"S -> a", "%empty", "?% ?e ?m ?p ?t ?y"},
		{"S -> a $", "a", "a $"},
		{"S -> a $", "a$", "a $"},
		{"S -> a $", "", "$"},
		{"s -> a EOF EOF", "a", "a EOF EOF"},
		{"s -> a EOF", "aa", "a a"},
		{"%token NUM \"number\"\n%%\ns : NUM ;", "number 12", "NUM NUM"},
		{"s -> 'é'", "e\u0301", "é"},
		{"s -> a 'error' id", "errors", "id"},
		{"grammar g; s : 'x' NUM ; NUM : 'n' ; WS : '_' -> skip ;", "x_n_1", "x NUM ?1"},
		{"s -> 'error' ERROR", "error", "error"},
	} {
		g := read(t, c.rules)
		if got := terminalsIn(g, NewLexer(g).Text(c.text)); got != c.want {
			t.Errorf("%s cuts %q into %s, want %s", c.rules, c.text, got, c.want)
		}
	}
}

func TestATerminalMatchesItsPattern(t *testing.T) {
	for _, c := range []struct{ rules, pattern, text, want string }{
		{"s -> id", `<|<=`, "<=", "id"},
		{"s -> id", `".*?"`, `"a""b"`, "id id"},
		{"s -> id", `".+?"`, `"a""b"`, "id id"},
		{"s -> id", `[a-c]+`, "ab x", "id ?x"},
		{"s -> id", `(`, "x", "id"},
		{"s -> id if", `[a-z]+`, "if iffy", "if id"},
		{"s -> id num", `[39]`, "39 3", "num id"},
		// Beside an ANTLR lexer, a pattern wins only by being longer or by its terminal's name.
		{"grammar g; s : id W ; W : [a-z]+ ;", `[a-z]+!?`, "id ab ab!", "id W id"},
	} {
		g := read(t, c.rules).WithPatterns([]grammar.Pattern{{Terminal: "id", Text: c.pattern}})
		if got := terminalsIn(g, NewLexer(g).Text(c.text)); got != c.want {
			t.Errorf("%s with %s cuts %q into %s, want %s", c.rules, c.pattern, c.text, got, c.want)
		}
	}
	if err := CheckPattern(grammar.Pattern{Terminal: "id", Text: "("}); fmt.Sprint(err) != "the pattern for id is no regular expression: missing closing ): `(`" {
		t.Errorf("got %v", err)
	}
}

func TestAListNamesItsTerminals(t *testing.T) {
	g := read(t, `s -> 's' PLUS '\n' '\\n' '\t' t; t -> id`)
	if got := terminalsIn(g, NewLexer(g).List([]string{"s", "'s'", "+", `\n`, `\t`, "t", "x"})); got != "s s PLUS \\n \t ?t ?x" {
		t.Errorf("got %q", got)
	}
}

func TestOnlyAMarkerThatIsNoTerminalIsTakenOff(t *testing.T) {
	for _, c := range []struct{ rules, text, want string }{
		{"S -> a", "a$", "a"}, {"S -> a", "$", ""}, {"S -> a", "", ""}, {"S -> a", "a#", "a ?#"}, {"S -> a | $ S", "a$", "a $"},
	} {
		g := read(t, c.rules)
		if got := terminalsIn(g, NewLexer(g).Text(c.text).WithoutEndMarker()); got != c.want {
			t.Errorf("%s leaves %q of %q", c.rules, got, c.text)
		}
	}
}

func TestADerivationTakesTheTextsOfAnInput(t *testing.T) {
	g := read(t, "s -> id s num | ε")
	for _, c := range []struct {
		rules       []int
		rightmost   bool
		text, texts string
	}{
		{[]int{0, 1}, false, "x 1", "x,1"},
		{[]int{0, 1}, true, "x 1", "x,1"},
		{[]int{0}, false, "x y 1 2", "x,,num"},
		{[]int{0}, true, "x y 1 2", "id,,2"},
		{[]int{0, 1}, false, "x", "no match"},
		{[]int{0, 1}, false, "x 1 2", "no match"},
		{[]int{0, 1}, false, "x y", "no match"},
	} {
		d, err := trees.Apply(g, c.rules, c.rightmost)
		if err != nil {
			t.Fatal(err)
		}
		in, got := NewLexer(g).Text(c.text), "no match"
		if in.Match(d) == nil {
			var texts []string
			for _, leaf := range d.Frontier() {
				texts = append(texts, leaf.Text)
			}
			got = strings.Join(texts, ",")
		}
		if after := strings.Join(in.Texts(0, len(in.Tokens)), " "); got != c.texts || after != c.text {
			t.Errorf("%+v gives %s, and leaves the input as %s", c, got, after)
		}
	}
}
