package repl

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// A glass is a terminal in miniature, which shares no code with the editor's layout.
type glass struct {
	width, height int
	cells         [][]string // all rows, those that have scrolled away too
	row, column   int
}

var glassToken = regexp.MustCompile(`(?s)\x1b\[([0-9]*)([A-Za-z])|.\x{301}*`)

func (g *glass) Write(text []byte) (int, error) {
	for _, token := range glassToken.FindAllStringSubmatch(string(text), -1) {
		n, _ := strconv.Atoi(token[1])
		switch {
		case token[2] == "A":
			g.row = max(g.row-n, len(g.cells)-g.height, 0)
		case token[2] == "C":
			g.column = min(g.column+n, g.width-1)
		case token[2] == "J":
			g.cells = g.cells[:g.row+1]
			clear(g.cells[g.row][g.column:])
		case token[2] == "K":
			clear(g.cells[g.row][g.column:])
		case token[0] == "\r":
			g.column = 0
		case token[0] == "\n":
			g.newRow()
		case token[2] == "":
			g.put(token[0])
		}
	}
	return len(text), nil
}

func (g *glass) newRow() {
	g.row, g.column = g.row+1, 0
	if g.row == len(g.cells) {
		g.cells = append(g.cells, make([]string, g.width))
	}
}

func (g *glass) put(character string) {
	columns := 1
	if strings.ContainsAny(character, "文🙂，") {
		columns = 2
	}
	if g.column+columns > g.width {
		g.newRow()
	}
	g.cells[g.row][g.column] = character
	g.column += columns
}

func (g *glass) rows() (rows []string) {
	for _, cells := range g.cells {
		rows = append(rows, strings.TrimRight(strings.Join(cells, ""), " "))
	}
	return rows
}

func glassOf(width, height int) (*glass, *canvas) {
	g := &glass{width: width, height: height, cells: [][]string{make([]string, width)}}
	g.Write([]byte("earlier\n"))
	return g, &canvas{out: g, prompt: firstPrompt, size: func() (int, int) { return width, height }}
}

func noFooter(int, int) []string { return nil }

func TestTheCursorIsOnItsCharacterAndEarlierOutputStays(t *testing.T) {
	characters := []string{"a", "b", "c", "d", "e\u0301", "文", "🙂", "，", "\n"}
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 2))
		g, c := glassOf(8+random.IntN(8), 3+random.IntN(12))
		var typed []string
		for range 40 {
			typed = slices.Insert(typed, random.IntN(len(typed)+1), characters[random.IntN(len(characters))])
			at := random.IntN(len(typed) + 1)
			d := draft{[]rune(strings.Join(typed, "")), len([]rune(strings.Join(typed[:at], "")))}
			c.draw(d, noFooter)
			want := ""
			if at < len(typed) {
				want = strings.TrimSpace(typed[at])
			}
			if got := strings.TrimSpace(g.cells[g.row][g.column]); got != want || g.rows()[0] != "earlier" {
				t.Fatalf("seed %d: the cursor is on %q, not %q, in %q", seed, got, want, g.rows())
			}
		}
		text := strings.Join(typed, "")
		c.finish(text)
		plain, _ := glassOf(g.width, g.height)
		plain.Write([]byte(firstPrompt + strings.ReplaceAll(text, "\n", "\n"+laterPrompt)))
		if strings.Join(g.rows(), "") != strings.Join(plain.rows(), "") {
			t.Fatalf("seed %d leaves %q, not %q", seed, g.rows(), plain.rows())
		}
	}
}

func TestABlockIsDrawnAsItsLinesOverItsFooter(t *testing.T) {
	g, c := glassOf(30, 10)
	c.draw(draft{text: []rune("if x:\n\ty")}, func(int, int) []string { return []string{"menu"} })
	if want := []string{"earlier", "grepl> if x:", "  ...>     y", "menu"}; !slices.Equal(g.rows(), want) || g.row != 1 || g.column != 7 {
		t.Errorf("the screen has %q, with the cursor at %d, %d", g.rows(), g.row, g.column)
	}
	c.draw(draft{}, noFooter)
	if want := []string{"earlier", "grepl>"}; !slices.Equal(g.rows(), want) {
		t.Errorf("%q is left", g.rows())
	}
}

func TestAMenuFitsTheScreenAndShowsTheChoice(t *testing.T) {
	m := &menu{candidates: []string{"a", "文法", "ccc", "d", "e"}, chosen: -1}
	for _, c := range []struct {
		width, height, chosen int
		want                  string
	}{
		{17, 9, -1, "a     文法  ccc|d     e"},
		{16, 2, -1, "a     文法|… and 3 more"},
		{16, 2, 3, "ccc   \x1b[7md\x1b[0m|… and 3 more"},
		{4, 9, -1, "a|文|ccc|d|e"},
	} {
		m.chosen = c.chosen
		if got := strings.Join(m.rows(c.width, c.height), "|"); got != c.want {
			t.Errorf("%+v gives %q", c, got)
		}
	}
}

func TestErasingGoesUpOverTheRowsAsTheyAreNow(t *testing.T) {
	_, c := glassOf(20, 10)
	if got := c.erasure(20, 10); strings.Contains(got, "A") {
		t.Errorf("with nothing drawn, it is %q", got)
	}
	c.draw(draft{}.insert(strings.Repeat("x", 30)), noFooter)
	for width, rows := range map[int]int{20: 1, 10: 3, 80: 0} {
		if got := c.erasure(width, 10); !strings.HasPrefix(got, "\r"+move(rows, 'A')+"\x1b[1C") {
			t.Errorf("at a width of %d it is %q", width, got)
		}
	}
}
