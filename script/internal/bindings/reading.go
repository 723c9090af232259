package bindings

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"go.starlark.net/starlark"

	"grepl/engine/display/render"
	"grepl/engine/extract"
	"grepl/engine/extract/decode"
	"grepl/engine/grammar"
	"grepl/engine/limit"
	"grepl/engine/notation"
	"grepl/engine/parse"
	"grepl/script/internal/host"
)

// How a call gets a grammar from text, a file or a list of rules.

// ReadRules reads a short text directly, as that takes less time than to start a goroutine.
func ReadRules(ctx context.Context, text string, o notation.Options) (*grammar.Grammar, error) {
	const short = 2000 // bytes
	if len(text) < short {
		return notation.Read(text, o)
	}
	return host.Interruptible(ctx, func() (*grammar.Grammar, error) { return notation.Read(text, o) })
}

func (c *call) sourceGrammar() *grammar.Grammar {
	switch source := c.arg("source").(type) {
	case starlark.String:
		return c.readText(string(source), "", c.options())
	case *grammarValue:
		return c.readText(render.Plain(notation.Print(source.of().Grammar)), "", c.options()).WithPatterns(source.of().Patterns())
	}
	return must(notation.FromRules(convert(c, "source", asNamedRules), c.options()))
}

func (c *call) readFile() (path, content string, err error) {
	in, _ := c.Interpreter.Caller()
	path = c.text("path")
	encoding := c.text("encoding")
	if data, ok := c.Files.Carried(path); ok {
		content, err = extract.Text(data, encoding)
	} else {
		c.Files.Read.Add(in.Beside(path)) // where a missing one may yet be saved
		path = in.Find(path)
		c.Files.Read.Add(path)
		content, err = host.Interruptible(c.ctx, func() (string, error) { return extract.ReadFile(path, encoding, limit.FileSize) })
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return path, content, err
}

func (c *call) options() notation.Options {
	return notation.Options{Start: c.text("start"), Style: c.choice("style"), Format: c.choice("format"), Terminals: c.terminals()}
}

func (c *call) terminals() []string {
	if !c.given("terminals") {
		return nil
	}
	return convert(c, "terminals", func(v starlark.Value) []string {
		return asNames(v, func(name string) bool { return name == "," })
	})
}

// readText reads a grammar, which came from a file unless that is "".
func (c *call) readText(content, file string, o notation.Options) *grammar.Grammar {
	read := content
	o.FileName = file
	o.Open = func(path string) (string, error) {
		if data, ok := c.Files.Carried(path); ok {
			return decode.Text(data, "")
		}
		c.Files.Read.Add(path)
		return decode.ReadFile(path, limit.FileSize)
	}
	if file == "" {
		read = c.withBackslashes(content)
	}
	g, err := ReadRules(c.ctx, read, o)
	if o.Known == nil && o.Format == "" {
		g, err = inDocument(read, o, g, err)
	}
	if fault, ok := errors.AsType[*notation.Error](err); ok {
		if file == "" && !strings.ContainsAny(content, " \n") && strings.Contains(content, ".") {
			fault.Message += "; to read a file, use read_grammar()"
		}
		err = &host.TextError{Fault: fault, Text: content, File: file}
	}
	return must(g, err)
}

// lostBackslashes pairs the starts of LaTeX commands, as a string that is not raw holds them, with what was typed.
var lostBackslashes = []string{
	"\to", `\to`, "\text", `\text`, "\times", `\times`, "\right", `\right`, "\rangle", `\rangle`, "\varepsilon", `\varepsilon`,
	"\vert", `\vert`, "\begin", `\begin`, "\beta", `\beta`, "\bf", `\bf`, "\alpha", `\alpha`,
}

// withBackslashes undoes what Starlark's escapes do to LaTeX, and says so.
func (c *call) withBackslashes(content string) string {
	if !strings.ContainsAny(content, "\t\r\v\b\a") {
		return content
	}
	original := content
	for i := 0; i < len(lostBackslashes); i += 2 {
		held, typed := lostBackslashes[i], lostBackslashes[i+1]
		if !strings.Contains(content, held) {
			continue
		}
		if _, literal := c.Interpreter.LiteralOf(original); literal != nil && strings.Contains(literal.Raw, typed) {
			content = strings.ReplaceAll(content, held, typed)
			escape := "a control character"
			if held[0] == '\t' {
				escape = "a tab"
			}
			c.note(fmt.Sprintf(`read %s as LaTeX, though in this string %s is %s; write LaTeX in a raw string: r"…"`, typed, typed[:2], escape))
		}
	}
	return content
}

// freshEdit is fresh for a call that can name a previous grammar.
func (c *call) freshEdit(g *grammar.Grammar) *grammarValue {
	if !c.given("previous") {
		return c.fresh(g)
	}
	previous := convert(c, "previous", asCachedGrammar)
	edited := c.fresh(g.EditOf(previous.Grammar))
	edited.of().previous = previous
	return edited
}

// fresh finishes a grammar that has just been read.
func (c *call) fresh(g *grammar.Grammar) *grammarValue {
	if c.given("tokens") {
		g = c.withTokens(g)
	}
	c.note(g.Notes()...)
	return newGrammar(g)
}

func (c *call) withTokens(g *grammar.Grammar) *grammar.Grammar {
	return g.WithPatterns(convert(c, "tokens", func(v starlark.Value) (patterns []grammar.Pattern) {
		for _, item := range entriesOf(v, `{"NUM": "[0-9]+"}`) {
			x := must(g.Symbol(asName(item[0])))
			if bare, ok := g.LookupTerminal(g.Bare(x)); ok {
				x = bare
			} else {
				refuse("%s is a nonterminal, and only a terminal can have a pattern", g.Name(x))
			}
			patterns = append(patterns, grammar.Pattern{Terminal: g.Bare(x), Text: asText(item[1])})
			check(parse.CheckPattern(patterns[len(patterns)-1]))
		}
		return patterns
	}))
}

func asNamedRules(v starlark.Value) (rules []notation.NamedRule) {
	const shape = `(head, [symbols])`
	for i, item := range itemsOf(v, "text, or a list of "+shape) {
		if r, ok := item.(*object[rule]); ok {
			item = starlark.Tuple{r.field("head"), r.field("body")}
		}
		parts, _ := contents(item)
		if len(parts) != 2 {
			refuse("rule %d should be %s, not %s", i+1, shape, Summary(item))
		}
		rules = append(rules, notation.NamedRule{Head: asName(parts[0]), Body: asNames(parts[1], func(name string) bool { return name != "" && !strings.Contains(name, " ") })})
	}
	return rules
}
