package render

import (
	"slices"
	"strings"
	"testing"

	"grepl/engine/display"
)

func TestAFilmIsPlayedBetweenItsLeadAndItsTable(t *testing.T) {
	want := []Slide{
		{"Before.\n", false},
		{`
Try.

Input [b] $
Stack  S

  [S]      M  a    b
           S [a c] b

`, false},
		{`
Undo.

Input [b] $
Stack  a c

   S       M  a    b
 ┌─┴─┐     S [a c] b
[a]  c
`, true},
		{`
Done.

Input  b [$]
Stack

   S       M  a    b
   │       S  a c  b
   b
`, true},
		{"\nMove\n────\ntry\nundo\ndone\n\nAfter.\n", false},
	}
	d := display.Doc{say("Before."), backtracking(), say("After.")}
	if got := (Page{Width: 21}).Slides(d, 9); !slices.Equal(got, want) {
		t.Errorf("got %+v", got)
	}
	if !d[1].(display.Table).Stepped {
		t.Error("playing a film has changed its document")
	}
	if got := (Page{Width: 21}).Slides(d[1:], 9); !slices.Equal(got, want[1:]) {
		t.Errorf("with no lead: got %+v", got)
	}
	if got := (Page{Width: 21}).Slides(d, 8); len(got) != 3 || got[0].Text != "Before.\n\nMove\n────\ntry\n" || got[1].Text != "undo\n" {
		t.Errorf("with no room: got %+v", got)
	}
}

func TestTheParsersTableGoesUnderTheTreeOrIsLeftOut(t *testing.T) {
	const drawing, lookUp = "   S\n ┌─┴─┐\n[a]  c", "\n\n M  a    b\n S [a c] b"
	picture := func(film *display.Film, width, height int) string {
		return Page{}.lines(layOutFilm(film, width, height)[1][5:])
	}
	film := backtracking().Film()
	wantText(t, picture(film, 20, 11), drawing+lookUp)
	wantText(t, picture(film, 11, 11), drawing+lookUp)
	wantText(t, picture(film, 20, 10), drawing)
	wantText(t, picture(film, 10, 11), drawing)
	film.Table = new(grid("M;a", "S;1", "T;2", "U;3"))
	wantText(t, picture(film, 80, 8), drawing)
	wantText(t, picture(film, 80, 9), "   S       M  a\n ┌─┴─┐     S [1]\n[a]  c     T  2\n           U  3")
	if layOutFilm(film, 6, 80) != nil || layOutFilm(film, 7, 80) == nil {
		t.Error("the tree takes 7 columns")
	}
}

func TestOneShotIsDrawnIfItFits(t *testing.T) {
	film := backtracking().Film()
	wantText(t, Page{Width: 80}.Shot(film, 1, 6), "   S\n ┌─┴─┐\n[a]  c\n\nInput [b] $\nStack  a c")
	wantText(t, Page{Width: 80}.Shot(film, 1, 5), "")
	wantText(t, Page{Width: 6}.Shot(film, 1, 6), "")
}

func TestColourShowsWhatIsInHandReadOrAboutToGo(t *testing.T) {
	const inHand, alert, faint = "\x1b[1;7m", "\x1b[1;31m", "\x1b[2m"
	page, film := Page{Width: 80, Colour: true}, backtracking().Film()
	wantCounts(t, page.Shot(film, 0, 9), map[string]int{inHand + "[S]": 1, inHand + "[b]": 1, alert: 0, faint + "$": 0})
	wantCounts(t, page.Shot(film, 1, 9), map[string]int{alert + "[a]": 1, alert + "c": 1, alert: 2})
	wantCounts(t, page.Shot(film, 2, 9), map[string]int{faint + "b": 1, inHand + "[$]": 1})
	film.FromRight = true
	wantCounts(t, page.Shot(film, 0, 9), map[string]int{faint + "$": 1})
	wantCounts(t, page.Shot(film, 2, 9), map[string]int{faint + "b": 0})
}

func TestALongInputAndADeepStackAreCutToTheScreen(t *testing.T) {
	letters := strings.Fields("a b c d e f g h i j")
	for cursor, want := range map[int]string{
		0:  "Input [a] b  c  d …",
		1:  "Input  a [b] c  d …",
		3:  "Input  … b  c [d] e …",
		9:  "Input  … g  h  i [j]",
		10: "Input  … g  h  i  j",
	} {
		shot := display.Shot{Cursor: cursor, Stack: symbols(strings.Join(letters, " "))}
		film := &display.Film{Input: display.Each(letters, symbols), Shots: []display.Shot{shot}}
		wantText(t, Page{Width: 26}.Shot(film, 0, 9), want+"\nStack  a b c d e f g h …")
	}
}

func TestTheStageHasRoomForEachAlternativeThatIsTried(t *testing.T) {
	film := backtracking().Film()
	film.Nodes[3].Label = symbols("a_wider_one")
	wantText(t, Page{Width: 80}.Shot(film, 2, 9), "      S\n      │\n a_wider_one\n\nInput  b [$]\nStack")
	wantText(t, Page{Width: 12}.Shot(film, 2, 9), "")
}
