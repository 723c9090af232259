package notation

import (
	"fmt"
	"testing"
)

func TestWhatAFileWouldLose(t *testing.T) {
	const yaccFile, antlrFile = "%%\ns : 'a' ;\n", "grammar g;\ns : A ;\n"
	for _, c := range []struct {
		name, old, replacement string
		isKnown                bool
		want                   string
	}{
		{"g.y", yaccFile, "", false, ""},
		{"g.y", yaccFile + "t : 'b' { f(); } ;", "", false, "3: an action, or other code"},
		{"g.y", yaccFile + "t : 'b' { f(); } ;", "t: 'b' {f();};", false, ""},
		{"g.y", yaccFile + "t : 'b' { f( ;", "", false, "3: an action, or other code"},
		{"g.y", yaccFile + "// why", "", false, "3: a comment"},
		{"g.y", yaccFile + "T : '{' \"//\" ;", "", false, ""},
		{"g.g4", antlrFile + "A : 'a' ;", "", false, "3: a lexer rule"},
		{"g.g4", "grammar g;\ns\n  : 'a'\n  | /* empty */\n  ;\nWS : [ \\t\\r\\n]+ -> skip ;", "", false, ""},
		{"g.txt", "S -> a S | eps", "", true, ""},
		{"g.txt", "S → aSb | c", "", true, ""},
		{"g.txt", "S -> a\n# the base", "", false, "2: a comment"},
		{"g.txt", "S -> a\n# see {this}", "", false, "2: a comment"},
		{"g.txt", "My grammar\nS -> a", "", true, "1: a comment"},
		{"g.txt", "My grammar\nS -> a", "", false, ""},
		{"g.txt", "My grammar\nS -> a\n# the base", "", false, "3: a comment"},
		{"g.txt", "S -> a { print(x) }", "", true, "1: an action"},
		{"g.txt", "# Shopping\nmilk", "", true, ""},
		{"g.jff", "<structure><type>grammar</type><production><left>S</left><right>a</right></production></structure>", "", true, ""},
	} {
		got := ""
		if extra, found := FirstLost(c.old, c.replacement, c.name, c.isKnown); found {
			got = fmt.Sprintf("%d: %s", extra.Line, extra.What)
		}
		if got != c.want {
			t.Errorf("%+v loses %q", c, got)
		}
	}
}

func TestAMarkMattersOutsideComments(t *testing.T) {
	for text, want := range map[string]bool{
		"S -> a": true, "# caf?\nS -> a": true, "  // caf?\nS -> a": true,
		"S -> ?": false, "caf?": false, "# a | ?": false, "// S -> ?": false,
	} {
		if OnlyInComments(text, "?") != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}
