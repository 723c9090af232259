package render

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"grepl/engine/display"
	"grepl/engine/display/formula"
	"grepl/engine/display/monospace"
)

func latexLine(line display.Line) string {
	if hasCue(line) {
		return latexCued(line)
	}
	var b strings.Builder
	isDerivation := slices.Contains(line, derives)
	for i, s := range line {
		if isDerivation && isWithinStep(line, i) {
			b.WriteString(`\nolinebreak[3]\ `) // only a form wider than the page is broken
		} else {
			b.WriteString(latexSpan(s))
		}
	}
	return b.String()
}

func latexSpan(s display.Span) string {
	if s == display.ChangeMark {
		return latexChangeSign
	}
	isTyped := s.Kind == display.Terminal || s.Kind == display.Program
	text := breakable(typeset(s), isTyped)
	switch s.Kind {
	case display.Nonterminal:
		return `\textit{` + withMathPrimes(text) + `\/}`
	case display.Terminal, display.Program:
		return `\texttt{` + text + "}"
	case display.Strong, display.Bolded:
		return `\textbf{` + text + "}"
	case display.Alert:
		return `\textbf{\textup{` + text + "}}" // which slides set in red
	case display.Italic:
		return `\emph{` + text + "}"
	case display.BoldItalic:
		return `\textbf{\emph{` + text + "}}"
	case display.Math:
		return mathIn(LaTeX, s.Text)
	}
	return text
}

// withMathPrimes sets each run of apostrophes as primes.
func withMathPrimes(text string) string {
	before, _, found := strings.Cut(text, "'")
	if !found {
		return text
	}
	after := strings.TrimLeft(text[len(before):], "'")
	primes := text[len(before) : len(text)-len(after)]
	return before + `\/$` + primes + "$" + withMathPrimes(after)
}

// latexSigns spells the characters that pdflatex would misread, or does not know.
var latexSigns = sync.OnceValue(func() map[rune]string {
	signs := map[rune]string{
		'\\': `\textbackslash{}`, '~': `\textasciitilde{}`, '^': `\textasciicircum{}`, '<': `\textless{}`, '>': `\textgreater{}`,
		'|': `\textbar{}`, '"': `\textquotedbl{}`, '`': `\textasciigrave{}`, '…': `\dots{}`, '•': `\textbullet{}`,
		'‘': "`", '’': "'", '“': "``", '”': "''", '–': "--", '—': "---", '─': "-{}", '│': `\textbar{}`, 'ß': `\ss{}`,
		'æ': `\ae{}`, 'ø': `\o{}`, 'Æ': `\AE{}`, 'Ø': `\O{}`, 'œ': `\oe{}`, 'ł': `\l{}`, 'Ł': `\L{}`, '§': `\S{}`, 'ⁿ': `$^n$`,
		'⩴': "::=", '≔': ":=", '€': `\texteuro{}`, '£': `\pounds{}`,
	}
	for _, r := range "{}$&#%_" {
		signs[r] = `\` + string(r)
	}
	for _, r := range "[]*" { // which a line break before them would take as its own
		signs[r] = "{" + string(r) + "}"
	}
	// The rarer signs that a notation may have.
	rare := map[string]string{
		"to": "➔➝➞➜➙⇾⭢🡒🡪🡢🠖￫", "longmapsto": "⟼", "Rightarrow": "⇨",
		"varepsilon": "ɛƐєЄԑℇℰ", "perp": "⟂", "sharp": "♯", "dashv": "┤",
	}
	for name, likes := range rare {
		for _, r := range likes {
			signs[r] = `\ensuremath{\` + name + "}"
		}
	}
	for _, r := range "┌┐└├┬┴┼" {
		signs[r] = "+"
	}
	for digit, raised := range []rune("⁰¹²³⁴⁵⁶⁷⁸⁹") {
		signs[raised] = fmt.Sprintf("$^%d$", digit)
		signs['₀'+rune(digit)] = fmt.Sprintf("$_%d$", digit)
	}
	for r, name := range formula.Names() {
		if signs[r] == "" {
			signs[r] = `\ensuremath{` + name + "}"
		}
	}
	return signs
})

// latexText escapes text. A character that pdflatex has no glyph for is given by its number.
func latexText(text string, typewriter bool) string {
	var b strings.Builder
	text = monospace.Printable(text)
	for i, r := range text {
		sign, special := latexSigns()[r]
		switch {
		case special:
			b.WriteString(sign)
		case r == '\'' && typewriter:
			b.WriteString(`\textquotesingle{}`)
		case (r == '-' || r == ',') && strings.HasPrefix(text[i+1:], string(r)):
			b.WriteString(string(r) + "{}") // no ligature
		case r < unicode.MaxASCII || isAccentedLatin(r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "{[U+%04X]}", r)
		}
	}
	return b.String()
}

func isAccentedLatin(r rune) bool {
	parts := []rune(norm.NFD.String(string(r)))
	return r < 0x180 && len(parts) == 2 && parts[0] < unicode.MaxASCII
}
