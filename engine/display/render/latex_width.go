package render

// How LaTeX is kept within the width of the page.

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

// inkWidth is about the typewriter characters that a line takes in print, where capitals are wider.
func inkWidth(line display.Line) int {
	capitals := 0
	for _, c := range line.String() {
		if unicode.IsUpper(c) || c == 'm' || c == 'w' {
			capitals++
		}
	}
	return monospace.LineWidth(line) + capitals*2/3
}

// narrowable cuts a long table that may be too wide into short ones, as only those can be shrunk.
func (w *latexWriter) narrowable(t display.Table) []display.Table {
	natural, ink, used := columnWidths(t), measure(t, inkWidth), 0
	for x, width := range fit(t, latexWidth) {
		if width == natural[x] { // the column is not folded
			width = ink[x]
		}
		used += width + columnGap
	}
	if !w.breaks(len(t.Rows)) || used <= latexWidth+columnGap {
		return []display.Table{t}
	}
	var parts []display.Table
	for rows := range slices.Chunk(t.Rows, unbrokenRows) {
		t.Rows = rows
		parts = append(parts, t)
	}
	return parts
}

// roomForBodies gives the characters that fit to the right of the arrows.
func roomForBodies(rows display.Rules) int {
	const marginAndArrow, least = 14, 20
	head := 0
	for _, r := range rows {
		head = max(head, inkWidth(r.Head))
	}
	return max(latexWidth-marginAndArrow-head, least)
}

// foldedBody lets an alternative that is longer than its line run on to the next.
func foldedBody(body display.Line, room int) string {
	if inkWidth(body) <= room {
		return latexLine(body)
	}
	return fmt.Sprintf(`\parbox[t]{%.2f\linewidth}{\raggedright %s\strut}`, float64(room)/latexWidth, latexLine(body))
}

// breakable is latexText for text that may hold a word too long for a line, such as a path or a string.
func breakable(text string, typewriter bool) string {
	const longWord, piece = 40, 8
	if len(text) <= longWord {
		return latexText(text, typewriter)
	}
	var b strings.Builder
	for word := range strings.SplitAfterSeq(text, " ") {
		letters := []rune(word)
		for len(letters) > piece && len(word) > longWord {
			b.WriteString(latexText(string(letters[:piece]), typewriter) + `\allowbreak{}`)
			letters = letters[piece:]
		}
		b.WriteString(latexText(string(letters), typewriter))
	}
	return b.String()
}
