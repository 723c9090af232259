package language_test

import (
	"strings"
	"testing"
)

func TestSetsOfPowersHaveTheirWords(t *testing.T) {
	const all = hasGrammar | hasPowers
	holdDefinitions(t, []definition{
		{"{ a^n, b^n | n > 1 }", all, matches("aa+|bb+")},
		{"{ (a^n b)^2 | n < 3 }", all, matches("bb|abab|aabaab")},
		{"{ (a^n b)^m | n = 1, m > 1 }", noGrammar, matches("ab(ab)+")},
		{"{ (a^n)^m | n > 1, m > 1 }", noGrammar, matches("a{4}|a{6}|a{8}|a{9}")},
		{"{ (a^n)^m b | n = 0, m > 3 }", noGrammar, matches("b")},
		{"{ (a^n b)* | n = 2 }", noGrammar, matches("(aab)*")},
		{"{ (a^n b)^+ | n > 0 }", noGrammar, matches("(ab)+|(aab)+|a{3,}b")},
		{"{ (a^n)^+ b | n < 2 }", noGrammar, matches("a*b")},
		{"{ (a?)^n b | n = 3 }", hasGrammar, matches("a{0,3}b")},
		{"{ (a*)^n b^n | n > 1 }", hasGrammar, matches("a*bb+")},
		{"{ (a^n b)^R | n > 1 }", all, matches("baa+")},
		{"{ a^(n-2) b^(3-n) }", all, matches("a|b")},
		{"{ a^n b^m c^|n - m| | n >= m }", all, powers(func(a, b, c int) bool { return a == b+c })},
		{"{ a^n b^n } ∩ { a^n b^m | m > 1 }", all, both(isNested, matches("aa.*"))},
		{"(a|b)* b ∩ { a^n b^n }", all, both(isNested, matches(".+"))},
		{"a* b* ∩ { w in {a,b}* | #a(w) = #b(w) }", all, isNested},
		{"{ a^n b^n } - (aa)* b*", all, both(isNested, matches("a(aa)*b*"))},
		{"{ a^n b^(2n) }^R", all, mirrored(powers(func(a, b, _ int) bool { return b == 2*a }))},
		{"(a|b)^2 a^0", all, matches("..")},
		{"(a|b)^3", all, matches("...")},
		{"a* b* ∩ { w w^R | w in {a,b}* }", hasGrammar, matches("(aa)*|(bb)*")},
		{"{a,b}* - { a^n b^2 a^n }", hasGrammar, not(both(matches("a*bba*"), isPalindrome))},
		{"(a|b)^5", isRegular, matches(".{5}")},
		{"(a?)^5 b", isRegular, matches("a{0,5}b")},
		{"a ∪ b^(1-2)", all | isRegular, matches("a")},
		{"(ab)^+ ε*", all | isRegular, matches("(ab)+")},
	})
}

func TestWordsThatRangeOverPowersHaveTheirWords(t *testing.T) {
	const all = hasGrammar | hasPowers
	holdDefinitions(t, []definition{
		{"{ w w | w in a* b }", all, matches("bb|abab|aabaab")},
		{"{ w^2 | w in {a, ab} }", all, matches("aa|abab")},
		{"{ w w^R | w in a b* }", all, matches("a(bb)*a")},
		{"{ x y | x in a*, y in b*, |x| = 2|y| }", all, powers(func(a, b, _ int) bool { return a == 2*b })},
		{"{ x y | x in a* b, y in c*, #a(x) = |y| }", all, matches("b|abc|aabcc")},
		{"{ a^n | n = 3k + 1 }", all, matches("a(aaa)*")},
		{"{ x c y | x, y in a*, x = y }", all, matches("c|aca|aacaa")},
		{"{ x c y | x in a* b, y in b a*, x != y^R }", all, both(matches("a*bcba*"), not(isPalindrome))},
		{"{ w in a* b* | w contains ab }", all, matches("a+b+")},
		{"{ w in a* b* | w does not end with bb }", all, matches("a*b?")},
		{"{ w in a* b* | #ab(w) = 1 }", isRegular, matches("a+b+")},
		{"{ w in a* b a* | w = w^R }", all, both(matches("a*ba*"), isPalindrome)},
		{"{ w in a* b* | w not in { a^n b^n } }", all, both(matches("a*b*"), not(isLevel))},
		{"{ x c y | x in a*, y in a* b, y contains x }", noGrammar, matches("ca*b|aca+b")},
		{"{ w c^|w| | w in (ab)* }", all, matches("|abcc")},
	})
}

func TestRegularConditionsHaveTheirWords(t *testing.T) {
	holdDefinitions(t, []definition{
		{"{ w | w in (ab)* a }", isRegular, matches("(ab)*a")},
		{"{ w in {a,b}* | w^R starts with ab }", isRegular, matches(".*ba")},
		{"{ w in {a,b}* | w contains a^3 or w = b }", isRegular, matches(".*aaa.*|b")},
		{"{ w in {a,b}* | #aba(w) = 2 }", isRegular, matches(".?ababa.?|abaaba")},
		{"{ w in {a,b}* | #a(w) mod 3 = #b(w) mod 3 }", isRegular, counts(func(a, b, _ int) bool { return a%3 == b%3 })},
		{"{ w in {a,b}* | |w| = 3k + 1, w ends with b for some k }", isRegular, matches("(...)*b")},
		{"{ w in {a,b}* | |w| = 2k or w contains bb for some k }", hasGrammar, matches("(..)*|.*bb.*")},
		{"{ w in {a,b}* | #b(u) < 2 for every prefix u of w }", isRegular, matches("a*b?a*")},
		{"{ w in {a,b}* | u != ab for every prefix u of w }", isRegular, not(matches("ab.*"))},
		{"{ w in {a,b}* | u != ab for every suffix u of w }", isRegular, not(matches(".*ab"))},
		{"{ w in {a,b}* | not every prefix of w has at most one a }", isRegular, matches(".*a.*a.*")},
		{"{ w in {a,b}* | w a contains aa }", noGrammar, matches(".*aa.*|.*a")},
		{"{ x y | x, y in {a,b}*, x y contains bab }", noGrammar, matches(".*bab.*")},
		{"(a* b)^R ∩ (a|b)^2 (a|b)*", isRegular, matches("ba+")},
		{`L("S -> a S | b") ∪ c`, isRegular, matches("a*b|c")},
		{`L("S -> a S b | ε") ∩ a a (a|b)*`, hasGrammar, both(isNested, matches("aa.*"))},
	})
}

func TestCountsHaveTheirWords(t *testing.T) {
	const ab, abc = "{ w in {a,b}* | ", "{ w in {a,b,c}* | "
	const ahead = "#a(u) >= #b(u) for every prefix u of w"
	holdDefinitions(t, []definition{
		{abc + "#a(w) = #b(w) }", hasGrammar, isLevel},
		{abc + "#a(w) + #b(w) = #c(w) + 1 }", hasGrammar, counts(func(a, b, c int) bool { return a+b == c+1 })},
		{ab + "#a(w) = #b(w) + 2 }", hasGrammar, counts(func(a, b, _ int) bool { return a == b+2 })},
		{ab + "#a(w) + 3 = 2#b(w) }", hasGrammar, counts(func(a, b, _ int) bool { return a+3 == 2*b })},
		{ab + "#a(w) > #b(w) + 1 }", hasGrammar, counts(func(a, b, _ int) bool { return a > b+1 })},
		{ab + "2#a(w) + 1 >= #b(w) }", hasGrammar, counts(func(a, b, _ int) bool { return 2*a+1 >= b })},
		{ab + "#b(w) - 1 <= #a(w) <= #b(w) + 2 }", hasGrammar, counts(func(a, b, _ int) bool { return b-1 <= a && a <= b+2 })},
		{ab + "|#a(w) - #b(w)| = 1 }", hasGrammar, counts(func(a, b, _ int) bool { return a == b+1 || b == a+1 })},
		{ab + "#a(w) = #b(w) + k, k < 2, #a(w) is odd }", hasGrammar, counts(func(a, b, _ int) bool { return (a == b || a == b+1) && a%2 == 1 })},
		{ab + "#a(w) = #b(w), w starts with a }", hasGrammar, both(isLevel, matches("a.*"))},
		{abc + "#a(w) = #b(w), #c(w) = 2k }", hasGrammar, counts(func(a, b, c int) bool { return a == b && c%2 == 0 })},
		{ab + "not (#a(w) = #b(w) or w = w^R) }", noGrammar, both(not(isLevel), not(isPalindrome))},
		{ab + "not (#a(w) != #b(w) and w != w^R) }", hasGrammar, not(both(not(isLevel), not(isPalindrome)))},
		{ab + "#a(w) = #b(w), w starts with a or w ends with a }", hasGrammar, both(isLevel, matches("a.*|.*a"))},
		{ab + "#b(w) <= #a(w) <= 2#b(w) }", noGrammar, counts(func(a, b, _ int) bool { return b <= a && a <= 2*b })},
		{abc + "#a(w) = #b(w) = #c(w) }", noGrammar, counts(func(a, b, c int) bool { return a == b && b == c })},
		{ab + "#aa(w) = #b(w), |w| < 4 }", noGrammar, matches("|a|aab|baa")},
		{ab + ahead + " }", hasGrammar, neverBehind},
		{abc + ahead + ", #a(w) = #b(w) }", hasGrammar, both(neverBehind, isLevel)},
		{ab + ahead + ", #a(w) <= #b(w) }", hasGrammar, both(neverBehind, isLevel)},
		{ab + ahead + ", #a(w) >= #b(w) }", hasGrammar, neverBehind},
		{ab + ahead + ", #a(w) > #b(w) }", noGrammar, both(neverBehind, not(isLevel))},
		{ab + ahead + ", #a(w) <= #b(w) + 1 }", noGrammar, both(neverBehind, counts(func(a, b, _ int) bool { return a <= b+1 }))},
		{abc + ahead + ", #a(w) = #b(w) = #c(w) }", noGrammar, both(neverBehind, counts(func(a, b, c int) bool { return a == b && b == c }))},
		{ab + "#a(u) <= #b(w) for every prefix u of w }", noGrammar, counts(func(a, b, _ int) bool { return a <= b })},
		{"{ u c w | u, w in {a,b}*, #a(u) < 2 for every prefix u of w, |u| = 1 }", noGrammar, matches("[ab]cb*a?b*")},
		{ab + ahead + ", w = w^R }", noGrammar, both(neverBehind, isPalindrome)},
		{ab + "#a(u) >= #b(u) for every suffix u of w }", hasGrammar, mirrored(neverBehind)},
		{ab + "2#a(u) >= #b(u) for every prefix u of w }", hasGrammar, everyPrefix(func(a, b, _ int) bool { return 2*a >= b })},
		{ab + "#a(u) >= 2#b(u) for every suffix u of w }", noGrammar, mirrored(everyPrefix(func(a, b, _ int) bool { return a >= 2*b }))},
		{ab + "#a(u) + 1 >= #b(u) for every prefix u of w }", noGrammar, everyPrefix(func(a, b, _ int) bool { return a+1 >= b })},
		{abc + "#a(u) = #b(u) for every prefix u of w }", noGrammar, matches("c*")},
		{ab + "0 <= #a(u) - #b(u) <= 1 for every prefix u of w }", noGrammar, matches("(ab)*a?")},
	})
}

func TestMembershipAndComplementsHaveTheirWords(t *testing.T) {
	const level, palindromes = "{ w in {a,b}* | #a(w) = #b(w) }", "{ w in {a,b}* | w = w^R }"
	holdDefinitions(t, []definition{
		{"{ w in {a,b}* | w in { x x^R | x in {a,b,c}* } }", hasGrammar, both(isPalindrome, matches("([ab][ab])*"))},
		{"{ w in {a,b}* | w not in { a^n b^n } }", hasGrammar, not(isNested)},
		{"{ w in {a,b}* | w^R in { a^n b^n }* }", noGrammar, mirrored(matches("(ab|aabb|aaabbb)*"))},
		{"{ w in {a,b}* | w^R not in { a^n b^n } }", noGrammar, mirrored(not(isNested))},
		{"{ w in {a,b}* | w not in { a^n b^n }, #a(w) = #b(w) }", noGrammar, both(isLevel, not(isNested))},
		{"{ w | its middle symbol is b } over {a, b}", hasGrammar, matches("b|.b.|..b..")},
		{"{a,b}* - " + level, hasGrammar, not(isLevel)},
		{"a (a|b)* - " + palindromes, hasGrammar, both(matches("a.*"), not(isPalindrome))},
		{"{ w in {a,b}* | #a(w) >= #b(w) } - " + level, hasGrammar, counts(func(a, b, _ int) bool { return a > b })},
		{"{ x in {a,b}* | #a(x) >= #b(x) } ∩ " + palindromes, noGrammar, both(isPalindrome, counts(func(a, b, _ int) bool { return a >= b }))},
		{"{ a^n (a|b)^m | n = 1 } ∩ " + level, hasGrammar, both(matches("a.*"), isLevel)},
		{"{a,b,c}* - { w w^R | w in {a,b}* }", hasGrammar, not(both(isPalindrome, matches("([ab][ab])*")))},
		{"{a,b}* - { w w | w in {a,b}* }", hasGrammar, not(someCut(func(x, y string) bool { return x == y }))},
		{"{a,b}* - { w w | w in {a,b}^+ }", noGrammar, not(someCut(func(x, y string) bool { return x == y && x != "" }))},
		{"{a,b}* - { w a | w in {a,b}*, w = w^R }", noGrammar, not(someCut(func(x, y string) bool { return isPalindrome(x) && y == "a" }))},
		{"{ w a | w in {a,b}*, #a(w) = #b(w) } - " + palindromes, noGrammar, both(not(isPalindrome), both(matches(".*a"), counts(func(a, b, _ int) bool { return a == b+1 })))},
		{"{ w in {a,b,c}* | w in { a^n b^n }*, w = w^R }", noGrammar, matches("")},
		{"{ w c w^R | w in {a,b}* } - a* c a*", hasGrammar, both(matches(".*b.*"), roundC(func(x, y string) bool { return x == backwards(y) }))},
		{"{a,b,c}* - { w w | w in {a}* }", hasGrammar, not(matches("(aa)*"))},
		{"({ w c w^R | w in {a,b}* } a)^R", hasGrammar, func(w string) bool {
			return strings.HasPrefix(w, "a") && strings.Count(w, "c") == 1 && isPalindrome(w[1:])
		}},
		{"{ a^n b^n }^+ c", hasGrammar, matches("(ab|aabb)*c")},
		{"({ w w | w in {a,b}* } c)*", noGrammar, matches("((|aa|bb|aaaa|abab|baba|bbbb)c)*")},
	})
}

func TestRelationsBetweenWordsHaveTheirWords(t *testing.T) {
	const sides = "{ x c y | x, y in {a,b}*, "
	holdDefinitions(t, []definition{
		{sides + "x != y }", hasGrammar, roundC(func(x, y string) bool { return x != y })},
		{sides + "x^R != y }", hasGrammar, roundC(func(x, y string) bool { return backwards(x) != y })},
		{sides + "y = x^R }", hasGrammar, roundC(func(x, y string) bool { return backwards(x) == y })},
		{sides + "a x^R = y }", hasGrammar, roundC(func(x, y string) bool { return "a"+backwards(x) == y })},
		{sides + "x^R = y a }", hasGrammar, roundC(func(x, y string) bool { return backwards(x) == y+"a" })},
		{sides + "x^R = y or x = a }", hasGrammar, roundC(func(x, y string) bool { return backwards(x) == y || x == "a" })},
		{sides + "#a(x b) = #a(y a a) }", hasGrammar, roundC(func(x, y string) bool { return strings.Count(x, "a") == strings.Count(y, "a")+2 })},
		{"{ x c y | x in {a,b}*, y in {a,c}*, y = x^R }", hasGrammar, matches("c|aca|aacaa")},
		{"{ x c y | x in {a,b}*, y in {b,c}*, y starts with x^R }", hasGrammar, matches("c[bc]*|bcb[bc]*|bbcbb")},
		{"{ x^2 c y | x, y in {a,b}*, |x| = 1, y = y^R }", noGrammar, roundC(func(x, y string) bool { return (x == "aa" || x == "bb") && isPalindrome(y) })},
		{"{ x c y^R | x, y in {a,b}*, |x| = |y| }", hasGrammar, roundC(func(x, y string) bool { return len(x) == len(y) })},
		{"{ x y | x, y in {a,b}*, #a(x) = #b(y), x starts with b }", noGrammar, someCut(func(x, y string) bool {
			return strings.HasPrefix(x, "b") && strings.Count(x, "a") == strings.Count(y, "b")
		})},
		{"{ x a y | x, y in {a,b}*, |x| = 2|y|, #b(x) is odd }", noGrammar, someCut(func(x, y string) bool {
			return strings.HasPrefix(y, "a") && len(x) == 2*len(y)-2 && strings.Count(x, "b")%2 == 1
		})},
		{sides + "|x| = |y|, #a(x) is odd, #b(y) is even }", hasGrammar, roundC(func(x, y string) bool {
			return len(x) == len(y) && strings.Count(x, "a")%2 == 1 && strings.Count(y, "b")%2 == 0
		})},
		{"{ x c y x^R | x in {a,b}*, y in {a,b}*, y != y^R, x ends with b }", hasGrammar, matches("bc(ab|ba)b")},
		{sides + "y contains x^R }", hasGrammar, roundC(func(x, y string) bool { return strings.Contains(y, backwards(x)) })},
		{sides + "y starts with x^R }", hasGrammar, roundC(func(x, y string) bool { return strings.HasPrefix(y, backwards(x)) })},
		{sides + "y^R ends with x }", hasGrammar, roundC(func(x, y string) bool { return strings.HasSuffix(backwards(y), x) })},
		{sides + "y does not contain x }", noGrammar, roundC(func(x, y string) bool { return !strings.Contains(y, x) })},
		{sides + "#a(x) = #b(y) }", hasGrammar, roundC(func(x, y string) bool { return strings.Count(x, "a") == strings.Count(y, "b") })},
		{sides + "#a(x a b) = |y b| }", hasGrammar, roundC(func(x, y string) bool { return strings.Count(x, "a") == len(y) })},
		{sides + "#ab(x) = |y| }", noGrammar, roundC(func(x, y string) bool { return strings.Count(x, "ab") == len(y) })},
		{sides + "#a(x) = |y|, |x| < 2 }", noGrammar, matches("c|bc|ac[ab]")},
		{sides + "|x| = |y|, x contains a }", hasGrammar, roundC(func(x, y string) bool { return len(x) == len(y) && strings.Contains(x, "a") })},
		{sides + "|x| = |y|, y in b* }", hasGrammar, matches("c|[ab]cb|[ab][ab]cbb")},
		{sides + "not (|x| <= |y| and x != ε) }", hasGrammar, roundC(func(x, y string) bool { return len(x) > len(y) || x == "" })},
		{"{ x y | x in {a,b}*, y in {a,b}* a {a,b}*, |x| >= |y| }", hasGrammar, someCut(func(x, y string) bool { return len(x) >= len(y) && strings.Contains(y, "a") })},
		{"{ x y | x in {a,b}*, y in (ab)*, |x| = |y| }", noGrammar, matches("|..ab")},
		{"{ x y | x in {a,b}*, y in a^+ b, |x| = |y| }", hasGrammar, matches("..ab|...aab")},
		{"{ x^R c y | x in (ab)*, y in {a,b}*, |x| = |y| }", hasGrammar, matches("c|bac[ab][ab]")},
		{"{ w^R w | w in {a,b}*, w starts with ab }", hasGrammar, both(isPalindrome, matches("baab|.baab."))},
		{"{ w c^n w^R | w in {a,b}^+, n > 1 }", hasGrammar, both(isPalindrome, matches("[ab]+cc+[ab]+"))},
		{"{ w c^|w| w^R | w in {a,b}* }", noGrammar, matches("|aca|bcb")},
		{"{ w c^|w| | w in {a,b}* }", hasGrammar, matches("|[ab]c|[ab][ab]cc")},
		{"{ w w^R w | w in {a,b}* }", noGrammar, matches("|aaa|bbb|a{6}|b{6}|abbaab|baabba")},
		{"{ (w c)^2 | w in {a,b}* }", noGrammar, matches("cc|acac|bcbc")},
	})
}
