package render

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"

	"grepl/engine/doc"
)

// Width returns the columns that a terminal gives to s.
func Width(s string) int {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return uniseg.StringWidth(printable(s))
		}
	}
	return len(s)
}

// printable spells out control characters, which could otherwise drive a terminal.
func printable(s string) string {
	if !strings.ContainsFunc(s, unicode.IsControl) {
		return s
	}
	var b strings.Builder
	for _, r := range s {
		if unicode.IsControl(r) {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

func lineWidth(line doc.Line) int {
	w := 0
	for _, s := range line {
		w += Width(s.Text)
	}
	return w
}

func widest(lines []doc.Line) int {
	w := 0
	for _, line := range lines {
		w = max(w, lineWidth(line))
	}
	return w
}

func sum(numbers []int) int {
	total := 0
	for _, n := range numbers {
		total += n
	}
	return total
}

func spaces(n int) doc.Line { return doc.Text(strings.Repeat(" ", max(n, 0))) }

func pad(line doc.Line, width int) doc.Line {
	return append(line[:len(line):len(line)], spaces(width-lineWidth(line))...)
}

// words cuts a line at the spaces of its prose. Symbols and code stay whole.
func words(line doc.Line) []doc.Line {
	out := []doc.Line{nil}
	for _, s := range line {
		parts := []string{s.Text}
		if s.Kind == doc.Prose || s.Kind >= doc.Strong {
			parts = strings.Split(s.Text, " ")
		}
		for i, part := range parts {
			if i > 0 {
				out = append(out, nil)
			}
			if part != "" {
				out[len(out)-1] = append(out[len(out)-1], doc.Span{Text: part, Kind: s.Kind})
			}
		}
	}
	return out
}

// wrap breaks a line between words, setting later lines in by hang.
func wrap(line doc.Line, width, hang int) []doc.Line {
	if lineWidth(line) <= width {
		return []doc.Line{line}
	}
	var out []doc.Line
	var current doc.Line
	used := 0
	for i, word := range words(line) {
		w := lineWidth(word)
		if i > 0 && used+1+w > width && w > 0 {
			out, current, used = append(out, current), spaces(hang), hang
		} else if i > 0 {
			current, used = append(current, doc.Span{Text: " "}), used+1
		}
		current, used = append(current, word...), used+w
	}
	return append(out, current)
}
