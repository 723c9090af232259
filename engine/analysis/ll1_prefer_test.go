package analysis_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"grepl/engine/analysis"
	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/internal/naive"
)

type outcome int

const (
	accepted outcome = iota
	rejected
	undecided // at a cell with two rules
	looping
)

// runParser follows a table from a stack. The grammars are so small that a parser which has not stopped soon never will.
func runParser(table *analysis.LL1, stack, input []grammar.Symbol) outcome {
	g := table.Grammar
	for range 300 {
		next := g.End()
		if len(input) > 0 {
			next = input[0]
		}
		switch {
		case len(stack) == 0 && len(input) == 0:
			return accepted
		case len(stack) == 0 || stack[0].IsTerminal() && stack[0] != next:
			return rejected
		case stack[0].IsTerminal():
			stack, input = stack[1:], input[1:]
			continue
		}
		rules := table.Cell(stack[0], next)
		if len(rules) == 0 {
			return rejected
		} else if len(rules) > 1 {
			return undecided
		}
		stack = slices.Concat(g.Rule(rules[0]).Body, stack[1:min(len(stack), 40)])
	}
	return looping
}

func symbolsOf(g *grammar.Grammar, sentence string) (symbols []grammar.Symbol) {
	for _, letter := range sentence {
		x, _ := g.LookupTerminal(string(letter))
		symbols = append(symbols, x)
	}
	return symbols
}

// withPreference gives the table of a random grammar that prefers one of its rules.
func withPreference(t *testing.T, seed int) *analysis.LL1 {
	g, _ := analysis.Reduced(naive.Random(seed))
	spec := g.Spec()
	if len(spec.Rules) > 0 {
		spec.Rules[seed%len(spec.Rules)].Preferred = true
	}
	sets, err := analysis.FindSets(spec.Build())
	if err != nil {
		t.Fatal(err)
	}
	return analysis.NewPredictive(sets)
}

func TestWhatIsSaidOfAPreferenceIsWhatTheParserDoes(t *testing.T) {
	found := map[string]int{}
	for seed := range 1200 {
		table := withPreference(t, seed)
		g := table.Grammar
		start := []grammar.Symbol{g.Start()}
		if len(table.Settled()) == 0 {
			continue
		}
		if c, loops := table.FindLoop(); loops {
			found["loop"]++
			if runParser(table, []grammar.Symbol{c.Nonterminal}, []grammar.Symbol{c.Terminal}) != looping {
				t.Errorf("seed %d: no loop at %s in\n%s", seed, c.Name(), naive.Text(g))
			}
			continue
		}
		if sentence, ok := table.FindRejected(); ok {
			found["rejected"]++
			if runParser(table, start, sentence) != rejected || naive.Trees(g, strings.Join(g.Names(sentence), ""), 30, 1) == 0 {
				t.Errorf("seed %d: %s is no rejected sentence of\n%s", seed, g.Names(sentence), naive.Text(g))
			}
		}
		isProved := len(table.Unproved()) == 0
		if isProved {
			found["safe"]++
		}
		for _, sentence := range naive.Sentences(g, 3) {
			if got := runParser(table, start, symbolsOf(g, sentence)); got == looping || got == rejected && isProved {
				t.Errorf("seed %d: the parser fails on %q in\n%s", seed, sentence, naive.Text(g))
			}
		}
	}
	if min(found["loop"], found["rejected"], found["safe"]) < 3 {
		t.Errorf("too few cases: %v", found)
	}
}

func TestTheHarmThatAPreferenceDoes(t *testing.T) {
	for text, want := range map[string]string{
		"%prefer S -> S a\nS -> S a | b":                   "loops at M[S, b]",
		"%prefer A -> ε\nS -> A S b | c; A -> a | ε":       "loops at M[S, a]",
		"%prefer A -> ε\nS -> A A x; A -> x | ε":           "rejects x x",
		"%prefer A -> a\nS -> A a; A -> a | ε":             "rejects a",
		"%prefer S -> a\nS -> a | a b":                     "rejects a b",
		"%prefer S -> a b\nS -> a | a b":                   "rejects a",
		"%prefer S -> a b\nS -> a c | a b":                 "rejects a c",
		"%prefer S -> a B\nS -> a c | a B; B -> b":         "rejects a c",
		"%prefer S -> a B\nS -> a b | a B; B -> b":         "unproved",
		"%prefer S -> a B\nS -> a b d | a B; B -> b | b c": "unproved",
		"%prefer X -> ε\n" + danglingElse:                  "rejects i i a e a",
		"%prefer X -> e S\n" + danglingElse:                "none",
	} {
		table, got := tableOf(t, text), "none"
		if c, loops := table.FindLoop(); loops {
			got = "loops at " + c.Name().String()
		} else if sentence, ok := table.FindRejected(); ok {
			got = "rejects " + strings.Join(table.Grammar.Names(sentence), " ")
		} else if len(table.Unproved()) > 0 {
			got = "unproved"
		}
		if got != want {
			t.Errorf("%s: %s", text, got)
		}
	}
}

func TestAPreferenceSettlesOnlyTheCellsOfItsRule(t *testing.T) {
	for text, want := range map[string]string{
		"%prefer S -> a\nS -> a | a a | b | b b":               "left [M[S, b]] in [S], settled [M[S, a]]",
		"%prefer S -> a\nS -> a | a a | b":                     "left [] in [], settled [M[S, a]]",
		"%prefer S -> b\nS -> a | b":                           "left [] in [], settled []",
		"%prefer S -> a\n%prefer S -> a a\nS -> a | a a | a b": "left [M[S, a]] in [S], settled []",
	} {
		table := tableOf(t, text)
		left := slices.Collect(table.Conflicts(table.Conflicted()...))
		got := fmt.Sprintf("left %s in %s, settled %s", display.Each(left, analysis.Conflict.Name),
			table.Grammar.Names(table.Conflicted()), display.Each(table.Settled(), analysis.Conflict.Name))
		if got != want || table.NumConflicts() != len(left) || analysis.NewLL1(table.Sets).Settled() != nil {
			t.Errorf("%s: %s", text, got)
		}
	}
}
