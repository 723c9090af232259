package marking

// What a question asks, and which problems cannot be set.

import (
	"strings"
	"testing"

	"grepl/engine/display/render"
	"grepl/engine/parse"
)

// posed sets a task with options such as "parser=slr; input=a b".
func posed(t *testing.T, name, text, options string) Problem {
	t.Helper()
	return withOptions(onText(t, text, name, ""), strings.Split(options, "; "))
}

func withOptions(p Problem, options []string) Problem {
	for _, option := range options {
		switch key, value, _ := strings.Cut(option, "="); key {
		case "parser":
			p.Parser = value
		case "form":
			p.Form = value
		case "only":
			p.Only = strings.Fields(value)
		case "drop":
			p.DropEmpty = true
		case "input":
			p = onInput(p, strings.Fields(value))
		case "sentential":
			p.Sentential = new(parse.NewLexer(p.Grammar).FormList(strings.Fields(value)))
		case "order":
			for name := range strings.FieldsSeq(value) {
				a, _ := p.Grammar.Lookup(name)
				p.Order = append(p.Order, a)
			}
		}
	}
	return p
}

const (
	twoParts = "S -> A B; A -> a | ε; B -> b"
	sumsOfN  = "E -> E + E | n"
)

func TestAQuestionSaysAllThatItsMarkRestsOn(t *testing.T) {
	for _, c := range [][4]string{
		{"ambiguous", sumsOfN, "", "two parse trees of one sentence"},
		{"ambiguous", sumsOfN, "input=n + n + n", "two parse trees of n + n + n,"},
		{"conflict", twoParts, "", "two rules that clash"},
		{"conflict", twoParts, "parser=slr", "two items that clash"},
		{"derivation", twoParts, "", "of any sentence in this grammar, one step at a time, in any order"},
		{"leftmost", twoParts, "", "a leftmost derivation of any sentence"},
		{"rightmost", twoParts, "input=a b", "a rightmost derivation of a b in"},
		{"tree", "S -> a S | ε", "input=", "a parse tree of ε in"},
		{"describe", twoParts, "", "as a set or a regular expression"},
		{"describe", twoParts, "form=regular", "Give a regular expression"},
		{"left_recursion", twoParts, "order=B A S", "in the order B, A, S."},
		{"cnf", twoParts, "drop", "You may drop the empty sentence."},
		{"first", twoParts, "only=A B", "FIRST of A and B in this grammar."},
		{"ll1_table", twoParts, "only=A", "for just the rows of A in"},
		{"items", twoParts, "parser=lalr", "Give the lookaheads too"},
		{"trace", twoParts, "parser=oracle; input=b", "always chooses the right rule, on b:"},
		{"trace", twoParts, "parser=backtrack; input=b", "tries the rules in order"},
		{"precedence", "%left +\n%right ^\n%left !\nE -> E + E | E ^ E | E ! | n", "",
			"are + (grouping to the left), then ^ (grouping to the right), then ! (after the operand)."},
		{"precedence", "%left -\nE -> E - E | - E | n", "", "are - (grouping to the left), then - (before the operand)."},
		{"precedence", "%right -\nE -> E - E | - E | n", "", "are - (before the operand), then - (grouping to the right)."},
	} {
		p := posed(t, c[0], c[1], c[2])
		if got := p.Task.Ask(p.Task.Stated(p.Problem)).String(); !strings.Contains(got, c[3]) {
			t.Errorf("%s with %q asks %q, which lacks %q", c[0], c[2], got, c[3])
		}
	}
}

func TestAProblemWithNoRightAnswerIsRefused(t *testing.T) {
	for _, c := range [][4]string{
		{"ambiguous", sumsOfN, "input=n + n + n", ""},
		{"ambiguous", sumsOfN, "input=n + n", "this input has 1 parse tree"},
		{"ambiguous", twoParts, "", "the grammar is unambiguous"},
		{"cyk_table", "S -> a", "input=", "an empty input has no cells"},
		{"handle", twoParts, "sentential=S", "it has no handle"},
		{"precedence", sumsOfN, "", "the task needs its levels"},
		{"trace", twoParts, "input=a", ""},
		{"trace", twoParts, "parser=oracle; input=a", "the oracle has no right rule"},
		{"trace", sumsOfN, "parser=slr; input=n + n + n", "meets a conflict"},
	} {
		err := posed(t, c[0], c[1], c[2]).Fit(ctx)
		if (err == nil) != (c[3] == "") || err != nil && !strings.Contains(err.Error(), c[3]) {
			t.Errorf("%s with %q gives %v, not %q", c[0], c[2], err, c[3])
		}
	}
	p := posed(t, "tree", "S -> ε", "")
	if _, err := p.Task.WithInput(ctx, p.Problem); err == nil || !strings.Contains(err.Error(), "needs an input") {
		t.Errorf("a grammar with only the empty sentence gives %v", err)
	}
	if _, err := posed(t, "trace", twoParts, "").Check(ctx, listOf("accept")); err == nil || !strings.Contains(err.Error(), "needs an input") {
		t.Errorf("a trace with no input gives %v", err)
	}
}

// Solve has marked a solution before it gives it, so it is enough that there is one.
func TestASolutionHeedsTheOptions(t *testing.T) {
	for _, c := range [][4]string{
		{"ambiguous", sumsOfN, "input=n + n + n + n", "The sentence n + n + n + n has"},
		{"follow", twoParts, "only=A", "asks only about A."},
		{"cyk_table", "S -> A B; A -> a; B -> b", "input=a b", "The cell of a b (tokens 1 to 2) holds S, by S -> A B"},
		{"members", "S -> a S | b", "", "in: b, a b, a a b"},
		{"left_factor", "S -> a X | a b; X -> ∅", "", "X | b"},
		{"design", "{ a^n b^n | n ≥ 1 }", "form=cnf", "Answer:"},
		{"design", "{ a^n b^n | n ≥ 1 }", "form=ll1", "Answer:"},
		{"design", "{ a^n b^m | n ≥ 1, m ≥ 1 }", "form=regular", "Answer:"},
		{"describe", "S -> a S | S b | c", "form=regular", "Answer:"},
		{"left_recursion", "S -> S X | A; A -> A a | b", "order=A S", "Answer:"},
	} {
		if got := render.Plain(solutionOf(t, posed(t, c[0], c[1], c[2])).Doc()); !strings.Contains(got, c[3]) {
			t.Errorf("%s with %q lacks %q:\n%s", c[0], c[2], c[3], got)
		}
	}
	for _, c := range [][3]string{
		{"ambiguous", twoParts, ""},
		{"tree", twoParts, "input=a"},
		{"design", "{ a^n b^n | n ≥ 1 }", "form=regular"},
		{"describe", "S -> a S b | ε", "form=regular"},
	} {
		if s, err := posed(t, c[0], c[1], c[2]).Solve(ctx); s != nil || err != nil {
			t.Errorf("%s with %q can have no solution, and gives %v, %v", c[0], c[2], s, err)
		}
	}
}
