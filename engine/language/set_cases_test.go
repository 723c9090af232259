package language_test

import (
	"cmp"
	"context"
	"errors"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/language"
	"grepl/engine/limit"
)

func against(t *testing.T, rules, text string) *language.Comparison {
	t.Helper()
	c, err := language.CompareSets(t.Context(), language.Of(grammarOf(t, rules)), setFrom(t, text), language.Unbounded)
	if err != nil {
		t.Fatalf("%s against %s: %v", rules, text, err)
	}
	return c
}

func TestTheProofForEqualPowersFitsASlide(t *testing.T) {
	proof, err := against(t, "S -> a S b | ε", "{ a^n b^n | n >= 0 }").Explain(t.Context())
	want := `Equal, by proof.

Claim: S derives exactly { aⁿ bⁿ | n ≥ 0 }.

Sound, by induction on the derivation. If the body keeps to the claim, so does
the head:
  S -> a S b  a · aⁿ bⁿ · b = aⁿ⁺¹ bⁿ⁺¹  has n + 1 for n
  S -> ε      ε                          has 0 for n

Complete, by induction on the length of the word. Take aⁿ bⁿ:
  if n = 0  S -> ε
  if n ≥ 1  S -> a S b  as S derives aⁿ⁻¹ bⁿ⁻¹`
	if got := strings.TrimSpace(render.Plain(proof)); err != nil || got != want {
		t.Errorf("%v\n%s", err, got)
	}
}

func TestWhatAProofOrAFaultSays(t *testing.T) {
	for _, c := range [][3]string{
		{"S -> a a S b | A | B | a B; A -> a A | a; B -> b B | b", "{ a^n b^m | n != 2m }", "S -> A aⁿ n ≥ 1, so n ≠ 0"},
		{"S -> X B Y; X -> a X b | ε; Y -> b Y c | ε; B -> b B | b", "{ a^i b^j c^k | j > i + k }", "as X derives aⁱ bⁱ, B derives bʲ⁻ⁱ⁻ᵏ and Y derives bᵏ cᵏ"},
		{"S -> a b S c | a b c", "{ (ab)^n c^n | n >= 1 }", "if n = 1 S -> a b c if n ≥ 2 S -> a b S c as S derives (ab)ⁿ⁻¹ cⁿ⁻¹"},
		{"P -> 0 P 0 | 1 P 1 | ε", "{ w w^R | w in {0,1}* }", "It is complete, by induction on the word"},
		{"S -> a S b | b S a | S S | ε", "{ w in {a,b}* | #a(w) = #b(w) }", "S -> a S b 1 + 0 - 1 = 0"},
		{"S -> a S b | b S a | S S | a | ε", "{ w in {a,b}* | #a(w) >= #b(w) }", "A second grammar."},
		{"S -> S", "{ a^n | n < 0 }", "The language has no word"},
		{"S -> a S b | a S b b b | ε", "{ a^n b^m | n <= m <= 2n }", "it does not derive a b b, which is in the language"},
		{"S -> a S b | a S b b b | ε", "{ a^n b^m | n <= m <= 2n }", "The one rule to mend is S -> a S b b b."},
		{"S -> a S b | b", "{ a^n b^n | n >= 1 }", "not sound: it derives b, which is not in the language. No shorter word tells them apart."},
		{"S -> a S b | b", "{ a^n b^n | n >= 1 }", "Its language is { aⁿ bⁿ⁺¹ | n ≥ 0 }."},
		{"S -> a S B | ε", "{ a^n b^n | n >= 0 }", "There is no rule for B."},
		{"S -> a S b | ε", "{ a^n b^n | n != 100 }", "it derives " + strings.Repeat("a ", 20)},
		{"S -> a S b | T; T -> ε | " + strings.Repeat("b ", 30) + "a", "{ a^n b^n | n != 14 }", "it derives " + strings.Repeat("a ", 14) + "b"},
		{"S -> a S b | S S | ε", "{ w w | w in {a,b}* }", "does not derive a a,"},
	} {
		proof, err := against(t, c[0], c[1]).Explain(t.Context())
		if got := joined(proof); err != nil || !strings.Contains(got, c[2]) {
			t.Errorf("%s against %s lacks %q: %v\n%s", c[0], c[1], c[2], err, got)
		}
	}
}

func TestPalindromesWithARegularConditionAreProved(t *testing.T) {
	const both = "{ w in {a,b}* | w = w^R, w contains a, w contains b }"
	rules := "S -> a A a | b B b; A -> a A a | b P b | b; B -> b B b | a P a | a; P -> X | a P a | b P b | ε; X -> a | b"
	if c := against(t, rules, both); c.Verdict != language.Equal || !strings.Contains(c.Reason, "from both ends") {
		t.Errorf("%s, as %s", c.Verdict, c.Reason)
	}
	// It first goes wrong on a word too long for the glance.
	if c := against(t, rules+" | "+strings.Repeat("a b ", 20), both); c.Verdict != language.Different {
		t.Errorf("%s, as %s", c.Verdict, c.Reason)
	}
}

func TestAComplementIsDecidedFromBothEnds(t *testing.T) {
	const others, anything = "{a,b}* - { a^n b^n | n >= 0 }", "; X -> a X | b X | ε"
	for rules, want := range map[string]language.Verdict{
		"S -> a S b | b X | X a": language.Equal,
		"S -> X b a X | T; T -> a T b | A | B; A -> a A | a; B -> b B | b":                language.Equal,
		"S -> a S b | b X | X a | " + strings.Repeat("a ", 25) + strings.Repeat("b ", 25): language.Different,
	} {
		if c := against(t, rules+anything, others); c.Verdict != want {
			t.Errorf("%s: %s", rules, joined(c.Doc()))
		}
	}
}

func TestGrammarsThatAreBuilt(t *testing.T) {
	for text, want := range map[string]string{
		"{ a^n b^m | n <= m <= 2n }":                  "S -> a S b b | a S b | ε",
		"{ a^i b^j c^k | j = i + k }":                 "S -> A B; A -> a A b | ε; B -> b B c | ε",
		"{ w in {a,b}* | w = w^R }":                   "S -> a S a | b S b | a | b | ε",
		"{ w in {a,b}* | #a(w) = #b(w) }":             "S -> a S b S | b S a S | ε",
		"{ x y | x, y in {0,1}*, |x| = |y|, x != y }": "S -> A B | B A; A -> C A C | 0; B -> C B C | 1; C -> 0 | 1",
		"{ a^n b^m | n != m }":                        "S -> A | B; A -> a A b | a A | a; B -> a B b | B b | b",
		"{ a^i b^j c^k | i + k < j }":                 "S -> A B; A -> a A b | A b | b; B -> b B c | ε",
		"{ a^n b^m | n = m or n <= m }":               "S -> a S b | S b | ε",
		"(a | b c)*":                                  "S -> a S | b c S | ε",
		"{ a^n c b^n } ∪ { a^n d b^n }":               "S -> a S b | c | d",
		"(a|b) (a|b) (a|b)":                           "S -> A A A; A -> a | b",
		"{ w in {a,b}* | #a(w) > #b(w) }":             "S -> A a B; A -> a A b A | b A a A | ε; B -> A a B | A",
		"{ x c y | x in {a}*, y in {a,b}*, y = x^R }": "S -> a S a | c",
		"{ w in {a,b,c}* | #a(w) = #b(w) }":           "S -> a S b S | b S a S | c S | ε",
		"{ a^n b^m | n <= m or m <= n or n is even }": "S -> A | B; A -> a A b | A b | ε; B -> a B b | a B | ε",
		"{ S^n A^n | n >= 1 }":                        "B -> S B A | S A",
		"{ a^n b^n c^n | n >= 0 }":                    "",
		"{ a^i b^j c^i d^j | i, j >= 0 }":             "",
		"{ w w | w in {a,b}* }":                       "",
	} {
		design, err := setFrom(t, text).Design(t.Context())
		var rows []string
		if design != nil {
			g := design.Grammar
			for _, a := range g.Nonterminals() {
				var bodies []string
				for _, i := range g.RulesOf(a) {
					bodies = append(bodies, cmp.Or(strings.Join(g.Names(g.Rule(i).Body), " "), "ε"))
				}
				rows = append(rows, g.Name(a)+" -> "+strings.Join(bodies, " | "))
			}
		}
		if got := strings.Join(rows, "; "); err != nil || got != want {
			t.Errorf("%s: %v, %s", text, err, got)
		}
	}
	for _, text := range []string{"{ a^i b^j c^k d^l | i + j = k + l }", "{a,b,c}* - { a^n b^n c^n | n >= 0 }", "{a,b}* - { w w | w in {a,b}* }"} {
		if design, err := setFrom(t, text).Design(t.Context()); design == nil {
			t.Errorf("%s has no grammar: %v", text, err)
		}
	}
}

func TestWorkThatWouldRunAwayMeetsALimit(t *testing.T) {
	defer func(most int) { limit.SetWork.Max = most }(limit.SetWork.Max)
	limit.SetWork.Max /= 10
	for _, text := range []string{
		"{ a^i b^j c^k | 99991i = 99989j + 99971k + 1 }",
		"{ w in {a,b}* | #a(w) = #b(w) + 900000 }",
		"(a|b)* a (a|b)^40 ∩ (a|b)*",
	} {
		if _, err := setFrom(t, text).Design(t.Context()); !limit.Met(err) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestAnInterruptionIsNotRemembered(t *testing.T) {
	s := setFrom(t, "{ a^i b^j c^k | i != j or j != k }")
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if _, err := s.Design(stopped); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	if design, err := s.Design(t.Context()); design == nil {
		t.Errorf("afterwards, got %v", err)
	}
}
