package bindings

import (
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/script/internal/host"
)

// Values in a few words, for messages and labels.

// abbreviate writes the start of a value on one line, reading no more of it than that takes.
func abbreviate(v starlark.Value) string {
	const most = 40 // characters
	var out []rune
	var write func(v starlark.Value)
	put := func(s string) { out = append(out, []rune(s)...) }
	writeItems := func(open string, items starlark.Iterable, each func(starlark.Value), shut string) {
		put(open)
		separator := ""
		for item := range starlark.Elements(items) {
			if len(out) > most {
				break
			}
			put(separator)
			each(item)
			separator = ", "
		}
		put(shut)
	}
	write = func(v starlark.Value) {
		switch v := v.(type) {
		case *starlark.List:
			writeItems("[", v, write, "]")
		case starlark.Tuple:
			if len(v) == 1 {
				writeItems("(", v, write, ",)")
			} else {
				writeItems("(", v, write, ")")
			}
		case *starlark.Dict:
			writeItems("{", v, func(key starlark.Value) {
				value, _, _ := v.Get(key)
				write(key)
				put(": ")
				write(value)
			}, "}")
		case starlark.String:
			put(v[:min(len(v), 4*most+4)].String()) // a character has up to 4 bytes
		case result:
			put("<" + v.Type() + ">")
		default:
			put(Summary(v))
		}
	}
	write(v)
	if len(out) > most {
		return string(out[:most-1]) + "…"
	}
	return string(out)
}

// Summary describes a value in part of a line.
func Summary(v starlark.Value) string {
	const most = 56
	var s string
	switch v := v.(type) {
	case *grammarValue:
		s = display.F("%s, starting from %s", display.Count(len(v.of().Rules()), "rule"), v.of().Show().Symbol(v.of().Start())).String()
	case result:
		s = strings.TrimSuffix(sectionNamed(v.Type()).meaning, ".")
	default:
		isLong := starlark.Len(v) > most && v.Type() != "string"
		if isLong || holdsResult(v, 0) || host.CheckPrintable(v) != nil {
			return display.Count(starlark.Len(v), "item").String()
		}
		s = v.String()
	}
	if runes := []rune(s[:min(len(s), 4*most+4)]); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return s
}
