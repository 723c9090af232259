package trace

import (
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/grammar/trees"
	"grepl/engine/notation"
	"grepl/engine/parse"
	"grepl/engine/scheme"
)

type word string

func (w word) String() string { return string(w) }

// joiner runs a statement by joining all that it reads. It assigns that, or else prints it.
type joiner struct{}

func (joiner) Run(s *scheme.Statement, v scheme.Variables) ([]string, error) {
	joined := ""
	for i, part := range s.Parts {
		if part.Reads {
			value, err := v.Get(i)
			if err != nil {
				return nil, err
			}
			joined += value.String()
		}
	}
	if s.Parts[0].Sets {
		return nil, v.Set(0, word(joined))
	}
	return []string{joined}, nil
}

func (joiner) OfToken(text, _ string) trees.Value { return word(text) }
func (joiner) Show(v trees.Value) string          { return v.String() }

func performed(t *testing.T, text, input string, o Options) *Trace {
	t.Helper()
	s, err := scheme.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := Run(ctx, s.Grammar, parse.NewLexer(s.Grammar).Text(input), o)
	if err == nil {
		err = run.Perform(s, joiner{})
	}
	if err != nil {
		t.Fatal(err)
	}
	return run
}

const copyAndPrint = "S -> A b { print(A.v); print(b.text) }\nA -> id { A.v = id.text }"

func TestEachRowShowsWhatItsActionsSetAndPrint(t *testing.T) {
	run := performed(t, copyAndPrint, "x b", Options{Parser: ParserLL1})
	wantTable(t, run, `
Matched; Stack; Input; Action; Attributes; Output
; S $; x b $; S -> A b; ;
; A b $; x b $; A -> id; ;
; id b $; x b $; match x; A.v = x;
x; b $; b $; match b; ; x b
x b; $; $; accept; ;`)
	if text := render.Plain(run.Doc()); !strings.HasSuffix(text, "x b") {
		t.Errorf("the output does not end\n%s", text)
	}
	film := filmOf(run)
	wantLines(t, sayings(film)[2:4], `
id matches the token in hand, x. Read it. Then A.v = x.
b matches the token in hand, b. Read it. Print x, b.`)
	if last := film.Nodes[len(film.Nodes)-1]; last.Label.String() != "v=x" || film.Nodes[last.Parent].Label.String() != "A" || last.From != 3 {
		t.Errorf("the last node is %+v", last)
	}
}

func TestAColumnThatWouldBeEmptyIsLeftOut(t *testing.T) {
	wantTable(t, performed(t, "S -> a { print(a.text) }", "a", Options{Parser: ParserDescent}), `
Call; Sees; Does; Output
S(); a; S -> a;
│ match(a); a; ; a
return from S; ; ;`)
	const three = "S -> a { S.p = a.text; S.q = a.text; S.r = a.text"
	for text, want := range map[string]string{three + " }": "S.p = a, S.q = a, S.r = a", three + "; S.s = a.text }": "S.p = a, …, S.s = a"} {
		rows := rowsOf(performed(t, text, "a", Options{Parser: ParserLL1}))
		wantLines(t, []string{rows[0], rows[2]}, "Matched; Stack; Input; Action; Attributes\n; a $; a $; match a; "+want)
	}
}

func TestActionsRunOnlyAlongTheStepsThatStandBeforeTheFirstError(t *testing.T) {
	const both = "S -> a { print(a.text) } b { print(b.text) }"
	for _, c := range []struct {
		text, input string
		options     Options
		want        string
	}{
		{both, "a a b", Options{Parser: ParserLL1, Recover: true}, "a"},
		{both, "b a b", Options{Parser: ParserLL1, Recover: true}, ""},
		{both + " | a c { print(c.text) }", "a c", Options{Parser: ParserBacktrack}, "c"},
		{"S -> a $ { print(a.text) }", "a", Options{Parser: ParserLL1}, "a"},
	} {
		if got := strings.Join(performed(t, c.text, c.input, c.options).Output(), " "); got != c.want {
			t.Errorf("%s on %s prints %q, not %q", c.text, c.input, got, c.want)
		}
	}
	undone := filmOf(performed(t, "S -> b | a { S.v = a.text }", "a", Options{Parser: ParserBacktrack}))
	if len(undone.Nodes) != 3 {
		t.Errorf("a film that backtracks has the nodes %v", undone.Nodes)
	}
}
