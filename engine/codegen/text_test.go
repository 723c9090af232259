package codegen

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/grammar"
	"grepl/engine/limit"
)

// These tests read the source as a student does. Those of compile_test.go run it.

func wantIn(t *testing.T, rules, language, want string) {
	t.Helper()
	if text := generate(t, read(t, rules), language).Text; !strings.Contains(text, want) {
		t.Errorf("for %s there is no\n%s\nin\n%s", rules, want, text[strings.Index(text, "A procedure for")+1:])
	}
}

func TestAListBecomesALoop(t *testing.T) {
	wantIn(t, "L -> a L | b | ','", "c", `
void parse_L(void) {
    while (at("a")) {
        // L -> a L   on { a }
        rule(1);
        match("a");
        // The loop stands for the last L.
    }
    if (at("b")) {
        // L -> b   on { b }
        rule(2);
        match("b");
    } else if (at(",")) {
        // L -> ,   on { ',' }
        rule(3);
        match(",");
    } else {
        fail();
    }
}
`)
	wantIn(t, "L -> a L | b L | M; M -> ε", "python", `
def parse_L():
    while True:
        if at("a"):
            # L -> a L   on { a }
            rule(1)
            match("a")
            # The loop stands for the last L.
        elif at("b"):
            # L -> b L   on { b }
            rule(2)
            match("b")
            # The loop stands for the last L.
        else:
            # L -> M   on { $ }
            rule(3)
            parse_M()
            return
`)
	wantIn(t, "L -> a L | ε", "pseudo", "match(\"a\")\n        L()\n")
}

func TestRulesThatEndInEachOtherReturnTheNextProcedure(t *testing.T) {
	const list = "L -> id R; R -> + L | ε"
	wantIn(t, list, "go", `
func parseL() procedure {
	// L -> id R   on { id }
	rule(1)
	match("id")
	return parseR
}

func parseR() procedure {
	if at("+") {
		// R -> + L   on { + }
		rule(2)
		match("+")
		return parseL
	} else {
		// R -> ε   on { $ }
		rule(3)
	}
	return nil
}
`)
	wantIn(t, list, "java", "\n        run(this::parseL);\n")
	wantIn(t, list, "c", "\nNext parse_L(void);\nNext parse_R(void);\n")
	wantIn(t, list, "pseudo", "match(\"id\")\n    R()\n")
	wantIn(t, "L -> a R | b R; R -> + L | ε", "go", "\t\tfail()\n\t}\n\treturn nil\n")
}

func TestTheHeadOfTheFileListsTheRulesThatHaveNoCode(t *testing.T) {
	wantIn(t, "S -> a | b B | 'x y'; B -> b B", "java", `
//   1. S -> a
//   3. S -> 'x y'
// These rules have no code, since no sentence uses them:
//   2. S -> b B
//   4. B -> b B
// Note: in the input, write 'x y' as x_y

`)
	wantIn(t, "S -> é", "java", `//   1. S -> \u00e9`)
	wantIn(t, "S -> ε", "java", "\n//   1. S -> epsilon\n\n")
	if text := generate(t, read(t, "S -> a | b B; B -> b B"), "c").Text; strings.Contains(text, "parse_B") {
		t.Errorf("a nonterminal with no useful rule has a procedure:\n%s", text)
	}
}

func TestALongTestAndItsCommentAreFolded(t *testing.T) {
	var words []string
	for i := range 6 {
		words = append(words, fmt.Sprint("terminal_", i))
	}
	wantIn(t, "S -> A | z; A -> "+strings.Join(words, " | "), "c", `
    if (at("terminal_0") || at("terminal_1") || at("terminal_2") ||
            at("terminal_3") || at("terminal_4") || at("terminal_5")) {
        // S -> A   on { terminal_0, terminal_1, terminal_2, terminal_3,
        //   terminal_4, terminal_5 }
`)
}

func TestAPreferenceTakesItsTokenFromTheOtherRule(t *testing.T) {
	const rules = "S -> A | B | z; A -> a | b; B -> b c | c\n%prefer S -> A"
	wantIn(t, rules, "pseudo", `
    if token ∈ { "a", "b" } then
        // S -> A   on { a, b }
        rule(1)
        A()
    else if token ∈ { "c" } then
        // S -> B   on { c }
`)
	if notes := generate(t, read(t, rules), "c").Notes; fmt.Sprint(notes) != "[a preference decides M[S, b], so the parser may reject some sentences]" {
		t.Errorf("the notes are %q", notes)
	}
	// A rule that has lost all its tokens gets no branch.
	wantIn(t, "S -> A a; A -> a | ε\n%prefer A -> ε", "pseudo", "procedure A()\n    // A -> ε   on { a }\n    rule(3)\n\n")
	wantIn(t, "S -> A a; A -> a | ε\n%prefer A -> ε", "pseudo", "procedure S()\n    // S -> A a   on { a }\n")
	// A rule that wins every token needs no test.
	wantIn(t, "S -> A b | c A d; A -> B | ε; B -> d | ε\n%prefer A -> B\n%prefer B -> d", "pseudo", "procedure A()\n    // A -> B   on { b, d }\n")
}

func TestTextThatACompilerWouldMisread(t *testing.T) {
	for _, c := range [][2]string{
		{cString(`a"b\c`), `"a\"b\\c"`},
		{cString("?a???="), `"?a?\?\?="`},
		{cString("é\u202e1"), `"é\342\200\2561"`},
		{javaString(`"é𝔸\`), `"\"\u00e9\ud835\udd38\\"`},
		{javaComment(`\u \n`), `\\u \\n`},
		{javaComment(`\n`), `\n`},
		{inComment(`a\`), `'a\'`},
		{inComment("??/"), "'??/'"},
		{inComment("+build"), "'+build'"},
		{inComment("go:embed"), "'go:embed'"},
		{snakeCase("A₀₉'b'α"), "parse_A09_prime_b_prime_u03b1"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}

func TestNamesThatAreSpeltAlikeAreNumbered(t *testing.T) {
	wantIn(t, "S -> A' A_prime; A' -> a; A_prime -> b", "c", "    parse_A_prime();\n    parse_A_prime_2();\n")
	var b grammar.Builder
	b.Add(grammar.Rule{Head: b.Nonterminal("S"), Body: []symbol{b.Terminal("a b_c"), b.Terminal("a_b c"), b.Terminal("\t")}})
	if got := strings.Join(inputWords(b.Build()), " "); got != `a_b_c a_b_c_2 \t` {
		t.Errorf("the words are %s", got)
	}
}

func TestTheProgramInCHasRoomForTheLongestTerminal(t *testing.T) {
	wantIn(t, "S -> while x", "c", "#define TERMINALS 2\n#define LONGEST_TERMINAL 5\n")
}

func TestAParserPastTheLimitOnFilesIsRefused(t *testing.T) {
	g, usual := read(t, "S -> A A; A -> a"), limit.FileSize.Max
	defer func() { limit.FileSize.Max = usual }()
	limit.FileSize.Max = 100 // either procedure would fit
	if _, err := Generate(t.Context(), g, "pseudo"); err == nil || !strings.Contains(err.Error(), "over 100 bytes") {
		t.Errorf("got %v", err)
	}
}
