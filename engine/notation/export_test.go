package notation_test

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/notation"
)

func inOneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func TestWhatIsWrittenForBison(t *testing.T) {
	const prefix = "%define api.token.prefix {TOK_} /* in C, some of these names are taken */ "
	for text, want := range map[string]string{
		"%left + '<='\n%right NEG\nE -> E + E | E <= E | - E %prec NEG | id | ε": `%token u3cu3d "<=" %token NEG %token id %left '+' u3cu3d %right NEG %start E %% ` +
			"E : E '+' E | E u3cu3d E | '-' E %prec NEG | id | %empty ;",
		"S -> E' $\nE' -> 'E_p' | 'end-if' | 'a b' | 'é'": `%token E_p_2 "E_p" %token end_if "end-if" %token a_b "a b" %token e "é" %start S %% ` +
			"S : E_p YYEOF ; E_p : E_p_2 | end_if | a_b | e ;",
		"S -> a error":         "%start S %% S : 'a' error ;",
		"S -> a 'error'":       "%token error_2 %start S %% S : 'a' error_2 ;",
		"S -> '10' | '\\0'":    `%token x10 "10" %token u0 %start S %% S : x10 | u0 ;`,
		"S -> a | A\nA -> ∅":   "%start S %% S : 'a' ;",
		"S -> a | A\nA -> A a": "%start S %% S : 'a' | A ; A : A 'a' ;",
		"S -> 'yyval'":         prefix + "%token yyval %start S %% S : yyval ;",
		"S -> 'size_t'":        prefix + "%token size_t %start S %% S : size_t ;",
		"S -> 'if'":            prefix + "%token if %start S %% S : if ;",
	} {
		if got, err := notation.Yacc(mustRead(t, text)); err != nil || inOneLine(got) != want {
			t.Errorf("%s\n got %s %v\nwant %s", text, inOneLine(got), err, want)
		}
	}
}

func TestWhatIsWrittenForANTLR(t *testing.T) {
	const entry = "// Call this rule, so that the whole input must match. start : s EOF ; "
	const spaces = ` WS : [ \t\r\n]+ -> skip ;`
	for text, want := range map[string]string{
		"%start S\nA -> a | ε\nS -> A A":                  entry + "s : a a ; a : 'a' | /* empty */ ;" + spaces,
		"S -> getText getter\ngetText -> a\ngetter -> b":  entry + "s : getText_ getter ; getText_ : 'a' ; getter : 'b' ;" + spaces,
		`S -> "'" '\\' 'é' '~' '\x01'`:                    entry + `s : '\'' '\\' '\u00e9' '~' '\u0001' ;` + spaces,
		`S -> ' ' '\n'`:                                   entry + `s : ' ' '\u000a' ; WS : [\t\r]+ -> skip ;`,
		`S -> ' ' '\n' '\t' '\r'`:                         entry + `s : ' ' '\u000a' '\u0009' '\u000d' ;`,
		"S -> E' É\nE' -> a\nÉ -> b":                      entry + "s : e_p e ; e_p : 'a' ; e : 'b' ;" + spaces,
		"S -> A $\nA -> a":                                "s : a EOF ; a : 'a' ;" + spaces,
		"grammar g; s : IF EOF ; IF : 'if' ;":             "s : 'if' EOF ;" + spaces,
		"grammar g; s : N ; N : [0-9] ;":                  entry + "s : 'N' ;" + spaces,
		"%token IF \"if\"\n%%\ns : IF ;":                  entry + "s : 'IF' ;" + spaces,
		"%token END 0\n%%\ns : 'a' ; t : s END | 'b' ;":   "// The first rule is the start. s : 'a' ; t : s EOF | 'b' ;" + spaces,
		"%token END 0\n%%\ns : 'a' ; t : 'b' END | 'b' ;": "// The first rule is the start. s : 'a' ; t : 'b' EOF | 'b' ;" + spaces,
		"%left ! -\nS -> S ! | S + | - S | a":             entry + "s : '-' s | s '!' | s '+' | 'a' ;" + spaces,
		"%right ! ? - ~\nS -> - S | ~ S | S ! | S ? | a":  entry + "s : s ('!' | '?') | ('-' | '~') s | 'a' ;" + spaces,
		"%left +\nS -> ( S ) | S + S | a":                 entry + "s : s '+' s | '(' s ')' | 'a' ;" + spaces,
		"%left +\nS -> a | S + a":                         entry + "s : 'a' | s '+' 'a' ;" + spaces,
		"%left +\nS -> a | + S":                           entry + "s : 'a' | '+' s ;" + spaces,
	} {
		if got, _, err := notation.ANTLR(mustRead(t, text), "g"); err != nil || inOneLine(got) != "grammar g; "+want {
			t.Errorf("%s\n got %s %v\nwant grammar g; %s", text, inOneLine(got), err, want)
		}
	}
}

func TestEachNoteOfAnANTLRExportIsGivenOnce(t *testing.T) {
	const inPart = "[the precedence of S is kept only in part: in ANTLR an alternative has one level, and groups to the left or the right]"
	for text, want := range map[string]string{
		"S -> S a | S B a | b\nB -> b | ε":                     "[]",
		"S -> S B | b\nB -> b":                                 "[]",
		"S -> 'error'":                                         "[]",
		"grammar g; s : IF ; IF : 'if' ;":                      "[]",
		"%nonassoc -\n%left +\nS -> - S | S + S | a":           "[]",
		"%right ?\n%left :\nS -> S ? S : S | a":                inPart,
		"%nonassoc < >\nS -> S < S | S > S | a":                inPart,
		"%left +\n%left *\nS -> S O S %prec + | a\nO -> * | +": inPart,
		"%token IF \"if\"\n%%\ns : IF ;":                       "[patterns are not exported, so ANTLR will match only the name of IF; write lexer rules in their place]",
	} {
		if _, notes, err := notation.ANTLR(mustRead(t, text), "g"); err != nil || fmt.Sprint(notes) != want {
			t.Errorf("%s\nhas the notes %q; %v", text, notes, err)
		}
	}
}

func TestAnANTLRExportReadsBackWithItsStart(t *testing.T) {
	for _, text := range []string{"%token END 0\n%%\ns : 'a' ; t : s END | 'b' ;", "s -> a\nt -> s u\nu -> s"} {
		g := mustRead(t, text)
		file, _, _ := notation.ANTLR(g, "g")
		if h := mustRead(t, file); h.Name(h.Start()) != "s" || len(h.Rules()) != len(g.Rules()) {
			t.Errorf("%s\nstarts at %s", file, h.Name(h.Start()))
		}
	}
	if g := mustRead(t, "grammar g; start : s EOF ; s : 'a' ;"); !grammar.Equal(g, mustRead(t, "start -> s $\ns -> a")) {
		t.Error("a first rule that no export wrote is dropped")
	}
}
