// Package extract reads what people hand in, and gives what a reader would see.
//
// [Parse] turns plain text, Markdown, LaTeX or HTML into a [Document]: a sequence of
// headings, prose, displays, tables and pictures, with no markup, comments or hidden
// text. [Text] and [ReadFile] give the text of a file, Word's and RTF among them, in
// a form that Parse reads. Finding grammars and marking answers both start from here.
//
// Each reader lists what it knows. Whatever else a file shows is a [Hole] in the text, at its place.
//
// Each format has a file, and writes to the one page of page.go. Package markup,
// beneath this one, strips the same formats from a fragment whose columns must be kept.
package extract

import (
	"strings"
)

// A Document is a sequence of blocks.
type Document []Block

// A Kind says how a block is set.
type Kind int

const (
	Prose   Kind = iota // a paragraph, or an item of a list
	Heading             // the title of a part
	Display             // code, or mathematics on lines of its own
	Table               // its cells are in Rows
	Picture             // only holes. One with no lines says that the block before it has a hole
)

// A Block is a part of a page with space above and below it.
type Block struct {
	Kind  Kind
	Lines []Line     // of a table, its rows with two spaces between the cells
	Rows  [][]string // only of a table; a cell may have several lines
}

// A Line is one line of a block.
type Line struct {
	Number int // in the source, from 1; 0 where the source has no lines to speak of
	Text   string
}

// Size counts the bytes of the text.
func (d Document) Size() int {
	size := 0
	for _, block := range d {
		for _, line := range block.Lines {
			size += len(line.Text) + 1
		}
	}
	return size
}

// String gives the lines, with an empty one between blocks.
func (d Document) String() string {
	var b strings.Builder
	for i, block := range d {
		if i > 0 {
			b.WriteByte('\n')
		}
		for _, line := range block.Lines {
			b.WriteString(line.Text + "\n")
		}
	}
	return b.String()
}

// Hole stands in a text for something that a file shows and that could not be read, such as an
// equation or a drawing. It is never dropped, so that whoever reads the text knows that it is there.
const Hole = "\ufffc"
