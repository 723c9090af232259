// Package parts divides a document among the questions of a sheet: by the numbers that the
// student wrote (numbers.go, or labels.go where the sheet has labels such as 2b),
// and failing that by the problems that they restate (problems.go).
// It judges no answer.
package parts

import (
	"slices"

	"grepl/engine/extract"
	"grepl/engine/grammar"
)

// A Division gives each question its part, or nil.
type Division []extract.Document

// A place is a line of a block.
type place struct{ block, line int }

func (p place) compare(q place) int {
	if p.block != q.block {
		return p.block - q.block
	}
	return p.line - q.line
}

// A cut starts a part. Several questions on one grammar may share it; with none, the part is nobody's.
type cut struct {
	place
	questions []int
	label     int // bytes of the line that only number it
}

// Divide gives the ways to divide a document, the likeliest first. There is more than
// one only where a bare number could be a question's or a step's, and none if nothing was found.
func Divide(d extract.Document, problems []*grammar.Grammar) []Division {
	return divisions(d, numbered(withoutRuleNumbers(findLabels(d), d, problems), len(problems)), problems)
}

func divisions(d extract.Document, numberings [][]cut, problems []*grammar.Grammar) []Division {
	if numberings == nil {
		numberings = [][]cut{nil}
	}
	var divisions []Division
	for _, cuts := range numberings {
		cuts = append(cuts, restated(d, problems, cuts)...)
		if len(cuts) > 0 {
			slices.SortStableFunc(cuts, func(a, b cut) int { return a.compare(b.place) })
			divisions = append(divisions, divide(d, cuts, len(problems)))
		}
	}
	return divisions
}

func divide(d extract.Document, cuts []cut, questions int) Division {
	division := make(Division, questions)
	for i, c := range cuts {
		end := place{len(d), 0}
		if i+1 < len(cuts) {
			end = cuts[i+1].place
		}
		part := between(d, c, end)
		for _, q := range c.questions {
			if division[q] == nil {
				division[q] = extract.Document{}
			}
			division[q] = append(division[q], part...)
		}
	}
	return division
}

// between gives the blocks from a cut to a later place, without the cut's label.
func between(d extract.Document, from cut, to place) extract.Document {
	var part extract.Document
	for i := from.block; i <= to.block && i < len(d); i++ {
		block := d[i]
		if i == to.block {
			if to.line == 0 {
				break
			}
			block.Lines = block.Lines[:to.line]
		}
		if i == from.block && len(block.Lines) > from.line {
			block.Lines = slices.Clone(block.Lines[from.line:])
			block.Lines[0].Text = block.Lines[0].Text[from.label:]
			if block.Lines[0].Text == "" {
				block.Lines = block.Lines[1:]
			}
		}
		if len(block.Lines) > 0 || block.Kind == extract.Picture {
			part = append(part, block)
		}
	}
	return part
}
