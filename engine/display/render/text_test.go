package render

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
)

func atWidth(width int, blocks ...display.Block) string { return Page{Width: width}.Text(blocks) }

func TestProseIsWrappedBetweenWords(t *testing.T) {
	for want, block := range map[string]display.Block{
		"one two three\nfour five":        say("one two three four five"),
		"one two three ab\ncd":            say("one two three ab cd"),
		"one two three ab\nef":            say("one two three ab  ef"),
		"one two three\nabc":              say("one two three abc"),
		"abcdefghijklmnopqr\nx":           say("abcdefghijklmnopqr x"),
		"aaaa bbbb\ncccccc > d":           say("aaaa bbbb cccccc > d"),
		"> one two three\nfour":           say("> one two three four"),
		"use\na b c d e f g h\nnow":       display.Say("use %s now", display.Code("a b c d e f g h")),
		"bold words are\nwrapped":         display.Para(display.Bold("bold words are wrapped")),
		"one two three\n    four five\nx": display.Lines(display.Headings("one two three four five", "x")),
		"- one two three\n  four\n- x":    display.Items(display.Headings("one two three four", "x")),
		"so α₁ → β":                       display.Say("so %s", display.Line{{Text: `\alpha_1 \to \beta`, Kind: display.Math}}),
	} {
		wantText(t, atWidth(16, block), want)
	}
	wantText(t, atWidth(18, display.Indent{say("one two three abc")}), "  one two three\n  abc")
	wantText(t, atWidth(1, say("no page is narrower than this")), "no page is\nnarrower than\nthis")
}

func TestBlocksArePartedByOneEmptyLine(t *testing.T) {
	wantText(t, atWidth(80,
		display.Title("Sheet"), display.Section(display.Text("Sets")), display.Heading(display.Text("Step 1")), say("Close under its heading."),
		display.Indent{say("Close too.")}, display.Lines{}, display.Columns{}, display.Break{},
		display.Source("if x:\n\ty"), display.Output("a\tb \n\nc"), display.Steps{{say("One.")}, {say("Two.")}},
		display.Varying(func(display.Notation) display.Doc { return display.Doc{say("Varies.")} }),
		display.Cut(2, 3, "step", ".steps"), display.Ending{say("The end.")},
	), `
Sheet
═════

Sets
────

Step 1
Close under its heading.
  Close too.

if x:
    y

`+"a\tb \n"+`
c

One.

Two.

Varies.

Shown: 2 of 3 steps (the printed output limit). All are in .steps.

The end.`)
}

func TestColumnsAreNarrowedBeforeTheyAreStacked(t *testing.T) {
	prose := display.Columns{{say("one two three four five")}, {say("six")}}
	wantText(t, atWidth(30, prose), "one two three four five    six")
	wantText(t, atWidth(29, prose), "one two three    six\nfour five")
	code := display.Columns{{display.Source("one two three four five")}, {say("six")}}
	wantText(t, atWidth(29, code), "one two three four five\n\nsix")
}

func TestRulesBreakOnlyBeforeABar(t *testing.T) {
	g := rules("S -> a b c | d e f | g", "*Long -> h")
	wantText(t, atWidth(23, g), `
  S    -> a b c | d e f
        | g
* Long -> h`)
	wantText(t, atWidth(22, g), `
  S    -> a b c
        | d e f | g
* Long -> h`)
	aligned := strings.Repeat("A", 24)
	wantText(t, atWidth(80, rules("S -> a", aligned+" -> b")), "S"+strings.Repeat(" ", 24)+"-> a\n"+aligned+" -> b")
	wantText(t, atWidth(80, rules("S -> a", aligned+"A -> b")), "S -> a\n"+aligned+"A -> b")
	wantText(t, atWidth(80, display.Rules{{Head: symbols("S")}}), "S -> ∅")
}

func TestColourFollowsTheKindOfASpan(t *testing.T) {
	readable := strings.NewReplacer("\x1b[0m", "›", "\x1b[", "‹")
	for want, block := range map[string]display.Block{
		"‹1;32m*› ‹36mS› -> ‹33ma›": rules("*S -> a"),
		"‹2m1.› ‹36mS› -> ∅":        display.Rules{{Margin: "1.", Head: symbols("S")}},
		"‹1mUse ›‹36mS› ‹33ma›":     display.Heading(display.F("Use %s", symbols("S a"))),
		"‹1mA›\n‹2m─›\nb":           table("A", "b"),
		"b":                         table("", "b"),
	} {
		wantText(t, readable.Replace(Page{Width: 80, Colour: true}.Text(display.Doc{block})), want)
	}
}

func TestRowsCountsWhatATerminalFolds(t *testing.T) {
	for length, want := range map[int]int{0: 1, 20: 1, 21: 2, 40: 2, 41: 3} {
		if got := (Page{Width: 20}).Rows(display.Doc{display.Output(strings.Repeat("x", length))}); got != want {
			t.Errorf("a line of %d takes %d rows, not %d", length, got, want)
		}
	}
}

func TestAWideGridIsCutIntoPanels(t *testing.T) {
	wide := grid("M;aaaaaa;bbbbbb;cccccc", "S;1;;2", "T;;3;")
	wantText(t, atWidth(25, wide), `
M  aaaaaa  bbbbbb  cccccc
─  ──────  ──────  ──────
S  1               2
T          3`)
	wantText(t, atWidth(17, wide), `
M  aaaaaa  bbbbbb
─  ──────  ──────
S  1
T          3

M  cccccc
─  ──────
S  2`)
	wantText(t, atWidth(16, grid("", "S;aaaaaa;bbbbbb")), "S  aaaaaa\n\nS  bbbbbb")
	wantText(t, atWidth(16, grid("", "S;a;bbbbbbbbbbbb;c;d")), "S  a\n\nS  bbbbbbbbbbbb\n\nS  c  d")
	wantText(t, atWidth(17, grid("M;a;b", "S;1;2", "T;;")), "M  a  b\n─  ─  ─\nS  1  2\nT")
}

func TestAWideTableFoldsItsWidestColumns(t *testing.T) {
	wantText(t, atWidth(20, table("", "a b;one two three four five")), "a b  one two three\n     four five")
	wantText(t, atWidth(19, table("", "aaaa bbbb;cccc dddd")), "aaaa bbbb  cccc\n           dddd")
	wantText(t, atWidth(20, table("", "unbreakable;aaaa bbbb")), "unbreakable  aaaa\n             bbbb")
	wantText(t, atWidth(20, table("", "aaaa bbbb cccc dddd;e f")), "aaaa bbbb cccc   e f\ndddd")
	// It is too wide in any case, so the short column is left whole.
	wantText(t, atWidth(16, table("", "by 1234:;unbreakable_word;aaaa bbbb")), "by 1234:  unbreakable_word  aaaa\n                            bbbb")
}

func TestAParentStandsOverTheMiddleOfItsChildren(t *testing.T) {
	wantText(t, atWidth(80, tree("E", tree("E", tree("id")), tree("+"), tree("T", tree("a"), tree("b")))), `
   E
┌──┼──┐
E  +  T
│   ┌─┴─┐
id  a   b`)
	wantText(t, atWidth(80, fan(4)), `
     S
┌──┬─┴┬───┐
a  a  a   a`)
	wantText(t, atWidth(80, tree("Sentence", tree("a"))), "Sentence\n   │\n   a")
}

func TestAnOutlinePutsOnlyChildrenOnOneLine(t *testing.T) {
	wide := tree("S", tree("A", tree("B", tree("left_one")), tree("x")), tree("C", tree("D", tree("right_one"), tree("y"))))
	wantText(t, atWidth(16, wide), `
S
├ A
│ ├ B ─ left_one
│ └ x
└ C
  └ D
    ├ right_one
    └ y`)
	wantText(t, atWidth(16, tree("S", tree("A", tree("seventeen_letters")))), "S ─ A ─ seventeen_letters")
	wantText(t, atWidth(16, tree("S", tree("sixteen_letters_"))), "       S\n       │\nsixteen_letters_")
}

func TestAPresenterPausesBeforeEachLaterStep(t *testing.T) {
	for _, c := range []struct {
		doc  display.Doc
		want []string
	}{
		{display.Doc{display.Steps{{say("a")}, {say("b")}}}, []string{"a\n\n", "b\n"}},
		{display.Doc{say("a"), display.Steps{{}, {say("b")}}, say("c")}, []string{"a\n\n", "b\n\nc\n"}},
		{display.Doc{stepped(table("H", "a", "b", "c"))}, []string{"H\n─\na\n", "b\n", "c\n"}},
		{display.Doc{say("x"), stepped(table("", "a", "b"))}, []string{"x\n\na\n", "b\n"}},
		{display.Doc{table("H", "a", "b")}, []string{"H\n─\na\nb\n"}},
	} {
		if got := (Page{Width: 80}).Frames(c.doc); !slices.Equal(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestPrintingAFormulaLeavesItForOtherFormats(t *testing.T) {
	d := display.Doc{display.Para{{Text: "a^n", Kind: display.Math}}}
	wantText(t, Plain(d), "aⁿ")
	wantText(t, markdown(d), "$a^n$")
}
