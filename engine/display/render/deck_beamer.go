package render

import (
	_ "embed"
	"fmt"
	"strings"

	"grepl/engine/display"
)

//go:embed deck.tex
var beamerPreamble string

func beamer(frames []frame, title string) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s\\title{%s}\n\\begin{document}\n\n", beamerPreamble, latexText(title, false))
	for n, f := range frames {
		heading := latexLine(f.title)
		switch {
		case f.isCover:
			fmt.Fprintf(&b, "\\begin{frame}[plain]\\cover{\\Huge}{%s}\\end{frame}\n\n", heading)
		case f.overlays == nil:
			fmt.Fprintf(&b, "\\section{%s}\n\\begin{frame}[plain]\\cover{\\LARGE}{%s}\\end{frame}\n\n", latexText(PlainLine(f.title), false), heading)
		default:
			fmt.Fprintf(&b, "\\begin{frame}{%s}\n", heading)
			for i, o := range f.overlays {
				fmt.Fprintf(&b, "\\only<%d|handout:%[1]d>{\\panes{%s}{%%\n", i+1, placeInDeck(frames, n, i))
				for _, p := range o {
					fmt.Fprintf(&b, "\\pane{%d}{%d}{%d}{%d}{%%\n%s}%%\n", p.left, p.top, p.width, p.height, beamerPane(p))
				}
				b.WriteString("}}%\n")
			}
			b.WriteString("\\end{frame}\n\n")
		}
	}
	return b.String() + "\\end{document}\n"
}

func beamerPane(p pane) string {
	if p.stage != nil {
		return p.stage.shotPicture(p.shot)
	}
	w := &latexWriter{shrinks: true, coloured: true}
	if p.area != wholeBody {
		w.spare = latexWidth / 2
	}
	for _, block := range p.doc {
		switch b := block.(type) {
		case display.Graph:
			fmt.Fprintf(w, "\\shrink{\\linewidth}{\\scalebox{.6}{%s}}\n\n", layOutGraph(b, handoutStates).tikz())
		case display.Table:
			w.table(b) // the plan has cut it to size
		default:
			w.doc(display.Doc{block})
		}
	}
	return strings.TrimSpace(w.String())
}

func latexCued(cell display.Line) string {
	text := latexLine(cell[1:])
	switch cell[0].Kind {
	case litCue:
		return `\cellcolor{lit}` + text
	case stuckCue:
		return `\cellcolor{deadend}` + text
	case currentCue:
		return `\cellcolor{current}` + text
	case spentCue:
		return `\spent{` + text + "}"
	}
	return `\invisible{` + text + "}"
}

// shotPicture draws what shotSVG does. LaTeX's own pictures are much quicker than TikZ, and their y goes up.
func (s *stage) shotPicture(shot int) string {
	width, height := s.size()
	var b strings.Builder
	fmt.Fprintf(&b, "\\tree{%d}{%d}{%%\n", width, height)
	s.eachSeen(shot, func(p *placed, x, y int) {
		y = height - y
		for _, c := range s.seenChildren(p, shot) {
			colour := "faint"
			if s.isAboutToGo(c, shot) {
				colour = "alert"
			}
			fmt.Fprintf(&b, "\\edge{%s}(%d,%d)(%d,%d)", colour, x, y-7, x+c.offset*cellWidth, y-levelHeight+17)
		}
		if look := s.lookOf(p, shot); look != ordinary {
			colour := [...]string{inHand: "lit", deadEnd: "deadend", doomed: "deadend!50"}[look]
			fmt.Fprintf(&b, "\\pill{%s}(%d,%d)(%d,%[3]d)", colour, x-pillWidth(p)/2+12, y+5, x+pillWidth(p)/2-11)
		}
		fmt.Fprintf(&b, "\\nodeat(%d,%d){%s}%%\n", x, y, latexLine(p.label))
	})
	return b.String() + "}"
}
