package main

import (
	"github.com/spf13/pflag"

	"grepl/repl"
)

type subcommand struct {
	name, arguments string
	least, most     int // arguments; most is -1 for any number
	meaning, more   string
	example         string
	flags           func(*invocation, *pflag.FlagSet)
	run             func(*invocation) error
}

const narrationHelp = "Comments are the narration. A first paragraph of one line is the title, `##` starts a heading, `-` starts an item, and text in backticks is code. `**bold**`, `*italics*` and `$…$` mathematics are as in Pandoc. A comment that starts with `#!` is left out."

// subcommands starts with grepl itself.
func subcommands() []subcommand {
	return []subcommand{
		{arguments: "[-i | --watch] [-e CODE] [FILE [ARG…]]", most: -1, run: (*invocation).runOrPrompt,
			flags: func(v *invocation, f *pflag.FlagSet) {
				f.StringVarP(&v.code, "eval", "e", "", "run `CODE`")
				f.BoolVarP(&v.interactive, "interactive", "i", false, "stay at the prompt after a script")
				f.BoolVar(&v.watch, "watch", false, "run again whenever FILE, or a file that it reads, is saved")
				f.BoolVar(&v.version, "version", false, "show the version")
			}},
		{name: "demo", arguments: "SCRIPT [ARG…]", least: 1, most: -1, run: (*invocation).demo, example: "grepl demo tour",
			meaning: "Plays a script, or an example, a key press at a time.",
			more: "Space or → goes on, b or ← goes back, a shows the rest of a result, and q quits. g lists the sections to go to, and ] and [ go to the next and back. p opens a live prompt with the demo's variables; `:quit` there resumes. " +
				"Where the input is no terminal, it plays straight through. " + narrationHelp,
			flags: func(v *invocation, f *pflag.FlagSet) {
				f.BoolVar(&v.noCode, "no-code", false, "leave the Starlark out")
			}},
		{name: "export", arguments: "SCRIPT -o OUT [ARG…]", least: 1, most: -1, run: (*invocation).export, example: "grepl export tour -o tour.html",
			meaning: "Writes a script's run as a `.html`, `.md` or `.tex` handout, or with `--slides` as slides. `--blank` leaves the results out, and `--no-code` the Starlark.",
			more:    "The HTML is one file, with a stepper for each transform and trace. The LaTeX compiles with pdflatex. " + narrationHelp,
			flags: func(v *invocation, f *pflag.FlagSet) {
				f.StringVarP(&v.output, "output", "o", "", "the `FILE` to write")
				f.BoolVar(&v.blank, "blank", false, "leave the results out; a sheet in HTML becomes a paper that is answered on screen")
				f.BoolVar(&v.noCode, "no-code", false, "leave the Starlark out, to make lecture notes")
				f.StringVar(&v.roster, "roster", "", "the `FILE` of students who each get a paper; {} in OUT stands for the name")
				f.BoolVar(&v.force, "force", false, "replace a file that would otherwise be refused")
				f.BoolVar(&v.watch, "watch", false, "export again whenever the script, or a file that it reads, is saved")
				f.BoolVar(&v.slides, "slides", false, "write slides: Beamer for .tex, or one file for .html")
			}},
		{name: "test", arguments: "PATH… [--update]", least: 1, most: -1, run: (*invocation).test, example: "grepl test --update lectures/",
			meaning: "Runs scripts and compares each one's output with the `NAME.out` beside it.",
			more:    "A folder stands for all the `.star` files under it. A script that prints nothing needs no `.out` file.",
			flags: func(v *invocation, f *pflag.FlagSet) {
				f.BoolVar(&v.update, "update", false, "record the output as it is now")
			}},
		{name: "grade", arguments: "SHEET WORK [-o OUT] [--roster FILE] [--feedback FOLDER] [--upload FILE]", least: 2, most: 3, run: (*invocation).grade,
			example: "grepl grade sheet.star submissions.zip -o marks.csv --feedback notes/",
			meaning: "Marks every question of a sheet, for a class or for one student. `grepl grade PROBLEM TASK FOLDER` marks one task.",
			more: "SHEET is a script that calls `question`; it runs for each student with their name as `args[0]`. WORK is a folder or a zip with a file or a folder for each student, or one student's file. " +
				"OUT is a `.csv`, or a `.json` for Gradescope. An answer may be plain text, Markdown, LaTeX, HTML, Word or RTF, or a PDF where poppler's `pdftotext` is installed. " +
				"With three arguments, PROBLEM is a grammar file or a script that leaves one in `g`, `grepl help check` lists the tasks, and each file gets a row with `file`, `ok`, `faults`, `status`, `proved` and `answer`.",
			flags: func(v *invocation, f *pflag.FlagSet) {
				f.StringVarP(&v.output, "output", "o", "", "the `FILE` to write, in place of standard output")
				f.StringVar(&v.feedback, "feedback", "", "the `FOLDER` or .zip for a page to each student, and one on the class")
				v.classFlags(f)
				f.StringVar(&v.upload, "upload", "", "the `FILE` to write the roster to, with the marks filled in for its platform")
				f.StringVar(&v.column, "column", "", "the `HEADING` of the roster's column that takes the marks")
				f.BoolVar(&v.force, "force", false, "replace a file that would otherwise be refused")
				f.StringVar(&v.input, "input", "", "the `TEXT` that a derivation, a tree or a trace is of")
				f.StringVar(&v.parser, "parser", "", "the `PARSER` that a trace, a conflict or the item sets are about")
				f.StringVar(&v.order, "order", "", "the `ORDER` in which left recursion must be removed")
			}},
		{name: "review", arguments: "SHEET WORK [--roster FILE] [--settled FILE]", least: 2, most: 2, run: (*invocation).review,
			example: "grepl review sheet.star submissions.zip --roster class.csv",
			meaning: "Walks the answers that need a person, and keeps each decision for `grade`.",
			more: "Enter accepts the suggestion, r gives full points and w none, and a number gives so many. c adds a comment, o opens the file, s skips, b goes back, and q quits. " +
				"Equal answers are shown once. Where there is no terminal, it only prints them.",
			flags: (*invocation).classFlags},
		{name: "examples", arguments: "[NAME]", most: 1, run: (*invocation).examples, example: "grepl examples tour > lecture.star",
			meaning: "Lists the built-in examples, or prints one."},
		{name: "help", arguments: "[NAME]", most: 1, run: (*invocation).explain, example: "grepl help left_factor",
			meaning: "Explains a command, a function or a method."},
	}
}

// classFlags are those that grade and review share.
func (v *invocation) classFlags(f *pflag.FlagSet) {
	f.StringVar(&v.roster, "roster", "", "the `FILE` that lists the class: a platform's download, a CSV, or a name to a line")
	f.StringVar(&v.settled, "settled", "", "the `FILE` of a person's marks, in place of WORK.settled.csv")
	f.StringVar(&v.student, "student", "", "the `NAME` of the one student whose work it all is")
}

func subcommandNames() (names []string) {
	for _, s := range subcommands()[1:] {
		names = append(names, s.name)
	}
	return names
}

func (v *invocation) demo() error {
	entries, err := v.scriptOrExample()
	if err != nil {
		return err
	}
	return v.Demo(entries, repl.DemoOptions{Args: v.args[1:], NoCode: v.noCode})
}
