package extract

import (
	"errors"
	"strings"
	"testing"

	"grepl/engine/extract/decode"
)

const wordStylesPart = `<styles><style type="paragraph" default="1" styleId="Normal"><rPr><color val="FF0000"/></rPr></style>
	<style type="character" default="1" styleId="Font"/><style type="paragraph" styleId="Titel"><name val="Title"/></style>
	<style styleId="Bands"><tblStylePr type="band1Horz"><tcPr><shd fill="000000"/></tcPr></tblStylePr></style>
	<style styleId="Side"><tblStylePr type="lastRow"/><tblStylePr type="firstCol"><tcPr><shd fill="000000"/></tcPr></tblStylePr></style></styles>`

const wordNumberingPart = `<numbering><abstractNum abstractNumId="1"><lvl><start val="3"/><numFmt val="decimal"/><lvlText val="%1)"/></lvl></abstractNum>
	<abstractNum abstractNumId="2"><lvl><numFmt val="bullet"/><lvlText val="o"/></lvl></abstractNum><num numId="3"><abstractNumId val="2"/></num>
	<num numId="1"><abstractNumId val="1"/></num><num numId="2"><abstractNumId val="1"/><lvlOverride><startOverride val="7"/></lvlOverride></num></numbering>`

// wantWord reads each body as that of a Word file, and compares its outline.
func wantWord(t *testing.T, before, after string, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		d, err := readWord(zipped(t, map[string]string{
			"word/document.xml":  "<document><body>" + before + c[0] + after + "</body></document>",
			"word/styles.xml":    wordStylesPart,
			"word/numbering.xml": wordNumberingPart,
		}))
		if got := strings.ReplaceAll(outline(d), Hole, "?"); err != nil || got != c[1] {
			t.Errorf("%s\ngives %q, not %q (%v)", c[0], got, c[1], err)
		}
	}
}

func tagged(name string, inner ...string) string {
	return "<" + name + ">" + strings.Join(inner, "") + "</" + name + ">"
}

func TestWordRuns(t *testing.T) {
	a, b := run("", "a"), run("", "b")
	const white, lowered = `<color val="FFFFFF"/>`, `<vertAlign val="subscript"/>`
	const begin, end = `<r><fldChar fldCharType="begin"/></r>`, `<r><fldChar fldCharType="end"/></r>`
	wantWord(t, "<p>", "</p>", [][2]string{
		{"<r><t>a</t><tab/><t>b</t><noBreakHyphen/><t>c</t><br/><t>d</t></r>", "P:a b-c / d"},
		{a + "<r><rPr><vanish/></rPr><br/></r>" + b, "P:ab"},
		{a + run("<dstrike/>", "x") + tagged("ins", b) + tagged("moveFrom", a), "P:ab"},
		{a + run(`<vertAlign val="superscript"/>`, "n") + run(lowered, " ") + b, "P:a^n b"},
		{a + run(lowered, "1") + run(lowered, "2") + b + run(lowered, "3"), "P:a_12 b_3"},
		{a + run(`<vertAlign val="superscript"/>`, "1") + run(`<vertAlign val="superscript"/>`, "0"), "P:a^10"},
		{a + run(`<shd fill="FF0000"/>`, "x"), "P:a"}, // the usual style has red ink
		{run(`<color val="auto"/><shd fill="000000"/>`, "a") + run(`<color val="auto"/><highlight val="black"/>`, "x"), "P:a"},
		{run(white+`<shd val="solid" color="auto"/>`, "a") + run(white+`<shd val="solid" color="FFFFFF"/>`, "x"), "P:a"},
		{a + run(white+`<shd val="nil"/>`, "x") + run(white+`<shd val="clear" fill="auto"/>`, "y"), "P:a"},
		{run(white+`<shd val="pct50"/>`, "a"), "X:?"},
		{`<r><sym font="Symbol" char="F065"/><t>e</t><sym font="Arial" char="03B5"/></r>`, "P:εeε"},
		{a + begin + b + end, "P:a?\nX:"},
		{a + begin + b, "P:a / ?\nX:"},
		{a + end, "P:a?\nX:"},
		{`<fldSimple instr="REF x">` + a + "</fldSimple>" + b, "P:ab"},
		{"<r><drawing><anchor><txbxContent><p>" + a + run(white, "x") + "</p></txbxContent></anchor></drawing></r>" + run(white, "y") + b, "P:? / a? / b\nX:"},
		{a + tagged("oMathPara", tagged("oMath", b), tagged("oMath", a)), "P:ab / a"},
	})
}

func TestWordParagraphsAndTables(t *testing.T) {
	a, b := tagged("p", run("", "a")), tagged("p", run("", "b"))
	item := func(list string) string {
		return `<p><pPr><numPr><numId val="` + list + `"/></numPr></pPr>` + run("", "a") + "</p>"
	}
	row := tagged("tr", tagged("tc", a), tagged("tc", b))
	whiteCell := tagged("tc", tagged("p", run(`<color val="FFFFFF"/>`, "w"), run("", "a")))
	styled := func(style string) string {
		return tagged("tbl", `<tblPr><tblStyle val="`+style+`"/></tblPr>`, tagged("tr", whiteCell, whiteCell))
	}
	wantWord(t, "", "", [][2]string{
		{a + b + "<p/>" + a, "P:a / b\nP:a"},
		{`<p><pPr><pStyle val="Titel"/></pPr>` + run("", "T") + "</p>" + a, "H:T\nP:a"},
		{"<p><pPr><rPr><vanish/></rPr></pPr>" + run("", "a") + "</p>" + b, "P:ab"},
		{item("1") + item("2") + item("1"), "P:3) a / 7) a / 4) a"},
		{tagged("tbl", tagged("tr", "<trPr><del/></trPr>", tagged("tc", b)), tagged("sdt", tagged("sdtContent", row))), "T:a¦b"},
		{tagged("tbl", tagged("tr", `<trPr><gridBefore val="1"/></trPr>`, tagged("tc", a)), row), "T:¦a / a¦b"},
		{tagged("tbl", tagged("tr", tagged("tc", `<tcPr><gridSpan val="2"/></tcPr>`, a), tagged("tc", b))), "T:a¦¦b"},
		{tagged("tbl", tagged("tr", tagged("tc", a), tagged("tc", tagged("tbl", row, row)))), "T:a¦a\nb\na\nb"},
		{tagged("tbl", `<tblPr><shd fill="000000"/></tblPr>`, row) + tagged("p", run(`<color val="FFFFFF"/>`, "x"), run("", "a")), "T:a¦b\nP:a"},
		{`<p><pPr><shd fill="000000"/></pPr></p>` + tagged("p", run(`<color val="FFFFFF"/>`, "x"), run("", "a")), "P:a"},
		{styled("Side"), "T:wa¦a"},
		{styled("Bands"), "T:?a¦?a\nX:"},
		{item("3"), "P:a"},
	})
}

func TestWordEquations(t *testing.T) {
	a, b, one := tagged("e", run("", "a")), tagged("e", run("", "b")), run("", "1")
	arrow := tagged("e", run("", "⇒"))
	stretched := func(sign string) string { return `<groupChrPr><chr val="` + sign + `"/></groupChrPr>` }
	wantWord(t, "<p><oMath>", "</oMath></p>", [][2]string{
		{tagged("sSub", a, tagged("sub", one)) + run("", "b"), "P:a_1 b"},
		{tagged("sSup", a, tagged("sup", run("", "′"))), "P:a'"},
		{tagged("sSubSup", a, tagged("sub", one), tagged("sup", one)), "P:a_1^1"},
		{tagged("func", tagged("fName", run("", "FIRST")), tagged("e", tagged("d", a))), "P:FIRST(a)"},
		{tagged("d", a, b) + tagged("d", `<dPr><sepChr val=","/></dPr>`, a, b), "P:(a|b)(a,b)"},
		{tagged("d", "<dPr><ctrlPr><del/></ctrlPr></dPr>", a), "P:a"},
		{tagged("d", `<dPr><ctrlPr><rPr><strike/></rPr></ctrlPr></dPr>`, a), "P:a"},
		{tagged("bar", `<barPr><pos val="top"/></barPr>`, a) + tagged("bar", b), "P:a\u0304b"},
		{tagged("limLow", arrow, tagged("lim", run("", "rm"))) + tagged("limUpp", arrow, tagged("lim", run("", "*"))), "P:⇒_rm ⇒^*"},
		{tagged("limLow", a, tagged("lim", one)), "P:a?\nX:"},
		{tagged("m", tagged("mr", a, b), tagged("mr", b, a)), "P:a b / b a"},
		{run("", "S→{") + tagged("eqArr", a) + run("", "&amp;"), "P:S→{a&"},
		{tagged("borderBox", a) + tagged("borderBox", "<borderBoxPr><strikeH/></borderBoxPr>", b), "P:a"},
		{tagged("borderBox", "<borderBoxPr><strikeBLTR/></borderBoxPr>", b) + tagged("borderBox", "<borderBoxPr><strikeTLBR/></borderBoxPr>", b), ""},
		{tagged("phant", a) + tagged("phant", `<phantPr><show val="0"/></phantPr>`, b) + tagged("phant", "<phantPr><show/></phantPr>", a), "P:aa"},
		{tagged("groupChr", a) + tagged("groupChr", stretched("⏞"), b), "P:ab"},
		{tagged("groupChr", stretched("←"), a), "X:?"},
		{one + tagged("bar"), "P:1"},
		{tagged("acc", `<accPr><chr val="′"/></accPr>`, a), "P:a'"},
		{tagged("acc", `<accPr><chr val="x"/></accPr>`, a), "P:a?\nX:"},
		{tagged("d", `<dPr><begChr val="⟦"/><endChr val="]"/><ctrlPr><rPr><rFonts ascii="Wingdings"/></rPr></ctrlPr></dPr>`, a), "P:⟦a]"},
	})
}

func TestDamagedAndEmptyWordFiles(t *testing.T) {
	for _, part := range []string{"_rels/.rels", "word/document.xml", "word/styles.xml"} {
		parts := map[string]string{"word/document.xml": tagged("document", tagged("body", tagged("p", run("", "a"))))}
		parts[part] = "<cut><off>"
		if _, err := Text(zipped(t, parts), ""); err == nil || !strings.Contains(err.Error(), "cannot be read: "+part) {
			t.Errorf("a damaged %s gives %v", part, err)
		}
	}
	if _, err := Text(wordFile(t, "<w:p/>"), ""); !errors.Is(err, decode.ErrEmpty) {
		t.Errorf("an empty Word file gives %v", err)
	}
}

func TestAWordFilesPartsAreFoundByItsLinks(t *testing.T) {
	links := func(inner string) string {
		return tagged("Relationships", inner, `<Relationship Type="x/thumbnail" Target="picture.jpeg"/>`)
	}
	hidden := run(`<rStyle val="Hidden"/>`, "x")
	text, err := Text(zipped(t, map[string]string{
		"_rels/.rels":              links(`<Relationship Type="x/officeDocument" Target="text/main.xml"/>`),
		"text/_rels/main.xml.rels": links(`<Relationship Type="x/styles" Target="/looks.xml"/>`),
		"looks.xml":                `<styles><style styleId="Hidden"><rPr><vanish/></rPr></style></styles>`,
		"text/main.xml":            tagged("document", tagged("body", tagged("p", run("", "a"), hidden, "<r><drawing/></r>"), "<p/>", tagged("p", run("", "b")))),
	}), "")
	if want := "a" + Hole + "\n\nb\n"; err != nil || text != want {
		t.Errorf("got %q, %v", text, err)
	}
}
