package render

// Rules and tables in LaTeX. Both are set as a tabular, or as a longtable if they may run over pages.

import (
	"fmt"
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/monospace"
)

// breaks reports whether a table of so many rows may run over pages.
func (w *latexWriter) breaks(rows int) bool { return w.paged && rows > unbrokenRows }

// tabular opens a table, and returns what closes it.
func (w *latexWriter) tabular(columns string, rows int) string {
	if w.breaks(rows) {
		w.WriteString("\\begin{longtable}{" + columns + "}\n")
		return "\\end{longtable}"
	}
	if w.shrinks {
		w.WriteString("\\noindent\\fittable{\\begin{tabular}{" + columns + "}\n")
		return "\\end{tabular}}"
	}
	w.WriteString("\\noindent\\hspace*{1em}\\begin{tabular}{" + columns + "}\n")
	return "\\end{tabular}"
}

func (w *latexWriter) rules(rows display.Rules) {
	if len(rows) == 0 {
		return
	}
	room := roomForBodies(rows)
	end := w.tabular(`@{}r@{\ }l@{\ }c@{\ }l@{}`, len(rows))
	for _, r := range rows {
		margin := latexText(strings.TrimSpace(r.Margin), false)
		if r.Changed {
			margin = latexChangeSign
		}
		if r.Changed && w.coloured {
			w.WriteString(`\rowcolor{changed}[1.7pt]`)
		}
		fmt.Fprintf(w, "\\makebox[1.2em][r]{%s} & %s & %s & ", margin, latexLine(r.Head), latexLine(display.Line{r.Sign()}))
		used := 0
		for i, body := range monospace.Bodies(r) {
			used += inkWidth(body) + 3
			if i > 0 && used > room {
				w.WriteString("\\\\\n & & $\\mid$ & ")
				used = inkWidth(body)
			} else if i > 0 {
				w.WriteString(` $\;\mid\;$ `)
			}
			w.WriteString(foldedBody(body, room))
		}
		w.WriteString(" \\\\\n")
	}
	w.WriteString(end + "\n\n")
}

// table writes a table that fits the page. One with Panels is a grid, with lines between its columns.
func (w *latexWriter) table(t display.Table) {
	if len(t.Rows) == 0 {
		return
	}
	columns, folded := w.columnsOf(t)
	rule, size := "", ""
	if t.Head != nil {
		rule, size = "\\hline\n", `\small`
	}
	w.WriteString("{" + size + "\\setlength{\\tabcolsep}{4pt}\n")
	end := w.tabular(columns, len(t.Rows))
	if t.Head != nil && w.breaks(len(t.Rows)) {
		// The repeated head is set before the body is measured, so an unseen row gives it the
		// body's widths. The first head is a row of the body.
		w.WriteString("\\endfirsthead\n")
		w.row(widestCells(allRows(t)), folded, `\kill`)
		w.WriteString(rule)
		w.row(t.Head, folded, `\tabularnewline`)
		w.WriteString(rule + "\\endhead\n")
	}
	w.WriteString(rule)
	for y, row := range allRows(t) {
		if isSpacer(row) {
			w.row(row, folded, `\tabularnewline\noalign{\vskip-\normalbaselineskip}`)
			continue
		}
		w.row(row, folded, `\tabularnewline`)
		if y == 0 || t.Panels && w.coloured && y < len(t.Rows) {
			w.WriteString(rule)
		}
	}
	w.WriteString(rule + end + "\\par}\n\n")
}

// columnsOf gives the argument of a tabular, and says which columns fold their cells.
func (w *latexWriter) columnsOf(t display.Table) (columns string, folded []bool) {
	natural, room := columnWidths(t), latexWidth+w.spare
	folded = make([]bool, len(natural))
	if t.Panels {
		return strings.Repeat("|c", len(natural)) + "|", folded
	}
	for x, width := range fit(t, room) {
		folded[x] = width < natural[x]
		if folded[x] {
			columns += fmt.Sprintf(`p{%.2f\linewidth}`, float64(width)/float64(room+6))
		} else {
			columns += "l"
		}
	}
	return columns, folded
}

func (w *latexWriter) row(row []display.Line, folded []bool, ending string) {
	cells := make([]string, len(row))
	for x, cell := range row {
		switch {
		case !folded[x]:
			cells[x] = latexLine(cell)
		case !isSpacer(row): // a folded column has its width already
			cells[x] = `\raggedright\leavevmode ` + latexLine(cell)
		}
	}
	w.WriteString(strings.Join(cells, " & ") + " " + ending + "\n")
}
