package render

import (
	"strings"
	"testing"

	"grepl/engine/display"
)

func TestADerivationBreaksFreelyOnlyBeforeItsArrows(t *testing.T) {
	a, s := display.Line{{Text: "a", Kind: display.Terminal}}, display.Line{{Text: "S", Kind: display.Nonterminal}}
	line := latexLine(display.F("as %s %s %s %s %s %s %s here", s, display.Mark("=>"), a, s, display.Mark("=>"), a, a))
	pieces := strings.Fields(strings.ReplaceAll(line, `\nolinebreak[3]\ `, "~"))
	if len(pieces) != 5 || strings.Count(pieces[2], "~") != 2 || strings.Count(pieces[3], "~") != 2 {
		t.Errorf("it breaks into %q", pieces)
	}
	if rule := latexLine(display.F("%s %s %s", s, display.Mark("->"), a)); strings.Contains(rule, "nolinebreak") {
		t.Errorf("a rule is %s", rule)
	}
}

func TestProseBesideADerivationBreaksFreely(t *testing.T) {
	space := display.Text(" ")
	line := display.Join([]display.Line{nil, symbols("S => a"), display.Bold("so"), symbols("b"), nil}, space)
	wantCounts(t, latexLine(line), map[string]int{`\nolinebreak`: 1})
}
