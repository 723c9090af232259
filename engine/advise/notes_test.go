package advise

import (
	"strings"
	"testing"

	"grepl/engine/display"
	"grepl/engine/display/recorded"
	"grepl/engine/grammar"
	"grepl/engine/transform"
)

// outline gives the titles of a result's steps, and its notes.
func outline(r *transform.Result) display.Doc {
	d := display.Doc{display.Lines(display.Each(r.Steps, func(s transform.Step) display.Line { return display.Text(s.Title()) }))}
	for _, note := range r.Grammar.Notes() {
		d = append(d, display.Say("Note: %s.", display.Text(note)))
	}
	return d
}

func TestTheStepsAndNotesOfToLALRAreAsRecorded(t *testing.T) {
	const palindromes = "P -> a P a | b P b | ε"
	var out recorded.Outputs
	for _, text := range []string{
		"S -> K x y | k x z; K -> k",
		"S -> p P | K x y | k x z | E; K -> k; E -> E + E | n; " + palindromes,
		"%left +\nE -> E + E | E O E | n; O -> * | /",
		"%nonassoc '<'\n%%\ne : e op e | 'n' ;\nop : '<' ;",
		"%right q\nS -> I | x | q; I -> i S | i S e S",
		"S -> a A d | b B d | a B e | b A e; A -> c | c A; B -> c | c B",
		"S -> L L; L -> ε | L x",
		"S -> S S S | a",
		"S -> A | B; A -> C; B -> C; C -> c | c d",
		"S -> X Y; X -> a | a b; Y -> Z | b Z; Z -> c",
		"S -> a S | S a | ε",
		"E -> E + T | T; T -> - E | ! E | x",
		"%%\ns : 'r' | 'r' | e ;\ne : e '+' e | 'n' ;",
		"%%\ne : e op e | neg e | 'n' ;\nop : '+' ;\nneg : '-' | '!' ;",
		"%%\ne : e '+' e | e post | 'n' ;\npost : '!' | '?' ;",
	} {
		r, err := ToLALR(t.Context(), read(t, text))
		if err != nil {
			t.Fatal(err)
		}
		out.Add(text, outline(r))
	}
	out.Check(t, "testdata/to_lalr.txt")
}

func TestToLL1NotesWhatIsInTheWay(t *testing.T) {
	const counting = "A -> C | D; C -> a C b | x; D -> a D c | y"
	const told = "in the way is the choice in A -> C | D on a, which is no ambiguity, as the grammar is LALR(1), but is told only by what comes later"
	const searched = "in the way is the choice in A -> C | D on a; a search found no sentence that fits both, so it may be no ambiguity"
	for _, c := range []struct{ text, row, want string }{
		{"S -> a | a b", "", ""},
		{"S -> A | p P; P -> q | q r; " + counting, "", told},
		{"S -> A | p P; P -> q | q r; " + counting, "A", told},
		{"S -> A | p P; P -> q | q r; " + counting, "P", ""},
		{"S -> A | p P; P -> q | q r; " + counting, "S", ""},
		{"S -> i S X | A; X -> e S | ε; " + counting, "X", "which is an ambiguity: both fit at the dot in i i x • e x"},
		{"S -> i S X | A; X -> e S | ε; " + counting, "A", searched},
		{"%left +\nS -> A | n E; E -> n + E + | n %prec +; " + counting, "A", searched},
	} {
		g := read(t, c.text)
		var o transform.LL1Options
		if row, ok := g.Lookup(c.row); ok {
			o.Only = []grammar.Symbol{row}
		}
		r, err := ToLL1(t.Context(), g, o)
		if err != nil {
			t.Fatal(err)
		}
		if notes := strings.Join(r.Grammar.Notes(), "\n"); !strings.HasSuffix(notes, c.want) || c.want == "" && notes != "" {
			t.Errorf("%s, in the row %q: %s", c.text, c.row, notes)
		}
	}
}

func TestTheObstacleIsTheWorstConflictAndTheRulesThatClash(t *testing.T) {
	for text, want := range map[string]string{
		"S -> i S X | A; X -> e S | ε; A -> C | D; C -> a C b | x; D -> a D c | y": "the choice in A -> C | D on a;",
		"S -> a | a b | A; A -> a b": "the choice in S -> a b | A, which is an ambiguity",
	} {
		table, _ := predictive(read(t, text))
		if got := obstacle(t.Context(), obstacleGroups(table)[0][0]).String(); !strings.Contains(got, want) {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestTheGoalIsThatOfTheFirstGrammar(t *testing.T) {
	for text, want := range map[string]Goal{"%%\ns : a ;\na : 'x' ;": LALR, "S -> A; A -> x": LL1} {
		r, err := transform.RemoveUnits(t.Context(), read(t, text))
		if err != nil || GoalOf(r.Grammar) != want {
			t.Errorf("%s: %v, %v", text, GoalOf(r.Grammar), err)
		}
	}
}

func TestRebuildingIsOnlyForASmallGrammarWithNoLines(t *testing.T) {
	const text = "S -> L L; L -> ε | L x\n" // of 6 symbols
	padded := func(size int) string { return text + "S -> " + strings.Repeat("z ", size-6) }
	for text, want := range map[string]bool{padded(60): true, padded(61): false, "%left x\n" + text: false} {
		table, err := quickLALR(t.Context(), read(t, text))
		if err != nil || (len(NewCauses(table).rebuildMove(t.Context())) > 0) != want {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestEachAmbiguityIsOfItsOwnKind(t *testing.T) {
	for text, want := range map[string]construct{
		"E -> E + E | n":                                operators,
		"E -> S | n; S -> E + E":                        operators,
		"E -> U | P | n; U -> - E; P -> E !":            operators,
		"S -> i S | i S e S | x":                        danglingElse,
		"S -> i S | i S e | x":                          otherConstruct,
		"S -> I | J | x; I -> i S; J -> i S e S":        otherConstruct,
		"S -> A B; A -> a | a b; B -> c | b c":          otherConstruct,
		"S -> A b | a E; A -> a E1; E -> E1 b; E1 -> e": otherConstruct,
	} {
		table, err := quickLALR(t.Context(), read(t, text))
		if err != nil {
			t.Fatal(err)
		}
		if got := NewCauses(table).groups(t.Context())[0].construct; got != want {
			t.Errorf("%s is of kind %d", text, got)
		}
	}
}
