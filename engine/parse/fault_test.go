package parse

import (
	"errors"
	"strings"
	"testing"

	"grepl/engine/display/render"
)

func TestAFaultSaysWhatWasFoundAndWhatWasExpected(t *testing.T) {
	for _, c := range []struct{ rules, text, want string }{
		{"S -> a S | b", "a", "the input ends too soon; expected a or b"},
		{"S -> a S | b", "x", "token 1, x, is no terminal of the grammar; expected a or b"},
		{"S -> a S | b", "bb", "token 2, b, cannot come here; expected the end of the input"},
		{"S -> a S | b", "a\na\nbb\n", "token 4 on line 3, b, cannot come here; expected the end of the input"},
		{"S -> a S | b", "x\nb", "token 1 on line 1, x, is no terminal of the grammar; expected a or b"},
		{"S -> a S | b", "bb\n", "token 2, b, cannot come here; expected the end of the input"},
		{"S -> a S", "a", "the grammar has no sentence at all"},
		{"S -> a b $", "a", "the input ends too soon; expected b"},
		{"S -> a b $", "aa", "token 2, a, cannot come here; expected b"},
		{"S -> a b $", "ab$a", "token 4, a, cannot come here; expected nothing more"},
	} {
		fault, ok := errors.AsType[*Error](run(t, read(t, c.rules), c.text).Fault(t.Context()))
		if !ok || fault.Line().String() != c.want {
			t.Errorf("%s says of %q: %v", c.rules, c.text, fault)
		}
	}
}

func TestAFaultIsMarkedInAList(t *testing.T) {
	g := read(t, "S -> a S | b")
	p, _ := New(g)
	forest, _ := p.Run(t.Context(), NewLexer(g).List([]string{"a", "", "b"}))
	if got := forest.Fault(t.Context()).Error(); got != "token 2, \"\", is no terminal of the grammar; expected a or b\n  a  b\n    ^" {
		t.Error(got)
	}
}

func TestAFaultInAForm(t *testing.T) {
	for _, c := range []struct{ rules, form, want string }{
		{"S -> a S | b", "a x", "token 2, x, is no symbol of the grammar; expected a, b or S"},
		{"S -> a S | b", "S a", "token 2, a, cannot come here; expected the end of the input"},
		{"S -> a b $", "a", "the input ends too soon; expected b"},
		{"S -> a b $", "a S", "token 2, S, cannot come here; expected b"},
	} {
		_, err := NewLexer(read(t, c.rules)).FormText(c.form).Tree(t.Context())
		if fault, ok := errors.AsType[*Error](err); !ok || fault.Line().String() != c.want {
			t.Errorf("%s says of %q: %v", c.rules, c.form, err)
		}
	}
}

func TestACapitalThatWasTakenForAnIdentifierIsDoubtful(t *testing.T) {
	lexer := NewLexer(read(t, "E -> E + T | T; T -> id | IF"))
	for form, want := range map[string]string{"E + x": "", "IF + T": "", "? + F + G": "F"} {
		if token, _ := lexer.FormText(form).Doubtful(); token.Text != want {
			t.Errorf("in %q, %q is doubtful", form, token.Text)
		}
	}
}

func TestAHandleIsShownAmongItsPhrases(t *testing.T) {
	many := strings.Repeat("a ", 12)
	for _, c := range []struct{ rules, form, want string }{
		{"S -> A A; A -> a", "aa", "Phrase Slice Of Kind a [0:1] A simple, and the handle a [1:2] A simple a a [0:2] S " +
			"The handle is a at [0:1], by rule 2: A -> a. Reducing it leaves A a."},
		{"S -> a | A; A -> a", "a", "Phrase Slice Of Kind a [0:1] S simple, and the handle " +
			"The handle is a at [0:1], by rule 1: S -> a. Reducing it leaves S. " +
			"The grammar is ambiguous, and other trees give this form 1 more handle: a at [0:1], by rule 3: A -> a"},
		{"S -> S a | a", strings.Repeat("a", 24), "Reducing it leaves S " + many + many[2:len(many)-1] + "."},
		{"S -> S a | a", strings.Repeat("a", 100), "a The handle is a at [0:1], by rule 2: S -> a. " +
			"Reducing it leaves S " + many[2:] + "… " + strings.TrimSpace(many) + "."},
		{"S -> S a | a", strings.Repeat("a", 101), "a Those are the first 100 of 101 phrases. The handle is a at [0:1], by rule 2: S -> a. " +
			"Reducing it leaves S " + many[2:] + "… " + strings.TrimSpace(many) + "."},
	} {
		h, err := NewLexer(read(t, c.rules)).FormText(c.form).Handle(t.Context())
		if err != nil || h == nil {
			t.Fatalf("%s has no handle in %s; %v", c.form, c.rules, err)
		}
		belowTree := h.Doc()[len(h.Tree.Doc()):]
		if got := strings.Join(strings.Fields(strings.ReplaceAll(render.Plain(belowTree), "─", "")), " "); !strings.HasSuffix(got, c.want) {
			t.Errorf("%s\n got …%s\nwant …%s", c.form, got[max(len(got)-len(c.want), 0):], c.want)
		}
	}
}
