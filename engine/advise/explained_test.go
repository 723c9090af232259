package advise

import (
	"slices"
	"testing"

	"grepl/engine/analysis/lr"
	"grepl/engine/display"
	"grepl/engine/display/recorded"
)

func explainLR(t *testing.T, text, kind string) display.Doc {
	t.Helper()
	table, err := lr.Build(t.Context(), read(t, text), kind)
	if err != nil {
		t.Fatal(err)
	}
	d, err := NewCauses(table).Explain(t.Context(), table.Conflicts[0])
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestLRConflictsAreExplainedAsRecorded(t *testing.T) {
	const merged = "S -> a A d | b B d | a B e | b A e; A -> c; B -> c"
	var out recorded.Outputs
	for _, c := range []struct{ text, kind string }{
		{"%%\ne : e '+' e | 'n' ;", lr.LALR},
		{"S -> A | B; A -> a; B -> a", lr.LALR},
		{"S -> K x y | k x z; K -> k", lr.SLR},
		{"%left +\nS -> K x y | k x z | S + S; K -> k", lr.LALR},
		{merged, lr.LALR},
		{"S -> a | a b", lr.LR0},
		{"S -> A x | b A y | a y; A -> a", lr.SLR},
		{"S -> a S a | b S b | ε", lr.LALR},
		{"S -> A | B; A -> a A b | c; B -> a B b b | c", lr.LALR},
		{"S -> A C | D B; A -> a A b | ε; C -> c C | ε; D -> a D | ε; B -> b B c | ε", lr.LALR},
	} {
		out.Add(c.kind+" of "+c.text, explainLR(t, c.text, c.kind))
	}
	out.Check(t, "testdata/lr_conflicts.txt")
}

func TestLL1ConflictsAreExplainedAsRecorded(t *testing.T) {
	var out recorded.Outputs
	for _, text := range []string{
		"S -> S a | b",
		"S -> x A; A -> a | a b",
		"S -> i S X | a; X -> e S | ε",
		"S -> A | B; A -> a A b | x; B -> a B c | y",
	} {
		table, _ := predictive(read(t, text))
		d, err := Explain(t.Context(), slices.Collect(table.Conflicts(table.Conflicted()...))[0])
		if err != nil {
			t.Fatal(err)
		}
		out.Add(text, d)
	}
	out.Check(t, "testdata/ll1_conflicts.txt")
}

func TestReportsAreAsRecorded(t *testing.T) {
	var out recorded.Outputs
	for _, c := range []struct {
		text string
		goal Goal
	}{
		{"S -> a S | b", LL1},
		{"%prefer X -> e S\nS -> i S X | a; X -> e S | ε", LL1},
		{"%prefer A -> a\nS -> A a; A -> a | ε", LL1},
		{"S -> S a", LL1},
		{"S -> a | a U; U -> u U; V -> v", LL1},
		{"S -> A B C; A -> a | a x; B -> b | b x; C -> c | c x", LL1},
		{"S -> A B C; A -> A a | a; B -> B b | b; C -> C c | c", LL1},
		{"S -> a S | b; V -> v", LALR},
		{"%%\ns : 'i' s\n | 'i' s 'e' s\n | e | l ';' | 'a' { f(); } 'b' 'c'\n | 'a' 'b' 'd' | 'r' | 'r' ;\ne : e '+' e\n | e '*' e | 'n' ;\nl : 'x' | m ;\nm : 'x' ;", LALR},
		{"S -> a A d | b B d | a B e | b A e; A -> c; B -> c", LALR},
		{"S -> a S a | b S b | ε", LALR},
	} {
		d, err := Report(t.Context(), read(t, c.text), c.goal)
		if err != nil {
			t.Fatal(err)
		}
		out.Add(string(c.goal)+" for "+c.text, d)
	}
	out.Check(t, "testdata/reports.txt")
}

func TestMovesAreAsRecorded(t *testing.T) {
	var out recorded.Outputs
	add := func(goal Goal, texts ...string) {
		for _, text := range texts {
			moves, err := Moves(t.Context(), read(t, text), goal)
			if err != nil {
				t.Fatal(err)
			}
			out.Add(string(goal)+" for "+text, List(moves))
		}
	}
	add(LL1,
		"S -> a | a b; U -> u",
		"S -> s; U -> U u | u",
		"E -> E + E | E * E | n",
		"%left +\nexpr -> expr + expr | num",
		"S -> S a | b",
		"list -> list item | item",
		"%start S\nA -> a; S -> A | S x",
		"S -> A a | b; A -> S d | c",
		"S -> N S x | y; N -> n | ε",
		"S -> a b | a c | d e | d f",
		"stmt -> id = num | id ( ) | do it | do that",
		"stmt -> if c stmt | if c stmt else stmt | skip",
		"S -> i S X | w S Y | a; X -> e S | ε; Y -> f S | ε",
		"stmt -> call | assign; call -> id ( ); assign -> id = num",
		"S -> A x | a y | b A; A -> a | c",
		"S -> A a b; A -> a | ε",
		"S -> A | B; A -> a | ε; B -> b | ε",
		"S -> A x | a y | z A; A -> a b | a c",
		"S -> B a | a b b; A -> b | B; B -> a | ε | b A b",
		"S -> a | a N; N -> n | ε",
		"S -> A | B | c A B; A -> C x; B -> C y; C -> k",
		"S -> x A | x B | y; A -> a A b | ε; B -> a B c | d",
		"S -> i S X | a; X -> '|' S | ε",
		"S -> A | B; A -> C x; B -> D y; C -> E c; D -> F d; E -> k e; F -> k f",
	)
	add(LALR,
		"E -> E + E | E * E | n",
		"%left +\n%left *\nE -> E + E | E * E | E - E | n",
		"%%\ns : 'i' s | 'i' s 'e' s | 'x' ;",
		"S -> I | x; I -> i S | i S e S",
		"E -> S | n; S -> E + E",
		"%%\ne : e e | 'n' ;",
		"%%\ne : e op e | 'n' ;\nop : add | '*' ;\nadd : '+' | '-' ;",
		"%%\ne : '-' e | e '!' | 'n' ;",
		"S -> L ; | L , ;\nL -> x | x , L",
		"S -> N x y | x z; N -> ε | n",
		"S -> L L; L -> ε | L x",
		"S -> A B; A -> a | a b; B -> c | b c",
		"E -> E + T | T; T -> E ! | n",
		"S -> S | a",
		"S -> a A d | b B d | a B e | b A e; A -> c | c A; B -> c | c B",
		"S -> a S | S a | ε",
		"S -> A a b a; A -> A b | A a | a b",
		"S -> a A b b | a A | S S b a; A -> b a",
		"S -> A S | b A b | a A; A -> a | S",
		"%left '+'\n%%\ne : e op e | 'n' ;\nop : '+' ;",
		"%nonassoc q\nE -> E + E | q",
		"%%\ns : 'i' s tail | 'x' ;\ntail : | semi 'e' s ;\nsemi : | ';' ;",
		"S -> A x y | a x z | p B u v | p b u w; A -> a; B -> b",
	)
	out.Check(t, "testdata/moves.txt")
}
