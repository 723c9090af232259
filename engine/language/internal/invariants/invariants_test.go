package invariants

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/language/internal/bounded"
	"grepl/engine/language/internal/formula"
	"grepl/engine/language/internal/meaning"
	"grepl/engine/language/internal/presburger"
	"grepl/engine/limit"
	"grepl/engine/notation"
)

// longest is the length up to which the steps are held against the words of the grammar.
const longest = 7

func proofOf(t *testing.T, rules, language string) *Proof {
	t.Helper()
	g, err := notation.Read(rules, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	reading, err := formula.Read(language, nil)
	if err != nil {
		t.Fatal(err)
	}
	in := meaning.New(t.Context(), limit.SetWork.Meter(t.Context()), []string{"a", "b", "c", "d"})
	set, _ := in.Bounded(reading.Expr)
	return Prove(in, g, reading.Expr, set)
}

func TestAGrammarOfAnotherLanguageGetsNoProof(t *testing.T) {
	for _, c := range [][2]string{
		{"S -> a S b | a b", "{ a^n b^n }"},
		{"S -> a S b | a | ε", "{ a^n b^n }"},
		{"S -> a S | a", "a*"},
		{"S -> a S b | A; A -> ε", "{ a^n b^n | n < 5 }"},
		{"S -> a S | ε", "a^+"},
		{"S -> a S | b S | ε", "a* b*"},
	} {
		if proofOf(t, c[0], c[1]) != nil {
			t.Errorf("%s is proved to have %s", c[0], c[1])
		}
	}
}

// The checker has seen the claims, but not the steps that are printed for them. So each step is tried on small numbers.
func TestEachPrintedStepIsTrue(t *testing.T) {
	for _, c := range [][2]string{
		{"S -> a S b | a S b b | ε", "{ a^n b^m | n <= m <= 2n }"},
		{"S -> a S b | A | B; A -> a A | a; B -> b B | b", "{ a^n b^m | n != m }"},
		{"S -> A B; A -> a A b | ε; B -> b B c | ε", "{ a^i b^j c^k | j = i + k }"},
		{"S -> a S b | a | b | ε", "{ a^n b^m | |n - m| <= 1 }"},
		{"S -> a S a | b | ε", "{ a^n b^m a^n | m <= 1 }"},
		{"S -> A S b | ε; A -> a | ε", "{ a^n b^m | n <= m }"},
		{"S -> S S | a | ε", "a*"},
		{"S -> S S S | a", "{ a^n | n is odd }"},
		{"S -> A | a; A -> S | a A", "a^+"},
		{"S -> A | a S; A -> S | ε", "a*"},
		{"S -> a b S a b | c", "{ (ab)^n c (ab)^n }"},
		{"S -> S a b | c a b", "{ c (ab)^n | n > 0 }"},
		{"S -> a a S | a a a", "{ a^(2n+1) | n >= 1 }"},
		{"S -> a S b | a T; T -> a T | c", "{ a^n c b^m | n > m }"},
		{"S -> A B; A -> a A b | ε; B -> b B | ε", "{ a^n b^m | n <= m }"},
		{"S -> A B A; A -> a A | ε; B -> a B b | b", "{ a^n b^m a^k | n + 1 >= m, m > 0 }"},
		{"S -> a b S | a a c", "{ (ab)^n aa c }"},
		{"S -> S a b | c b b", "{ c bb (ab)^n }"},
		{"S -> a S | ε", "{ a^n } ∪ { b^n | n < 0 }"},
		{"S -> a S | a | b", "{ a^(n+1) } ∪ { a^n b }"},
		{"S -> a S | ε", "{ a^(n+1) } ∪ {ε}"},
		{"S -> a S b | A; A -> a A | a", "{ a^(n+m+1) b^n }"},
		{"S -> a S | b T | ε; T -> b T | ε", "{ a^n } ∪ { a^n b^m | m > 0 }"},
	} {
		p := proofOf(t, c[0], c[1])
		if p == nil {
			t.Fatalf("%s is not proved to have %s", c[0], c[1])
		}
		if fault := faultInSoundness(p) + faultInCompleteness(p); fault != "" {
			t.Errorf("%s against %s: %s", c[0], c[1], fault)
		}
	}
}

// points lists the small values of some variables that satisfy a formula.
func points(variables int, f presburger.Formula) [][]int {
	all := [][]int{{}}
	for range variables {
		var longer [][]int
		for _, point := range all {
			for n := range longest + 1 {
				longer = append(longer, append(slices.Clip(point), n))
			}
		}
		all = longer
	}
	return slices.DeleteFunc(all, func(point []int) bool { return !satisfies(point, f...) })
}

func satisfies(point []int, cases ...presburger.Conjunction) bool {
	return slices.ContainsFunc(cases, func(c presburger.Conjunction) bool {
		return !slices.ContainsFunc(c, func(k presburger.Constraint) bool { return !k.Holds(point) })
	})
}

// spell gives a word with a ? for each exponent that is negative.
func spell(powers []bounded.Power, point []int) (word string) {
	for _, power := range powers {
		if times := power.Times.At(point); times < 0 {
			word += "?"
		} else {
			word += strings.Repeat(strings.Join(power.Word, ""), times)
		}
	}
	return word
}

func faultInSoundness(p *Proof) string {
	for _, y := range p.sound {
		if y.within == nil {
			continue
		}
		for _, point := range points(len(y.names), y.region) {
			var values []int
			for _, value := range y.values {
				values = append(values, value.At(point))
			}
			if word := spell(y.powers, point); word != spell(y.within.powers, values) || slices.Min(append(values, 0)) < 0 || !satisfies(values, y.within.region...) {
				return "the values for " + word + " are wrong in " + p.Grammar.ShowRule(y.rule).String()
			}
		}
	}
	return ""
}

func faultInCompleteness(p *Proof) string {
	g := p.Grammar
	words, taken := map[grammar.Symbol][]string{}, map[grammar.Symbol][]string{}
	for _, a := range g.Nonterminals() {
		words[a] = naive.Sentences(g.WithStart(a), longest)
	}
	for _, c := range p.complete {
		for _, point := range points(len(c.part.names), presburger.Formula{c.given}) {
			word := spell(c.part.powers, point)
			for _, one := range c.cases {
				if len(word) > longest || !satisfies(point, one.where) {
					continue
				}
				taken[c.head] = append(taken[c.head], word)
				if !isCutRightly(g, words, one, point, word) {
					return word + " is cut wrongly for " + g.Name(c.head)
				}
			}
		}
	}
	for a, want := range words {
		if !slices.Equal(slices.Compact(slices.Sorted(slices.Values(taken[a]))), want) {
			return "the cases of " + g.Name(a) + " are not its words"
		}
	}
	return ""
}

// isCutRightly reports whether each symbol of a case's rule derives its part, and the parts make the word.
func isCutRightly(g *grammar.Grammar, words map[grammar.Symbol][]string, one instance, point []int, word string) bool {
	if one.rule == bounded.Vanishes {
		return word == ""
	}
	body, whole := runs(g.Rule(one.rule).Body), ""
	if len(one.cuts) != len(body) {
		return false
	}
	for at, run := range body {
		part := spell(merged(one.cuts[at]), point)
		if part != strings.Join(g.Names(run), "") && !slices.Contains(words[run[0]], part) {
			return false
		}
		whole += part
	}
	return whole == word
}

func TestABlockTakesInOnlyItsOwnLetters(t *testing.T) {
	n := presburger.Variable(0)
	block := []bounded.Power{{Word: []string{"a", "b"}, Times: n}}
	letters := func(word string) []bounded.Power { return bounded.Word(strings.Split(word, "")...).Powers }
	for want, powers := range map[string][]bounded.Power{
		"(ab)ⁿ⁺²":     slices.Concat(letters("ab"), block, letters("ab")),
		"ba (ab)ⁿ ac": slices.Concat(letters("ba"), block, letters("ac")),
		"(ab)ⁿ aⁿ b":  slices.Concat(block, []bounded.Power{{Word: []string{"a"}, Times: n}}, letters("b")),
		"(ab)ⁿ⁺¹":     slices.Concat(block, []bounded.Power{{Word: []string{"c"}}}, letters("ab")),
	} {
		if got := written(merged(powers), []string{"n"}).String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
