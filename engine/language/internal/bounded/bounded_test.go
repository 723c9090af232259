package bounded

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/language/internal/presburger"
	"grepl/engine/limit"
	"grepl/engine/notation"
)

func decider(t *testing.T) Decider { return NewDecider(limit.SetWork.Meter(t.Context())) }

// randomPiece has two variables, and blocks that overlap, so that a word has many cuts.
func randomPiece(r *rand.Rand) Piece {
	p := Piece{Variables: 2}
	for x := range 2 + r.IntN(2) {
		word := strings.Split([]string{"a", "a", "b", "b", "ab", "ba", "aa", "aba"}[r.IntN(8)], "")
		times := presburger.Variable(x % 2).Times(1 + r.IntN(2)).Add(r.IntN(3) - 1)
		p.Powers = append(p.Powers, Power{word, times})
	}
	if r.IntN(3) == 0 {
		p.Powers = slices.Insert(p.Powers, r.IntN(3), Word("ab"[r.IntN(2):][:1]).Powers...)
	}
	k := presburger.Constraint{Term: presburger.Term{Constant: r.IntN(3) - 1, Factors: []int{r.IntN(4) - 1, r.IntN(4) - 2}}, Kind: presburger.Kind(r.IntN(3))}
	if k.Kind == presburger.Multiple {
		k.Modulus = 2
	}
	if r.IntN(2) == 0 {
		p.Where = append(p.Where, k)
	}
	return p
}

const longest = 9

// words tries every value of every variable.
func words(x Set) map[string]bool {
	all := map[string]bool{}
	for _, p := range x {
		var try func(values []int)
		try = func(values []int) {
			for value := 0; len(values) < p.Variables && value <= longest+1; value++ {
				try(append(values, value))
			}
			if len(values) < p.Variables || p.Length().At(values) > longest {
				return
			}
			if word, ok := spell(p, values); ok {
				all[word] = true
			}
		}
		try(nil)
	}
	return all
}

func TestMinusHasJustTheWordsThatTrialFinds(t *testing.T) {
	for seed := range uint64(400) {
		r, d := rand.New(rand.NewPCG(seed, 0)), decider(t)
		x, y := Set{randomPiece(r)}, Set{randomPiece(r), randomPiece(r)}
		if seed%2 == 0 {
			y[0].Powers = x[0].Powers
		}
		want, theirs := words(x), words(y)
		maps.DeleteFunc(want, func(word string, _ bool) bool { return theirs[word] })
		left, got := d.Minus(x, y), map[string]bool{}
		for length := range longest + 1 {
			for _, word := range d.OfLength(left, length) {
				got[strings.Join(word, "")] = true
			}
		}
		if !maps.Equal(got, want) || d.Err() != nil {
			t.Fatalf("seed %d: %v - %v: got %v, want %v, %v", seed, x, y, got, want, d.Err())
		}
		shortest, found := d.Shortest(left)
		for word := range want {
			if !found || len(word) < len(shortest) || !want[strings.Join(shortest, "")] || d.Includes(y, x) {
				t.Fatalf("seed %d: %q is left, but the shortest is %q", seed, word, shortest)
			}
		}
	}
}

// spell gives a piece's word for some values, if it has one.
func spell(p Piece, values []int) (word string, ok bool) {
	for _, power := range p.Powers {
		if power.Times.At(values) < 0 {
			return "", false
		}
		word += strings.Repeat(strings.Join(power.Word, ""), power.Times.At(values))
	}
	return word, p.Where.Holds(values)
}

func TestSameHoldsJustWhereTwoPiecesSpellOneWord(t *testing.T) {
	const most = 4 // of each variable
	for seed := range uint64(200) {
		r, d := rand.New(rand.NewPCG(seed, 1)), decider(t)
		p := randomPiece(r)
		q := []Piece{randomPiece(r), p.Reverse()}[seed%2]
		same := d.Same(p, q)
		for i := range most * most {
			values := []int{i / most, i % most}
			word, hasWord := spell(p, values)
			other, hasOther := spell(q, values)
			got := slices.ContainsFunc(same, func(c presburger.Conjunction) bool { return c.Holds(values) })
			if hasWord && hasOther && got != (word == other) || d.Err() != nil {
				t.Fatalf("seed %d: %q and %q are the same: %v, %v", seed, word, other, got, d.Err())
			}
		}
	}
}

func TestReverseLeavesItsPieceAsItWas(t *testing.T) {
	p, values := powers("ab:n c:1"), []int{2, 0}
	mirrored, _ := spell(p.Reverse(), values)
	if word, _ := spell(p, values); word != "ababc" || mirrored != "cbaba" {
		t.Errorf("%q is mirrored as %q", word, mirrored)
	}
}

// powers reads a piece such as "a:n+1 b:n", in which an exponent is a digit, n, m or a sum of those.
func powers(text string) Piece {
	p := Piece{Variables: 2}
	for field := range strings.FieldsSeq(text) {
		word, sum, _ := strings.Cut(field, ":")
		var times presburger.Term
		for part := range strings.SplitSeq(sum, "+") {
			if x := strings.Index("nm", part); x >= 0 {
				times = times.Plus(presburger.Variable(x))
			} else {
				times = times.Add(int(part[0] - '0'))
			}
		}
		p.Powers = append(p.Powers, Power{strings.Split(word, ""), times})
	}
	return p
}

func certificate(t *testing.T, rules string, claims ...string) Certificate {
	g, err := notation.Read(rules, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	c := Certificate{Grammar: g}
	for _, claim := range claims {
		var set Set
		for piece := range strings.SplitSeq(claim, "|") {
			set = append(set, powers(piece))
		}
		c.Claims = append(c.Claims, set)
	}
	return c
}

func TestTrueClaimsPass(t *testing.T) {
	for _, c := range []Certificate{
		certificate(t, "S -> a S b | ε", "a:n b:n"),
		certificate(t, "S -> S S | a | ε", "a:n"),
		certificate(t, "S -> T | a S; T -> S | b", "a:n b:1", "a:n b:1"),
		certificate(t, "S -> A B; A -> a A | ε; B -> b B | ε", "a:n b:m", "a:n", "b:n"),
		certificate(t, "S -> a T b; T -> b a T | ε", "ab:n+1", "ba:n"),
		certificate(t, "S -> A S | S A | a; A -> ε", "a:1", ""),
	} {
		if err := decider(t).Check(c); err != nil {
			t.Errorf("%v: %v", c.Grammar.Rules(), err)
		}
	}
}

// Each of these breaks one condition alone, so a checker that lost that condition would pass it.
func TestFalseClaimsFail(t *testing.T) {
	for fault, c := range map[string]Certificate{
		"a claim is missing":                 certificate(t, "S -> A; A -> a", "a:1"),
		"the first rule gives too much":      certificate(t, "S -> b | a S | ε", "a:n"),
		"the last rule gives too much":       certificate(t, "S -> a S | ε | b", "a:n"),
		"a later nonterminal gives too much": certificate(t, "S -> A; A -> a | b", "a:1", "a:1"),
		"a unit rule gives too much":         certificate(t, "S -> A; A -> a | b", "a:1", "a:1 | b:1"),
		"the order is wrong":                 certificate(t, "S -> a S b | ε", "b:n a:n"),
		"too much is claimed":                certificate(t, "S -> a S b | ε", "a:n b:m"),
		"too much is claimed of the last":    certificate(t, "S -> a | b; A -> a", "a:1 | b:1", "a:1 | b:1"),
		"ε is claimed":                       certificate(t, "S -> a S | a", "a:n"),
		"ε rests on itself":                  certificate(t, "S -> S S | a", "a:n"),
		"ε rests on a terminal":              certificate(t, "S -> A a; A -> ε", "a:1 | ", ""),
		"a word rests on itself":             certificate(t, "S -> S | a", "a:1 | b:1"),
		"a word rests on itself beside ε":    certificate(t, "S -> S S | ε", "a:n"),
		"a word goes round a circle":         certificate(t, "S -> T | a; T -> S", "a:1 | b:1", "a:1 | b:1"),
		"a word goes round past ε":           certificate(t, "S -> A S A | a; A -> B; B -> ε", "a:1 | b:1", "", ""),
		"the rules of another are borrowed":  certificate(t, "S -> a | T; T -> b", "a:1 | b:1", "a:1 | b:1"),
		"a rule is borrowed past a letter":   certificate(t, "S -> a T; T -> S | b", "a:n b:1", "a:n b:1"),
		"a rule is borrowed before a letter": certificate(t, "S -> T a; T -> S | b", "b:1 a:n", "b:1 a:n"),
		"ε goes round a circle":              certificate(t, "S -> T T; T -> S S", "", ""),
		"a word goes round after ε":          certificate(t, "S -> A T | a; T -> S; A -> ε", "a:1 | b:1", "a:1 | b:1", ""),
		"a word goes round a long circle":    certificate(t, "S -> T | a; T -> U; U -> S", "a:1 | b:1", "a:1 | b:1", "a:1 | b:1"),
	} {
		if decider(t).Check(c) == nil {
			t.Errorf("%s, and the checker passes it", fault)
		}
	}
}

func TestAFailedCheckNamesTheRuleByItsNumber(t *testing.T) {
	c := certificate(t, "S -> a | b", "a:1")
	for _, err := range []error{decider(t).Check(c), decider(t).CheckCounts(c)} {
		if err == nil || !strings.HasPrefix(err.Error(), "rule 2 ") {
			t.Errorf("got %v", err)
		}
	}
}

func TestTheCasesOfALargeGrammarAreChargedFor(t *testing.T) {
	c := certificate(t, "S -> a; A -> "+strings.Repeat("b ", 1000), "a:1", "")
	d := NewDecider(limit.SetWork.Share(t.Context(), limit.SetWork.Max/1000))
	if d.Cases(c, 0); !limit.Met(d.Err()) {
		t.Errorf("got %v", d.Err())
	}
}

func TestOnlyWhatCanVanishHasThatCase(t *testing.T) {
	c := certificate(t, "S -> A a; A -> ε", "a:1", "")
	for a, want := range []bool{false, true} {
		cases := decider(t).Cases(c, grammar.Symbol(a))
		if got := slices.ContainsFunc(cases, func(each Case) bool { return each.Rule == Vanishes }); got != want {
			t.Errorf("nonterminal %d: %v", a, got)
		}
	}
}

func TestCountsAreCheckedWithoutOrder(t *testing.T) {
	rules := "S -> a S b | b S a | S S | ε"
	if err := decider(t).CheckCounts(certificate(t, rules, "a:n b:n")); err != nil {
		t.Error(err)
	}
	if decider(t).CheckCounts(certificate(t, rules+" | a", "a:n b:n")) == nil {
		t.Error("S -> a passes for as many a as b")
	}
	if decider(t).CheckCounts(certificate(t, "S -> A b; A -> a | b", "a:1 b:1", "a:1")) == nil {
		t.Error("A -> b passes for one a")
	}
}

func TestAStoppedMeterProvesNothing(t *testing.T) {
	c := certificate(t, "S -> a S b | ε", "a:n b:n")
	for parts := limit.SetWork.Max; parts > 1; parts /= 2 {
		d := NewDecider(limit.SetWork.Share(t.Context(), parts))
		wrong := Certificate{c.Grammar, []Set{{powers("a:n b:m")}}}
		if d.Check(wrong) == nil || d.Includes(c.Claims[0], wrong.Claims[0]) {
			t.Fatalf("a false claim passes with 1/%d of the work", parts)
		}
	}
}
