package extract

import "testing"

func TestRTFWords(t *testing.T) {
	var cases [][2]string
	for _, c := range [][2]string{
		{`a{\striked1 x}{\deleted y}b`, "P:ab"},
		{`A\sub 1\nosupersub b\super n\super0 c{\sub\sub0 d}`, "P:A_1 b^ncd"},
		{`a{\sub  }b{\super  }c`, "P:a b c"},
		{`{\chcbpat2\cf1 a}{\chcbpat1\cf1 x}{\cf9 b}`, "P:ab"},
		{`\cbpat2\cf1 a\par\pard x`, "P:a"},
		{`{\*\background x}a{\cf1 b}`, "P:a?\nX:"},
		{`a\tab b\emdash\lquote c\rquote`, "P:a b-'c'"},
		{`a\~b\_c\-d\{\}\\`, `P:a b-cd{}\`},
		{`a\|b`, "P:a?b\nX:"},
		{`{\info\|\u949?{\pict}}a{\*\cs1 b}`, "P:ab"},
		{"a\\par b\\line c\\\nd\\par\\par e\nf", "P:a / b / c / d\nP:ef"},
		{`\u8594\emdash a\u949\par b`, "P:→aε / b"},
		{`\uc0\u949 a`, "P:εa"},
		{`{\f2\'e1a\'f1\'ef}`, "P:⟨α⟩|"},
		{`{\f2 !~\'a1\'e6}`, "P:!~ϒ?\nX:"},
		{`\intbl a\nestcell b\cell c\cell\row\intbl d\cell e\cell\row`, "T:a  b¦c / d¦e"},
		{`\trowd\cellx1\clcbpat2\cellx2\cf1 x\cell a\cell\row\intbl y\cell b\cell\row`, "T:¦a / ¦b"},
		{`{\field{\*\fldinst HYPERLINK "x"}{\fldrslt }}a`, "P:a"},
	} {
		cases = append(cases, [2]string{rtfStart + c[0] + "}", c[1]})
	}
	wantOutlines(t, "", cases)
}

func TestRTFCodePagesAndBrokenEnds(t *testing.T) {
	wantOutlines(t, "", [][2]string{
		{`{\rtf1\ansicpg1253 \'e5}`, "P:ε"},
		{`{\rtf1\mac \'b9}`, "P:π"},
		{`{\rtf1{\fonttbl{\f0\cpg1253 Arial;}}\'e5}`, "P:ε"},
		{`{\rtf1\ansicpg1253{\fonttbl{\f0\fcharset1 Arial;}}\'e5}`, "P:ε"},
		{`{\rtf1{\fonttbl{\f0\fcharset255 Terminal;}}a\'e5}`, "P:a?\nX:"},
		{`{\rtf1\deff1{\fonttbl{\f0 Arial;}{\f1 Symbol;}}e\f0 e\plain e}`, "P:εeε"},
		{`{\rtf1 a\novelty b}`, "P:a?b\nX:"},
		{`{\rtf1{\field{\*\fldinst PAGE}{\fldrslt 7}}}`, "P:7"},
		{`{\rtf1\ansicpg1253{\fonttbl{\f0 Symbol;}}\'ce}`, "P:∈"},
		{`{\rtf1{\fonttbl{\f0 Arial{\*\falt Symbol};}}e}`, "P:e"},
		{`{\rtf1 a}}`, "P:a"},
		{`{\rtf1 a\`, "P:a"},
		{`{\rtf1{\colortbl\red255\green255\blue255;}\cf0 a\cf1 b}`, "P:ab"},
		{`{\rtf1\clcbpat1 a\u-10179?\u-9216?}`, "P:a🐀"},
	})
}
