// Package source points into the text being read, and quotes from it.
package source

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Fault is an error at a place. Package notation hands it out as its own Error.
type Fault struct {
	Line, Column int
	Message      string
}

func (f *Fault) Error() string {
	return fmt.Sprintf("line %d, column %d: %s", f.Line, f.Column, f.Message)
}

// A Place is a line and a column.
type Place struct{ Line, Column int32 }

// PlaceAt gives the place of an offset in a text.
func PlaceAt(text string, offset int) Place {
	before := text[:offset]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return Place{Line: int32(strings.Count(before, "\n") + 1), Column: int32(utf8.RuneCountInString(line) + 1)}
}

// Errorf gives a *Fault at the place.
func (p Place) Errorf(format string, args ...any) error {
	return &Fault{Line: int(max(p.Line, 1)), Column: int(max(p.Column, 1)), Message: fmt.Sprintf(format, args...)}
}

// Excerpt quotes a piece of the user's text for a message.
func Excerpt(text string) string { return Shorten(`"` + strings.TrimSpace(text) + `"`) }

// Shorten cuts a long piece of the user's text.
func Shorten(text string) string {
	const most = 44
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}

// Unescape reads the escapes of C, and leaves any other backslash as it is.
func Unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var b strings.Builder
	for text != "" {
		r, _, rest, err := strconv.UnquoteChar(text, 0)
		switch {
		case err == nil:
		case len(text) > 1 && strings.IndexByte(`'"`, text[1]) >= 0:
			r, rest = rune(text[1]), text[2:]
		case strings.HasPrefix(text, `\0`):
			r, rest = 0, text[2:]
		default:
			r, rest = rune(text[0]), text[1:]
		}
		b.WriteRune(r)
		text = rest
	}
	return b.String()
}
