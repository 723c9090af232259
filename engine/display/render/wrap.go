package render

import (
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

func widest(lines []display.Line) int {
	w := 0
	for _, line := range lines {
		w = max(w, monospace.LineWidth(line))
	}
	return w
}

// foldedRows counts the rows of a line that is folded at a width, as a terminal does it.
func foldedRows(line display.Line, width int) int {
	return 1 + max(monospace.LineWidth(line)-1, 0)/width
}

func sum(numbers []int) int {
	total := 0
	for _, n := range numbers {
		total += n
	}
	return total
}

// words cuts a line at the spaces of its prose. Symbols and code stay whole.
func words(line display.Line) []display.Line {
	out := []display.Line{nil}
	for _, s := range line {
		parts := []string{s.Text}
		if s.Kind == display.Prose || s.Kind >= display.Strong {
			parts = strings.Split(s.Text, " ")
		}
		for i, part := range parts {
			if i > 0 {
				out = append(out, nil)
			}
			if part != "" {
				out[len(out)-1] = append(out[len(out)-1], display.Span{Text: part, Kind: s.Kind})
			}
		}
	}
	return withoutLeadingAngles(out)
}

// withoutLeadingAngles joins a word that starts with > to the one before it, as at the start of a line it would mark a quotation.
func withoutLeadingAngles(words []display.Line) []display.Line {
	out := words[:1]
	for _, word := range words[1:] {
		if len(word) > 0 && strings.HasPrefix(word[0].Text, ">") {
			out[len(out)-1] = display.F("%s %s", out[len(out)-1], word)
		} else {
			out = append(out, word)
		}
	}
	return out
}

// wrap breaks a line between words, setting later lines in by hang.
func wrap(line display.Line, width, hang int) []display.Line {
	line = withPlainMath(line)
	if monospace.LineWidth(line) <= width {
		return []display.Line{line}
	}
	var out []display.Line
	var current display.Line
	used := 0
	for i, word := range words(line) {
		w := monospace.LineWidth(word)
		if i > 0 && used+1+w > width && w > 0 {
			out, current, used = append(out, current), monospace.Spaces(hang), hang
		} else if i > 0 {
			current, used = append(current, display.Span{Text: " "}), used+1
		}
		current, used = append(current, word...), used+w
	}
	return append(out, current)
}
