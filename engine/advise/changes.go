package advise

import (
	"slices"
	"strconv"

	"grepl/engine/display"
	"grepl/engine/grammar"
	"grepl/engine/transform"
)

// A Diff is the rules that one grammar has lost and gained in another.
type Diff struct {
	From, To       *grammar.Grammar
	Removed, Added []int // indexes in From, and in To
}

// NewDiff compares rules by the names of their symbols.
func NewDiff(from, to *grammar.Grammar) Diff {
	return Diff{from, to, grammar.Missing(from, to), grammar.Missing(to, from)}
}

// IsEdit reports whether most rules stand, so that the new grammar is a version of the old and not another one.
func (d Diff) IsEdit() bool {
	kept := len(d.From.Rules()) - len(d.Removed)
	return kept > max(len(d.Removed), len(d.Added))
}

// Doc shows the rules, head by head.
func (d Diff) Doc() display.Doc {
	var doc display.Doc
	if start := d.startLine(); start != nil {
		doc = append(doc, display.Para(start))
	}
	if rows := d.rows(true); len(rows) > 0 {
		doc = append(doc, rows)
	} else {
		doc = append(doc, display.Say("The rules are the same."))
	}
	if lines := d.declarations(); lines != nil {
		doc = append(doc, lines)
	}
	return doc
}

// declarations shows the precedence lines that went and came, and each %prec that a rule has lost or gained.
func (d Diff) declarations() display.Lines { return append(d.levelLines(), d.precLines()...) }

// levelLines shows all the lines of both grammars if those that stay are in a new order, since the order is their meaning.
func (d Diff) levelLines() (lines display.Lines) {
	old, new := display.Each(d.From.Levels(), transform.LevelLine), display.Each(d.To.Levels(), transform.LevelLine)
	staying, gone := splitLines(old, new)
	stayed, come := splitLines(new, old)
	if !slices.EqualFunc(staying, stayed, slices.Equal) {
		gone, come = old, new
	}
	for _, line := range gone {
		lines = append(lines, display.F("- %s", line))
	}
	for _, line := range come {
		lines = append(lines, display.F("+ %s", line))
	}
	return lines
}

// splitLines parts some lines into those that are among the others, and those that are not.
func splitLines(lines, others []display.Line) (shared, own []display.Line) {
	for _, line := range lines {
		if slices.ContainsFunc(others, func(other display.Line) bool { return slices.Equal(line, other) }) {
			shared = append(shared, line)
		} else {
			own = append(own, line)
		}
	}
	return shared, own
}

// precLines gives a rule's new %prec, or the old one if it has none now.
func (d Diff) precLines() (lines display.Lines) {
	for i, r := range d.To.Rules() {
		old := d.From.Find(d.To, r)
		if old < 0 || d.From.Rule(old).Prec == r.Prec {
			continue
		}
		sign, prec := "+", r.Prec
		if prec == "" {
			sign, prec = "-", d.From.Rule(old).Prec
		}
		line := display.F("%s %s", display.Text(sign), transform.PrecLine(d.To, i, prec))
		if place := sourceLines(d.From, []int{old}); place != nil {
			line = display.F("%s  (%s)", line, place)
		}
		lines = append(lines, line)
	}
	return lines
}

// startLine is nil if the start symbol is the same.
func (d Diff) startLine() display.Line {
	from, to := d.From.Show().Symbol(d.From.Start()), d.To.Show().Symbol(d.To.Start())
	if from.String() == to.String() {
		return nil
	}
	return display.F("The start symbol was %s, and is %s.", from, to)
}

// Line names the heads whose rules were edited.
func (d Diff) Line() display.Line {
	var heads []display.Line
	for _, row := range d.rows(false) {
		heads = append(heads, row.Head)
	}
	heads = slices.CompactFunc(heads, slices.Equal)
	if heads == nil {
		return display.Text("an edit that kept the rules")
	}
	return display.F("an edit of %s", few(heads))
}

// rows puts what a head has lost just above what it has gained. It can name the line of the source that has a lost rule.
func (d Diff) rows(withLines bool) display.Rules {
	var heads []string
	byHead := map[string]display.Rules{}
	gather := func(g *grammar.Grammar, rules []int, sign string) {
		for _, i := range rules {
			r, margin := g.Rule(i), sign
			if line := sourceLine(g, i); withLines && sign == "-" && line > 0 {
				margin = "line " + strconv.Itoa(line) + " " + sign
			}
			head := g.Bare(r.Head)
			rows := byHead[head]
			if rows == nil {
				heads = append(heads, head)
			}
			if len(rows) == 0 || rows[len(rows)-1].Margin != margin {
				rows = append(rows, display.RuleRow{Margin: margin, Head: g.Show().Symbol(r.Head), Changed: margin == "+"})
			}
			last := &rows[len(rows)-1]
			last.Bodies, byHead[head] = append(last.Bodies, g.Show().Form(r.Body)), rows
		}
	}
	gather(d.From, d.Removed, "-")
	gather(d.To, d.Added, "+")
	var rows display.Rules
	for _, head := range heads {
		rows = append(rows, byHead[head]...)
	}
	return rows
}
