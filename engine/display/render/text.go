package render

import (
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

// DefaultWidth is the page for files and pipes, so that their bytes never vary.
const DefaultWidth = monospace.PageWidth

// A Page says how to set plain text.
type Page struct {
	Width  int
	Colour bool
}

// Plain writes a document for a file or a pipe, with no final newline.
func Plain(d display.Doc) string { return Page{Width: DefaultWidth}.Text(d) }

// Text writes a document, with no final newline.
func (p Page) Text(d display.Doc) string {
	var b strings.Builder
	for i, line := range layOut(d, p.Width) {
		if i > 0 {
			b.WriteByte('\n')
		}
		p.write(&b, line)
	}
	return b.String()
}

// Rows counts the rows that a document takes on a terminal, which wraps any line that is too wide.
func (p Page) Rows(d display.Doc) int {
	rows := 0
	for _, line := range layOut(d, p.Width) {
		rows += foldedRows(line, p.Width)
	}
	return rows
}

// Spans of these kinds exist only while text is being laid out.
const (
	verbatim    = display.Alert + 1 + iota // printed output, whose spaces and tabs stay
	changedMark                            // the margin of a changed rule
	focused                                // the node, token or cell that a step works on
	leftOut                                // the steps past the limit on printed output
	pause
)

var pauseSpan = display.Span{Kind: pause}

var colours = [...]string{
	display.Nonterminal: "36", display.Terminal: "33", display.Program: "32", display.Strong: "1",
	display.Bolded: "1", display.Italic: "3", display.BoldItalic: "1;3",
	display.Faint: "2", display.Alert: "1;31", changedMark: "1;32", focused: "1;7", pause: "",
}

func (p Page) write(b *strings.Builder, line display.Line) {
	for n := len(line); n > 0 && line[n-1].Kind != verbatim && strings.TrimLeft(line[n-1].Text, " ") == ""; n-- {
		line = line[:n-1]
	}
	for _, s := range line {
		text := s.Text
		if s.Kind != verbatim {
			text = monospace.Printable(text)
		}
		if code := colours[s.Kind]; p.Colour && code != "" && text != "" {
			text = "\x1b[" + code + "m" + text + "\x1b[0m"
		}
		b.WriteString(text)
	}
}

func layOut(d display.Doc, width int) []display.Line {
	width = max(width, 16)
	var out []display.Line
	tight := true
	for len(d) > 0 {
		block := d[0]
		d = d[1:]
		lines := layOutBlock(block, width)
		if len(lines) == 0 {
			continue
		}
		if overflowed(lines) {
			notice, replaces := overflowNotice(d)
			lines[len(lines)-1] = nil
			lines = append(lines, layOutBlock(notice, width)...)
			if replaces {
				d = d[1:]
			}
		}
		if _, indented := block.(display.Indent); !tight && !indented {
			out = append(out, nil)
		}
		_, tight = block.(display.Heading)
		out = append(out, lines...)
	}
	return out
}

func layOutBlock(block display.Block, width int) []display.Line {
	var out []display.Line
	switch b := block.(type) {
	case display.Title:
		out = underlined(wrap(display.Bold(string(b)), width, 0), "═")
	case display.Section:
		out = underlined(wrap(emphasise(display.Line(b)), width, 0), "─")
	case display.Heading:
		out = wrap(emphasise(display.Line(b)), width, 0)
	case display.Omission:
		out = wrap(b.Line(), width, 0)
	case display.Para:
		out = wrap(display.Line(b), width, 0)
	case display.Lines:
		for _, line := range b {
			out = append(out, wrap(line, width, 4)...)
		}
	case display.Items:
		for _, item := range b {
			out = append(out, wrap(display.F("- %s", item), width, 2)...)
		}
	case display.Source:
		for line := range strings.SplitSeq(strings.ReplaceAll(string(b), "\t", "    "), "\n") {
			out = append(out, display.Code(line))
		}
	case display.Output:
		for line := range strings.SplitSeq(string(b), "\n") {
			out = append(out, display.Line{{Text: line, Kind: verbatim}})
		}
	case display.Indent:
		for _, line := range layOut(display.Doc(b), width-2) {
			out = append(out, append(monospace.Spaces(2), line...))
		}
	case display.Ending:
		out = layOut(display.Doc(b), width)
	case display.Varying:
		out = layOut(b(display.Notation{}), width)
	case display.Steps:
		out = layOutSteps(b, width)
	case display.Columns:
		out = layOutColumns(b, width)
	case display.Rules:
		out = monospace.Rules(b, width, changedMark)
	case display.Table:
		out = layOutTable(b, width)
	case *display.Tree:
		out = layOutTree(b, width)
	}
	return out
}

// layOutSteps stops at the limit on printed output. The last step is no reason to, as it holds the result.
func layOutSteps(steps display.Steps, width int) []display.Line {
	var out []display.Line
	for i, step := range steps {
		if isFull(out) && i < len(steps)-1 {
			return append(out, overflow)
		}
		if len(out) > 0 {
			out = append(out, nil)
		}
		lines := layOut(step, width)
		if len(lines) > 0 {
			lines[0] = append(display.Line{pauseSpan}, lines[0]...)
		}
		out = append(out, lines...)
	}
	return out
}

func underlined(lines []display.Line, rule string) []display.Line {
	return append(lines, display.Dim(strings.Repeat(rule, widest(lines))))
}

func emphasise(line display.Line) display.Line {
	strong := make(display.Line, len(line))
	for i, s := range line {
		strong[i] = s
		if s.Kind == display.Prose && strings.TrimSpace(s.Text) != "" {
			strong[i].Kind = display.Strong
		}
	}
	return strong
}

// layOutColumns sets documents side by side if they fit, and otherwise one under another.
func layOutColumns(columns display.Columns, width int) []display.Line {
	const gap = 4
	if len(columns) == 0 {
		return nil
	}
	room := width - gap*(len(columns)-1)
	for _, each := range []int{width, room / len(columns)} {
		var cells [][]display.Line
		var widths []int
		for _, d := range columns {
			lines := layOut(d, each)
			cells, widths = append(cells, lines), append(widths, widest(lines))
		}
		if sum(widths) <= room {
			return abreast(cells, widths, gap)
		}
	}
	return layOutBlock(display.Steps(columns), width)
}

func abreast(cells [][]display.Line, widths []int, gap int) []display.Line {
	height := 0
	for _, lines := range cells {
		height = max(height, len(lines))
	}
	out := make([]display.Line, height)
	for y := range out {
		for x, lines := range cells {
			var line display.Line
			if y < len(lines) {
				line = lines[y]
			}
			out[y] = append(out[y], monospace.Pad(line, widths[x]+gap)...)
		}
	}
	return out
}
