package read

// The ways in which the rules of one step may be meant.

import (
	"slices"
	"strings"

	"grepl/engine/grammar/symbols"
	"grepl/engine/notation"
	"grepl/engine/notation/listing"
)

// A variant is one way to take the rules of a step.
type variant struct {
	*ruleSet
	notes []string
	doubt string
}

func (w *working) variants(n int) []variant {
	s := w.steps[n]
	written := s.ruleSet
	variants := []variant{{ruleSet: written, notes: s.notes}}
	if latest, replaced := w.withHeadsReplaced(s); latest != nil && replaced != nil {
		v := variant{latest.ruleSet, append(latest.notes, "where a head comes twice, its later rules are read as replacing the earlier"), ""}
		repeats := len(latest.all())+len(replaced.all()) > len(s.all())
		if repeats || replaced.isAsIn(w.problem) {
			variants = []variant{v, {written, s.notes, "a head comes twice, and it is right only if the later rules add to the earlier"}}
			s.ruleSet = latest.ruleSet
		} else {
			v.doubt = "a head comes twice, and it is right only if the later rules replace the earlier"
			variants = append(variants, v)
		}
	}
	if n < len(w.steps)-1 {
		return variants
	}
	if kept := w.withoutStruckRows(s); kept != nil {
		variants = append(variants, variant{kept.ruleSet, []string{"the rules that it calls removed are left out"}, ""})
	}
	if above := w.rowsAbove(s); above != nil {
		if longer := w.parse(listing.Listing{Rows: slices.Concat(above, s.Rows)}); longer != nil {
			variants = append(variants, variant{longer.ruleSet, longer.notes, ""})
		}
	}
	if n > 0 && !s.hasChoice() {
		variants = append(variants, variant{w.withRulesAdded(n), nil, "it is right only if its steps add rules, and replace none"})
	}
	return append(variants, w.asNotationReads(s.Rows, written)...)
}

// withoutStruckRows gives a listing without the rows beside which it says that they go, or nil if it has none.
func (w *working) withoutStruckRows(s *shown) *shown {
	kept := slices.DeleteFunc(slices.Clone(s.Rows), func(r listing.Row) bool { return strikes(w.lines[r.Line].Text) })
	if len(kept) == len(s.Rows) || len(kept) == 0 {
		return nil
	}
	return w.parse(listing.Listing{Rows: kept})
}

// rowsAbove gives the lines just above a listing that may be its first rules. A sign such as : or =
// is taken for an arrow only in a paragraph that has a bar, so the listing can lack them.
func (w *working) rowsAbove(s *shown) (rows []listing.Row) {
	arrow := s.Rows[0].Arrow
	for i := s.from - 1; i >= 0 && !symbols.HasRuleArrow(arrow); i-- {
		before, body, _ := strings.Cut(listing.WithoutMargin(w.lines[i].Text), arrow)
		head := w.words.nonterminal(before)
		if head == "" || s.has(head) || body == "" || !w.words.covers(strings.TrimRight(body, " ;")) {
			break
		}
		rows = slices.Insert(rows, 0, listing.Row{Head: before, Arrow: arrow, Body: strings.TrimSpace(body), Line: i})
	}
	return rows
}

// withRulesAdded gives the rules of all the steps that come one by one, and of the step before them.
func (w *working) withRulesAdded(n int) *ruleSet {
	first := n
	for first > 0 && !w.steps[first].hasChoice() {
		first--
	}
	sum := newRuleSet()
	for _, s := range w.steps[first : n+1] {
		for _, r := range s.all() {
			sum.add(r)
		}
	}
	return sum
}

// asNotationReads gives a listing as it was typed to notation, which knows habits of a whole text:
// a ; that ends each rule, or brackets that group though they are terminals too.
func (w *working) asNotationReads(rows []listing.Row, written *ruleSet) (variants []variant) {
	var lines []string
	for _, r := range rows {
		lines = append(lines, r.String())
	}
	text, formats := strings.Join(lines, "\n"), []string{notation.FormatPlain}
	if w.EBNF && strings.ContainsAny(text, "([{") {
		formats = append(formats, notation.FormatEBNF)
	}
	for _, format := range formats {
		g, err := notation.Read(text, notation.Options{Known: w.Grammar, Format: format})
		if err != nil {
			continue
		}
		rules, notes := w.rulesRead(g)
		if len(rules.symbols(unknown)) == 0 && !rules.isAsIn(written) {
			variants = append(variants, variant{rules, append(notes, "some of its signs are read as notation, and as no terminals"), ""})
		}
	}
	return variants
}

// withHeadsReplaced parts a listing in which a head comes twice into the rows that are written
// last for each head, and the others. Rules that are given one by one do not replace each other.
func (w *working) withHeadsReplaced(s *shown) (latest, replaced *shown) {
	var kept, dropped []listing.Row
	run, runOf := 0, make([]int, len(s.Rows))
	lastRun := map[string]int{}
	for i, row := range s.Rows {
		if i > 0 && !row.Continues && (row.Head != s.Rows[i-1].Head || strings.Contains(row.Body+s.Rows[i-1].Body, "|")) {
			run++
		}
		runOf[i], lastRun[row.Head] = run, run
	}
	for i, row := range s.Rows {
		if runOf[i] == lastRun[row.Head] {
			kept = append(kept, row)
		} else {
			dropped = append(dropped, row)
		}
	}
	if dropped == nil {
		return nil, nil
	}
	return w.parse(listing.Listing{Rows: kept}), w.parse(listing.Listing{Rows: dropped})
}
