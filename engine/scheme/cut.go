// Cutting the actions and the indexes out of a scheme's text, so that the reader of grammars can take the rest.

package scheme

import (
	"fmt"
	"slices"
	"strings"
)

// A cutting is an action with its braces, or a name with its index.
type cutting struct {
	from, to int
	isAction bool
	kept     string // the name without its index
	index    int
	isHead   bool // the E1 of E1 -> E2 + T
}

// cutActions finds each pair of braces that is neither quoted nor in a line of comment.
func cutActions(text *string) ([]cutting, error) {
	var found []cutting
	for at := 0; at < len(*text); at++ {
		switch rest := (*text)[at:]; {
		case (at == 0 || (*text)[at-1] == '\n') && isComment(rest):
			at += len(restOfLine(rest))
		case rest[0] == '{':
			end := closingBrace(*text, at)
			if end < 0 {
				return nil, Place{text, at}.fault("this { opens an action that is never closed; write '{' for a terminal")
			}
			found, at = append(found, cutting{from: at, to: end + 1, isAction: true}), end
		case rest[0] == '}':
			return nil, Place{text, at}.fault("this } closes no action; write '}' for a terminal")
		default:
			at += max(quotedAt(*text, at)-1, 0)
		}
	}
	return found, nil
}

func restOfLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

func isComment(line string) bool {
	line = strings.TrimLeft(line, " \t")
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//")
}

// closingBrace gives -1 if there is none.
func closingBrace(text string, open int) int {
	depth := 0
	for at := open; at < len(text); at++ {
		switch text[at] {
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth == 0 {
			return at
		}
		at += max(quotedAt(text, at)-1, 0)
	}
	return -1
}

// A remainder is a text without its cuttings.
type remainder struct {
	text    []byte
	offsets []int // of each byte in the whole text
}

func (r *remainder) add(text string, offset, stride int) {
	for i := range len(text) {
		r.text, r.offsets = append(r.text, text[i]), append(r.offsets, offset+i*stride)
	}
}

// markOf gives the terminal that stands for a cutting.
func markOf(cutting int) string { return fmt.Sprintf("⟦%d⟧", cutting) }

// without leaves the cuttings out, or puts a mark in the place of each. An action on a line of its own
// joins the line before. The line breaks that go are made up later, so that rules keep their line numbers.
func without(text string, cuttings []cutting, marked bool) remainder {
	var r remainder
	at, owed := 0, 0
	copyUpTo := func(end int) {
		if lineEnd := at + len(restOfLine(text[at:end])); lineEnd < end {
			r.add(text[at:lineEnd], at, 1)
			r.add(strings.Repeat("\n", owed), lineEnd, 0)
			at, owed = lineEnd, 0
		}
		r.add(text[at:end], at, 1)
	}
	for i, c := range cuttings {
		from := c.from
		if c.isAction {
			from = at + len(strings.TrimRight(text[at:c.from], " \t\n"))
		}
		copyUpTo(from)
		r.add(c.kept, c.from, 0)
		if marked && !c.isHead {
			r.add(" '"+markOf(i)+"'", c.from, 0)
		}
		if next := text[c.to:]; next != "" && !slices.Contains([]byte(" \t\n"), next[0]) && (c.isAction || marked) {
			r.add(" ", c.to, 0)
		}
		at, owed = c.to, owed+strings.Count(text[from:c.to], "\n")
	}
	copyUpTo(len(text))
	return r
}

// offsetOf turns a line and a column of the remainder into an offset in the whole text.
func (r remainder) offsetOf(line, column int) int {
	for at, char := range string(r.text) {
		if line == 1 && (column <= 1 || char == '\n') {
			return r.offsets[at]
		}
		if char == '\n' {
			line--
		} else if line == 1 {
			column--
		}
	}
	if len(r.offsets) == 0 {
		return 0
	}
	return r.offsets[len(r.offsets)-1] + 1
}
