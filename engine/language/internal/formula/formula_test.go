package formula

import (
	"slices"
	"testing"
)

// readings pairs texts, as sheets have them, with how each is written once it is read.
var readings = [][2]string{
	{"{ a^n b^(2n+1) | n >= 1 }", "{ aⁿ b²ⁿ⁺¹ | n ≥ 1 }"},
	{"{0ⁿ1²ⁿ : n ≥ 1}", "{ 0ⁿ 1²ⁿ | n ≥ 1 }"},
	{`\{ (ab)^{n} c^{n} \mid n \in \mathbb{N} \}`, "{ (ab)ⁿ cⁿ | n ≥ 0 }"},
	{`$L_2 = \left\{ x^i y^j : 1 \le i < j \text{ and } j \ne 4 \right\}$,`, "{ xⁱ yʲ | 1 ≤ i < j, j ≠ 4 }"},
	{"L = {𝑎^𝑛 𝑏^𝑚 ∣ 𝑛 ⩾ 𝑚}.", "{ aⁿ bᵐ | n ≥ m }"},
	{"\ufeff{ a^n\u00a0b^n |\r\n n >= 0 }\r\n", "{ aⁿ bⁿ | n ≥ 0 }"},
	{"{a^nb^mc^k, k = |n - m|}", "{ aⁿ bᵐ cᵏ | k = |n - m| }"},
	{"{ a^i b^j | i even, j is odd }", "{ aⁱ bʲ | i is even, j is odd }"},
	{"{ a^i b^j | i ≡ j (mod 3) }", "{ aⁱ bʲ | (i - j) mod 3 = 0 }"},
	{"{ a^i b^j | not (i = j) or i < 2 }", "{ aⁱ bʲ | not (i = j) or i < 2 }"},
	{"{ a^n b^m | n, m >= 1 }", "{ aⁿ bᵐ | n, m ≥ 1 }"},
	{"{ a^n b^m | 1 <= n, m }", "{ aⁿ bᵐ | (1 ≤ n), 1 ≤ m }"},
	{"{ a^n | n = 3k for some k }", "{ aⁿ | n = 3k for some k }"},
	{"a^m b^n, m < 2n", "{ aᵐ bⁿ | m < 2n }"},
	{"{ w in {a,b}* | n_a(w) = 2|w|_b }", "{ w ∈ {a, b}* | #a(w) = 2#b(w) }"},
	{`\{ w \in \{a,b\}^+ \mid |w|_{ab} = 0 \}`, "{ w ∈ {a, b}⁺ | #ab(w) = 0 }"},
	{"{ w c x | w, x in {a,b}*, w^R is a substring of x }", "{ w c x | w, x ∈ {a, b}*, x contains wᴿ }"},
	{"{ x # y | x, y in {0,1}*, y^R prefix of x }", "{ x # y | x, y ∈ {0, 1}*, x starts with yᴿ }"},
	{"{ w in {a,b}* | #a(u) >= #b(u) for every prefix u of w }", "{ w ∈ {a, b}* | #a(u) ≥ #b(u) for every prefix u of w }"},
	{"{ w | w contains at least two 0s and at most one 1 } over {0, 1}", "{ w ∈ {0, 1}* | #0(w) ≥ 2, #1(w) ≤ 1 }"},
	{"all strings over {a, b} with more a's than b's", "{ w ∈ {a, b}* | #a(w) > #b(w) }"},
	{"the set of strings over {a, b} that do not contain bb.", "{ w ∈ {a, b}* | w does not contain bb }"},
	{"{ w | w starts and ends with a } over {a, b}", "{ w ∈ {a, b}* | w starts with a, w ends with a }"},
	{"the complement of { a^n b^n | n > 0 } over {a, b}", "(a | b)* - { aⁿ bⁿ | n > 0 }"},
	{"strings over the alphabet {0, 1} that both start and end with 10", "{ w ∈ {0, 1}* | w starts with 10, w ends with 10 }"},
	{"{ w | its middle symbol is a 0 } over {0, 1}", "{ w | w ∈ { {0, 1}ⁿ 0 {0, 1}ⁿ | n ≥ 0 } }"},
	{"{ a^i b^j c^k : !(i = j = k) }", "{ aⁱ bʲ cᵏ | not (i = j = k) }"},
	{"L = palindromes over {a, b}", "{ w ∈ {a, b}* | w = wᴿ }"},
	{"the non-palindromes over {a, b}.", "{ w ∈ {a, b}* | w ≠ wᴿ }"},
	{"binary palindromes of odd length", "{ w ∈ {0, 1}* | w = wᴿ, |w| is odd }"},
	{"binary strings having fewer `0`s than `1`s", "{ w ∈ {0, 1}* | #0(w) < #1(w) }"},
	{`words over $\{x,y\}$ with as many $x$'s as $y$'s`, "{ w ∈ {x, y}* | #x(w) = #y(w) }"},
	{"binary strings with more $0$'s than $1$'s", "{ w ∈ {0, 1}* | #0(w) > #1(w) }"},
	{"strings over {a, $} that end with $", "{ w ∈ {a, '$'}* | w ends with '$' }"},
	{"all words (over {x, y}) of the form x^{i} y^{2i}", "{ xⁱ y²ⁱ }"},
	{"{ w in {a,b}* | w is a palindrome, that is, w = w^R }", "{ w ∈ {a, b}* | w = wᴿ }"},
	{"binary strings not containing 00", "{ w ∈ {0, 1}* | w does not contain 00 }"},
	{"binary strings ending in 01", "{ w ∈ {0, 1}* | w ends with 01 }"},
	{"binary strings of length 3", "{ w ∈ {0, 1}* | |w| = 3 }"},
	{"{ w | w contains a, Σ = {a, b} }", "{ w ∈ {a, b}* | w contains a }"},
	{"{ w | w contains a where Σ = {a, b} }", "{ w ∈ {a, b}* | w contains a }"},
	{"strings over {a, b} with more a’s than b’s", "{ w ∈ {a, b}* | #a(w) > #b(w) }"},
	{"{ w | w = x y, x = a^n, y = b^n }", "{ aⁿ bⁿ }"},
	{"{ w | w = x x, x in {a,b}*, w contains a or not (|w| > 2) }", "{ x x | x ∈ {a, b}*, x x contains a or not (|x x| > 2) }"},
	{"{ w | w = x s, x, s in {a,b}* }", "{ x s | x, s ∈ {a, b}* }"},
	{"{ x' s | x', s in {a,b}* }", "{ x′ s | x′, s ∈ {a, b}* }"},
	{"{ w_1 (a b) | w_1 in {a,b}*, |w_1| > 1 }", "{ w₁ ab | w₁ ∈ {a, b}*, |w₁| > 1 }"},
	{"{ a^n b^m | 0 < n + 1, m is even }", "{ aⁿ bᵐ | (0 < n + 1), m is even }"},
	{"{ a^n b^m | 0 < n < 3, m < 5 }", "{ aⁿ bᵐ | 0 < n < 3, m < 5 }"},
	{"{ a^n b^m c^k | 0 < n < m, k < 5 }", "{ aⁿ bᵐ cᵏ | 0 < n < m, k < 5 }"},
	{"{ a^n b^m | not n = m }", "{ aⁿ bᵐ | not (n = m) }"},
	{`\{ a \}\ \{ b \}`, "ab"},
	{"a+ b", "a⁺ b"},
	{"(a+) b", "a⁺ b"},
	{"{ w in {a, 'u'}* | u != 'u' for every prefix u of w }", "{ w ∈ {a, u}* | u ≠ 'u' for every prefix u of w }"},
	{"{ a^n b^m | n >= 1, n + m >= 1, m >= 1 }", "{ aⁿ bᵐ | n ≥ 1, n + m ≥ 1, m ≥ 1 }"},
	{"{ w in {a,b}* | w contains (ab)^2 }", "{ w ∈ {a, b}* | w contains (ab)² }"},
	{"{ (ab)*, b }", "(ab)* | b"},
	{"{ x c | x in a*, |x c| > 1 }", "{ x c | x ∈ a*, |x c| > 1 }"},
	{"{ b, ab, ε }", "{b, ab, ε}"},
	{"(a|b)* a b b", "(a | b)* abb"},
	{"(0+1)*1", "(0 | 1)* 1"},
	{"a+ b?", "a⁺ (b | ε)"},
	{"{ 'if'^n 'fi'^n | n > 0 } ∪ {x}", "{ 'if'ⁿ 'fi'ⁿ | n > 0 } ∪ {x}"},
	{"{ 'n'^n | n > 0 }", "{ 'n'ⁿ | n > 0 }"},
	{"{i}{f}", "(i f)"},
}

func TestSetsAreReadAsWritten(t *testing.T) { holdReadings(t, readings) }

// holdReadings fails unless both texts of each pair are written as the second.
func holdReadings(t *testing.T, pairs [][2]string) {
	t.Helper()
	for _, pair := range pairs {
		for _, text := range pair {
			if reading, err := Read(text, nil); err != nil {
				t.Errorf("%s: %v", text, err)
			} else if got := reading.Expr.String(); got != pair[1] {
				t.Errorf("%s is read as %s, not %s", text, got, pair[1])
			}
		}
	}
}

func TestADollarInTheAlphabetIsATerminal(t *testing.T) {
	reading, err := Read("$a$", []string{"a", "$"})
	if err != nil || len(reading.Expr.Items()) != 3 {
		t.Errorf("%v, %v", reading.Expr, err)
	}
}

func FuzzRead(f *testing.F) {
	for _, pair := range readings {
		f.Add(pair[0])
	}
	f.Fuzz(func(t *testing.T, text string) {
		reading, err := Read(text, nil)
		if err != nil {
			return
		}
		written := reading.Expr.String()
		if _, err := Read(written, nil); err != nil && len(written) < 200 {
			t.Errorf("%q is written as %q: %v", text, written, err)
		}
	})
}

func TestAPatternIsWrittenOutOnlyForAFewCopiesOfAVariable(t *testing.T) {
	for text, want := range map[string]string{
		"{ (w c)^2 | w in a* }": "w c w c",
		"{ (w c)^R | w in a* }": "c wᴿ",
		"{ w^4 c^2 | w in a* }": "w w w w c²",
		"{ w^5 c^n | w in a* }": "w⁵ cⁿ",
	} {
		reading, err := Read(text, nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := Make(Concat, reading.Expr.Part().Factors()...).String(); got != want {
			t.Errorf("%s has the factors %s", text, got)
		}
	}
}

func TestSubstitutionLeavesTheOriginalAsItWas(t *testing.T) {
	const text = "{ w cⁿ | w ∈ a*, 2(n + 1) < |w| or |w| - n = 3 }"
	reading, err := Read(text, nil)
	if err != nil {
		t.Fatal(err)
	}
	c := reading.Expr.Where.Clauses()[1]
	put := c.Put("w", Make(Concat, Var("x"), Var("y")))
	replaced := c.Replace(func(*Term) *Term { return Named("k").Times(2) })
	got := []string{put.Line().String(), replaced.Line().String(), reading.Expr.String()}
	if want := []string{"2(n + 1) < |x y| or |x y| - n = 3", "2(2k + 1) < 2k or 2k - 2k = 3", text}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if size := reading.Expr.Size(); size != 7 {
		t.Errorf("the set, its pattern, w, cⁿ, c, a* and a count as %d", size)
	}
}
