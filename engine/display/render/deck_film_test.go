package render

import (
	"fmt"
	"strings"
	"testing"

	"grepl/engine/display"
)

// withCues writes a table's rows, each cell after the class of its cue.
func withCues(t display.Table) string {
	var rows []string
	for _, row := range allRows(t) {
		var cells []string
		for _, cell := range row {
			if hasCue(cell) {
				cells = append(cells, cueClasses[cell[0].Kind]+":"+cell.String())
			} else {
				cells = append(cells, cell.String())
			}
		}
		rows = append(rows, strings.Join(cells, " "))
	}
	return strings.Join(rows, " / ")
}

func TestEachShotShowsAllThatTheParserLooksAt(t *testing.T) {
	var got []string
	for _, o := range planFilm(backtracking()) {
		panes := []string{Plain(o[1].doc)}
		for _, p := range o[2:] {
			panes = append(panes, withCues(p.doc[0].(display.Table)))
		}
		got = append(got, strings.Join(panes, " | "))
	}
	wantText(t, strings.Join(got, "\n"), `
Try. | Input lit:b $ | Stack S | Move / in-hand:try / unseen:undo / unseen:done / spacer:undo | M a b / S lit:a c b
Undo. | Input lit:b $ | Stack a c | Move / try / in-hand:undo / unseen:done / spacer:undo | M a b / S dead-end:a c b
Done. | Input spent:b lit:$ | Move / try / undo / in-hand:done / spacer:undo | M a b / S a c b`)
	frames := strings.Split(plan(say("Lead."), backtracking(), say("End.")), " / ")
	if len(frames) != 3 || frames[0] != "Lead." || frames[2] != "Table3 End." {
		t.Errorf("the frames are %q", frames)
	}
}

func TestASteppedTableIsShownRowByRow(t *testing.T) {
	var got []string
	for _, o := range rowByRow(display.Doc{stepped(table("", "a", "b", "c"))}) {
		got = append(got, withCues(o[0].doc[0].(display.Table)))
	}
	wantText(t, strings.Join(got, "\n"), "in-hand:a / unseen:b / unseen:c\na / in-hand:b / unseen:c\na / b / c")
	wantText(t, withCues(latestRows(table("", "long", "b", "c", "d"), 3, 2)), "b / in-hand:c / spacer:long")
	wantText(t, withCues(latestRows(table("", "a", "b", "c"), 0, 2)), "unseen:a / unseen:b / spacer:a")
}

func TestASlideShowsSixteenTokensRoundTheOneInHand(t *testing.T) {
	film := &display.Film{Input: display.Headings(strings.Split("abcdefghijklmnopqrst", "")...)}
	tape := func(cursor int) string {
		return strings.ReplaceAll(withCues(tapeOf(film, display.Shot{Cursor: cursor})), "spent:", "-")
	}
	wantText(t, tape(1), "Input -a lit:b c d e f g h i j k l m n o p …")
	wantText(t, tape(9), "Input … -b -c -d -e -f -g -h -i lit:j k l m n o p q …")
	film.FromRight = true
	wantText(t, tape(18), "Input … e f g h i j k l m n o p q r lit:s -t")
}

func TestALargeTableIsCutToWhatTheFilmUses(t *testing.T) {
	// A cell holds its row and column, and is so many characters wide.
	numbered := func(rows, columns, width int) *display.Table {
		table := &display.Table{Keys: 1}
		for y := -1; y < rows; y++ {
			row := []display.Line{display.Text("k")}
			for x := 1; x <= columns; x++ {
				row = append(row, display.Text(fmt.Sprintf("%-*s", width, fmt.Sprint(y, ".", x))))
			}
			table.Rows = append(table.Rows, row)
		}
		table.Head, table.Rows = table.Rows[0], table.Rows[1:]
		return table
	}
	shown := func(e excerpt, row, column, most int) string {
		part := e.at(display.Shot{Row: row, Column: column}, most)
		part.Head = nil
		return strings.Join(strings.Fields(strings.ReplaceAll(withCues(part), "k", "")), " ")
	}
	shots := []display.Shot{{Row: 1, Column: 3}, {Row: 11, Column: 1}}
	small := excerptOf(&display.Film{Table: numbered(12, 3, 27), Shots: shots})
	wantText(t, shown(small, 1, 3, 2), "0.1 0.2 0.3 / 1.1 1.2 lit:1.3")
	wantText(t, shown(small, 11, display.Nowhere, 5), "7.1 7.2 7.3 / 8.1 8.2 8.3 / 9.1 9.2 9.3 / 10.1 10.2 10.3 / 11.1 11.2 11.3")
	large := excerptOf(&display.Film{Table: numbered(13, 3, 28), Shots: shots})
	wantText(t, shown(large, 1, 3, 12), "1.1 lit:1.3 / 11.1 11.3")

	wide := excerpt{table: numbered(1, 5, 43), rows: []int{0}, columns: []int{1, 2, 3, 4, 5}}
	wantText(t, shown(wide, 0, 2, 1), "0.1 lit:0.2")
	wantText(t, shown(wide, 0, 3, 1), "lit:0.3 0.4")
	wantText(t, shown(wide, 0, 5, 1), "lit:0.5")
}

func TestThePartsOfAFilmShareTheFrame(t *testing.T) {
	narrow, wide := table("", "x"), table("", strings.Repeat("x", 80))
	small, broad, deep := &stage{width: 7, levels: 2}, &stage{width: 100, levels: 2}, &stage{width: 60, levels: 17}
	for _, c := range []struct {
		stage              *stage
		steps              display.Table
		gridRows           int
		tree, grid, rows   area
		shown, shownOfGrid int
	}{
		{small, narrow, 0, area{0, 0, 24, 100}, area{27, 34, 73, 43}, area{27, 34, 73, 66}, 8, 7},
		{small, narrow, 3, area{0, 0, 24, 100}, area{27, 34, 73, 29}, area{27, 65, 73, 35}, 4, 7},
		{small, narrow, 7, area{0, 0, 24, 100}, area{27, 34, 73, 43}, area{27, 79, 73, 21}, 2, 7},
		{small, narrow, 8, area{0, 0, 50, 78}, area{53, 34, 47, 66}, area{0, 79, 50, 21}, 2, 12},
		{broad, wide, 0, area{0, 0, 50, 78}, area{53, 34, 47, 43}, area{0, 79, 100, 21}, 2, 7},
		{deep, wide, 3, area{0, 0, 38, 78}, area{41, 34, 59, 43}, area{0, 79, 100, 21}, 2, 7}, // it is shrunk to half
		{small, wide, 8, area{0, 0, 50, 78}, area{53, 34, 47, 43}, area{0, 79, 100, 21}, 2, 7},
	} {
		a := arrange(c.stage, c.steps, c.gridRows)
		if a.tree != c.tree || a.grid != c.grid || a.rows != c.rows || a.rowsShown != c.shown || a.gridRowsShown != c.shownOfGrid {
			t.Errorf("with %d rows in the parser's table: got %+v", c.gridRows, a)
		}
	}
}

func TestAFilmWhoseTreeCouldNotBeReadIsLeftOut(t *testing.T) {
	for _, c := range []struct {
		columns, levels int
		isShown         bool
	}{{144, 22, true}, {145, 1, false}, {1, 23, false}} {
		film := &display.Film{Shots: []display.Shot{{}}}
		for level := range c.levels {
			film.Add(display.Text(strings.Repeat("x", c.columns)), level-1, 0)
		}
		if got := planFilm(display.Table{Film: func() *display.Film { return film }}); (got != nil) != c.isShown {
			t.Errorf("a tree of %d by %d has %d overlays", c.columns, c.levels, len(got))
		}
	}
}

func TestAShotMarksItsDeadEndAndWhatWillGo(t *testing.T) {
	s := newStage(backtracking().Film())
	wantText(t, s.shotPicture(0), `
\tree{70}{76}{%
\pill{lit}(35,61)(36,61)\nodeat(35,56){\textit{S\/}}%
}`)
	wantText(t, s.shotPicture(1), `
\tree{70}{76}{%
\edge{alert}(35,49)(15,27)\edge{alert}(35,49)(55,27)\nodeat(35,56){\textit{S\/}}%
\pill{deadend}(15,15)(16,15)\nodeat(15,10){\texttt{a}}%
\pill{deadend!50}(55,15)(56,15)\nodeat(55,10){\texttt{c}}%
}`)
	wantCounts(t, s.shotPicture(2), map[string]int{`\edge{faint}(35,49)(35,27)`: 1, `\pill`: 0, `\nodeat`: 2})
	wantCounts(t, s.shotSVG(0), map[string]int{`<rect class="lit" x="23" y="3" width="24"`: 1, "<text": 1, "<path": 0})
	wantCounts(t, s.shotSVG(1), map[string]int{`<path class="doomed"`: 2, `<rect class="doomed"`: 1, `<rect class="dead-end"`: 1, "<rect": 3})
	wantCounts(t, s.shotSVG(2), map[string]int{`<path d="M35 27L35 49"/>`: 1, "doomed": 0, "<rect": 1})
}

func TestTablesAndRulesOnBeamerSlides(t *testing.T) {
	inPane := func(a area, block display.Block) string { return beamerPane(pane{area: a, doc: display.Doc{block}}) }
	wantText(t, inPane(wholeBody, latestRows(grid("M;a", "S;1", "T;22"), 1, 2)), `
{\small\setlength{\tabcolsep}{4pt}
\noindent\fittable{\begin{tabular}{|c|c|}
\hline
M & a \tabularnewline
\hline
\cellcolor{current}S & \cellcolor{current}1 \tabularnewline
\hline
\invisible{T} & \invisible{22} \tabularnewline
\hline
\invisible{S} & \invisible{22} \tabularnewline\noalign{\vskip-\normalbaselineskip}
\hline
\end{tabular}}\par}`)
	wantCounts(t, inPane(wholeBody, grid("M;a", "S;1", "T;2")), map[string]int{`\hline`: 4})
	wantCounts(t, inPane(wholeBody, table("M;a", "S;1", "T;2")), map[string]int{`\hline`: 3})
	wantCounts(t, inPane(wholeBody, rules("S -> a", "*T -> b")), map[string]int{`\rowcolor`: 1})
	// A part of a frame shrinks a table that the whole of it would fold.
	wide := latestRows(table("", strings.Repeat("word ", 20)), 1, 1)
	wantCounts(t, inPane(wholeBody, wide), map[string]int{`\raggedright`: 1, "word": 20})
	wantCounts(t, inPane(leftHalf, wide), map[string]int{`\raggedright`: 0, "word": 40})
	deck := beamer(planDeck(display.Doc{backtracking()}, nil), "")
	wantCounts(t, deck, map[string]int{`\panes{1 / 2 (2 of 3)}`: 1, `\tree{70}`: 3, `\cellcolor{lit}`: 4, `\cellcolor{deadend}`: 1, `\spent{\texttt{b}}`: 1})
}
