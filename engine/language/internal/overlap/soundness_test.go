package overlap

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis"
	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/language/internal/automaton"
	"grepl/engine/notation"
)

func grammarOf(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func testerOf(g *grammar.Grammar, work int) *tester {
	t := &tester{g: g, letters: g.NumTerminals(), work: work}
	t.levels = []supersets{t.approximate()}
	return t
}

// wordsOf lists the words of some symbols, up to a length.
func wordsOf(g *grammar.Grammar, symbols []grammar.Symbol, longest int) []string {
	words := []string{""}
	for _, x := range symbols {
		own := []string{g.Bare(x)}
		if !x.IsTerminal() {
			own = naive.Sentences(g.WithStart(x), longest)
		}
		var longer []string
		for _, start := range words {
			for _, end := range own {
				if len(start+end) <= longest {
					longer = append(longer, start+end)
				}
			}
		}
		words = slices.Compact(slices.Sorted(slices.Values(longer)))
	}
	return words
}

// alphabetOf spells the terminals, which have one character each, in the order of their indexes.
func alphabetOf(g *grammar.Grammar) (alphabet string) {
	for i := range g.NumTerminals() {
		alphabet += g.Bare(grammar.Terminal(i))
	}
	return alphabet
}

func allWords(alphabet string, longest int) []string {
	words := []string{""}
	for i := 0; len(words[i]) < longest; i++ {
		for _, letter := range alphabet {
			words = append(words, words[i]+string(letter))
		}
	}
	return words
}

func acceptedBy(d *automaton.DFA, alphabet string) func(word string) bool {
	return func(word string) bool {
		state := int32(0)
		for _, letter := range word {
			if state = d.Next[state][strings.IndexRune(alphabet, letter)]; state == automaton.Stuck {
				return false
			}
		}
		return d.Accepts[state]
	}
}

func cutsOf(word string, first, second func(string) bool) (cuts int) {
	for at := range len(word) + 1 {
		if first(word[:at]) && second(word[at:]) {
			cuts++
		}
	}
	return cuts
}

func randomAutomaton(random *rand.Rand) *automaton.DFA {
	d, states := &automaton.DFA{}, 1+random.Int32N(3)
	for range states {
		d.Next = append(d.Next, []int32{random.Int32N(states+1) - 1, random.Int32N(states+1) - 1})
		d.Accepts = append(d.Accepts, random.IntN(2) == 0)
	}
	return d
}

func TestSuspectsAreJustTheOverlapsOfTwoAutomata(t *testing.T) {
	random, words := rand.New(rand.NewPCG(3, 3)), allWords("ab", 7)
	for range 400 {
		a, b := randomAutomaton(random), randomAutomaton(random)
		inA, inB := acceptedBy(a, "ab"), acceptedBy(b, "ab")
		automata := &tester{letters: 2, work: mostWork}
		if shares := slices.ContainsFunc(words, func(w string) bool { return inA(w) && inB(w) }); shares == automata.shared(a, b).none() {
			t.Fatalf("%v and %v share a word: %v", a, b, shares)
		}
		if twice := slices.ContainsFunc(words, func(w string) bool { return cutsOf(w, inA, inB) > 1 }); twice == automata.twiceCut(a, b).none() {
			t.Fatalf("%v and %v cut a word twice: %v", a, b, twice)
		}
		least := a.Minimise(&automata.work)
		inLeast := acceptedBy(least, "ab")
		if len(least.Next) > len(a.Next) || slices.ContainsFunc(words, func(w string) bool { return inA(w) != inLeast(w) }) {
			t.Fatalf("%v is minimised to %v", a, least)
		}
	}
}

func TestWithNoRecursionInTheMiddleASupersetIsExact(t *testing.T) {
	for text, states := range map[string]int{
		"S -> a S | b":                    2,
		"S -> a T | ε; T -> a S":          2,
		"S -> a T | ε; T -> a S | ε":      1,
		"S -> A A; A -> a | b":            3,
		"S -> A B; A -> A a | ε; B -> b ": 2,
	} {
		g := grammarOf(t, text)
		d := testerOf(g, mostWork).levels[0][g.Start()]
		accepts, sentences := acceptedBy(d, alphabetOf(g)), naive.Sentences(g, 5)
		if len(d.Next) != states || slices.ContainsFunc(allWords(alphabetOf(g), 5), func(w string) bool { return accepts(w) != slices.Contains(sentences, w) }) {
			t.Errorf("%s gives %v", text, d)
		}
	}
}

func TestEachSharpeningIsExactForOneMoreLevel(t *testing.T) {
	g := grammarOf(t, "S -> a S b | c")
	automata := testerOf(g, mostWork)
	of := automata.levels[0]
	for level := range 3 {
		accepts := acceptedBy(of[g.Start()], alphabetOf(g))
		for nesting := range 3 {
			if word := strings.Repeat("a", nesting+1) + "c" + strings.Repeat("b", nesting); accepts(word) != (nesting >= level) {
				t.Errorf("level %d is wrong about %s", level, word)
			}
		}
		of = automata.sharpen(of)
	}
}

func TestRemaindersAreThoseOfTheWords(t *testing.T) {
	for _, text := range []string{"S -> a S a | ε", "S -> a S a | b", "S -> a a S b | c", "S -> a a S b b | c c", "S -> T T; T -> a T a a | b", "S -> a a a | b b"} {
		g := grammarOf(t, text)
		for m := 2; m <= largestModulus; m++ {
			var want remainders
			for _, word := range naive.Sentences(g, 12) {
				want |= 1 << (len(word) % m)
			}
			if got := testerOf(g, mostWork).remainders(m)[g.Start()]; got != want {
				t.Errorf("%s modulo %d: got %b, want %b", text, m, got, want)
			}
		}
	}
}

// A proof of a whole grammar hides a wrong finding behind any other that fails, so each is held alone.
// Running out of work at any point may lose a finding, but must not make one.
func TestEachFindingIsTrueHoweverLittleWorkIsLeft(t *testing.T) {
	const longest = 5
	found, counted := 0, 0
	for seed := range 300 {
		g, _ := analysis.Reduced(naive.Random(seed))
		if g.NumTerminals() == 0 || len(g.Rules()) == 0 {
			continue
		}
		testers := []*tester{testerOf(g, 300_000), testerOf(g, seed*3), testerOf(g, seed*20)}
		for _, a := range g.Nonterminals() {
			for _, q := range testers[0].questions(a) {
				firsts, seconds := wordsOf(g, q.first, longest), wordsOf(g, q.second, longest)
				for _, each := range testers {
					f, ok := each.ruleOut(q)
					if !ok {
						continue
					}
					found++
					counted += len(f.bounds)
					if fault := faultOf(g, f, firsts, seconds); fault != "" {
						t.Fatalf("seed %d, %v: %s\n%s", seed, q, fault, naive.Text(g))
					}
				}
			}
		}
	}
	if found < 500 || counted < 10 {
		t.Errorf("there were only %d findings and %d bounds", found, counted)
	}
}

// faultOf holds a finding against some words of its two sides.
func faultOf(g *grammar.Grammar, f finding, firsts, seconds []string) string {
	inFirst, inSecond, joined := acceptedBy(f.first, alphabetOf(g)), acceptedBy(f.second, alphabetOf(g)), map[string]bool{}
	for _, x := range firsts {
		for _, y := range seconds {
			switch {
			case !inFirst(x) || !inSecond(y):
				return "a superset lacks " + x + " or " + y
			case !f.isCut && x == y || f.isCut && joined[x+y]:
				return "there is an overlap at " + x + " and " + y
			case f.modulus > 0 && len(x)%f.modulus == len(y)%f.modulus:
				return "the lengths of " + x + " and " + y + " agree"
			}
			joined[x+y] = true
		}
	}
	for _, b := range f.bounds {
		for _, word := range wordsOf(g, b.symbols, 6) {
			var sum int64
			for _, letter := range word {
				sum += b.weights[strings.IndexRune(alphabetOf(g), letter)]
			}
			if sum < b.least {
				return "a bound fails on " + word
			}
		}
	}
	return ""
}

func TestEveryPairAndEveryCutThatCanMoveIsAskedAbout(t *testing.T) {
	g := grammarOf(t, "S -> A b A A c | a A | ε; A -> a")
	var got []string
	for _, q := range testerOf(g, mostWork).questions(g.Start()) {
		sign := "|"
		if q.isCut {
			sign = "•"
		}
		got = append(got, strings.Join(slices.Concat(g.Names(q.first), []string{sign}, g.Names(q.second)), ""))
	}
	if want := []string{"AbAAc|aA", "AbAAc|", "aA|", "A•bAAc", "AbA•Ac"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestAnExemptionCoversOnlyWhatIsBelowIt(t *testing.T) {
	const sums = "; E -> E + E | n"
	for text, want := range map[string]bool{"S -> a E" + sums: true, "S -> a E | b F" + sums + "; F -> F F | f": false} {
		g := grammarOf(t, text)
		onlyE := func(a grammar.Symbol) string {
			if g.Bare(a) == "E" {
				return "it is given"
			}
			return ""
		}
		if got := Prove(t.Context(), g, onlyE) != nil; got != want {
			t.Errorf("%s is proved: %v", text, got)
		}
	}
}

func TestOnlyAStrictContradictionRefutes(t *testing.T) {
	for _, c := range []struct {
		coefficient, total int64
		want               bool
	}{{-1, 1, true}, {0, 1, true}, {1, 1, false}, {-1, 0, false}} {
		s := &system{unknowns: []unknown{{{0, c.coefficient}}}, totals: []int64{c.total}}
		work, none := mostWork, 0
		_, refuted := s.refute(&work)
		if s.refutedBy([]int64{1}) != c.want || refuted != c.want || work >= mostWork {
			t.Errorf("%d x = %d is refuted: %v, for %d work", c.coefficient, c.total, refuted, mostWork-work)
		}
		if _, refuted := s.refute(&none); refuted {
			t.Error("it was refuted with no work")
		}
	}
}

func TestEliminationGivesUpBeforeNumbersCanOverflow(t *testing.T) {
	for entry, want := range map[int64]bool{largest: true, -largest: true, largest + 1: false, -largest - 1: false} {
		if got := eliminate([]int64{1, entry, 1}, []int64{1, 0, 0}, 0); got != want {
			t.Errorf("%d is kept: %v", entry, got)
		}
	}
	if row := []int64{1, 5, -1}; !eliminate(row, []int64{2, 4, 2}, 0) || !slices.Equal(row, []int64{0, 3, -2}) {
		t.Errorf("the row is %v", row)
	}
}

func TestEachStepIsChargedFor(t *testing.T) {
	g := grammarOf(t, "S -> a S b | c")
	automata := testerOf(g, mostWork)
	d := automata.levels[0][g.Start()]
	for _, c := range []struct {
		step func()
		want int
	}{
		{func() { d.Minimise(&automata.work) }, 2 * 2 * (3 + 8)},                                  // two rounds of two states
		{func() { automata.shared(d, d) }, 2 * (3 + 8)},                                           // two places
		{func() { automata.remainders(2) }, 2 * g.Size()},                                         // two rounds
		{func() { n := &automaton.NFA{}; automata.follow(n, n.Add(), automata.levels[0], 0) }, 6}, // two states by three letters
	} {
		before := automata.work
		if c.step(); before-automata.work != c.want {
			t.Errorf("charged %d, want %d", before-automata.work, c.want)
		}
	}
}

func TestASearchThatIsCutShortRulesNothingOut(t *testing.T) {
	g := grammarOf(t, "S -> a a a")
	d := testerOf(g, mostWork).levels[0][g.Start()]
	for work := range 50 {
		if s := (&tester{letters: 1, work: work}).shared(d, d); s != nil && s.none() {
			t.Errorf("with %d work, a a a is not shared", work)
		}
	}
}

func TestLengthsTellAlternativesApartButNeverCuts(t *testing.T) {
	for text, want := range map[string]int{
		"S -> A | B; A -> a A a | ε; B -> a B a | a":           2,
		"S -> A | B; A -> a A a a | ε; B -> a B a a | a":       3,
		"S -> A | B; A -> a a A a a | ε; B -> a a B a a | a a": 4,
		"S -> A | B; A -> a A a | ε; B -> a B a a | a":         0,
	} {
		g := grammarOf(t, text)
		lengths := testerOf(g, mostWork)
		if got := lengths.modulusApart(lengths.questions(g.Start())[0]); got != want {
			t.Errorf("%s gives %d", text, got)
		}
	}
	// A is odd and B is even, and yet a a a has two cuts.
	g := grammarOf(t, "S -> A B; A -> a | a a a; B -> ε | a a")
	if Prove(t.Context(), g, func(grammar.Symbol) string { return "" }) != nil {
		t.Error("an ambiguous grammar is proved")
	}
}
