package formula

import (
	"errors"
	"strings"
	"testing"

	"grepl/engine/limit"
	"grepl/engine/notation"
)

// holdRefusals fails unless each text gets an error that says something. In each, ▸ stands where that should point.
func holdRefusals(t *testing.T, texts map[string]string) {
	t.Helper()
	for marked, says := range texts {
		before, _, _ := strings.Cut(marked, "▸")
		lines := strings.Split(before, "\n")
		_, err := Read(strings.Replace(marked, "▸", "", 1), nil)
		fault, ok := errors.AsType[*notation.Error](err)
		if !ok || fault.Line != len(lines) || fault.Column != 1+len([]rune(lines[len(lines)-1])) || !strings.Contains(fault.Message, says) {
			t.Errorf("%s: %v", marked, err)
		}
	}
}

func TestWhatIsUnclearIsRefusedAtItsPlace(t *testing.T) {
	holdRefusals(t, map[string]string{
		"{ a^n b^n | n >= ▸}":                     "where a number should come",
		"▸{ a^n b^n | n >= 0":                     "never closed",
		"{ a^n▸+1 b^n | n >= 0 }":                 "where this exponent ends",
		"{ a^(n▸*n) | n >= 0 }":                   "only linear terms",
		"{ a^(n▸^2) | n >= 0 }":                   "only linear terms",
		"{ a^n | n is ▸prime }":                   `the word "prime"`,
		"{ a^n b^m | n < ▸k }":                    "stands in no exponent",
		"{ a^n b^m | n + m ▸mod 2 = 0 }":          "how much this mod takes in",
		"{ a^n b^m | 1 <= n▸, m <= 5 }":           "both bounds",
		"{ ▸w w^R | |w| > 2 }":                    "nothing says what w is made of",
		"{ w in {a,b}* | #▸c(w) = 1 }":            "in no word of this set",
		"{ w in {a,b}* | w has ▸three a's }":      "exactly",
		"▸(a^n b^n)*":                             "how far each variable reaches",
		"▸(a^n b)^m":                              "how far each variable reaches",
		"{ a^n b^m c^k | 0 < n < m, k ▸}":         "a comparison should come",
		"{ a^n b^m | n < 5, m ▸}":                 "a comparison should come",
		`{ a^n | n ▸\not< 3 }`:                    `does not know the command \not`,
		"{ w in {a,b}* | w = w ▸x, x in {a,b}* }": "no part of the word",
		"{ a^n |\n n ▸\\approx 3 }":               `does not know the command \approx`,
		"S ▸-> a S b":                             "looks like a grammar's rule",
		"{ a^n | n > ▸99999999999999999999 }":     "too large",
		"{ w in {a,b}* | ▸in w all is well }":     "stands where",
		"▸binary strings over {a, b} with no a":   "not the alphabet",
		"strings ▸lacking aa":                     "should come",
		"▸Σ* a":                                   "needs an alphabet",
		"▸balanced brackets":                      "cannot read the word",
		strings.Repeat("(", 200) + "▸((((a))))":   "nesting",
		"{ w in {a,b}* | w does not contain at least two a's ▸and at least one b }": "how far",
	})
}

func TestFaultsOfSpellingAreRefused(t *testing.T) {
	holdRefusals(t, map[string]string{
		"▸":                     "the text ends where a word or a set should come",
		"a b ▸}":                "} stands where the end should come",
		"a b ▸)":                "if it is a terminal, put it in quotes",
		"(a b▸ \n":              "the text ends where ) should come",
		"a ▸'id":                "never closed",
		`'a▸\q'`:                "this is no escape",
		"a ▸()":                 "hold nothing",
		"{a, b ▸] }":            "a comma or }",
		"S ▸→ a":                "looks like a grammar's rule",
		"a ▸x_1":                "nothing says what x₁ stands for",
		"a ▸c over {a, b}":      "c is not in the alphabet",
		"▸id* over {'id', x}":   "such as 'id' in quotes",
		"a* over ▸{a, bc}":      "an alphabet is a list of terminals",
		"▸the complement of a*": "a complement needs an alphabet",
		`L(▸"S -> 'a")`:         "in these rules",
		"strings that ▸aa":      "and a verb",
		"{a}▸+{b} c?":           "could be a union",
		"a▸+b":                  "could be a union",
		"a ▸` b":                "stands where",
	})
}

func TestFaultsInNumbersAreRefused(t *testing.T) {
	holdRefusals(t, map[string]string{
		"a^▸?":                                   "an exponent",
		"0^▸21":                                  "which of these digits",
		"a^▸20*":                                 "which of these digits",
		"a^▸20^3":                                "which of these digits",
		"{ a^n▸-m b^m | n > m }":                 "where this exponent ends",
		"{a} b^▸n":                               "needs a set round it",
		"{ a^n ▸n | n > 0 }":                     "stands for a number",
		"{ w | w in {a}*, |w| > ▸w }":            "its length is |w|",
		"{ a^n | n mod 2 ▸+ 1 = 1 }":             "where this mod ends",
		"{ a^n | n mod ▸0 = 1 }":                 "divided by 0",
		"{ a^n | n mod ▸k = 1 }":                 "a number should come",
		"{ a^n | n > ▸1000001 }":                 "too large",
		"{ a^n | n > ▸1000000 + 1 }":             "come to too much",
		"{ a^n | 1000 ▸* 1001n > 1 }":            "come to too much",
		"{ a^n | n▸/2 > 1 }":                     "only linear terms",
		"{ a^(n▸!) }":                            "only linear terms",
		"{ a^n b^m c^(n▸m) }":                    "only linear terms",
		"{ a^n b^m | n ▸≡ m }":                   "a congruence is written",
		"{ a^n b^m | n ▸< m (mod 2) }":           "a congruence is written",
		"{ a^n b^m | 0 < n▸, m < 5 }":            "both bounds",
		"{ a^n | n in ▸Z }":                      "variables range from 0",
		"{ a^n | n in ▸R }":                      "ℕ or a list of numbers",
		"{ ▸a^n b^m | n = a }":                   "a is a terminal here",
		"{ a^n | not (n = 2▸k) }":                "outside any \"not\"",
		"{ a^n | n ≠ 2▸k }":                      "stands in no exponent",
		"{ a^n | n > 1 ▸] }":                     `a comma, "and", "or" or }`,
		"{ a^n ▸] | n > 1 }":                     "a bar",
		"{ a^n ▸- b | n > 1 }":                   "joins whole languages",
		"{ a^n ▸∩ a* | n > 1 }":                  "joins whole languages",
		"{ a^n | n > 1 for every ▸k }":           "only of the prefixes or suffixes",
		"{ w in {a,b}* | |w|_▸* = 1 }":           "the letter to count",
		"{ w in {a,b}* | #a(▸b) = 1 }":           "nothing says that b stands for a word",
		"{ w a^(#▸c(w)) | w in {a,b}* }":         "in no word of this set",
		"{ w in {a,b}* | 1 < 2 + #▸c(w) }":       "in no word of this set",
		"{ w in {a,b}* | 1 < 2#▸c(w) }":          "in no word of this set",
		"{ w in {a,b}* | |w ▸c| > 1 }":           "in no word of this set",
		"{ w in {a,b}* | w has at least ▸many }": "a number should come",
	})
}

func TestFaultsInWordsAreRefused(t *testing.T) {
	holdRefusals(t, map[string]string{
		"{ w▸* | w in {a,b}* }":                               "only a fixed number of times",
		"{ w▸^n | w in {a,b}* }":                              "only a fixed number of times",
		"{ w▸^0 | w in {a,b}* }":                              "only a fixed number of times",
		"{ ▸w ∪ a | w in {a,b}* }":                            "one of several alternatives",
		"{ w a^n | w in ▸b^n }":                               "cannot depend on a variable",
		"{ w | w, ▸x in {a,b}*, |w| = |x| }":                  "x is no part of the word",
		"{ a^|▸w| | w in {a,b}* }":                            "w is no part of the word",
		"{ ▸w in {a,b}* | w contains ab*a }":                  "needs one word",
		"{ w in {a,b}* | w = ▸x x }":                          "if it stands for a word, add a condition such as x ∈ {a, b}*",
		"{ w in {a,b}* | w != ▸x x^R }":                       "only an equation such as w = x xᴿ",
		"{ w in {a,b}^+ | w = ▸x x^R }":                       "add a condition such as x ∈ {a, b}*",
		"{ w in {a,b}* | w contains ▸c }":                     "in no word of this set",
		"{ w in {a,b}* | w ▸c contains a }":                   "in no word of this set",
		"{ w in {a,b}* | w contains ▸a b }":                   "a letter or the article",
		"{ w | w contains ▸a 0 } over {a, 0}":                 "a letter or the article",
		"{ w in {a,b}* | w is ▸balanced }":                    `"a palindrome"`,
		"{ w in {a,b}* | w ▸followed by a }":                  "a condition on the word",
		"{ w | w starts and ends with ▸the same symbol }":     "needs an alphabet",
		"{ w | its middle symbol is ▸00 } over {0, 1}":        "one terminal",
		"{ x y | x, y in {0,1}*, the middle symbol is ▸0 }":   "which word's middle symbol",
		"{ w in {a,b}* | w has more a's ▸as b's }":            "than should come",
		"{ w in {a,b}* | w has an even ▸a's }":                "number of should come",
		"{ w in {a,b}* | #a(u) > 0 for every prefix u ▸∈ w }": "of should come",
	})
}

func TestOnlyASignThatCouldBeATerminalIsAdvisedQuotes(t *testing.T) {
	for text, want := range map[string]bool{"a ]": true, "a }": false, "{ a^n | n is x }": false} {
		if _, err := Read(text, nil); err == nil || strings.Contains(err.Error(), "in quotes") != want {
			t.Errorf("%s: %v", text, err)
		}
	}
}

// The range of x, y is read once for each of them, so each level doubles the work.
func TestRangesThatAreReadAgainAndAgainMeetALimit(t *testing.T) {
	defer func(most int) { limit.SetText.Max = most }(limit.SetText.Max)
	limit.SetText.Max = 800
	text := strings.Repeat("{ x y | x, y in ", 40) + "a" + strings.Repeat(" }", 40)
	if _, err := Read(text, nil); err == nil || !strings.Contains(err.Error(), "nesting limit") {
		t.Errorf("got %v", err)
	}
}
