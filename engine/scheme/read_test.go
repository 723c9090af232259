package scheme

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/notation"
	"grepl/engine/parse"
)

// oneLine sets a scheme's text with | for each line break.
func oneLine(s *Scheme) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(s.String(), "\n", " | ")), " ")
}

func TestTheTextbooksWaysToWriteAScheme(t *testing.T) {
	const sums = "E -> E1 + T { E.v = E1.v + T.v } | E -> T | T -> id"
	for text, want := range map[string]string{
		"E -> E1 + T { E.v = E1.v + T.v } | T; T -> id":                       sums,
		"E → E₁ + T {E.v = E₁.v + T.v;} | T\r\nT → id":                        sums,
		"E -> E_1 + T\n    { E.v = E_1.v + T.v }\n  | T\nT -> id":             sums,
		"E -> E + T { E0.v = E1.v + T.v } | T; T -> id":                       sums,
		"E1 -> E2 + T { E1.v = E2.v + T.v }\nE -> T\nT -> id":                 sums,
		"<E> ::= <E>1 + <T> { <E>.v = <E1>.v + T.v } | <T>\n<T> ::= id":       sums,
		"# {\nE->E+T{E.v = E1.v + T.v}|T\nT->id":                              sums,
		"S -> aS1b { S.n = S1.n } | λ { S.n = 0 }":                            "S -> a S1 b { S.n = S1.n } | S -> ε { S.n = 0 }",
		"E -> id E1; E1 -> + id E1 { E1.n = E11.n } | ε":                      "E -> id E1 | E1 -> + id E1₁ { E1.n = E1₁.n } | E1 -> ε",
		"R' -> + R1' { R'.s := R'1.s || 'x' } | ε":                            "R' -> + R'1 { R'.s := R'1.s || 'x' } | R' -> ε",
		"S -> num1 + num2 { f(num2.text) }":                                   "S -> num + num2 { f(num2.text) }",
		"S -> x₁ x₂ { f(x₂.text, 'S.a }', out.append(1), a.S.b) }":            "S -> x x₂ { f(x₂.text, 'S.a }', out.append(1), a.S.b) }",
		"S -> id { S.v = 1 \\\n  if a else 2 }":                               "S -> id { S.v = 1 if a else 2 }",
		"B -> '{' id '}' { f({1: 2}) }":                                       "B -> '{' id '}' { f({1: 2}) }",
		"S -> id { f(1,\n 2)\n g(3) } { S.c = 1\n || 2 }":                     "S -> id { f(1, 2); g(3); S.c = 1 || 2 }",
		"S -> id {\n  if a: # it's so\n    f()\n  else:\n    g()\n } { h() }": "S -> id { if a: ⏎ f() ⏎ else: ⏎ g() } { h() }",
		"\uFEFFE -> E1 + T { E.v = E1.v + T.v } | T\n  // }\nT -> id":         sums,
		"1. E1 -> E2 + T { E1.v = E2.v + T.v }\n2. E -> T\n3. T -> id":        sums,
		"S -> A1 A { f(A.v, A1.v) }; A -> a":                                  "S -> A1 A2 { f(A2.v, A1.v) } | A -> a",
		"S -> A1 b { f(A.v) }; A -> a":                                        "S -> A b { f(A.v) } | A -> a",
		"S -> A2 A1 { f(A1.v) }; A -> a":                                      "S -> A A2 { f(A2.v) } | A -> a",
		"S -> A A A1 { f(A_2.v) }; A -> a; A1 -> b":                           "S -> A A2 A1 { f(A2.v) } | A -> a | A1 -> b",
		"S -> A A A1 { f(A_1.v) }; A -> a; A1 -> b":                           "S -> A_1 A A1 { f(A_1.v) } | A -> a | A1 -> b",
		"E′ -> + E′₁ { E′.v = E′₁.v } | ε":                                    "E' -> + E'1 { E'.v = E'1.v } | E' -> ε",
		"S -> A B { S.v = A.v-B.v < A.n }; A -> a; B -> b":                    "S -> A B { S.v = A.v-B.v < A.n } | A -> a | B -> b",
		"S -> A { f(n-A.v, \"a\\\"}\") }; A -> a":                             "S -> A { f(n-A.v, \"a\\\"}\") } | A -> a",
		"S -> id { ; f();; g() ;\n } {}":                                      "S -> id { f(); g() }",
		"S -> id { S.v = 1 +\n 2\n f() }":                                     "S -> id { S.v = 1 + 2; f() }",
		"S -> id { f() } { for x in y: g(); h() }":                            "S -> id { f() } { for x in y: g(); h() }",
		"S -> id { f() }\n%prefer S -> id":                                    "S -> id { f() } | | %prefer S -> id",
		"S -> 'a'₁ 'a'₂ { f(a₂.text) }":                                       "S -> a a₂ { f(a₂.text) }",
		"S -> num1 { f(num.text) } num":                                       "S -> num1 { f(num.text) } num",
		"S -> a{f()}b{g()}":                                                   "S -> a { f() } b { g() }",
		"S -> A1,A2 { f(A2.v) }; A -> a":                                      "S -> A , A2 { f(A2.v) } | A -> a",
		"S -> aS1b | c { f() }":                                               "S -> a S 1 b | S -> c { f() }",
		"S -> aS1bA1 { f(S1.v, A1.v) } | c; A1 -> a":                          "S -> a S1 b A1 { f(S1.v, A1.v) } | S -> c | A1 -> a",
		"S -> B0 { f() }; B -> b":                                             "S -> B 0 { f() } | B -> b",
		"S -> A1 = A2 { f(A1.v) }; A -> a":                                    "S -> A1 = A { f(A1.v) } | A -> a",
		"S -> A A1 { f(A1.v) }\nA -> a\nA1 -> b":                              "S -> A A1 { f(A1.v) } | A -> a | A1 -> b",
		"S -> A { f() }\nA -> a\nA1 -> b":                                     "S -> A { f() } | A -> a | A1 -> b",
		"S -> x₁ { f() }":                                                     "S -> x₁ { f() }",
		"S -> '+'₁ '+'₂ { f() }":                                              "S -> + + { f() }",
		"S -> A₉ A₀ { f(A₉.v) }; A₀ -> a; A -> b":                             "S -> A A₀ { f(A.v) } | A₀ -> a | A -> b",
		"S -> id\n{ f() }\n| x":                                               "S -> id { f() } | S -> x",
		"S -> id { a # b }":                                                   "S -> id { a # b }",
		"S -> id { S.a, S.b = f() }":                                          "S -> id { S.a, S.b = f() }",
		"S -> {f()}A1{g(A1.v)} A; A -> a":                                     "S -> { f() } A1 { g(A1.v) } A | A -> a",
		"S -> 'a b' { f() } 'λ'":                                              "S -> 'a b' { f() } λ",
		"S -> a A1; A1 -> b A2 { f(A2.v) }; A2 -> c":                          "S -> a A1 | A1 -> b A2 { f(A2.v) } | A2 -> c",
		"E -> E₁ + { E₀.v = E₁.v } | a":                                       "E -> E1 + { E.v = E1.v } | E -> a",
		"S -> 'ab' { f(ab.text) }":                                            "S -> 'ab' { f(ab.text) }",
		"S -> A { f(x<A.v and y>1) }; A -> a":                                 "S -> A { f(x<A.v and y>1) } | A -> a",
		"S -> A1 B2 { f(A1.v, B2.v) } | aB1 { f(B1.v) }; A -> a; B -> b":      "S -> A B { f(A.v, B.v) } | S -> a B { f(B.v) } | A -> a | B -> b",
		"S -> A2 'b' A1{f(A1.v)}; A -> a":                                     "S -> A b A2 { f(A2.v) } | A -> a",
		"S -> a {f()}b":                                                       "S -> a { f() } b",
		"S -> A' { f(A'.v, 'x') }; A' -> a":                                   "S -> A' { f(A'.v, 'x') } | A' -> a",
		"S -> A { f(myA.v, xA) }; A -> a":                                     "S -> A { f(myA.v, xA) } | A -> a",
		"S -> id { if a:\n            f()\n          g() }":                   "S -> id { if a: ⏎ f() ⏎ g() }",
		"L -> id ( + id { f() } )*":                                           "L -> id L_list | L_list -> + id { f() } L_list | L_list -> ε",
	} {
		s := mustRead(t, text)
		if got := oneLine(s); got != want {
			t.Errorf("%q\n got %s\nwant %s", text, got, want)
		}
		if again := mustRead(t, s.String()); !Equal(s, again) {
			t.Errorf("%s\nreads back as\n%s", s, again)
		}
	}
}

func TestFaultsHaveTheirPlaces(t *testing.T) {
	for text, want := range map[string]string{
		"S -> a { f(":                       "line 1, column 8: this { opens an action that is never closed",
		"{ f() }":                           "line 1, column 1: there is no rule here",
		"S -> a { f(\n\n) } | b\nT -> 'c":   "line 4, column 6:",
		"S -> a { f() }\nT -> a\nA B -> c":  "line 3, column 1:",
		"S -> A { f(A3.v) } A; A -> a":      "line 1, column 12: there is no A3",
		"S -> A { f(A0.v) }; A -> a":        "line 1, column 12: there is no A0",
		"E1 -> E2 a { f(E3.v) }; E -> a":    "line 1, column 16: there is no E3",
		"S -> a }":                          "line 1, column 8: this } closes no action",
		"S -> A { f(B.v) }\nA -> B\nB -> b": "line 1, column 12: B is not in the rule S -> A",
		"S -> A A { f(A.v) }; A -> a":       "line 1, column 14: A stands more than once",
		"S -> A { f(A2.v) }; A -> a":        "line 1, column 12: there is no A2",
		"S -> a { f() } | a { g() }":        "line 1, column 22: S -> a is written twice",
		"S -> a // { f() }":                 "line 1, column 11: this action stands in no rule",
		"S -> a { f(\n) }\nA B -> c":        "line 3, column 1:",
		"S -> A1 A1 { f(A1.v) }; A -> a":    "line 1, column 16: A1 stands twice in this rule",
		"S -> a { f() } b 'c":               "line 1, column 18:",
		"S -> A2 A { f(A1.v) }; A -> a":     "line 1, column 15: there is no A1",
		"S -> a | a { g() }":                "line 1, column 14: S -> a is written twice",
		"S -> a { f(_T.v) }":                "line 1, column 12: _T.v is read before it is set: no earlier action of this rule sets it",

		"S -> A { f(A.v) }; A -> a":                 "line 1, column 12: A.v is read before it is set: A -> a does not set it",
		"S -> { f(A.v) } A; A -> a { A.v = f() }":   "line 1, column 10: A.v is read before it is set: the action stands before A",
		"S -> { f(a.text) } a":                      "line 1, column 10: a.text is read before it is set: the action stands before a",
		"S -> A { A.i = f() }\nA -> a { f(A.i) }":   "line 2, column 12: A.i is read before it is set: S -> A does not set it before A",
		"S -> a { S.val = f(); f(S.vl) }":           "line 1, column 25: S.vl is read before it is set: S is the root, so it inherits nothing; did you mean .val?",
		"S -> S a { S.v = f(S.v) } | { S.v = f() }": "line 1, column 20: S.v is read before it is set: S is the head, and the S in the body is S1",
	} {
		s, err := Read(text, notation.Options{})
		if err == nil {
			parser, _ := parse.New(s.Grammar)
			forest, _ := parser.Run(t.Context(), parse.NewLexer(s.Grammar).Text("a"))
			tree, _ := forest.Tree(t.Context())
			_, err = s.Translate(t.Context(), tree.Node, symbolic{})
		}
		if !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%q\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestWhichUsesOfAnAttributeSetIt(t *testing.T) {
	for action, want := range map[string]string{
		"S.a = S.b": "set a, read b", "S.a == S.b": "read a, read b", "S.a += 1": "read a, set a", "S.a, S.b = f()": "set a, set b",
		"f(S.a, x=1)": "read a", "x[S.a] = 1": "read a", "S.a.append(1)": "read a", "S.f(1)": "", "x.S.a": "", "myS.a": "", "x<S.a and y>1": "read a", "x-S.a": "read a",
	} {
		var got []string
		for _, p := range mustRead(t, "S -> a { "+action+" }").actions[0][0].Parts {
			if p.Reads {
				got = append(got, "read "+p.Attribute)
			}
			if p.Sets {
				got = append(got, "set "+p.Attribute)
			}
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: %q", action, got)
		}
	}
}

func TestACompoundStatementKeepsItsIndentation(t *testing.T) {
	const want = "if a:\n  f()\nelse:\n  g()"
	s := mustRead(t, "S -> a {\n    if a:\n      f()\n\n    else:\n      g()\n}")
	for _, each := range []*Scheme{s, mustRead(t, s.String())} {
		if got := each.actions[0][0].words(); got != want {
			t.Errorf("got %q", got)
		}
	}
}
