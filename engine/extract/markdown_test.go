package extract

import (
	"slices"
	"testing"
)

func TestMarkdownBlocks(t *testing.T) {
	wantOutlines(t, "", [][2]string{
		{"```math\nS \\to a_{1}\n```", "D:S → a_1"},
		{"```mermaid\nS --> a\n```", "X:?"},
		{"~~~\nS \\to a \\S \\n\n~~~", `D:S → a \S \n`},
		{"```\n$S \\to a$\n{a, $} {b, $}\n```", "D:S → a / {a, $} {b, $}"},
		{"a\n\n    S -> **b**", "P:a\nD:S -> b"},
		{"Sets\n====\n## One\n## Two\ntext", "H:Sets\nP:====\nH:One\nH:Two\nP:text"},
		{"# S -> a", "H:S -> a"},
		{"> > a\n>b", "P:a / b"},
		{"a\n          > b", "P:a / > b"},
		{"[x]: <> (hidden)\n[1]: page", "P:[1]: page"},
		{"see [1]: # of rules", "P:see [1]: # of rules"},
		{"A −→ b =⇒ c, d =→ e", "P:A → b ⇒ c, d =→ e"},
		{"a\r\nb", "P:a / b"},
		{"S\n│\n*a*", "P:S / |\nD:*a*"},
		{"a\fb", "P:a / b"},
		{"a\n\n     b", "P:a\nD:b"},
		{"1. ```\n   S -> *a* b\n   ```", "D:S -> *a* b"},
	})
}

func TestMarkdownTables(t *testing.T) {
	wantOutlines(t, "", [][2]string{
		{"| a | b |\n| c | d |\n| e", "T:a¦b / c¦d\nP:| e"},
		{"| a | b |\nc | d", "P:| a | b | / c | d"},
		{"a | b\n--+--\nc | d\ne", "T:a¦b / c¦d\nP:e"},
		{"S -> a | b\n---", "P:S -> a | b / ---"},
		{"│ a │ b │\n├───┼───┤\n│ c │ d │\n└───┴───┘", "T:a¦b / c¦d"},
		{"║ a ┃ b ║\n║ c ┃ d ║", "T:a¦b / c¦d"},
		{"S: a | b | c |\nT: d | e | f |", "P:S: a | b | c | / T: d | e | f |"},
		{"4. | a | b |\n   |---|---|\n   | c | d |", "P:4.\nT:a¦b / c¦d"},
		{"4. | a | b\n---|---|---\n5. | c | d", "T:4.¦a¦b / 5.¦c¦d"},
		{"| a | b |\n|---|---|\nc | d", "T:a¦b / c¦d"},
		{"| a | b | <!--\n|---|---|\n| x | y | -->", "P:| a | b |"},
		{"| a | b |\n|---|---|\n| `c \\| d` | e |", "T:a¦b / c | d¦e"},
		{"No. | a | b |\n|---|---|---|\n| 1 | c | d |", "T:No.¦a¦b / 1¦c¦d"},
		{"| a | b\n--|--|--\nS | c | d | e", "T:¦a¦b / S¦c¦d¦e"},
		{"| a | b<br>c |\n|---|---|", "T:a¦b\nc"},
		{"a | b |\nc | d |", "P:a | b | / c | d |"},
		{"| a | b | c\n| d | e | f", "P:| a | b | c / | d | e | f"},
		{"4 | a | b\n|---|---|---|\n| 5 | c | d |", "T:4¦a¦b / 5¦c¦d"},
	})
}

func TestMarksWithinALine(t *testing.T) {
	wantOutlines(t, "", [][2]string{
		{"an *answer* and _this_ and ***that***", "P:an answer and this and that"},
		{"*S -> a | b*", "P:S -> a | b"},
		{"R -> *a | b*", "P:R -> *a | b*"},
		{"R -> (a)*b* | *c*d | *(e)* | * f* | *g *", "P:R -> (a)*b* | *c*d | *(e)* | * f* | *g *"},
		{"E ***** T", "P:E * T"},
		{"{**, +, **}", "P:{**, +, **}"},
		{"a **,** b", "P:a , b"},
		{"E -> E '**' T | E '**' F", "P:E -> E '**' T | E '**' F"},
		{"S -> `do' S `od'", "P:S -> `do' S `od'"},
		{"`expr'` and ` b ` and `E' a`", "P:expr' and b and E' a"},
		{"`E'` and `a E'` and ``a`b``", "P:E' and a E' and a`b"},
		{"E -> ![ a ] | !b", "P:E -> ![ a ] | !b"},
		{"a && b; &#949; &lt;", "P:a && b; ε <"},
		{`S \to \{a\} '\|' \d`, `P:S → {a} '\|' \d`},
		{`a \\ b and more text`, `P:a \ b and more text`},
		{"a \\\nb \\\\\n$c$ \\\\ $d$", "P:a / b / c / d"},
		{"'**a**' and a&b **c**;", "P:'a' and a&b c;"},
		{"`\\to a`", "P:→ a"},
	})
}

func TestFormulasInMarkdown(t *testing.T) {
	wantOutlines(t, "", [][2]string{
		{`\(S\) and \(a = b\) and \(E\) and \(id\)`, "P:S and a = b and (E) and (id)"},
		{`a \[S \to b\] c`, "P:a\nD:S → b\nP:c"},
		{`a $$S \to b$$ c`, "P:a S → b c"},
		{"a $$\nS \\to b\n$$ c", "P:a\nD:S → b\nP:c"},
		{`a $$b \\ c$$`, "P:a\nD:b / c"},
		{`so \begin{aligned} S &\to a \end{aligned}`, "P:so\nD:S → a"},
		{"$$\n\\begin{array}{ll} a & b\n$$ c", "T:a¦b\nP:c"},
		{"$ S -> a $", "P:S -> a"},
		{"$ E  id $", "P:$ E id $"},
		{"so $ E id $", "P:so $ E id $"},
		{`so $ S \to a $`, "P:so S → a"},
		{`{$a$, $b$}`, "P:{a, b}"},
		{`$F = \{a, $, b\}$ and $G_{1} = {a, $}$`, "P:F = {a, $, b} and G_1 = a, $"},
		{`{$\alpha,$}`, "P:{α,}"},
		{"E$ id+id$", "P:E$ id+id$"},
		{"$a\n\nb$", "P:$a\nP:b$"},
		{`$\{a, \$\}$ and $` + "`b`$", "P:{a, $} and b"},
		{`\(AB\) \(ab\)`, "P:AB (ab)"},
		{`x $ \{a $ y $ b\} $ z`, "P:x {a y b} z"},
		{`x $ \a $ y`, `P:x $ \a $ y`},
		{`x \begin a \end b`, `P:x \begin a \end b`},
		{`x \begin{cases} a`, `P:x \begin{cases} a`},
		{`{$a,$} and $b$`, "P:{a,} and b"},
	})
}

func TestTagsInMarkdown(t *testing.T) {
	wantOutlines(t, "", [][2]string{
		{`see <img src="tree.png"> here`, "P:see ? here\nX:"},
		{"a <b>b</b> <p>c</p>d<hr>e", "P:a b c / d / e"},
		{"a <span hidden>x <span>y</span> <span class=z>z</span> w</span> <span>b</span>", "P:a b"},
		{"a <span hidden>x <span>y</span> b", "P:a b"},
		{"a <span hidden><span>x</span><span>y</span>z</span> b <span>c</span>", "P:a b c"},
		{"a <font face=Symbol>e</font> <svg>x</svg>", "P:a ε ?\nX:"},
		{`a <span style="background:black;color:black">x</span>`, "P:a"},
		{"a<span hidden>x<span>x</span>x<span>x</span>x</span>b<span>*c*</span>", "P:ab*c*"},
		{"a<s>x</s> b <s>y</s>", "P:a b"},
		{"a <b <i>c</i>", "P:a <b c"},
		{"a<span hidden><span><span>x</span>x</span><span>x</span>x</span>b <span>**c**</span>", "P:ab c"},
	})
}

func TestTheFormatIsKnownFromTheContent(t *testing.T) {
	wantOutlines(t, "", [][2]string{
		{"<!DOCTYPE html>a\nb", "P:a b"},
		{"<p>a\nb</p>", "P:a b"},
		{"<p>a\nb</p> c", "P:a / b / c"},
		{"<b>a</b>\n# b\n<b>c</b>", "P:a\nH:b\nP:c"},
		{"\\section{a}\nb % c", "H:a\nP:b"},
		{"% \\to\nb % c", "P:b"},
		{"  {\\noindent a}\n b % c", "P:a / b"},
		{"#1\n\\item b % c", "P:#1\nP:b"},
		{"\n<p>a\nb</p>\n", "P:a b"},
		{"% a\nb % c", "P:% a / b % c"},
		{"**a**\n\\item b % c", `P:a / \item b % c`},
		{"$$\n\\begin{aligned}a\\end{aligned}\n$$\nb % c", "D:a\nP:b % c"},
		{"```\n\\begin{document}\n```", `D:\begin{document}`},
		{"F IRST(A) = {\x0f}", "P:FIRST(A) = {ε}"},
	})
	wantOutlines(t, "hw.tex", [][2]string{{"S -> a % b", "P:S -> a % b"}})
	wantOutlines(t, "hw.HTM", [][2]string{{"a\n<b>b</b> c", "P:a b c"}, {"<S> ::= a\n<T> ::= b", "P:<S> ::= a / <T> ::= b"}})
}

// Feedback points to the student's lines, so whatever is skipped must still be counted.
func TestLinesKeepTheirNumbers(t *testing.T) {
	for _, c := range []struct {
		source string
		want   []int
	}{
		{"a\n\n<!-- x\ny -->\nb\n```\nc\n```\nd", []int{1, 5, 7, 9}},
		{"a\n\n| b | c |\n|---|---|\n| d | e |\nf", []int{1, 3, 5, 6}},
		{"$$\na \\\\\nb\n$$\nc", []int{2, 3, 5}},
		{"\\documentclass{x}\n\\begin{document}\na\n% x\n\\iffalse\n% y\n\\fi\nb\n\\begin{comment}\n\\end{comment}\nc", []int{3, 8, 11}},
		{"\\begin{verbatim}\na\n\\end{verbatim}\nb\n\\def\\x{\n}\\label{\n}\nc", []int{2, 4, 8}},
		{"<html><pre>a\nb</pre>", []int{0, 0}},
	} {
		d, err := Parse(c.source, "")
		var got []int
		for _, block := range d {
			for _, line := range block.Lines {
				got = append(got, line.Number)
			}
		}
		if err != nil || !slices.Equal(got, c.want) {
			t.Errorf("%q has the lines %v, not %v (%v)", c.source, got, c.want, err)
		}
	}
}

func TestOnlyATableIsRuled(t *testing.T) {
	for line, want := range map[string]bool{"|---|:-:|": true, "└───┴───┘": true, "____": true, "├ =": false, "│ └ -": false, "| + |": false} {
		if IsRuling(line) != want {
			t.Errorf("%s should be a ruling: %t", line, want)
		}
	}
}

func TestTheLinesOfATableKeepItsCellsApart(t *testing.T) {
	d, err := Parse("| a | b |\n|---|---|\n| c<br>d | e |", "")
	if got := d.String(); err != nil || got != "a  b\nc\nd\ne\n" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAHashThatIsKeptStartsNoHeading(t *testing.T) {
	d, err := ParseKeeping("# a\n\n    b", "#")
	if got := outline(d); err != nil || got != "P:# a\nD:b" || d.Size() != len("# a\n    b\n") {
		t.Errorf("got %q of size %d, %v", got, d.Size(), err)
	}
}
