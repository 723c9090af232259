package induction

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
	"grepl/engine/language/internal/proof"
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

func proverOf(t *testing.T, first, second string) *prover {
	t.Helper()
	u, _ := unite(grammarOf(t, first), grammarOf(t, second))
	p, ok := newProver(u, slices.Concat(u.bodies...), 1, &meter{ctx: t.Context(), left: quickWork})
	if !ok {
		t.Fatal("there are too many types")
	}
	return p
}

func TestASetHoldsWhatWasPutInEachOfItsWords(t *testing.T) {
	members := []typ{0, 1, 63, 64, 130, mostTypes - 1}
	var s set
	for _, x := range members {
		if own := only(x); s.has(x) || !own.has(x) || !slices.Equal(slices.Collect(own.all), []typ{x}) {
			t.Errorf("%d is out of place", x)
		}
		s.put(x)
	}
	for i, x := range members {
		if got := slices.Collect(s.all); !slices.Equal(got, members[i:]) || s.empty() {
			t.Errorf("the set has %v", got)
		}
		s.remove(x)
	}
	if !s.empty() {
		t.Error("something is left")
	}
}

func TestOnlyWhatIsTheSameAllTheWayDownIsShared(t *testing.T) {
	g := grammarOf(t, "S -> A B; A -> a A | C; B -> b; C -> c")
	for other, want := range map[string]string{
		"S -> A B; A -> C | a A; B -> b; C -> c":     "S A B C",
		"S -> A B; A -> a A | C; B -> b; C -> d":     "B",
		"S -> A B; A -> a A | C; B -> b | d; C -> c": "A C",
		"B -> b":         "B",
		"A -> a A | 'C'": "",
	} {
		if got := sharedNames(g, grammarOf(t, other)); strings.Join(got, " ") != want {
			t.Errorf("with %s: %q", other, got)
		}
	}
}

func TestGrammarsAreUnitedUpToTheLimits(t *testing.T) {
	choice := func(terminals int) string {
		text := "S -> ε"
		for i := range terminals {
			text += fmt.Sprintf(" | 't%d'", i)
		}
		return text
	}
	optional := func(count int) string { return "S -> " + strings.Repeat("N ", count) + "; N -> n | ε" }
	for text, want := range map[string]bool{choice(255): true, choice(256): false, optional(6): true, optional(7): false} {
		if _, ok := unite(grammarOf(t, text), grammarOf(t, text)); ok != want {
			t.Errorf("%.40s: want %v", text, want)
		}
	}
}

func TestLongerBodiesGetFewerKindsOfRun(t *testing.T) {
	u := &union{symbols: make([]proof.Symbol, 200)}
	for length, runs := range map[int]int{4: 6, 19: 19 * 18 / 2, 20: 2*19 - 1, 93: 2*92 - 1, 94: 93, 185: 184, 186: -1} {
		var body form
		for x := range length {
			body += single(byte(x))
		}
		got := -1
		if list, ok := u.listTypes([]form{body}); ok {
			got = len(list.forms) - len(u.symbols)
		}
		if got != runs {
			t.Errorf("a body of %d gives %d runs, want %d", length, got, runs)
		}
	}
}

func TestSamplesAreFewShortWordsOfTheirType(t *testing.T) {
	const text = "S -> a S b | S S | c"
	p := proverOf(t, text, text)
	var words []string
	for _, word := range p.samples()[p.start[0]] {
		spelt := ""
		for _, x := range []byte(word) {
			spelt += p.symbols[x].Name
		}
		words = append(words, spelt)
	}
	sentences := naive.Sentences(grammarOf(t, text), 1+sampleStretch)
	if len(words) != samplesPerType || words[0] != "c" || slices.ContainsFunc(words, func(w string) bool { return !slices.Contains(sentences, w) }) {
		t.Errorf("the samples are %q", words)
	}
}

func TestWhatACertificateCostsAReader(t *testing.T) {
	x := proof.Form{{Name: "x"}}
	leaf := &proof.Tree{In: x, Claim: proof.ByRules}
	byRule := &proof.Tree{In: x, Claim: proof.ByRules, Children: []*proof.Tree{leaf}}
	cited := &proof.Tree{In: x, Children: []*proof.Tree{byRule, leaf}}
	split := proof.Case{Split: &proof.Split{Cases: []proof.Case{{Tree: cited}, {Tree: leaf}}}}
	e := &proof.Equality{Claims: []proof.Claim{{Left: []proof.Form{x, x}, Right: x, Cases: []proof.Case{split}}}}
	if got, want := size(e), 12+3+3*caseCost+citationCost+ruleCost; got != want {
		t.Errorf("got %d, want %d", got, want)
	}
}

func TestAShortenedProofIsStillAProofAndOftenShorter(t *testing.T) {
	shorter := 0
	for seed := range 120 {
		g, h := nearCopy(t, seed)
		if h.Size() > 40 {
			continue
		}
		long, short := Prove(t.Context(), g, h, Quick), ProveBriefly(t.Context(), g, h, Quick)
		if long == nil && short == nil {
			continue
		}
		if long == nil || short == nil || short.Check(g, h) != nil || size(short) > size(long) {
			t.Fatalf("seed %d\n%s\n%s", seed, naive.Text(g), naive.Text(h))
		}
		if size(short) < size(long) {
			shorter++
		}
	}
	if shorter < 3 {
		t.Errorf("only %d were shortened", shorter)
	}
}

func TestASearchStopsWhenItsWorkIsSpent(t *testing.T) {
	m := &meter{ctx: t.Context(), left: 5}
	if m.spend(5); m.spent() {
		t.Error("all the work may be used")
	}
	if m.spend(1); !m.spent() {
		t.Error("no more may be used")
	}
	g, h := "S -> S S | ( S ) | ε", "S -> S ( S ) | ε"
	for work := 1; work < quickWork; work *= 2 {
		p := proverOf(t, g, h)
		p.work.left = work
		var e *proof.Equality
		if b := p.sift(p.guess()); b != nil {
			e, _ = p.certify(b)
		}
		if work < 1000 && e != nil || work > quickWork/4 && e == nil || e != nil && e.Check(grammarOf(t, g), grammarOf(t, h)) != nil {
			t.Errorf("%d work gives %v", work, e)
		}
	}
}

func TestAJoinIsChargedForThePairsThatItLooksAt(t *testing.T) {
	p := proverOf(t, "S -> a b | a c | a d | a e", "S -> a b | a c | a d | a e")
	a := p.bodies[p.start[0]][0][0]
	c := &pricedChart{facts: p.rules, work: p.work}
	before := p.work.left
	c.join(&pricedCell{}, &pricedCell{types: only(typ(a))}, &pricedCell{}, 1, nil)
	if spent := before - p.work.left; spent != 1+4/pairsPerStep {
		t.Errorf("it cost %d", spent)
	}
}

func TestTheRulesStateNothingOfARunThatIsNoType(t *testing.T) {
	p := proverOf(t, "S -> a b c", "S -> a b c")
	body := p.bodies[p.start[0]][0]
	suffixesOnly := &typeList{index: map[form]typ{}}
	for x := range p.symbols {
		suffixesOnly.add(single(byte(x)))
	}
	suffixesOnly.add(body[1:])
	suffixesOnly.add(body)
	pairs := ruleFacts(p.union, suffixesOnly).lefts[len(suffixesOnly.forms):]
	if want := []left{{typ(body[1]), typ(body[2])}, {typ(body[0]), suffixesOnly.index[body[1:]]}}; !slices.Equal(pairs, want) {
		t.Errorf("got %v, want %v", pairs, want)
	}
}

func TestEachGrammarsBodiesAreWrittenWithTheOthersNames(t *testing.T) {
	p := proverOf(t, "S -> a S | b", "T -> U b; U -> a U | ε")
	var got []string
	for _, body := range p.withOtherNames(p.guess()) {
		text := ""
		for _, x := range []byte(body) {
			text += p.symbols[x].Name
		}
		got = append(got, text)
	}
	if want := []string{"aT", "b", "Ub", "aU", ""}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	p = proverOf(t, "T -> U b; U -> a U | ε", "S -> a S | b")
	if !slices.ContainsFunc(p.withOtherNames(p.guess()), func(body form) bool { return len(body) == 2 && body[1] == p.start[0] }) {
		t.Error("a S is not written as a T")
	}
}

func TestAnInterruptionIsSeenAfterSomeMoreWork(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	work := &meter{ctx: ctx, left: usualWork}
	if work.spent() {
		t.Fatal("it is spent at once")
	}
	stop()
	work.spend(usualWork / 10)
	if !work.spent() {
		t.Error("it goes on")
	}
}
