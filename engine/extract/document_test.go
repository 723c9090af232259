package extract

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"grepl/engine/limit"
)

// outline writes each block on a line, after a letter for its kind.
func outline(d Document) string {
	var blocks []string
	for _, b := range d {
		var lines []string
		for _, l := range b.Lines {
			lines = append(lines, strings.Join(strings.Fields(l.Text), " "))
		}
		if b.Kind == Table {
			lines = nil
			for _, row := range b.Rows {
				lines = append(lines, strings.Join(row, "¦"))
			}
		}
		blocks = append(blocks, fmt.Sprintf("%c:%s", "PHDTX"[b.Kind], strings.Join(lines, " / ")))
	}
	return strings.Join(blocks, "\n")
}

func parsed(t *testing.T, text string) string {
	t.Helper()
	d, err := Parse(text, "")
	if err != nil {
		t.Fatal(err)
	}
	return outline(d)
}

func TestBlocks(t *testing.T) {
	for _, c := range [][2]string{
		// Markdown, and plain text that only looks like it.
		{"# One\nSome **bold** `a|b`.\n\n```\nS -> *a*\n```\n![x](y.png)", "H:One\nP:Some bold a|b.\nD:S -> *a*\nX:" + Hole},
		{"E -> E*T*F | <a> <b> | S_1 a_2", "P:E -> E*T*F | <a> <b> | S_1 a_2"},
		{"A -> aA` | bA`", "P:A -> aA` | bA`"},
		{"F(S) = {$}  F(A) = {a, $}", "P:F(S) = {$} F(A) = {a, $}"},
		{`$S^{\prime} \to a_{1} \mid \epsilon$ and $F = \{a, $\}$`, "P:S' → a_1 | ε and F = {a, $}"},
		{"S -> a\n------\n> quoted &amp; A<sub>1</sub>", "P:S -> a / ------ / quoted & A_1"},
		{" | a | b\n--|--|--\nS | x \\| y | z", "T:¦a¦b / S¦x | y¦z"},
		{"A -> a | b | c |\nB -> d | e | f |", "P:A -> a | b | c | / B -> d | e | f |"},
		{"a <!-- b\nc --> d ~~e~~ <del>f</del> <span hidden>g</span>\n[//]: # (h)", "P:a d"},
		// LaTeX.
		{"\\newcommand{\\nt}[1]{\\langle #1\\rangle}\n\\begin{document}\\section{T}\\nt{a} % b\n\\iffalse c\\fi\\sout{d}\\end{document} e", "H:T\nP:⟨ a⟩"},
		{"\\begin{align*} S &\\to a \\\\[2pt] &\\mid b \\end{align*}\\begin{comment}x\\end{comment}", "D:S → a / | b"},
		{"\\begin{tabular}{cc} \\multicolumn{2}{c}{h} & i \\\\ \\hline \\makecell{a\\\\b} & & \\$ \\end{tabular}", "T:h¦¦i / a\nb¦¦$"},
		{"\\begin{enumerate}[a)]\\item x \\item y\\end{enumerate}", "P:(a) x\nP:(b) y"},
		// HTML.
		{`<html><title>t</title><h2>H</h2><p>a<br>b <i style="display: none">c</i><!-- d --></p><pre>x  y</pre><img src=z></html>`, "H:H\nP:a / b\nD:x y\nX:" + Hole},
		{`<table><tr><td rowspan=2>a<td colspan=2>b<tr><td>c<td>d</table>`, "T:a¦b¦ / ¦c¦d"},
		{`<p>\(S \to a\) <img class="equation_image" data-equation-content="A \to b"></p>`, "P:S → a A → b"},
		{`<html><style>p{margin:0}.c1,.c2{text-decoration:line-through}</style><p>a <span class="x c2">b</span></p></html>`, "P:a"},
		// RTF.
		{`{\rtf1{\fonttbl{\f0 Arial;}{\f1 Symbol;}}{\*\generator y}S \u8594? a {\f1 e}{\v b}\par\trowd\intbl p\cell q\cell\row\pard r}`, "P:S → a ε\nT:p¦q\nP:r"},
		{"a\x1b[2Jb", "P:a\ufffd[2Jb"},
	} {
		if got := parsed(t, c[0]); got != c[1] {
			t.Errorf("%s\ngives\n%s\nnot\n%s", c[0], got, c[1])
		}
	}
}

func TestTypstIsKnownByItsEnding(t *testing.T) {
	for _, c := range [][2]string{
		{`So: $ S &arrow.long a X_1 bar.v epsilon \ X_1 &-> "id" $ and $A arrow.double b$.`, "P:So:\nP:S → a X_1 | ε / X_1 -> id\nP:and A ⇒ b."},
		{"a // b\nc /* d\ne */ `f // g` $\"F\" = {\\$}$ /* h", "P:a / c f // g F = {$}"},
		{`$arrow.l "open`, "P:arrow.l open"},
	} {
		d, err := Parse(c[0], "answer.typ")
		if got := outline(d); err != nil || got != c[1] {
			t.Errorf("%s\ngives\n%s\nnot\n%s (%v)", c[0], got, c[1], err)
		}
	}
}

func wordFile(t *testing.T, body string) []byte {
	t.Helper()
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	part, err := archive.Create("word/document.xml")
	if err != nil {
		t.Fatal(err)
	}
	fmt.Fprintf(part, `<w:document xmlns:w="w" xmlns:m="m"><w:body>%s</w:body></w:document>`, body)
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func TestWord(t *testing.T) {
	run := func(style, text string) string {
		return "<w:r><w:rPr>" + style + "</w:rPr><w:t>" + text + "</w:t></w:r>"
	}
	cell := func(text string) string { return "<w:tc><w:p>" + run("", text) + "</w:p></w:tc>" }
	text, err := Text(wordFile(t, `<w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr>`+run("", "Q1")+"</w:p>"+
		"<w:p>"+run("", "A")+run(`<w:vertAlign w:val="subscript"/>`, "1")+run("<w:vanish/>", "x")+"<w:del>"+run("", "y")+"</w:del>"+run(`<w:strike w:val="0"/>`, "z")+"</w:p>"+
		`<w:p><m:oMath><m:d><m:dPr><m:begChr m:val="{"/><m:endChr m:val="}"/></m:dPr><m:e><m:r><m:t>a</m:t></m:r></m:e></m:d></m:oMath></w:p>`+
		"<w:tbl><w:tr>"+cell("")+cell("a|b")+"</w:tr><w:tr>"+cell("S")+cell("c")+"</w:tr></w:tbl><w:p><w:r><w:drawing/></w:r></w:p>"), "")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := parsed(t, text), "H:Q1\nP:A_1 z / {a}\nT:¦a|b / S¦c\nX:"+Hole; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestWhatWouldRunAwayIsRefused(t *testing.T) {
	if _, err := Parse(`\documentclass{a}\def\x{\x\x}\x`, ""); !limit.Met(err) {
		t.Errorf("a macro that calls itself gives %v", err)
	}
	if _, err := Text(wordFile(t, strings.Repeat(" ", limit.Markup.Max)), ""); !limit.Met(err) {
		t.Errorf("a Word file that unpacks past the limit gives %v", err)
	}
	if _, err := Text([]byte("PK\x03\x04 broken"), ""); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("a broken Word file gives %v", err)
	}
}

func TestEncodingsAndPDFs(t *testing.T) {
	if got, err := Text([]byte("S\xa1\xfaa|\xa6\xc5"), "gbk"); got != "S→a|ε" || err != nil {
		t.Errorf("GBK gives %q, %v", got, err)
	}
	if got, want := FromPDF("E 0 → +T E 0 | \x0f\nF IRST(E 0 )"), "E' → +T E' | ε\nFIRST(E' )"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := FromPDF("S → 0 S 0 | A0"); got != "S → 0 S 0 | A0" {
		t.Errorf("a 0 became a prime: %q", got)
	}
}

func TestWordsOwnListNumbersAreShown(t *testing.T) {
	item := func(level, list, text string) string {
		return `<w:p><w:pPr><w:numPr><w:ilvl w:val="` + level + `"/><w:numId w:val="` + list + `"/></w:numPr></w:pPr><w:r><w:t>` + text + `</w:t></w:r></w:p>`
	}
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, text := range map[string]string{
		"word/document.xml": "<w:document><w:body>" + item("0", "1", "one") + item("1", "1", "step") + item("0", "2", "bullet") + item("0", "1", "two") + "</w:body></w:document>",
		"word/numbering.xml": `<w:numbering><w:abstractNum w:abstractNumId="5"><w:lvl><w:numFmt w:val="decimal"/><w:lvlText w:val="Q%1."/></w:lvl></w:abstractNum>` +
			`<w:abstractNum w:abstractNumId="6"><w:lvl><w:numFmt w:val="bullet"/></w:lvl></w:abstractNum>` +
			`<w:num w:numId="1"><w:abstractNumId w:val="5"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="6"/></w:num></w:numbering>`,
	} {
		part, _ := archive.Create(name)
		_, _ = part.Write([]byte(text))
	}
	archive.Close()
	d, err := readWord(data.Bytes())
	if got := strings.Join(strings.Fields(d.String()), " "); err != nil || got != "Q1. one step bullet Q2. two" {
		t.Errorf("got %q; %v", got, err)
	}
}

func TestAFileIsReadAsItsText(t *testing.T) {
	path := filepath.Join(t.TempDir(), "answer.rtf")
	if _, err := ReadFile(path, "", limit.AnswerSize); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	if err := os.WriteFile(path, []byte(`{\rtf1 S -> a}`), 0o600); err != nil {
		t.Fatal(err)
	}
	if text, err := ReadFile(path, "", limit.AnswerSize); text != "S -> a\n" || err != nil {
		t.Errorf("got %q, %v", text, err)
	}
}
