package repl

import (
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"grepl/script"
)

const up, down, left, deleteKey = "\x1b[A", "\x1b[B", "\x1b[D", "\x1b[3~"

func completeFromAList(line string) (string, []string) {
	words := []string{"remove", "report", "reverse", "rules", "r" + strings.Repeat("e", 90), "文法文法文法一", "文法文法文法二", "re文", "é1", "è2"}
	word := line[strings.LastIndex(line, " ")+1:]
	return word, slices.DeleteFunc(words, func(w string) bool { return !strings.HasPrefix(w, word) })
}

// edit presses keys one at a time, and gives the lines that were entered.
func edit(t *testing.T, screen io.Writer, width func() int, keys ...string) (lines []string) {
	t.Helper()
	e, err := newEditor(keyboardOf(keys...), screen, func() (int, int) { return width(), 24 }, completeFromAList)
	if err != nil {
		t.Fatal(err)
	}
	e.remember("if x:\n    文 = 1\n\ty")
	for {
		line, err := e.readLine(firstPrompt, nil)
		if err == io.EOF {
			return lines
		} else if err == nil {
			lines = append(lines, line)
			if line != "" {
				e.remember(line)
			}
		}
	}
}

func eighty() int { return 80 }

func TestKeysDoWhatTheyShould(t *testing.T) {
	for keys, want := range map[string]string{ // commas part the keys, and the lines
		"ab,\x01,\x14,\r":                            "ab",
		"a b,\x01,\x1bf,\x1bf,!,\r":                  "a b!",
		"ab,\r,ax,\r,\x12,a,x,\x7f,b,\r":             "ab,ax,ab",
		"ab,\r,ax,\r,\x12,a,x,\x08,b,\r":             "ab,ax,ab",
		"ab,\r,ax,\r,\x12,a,\x12,\r":                 "ab,ax,ab",
		"\x12,x,\x03,a,\r":                           "a",
		"ab,\x01,\x04,\r":                            "b",
		"a,\x14,b,\r":                                "ab",
		"ab,\x14,\r":                                 "ba",
		"ru,\t,\r":                                   "rules",
		"rep,\x7f,v,\t,\r":                           "reverse",
		"rem,\x7f,\t,\t,\x0b,x,\r":                   "rex",
		"文,\t,\t,\t,二,\r":                            "文法文法文法二",
		"\t,x,\r":                                    "    x",
		"\x12,\x07,a,\r":                             "a",
		"\x12,\x04,a,\r":                             "a",
		"\x1b[3,~,a,\r":                              "a",
		"a,\x0f,\x1b\x14,\x1c,b,\r":                  "ab",
		"one two," + left + left + left + ",\x17,\r": "two",
		"111,\r,222,\r,333,\r" + strings.Repeat(","+up+",\r", 3):        "111,222,333,333,333,333",
		"1,\r,2,\r," + up + "," + up + ",0,\r," + up + ",\r":            "1,2,10,10",
		"1,\r,2,\r," + up + ",\x15,\r," + up + ",\r":                    "1,2,,2",
		"abc,\r,x,\r,\x12,b,\r,123,\r," + strings.Repeat(up, 4) + ",\r": "abc,x,abc,123,abc",
	} {
		if got := edit(t, io.Discard, eighty, strings.Split(keys, ",")...); strings.Join(got, ",") != want {
			t.Errorf("%q enters %q, not %q", keys, got, want)
		}
	}
}

func TestEditingInAnyScriptAndOnAnyTerminal(t *testing.T) {
	for keys, want := range map[string]string{
		"b,\x1b[1~,a,\x1b[4~,c":          "abc",
		"b,\x1b[7,~,a,\x1b[8~,c":         "abc",
		"x привет мир,\x17":              "x привет ",
		"x हिन्दी,\x17,\x01,\x19":        "हिन्दीx ",
		"αβ γδ εζ,\x1b[1;5D,\x1bb,\x1bd": "αβ  εζ",
		"ae\u0301," + left + ",b":        "abe\u0301",
		"a👩‍🎓,\x7f":                      "a",
		"e\u0301x,\x01," + deleteKey:     "x",
		"e\u0301文,\x14":                  "文e\u0301",
		"re,\t,\t,\t,\r,!":               "report!",
		"re,\t,v,\t,\r":                  "reverse",
		pasteStart + "'a\tb'" + pasteEnd: "'a\tb'",
	} {
		if got := edit(t, io.Discard, eighty, strings.Split(keys+",\r", ",")...); !slices.Equal(got, []string{want}) {
			t.Errorf("%q enters %q, not %q", keys, got, want)
		}
	}
}

// enter presses keys at a prompt with a history, and gives the first entry.
func enter(t *testing.T, recalled []string, keys ...string) string {
	t.Helper()
	term := &terminal{keys: keyboardOf(keys...), screen: io.Discard}
	var err error
	if term.editor, err = newEditor(term.keys, term.screen, term.size, completeFromAList); err != nil {
		t.Fatal(err)
	}
	for _, entry := range recalled {
		term.editor.remember(entry)
	}
	entry, err := script.NewReader("", term).Next()
	if err != nil {
		t.Fatal(err)
	}
	return entry.Text
}

func TestABlockIsIndentedOnce(t *testing.T) {
	const want = "def f(x):\n    if x:\n        x = 1\n    else:\n        x = 2\n    return x"
	for _, keys := range []string{
		"def f(x):,\r,if x:,\r,x = 1,\r,else:,\r,x = 2,\r,\x7f,return x",
		"def f(x):,\r,if x:,\r,x = 1,\r,\x7f,else:,\r,x = 2,\r,\t,return x",
		strings.ReplaceAll(want, "\n", ",\r,"),
		"def f(x):,\r," + pasteStart + strings.TrimPrefix(want, "def f(x):\n") + pasteEnd,
		pasteStart + want + pasteEnd,
	} {
		if got := enter(t, nil, strings.Split(keys+",\r,\r", ",")...); got != want {
			t.Errorf("%q enters\n%s", keys, got)
		}
	}
	if got := enter(t, nil, "if x:", "\r", "y", "\r", ctrlD); got != "if x:\n    y" {
		t.Errorf("Ctrl-D enters %q", got)
	}
}

func TestARecalledBlockIsEditedAsItsLines(t *testing.T) {
	released := history{path: "testdata/released-history"}
	recalled := released.read()[:3]
	for keys, want := range map[string]string{
		up: "def f():\n    return 1",
		up + "," + up + ",\x05," + left + left + ",x," + down + ",\x05": "def f(x):\n    return 1",
		up + "," + up + ",\x05,\r,y = 2," + down:                        "def f():\n    y = 2\n    return 1",
		up + ",\x15,\tpass":                                             "def f():\n    pass",
		up + up + up:                                                    `print("a\nb\\")`,
		"\x1b[5~,\x1b[5~,\x1b[5~":                                       "S -> a S | ε\n  | b",
		"\x12,def":                                                      "def f():\n    return 1",
	} {
		if got := enter(t, recalled, strings.Split(keys+",\r,\r", ",")...); got != want {
			t.Errorf("%q enters %q, not %q", keys, got, want)
		}
	}
}

// A fault in readline ends the whole test program.
func TestNoKeysAndNoWidthBreakTheEditor(t *testing.T) {
	keys := []string{
		"r", "r", "e", "m", " ", " rem", " 文", "é", "\u0301", "🙂", "\xff", "\t", "\t", "\t", "\t", "\t", "\x7f", "\x12",
		up, down, left, "\x1b[C", "\x1b[H", "\x1b[F", deleteKey, "\x1b", "\x1bb", "\x1bf", "\x1bd", "\x1b\x7f", "\x1b[", "\x1b[1;5C",
		"\x1b[5~", "\x1b[6~", "\x1b[1~", "\x1b[4~", ":", "else", pasteStart + "\t" + pasteEnd,
	}
	for control := range rune(' ') {
		if control != 'Z'-'@' && control != 'D'-'@' { // these suspend and leave
			keys = append(keys, string(control))
		}
	}
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 1))
		var pressed []string
		for range 400 {
			pressed = append(pressed, keys[random.IntN(len(keys))])
		}
		widths := []int{1, 2, len(firstPrompt), 12, 20, 80, 200, 200, 200}
		columns := widths[random.IntN(len(widths))]
		width := func() int {
			if random.IntN(20) == 0 {
				columns = widths[random.IntN(len(widths))]
			}
			return columns
		}
		lines := edit(t, io.Discard, width, append(pressed, ctrlC, ctrlC, ctrlC, "end", "\r")...)
		if len(lines) == 0 || lines[len(lines)-1] != "end" {
			t.Fatalf("seed %d: %q enters %q", seed, pressed, lines)
		}
	}
}

func TestUpAndDownKeepTheColumn(t *testing.T) {
	text := []rune("文法x\nabcde")
	for cursor, want := range map[int]int{4: 0, 5: 0, 6: 1, 7: 1, 8: 2, 9: 3} {
		if got, ok := (draft{text, cursor}).up(); !ok || got != want {
			t.Errorf("up from %d gives %d, not %d", cursor, got, want)
		}
	}
}

func TestASearchSaysWhetherItHasFound(t *testing.T) {
	for key, want := range map[string]string{"X": "search: X", "q": "not found: q"} {
		var screen strings.Builder
		if edit(t, &screen, eighty, "\x12", key); !strings.Contains(screen.String(), want) {
			t.Errorf("%q lacks %q", screen.String(), want)
		}
	}
}
