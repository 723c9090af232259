package symbols

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A Style says whether symbols need spaces between them. The zero value leaves that to the text.
type Style string

const (
	Spaced  Style = "spaced"  // only spaces part symbols, so aSb is one
	Compact Style = "compact" // symbols need no spaces, so aSb is three
)

// A Vocabulary is what is known of a text's symbols before any run is cut.
type Vocabulary struct {
	Heads    map[string]bool // those that may be written bare
	Declared map[string]bool // terminals that the user has named
	Hinted   map[string]bool // words that the text itself sets apart
	Closed   bool            // the user has listed the terminals
	Letters  bool            // most heads are a capital, perhaps with a prime or an index
	Style    Style
}

// A Cutter finds the symbols in runs of text that have no spaces. One author keeps
// to one habit, so it is first shown the whole text, through SeeSpace and SeeWord.
type Cutter struct {
	Vocabulary
	longest int             // of the names in the vocabulary, in bytes
	hyphens bool            // some head has a hyphen in it
	spaced  bool            // some alternative has a space between symbols
	glued   bool            // some word is plainly several symbols
	single  map[string]bool // the letters and digits that are seen as symbols

	amongSpaces bool // the alternative at hand has spaces
	out         Cutting
}

// A Cutting is the symbols of a run, and the words in it that could as well be read otherwise.
type Cutting struct {
	Names       []string
	Split, Kept []string
}

// NewCutter gives a Cutter that has seen none of the text.
func NewCutter(v Vocabulary) *Cutter {
	const longestName = 200
	c := &Cutter{Vocabulary: v, single: map[string]bool{}}
	for _, names := range []map[string]bool{v.Heads, v.Declared, v.Hinted} {
		for name := range names {
			c.longest = min(max(c.longest, len(name)), longestName)
		}
	}
	for name := range v.Heads {
		c.hyphens = c.hyphens || strings.Contains(name, "-")
	}
	return c
}

// SeeSpace records that the text has a space between two symbols.
func (c *Cutter) SeeSpace() { c.spaced = true }

// SeeWord records a run of letters and digits from a body.
func (c *Cutter) SeeWord(w string) {
	if c.Heads[w] || c.isWord(w) {
		return
	}
	pieces := c.pieces(w)
	glued := c.shapeOf(w, pieces) == plainlyGlued
	c.glued = c.glued || glued
	for _, p := range pieces {
		if (glued || len(pieces) == 1) && len(Units(p.text)) == 1 {
			c.single[p.text] = true
		}
	}
}

// Cut gives the symbols of a run. The result is good until the next call.
func (c *Cutter) Cut(run string, amongSpaces bool) Cutting {
	c.amongSpaces, c.out = amongSpaces, Cutting{Names: c.out.Names[:0]}
	isOperator := amongSpaces && !strings.ContainsFunc(run, func(r rune) bool { return IsNameRune(r) || strings.ContainsRune("()[]{},;", r) })
	if c.Heads[run] || c.Declared[run] || c.Style == Spaced || c.Style == "" && isOperator {
		c.emit(run)
		return c.out
	}
	if names := c.cover(run); names != nil {
		c.emit(names...)
		return c.out
	}
	for run != "" {
		run = run[c.next(run):]
	}
	return c.out
}

func (c *Cutter) emit(names ...string) { c.out.Names = append(c.out.Names, names...) }

// next emits the symbols of the first sign or word of a text, and gives its length.
func (c *Cutter) next(text string) int {
	known := len(c.nameAt(text))
	if !IsNameRune(First(text)) {
		n := known
		if n == 0 {
			n = c.operatorAt(text)
		}
		directive := text[:1+wordLength(text[1:])]
		if !c.Letters && (directive == "#define" || directive == "#include") {
			n = len(directive)
		}
		c.emit(text[:n])
		return n
	}
	word, whole := wordLength(text), c.compoundAt(text)
	switch {
	case known > word && known >= whole && (c.Letters || !IsNameRune(First(text[known:]))):
		c.emit(text[:known])
		return known
	case whole > word:
		c.emit(text[:whole])
		if !c.hyphens && !c.Letters || strings.Contains(text[:whole], ".") {
			c.out.Kept = append(c.out.Kept, text[:whole])
		}
		return whole
	}
	c.word(text[:word])
	return word
}

func wordLength(text string) int {
	return len(text) - len(strings.TrimLeftFunc(text, func(r rune) bool { return IsNameRune(r) || r == '\'' }))
}

func (c *Cutter) operatorAt(text string) int {
	for _, op := range Operators {
		doubled := len(op) == 2 && op[0] == op[1] && c.Letters && !c.spaced && op != "||" && op != "&&" && op != "=="
		if strings.HasPrefix(text, op) && !doubled && (c.Style == "" || op == "%empty") {
			return len(op)
		}
	}
	_, n := utf8.DecodeRuneInString(text)
	return n
}

// compoundAt gives the length of the name that starts a text, such as end-if, System.out or 2.5.
// It is that of the first word if the sign after that is likelier an operator, as in expr-term.
func (c *Cutter) compoundAt(text string) int {
	first := wordLength(text)
	if first == len(text) || text[first] != '-' && text[first] != '.' {
		return first
	}
	joiner, end := text[first:first+1], first
	for strings.HasPrefix(text[end:], joiner) && IsNameRune(First(text[end+1:])) {
		end += 1 + wordLength(text[end+1:])
	}
	parts := strings.Split(text[:end], joiner)
	isNumber := func(part string) bool { return strings.Trim(part, "0123456789") == "" }
	isOperand := func(part string) bool { return c.Heads[part] || StandsForText(part) }
	isSmall := func(part string) bool { return isNumber(part) || len(Units(part)) == 1 }
	allAre := func(test func(string) bool) bool {
		return !slices.ContainsFunc(parts, func(part string) bool { return !test(part) })
	}
	var joins bool
	switch {
	case c.Style == Compact:
	case c.Letters:
		joins = joiner == "-" && c.amongSpaces && SoundsLikeWord(strings.ToLower(parts[0])) && !slices.ContainsFunc(parts, isOperand)
	case joiner == ".":
		joins = len(parts) == 2 && allAre(isNumber) || !slices.ContainsFunc(parts, isOperand) && !allAre(isSmall)
	case c.hyphens:
		joins = !allAre(isSmall)
	default:
		joins = !allAre(isSmall) && !allAre(func(part string) bool { return isOperand(part) || isNumber(part) })
	}
	if joins {
		return end
	}
	return first
}

// nameAt gives the longest head or named terminal that starts the text.
func (c *Cutter) nameAt(text string) string {
	for n := min(len(text), c.longest); n > 0; n-- {
		if c.Heads[text[:n]] || c.Declared[text[:n]] {
			return text[:n]
		}
	}
	return ""
}

// cover cuts text wholly into heads and named terminals, longest first, if
// terminals have been named and it can.
func (c *Cutter) cover(text string) []string {
	if len(c.Declared) == 0 && len(c.Hinted) == 0 && !c.Closed {
		return nil
	}
	next := make([]int, len(text)+1) // where the name that starts here ends
	next[len(text)] = len(text)
	for at := len(text) - 1; at >= 0; at-- {
		for end := min(len(text), at+c.longest); end > at && next[at] == 0; end-- {
			if name := text[at:end]; next[end] > 0 && (c.Heads[name] || c.Declared[name] || c.Hinted[name]) {
				next[at] = end
			}
		}
	}
	var names []string
	for at := 0; next[0] > 0 && at < len(text); at = next[at] {
		names = append(names, text[at:next[at]])
	}
	return names
}
