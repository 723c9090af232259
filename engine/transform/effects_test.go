package transform_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/grammar"
	"grepl/engine/transform"
)

// effectsOf writes the effect of each step, with names for its symbols.
func effectsOf(r *transform.Result) string {
	show := r.Show()
	pairs := func(m map[grammar.Symbol]grammar.Symbol) (lines []string) {
		for _, a := range slices.Sorted(maps.Keys(m)) {
			lines = append(lines, fmt.Sprint(show.Symbol(a), "=", show.Symbol(m[a])))
		}
		return lines
	}
	var effects []string
	for _, step := range r.Steps {
		var text string
		switch e := step.Effect().(type) {
		case transform.Expansion:
			text = "expand " + show.Symbol(e.Expanded).String()
			for _, rule := range step.Source().Rules() {
				text += fmt.Sprint(" ", e.Places(rule.Head, rule.Body))
			}
		case transform.Turn:
			text = fmt.Sprint("turn ", show.Symbol(e.Head), " ", show.Symbol(e.Tail))
		case transform.Factor:
			text = fmt.Sprint("factor ", show.Form(e.Prefix), " ", e.IsReused)
		case transform.Fold:
			text = fmt.Sprint("fold ", show.Form(e.Run), " ", e.Starts(step.Source().Rule(0).Body), " ", e.IsAbsorbed)
		case transform.Split:
			text = fmt.Sprint("split ", pairs(e.Of))
		case transform.Merge:
			text = fmt.Sprint("merge ", pairs(e.Into))
		case transform.Selection:
			text = fmt.Sprint("select ", e.DropsUseless)
		default:
			text = "none"
		}
		effects = append(effects, text)
	}
	return strings.Join(effects, "; ")
}

func TestEachStepHasItsEffect(t *testing.T) {
	for _, c := range []struct {
		call       call
		from, want string
	}{
		{substituting("S A", false), "S -> A x A | B; B -> A x A; A -> a", "expand A [0] [] [] []"},
		{ofSymbol(transform.Inline, "A"), "S -> A x A | B; B -> y A; A -> a", "expand A [0 2] [] [1] []"},
		{extracting("a b", "N"), "S -> a b x a b", "fold a b [0 3] false"},
		{absorbing("A", "N"), "S -> x A a; A -> a | ε", "fold A a [1] true; select false"},
		{toLL1, "S -> x a | x b | y a | y b", "factor x false; factor y true"},
		{toLL1, "S -> L; L -> L x | ε", "turn L L'; expand L' [] [] []; merge [L'=L]"},
		{withLevels("left +"), "E -> E + E | n", "split [E'=E]"},
		{withLevels("prefix !", "left +"), "E -> E + E | ! E | n", "split [E'=E E''=E E'''=E]"},
		{transform.ResolveDanglingElse, "S -> i S | i S e S | a", "split [S_matched=S S_open=S]"},
		{transform.RemoveUseless, "S -> a | U; U -> U u; V -> v", "select true; select true"},
		{transform.RemoveUnits, "S -> A; A -> a", "none"},
	} {
		if got := effectsOf(c.call.on(t, c.from)); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.from, got, c.want)
		}
	}
}

// counting annotates each head with the number of steps so far.
type counting struct{}

func (counting) Bodies(steps int, _ grammar.Symbol) []display.Line {
	return []display.Line{display.F("after %s", display.Int(steps))}
}

func (counting) Remark(step int) display.Doc {
	return display.Doc{display.Say("Remark %s.", display.Int(step))}
}

func TestAnAnnotationShowsOnlyInItsOwnWorking(t *testing.T) {
	plain := removing(byTextbook, "").on(t, "E -> E - n | n")
	annotated := plain.Annotated(counting{})
	said := strings.Join(strings.Fields(render.Plain(annotated.Explain())), " ")
	if !strings.Contains(said, "E -> after 0") || !strings.Contains(said, "Remark 1. * E -> after 1") || strings.Contains(said, "lean right") {
		t.Errorf("got %s", said)
	}
	if annotated.Steps[0].Annotation() == nil || plain.Steps[0].Annotation() != nil {
		t.Error("the annotation is not just on the copy")
	}
}

func TestAStepKnowsWhyTheGrammarWasPrepared(t *testing.T) {
	if why := removing(byTextbook, "").on(t, "S -> S a | b").Steps[0].Hindrance(); why != nil {
		t.Errorf("nothing was prepared, but there is %s", why)
	}
	why := removing(byTextbook, "").on(t, "S -> N S a | b; N -> n | ε").Steps[0].Hindrance()
	if why.String() != "S (hidden): S => N S a => S a" {
		t.Errorf("got %s", why)
	}
}
