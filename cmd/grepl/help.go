package main

import (
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"grepl/engine/display"
	"grepl/repl"
	"grepl/script"
)

func (s subcommand) usage() string {
	return strings.Join(strings.Fields("grepl "+s.name+" "+s.arguments), " ")
}

func (s subcommand) options() (table display.Table) {
	new(invocation).newFlags(s).VisitAll(func(f *pflag.Flag) {
		value, meaning := pflag.UnquoteUsage(f)
		name := strings.TrimSpace("--" + f.Name + " " + value)
		if f.Shorthand != "" {
			name = "-" + f.Shorthand + ", " + name
		}
		table.Rows = append(table.Rows, []display.Line{display.Code(name), display.Text(meaning)})
	})
	return table
}

func (s subcommand) help() display.Doc {
	return display.Doc{display.Lines{display.Code(s.usage())}, display.Indent{
		display.Para(script.Prose(strings.TrimSpace(s.meaning + " " + s.more))), s.options(), display.Say("Example:"), display.Indent{display.Source(s.example)}}}
}

func usages() display.Table {
	rows := [][2]string{
		{"grepl", "The prompt. From a pipe, runs the lines as if typed."},
		{"grepl FILE.star [ARG…]", "Runs a script; the list `args` holds the arguments."},
		{"grepl FILE", "The prompt, with the grammar in FILE as `g`. Of lecture notes it takes the first, and lists the rest."},
		{"grepl --watch FILE", "Runs a script, or reports on a grammar, each time that it or a file that it reads is saved."},
		{"grepl -e CODE [FILE]", "Runs CODE, with the grammar in FILE as `g`."},
	}
	for _, s := range subcommands()[1:] {
		short, _, _ := strings.Cut(s.usage(), " [-")
		rows = append(rows, [2]string{strings.TrimSuffix(short, " [ARG…]"), s.meaning})
	}
	var table display.Table
	for _, row := range rows {
		table.Rows = append(table.Rows, []display.Line{display.Code(row[0]), script.Prose(row[1])})
	}
	return table
}

func overview() display.Doc {
	return display.Doc{
		display.Say("grepl is a workbench for context-free grammars."),
		display.Heading(display.Text("Usage")), display.Indent{usages()},
		display.Heading(display.Text("Options")), display.Indent{subcommands()[0].options()},
		display.Heading(display.Text("To present a lecture, and hand it out")),
		display.Indent{display.Source("grepl examples tour > lecture.star     # then change the grammar in it\ngrepl demo lecture.star\ngrepl export lecture.star -o lecture.html")},
	}
}

func (v *invocation) explain() error {
	if len(v.args) == 0 {
		return v.Print(slices.Concat(overview(), display.Doc{display.Heading(display.Text("At the prompt, and in scripts"))}, script.Overview(), display.Doc{repl.Commands()}))
	}
	d, err := repl.Help(v.args[0])
	if i := slices.Index(subcommandNames(), v.args[0]); i >= 0 {
		return v.Print(append(subcommands()[i+1].help(), d...))
	}
	if err != nil {
		return err
	}
	return v.Print(d)
}
