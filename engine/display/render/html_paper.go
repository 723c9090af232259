package render

// A screen can scroll a wide table, and paper cannot.

import (
	"strings"

	"grepl/engine/display"
)

// paperWidth is about how many characters of a table fit across A4 or US Letter.
const paperWidth = 72

// writePaperPanels writes a wide table again in panels, which print in its place.
func writePaperPanels(b *strings.Builder, t display.Table) {
	parts := panels(t, paperWidth)
	if len(parts) < 2 || t.Stepped {
		return
	}
	b.WriteString("<div class=\"on-paper\" hidden>\n")
	for _, panel := range parts {
		writeHTMLTable(b, panel)
	}
	b.WriteString("</div>\n")
}

// outgrowsPaper reports whether a table fits only if its words are broken too.
func outgrowsPaper(t display.Table) bool {
	return tableWidth(fit(t, paperWidth)) > paperWidth
}
