package language_test

import (
	"strings"
	"testing"

	"grepl/engine/language"
	"grepl/engine/limit"
)

// sideFrom reads a grammar if the text has an arrow, and else a set.
func sideFrom(t *testing.T, text string) *language.Set {
	if strings.Contains(text, "->") {
		return language.Of(grammarOf(t, text))
	}
	return setFrom(t, text)
}

// A saying is two sides, and what their verdict and its explanation say.
type saying struct {
	first, second string
	phrases       []string
}

// unsaid lists the phrases that a text lacks, and those after "not: " that it has.
func unsaid(text string, phrases []string) (wrong []string) {
	for _, phrase := range phrases {
		if words, isBarred := strings.CutPrefix(phrase, "not: "); strings.Contains(text, words) == isBarred {
			wrong = append(wrong, phrase)
		}
	}
	return wrong
}

func holdSayings(t *testing.T, maxLength int, all []saying) {
	for _, s := range all {
		c, err := language.CompareSets(t.Context(), sideFrom(t, s.first), sideFrom(t, s.second), maxLength)
		if err != nil {
			t.Fatalf("%s against %s: %v", s.first, s.second, err)
		}
		explanation, err := c.Explain(t.Context())
		got := joined(c.Doc()) + " " + joined(explanation)
		if wrong := unsaid(got, s.phrases); err != nil || wrong != nil {
			t.Errorf("%s against %s should say %q: %v\n%s", s.first, s.second, wrong, err, got)
		}
	}
}

func TestWhatIsSaidOfADifference(t *testing.T) {
	const nested = "{ a^n b^n | n >= 0 }"
	holdSayings(t, language.Unbounded, []saying{
		{nested, "{ a^n b^n | n >= 1 }", []string{"Only the first language has ε. No shorter word", "not: mend", "not: cannot derive"}},
		{nested, "{ a^n b^m | n <= m }", []string{"Only the second language has b."}},
		{nested, "S -> a S b | a b", []string{"not complete: it does not derive ε,", "Its language is { aⁿ bⁿ | n ≥ 1 }.", "To see how, ask for"}},
		{nested, "S -> a S b | a | ε", []string{"not sound: it derives a,", "The one rule to mend is S -> a.", "not: cannot derive", "not: no terminal", "not: no rule"}},
		{"S -> a S B | ε", nested, []string{"There is no rule for B."}},
		{"S -> a S b | a a b b | ε", "{ a^n b^n | n != 1 }", []string{"not sound: it derives a b,"}},
		{"S -> a S b | b", nested, []string{"does not derive ε,", "not: =>"}},
		{"S -> a S b | b | ε", nested, []string{"S => b by 2: S -> b"}},
		{"S -> a S b | B | ε; B -> " + strings.Repeat("a ", 30) + "X; X -> a X | b X | ε", nested, []string{"it derives " + strings.Repeat("a ", 29) + "a, which"}},
		{nested, "S -> a S b | ε | " + strings.Repeat("b a ", 20) + "X; X -> a X | b X | ε", []string{"it derives " + strings.Repeat("b a ", 19) + "b a, which"}},
		{"(a|b)*", "(a|b)* - b a^30", []string{"Only the first language has b " + strings.Repeat("a ", 29) + "a. No shorter"}},
		{"S -> a S | ε", "(a|b)*", []string{"One more rule for S would mend it.", "The grammar cannot derive it:"}},
		{"S -> a S c | ε", nested, []string{"The language has no terminal 'c'."}},
		{"S -> a S | b S | c S | ε", nested, []string{"Its language is (a | b | c)*.", "not: mend"}},
		{"{ a^n b^n | n != 30 }", nested, []string{"Only the second language has " + strings.Repeat("a ", 30) + "b"}},
		{"{ a^n b^n c^n | n < 9 }", "{ a^n b^n c^n }", []string{"Only the second language has " + strings.Repeat("a ", 9) + "b"}},
		{"{ w w | w in {a,b}* }", "{ w w | w in {a,b}*, w != ab }", []string{"Only the first language has a b a b. No shorter"}},
		{"{ w w | w in {a,b}^+ }", "{ w w | w in {a,b}* }", []string{"Only the second language has ε."}},
		{"{ w w | w in {a,b}* }", "S -> a a S | b b S | ε", []string{"not sound: it derives a a b b,"}},
	})
}

func TestWhatIsSaidOfAProof(t *testing.T) {
	const ab, insertion = "{ w in {a,b}* | ", "every rule keeps the letters in balance"
	const level, anyOrder = ab + "#a(w) = #b(w) }", "S -> a S b | b S a | S S | ε"
	holdSayings(t, language.Unbounded, []saying{
		{"{ a^n b^m | n < m }", "{ a^n b^(n+k) | k > 0 }", []string{"arithmetic on the exponents decides it", "not: The two grammars"}},
		{"(a|b)*", "(a* b*)*", []string{"both are regular", "not: The two grammars"}},
		{"{ w w^R | w in {a,b}* }", ab + "w = w^R, |w| is even }", []string{"Equal, by proof"}},
		{level, ab + "#b(w) = #a(w) }", []string{"a standard construction gives a second grammar", "The first grammar. It is built from the language. S derives", "A second grammar. It is built", "The two grammars."}},
		{"{ a^n b^n }", "S -> a S b | ε", []string{"Claim: S derives exactly { aⁿ bⁿ }"}},
		{"S -> a S | b S | b", "(a|b)* b", []string{"both are regular", "not: To follow the grammar"}},
		{"S -> S a | S b | ε", "(a|b)*", []string{"both are regular", "The two grammars."}},
		{"{ w c w^R | w in {a,b}* }", "P -> a P a | b P b | c", []string{"a standard construction gives a second grammar"}},
		{"S -> X b X; X -> a X | b X | ε; U -> u", ab + "w contains b }",
			[]string{"note that: S derives { w ∈ {a, b}* | w contains b } X derives (a | b)*", "not: U derives", "not: S derives (", "not: X derives (a | b)* S"}},
		{"S -> a S a | b S b | M; M -> c M | c", "{ w c^n w^R | w in {a,b}*, n > 0 }", []string{"M derives c⁺"}},
		{"P -> a P a | b P b | c", "{ w c w^R | w in {a,b}* }", []string{"the one that this construction gives", "not: The two grammars", "not: follow the automaton"}},
		{level, anyOrder, []string{insertion, "Count a as 1 and b as -1,", "next to one that counts down", "not: counts 0"}},
		{"S -> S A S B S | S B S A S | ε; A -> a; B -> b", level, []string{"Each word of A has the total 1. Each word of B has the total -1."}},
		{anyOrder + " | c", "{ w in {a,b,c}* | #a(w) = #b(w) }", []string{insertion, "c as 0", "It may have a letter that counts 0"}},
		{"S -> S a S a S b S | S a S b S a S | S b S a S a S | ε", ab + "#a(w) = 2#b(w) }", []string{insertion, "Cut it into blocks of 3 letters."}},
	})
}

func TestWhatIsSaidOfASearch(t *testing.T) {
	const copies = "{ w w | w in {a,b}* }"
	const between = "{ w in {a,b}* | #b(w) <= #a(w) <= 2#b(w) }"
	holdSayings(t, 4, []saying{
		{copies, "{ x y | x, y in {a,b}*, x = y }", []string{"Unknown: no difference up to length 4", "No grammar was found for { w w | w ∈ {a, b}* }", "not: is sound"}},
		{"S -> S a S b S | S b S a S | S a S a S b S | S a S b S a S | S b S a S a S | ε", between,
			[]string{"The grammar is sound, by proof: by induction on the derivation, the counts", "Only whether it is complete is open.", "No grammar was found for { w ∈"}},
		{"Z -> c S; " + mirroredOrNot, "c ((a|b) (a|b))*", []string{"sound, by proof: no sentence of the grammar leads", "A grammar was built for the language, but no induction"}},
		{"S -> a S | b S | ε", "{ w in {a,b}* | w does not contain a^22 }", []string{"it derives " + strings.Repeat("a ", 21) + "a, which", "No shorter word"}},
	})
}

func TestTheWorkingOfAConstructionGivesEachReason(t *testing.T) {
	for text, phrases := range map[string][]string{
		"{ w in {a,b}* | #a(w) = #b(w) }":                          {"S derives { w ∈ {a, b}* | #a(w) = #b(w) }. Count a as 1 and b as -1, and add", "S has the words whose total is 0. It is sound", "S -> a S b S | b S a S | ε", "not: Merge"},
		"{ w in {a,b,c}* | #a(w) > #b(w) }":                        {"Count a as 1 and b as -1, and add", "S gathers the totals that are asked for."},
		"{ w in {a,b}* | #a(w) != #b(w) }":                         {"is for one case of the counts.", "It has a rule for each case of the counts."},
		"{ w in {a,b}* | #a(u) >= #b(u) for every prefix u of w }": {"Count a as 1 and b as -1,", "a letter that takes the total down follows one that took it up"},
		"{ w w^R | w in (ab)* ∪ (a|b)* b }":                        {"The nonterminals follow the automaton"},
		"{ w in {a,b}* | w = w^R }":                                {"which is another way to write that set", "Merge the nonterminals"},
		"{ w | w in (a|b)* a }":                                    {"Its rule has a symbol for each part.", "not: least automaton"},
		"{ w in {a,b}* | w ends with a }":                          {"a state of its least automaton"},
		"{ a^n b^n }":                                              {"Each recursive rule adds letters", "Claim: S derives exactly"},
		`L("T -> a T b | c")*`:                                     {"has the rules that were given.", "Its rules take one part at a time."},
		`L("T -> a T b | c")`:                                      {"The language was given as this grammar."},
	} {
		design, err := setFrom(t, text).Design(t.Context())
		if design == nil {
			t.Fatalf("%s: %v", text, err)
		}
		working, err := design.Explain(t.Context())
		if wrong := unsaid(joined(working), phrases); err != nil || wrong != nil {
			t.Errorf("%s should say %q: %v\n%s", text, wrong, err, joined(working))
		}
	}
}

func TestALimitThatStoppedAProofIsNamed(t *testing.T) {
	defer func(most int) { limit.SetWork.Max = most }(limit.SetWork.Max)
	limit.SetWork.Max /= 100
	const far = "{ w in {a,b}* | #a(w) = #b(w) + 900000 }"
	holdSayings(t, 2, []saying{{far, far, []string{"Unknown: no difference up to length 2", "The work towards a proof", "set work"}}})
}

func TestAGrammarIsHeldAgainstAFunctionFromEitherSide(t *testing.T) {
	short := language.SetWhere("short", []string{"a", "b"}, func(w language.Word) (bool, error) { return len(w) < 2, nil })
	for rules, want := range map[string][]string{
		"S -> a | ε":           {"does not derive b,", "not: mend"},
		"S -> a | b | b a | ε": {"it derives b a,", "not: mend"},
		"S -> a | b | ε":       {"Unknown: no difference up to length 3"},
	} {
		for _, sides := range [][2]*language.Set{{sideFrom(t, rules), short}, {short, sideFrom(t, rules)}} {
			c, err := language.CompareSets(t.Context(), sides[0], sides[1], 3)
			if err != nil {
				t.Fatal(err)
			}
			if wrong := unsaid(said(c), want); wrong != nil {
				t.Errorf("%s should say %q: %s", rules, wrong, said(c))
			}
		}
	}
}
