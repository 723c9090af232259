package render

import (
	"slices"
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

// markdown writes GitHub's dialect. What must keep its alignment goes in code fences.
func markdown(d display.Doc) string {
	var parts []string
	for _, block := range d {
		if text := markdownBlock(block); text != "" {
			parts = append(parts, text)
		}
	}
	return strings.Join(parts, "\n")
}

func markdownBlock(block display.Block) string {
	switch b := block.(type) {
	case display.Title:
		return "# " + markdownLine(display.Text(string(b)), false) + "\n"
	case display.Section:
		return "## " + markdownLine(display.Line(b), false) + "\n"
	case display.Heading:
		return "### " + markdownLine(display.Line(b), false) + "\n"
	case display.Omission:
		return markdownLine(b.Line(), false) + "\n"
	case display.Para:
		return markdownLine(display.Line(b), false) + "\n"
	case display.Lines:
		var lines []string
		for _, line := range b {
			lines = append(lines, markdownLine(line, false))
		}
		return strings.Join(lines, "\\\n") + "\n"
	case display.Items:
		var list strings.Builder
		for _, item := range b {
			list.WriteString("- " + markdownLine(item, false) + "\n")
		}
		return list.String()
	case display.Source:
		return fenced("python", string(b))
	case display.Output:
		return fenced("text", string(b))
	case display.Table:
		return markdownTable(b)
	case display.Indent, display.Ending, display.Varying, display.Steps:
		return markdown(slices.Concat(partsOf(block)...))
	case display.Graph, display.Break:
		return ""
	}
	return fenced("text", Plain(display.Doc{block}))
}

// ticks gives a run of backticks longer than any in the text.
func ticks(text string, least int) string {
	fence := strings.Repeat("`", least)
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return fence
}

func fenced(language, text string) string {
	return ticks(text, 3) + language + "\n" + text + "\n" + ticks(text, 3) + "\n"
}

func markdownTable(t display.Table) string {
	if len(t.Rows) == 0 {
		return ""
	}
	if t.Head == nil {
		return fenced("text", Plain(display.Doc{t})) // a Markdown table must have a head
	}
	var b strings.Builder
	for y, row := range allRows(t) {
		for _, cell := range row {
			b.WriteString("| " + markdownLine(cell, true) + " ")
		}
		b.WriteString("|\n")
		if y == 0 {
			b.WriteString(strings.Repeat("|---", len(row)) + "|\n")
		}
	}
	return b.String()
}

// isClash knows the rules in a cell with a conflict. As prose their brackets would be \[ and \], which many editors take for a formula.
func isClash(s display.Span) bool { return s.Kind == display.Alert && strings.Contains(s.Text, "[") }

// markdownLine sets each run of symbols and signs as one code span, and escapes the rest.
func markdownLine(line display.Line, inTable bool) string {
	var b strings.Builder
	for len(line) > 0 {
		s, code := line[0], codeLength(line, inTable)
		switch {
		case code > 0:
			b.WriteString(codeSpan(line[:code], inTable))
		case s.Kind == display.Math:
			b.WriteString(mathIn(Markdown, s.Text))
		case s.Kind == display.Bolded || s.Kind == display.Italic || s.Kind == display.BoldItalic:
			b.WriteString(markdownEmphasis(s))
		default:
			writeEscaped(&b, monospace.Printable(s.Text))
		}
		line = line[max(code, 1):]
	}
	return b.String()
}

// codeLength counts the symbols and signs that start a line, with the spaces between them.
func codeLength(line display.Line, inTable bool) (n int) {
	for i, s := range line {
		switch {
		case isSymbolOrSign(s) || s.Kind == display.Program || inTable && isClash(s):
			n = i + 1
		case s.Text != " " || n == 0 || i > n:
			return n
		}
	}
	return n
}

func codeSpan(spans display.Line, inTable bool) string {
	code := typesetLine(spans)
	if inTable {
		code = strings.ReplaceAll(code, "|", `\|`)
	}
	switch {
	case code == "":
		return ""
	case strings.Contains(code, "`"):
		return ticks(code, 1) + " " + code + " " + ticks(code, 1)
	}
	return "`" + code + "`"
}

// writeEscaped adds prose to a line, so that Markdown finds no markup in it.
func writeEscaped(line *strings.Builder, text string) {
	for at, r := range text {
		startsList := strings.ContainsRune("-+=.)", r) && strings.TrimLeft(line.String(), "0123456789") == ""
		startsLink := strings.HasPrefix(text[at:], "://")
		switch {
		case r == '<':
			line.WriteString("&lt;")
		case r == '&':
			line.WriteString("&amp;")
		case r == ' ' && line.Len() == 0: // an indent would start a block of code
		case strings.ContainsRune("\\`*_[]>|$~#@", r) || startsList || startsLink:
			line.WriteString(`\` + string(r))
		default:
			line.WriteRune(r)
		}
	}
}
