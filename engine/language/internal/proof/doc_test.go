package proof

import (
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
)

// byInnerInduction proves what lists does, by moving one a at a time across the cut between L and R.
func byInnerInduction() *Equality {
	both := []Form{{l}, {r}}
	return &Equality{Claims: []Claim{
		{Left: both, Right: Form{r}, Stage: 1, Inner: OnFirstPart, Cases: splitOn(Form{l, r}, 0,
			settled(2, step(r, 0, leaf(l), step(r, ByRules, leaf(a), leaf(r)))),
			settled(1, step(r, ByRules, leaf(a), leaf(r))))},
		{Left: both, Right: Form{l}, Stage: 2, Inner: OnSecondPart, Cases: splitOn(Form{l, r}, 1,
			settled(1, step(l, ByRules, step(l, 1, step(l, ByRules, leaf(l), leaf(a)), leaf(r)))),
			settled(1, step(l, ByRules, leaf(l), leaf(a))))},
		{Left: []Form{{l}}, Right: Form{r}, Stage: 3, Cases: splitOn(Form{l}, 0,
			settled(2, step(r, 0, leaf(l), step(r, ByRules, leaf(a)))),
			settled(1, step(r, ByRules, leaf(a))))},
		{Left: []Form{{r}}, Right: Form{l}, Stage: 3, Cases: splitOn(Form{r}, 0,
			Case{Form: Form{a, r}, Cut: 2, Split: &Split{At: 1, Through: Form{r}, Cases: []Case{
				settled(3, step(l, 1, step(l, ByRules, step(l, ByRules, leaf(a)), leaf(a)), leaf(r))),
				settled(2, step(l, ByRules, step(l, ByRules, leaf(a)), leaf(a))),
			}}},
			settled(1, step(l, ByRules, leaf(a))))},
	}}
}

// written gives the proof with single spaces, once it has been checked.
func written(t *testing.T, e *Equality, first, second string) string {
	t.Helper()
	g, h := read(t, first), read(t, second)
	if err := e.Check(g, h); err != nil {
		t.Fatal(err)
	}
	return singleSpaced(render.Plain(e.Doc(display.Text("Equal."), g, h)))
}

func singleSpaced(text string) string { return strings.Join(strings.Fields(text), " ") }

func TestInnerInductionsAndNestedCasesAreSetOut(t *testing.T) {
	const want = `Equal. Write α ⊆ β when β derives every word of α. We prove the claims together, by induction on the
		length of the word: any claim may be used on a shorter word, and an earlier claim on the same word.
		(1) L R ⊆ R, with an inner induction on the length of its first part, L. Take each alternative of L:
			L a R  ⊆ L R ⊆ R  as R => a R, then by (1) with a shorter first part
			a R    ⊆ R        as R => a R
		(2) L R ⊆ L, with an inner induction on the length of its second part, R. Take each alternative of R:
			L a R  ⊆ L R ⊆ L  as L => L a, then by (2) with a shorter second part
			L a    ⊆ L        as L => L a
		(3) L ⊆ R. Take each alternative of L:
			L a  ⊆ L R ⊆ R  as R => a, then by (1)
			a    ⊆ R        as R => a
		(4) R ⊆ L. Take each alternative of R:
			a  ⊆ L  as L => a
			In a R, take each alternative of R:
				a a R  ⊆ L R ⊆ L  as L =>* a a, then by (2)
				a a    ⊆ L        as L =>* a a
		By (3) and (4), L and R have the same language.`
	if got := written(t, byInnerInduction(), "L -> L a | a", "R -> a R | a"); got != singleSpaced(want) {
		t.Errorf("got %s", got)
	}
}

func TestAnInnerInductionIsMentionedOnlyWhereItIsNeeded(t *testing.T) {
	e := lists()
	e.Claims[0].Inner, e.Claims[1].Inner = OnFirstPart, OnFirstPart
	needsIt := byInnerInduction().Claims[0]
	needsIt.Stage, needsIt.Cases[0].Split.Cases[0].Tree.Claim = 3, len(e.Claims)
	byOneRule := Claim{Left: []Form{{a}, {r}}, Right: Form{r}, Stage: 3, Cases: []Case{settled(1, step(r, ByRules, leaf(a), leaf(r)))}}
	e.Claims = append(e.Claims, needsIt, byOneRule)
	got := written(t, e, "L -> L a | a", "R -> a R | a")
	if strings.Count(got, "inner") != 1 || !strings.Contains(got, "(5) L R ⊆ R, with an inner") || !strings.Contains(got, "(6) a R ⊆ R: a R ⊆ R as R => a R") {
		t.Errorf("got %s", got)
	}
}

func TestAChainStaysOnOneRowUpToThePagesWidth(t *testing.T) {
	for width, rows := range map[int]int{62: 1, 63: 2} {
		short := display.Text("x")
		links := []link{{display.Text(strings.Repeat("x", width)), short, short}, {nil, short, short}} // "x x" and "x, then x" take 12
		if got := len(chainTable([][]link{links}).Rows); got != rows {
			t.Errorf("a form of %d columns takes %d rows", width, got)
		}
	}
}

func TestASplitSaysWhichOfSeveralSymbolsItIsOn(t *testing.T) {
	g, h := read(t, "L -> L a | a"), read(t, "R -> a R | a")
	b := &board{grammars: [2]*grammar.Grammar{g, h}}
	for at, want := range []string{"the first L", "the L in place 2", "R", "the last L"} {
		form := Form{l, l, r, l}
		if got := b.alternativesOf(Case{Form: form, Split: &Split{At: at, Through: Form{form[at]}}}).String(); got != "each alternative of "+want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestATerminalIsQuotedIfEitherGrammarHasANonterminalOfItsName(t *testing.T) {
	plain, clashing := read(t, "L -> a"), read(t, "R -> a; a -> 'a'")
	for _, grammars := range [][2]*grammar.Grammar{{plain, clashing}, {clashing, plain}} {
		if got := (&board{grammars: grammars}).symbol(a).String(); got != "'a'" {
			t.Errorf("got %s", got)
		}
	}
}
