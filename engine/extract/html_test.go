package extract

import "testing"

func TestHTMLElements(t *testing.T) {
	wantOutlines(t, "hw.html", [][2]string{
		{`<p>E<sup>'</sup> a<sup>n</sup> A <sub>1</sub></p>`, "P:E' a^n A_1"},
		{`<p>a<b> b</b><b>c </b>d</p>`, "P:a bc d"},
		{`<p>*a* &lt;b&gt; \_ \to c</p>`, `P:*a* <b> \_ → c`},
		{`<p>a<input type=hidden>b</p>`, "P:ab"},
		{`<p>a<input type=text>b</p>`, "P:a?b\nX:"},
		{`<pre>A<sub>1</sub> E<sup>'</sup> a<sup>n</sup><br><b>b</b><del>x</del><!-- y --><div>c</div></pre>`, "D:A_1 E' a^n / bc"},
		{`<ol start=3><li>a<li hidden>x<li>b</li><p>c</p></ol>`, "P:3. a\nP:4. b\nP:c"},
		{`<ol type=1><li>a<ol><li>b</ol><li>c</ol>`, "P:1. a\nP:b\nP:2. c"},
		{`<ol type=a><li>x</ol>`, "P:x"},
		{`<table><caption hidden>x</caption><tr><td>a<td>b</table>`, "T:a¦b"},
		{`<table><tr><td>S<td><table><tr><td>a<td>b<tr><td>c</table><tr><td>T<td>d</table>`, "T:S¦a  b\nc / T¦d"},
		{`<table><tr><td>a<td rowspan=2>b<td>c<tr><td>d<td>e<tr><td>f<td>g<td>h</table>`, "T:a¦b¦c / d¦¦e / f¦g¦h"},
		{`<table><tr><td><td><tr><td>a<td>b</table><table></table>`, "T:a¦b"},
		{`<svg><desc class="outline">S</desc></svg>`, "D:S"},
		{`<svg><desc>S</desc><text class="outline">S</text></svg>`, "X:?"},
		{`<object><desc class="outline">S</desc></object>`, "X:?"},
		{"<p>a\u0080b</p>", "P:a\ufffdb"},
	})
}

func TestFormulasInHTML(t *testing.T) {
	const a, one, prime = "<mi>A</mi>", "<mn>1</mn>", "<mo>′</mo>"
	wantOutlines(t, "hw.html", [][2]string{
		{`<p><script type="math/tex; mode=display">S \to a</script><script>x</script></p>`, "P:S → a"},
		{`<math><semantics><mi>x</mi><annotation encoding="application/x-tex">S \to a</annotation></semantics></math><span class="katex-html">y</span>`, "P:S → a"},
		{`<p>a<img hidden data-equation-content="x"></p>`, "P:a"},
		{`<math><semantics><mi>a</mi><mphantom><mi>x</mi></mphantom><mi hidden>y</mi><annotation>z</annotation></semantics></math>`, "P:a"},
		{"<math><msub>" + a + one + "</msub><mi>b</mi></math>", "P:A_1 b"},
		{"<math><msubsup>" + a + one + prime + "</msubsup></math>", "P:A_1'"},
		{"<math><msub>" + a + "</msub><msup>" + a + "</msup><msubsup>" + a + one + "</msubsup></math>", "X:?"},
		{"<math><munder>" + a + one + "</munder><munderover>" + a + one + one + "</munderover></math>", "X:?"},
		{"<math>" + a + `<mspace></mspace>` + a + `<mspace linebreak="newline"></mspace>` + a + "</math>", "P:A A / A"},
		{"<math><mtable><mtr><mtd>" + a + "</mtd><mtd>" + one + "</mtd></mtr></mtable></math>", "P:A 1"},
		{`<p>a <math><annotation encoding="application/x-tex">\to</annotation></math> b</p>`, "P:a → b"},
	})
}

func TestWhatStylesHide(t *testing.T) {
	var cases [][2]string
	for style, want := range map[string]string{
		"visibility: hidden":                       "ac",
		"opacity: 0":                               "ac",
		"opacity: 0.9":                             "abc",
		"color: transparent":                       "ac",
		"font-size: 0px":                           "ac",
		"DISPLAY: None !important":                 "ac",
		"text-decoration-line: line-through":       "ac",
		"text-decoration: underline":               "abc",
		"color: rgb(255, 255, 255)":                "ac",
		"color: rgb(255, 255, 0)":                  "abc",
		"color: rgb(255 , 255 , 255)":              "ac",
		"color: blue; background: #0000ff":         "ac",
		"color: #f7f7f7":                           "ac",
		"color: #f6ffff":                           "abc",
		"color: #fffff6":                           "abc",
		"color: #080808; background: black":        "ac",
		"color: #000900; background: black":        "abc",
		"color: #123; background-color: #112233":   "ac",
		"color: white; background: transparent":    "ac",
		"color: white; background: navy":           "abc",
		"color: crimson":                           "abc",
		"color: crimson; background: black":        "abc",
		"color: black; background: crimson":        "abc",
		"font-family: 'Symbol', serif":             "aβc",
		"font-family: 'Segoe UI Symbol', Webdings": "abc",
	} {
		cases = append(cases, [2]string{`<p>a<span style="` + style + `">b</span>c</p>`, "P:" + want})
	}
	wantOutlines(t, "hw.html", append(cases, [][2]string{
		{`<pre>a<font color=WHITE>x y</font>b</pre>`, "D:a b"},
		{`<style>#x{display:none} i{display:none} b.y{display:none}</style><p id=x>x</p><p><i>x</i><b class=y>x</b><u class=y>a</u></p>`, "P:a"},
		{`<style>b{display:none}</style><b style="display:inline">a</b>`, "P:a"},
		{`<style>div > b{margin:0} i{background:red}</style>a<b style="color:white">x</b>`, "P:a"},
	}...))
}
