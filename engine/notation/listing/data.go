package listing

// Rules that are shown as data: a program's {'S': ['aB', 'b']} or {S=[aB, b]}, or a table of heads and bodies.

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
)

// WithDataAsRules writes such data out as rules. A table counts only if it has at least fewestHeads rows,
// as a shorter one may list prefixes, or the rules that were removed.
func WithDataAsRules(d extract.Document, fewestHeads int) extract.Document {
	var written extract.Document
	for _, block := range d {
		if block.Kind == extract.Table {
			if entries := entriesOfTable(block.Rows); len(entries) >= fewestHeads && areRules(entries) {
				block = extract.Block{Kind: extract.Display, Lines: linesOf(entries, block.Lines[0].Number)}
			}
		} else if slices.ContainsFunc(block.Lines, func(l extract.Line) bool { return strings.ContainsAny(l.Text, "[{") }) {
			block.Lines = withDictsAsRules(block.Lines)
		}
		written = append(written, block)
	}
	return written
}

// An entry is a head with its bodies.
type entry struct {
	head   string
	bodies []string
}

// areRules tells rules from sets, by a body that has a head in it with more beside that.
func areRules(entries []entry) bool {
	const mostTried = 50
	entries = entries[:min(len(entries), mostTried)]
	for _, e := range entries {
		for _, body := range e.bodies {
			if slices.ContainsFunc(entries, func(other entry) bool { return body != other.head && strings.Contains(body, other.head) }) {
				return true
			}
		}
	}
	return false
}

func linesOf(entries []entry, number int) (lines []extract.Line) {
	for _, e := range entries {
		if len(e.bodies) > 0 {
			lines = append(lines, extract.Line{Number: number, Text: e.head + " -> " + strings.Join(e.bodies, " | ")})
		}
	}
	return lines
}

// entriesOfTable gives nil unless every row is an entry, but for a first row of headings.
func entriesOfTable(rows [][]string) (entries []entry) {
	for y, row := range rows {
		if y == 0 && areHeadings(row) {
			continue
		}
		if len(row) == 2 && isHeadCell(row[0]) && isBodiesCell(row[1]) {
			bodies := strings.Split(strings.NewReplacer("\n", "|", ", ", "|").Replace(row[1]), "|")
			for i := range bodies {
				bodies[i] = strings.TrimSpace(bodies[i])
			}
			entries = append(entries, entry{row[0], bodies})
		} else if y > 0 {
			return nil
		}
	}
	return entries
}

// areHeadings knows a row such as "NT, Alternatives", whose first cell could be a head.
func areHeadings(row []string) bool {
	return len(row) == 2 && !symbols.IsShort(row[0]) && (symbols.SoundsLikeWord(row[1]) || row[1] == "RHS")
}

func isHeadCell(cell string) bool {
	return cell != "" && NameBefore(cell) == len(cell) && !symbols.SoundsLikeWord(cell)
}

func isBodiesCell(cell string) bool {
	return !symbols.HasRuleArrow(cell) && !strings.ContainsAny(cell, "={") && !isSentence(cell)
}

var dictEntry = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`['"]?(\pL[\pL\d_]{0,40}'*?)['"]?\s*[=:]\s*[\[{]([^\[\]{}|]*)[\]}]`)
})

func withDictsAsRules(lines []extract.Line) (written []extract.Line) {
	goesOn := func(above, below string) bool {
		return (strings.HasSuffix(above, "],") || strings.HasSuffix(above, "},")) && dictEntry().MatchString(below)
	}
	for from, to := 0, 0; from < len(lines); from = to {
		entries := entriesOfDict(lines[from].Text)
		for to = from + 1; to < len(lines) && goesOn(lines[to-1].Text, lines[to].Text); to++ {
			entries = append(entries, entriesOfDict(lines[to].Text)...)
		}
		if len(entries) < 2 || !areRules(entries) {
			written = append(written, lines[from:to]...)
			continue
		}
		gap := extract.Line{Number: lines[from].Number, Text: "…"} // so that these rules do not join one above
		written = append(append(written, gap), linesOf(entries, lines[from].Number)...)
	}
	return written
}

func entriesOfDict(text string) (entries []entry) {
	for _, match := range dictEntry().FindAllStringSubmatch(text, -1) {
		e := entry{head: match[1]}
		for _, body := range itemsOf(strings.TrimSpace(match[2])) {
			e.bodies = append(e.bodies, cmp.Or(body, grammar.Epsilon))
		}
		entries = append(entries, e)
	}
	return entries
}

// quotedItem ends at the quote before a comma, as an item may hold a prime.
var quotedItem = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?:'(,|.*?)'|"(,|.*?)")\s*(?:,|$)`)
})

// itemsOf reads what is between the brackets of 'aB', 'b' or of aB, b. Without quotes, only a comma and a space part two items.
func itemsOf(list string) (items []string) {
	switch {
	case list == "":
		return nil
	case list[0] != '\'' && list[0] != '"':
		return strings.Split(list, ", ")
	}
	for _, match := range quotedItem().FindAllStringSubmatch(list, -1) {
		items = append(items, match[1]+match[2])
	}
	return items
}
