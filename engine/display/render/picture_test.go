package render

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"grepl/engine/display"
)

// A drawing is what an SVG file shows.
type drawing struct {
	Width  int `xml:"width,attr"`
	Height int `xml:"height,attr"`
	Texts  []struct {
		X     int      `xml:"x,attr"`
		Y     int      `xml:"y,attr"`
		Plain string   `xml:",chardata"`
		Inked []string `xml:"tspan"`
	} `xml:"text"`
	Boxes []struct {
		X      int    `xml:"x,attr"`
		Y      int    `xml:"y,attr"`
		Width  string `xml:"width,attr"`
		Height string `xml:"height,attr"`
		Stroke string `xml:"stroke,attr"`
	} `xml:"rect"`
	Nets []struct {
		Title string     `xml:"title"`
		Dots  []struct{} `xml:"circle"`
	} `xml:"g"`
}

func draw(t *testing.T, blocks ...display.Block) (d drawing) {
	t.Helper()
	text, err := Fragment(blocks, SVG)
	if err == nil {
		err = xml.Unmarshal([]byte(text), &d)
	}
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func (d drawing) String() string {
	text := fmt.Sprintf("%d×%d", d.Width, d.Height)
	for _, word := range d.Texts {
		text += fmt.Sprintf(" %s%s(%d,%d)", word.Plain, strings.Join(word.Inked, ""), word.X, word.Y)
	}
	return text
}

// A column is 10 pixels wide, a level 46 tall, and a line of text 24.
func TestAPictureKeepsThePlacesOfText(t *testing.T) {
	wantText(t, draw(t, fan(2), tree("b")).String(), "120×76 S(35,20) a(15,66) a(55,66) b(105,20)")
	wantText(t, draw(t, rules("S -> a", "*T -> b c")).String(), "120×58 S(30,24) →(55,24) a(80,24) *(10,48) T(30,48) →(55,48) b(80,48) c(100,48)")
	wantText(t, draw(t, table("", "a;b")).String(), "80×34 a(10,24) b(40,24)")
	primed := display.Table{Rows: [][]display.Line{{display.F("%s%s", symbols("E"), display.Mark("1"))}}}
	wantText(t, draw(t, primed).String(), "60×34 ₁E(10,24)")
	wantCounts(t, svg([]*display.Tree{fan(2)}), map[string]int{`d="M35 27L15 49M35 27L55 49"`: 1, `class="nonterminal"`: 1, `class="terminal"`: 2})
}

// loop is an automaton whose second state has a conflict, and is entered twice.
func loop() ([]display.Node, []display.Edge) {
	nodes := []display.Node{{Lines: []display.Line{display.Text("I0"), symbols("S -> a S")}}, {Lines: display.Headings("I1"), Marked: true}}
	return nodes, []display.Edge{{From: 0, To: 1, Label: symbols("a")}, {From: 1, To: 1, Label: symbols("long_label")}}
}

// row gives an automaton of so many states in a row.
func row(states int) display.Graph {
	return func() (nodes []display.Node, edges []display.Edge) {
		for i := 1; i < states; i++ {
			edges = append(edges, display.Edge{From: i - 1, To: i, Label: symbols("a")})
		}
		return times(states, display.Node{Lines: display.Headings("I")}), edges
	}
}

func TestAnAutomatonHasRoomForItsItemsAndLabels(t *testing.T) {
	d := draw(t, display.Graph(loop))
	first, second := d.Boxes[1], d.Boxes[2] // after the paper
	// The widest item has 7 letters of 8 pixels, and each line takes 17.
	if first.Width != "70" || first.Height != "41" || first.Stroke == "#d0021b" || second.Stroke != "#d0021b" {
		t.Errorf("the boxes are %+v", d.Boxes)
	}
	once, again := d.Texts[3], d.Texts[4]
	if fmt.Sprint(once.Inked, again.Inked) != "[a] [long_label →1]" || again.X+8*len("long_label x1") > d.Width {
		t.Errorf("the labels are wrong in %s", d)
	}
	if len(d.Nets) != 1 || d.Nets[0].Title != "to state 1" || len(d.Nets[0].Dots) == 0 {
		t.Errorf("the wires are %+v", d.Nets)
	}
	wantCounts(t, latexDocument(display.Graph(loop)), map[string]int{"rectangle": 2, `\draw[net0, rounded`: 1, `\draw[red, line width`: 1})
}

func TestAHandoutDrawsOnlyAnAutomatonThatCanBeRead(t *testing.T) {
	wantCounts(t, htmlFragment(display.Doc{row(40), row(41)}), map[string]int{"<svg": 1})
	wantCounts(t, latexDocument(row(41)), map[string]int{"tikz": 0})
	wantCounts(t, latexFragment(row(2)), map[string]int{"tikz": 0})
	wantCounts(t, latexDocument(row(2)), map[string]int{`\rotatebox{0}{\scalebox{0.700}`: 1})
	wantCounts(t, latexDocument(row(14)), map[string]int{`\rotatebox{0}`: 1})
	wantCounts(t, latexDocument(row(30)), map[string]int{`\rotatebox{90}`: 1})
	tall := func() ([]display.Node, []display.Edge) { return []display.Node{{Lines: times(100, symbols("a"))}}, nil }
	wantCounts(t, latexDocument(display.Graph(tall)), map[string]int{`\rotatebox{0}{\scalebox{0.39`: 1})
}

func TestDOT(t *testing.T) {
	automaton, _ := Fragment(display.Doc{chain(1), display.Graph(loop)}, DOT)
	wantText(t, automaton, `
digraph automaton {
  rankdir=LR;
  node [shape=box, style=rounded, fontname=Helvetica];
  edge [fontname=Helvetica];
  n0 [label="I0\nS → a S\l"];
  n1 [label="I1\n", color=red, penwidth=2];
  n0 -> n1 [label="a"];
  n1 -> n1 [label="long_label"];
}`)
	trees, _ := Fragment(display.Doc{display.Columns{{chain(2)}, {tree(`"&`)}}}, DOT)
	wantText(t, trees, `
digraph tree {
  ordering=out;
  node [shape=plaintext, fontname=Helvetica];
  edge [arrowhead=none];
  n0 [label="S"];
  n1 [label="a"];
  n0 -> n1;
  n2 [label="\"&amp;"];
}`)
}

func TestDrawingAnAutomatonLeavesItsLabelsAlone(t *testing.T) {
	nodes, edges := loop()
	draw(t, display.Graph(func() ([]display.Node, []display.Edge) { return nodes, edges }))
	wantText(t, edges[1].Label.String(), "long_label")
}
