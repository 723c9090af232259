package script

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"grepl/engine/display/render"
)

// afterTyping gives a recording session in which each of the entries has run.
func afterTyping(t *testing.T, args []string, typed ...string) *Session {
	t.Helper()
	s := New(&transcript{}, args)
	s.Record()
	for _, text := range typed {
		if err := typeIn(s, text); err != nil {
			t.Fatalf("%s: %v", text, err)
		}
	}
	return s
}

func TestSteppingThroughAResultShowsItsWorking(t *testing.T) {
	s := afterTyping(t, nil, "S -> a S | ε")
	for _, result := range []string{"g.ll1()", "g.lr()", "g.predict()", "g.sets()"} {
		d, err := s.Walk(t.Context(), result)
		if err != nil {
			t.Fatal(err)
		}
		if err := typeIn(s, fmt.Sprintf("expect(%q, str(%s.explain()))", render.Plain(d), result)); err != nil {
			t.Error(err)
		}
	}
	for text, want := range map[string]string{"x = g": "give one expression", "g; g": "give one expression", "g.first(": "never closed", "None": "nothing to step through"} {
		if _, err := s.Walk(t.Context(), text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestAScriptWritesByAFullPathOnlyBelowItsFolder(t *testing.T) {
	outer := t.TempDir()
	inner := filepath.Join(outer, "inner")
	if err := os.Mkdir(inner, 0o777); err != nil {
		t.Fatal(err)
	}
	t.Chdir(inner)
	if _, err := run(fmt.Sprintf("write(%q, 'x')\nexpect(read('a.txt'), 'x')", filepath.Join(inner, "a.txt"))); err != nil {
		t.Error(err)
	}
	if _, err := run(fmt.Sprintf("write(%q, 'x')", filepath.Join(outer, "b.txt"))); err == nil || !strings.Contains(err.Error(), "only below") {
		t.Error(err)
	}
}

func TestPastedCodeMayBeIndented(t *testing.T) {
	afterTyping(t, nil, "    def f():\n        return 2\n", "  expect(f(), 2)")
}

func TestUndoReachesBackToItsLimit(t *testing.T) {
	s := afterTyping(t, nil)
	for i := range mostUndos + 2 {
		if err := typeIn(s, fmt.Sprint("x = ", i)); err != nil {
			t.Fatal(err)
		}
	}
	for typeIn(s, ":undo") == nil {
	}
	if err := typeIn(s, "expect(x, 1)"); err != nil {
		t.Error(err)
	}
}

func TestUndoRestoresSetsAndWhatFunctionsHold(t *testing.T) {
	afterTyping(t, nil, "seen = set([1])", "x = seen.add(2)", ":undo", "expect(seen, set([1]))",
		"def counter():\n    calls = []\n    def next():\n        calls.append(0)\n        return len(calls)\n    return next\n",
		"next = counter()", "x = next()", "x = next()", ":undo", "expect(next(), 2)")
}

func TestAStatementThatFailsOnALaterLineIsSavedByItself(t *testing.T) {
	if got := checkReplay(t, "x = [\n1]; y = oops; z = 3"); got != "x = [\n1]\n" {
		t.Errorf("got %q", got)
	}
}

func TestASavedScriptTakesNoNameOfTheUsers(t *testing.T) {
	checkReplay(t, "_grammar = 1", "grammar = 2", "S -> a", "_grammar")
}

func TestASavedScriptKeepsItsArguments(t *testing.T) {
	if got := afterTyping(t, []string{"ann"}, "x = args[0]").Script(); got != "args = [\"ann\"]\nx = args[0]\n" {
		t.Errorf("got %q", got)
	}
}

func TestASavedScriptFindsTheFilesOfALoadedOne(t *testing.T) {
	t.Chdir(t.TempDir())
	for path, text := range map[string]string{"week/g.txt": "S -> a", "week/notes.star": "g = read_grammar('g.txt')\ntext = read('g.txt')\nn = len('g.txt')\n"} {
		if err := WriteFile(path, text); err != nil {
			t.Fatal(err)
		}
	}
	s := afterTyping(t, nil)
	entries, err := ParseFile("week/notes.star")
	if err != nil || s.Run(t.Context(), entries...) != nil {
		t.Fatal("the script does not run", err)
	}
	if got := s.Script(); !strings.HasSuffix(got, "g = read_grammar(\"week/g.txt\")\ntext = read(\"week/g.txt\")\nn = len('g.txt')\n") {
		t.Errorf("got %q", got)
	}
}

func TestAnEditKeepsThePatternsThatStillApply(t *testing.T) {
	s := afterTyping(t, nil, `g = grammar('%token PLUS "+" GONE "-"\n%%\ns : PLUS GONE ;')`)
	e, err := s.Edited("g", "s -> PLUS x")
	if err != nil || !strings.Contains(e.Text, `tokens = {"PLUS": "\\+"}`) && !strings.Contains(e.Text, `tokens = {"PLUS": r"\+"}`) {
		t.Errorf("got %v, %v", e, err)
	}
}

func TestALineIsCodeOnlyIfItOpensAsNoRuleDoes(t *testing.T) {
	for line, want := range map[string]bool{
		`"""`: true, "'''": true, "if x:": true, "x = len(y)": true, "x = [1,": true, "x = {": true, "x = g.start": true, `x = f("""`: true,
		"print(x)": true, `load("a.star", "b")`: true, "g.report()": true,
		"| a": false, "1.start": false, "if -> a : b": false, "if x": false, "x = len y": false, "x = f(y)": false, "x = [a] | b": false,
		"x = a [b]": false, "x = .start": false, "x = a.b": false, "x => g.start": false, "print x": false, "f(x)": false, "g start": false,
	} {
		if got := isPlainlyCode(line); got != want {
			t.Errorf("%s is plainly code: %v", line, got)
		}
	}
	for line, want := range map[string]bool{":help": true, "  :undo": true, ": a": false, ":A": false, "::= a": false, "help": false} {
		if got := isCommand(line); got != want {
			t.Errorf("%s is a command: %v", line, got)
		}
	}
}

func TestAGrammarEndsWhereCodeStarts(t *testing.T) {
	for text, want := range map[string]int{
		"S -> a\nn = len(g.rules)":                      1,
		"S -> a\n | b\nif True:\n    n = len(g.rules)":  2,
		"stmt -> go |\nif c : stmt\n\nn = len(g.rules)": 2,
	} {
		if _, err := run(text + fmt.Sprintf("\nexpect(n, %d)", want)); err != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestAPasteIsOneGrammarOnlyIfItHoldsNoCode(t *testing.T) {
	const four = "prog = stmt prog | stmt\nstmt = 'print' expr\nexpr = term '+' expr | term\nterm = 'id' | value\n"
	for text, want := range map[string]bool{
		four:                             true,
		four + "value = [term]":          true,
		four + "value = grammar(term)":   false,
		four + "value = [digit]":         true,
		four + "other = [term]":          true,
		four + "other = len(x)":          false,
		four + "h = g.left_factor()":     false,
		"S -> value a\nvalue = len(x)":   false,
		"x = 1\ny = x":                   false,
		"Exercise 2\nS -> a S\nS -> b c": true,
	} {
		if got := isGrammar(strings.Split(strings.TrimSpace(text), "\n")); got != want {
			t.Errorf("%q is one grammar: %v", text, got)
		}
	}
}

func TestPrivateCommentsAreLeftOutOfAPublicScript(t *testing.T) {
	for text, want := range map[string]string{
		"x = 1  # shown #! hidden\n":             "x = 1  # shown\n",
		"x = 1\n\ny = 2 #! hidden\n":             "x = 1\n\ny = 2\n",
		"x = 1#! hidden\n":                       "x = 1\n",
		"x = 'a #! b'  # c#!d\n":                 "x = 'a #! b'  # c#!d\n",
		"x = '''\ndata #! kept\n'''\n":           "x = '''\ndata #! kept\n'''\n",
		"x = '''\nS -> a #! hidden\n'''\n":       "x = '''\nS -> a\n'''\n",
		"if x:\n    y = 1\n\n#! hidden\nz = 2\n": "if x:\n    y = 1\n\nz = 2\n",
	} {
		if got, err := Public("test.star", text); err != nil || got != want {
			t.Errorf("%q gives %q (%v)", text, got, err)
		}
	}
}

func TestAPrivateCommentIsInNoStringAndNoError(t *testing.T) {
	for _, text := range []string{"x = '''\nS -> a #! hidden\n'''; fail(x)\n", "fail('S -> a')  #! hidden\n"} {
		entries, err := Parse("test.star", text)
		if err != nil {
			t.Fatal(err)
		}
		_, err = Handout(t.Context(), entries, nil, false, &transcript{})
		if err == nil || !strings.Contains(err.Error(), "S -> a") || strings.Contains(err.Error(), "hidden") {
			t.Errorf("%q gives %v", text, err)
		}
	}
	if got, err := Public("test.star", "x = = 1 #! hidden\n"); err == nil || got != "" {
		t.Errorf("a script that cannot be read gives %q, %v", got, err)
	}
}

func TestACarriedFileKeepsItsLinesUnlessItHoldsControlCharacters(t *testing.T) {
	for content, want := range map[string]string{
		"a\tb\n\"c\"": `"""a` + "\tb\n" + `\"c\""""`,
		"a b":         `"a b"`,
		"a\r\nb":      `"a\r\nb"`,
		"\xff\n":      `b"\xff\n"`,
	} {
		if got := exactly(content); got != want {
			t.Errorf("%q is written as %s", content, got)
		}
	}
}
