package bindings

import (
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/engine/limit"
	"grepl/script/internal/host"
)

// A caption is how a plain list reads in a textbook, when a statement
// shows it straight from the call that made it.
type caption struct {
	list *starlark.List
	size int
	doc  func() display.Doc
}

func (c *call) captioned(list *starlark.List, d func() display.Doc) starlark.Value {
	if c.Interpreter.AtTopLevel() {
		c.caption = caption{list, list.Len(), d}
	}
	return list
}

func (c caption) of(v starlark.Value) display.Doc {
	if list, ok := v.(*starlark.List); ok && list == c.list && list.Len() == c.size {
		return c.doc()
	}
	return nil
}

// contents lists what a list, tuple, set or dict holds, a dict's keys and values in turn.
func contents(v starlark.Value) (items []starlark.Value, isContainer bool) {
	switch v.(type) {
	case *starlark.List, *starlark.Set, starlark.Tuple, *starlark.Dict:
		return slices.Collect(host.Items(v)), true
	}
	return nil, false
}

// deepest is how far a value is searched for results. It also ends a list that holds itself.
const deepest = 4

// holdsResult searches a level at a time, and looks into a container only once however often it is held.
func holdsResult(v starlark.Value, depth int) bool {
	if _, ok := v.(result); ok {
		return true
	}
	seen := map[host.Identity]bool{}
	for level := []starlark.Value{v}; depth < deepest; depth++ {
		var next []starlark.Value
		for _, container := range level {
			for item := range host.Items(container) {
				switch item.(type) {
				case result:
					return true
				case *starlark.List, *starlark.Dict, *starlark.Set, starlark.Tuple:
					if id := host.IdentityOf(item); !seen[id] {
						seen[id] = true
						next = append(next, item)
					}
				}
			}
		}
		level = next
	}
	return false
}

// Describe gives what print() prints. Plain data keeps Starlark's own notation.
func Describe(v starlark.Value) display.Doc {
	check(host.CheckPrintable(v))
	return describeAt(v, 0)
}

func describeAt(v starlark.Value, depth int) display.Doc {
	if r, ok := v.(result); ok {
		return r.Doc()
	}
	if !holdsResult(v, depth) {
		return display.Doc{display.Output(plainText(v))}
	}
	items, _ := contents(v)
	if rows := numbered(items); rows != nil && v.Type() != "dict" {
		return display.Doc{rows}
	}
	var d display.Doc
	room := limit.PrintedRows.Max
	for i := 0; i < len(items); i++ {
		if room <= 0 {
			return append(d, display.Cut(i, len(items), "item", "the list"))
		}
		part := describeAt(items[i], depth+1)
		if v.Type() == "dict" {
			i++
			part = display.Doc{display.Heading(display.Text(render.Plain(part) + ":")), display.Indent(describeAt(items[i], depth+1))}
		}
		room -= 1 + strings.Count(render.Plain(part), "\n")
		d = joinShort(d, part)
	}
	return d
}

// joinShort appends a document, keeping one-line items together.
func joinShort(d, part display.Doc) display.Doc {
	var lines display.Lines
	if len(part) == 1 {
		switch b := part[0].(type) {
		case display.Lines:
			lines = b
		case display.Para:
			lines = display.Lines{display.Line(b)}
		case display.Output:
			if !strings.Contains(string(b), "\n") {
				lines = display.Lines{display.Text(string(b))}
			}
		}
	}
	if lines == nil {
		return append(d, part...)
	}
	if n := len(d); n > 0 {
		if earlier, ok := d[n-1].(display.Lines); ok {
			return append(d[:n-1], append(earlier, lines...))
		}
	}
	return append(d, slices.Clip(lines))
}

// numbered lays out a list of rules, and gives nil for any other.
func numbered(items []starlark.Value) (rows display.Rules) {
	for _, item := range items {
		r, ok := item.(*object[rule])
		if !ok {
			return nil
		}
		rows = append(rows, r.of().grammar.Numbered([]int{r.of().index})...)
	}
	return rows
}

func plainText(v starlark.Value) string {
	switch v := v.(type) {
	case starlark.String:
		return string(v)
	case starlark.Bytes:
		return strings.ToValidUTF8(string(v), "\ufffd")
	}
	return v.String()
}

// toText gives what str() gives.
func (e *Env) toText(v starlark.Value) string {
	if text, ok := asWritten(v); ok {
		return text
	}
	if l, ok := v.(*languageValue); ok {
		return l.String()
	}
	if holdsResult(v, 0) {
		return render.Plain(e.Notation.Apply(Describe(v)))
	}
	check(host.CheckPrintable(v))
	return plainText(v)
}

// shown is Describe for an expression statement. A long list of lists takes a line
// an item, and a method that was not called shows its help.
func shown(v starlark.Value) display.Doc {
	if m, ok := v.(*method); ok {
		return append(display.Doc{display.Say("To call it, add brackets: %s", display.Code(m.Name()+"()"))}, m.topic.help()...)
	}
	d := Describe(v)
	items, _ := contents(v)
	if len(items) == 0 || holdsResult(v, 0) || len(d[0].(display.Output)) <= render.DefaultWidth {
		return d
	}
	// An item of a list that holds itself, written alone, would repeat the whole list.
	if text := string(d[0].(display.Output)); strings.Contains(text, "[...]") || strings.Contains(text, "{...}") {
		return d
	}
	var lines []string
	switch _, nested := contents(items[0]); {
	case v.Type() == "dict":
		for pair := range slices.Chunk(items, 2) {
			lines = append(lines, pair[0].String()+": "+pair[1].String())
		}
		return display.Doc{display.Output("{" + strings.Join(lines, ",\n ") + "}")}
	case v.Type() == "list" && nested:
		for _, item := range items {
			lines = append(lines, item.String())
		}
		return display.Doc{display.Output("[" + strings.Join(lines, ",\n ") + "]")}
	}
	return d
}
