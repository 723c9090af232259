package render

import (
	"strings"
	"testing"

	"grepl/engine/display"
)

// Markdown is full of backticks, which a raw string cannot hold, so ´ stands for them here.
func wantMarkdown(t *testing.T, got, want string) {
	t.Helper()
	wantText(t, got, strings.ReplaceAll(want, "´", "`"))
}

func TestMarkdownFindsNoMarkupInALine(t *testing.T) {
	span := func(text string, kind display.Kind) display.Line { return display.Line{{Text: text, Kind: kind}} }
	for want, line := range map[string]display.Line{
		`\- a - b.`:                   display.Text("- a - b."),
		`12\. a1.`:                    display.Text("  12. a1."),
		`a: http\://b &amp; &lt;c`:    display.Text("a: http://b & <c"),
		`\\t a\://b`:                  display.Text("\t a://b"),
		"so ´S → a´ or ´f(x)´ ends":   display.F("so %s or %s ends", symbols("S -> a"), display.Code("f(x)")),
		"´a´  ´b´":                    display.F("%s%s%s%s", symbols("a"), display.Text(" "), display.Text(" "), symbols("b")),
		"x ´a´ y":                     display.F("x%s%s%sy", display.Text(" "), symbols("a"), display.Text(" ")),
		"´´ a´ | b ´´":                symbols("a` | b"),
		"x":                           display.F("x%s", display.Mark("")),
		`\[1\]`:                       display.Bad("[1]"),
		"a *b* **c** ***d***":         display.F("a%s%s %s", span(" b ", display.Italic), span("c", display.Bolded), span("d", display.BoldItalic)),
		"a b":                         display.F("a%sb", span(" ", display.Italic)),
		`$a\lt b$ $a\gt {}$ $\lt {}$`: display.F("%s %s %s", span("a<b", display.Math), span("a>", display.Math), span("<", display.Math)),
		`\$\\foo\$`:                   span(`\foo`, display.Math),
	} {
		wantMarkdown(t, markdownLine(line, false), want)
	}
}

func TestBlocksInMarkdown(t *testing.T) {
	cells := display.Table{
		Head: display.Headings("A", "B", "C"),
		Rows: [][]display.Line{{symbols("a | b"), display.Bad("[1] [2]"), display.Bad("no")}},
	}
	wantMarkdown(t, markdown(display.Doc{
		display.Title("T"), display.Section(display.Text("S")), display.Heading(display.Text("H")), display.Break{},
		display.Steps{{display.Lines(display.Headings("a", "b"))}, {display.Indent{display.Items(display.Headings("c", "d"))}}},
		display.Source("x = 1"), display.Output("```"), cells, table("Empty"), table("", "a;b"), display.Ending{rules("S -> a")},
	}), `
# T

## S

### H

a\
b

- c
- d

´´´python
x = 1
´´´

´´´´text
´´´
´´´´

| A | B | C |
|---|---|---|
| ´a \| b´ | ´[1] [2]´ | no |

´´´text
a  b
´´´

´´´text
S -> a
´´´`)
}
