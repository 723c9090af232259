// Package render writes a display.Doc as text, Markdown, HTML, LaTeX, DOT or SVG, one
// format a file. In each, what a user wrote stays text.
package render

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

// The formats.
const (
	Text     = "text"
	Markdown = "markdown"
	LaTeX    = "latex"
	HTML     = "html"
	DOT      = "dot"
	SVG      = "svg"
)

// Fragment writes a document to be set into another.
func Fragment(d display.Doc, format string) (string, error) {
	switch format {
	case Text:
		return Plain(d), nil
	case Markdown:
		return markdown(d), nil
	case LaTeX:
		return latex(d, false), nil
	case HTML:
		return htmlFragment(d), nil
	case DOT:
		return dot(d)
	case SVG:
		if graphs := blocksIn[display.Graph](d); len(graphs) > 0 {
			return layOutGraph(graphs[0], math.MaxInt).svg(), nil
		}
		if trees := blocksIn[*display.Tree](d); len(trees) > 0 {
			return svg(trees), nil
		}
		if len(blocksIn[display.Rules](d))+len(blocksIn[display.Table](d)) > 0 {
			return textSVG(d), nil
		}
		return "", errors.New("only a grammar, a table, a tree or an LR automaton can be drawn as SVG")
	}
	return "", fmt.Errorf("there is no format %q", format)
}

// File writes a document that stands alone.
func File(d display.Doc, format, title string) (string, error) {
	switch format {
	case LaTeX:
		return latexPreamble + latex(d, true) + "\n\\end{document}\n", nil
	case HTML:
		return htmlPage(d, title), nil
	}
	text, err := Fragment(d, format)
	if n := len(text); n > 0 && text[n-1] != '\n' {
		text += "\n"
	}
	return text, err
}

// blocksIn finds the blocks of one type, however deep.
func blocksIn[B display.Block](d display.Doc) []B {
	var found []B
	for _, block := range d {
		if b, ok := block.(B); ok {
			found = append(found, b)
		}
		for _, inner := range partsOf(block) {
			found = append(found, blocksIn[B](inner)...)
		}
	}
	return found
}

// partsOf gives the documents inside a block.
func partsOf(block display.Block) []display.Doc {
	switch b := block.(type) {
	case display.Indent:
		return []display.Doc{display.Doc(b)}
	case display.Ending:
		return []display.Doc{display.Doc(b)}
	case display.Varying:
		return []display.Doc{b(display.Notation{})}
	case display.Steps:
		return b
	case display.Columns:
		return b
	}
	return nil
}

// typeset gives a sign as print has it.
func typeset(s display.Span) string {
	switch s {
	case display.Span{Text: "->", Kind: display.Sign}:
		return "→"
	case display.Span{Text: "=>", Kind: display.Sign}:
		return "⇒"
	}
	if s.IsIndex() {
		return strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, s.Text)
	}
	return monospace.Printable(s.Text)
}

func typesetLine(line display.Line) string {
	var b strings.Builder
	for _, s := range line {
		b.WriteString(typeset(s))
	}
	return b.String()
}

func isSymbolOrSign(s display.Span) bool {
	return s.Kind == display.Nonterminal || s.Kind == display.Terminal || s.Kind == display.Sign
}

func typesetWidth(line display.Line) int { return monospace.Width(typesetLine(line)) }
