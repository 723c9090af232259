package insertion

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/limit"
	"grepl/engine/notation"
)

// Each grammar has some arrangements of a least word, with nonterminals in some of the gaps. So many are nearly right.
func TestWhatIsProvedHasJustTheBalancedWords(t *testing.T) {
	const longest = 6
	proved := 0
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 0))
		weights, bodies := map[string]int{"a": 1, "b": -1, "c": 0}, []string{"ab", "ba", "c"}
		if seed%2 == 0 {
			weights, bodies = map[string]int{"a": 1, "b": -2}, []string{"aab", "aba", "baa"}
		}
		text := "S -> " + []string{"ε", "ε | S S", "ε | S S", "ε | S T", "S S", "ε | S a S"}[r.IntN(6)]
		for _, body := range bodies[r.IntN(12)/11:] {
			gap := func() string { return []string{" S ", " S ", " S ", " S ", " S ", " T ", " "}[r.IntN(7)] }
			text += " |" + gap()
			for _, letter := range body {
				text += string(letter) + gap()
			}
		}
		g, err := notation.Read(text+"\nT -> "+[]string{"S", "ε", "T S | ε", "S T | ε", "a b | ε"}[r.IntN(5)], notation.Options{})
		if err != nil {
			t.Fatal(err)
		}
		derives := func(word []string) bool { return naive.Accepts(g, len(word))(strings.Join(word, "")) }
		if Prove(g, weights, derives) == nil {
			continue
		}
		proved++
		want := slices.DeleteFunc(naive.Strings(longest), func(word string) bool {
			total := 0
			for _, letter := range strings.Split(word, "") {
				weight, ok := weights[letter]
				if !ok {
					return true
				}
				total += weight
			}
			return total != 0
		})
		if slices.Sort(want); !slices.Equal(naive.Sentences(g, longest), want) {
			t.Fatalf("this is proved, and is not right: %s", naive.Text(g))
		}
	}
	if proved < 20 {
		t.Errorf("only %d were proved", proved)
	}
}

// Each of these breaks one condition alone, so a checker that lost that condition would pass it.
func TestWrongGrammarsAreNotProved(t *testing.T) {
	even := map[string]int{"a": 1, "b": -1}
	for fault, c := range map[string]struct {
		rules   string
		weights map[string]int
	}{
		"ε is missing":         {"S -> S S | a T b | b T a; T -> T S | S T | ε", even},
		"no two can be joined": {"S -> ε | a T b | b T a; T -> T S | S T | ε", even},
		"c is missing":         {"S -> ε | S S | a S b | b S a", map[string]int{"a": 1, "b": -1, "c": 0}},
		"a letter is foreign":  {"S -> ε | S S | a S b | b S a | c", even},
		"b c is no window":     {"S -> ε | S S | a S b S b | b S a S b | b S b S a", map[string]int{"a": 2, "b": -1, "c": 1}},
		"a b is no window": {"S -> ε | S S | a S a S b S b | a S b S a S b | a S b S b S a | b S a S a S b | b S a S b S a | b S b S a S a",
			map[string]int{"a": 2, "b": -2}},
	} {
		if isProved(t, c.rules, c.weights) {
			t.Errorf("%s, and the grammar is proved", fault)
		}
	}
}

func read(t *testing.T, rules string) *grammar.Grammar {
	g, err := notation.Read(rules, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func prove(t *testing.T, rules string, weights map[string]int) *Proof {
	g := read(t, rules)
	return Prove(g, weights, func(word []string) bool { return naive.Accepts(g, len(word))(strings.Join(word, "")) })
}

func isProved(t *testing.T, rules string, weights map[string]int) bool {
	return prove(t, rules, weights) != nil
}

func TestSentencesNeedJoinAtOnlyOneEnd(t *testing.T) {
	for _, rules := range []string{"S -> ε | S T a T b | S T b T a", "S -> ε | a T b T S | b T a T S"} {
		if !isProved(t, rules+"; T -> T S | S T | ε", map[string]int{"a": 1, "b": -1}) {
			t.Errorf("%s is not proved", rules)
		}
	}
}

func TestTheHeavyLetterMayWeighUpAndTheJoiningRuleComeFirst(t *testing.T) {
	const rules = "S -> S S | ε | a S b S b | b S a S b | b S b S a"
	if !isProved(t, rules, map[string]int{"a": 2, "b": -1}) {
		t.Errorf("%s is not proved", rules)
	}
}

func TestATotalMayRestOnThoseOfLaterRules(t *testing.T) {
	const rules = "S -> a B | ε | S S | b S a; B -> C; C -> S b"
	if !isProved(t, rules, map[string]int{"a": 1, "b": -1}) {
		t.Errorf("%s is not proved", rules)
	}
}

func TestWeightsMustPullBothWaysAndListFewWords(t *testing.T) {
	for name, c := range map[string]struct {
		weights map[string]int
		least   int // 0 if they are refused
	}{
		"only up":                {map[string]int{"a": 1, "c": 0}, 0},
		"only down":              {map[string]int{"b": -1, "c": 0}, 0},
		"a window of 8":          {map[string]int{"a": 7, "b": -1}, 8},
		"a window of 9":          {map[string]int{"a": 8, "b": -1}, 0},
		"10 up and 10 down":      {letters(10, 10, 0), mostLeast},
		"and one that weighs 0":  {letters(10, 10, 1), 0},
		"11 up and 10 down":      {letters(11, 10, 0), 0},
		"some that weigh 0, too": {letters(1, 2, 3), 2*2 + 3},
	} {
		p := &Proof{weights: c.weights}
		if ok := p.listLeast(); ok != (c.least > 0) || ok && len(p.least) != c.least {
			t.Errorf("%s: %v, with %d words", name, ok, len(p.least))
		}
	}
}

// letters gives so many that weigh 1, -1 and 0.
func letters(up, down, level int) map[string]int {
	weights := map[string]int{}
	for weight, count := range map[int]int{1: up, -1: down, 0: level} {
		for i := range count {
			weights[fmt.Sprint(weight, "/", i)] = weight
		}
	}
	return weights
}

func TestTotalsStayWithinTheLimitOnNumbers(t *testing.T) {
	for weight, want := range map[int]bool{limit.SetNumber.Max: true, limit.SetNumber.Max + 1: false} {
		p := &Proof{g: read(t, "S -> A b; A -> a"), weights: map[string]int{"a": weight, "b": -weight}, totals: map[grammar.Symbol]int{}}
		if p.keepsTotals() != want {
			t.Errorf("with a total of %d, want %v", weight, want)
		}
	}
}

func TestTheProofAsItIsRead(t *testing.T) {
	for _, c := range []struct {
		rules   string
		weights map[string]int
		want    []string
	}{
		{"S -> S S | ε | a B | b S a | c; B -> S b", map[string]int{"a": 1, "b": -1, "c": 0}, []string{
			"Count a as 1, b as -1 and c as 0, and add up the letters of a word. Claim: S derives exactly the words whose total is 0. Each word of B has the total -1. ",
			"S -> S S 0 + 0 = 0 S -> ε 0 S -> a B 1 - 1 = 0 S -> b S a -1 + 0 + 1 = 0 S -> c 0 B -> S b 0 - 1 = -1 ",
			"It may have a letter that counts 0, and if not, go on as follows. Somewhere a letter that counts up stands next to one that counts down. So the word has one of c, a b or b a as a part",
		}},
		{"S -> S S | ε | a S b S b | b S a S b | b S b S a; U -> U u", map[string]int{"a": 2, "b": -1}, []string{
			"whose total is 0. Sound,",
			"whose total is 0. - Cut it into blocks of 3 letters.",
			"So the word has one of a b b, b a b or b b a as a part",
		}},
	} {
		p := prove(t, c.rules, c.weights)
		if p == nil {
			t.Fatalf("%s is not proved", c.rules)
		}
		got := strings.Join(strings.Fields(render.Plain(p.Doc())), " ")
		for _, want := range c.want {
			if !strings.Contains(got, want) {
				t.Errorf("the proof lacks %q:\n%s", want, got)
			}
		}
	}
}
