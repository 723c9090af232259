package proof

import (
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/notation"
)

func read(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

var (
	a = Symbol{Terminal, "a"}
	l = Symbol{First, "L"}
	r = Symbol{Second, "R"}
)

func leaf(x Symbol) *Tree { return &Tree{In: Form{x}, Claim: ByRules} }

func step(in Symbol, claim int, children ...*Tree) *Tree { return &Tree{Form{in}, claim, children} }

func settled(cut int, t *Tree) Case { return Case{Form: leaves(t), Cut: cut, Tree: t} }

func splitOn(f Form, at int, cases ...Case) []Case {
	return []Case{{Form: f, Cut: 1, Split: &Split{At: at, Through: Form{f[at]}, Cases: cases}}}
}

// lists proves that L -> L a | a and R -> a R | a agree.
func lists() *Equality {
	return &Equality{Claims: []Claim{
		{Left: []Form{{r}, {a}}, Right: Form{r}, Stage: 1, Cases: splitOn(Form{r, a}, 0,
			settled(2, step(r, ByRules, leaf(a), step(r, 0, leaf(r), leaf(a)))),
			settled(1, step(r, ByRules, leaf(a), step(r, ByRules, leaf(a)))))},
		{Left: []Form{{a}, {l}}, Right: Form{l}, Stage: 1, Cases: splitOn(Form{a, l}, 1,
			settled(1, step(l, ByRules, step(l, 1, leaf(a), leaf(l)), leaf(a))),
			settled(1, step(l, ByRules, step(l, ByRules, leaf(a)), leaf(a))))},
		{Left: []Form{{l}}, Right: Form{r}, Stage: 2, Cases: splitOn(Form{l}, 0,
			settled(2, step(r, 0, step(r, 2, leaf(l)), leaf(a))),
			settled(1, step(r, ByRules, leaf(a))))},
		{Left: []Form{{r}}, Right: Form{l}, Stage: 2, Cases: splitOn(Form{r}, 0,
			settled(2, step(l, 1, leaf(a), step(l, 3, leaf(r)))),
			settled(1, step(l, ByRules, leaf(a))))},
	}}
}

func TestEachFlawInACertificateIsRefused(t *testing.T) {
	left, right := read(t, "L -> L a | a"), read(t, "R -> a R | a")
	if err := lists().Check(left, right); err != nil {
		t.Fatal(err)
	}
	// byInner has claim 1 use itself on the whole word, with the cut where it was.
	byInner := func(e *Equality, inner Inner) {
		e.Claims[0].Inner = inner
		e.Claims[0].Cases[0].Split.Cases[0] = settled(2, step(r, 0, step(r, ByRules, leaf(a), leaf(r)), leaf(a)))
	}
	for want, spoil := range map[string]func(e *Equality){
		"no claim puts":            func(e *Equality) { e.Claims = e.Claims[:3] },
		"claim 1: the case":        func(e *Equality) { e.Claims[0].Cases[0].Split.Cases = e.Claims[0].Cases[0].Split.Cases[:1] },
		"claim 2: the case":        func(e *Equality) { e.Claims[1].Cases[0].Split.Cases[0].Cut = 2 },
		"claim 3: the use of":      func(e *Equality) { e.Claims[2].Stage = 1 },
		"claim 4: the use of":      func(e *Equality) { e.Claims[3].Stage = 0 },
		"use of claim 3 is circ":   func(e *Equality) { e.Claims[2].Cases = []Case{settled(1, step(r, 2, leaf(l)))} },
		"claim 1: the use of":      func(e *Equality) { byInner(e, OnFirstPart) },
		"use of claim 1 is circ":   func(e *Equality) { byInner(e, OnSecondPart) },
		"no rule takes":            func(e *Equality) { e.Claims[2].Cases = []Case{settled(1, step(r, ByRules, leaf(l)))} },
		"claim 2 does not fit":     func(e *Equality) { e.Claims[2].Cases[0].Split.Cases[0].Tree.Claim = 1 },
		"cites no claim":           func(e *Equality) { e.Claims[2].Cases[0].Split.Cases[0].Tree.Claim = 4 },
		"no tree from it":          func(e *Equality) { e.Claims[2].Cases[0].Split.Cases[1].Tree = leaf(a) },
		"has no tree":              func(e *Equality) { e.Claims[2].Cases[0].Split.Cases[0].Tree = step(r, ByRules, leaf(a)) },
		"split is on a terminal":   func(e *Equality) { e.Claims[0].Cases[0].Split = &Split{At: 1, Through: Form{a}} },
		"split is not on a symbol": func(e *Equality) { e.Claims[0].Cases[0].Split.Through = nil },
		"different rules":          func(e *Equality) { e.Shared = []string{"L"} },
		"not one part or two":      func(e *Equality) { e.Claims[0].Left = nil },
	} {
		e := lists()
		spoil(e)
		if err := e.Check(left, right); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if err := lists().Check(left, read(t, "R -> a R | a | ε")); err == nil || !strings.Contains(err.Error(), "ε") {
		t.Errorf("got %v for a grammar that also has ε", err)
	}
}

func TestAnInnerInductionMustShrinkItsOwnPart(t *testing.T) {
	k := Case{Form: Form{a, a, a, a}, Cut: 2}
	pair := []Form{{a}, {a}}
	for cut := 1; cut <= 3; cut++ {
		use := step(l, 0, &Tree{In: k.Form[:cut]}, &Tree{In: k.Form[cut:]})
		for inner, want := range map[Inner]bool{NoInner: false, OnFirstPart: cut == 1, OnSecondPart: cut == 3} {
			claim := Claim{Left: pair, Inner: inner}
			if got := wellFounded(claim, claim, k, use); got != want {
				t.Errorf("inner %d, cut %d: got %v", inner, cut, got)
			}
			if wellFounded(claim, Claim{Left: pair, Inner: (inner + 1) % 3}, k, use) || wellFounded(claim, Claim{Left: pair, Inner: inner, Stage: 1}, k, use) {
				t.Errorf("inner %d, cut %d: another induction's claim was allowed", inner, cut)
			}
		}
	}
}
