package scheme

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/transform"
)

// changeNamed also knows the changes that fit few random schemes.
func changeNamed(name string) change {
	switch name {
	case "precedence":
		return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
			plus, _ := g.Lookup("+")
			return transform.WithPrecedence(ctx, g, []transform.Tier{{Kind: transform.LeftTier, Operators: []symbol{plus}}}, []string{"T"})
		}
	case "no ε-rules":
		return func(ctx context.Context, g *grammar.Grammar) (*transform.Result, error) {
			return transform.RemoveEpsilon(ctx, g, true)
		}
	}
	return changes[name]
}

func transformed(t *testing.T, name, text string) (*Scheme, error) {
	t.Helper()
	s := mustRead(t, text)
	result, err := changeNamed(name)(t.Context(), s.Grammar)
	if err != nil {
		t.Fatal(err)
	}
	return carry(t, s, result)
}

func TestWhatEachStepWrites(t *testing.T) {
	for _, c := range []struct{ change, text, want string }{
		{"textbook", "A -> A1 y { A.a = g(A1.a, y.text) } | x { A.a = f(x.text) }", // Dragon Book, section 5.4.4
			"A -> x { A'.inh = f(x.text) } A' { A.a = A'.syn } | A' -> y { A'1.inh = g(A'.inh, y.text) } A'1 { A'.syn = A'1.syn } | A' -> ε { A'.syn = A'.inh }"},
		{"textbook", "D -> int { L.in := 1 } L\nL -> { L1.in := L.in } L1 , id { add(L.in) } | id",
			"D -> int { L.in := 1 } L | L -> id { L'.in := L.in } L' | L' -> , id { add(L'.in); L'1.in := L'.in } L'1 | L' -> ε"},
		{"inline", "E -> T { E.v = T.v }; T -> num { T.v = int(num.text) }", "E -> num { E.v = int(num.text) }"},
		{"inline", "E -> T + x { f(T.v) }; T -> num { T.v = g() }", "E -> num { _T.v = g() } + x { f(_T.v) }"},
		{"factor", "S -> { f() } a x | { g() } a y", "S -> a S' | S' -> { f() } x | S' -> { g() } y"},
		{"factor", "S -> id { f() } = { g(id.text) } | id { f() } !", "S -> id { f(); S'.inh = id.text } S' | S' -> = { g(S'.inh) } | S' -> !"},
		{"factor", "S -> id a { f(id.text, a.text) } | id a b", "S -> id a { S'.id_text = id.text; S'.a_text = a.text } S' | S' -> b | S' -> ε { f(S'.id_text, S'.a_text) }"},
		{"factor", "S -> id x { S.inh = f(id.text) } | id y { S.inh = g() }",
			"S -> id { S'.id_text = id.text } S' { S.inh = S'.inh } | S' -> x { S'.inh = f(S'.id_text) } | S' -> y { S'.inh = g() }"},
		{"factor", "S -> A x { A.t = f(); g(A.t) } | A y; A -> a", "S -> A S' | S' -> x { _A.t = f(); g(_A.t) } | S' -> y | A -> a"},
		{"factor", "S -> a { _T.v = f() } x { g(_T.v, a.text) } | a { _T.v = f() } y", "S -> a { S'.T_v = f(); S'.a_text = a.text } S' | S' -> x { g(S'.T_v, S'.a_text) } | S' -> y"},
		{"factor", "P -> S; S -> a x { S.v = f() } | a y", "P -> S | S -> a S' | S' -> x { S'.v = f() } | S' -> y"},
		{"factor", "S -> a { B.i = f() } B x | a { B.i = f() } B y; B -> b", "S -> a { B.i = f() } B S' | S' -> x | y | B -> b"},
		{"factor", "S -> a { S.v ← f() } x { g(S.v) } | a { S.v ← f() } y", "S -> a { S.v ← f(); S'.v ← S.v } S' | S' -> x { g(S'.v) } | S' -> y"},
		{"textbook", "E -> E1 + { E.a = f(E1.a); E.b = g(E1.b) } | x { E.a = f(); E.b = g() }",
			"E -> x { E'.a_inh = f(); E'.b_inh = g() } E' { E.a = E'.a_syn; E.b = E'.b_syn } | " +
				"E' -> + { E'1.a_inh = f(E'.a_inh); E'1.b_inh = g(E'.b_inh) } E'1 { E'.a_syn = E'1.a_syn; E'.b_syn = E'1.b_syn } | E' -> ε { E'.a_syn = E'.a_inh; E'.b_syn = E'.b_inh }"},
		{"textbook", "S -> E; E -> E1 + { E.t = f(); g(E.t) } | x", "S -> E | E -> x E' | E' -> + { _E.t = f(); g(_E.t) } E' | E' -> ε"},
		{"textbook", "E -> E1 { E.v = E1.v } | x { E.v = f() }", "E -> x { E.v = f() }"},
		{"precedence", "E -> E1 + E2 { E.v = f(E1.v, E2.v) } | n { E.v = g() }", "E -> E1 + T { E.v = f(E1.v, T.v) } | E -> T { E.v = T.v } | T -> n { T.v = g() }"},
		{"precedence", "S -> { E.i = f() } E; E -> { E1.i = E.i } E1 + { E2.i = E.i } E2 | n { g(E.i) }",
			"S -> { E.i = f() } E | E -> { E1.i = E.i } E1 + { T.i = E.i } T | E -> { T.i = E.i } T | T -> n { g(T.i) }"},
		{"precedence", "S -> E; E -> E + E | n { E.t = f(); g(E.t) }", "S -> E | E -> E + T | T | T -> n { T.t = f(); g(T.t) }"},
		{"extract", "S -> x { A.i = f() } A { g(A.i) } B { h(x.text) }; A -> a; B -> b { k() }",
			"S -> x { N.i = f() } N { h(x.text) } | N -> { A.i = N.i } A { g(A.i) } B | A -> a | B -> b { k() }"},
		{"extract", "S -> x a { f() } b | y a { g() } b c { h(c.text) }", "S -> x N { f() } | S -> y N { g() } c { h(c.text) } | N -> a b"},
		{"extract", "S -> x a { f(a.text) } b | y a b", "S -> x N { f(N.text) } | S -> y N | N -> a b { N.text = a.text }"},
		{"extract", "S -> a b x a b { f(b2.text) }", "S -> N x N2 { f(N2.b_text) } | N -> a b { N.b_text = b.text }"},
		{"absorb", "S -> A { f(A.v) } a; A -> a { A.v = g() } | ε { A.v = h() }",
			"S -> A' { f(A'.v) } | A' -> a { _A.v = g() } a { A'.v = _A.v } | A' -> { _A.v = h() } a { A'.v = _A.v }"},
		{"inline", "S -> { _A.v = f() } A { g(_A.v) }; A -> { _A.v = h() } a { k(_A.v) }", "S -> { _A.v = f(); _A3.v = h() } a { k(_A3.v); g(_A.v) }"},
		{"inline", "S -> B { A.i = B.v } A c { f(c.text) }; B -> b { B.v = g() }; A -> a a { h(A.i) }", "S -> B a a { h(B.v) } c { f(c.text) } | B -> b { B.v = g() }"},
		{"inline", "S -> { S.v = f(); A.i = S.v } A; A -> { g() } a { h(A.i) }", "S -> { S.v = f(); g() } a { h(S.v) }"},
		{"factor", "S -> { f() } A x | { g() } A y | z { h() }; A -> B; B -> b", "S -> A S' | S -> z { h() } | S' -> { f() } x | S' -> { g() } y | A -> B | B -> b"},
		{"textbook", "S -> S a { f() } | b { S.v == 1; x := 2 }", "S -> b { S.v == 1; x := 2 } S' | S' -> a { f() } S' | S' -> ε"},
		{"factor", "S -> a x { S.n += 1; S.m = 1; S.v := f(a.text) } | a y { S.n = 0; S.m = 1; S.v := g() }",
			"S -> a { S'.inh := a.text } S' { S.n := S'.n; S.m := S'.m; S.v := S'.v } | S' -> x { S'.n += 1; S'.m = 1; S'.v := f(S'.inh) } | S' -> y { S'.n = 0; S'.m = 1; S'.v := g() }"},
		{"with no ε-rule", "A -> A1 y { A.a = g(A1.a) } | x { A.a = f() }",
			"A -> x { A.a = f() } | A -> x { A'.inh = f() } A' { A.a = A'.syn } | A' -> y { A'.syn = g(A'.inh) } | A' -> y { A'1.inh = g(A'.inh) } A'1 { A'.syn = A'1.syn }"},
		{"textbook", "S -> { E.i = f() } E; E -> { E1.i = E.i } E1 | x { g(E.i) }", "S -> { E.i = f() } E | E -> x { g(E.i) }"},
		{"textbook", "S -> { E.i = f() } E; E -> { E1.i = E.i } E1 + { g(E1.i) } | x",
			"S -> { E.i = f() } E | E -> x { E'.i = E.i } E' | E' -> + { g(E'.i); E'1.i = E'.i } E'1 | E' -> ε"},
		{"textbook", "S -> { E.i = f() } E; E -> { E1.i = E.i } E1 B { g(B.i) } | x { h(E.i) }; B -> b { B.i = k() }",
			"S -> { E.i = f() } E | E -> x { h(E.i) } E' | E' -> B { g(B.i) } E' | E' -> ε | B -> b { B.i = k() }"},
		{"textbook", "S -> { E.inh = f() } E; E -> { E1.inh = E.inh } E1 + { E.v = g(E1.v, E.inh) } | x { E.v = h() }",
			"S -> { E.inh = f() } E | E -> x { E'.inh2 = h(); E'.inh = E.inh } E' { E.v = E'.syn } | " +
				"E' -> + { E'1.inh2 = g(E'.inh2, E'.inh); E'1.inh = E'.inh } E'1 { E'.syn = E'1.syn } | E' -> ε { E'.syn = E'.inh2 }"},
		{"inline", "S -> A A1 { f(A1.v) }; A1 -> a { A1.v = g() }; A -> b", "S -> b A1 { f(A1.v) } | A1 -> a { A1.v = g() }"},
		{"factor", "S -> A x { f(A.v) } | A y; A -> a { if c: A.v = f() ⏎ else: A.v = g() }",
			"S -> A { S'.inh = A.v } S' | S' -> x { f(S'.inh) } | S' -> y | A -> a { if c: A.v = f() ⏎ else: A.v = g() }"},
		{"to LL(1)", "S -> S c { f() } | ε", "S -> c { f() } S | S -> ε"},
		{"to LL(1)", "S -> a b { f() } | a c | d b { f() } | d c", "S -> a S' | d S' | S' -> b { f() } | S' -> c"},
		{"absorb", "S -> A a | x A { f(A.v) } b; A -> a { A.v = g(); A.w = h() } | ε { A.v = h(); A.w = h() }",
			"S -> A' | S -> x A { f(A.v) } b | A -> a { A.v = g(); A.w = h() } | A -> ε { A.v = h(); A.w = h() } | " +
				"A' -> a { _A.v = g(); _A.w = h() } a { A'.v = _A.v } | A' -> { _A.v = h(); _A.w = h() } a { A'.v = _A.v }"},
		{"extract", "S -> x A B | y A { f(A.v) }; A -> a { A.v = g() }; B -> b", "S -> x N | S -> y A { f(A.v) } | N -> A B | A -> a { A.v = g() } | B -> b"},
		{"extract", "S -> x a { f() } b", "S -> x N | N -> a { f() } b"},
		{"factor", "S -> a { f(a.text) } x | a { f(a.text) } y", "S -> a { f(a.text) } S' | S' -> x | y"},
		{"factor", "S -> a { S.v = f() } x | a y { S.v = g() }", "S -> a S' { S.v = S'.v } | S' -> { S'.v = f() } x | S' -> y { S'.v = g() }"},
		{"textbook", "S -> { E.i = f() } E; E -> { E1.i = E.i } E1 + { g(E1.i); E.t = h(); g(E.t) } | x",
			"S -> { E.i = f() } E | E -> x { E'.i = E.i } E' | E' -> + { g(E'.i); _E.t = h(); g(_E.t); E'1.i = E'.i } E'1 | E' -> ε"},
		{"inline", "S -> { S.v = f(); A.i = S.v } A; A -> { g() } a { A.i = h(); k(A.i) }", "S -> { S.v = f(); _A.i = S.v; g() } a { _A.i = h(); k(_A.i) }"},
		{"inline", "S -> B { A.i = B.v; B.v = f() } A; B -> b { B.v = g() }; A -> a { h(A.i) }",
			"S -> B { _A.i = B.v; B.v = f() } a { h(_A.i) } | B -> b { B.v = g() }"},
		{"inline", "S -> { A.i = f() } x { g(A.i); A.i = x.text } A; A -> a { h(A.i) }", "S -> { _A.i = f() } x { g(_A.i); _A.i = x.text } a { h(_A.i) }"},
		{"inline", "S -> A a { f(A.v) }; A -> a { A.v = a.text }", "S -> a₁ a { f(a₁.text) }"},
		{"precedence", "S -> { E.i = f() } E { g(E.i) }; E -> { E1.i = E.i } E1 + { E2.i = E.i } E2 | n { E.i = h(E.i) }",
			"S -> { E.i = f() } E { g(E.i) } | E -> { E1.i = E.i } E1 + { T.i = E.i } T | E -> { T.i = E.i } T { E.i = T.i } | T -> n { T.i = h(T.i) }"},
		{"inline", "S -> A { S.v = A.v }; A -> a { _T.v = f(); A.v = _T.v }", "S -> a { S.v = f() }"},
		{"no ε-rules", "S -> a A; A -> b | ε", "S -> a A | a | A -> b"},
		{"inline", "<s> ::= <two words> x { f(<two words>.v) }\n<two words> ::= n { <two words>.v = g() }", "s -> n { _two_words.v = g() } x { f(_two_words.v) }"},
		{"extract", "S -> x A B { f(A.v, B.v) }; A -> a { A.v = f() }; B -> b { B.v = g() }",
			"S -> x N { f(N.v, N.B_v) } | N -> A B { N.v = A.v; N.B_v = B.v } | A -> a { A.v = f() } | B -> b { B.v = g() }"},
	} {
		if got, err := transformed(t, c.change, c.text); err != nil || oneLine(got) != c.want {
			t.Errorf("%s of %s gives %v:\n%v", c.change, c.text, err, got)
		}
	}
}

func TestARefusalSaysWhy(t *testing.T) {
	for _, c := range []struct{ change, text, want string }{
		{"textbook", "E -> { f() } E + T | T; T -> id { g() }", "the action { f() } stands before the left-recursive E"},
		{"textbook", "E -> E1 + id { E.v = f(E1.v) } | id", "E.v would have to be copied, but only some rules set it"},
		{"textbook", "E -> E1 + id { f(E1.v) } | id", "E1.v would have to be copied, but no action sets it"},
		{"textbook", "S -> { E.v = f() } E; E -> E + id { E.v = f() } | id { E.v = f() }", "E.v is both inherited and synthesised"},
		{"textbook", "E -> E { f() } | id", "can be used any number of times"},
		{"textbook", "S -> A S x { f() } | y; A -> a | ε", "ε-rules or cycles would have to go first"},
		{"textbook", "E -> E + id { $$ = $1 + $3 } | id", "names symbols by their places"},
		{"factor", "S -> { f() } A x | { g() } A y; A -> a { h() }", "act differently before the end of A"},
		{"factor", "S -> { A.i = f() } A x | { A.i = g() } A y; A -> a", "act differently before the end of A"},
		{"inline", "S -> a { f() } | A; A -> a { g() }", "would be one rule, and their actions differ"},
		{"extract", "S -> A { f() } A | x A { g() } A; A -> a { h() }", "one nonterminal cannot stand for every A A"},
		{"extract", "S -> { A.i = f() } A B | x A B; A -> a; B -> b", "one nonterminal cannot stand for every A B"},
		{"extract", "S -> x A B { f(A.v) }; A -> a { A.v = f() } | c; B -> b", "one nonterminal cannot stand for every A B"},
		{"factor", "S -> { B.i = f() } A B | { B.i = f() } A c B; A -> a { g() }; B -> b", "act differently before the end of A"},
		{"factor", "S -> { B.i = f() } A B | { C.i = f() } A C; A -> a { g() }; B -> b; C -> c", "B.i is set within the common prefix"},
		{"factor", "S -> A x { f(A.v) } | A y; A -> a { A.v = f() } | b", "A.v would have to be copied, but only some rules set it"},
		{"factor", "S -> A x { f(A.v) } | A y; A -> a { if c: A.v = f() }", "A.v would have to be copied, but only some rules set it"},
		{"factor", "S -> A x { f(A.v) } | A y; A -> a", "A.v would have to be copied, but no action sets it"},
		{"factor", "S -> a x { S.v = f() } | a y", "S.v would have to be copied, but only some rules set it"},
		{"textbook", "S -> { E.i = f() } E; E -> { E1.i = E.i } E1 + { E1.i = g() } | x", "E.i is both inherited and synthesised"},
		{"textbook", "S -> { E.i = f() } E | y E; E -> { E1.i = E.i } E1 + { g(E.i) } | x", "E.i would have to be copied, but only some rules set it"},
		{"textbook", "E -> E1 { E.v = E1.w } | x", "can be used any number of times"},
		{"precedence", "E -> E + E | n { E.v = f() }", "E.v would have to be copied, but only some rules set it"},
		{"precedence", "S -> { E.i = f() } E; E -> E + E | n { g(E.i) }", "E.i would have to be copied, but only some rules set it"},
		{"factor", "S -> { f() } A x | { g() } A y; A -> B; B -> b { h() }", "act differently before the end of A, where a parser cannot yet tell which it is in\n  in the step: Factor A out of S"},
		{"factor", "S -> { f(); g(A.v) } A x | A y; A -> a", "act differently before the end of A"},
		{"textbook", "E -> { E1.i = f() } E1 + | x", "stands before the left-recursive E"},
		{"textbook", "E -> { E1.i = E.i } E1 + { g(E.i) } | x", "E.i would have to be copied, but only some rules set it"},
		{"textbook", "E -> E1 { E1.v = E.v } | x", "can be used any number of times"},
		{"textbook", "E -> { f() } E | x", "can be used any number of times"},
		{"textbook", "E -> { E.v = E1.v } E1 | x", "can be used any number of times"},
		{"to LL(1)", "S -> S c { f() } | ε { g() }", "would be one rule, and their actions differ"},
		{"to LL(1)", "S -> a b { f() } | a c | d b { g() } | d c", "S' would stand for two choices whose actions differ"},
		{"textbook", "E -> { E.v = E.v } E1 | x", "can be used any number of times"},
		{"textbook", "E -> { f(); g() } E + | x { h() }", "in E -> { f(); g() } E +, the action { g() } stands before"},
		{"factor", "S -> { f() } a A x | { g() } a A y; A -> a { h() }", "S -> { f() } a A x and S -> { g() } a A y act differently"},
		{"no ε-rules", "S -> a A; A -> b { f() } | ε", "carry actions"},
	} {
		if _, err := transformed(t, c.change, c.text); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%s of %s: got %v, want %s", c.change, c.text, err, c.want)
		}
	}
}

func TestNoActionGoesInSilence(t *testing.T) {
	s := mustRead(t, "S -> a A { f() } | B; A -> a | ε; B -> B b { g() }")
	carryThrough := func(change func(context.Context, *grammar.Grammar) (*transform.Result, error)) (*Carried, error) {
		result, err := change(t.Context(), s.Grammar)
		if err != nil {
			t.Fatal(err)
		}
		return s.Carry(t.Context(), result)
	}
	if carried, err := carryThrough(transform.RemoveUseless); err != nil || fmt.Sprint(carried.Notes) != "[no sentence uses B -> B b { g() }, so it goes with its actions]" {
		t.Errorf("got %v and %v", carried, err)
	}
	if _, err := carryThrough(transform.ToCNF); !strings.Contains(fmt.Sprint(err), "carry actions") {
		t.Errorf("got %v", err)
	}
}

func TestEachStepSaysWhatBecameOfTheAttributes(t *testing.T) {
	for _, c := range []struct{ change, text, want string }{
		{"inline", "S -> A x; A -> a", ""},
		{"inline", "S -> A x; A -> a { f() }", "The actions of A come along with its bodies."},
		{"inline", "S -> A x { f(A.v) }; A -> a { A.v = g() }",
			"The actions of A come along with its bodies. Where A is gone, _A holds its attributes for the length of the rule."},
		{"inline", "S -> A x { f(x.text) }; A -> a", ""},
		{"textbook", "S -> S a | b", ""},
		{"textbook", "S -> S a { f() } | T; T -> T b { g() } | c", "Each action moves with its α or β, as a terminal would, so the actions run in the same order."},
		{"factor", "S -> a x { S.v = f(a.text) } | a y { S.v = g() }", "S' inherits a.text as S'.inh. S.v is worked out as S'.v, and copied up."},
		{"extract", "S -> x a b { f(b.text) }", "N.b_text stands for b.text."},
		{"precedence", "E -> E + E { f() } | n", ""},
		{"precedence", "E -> E + E { E.v = f() } | n { E.v = g() }", "Each rule keeps its actions, and a new unit rule only copies the attributes."},
	} {
		s := mustRead(t, c.text)
		result, err := changeNamed(c.change)(t.Context(), s.Grammar)
		if err != nil {
			t.Fatal(err)
		}
		carried, err := s.Carry(t.Context(), result)
		if err != nil {
			t.Fatal(err)
		}
		var remarks display.Doc
		for step := range result.Steps {
			remarks = append(remarks, carried.Remark(step+1)...)
		}
		if got := strings.Join(strings.Fields(render.Plain(remarks)), " "); got != c.want {
			t.Errorf("%s of %s says %s", c.change, c.text, got)
		}
	}
}

func TestAStepsBodiesAreShownWithTheirIndexes(t *testing.T) {
	// The A in the body is told from the head, and its index from the name A1.
	s := mustRead(t, "A -> A_1 y { A.v = f(A_1.v) } | ( A_1 ) A1 { A.v = A_1.v } | z { A.v = g() }; A1 -> x")
	result, err := changes["textbook"](t.Context(), s.Grammar)
	if err != nil {
		t.Fatal(err)
	}
	carried, err := s.Carry(t.Context(), result)
	if err != nil {
		t.Fatal(err)
	}
	if got := carried.Bodies(1, s.Grammar.Start())[0].String(); got != "( A_1 ) A1 { A'.inh = A_1.v } A' { A.v = A'.syn }" {
		t.Error(got)
	}
}

func TestARuleThatLosesItsLastUseIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"S -> a | A { f() }; A -> ∅": "[no sentence uses S -> A { f() }, so it goes with its actions]",
		"S -> a | A { f() }; A -> b": "[]",
	} {
		s := mustRead(t, text)
		result, err := changes["substitute"](t.Context(), s.Grammar)
		if err != nil {
			t.Fatal(err)
		}
		if carried, err := s.Carry(t.Context(), result); err != nil || fmt.Sprint(carried.Notes) != want {
			t.Errorf("%s gives %v; %v", text, carried, err)
		}
	}
}
