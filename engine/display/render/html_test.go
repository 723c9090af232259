package render

import (
	"strings"
	"testing"

	"grepl/engine/display"
)

func TestEachKindOfSpanHasItsElement(t *testing.T) {
	for want, line := range map[string]display.Line{
		`<var>S</var> <span class="sign">⇒</span> <samp>a</samp>`: symbols("S => a"),
		`<a href="./a%20b.html">a b.html</a>`:                     {{Text: "a b.html", Kind: display.Link}},
		`$\x1b$`:                                                  {{Text: "\x1b", Kind: display.Math}},
		`<span class="sign">▸</span>`:                             {display.ChangeMark},
		`<math><mrow><mi>a</mi></mrow></math>`:                    {{Text: "a", Kind: display.Math}},
		`$\foo&lt;$`:                                              {{Text: `\foo<`, Kind: display.Math}},
	} {
		wantText(t, htmlLine(line), want)
	}
}

func TestRulesAndTablesInHTML(t *testing.T) {
	wantText(t, htmlFragment(display.Doc{display.Rules{
		{Margin: " 1.", Head: display.Text("S"), Bodies: display.Headings("a", "b")},
		{Margin: "*", Head: display.Text("T"), Changed: true},
	}, stepped(grid("M;a", "S;1"))}), `
<table class="rules">
<tr><td class="faint">1.</td><td>S</td><td>→</td><td><span class="body">a</span> <span class="bar">|</span> <span class="body">b</span></td></tr>
<tr class="changed"><td class="faint">▸</td><td>T</td><td>→</td><td><span class="body"><span class="sign">∅</span></span></td></tr>
</table>
<div class="scroll"><table class="grid stepped">
<thead><tr><th scope="col">M</th><th scope="col">a</th></tr></thead>
<tbody>
<tr><th scope="row">S</th><td>1</td></tr>
</tbody></table></div>`)
	wantCounts(t, htmlFragment(display.Doc{table("A", "b")}), map[string]int{`class="list"`: 1})
	wantCounts(t, htmlFragment(display.Doc{table("", "b")}), map[string]int{`class="plain"`: 1, "<thead>": 0})
}

func TestATableTooWideForPaperIsWrittenAgainInPanels(t *testing.T) {
	x := func(n int) string { return strings.Repeat("x", n) }
	wide := grid("", "S;"+x(40)+";"+x(40))
	wantCounts(t, htmlFragment(display.Doc{wide}), map[string]int{"on-paper": 1, `class="grid wide"`: 1, `class="grid"`: 2})
	wantCounts(t, htmlFragment(display.Doc{stepped(wide)}), map[string]int{"on-paper": 0})
	wantCounts(t, htmlFragment(display.Doc{grid("", "S;"+x(33)+";"+x(34))}), map[string]int{"on-paper": 0, "wide": 0})
}

func TestAFilmInHTMLSaysWhenEachPartIsSeen(t *testing.T) {
	wantCounts(t, htmlFragment(display.Doc{backtracking()}), map[string]int{
		`<p data-focus="1" data-stuck="true" data-cursor="0" data-cell="0 1" data-rows="2">Undo.</p>`:     1,
		`<p data-focus="" data-stuck="false" data-cursor="1" data-cell="-1 0" data-rows="3">Done.</p>`:    1,
		`<g data-node="1" data-from="1" data-until="2"><rect x="3" y="49" width="24" height="24" rx="12"`: 1,
		`<path data-from="1" data-until="2" d="M35 27L15 49"/>`:                                           1,
		`<path data-from="2" data-until="600" d="M35 27L35 49"/>`:                                         1,
		`width="70" height="76"`: 1,
		`class="grid"`:           1,
	})
}
