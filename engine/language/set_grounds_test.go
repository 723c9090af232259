package language_test

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/language"
)

func judged(t *testing.T, rules, text string) *language.Comparison {
	t.Helper()
	c, err := setFrom(t, text).Judge(t.Context(), grammarOf(t, rules))
	if err != nil {
		t.Fatalf("%s against %s: %v", rules, text, err)
	}
	return c
}

func TestEachVerdictOnASetRestsOnTheRightMethod(t *testing.T) {
	const (
		arithmetic = "the language is bounded"
		folding    = "a finite automaton that reads a word from both ends"
		middleA    = "{ {a,b}^n a {a,b}^n }"
	)
	for _, c := range [][3]string{
		{"S -> a S | T; T -> T b | ε", "{ w in {a,b}* | w does not contain ba }", arithmetic},
		{"S -> a S a | b S b | a", "{ x in {a,b}* | x = x^R } ∩ " + middleA, folding},
		{"S -> a S a | b S b | a M b | b M a; M -> X M X | a; X -> a | b", middleA + " - { w a w^R | w in {a,b}* }", folding},
		{"S -> a S a | b S b | c", `L("T -> b T b | a T a | c")`, "without their useless symbols"},
		{"S -> a S a | b S b | c", "{ w c w^R | w in {a,b}* }", "a standard construction gives a second grammar"},
	} {
		if found := judged(t, c[0], c[1]); found.Verdict != language.Equal || !strings.HasPrefix(found.Reason, c[2]) {
			t.Errorf("%s against %s: %s", c[0], c[1], said(found))
		}
	}
}

func TestALargeGrammarAsTheLanguageIsComparedByPairs(t *testing.T) {
	key := language.Of(grammarOf(t, projectText(t, "project.txt")))
	c, err := key.Judge(t.Context(), grammarOf(t, projectText(t, "project_ll1.txt")))
	if err != nil || !strings.HasPrefix(c.Reason, "their nonterminals pair off") {
		t.Errorf("%s, %v", said(c), err)
	}
}

// These faults lie beyond the length that is asked for, and beyond the first glance.
func TestADecisionFindsALongWitness(t *testing.T) {
	long, ab := strings.Repeat("a ", 24)+"a", "; X -> a X | b X | ε"
	holdSayings(t, 2, []saying{
		{"S -> a S b | ε | b " + long + " X" + ab, "{ a^n b^n }", []string{"it derives b " + long + ", which is not in the language. No shorter word"}},
		{"{ a^n b^n }", "S -> a S b | ε | b " + long + " X" + ab, []string{"it derives b " + long + ", which is not in the language. No shorter word"}},
		{"S -> a S a | b S b | ε | " + long, "{ w w^R | w in {a,b}* }", []string{"it derives " + long + ", which is not in the language. They agree up to length"}},
		{"S -> S S | Y Y | ε | " + long + "; Y -> a | b", "((a|b) (a|b))*", []string{"it derives " + long + ", which is not in the language. They agree up to length"}},
	})
}

func TestSoundnessAloneIsClaimedOnlyWhereItHolds(t *testing.T) {
	const between = " | #b(w) <= #a(w) <= 2#b(w) }"
	for _, c := range []struct {
		rules, words string
		isSound      bool
	}{
		{"S -> a b S | ε", "{ w in {a,b}*", true},
		{"S -> a b S | a b", "{ w in {a,b}^+", true},
		{"S -> a b S | ε", "{ w in {a,b}^+", false},
		{"S -> a a a b S | ε", "{ w in {a,b}*", false},
		{"S -> b a | ε", "{ w in (ab | aab)*", false},
		{"S -> b a", "{ w in (ab | aab)^+", false},
		{"S -> b a", "{ w in a (a|b)*", false},
	} {
		found := judged(t, c.rules, c.words+between)
		if found.Verdict != language.Different || (found.Sound() != nil) != c.isSound {
			t.Errorf("%s against %s: %s %s", c.rules, c.words+between, said(found), found.Sound())
		}
	}
}

func TestAStraySentenceRulesOutSoundnessAgainstARegularLanguage(t *testing.T) {
	stray := language.Of(grammarOf(t, "S -> S S | Y Y | ε | "+strings.Repeat("a ", 25)+"; Y -> a | b"))
	c, err := language.CompareSets(t.Context(), stray, setFrom(t, "((a|b) (a|b))*"), 2)
	if err != nil || c.Verdict != language.Different || c.Sound() != nil {
		t.Errorf("%s %s, %v", said(c), c.Sound(), err)
	}
}

func TestWithNoInductionTheExplanationStillGivesTheGround(t *testing.T) {
	// So many symbols that can vanish are beyond the induction.
	c := judged(t, "S -> N N N N N N N X; N -> a | ε; X -> a X | b X | ε", "(a|b)*")
	if got := textOf(t, c.Explain); !strings.HasPrefix(got, "Equal, by proof: both are regular") {
		t.Errorf("got %s", got)
	}
}

func TestWithNoLettersThereIsOnlyTheEmptyWord(t *testing.T) {
	s := language.SetWhere("any", nil, func(language.Word) (bool, error) { return true, nil })
	if words, err := s.Words(t.Context(), language.Unbounded, language.Unbounded); err != nil || len(words) != 1 {
		t.Errorf("got %q, %v", words, err)
	}
}

func TestALongDerivationIsShownOnlyInTheExplanation(t *testing.T) {
	for missing, isShown := range map[string]bool{"11": true, "12": false} {
		c := judged(t, "S -> a S | ε", "{ a^n | n != "+missing+" }")
		if strings.Contains(said(c), "=>") != isShown || !strings.Contains(textOf(t, c.Explain), "=>") {
			t.Errorf("without %s: %s", missing, said(c))
		}
	}
}

func TestADescriptionThatIsTooLongIsLeftOut(t *testing.T) {
	// A quoted word of n letters is described in n + 2 characters.
	rules := func(letters int) string { return "S -> '" + strings.Repeat("x", letters) + "'" }
	for letters, isGiven := range map[int]bool{298: true, 299: false} {
		if s, err := language.Describe(t.Context(), grammarOf(t, rules(letters))); err != nil || (s != nil) != isGiven {
			t.Errorf("%d letters give %v, %v", letters, s, err)
		}
	}
	for letters, isGiven := range map[int]bool{118: true, 119: false} {
		if got := said(against(t, rules(letters), "a")); strings.Contains(got, "Its language is") != isGiven {
			t.Errorf("%d letters give %s", letters, got)
		}
	}
}

func TestWordsComeInTheOrderOfTheAlphabetWhateverTheNames(t *testing.T) {
	s, err := language.Over(grammarOf(t, "_ -> a | b"), []string{"b", "a"})
	if err != nil {
		t.Fatal(err)
	}
	if words, err := s.Words(t.Context(), 3, language.Unbounded); err != nil || !slices.Equal(spellings(words), []string{"b", "a"}) {
		t.Errorf("got %q, %v", words, err)
	}
}
