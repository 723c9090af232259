package script

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"grepl/engine/spell"
)

// What Starlark says when a global has no value.
const (
	unboundPrefix = "internal error: predeclared variable " + globalPrefix
	unboundSuffix = " is uninitialized"
)

// fromPython answers the words that a Python user will try.
var fromPython = map[string]string{
	"import":     `there is no import; load("other.star", "name") brings in a name, and json is already there`,
	"from":       `there is no import; load("other.star", "name") brings in a name`,
	"class":      "there are no classes; use a dict",
	"try":        "errors cannot be caught; test first, as with g.accepts(input)",
	"raise":      `use fail("message")`,
	"assert":     "use expect(got, want)",
	"del":        "there is no del; use .pop()",
	"with":       "there is no with; read(path) and write(path, value) open and close the file",
	"global":     "a function cannot rebind a global; return the value, or change a list or dict",
	"is":         "there is no is; use == or !=",
	"exit":       "at the prompt, leave with :quit or Ctrl-D; a script ends at its last line, or with fail(message)",
	"quit":       "at the prompt, leave with :quit or Ctrl-D; a script ends at its last line, or with fail(message)",
	"open":       "use read(path), read_grammar(path) or write(path, value)",
	"map":        "use [f(x) for x in xs]",
	"filter":     "use [x for x in xs if f(x)]",
	"isinstance": `use type(x) == "string"`,
	"round":      "use int(x + 0.5)",
	"input":      "a script takes its input from the list args, or from read(path)",
	"true":       "write True",
	"false":      "write False",
	"null":       "write None",
	"g":          `type or paste some rules and an empty line, or use g = grammar("S -> a S | b")`,
	"_":          "no value has been shown yet",
}

func syntaxAdvice(e *Error) string {
	line := []rune(e.source)
	before := strings.TrimSpace(string(line[:min(max(e.column-1, 0), len(line))]))
	message := "syntax error: " + strings.NewReplacer("got newline", "the line ends too soon", "got end of file", "a bracket is never closed").Replace(e.message)
	switch {
	case strings.Contains(e.message, "escape"):
		return message + `; put r before a string that holds backslashes: r"S \to a"`
	case strings.Contains(e.source, `f"`) && strings.Contains(e.source, "{") || strings.Contains(e.source, `f'`) && strings.Contains(e.source, "{"):
		return `there are no f-strings; write "{} rules".format(n) or "%d rules" % n`
	case strings.ContainsAny(e.source, "“”‘’") && strings.Contains(e.message, "unexpected input"):
		return message + `; use straight quotes: "`
	case strings.Contains(e.message, "newline in string"):
		return `this string is never closed; for one of several lines, use """`
	case strings.Contains(e.message, "got '**'"):
		return "there is no ** operator; multiply, or use 1 << n for a power of two"
	case strings.Contains(e.message, "got for"):
		return message + "; put [ ] around a comprehension"
	case strings.Contains(e.message, "got indent"):
		return "this line is indented, but no block is open"
	case strings.Contains(e.message, "want indent"):
		return "the lines of a block must be indented"
	case strings.HasPrefix(strings.TrimSpace(e.source), "|"):
		return "an empty line has ended the rules above; add to them with g = g.add(\"A -> …\")"
	case strings.HasSuffix(before, "-") && strings.Contains(e.source, "->") || strings.Contains(e.source, "→"):
		return message + `; a rule starts a line with one head, or goes in quotes: grammar("S -> a")`
	}
	for i, word := range strings.FieldsFunc(e.source, func(r rune) bool { return !isNameRune(r) }) {
		if advice := fromPython[word]; advice != "" && (i == 0 && len(word) > 1 && !strings.Contains(e.source, word+"(") && !strings.Contains(e.source, word+" =") || word == "is" && strings.Contains(e.source, " is ")) {
			return advice
		}
	}
	if word, rest := firstWord(e.source); word == "print" && strings.HasPrefix(rest, " ") {
		return "print needs brackets: print(x)"
	}
	return message
}

func (s *Session) runtimeAdvice(message string) string {
	if name, ok := strings.CutPrefix(message, unboundPrefix); ok {
		return s.undefined(strings.TrimSuffix(name, unboundSuffix))
	}
	switch {
	case strings.Contains(message, "string value is not iterable"):
		return message + "; use text.codepoints() for its characters, or text.split() for its words"
	case strings.HasPrefix(message, "invalid call of non-function"):
		return message + "; a field takes no brackets"
	case strings.HasPrefix(message, "builtin_function_or_method has no"):
		return message + "; the method before the dot needs its brackets: ()"
	}
	return strings.TrimPrefix(message, "Starlark computation cancelled: ")
}

// undefined says what a name with no value may have been meant to be.
func (s *Session) undefined(name string) string {
	message := name + " is undefined"
	if advice := fromPython[name]; advice != "" {
		return message + "; " + advice
	}
	if m := grammarKind.find(name); m != nil {
		return fmt.Sprintf("%s; it belongs to a grammar: g.%s", message, m.signature)
	}
	if g, ok := s.top.own["g"].(*grammarValue); ok {
		if _, known := g.of.Lookup(name); known {
			return fmt.Sprintf("%s; a symbol goes in quotes: %s", message, quote(name))
		}
	}
	if nearest := spell.Nearest(name, s.names()); nearest != "" && len(name) > 1 {
		return fmt.Sprintf("%s; did you mean %s?", message, nearest)
	}
	return message
}

// names lists every global that has a value.
func (s *Session) names() []string {
	names := slices.AppendSeq(slices.AppendSeq([]string{"args"}, maps.Keys(s.top.own)), maps.Keys(builtins))
	slices.Sort(names)
	return slices.Compact(names)
}

func article(noun string) string {
	switch {
	case noun == "NoneType":
		return "None"
	case strings.ContainsAny(noun[:1], "aeiou") || strings.HasPrefix(noun, "lr") || strings.HasPrefix(noun, "ll1"):
		return "an " + noun
	}
	return "a " + noun
}
