package main

import (
	"cmp"
	"fmt"
	"io"
	"os"

	"grepl/engine/display"
	"grepl/engine/display/spell"
	"grepl/examples"
	"grepl/script"
)

func (v *invocation) examples() error {
	if len(v.args) == 1 {
		text, ok := examples.Source(v.args[0])
		if !ok {
			return fmt.Errorf("there is no example %q%s", v.args[0], cmp.Or(spell.Hint(v.args[0], examples.Names()), "; grepl examples lists them"))
		}
		_, err := io.WriteString(v.out, text)
		return err
	}
	var table display.Table
	for _, name := range examples.Names() {
		table.Rows = append(table.Rows, []display.Line{display.Code(name), display.Text(examples.Title(name))})
	}
	return v.Print(display.Doc{table})
}

// scriptOrExample reads the script that the first argument names. A file comes before an example of its name.
func (v *invocation) scriptOrExample() ([]*script.Entry, error) {
	name := v.args[0]
	if info, err := os.Stat(name); err != nil || info.IsDir() {
		if text, ok := examples.Source(name); ok {
			return script.Parse(name, text)
		} else if meant := spell.Nearest(name, examples.Names()); meant != "" && err != nil {
			return nil, fmt.Errorf("there is no file or example %q; did you mean %s?", name, meant)
		}
	}
	return script.ParseFile(name)
}
