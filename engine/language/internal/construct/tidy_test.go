package construct

import (
	"cmp"
	"strings"
	"testing"

	"grepl/engine/language/internal/formula"
	"grepl/engine/limit"
	"grepl/engine/notation"
)

// draftOf takes some rules, and gives their start.
func draftOf(t *testing.T, text string) (*draft, symbol) {
	t.Helper()
	g, err := notation.Read(text, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	d := &draft{meter: limit.SetWork.Meter(t.Context())}
	return d, d.take(g)[0]
}

// textOf writes the rules that a nonterminal needs, with new names in their order.
func textOf(d *draft, start symbol) string {
	g := d.grammar(start, d.names(d.reachable(start)))
	var rows []string
	for _, a := range g.Nonterminals() {
		var bodies []string
		for _, i := range g.RulesOf(a) {
			bodies = append(bodies, cmp.Or(strings.Join(g.Names(g.Rule(i).Body), " "), "ε"))
		}
		rows = append(rows, g.Name(a)+" -> "+strings.Join(bodies, " | "))
	}
	return strings.Join(rows, "; ")
}

func TestTidyingTakesOnlyStepsThatAddNothing(t *testing.T) {
	for text, want := range map[string]string{
		"S -> ε | a | S | a S":                         "S -> a S | a | ε",
		"S -> a | b U; U -> u U":                       "S -> a",
		"S -> X Y; X -> a X | b; Y -> b | a Y":         "S -> A A; A -> a A | b",
		"S -> X; X -> a X | b":                         "S -> a S | b",
		"S -> X X; X -> a b":                           "S -> a b a b",
		"S -> X X X; X -> a b c d":                     "S -> A A A; A -> a b c d",
		"S -> X X; X -> a | b":                         "S -> A A; A -> a | b",
		"S -> X c | d; X -> a | b":                     "S -> a c | b c | d",
		"S -> X X; X -> a | ε":                         "S -> A A; A -> a | ε",
		"S -> X c c c c; X -> a | b":                   "S -> a c c c c | b c c c c",
		"S -> X c c c; X -> a | b":                     "S -> a c c c | b c c c",
		"S -> X c c c c c; X -> a | b":                 "S -> A c c c c c; A -> a | b",
		"S -> X | Y; X -> a X b | c; Y -> a Y b | d":   "S -> a S b | c | d",
		"S -> X | Y; X -> X a | c; Y -> Y a | d":       "S -> S a | c | d",
		"S -> X | Y; X -> a X | c; Y -> Y a | d":       "S -> A | B; A -> a A | c; B -> B a | d",
		"S -> X | Y; X -> X X | c; Y -> Y Y | d":       "S -> A | B; A -> A A | c; B -> B B | d",
		"S -> X | Y | e X; X -> a X | c; Y -> a Y | d": "S -> A | B | e A; A -> a A | c; B -> a B | d",
	} {
		d, start := draftOf(t, text)
		if got := textOf(d.tidy(start), start); got != want {
			t.Errorf("%s gives %s, not %s", text, got, want)
		}
	}
}

func TestALongBodyIsCutForTheProduct(t *testing.T) {
	d, start := draftOf(t, "S -> a X b X c X d; X -> x")
	if got, want := textOf(d, d.withShortBodies(start)), "S -> a A b B; A -> x; B -> A c A d"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestNamesAreNumberedOnceTheLettersRunOut(t *testing.T) {
	d := &draft{letters: []string{"A"}}
	var order []symbol
	for range 22 {
		order = append(order, d.nonterminal())
	}
	if got := strings.Join(d.names(order), ""); got != "SBCDEFGHJKMPQTUVWXYZS1A1" {
		t.Errorf("got %s", got)
	}
}

func TestAFreshVariableIsNoLetterAndNoOtherVariable(t *testing.T) {
	s := scheme{items: formula.Word("v").Items(), letters: map[string][]string{}}
	var names []string
	next := s
	for range 4 {
		var name string
		next, name = next.fresh("uvs", nil)
		names = append(names, name)
	}
	if got := strings.Join(names, " "); got != "u s u₁ v₁" || len(s.letters) > 0 {
		t.Errorf("got %s, and the first scheme has %v", got, s.letters)
	}
}
