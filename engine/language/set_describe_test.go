package language_test

import (
	"cmp"
	"testing"

	"grepl/engine/language"
)

func TestDescriptions(t *testing.T) {
	for rules, want := range map[string]string{
		"S -> a S b | a S b b | ε":                                                 "{ aⁿ bᵐ | n ≤ m ≤ 2n }",
		"S -> a a S b | A | B | a B; A -> a A | a; B -> b B | b":                   "{ aⁿ bᵐ | n ≠ 2m }",
		"S -> a T c; T -> b a T c | b":                                             "{ (ab)ⁿ cⁿ | n ≥ 1 }",
		"S -> a S a | B; B -> b B | ε":                                             "{ aⁿ bᵐ aⁿ | n, m ≥ 0 }",
		"S -> a S | b S | a b b":                                                   "(a | b)* abb",
		"S -> a S b | b S a | S S | ε":                                             "{ w ∈ {a, b}* | #a(w) = #b(w) }",
		"S -> a S a | b S b | a c a | b c b":                                       "{ w c wᴿ | w ∈ {a, b}⁺ }",
		"S -> a S b | a P b; P -> a P a | b P b | ε":                               "{ aⁿ w wᴿ bⁿ | n ≥ 1, w ∈ {a, b}* }",
		"E -> E + id | id":                                                         "('id' '+')* 'id'",
		"S -> a S b | ε | U; U -> c U":                                             "{ aⁿ bⁿ | n ≥ 0 }",
		"S -> X C; X -> a X b | a X b b | ε; C -> c C | ε":                         "{ aⁱ bʲ cᵏ | i ≤ j ≤ 2i, k ≥ 0 }",
		"S -> L R; L -> a L b | ε; R -> c R d | C | D; C -> c C | c; D -> d D | d": "{ aⁱ bⁱ cʲ dᵏ | j ≠ k, i ≥ 0 }",
		"S -> a S b | a a b":                                                       "{ aⁿ⁺¹ bⁿ | n ≥ 1 }",
		"S -> a S b S | b S a S | a S | b S | ε":                                   "(a | b)*",
		"S -> X a b a X; X -> a X | b X | ε":                                       "(a | b)* aba (a | b)*",
		"S -> a A | b S | c S | ε; A -> a A | b B | c S | ε; B -> a A | b S | ε":   "{ w ∈ {a, b, c}* | w does not contain abc }",
		"S -> X S X | T; X -> a | b; T -> c T d | ε":                               "{ {a, b}ᵐ cⁿ dⁿ {a, b}ᵐ | m, n ≥ 0 }",
		"S -> T X; X -> c X | d X | ε; T -> a T b | ε":                             "{ aⁿ bⁿ {c, d}* | n ≥ 0 }",
		"S -> a S | b S | c S | d S | e S | ε":                                     "(a | b | c | d | e)*",
		"S -> S":                                                                   "∅",
		"S -> b b a | a | ε":                                                       "{ε, a, bba}",
		"S -> a S b | a a b b":                                                     "{ aⁿ bⁿ | n ≥ 2 }",
		"S -> a S b | a b b":                                                       "{ aⁿ bⁿ⁺¹ | n ≥ 1 }",
		"S -> n S m | ε":                                                           "{ nᵏ mᵏ | k ≥ 0 }",
		"S -> a S b | a S | a":                                                     "{ aⁿ bᵐ | n > m }",
		"S -> a S b | S b | b":                                                     "{ aⁿ bᵐ | n < m }",
		"S -> a S b | a S | ε":                                                     "{ aⁿ bᵐ | n ≥ m }",
		"S -> a S b | A | B; A -> a A | a; B -> b B | b":                           "{ aⁿ bᵐ | n ≠ m }",
		"S -> a S c | T; T -> b T c | ε":                                           "{ aⁱ bʲ cᵏ | k = i + j }",
		"S -> a S c | S c | T; T -> b T c | ε":                                     "{ aⁱ bʲ cᵏ | k ≥ i + j }",
		"S -> X C | A Y; X -> a X b | ε; C -> c C | ε; A -> a A | ε; Y -> b Y c | ε": "{ aⁱ bʲ cᵏ | i = j or j = k }",
		"S -> a a S | S b b | a S b | ε":                                             "{ aⁿ bᵐ | n mod 2 = m mod 2 }",
		"S -> a a S | S b b | a | b":                                                 "{ aⁿ bᵐ | n - m is odd }",
		"S -> a a a S | S b b b | a S b | ε":                                         "{ aⁿ bᵐ | n mod 3 = m mod 3 }",
		"S -> a S | b S | ε":                                                         "(a | b)*",
		"S -> S S | a | b":                                                           "(a | b)⁺",
		"S -> a S b S | ε":                                                           "{ w ∈ {a, b}* | #a(w) = #b(w), #a(u) ≥ #b(u) for every prefix u of w }",
		"S -> a S b S | a S | ε":                                                     "{ w ∈ {a, b}* | #a(u) ≥ #b(u) for every prefix u of w }",
		"S -> a S b | b S a | S S | a | ε":                                           "{ w ∈ {a, b}* | #a(w) ≥ #b(w) }",
		"S -> a S b | b S a | S S | a b | b a":                                       "{ w ∈ {a, b}⁺ | #a(w) = #b(w) }",
		"S -> a S a | b S b | a | b | ε":                                             "{ w ∈ {a, b}* | w = wᴿ }",
		"S -> a S a | b S b | a X b | b X a; X -> a X | b X | ε":                     "{ w ∈ {a, b}* | w ≠ wᴿ }",
		"S -> w S w | v S v | ε":                                                     "{ u uᴿ | u ∈ {v, w}* }",
		"S -> a S a | b S b | c c":                                                   "{ w cc wᴿ | w ∈ {a, b}* }",
		"S -> a S c | b S c | ε":                                                     "{ {a, b}ⁿ cⁿ | n ≥ 0 }",
		"S -> X S X | c; X -> a | b":                                                 "{ {a, b}ⁿ c {a, b}ⁿ | n ≥ 0 }",
		"S -> X S c | X c; X -> a | b":                                               "{ {a, b}ⁿ cⁿ | n ≥ 1 }",
		"S -> T S | ε; T -> a T b | a b":                                             "{ aⁿ bⁿ | n ≥ 1 }*",
		"S -> S S | T | ε; T -> a T b | c":                                           "{ aⁿ c bⁿ | n ≥ 0 }*",
		"S -> S S | T; T -> a T b | c":                                               "{ aⁿ c bⁿ | n ≥ 0 }⁺",
		"S -> a a a a S b | ε":                                                       "{ a⁴ⁿ bⁿ | n ≥ 0 }",
		"S -> a S b | c c c c":                                                       "{ aⁿ cccc bⁿ | n ≥ 0 }",
		"S -> a S b | c c c c c":                                                     "{ aⁿ c⁵ bⁿ | n ≥ 0 }",
		"S -> a S b | a a b b b":                                                     "{ aⁿ bⁿ⁺¹ | n ≥ 2 }",
		"S -> a S b | a c b | ε":                                                     "{ aⁿ cᵐ bⁿ | m ≤ n, m ≤ 1 }",
		"S -> a S b | a S b b b b | a S b b | a S b b b | ε":                         "{ aⁿ bᵐ | n ≤ m ≤ 4n }",
		"S -> a S b | a | a a | a a a | ε":                                           "{ aⁿ bᵐ | m ≤ n ≤ m + 3 }",
		"S -> a S b | a S | a a":                                                     "{ aⁿ bᵐ | n ≥ m + 2 }",
		"S -> a S d | T; T -> b T c | b T | ε":                                       "{ aⁱ bʲ cᵏ dⁱ | k ≤ j, i ≥ 0 }",
		"S -> a S b | b S a | c S | S S | ε":                                         "{ w ∈ {a, b, c}* | #a(w) = #b(w) }",
		"S -> a S a | b S b | c S c | ε":                                             "{ w wᴿ | w ∈ {a, b, c}* }",
		"S -> a S a | b S b | a a | b b":                                             "{ w wᴿ | w ∈ {a, b}⁺ }",
		"S -> a S b | b S a | c":                                                     "",
		"S -> a S c | a S d | b S c | b S d | x":                                     "{ {a, b}ⁿ x {c, d}ⁿ | n ≥ 0 }",
		"S -> x S | S y | T; T -> a T a | b T b | c":                                 "{ x* w c wᴿ y* | w ∈ {a, b}* }",
		"S -> a A | b B | c; A -> S a; B -> S b":                                     "{ w c wᴿ | w ∈ {a, b}* }",
		"S -> a b S c | c S a b | d":                                                 "",
		"S -> a S b | S S | c":                                                       "",
		"S -> a S c | b S c | T; T -> d T d | x T x | ε":                             "{ {a, b}ⁿ w wᴿ cⁿ | n ≥ 0, w ∈ {d, x}* }",
		"S -> x S x | T; T -> a T a | b T b | c":                                     "{ xⁿ w c wᴿ xⁿ | n ≥ 0, w ∈ {a, b}* }",
		"S -> X T; X -> c X | d X | ε; T -> a T b | ε":                               "{ {c, d}* aⁿ bⁿ | n ≥ 0 }",
	} {
		s, err := language.Describe(t.Context(), grammarOf(t, rules))
		if err != nil || (s == nil) != (want == "") || s != nil && s.Line().String() != want {
			t.Errorf("%s: %v, %v", rules, err, cmp.Or(s, setFrom(t, "∅")).Line())
		}
	}
	if s, err := language.Describe(t.Context(), grammarOf(t, "E -> E + T | T; T -> ( E ) | id")); s != nil || err != nil {
		t.Errorf("sums are described: %v", err)
	}
}

func TestARegularExpressionIsFoundForARegularLanguage(t *testing.T) {
	for rules, want := range map[string]string{
		"S -> a S | b":                       "a* b",
		"S -> S a | a":                       "a⁺",
		"S -> a S a | ε":                     "(aa)*",
		"S -> a S b | a S | S b | ε":         "a* b*",
		"S -> X a b a X; X -> a X | b X | ε": "(a | b)* aba (a | b)*",
		"S -> a b S | c":                     "(ab)* c",
		"S -> a S | b T | ε; T -> a T | b S": "(a | b a* b)*",
		"S -> a S b | ε":                     "",
		"E -> ( E ) | E + E | n":             "",
	} {
		s, err := language.RegularExpression(t.Context(), grammarOf(t, rules))
		if err != nil || (s == nil) != (want == "") || s != nil && s.Line().String() != want {
			t.Errorf("%s: %v, %v", rules, err, cmp.Or(s, setFrom(t, "∅")).Line())
		}
	}
}
