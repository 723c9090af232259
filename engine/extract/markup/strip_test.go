package markup

import (
	"fmt"
	"strings"
	"testing"
)

// wantStripped compares lines with single spaces, " / " between them, and 𝐛, 𝑖 and 𝚌 for the Fonts.
func wantStripped(t *testing.T, strip func([]Line) []Line, cases [][2]string) {
	t.Helper()
	fonts := strings.NewReplacer(string(Bold), "𝐛", string(Italic), "𝑖", string(Code), "𝚌")
	for _, c := range cases {
		var lines []Line
		for i, text := range strings.Split(c[0], " / ") {
			lines = append(lines, Line{Number: int32(i + 1), Text: text})
		}
		var shown []string
		for _, l := range strip(lines) {
			if words := strings.Fields(l.Text); len(words) > 0 {
				shown = append(shown, fonts.Replace(strings.Join(words, " ")))
			}
		}
		if got := strings.Join(shown, " / "); got != c[1] {
			t.Errorf("%s\ngives %q, not %q", c[0], got, c[1])
		}
	}
}

// kept makes cases of texts that hold no markup.
func kept(texts ...string) (cases [][2]string) {
	for _, text := range texts {
		cases = append(cases, [2]string{text, text})
	}
	return cases
}

// reporting adds a line for each thing that is reported.
func reporting(strip func([]Line, func(int32, string)) []Line) func([]Line) []Line {
	return func(lines []Line) []Line {
		var reports []Line
		lines = strip(lines, func(line int32, text string) {
			reports = append(reports, Line{Text: fmt.Sprintf("line %d: %s", line, text)})
		})
		return append(lines, reports...)
	}
}

func TestHTML(t *testing.T) {
	wantStripped(t, StripHTML, [][2]string{
		{"S -> <b>a</b> <strong>b</strong> <i>c</i>", "S -> 𝐛a𝐛 𝐛b𝐛 𝑖c𝑖"},
		{"S &rarr; <em>a</em> <var>b</var> <code>c</code> <tt>d</tt> <kbd>e</kbd>", "S → 𝑖a𝑖 𝑖b𝑖 𝚌c𝚌 𝚌d𝚌 𝚌e𝚌"},
		{"<table><tr><td>S</td><td>&rarr;</td><td>a</td></tr><tr><td>T</td></tr></table>", "S → a / T"},
		{"S -> A<sub>1</sub> <b> <expr>", "S -> A_1 <b> <expr>"},
		{"S -> a<br/> / T -> b", "S -> a / T -> b"},
		{"S -> a<br>T -> b", "S -> a / T -> b"},
		{"<S> -> a<br> / <T> -> b<br> / <U> -> c<br>", "<S> -> a / <T> -> b / <U> -> c"},
		{"S &#8594; a &amp; b &c; & d;", "S → a & b &c; & d;"},
		{"<p>S -> a</p><p>T -> b</p>", "S -> a / T -> b"},
		{"<math>S -> a</math> | b", "S -> a | b"},
		{"<b>S</b> -> a / T -> b", "S -> a / T -> b"},
		{`<pre class="g"> / S -> a / </pre>`, "S -> a"},
		{"S -> <i>a</i><sub>1</sub> <i list> <i", "S -> 𝑖a𝑖_1 <i list> <i"},
	})
	wantStripped(t, StripHTML, kept(
		"S -> <b> T </b> | <i> T </i> | <em> T </em>",
		"S -> <b>T</b> | <i>T</i>",
		"<stmt> S -> a",
		"S -> <x> T -> b",
		"S -> <br> | T -> b",
		"S -> a | <br>",
		"S -> a<br>b | c -> d",
		"S -> <b>a</b><x>T -> b",
		"<S> -> a <br> / <T> -> b <br>",
		"S -> <br> a | b -> c",
		"S -> a / <p> / </p>",
		"S -> '&lt;' &x;",
	))
}

func TestMarkdown(t *testing.T) {
	strip := reporting(func(lines []Line, report func(int32, string)) []Line { return StripMarkdown(lines, true, report) })
	wantStripped(t, strip, [][2]string{
		{"S -> [expr](#expr) [term](https://a.b/c) [x](y)", "S -> expr term [x](y)"},
		{"S -> [ [expr](g.md#expr) ]", "S -> [ expr ]"},
		{"S -> ***a*** **b** __c__", "S -> 𝐛a𝐛 𝐛b𝐛 𝐛c𝐛"},
		{`S -> **\*** a ** b`, "S -> 𝐛*𝐛 a ** b"},
		{"S -> **a** ** b / T -> c **d", "S -> 𝐛a𝐛 ** b / T -> c **d"},
		{"*S* -> *a* b* / T -> *c*|*d*", "𝑖S𝑖 -> 𝑖a𝑖 b* / T -> 𝑖c𝑖|𝑖d𝑖"},
		{"_S_ -> _a_b_ c_d", "𝑖S𝑖 -> 𝑖a_b𝑖 c_d"},
		{"*S* -> *a | b* | * c*", "𝑖S𝑖 -> *a | b* | * c*"},
		{"S -> *expr* *a*", "S -> 𝑖expr𝑖 *a* / line 1: *expr*"},
		{"`S` -> a / T -> `b` / U -> V`", "𝚌S𝚌 -> a / T -> 𝚌b𝚌 / U -> V`"},
		{"**E**' -> **T**_1 a", "𝐛E'𝐛 -> 𝐛T_1𝐛 a"},
		{"**E** -> **T**'+'", "𝐛E𝐛 -> 𝐛T𝐛'+'"},
		{"_S_ -> a", "𝑖S𝑖 -> a"},
		{"S -> *if-part*", "S -> 𝑖if-part𝑖 / line 1: *if-part*"},
		{"**E**'+ -> a", "𝐛E'𝐛+ -> a"},
		{"S -> **+**'", "S -> 𝐛+𝐛'"},
		{"`S'` -> a", "𝚌S'𝚌 -> a"},
		{`**S** -> a \`, "𝐛S𝐛 -> a"},
		{`S -> <a **b** <c> 'd'e **f**'`, `S -> <a 𝐛b𝐛 <c> 'd'e 𝐛f'𝐛`},
		{"```bnf / S -> a / ~~~", "S -> a"},
		{`S -> a \| b \ / T -> c\\`, "S -> a | b / T -> c"},
		{"*<S>* -> *a* *b*c*", "𝑖<S>𝑖 -> 𝑖a𝑖 *b*c*"},
		{"_S_ -> _a*b_", "𝑖S𝑖 -> 𝑖a*b𝑖"},
		{"S -> ' **a** ' **b**", "S -> ' 𝐛a𝐛 ' 𝐛b𝐛"},
	})
	wantStripped(t, strip, kept(
		"E -> E**T | T**F",
		"E -> E ** T | T ** F",
		"C -> /**a**/",
		"S -> '**a**' <**b**>",
		`S -> 'a\' **b** c'`,
		"_list -> _item_ a",
		"S -> _expr_ a",
		"_S -> a_ b",
		"S -> `a` b",
		"`<' | `>' -> a",
		"S -> [a](#) [b](#c d) [e](#f",
		`S -> '\|' | \`,
	))
}

func TestTables(t *testing.T) {
	wantStripped(t, reporting(StripTables), [][2]string{
		{"| No | Rule | Why | / |---|---|---| / | 1 | S -> a | b | base |", "S -> a | b / line 3: base"},
		{"| S -> a | b | / | T -> c |", "S -> a | b / T -> c"},
		{"| S | -> | a | / | T | -> | b |", "S -> a / T -> b"},
		{"  | S | ::= | a |", "S ::= a"},
		{"| S | = | a | / |--|--|--| / | T | = | b |", "S = a / T = b"},
		{"| S -> | a | / |:-|:-| / | T -> | b |", "S -> a / T -> b"},
		{"| Head | Body | / |--|--| / | S | a | / | | b | / | | \\| c | / | T |", `S → a / | b / \| c`},
		{"| # | Head | Body | / |--|--|--| / | 1. | S | a |", "S → a"},
		{"| list | item list | / |--|--| / | item | a |", "list → item list / item → a"},
		{"|S|->|a|b| / |T|->|c|", "S -> a|b / T -> c"},
		{"| | S | -> | a |", "S -> a"},
		{"| S | -> a | / |--|--| / | T | -> b |", "S -> a / T -> b"},
		{"| Name | Is | Body of expr | / |--|--|--| / | expr | -> | a |", "expr -> a"},
		{"| Head | Body | / |--|--| / | B | a |", "B → a"},
		{"S -> a / | x | y | / |--|--| / | b | c |", "S -> a / | x | y | / | b | c |"},
		{"| # | Name | / |--|--| / | 1 | S |", "| # | Name | / | 1 | S |"},
	})
	wantStripped(t, reporting(StripTables), kept(
		"S -> a / | b -> c |",
		"S -> a / | b | c | / | d | e |",
		"| S -> a",
		"S -> a | b / -----",
		"S -> a | b / | -- c",
		"S -> a | b / | - |",
		"| a | b |",
	))
}

func TestLaTeX(t *testing.T) {
	strip := func(lines []Line) []Line {
		return StripLaTeX(lines, func(text string) bool { return strings.HasPrefix(text, "%left") }).Lines
	}
	wantStripped(t, strip, [][2]string{
		{`$R \to R \texttt{|} R \alt a \textbf{|} b$`, "R → R '|' R | a | b"},
		{`S \to a\quad{}b\enspace{}c \newline T \to d \\[2pt] U \to e \\[f]`, "S → a b c / T → d / U → e / [f]"},
		{`$S \to {\bf a} \big( b \mathrel{c}$`, "S → a ( b c"},
		{`S \to {\tt a} { b } & ~ \n \| 5%`, `S → a { b } & ~ \n \| 5%`},
		{`S \to E^{'} {\alpha} { A_{1} }`, "S → E' {α} { A_1 }"},
		{`S \to a \\[] b`, "S → a / [] b"},
		{`S \to A_{1} \{ $ b`, "S → A_1 { $ b"},
		{`S \to ${a}~b$ {c}`, "S → a b {c}"},
		{`$E^{\prime} \to T^\prime F^{'} G^' a^{n}$`, "E' → T' F' G' a^n"},
		{`\begin{array}[t]{ll} S & \to a\,b\!c \hspace{1em} d \end{array} % e / %left a`, "S → a bc d / %left a"},
		{"$S \\to ``a \\$ \\%$", "S → “a $ %"},
		{`$S \to '\iffalse' a$ / $T \to b \fi$`, "S → ' iffalse' a / T → b fi"},
		{`$S \to a\mathbf{bc}d \mid \mathbf{i}j \mid a\mathbf{+-}b \mid a\mathbf{if}b$`, "S → abcd | ij | a+-b | a if b"},
		{`$S \to \ifx a \fi b$`, "S → ifx a fi b"},
	})
}

func TestWhatLooksLikeLaTeX(t *testing.T) {
	for text, want := range map[string]bool{
		"$S -> a$": true, "A_{1} -> a": true, `S -> \textbf{a}`: true, `S -> a \alt b`: true, `\begin{x}`: true, `\iffalse`: true,
		"S -> a $ | $": false, "$ -> a $": false, "$S -> a": false, "$$": false, "A__{ a }": false, `S -> \S \n`: false, `S -> '\to'`: false,
	} {
		if got := LooksLikeLaTeX([]Line{{Text: text}}); got != want {
			t.Errorf("%s: got %t", text, got)
		}
	}
}

func TestColours(t *testing.T) {
	wantStripped(t, StripColours, [][2]string{{"\x1b[1;34mS\x1b[0m -> m 1m", "S -> m 1m"}, {"\x1b[2J", "\x1b[2J"}})
}

func TestWhatIsShieldedKeepsItsColumns(t *testing.T) {
	l := StripMarkdown([]Line{{Text: `\| 'ab'`}}, false, nil)[0]
	if got := l.Column(strings.Index(l.Text, "b")); got != 6 {
		t.Errorf("the b of %q came from column %d", l.Text, got)
	}
}

func TestALineThatOnlyLaysOutTheNextIsDropped(t *testing.T) {
	if lines := StripHTML([]Line{{Text: "S &rarr; a"}, {Text: "&nbsp; &nbsp;"}, {}}); len(lines) != 2 {
		t.Errorf("HTML leaves %v", lines)
	}
	if lines := StripMarkdown([]Line{{Text: "S -> a"}, {Text: ` \`}, {}}, false, nil); len(lines) != 2 {
		t.Errorf("Markdown leaves %v", lines)
	}
}

func TestFontsCanBeDropped(t *testing.T) {
	if got := WithoutFonts(string([]rune{rune(Bold), 'a', rune(Italic), 'b', rune(Code)})); got != "ab" {
		t.Errorf("got %q", got)
	}
}
