package notation_test

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/notation"
)

func TestRareYaccSyntax(t *testing.T) {
	checkSamples(t, notation.FormatYacc, []sample{
		{"%token A ; ;\n%%\ns : A ;", "A", "", ""},
		{"%token A 999 B 0x1\n%token 0\n%start\n%%\ns : A B ;", "A B", "A", ""},
		{"%start s\n%start s\n%%\nt : 'b' s ;\ns : 'a' | t ;", "a·ba", "b", ""},
		{"%%\ns : a 'a' ;", "a 'a'", "a a a", ""},
		{"%0 A\n%term B\n%%\ns : A B ;", "A B", "A", ""},
		{"%token A _(\"apple\")\n%%\ns : \"apple\" A ;", "apple apple", "apple", ""},
		{"%require \"3.2\"\n%name-prefix \"\"\n%%\ns : 'a' ;", "a", "", ""},
		{"%token <std::vector<int>> A\n%token <p->q> B\n%%\ns : A B ;", "A B", "A", ""},
		{"%{ char *s = \"%}\"; // it's\n%}\n%%\ns : 'a' ;", "a", "", ""},
		{"%%\ns : 'a' %dprec 1 | 'b' %expect 2 %expect-rr 0 | 'c' %merge <f> ;", "a·b·c", "a 1·", ""},
		{"%%\ns : %?{ ok } 'a' ;", "a", "", "the semantic predicate on line 2"},
		{"%%\ns : 'a' t\n%token B ;\nt : B ;", "a B", "a", ""},
		{"%%\ns : 'a' = { f(); } ;", "a", "", ""},
		{"%%\ns : 'a' { r = R\"x(})x\"; } | 'b' { PR\"(\"; } ;", "a·b", "", ""},
		{"%%\ns :\u00a0'a' ;", "a", "", ""},
		{"%%\ns : 'a' '\\0' ;", "a\x00", "a0", ""},
		{"%%\ns : '$' 'a' ;", "$a", "a", ""},
		{"%%\ns : 'a' '$' ;", "a$", "a", ""},
		{"%token END 0\n%%\ns : 'a' END ;", "a", "aa", ""},
	})
}

func TestAnEmptyAlternativeIsOnTheLineOfItsBar(t *testing.T) {
	g := readYacc(t, "%%\ns :\n  | 'a' t\n  ;\nt : 'b'\n  |\n  ;\n")
	if got := g.Source().Lines; fmt.Sprint(got) != "[2 3 5 6]" {
		t.Errorf("the rules are on lines %v", got)
	}
}

func TestToolsFilesAreToldFromPlainText(t *testing.T) {
	for text, want := range map[string]bool{
		"%token A\n%%\n":                true,
		"%{\n%}\n%%\n":                  true,
		"e : 'n' { $$ = 1; } ;":         true,
		"%%\ns[v] : 'a' ;":              true,
		"%%\n%left a ;":                 true,
		"%%\ns ::= a":                   false,
		"%%\n: a":                       false,
		"s : a %% b : c":                false,
		"s ::= a { $$ = 1 }":            false,
		"s -> a { $$ = 1 }":             false,
		"s : a $$":                      false,
		"S -> E $$":                     false,
		"%%\n<s> ::= a":                 false,
		"\n<?xml version=\"1.0\"?><a/>": true,
	} {
		if notation.IsToolFile(text) != want {
			t.Errorf("%q is a tool's file: %v", text, !want)
		}
	}
}

func TestOldNamesOfPrecedenceLines(t *testing.T) {
	const rules = "%%\ne : e '+' e | e '^' e | e '<' e | e '=' e | 'n' ;"
	old := readYacc(t, "%2 '='\n%binary '<'\n%< '+'\n%> '^'\n"+rules)
	today := readYacc(t, "%nonassoc '='\n%nonassoc '<'\n%left '+'\n%right '^'\n"+rules)
	if levelsOf(old) != levelsOf(today) || len(old.Levels()) != 4 {
		t.Errorf("got %s, want %s", levelsOf(old), levelsOf(today))
	}
}

func TestNoDefaultPrecedenceTakesNoTokenOfTheFile(t *testing.T) {
	g := readYacc(t, "%no-default-prec\n%left '+' NO_PREC\n%%\ne : e '+' e | 'n' ;")
	if got := g.Rule(0).Prec; got == "" || got == "NO_PREC" || g.Rule(1).Prec != "" {
		t.Errorf("the rules have %%prec %q and %q", got, g.Rule(1).Prec)
	}
}

func TestYaccSyntaxErrors(t *testing.T) {
	for text, want := range map[string]string{
		"%{ int x;\n%%\ns : 'a' ;":   "this %{ is never closed",
		"%%\ns : 'a' ; /* open":      "line 2, column 11: this comment is never closed; end it with */",
		"%%\ns : 'a\n' ;":            "line 2, column 5: this ' is never closed on its line",
		"%%\ns : 'é' { f(":           "line 2, column 9: this { is never closed",
		"%%\ns : a + b ;":            `line 2, column 7: expected a symbol, an action, | or ;, but found "+"`,
		"%%\ns : a ;\nt":             `line 3, column 1: expected a rule, such as list: list item | item ;, but found "t"`,
		"%%\ns : a %prec":            "but found the end of the text",
		"%token <n A\n%%\ns : A ;":   "this < is never closed",
		"token A\n%%\ns : A ;":       "a declaration, or %% before the rules",
		"%%\ns : A = B ;":            `but found "="`,
		"%%\ns : A %prec | B ;":      "a token after %prec",
		"%token A \"\"\n%%\ns : A ;": "an empty literal",
	} {
		if _, err := notation.Read(text, notation.Options{Format: notation.FormatYacc}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestYaccNamesAndLiteralsStayApart(t *testing.T) {
	for text, want := range map[string]string{
		"%token a\n%%\ns : a 'a' \"a\" ;":                      `a 'a' "a"`,
		"%%\ns : 'a' \"a\" \"b\" 's' ;":                        `a "a" b s`,
		"%token A \"a\" \"b\"\n%%\ns : \"a\" \"b\" ;":          "A b",
		"%token \"a\"\n%left A \"b\"\n%%\ns : \"a\" \"b\" A ;": "a b A",
		"%token A, B 9 C\n%expect 0\n%%\ns : A B C ;":          "A B C",
		"%token A 10\n%left B 0\n%%\ns : A B ;":                "A B",
		"%%\ns : 'a' \"$\" ;":                                  "a '$'",
		"%%\ns : '$' 'a' ;":                                    "$ a",
		"%%\ns : '$' 'a' YYEOF ;":                              "'$' a $",
		`%%` + "\n" + `s : '\'' "\"" '\q' '\101' ;`:            `' " \q A`,
	} {
		g := readYacc(t, text)
		var got []string
		for _, x := range g.Rule(0).Body {
			got = append(got, g.Bare(x))
		}
		if strings.Join(got, " ") != want || g.Notes() != nil {
			t.Errorf("%s\n got %s %q\nwant %s", text, got, g.Notes(), want)
		}
	}
}

func TestABraceInTheTextOfAnActionDoesNotEndIt(t *testing.T) {
	var samples []sample
	for _, action := range []string{
		`f("a long string with }")`, `f('}')`, "x' \n", `f('\u{10FFFF}')`, "f(`}`)", "// }\n", "a / b /* } */",
		"fn f<'a>() { g(); } fn h<'b>()\n", "if x { `A } else { `B }", "a` { b` }",
	} {
		samples = append(samples, sample{"%%\ns : 'a' { " + action + " } | 'b' ;", "a·b", "ab", ""})
	}
	checkSamples(t, notation.FormatYacc, samples)
}

func TestYaccDirectivesThatGetANote(t *testing.T) {
	const rules = "%%\ns : 'a' | t ;\nt : 'b' ;"
	checkSamples(t, notation.FormatYacc, []sample{
		{"%define lr.type ielr\n// not lalr\n" + rules, "a", "", "lr.type is skipped"},
		{"%define lr.type lalr\n" + rules, "a", "", ""},
		{"%define api.pure full\n" + rules, "a", "", ""},
		{"%left\n" + rules, "a", "", ""},
		{"%{\n#warning it's old\n%}\n" + rules, "a", "", ""},
	})
	c := sample{"%start t s\n" + rules, "a·b", "", ""}
	g, err := notation.Read(c.text, notation.Options{Start: "s"})
	c.check(t, g, err)
	if g.NumNonterminals() != 2 {
		t.Error("a start symbol that was asked for needs no joint one")
	}
}
