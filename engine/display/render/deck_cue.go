package render

import (
	"grepl/engine/display"
)

// A cue is an empty span that starts a cell, and says how a slide shows that cell.
const (
	litCue     = pause + 1 + iota // the parser looks at it
	stuckCue                      // and finds no way on
	currentCue                    // it is in the row of the step in hand
	spentCue                      // it has been read
	unseenCue                     // it only keeps its room
	spacerCue                     // it keeps only its width
)

func cued(cue display.Kind, cell display.Line) display.Line {
	return append(display.Line{{Kind: cue}}, cell...)
}

func cuedRow(cue display.Kind, row []display.Line) []display.Line {
	return display.Each(row, func(cell display.Line) display.Line { return cued(cue, cell) })
}

func hasCue(line display.Line) bool { return len(line) > 0 && line[0].Kind >= litCue }

func isSpacer(row []display.Line) bool {
	return len(row) > 0 && hasCue(row[0]) && row[0][0].Kind == spacerCue
}
