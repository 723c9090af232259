package read

// Gathering the lines of a page into chains of forms.

import (
	"slices"
	"strings"

	"grepl/engine/extract"
	"grepl/engine/grammar/symbols"
	"grepl/engine/notation/listing"
)

// A chain is forms that follow each other.
type chain struct {
	forms     []form
	label     string // the words above it and on its arrows
	hasArrows bool
	isOpen    bool // its last line ends with an arrow
	repeats   bool // each of its lines is the start symbol, an arrow and a form
	areRules  bool // each of its lines could as well be a rule of the problem
}

func (c *chain) last() *form { return &c.forms[len(c.forms)-1] }

func (c *chain) isStrange() bool { return slices.ContainsFunc(c.forms, form.isStrange) }

func (c *chain) comesStraightAfter(other *chain) bool {
	return c.hasArrows && c.forms[0].label == "" && c.forms[0].line == other.last().line+1
}

// A chainReader goes down a page, and adds each line to the last chain or starts another.
type chainReader struct {
	*page
	chains []*chain
	above  []string // the lines of words since the last chain
	rules  map[string]bool
}

func (p *page) chains() []*chain {
	r := &chainReader{page: p, rules: rulesOf(p.Grammar).keys()}
	for i := 0; i < len(p.lines); i++ {
		block := p.blocks[p.lines[i].block]
		if block.Kind == extract.Table && block.Lines[0].Number == i && r.readColumns(block) {
			i += len(block.Lines) - 1
		} else {
			r.readLine(strings.TrimPrefix(p.lines[i].Text, bulletOf(block)), i)
		}
	}
	return slices.DeleteFunc(r.chains, func(c *chain) bool { return len(c.forms) < 2 || c.areRules && len(p.lines) > 1 })
}

// bulletOf gives the sign that opens the first few lines of a block, which is then no terminal, or "".
func bulletOf(block extract.Block) string {
	const enough = 4
	first := block.Lines[:min(len(block.Lines), enough)]
	for _, bullet := range []string{"* ", "- ", "+ "} {
		if len(first) > 1 && !slices.ContainsFunc(first, func(l extract.Line) bool { return !strings.HasPrefix(l.Text, bullet) }) {
			return bullet
		}
	}
	return ""
}

// readColumns reads each column of a table that is mostly forms, and reports whether there was one.
func (r *chainReader) readColumns(table extract.Block) (found bool) {
	columns := transposed(table.Rows)
	for _, column := range columns {
		if slices.ContainsFunc(column, isArrow) {
			return false // it only lines up the arrows
		}
	}
	for _, column := range columns {
		forms := 0
		for _, cell := range column {
			line := r.formsIn(cell, 0)[0]
			f := line.forms[len(line.forms)-1]
			isNoRule := len(line.forms) == 1 || line.family == symbols.DoubleStep
			if isNoRule && !f.isStrange() && f.has(nonterminal) && len(f.symbols) > 1 {
				forms++
			}
		}
		if 3*forms < len(column)-1 || forms == 0 {
			continue
		}
		found = true
		r.chains = append(r.chains, &chain{forms: []form{{}}}) // an empty one, which ends the chain before
		for y, cell := range column {
			r.readLine(strings.ReplaceAll(cell, "\n", " "), table.Lines[min(y, len(table.Lines)-1)].Number)
		}
	}
	return found
}

func (r *chainReader) readLine(text string, i int) {
	const mostLabelLines = 8
	if printedRow().MatchString(text) && r.words.is("=>", terminal) { // the first stands in the column of arrows
		text = strings.Replace(text, "=>  ", "⇒  ", 1)
	}
	text = r.formCell(strings.TrimSpace(text))
	isItem := r.hasItemDot(listing.WithoutMargin(text)) && symbols.HasRuleArrow(text)
	barIsSymbol := r.words.covers("|") || r.words.covers("||") || r.words.is("'|'", terminal)
	hasAlternatives := strings.Contains(text, "|") && !barIsSymbol
	if isItem || hasAlternatives || strings.ContainsAny(text, schemeLetters) {
		return
	}
	for _, l := range r.formsIn(text, i) {
		var used bool
		if len(l.forms) == 1 {
			used = r.addLone(l.forms[0])
		} else {
			used = r.addJoined(l)
		}
		if !used {
			r.above = lastFew(append(r.above, text), mostLabelLines)
		}
	}
}

func (r *chainReader) current() *chain {
	if len(r.chains) == 0 || r.chains[len(r.chains)-1].last().isAbsent() {
		return nil
	}
	return r.chains[len(r.chains)-1]
}

func (r *chainReader) start(f form) *chain {
	c := &chain{forms: []form{f}, label: strings.Join(r.above, "\n")}
	r.chains, r.above = append(r.chains, c), nil
	return c
}

func (r *chainReader) isStart(f form) bool { return slices.Equal(f.symbols, body{r.startSymbol()}) }

// addLone takes a line with no arrow: the form that an arrow awaits, the rest of one that was too long, or the next in a column.
func (r *chainReader) addLone(f form) bool {
	c := r.current()
	isAwaited := c != nil && c.isOpen
	if f.isAbsent() || f.isStrange() && !isAwaited || r.runsIntoProse(f) {
		return false
	}
	switch {
	case isAwaited:
		c.forms, c.isOpen = append(c.forms, f), false
	case c != nil && c.hasArrows && r.isWrapped(*c.last(), f):
		c.last().symbols, c.last().line = append(c.last().symbols, f.symbols...), f.line
	case c != nil && !c.hasArrows && c.last().has(nonterminal) && !r.isStart(f):
		c.forms = append(c.forms, f)
	case f.has(nonterminal):
		r.start(f)
	default:
		return false
	}
	return true
}

// runsIntoProse reports whether words follow a form with no gap or comment sign to set them apart.
func (r *chainReader) runsIntoProse(f form) bool {
	if len(wordsOf(f.aside)) == 0 || strings.HasPrefix(f.aside, "/") {
		return false
	}
	return !followsGap(strings.TrimSuffix(r.lines[f.line].Text, f.aside))
}

// isWrapped reports whether rest goes on with a form that filled the line above.
func (r *chainReader) isWrapped(f, rest form) bool {
	const long = 40 // bytes
	above := r.lines[f.line]
	return rest.line == f.line+1 && r.lines[rest.line].block == above.block && len(above.Text) > long
}

// addJoined takes a line with arrows.
func (r *chainReader) addJoined(l formLine) bool {
	first, rest := l.forms[0], l.forms[1:]
	isOpen := rest[len(rest)-1].isAbsent()
	if isOpen {
		rest = rest[:len(rest)-1]
	}
	hasLabel := first.isAbsent() && len(wordsOf(strings.Split(l.label, " ")[0])) > 0
	isProse := hasLabel || len(rest) == 1 && rest[0].isStrange()
	isStrayArrow := len(rest) == 0 && first.isAbsent() && r.current() == nil
	if isProse && l.family != symbols.DoubleStep || isStrayArrow {
		return false
	}
	c := r.current()
	isStep := r.isStart(first) && len(rest) == 1 && !isOpen
	isRule := l.family != symbols.DoubleStep && len(first.symbols) == 1 && len(rest) == 1 && r.rules[rule{first.symbols[0].name, rest[0].symbols}.key()]
	// The cases with no body go on with the chain in hand.
	switch {
	case isStep && l.family == symbols.WeakStep && r.isStart(rest[0]):
		return false // S = S names the start symbol
	case c != nil && c.isOpen && !first.isAbsent() && !r.isStart(first):
		first.aside = first.label
		c.forms = append(c.forms, first)
	case c != nil && first.isAbsent() && (c.last().has(nonterminal) || slices.Contains(c.last().symbols, elision)): // … may hide one
	case c != nil && slices.Equal(first.symbols, c.last().symbols) && (!isRule || !c.areRules): // it repeats the last form
	case c != nil && isStep && c.repeats && c.last().has(nonterminal) && first.line == c.last().line+1: // each line starts S =>
	case isRule && !r.isStart(first) && c != nil && !c.areRules:
		return false // it is cited between the steps
	case first.isAbsent():
		c = r.start(form{symbols: body{r.startSymbol()}, line: first.line})
	default:
		if first.mayBeStart {
			first.symbols = body{r.startSymbol()}
		}
		c = r.start(first)
		c.repeats, c.areRules = true, true
	}
	for _, f := range rest {
		if !c.last().hasEpsilon || !slices.Equal(f.symbols, c.last().symbols) { // or else it only tidies an ε away
			c.forms = append(c.forms, f)
		}
	}
	c.label += "\n" + l.label
	c.hasArrows, c.isOpen = true, isOpen
	c.repeats = c.repeats && isStep
	c.areRules = c.areRules && isRule
	return true
}
