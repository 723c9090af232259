package notation_test

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/notation"
)

func checkSamples(t *testing.T, format string, samples []sample) {
	t.Helper()
	for _, c := range samples {
		g, err := notation.Read(c.text, notation.Options{Format: format})
		c.check(t, g, err)
	}
}

func TestRangesAreFilledIn(t *testing.T) {
	checkSamples(t, "", []sample{
		{"<letter> ::= a | b | ... | Y | Z", "c·z·A·X", "0·[·...", ""},
		{"<letter> ::= A | B | C | ... | x | y | z", "D·Z·a·w", "0·[·...", ""},
		{"<letter> ::= a | ... | Z", "b·z·A·Y", "0·...", ""},
		{"<letter> ::= A | ... | z", "B·Z·a·y", "_·...", ""},
		{"<letter> ::= a | b | c | ... | X | Y | Z", "d·W", "_·...", ""},
		{"<d> ::= 0 | 1 | . . . | 9", "2·8", ".·...", ""},
		{"<d> ::= 0 ... 9", "0·5·9", "...", ""},
		{"<d> ::= 0 . . . 9", "0·5·9", "...", ""},
		{"<d> ::= 0 | 1 ... 9", "0·1·5·9", "...", ""},
		{"d -> 0 | 1 ... | 9", "0·1·5·9", "...", ""},
		{"d -> 0 | ... | 9", "0·5·9", "...", "the characters between its neighbours"},
		{"<d> ::= '!' ... '/'", "!·+·/", "0", ""},
		{"<d> ::= 0-9", "0·5·9", "0-9", ""},
		{"<d> ::= '0' - '9'", "0·5·9", "0-9", ""},
	})
}

func TestWhatOnlyLooksLikeARangeIsKept(t *testing.T) {
	const left = "no telling what it leaves out"
	checkSamples(t, "", []sample{
		{"<d> ::= a - z", "a - z", "b", ""},
		{"<d> ::= '0' + '9' | a - b", "0 + 9", "5", "have no quotes"},
		{"<d> ::= 0 | 2 | ... | 8", "2·8", "3", left},
		{"<d> ::= 0 | ... | z", "0·z", "5·a", left},
		{"<d> ::= + | ... | /", "+·/", "-", left},
		{"<d> ::= '+' | ... | /", "+·/", "-", left},
		{"<d> ::= '0' ... | 'z'", "z", "5", left},
		{"<d> ::= '0' | ... 'z'", "0", "5", left},
		{"<d> ::= a ... a", "a ... a", "a", left},
		{"<d> ::= 0 ... | z", "z", "5", left},
		{"<d> ::= ab | ... | Z", "Z", "c", left},
		{"<d> ::= 0 . . 9", "0 . . 9", "5", left},
		{"<d> ::= x 0 . . . 9", "x 0 . . . 9", "x 5", left},
		{"<d> ::= a | ... | zed", "a·zed", "b", left},
		{"<d> ::= m | ... | Z", "m·Z", "n", left},
		{"<d> ::= M | ... | z", "M·z", "N", left},
		{"<d> ::= a | ... | M", "a·M", "b", left},
		{"<d> ::= A | ... | m", "A·m", "B", left},
		{"<d> ::= a | ... | <z>\n<z> ::= 1", "a·1", "b", left},
	})
	c := sample{"<d> ::= 0 ... 9", "0 ... 9", "5", ""}
	g, err := notation.Read(c.text, notation.Options{Terminals: []string{"0", "...", "9"}})
	c.check(t, g, err)
}

func TestClassesThatOverlap(t *testing.T) {
	checkSamples(t, "", []sample{
		{"s ::= [a-z] [a-f]", "za·af·aa", "az·ag", ""},
		{"s ::= [a-z] [a-z0-9] 'x'", "xxx·a0x", "0ax·aaa", ""},
		{"s ::= [a-c] [a-bc]", "ab·cc", "ad", ""},
		{"s ::= [a-c] [a-z]", "ab·cz", "da", ""},
		{"s ::= [a-z] x\nx ::= '1'", "x1·a1", "xx", ""},
		{"s ::= [a-f0-9] [0-9] [a-f]", "a0a·00f", "aaa·000", ""},
		{"s ::= 'if' [a-z] | '<=' x\nx ::= [a-z]", "ifx·<=x", "if", "if is always one token in an input"},
	})
	g := mustRead(t, "s ::= [a-f] [a-z] x\nx ::= ';'")
	if got := g.Names(g.Terminals()); len(got) != 3 || len(g.Patterns()) != 2 {
		t.Errorf("the terminals are %q, with %d patterns; want [a-f], [g-z] and ; with two", got, len(g.Patterns()))
	}
}

func TestLexicalRulesBecomePatterns(t *testing.T) {
	const rules = "s ::= T ';'\n@terminals\n"
	checkSamples(t, "", []sample{
		{rules + "T ::= 'a.' | 'b'", "a.;·b;", "ax;·a.b;", ""},
		{rules + "T ::= '-'? D+ ('.' D*)?\nD ::= [0-9]", "1;·-12.;·1.25;", "--1;·-;·1..;", ""},
		{rules + "T ::= U\nU ::= 'a'", "a;", "U;", ""},
		{rules + "T ::= 'a+'", "a+;", "aa;", ""},
		{rules + "T ::= '(' T? ')'", "T;", "();", ""}, // no regular expression, so it matches its name
		{rules + "T ::= 'a' MISSING", "T;", "a;", ""},
	})
}

func TestALexicalRuleOfOneLiteralIsThatLiteral(t *testing.T) {
	g := mustRead(t, "s ::= T\n@terminals\nT ::= 'a+'\nUNUSED ::= 'b'\nSPARE ::= [0-9]")
	if p := g.Patterns(); len(p) != 1 || p[0].Text != "a+" || !p[0].Literal {
		t.Errorf("the patterns are %+v", p)
	}
}

func TestAHelperTakesNoNameThatIsInUse(t *testing.T) {
	known := mustRead(t, "s -> x x_opt")
	for text, o := range map[string]notation.Options{
		"s ::= 'x'? x_opt":              {},
		"s ::= 'x'? 'z'\nx_opt ::= 'y'": {},
		"s ::= x? x":                    {Known: known, Format: notation.FormatEBNF},
	} {
		g, err := notation.Read(text, o)
		if err != nil || g.Name(g.Rule(0).Body[0]) != "x_opt2" {
			t.Errorf("%s gives %s; %v", text, g.ShowRule(0), err)
		}
	}
}

func TestALexicalRuleThatDoublesAgainAndAgainGetsNoPattern(t *testing.T) {
	text := "s ::= T0\n@terminals\nT40 ::= 'a'\n"
	for i := range 40 {
		text += fmt.Sprintf("T%d ::= T%d T%d\n", i, i+1, i+1)
	}
	if p := mustRead(t, text).Patterns(); len(p) != 0 {
		t.Errorf("it has %d patterns", len(p))
	}
}

func TestTooManyClassesAreADoubt(t *testing.T) {
	text := "s ::= 'a'"
	for i := range 401 {
		text += fmt.Sprintf("\n| [#x100-#x%X]", 0x101+i)
	}
	if doubts := mustRead(t, text).Doubts(); len(doubts) != 1 || !strings.Contains(doubts[0], "too many classes") {
		t.Errorf("the doubts are %q", doubts)
	}
}
