// Package embedded decides which listings of a document are grammars, and which belong together.
package embedded

import (
	"slices"
	"strings"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/listing"
)

// Find gives the grammars of a document, in order.
func Find(d extract.Document) []Section { return joinSections(grammarListings(withoutComments(d))) }

// withoutComments drops the column that explains each rule, from a table with a heading over both.
func withoutComments(d extract.Document) extract.Document {
	isRule := func(cell string) bool {
		head, body, _ := symbols.CutRule(cell)
		return head != "" && body != ""
	}
	d = slices.Clone(d)
	for i, block := range d {
		if block.Kind != extract.Table || len(block.Lines) != len(block.Rows) || slices.ContainsFunc(block.Rows[0], isRule) {
			continue
		}
		d[i].Lines = slices.Clone(block.Lines)
		for y, row := range block.Rows {
			last := len(row) - 1
			isFull := len(row) == len(block.Rows[0])
			if last > 0 && isFull && slices.IndexFunc(row, isRule) == last-1 && !isRule(row[last]) {
				d[i].Lines[y].Text = strings.Join(row[:last], "  ")
			}
		}
	}
	return d
}

// A Section is a listing that may be a grammar, or a part of one.
type Section struct{ listing.Listing }

// Text writes the rules one to a line.
func (s Section) Text() string {
	lines := slices.Clone(s.Directives)
	for _, r := range s.Rows {
		if r.Continues {
			lines = append(lines, "  | "+r.Body)
		} else {
			lines = append(lines, r.String())
		}
	}
	return strings.Join(lines, "\n")
}

// grammarListings leaves out single rules in sentences, and the cells of parsing tables.
func grammarListings(d extract.Document) []Section {
	var sections []Section
	for _, l := range listing.Find(d, anyLanguage{}) {
		isItem := slices.ContainsFunc(l.Rows, func(r listing.Row) bool { return strings.Contains(r.Body, "•") })
		isSingle := len(l.Rows) == 1 && (l.Setting == listing.Quoted || !strings.Contains(l.Rows[0].Body, "|"))
		inSentence := l.Setting >= listing.Trailing && (d[l.Block].Kind == extract.Table || isSingle)
		if !isItem && !inSentence {
			sections = append(sections, Section{l})
		}
	}
	return sections
}

// joinSections adds to a listing the later ones that give rules to what it uses, and to none of its own heads.
func joinSections(sections []Section) []Section {
	var joined []Section
	var heads, used map[string]bool
	for _, s := range sections {
		isOwn := func(r listing.Row) bool { return heads[r.Head] }
		if used[s.Rows[0].Head] && !slices.ContainsFunc(s.Rows, isOwn) {
			last := &joined[len(joined)-1]
			last.Rows = append(last.Rows, s.Rows...)
		} else {
			joined, heads, used = append(joined, s), map[string]bool{}, map[string]bool{}
		}
		for _, r := range s.Rows {
			heads[r.Head] = true
			for _, w := range strings.FieldsFunc(r.Body, func(r rune) bool { return strings.ContainsRune(" \t|()[]{}*+?,;", r) }) {
				used[w] = true
				for _, unit := range symbols.Units(w) {
					used[unit] = used[unit] || !symbols.SoundsLikeWord(w)
				}
			}
		}
	}
	return joined
}
