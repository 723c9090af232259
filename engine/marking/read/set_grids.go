package read

// Sets in a grid: a column for each kind of set, or one for each member, with ticks.

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/listing"
)

func (p *page) layoutOfSets() layout {
	return layout{
		namesRow:    func(cell string) bool { return p.rowName(cell) != "" },
		namesColumn: func(cell string) bool { return kindOf(cell) != "" && !p.statesSet(cell) || p.words.isMember(cell) },
	}
}

// statesSet tells FIRST(A), or FIRST = { a }, from a heading.
func (p *page) statesSet(text string) bool {
	text = listing.WithoutMargin(text)
	n := p.subjectAt(text, true).length
	first, rest, _ := strings.Cut(text, " ")
	return p.opensWithSet(text) || p.words.is(first, nonterminal) && rest != "" || n > 0 && strings.TrimSpace(text[n:]) != ""
}

// readGrid reports whether a grid is one of sets.
func (r *statementReader) readGrid(g grid) bool {
	labels := make([]string, len(g.head))
	for x, heading := range g.head {
		labels[x] = kindOf(heading)
	}
	if !slices.ContainsFunc(labels, func(label string) bool { return label != "" }) {
		namesMember := func(heading string) bool {
			return r.words.lookahead(lastLine(heading)) != "" && !unicode.IsDigit(symbols.First(heading))
		}
		if slices.ContainsFunc(g.head, namesMember) {
			return r.readTicks(g)
		}
		if !r.holdsOnlySets(g) {
			return false
		}
		for x := range labels {
			labels[x] = r.kind
			if isUnlabelled(r.kind) {
				labels[x] += "/" + strconv.Itoa(x)
			}
		}
	}
	for x, label := range labels {
		seen := map[string]bool{}
		for _, row := range g.rows {
			if name := r.rowName(row.name); label != "" && name != "" {
				r.addCell(statement{label: label, of: name, text: row.cell(x), adds: seen[name], announced: r.isFinal, line: row.line}, g.guessed)
				seen[name] = true
			}
		}
	}
	return true
}

// holdsOnlySets tells a grid of sets whose headings are not known from any other table.
func (r *statementReader) holdsOnlySets(g grid) bool {
	isOther := func(cell string) bool {
		value, _ := r.expressionAt(cell, 0)
		_, isTruth := truthOf(cell)
		return value == nil && !isBlank(cell) && !(isTruth && r.kind == nullableSet)
	}
	return !slices.ContainsFunc(g.rows, func(row gridRow) bool { return slices.ContainsFunc(row.cells, isOther) })
}

func (r *statementReader) addCell(s statement, guessed bool) {
	text := strings.ReplaceAll(s.text, "\n", " ")
	if isBlank(text) && !r.words.isMember(text) {
		text = "{}"
	}
	if !r.add(subject{label: s.label, of: s.of, adds: s.adds}, text, s.line, false) {
		return
	}
	made := &r.said[len(r.said)-1]
	made.text, made.announced = s.text, s.announced
	if guessed {
		made.aside += " (in columns that do not line up)"
	}
}

func (r *statementReader) readTicks(g grid) bool {
	var said []statement
	for _, row := range g.rows {
		members := []string{}
		for x, heading := range g.head {
			ticked, ok := truthOf(row.cell(x))
			if ticked || strings.EqualFold(row.cell(x), "x") {
				members = append(members, lastLine(heading))
			} else if !ok {
				return false
			}
		}
		label := r.kind
		if slices.Contains(g.head, grammar.Epsilon) {
			label = firstSets
		}
		said = append(said, statement{label: label, of: r.rowName(row.name), value: expression{{members: members}}, line: row.line})
	}
	r.said = append(r.said, said...)
	return true
}
