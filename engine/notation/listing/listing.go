// Package listing finds the rules that a document shows. It tells displayed rules from
// those quoted in a sentence (line.go), and gathers them into listings (this file). What
// the symbols are is left to a Language, as a marker knows them and a reader of notes does not.
package listing

import (
	"slices"
	"strings"
	"unicode"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
)

// A Language knows how much of a text can be part of a rule.
type Language interface {
	// Head gives the length of the nonterminal that ends a text, or 0.
	Head(before string) int
	// Body gives the length of the alternatives that start a text.
	Body(after string) int
	// IsTerminal reports whether a sign is known to be a terminal.
	IsTerminal(sign string) bool
}

// A Setting says how rules stand on the page.
type Setting int

const (
	Displayed Setting = iota // on lines of their own
	Labelled                 // after a label and its colon
	Trailing                 // at the end of a sentence
	Quoted                   // inside a sentence
)

// A Row is a head with some of its alternatives, as written.
type Row struct {
	Head, Arrow, Body string
	Number            string // in the margin or after the rule, if it has one
	Line              int
	Continues         bool // it has no head of its own, and goes on with the alternatives of the row above
}

func (r Row) String() string { return r.Head + " " + r.Arrow + " " + r.Body }

// A Listing is rules that stand together.
type Listing struct {
	Rows       []Row
	Setting    Setting
	Directives []string // the lines such as %start S above it
	Block      int      // of the document, in which it ends
	End        int      // the number of the document's lines up to its end
	Stray      string   // a line beside it that has an arrow or a bar, and is no rule
}

// Find gives the listings of a document, in order.
func Find(d extract.Document, language Language) []Listing {
	f := &finder{language: language}
	weak := weakArrows(d, language)
	for f.block = range d {
		f.adjoins = false
		for _, line := range joinLoneHeads(d[f.block].Lines, language) {
			f.lines++
			if line.Text != "" {
				f.read(line, weak[f.block])
			}
		}
		f.interrupted = f.interrupted || d[f.block].Kind == extract.Picture
	}
	return joinParagraphs(f.paragraphs)
}

// A paragraph is a listing with no empty line in it.
type paragraph struct {
	Listing
	follows bool // only empty lines stand between it and the one before
}

type finder struct {
	language    Language
	paragraphs  []paragraph
	block       int
	lines       int  // read so far
	adjoins     bool // the line above ended the last paragraph
	interrupted bool // something else has come since the last paragraph
	directives  []string
	stray       string
}

func (f *finder) last() *paragraph { return &f.paragraphs[len(f.paragraphs)-1] }

func (f *finder) read(line extract.Line, weakArrow string) {
	text := strings.TrimSpace(line.Text)
	if isDirective(text) {
		f.directives, f.adjoins = append(f.directives, text), false
		return
	}
	if (weakArrow == "" || !isWeakRule(text, weakArrow, f.language)) && f.continueRule(text, line.Number) {
		return
	}
	groups := groupsIn(text, weakArrow, f.language)
	for i, g := range groups {
		f.add(g, line.Number, i > 0)
	}
	if len(groups) > 0 || strings.Trim(text, "{}-=_ ") == "" {
		return
	}
	f.stray = ""
	if (len(arrowsIn(text, f.language)) > 0 || strings.Contains(text, "|")) && !isSentence(text) {
		f.stray = text
		if f.adjoins {
			f.last().Stray = text
		}
	}
	f.adjoins, f.interrupted = false, true
}

// isSentence reports whether a line has several words. In a script without spaces, two characters count as one.
func isSentence(text string) bool {
	const enough = 4
	words := 0
	for w := range strings.FieldsSeq(text) {
		caseless := len(slices.DeleteFunc([]rune(w), func(r rune) bool { return !unicode.Is(unicode.Lo, r) }))
		words += caseless / 2
		if len(w) > 2 && strings.TrimFunc(strings.TrimRight(w, ",.:"), unicode.IsLower) == "" {
			words++
		}
	}
	return words >= enough && !strings.HasPrefix(text, "|")
}

func isDirective(text string) bool {
	name, _, _ := strings.Cut(text, " ")
	return slices.Contains([]string{"%start", "%left", "%right", "%nonassoc", "%precedence", "%token", "%prefer"}, name)
}

func (f *finder) add(g group, line int, inRemark bool) {
	for i := range g.rows {
		g.rows[i].Line = line
	}
	switch {
	case inRemark && g.setting == Quoted && f.adjoins:
		return // a remark beside a displayed rule does not part it from the next
	case g.setting == Displayed && f.adjoins && !f.last().isRedoneAt(g.rows[0].Head):
		f.last().Rows, f.last().Setting = append(f.last().Rows, g.rows...), Displayed
	default:
		listing := Listing{Rows: g.rows, Setting: g.setting, Directives: f.directives, Block: f.block}
		if g.setting == Displayed {
			listing.Stray = f.stray
		}
		f.paragraphs = append(f.paragraphs, paragraph{listing, !f.interrupted && g.setting == Displayed})
		f.directives = nil
	}
	f.last().End = f.lines
	f.adjoins = g.setting <= Labelled
	f.interrupted, f.stray = !f.adjoins, ""
}

// continueRule takes a line that holds more alternatives of the rule above.
func (f *finder) continueRule(text string, line int) bool {
	if len(f.paragraphs) == 0 || f.interrupted {
		return false
	}
	p := f.last()
	above := &p.Rows[len(p.Rows)-1]
	rest, awaited := WithoutMargin(text), above.Body == "" || strings.HasSuffix(above.Body, "|")
	arrows := arrowsIn(rest, f.language)
	switch {
	case strings.HasPrefix(rest, "|"):
		rest = rest[1:]
	case len(arrows) == 1 && arrows[0].from == 0 && arrows[0].to < len(rest):
		rest, p.Stray = rest[arrows[0].to:], text // it could as well be the next step of a derivation
	case awaited && f.adjoins && len(arrows) == 0 && f.isBody(text):
		rest = text
	default:
		return false
	}
	end := f.language.Body(rest)
	if len(arrowsIn(rest[:end], f.language)) > 0 && !f.language.IsTerminal(above.Arrow) {
		return false
	}
	more := Row{Head: above.Head, Arrow: above.Arrow, Body: strings.TrimSpace(rest[:end]), Number: numberOf(text), Line: line}
	if awaited {
		above.Body = strings.TrimSpace(above.Body + " " + more.Body)
	} else {
		more.Continues = true
		p.Rows = append(p.Rows, more)
	}
	p.Block, p.End, f.adjoins = f.block, f.lines, true
	return true
}

// isBody reports whether a whole line can be alternatives. A lone } likelier closes a set of rules.
func (f *finder) isBody(text string) bool {
	return f.language.Body(text) == len(text) && (text != "}" || f.language.IsTerminal(text))
}

// joinLoneHeads puts a head that has a line to itself before the arrow on the next.
func joinLoneHeads(lines []extract.Line, language Language) []extract.Line {
	var joined []extract.Line
	for _, line := range lines {
		text := strings.TrimSpace(line.Text)
		if n := len(joined) - 1; n >= 0 && symbols.RuleArrowAt(text) > 0 {
			if above := strings.TrimSpace(joined[n].Text); language.Head(above) == len(above) {
				line.Text, joined[n].Text = above+" "+text, ""
			}
		}
		joined = append(joined, line)
	}
	return joined
}

// joinParagraphs makes one listing of paragraphs with only empty lines between them, unless a head comes
// again. Even then, rules that are given one by one, with no bars, belong together.
func joinParagraphs(paragraphs []paragraph) []Listing {
	hasBar := func(p paragraph) bool {
		return slices.ContainsFunc(p.Rows, func(r Row) bool { return r.Continues || strings.Contains(r.Body, "|") })
	}
	var listings []Listing
	var heads, rules map[string]bool
	for i, p := range paragraphs {
		repeats := slices.ContainsFunc(p.Rows, func(r Row) bool { return heads[r.Head] })
		oneByOne := i > 0 && !hasBar(p) && !hasBar(paragraphs[i-1]) && !slices.ContainsFunc(p.Rows, func(r Row) bool { return rules[r.String()] })
		if i > 0 && p.follows && (!repeats || oneByOne) {
			last := &listings[len(listings)-1]
			last.Rows, last.Block, last.End, last.Setting = append(last.Rows, p.Rows...), p.Block, p.End, Displayed
			if p.Stray != "" {
				last.Stray = p.Stray
			}
		} else {
			listings, heads, rules = append(listings, p.Listing), map[string]bool{}, map[string]bool{}
		}
		for _, r := range p.Rows {
			heads[r.Head], rules[r.String()] = true, true
		}
	}
	return listings
}

// isRedoneAt reports whether a displayed rule for this head is a new version of alternatives that a sentence quoted.
func (l *Listing) isRedoneAt(head string) bool {
	return l.Setting != Displayed && l.Rows[0].Head == head && strings.Contains(l.Rows[0].Body, "|")
}
