package codegen

import (
	"strings"
	"testing"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/limit/advice"
	"grepl/engine/notation"
)

func read(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func generate(t *testing.T, g *grammar.Grammar, language string) Source {
	t.Helper()
	source, err := Generate(t.Context(), g, language)
	if err != nil {
		t.Fatalf("%s\n%v", naive.Text(g), err)
	}
	return source
}

const danglingElse = "S -> if c S S' | x; S' -> else S | ε"

func TestRefusals(t *testing.T) {
	noMend := advice.ToLL1.String() + " does not mend it"
	for text, want := range map[string]string{
		"E -> E + id | id":                               "in M[E, id], E is left-recursive; " + advice.RemoveLeftRecursion.String() + " mends it",
		"S -> if c S | if c S else S | x":                advice.LeftFactor.String() + " mends it",
		"S -> A | B; A -> a b; B -> a c":                 advice.ToLL1.String() + " mends it",
		"E -> E + E | E * E | id":                        "E -> E + E makes it ambiguous; say how the operators group by " + advice.WithPrecedence.String(),
		"S -> A | a; A -> A b | a":                       "in M[S, a]",
		"S -> a; B -> b | b c":                           advice.RemoveUseless.String() + " mends it",
		"S -> a S a | b S b | ε":                         noMend,
		"S -> A a; A -> a | ε":                           "not LL(1)",
		"E -> id R; R -> + E R | ε":                      "not LL(1)",
		"P -> S else y; " + danglingElse:                 "not LL(1)",
		"S -> if c S A | x; A -> else S | B | ε; B -> ε": "not LL(1)",
	} {
		if _, err := Generate(t.Context(), read(t, text), "c"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
	if _, err := Generate(t.Context(), read(t, "S -> a"), "cobol"); err == nil {
		t.Error("an unknown language was taken")
	}
}

func TestOnlyADanglingElseIsLetThrough(t *testing.T) {
	for _, g := range naive.Grammars(150) {
		sets, _ := analysis.FindSets(g)
		source, err := Generate(t.Context(), g, "pseudo")
		dangles := strings.Contains(source.Text, "dangling else")
		if ok := analysis.NewLL1(sets).OK(); ok != (err == nil && !dangles) {
			t.Errorf("%s\nLL(1) is %v, and the error %v", naive.Text(g), ok, err)
		}
	}
}

func TestPseudocode(t *testing.T) {
	source := generate(t, read(t, danglingElse), "pseudo")
	want := `
procedure S'()
    if token ∈ { "else" } then
        // S' -> else S   on { else }
        rule(3)
        match("else")
        S()
    else
        // S' -> ε   on { else, $ }
        // A dangling else: 'else' is taken above, so it goes with the nearest if.
        rule(4)
`
	if !strings.Contains(source.Text, want) {
		t.Errorf("got\n%s", source.Text)
	}
	if len(source.Notes) != 1 || !strings.Contains(source.Notes[0], "M[S', else] is a dangling else") {
		t.Errorf("the notes are %q", source.Notes)
	}
}

func TestNotesSayWhereTheParserDeparts(t *testing.T) {
	for text, want := range map[string]string{
		"S -> a | b B; B -> b B": "leaves out 2 rules",
		"S -> a S":               "rejects every input",
		"S -> 'end if' | end_if": "write 'end if' as end_if_2",
	} {
		if notes := generate(t, read(t, text), "go").Notes; len(notes) != 1 || !strings.Contains(notes[0], want) {
			t.Errorf("%s: got %q, want %q", text, notes, want)
		}
	}
}

func TestProcedureNames(t *testing.T) {
	for name, want := range map[string]string{
		"E'":        "parse_E_prime parseEPrime",
		"E'''":      "parse_E_prime3 parseEPrime3",
		"stmt-list": "parse_stmt_list parseStmtList",
		"A₁":        "parse_A1 parseA1",
		"*/":        "parse_symbol parseSymbol",
	} {
		if got := snakeCase(name) + " " + camelCase(name); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}
