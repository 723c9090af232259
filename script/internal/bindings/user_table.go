package bindings

import (
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
	"grepl/engine/display/render"
	"grepl/engine/limit"
	"grepl/script/internal/host"
)

// The function table(), which lays out any values.

func (c *call) table() starlark.Value {
	var t display.Table
	if c.given("header") {
		t.Head = convert(c, "header", func(v starlark.Value) []display.Line { return asRow(v, "a list of headings") })
	}
	t.Rows = convert(c, "rows", asRows)
	if _, named := c.arg("rows").(*starlark.Dict); named {
		t.Keys = 1
	}
	width := len(t.Head)
	for _, row := range t.Rows {
		width = max(width, len(row))
	}
	if width == 0 {
		return pageKind.wrap(display.Doc{display.Say("The table is empty.")})
	}
	check(limit.ListSize.Check(width * len(t.Rows)))
	fill := func(row []display.Line) []display.Line { return append(row, make([]display.Line, width-len(row))...) }
	for i, row := range t.Rows {
		t.Rows[i] = fill(row)
	}
	if t.Head != nil {
		t.Head = fill(t.Head)
	}
	if isWideGrid(t, width) {
		t.Panels, t.Keys = true, 1
	}
	return pageKind.wrap(display.Doc{t})
}

// isWideGrid reports whether a table is too wide for a page only by the number of its columns. Folding their cells would not help.
func isWideGrid(t display.Table, columns int) bool {
	const narrow, gap = 20, 2
	widths := make([]int, columns)
	for _, row := range append([][]display.Line{t.Head}, t.Rows...) {
		for x, cell := range row {
			widths[x] = max(widths[x], monospace.LineWidth(cell))
		}
	}
	total := -gap
	for _, width := range widths {
		total += width + gap
	}
	return total > monospace.PageWidth && slices.Max(widths) <= narrow
}

func asRows(v starlark.Value) (rows [][]display.Line) {
	check(host.CheckPrintable(v))
	dict, ok := v.(*starlark.Dict)
	if !ok {
		for _, row := range itemsOf(v, "a list of rows") {
			rows = append(rows, asRow(row, "a list of rows, each a list of cells"))
		}
		return rows
	}
	for name, rest := range dict.Entries() {
		rows = append(rows, append([]display.Line{asCell(name)}, asRow(rest, "a dict of rows, each a list of cells")...))
	}
	return rows
}

func asRow(v starlark.Value, want string) []display.Line {
	check(host.CheckPrintable(v))
	return display.Each(itemsOf(v, want), asCell)
}

// asCell writes a value on one line.
func asCell(v starlark.Value) display.Line {
	switch v := v.(type) {
	case starlark.NoneType:
		return nil
	case starlark.Bool:
		if v {
			return display.Text("yes")
		}
		return display.Text("no")
	case result:
		return onOneLine(v.Doc())
	case *starlark.List, *starlark.Set:
		items, _ := contents(v)
		if !slices.ContainsFunc(items, func(item starlark.Value) bool { return item.Type() != "string" }) {
			return display.Set(display.Each(items, asCell))
		}
		if !slices.ContainsFunc(items, func(item starlark.Value) bool { _, ok := item.(result); return !ok }) {
			return display.Commas(display.Each(items, asCell))
		}
	}
	return display.Text(strings.ReplaceAll(plainText(v), "\n", " "))
}

// onOneLine keeps the symbols of rules and short statements, so that a notation can reach them.
func onOneLine(d display.Doc) display.Line {
	var lines []display.Line
	for _, block := range (display.Notation{}).Apply(d) {
		switch b := block.(type) {
		case display.Lines:
			lines = append(lines, b...)
		case display.Para:
			lines = append(lines, display.Line(b))
		case display.Rules:
			lines = append(lines, display.Each(b, display.RuleRow.Line)...)
		case *display.Tree:
			lines = append(lines, b.Line())
		default:
			lines = append(lines, display.Text(strings.Join(strings.Fields(render.Plain(display.Doc{b})), " ")))
		}
	}
	return display.Join(lines, display.Text("; "))
}
