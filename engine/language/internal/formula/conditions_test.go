package formula

import (
	"slices"
	"testing"
)

// within puts both conditions of each pair into one set.
func within(opening string, conditions [][2]string) [][2]string {
	for i, pair := range conditions {
		conditions[i] = [2]string{opening + pair[0] + " }", opening + pair[1] + " }"}
	}
	return conditions
}

func TestConditionsOnNumbersAreRead(t *testing.T) {
	holdReadings(t, within("{ aⁿ bᵐ | ", [][2]string{
		{"n is not even", "not (n is even)"},
		{"n and m are both odd", "n is odd, m is odd"},
		{"n is divisible by three", "n mod 3 = 0"},
		{"n + m is a multiple of 4", "(n + m) mod 4 = 0"},
		{"n equals 2m", "n = 2m"},
		{"n is at least m", "n ≥ m"},
		{"n is at most two", "n ≤ 2"},
		{"n is no more than 3, m is more than 1", "n ≤ 3, m > 1"},
		{"n is exactly 3, m is less than 9", "n = 3, m < 9"},
		{"n = 1 mod 3", "(n - 1) mod 3 = 0"},
		{"n = m mod 3", "n = m mod 3"},
		{"n mod 2 = 1 mod 3", "n mod 2 = 1 mod 3"},
		{"n != m (mod 2)", "(n - m) mod 2 ≠ 0"},
		{"n mod 2 = 2", "n mod 2 = 2"},
		{"n in {1, 3, 10}", "n = 1 or n = 3 or n = 10"},
		{"n in N^+, m in N", "n ≥ 1, m ≥ 0"},
		{"n in N_1, m in ℕ_0", "n ≥ 1, m ≥ 0"},
		{"n, m in Z+", "n, m ≥ 1"},
		{"n in Z_{>=0}, m in N - {0}", "n ≥ 0, m ≥ 1"},
		{"n > 2k, k in N", "n > 2k, k ≥ 0 for some k"},
		{"n > 2k for some k", "n > 2k for some k"},
		{"n > j + k for some j, k", "n > j + k for some j, k"},
		{"n > 2k for some k > 1", "n > 2k, k > 1 for some k"},
		{"∃k: n > 2k", "n > 2k for some k"},
		{"n = 2k", "n = 2k for some k"},
		{"either n = 1, or m = 2", "n = 1 or m = 2"},
		{"n > 0 and either n = m or m = 0", "n > 0, n = m or m = 0"},
		{"not not n = m", "n = m"},
		{"not n = 1 and m = 2", "not (n = 1), m = 2"},
		{"(n = 1 or m = 1) and n < m", "n = 1 or m = 1, n < m"},
		{"n = 0 or (m = 0 or m = 2) and n = 1", "n = 0 or ((m = 0 or m = 2) and n = 1)"},
		{"n = 0 or 1 < n and m = 1", "n = 0 or (1 < n and m = 1)"},
		{"0 < n, m and n != m", "(0 < n), (0 < m), n ≠ m"},
		{"0 < n, m = 2", "(0 < n), m = 2"},
		{"0 < n, m > 2", "(0 < n), m > 2"},
		{"9 > n, m < 2", "(9 > n), m < 2"},
		{"0 < n, m < n", "(0 < n), m < n"},
		{"0 < n < 5, m < 2", "0 < n < 5, m < 2"},
		{"n < 5, m is even", "n < 5, m is even"},
		{"n < m, m < 5", "n < m < 5"},
		{"n > m, m >= 2", "n > m ≥ 2"},
		{"n < m, m > 2", "n < m, m > 2"},
		{"n > m, m < 5", "n > m, m < 5"},
		{"n < m, m = n mod 2", "n < m, m = n mod 2"},
		{"n mod 3 < m, m < 5", "n mod 3 < m, m < 5"},
		{"n >= 1, m >= 2", "n ≥ 1, m ≥ 2"},
		{"n >= 1, m > 1", "n ≥ 1, m > 1"},
		{"n * 2 = 3 · m", "2n = 3m"},
		{"2 * 3n = 1m + 0", "6n = m"},
		{"2 * (3n) = 2(m + 1)", "6n = 2(m + 1)"},
		{"-n + m > 0", "0 - n + m > 0"},
		{"n - (m - 1) = 2|n - m|", "n - (m - 1) = 2|n - m|"},
		{"|n - 2| = |m - 1|", "|n - 2| = |m - 1|"},
		{"(n mod 2) + (m mod 2) = 1", "(n mod 2) + (m mod 2) = 1"},
		{"n < 1000000", "n < 1000000"},
		{"1000 * 1000n > m", "1000000n > m"},
	}))
	holdReadings(t, [][2]string{
		{"{ a^2n b^n }", "{ a²ⁿ bⁿ }"},
		{"{ a^2n | n > 0 }", "{ a²ⁿ | n > 0 }"},
		{"{ a^2n | 0 < n }", "{ a²ⁿ | 0 < n }"},
		{"{ a^2n | n in N }", "{ a²ⁿ | n ≥ 0 }"},
		{"{ a^2b^n }", "{ a² bⁿ }"},
		{"{ a^n b^(n mod 2) }", "{ aⁿ b^(n mod 2) }"},
		{"{ a^n for n > 1 }", "{ aⁿ | n > 1 }"},
		{"{ a^n where n > 1; n < 4 }", "{ aⁿ | n > 1, n < 4 }"},
		{"{ w c^|w| | w in {a,b}* }", "{ w c^(|w|) | w ∈ {a, b}* }"},
		{"{ a^n b^m c^|n - m| : n > 0 }", "{ aⁿ bᵐ c^(|n - m|) | n > 0 }"},
		{"{ x y c^(|x y|) | x in a*, y in b* }", "{ x y c^(|x y|) | x ∈ a*, y ∈ b* }"},
		{"{ w c^(|w| + n) | w in {a,b}* }", "{ w c^(|w| + n) | w ∈ {a, b}* }"},
		{"{ w c^(n_a(w)) | w in {a,b}* }", "{ w c^(#a(w)) | w ∈ {a, b}* }"},
	})
}

func TestConditionsOnAWordAreRead(t *testing.T) {
	holdReadings(t, within("{ w ∈ {a, b}* | ", [][2]string{
		{"the length of w is odd", "|w| is odd"},
		{"the number of a's in w equals the number of bs in w", "#a(w) = #b(w)"},
		{"the number of occurrences of ab in w is even", "#ab(w) is even"},
		{"na(w) = N_b(w)", "#a(w) = #b(w)"},
		{"#(a, w) = #_b(w)", "#a(w) = #b(w)"},
		{"#_{ab}(w) = |w|_b", "#ab(w) = #b(w)"},
		{"|#a(w) - #b(w)| < 2|w|", "|#a(w) - #b(w)| < 2|w|"},
		{"2|#a(w) - 1| = |(|w| - 3)|", "2|#a(w) - 1| = |(|w| - 3)|"},
		{"w is in a* b*", "w ∈ a* b*"},
		{"w is not in a* b*", "w ∉ a* b*"},
		{"w != ab", "w ≠ ab"},
		{"w is not a palindrome", "w ≠ wᴿ"},
		{"ab is a prefix of w", "w starts with ab"},
		{"ab is a suffix of w", "w ends with ab"},
		{"ab is not a subword of w", "w does not contain ab"},
		{"w begins with a but does not end in b", "w starts with a, w does not end with b"},
		{"w contains the substring ab", "w contains ab"},
		{"w contains ab as a substring", "w contains ab"},
		{"w contains an a", "w contains a"},
		{"w contains a^3", "w contains a³"},
		{"w contains an even number of a's", "#a(w) is even"},
		{"w contains no a", "#a(w) = 0"},
		{"w has an odd number of as and no b's", "#a(w) is odd, #b(w) = 0"},
		{"w has no a and |w| > 1", "#a(w) = 0, |w| > 1"},
		{"w has even length", "|w| is even"},
		{"w has length at least 2", "|w| ≥ 2"},
		{"w has exactly 4 letters", "|w| = 4"},
		{"w has more than two a's", "#a(w) > 2"},
		{"w has fewer than six b's", "#b(w) < 6"},
		{"w has an equal number of a's and b's", "#a(w) = #b(w)"},
		{"w has twice as many a's as b's", "#a(w) = 2#b(w)"},
		{"w has at least as many a's as b's", "#a(w) ≥ #b(w)"},
		{"w has at most as many a's as b's", "#a(w) ≤ #b(w)"},
		{"for every suffix v of w, #a(v) <= #b(v)", "#a(v) ≤ #b(v) for every suffix v of w"},
		{"#a(v) <= #b(v), for every suffix v of w", "#a(v) ≤ #b(v) for every suffix v of w"},
		{"#a(v) <= #b(v), ∀ suffix v of w", "#a(v) ≤ #b(v) for every suffix v of w"},
		{"|w| > 1, for every prefix u of w: #a(u) < 3", "|w| > 1, #a(u) < 3 for every prefix u of w"},
		{"|w| > 1 and #a(u) < 3 for each prefix u of w", "|w| > 1, #a(u) < 3 for every prefix u of w"},
		{"every prefix of w has at least as many a's as b's", "#a(u₀) ≥ #b(u₀) for every prefix u₀ of w"},
		{"|w| > 1 and in every prefix u of w, #a(u) < 3", "|w| > 1, #a(u) < 3 for every prefix u of w"},
		{"|w| = 1 or for all prefixes u of w, #a(u) < 3", "|w| = 1 or (#a(u) < 3 for every prefix u of w)"},
		{"not every suffix of w contains a", "not (u₀ contains a for every suffix u₀ of w)"},
	}))
	holdReadings(t, [][2]string{
		{"binary strings that contain a 1", "{ w ∈ {0, 1}* | w contains 1 }"},
		{"binary strings containing 11", "{ w ∈ {0, 1}* | w contains 11 }"},
		{"binary strings starting with 1", "{ w ∈ {0, 1}* | w starts with 1 }"},
		{"the language of binary palindromes that contain 00", "{ w ∈ {0, 1}* | w = wᴿ, w contains 00 }"},
		{"{ w in {0,1}* | n_0(w) = n_1(w) }", "{ w ∈ {0, 1}* | #0(w) = #1(w) }"},
		{"{ w in {'id', '+'}* | #_('id' '+')(w) = #'id'(w) }", "{ w ∈ {'id', '+'}* | #_('id' '+')(w) = #'id'(w) }"},
		{"{ w in {i, n}* | #_(i n)(w) = 0 }", "{ w ∈ {i, n}* | #_(i n)(w) = 0 }"},
	})
}

func TestEachLetterIsTakenForWhatItStandsFor(t *testing.T) {
	holdReadings(t, [][2]string{
		{"{ w | w = a^n b^n, n > 0 }", "{ aⁿ bⁿ | n > 0 }"},
		{"{ w in {a,b}* | w = x x^R for some x in {a,b}* }", "{ x xᴿ | x ∈ {a, b}* }"},
		{"{ w in {a,b}* | w = x x^R }", "{ x xᴿ | x ∈ {a, b}* }"},
		{"{ w in {a,b}* | w = xᴿ a x for some x }", "{ xᴿ a x | x ∈ {a, b}* }"},
		{"{ w in {a,b}* | w = x y, |x| = |y|, x != y }", "{ x y | x, y ∈ {a, b}*, |x| = |y|, x ≠ y }"},
		{"{ w in {a,b,c}* | w = x c y and #a(x) = #b(y) }", "{ x c y | x, y ∈ {a, b, c}*, #a(x) = #b(y) }"},
		{"{ w in {a,b}* | w = x y and x = y^R }", "{ x y | x, y ∈ {a, b}*, x = yᴿ }"},
		{"{ w | w = x c, x in {a,b}*, #(c, x) = 0 }", "{ x c | x ∈ {a, b}*, #c(x) = 0 }"},
		{"{ w | w = (a)^n b^n }", "{ aⁿ bⁿ }"},
		{"{ w | w = x xᴿ } over {0, 1}", "{ x xᴿ | x ∈ {0, 1}* }"},
		{"{ w in {a,b}* | w ≠ a bᴿ }", "{ w ∈ {a, b}* | w ≠ a bᴿ }"},
		{"{ w in {a,b}* | w = x a y, x, y in {a,b}*, |w| < 5 }", "{ x a y | x, y ∈ {a, b}*, |x a y| < 5 }"},
		{"{ w in {a,b}* | w = x c, x in {a}* }", "{ x c | x c ∈ {a, b}*, x ∈ a* }"},
		{"{ w in (ab)* | w = x x, x in {a,b}* }", "{ x x | x x ∈ (ab)*, x ∈ {a, b}* }"},
		{"{ w c^|w| | w = x x, x in {a,b}* }", "{ x x c^(|x x|) | x ∈ {a, b}* }"},
		{"{ x c y | x, y in {a,b}*, x = y^R }", "{ x c y | x, y ∈ {a, b}*, x = yᴿ }"},
		{"{ x y | x in a*, y in b* }", "{ x y | x ∈ a*, y ∈ b* }"},
		{"{ x y | x in a* and y in a* }", "{ x y | x, y ∈ a* }"},
		{"{ x b, x in a* }", "{ x b | x ∈ a* }"},
		{"{ x y | |x| = |y| } over {a, b}", "{ x y | x, y ∈ {a, b}*, |x| = |y| }"},
		{"{ x y | #a(x) = #b(y) } over {a, b}", "{ x y | x, y ∈ {a, b}*, #a(x) = #b(y) }"},
		{"{ x y | x != ab, y contains a } over {a, b}", "{ x y | x, y ∈ {a, b}*, x ≠ ab, y contains a }"},
		{"{ x b | ab is a prefix of x } over {a, b}", "{ x b | x ∈ {a, b}*, x starts with ab }"},
		{"{ x xᴿ } over {a, b}", "{ x xᴿ | x ∈ {a, b}* }"},
		{"{ x y | x, y in {a,b}*, x and y contain a }", "{ x y | x, y ∈ {a, b}*, x contains a, y contains a }"},
		{"{ x y | x, y in {a,b}*, y contains a x }", "{ x y | x, y ∈ {a, b}*, y contains a x }"},
		{"{ x a^n | x in b*, n in N }", "{ x aⁿ | x ∈ b*, n ≥ 0 }"},
		{"{ w in {a, 'u'}* | #a(u) < 2 for every prefix u of w }", "{ w ∈ {a, u}* | #a(u) < 2 for every prefix u of w }"},
		{"{ a^n | n > 0 } n", "{ aⁿ | n > 0 } n"},
		{"{ { a^n b^n }^m c^m }", "{ { aⁿ bⁿ }ᵐ cᵐ }"},
	})
}

func TestALetterThatItsWordCannotHaveGetsANote(t *testing.T) {
	for text, want := range map[string][]string{
		"{ w in {a,b}* | w = x y, x in {a,b}* }":       {"y was read as a terminal, which w cannot have; if it stands for a word, add a condition such as y ∈ {a, b}*"},
		"{ w in {a,b}* | w = x b, x in {a,b}* }":       nil,
		"{ w | w = x y, x in {a,b}* }":                 nil,
		"{ w c in {a,b,c}* | w in {a,b}*, w c = a c }": nil,
	} {
		if reading, err := Read(text, nil); err != nil || !slices.Equal(reading.Notes, want) {
			t.Errorf("%s: %q, %v", text, reading.Notes, err)
		}
	}
}
