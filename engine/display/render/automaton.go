package render

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"grepl/engine/display"
	"grepl/engine/display/render/internal/circuit"
)

// The lettering of an automaton, in pixels.
const (
	letterHeight = 13
	letterWidth  = 8
	rowHeight    = 17
	boxPadding   = 7
	labelPadding = 5
	arrowLength  = 8
)

// handoutStates is the most that a page can show at a size that can be read.
const handoutStates = 40

// netInks tell wires apart where they cross. All show on white and on black.
var netInks = []string{"2A7AB9", "D1620A", "2E9950", "A855C7", "C93F63", "0E9A9A", "8F8420", "7A7A8C"}

func netInk(net int) string { return netInks[net%len(netInks)] }

// An automaton is a graph that has been laid out.
type automaton struct {
	nodes []display.Node
	edges []display.Edge
	circuit.Layout
}

// layOutGraph gives nil for a graph of more than so many states.
func layOutGraph(graph display.Graph, most int) *automaton {
	nodes, edges := graph()
	if len(nodes) > most {
		return nil
	}
	sizes := make([]circuit.Size, len(nodes))
	for i, n := range nodes {
		letters := 0
		for _, line := range n.Lines {
			letters = max(letters, typesetWidth(line))
		}
		sizes[i] = circuit.Size{Width: letters*letterWidth + 2*boxPadding, Height: len(n.Lines)*rowHeight + boxPadding}
	}
	wires := make([]circuit.Edge, len(edges))
	edges = slices.Clone(edges)
	entered := map[int]bool{}
	for i := range edges {
		e := &edges[i]
		if entered[e.To] { // its wire may be long, and print has no colours to follow
			e.Label = display.F("%s %s", e.Label, display.Dim("→"+strconv.Itoa(e.To)))
		}
		entered[e.To] = true
		wires[i] = circuit.Edge{From: e.From, To: e.To, LabelWidth: typesetWidth(e.Label)*letterWidth + labelPadding}
	}
	return &automaton{nodes, edges, circuit.Lay(sizes, wires)}
}

// eachText visits the items of the states and the labels of the edges, each with the left end of its foot.
func (a *automaton) eachText(visit func(x, y int, line display.Line)) {
	for i, box := range a.Boxes {
		for row, line := range a.nodes[i].Lines {
			visit(box.X+boxPadding, box.Y+(row+1)*rowHeight-1, line)
		}
	}
	for i, port := range a.Ports {
		visit(port.X+labelPadding, port.Y-4, a.edges[i].Label)
	}
}

func (a *automaton) svg() string {
	var b strings.Builder
	paths := make([]strings.Builder, len(a.nodes))
	for _, w := range a.Wires {
		fmt.Fprintf(&paths[w.Net], "M%d %dL%d %d", w.From.X, w.From.Y, w.To.X, w.To.Y)
	}
	for _, tip := range a.Arrows {
		fmt.Fprintf(&b, `<g class="net" fill="#%s"><title>to state %d</title>`, netInk(tip.Net), tip.Net)
		fmt.Fprintf(&b, `<path d="%s" stroke="#%s" stroke-width="1.4" stroke-linecap="square" fill="none"/>`, paths[tip.Net].String(), netInk(tip.Net))
		fmt.Fprintf(&b, `<path d="M%d %dl-%d -4v8z"/>`, tip.X, tip.Y, arrowLength)
		for _, dot := range a.Dots {
			if dot.Net == tip.Net {
				fmt.Fprintf(&b, `<circle cx="%d" cy="%d" r="2.6"/>`, dot.X, dot.Y)
			}
		}
		b.WriteString("</g>\n")
	}
	for i, box := range a.Boxes {
		outline := `stroke="#` + netInk(i) + `" stroke-width="1.4"`
		if a.nodes[i].Marked {
			outline = `stroke="#d0021b" stroke-width="3.5"`
		}
		fmt.Fprintf(&b, `<rect class="state" x="%d" y="%d" width="%d" height="%d" rx="5" fill="#f4f4f0" %s/>`+"\n", box.X, box.Y, box.Width, box.Height, outline)
	}
	a.eachText(func(x, y int, line display.Line) { b.WriteString(svgText(x, y, line) + "\n") })
	return svgFile("LR automaton", a.Width, a.Height, fmt.Sprintf(`font-size="%d"`, letterHeight), b.String())
}

// tikz draws the same picture for LaTeX, with a point for each pixel.
func (a *automaton) tikz() string {
	var b strings.Builder
	b.WriteString("\\begin{tikzpicture}[x=1pt, y=-1pt, line width=1.2pt, line cap=rect, anchor=base west, inner sep=0pt]\n")
	for i, ink := range netInks {
		fmt.Fprintf(&b, "\\definecolor{net%d}{HTML}{%s}", i, ink)
	}
	fmt.Fprintf(&b, "\\fontsize{%d}{%d}\\selectfont\n", letterHeight+1, rowHeight)
	ink := func(net int) int { return net % len(netInks) }
	for _, w := range a.Wires {
		fmt.Fprintf(&b, "\\draw[net%d] (%d,%d) -- (%d,%d);\n", ink(w.Net), w.From.X, w.From.Y, w.To.X, w.To.Y)
	}
	for _, tip := range a.Arrows {
		fmt.Fprintf(&b, "\\fill[net%d] (%d,%d) -- ++(-%d,-4) -- ++(0,8) -- cycle;\n", ink(tip.Net), tip.X, tip.Y, arrowLength)
	}
	for _, dot := range a.Dots {
		fmt.Fprintf(&b, "\\fill[net%d] (%d,%d) circle (2.6pt);\n", ink(dot.Net), dot.X, dot.Y)
	}
	for i, box := range a.Boxes {
		outline := fmt.Sprintf("net%d", ink(i))
		if a.nodes[i].Marked {
			outline = "red, line width=3.5pt"
		}
		fmt.Fprintf(&b, "\\draw[%s, rounded corners=5pt] (%d,%d) rectangle ++(%d,%d);\n", outline, box.X, box.Y, box.Width, box.Height)
	}
	a.eachText(func(x, y int, line display.Line) { fmt.Fprintf(&b, "\\node at (%d,%d) {%s};\n", x, y, latexLine(line)) })
	return b.String() + "\\end{tikzpicture}"
}
