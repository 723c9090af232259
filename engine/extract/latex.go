package extract

import (
	"slices"
	"strings"
	"unicode/utf8"

	"grepl/engine/extract/internal/tex"
	"grepl/engine/limit"
)

// A latex reads as much of LaTeX as decides what the page says. This file has the
// characters; those beside it have the commands, the environments and the macros.
type latex struct {
	*page
	rest     string
	macros   map[string]macro
	room     int  // the bytes that macros may still expand to
	depth    int  // of arguments and macros within each other
	math     bool // between dollars, or in a display
	formula  bool // all of the source is one formula, which stands in Markdown or HTML
	open     []environment
	wide     int // the columns of the cell in hand
	problems int // environments of that kind so far
	err      error

	branches      []bool // the conditionals that are open, and whether each is known to be in its true branch
	inColouredBox bool
	hasGrounds    bool // some cell or page has been given a colour
}

func readLaTeX(p *page, source string) error {
	l := &latex{page: p, macros: map[string]macro{}, room: len(source) + limit.AnswerSize.Max}
	p.source = 1
	if preamble, body, ok := strings.Cut(source, `\begin{document}`); ok {
		l.page = &page{}
		l.read(preamble) // for its macros
		l.page, l.open, l.math, source = p, nil, false, body
		p.source += strings.Count(preamble, "\n")
	}
	l.read(source)
	return l.err
}

func readFormula(p *page, source string) {
	l := &latex{page: p, macros: map[string]macro{}, room: len(source), math: true, formula: true}
	l.read(source)
	for len(l.open) > 0 {
		l.end()
	}
}

// read reads a text, and then goes back to the one in hand.
func (l *latex) read(text string) {
	if l.depth >= limit.Nesting.Max {
		l.err = limit.Nesting.Err()
		return
	}
	outer := l.rest
	l.depth++
	for l.rest = text; l.rest != "" && l.err == nil; {
		l.step()
	}
	l.depth--
	l.rest = outer
}

func (l *latex) take(prefix string) bool {
	rest, ok := strings.CutPrefix(l.rest, prefix)
	l.rest = rest
	return ok
}

// skip passes over text that is not shown.
func (l *latex) skip(text string) {
	if l.source > 0 {
		l.source += strings.Count(text, "\n")
	}
}

// until takes the text up to a closer, and the closer.
func (l *latex) until(closer string) string {
	text, rest, _ := strings.Cut(l.rest, closer)
	l.rest = rest
	return text
}

func (l *latex) step() {
	switch {
	case l.rest[0] == '\\':
		l.command()
	case l.take("%"):
		l.until("\n")
		l.nextSourceLine()
	case l.take("\n"):
		l.lineEnd()
	case l.take(" "), l.take("\t"), l.take("~"):
		l.space()
	case l.take("{"), l.take("}"):
	case l.take("&"):
		l.ampersand()
	case l.formula && l.take("$"):
		l.write("$")
	case l.take("$$"):
		if l.math && !l.inDisplay() { // the end of one formula, and the start of the next
			break
		}
		l.display(!l.math)
	case l.take("$"):
		l.math = !l.math
	case l.math && l.take("_"):
		l.subscript(l.readArgument)
	case l.math && l.take("^"):
		l.superscript(l.readArgument)
	case l.math && l.take("'"):
		l.glue()
		l.write("'")
	case !l.math && l.take("``"):
		l.write("“")
	default:
		l.write(l.character())
	}
}

func (l *latex) inDisplay() bool { return l.kind == Display }

func (l *latex) display(opening bool) {
	l.math = opening
	if opening {
		l.block(Display)
	} else {
		l.block(Prose)
	}
}

// lineEnd keeps the source's line breaks in running text, where people who put a rule on
// each line mean them. In a formula or a table, only \\ breaks a line.
func (l *latex) lineEnd() {
	switch {
	case l.grid != nil:
		l.space()
	case l.math:
		l.gap()
	case strings.HasPrefix(strings.TrimLeft(l.rest, " \t"), "\n"):
		l.block(l.kind)
	default:
		l.newline()
	}
	l.nextSourceLine()
}

// ampersand ends a cell, after which the table may set an arrow.
func (l *latex) ampersand() {
	isHead := l.innermost().arrow && l.grid != nil && len(l.grid.row) == 0
	l.tab()
	if isHead {
		l.write("→ ")
	}
}

// tab ends a cell, or outside a table leaves a gap.
func (l *latex) tab() {
	if l.innermost().table {
		l.endCell(l.wide, 1)
		l.wide = 1
	} else {
		l.gap()
	}
}

// lineBreak reads \\, which in a table ends the row.
func (l *latex) lineBreak() {
	if l.innermost().table {
		l.tab()
		l.endRow()
	} else {
		l.newline()
	}
	l.take("*")
	if n := groupLength(l.rest, '[', ']'); n > 3 && isUnit(l.rest[n-3:n-1]) {
		l.rest = l.rest[n:]
	}
}

func isUnit(text string) bool {
	return slices.Contains([]string{"pt", "em", "ex", "mm", "cm", "in"}, text)
}

func (l *latex) character() string {
	_, n := utf8.DecodeRuneInString(l.rest)
	character := l.rest[:n]
	l.rest = l.rest[n:]
	return character
}

// argument takes a group without its braces, or else one command or character.
func (l *latex) argument() string {
	l.rest = strings.TrimLeft(l.rest, " ")
	if n := groupLength(l.rest, '{', '}'); n > 0 {
		inner := l.rest[1 : n-1]
		l.rest = l.rest[n:]
		return inner
	}
	_, n := utf8.DecodeRuneInString(l.rest)
	if strings.HasPrefix(l.rest, `\`) {
		n = min(1+max(len(tex.CommandAt(l.rest)), 1), len(l.rest))
	}
	one := l.rest[:n]
	l.rest = l.rest[n:]
	return one
}

func (l *latex) readArgument() { l.read(l.argument()) }

// option takes a […] without its brackets, if one comes next.
func (l *latex) option() string {
	n := groupLength(l.rest, '[', ']')
	if n == 0 {
		return ""
	}
	inner := l.rest[1 : n-1]
	l.rest = l.rest[n:]
	return inner
}

// drop passes over some arguments, with any options among them.
func (l *latex) drop(arguments int) {
	l.take("*")
	for range arguments {
		l.option()
		l.skip(l.argument())
	}
}
