package render

import (
	_ "embed"
	"fmt"
	"strings"

	"grepl/engine/display"
)

var (
	//go:embed deck.css
	deckStyle string
	//go:embed deck.js
	deckScript string
)

// htmlDeck writes each overlay whole, so that the slides print, and can be read with no script.
func htmlDeck(frames []frame, title string) string {
	var b strings.Builder
	for n, f := range frames {
		heading := htmlLine(f.title)
		b.WriteString("<section class=\"frame\">\n")
		switch {
		case f.isCover:
			fmt.Fprintf(&b, "<div class=\"slide cover\"><div class=\"pane\"><h1>%s</h1></div></div>\n", heading)
		case f.overlays == nil:
			fmt.Fprintf(&b, "<div class=\"slide cover\"><div class=\"pane\"><h2>%s</h2></div></div>\n", heading)
		}
		for i, o := range f.overlays {
			fmt.Fprintf(&b, "<div class=\"slide\">\n<header class=\"pane\"><div>%s</div></header>\n<div class=\"panes\">\n", heading)
			for _, p := range o {
				writeHTMLPane(&b, p)
			}
			fmt.Fprintf(&b, "</div>\n<footer>%s</footer>\n</div>\n", placeInDeck(frames, n, i))
		}
		b.WriteString("</section>\n")
	}
	return htmlShell(title, pageStyle+deckStyle, b.String(), deckScript)
}

// placeInDeck says which frame this is, and which of its overlays.
func placeInDeck(frames []frame, n, overlay int) string {
	place := fmt.Sprintf("%d / %d", n+1, len(frames))
	if count := len(frames[n].overlays); count > 1 {
		return fmt.Sprintf("%s (%d of %d)", place, overlay+1, count)
	}
	return place
}

func writeHTMLPane(b *strings.Builder, p pane) {
	fmt.Fprintf(b, `<div class="pane" style="left:%d%%;top:%d%%;width:%d%%;height:%d%%"><div>`+"\n", p.left, p.top, p.width, p.height)
	if p.stage != nil {
		b.WriteString(p.stage.shotSVG(p.shot))
	}
	for _, block := range p.doc {
		if table, ok := block.(display.Table); ok {
			writeHTMLTable(b, table) // with no panels for paper
		} else {
			writeHTML(b, display.Doc{block})
		}
	}
	b.WriteString("</div></div>\n")
}

var (
	cueClasses = map[display.Kind]string{
		litCue: "lit", stuckCue: "dead-end", currentCue: "in-hand", spentCue: "spent", unseenCue: "unseen", spacerCue: "spacer",
	}
	lookClasses = [...]string{inHand: "lit", deadEnd: "dead-end", doomed: "doomed"}
)

func htmlCued(cell display.Line) string {
	return `<span class="` + cueClasses[cell[0].Kind] + `">` + htmlLine(cell[1:]) + "</span>"
}

func (s *stage) shotSVG(shot int) string {
	var edges, nodes strings.Builder
	s.eachSeen(shot, func(p *placed, x, y int) {
		for _, c := range s.seenChildren(p, shot) {
			class := ""
			if s.isAboutToGo(c, shot) {
				class = ` class="doomed"`
			}
			fmt.Fprintf(&edges, `<path%s d="%s"/>`, class, treeEdge(x, y, c))
		}
		if look := s.lookOf(p, shot); look != ordinary {
			fmt.Fprintf(&nodes, `<rect class="%s" x="%d" y="%d" width="%d" height="24" rx="12"/>`, lookClasses[look], x-pillWidth(p)/2, y-17, pillWidth(p))
		}
		nodes.WriteString(svgText(x, y, p.label) + "\n")
	})
	return treeSVG("the tree so far", s.width, s.levels, `<g stroke="#777">`+edges.String()+"</g>\n"+nodes.String())
}
