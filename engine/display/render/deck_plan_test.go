package render

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/display"
)

// sketch names each block: prose by its first word, and the rest by kind and size.
func sketch(d display.Doc) string {
	var names []string
	for _, block := range d {
		name := strings.TrimLeft(strings.Replace(fmt.Sprintf("%T", block), "display.", "", 1), "*")
		switch b := block.(type) {
		case display.Para:
			name = strings.Fields(display.Line(b).String())[0]
		case display.Lines, display.Items, display.Source, display.Output, display.Rules:
			name += fmt.Sprint(len(layOutBlock(b, frameColumns)))
		case display.Table:
			name += fmt.Sprint(len(b.Rows))
		case display.Indent, display.Columns:
			var parts []string
			for _, part := range partsOf(b) {
				parts = append(parts, sketch(part))
			}
			name += "(" + strings.Join(parts, ", ") + ")"
		}
		names = append(names, name)
	}
	return strings.Join(names, " ")
}

// plan writes / between frames, > between the overlays of one, and | between panes.
func plan(blocks ...display.Block) string {
	var frames []string
	for _, f := range planDeck(blocks, display.Text("Deck")) {
		var overlays []string
		for _, o := range f.overlays {
			var panes []string
			for _, p := range o {
				panes = append(panes, sketch(p.doc))
			}
			overlays = append(overlays, strings.Join(panes, " | "))
		}
		if overlays == nil {
			overlays = []string{"#" + f.title.String()}
		}
		frames = append(frames, strings.Join(overlays, " > "))
	}
	return strings.Join(frames, " / ")
}

func lines(n int) display.Lines { return times(n, display.Text("x")) }

func rows(n int) display.Table { return table("", times(n, "x")...) }

func tallRules(n int) display.Rules { return rules(times(n, "S -> a")...) }

func TestTitlesSectionsAndBreaksStartFrames(t *testing.T) {
	wantText(t, plan(), "#Deck")
	d := display.Doc{say("a"), display.Title("T"), say("b"), display.Section(display.Text("S")), say("c"), display.Break{}, say("d"), display.Steps{}, say("e")}
	wantText(t, plan(d...), "a / #T / b / #S / c / d e")
	for format, counts := range map[string]map[string]int{
		LaTeX: {`\cover{\Huge}{T}`: 1, `\section{S}`: 1, `\cover{\LARGE}{S}`: 1, `\begin{frame}{Deck}`: 2, `\begin{frame}{S}`: 2, `\panes{5 / 6}`: 1},
		HTML:  {"<h1>T</h1>": 1, "<h2>": 1, "<div>Deck</div>": 2, "<div>S</div>": 2, "<footer>5 / 6</footer>": 1},
	} {
		deck, _ := Deck(d, format, "Deck")
		wantCounts(t, deck, counts)
	}
	if _, err := Deck(d, Markdown, ""); err == nil {
		t.Error("there are slides in Markdown")
	}
}

// A frame has 18 lines, and up to 24 are shrunk rather than cut. A line of space parts two blocks.
func TestWhatIsTooLongIsCutIntoEvenPages(t *testing.T) {
	heading := display.Heading(display.Text("H"))
	for _, c := range [][2]string{
		{plan(lines(12), lines(11)), "Lines12 Lines11"},
		{plan(lines(12), lines(12)), "Lines12 / Lines12"},
		{plan(lines(12), display.Indent{lines(12)}), "Lines12 Indent(Lines12)"},
		{plan(lines(9), lines(8), lines(8), lines(10)), "Lines9 Lines8 / Lines8 / Lines10"},
		{plan(lines(22)), "Lines22"},
		{plan(lines(23)), "Lines12 / Lines11"},
		{plan(lines(36)), "Lines18 / Lines18"},
		{plan(display.Items(lines(37))), "Items13 / Items13 / Items11"},
		{plan(rows(36)), "Table18 / Table18"},
		{plan(table("Head", times(32, "x")...)), "Table16 / Table16"},
		{plan(table("Head", times(33, "x")...)), "Table11 / Table11 / Table11"},
		{plan(display.Ending{lines(23)}), "Lines12 / Lines11"},
		{plan(display.Lines(append(times(8, display.Text(strings.Repeat("word ", 40))), lines(1)...))), "Lines12 / Lines13"},
		{plan(display.Lines(times(3, display.Text(strings.Repeat("word ", 150))))), "Lines10 / Lines20"},
		{plan(stepped(rows(600))), strings.Repeat("Table18 / ", 33) + "Table6"},
		{plan(tallRules(30)), "Rules15 / Rules15"},
		{plan(rules("S -> " + strings.Join(times(30, strings.Repeat("x", 50)), " | "))), "Rules15 / Rules15"},
		{plan(display.Source(strings.Repeat("\n", 29))), "Source15 / Source15"},
		{plan(display.Output(strings.Repeat(strings.Repeat("x", 85)+"\n", 15) + "x")), "Output8 / Output8"},
		{plan(say(strings.Repeat("word ", 400))), "word / word"},
		{plan(lines(14), heading, lines(14)), "Lines14 / Heading Lines14"},
		{plan(lines(14), say("Thus:"), lines(14)), "Lines14 / Thus: Lines14"},
		{plan(lines(14), say("Done."), lines(14)), "Lines14 Done. / Lines14"},
		{plan(lines(12), say("Run."), display.Source("x"), lines(14)), "Lines12 / Run. Source1 Lines14"},
		{plan(lines(14), say("So."), display.Indent{lines(14)}), "Lines14 / So. Indent(Lines14)"},
		{plan(display.Source("a\nb\nc"), lines(22)), "Source3 Lines22"},
		{plan(display.Source("a\nb\nc\nd"), lines(22)), "Source4 / Lines22"},
		{plan(display.Indent{lines(18)}, display.Break{}, display.Indent{lines(19)}), "Indent(Lines18) / Lines19"},
	} {
		wantText(t, c[0], c[1])
	}
}

func TestAPictureOrColumnsStayOnlyIfTheyCanBeRead(t *testing.T) {
	wide := func(columns int) string { return strings.Repeat("x", columns) }
	tall := func(items int) display.Graph {
		return func() ([]display.Node, []display.Edge) { return []display.Node{{Lines: lines(items)}}, nil }
	}
	for _, c := range [][2]string{
		{plan(chain(22), tree(wide(220))), "Tree / Tree"},
		{plan(chain(23)), "Output15 / Output15 / Output15"},
		{plan(tree(wide(221))), "Output1"},
		{plan(chain(6), chain(6)), "Tree Tree"},
		{plan(say("a"), row(2)), "a / Graph"},
		{plan(row(41), tall(70), row(40), say("a")), "a"},
		{plan(display.Columns{{say("a")}}), "a"},
		{plan(display.Columns{{say(wide(42))}, {lines(20)}}), "Columns(" + wide(42) + ", Lines20)"},
		{plan(display.Columns{{say("a")}, {display.Source(wide(43))}}), "a Source1"},
		{plan(display.Columns{{say("a")}, {lines(21)}}), "a Lines21"},
		{plan(display.Columns{{tree(wide(60))}, {chain(15)}}), "Columns(Tree, Tree)"},
		{plan(display.Columns{{say("a")}, {row(2)}}), "a / Graph"},
	} {
		wantText(t, c[0], c[1])
	}
}

func TestATallNarrowResultStandsBesideItsLead(t *testing.T) {
	for _, c := range [][2]string{
		{plan(say("a"), tallRules(16)), "a Rules16"},
		{plan(say("a"), tallRules(17)), "a | Rules17"},
		{plan(lines(18), rows(24)), "Lines18 | Table24"},
		{plan(say("a"), chain(20)), "a | Tree"},
		{plan(tallRules(20)), "Rules20"},
		{plan(say("a"), rows(26)), "a Table13 / Table13"},
		{plan(lines(19), rows(2)), "Lines19 Table2"},
		{plan(say("a"), lines(20)), "a Lines20"},
		{plan(rows(1), rows(20)), "Table1 Table20"},
		{plan(lines(18), rules("S -> "+strings.Repeat("x", 37))), "Lines18 | Rules1"},
		{plan(lines(18), rules("S -> "+strings.Repeat("x", 38))), "Lines18 Rules1"},
		{plan(lines(18), stepped(rows(2))), "Lines18 Table2 > Lines18 Table2"},
	} {
		wantText(t, c[0], c[1])
	}
}

func TestStepsShareAFrameWithWhatIsRoundThem(t *testing.T) {
	two := display.Steps{{say("a")}, {say("b")}}
	beside, columns := display.Doc{say("c"), tallRules(17)}, display.Doc{display.Columns{{say("c")}, {say("d")}}}
	for _, c := range [][2]string{
		{plan(say("lead"), two, say("end")), "lead a > lead a b end"},
		{plan(two, say("then"), two), "a > a b / then a > then a b"},
		{plan(display.Indent{two}), "a > a b"},
		{plan(display.Steps{{lines(8)}, {lines(7)}}), "Lines8 > Lines8 Lines7"},
		{plan(display.Steps{{lines(8)}, {lines(8)}}), "Lines8 > Lines8"},
		{plan(display.Steps{{say("a")}, beside, {}, {say("b")}}), "a > c | Rules17 > b"},
		{plan(display.Steps{{say("a")}, columns}), "a > Columns(c, d)"},
		{plan(display.Steps{{say("a")}, {lines(1), lines(20), lines(20)}}), "a > Lines1 > Lines20 > Lines20"},
		{plan(stepped(rows(3)), say("end")), "Table3 > Table3 > Table3 end"},
	} {
		wantText(t, c[0], c[1])
	}
	if got := len(two[0]); got != 1 {
		t.Errorf("planning has left %d blocks in the first step", got)
	}
	if frames := planDeck(display.Doc{display.Steps(times(61, display.Doc{say("a")}))}, nil); len(frames) != 2 || len(frames[1].overlays) != 1 {
		t.Errorf("61 steps take %d frames", len(frames))
	}
}

func TestAStepShowsTheGrammarBeforeItBesideTheOneAfter(t *testing.T) {
	first, second := rules("S -> A", "*A -> a"), rules("*S -> a", "A -> a")
	lastOf := func(steps ...display.Block) string {
		var all display.Steps
		for _, step := range steps {
			all = append(all, display.Doc{step})
		}
		return Plain(withEarlierGrammars(all)[len(all)-1])
	}
	wantText(t, lastOf(first, second), "Before    After\n\nS -> A    * S -> a\nA -> a      A -> a")
	wantText(t, lastOf(rules("S -> A"), rules("*S -> a")), "Before    After\n\nS -> A    * S -> a")
	wantText(t, lastOf(rules("*S -> A"), second), "Before    After\n\nS -> A    * S -> a\n            A -> a")
	wantText(t, lastOf(rules("*S -> A"), rules("*A -> a")), "* A -> a") // each is only a part of a large grammar
	wantText(t, lastOf(first, rules("S -> a")), "S -> a")
	wantText(t, lastOf(first, say("Prose."), second), "* S -> a\n  A -> a")
	wantText(t, lastOf(tallRules(19), second), "* S -> a\n  A -> a")
	wantText(t, Plain(display.Doc{first}), "  S -> A\n* A -> a")
}
