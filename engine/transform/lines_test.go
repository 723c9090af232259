package transform

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/grammar"
)

func TestEachKindOfOperatorGetsItsUsualLine(t *testing.T) {
	const sums = "E -> E + E | n | "
	for text, want := range map[string]string{
		"E -> E ^ E | E * E | E + E | E - E | n": "%left + -; %left *; %right ^",
		"E -> S | P | n; P -> E * E; S -> E + E": "%left +; %left *",
		"E -> E O E | n; O -> + | *":             "none",

		sums + "! E":                       "%left +; %right !",
		sums + "not E":                     "%left +; %right not",
		sums + "+ E":                       "%left +; %right UNARY; E -> + E %prec UNARY",
		sums + "( t ) E":                   "%left +; %right UNARY; E -> ( t ) E %prec UNARY",
		sums + "U E; U -> ! | ?":           "%left +; %right UNARY; E -> U E %prec UNARY",
		sums + "+ E | 'UNARY'":             "%left +; %right UNARY_; E -> + E %prec UNARY_",
		sums + "+ x E":                     "%left +; %right UNARY; E -> + x E %prec UNARY",
		sums + "E !":                       "%left +; %left !",
		sums + "E P; P -> ! | ?":           "%left +; %left ! ?",
		sums + "E Args; Args -> ( E )":     "%left +; %left (",
		sums + "E ! | ? E":                 "%left +; %right ?; %left !",
		sums + "E E":                       "%left +; %left n APPLY; E -> E E %prec APPLY",
		sums + "if E then E":               "%right then; %left +",
		sums + "V = E; V -> x":             "%right =; %left +",
		sums + "fn x . E":                  "%right LOWEST; %left +; E -> fn x . E %prec LOWEST",
		"%left *\n" + sums + "E * E":       "%left +; %left *",
		"%right +\n" + sums + "E * E":      "%right +; %left *",
		"%right +\n" + sums + "E - E":      "%right + -",
		"%left q\n" + sums + "E ! | q":     "%left +; %left q; %left !",
		"%left +\n" + sums + "- E %prec M": "%left +; %right M",

		"%right -\n" + sums + "- E":             "%left +; %right -",
		"%left -\nE -> E - E | - E | E * E | n": "%left -; %left *",
		sums + "A; A -> n":                      "%left +",
		sums + "E , E":                          "%left ,; %left +",
		sums + "- x E | E - E":                  "%left + -; %right UNARY; E -> - x E %prec UNARY",

		"S -> if c then S | if c then S else S | S ! | x":       "%right then; %right else; %left !",
		"S -> if c then S | if c then S else S | S S | x":       "%right then; %right else; %left if x APPLY; S -> S S %prec APPLY",
		"%left then\nS -> if c then S | if c then S else S | x": "%right LOWEST; %right else; %left then; S -> if c then S %prec LOWEST",
		"S -> if c then S | if c then S else S | x":             "%right then; %right else",
		"S -> I S | I S else S | x; I -> if c":                  "%right LOWEST; %right else; S -> I S %prec LOWEST",
		"S -> if ( c ) S | if ( c ) S else S | x":               "%right LOWEST; %right else; S -> if ( c ) S %prec LOWEST",
	} {
		g := grammarOf(t, text)
		table, err := lr.Build(t.Context(), g, lr.LALR)
		if err != nil {
			t.Fatal(err)
		}
		got := "none"
		if d, ok := UsualDeclarations(t.Context(), g, table.Conflicts); ok {
			got = display.Join(d.lines(g), display.Text("; ")).String()
		}
		if got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestLinesThatMakeNoSenseAreRefused(t *testing.T) {
	g := grammarOf(t, "%left OLD\nE -> E + E | - E %prec NEG | n")
	line := func(assoc grammar.Assoc, names ...string) []grammar.Level {
		return []grammar.Level{{Assoc: assoc, Terminals: names}}
	}
	for want, d := range map[string]Declarations{
		`a line cannot be "lift"; did you mean`: {Levels: line("lift", "+")},
		`"*" is no terminal of the grammar`:     {Levels: line(grammar.Left, "*")},
		`"" is no terminal of the grammar`:      {Levels: line(grammar.Left, "")},
		"+ is listed twice":                     {Levels: line(grammar.Left, "+", "+")},
		"of UNARY, which is on no line":         {Levels: line(grammar.Left, "+"), Precs: map[int]string{1: "UNARY"}},
		"<nil>":                                 {Levels: line(grammar.Left, "+", "OLD", "NEG", "UNARY"), Precs: map[int]string{1: "UNARY"}},
	} {
		if _, err := Declare(t.Context(), g, d); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAPrecLastsAsLongAsItsLine(t *testing.T) {
	const minus, rules = "%left -\n%right NEG\n", "E -> E - E | - E %prec NEG | n"
	const dropped = "E -> - E %prec NEG names a level that is on no line now, so its %prec is dropped, and the rule goes by its last terminal"
	left := func(names ...string) []grammar.Level { return []grammar.Level{{Assoc: grammar.Left, Terminals: names}} }
	for _, c := range []struct {
		text       string
		d          Declarations
		prec, note string
	}{
		{minus + rules, Declarations{Levels: left("-")}, "", dropped},
		{minus + rules, Declarations{}, "", dropped},
		{"%right NEG\n" + rules, Declarations{Levels: left("-")}, "", dropped},
		{minus + rules + " | + E %prec NEG", Declarations{Levels: left("-")}, "", dropped + "; so it is with 1 more rule"},
		{minus + rules, Declarations{Levels: left("-", "NEG")}, "NEG", ""},
		{minus + rules, Declarations{Levels: left("-", "U"), Precs: map[int]string{1: "U"}}, "U", ""},
		{rules, Declarations{Levels: left("-", "NEG")}, "NEG", ""},
		{"%left n\n" + rules, Declarations{Levels: left("-")}, "NEG", ""},
	} {
		r, err := Declare(t.Context(), grammarOf(t, c.text), c.d)
		if err != nil {
			t.Fatal(err)
		}
		if prec, note := r.Grammar.Rule(1).Prec, strings.Join(r.Grammar.Notes(), "\n"); prec != c.prec || note != c.note {
			t.Errorf("%s with %v: the %%prec is %q, and the note %q", c.text, c.d, prec, note)
		}
	}
}

func TestANewChoiceIsNamedAndAnOldOneMustStand(t *testing.T) {
	const rules = "E -> E + E | E * E | n"
	nonassoc := Declarations{Levels: []grammar.Level{{Assoc: grammar.Nonassoc, Terminals: []string{"+"}}}}
	r, err := Declare(t.Context(), grammarOf(t, rules), nonassoc)
	const want = "the lines choose between E -> E + E and a shift of +, which may make the LR parser reject some sentence"
	if err != nil || !slices.Equal(r.Grammar.Notes(), []string{want}) {
		t.Errorf("got %q, %v", r.Grammar.Notes(), err)
	}
	g := grammarOf(t, "%left +\n"+rules)
	for lines, keeps := range map[string]bool{"%left +\n%left *\n": true, "%right +\n%left *\n": false, "": false} {
		if KeepsChoices(t.Context(), g, grammarOf(t, lines+rules)) != keeps {
			t.Errorf("with %q, the choice stands: %v", lines, !keeps)
		}
	}
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if risky, found := RiskyChoice(stopped, g, g); KeepsChoices(stopped, g, g) || !found || !strings.Contains(riskNote(g, risky), "too large to check") {
		t.Error("what could not be checked passes for safe")
	}
}
