package trees_test

import (
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/grammar/trees"
	"grepl/engine/notation"
)

func TestADerivationsTreeGrowsFromItsOwnSide(t *testing.T) {
	g, err := notation.Read("S -> A x B; A -> a; B -> b | ε", notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		rules     []int
		rightmost bool
		want      string
	}{
		{[]int{0, 1, 2}, false, "    S\n ┌──┼──┐\n A  x [B]\n │\n a\n\nInput  a  x [b]\nStack  B\n"},
		{[]int{0, 3, 1}, true, "    S\n ┌──┼──┐\n[A] x  B\n       │\n       ε\n\nInput [a] x\nStack  A\n"},
	} {
		d, err := trees.Apply(g, c.rules, c.rightmost)
		if err != nil {
			t.Fatal(err)
		}
		got := render.Page{Width: 80}.Shot(d.Film(), 2, 24)
		if got != c.want || len(d.Film().Shots) != 4 {
			t.Errorf("got\n%s", got)
		}
		if small := (render.Page{Width: 80}).Shot(d.Film(), 2, strings.Count(got, "\n")-1); small != "" {
			t.Errorf("a line too few gives\n%s", small)
		}
	}
}

func TestAFilmSaysWhatEachStepExpands(t *testing.T) {
	// A tree that is built node by node may leave an earlier nonterminal for later.
	skipping := leftmost(t, both)
	skipping.Children[1].Expand(skipping.Grammar, oneB)
	const first = "Expand S by rule 1: S -> A B. / "
	for want, d := range map[string]trees.Derivation{
		first + "Expand A by rule 3: A -> a. / Expand B by rule 5: B -> ε. / No nonterminal is left: the leaves spell the sentence.": leftmost(t, both, lastA, noB),
		first + "Expand B by rule 4: B -> b. / The derivation stops here, with A still to be expanded.":                              skipping,
	} {
		var says []string
		for _, shot := range d.Film().Shots {
			says = append(says, shot.Says.String())
		}
		if got := strings.Join(says, " / "); got != want {
			t.Errorf("got %s", got)
		}
	}
	if shots := leftmost(t, both, lastA, noB).Film().Shots; shots[3].Stack != nil {
		t.Errorf("the last stack is %s", shots[3].Stack)
	}
}
