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
		"%token <n A\n%%\ns : A ;":   "this < is never closed",
		"token A\n%%\ns : A ;":       "a declaration, or %% before the rules",
		"%%\ns : A %prec | B ;":      "a token after %prec",
		"%token A \"\"\n%%\ns : A ;": "an empty literal",
	} {
		if _, err := notation.Read(text, notation.Options{Format: notation.FormatYacc}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
