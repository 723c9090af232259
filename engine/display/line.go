package display

import (
	"strings"

	"grepl/engine/limit"
)

// A Kind says what a span is, so that each format can set it in its own way.
type Kind uint8

const (
	Prose       Kind = iota
	Nonterminal      // a grammar's own name
	Terminal         // likewise
	Sign             // notation: -> => | ε ∅ • …
	Program          // something to type
	Math             // a formula of narration, in TeX
	Link             // the name of a page in the same folder
	Strong
	Bolded // by the narration's own marks, as the next two are
	Italic
	BoldItalic
	Faint
	Alert // a conflict or an error
)

// A Span is a run of text of one kind. Its text is never markup, but for Math.
type Span struct {
	Text string
	Kind Kind
}

// IsIndex reports whether a span is the 1 of E1, which print sets below the line.
func (s Span) IsIndex() bool {
	return s.Kind == Sign && s.Text != "" && strings.Trim(s.Text, "0123456789") == ""
}

// A Line is running text.
type Line []Span

func Text(s string) Line { return Line{{s, Prose}} }
func Code(s string) Line { return Line{{s, Program}} }
func Mark(s string) Line { return Line{{s, Sign}} }
func Bold(s string) Line { return Line{{s, Strong}} }
func Dim(s string) Line  { return Line{{s, Faint}} }
func Bad(s string) Line  { return Line{{s, Alert}} }
func Int(n int) Line     { return Text(limit.Commas(n)) }

// Count gives "1 rule" or "2 rules".
func Count(n int, noun string) Line {
	if n != 1 {
		noun += "s"
	}
	return Text(limit.Commas(n) + " " + noun)
}

// F puts the arguments in place of each %s. The format is ours, never a user's.
func F(format string, args ...Line) Line {
	var line Line
	for i, part := range strings.Split(format, "%s") {
		if i > 0 {
			line = append(line, args[i-1]...)
		}
		if part != "" {
			line = append(line, Span{part, Prose})
		}
	}
	return line
}

// Join puts sep between the lines.
func Join(lines []Line, sep Line) Line {
	var line Line
	for i, l := range lines {
		if i > 0 {
			line = append(line, sep...)
		}
		line = append(line, l...)
	}
	return line
}

// Commas gives "a, b, c".
func Commas(lines []Line) Line { return Join(lines, Text(", ")) }

// Set gives "{ a, b }".
func Set(members []Line) Line {
	if len(members) == 0 {
		return Text("{ }")
	}
	return F("{ %s }", Commas(Each(members, Member)))
}

// Member quotes a symbol that would look like the punctuation of the set that it is in.
func Member(symbol Line) Line {
	if name := symbol.String(); name == "," || name == "{" || name == "}" {
		return Line{{"'" + name + "'", symbol[0].Kind}}
	}
	return symbol
}

// And gives "a, b and c", naming only the first few of a long list.
func And(lines []Line) Line { return series(lines, "and") }

// Or is And for alternatives.
func Or(lines []Line) Line { return series(lines, "or") }

func series(lines []Line, word string) Line {
	const most = 12
	if len(lines) > most {
		lines = append(lines[:most-2:most-2], F("%s more", Int(len(lines)-most+2)))
	}
	if len(lines) < 2 {
		return Commas(lines)
	}
	return F("%s "+word+" %s", Commas(lines[:len(lines)-1]), lines[len(lines)-1])
}

// Each describes every item of a list.
func Each[T any](items []T, describe func(T) Line) []Line {
	lines := make([]Line, len(items))
	for i, item := range items {
		lines[i] = describe(item)
	}
	return lines
}

// Headings turns column names into a table's head.
func Headings(names ...string) []Line { return Each(names, Text) }

func (l Line) String() string {
	var b strings.Builder
	for _, s := range l {
		b.WriteString(s.Text)
	}
	return b.String()
}
