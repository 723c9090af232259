package bindings

import (
	"errors"

	"go.starlark.net/starlark"

	"grepl/engine/display"
	"grepl/engine/extract/decode"
	"grepl/engine/limit"
	"grepl/engine/marking/task"
	"grepl/engine/notation"
)

const readingOptions = "start=None, terminals=None, style=None, tokens=None, format=None"

func defineFunctions() {
	function("grammar(source, "+readingOptions+", previous=None)", "grammar",
		"A grammar, from text in any notation or from a list of `(head, [symbols])`. `terminals` names the terminals outright. "+
			"`style` is `\"spaced\"` or `\"compact\"`. `tokens` maps terminals to regular expressions. "+
			"`format` is `\"plain\"`, `\"ebnf\"`, `\"yacc\"`, `\"antlr\"`, `\"nltk\"` or `\"jflap\"`. "+
			"`previous` is a grammar of which this is an edit, so that `:history`, `explain(since=)` and `map_back` reach back past it.",
		`grammar("E -> TE'; E' -> +TE' | ε; T -> id")`,
		func(c *call) starlark.Value {
			return c.freshEdit(c.sourceGrammar())
		})
	function("grammars(text)", "[grammar]", "Every grammar in a document, in order, as written. The document may be plain text, Markdown, LaTeX or HTML, or what `read` gives of a Word file.",
		`grammars("Before:\nS -> S a | b\nAfter:\nS -> b R\nR -> a R | ε")`, (*call).grammars)
	function("read_grammar(path, "+readingOptions+", encoding=None)", "grammar",
		"A grammar from a file, whose ending or content gives its format. A relative path is read from beside the script, else from the current folder. `encoding` is as for `read`.",
		`write("sums.txt", "E -> E + id | id")`+"\n"+`read_grammar("sums.txt")`,
		func(c *call) starlark.Value {
			path, content, err := c.readFile()
			if _, isStray := errors.AsType[*decode.EncodingError](err); !isStray || !notation.OnlyInComments(content, decode.Replacement) {
				c.blame("path", err)
			}
			return c.fresh(c.readText(content, path, c.options()))
		})
	function("read(path, encoding=None)", "", "A file's text. That is UTF-8, or UTF-16 with its mark, unless `encoding` names another, such as `\"windows-1252\"` or `\"gbk\"`. The text of a `.docx` or `.rtf` file has its tables as Markdown writes them.",
		`write("answer.txt", "S -> a")`+"\n"+`read("answer.txt")`,
		func(c *call) starlark.Value {
			_, content, err := c.readFile()
			if !errors.Is(err, decode.ErrEmpty) {
				c.blame("path", err)
			}
			return text(content)
		})
	function("render(value, format)", "",
		"A value as a string in `\"text\"`, `\"markdown\"`, `\"latex\"` or `\"html\"`. Grammars, tables and trees also give `\"svg\"`, trees and LR tables `\"dot\"`, and grammars `\"yacc\"` and `\"antlr\"`.",
		nested+`render(g.parse("ab"), "latex")`,
		func(c *call) starlark.Value { return text(c.render(c.choice("format"), "")) })
	function("write(path, value, force=False)", "",
		"Writes a value to a file below the current folder, in the format of the ending: `.md`, `.tex`, `.html`, `.svg`, `.dot`, `.y`, `.g4`, or else text. A string, or a parser's source, is written as it is. "+
			"Without `force`, it refuses to replace the running script, or a grammar file whose actions, lexer or comments would be lost.",
		nested+`write("tree.svg", g.parse("aabb"))`, (*call).write)
	function("side_by_side(*values)", "page", "A value that prints its arguments in columns, or one under another if they do not fit.",
		sums+`side_by_side(g, g.remove_left_recursion())`,
		func(c *call) starlark.Value {
			var columns display.Columns
			for _, v := range c.rest {
				columns = append(columns, Describe(v))
			}
			check(limit.Columns.Check(depthOfColumns(display.Doc{columns})))
			return pageKind.wrap(display.Doc{columns})
		})
	function(`expect(got, want, message="")`, "", "Stops the script, showing the difference, unless the two are equal.",
		nested+`expect(g.accepts("aabb"), True)`, (*call).expect)
	function("exercise(task, seed, level=1)", "grammar",
		"A fresh problem for a task of `check`, at level 1, 2 or 3: a grammar, or for `design` a language. A seed gives the same problem in every release. It is a number, or a string such as a student's name.",
		`exercise("left_recursion", 7, level=2)`,
		func(c *call) starlark.Value {
			t := must(task.Named(c.choice("task")))
			if t.DrawsLanguage() {
				return newLanguage(must(t.DrawLanguage(c.seed(), c.count("level"))))
			}
			return newGrammar(must(t.Draw(c.ctx, c.seed(), c.count("level"))))
		})
	defineQuestionFunction()
	defineBoard()
	function("help(x=None)", "", "The signature, meaning and an example of a function, a method, a value's type, or a name in quotes.",
		`help("left_factor")`,
		func(c *call) starlark.Value {
			check(c.Show(convert(c, "x", helpFor), false))
			return starlark.None
		})
	pageKind.define("page", "Something to read: a report, a worked solution, or values side by side.", sums+"g.report()", display.Doc.Doc)
}

var pageKind = new(kind[display.Doc])

func depthOfColumns(d display.Doc) (depth int) {
	for _, block := range d {
		switch block := block.(type) {
		case display.Indent:
			depth = max(depth, depthOfColumns(display.Doc(block)))
		case display.Columns:
			for _, column := range block {
				depth = max(depth, 1+depthOfColumns(column))
			}
		}
	}
	return depth
}
