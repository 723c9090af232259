package render

// Where LaTeX may break a line or a page.

import (
	"slices"

	"grepl/engine/display"
)

// unbrokenRows is the longest table that stays on one page.
const unbrokenRows = 12

var derives = display.Span{Text: "=>", Kind: display.Sign}

// isWithinStep reports whether the i-th span is a space inside a form, or between an arrow and its form.
func isWithinStep(line display.Line, i int) bool {
	if line[i].Text != " " || i == 0 || i == len(line)-1 {
		return false
	}
	return isSymbolOrSign(line[i-1]) && isSymbolOrSign(line[i+1]) && line[i+1] != derives
}

// leadsIn reports whether a block means nothing without the one after it.
func leadsIn(block display.Block) bool {
	switch block.(type) {
	case display.Source, display.Section, display.Heading:
		return true
	}
	return false
}

// linesToKeep measures the blocks that lead in to a result, and the part of the result that cannot be broken.
func linesToKeep(d display.Doc) int {
	const perBlock, most = 1, 30 // lines of space; and more than that is better broken than moved
	lines := 0
	for len(d) > 0 && lines < most {
		block := d[0]
		if parts := partsOf(block); len(parts) > 0 && !isColumns(block) {
			d = slices.Concat(parts[0], d[1:min(len(d), 2)])
			continue
		}
		height := len(layOutBlock(block, latexWidth))
		if _, isTree := block.(*display.Tree); !leadsIn(block) && !isTree && !isColumns(block) {
			height = min(height, unbrokenRows+2)
		}
		lines += height + perBlock
		if !leadsIn(block) {
			break
		}
		d = d[1:]
	}
	return min(lines, most)
}

func isColumns(block display.Block) bool {
	_, ok := block.(display.Columns)
	return ok
}
