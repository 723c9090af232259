package script

import (
	"strings"
	"unicode"

	"go.starlark.net/syntax"

	"grepl/engine/display"
	"grepl/engine/display/render"
	"grepl/script/internal/lex"
)

// A Scene is one statement of a script, with the narration that leads up to it.
type Scene struct {
	Narration display.Doc
	Entry     *Entry // nil for narration that ends the script
}

// Scenes reads comments, and strings that stand alone, as prose. A first paragraph of
// one line is the title, "## " starts a heading and "- " an item, and indented lines stay as they are.
// A comment that starts with #! is left out, wherever it stands.
func Scenes(entries []*Entry) (scenes []Scene) {
	var lines []string
	for _, e := range entries {
		e.dropPrivate()
		switch prose, isProse := e.prose(); {
		case e.Kind == Comment && e.Text == "":
		case isProse:
			lines = append(lines, prose...)
		default:
			scenes = append(scenes, Scene{narration(lines, scenes == nil), e})
			lines = nil
		}
	}
	if closing := narration(lines, scenes == nil); closing != nil {
		scenes = append(scenes, Scene{Narration: closing})
	}
	return scenes
}

func (e *Entry) prose() ([]string, bool) {
	switch {
	case e.Kind == Blank:
		return []string{""}, true
	case e.Kind == Comment && strings.HasPrefix(strings.TrimSpace(e.Text), "##"):
		return []string{strings.TrimSpace(e.Text)}, true
	case e.Kind == Comment:
		return []string{strings.TrimPrefix(strings.TrimPrefix(strings.TrimSpace(e.Text), "#"), " ")}, true
	case len(e.parsed) == 1 && isBareString(e.parsed[0]):
		text := e.parsed[0].(*syntax.ExprStmt).X.(*syntax.Literal).Value.(string)
		return strings.Split("\n"+withoutPrivate(text, privateInText)+"\n", "\n"), true
	}
	return nil, false
}

// narration reads lines of prose as blocks. Only the opening of a script can have a title.
func narration(lines []string, opening bool) (d display.Doc) {
	for len(lines) > 0 {
		first, taken := lines[0], 1
		mayBeTitle := opening && d == nil
		switch heading := strings.TrimLeft(first, "#"); {
		case lex.IsBlank(heading):
		case mayBeTitle && strings.HasPrefix(first, "# "):
			d = append(d, title(strings.TrimSpace(heading)))
		case heading != first && heading[0] == ' ':
			d = append(d, display.Section(narrated(strings.TrimSpace(heading))))
		case strings.HasPrefix(first, "    "):
			taken = runLength(lines, func(line string) bool { return lex.IndentOf(line) != "" })
			d = append(d, display.Output(strings.Join(lines[:taken], "\n")))
		default:
			taken = runLength(lines, func(line string) bool { return continuesParagraph(first, line) })
			words := strings.Join(strings.Fields(strings.Join(lines[:taken], " ")), " ")
			standsAlone := len(lines) > 1 && lex.IsBlank(lines[1])
			if strings.HasPrefix(first, "- ") {
				d = withItem(d, narrated(strings.TrimSpace(words[1:])))
			} else if mayBeTitle && standsAlone {
				d = append(d, title(strings.TrimSuffix(words, ".")))
			} else {
				d = append(d, display.Para(narrated(words)))
			}
		}
		lines = lines[taken:]
	}
	return d
}

// runLength counts the first line and those that go on from it, up to an empty one.
func runLength(lines []string, goesOn func(line string) bool) int {
	n := 1
	for n < len(lines) && !lex.IsBlank(lines[n]) && goesOn(lines[n]) {
		n++
	}
	return n
}

func continuesParagraph(first, line string) bool {
	// As in Markdown, only the number 1 starts a list in the middle of a paragraph.
	isNumbered := strings.HasPrefix(line, "1. ") || hasNumber(first) && hasNumber(line)
	return !isNumbered && !strings.HasPrefix(line, "#") && !strings.HasPrefix(line, "- ") && !strings.HasPrefix(line, "    ")
}

// withItem adds an item to the list that ends a document, or starts one.
func withItem(d display.Doc, item display.Line) display.Doc {
	if len(d) > 0 {
		if items, ok := d[len(d)-1].(display.Items); ok {
			return append(d[:len(d)-1], append(items, item))
		}
	}
	return append(d, display.Items{item})
}

// hasNumber reports whether a line starts as an item of a numbered list does.
func hasNumber(line string) bool {
	rest := strings.TrimLeftFunc(line, unicode.IsDigit)
	return rest != line && strings.HasPrefix(rest, ". ")
}

func title(line string) display.Title { return display.Title(render.PlainLine(narrated(line))) }
