package read

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"sync"

	"grepl/engine/extract"
	"grepl/engine/grammar"
	"grepl/engine/grammar/symbols"
	"grepl/engine/marking/answer"
	"grepl/engine/notation/listing"
)

// A page is a document, made ready to be read with the symbols of a problem.
type page struct {
	Request
	source string
	words  *vocabulary
	blocks extract.Document // in which a line's Number is its index in lines
	lines  []line
	// taken is set for each line that a reader has used or accounted for.
	taken []bool
	// unparsed has the first line of each listing that notation refused.
	unparsed []int
	// marker is a terminal's sign that stands bare for the end of the input, or "".
	marker string
}

// A line is one line of a page. A picture has one, with no text.
type line struct {
	Excerpt
	block int
	kind  extract.Kind
}

func newPage(r Request, d Document) *page {
	p := &page{Request: r, source: d.Source, words: newVocabulary(r.Grammar, isAngled(d.Blocks.String(), r.Grammar))}
	if r.Shape == answer.GrammarShape {
		d.Blocks = listing.WithDataAsRules(d.Blocks, r.Grammar.NumNonterminals())
	}
	tidied := p.words.tidy
	p.marker = p.bareMarker(d.Blocks.String())
	if p.marker != "" {
		quoted := grammar.Quote(p.marker)
		withDollars := strings.NewReplacer(quoted, quoted, p.marker, grammar.EndMarker)
		tidied = func(text string) string { return withDollars.Replace(p.words.tidy(text)) }
	}
	for i, old := range d.Blocks {
		block := extract.Block{Kind: old.Kind}
		if old.Kind == extract.Picture {
			old.Lines = []extract.Line{{}}
		}
		if old.Kind != extract.Table {
			old.Lines = withRowsUnwrapped(old.Lines)
		}
		for _, l := range old.Lines {
			tidy := tidied(l.Text)
			block.Lines = append(block.Lines, extract.Line{Number: len(p.lines), Text: tidy})
			p.lines = append(p.lines, line{Excerpt{l.Number, tidy}, i, old.Kind})
		}
		for _, row := range old.Rows {
			row = slices.Clone(row)
			for x := range row {
				row[x] = tidied(row[x])
			}
			block.Rows = append(block.Rows, row)
		}
		p.blocks = append(p.blocks, block)
	}
	p.taken = make([]bool, len(p.lines))
	p.words.learnWords(p.lines, r.Shape != answer.GrammarShape)
	return p
}

var angledHead = pattern(`<([^<>\s]+)>\s*(?:::=|->|→)`)

// isAngled reports whether a text writes the problem's nonterminals in angle brackets: the start symbol, or the head of any rule.
func isAngled(text string, g *grammar.Grammar) bool {
	if strings.Contains(text, "<"+g.Bare(g.Start())+">") {
		return true
	}
	return strings.Contains(text, "<") && slices.ContainsFunc(angledHead().FindAllStringSubmatch(text, -1), func(head []string) bool {
		x, known := g.Lookup(head[1])
		return known && !x.IsTerminal()
	})
}

// bareMarker finds a terminal such as # that a text with no $ puts in quotes, as grepl does where # is the end marker too.
func (p *page) bareMarker(text string) string {
	if slices.Contains([]answer.Shape{answer.GrammarShape, answer.FormsShape, answer.TreeShape, answer.PairShape}, p.Shape) {
		return "" // these have no lookaheads
	}
	for _, sign := range symbols.EndMarkers {
		isOwn := p.words.is(sign, terminal) && !symbols.IsNameRune(symbols.First(sign))
		if isOwn && strings.Contains(text, grammar.Quote(sign)) && !strings.Contains(text, grammar.EndMarker) {
			return sign
		}
	}
	return ""
}

// doubtsOfPrintout says why a fault in something that grepl printed may be none.
func (p *page) doubtsOfPrintout() (found []Leftover) {
	if p.marker != "" {
		found = append(found, Leftover{Why: "a bare " + p.marker + " is read as the end marker, and may be the terminal", Mends: true})
	}
	if cutNotice().MatchString(p.blocks.String()) {
		found = append(found, Leftover{Why: "it says that it was cut at the limit on printed output", Mends: true})
	}
	return found
}

var cutNotice = pattern(`printed\s+output\s+limit`)

// copy gives a page on which names can be learnt and lines taken, with no change to this one.
func (p *page) copy() *page {
	again := *p
	again.words, again.taken = p.words.copy(), slices.Clone(p.taken)
	return &again
}

// take marks the lines from one index up to another as used or accounted for.
func (p *page) take(from, to int) {
	for i := from; i < to; i++ {
		p.taken[i] = true
	}
}

// missing says that something is not on the page.
func (p *page) missing(what string) error {
	if slices.ContainsFunc(p.lines, isUnreadable) {
		return errors.New("it shows " + what + " as text, and a picture or an equation cannot be read")
	}
	return errors.New("it shows " + what)
}

func isUnreadable(l line) bool {
	return l.kind == extract.Picture || strings.Contains(l.Text, extract.Hole)
}

// isAnnounced reports whether the words before some text, on its line or just above, call it the answer.
func (p *page) isAnnounced(i int, lead string) bool {
	const fewestInLabel = 2 // words, as the S of "S =>" is one
	isUnderAnnouncement := i > 0 && !p.taken[i-1] && announces(p.lines[i-1].Text)
	return announces(lead) || isUnderAnnouncement && len(wordsOf(lead)) < fewestInLabel
}

// quote gives a piece of a student's text for a message.
func quote(text string) string {
	const most = 40
	text = strings.Join(strings.Fields(strings.ToValidUTF8(text[:min(len(text), 8*most)], "")), " ")
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most-1]) + "…"
	}
	return `"` + text + `"`
}

// pattern compiles a regular expression when it is first used, so that grepl starts quickly.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// Only so much is tried, so that a long page costs no more for each line.
const (
	mostAttempts = 12
	longestName  = 80   // bytes
	longestCell  = 2000 // bytes
	widestGrid   = 400  // columns
)

func lastFew[T any](items []T, most int) []T { return items[max(len(items)-most, 0):] }

// marginOf gives the bullets and numbers that start a line.
func marginOf(text string) string { return strings.TrimSuffix(text, listing.WithoutMargin(text)) }

// latestFirst gives the last few attempts of a page, in the order that the gate takes them.
func latestFirst(attempts []Attempt) []Attempt {
	attempts = lastFew(attempts, mostAttempts)
	slices.Reverse(attempts)
	return attempts
}

// without gives a new page that lacks some lines.
func (p *page) without(dropped []bool) *page {
	var blocks extract.Document
	for _, block := range p.blocks {
		kept := extract.Block{Kind: block.Kind, Rows: block.Rows}
		for _, l := range block.Lines {
			if !dropped[l.Number] {
				kept.Lines = append(kept.Lines, extract.Line{Number: p.lines[l.Number].Line, Text: l.Text})
			}
		}
		if len(kept.Lines) > 0 {
			blocks = append(blocks, kept)
		}
	}
	return newPage(p.Request, Document{Blocks: blocks})
}
