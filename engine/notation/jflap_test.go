package notation_test

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/notation"
)

func TestJFLAPGoesByItsAlphabets(t *testing.T) {
	g := mustRead(t, `<?xml version="1.0" encoding="ISO-8859-1"?><structure type="grammar">
<structure type="production_set">
<production><lhs>rest</lhs><rhs>IF</rhs></production>
<production><lhs>Start</lhs><rhs>I rest</rhs></production>
</structure>
<structure type="start_var"><value>Start</value></structure>
<structure type="note"><value>rest</value><symbol>I r</symbol></structure>
<structure type="variable_alph"><symbol>Start</symbol><symbol>rest</symbol></structure>
<structure type="terminal_alph"><symbol>IF</symbol><symbol>I</symbol><name>I r</name></structure>
</structure>`)
	if got := g.Names(g.Terminals()); g.Name(g.Start()) != "Start" || !slices.Equal(got, []string{"IF", "I"}) || !accepts(t, g, "I IF") {
		t.Errorf("the start is %s, and the terminals are %v", g.Name(g.Start()), got)
	}
}

func TestJFLAPRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"<?xml version=\"1.0\"?>\n<structure>\n<type>grammar</typo>":                     "line 3, column 1: this JFLAP file is damaged",
		`<structure type="fsa"><structure type="grammar"/></structure>`:                  `its type is "fsa"`,
		`<?xml version="2.0"?><structure/>`:                                              "this JFLAP file is damaged",
		`<?xml version="1.0"?><structure/>`:                                              "holds no JFLAP grammar",
		`<structure><production><left>a</left><right>b</right></production></structure>`: `"a" is not one variable`,
	} {
		if _, err := notation.Read(text, notation.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestJFLAPsWaysToWriteABody(t *testing.T) {
	file := func(right string) string {
		return "<!--Created with JFLAP 7.--><structure><type>grammar</type><production><left>S</left>" + right + "</production></structure>"
	}
	for right, want := range map[string]string{
		"<right/>": "", "<right>λ</right>": "", "<right>ε</right>": "", "<right>aλ</right>": "a,λ",
		"<right>a S</right>": "a, ,S", "<right>\n  a S\n</right>": "a,S", "<rhs>a S</rhs>": "a,S",
	} {
		g := mustRead(t, file(right))
		if got := strings.Join(g.Names(g.Rule(0).Body), ","); got != want {
			t.Errorf("%s gives %q", right, got)
		}
	}
	for _, text := range []string{"<structure> ::= a", "S -> <structure> S </structure> | a"} {
		if notation.IsToolFile(text) {
			t.Errorf("%s is taken for XML", text)
		}
	}
}
