package extract

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grepl/engine/grammar/symbols"
)

// A page collects the blocks that a format's reader finds.
type page struct {
	kept string // the signs that are no markup here

	blocks Document
	source int // the line of the source that is being read, or 0

	style runStyle // of the HTML element in hand
	kind  Kind
	lines []Line
	text  []byte // of the line in hand
	start int    // its number

	lastRun runEnd

	grid     *grid // of the table in hand, whose cell is the line in hand
	inner    int   // tables open inside its cell
	pictured bool  // the block in hand has a hole that may be a picture
}

// write adds text to the line in hand, with one spelling for each character and no controls.
func (p *page) write(text string) {
	if len(p.text) == 0 {
		p.start = p.source
	}
	for _, r := range text {
		switch {
		case r == '→' || r == '⇒':
			p.arrow(r)
		case r == '′':
			p.glue()
			p.text = append(p.text, '\'')
		case r >= utf8.RuneSelf && !unicode.IsControl(r):
			plain := symbols.Plain(r)
			if unicode.Is(unicode.Co, symbols.First(plain)) { // a font's own sign
				plain = Hole
			}
			p.pictured = p.pictured || plain == Hole
			p.text = append(p.text, plain...)
		case r == '\f':
		case r != '\t' && unicode.IsControl(r):
			p.text = utf8.AppendRune(p.text, utf8.RuneError)
		default:
			p.text = append(p.text, byte(r))
		}
	}
}

// arrow makes one sign of the two with which TeX draws a long arrow: −→ and =⇒.
func (p *page) arrow(head rune) {
	shaft := "-"
	if head == '⇒' {
		shaft = "="
	}
	p.text = utf8.AppendRune(bytes.TrimSuffix(p.text, []byte(shaft)), head)
}

// space writes a space, unless one is there or the line is empty.
func (p *page) space() {
	if n := len(p.text); n > 0 && p.text[n-1] != ' ' && p.text[n-1] != '\n' {
		p.text = append(p.text, ' ')
	}
}

// gap writes the two spaces that part columns.
func (p *page) gap() {
	p.space()
	if len(p.text) > 0 && !bytes.HasSuffix(p.text, []byte("  ")) {
		p.text = append(p.text, ' ')
	}
}

// glue takes back the spaces at the end of the line, so that a prime can follow its letter.
func (p *page) glue() {
	for n := len(p.text); n > 0 && p.text[n-1] == ' '; n-- {
		p.text = p.text[:n-1]
	}
}

// subscript sets what write adds as the index of the letter before it: S_1.
func (p *page) subscript(write func()) {
	p.glue()
	p.write("_")
	write()
	p.space()
}

// superscript is subscript for what stands above. A prime needs no sign before it.
func (p *page) superscript(write func()) {
	p.glue()
	at := len(p.text)
	p.write("^")
	write()
	if at >= len(p.text) || p.text[at] != '^' {
		return
	}
	const longest = 8
	raised := strings.ReplaceAll(string(p.text[at+1:min(len(p.text), at+longest)]), " ", "")
	if len(p.text) <= at+longest && strings.Trim(raised, "'’,`") == "" {
		p.text = append(p.text[:at], strings.Repeat("'", utf8.RuneCountInString(raised))...)
	}
}

func (p *page) newline() {
	if p.grid != nil {
		p.text = append(p.text, '\n')
		return
	}
	if text := strings.TrimRight(string(p.text), " \t"); text != "" {
		p.lines = append(p.lines, Line{p.start, text})
	}
	p.text = p.text[:0]
}

// block ends the block in hand, and starts one of a kind. In a table it only ends the line.
func (p *page) block(kind Kind) {
	p.newline()
	if p.grid != nil {
		return
	}
	onlyHoles := len(p.lines) > 0 && !slices.ContainsFunc(p.lines, func(l Line) bool { return strings.Trim(l.Text, Hole+" \t") != "" })
	if onlyHoles {
		p.kind = Picture
	}
	if len(p.lines) > 0 {
		p.blocks = append(p.blocks, Block{Kind: p.kind, Lines: p.lines})
	}
	if p.pictured && !onlyHoles {
		p.blocks = append(p.blocks, Block{Kind: Picture})
	}
	p.kind, p.lines, p.pictured = kind, nil, false
}

// hole marks the place of something that shows, and that cannot be read.
func (p *page) hole() {
	if !bytes.HasSuffix(p.text, []byte(Hole)) {
		p.write(Hole)
	}
}

// stack comes before rows that are set one above another, with or without a brace of their own.
// After an arrow, a brace makes them alternatives. Lines of text cannot show that, so it is a hole.
func (p *page) stack(hasBrace bool) {
	const longest = 100
	before := strings.TrimSpace(string(p.text[max(len(p.text)-longest, 0):]))
	before = before[strings.LastIndexByte(before, '\n')+1:] // a cell has several lines
	if (hasBrace || strings.HasSuffix(before, "{")) && symbols.HasRuleArrow(before) {
		p.hole()
	}
}

// combining gives the accents that equations also write as characters of their own.
var combining = map[string]string{"^": "\u0302", "ˆ": "\u0302", "~": "\u0303", "˜": "\u0303", "¯": "\u0304", "‾": "\u0304", "\u0305": "\u0304"}

// accented sets a mark over what write adds. Only one character can carry it.
func (p *page) accented(write func(), mark string) {
	mark = cmp.Or(combining[mark], mark)
	at := len(p.text)
	write()
	p.glue()
	base := strings.TrimSpace(string(p.text[min(at, len(p.text)):]))
	switch {
	case base == "" && mark == "\u0302":
		p.write("^")
	case base == "" && mark == "\u0303":
		p.write("~")
	case base == "":
	case utf8.RuneCountInString(base) == 1 && (unicode.Is(unicode.Mn, symbols.First(mark)) || mark == "′"):
		p.write(mark)
	default:
		p.hole()
	}
}

// annotate keeps, of the note on an arrow, what says that it is leftmost, rightmost or several steps.
// A note on anything else is a hole.
func (p *page) annotate(note string) {
	p.glue()
	note = strings.Trim(note, "{} \n")
	end := string(p.text[max(len(p.text)-len("⇒_lm"), 0):])
	if note != "" && !strings.ContainsAny(end, "→⇒⟶⟹⊢>") || strings.Contains(note, Hole) {
		p.hole()
	}
	for _, word := range strings.FieldsFunc(strings.ToLower(note), func(r rune) bool { return !isLatin(r) && r != '\\' }) {
		if word == "lm" || word == "rm" {
			p.write("_" + word)
		}
	}
	if note == "*" || note == "+" || note == `\ast` {
		p.write("^*")
	}
	p.space()
}

// verbatim writes lines as they stand, as one display.
func (p *page) verbatim(text string) {
	p.block(Display)
	readLines(p, text, nil)
	p.block(Prose)
}

func (p *page) finish() Document {
	for p.grid != nil {
		p.closeTable()
	}
	p.block(Prose)
	return p.blocks
}
