package bindings

import (
	"strings"

	"go.starlark.net/lib/json"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"grepl/engine/display"
)

// defineStandard adapts Starlark's own functions.
func defineStandard() {
	builtins["json"] = json.Module
	function(`print(*values, sep=" ")`, "", "Prints values in full, as `str` gives them.", nested+`print("rules:", len(g.rules))`,
		func(c *call) starlark.Value {
			check(c.Show(c.printed(c.rest, c.text("sep")), true))
			return starlark.None
		})
	function("str(x)", "", "The text that `print` prints. That of a grammar reads back to an equal grammar.", nested+`grammar(str(g)) == g`,
		func(c *call) starlark.Value { return text(c.toText(c.arg("x"))) })
	function("sum(numbers, start=0)", "", "Adds up a list.", nested+`sum([len(r.body) for r in g.rules])`,
		func(c *call) starlark.Value {
			total := c.arg("start")
			for _, item := range itemsOf(c.arg("numbers"), "a list of numbers") {
				total = must(starlark.Binary(syntax.PLUS, total, item))
			}
			return total
		})
}

// printed starts a new line for a value of several lines, so that its columns stay aligned.
func (e *Env) printed(values starlark.Tuple, sep string) display.Doc {
	if len(values) == 1 {
		return Describe(values[0])
	}
	var b strings.Builder
	for i, v := range values {
		part := e.toText(v)
		isTall := v.Type() != "string" && strings.Contains(part, "\n")
		if i > 0 && sep == " " && isTall && !strings.HasSuffix(b.String(), "\n") {
			b.WriteString("\n")
		} else if i > 0 {
			b.WriteString(sep)
		}
		b.WriteString(part)
	}
	return display.Doc{display.Output(b.String())}
}
