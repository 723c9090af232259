package formula

import (
	"encoding/xml"
	"math/rand/v2"
	"strings"
	"testing"
)

func asItIs(text string) string { return text }

func TestAFormulaInEachFormat(t *testing.T) {
	for _, c := range []struct{ tex, text, latex, inMathML string }{
		{`A \to \alpha \mid \beta_1`, "A → α ∣ β₁", `A\to \alpha \mid \beta _{1}`, "<msub><mi>β</mi><mrow><mn>1</mn></mrow></msub>"},
		{`a^nb^{2n}`, "aⁿb²ⁿ", `a^{n}b^{2n}`, "<msup><mi>a</mi>"},
		{`x^23`, "x²3", `x^{2}3`, "</msup><mn>3</mn>"},
		{`S \Rightarrow^*_{lm} w\$`, "S ⇒ₗₘ* w$", `S\Rightarrow _{lm}^{*}w\$`, "<mtext>$</mtext>"},
		{`\text{FIRST}(α) \cup \{ε\}`, "FIRST(α) ∪ {ε}", `\text{FIRST}(\alpha )\cup \{\varepsilon \}`, `<mtext class="upright">FIRST</mtext>`},
		{`\frac{n+1}2 < x_{ab}`, "(n+1)/2 < x_(ab)", `\frac{n+1}{2}<x_{ab}`, "&lt;"},
		{`\overset{+}{\Rightarrow}`, "⇒⁺", `\overset{+}{\Rightarrow }`, "<mover>"},
		{`a \not\in A`, "a ∉ A", `a\not \in A`, "∈"},
		{`100% & #`, "100% & #", `100\%\&\#`, "&amp;"},
	} {
		f, err := Parse(c.tex)
		if err != nil || f.Text() != c.text || f.LaTeX(asItIs) != c.latex || !strings.Contains(f.MathML(), c.inMathML) {
			t.Errorf("%s gives %v\n%s\n%s\n%s", c.tex, err, f.Text(), f.LaTeX(asItIs), f.MathML())
		}
	}
}

func TestWhatCannotBeSetIsRefusedWithItsCause(t *testing.T) {
	for tex, cause := range map[string]string{
		`\input{x}`: `does not know \input`, `a\`: `does not know \`, `{a`: "never closed", `a}`: "closes nothing", `a^`: "missing",
		`a_1_2`: "_ twice", `\text{\input{x}}`: "plain words", `\frac a`: "missing", strings.Repeat("{", 1e5): "too deeply",
	} {
		if _, err := Parse(tex); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%.20s gives %v", tex, err)
		}
	}
}

func TestRandomFormulasAreWellFormedAndReadBack(t *testing.T) {
	pieces := strings.Fields(`a Z 12 + < & % # ^ _ { } ( α \to \{ \} \$ \, \frac \not \mathbf \text{<b>} \overset \hat \log`)
	random, accepted := rand.New(rand.NewPCG(1, 2)), 0
	for range 3000 {
		tex := ""
		for range 1 + random.IntN(7) {
			tex += pieces[random.IntN(len(pieces))] + " "
		}
		f, err := Parse(tex)
		if err != nil {
			continue
		}
		accepted++
		if err := xml.Unmarshal([]byte(f.MathML()), new(struct{})); err != nil {
			t.Fatalf("%s gives %s: %v", tex, f.MathML(), err)
		}
		again, err := Parse(f.LaTeX(asItIs))
		if err != nil || strings.ReplaceAll(again.Text(), " ", "") != strings.ReplaceAll(f.Text(), " ", "") {
			t.Fatalf("%s is written %s, which reads as %s: %v", tex, f.LaTeX(asItIs), again.Text(), err)
		}
	}
	if accepted < 1000 {
		t.Errorf("only %d were accepted", accepted)
	}
}

func TestFormulasAsTextAndLaTeX(t *testing.T) {
	marked := func(text string) string { return "‹" + text + "›" }
	for _, c := range [][3]string{
		{` a_0 b`, "a₀ b", `a_{0}b`},
		{`\left(\big(\Big(a\right.`, "(((a", `{}({}({}(a{}`},
		{`\text {a\_b}`, "a_b", `\text{‹a_b›}`},
		{`é"+`, `é"+`, `\text{‹é›}\text{‹"›}+`},
		{`\not{=_1}\not{=^1}\not{12}`, "=₁\u0338=¹\u033812\u0338", `\not{=_{1}}\not{=^{1}}\not{12}`},
		{strings.Repeat("{", 19) + "a" + strings.Repeat("}", 19), "a", strings.Repeat("{", 19) + "a" + strings.Repeat("}", 19)},
		{strings.Repeat("a", 30), strings.Repeat("a", 30), strings.Repeat("a", 30)},
	} {
		if f, err := Parse(c[0]); err != nil || f.Text() != c[1] || f.LaTeX(marked) != c[2] {
			t.Errorf("%s gives %v\n%s\n%s", c[0], err, f.Text(), f.LaTeX(marked))
		}
	}
	for _, tex := range []string{`\text a}`, `\text{a`, `\text{a\`, `\text{\alpha}`, `\text{a{b}`} {
		if _, err := Parse(tex); err == nil || !strings.Contains(err.Error(), "plain words") {
			t.Errorf("%s gives %v", tex, err)
		}
	}
}

func TestMathMLSetsCapitalGreekAndConstantsUpright(t *testing.T) {
	f, _ := Parse(`A \alpha \Gamma \emptyset - x_a^b`)
	const want = `<math><mrow><mi>A</mi><mi>α</mi><mtext>Γ</mtext><mtext>∅</mtext><mo stretchy="false">−</mo>` +
		`<msubsup><mi>x</mi><mrow><mi>a</mi></mrow><mrow><mi>b</mi></mrow></msubsup></mrow></math>`
	if got := f.MathML(); got != want {
		t.Errorf("got %s", got)
	}
}
