package symbols

import (
	"slices"
	"strings"
	"unicode"
)

// isWord reports whether text is known to be one terminal.
func (c *Cutter) isWord(text string) bool {
	if c.Declared[text] || c.Hinted[text] || ClearlyEmpty(text) {
		return true
	}
	if c.Style == Compact {
		return StandsForText(text) && !c.Closed
	}
	return len(text) <= 12 && (IsWord(text) || len(text) > 1 && MayBeEmpty(text))
}

// A piece is a head, a capital with no rule, or the run of text between two of those.
type piece struct {
	text          string
	head, capital bool
}

func (c *Cutter) pieces(w string) []piece {
	var pieces []piece
	from := 0
	for at := 0; at < len(w); {
		p := c.pieceAt(w[at:])
		if !p.head && !p.capital && !c.Declared[p.text] {
			at += len(p.text)
			continue
		}
		if from < at {
			pieces = append(pieces, piece{text: w[from:at]})
		}
		pieces, at = append(pieces, p), at+len(p.text)
		from = at
	}
	if from < len(w) {
		pieces = append(pieces, piece{text: w[from:]})
	}
	return pieces
}

func (c *Cutter) pieceAt(text string) piece {
	unit := UnitAt(text)
	name := c.nameAt(text)
	if len(name) >= len(unit) && !IsIndex(First(text[len(name):])) && (c.Heads[name] || len(name) > len(unit)) {
		return piece{text: name, head: c.Heads[name]}
	}
	if !c.Letters || !unicode.IsUpper(First(text)) {
		return piece{text: unit}
	}
	for _, class := range []string{"NUM", "ID"} {
		if strings.HasPrefix(text, class) {
			return piece{text: class}
		}
	}
	if digit := First(text[len(unit):]); unicode.IsDigit(digit) && (c.Heads[unit+"0"] || c.Heads[unit+"1"] || c.Heads[unit+"2"]) {
		unit += string(digit)
	}
	return piece{text: unit, capital: true}
}

// A shape says how likely a word is to be several symbols.
type shape int

const (
	oneRun       shape = iota // ab, foo: there is no name in it
	plainlyGlued              // aSb, TE', idF'
	capitalised               // Sam
	allCapitals               // ABC, FOO
	mixed                     // fooS, aTail
)

func (c *Cutter) shapeOf(w string, pieces []piece) shape {
	heads, long, small := countHeads(pieces), 0, true
	for _, p := range pieces {
		if p.head && !IsShort(p.text) {
			long++
		}
		small = small && c.isSmall(p)
	}
	switch {
	case len(pieces) == 1:
		return oneRun
	case heads == len(pieces) && (long == 0 || strings.Contains(w, "'")):
		return plainlyGlued
	case SoundsLikeWord(w) && !c.isWord(pieces[len(pieces)-1].text):
		return capitalised
	case long > 0 || !small || strings.Contains(w, "_") && len(w) > 4*len(pieces):
		return mixed
	case isAllCapitals(w) && !slices.ContainsFunc(pieces, func(p piece) bool { return len(p.text) > 1 && c.isWord(p.text) }):
		return allCapitals
	}
	return plainlyGlued
}

// word splits a run of letters and digits, or keeps it whole.
func (c *Cutter) word(w string) {
	if c.Heads[w] || c.Declared[w] || c.Hinted[w] {
		c.emit(w)
		return
	}
	if !c.Letters && c.spaced && c.Style != Compact && w == strings.ToUpper(w) && !strings.Contains(w, "'") {
		c.emit(w) // the name of a token
		return
	}
	pieces := c.pieces(w)
	// ID is a token and As is A s, unless the heads or the spacing say otherwise.
	isHeadAndLetter := len(w) == 2 && pieces[0].head && unicode.IsLower(Last(w)) && w != "Id"
	if c.isWord(w) && (c.amongSpaces || countHeads(pieces) < len(pieces) && !isHeadAndLetter) {
		c.emit(w)
		return
	}
	if len(pieces) == 1 && !pieces[0].capital {
		c.run(w, false)
		return
	}
	split, sure := c.shouldSplit(w, pieces)
	if !split {
		c.emit(w)
		if !sure {
			c.out.Kept = append(c.out.Kept, w)
		}
		return
	}
	if !sure {
		c.out.Split = append(c.out.Split, w)
	}
	for _, p := range pieces {
		if p.head || p.capital {
			c.emit(p.text)
		} else {
			c.run(p.text, true)
		}
	}
}

// shouldSplit says whether a word is the symbols of its pieces, and whether that is sure.
func (c *Cutter) shouldSplit(w string, pieces []piece) (split, sure bool) {
	heads := countHeads(pieces)
	isTight := c.Letters && !c.spaced
	switch shape := c.shapeOf(w, pieces); {
	case shape == oneRun:
		sure = true
	case c.Style == Compact:
		split, sure = true, true
	case shape == plainlyGlued:
		standsOut := !c.amongSpaces || heads == len(pieces) || strings.Contains(w, "'")
		split, sure = true, isTight || heads > 0 && standsOut
	case shape == capitalised:
		split = c.Letters && c.glued && !c.amongSpaces && pieces[0].head && c.allSingle(pieces[1].text)
		sure = !c.Letters || c.spaced && !c.glued
	case shape == allCapitals:
		split = c.Letters && c.splitsCapitals(w, heads, len(pieces))
		sure = !c.Letters || !split && c.spaced || split && heads > 0
	default:
		apart := !slices.ContainsFunc(pieces, func(p piece) bool {
			if p.head {
				return !unicode.IsUpper(First(p.text))
			}
			return !c.isTerminals(p.text)
		})
		endsInHead := pieces[len(pieces)-1].head
		split = !c.amongSpaces && (apart && (c.Letters || !c.spaced) || isTight && endsInHead)
		sure = !split && !isTight
	}
	return split, sure
}

func countHeads(pieces []piece) (heads int) {
	for _, p := range pieces {
		if p.head {
			heads++
		}
	}
	return heads
}

// isSmall reports whether a piece is a symbol or two, and no stretch of a longer name.
func (c *Cutter) isSmall(p piece) bool {
	return p.head || p.capital || c.isTerminals(p.text) || len(p.text) == 2 && c.Letters
}

// isTerminals reports whether a text is a known word, one sign, or letters such as abc.
func (c *Cutter) isTerminals(text string) bool {
	return c.isWord(text) || len(Units(text)) == 1 || FromAlphabet(text)
}

func (c *Cutter) allSingle(text string) bool {
	return !slices.ContainsFunc(Units(text), func(unit string) bool { return !c.single[unit] && !c.Declared[unit] })
}

// run splits text that holds no nonterminal. It is inner if it stood beside one.
func (c *Cutter) run(text string, inner bool) {
	parts, compact := Units(text), c.Style == Compact
	isKnownLetters := FromAlphabet(text) && c.allSingle(text) && !c.spaced
	maySplit := c.Letters || inner || compact || isKnownLetters
	if len(parts) == 1 || c.isWord(text) || !maySplit {
		c.emit(text)
		return
	}
	for cut := 1; cut < min(len(text), 12) && !compact && !c.amongSpaces; cut++ {
		known := func(part string) bool { return StandsForText(part) || len(part) == 1 && c.single[part] }
		if known(text[:cut]) && known(text[cut:]) && len(text) > 2 {
			c.emit(text[:cut], text[cut:])
			c.out.Split = append(c.out.Split, text)
			return
		}
	}
	seen, usual := c.allSingle(text), FromAlphabet(text)
	indexed := unicode.IsLetter(First(text)) && unicode.IsDigit(Last(text)) && !seen
	switch {
	case compact, inner && (!SoundsLikeWord(text) || seen):
		c.emit(parts...)
	case SoundsLikeWord(text) && !seen || strings.Contains(text, "_") && len(parts) > 2 || indexed && !(c.glued && usual):
		c.emit(text)
		if !c.spaced {
			c.out.Kept = append(c.out.Kept, text)
		}
	case seen || !c.amongSpaces && (c.glued || !c.spaced || usual) || c.glued && usual:
		c.emit(parts...)
		if !c.glued || c.amongSpaces || !seen && !usual {
			c.out.Split = append(c.out.Split, text)
		}
	default:
		c.emit(text)
		if usual {
			c.out.Kept = append(c.out.Kept, text)
		}
	}
}

// splitsCapitals judges a word such as ABC, in a grammar of single letters, by how many of its pieces are heads.
func (c *Cutter) splitsCapitals(w string, heads, pieces int) bool {
	const pair, triple = 2, 3 // longer runs are likelier the names of tokens, such as THEN
	switch {
	case pieces == pair:
		return heads > 0 || !c.amongSpaces
	case c.amongSpaces:
		return false
	case pieces == triple:
		return heads > 0 || strings.Contains("ABCDEFGH PQRS UVWXYZ", w)
	}
	return 2*heads >= pieces && !(c.spaced && pieces > triple)
}

func isAllCapitals(w string) bool {
	return !strings.ContainsFunc(w, func(r rune) bool { return unicode.IsLower(r) || unicode.IsDigit(r) || IsIndex(r) })
}
